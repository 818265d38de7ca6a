import pytest

from hazid_desktop.engines.following import follow
from hazid_desktop.engines.parameters import evaluate_parameters
from hazid_desktop.engines.scenarios.checks import scenario_problems
from hazid_desktop.engines.scenarios.links import hazard_note, send_to_worksheet
from hazid_desktop.engines.scenarios.tree_links import start_tree
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Scenario, ScenarioPart, UnitGuideword


def change(study, make):
    edit = Edit(study)
    made = make(edit)
    follow(edit)
    return made


@pytest.fixture
def study():
    edit = Edit(new_study())
    add_parameter(edit, "wet", "2")
    edits.add_guideword(edit, edits.add_unit(edit, "Road"), "Tunnel", "1/1,000", "10")
    edits.add_guideword(edit, edits.add_unit(edit, "Weather"), "Rain", "wet + 1", "2")
    edit.update(edits.basis(edit), frequency="5%", severity="0.1")
    return edit.study


def ids(study):
    return [word.id for word in study.all(UnitGuideword)]


def followed(study):
    return study.get(Parameter, study.only(Scenario).parameter_id)


@pytest.mark.parametrize(("factor", "expected"), [("wet + 1", [1e-4, 5e-4]), ("wet", [5e-5, 4.5e-4])])
def test_the_frequency_stays_an_expression_through_a_rename(study, factor, expected):
    change(study, lambda edit: edit.update(edits.routine_guideword_named(study, "Rain"), frequency_factor=factor))
    change(study, lambda edit: start_tree(edit, ids(study)))
    change(study, lambda edit: rename_parameter(edit, study.all(Parameter)[0], "on wet days"))
    values = evaluate_parameters(study, {"on wet days": [1, 9]})
    assert values.by_name[followed(study).name] == pytest.approx(expected)


def test_a_stand_in_is_marked_and_the_mark_cannot_be_taken_off_the_parameter(study):
    change(study, lambda edit: start_tree(edit, ids(study)))
    change(study, lambda edit: edit.update(study.all(UnitGuideword)[0], stand_in=True))
    assert followed(study).stand_in
    with pytest.raises(InputError, match="from a scenario"):
        change(study, lambda edit: edit.update(followed(study), stand_in=False))


def test_a_scenario_that_becomes_impossible_is_an_error(study):
    hazard = change(study, lambda edit: send_to_worksheet(edit, ids(study)))
    assert "frequency 1.50e-4" in hazard_note(study, hazard)
    change(study, lambda edit: edits.add_exclusion(edit, "Tunnel", "Rain"))
    assert [problem.is_error for problem in scenario_problems(study)] == [True]
    assert "cannot be calculated" in hazard_note(study, hazard)


def test_a_scenario_goes_with_its_last_link(study):
    hazard = change(study, lambda edit: send_to_worksheet(edit, ids(study)))
    change(study, lambda edit: edit.delete(hazard))
    assert study.count(Scenario) == study.count(ScenarioPart) == 0
