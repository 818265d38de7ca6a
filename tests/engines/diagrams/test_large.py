"""Depth, width, many trials, and the limits on a solve."""

import math
import random
import tracemalloc

import numpy as np
import pytest
from scipy.stats import binom

from hazid_desktop.engines.diagrams import attempt, race, solver
from hazid_desktop.engines.diagrams.solver import solve
from hazid_desktop.engines.logic import PARITY, Control, Gate, Logic, TooLargeError


def tangle(variables, terms, seed=1):
    """An OR of random triples, for which no order is good."""
    rng = random.Random(seed)
    gates = [Gate(3, tuple(rng.sample(range(1, variables + 1), 3))) for _ in range(terms)]
    gates.append(Gate(1, tuple(range(variables + 1, variables + terms + 1))))
    return Logic(variables, tuple(gates)), [variables + terms + 1]


def test_a_chain_of_5000_gates():
    count = 5001
    gates = [Gate(1 + i % 2, (i + 2, count + i if i else 1)) for i in range(count - 1)]
    p = np.where(np.arange(count) % 2, 0.1, 0.9)
    expected = [p[0]]
    for i, chance in enumerate(p[1:]):
        expected.append(expected[-1] * chance if i % 2 else expected[-1] + chance - expected[-1] * chance)
    diagram = solve(Logic(count, tuple(gates)), range(count + 1, 2 * count))
    assert diagram.probabilities(p) == pytest.approx(expected[1:])
    assert diagram.cut_sets(count - 2, p, 3).count == 2501
    found = diagram.importance(count - 2, p)
    assert found.occurs.all()
    assert found.fussell_vesely[-1] == pytest.approx(1)


def test_a_deep_chain_without_modules():
    count = 3000
    gates = []
    for i in range(1, count):
        gates.append(Gate(2, (i, i + 1)))
        gates.append(Gate(1, (count + len(gates), count + len(gates) - 1) if i > 1 else (count + 1,)))
    diagram = solve(Logic(count, tuple(gates)), [count + len(gates)])
    assert diagram.cut_sets(0, np.full(count, 0.01), 1).by_order == {2: count - 1}


def test_wide_gates():
    inputs = tuple(range(1, 5001))
    p = np.full(5000, 1e-4)
    diagram = solve(Logic(5000, (Gate(1, inputs), Gate(PARITY, inputs))), [5001, 5002])
    assert diagram.probabilities(p) == pytest.approx([1 - (1 - 1e-4) ** 5000, (1 - (1 - 2e-4) ** 5000) / 2])
    assert diagram.importance(0, p).fussell_vesely == pytest.approx(p / diagram.probabilities(p)[0])


def test_counts_pass_any_machine_integer():
    p = np.linspace(0.4, 0.5, 300)
    diagram = solve(Logic(300, (Gate(140, tuple(range(1, 301))),)), [301])
    assert diagram.probabilities(np.full(300, 0.4)) == pytest.approx([binom.sf(139, 300, 0.4)])
    found = diagram.cut_sets(0, p, 2)
    assert found.by_order == {140: math.comb(300, 140)}
    assert [members for members, _ in found.listed] == [tuple(range(161, 301)), (160, *range(162, 301))]


def test_trials_agree_with_single_evaluations():
    logic, [root] = tangle(20, 30)
    diagram = solve(logic, [root, -root, 3, root - 1])
    p = np.random.default_rng(1).random((20, 1001))
    p[:, 5] = math.nan
    found = diagram.probabilities(p, 1 - p)
    assert np.isnan(found).any(axis=0).nonzero()[0].tolist() == [5]
    for trial in (0, 6, 133, 1000):
        assert found[:, trial] == pytest.approx(diagram.probabilities(p[:, trial]))
    assert diagram.probabilities(p[:, :0]).shape == (4, 0)


def test_only_what_the_roots_reach_is_built():
    logic, _ = tangle(200, 600)
    assert solve(logic, [201], Control(memory_mb=1)).memory_bytes < 1000
    assert solve(logic, []).probabilities(np.zeros(200)).shape == (0,)


def test_the_memory_limit_holds_and_says_what_to_try():
    solve(*tangle(40, 60))
    tracemalloc.start()
    try:
        with pytest.raises(TooLargeError, match=r"limit of 16 MB\. Raise the limit.*inner gate.*house events"):
            solve(*tangle(200, 600), Control(memory_mb=16))
        assert tracemalloc.get_traced_memory()[1] < 19 * 2**20
    finally:
        tracemalloc.stop()


def test_collecting_garbage_changes_no_result(monkeypatch):
    model, p = tangle(30, 150), np.linspace(0.01, 0.3, 30)
    expected = solve(*model).probabilities(p)
    collections = []
    make_room = attempt.Attempt.make_room
    monkeypatch.setattr(attempt.Attempt, "make_room", lambda self: collections.append(1) or make_room(self))
    assert solve(*model, Control(memory_mb=5)).probabilities(p) == pytest.approx(expected, rel=1e-12)
    assert collections


def test_every_order_and_every_interruption_gives_the_same_result(monkeypatch):
    model, p = tangle(24, 40), np.linspace(0.01, 0.3, 24)
    expected = solve(*model)
    monkeypatch.setattr(race, "FIRST_LAP", 1)
    for order in range(5):
        with monkeypatch.context() as patch:
            orders = race.orders
            patch.setattr(race, "orders", lambda module, at=order, orders=orders: iter([list(orders(module))[at]]))
            found = solve(*model)
        assert found.probabilities(p) == pytest.approx(expected.probabilities(p), rel=1e-12)
        assert found.cut_sets(0, p, 50) == expected.cut_sets(0, p, 50)


def test_a_report_that_raises_cancels():
    shares = []

    def report(share):
        shares.append(share)
        if len(shares) == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(*tangle(200, 600), Control(report=report))
    assert shares == sorted(shares)
    assert 0 <= shares[0] <= shares[-1] <= 1


def test_costly_fussell_vesely_is_left_out_and_never_approximated(monkeypatch):
    model, p = tangle(16, 25), np.linspace(0.01, 0.3, 16)
    expected = solve(*model).importance(0, p)
    left_out = set()
    for steps in range(10, 4000, 200):
        monkeypatch.setattr(solver, "FUSSELL_VESELY_STEPS", steps)
        found = solve(*model).importance(0, p)
        missing = np.isnan(found.fussell_vesely)
        left_out.add(int(missing.sum()))
        assert bool(found.note) == missing.any()
        assert found.fussell_vesely[~missing] == pytest.approx(expected.fussell_vesely[~missing])
        assert found.birnbaum == pytest.approx(expected.birnbaum)
    assert len(left_out) > 2
