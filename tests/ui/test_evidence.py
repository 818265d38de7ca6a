"""Questionnaires and Bayesian updates in the window, from an empty study."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.experts.records import Answer, Question, Respondent
from hazid_desktop.study.parameters import Parameter


def value(user):
    return user.study.only(Parameter).value


def choose(user, label):
    user.in_dialog(lambda box: user.click(next(b for b in box.buttons() if label in b.text())))


def test_typed_answers_give_a_parameter_that_follows_them(user):
    user.go("Expert judgement")
    user.click(user.page.invitation.button)
    user.type("Ship missed?\t\t0.1\tp_missed\n")
    assert user.page.whole.isEnabled()
    user.press("Ctrl+Tab")
    user.type("Master\t1 in 10\tMate\t100回に2回\tPilot\tRarely\n")
    assert value(user) == "" and "Row 3 (“Pilot”)" in user.page.fault.text()
    user.menu("Questionnaire", "Put unknown words on the scale")
    user.type("0\n")
    assert value(user) == "0.02 * 0.1" and "1 answer of 0" in user.page.plot.chart.note
    user.click(user.page.whole, QPoint(8, 8))
    assert value(user) == "empirical(0, 0.02, 0.1) * 0.1" and "mean" in user.page.outcome.text()
    user.press("Ctrl+Z")
    assert not user.page.whole.isChecked()
    user.press("Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()
    user.reopen()
    assert value(user) == "0.02 * 0.1" and user.study.count(Answer) == 3


def test_answers_are_imported_and_pasted_either_way_round(user, tmp_path):
    (path := tmp_path / "answers.csv").write_text(",船長,航海士\n見落とし,1%,3%\n誤認,,1/10\n", encoding="utf-8")
    user.go("Expert judgement")
    user.will_choose_file(path)
    choose(user, "Down the side")
    user.press("Ctrl+I")
    assert [question.text for question in user.study.all(Question)] == ["見落とし", "誤認"]
    QApplication.clipboard().setText("\t見落とし\n船長\t5%\n")
    choose(user, "Add as new")
    user.press("Ctrl+Shift+V")
    assert user.study.count(Respondent) == 3 and user.page.plot.chart.series[2].value == 0.03
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.page.invitation.isVisible()


def test_a_prior_is_updated_as_it_is_typed(user):
    user.go("Bayesian rates")
    page = user.page
    user.click(page.invitation.button)
    user.type("Flange leaks\tf_leak\n")
    assert page.evidence.isEnabled()  # The cursor is on “Add…” now.
    assert "improper" in page.fault.label.text()
    user.press("F6", "Tab")
    user.type("component-year\t")
    user.press("End", "Tab")
    user.type("Generic data\t2\t1e4\t")
    user.type("0\t-5000\n")
    assert value(user) == "" and "Row 1, Exposure" in page.fault.label.text()
    user.press("Up")
    user.type("5000")
    assert point_values(user.study).by_name["f_leak"] == pytest.approx(1.3333e-4, rel=3e-5)
    assert {"Prior", "Posterior"} <= {series.name for series in page.plot.chart.series}
    user.press("Return", "Ctrl+Z")
    assert value(user) == ""
    user.press("Ctrl+Y")
    user.reopen()
    assert value(user).startswith("gamma(2, 6.6666") and user.study.only(Parameter).unit == "per component-year"
