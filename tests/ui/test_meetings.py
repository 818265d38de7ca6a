from datetime import date

import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.meetings.checks import meeting_problems
from hazid_desktop.engines.meetings.notes import meeting_note
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.meetings.records import Attendance, Meeting, Member, ParkedItem
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.columns import Content, column_of
from hazid_desktop.study.worksheet.records import Action, Hazard, Origin, Topic
from hazid_desktop.study.worksheet.search import suggestions
from tests.study.building import type_in, workshop

TODAY = date(2027, 3, 10)
FIRST = "Recorded in Meeting 1 (2027-03-10)."


@pytest.fixture(autouse=True)
def steady_date(monkeypatch):
    monkeypatch.setattr(clock, "today", lambda: TODAY)


def notes(study):
    return [meeting_note(study, hazard) for hazard in sorted(study.each(Hazard), key=lambda hazard: hazard.id)]


def click_cell(user, table, row, column):
    user.click(table.viewport(), table.visualRect(table.table.index(row, column)).center())


def test_a_meeting_from_an_empty_study(user):
    user.go("Team and meetings")
    QApplication.clipboard().setText("Master\tOwner\tChair\tBunkering\n機関長\tOwner\t\tEngines")
    user.press("Ctrl+V", "Ctrl+M", "Ctrl+Tab", "Right", "Right", "Space")
    study = user.study
    assert study.only(Attendance).member_id == study.all(Member)[0].id
    assert suggestions(study, column_of(study, Content.OWNER), "機") == ["機関長"]
    user.go("Worksheet")
    user.type("Hose\tLeak\tHose bursts\n")
    user.press("Ctrl+Z", "Ctrl+Y")
    user.reopen()
    assert notes(user.study) == [FIRST]
    user.go("Team and meetings")
    user.press("Ctrl+Tab", "Ctrl+Del")
    assert notes(user.study) == [""] and "hazards 1," in user.window.statusBar().currentMessage()
    user.press("Ctrl+Z")
    click_cell(user, user.page.hazards, 0, 1)
    user.press("Return")
    assert user.window.view.key == "worksheet" and notes(user.on_disk()) == [FIRST]


def test_a_forgotten_meeting_and_imports_note_nothing_and_can_be_corrected(launch, monkeypatch):
    user = launch(workshop().study)
    user.go("Team and meetings")
    user.press("Ctrl+M")
    study, workspace = user.study, user.page.workspace
    topic = study.all(Topic)[0]
    workspace.edit("Import", lambda edit: edit.add(Origin(hazard_id=structure.add_hazard(edit, topic).id)))
    monkeypatch.setattr(clock, "today", lambda: date(2027, 3, 11))
    workspace.edit("Add", lambda edit: structure.add_hazard(edit, topic))
    assert notes(study) == [""] * 5 and user.page.warning.isVisible() and len(meeting_problems(study)) == 1
    user.button("Start today's meeting")
    assert [meeting.day.day for meeting in study.all(Meeting)] == [10, 11] and not meeting_problems(study)
    user.press("F6", "Down", "F6", "End")
    user.type("2027-03-10\n")
    assert notes(study) == [FIRST, *[""] * 4]


def test_a_remark_is_parked_and_becomes_a_hazard(launch):
    user = launch(workshop().study)
    page = user.page
    user.press("Right", "Right", "Right")
    cell, focus = page.sheet.cell, user.focus()
    user.in_dialog(lambda dialog: user.type("Ice on the hose\tMaster\n"))
    user.press("Ctrl+Shift+P")
    item = user.on_disk().only(ParkedItem)
    assert (item.text, item.raised_by, item.node_id) == ("Ice on the hose", "Master", cell.block.node.id)
    assert (page.sheet.cell, user.focus(), len(meeting_problems(user.study))) == (cell, focus, 1)
    user.go("Parking lot")
    user.press("Ctrl+H")
    hazard = user.page.sheet.cell.block.hazard
    assert (hazard.number, hazard.text, meeting_problems(user.study)) == ("1.3", "Ice on the hose", [])
    user.press("Ctrl+Z")
    assert user.on_disk().only(ParkedItem) == item
    user.go("Parking lot")
    user.press("Down")
    user.type("Night work\n")
    user.press("Up", "Ctrl+H")
    assert "belongs to a node" in user.refusal


def test_an_overdue_action_is_found_closed_and_reopened(launch, tmp_path):
    user = launch(workshop().study)
    user.go("Actions")
    user.press("Right", "Right", "Right")
    user.type("2027-03-10\n2027-03-09\n")
    page = user.page
    assert [page.table.table.index(row, 3).data() for row in (0, 1)] == ["2027-03-10", "2027-03-09\n1 day overdue"]
    assert list(page.counts.table.rows) == [("Supplier", 1, 0, 0), ("Yard", 1, 1, 0)]
    user.press("Ctrl+L", "Tab", "Tab", "Tab", "Down", "Down")
    assert [action.number for action in page.table.table.rows] == ["A-2", "A-1"]
    user.press("Backtab", "Down")
    assert [action.number for action in page.table.table.rows] == ["A-2"]
    user.press("Ctrl+K")
    user.type("Guard fitted\t\tSurveyor\n")
    user.reopen()
    action = user.study.all(Action)[1]
    assert (action.status, action.closed_on, action.closed_by) == ("closed", TODAY, "Surveyor")
    user.go("Actions")
    click_cell(user, user.page.table, 1, 4)
    user.type("o\n")
    action = user.page.chosen()
    assert (action.status, action.closed_on, action.close_out) == ("open", None, "Guard fitted")
    user.will_choose_file(tmp_path / "yard.xlsx")
    user.button("A sheet for this owner…")
    assert openpyxl.load_workbook(tmp_path / "yard.xlsx").sheetnames[:-1] == ["Yard"]


def test_closing_in_the_worksheet_stamps_the_date():
    edit = workshop()
    type_in(edit, 0, Content.STATUS, "closed")
    assert [action.closed_on for action in edit.study.all(Action)] == [TODAY, None]
