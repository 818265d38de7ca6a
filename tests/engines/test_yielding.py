"""Parameters that follow their evidence, with questions as the evidence."""

import pytest

from hazid_desktop.engines.following import follow
from hazid_desktop.engines.yielding import evidence_of, name_parameter
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.cases.edits import add_case, set_change
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Answer, Question
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter


def change(study, act):
    act(edit := Edit(study))
    follow(edit)


def named(study, name):
    (parameter,) = study.where(Parameter, "name", name)
    return parameter


@pytest.fixture
def study():
    edit = Edit(new_study())
    add_parameter(edit, "r", "0.1")
    question = edit.update(edits.add_question(edit, text="Missed?"), recovery="r")
    edits.set_answer(edit, question, edits.add_respondent(edit), "2%")
    name_parameter(edit, question, "p", "per watch")
    add_parameter(edit, "twice", "2 * p")
    follow(edit)
    return edit.study


def test_one_edit_can_be_followed_twice(study):
    edit = Edit(study)
    for text, value in (("3%", "0.03 * r"), ("4%", "0.04 * r"), ("2%", "0.02 * r")):
        edit.update(study.only(Answer), text=text)
        follow(edit)
        assert named(study, "p").value == value


def test_renaming_either_parameter_keeps_the_link(study):
    change(study, lambda edit: rename_parameter(edit, named(study, "r"), "no recovery"))
    change(study, lambda edit: name_parameter(edit, study.only(Question), "q"))
    assert (named(study, "q").value, named(study, "twice").value) == ("0.02 * [no recovery]", "2 * q")
    assert evidence_of(study, named(study, "q")) == study.only(Question)


def test_typing_over_the_expression_ends_the_link(study):
    change(study, lambda edit: edit.update(named(study, "p"), value="0.5"))
    change(study, lambda edit: edit.update(study.only(Answer), text="9%"))
    assert (named(study, "p").value, named(study, "p").source, study.only(Question).parameter_id) == ("0.5", "", None)


@pytest.mark.parametrize("fields", [{"stand_in": True}, {"source": "Mine"}])
def test_what_the_evidence_sets_is_changed_there(study, fields):
    with pytest.raises(InputError, match="Change them there"):
        change(study, lambda edit: edit.update(named(study, "p"), **fields))


@pytest.mark.parametrize("end", [Edit.delete, lambda edit, question: name_parameter(edit, question, "")])
def test_a_released_parameter_keeps_its_value_and_says_so(study, end):
    change(study, lambda edit: end(edit, study.only(Question)))
    assert named(study, "p").value == "0.02 * r" and named(study, "p").source.count("No longer linked") == 1


def test_a_free_parameter_is_taken_over_and_a_followed_one_is_not(study):
    with pytest.raises(InputError, match="follows other evidence"):
        name_parameter(edit := Edit(study), edits.add_question(edit), "p")
    change(study, lambda edit: set_change(edit, add_case(edit, "High"), named(study, "twice"), "0.3"))
    change(study, lambda edit: name_parameter(edit, study.all(Question)[0], "twice", "per watch"))
    assert (named(study, "twice").value, named(study, "twice").unit) == ("0.02 * r", "per watch")
    assert named(study, "p").source.startswith("No longer linked")
