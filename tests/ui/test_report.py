import os
import subprocess
import sys
from dataclasses import fields
from datetime import date

import docx
import pypdfium2
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QPushButton

from hazid_desktop.cli.main import main
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.report.blocks import Paragraph, Table
from hazid_desktop.exchange.report.contents import draft_report
from hazid_desktop.exchange.report.parts import Part, parts_of
from hazid_desktop.exchange.report.stand_ins import kind_labels
from hazid_desktop.exchange.report.tables import fitted_tables, texts
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.meetings.records import ParkedItem
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.worksheet.records import Action, Cause, Consequence, Hazard, Safeguard, Status
from hazid_desktop.ui.report.illustrator import QtIllustrator
from hazid_desktop.ui.report.writing import export_report, write_draft


def squeezed(text):
    return "".join(c for c in text if c.isalnum() or c == ".")


def pdf_text(path):
    with pypdfium2.PdfDocument(path) as document:
        return squeezed("".join(page.get_textpage().get_text_range() for page in document))


def chapters_in(path):
    return [p.text for p in docx.Document(path).paragraphs if p.style.name == "Heading 1"]


def drafted(study, *parts):
    return draft_report(study, parts or list(Part), QtIllustrator(study), lambda _share: None)


def blocks_of(draft, kind):
    return [block for _, blocks, _ in draft.chapters for block in blocks if isinstance(block, kind)]


def rows_of(table):
    return [[cell.text for cell in row] for row in (*table.header, *table.rows)]


def test_every_word_of_the_worksheet_can_be_found_in_the_pdf(qapp, tmp_path):
    study = build_example("ammonia-bunkering")
    assert export_report(study, tmp_path / "r.pdf", [Part.WORKSHEET]) == []
    text = pdf_text(tmp_path / "r.pdf")
    records = [record for kind in (Hazard, Cause, Consequence, Safeguard, Action) for record in study.each(kind)]
    assert [record.text for record in records if squeezed(record.text) not in text] == []


def test_word_has_the_results_figures_and_stand_ins(qapp, tmp_path):
    study = build_example("hydrogen-leak")
    export_report(study, tmp_path / "r.docx", [Part.EVENT_TREES, Part.STAND_INS, Part.ACTIONS])
    document = docx.Document(tmp_path / "r.docx")
    rows = [[cell.text for cell in row.cells] for table in document.tables for row in table.rows]
    assert chapters_in(tmp_path / "r.docx") == ["Event trees", "Stand-ins"] and len(document.inline_shapes) == 1
    assert ["Explosion", "1", "0.0045", "4.50e-6"] in rows  # 0.001 * 0.1 * 0.9 * 0.05
    listed = {row[1].split("\n")[0] for row in rows if row[0] == "Parameter"}
    assert listed == {parameter.name for parameter in study.each(Parameter) if parameter.stand_in} != set()


def test_the_summary_totals_a_group_of_end_states():
    tables = blocks_of(drafted(build_example("ship-collision"), Part.SUMMARY), Table)
    assert ["Encounter", "Collision (group total)", "1.39e-4", "per hour"] in [r for t in tables for r in rows_of(t)]


def test_a_node_with_no_safeguard_keeps_that_column():
    tables = blocks_of(drafted(build_example("autonomous-ferry"), Part.WORKSHEET), Table)
    header, row = rows_of(next(table for table in tables if table.caption == "Hazards of node 8"))
    assert row[header.index("Safeguards")] == "–"


def test_every_kind_that_can_be_a_stand_in_is_listed():
    assert {kind for kind in KINDS if "stand_in" in {field.name for field in fields(kind)}} == set(kind_labels())


@pytest.mark.parametrize("name", ["autonomous-ferry", "hydrogen-transport", "ship-collision"])
def test_each_offered_part_is_a_chapter_whose_tables_are_whole(name):
    study = build_example(name)
    draft = drafted(study)
    titles = [title for title, _, _ in draft.chapters if not title.endswith(": plots")]
    assert titles == [part.label for part in parts_of(study)] and draft.warnings == []
    for table in blocks_of(draft, Table):
        assert {sum(cell.across for cell in row) for row in (*table.header, *table.rows)} == {len(table.widths)}


def test_the_summary_counts_open_and_overdue_actions(monkeypatch):
    study = build_example("ammonia-bunkering")
    monkeypatch.setattr(clock, "today", lambda: date(2030, 1, 2))
    edit = Edit(study)
    for at, action in enumerate(study.all(Action)):
        edit.update(action, status=Status.OPEN if at < 3 else Status.CLOSED, due=date(2030, 1, 1 + at % 3))
    said = [paragraph.text for paragraph in blocks_of(drafted(study, Part.SUMMARY), Paragraph)]
    assert "Actions: 20. Still open: 3. Overdue on 2030-01-02: 1." in said


def test_revisions_and_the_parking_lot_are_reported():
    study = new_study()
    Edit(study).add(ParkedItem(text="Who tests the hoses?"))
    Edit(study).add(Revision(name="Issued for class", time="2027-03-01T12:00:00+00:00"))
    draft = drafted(study, Part.PARKING_LOT, Part.REVISIONS)
    assert [rows_of(table)[1][0] for table in blocks_of(draft, Table)] == ["Who tests the hoses?", "Issued for class"]
    assert dict(draft.cover.facts)["Latest revision"].startswith("Issued for class (2027-03-0")


def test_errors_are_told_even_without_the_summary():
    study = new_study()
    add_parameter(Edit(study), "p", "2 * nothing")
    assert any("nothing" in paragraph.text for paragraph in blocks_of(drafted(study, Part.SUMMARY), Paragraph))
    draft = drafted(study, Part.PARAMETERS)
    facts = dict(draft.cover.facts)
    assert (facts["Errors in the study"], facts["Parts left out"]) == ("1", "Summary; Scope and method")
    assert draft.warnings == ["The study has 1 error, and the report says so."]


@pytest.mark.parametrize("count", [2, 9])
def test_a_wide_table_fits_and_loses_no_number(count):
    columns = [("Name", 100), ("Blank", 100), *((f"Measure{at}", 100) for at in range(20)), ("Caution", 200)]
    caution = "Rests on stand-ins: first, second."
    rows = [
        [*texts(f"row {r}", ""), *(quantity_cell(100.0 + 20 * r + at, 3) for at in range(20)), note(caution * (r == 1))]
        for r in range(count)
    ]
    tables, found = fitted_tables(FlatTable("Wide", columns, rows), 3, 660), {}
    for table in tables:
        header, *body = rows_of(table)
        found |= {frozenset((row[0], title)): text for row in body for title, text in zip(header, row, strict=True)}
        assert sum(table.widths) <= 660.01 and f"(a) {caution}" in table.note
    assert all(
        found[frozenset((f"row {r}", f"Measure{at}"))] == str(100 + 20 * r + at)
        for r in range(count)
        for at in range(20)
    )
    assert found[frozenset(("row 1", "Caution"))] == "(a)" and not any("Blank" in key for key in found)


def test_japanese_sentences_wrap_and_do_not_split_a_table():
    rows = [texts(*[f"{n}移送中に液ホースが破裂しアンモニアが漏えいする"] * 8) for n in range(6)]
    [table] = fitted_tables(FlatTable("Worksheet", [("原因", 150)] * 8, rows), 3, 990)
    assert len(table.widths) == 8


def test_a_shortened_table_says_so():
    [table] = fitted_tables(FlatTable("Long", [("Name", 100)], [texts(str(n)) for n in range(30)]), 3, 660, most=5)
    assert len(table.rows) == 5 and "first 5 of 30" in table.note


@pytest.mark.parametrize("name", ["r.pdf", "r.docx"])
def test_cancelling_leaves_the_earlier_file(qapp, tmp_path, name):
    def cancel(share):
        if share > 0.3:
            raise KeyboardInterrupt

    (tmp_path / name).write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        write_draft(drafted(new_study()), tmp_path / name, None, cancel)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "earlier")]


def test_the_command_reports_an_empty_study_without_a_display(tmp_path):
    StudyFile.create(tmp_path / "s.hazid", new_study("液化水素運搬船"))
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    code = "import sys; from hazid_desktop.cli.main import main; sys.exit(main())"
    command = [sys.executable, "-c", code, "export", tmp_path / "s.hazid", "-o", tmp_path / "r.docx"]
    done = subprocess.run(command, env=bare, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert chapters_in(tmp_path / "r.docx") == ["Summary", "Scope and method"]
    assert "液化水素運搬船" in [paragraph.text for paragraph in docx.Document(tmp_path / "r.docx").paragraphs]


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        ("r.pdf --parts sumary", 1, "no part “sumary”"),
        ("r.pdf --parts actions", 1, "Choose from: summary, method."),
        ("r.pdf --without summary,method", 1, "none of those parts"),
        ("r.pdf --template t.docx", 2, "needs a .docx"),
        ("r.xlsx --parts summary", 2, "need a .docx or .pdf"),
        ("r.docx --template missing.dotx", 1, "missing.dotx"),
        ("r.doc", 1, ".docx, .pdf"),
    ],
)
def test_the_command_refuses_plainly(qapp, tmp_path, monkeypatch, capsys, words, code, said):
    monkeypatch.chdir(tmp_path)
    StudyFile.create(tmp_path / "s.hazid", new_study())
    assert main(["export", "s.hazid", "-o", *words.split()]) == code
    assert said in capsys.readouterr().err and [path.name for path in tmp_path.iterdir()] == ["s.hazid"]


def test_the_window_writes_the_ticked_parts_and_remembers_the_template(launch, tmp_path):
    user, template = launch(build_example("ammonia-bunkering")), docx.Document()
    template.styles["Normal"].font.name = "Company Sans"
    template.save(tmp_path / "company.docx")

    def untick(dialog):
        user.click(next(b for b in dialog.findChildren(QPushButton) if b.text() == "Tick &none"))

    def choose(dialog):
        assert Part.FAULT_TREES not in dialog.ticks
        untick(dialog)
        user.press("Return")
        assert dialog.isVisible()
        user.click(dialog.ticks[Part.ACTIONS], QPoint(8, 8))
        user.press("Alt+T")
        user.type(str(tmp_path / "company") + "\n")
        assert "no such template" in dialog.refusal.text()
        user.type(".docx\n")

    def as_pdf(dialog):
        assert dialog.template == tmp_path / "company.docx"
        untick(dialog)
        user.click(dialog.pdf, QPoint(8, 8))
        user.click(dialog.ticks[Part.SUMMARY], QPoint(8, 8))
        user.press("Return")

    for act in (choose, as_pdf):
        user.in_dialog(act)
        user.will_choose_file(tmp_path / "report")
        user.press("Ctrl+P")
    assert chapters_in(tmp_path / "report.docx") == ["Actions"]
    assert docx.Document(tmp_path / "report.docx").styles["Normal"].font.name == "Company Sans"
    assert "Liquidhosebursts" in pdf_text(tmp_path / "report.pdf")
