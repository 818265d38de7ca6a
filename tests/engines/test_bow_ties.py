"""Trees made from bow-ties, against enumerating every state of the barriers."""

import math
import random
from dataclasses import replace
from itertools import product

import pytest

from hazid_desktop.engines.bow_ties.accepting import accept, decline
from hazid_desktop.engines.bow_ties.checks import bow_tie_problems
from hazid_desktop.engines.bow_ties.following import follow
from hazid_desktop.engines.bow_ties.offers import offers, waiting
from hazid_desktop.engines.bow_ties.readings import reading
from hazid_desktop.engines.bow_ties.results import solve
from hazid_desktop.engines.bow_ties.trees import make_trees
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.study.bow_ties import edits
from hazid_desktop.study.bow_ties.lines import lines_of, safeguard_ids, unplaced
from hazid_desktop.study.bow_ties.numbers import number_of, number_text, parameter_of
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import delete_tree
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading
from hazid_desktop.study.fault_trees import edits as faults
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Kind
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import add_parameter, rename_parameter
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.societal.records import Loss
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.grid import block_of
from hazid_desktop.study.worksheet.records import Cause, Consequence, Safeguard
from tests.study.bow_tie_building import NUMBERS, add_line, bow_tie, set_numbers, worded
from tests.study.building import editing
from tests.study.fault_building import grow

SOLVER = Solver()


def enumerated(study, hazard, numbers):
    """Frequencies by consequence: in each state of the barriers, the causes that get through add up."""
    lines = {
        line: {study.get(Safeguard, key).text for key in safeguard_ids(study, line)} for line in lines_of(study, hazard)
    }
    names = sorted(set().union(*lines.values()))
    found = {line.id: 0.0 for line in study.children(hazard, Consequence)}
    for state in product((False, True), repeat=len(names)):
        failed = {name for name, has_failed in zip(names, state, strict=True) if has_failed}
        weight = math.prod(numbers[name] if name in failed else 1 - numbers[name] for name in names)
        through = [line for line, barriers in lines.items() if barriers <= failed]
        for line in through:
            if isinstance(line, Consequence):
                found[line.id] += weight * sum(numbers[cause.text] for cause in through if isinstance(cause, Cause))
    return found


def assert_trees_agree(study, hazard, trees, numbers):
    assert first_fault(study) is None
    totals = SOLVER.event_tree(study, trees.event_tree_id).totals
    shown = solve(SOLVER, study, hazard.id)
    shortfall = sum(numbers[cause.text] for cause in study.children(hazard, Cause)) / (2 * 8760)
    for key, expected in enumerated(study, hazard, numbers).items():
        linked = sum(totals[source.end_state_id] for source in study.where(LikelihoodSource, "consequence_id", key))
        assert expected * (1 - shortfall) <= linked <= expected * (1 + 1e-9)
        assert shown[key].value == pytest.approx(linked)


@pytest.fixture
def made():
    edit = editing()
    hazard = bow_tie(edit)
    return edit, edit.study, hazard, make_trees(edit, hazard)


@pytest.mark.parametrize("seed", range(25))
def test_frequencies_match_enumeration_when_made_and_after_offers_are_accepted(seed):
    rng, edit, pool = random.Random(seed), editing(), list("ABCDEFG")
    study = edit.study

    def barriers():
        return ", ".join(rng.sample(pool, rng.randrange(4)))

    numbers = {name: rng.uniform(0.01, 0.9) for name in [*pool, "c0", "c1", "c2", "new"]}
    causes, consequences = ({f"{stem}{n}": barriers() for n in range(rng.randint(2, 3))} for stem in "cq")
    hazard = bow_tie(edit, causes, consequences, numbers)
    trees = make_trees(edit, hazard)
    assert_trees_agree(study, hazard, trees, numbers)

    structure.delete(edit, rng.choice(lines_of(study, hazard)))
    add_line(edit, hazard, Cause, "new", barriers())
    structure.move(edit, add_line(edit, hazard, Consequence, "late", barriers()), -1)
    for barrier in list(study.all(Barrier)):
        line = rng.choice(lines_of(study, hazard))
        if rng.random() < 0.4 and edits.safeguard_of(study, barrier).id not in safeguard_ids(study, line):
            edits.move_barrier(edit, barrier, line, 0)
    set_numbers(edit, numbers)
    while pending := waiting(study, trees):
        accept(edit, trees, rng.sample(pending, rng.randint(1, len(pending))))
    assert_trees_agree(study, hazard, trees, numbers)


def test_forks_that_no_longer_matter_are_pruned(made):
    _, study, _, trees = made
    assert [heading.name for heading in study.all(Heading)] == ["Valve", "Curtain", "Tray"]
    counts = SOLVER.event_tree(study, trees.event_tree_id).counts
    named = {study.get(EndState, key).name: count for key, count in counts.items()}
    assert named == {"Controlled": 2, "Spill": 1, "Cloud": 1, "Cloud + Spill": 1}


def test_a_missing_number_stays_unknown():
    edit = editing()
    hazard = bow_tie(edit, numbers={name: value for name, value in NUMBERS.items() if name != "Tray"})
    trees = make_trees(edit, hazard)
    assert math.isnan(solve(SOLVER, edit.study, hazard.id)[worded(edit.study, "Spill").id].value)
    set_numbers(edit, {"Tray": 0.2})
    assert_trees_agree(edit.study, hazard, trees, NUMBERS)


def test_an_enormous_tree_is_refused_before_anything_changes():
    edit = editing()
    hazard = bow_tie(edit, consequences={f"q{n}": f"b{n}" for n in range(11)})
    before = edit.study.contents()
    with pytest.raises(InputError, match="Split the hazard"):
        make_trees(edit, hazard)
    assert edit.study.contents() == before


def test_a_barrier_takes_a_gate_or_a_shared_parameter_and_gives_them_up(made):
    edit, study, hazard, trees = made
    grow(edit, "Trip system", X="0.5", Y="0.4", Both=("and", "X", "Y"))
    shared = add_parameter(edit, "common", "0.07")
    for name in ("Trip", "Valve"):
        for text, value in (("P(Both)", 0.2), ("common", 0.07), (str(NUMBERS[name]), NUMBERS[name])):
            edits.set_barrier_probability(edit, worded(study, name), text)
            assert number_text(study, worded(study, name)) == text
            assert_trees_agree(study, hazard, trees, NUMBERS | {name: value})
    assert study.get(type(shared), shared.id) == shared
    assert not offers(study, trees.id)
    with pytest.raises(InputError, match="between 0 and 1"):
        edits.set_barrier_probability(edit, worded(study, "Trip"), "5")


def test_a_copied_hazard_has_the_bow_tie_and_shares_the_barriers_events(made):
    edit, study, hazard, _ = made
    copy = structure.duplicate(edit, hazard)
    assert_trees_agree(study, copy, make_trees(edit, copy), NUMBERS)
    assert len(study.where(Event, "description", "Fails: Trip")) == 1
    edits.set_cause_frequency(edit, study.children(copy, Cause)[0], "3")
    assert reading(study, study.children(hazard, Cause)[0]).value == 0.5
    structure.move_to(edit, study.children(hazard, Cause)[0], block_of(study, copy), 0)
    assert first_fault(study) is None
    assert [use.safeguard_id for use in unplaced(study, hazard)] == [worded(study, "Inspection").id]


def test_the_analysts_work_survives_offers(made):
    edit, study, hazard, trees = made
    trip = study.get(Event, number_of(study, worded(study, "Trip")).event_id)
    faults.retype(edit, trip, Kind.OR)
    edit.update(faults.add_event(edit, None, Kind.BASIC, study.get(Event, trip.id)), probability="0.3")
    faults.rename_event(edit, trip, "ESD")
    rename_parameter(edit, parameter_of(study, worded(study, "Valve")), "valve")
    heading = edit.update(study.all(Heading)[0], name="Isolated?")
    edit.update(worded(study, "Valve"), text="Stop valve")
    add_line(edit, hazard, Consequence, "Fire", "Trip")
    assert [offer.conflict for offer in offers(study, trees.id)] == ["", "The analyst's wording “Isolated?” stays."]
    accept(edit, trees, offers(study, trees.id))
    assert study.get(Heading, heading.id).name == "Isolated?"
    assert study.where(Event, "description", "Fails: Stop valve")
    assert_trees_agree(study, hazard, trees, NUMBERS | {"Trip": 0.3, "Stop valve": 0.01})

    edit.update(study.all(Branch)[-1], probability="0.5")
    structure.delete(edit, worded(study, "Fire"))
    before = study.contents()
    with pytest.raises(InputError, match="branches were changed"):
        accept(edit, trees, offers(study, trees.id))
    assert study.contents() == before


def test_a_decline_is_remembered_until_the_change_is_another(made):
    edit, study, _, trees = made
    cause = edit.update(worded(study, "Wear"), text="Chafing")
    assert "1 change" in bow_tie_problems(study)[0].message
    decline(edit, trees, waiting(study, trees))
    assert not bow_tie_problems(study)
    edit.update(cause, text="Abrasion")
    assert [offer.text for offer in waiting(study, trees)] == ["Reword “Wear” to “Abrasion”"]


def test_what_is_deleted_is_named_and_typing_the_number_mends_it(made):
    edit, study, hazard, trees = made
    rename_parameter(edit, parameter_of(study, worded(study, "Valve")), "valve")
    follow(edit)
    edit.delete(parameter_of(study, worded(study, "Valve")))
    for text in ("Trip", "Tray", "Wear"):
        edit.delete(study.get(Event, number_of(study, worded(study, text)).event_id))
    said = " ".join(map(str, bow_tie_problems(study)))
    assert all(f"“{name}” was deleted" in said for name in ("valve", "Barrier2", "Barrier5", "Cause1"))
    set_numbers(edit, NUMBERS)
    assert not bow_tie_problems(study)
    assert_trees_agree(study, hazard, trees, NUMBERS)

    faults.delete_fault_tree(edit, study.get(FaultTree, trees.fault_tree_id))
    delete_tree(edit, study.get(EventTree, trees.event_tree_id))
    assert [problem.message.partition(" “")[0] for problem in bow_tie_problems(study)] == [
        "Its fault tree",
        "Its event tree",
    ]
    assert_trees_agree(study, hazard, make_trees(edit, hazard), NUMBERS)


def test_a_barrier_on_no_line_is_a_damaged_file(made):
    _, study, _, _ = made
    barrier = study.all(Barrier)[0]
    study.swap(barrier, replace(barrier, cause_id=None))
    assert "not on one line" in first_fault(study)


def test_a_line_that_the_analyst_uses_elsewhere_is_not_removed(made):
    edit, study, _, trees = made
    (top,) = study.users(faults.add_fault_tree(edit), Event)
    faults.add_input(edit, top, *study.where(Event, "description", "Not stopped: Wear"))
    structure.delete(edit, worded(study, "Wear"))
    with pytest.raises(InputError, match="used elsewhere"):
        accept(edit, trees, offers(study, trees.id))


def test_an_end_state_that_is_no_longer_reached_keeps_the_fatalities_typed_for_it():
    edit = editing()
    hazard = bow_tie(edit)
    trees = make_trees(edit, hazard)
    losses = [edit.add(Loss(end_state_id=state.id, amount="2")) for state in edit.study.all(EndState)]
    structure.delete(edit, edit.study.children(hazard, Consequence)[-1])
    accept(edit, trees, offers(edit.study, trees.id))
    reached = {branch.end_state_id for branch in edit.study.each(Branch)}
    assert any(loss.end_state_id not in reached for loss in losses)
    assert list(edit.study.all(Loss)) == losses
