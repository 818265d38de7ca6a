from datetime import date

import openpyxl
import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.owner_sheets import export_owner_sheets, sheet_names
from hazid_desktop.exchange.round_trip.apply import apply_differences
from hazid_desktop.exchange.round_trip.compare import compare
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.meetings import clock, edits, parking
from hazid_desktop.study.meetings.records import ParkedItem
from hazid_desktop.study.worksheet.records import Action, Hazard
from tests.study.building import workshop

TODAY = date(2027, 3, 10)


@pytest.fixture
def edit(monkeypatch):
    monkeypatch.setattr(clock, "today", lambda: TODAY)
    return workshop()


def read_back(study, book, path):
    book.save(path)
    return compare(study, read_book(path))


def fill(sheet, header, **values):
    titles = {cell.value: cell.column for cell in sheet[header]}
    for title, value in values.items():
        sheet.cell(header + 1, titles[title.replace("_", " ")], value)


def test_sheet_names_are_safe_and_unique():
    owners = ["Yard/Class", "yard:class", "'Q'", "History", "HAZID Desktop", "''", "造船所：設計", "𠮷" * 20, "𠮷" * 21]
    assert sheet_names(owners) == [
        *("Yard-Class", "yard-class 2", "Q", "History 2", "HAZID Desktop 2", "Owner", "造船所-設計"),
        *("𠮷" * 15, "𠮷" * 14 + " 2"),
    ]


def test_answers_come_back_from_a_renamed_sheet(edit, tmp_path):
    study, path = edit.study, tmp_path / "owners.xlsx"
    edit.update(study.all(Action)[1], owner="造船所/設計", due=date(2027, 3, 7))
    export_owner_sheets(study, path, TODAY)
    book = openpyxl.load_workbook(path)
    assert [sheet.title for sheet in book if sheet.sheet_state == "visible"] == ["Supplier", "造船所-設計"]
    yard = book["造船所-設計"]
    assert (yard["A1"].value, yard["E5"].value) == ("Actions for 造船所/設計", "3 days overdue")
    fill(yard, 4, Response="取付済み", Status="完了")
    fill(book["Supplier"], 4, Status="rejected", Closed_on="2 Mar 2027", Closed_by="Class")
    yard.title = "Mine"
    found = read_back(study, book, path)
    assert ([one.kind for one in found.differences], found.notes) == (["change"] * 5, [])
    apply_differences(edit, found.differences)
    assert [(one.status, one.response, one.closed_on, one.closed_by) for one in study.all(Action)] == [
        ("rejected", "", date(2027, 3, 2), "Class"),
        ("closed", "取付済み", TODAY, ""),
    ]
    assert read_back(study, book, path).differences == []


def test_one_owners_workbook_neither_holds_nor_misses_the_others(edit, tmp_path, capsys):
    StudyFile.create(source := tmp_path / "study.hazid", edit.study)
    command = ["export", str(source), "-o", str(path := tmp_path / "yard.xlsx"), "--owner"]
    assert main([*command, "Yrd"]) == 1 and "Supplier; Yard" in capsys.readouterr().err and not path.exists()
    assert main([*command, "YARD"]) == 0
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["Yard", "HAZID Desktop"]
    assert read_back(edit.study, book, path).differences == []
    book["Yard"].append([None, "Another action"])
    assert [one.kind for one in read_back(edit.study, book, path).differences] == ["unreadable"]


def test_the_actions_sheet_brings_back_the_close_out_and_sees_conflicts(edit, tmp_path):
    export(edit.study, path := tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    fill(book["Actions"], 1, Response="Tested", Closed_on="soon", **{"Close-out note": "Certificate 12"})
    edit.update(edit.study.all(Action)[0], response="Ordered")
    found = read_back(edit.study, book, path).differences
    assert [(one.kind, one.theirs) for one in found] == [
        ("change", "Certificate 12"),
        ("conflict", "Tested"),
        ("unreadable", "soon"),
    ]


def test_the_workbook_lists_team_meetings_and_parked_items(edit, tmp_path):
    master, meeting = edit.update(edits.add_member(edit), role="Master"), edits.start_today(edit, TODAY)
    edit.update(edits.add_member(edit), name="Surveyor")
    edits.set_present(edit, meeting, master, True)
    edits.set_recorded_in(edit, edit.study.where(Hazard, "number", "1.2")[0], meeting)
    parking.park(edit, ParkedItem(text="=Ice?"), TODAY)
    export(edit.study, path := tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    assert [row[4] or "" for row in book["Team"].values][1:] == ["Meeting 1 (2027-03-10)", ""]
    assert list(book["Meetings"].values)[1][4:] == ("Master", 1, "1.2")
    assert [text for text in list(book["Parking lot"].values)[1] if text] == ["=Ice?", "Meeting 1 (2027-03-10)", "Open"]
