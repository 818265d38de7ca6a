import math

import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.fleets.results import Quantity
from hazid_desktop.exchange.workbook.fleets import tables
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import DrawnShip, ShipValue, Simulation
from hazid_desktop.ui.fleets.charts import report_charts
from tests.engines.test_fleets import model, offer, set_up


def median(user):
    user.wait_for_solver()
    return user.page.result().spreads[Quantity.GCAF].median


def test_a_typed_fleet_gives_a_verdict_that_follows_undo_and_is_there_after_reopening(launch):
    offer(edit := model(), "Bulkhead", {"p": "p / 2"})
    user = launch(edit.study)
    user.go("Fleet simulation")
    user.click(user.page.invitation.button)
    user.type("Ferries\tN\t")
    user.press("F6")
    user.type("10\t3\t\t1000\t")
    user.press("Ctrl+U")
    assert median(user) == pytest.approx(3e5 / (30 * 1e-4 * 10))
    assert user.page.verdict.text().startswith("Not cost-effective")
    user.press("Ctrl+2")
    QApplication.clipboard().setText("Count\tPersons on board\n9\t2000")
    user.press("Ctrl+Shift+V", "Ctrl+1")
    assert median(user) == pytest.approx(5e4)
    assert user.page.verdict.text().startswith("Cost-effective")
    user.press("Ctrl+Z")
    assert median(user) == pytest.approx(1e7)
    user.press("Ctrl+Y")
    user.reopen()
    user.go("Fleet simulation")
    assert median(user) == pytest.approx(5e4)
    user.press("Ctrl+4", "Ctrl+4")
    assert list(user.page.plots[0].chart.series[1].x) == [10, 1000, 2000]


def test_an_empty_study_says_what_a_simulation_lacks(user):
    user.go("Fleet simulation")
    user.press("Ctrl+U")
    user.wait_for_solver()
    assert "no option" in user.page.verdict.text()
    user.press("Ctrl+Z")
    assert user.page.invitation.isVisible()


def test_ships_are_imported_with_a_further_column_and_a_bad_file_changes_nothing(launch, tmp_path):
    set_up(edit := model(), {"p": "p / 2"}, [])
    user = launch(edit.study)
    user.go("Fleet simulation")
    user.press("Ctrl+2", "F6", "F6")
    user.type("rate\n")
    (path := tmp_path / "ships.csv").write_text("Ship,POB,rate\nA,100,0.5\nB,many,0.25\n")
    user.will_choose_file(path)
    user.press("Ctrl+Shift+I")
    assert "row 3" in user.refusal
    assert not user.study.count(DrawnShip)
    path.write_text("Ship,POB,rate\nA,100,0.5\nB,300,0.25\n")
    user.will_choose_file(path)
    user.press("Ctrl+Shift+I")
    assert [value.value for value in user.study.all(ShipValue)] == [0.5, 0.25]


def test_side_by_side_and_in_the_workbook_an_idle_option_is_infinitely_dear(launch):
    set_up(edit := model(f="lognormal(0.01, 3)"), {"p": "p / 2"}, trials=2000, stand_in=True)
    offer(edit, "Paint", {})
    edits.set_option(edit, edits.add_simulation(edit), "Paint")
    user = launch(edit.study)
    user.go("Fleet simulation")
    user.press("Ctrl+3")
    user.wait_for_solver()
    assert [row.judgement for row in user.page.comparison.table.rows] == ["Cost-effective", "Not cost-effective"]
    user.press("Down", "Return")
    assert user.page.chosen() == user.study.all(Simulation)[1]
    assert median(user) == math.inf
    verdicts = next(tables(user.study, lambda _share: None)).rows
    assert "stand-ins" in verdicts[0][-1][0]
    assert (verdicts[1][7][0], "saves no lives in 2,000" in verdicts[1][-1][0]) == ("∞", True)
    assert "stand-in" in next(report_charts(user.study, lambda _share: None)).note
