from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.optimisation.records import Run
from hazid_desktop.study.options.records import OptionChange
from tests.study.optimisation_building import barriers, pose, vary, with_parameters


def results(user):
    user.press("Ctrl+2")
    user.wait_for_solver()
    model = user.page.entrants.table
    return [[model.index(row, at).data() for at in range(model.columnCount())] for row in range(len(model.rows))]


def test_an_optimisation_is_set_up_run_compared_kept_undone_and_reopened(user):
    user.go("Parameters")
    user.type("x\t1\t")
    user.press("Ctrl+Return")
    user.type("N\t1\t")
    user.go("Optimisation")
    user.click(user.page.invitation.button)
    user.type("Least x\t")
    user.press("Ctrl+R")
    assert "objective" in user.refusal
    user.click(user.page.settings.formula.box)
    user.type("3 * x\t")
    user.press("Ctrl+1")
    user.type("x\t0\t50\t")
    user.press("Space", "F6")
    user.type("x * N\t>\tN + 60\tN\t10\t99\t")
    user.press("Ctrl+R")
    assert results(user) == [["Best found", "8", "24", "Feasible"]]
    assert [series.name for series in user.page.range_plot.chart.series] == ["Best found", "N + 60", "Closest"]
    user.press("Ctrl+K")
    assert user.study.only(OptionChange).value == "8"
    user.press("Ctrl+Z", "Ctrl+Z")
    assert not user.study.count(Run)
    user.press("Ctrl+Y", "Ctrl+Return")
    user.type("Mine\t7\t")
    user.reopen()
    user.go("Optimisation")
    assert results(user) == [["Best found", "8", "24", "Feasible"], ["Mine", "7", "21", "Breaks constraint 1"]]
    user.press("Ctrl+1", "Right")
    user.type("9\t")
    assert results(user)[0] == ["Last run (out of date)", "8", "24", "Not an allowed value: x"]


def test_the_objective_is_chosen_by_keys(launch):
    pose(edit := barriers(), [vary("n", 0, 9, is_whole=True)])
    user = launch(edit.study)
    user.go("Optimisation")
    user.page.settings.choices["goal"].setFocus()
    user.press("Down", "Down", "Tab", "Down", "Ctrl+R")
    assert results(user) == [["Best found", "2", "622,220", "Feasible"]]


def test_cancel_keeps_the_best_so_far(launch):
    edit = with_parameters(**dict.fromkeys(names := [f"x{at}" for at in range(30)], "0"))
    formula = " + ".join(f"cos(9 * {name}) + {name}^2" for name in names)
    pose(edit, [vary(name, -9, 9) for name in names], formula=formula, effort=1_000_000)
    user = launch(edit.study)
    user.go("Optimisation")

    def cancel():
        if dialog := QApplication.activeModalWidget():
            QTest.keyClick(dialog, Qt.Key.Key_Escape)

    timer = QTimer(interval=20, timeout=cancel)
    timer.start()
    user.press("Ctrl+R")
    timer.stop()
    user.activate()
    assert results(user)[0][0] == "Best so far (cancelled)"
    assert user.study.only(Run).objective is not None
