import random

import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees import branches, edits, headings
from hazid_desktop.study.event_trees.branches import Growth, graft, growth_of
from hazid_desktop.study.event_trees.records import EndState, Heading, Outcome
from hazid_desktop.study.holes.records import Effect
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import add_parameter, rename_parameter
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.societal.records import Loss
from tests.engines.random_trees import HEADINGS, plant_under_headings, random_fork, random_growth, totals
from tests.study.building import LEAK, ask, branch_at, editing, plant


@pytest.fixture
def edit():
    return editing()


def whole(study, tree):
    return growth_of(study, branch_at(study, tree))


@pytest.mark.parametrize("seed", range(20))
def test_moving_headings_keeps_the_totals(edit, seed):
    rng = random.Random(seed)
    tree = plant_under_headings(edit, random_growth(rng, [], [random_fork(rng) for _ in range(HEADINGS)]), "3", "T")
    before = totals(edit.study, tree)
    for _ in range(4):
        heading, index = rng.choice(edit.study.children(tree, Heading)), rng.randrange(HEADINGS)
        headings.move_heading(edit, heading, index)
        assert edit.study.children(tree, Heading)[index].id == heading.id
        assert first_fault(edit.study) is None
        assert totals(edit.study, tree) == pytest.approx(before, rel=1e-12)


def test_moving_a_heading_back_restores_the_tree(edit):
    tree = plant(edit, LEAK)
    first = edit.study.children(tree, Heading)[0]
    headings.move_heading(edit, first, 2)
    headings.move_heading(edit, first, 0)
    assert whole(edit.study, tree) == LEAK


def test_a_heading_cannot_pass_one_that_it_depends_on(edit):
    tree = plant(edit, ask("A", "0.5", ask("B", "0.1", "X", "Y"), ask("B", "0.2", "X", "Y")))
    with pytest.raises(InputError, match="cannot come before"):
        headings.move_heading(edit, edit.study.children(tree, Heading)[1], 0)


@pytest.mark.parametrize("name", ["leak rate", "漏洩率", "exp", "rest", "1st", "a-b"])
def test_no_rename_changes_a_result(edit, name):
    study, parameter = edit.study, add_parameter(edit, "p", "0.2")
    add_parameter(edit, "q", "10*p")
    inner = plant(edit, ask("H", "p", "A", "B"), "", "Inner")
    tree = plant(edit, ask("H", "0.5", Growth(transfer="Inner"), "B"), "q")
    rename_parameter(edit, parameter, name)
    edits.rename_tree(edit, inner, name)
    for kind in (Heading, Outcome, EndState):
        edits.rename(edit, study.all(kind)[0], name)
    outcome = edits.outcome_of(study, branch_at(study, inner, 0))
    edits.set_outcome_probability(edit, outcome, edits.probability_text(outcome))
    assert totals(study, tree) == pytest.approx({name: 0.2, "B": 1.8})


def test_the_clipboard_outlives_the_tree(edit):
    tree = plant(edit, LEAK)
    copied = whole(edit.study, tree).to_json()
    edits.delete_tree(edit, tree)
    assert edit.study.count(EndState) == 0
    assert whole(edit.study, plant(edit, Growth.from_json(copied))) == LEAK


@pytest.mark.parametrize("outcomes", [["A"], ["A", "a"]])
def test_a_clipboard_that_holds_no_true_fork_is_refused(outcomes):
    text = Growth("H", tuple(branches.Limb(name, "", False, Growth()) for name in outcomes)).to_json()
    for clipboard in (text, text[:-1], "3"):
        with pytest.raises(InputError, match="holds no branch"):
            Growth.from_json(clipboard)


def test_a_branch_cannot_be_pasted_after_its_own_heading(edit):
    with pytest.raises(InputError, match="comes before this place"):
        graft(edit, branch_at(edit.study, plant(edit, LEAK), 0), LEAK)


def test_forking_pruning_and_duplicating_keep_the_totals(edit):
    study, tree = edit.study, plant(edit, LEAK)
    before = totals(study, tree)
    branches.fork(edit, branch_at(study, tree, 0), study.children(tree, Heading)[2])
    assert len(branches.ends_of(whole(study, tree))) == 5
    assert totals(study, branches.duplicate_tree(edit, tree)) == pytest.approx(before)
    branches.prune(edit, branch_at(study, tree, 0))
    assert whole(study, tree) == LEAK


def test_deleting_down_to_the_trunk_leaves_a_valid_tree_that_undo_restores(edit):
    study, tree = edit.study, plant(edit, LEAK)
    before, deleting = study.contents(), type(edit)(study)
    for _ in range(3):
        branches.delete_branch(deleting, branch_at(study, tree, 0))
        assert first_fault(study) is None
    assert totals(study, tree) == {"No ignition": 1}
    deleting.roll_back()
    assert study.contents() == before


def test_deleting_a_heading_keeps_the_larger_side(edit):
    tree = plant(edit, LEAK)
    headings.delete_heading(edit, edit.study.children(tree, Heading)[0])
    assert whole(edit.study, tree) == LEAK.limbs[1].then


@pytest.mark.parametrize("change", [branches.delete_branch, branches.add_branch, edits.use_on_every_path])
def test_the_trunk_is_not_an_outcome(edit, change):
    with pytest.raises(InputError, match="initiating event"):
        change(edit, branch_at(edit.study, plant(edit, LEAK)))


def test_the_first_probability_fills_every_path_and_a_later_one_differs(edit):
    study, tree = edit.study, plant(edit, ask("A", "0.5", ask("B", "", "W", "X"), ask("B", "", "Y", "Z")))
    edits.set_branch_probability(edit, branch_at(study, tree, 0, 0), "0.2")
    edits.set_branch_probability(edit, branch_at(study, tree, 1, 0), "0.4")
    assert totals(study, tree) == pytest.approx({"W": 0.1, "X": 0.4, "Y": 0.2, "Z": 0.3})
    edits.use_on_every_path(edit, branch_at(study, tree, 1, 0))
    assert totals(study, tree)["W"] == 0.2


def test_a_first_probability_leaves_a_pasted_fork_alone(edit):
    study, tree = edit.study, plant(edit, ask("A", "0.5", ask("B", "", "W", "X"), ask("B", "0.4", "Y", "Z")))
    edits.set_branch_probability(edit, branch_at(study, tree, 0, 1), "0.9")
    assert totals(study, tree)["Z"] == 0.3


def test_deleting_a_tree_leaves_its_transfers_open_and_says_so(edit):
    inner = plant(edit, LEAK, "", "Inner")
    plant(edit, Growth(transfer="Inner"))
    edits.delete_tree(edit, inner)
    assert ["no end state" in problem.message for problem in problems(edit.study)] == [True]


def test_the_deepest_tree_can_be_copied_and_reordered(edit):
    growth = Growth(end_state="Last")
    for at in range(branches.MAX_HEADINGS):
        growth = ask(f"H{at}", "0.5", "Stop", growth)
    tree = plant(edit, Growth.from_json(growth.to_json()))
    headings.move_heading(edit, edit.study.children(tree, Heading)[0], 1)
    assert totals(edit.study, tree)["Last"] == 0.5**branches.MAX_HEADINGS
    with pytest.raises(InputError, match="through a transfer"):
        branches.add_heading(edit, tree.id)


@pytest.mark.parametrize("kind", [Loss, Effect, LikelihoodSource, None])
def test_retyping_the_last_path_drops_only_an_end_state_that_nothing_refers_to(edit, kind):
    tree = plant(edit, ask("Sinks", "0.1", "Sunk", "Afloat"))
    (sunk,) = edit.study.where(EndState, "name", "Sunk")
    record = kind and edit.add(kind(end_state_id=sunk.id))
    with pytest.raises(InputError, match="Paths end in “Sunk”"):
        edits.delete_end_state(edit, sunk)
    edits.set_end(edit, branch_at(edit.study, tree, 0), "Lost")
    assert edit.study.find(EndState, sunk.id) == (sunk if kind else None)
    assert not kind or edit.study.only(kind) == record
