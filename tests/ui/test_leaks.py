import math

import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.leaks.checks import leaks_problems
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import Chaining, LeakModel, LeakPoint, LeakStep, Point
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.ui.widgets.chart import Band, Line, Points


@pytest.fixture
def analyst(launch):
    edit = Edit(new_study())
    edits.add_points(edit, edits.add_step(edit, "Seals"), [Point("seal", 0.01, 1e-3), Point("seal", 1.0, 1e-5)])
    user = launch(edit.study)
    user.go("Leak frequency")
    user.page.points.setFocus()
    return user


def name_parameter(user):
    user.press("Ctrl+2")
    user.wait_for_solver()
    user.press("Ctrl+End", "Up")
    user.type("f_major\n")


def median(study):
    value = study.only(Parameter).value
    return math.exp(float(value.removeprefix("lognormal_mu_sigma(").split(",")[0])) if value else None


def drawn(user):
    user.wait_for_solver()
    return [type(series) for series in user.page.plots[user.page.tabs.currentIndex()].chart.series]


def test_a_parameter_follows_its_points_through_undo_and_reopening(user):
    user.go("Leak frequency")
    user.click(user.page.invitation.button)
    user.type("Seals\n")
    user.press("F6")
    user.type("seal\t0.01\t1e-3\tseal\trupture\t1e-5\n")
    name_parameter(user)
    assert median(user.study) == pytest.approx(1e-4, rel=0.03)
    user.press("Ctrl+1", "F6", "Ctrl+Home", "Right", "Right")
    user.type("0.1\n")
    assert median(user.on_disk()) == pytest.approx(1e-3, rel=0.03)
    user.press("Ctrl+Z")
    user.reopen()
    user.go("Leak frequency")
    assert median(user.study) == pytest.approx(1e-4, rel=0.03) and drawn(user) == [Band, Band, Line, Points]
    user.press("Ctrl+3", "Down", "Ctrl+Shift+C")
    assert "Slope" in user.page.plots[2].chart.title and not QApplication.clipboard().image().isNull()


def test_bad_points_and_steps_are_refused_or_named(analyst):
    analyst.press("Ctrl+Home", "Down", "Right", "Right")
    analyst.type("0\n")
    assert "above 0" in analyst.page.points.editor.error
    analyst.press("Esc", "Del")
    assert drawn(analyst) == [Points] and "“Seals”, row 2" in analyst.page.fault.label.text()
    analyst.press("Ctrl+1", "Right", "Right", "Space")
    assert "points of its own" in analyst.refusal
    analyst.press("Ctrl+T", "Right", "Right", "Space")
    assert [step.takes_accidents for step in analyst.study.all(LeakStep)] == [False, True]
    assert analyst.page.accident_points.isVisible()


def test_too_few_draws_withhold_the_fit_and_its_parameter(analyst):
    name_parameter(analyst)
    analyst.press("Ctrl+4", *["Tab"] * 6, "Down", "Tab", "Tab", "Tab", "Ctrl+A")
    analyst.type("10\n")
    assert (analyst.study.only(LeakModel).draws, analyst.study.only(LeakModel).chaining) == (10, Chaining.FITTED)
    analyst.press("Ctrl+2")
    assert drawn(analyst) == [Points] and "not converged" in analyst.page.fault.label.text()
    table = analyst.page.results.table
    assert table.columns[3].shown(table.rows[0]) == "?" and median(analyst.study) is None
    assert any("f_major" in problem.place for problem in leaks_problems(analyst.study))


def test_the_library_a_file_and_the_clipboard_each_make_a_step(user, tmp_path):
    def liquid_methane(dialog):
        user.press(*["Down"] * 5)
        assert "35,000" in dialog.caution.text() and "joint" not in dialog.components
        user.press("Return")

    user.go("Leak frequency")
    user.in_dialog(lambda dialog: user.press("Return"))
    user.press("Ctrl+L")
    user.in_dialog(liquid_methane)
    user.press("Ctrl+L")
    (tmp_path / "own.csv").write_text("機器,漏えい規模,漏えい頻度\nflange,0.1,2e-6\n", encoding="cp932")
    user.will_choose_file(tmp_path / "own.csv")
    user.press("Ctrl+I")
    QApplication.clipboard().setText("flange\t1\t3e-6\nflange\t0.001\t4e-5\n")
    user.press("Ctrl+Shift+V")
    study = user.on_disk()
    steps = [(len(study.children(step, LeakPoint)), step.stand_in, step.source[-8:]) for step in study.all(LeakStep)]
    assert steps == [(140, False, "cription"), (20, True, "defaults"), (1, False, "own.csv"), (2, False, "")]
    user.page.component.setFocus()
    user.press("Home", *["Down"] * user.page.component.findText("flange"))
    assert drawn(user).count(Points) == 4
    user.press("Tab", "Down")
    assert drawn(user).count(Points) == 1
