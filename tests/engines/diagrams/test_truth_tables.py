"""Seeded random logic against truth tables."""

import math
import random

import numpy as np
import pytest

from hazid_desktop.engines.diagrams.solver import solve
from hazid_desktop.engines.logic import PARITY, Gate, Logic


def random_logic(rng: random.Random) -> Logic:
    variables = rng.randint(1, 10)
    negation, sharing = rng.choice([0, 0, 0.15, 0.5]), rng.choice([0.1, 0.5, 1])
    unused = list(range(1, variables + 1))
    gates: list[Gate] = []
    for name in range(variables + 1, variables + rng.randint(2, 16)):
        inputs = []
        for _ in range(rng.choice([0, 1, *[2, 2, 3, 3, 4] * 5])):
            is_fresh = unused and rng.random() > sharing
            literal = unused.pop(rng.randrange(len(unused))) if is_fresh else rng.randrange(1, name)
            inputs.append(-literal if rng.random() < negation else literal)
        kinds = [1, len(inputs)] * 3 + [rng.randint(0, len(inputs) + 1)] + [PARITY] * bool(negation)
        gates.append(Gate(rng.choice(kinds), tuple(inputs)))
        unused.append(name)
    return Logic(variables, tuple(gates))


def truth_table(logic: Logic) -> dict[int, np.ndarray]:
    """By literal. Bit i of a row's number is variable i + 1."""
    rows = np.arange(2**logic.variables)
    table = {}
    for name in range(1, logic.variables + len(logic.gates) + 1):
        if name <= logic.variables:
            table[name] = (rows >> (name - 1)) & 1 == 1
        else:
            least, inputs = logic.gates[name - logic.variables - 1]
            true = sum((table[literal].astype(int) for literal in inputs), np.zeros_like(rows))
            table[name] = true % 2 == 1 if least == PARITY else true >= least
        table[-name] = ~table[name]
    return table


def chance(truth: np.ndarray, p: np.ndarray) -> float:
    weights = np.ones(1)
    for value in p:
        weights = np.concatenate([weights * (1 - value), weights * value])
    return weights[truth].sum()


def minimal_rows(truth: np.ndarray) -> list[int]:
    found: list[int] = []
    for row in np.flatnonzero(truth).tolist():
        if not any(row & smaller == smaller for smaller in found):
            found.append(row)
    return found


def cases(seed: int):
    rng = random.Random(seed)
    for _ in range(25):
        logic = random_logic(rng)
        last = logic.variables + len(logic.gates)
        some = [rng.choice([1, -1]) * rng.randint(1, last) for _ in range(3)]
        roots = rng.choice([[last], [last], some, list(range(1, last + 1))])
        p = np.array([rng.choice([0, 1, 1e-9, 0.5, *[rng.random()] * 12]) for _ in range(logic.variables)], float)
        yield solve(logic, roots), [truth_table(logic)[root] for root in roots], p


@pytest.mark.parametrize("seed", range(12))
def test_probabilities(seed):
    for diagram, truths, p in cases(seed):
        assert diagram.probabilities(p) == pytest.approx([chance(truth, p) for truth in truths], rel=1e-12, abs=0)


@pytest.mark.parametrize("seed", range(12))
def test_an_unknown_probability_spoils_exactly_the_roots_that_depend_on_it(seed):
    for diagram, truths, p in cases(seed):
        p[0] = math.nan
        depends = [(truth[::2] != truth[1::2]).any() for truth in truths]
        assert np.isnan(diagram.probabilities(p)).tolist() == depends


@pytest.mark.parametrize("seed", range(12))
def test_cut_sets(seed):
    for diagram, truths, p in cases(seed):
        for index, truth in list(enumerate(truths))[-3:]:
            sets = [tuple(i + 1 for i in range(len(p)) if row >> i & 1) for row in minimal_rows(truth)]
            chances = sorted((math.prod(p[i - 1] for i in members) for members in sets), reverse=True)
            found = diagram.cut_sets(index, p, 1000)
            assert found.count == len(sets)
            assert found.by_order == {len(one): sum(len(other) == len(one) for other in sets) for one in sets}
            assert sorted(members for members, _ in found.listed) == sorted(sets)
            for most in (1, 3, 1000):
                listed = diagram.cut_sets(index, p, most).listed
                assert [value for _, value in listed] == pytest.approx(chances[:most], rel=1e-12, abs=0)


@pytest.mark.parametrize("seed", range(12))
def test_importance(seed):
    for diagram, truths, p in cases(seed):
        for index, truth in list(enumerate(truths))[-3:]:
            rows, sets, top = np.arange(len(truth)), minimal_rows(truth), chance(truth, p)
            found = diagram.importance(index, p)
            assert not found.note
            for i in range(len(p)):
                high, low = truth[rows | 1 << i], truth[rows & ~(1 << i)]
                union = np.zeros_like(truth)
                for members in sets:
                    if members >> i & 1:
                        union |= rows & members == members
                birnbaum = chance(high & ~low, p) - chance(low & ~high, p)
                whole = top or math.nan
                with np.errstate(all="ignore"):
                    expected = {
                        "fussell_vesely": chance(union, p) / whole,
                        "diagnosis": p[i] * chance(high, p) / whole,
                        "raw": chance(high, p) / top,
                        "rrw": top / chance(low, p),
                    }
                for measure, value in expected.items():
                    assert getattr(found, measure)[i] == pytest.approx(value, rel=1e-10, abs=0, nan_ok=True), measure
                assert found.birnbaum[i] == pytest.approx(
                    birnbaum, rel=1e-9, abs=1e-15 * chance(low & ~high, p) + 1e-30
                )
                assert found.criticality[i] == pytest.approx(birnbaum * p[i] / whole, nan_ok=True)
                assert found.occurs[i] == (high != low).any()
