import json
import random
import shutil
import subprocess
from datetime import date

import openpyxl
import pytest

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.round_trip.apply import apply_differences
from hazid_desktop.exchange.round_trip.compare import compare, is_export_of
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.numbering import renumber
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, CustomValue, Hazard, Status
from tests.benchmarks.studies import large_study


class Trip:
    def __init__(self, study, path):
        self.study, self.path = study, path
        export(study, path)
        self.book = openpyxl.load_workbook(path)
        self.actions, self.register, self.worksheet = (self.book[n] for n in ("Actions", "Register", "Worksheet"))

    def read(self):
        self.book.save(self.path)
        return compare(self.study, read_book(self.path))

    def kinds(self):
        return [one.kind for one in self.read().differences]

    def take(self, *kinds):
        found = self.read().differences
        assert [one.kind for one in found] == list(kinds)
        apply_differences(Edit(self.study), found)
        assert self.kinds() == []

    def action(self, number):
        return self.study.where(Action, "number", number)[0]

    def unmerge(self):
        for span in list(self.worksheet.merged_cells.ranges):
            self.worksheet.unmerge_cells(span.coord)

    def column(self, title):
        return next(cell.column for row in self.worksheet[1:2] for cell in row if cell.value == title)


@pytest.fixture
def trip(tmp_path):
    return Trip(large_study(6), tmp_path / "out.xlsx")


def shuffle(sheet, first, columns, seed=1):
    rows = list(sheet.iter_rows(first, max_col=columns))
    values = [[cell.value for cell in row] for row in rows]
    random.Random(seed).shuffle(values)
    for row, new in zip(rows, values, strict=True):
        for cell, value in zip(row, new, strict=True):
            cell.value = value


def test_only_the_study_having_changed_is_no_difference(trip):
    edit = Edit(trip.study)
    edit.update(trip.action("A-1"), owner="Master")
    edit.update(trip.study.only(StudyInfo), title="Renamed")
    structure.delete(edit, trip.study.all(Hazard)[2])
    structure.duplicate(edit, trip.study.all(Hazard)[0])
    renumber(edit)
    assert (trip.kinds(), trip.read().notes) == ([], [])
    assert not is_export_of(build_example("ammonia-bunkering"), read_book(trip.path))


def test_action_edits_are_applied(trip):
    status = "rejected" if trip.action("A-1").status is Status.CLOSED else "done"
    for letter, value in zip("BCDE", ("Fit a guard", None, "1 Mar 2030", status), strict=True):
        trip.actions[f"{letter}2"] = value
    trip.take(*["change"] * 4)
    assert (trip.action("A-1").owner, trip.action("A-1").due) == ("", date(2030, 3, 1))


def test_conflicts_and_what_cannot_be_read(trip):
    edit = Edit(trip.study)
    edit.update(trip.action("A-2"), owner="Master")
    structure.delete(edit, trip.study.children(trip.action("A-3"), ActionUse)[0])
    trip.worksheet.cell(3, trip.column("Owner"), "Bosun")
    for row in (2, 3, 4):
        trip.actions.cell(row, 3, "Yard")
    trip.actions["D5"], trip.register["H2"], trip.register["J2"] = "soon", 77, 1234
    found = trip.read()
    assert [one.kind for one in found.differences] == ["conflict"] * 4 + ["unreadable"] * 2
    assert sum(one.can_apply for one in found.differences) == 3
    assert not any(one.is_suggested for one in found.differences) and "J2" in found.notes[0]


def test_a_missing_row_is_not_suggested(trip):
    trip.actions.delete_rows(3)
    assert not trip.read().differences[0].is_suggested
    trip.take("missing")
    assert trip.study.count(Action) == 5


@pytest.mark.parametrize("columns", [11, 12], ids=["without keys", "with keys"])
def test_sorting(trip, columns):
    trip.actions["B2"], trip.actions["C3"] = "Reworded", "Yard"
    shuffle(trip.actions, 2, columns)
    trip.take("change", "change")
    assert (trip.action("A-1").text, trip.action("A-2").owner) == ("Reworded", "Yard")


@pytest.mark.parametrize("left", [0, 1])
def test_an_unmerged_worksheet_is_sorted(trip, left):
    trip.unmerge()
    trip.worksheet["E4"] = "Reworded"
    shuffle(trip.worksheet, 3, trip.worksheet.max_column - left)
    trip.take("change")
    assert trip.study.children(trip.study.where(Hazard, "number", "1.1")[0], Cause)[1].text == "Reworded"


def test_a_sort_of_some_columns_changes_nothing(trip):
    shuffle(trip.actions, 2, 1)
    assert set(trip.kinds()) == {"unreadable"}


def test_a_copied_row_is_an_action_for_the_hazard_as_it_was_numbered(trip):
    first, second = trip.study.where(Hazard, "number", "1.1")[0], trip.study.where(Hazard, "number", "1.2")[0]
    structure.move(Edit(trip.study), first, 1)
    renumber(Edit(trip.study))
    trip.actions.append([cell.value for cell in trip.actions[2]])
    trip.actions["B8"] = "Copied"
    trip.actions.append([None, "Typed", "Yard", None, None, "1.2"])
    trip.take("addition", "addition")
    for hazard, text in ((first, "Copied"), (second, "Typed")):
        assert trip.study.get(Action, trip.study.children(hazard, ActionUse)[-1].action_id).text == text


def test_new_rows_on_the_worksheet(trip):
    trip.unmerge()
    trip.worksheet.insert_rows(5, 3)
    values = {"E5": "Third cause", "D6": "New hazard", "F6": "Harm", "E7": "Its cause"}
    for cell, value in values.items():
        trip.worksheet[cell] = value
    trip.worksheet.cell(6, trip.column("L"), 2)
    trip.take("addition", "addition")
    (hazard,) = trip.study.where(Hazard, "text", "New hazard")
    assert [cause.text for cause in trip.study.children(hazard, Cause)] == ["Its cause"]


def test_columns_are_added_renamed_and_deleted(trip):
    trip.actions.insert_cols(3)
    trip.actions["C1"], trip.actions["C2"], trip.actions["D1"], trip.actions["D3"] = "Comment", "Agreed", "Who", "Yard"
    trip.actions.delete_cols(5)
    trip.take("change", "addition")
    assert (trip.study.only(CustomValue).text, trip.action("A-2").owner) == ("A-1: Agreed", "Yard")


def test_a_sheet_without_keys_is_unreadable(trip):
    trip.actions.delete_cols(12)
    assert trip.kinds() == ["unreadable"]


@pytest.mark.parametrize("seed", range(4))
def test_any_subset_of_random_edits_leaves_the_rest(tmp_path, seed):
    chance, trip = random.Random(seed), Trip(build_example("ammonia-bunkering"), tmp_path / "out.xlsx")
    texts = [trip.column(title) for title in ("Hazard", "Causes", "Consequences", "Safeguards", "Remarks")]
    trip.unmerge()
    for at in range(15):
        trip.worksheet.cell(chance.randint(3, trip.worksheet.max_row), chance.choice(texts), f"Text {at}")
        trip.actions.cell(2 + at % (trip.actions.max_row - 1), chance.choice((2, 3)), f"Word {at}")
    trip.register.cell(chance.randint(2, 9), 8, 1)
    shuffle(trip.register, 2, 15, seed)
    found = trip.read().differences
    taken = [one for one in found if one.is_suggested and chance.random() < 0.5]
    apply_differences(Edit(trip.study), taken)
    assert taken and {one.theirs for one in trip.read().differences} == {o.theirs for o in found if o not in taken}


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_saving_again_changes_nothing(tmp_path):
    study = build_example("ammonia-bunkering")
    texts = ["=漏えい\n& <fire>", "a\x0bb _x0041_", "1.10", "a\tb  c", "word " * 9000 + "end"]
    for cause, text in zip(study.all(Cause), texts, strict=False):
        Edit(study).update(cause, text=text)
    trip = Trip(study, tmp_path / "out.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "again", "out.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    for found in (compare(study, read_book(tmp_path / "again" / "out.xlsx")), trip.read()):
        assert (found.differences, found.notes) == ([], [])


def test_the_command_lists_and_applies(trip, tmp_path, capsys):
    path = tmp_path / "study.hazid"
    StudyFile.create(path, trip.study)
    trip.actions["D2"] = "3/4/2031"
    trip.actions.delete_rows(3)
    trip.book.save(trip.path)
    command = ["update", str(path), str(trip.path)]
    assert main(command) == 1 and "--date-order dmy" in capsys.readouterr().err
    command += ["--date-order", "dmy"]
    assert main([*command, "--accept", "9"]) == 1
    assert main(command) == 0 and "2031-04-03" in capsys.readouterr().out
    for options, kinds, applied in (
        ("--apply", ["change", "missing"], 1),
        ("--accept=1", ["missing"], 1),
        ("--apply", [], 0),
    ):
        assert main([*command, "--json", options]) == 0
        found = json.loads(capsys.readouterr().out)
        assert ([one["kind"] for one in found["differences"]], found["applied"]) == (kinds, applied)
