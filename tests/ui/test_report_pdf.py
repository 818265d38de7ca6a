import re

import pypdfium2
import pytest
from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE
from PySide6.QtGui import QFontDatabase

from hazid_desktop.exchange.report.blocks import Cell, Chapter, Figure, Heading, Paragraph, Report, Table
from hazid_desktop.ui.report.pdf import write_pdf

HEADER = [[Cell("Hazard and cause", across=2)], [Cell("Number"), Cell("Cause")]]


def report_of(*chapters):
    return Report("Bunkering", [("Client", "Example yard")], "Draft only", "Document A-1", chapters)


@pytest.fixture
def write(qapp, tmp_path):
    def written(*chapters):
        warnings = write_pdf(report_of(*chapters), tmp_path / "report.pdf")
        document = pypdfium2.PdfDocument((tmp_path / "report.pdf").read_bytes())
        # Only what lies on the page, so that text which runs off it counts as lost.
        return document, [page.get_textpage().get_text_bounded() for page in document], warnings

    return written


def test_contents_and_bookmarks_lead_to_the_headings(write):
    blocks = [
        block for at in range(70) for block in (Heading(f"Topic {at}x"), Paragraph(f"Start{at}x " + "word " * at))
    ]
    document, pages, warnings = write(Chapter("Scope", blocks), Chapter("Worksheet", [Paragraph("Wide")], True))
    listed = re.findall(r"1\.(\d+) Topic (\d+)x\s+(\d+)", "".join(pages[1:3]))
    assert len(listed) == 70 and not warnings
    marks = {mark.get_title(): mark.get_dest().get_index() for mark in document.get_toc()}
    for number, at, page in listed:
        assert f"1.{number} Topic {at}x\r\nStart{at}x" in pages[int(page) - 1]
        assert marks[f"1.{number} Topic {at}x"] == int(page) - 1
    for number, text in enumerate(pages, 1):
        assert all(words in text for words in (f"Page {number} of {len(pages)}", "Draft only", "Document A-1"))
    assert [round(side) for side in (*document[0].get_size(), *document[len(pages) - 1].get_size())] == [
        595,
        842,
        842,
        595,
    ]


def test_a_long_table_repeats_its_header_and_loses_no_line(write):
    tall = [f"w{at}z" for at in range(1500)]
    rows = [[Cell(f"H{at}z"), Cell("Leak")] for at in range(60)]
    rows.insert(30, [Cell("Tall"), Cell(" ".join(tall))])
    _, pages, _ = write(Chapter("Worksheet", [Table("Hazards", [700, 200], HEADER, rows)], True))
    assert len(pages) > 8
    assert all("Hazard and cause" in text and "Number Cause" in text and "Table 1" in text for text in pages[2:])
    assert re.findall(r"w\d+z", "".join(pages)) == tall
    assert re.findall(r"H(\d+)z", "".join(pages)) == [str(at) for at in range(60)]


def test_headings_captions_and_bands_stay_with_what_they_name(write):
    rows = [[Cell("Band", is_bold=True, across=2)], *[[Cell("First"), Cell("a\nb\nc")]] * 13]
    figure = Figure("Sketch", 300, 150, lambda painter: painter.drawText(10, 20, "Drawn"))
    after = [Heading("Named"), Table("Captioned", [100, 500], HEADER, rows), figure]
    document, pages, _ = write(*(Chapter("Part", [Paragraph("line\n" * count), *after]) for count in range(34, 52)))
    body = [text for text in pages if "Contents" not in text]
    assert sum("Named" in text for text in body) == sum("Sketch" in text for text in body) == 18
    for text in body:
        assert ("Named" in text) == ("Captioned" in text) == ("Band\r\nFirst" in text)
        assert ("Drawn" in text) == ("Sketch" in text)
    assert not any(list(page.get_objects([FPDF_PAGEOBJ_IMAGE])) for page in document)


def test_text_is_never_markup_and_what_cannot_be_printed_is_reported(write):
    _, pages, warnings = write(
        Chapter("Text", [Paragraph("<b>first</b> &amp; A&B office\x07"), Paragraph("\U00013000")])
    )
    assert "<b>first</b> &amp; A&B office[U+0007]" in pages[2]
    assert "[U+0007]" in warnings[0]
    _, _, warnings = write(Chapter("Text", [Paragraph("\U00018b00")]))  # Khitan, which no usual font has.
    assert "U+18B00" in warnings[0]


def test_japanese_reads_back_as_typed_and_no_line_starts_with_a_full_stop(write):
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Japanese):
        pytest.skip("No Japanese font")
    text = "".join("水素の火災・長時間、西風" + "人" * (at % 5) + "。" for at in range(60))
    figure = Figure("Sketch", 300, 50, lambda painter: painter.drawText(10, 20, "高圧の非常用"))
    _, pages, warnings = write(Chapter("Text", [Paragraph(text), figure]))
    assert text in pages[2].replace("\r\n", "") and "高圧の非常用" in pages[2] and not warnings
    assert not re.search("\n[。、・]", pages[2])


def test_cancelling_writes_nothing(qapp, tmp_path):
    def cancel(share):
        if share > 0.5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_pdf(report_of(Chapter("One", [Paragraph("Text")])), tmp_path / "report.pdf", cancel)
    assert not (tmp_path / "report.pdf").exists()
