import threading

import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.scenarios.checks import scenario_problems
from hazid_desktop.engines.scenarios.links import hazard_note
from hazid_desktop.engines.scenarios.model import Phase
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.scenarios.records import Scenario, UnitGuideword
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.scenarios import browser, page
from hazid_desktop.ui.widgets.table import RecordTable


@pytest.fixture
def analyst(user):
    """Two units of two guidewords, typed into an empty study."""
    user.go("Scenarios")
    user.click(user.page.invitation.button)
    user.type("Road\t")
    user.press("F6")
    user.type("Open\t1\t1\n")
    user.press("Home")
    user.type("Tunnel\t2\t50\n")
    user.press("Ctrl+U")
    user.type("Speed\t\tyes\n")
    user.press("Up", "F6", "Ctrl+Home")
    user.type("Slow\t0.5\t0.1\n")
    user.press("Home")
    user.type("Fast\t3\t4\n")
    user.press("Ctrl+G")
    user.type("1e-2\t0.1\n")
    user.wait_for_solver()
    return user


def rows(user):
    user.wait_for_solver()
    table = user.page.browser.table.table
    return [[column.text(row) for column in table.columns] for row in table.rows]


def retype_tunnel(user, factor):
    user.go("Scenarios")
    user.press("Ctrl+1")
    user.click(user.page.units.viewport(), user.page.units.visualRect(user.page.units.table.index(0, 0)).center())
    user.press("F6", "Ctrl+Home", "Down", "Right")
    user.type(factor)


def test_counts_follow_typing_and_survive_undo_and_reopening(analyst):
    assert "4 routine" in analyst.page.summary.headline.text()
    first = analyst.page.counts.value.before.cells
    retype_tunnel(analyst, "200")
    analyst.wait_for_solver()
    assert analyst.page.counts.value.before.cells != first
    analyst.press("Return", "Ctrl+Z")
    analyst.reopen()
    analyst.go("Scenarios")
    analyst.wait_for_solver()
    assert analyst.page.counts.value.before.cells == first
    for key in "2345678":
        analyst.press(f"Ctrl+{key}")
    analyst.press("Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()


def test_a_cell_is_browsed_and_its_scenario_sent_once(analyst):
    grid = analyst.page.summary.grids[Phase.BEFORE]
    matrix = grid.matrix
    cell = matrix.cells[matrix.classify(matrix.likelihoods[0].axis, 0.06).id, matrix.severities[-1].id]
    analyst.click(grid, grid.area_of(cell).center())
    assert rows(analyst)[0][0] == "Tunnel · Fast"
    for _ in range(2):
        analyst.press("Ctrl+H")
        analyst.go("Scenarios")
    (hazard,) = analyst.on_disk().all(Hazard)
    assert rows(analyst)[0][-1] == f"Hazard {hazard.number}"
    assert "frequency 0.06" in hazard_note(analyst.study, hazard)
    assert not scenario_problems(analyst.study)
    retype_tunnel(analyst, "2e-3\n")
    assert "the worksheet has" in scenario_problems(analyst.study)[0].message
    analyst.press("Ctrl+8", "Ctrl+R")
    assert not scenario_problems(analyst.study)


def test_a_tree_follows_a_factor_and_a_lost_guideword_is_reported(analyst):
    def frequency():
        return point_values(analyst.study).evaluate(analyst.study.only(EventTree).frequency)[0]

    analyst.press("Ctrl+4")
    analyst.wait_for_solver()
    analyst.press("Ctrl+T")
    assert frequency() == pytest.approx(0.06)
    retype_tunnel(analyst, "1+4\n")
    assert frequency() == pytest.approx(0.15)
    analyst.press("Up", "Ctrl+Del")
    assert "“Tunnel” was deleted" in scenario_problems(analyst.study)[0].message
    assert frequency() != frequency()
    analyst.press("Ctrl+8", "Right", "Right")
    analyst.type("Open\n")
    assert frequency() == pytest.approx(0.03)
    analyst.go("Parameters")
    analyst.press("Right")
    analyst.type("0.5\n")
    assert (frequency(), analyst.study.count(Scenario)) == (0.5, 0)


def test_a_file_of_factors_is_imported(user, tmp_path):
    path = tmp_path / "factors.csv"
    path.write_text("group,unit,guideword,frequency factor,severity factor\nroute,Road,Open,1,2\nroute,Road,Town,3,4\n")
    user.go("Scenarios")
    user.will_choose_file(path)
    user.press("Ctrl+I")
    assert [word.severity_factor for word in user.on_disk().all(UnitGuideword)] == ["2", "4"]


def test_the_list_loads_more_and_filters_by_guideword(analyst, monkeypatch):
    monkeypatch.setattr(browser, "PAGE_SIZE", 3)
    analyst.press("Ctrl+4")
    analyst.page.browser.word.setFocus()
    analyst.press("Down")
    assert [row[0] for row in rows(analyst)] == ["Open · Fast", "Open · Slow"]
    analyst.click(analyst.page.browser.clear)
    assert len(rows(analyst)) == 3
    assert "Scenarios: 4." in analyst.page.browser.total.text()
    analyst.press("Ctrl+L")
    assert rows(analyst)[3][0] == "Open · Slow"


def test_pasted_statistics_give_the_factors_left_blank(analyst):
    analyst.press("Ctrl+1", "Ctrl+Home", "Right", "Del", "Down", "Del", "Ctrl+2", "Ctrl+Home", "Right")
    QApplication.clipboard().setText("10\t1000\n30\t1000\n")
    analyst.press("Ctrl+V")
    table = analyst.page.statistics.table
    assert [table.columns[-2].text(word) for word in table.rows] == ["0.5", "1.5"]


def test_typed_factors_say_so_beside_statistics_until_these_are_used(analyst):
    def shown():
        table = analyst.page.statistics.table
        return [[column.shown(word) for column in table.columns[-2:]] for word in table.rows]

    analyst.press("Ctrl+2", "Ctrl+Home", "Right")
    QApplication.clipboard().setText("30\t1000\n10\t1000\n")
    analyst.press("Ctrl+V")
    typed = [["0.5 typed", "0.1 typed"], ["3 typed", "4 typed"]]
    assert shown() == typed
    analyst.menu("Scenarios", "Use this unit's statistics")
    assert shown() == [["1.5", "0.1 typed"], ["0.5", "4 typed"]]
    analyst.press("Ctrl+Z")
    assert shown() == typed


def test_half_a_pair_is_a_gap_until_it_is_finished(analyst):
    analyst.press("Ctrl+3")
    analyst.type("Tunnel\t")
    assert "rules nothing out" in scenario_problems(analyst.study)[0].message
    analyst.type("Fast\n")
    analyst.wait_for_solver()
    assert not scenario_problems(analyst.study)
    assert analyst.page.counts.value.ruled_out_count == 1


def test_a_count_too_wide_for_its_cell_is_rounded_and_says_so(analyst):
    summary, cells = analyst.page.summary, analyst.page.counts.value.before.cells
    grid = summary.grids[Phase.BEFORE]
    cell, risk = next(iter(grid.matrix.cells.items()))
    cells[cell] = 914_386
    for width, forms in ((900, ["914,386"]), (330, ["≈9.1e5", "≈9e5"])):
        grid.setFixedWidth(width)
        assert summary._text(Phase.BEFORE, risk) in forms


def test_go_there_leads_to_the_class_that_lacks_a_bound(analyst):
    level = analyst.page.summary.grids[Phase.BEFORE].matrix.likelihoods[2]
    analyst.page.workspace.edit("Clear", lambda edit: edit.update(level, upper_bound=None))
    analyst.wait_for_solver()
    analyst.press("Ctrl+G")
    assert [table.current.id for table in analyst.page.findChildren(RecordTable) if table.hasFocus()] == [level.id]


def test_a_slow_count_is_cancelled_and_started_again(analyst, monkeypatch):
    count, may_finish = page.count, threading.Event()

    def slow(model, report):
        while not may_finish.wait(0.005):
            report(0.5)
        return count(model)

    monkeypatch.setattr(page, "count", slow)
    try:
        retype_tunnel(analyst, "7\n")
        analyst.press("Shift+F5")
        assert not analyst.page.strip.is_busy()
        assert not analyst.page.counts.is_fresh
    finally:
        may_finish.set()
    analyst.press("F5")
    analyst.wait_for_solver()
    assert analyst.page.counts.is_fresh


def test_browsing_with_a_negative_upper_bound_says_what_to_mend(analyst):
    with analyst.window.files.document.edit("Set a bound") as edit:
        edit.update(risk_matrix(edit.study).axis(Axis.LIKELIHOOD)[0], upper_bound=-1.0)
    analyst.press("Ctrl+4")
    assert rows(analyst) == []
    assert "must be zero or more" in analyst.page.browser.total.text()


def test_a_very_long_word_in_a_message_does_not_widen_the_window(analyst):
    analyst.press("Ctrl+G")
    analyst.type("W" * 150 + "\n")
    analyst.wait_for_solver()
    assert "W" * 150 in analyst.page.summary.note.text()
    assert analyst.window.width() == 1366
