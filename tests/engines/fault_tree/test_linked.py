import math
import random
from collections import Counter

import numpy as np
import pytest

from hazid_desktop.engines.checks import problems, solved_problems
from hazid_desktop.engines.event_tree import sequences, tree_result
from hazid_desktop.engines.fault_tree import linked
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import TooLargeError
from hazid_desktop.engines.parameters import evaluate_parameters
from hazid_desktop.exchange.tree_results import end_state_name
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import Growth, Limb, duplicate_tree
from hazid_desktop.study.event_trees.headings import move_heading
from hazid_desktop.study.event_trees.records import Heading
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.parameters import add_parameter
from tests.study.building import LEAK, ask, branch_at, plant
from tests.study.fault_building import grown, holds, named, random_table, states

TRAINS = {"Supply": "0.01", "A": "0.1", "B": "0.1", "First": ("or", "A", "Supply"), "Second": ("or", "B", "Supply")}
BOTH = ask("First", "P(First)", ask("Second", "P(Second)", "Lost", "Saved"), "Safe")


def close(value):
    return pytest.approx(value, rel=1e-11, abs=1e-15)


def totals(edit, tree, values=None):
    result = Solver().event_tree(edit.study, tree.id, values)
    return {end_state_name(edit.study, state): total for state, total in result.totals.items()}


def fork(*texts):
    limbs = (Limb(f"O{at}", text or "", text is None, Growth(end_state=f"S{at}")) for at, text in enumerate(texts))
    return Growth("Fork", tuple(limbs))


def test_a_shared_support_system_is_counted_once():
    edit = grown(**TRAINS)
    tree = plant(edit, BOTH, "2")
    result = Solver().event_tree(edit.study, tree.id)
    lost, state = branch_at(edit.study, tree, 0, 0), sequences(result)[0].end_state_id
    assert (result.frequencies[lost.id], result.totals[state]) == close((2 * 0.0199,) * 2)
    assert (result.plain_frequencies[lost.id], result.plain_totals[state]) == close((2 * 0.109**2,) * 2)
    assert result.probabilities[lost.id] == close(0.0199 / 0.109)
    assert [row.frequency for row in sequences(result)] == close([0.0398, 0.1782, 1.782])
    assert result.is_linked and not result.needs_solving and not result.has_errors


def test_unsolved_a_linked_tree_gives_only_what_needs_no_solving():
    edit = grown(**TRAINS)
    plant(edit, BOTH, "", "Trains")
    result = tree_result(edit.study, plant(edit, ask("Leak", "0.25", Growth(transfer="Trains"), "Tight")).id)
    assert result.needs_solving and not result.has_errors and not problems(edit.study)
    np.testing.assert_equal([row.frequency for row in sequences(result)], [math.nan] * 3 + [0.75])


def test_an_unlinked_tree_has_no_plain_results():
    edit = grown(**TRAINS)
    tree = plant(edit, LEAK)
    result = Solver().event_tree(edit.study, tree.id)
    assert result is tree_result(edit.study, tree.id)
    assert (result.plain_frequencies, result.plain_totals, sequences(result)[0].plain_frequency) == ({}, {}, None)


@pytest.mark.parametrize(
    ("text", "said"),
    [("P(Nothing)", "no gate"), ("set A; P(A)", "house event"), ("P(Bad)", "“X”"), ("P(A); 2", "0 and 1")],
)
def test_a_fault_on_a_branch_spoils_only_its_paths(text, said):
    edit = grown(**TRAINS, X="", Bad=("not", "X"))
    tree = plant(edit, ask("First", "P(First)", ask("Second", text, "Lost", "Saved"), "Safe"))
    assert said in tree_result(edit.study, tree.id).faults[branch_at(edit.study, tree, 0, 0).id]
    assert totals(edit, tree) == pytest.approx({"Lost": math.nan, "Saved": math.nan, "Safe": 0.891}, nan_ok=True)


@pytest.mark.parametrize(
    ("texts", "said"),
    [(("P(A)", "P(B)"), "add up to 0.2,"), (("P(A)", "P(B)", None), "together"), (("P(A)", ""), "no value")],
)
def test_a_linked_fork_must_add_up_unless_the_tree_is_partial(texts, said):
    edit = grown(**TRAINS)
    tree = plant(edit, fork(*texts))
    result = Solver().event_tree(edit.study, tree.id)
    assert result.has_errors and said in solved_problems(result)[0].message and math.isnan(totals(edit, tree)["S1"])
    if None not in texts:
        edit.update(tree, is_partial=True)
        assert totals(edit, tree) == close({"S0": 0.1, "S1": 0.1 if texts[1] else 1})


def test_the_trunk_holds_on_every_path_and_in_a_copy():
    edit = grown(**TRAINS)
    tree = plant(edit, BOTH)
    edit.update(branch_at(edit.study, tree), probability="P(Supply); 0.5")
    assert totals(edit, tree) == totals(edit, duplicate_tree(edit, tree)) == {"Lost": 0.005, "Saved": 0, "Safe": 0}


def test_moving_a_heading_keeps_the_totals_or_is_refused():
    edit = grown(**TRAINS, H=False)
    tree = plant(edit, BOTH)
    before = totals(edit, tree)
    move_heading(edit, edit.study.children(tree, Heading)[1], 0)
    assert totals(edit, tree) == close(before)
    setting = plant(edit, ask("First", "P(A); set H", ask("Second", "P(H)", "Lost", "Saved"), "Safe"))
    partial = edit.update(plant(edit, ask("First", "P(A)", fork("0.1", "0.2"), "Safe")), is_partial=True)
    for tree in (setting, partial):
        with pytest.raises(InputError, match="cannot"):
            move_heading(edit, edit.study.children(tree, Heading)[1], 0)


def test_stand_ins_and_arrays_reach_a_linked_tree():
    edit = grown(**TRAINS)
    edit.update(add_parameter(edit, "p", "0.01"), stand_in=True)
    edit.update(named(edit, "Supply"), probability="p")
    tree = plant(edit, BOTH)
    assert tree_result(edit.study, tree.id).stand_ins == {"p"}
    found = totals(edit, tree, evaluate_parameters(edit.study, {"p": np.array([0, 0.01, 1, -1])}))
    np.testing.assert_allclose(found["Lost"], [0.01, 0.0199, 1, math.nan])


def test_transfers_that_go_round_or_multiply_too_far_are_refused(monkeypatch):
    edit = grown(**TRAINS)
    tree = plant(edit, BOTH)
    edit.update(branch_at(edit.study, tree, 0, 0), end_state_id=None, transfer_id=tree.id)
    result = Solver().event_tree(edit.study, tree.id)
    assert result.has_errors and [math.isnan(row.frequency) for row in sequences(result)] == [True, False, False]
    monkeypatch.setattr(linked, "MAX_BRANCHES", 4)
    with pytest.raises(TooLargeError, match="Merge"):
        Solver().event_tree(edit.study, tree.id)


def random_growth(rng, table, targets, depth=0):
    if depth == 3 or rng.random() < 0.15 * depth:
        return (
            Growth(transfer=rng.choice(targets))
            if targets and rng.random() < 0.4
            else Growth(end_state=rng.choice("XYZ"))
        )
    a, b = rng.sample(list(table), 2)
    setting = f"set {rng.choice(['', 'not '])}H{rng.randrange(2)}"
    texts = rng.choice(
        [
            ("0.3", ""),
            (f"0.3; {setting}", "0.7"),
            (f"P({a})", f"P(not {a})"),
            (f"{setting}; P({a})", ""),
            (f"P({a}); {setting}; P(not {b}); 0.4", ""),
            (f"P({a}); 0.25", "", f"0.5; P({a})"),
            (f"P({a}); P({b})", f"P(not {a}); 0.5", ""),
        ]
    )
    limbs = (
        Limb(f"O{at}", text, not text, random_growth(rng, table, targets, depth + 1)) for at, text in enumerate(texts)
    )
    return Growth(f"Heading {depth}", tuple(limbs))


def weigh(table, text, state, houses):
    conditions, numbers = read_branch(text)
    weight = math.prod(map(float, numbers))
    for name, is_true, is_setting in conditions:
        if is_setting:
            houses = houses | {name: is_true}
        else:
            weight *= holds(table, name, state | houses) == is_true
    return weight, houses


def brute_force(table, trees, growth, houses, weights, plain):
    """For each sequence: its end, and its exact and plain share. `weights` are by state of the basic events."""
    growth = trees.get(growth.transfer, growth)
    if not growth.limbs:
        yield growth.end_state, sum(p * weight for (_, p), weight in zip(states(table), weights, strict=True)), plain
    stated = {
        limb.outcome: [weigh(table, limb.probability, state, houses) for state, _ in states(table)]
        for limb in growth.limbs
        if not limb.is_rest
    }
    rest = [(1 - sum(weight for weight, _ in row), houses) for row in zip(*stated.values(), strict=True)]
    for limb in growth.limbs:
        own = stated.get(limb.outcome, rest)
        onward = [before * weight for before, (weight, _) in zip(weights, own, strict=True)]
        alone = sum(p * weight for (_, p), (weight, _) in zip(states(table), own, strict=True))
        yield from brute_force(table, trees, limb.then, own[0][1], onward, plain * alone)


@pytest.mark.parametrize("seed", range(30))
def test_random_linked_trees_agree_with_brute_force(seed):
    rng = random.Random(seed)
    table, trees = random_table(rng, events=4, gates=5), {}
    edit = grown(**table)
    for name, depth in (("Last", 2), ("Middle", 1), ("First", 0)):
        while not (growth := random_growth(rng, table, list(trees), depth)).limbs:
            pass
        trees[name], tree = growth, plant(edit, growth, "3", name)
    result = Solver().event_tree(edit.study, tree.id)
    expected = list(brute_force(table, trees, growth, {}, [3] * 16, 3))
    found = [
        (
            end_state_name(edit.study, row.end_state_id),
            row.frequency,
            row.plain_frequency or row.frequency * (not result.is_linked),
        )
        for row in sequences(result)
    ]
    assert not result.has_errors
    for column in (1, 2):
        for end in "XYZ":
            assert sorted(r[column] for r in found if r[0] == end) == close(
                sorted(r[column] for r in expected if r[0] == end)
            )
    sums = Counter()
    for end, exact, _ in expected:
        sums[end] += exact
    assert totals(edit, tree) == close(dict(sums))
