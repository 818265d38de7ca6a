import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.event_tree import sequences
from hazid_desktop.engines.register import ranked_register
from hazid_desktop.exchange.examples import build_example, example_names, example_summary
from hazid_desktop.exchange.tree_results import end_state_name, initiated_results, solve_trees
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.risk.records import Rank
from hazid_desktop.study.worksheet.grid import uses_of
from hazid_desktop.study.worksheet.records import Action, Node, Safeguard, Status, Topic

COLLISIONS = ("Collision, neither aware", "Collision, both avoid", "Collision, one avoids")


def totals(study):
    (result,) = solve_trees(study, lambda _share: None).trees
    return {end_state_name(study, state): total for state, total in result.totals.items()}


def set_parameters(study, **values):
    for name, value in values.items():
        (parameter,) = study.where(Parameter, "name", name)
        Edit(study).update(parameter, value=value)


@pytest.mark.parametrize("name", example_names())
def test_every_example_is_sound_and_labelled(name):
    study = build_example(name)
    assert first_fault(study) is None
    assert [problem for problem in problems(study) if problem.is_error] == []
    assert "Model-written" in study.only(StudyInfo).notice
    assert example_summary(name)[0] == study.only(StudyInfo).title
    assert all(parameter.unit and parameter.source for parameter in study.each(Parameter))


def test_an_unknown_example_is_refused_with_the_choices():
    with pytest.raises(InputError, match="hydrogen-leak"):
        build_example("hydrogen")


def test_ammonia_bunkering_is_a_full_rated_worksheet():
    study = build_example("ammonia-bunkering")
    register = ranked_register(study)
    assert len(register) >= 32 and study.count(Node) >= 6
    assert all(entry.worst.is_complete for entry in register)
    assert {entry.worst.risk.rank for entry in register} == set(study.each(Rank))
    assert all(topic.guideword_id for topic in study.each(Topic))
    assert {action.status for action in study.each(Action)} == set(Status)
    for kind in (Safeguard, Action):
        uses = [len(uses_of(study, record)) for record in study.each(kind)]
        assert min(uses) == 1 < max(uses)


def test_hydrogen_leak_has_the_published_shares_of_a_stand_in():
    study = build_example("hydrogen-leak")
    set_parameters(study, f_leak="2")
    assert totals(study) == pytest.approx({"Jet fire": 2 * 0.01, "Explosion": 2 * 0.0045, "No ignition": 2 * 0.9855})
    assert initiated_results(study)[0].stand_ins == {"f_leak"}


def test_ship_collision_has_90_sequences_of_which_63_collide():
    study = build_example("ship-collision")
    (result,) = initiated_results(study)
    ends = [end_state_name(study, sequence.end_state_id) for sequence in sequences(result)]
    assert len(ends) == 90
    assert [ends.count(name) for name in COLLISIONS] == [9, 18, 36]
    assert len(result.transfers) == 7


@pytest.mark.parametrize(
    ("values", "subtotals", "total"),
    [
        ({}, [2.375308e-5, 4.930404e-5, 6.625057e-5], 1.393077e-4),
        (
            {"p_observation": "0.062", "p_recognition": "0.046", "p_no_recovery": "1"},
            [7.236849e-3, 3.453229e-3, 9.674586e-3],
            2.036466e-2,
        ),
    ],
    ids=["adjusted", "questionnaire"],
)
def test_ship_collision_frequencies(values, subtotals, total):
    study = build_example("ship-collision")
    set_parameters(study, **values)
    found = totals(study)
    assert [found[name] for name in COLLISIONS] == pytest.approx(subtotals, rel=3e-7)
    assert sum(value for name, value in found.items() if name.startswith("Collision")) == pytest.approx(total, rel=3e-7)
    assert sum(found.values()) == pytest.approx(0.653)
