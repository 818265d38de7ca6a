import shutil
import subprocess
from datetime import datetime

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from hazid_desktop import __version__
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.workbook.text_size import text_height
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.risk.records import Rating, Stage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import set_text
from hazid_desktop.study.worksheet.columns import Column, Content, add_custom_column, column_of
from hazid_desktop.study.worksheet.records import Action, Cause, Consequence, Hazard
from tests.benchmarks.studies import large_study, large_tree_study


@pytest.fixture
def ammonia():
    return build_example("ammonia-bunkering")


@pytest.fixture
def exported(tmp_path):
    def read_back(study):
        warnings = export(study, tmp_path / "out.xlsx")
        return openpyxl.load_workbook(tmp_path / "out.xlsx"), warnings

    return read_back


def records(sheet):
    titles, *rows = sheet.values
    return [dict(zip(titles, row, strict=True)) for row in rows]


def cells(sheet):
    return [cell for row in sheet.iter_rows() for cell in row]


def cell_with(sheet, value):
    return next(cell for cell in cells(sheet) if cell.value == value)


def test_sheets_are_set_up_for_screen_and_print(ammonia, exported):
    book, _ = exported(ammonia)
    shown = [sheet.title for sheet in book if sheet.sheet_state == "visible"]
    assert shown == ["Study", "Worksheet", "Register", "Actions", "Matrix", "Coverage", "Barriers"]
    assert cell_with(book["Study"], ammonia.only(StudyInfo).notice)
    assert cell_with(book["Study"], f"HAZID Desktop {__version__}")
    for sheet in (book[name] for name in shown):
        assert (sheet.page_setup.orientation, sheet.page_setup.fitToHeight) == ("landscape", 0)
        assert "Model-written" in sheet.oddFooter.left.text
    assert (book["Worksheet"].freeze_panes, book["Worksheet"].print_title_rows) == ("E3", "$1:$2")
    assert book["Register"].auto_filter.ref == f"A1:O{ammonia.count(Hazard) + 1}"


def test_every_text_is_in_the_worksheet_and_parents_span(ammonia, exported):
    sheet = exported(ammonia)[0]["Worksheet"]
    texts = {record.text for kind in (Hazard, Cause, Consequence, Action) for record in ammonia.each(kind)}
    assert texts <= {cell.value for cell in cells(sheet)}
    merged = sheet.merged_cells.ranges
    assert {"A1:A2", "B3:B8", "C3:C5", "D3:D5", "E4:E5"} <= {span.coord for span in merged}
    covered = [cell for span in merged for cell in span.cells]
    assert len(covered) == len(set(covered)), "Excel refuses overlapping merges"


def test_each_page_starts_with_a_hazard_and_names_its_node(exported):
    sheet = exported(large_study(60))[0]["Worksheet"]
    starts = [page_break.id + 1 for page_break in sheet.row_breaks.brk]
    assert len(starts) >= 2
    for row in starts:
        assert sheet.cell(row, 1).value == "1. System 1"
        assert sheet.cell(row, 2).value and sheet.cell(row, 3).value


def test_columns_follow_the_user_and_hidden_data_is_kept(ammonia, exported):
    edit = Edit(ammonia)
    custom = edit.update(add_custom_column(edit, "Permit"), position=-1.0)
    set_text(edit, custom, ammonia.all(Hazard)[0], "PTW-1")
    edit.update(column_of(ammonia, Content.HAZARD), title="危険源")
    edit.update(column_of(ammonia, Content.CAUSE), hidden=True)
    book, (warning,) = exported(ammonia)
    sheet = book["Worksheet"]
    assert [cell.value for cell in sheet[1][:6]] == ["Permit", "Node", "Guideword", "No.", "危険源", "Causes"]
    assert (sheet["A3"].value, sheet["F3"].value) == ("PTW-1", "Approach too fast or too steep")
    assert sheet.column_dimensions["F"].hidden and "Causes" in warning


def test_register_actions_and_counts(ammonia, exported):
    book, _ = exported(ammonia)
    worst = records(book["Register"])[0]
    assert [worst[key] for key in ("No.", "L", "S", "Risk index", "Current rank")] == ["3.1", 4, 4, 8, "High"]
    assert book["Register"]["K2"].fill.fgColor.rgb == "FFB3261E"
    actions = records(book["Actions"])
    assert [row["Action no."] for row in actions] == [f"A-{n + 1}" for n in range(ammonia.count(Action))]
    assert actions[0]["Due"] == datetime(2027, 3, 31)
    top = cell_with(book["Matrix"], "Hazards by their worst rating: Current").row
    counts = book["Matrix"].iter_rows(top + 2, top + 5, 2, values_only=True)
    assert sum(count or 0 for row in counts for count in row) == ammonia.count(Hazard)


def test_unrated_shows_as_unrated(exported):
    study = large_study(2)
    for consequence in study.children(study.all(Hazard)[0], Consequence):
        for rating in study.children(consequence, Rating):
            Edit(study).update(rating, severity_id=None)
    book, _ = exported(study)
    last = records(book["Register"])[-1]
    assert [last[key] for key in ("No.", "Place", "Risk index", "Current rank")] == ["1.1", None, None, "Unrated"]
    assert [cell.value for cell in book["Worksheet"][3]].count("Unrated") == 2


@pytest.mark.parametrize("text", ["=1+1", "+81 3", "-33 °C", "@sum", "{=A1}", "<r>a & b</r>", "a\x0bb _x0041_", "1.10"])
def test_text_stays_text(exported, text):
    study = large_study(1)
    Edit(study).update(study.only(Hazard), text=text)
    book, _ = exported(study)
    for cell in (book["Worksheet"]["D3"], book["Register"]["E2"]):
        assert (cell.data_type, unescape(cell.value)) == ("s", text)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("title", ["O&G R&D &[Picture]", "&" * 300, "𠮷" * 300])
def test_ampersands_and_long_titles_do_not_lose_the_page_header(exported, title):
    study = new_study(title)
    Edit(study).update(study.only(StudyInfo), notice=title, reference=title)
    sheet = exported(study)[0]["Study"]
    assert sheet.oddHeader.left.text.replace("&B&B", "").replace("&&", "&").startswith(title[:18])
    assert "&P" in sheet.oddFooter.right.text


@pytest.mark.parametrize("text", ["word " * 9000 + "end", "漏" * 900, "a\n" * 100 + "z"], ids=["long", "wide", "tall"])
def test_text_that_no_cell_can_show_is_carried_whole(exported, text):
    study = large_study(1)
    Edit(study).update(study.all(Cause)[0], text=text)
    book, (warning,) = exported(study)
    assert "Long texts" in warning and "Long texts" in book["Worksheet"]["E3"].value
    assert "".join(row["Text"] for row in records(book["Long texts"])) == text
    assert max(row.height for sheet in book for row in sheet.row_dimensions.values()) <= 409


def test_rows_grow_for_merged_and_east_asian_text(exported):
    assert text_height("漏" * 60, 160) > 1.5 * text_height("n" * 60, 160)
    study = large_study(1)
    Edit(study).update(study.only(Hazard), text="漏" * 200)
    sheet = exported(study)[0]["Worksheet"]
    assert sheet.row_dimensions[3].height + sheet.row_dimensions[4].height >= 200 / 12 * 13


def test_unfinished_worksheets_export(exported):
    study = new_study()
    assert records(exported(study)[0]["Register"]) == []
    edit = Edit(study)
    structure.add_node(edit)
    node = structure.add_node(edit)
    structure.add_topic(edit, node)
    structure.add_hazard(edit, structure.add_topic(edit, node))
    sheet = exported(study)[0]["Worksheet"]
    assert [sheet[key].value for key in ("A3", "A4", "C5")] == ["1.", "2.", "2.1"]
    assert cell_with(sheet, "Unrated").row == 5
    for column in study.all(Column):
        edit.update(column, hidden=column.stage is not Stage.CURRENT)
    assert cell_with(exported(study)[0]["Worksheet"], "2.1")


def test_sequences_add_up_to_the_end_states(exported):
    book, warnings = exported(build_example("ship-collision"))
    assert warnings == [] and len(records(book["Sequences"])) == 90
    for name in ("Sequences", "End states"):
        collisions = [row["Frequency"] for row in records(book[name]) if row["End state"].startswith("Collision")]
        assert sum(collisions) == pytest.approx(1.393077e-4, rel=3e-7)
    assert [row["Group"] for row in records(book["End states"])] == ["Collision"] * 3 + [None]
    assert book["End states"]["E5"].number_format == "0.000E+00", "0.9998 must not read as 1"
    assert len(records(exported(large_tree_study(37))[0]["Sequences"])) == 37


def test_stand_ins_errors_and_unknown_values_are_labelled(exported):
    study = build_example("hydrogen-leak")
    Edit(study).update(study.where(Parameter, "name", "p_delayed")[0], value="1 / 0")
    book, (warning,) = exported(study)
    ends = {row["End state"]: row for row in records(book["End states"])}
    assert ends["Explosion"]["Frequency"] == "Unknown" and ends["Jet fire"]["Frequency"] == pytest.approx(1e-5)
    assert "errors" in warning
    assert all("errors" in row["Caution"] and "f_leak" in row["Caution"] for row in records(book["Sequences"]))
    assert records(book["Parameters"])[0]["Caution"] == "Stand-in value."


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_reads_the_same_values(ammonia, exported, tmp_path):
    Edit(ammonia).update(ammonia.all(Hazard)[0], text="=漏えい\n& <fire>")
    book, _ = exported(ammonia)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "again", "out.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    again = openpyxl.load_workbook(tmp_path / "again" / "out.xlsx")
    for name in ("Study", "Worksheet", "Register", "Actions"):
        assert list(again[name].values) == list(book[name].values)
