"""Questionnaires, against numpy's quantiles and the collision paper's values."""

import math

import numpy as np
import pytest

from hazid_desktop.engines.cases.checks import values_in_case
from hazid_desktop.engines.experts.checks import experts_problems
from hazid_desktop.engines.experts.reading import read_probability
from hazid_desktop.engines.experts.summary import answers_to, unknown_words, value_of
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.exchange import answer_table
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Question, Respondent
from hazid_desktop.study.parameters import Parameter
from tests.exchange.test_examples import set_parameters, totals


def asked(*texts, **fields):
    edit = Edit(new_study())
    question = edit.update(edits.add_question(edit, text="Missed?"), **fields)
    for text in texts:
        edits.set_answer(edit, question, edits.add_respondent(edit), text)
    name_parameter(edit, question, "p")
    follow(edit)
    return edit, edit.study.only(Question)


def bring_in(edit, table, across, **options):
    returns, notes = answer_table.returns_in(edit.study, table, across)
    return notes + answer_table.add_answers(edit, returns, **options)


def medians(study):
    return {question.text: answers_to(study, question.id).percentile(50) for question in study.all(Question)}


def test_every_form_of_an_answer_is_read():
    forms = "0.002|.002|0,002|2e-3|2E-03|2×10⁻³|2 x 10^-3|0.2%|0,2 %|０．２％|1 in 500|2 in 1,000|1/500|2 out of 1000|"
    forms += "once in 500 times|2 in a thousand|500回に1回|５００回に１回|千回に2回|"
    forms += "1万回に20回|500回中1回|500分の1|500回に一度"
    assert {form: read_probability(form) for form in forms.split("|")} == pytest.approx(
        dict.fromkeys(forms.split("|"), 0.002)
    )


@pytest.mark.parametrize(
    "text", ["5", "-0.1", "120%", "3 in 2", "1 in 0", "0.2-0.1", "1 in 1.000", "<1%", "nan", "1e999", "1 in", "1/2/3"]
)
def test_what_is_no_probability_is_never_read_as_one(text):
    with pytest.raises(InputError):
        read_probability(text)


@pytest.mark.parametrize("count", [1, 2, 7, 20, 40, 346])
def test_percentiles_agree_with_numpy(count):
    values = np.random.default_rng(count).uniform(size=count).tolist()
    edit, question = asked("", *map(repr, values))
    expected = np.percentile(values, [5, 50, 95], method="averaged_inverted_cdf")
    assert [answers_to(edit.study, question.id).percentile(p) for p in (5, 50, 95)] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "value"),
    [
        ({}, 0.1),
        ({"second_look": True}, 0.01),
        ({"second_look": True, "recovery": "1 - 0.9"}, 0.001),
        ({"is_distribution": True}, 0.2),
        ({"is_distribution": True, "second_look": True, "recovery": "10%"}, 0.026 / 3),
        ({"recovery": "2"}, math.nan),
    ],
)
def test_second_look_squares_and_recovery_multiplies(fields, value):
    edit, question = asked("0", "", "1 in 10", "50%", **fields)
    assert value_of(edit.study, question) == pytest.approx(value, nan_ok=True)


def test_a_bad_answer_is_kept_and_named_until_the_scale_reads_it():
    edit, _ = asked("0.1", "Rarely", "No idea")
    assert edit.study.only(Parameter).value == "" and unknown_words(edit.study) == ["Rarely", "No idea"]
    assert "Q1 Missed?, row 2" in str(experts_problems(edit.study)[0])
    edit.update(edits.add_choice(edit, words="RARELY"), probability="1 in 50")
    edit.update(edits.add_choice(edit, words="no idea"), is_skipped=True)
    follow(edit)
    assert edit.study.only(Parameter).value == "0.06" and experts_problems(edit.study) == []


@pytest.mark.parametrize(
    ("text", "across"),
    [
        ("Survey\n\n\tA?\tB?\nMaster\t1%\t\nMaster\t3%\t1 in 2\nMedian\t0.9\t0.9", True),
        ("\t1\t2\nA?\t1%\t3%\nB?\t\t1 in 2", False),
        ("A?\tB?\tRole\n1%\t\tMaster\n3%\t1 in 2\tMate", True),
        ("A?\tB?\n1%\t\n3%\t1 in 2", True),
        ("A?\t1%\t3%\nB?\t\t1 in 2", False),
    ],
)
def test_a_table_is_read_either_way_round_with_or_without_names(text, across):
    bring_in(edit := Edit(new_study()), table := answer_table.pasted_answers(text), across)
    assert medians(edit.study) == {"A?": 0.02, "B?": 0.5} and edit.study.count(Respondent) == 2
    assert answer_table.has_questions_across(edit.study, table) is across


def test_a_second_table_replaces_or_adds_and_names_bad_cells():
    bring_in(edit := Edit(new_study()), answer_table.pasted_answers("\tA?\n1\t1%"), True)
    table = answer_table.pasted_answers("\tA?\n1\t3%\n2\t7")
    assert answer_table.count_replaced(edit.study, answer_table.returns_in(edit.study, table, True)[0]) == 1
    (note,) = bring_in(edit, table, True, as_new=True)
    assert "row 3, column 2" in note and medians(edit.study) == {"A?": 0.02}
    with pytest.raises(InputError, match=r"column 3.*asked twice"):
        bring_in(edit, answer_table.pasted_answers("\tA?\ta?\n1\t3%\t4%"), True)


def test_the_examples_answers_have_the_papers_medians_and_survive_a_workbook(tmp_path):
    study = build_example("ship-collision")
    assert list(medians(study).values()) == pytest.approx([0.062, 0.046, 0.124, 0.544, 0.9, 0.052, 0.077, 0.03])
    export(study, tmp_path / "s.xlsx")
    table, before = answer_table.read_answers(tmp_path / "s.xlsx"), study.contents()
    assert bring_in(Edit(study), table, answer_table.has_questions_across(study, table)) == []
    assert study.contents() == before


def collisions(**values):
    set_parameters(study := build_example("ship-collision"), **values)
    return sum(total for name, total in totals(study).items() if name.startswith("Collision"))


def test_the_examples_cases_and_control_options_give_the_reference_values():
    study = build_example("ship-collision")
    for case, total in zip(study.all(Case), (2.036466e-2, 1.393077e-4), strict=False):
        values = {name: repr(value) for name, value in values_in_case(study, case.id).by_name.items()}
        assert collisions(**values) == pytest.approx(total, rel=3e-7)
    assert collisions(share_first_cause="0.2") == pytest.approx(base := collisions(), rel=1e-12)
    assert 1 - collisions(p_observation="0.0019") / base == pytest.approx(0.238, abs=5e-4)
    assert 1 - collisions(p_no_agreement="0.75 * (1 - p_call * (1 - p_call_fails))") / base == pytest.approx(
        0.207, abs=5e-4
    )
