"""Functions in the window, from an empty study."""

import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.functions.records import DataPoint, Piece, UserFunction
from hazid_desktop.study.parameters import Parameter


def value(user, text):
    return point_values(user.study).evaluate(text)[0]


def start(user, typed):
    user.go("Functions")
    user.click(user.page.invitation.button)
    user.type(typed)


def test_a_formula_is_tried_suggested_and_renamed(user):
    start(user, "double\tN\n")
    user.click(user.page.fields["formula"].box)
    user.type("2 * N\n")
    user.click(user.page.trial.box)
    user.type("21\n")
    assert user.page.trial._note.text() == "= 42" and user.page.plot.chart.series
    user.go("Parameters")
    user.type("y\tdoub")
    user.press("Down", "Tab")
    assert user.study.only(Parameter).value == "double("
    user.press("Left", "Left")
    user.type("double(4)\n")
    user.go("Functions")
    user.page.functions.select(user.study.only(UserFunction).id, 0)
    user.page.functions.setFocus()
    user.type("twice\n")
    assert user.study.only(Parameter).value == "twice(4)"
    user.press("Ctrl+Z")
    user.reopen()
    assert user.study.only(Parameter).value == "double(4)" and value(user, "y") == 8


def test_pieces_are_typed_and_their_jump_is_stated(user):
    start(user, "rule\n")
    user.press("F6", "Down", "F6")
    user.type("10\t\t1\t20\t\t3\n")
    assert user.study.count(Piece) == 2 and "jumps up by 2 at 10" in user.page.findings.text()
    user.reopen()
    assert value(user, "rule(10) + rule(20)") == 4


def test_a_fit_follows_pasted_data(user):
    start(user, "cost\n")
    user.press("F6", "Down", "Down", "F6")
    QApplication.clipboard().setText("1\t3\n2\t12\nthree\t27\n")
    user.press("Ctrl+V")
    assert "Row 3" in user.refusal and not user.study.count(DataPoint)
    QApplication.clipboard().setText("1\t3\n2\t12\n3\t27\n")
    user.press("Ctrl+V")
    assert value(user, "cost(2.5)") == pytest.approx(18.75)
    assert user.page.fits.table.index(2, 0).data() == "Power (best)"
    user.press("Ctrl+Z")
    assert user.page.fault.isVisible() and not user.study.count(DataPoint)
    user.press("Ctrl+Y")
    user.reopen()
    assert value(user, "cost(2.5)") == pytest.approx(18.75)
