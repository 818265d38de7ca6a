import math
import random

import numpy as np
import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.event_tree import quantify, sequences, tree_result
from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import Growth, Limb
from hazid_desktop.study.event_trees.edits import set_end
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.parameters import add_parameter
from tests.engines.random_trees import enumerate_paths, exact_totals, plant_under_headings, random_growth, totals
from tests.study.building import LEAK, ask, branch_at, editing, plant


@pytest.fixture
def edit():
    return editing()


def close_to(expected):
    return pytest.approx(expected, rel=1e-12, abs=0)


def fork_of(*texts):
    limbs = (Limb(f"O{at}", text or "", text is None, Growth(end_state=f"E{at}")) for at, text in enumerate(texts))
    return Growth("H", tuple(limbs))


def test_hydrogen_leak(edit):
    assert totals(edit.study, plant(edit, LEAK)) == close_to(
        {"Jet fire": 0.01, "Explosion": 0.0045, "No ignition": 0.9855}
    )


@pytest.mark.parametrize("seed", range(25))
def test_random_trees_with_transfers_match_exact_enumeration(edit, seed):
    rng, growths = random.Random(seed), {}
    for name in ("T1", "T2", "T3"):
        growths[name] = random_growth(rng, list(growths))
        tree = plant_under_headings(edit, growths[name], "1" if name == "T3" else "7", name)
    expected, result = enumerate_paths(growths["T3"], growths), tree_result(edit.study, tree.id)
    listed = sequences(result)
    assert [(s.path, edit.study.get(EndState, s.end_state_id).name) for s in listed] == [row[:2] for row in expected]
    assert [s.frequency for s in listed] == close_to([float(row[2]) for row in expected])
    assert totals(edit.study, tree) == close_to(exact_totals(expected))
    assert sum(result.counts.values()) == len({s.number for s in listed}) == len(expected)


@pytest.mark.parametrize("fork", [("p", None), ("1 - p", None), ("p", "0.5"), ("p", "p/2", None), ("exp(-p)", None)])
@pytest.mark.parametrize("frequency", ["2", "1/(p - 0.25)"])
def test_arrays_give_what_each_number_gives_even_where_that_is_unknown(edit, fork, frequency):
    add_parameter(edit, "p", "0.5")
    tree, trials = plant(edit, fork_of(*fork), frequency), np.array([-0.1, 0, 0.25, 0.5, 0.9, 1, 1.5, np.nan])

    def run(p):
        return quantify(edit.study, tree.id, evaluate_parameters(edit.study, {"p": p})).totals

    each = [run(p) for p in trials]
    for state, together in run(trials).items():
        assert together[3] > 0
        np.testing.assert_allclose(together, [one[state] for one in each], rtol=1e-12)


@pytest.mark.parametrize(
    ("stated", "rest"),
    [("0.999999999999", 1e-12), ("1 - 1e-18", 1e-18), ("1 - exp(-50)", math.exp(-50)), ("exp(-1e-20)", 1e-20)],
)
def test_a_tiny_rest_keeps_its_digits(edit, stated, rest):
    assert totals(edit.study, plant(edit, fork_of(stated, None)))["E1"] == close_to(rest)


def test_rounding_is_not_an_error(edit):
    assert totals(edit.study, plant(edit, fork_of("1 - 0.9 - 0.1", None))) == {"E0": 0, "E1": 1}


def test_a_frequency_may_exceed_one_and_success_branches_count(edit):
    assert totals(edit.study, plant(edit, ask("H", "0.1", "A", "B"), "2")) == close_to({"A": 0.2, "B": 1.8})
    tree = plant(edit, ask("First", "0.04", "A", ask("Second", "0.19", "S4", "B")))
    assert totals(edit.study, tree)["S4"] == close_to(0.1824)


@pytest.mark.parametrize(
    ("fork", "says"),
    [
        (("2", None), "between 0 and 1"),
        (("-0.1", None), "between 0 and 1"),
        (("0.5", "0.4"), "add up to 0.9,"),
        (("0.5", "0.49999"), "add up to 0.99999,"),
        (("0.7", "0.7", None), "add up to 1.4,"),
        ((None, None), "Only one"),
        (("ignitoin", None), "Did you mean “ignition”"),
        (("", None), "no value"),
        (("1/0", None), "not a number"),
        (("0.1 +", None), "at character 6"),
    ],
)
def test_a_fault_is_marked_at_its_place_and_spoils_only_what_rests_on_it(edit, fork, says):
    add_parameter(edit, "ignition", "0.1")
    tree = plant(edit, ask("First", "0.25", "Sound", fork_of(*fork)))
    (problem,) = problems(edit.study)
    assert says in problem.message
    assert (problem.is_error, problem.record_id) == (True, branch_at(edit.study, tree, 1, 0).id)
    assert totals(edit.study, tree)["Sound"] == 0.25
    assert math.isnan(totals(edit.study, tree)["E0"])


def test_a_diamond_of_transfers_is_accepted_and_a_cycle_is_named(edit):
    last = plant(edit, ask("H", "0.5", "A", "B"), "", "Last")
    for name in ("Left", "Right"):
        plant(edit, Growth(transfer="Last"), "", name)
    top = plant(edit, ask("H", "0.1", Growth(transfer="Left"), Growth(transfer="Right")), "2", "Top")
    assert problems(edit.study) == []
    assert totals(edit.study, top) == close_to({"A": 1, "B": 1})
    assert totals(edit.study, last) == {"A": 0.5, "B": 0.5}
    set_end(edit, branch_at(edit.study, last, 0), "→ Left")
    assert "Last → Left → Last" in problems(edit.study)[0].message
    assert tree_result(edit.study, top.id).has_errors
    assert math.isnan(totals(edit.study, top)[None])


def test_totals_do_not_wait_for_a_list_of_sequences(edit):
    then = Growth(end_state="End")
    for _ in range(40):
        tree = plant(edit, ask("H", "0.5", then, then))
        then = Growth(transfer=tree.name)
    assert totals(edit.study, tree) == {"End": 1}
    with pytest.raises(InputError, match=f"{2**40:,} sequences"):
        sequences(tree_result(edit.study, tree.id))


def test_parameter_cycles_and_stand_ins(edit):
    for name, value in {"a": "b", "b": "a", "c": "a + 1", "d": "e / 2"}.items():
        add_parameter(edit, name, value)
    edit.update(add_parameter(edit, "e", "0.5"), stand_in=True)
    values = point_values(edit.study)
    assert set(values.faults) == {"a", "b", "c"}
    assert "a → b → a" in values.faults["a"]
    assert values.by_name["d"] == 0.25
    assert tree_result(edit.study, plant(edit, fork_of("d", None)).id).stand_ins == {"e"}


def test_a_new_parameter_does_not_take_a_name_that_an_expression_uses(edit):
    add_parameter(edit, "a", "2 * p")
    assert add_parameter(edit).name == "p2"
