"""Traces, against values worked by hand."""

import math
from dataclasses import dataclass

import pytest

from hazid_desktop.engines.event_tree import sequences
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.scenarios.tree_links import start_tree
from hazid_desktop.engines.tracing.explaining import can_explain, explain
from hazid_desktop.engines.tracing.lines import UNSOLVED, Figures
from hazid_desktop.engines.tracing.reliance import barrier_list, unguarded
from hazid_desktop.engines.tracing.subjects import Total, route_numbered
from hazid_desktop.engines.tracing.uses import can_list_uses, uses
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.examples.event_trees import add_event_trees
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input, Kind
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.record import Record, link
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.scenarios.records import Group, Unit, UnitGuideword
from hazid_desktop.study.worksheet.records import Action, Hazard, Safeguard

COLLISION = "Ferry holds a collision course"
TOP = 2 * 0.1 * 0.2 + 1 * 0.05 * 0.05 + 0.2 * 0.05
TAKEOVER = 0.02 + 0.98 * 0.08


def one(study, kind, text):
    (record,) = study.where(kind, "text" if hasattr(kind, "text") else "name", text)
    return record


def beneath(line):
    yield line
    for part in line.parts():
        yield from beneath(part)


def solved(study, record, question=explain):
    figures = Figures(study)
    list(beneath(question(figures, record)))
    return question(Figures(study, figures.work()(Solver(), study)), record)


def find(line, words):
    return next(each for each in beneath(line) if words in each.what)


@pytest.fixture
def ferry():
    return build_example("autonomous-ferry")


@pytest.fixture
def pumps():
    """Two systems that share their power, asked one after the other."""
    edit = Edit(new_study())
    tree = edit.add(FaultTree(name="Pumps"))
    edit.update(add_parameter(edit, "p_power", "0.1"), stand_in=True, source="A guess")
    power = edit.add(Event(tree_id=tree.id, name="Power", probability="p_power"))
    for name, probability in (("A", "0.2"), ("B", "0.3")):
        gate = edit.add(Event(tree_id=tree.id, name=name, kind=Kind.OR))
        for event in (power, edit.add(Event(tree_id=tree.id, name=f"Pump {name}", probability=probability))):
            edit.add(Input(gate_id=gate.id, event_id=event.id))
    headings = [{"name": name, "outcomes": {"works": "rest", "fails": f"P({name})"}} for name in "AB"]
    paths = [["works", "-", "Safe"], ["fails", "works", "Safe"], ["fails", "fails", "Flood"]]
    add_event_trees(edit, {"event_tree": [{"name": "Leak", "frequency": "2", "headings": headings, "paths": paths}]})
    return edit.study


def test_a_computed_rank_opens_down_to_its_parameters_and_their_sources(ferry):
    root = solved(ferry, one(ferry, Hazard, COLLISION))
    sinking = list(root.parts())[1]
    assert root.is_stand_in and root.value == sinking.value and root.value.startswith("6")
    assert find(sinking, "as computed").value == "2 Very remote" and "judged 3" in find(sinking, "as computed").source
    assert find(sinking, "Likelihood, as judged").value == "3 Remote"
    for words in ("Frequency of the consequence", "End state", "Sequence"):
        assert find(sinking, words).value == pytest.approx(TOP * TAKEOVER * 0.3 * 0.1, rel=1e-4)
    takeover = find(sinking, "“p_takeover”")
    assert takeover.value == pytest.approx(TAKEOVER)
    assert [(part.value, part.unit, part.source) for part in takeover.parts()] == [
        (value, "per demand", "Stand-in. Invented for this example") for value in (0.02, 0.08)
    ]


def test_a_judged_rank_says_so(ferry):
    root = solved(ferry, one(ferry, Hazard, "Thruster sticks at its last order"))
    judged = [line for line in beneath(root) if "as judged" in line.what]
    assert [line.value for line in judged] == ["2 Significant", "4 Occasional"] and not root.is_stand_in
    assert all("judgement" in line.source for line in judged)


def test_a_factor_that_converts_the_unit_is_shown_and_found(ferry):
    edit, source = Edit(ferry), ferry.all(LikelihoodSource)[0]
    half = add_parameter(edit, "half", "0.5")
    edit.update(source, factor="half")
    converted = find(solved(ferry, one(ferry, Hazard, COLLISION)), "converted")
    total, factor = converted.parts()
    assert factor.value == 0.5 and converted.value == total.value / 2
    assert find(solved(ferry, half, uses), COLLISION)


def test_a_linked_sequence_is_one_formula_and_says_what_multiplying_would_give(pumps):
    total = Total(tree_id=one(pumps, EventTree, "Leak").id, end_state_id=one(pumps, EndState, "Flood").id)
    assert explain(Figures(pumps), total).value == UNSOLVED
    (sequence,) = solved(pumps, total).parts()
    both = 0.1 + 0.9 * 0.2 * 0.3
    assert sequence.value == pytest.approx(2 * both) and sequence.is_stand_in
    assert "one formula" in sequence.source and "0.207" in sequence.source  # 2 × 0.28 × 0.37
    start, first, second = sequence.parts()
    assert [start.value, first.value, second.value] == pytest.approx([2, 0.28, both / 0.28])
    assert "no source" in start.source and "On its own it is 0.37" in second.source
    assert [(gate.formula, gate.value) for gate in second.parts()] == [("Power OR Pump B", pytest.approx(0.37))]


def test_a_solved_value_is_not_shown_after_an_edit(pumps):
    figures, gate = Figures(pumps), one(pumps, Event, "A")
    explain(figures, gate)
    answer = figures.work()(Solver(), pumps)
    Edit(pumps).update(one(pumps, Parameter, "p_power"), value="0.5")
    assert explain(Figures(pumps, answer), gate).value == UNSOLVED


def test_common_cause_and_house_events(pumps):
    edit, gate = Edit(pumps), one(pumps, Event, "A")
    group = edit.add(CommonCauseGroup(name="Both", probability="0.2", factors="0.25"))
    for name in ("Pump A", "Pump B"):
        edit.update(one(pumps, Event, name), group_id=group.id)
    edit.add(Input(gate_id=gate.id, event_id=edit.add(Event(name="Bypass", kind=Kind.HOUSE)).id))
    root = solved(pumps, gate)
    assert root.value == pytest.approx(1 - 0.9 * 0.85 * 0.95)
    assert [find(root, words).value for words in ("alone", "together", "Bypass")] == pytest.approx([0.15, 0.05, 0])
    assert find(solved(pumps, group, uses), "Flood")


def test_totals_through_transfers_are_the_sum_of_the_sequences_listed():
    study = build_example("ship-collision")
    result = Solver().event_tree(study, study.all(EventTree)[0].id)
    solved_once = Figures(study)
    list(explain(solved_once, Total(tree_id=result.tree.id, end_state_id=next(iter(result.totals)))).parts())
    figures = Figures(study, solved_once.work()(Solver(), study))
    for state_id, total in result.totals.items():
        parts = list(explain(figures, Total(tree_id=result.tree.id, end_state_id=state_id)).parts())
        assert len(parts) == result.counts[state_id] and sum(part.value for part in parts) == pytest.approx(total)
    for sequence in sequences(result):
        line = explain(figures, route_numbered(result, sequence.number))
        assert line.what.startswith(f"Sequence {sequence.number}:")
        assert math.prod(part.value for part in line.parts()) == pytest.approx(sequence.frequency)


def test_an_initiating_frequency_leads_to_its_scenarios_factors():
    study = build_example("hydrogen-transport")
    units = [unit for unit in study.all(Unit) if unit.group is not Group.NON_ROUTINE]
    words = [study.children(unit, UnitGuideword)[-1] for unit in units]
    tree = start_tree(edit := Edit(study), [word.id for word in words])
    follow(edit)
    root = solved(study, tree)
    factors = list(find(find(root, "Set from: Scenario"), "Frequency").parts())
    assert len(factors) == len(words) + 1 and math.prod(line.value for line in factors) == pytest.approx(root.value)
    assert find(solved(study, words[0], uses), "Initiating event")


def test_any_record_that_links_to_a_parameter_is_where_it_is_set_from(pumps):
    @dataclass(frozen=True, slots=True)
    class Count(Record):
        table = "failure_counts"
        parameter_id: int | None = link("parameters")
        name: str = "Fleet"
        source: str = "Log books"

    parameter = one(pumps, Parameter, "p_power")
    Edit(pumps).add(Count(parameter_id=parameter.id))
    (line,) = solved(pumps, parameter).parts()
    assert (line.what, line.source) == ("Set from: Count: Fleet", "Log books")
    assert [line.what for line in solved(pumps, parameter, uses).parts()] == ["Basic event “Power”"]


def test_uses_lead_on_to_the_results_that_rest_on_them_and_to_no_others(ferry):
    sinks = solved(ferry, one(ferry, Parameter, "p_sinks"), uses)
    assert find(sinks, "Safeguard: Subdivision") and find(find(sinks, "End state"), COLLISION)
    assert not any("Controlled" in line.what for line in beneath(sinks))
    encounters = solved(ferry, one(ferry, Parameter, "encounters"), uses)
    assert [line.formula for line in encounters.parts()] == ["encounters * p_wrong_track"]
    assert find(encounters, "Controlled") and find(encounters, "Cause of")
    action = next(action for action in ferry.each(Action) if "security test" in action.text)
    assert len(list(solved(ferry, action, uses).parts())) == 2


def test_every_record_that_can_be_asked_about_has_an_answer(ferry):
    records = ferry.contents().values()
    for question, can in ((explain, can_explain), (uses, can_list_uses)):
        for record in (record for record in records if can(ferry, record)):
            assert all(line.what and not line.fault for line in beneath(question(Figures(ferry), record)))
    Edit(ferry).delete(parameter := one(ferry, Parameter, "p_sinks"))
    assert not can_explain(ferry, parameter) and not can_list_uses(ferry, parameter)
    assert "“p_sinks” was deleted" in explain(Figures(ferry), one(ferry, Safeguard, "Subdivision and liferafts")).fault


def test_the_barrier_list_finds_what_rests_on_one_safeguard(ferry):
    rows = {row.safeguard.text: row for row in barrier_list(ferry)}
    check = rows["Independent check of each plan's passing distance"]
    assert len(check.resting) == 4 and check.worst.risk.index == 7
    ((hazard, _, is_only, lines),) = check.alone
    assert (hazard.text, is_only, [c.text for c in lines]) == (COLLISION, False, ["Turning ability is overestimated"])
    assert {text: len(row.alone) for text, row in rows.items() if any(each.is_only for each in row.alone)} == {
        "Standby mariner takes over": 2,
        "Radar, camera and AIS tracks compared": 1,
        "Passengers stay seated until the ferry is fast": 1,
    }
    assert [hazard.text for hazard in unguarded(ferry)] == ["Small boat beside the hull is not seen"]
    Edit(ferry).update(rows["Passengers stay seated until the ferry is fast"].safeguard, text="")
    assert len(unguarded(ferry)) == 2
