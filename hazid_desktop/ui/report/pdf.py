"""Writes a report as a PDF file, with no office suite."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPageLayout, QPageSize, QPainter, QPdfWriter, QPen

from hazid_desktop import __version__
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.report.blocks import Report, printable, unprintable_warnings
from hazid_desktop.ui.report.pdf_layout import lay_out
from hazid_desktop.ui.report.pdf_objects import PdfObjects
from hazid_desktop.ui.report.pdf_outline import add_links, add_outline
from hazid_desktop.ui.report.pdf_pages import Box, Drawing, Sheet, Words
from hazid_desktop.ui.report.pdf_type import Typesetter

_LAID_OUT, _PAINTED = 0.25, 0.8


def write_pdf(report: Report, path: Path, progress: Progress = lambda _share: None) -> list[str]:
    """Returns warnings. `progress` may raise to cancel. With figures, call it on the thread that widgets live on."""
    typesetter = Typesetter()
    sheets, entries = lay_out(report, typesetter, between(progress, 0, _LAID_OUT))
    # Drawn in memory, because Qt's writers do not say when a disk is full.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    document = QPdfWriter(buffer)
    document.setResolution(96)
    document.setTitle(printable(report.title))
    document.setCreator(f"HAZID Desktop {__version__}")
    document.setPageLayout(_page_layout(sheets[0]))
    with QPainter(document) as painter:
        for at, sheet in enumerate(sheets):
            progress(_LAID_OUT + (_PAINTED - _LAID_OUT) * at / len(sheets))
            if at:
                document.setPageLayout(_page_layout(sheet))
                document.newPage()
            _paint(painter, sheet, typesetter)
    characters = set(" ").union(*report.texts())
    pdf = PdfObjects(bytes(buffer.data().data()))
    pdf.change_character_maps(typesetter.character_map_mend(characters))
    pdf.join_glyphs(between(progress, _PAINTED, 1))
    add_outline(pdf, sheets, entries)
    add_links(pdf, sheets)
    with path.open("wb") as file:
        pdf.write(file)
    return unprintable_warnings(report) + typesetter.missing_warnings(characters)


def _page_layout(sheet: Sheet) -> QPageLayout:
    way = QPageLayout.Orientation.Landscape if sheet.is_landscape else QPageLayout.Orientation.Portrait
    return QPageLayout(QPageSize(QPageSize.PageSizeId.A4), way, QMarginsF())


def _paint(painter: QPainter, sheet: Sheet, typesetter: Typesetter) -> None:
    boxes = [mark for mark in sheet.marks if isinstance(mark, Box)]
    for box in boxes:
        if box.fill:
            painter.fillRect(QRectF(*box[:4]), QColor(box.fill))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour in {box.outline for box in boxes} - {""}:
        painter.setPen(QPen(QColor(colour), 0.6))
        painter.drawRects([QRectF(*box[:4]) for box in boxes if box.outline == colour])
    style = None
    for mark in sheet.marks:
        if isinstance(mark, Drawing):
            _paint_figure(painter, mark)
        elif isinstance(mark, Words):
            if mark.style is not style:
                style = mark.style
                painter.setFont(typesetter.font(style.size, style.is_bold))
                painter.setPen(QColor(style.colour))
            _paint_words(painter, mark, typesetter)


def _paint_words(painter: QPainter, words: Words, typesetter: Typesetter) -> None:
    style = words.style
    baseline = words.y + style.leading / 2 + 0.35 * style.size
    for at, line in enumerate(words.lines):
        x = words.x
        if words.align != "left":
            x += (words.width - typesetter.width(line, style.size, style.is_bold)) / (1 + (words.align == "centre"))
        # A lone character shows no direction, and PDFium would run it into its neighbour's text.
        painter.drawText(QPointF(x, baseline + at * style.leading), line + " " * (len(line) == 1))


def _paint_figure(painter: QPainter, drawing: Drawing) -> None:
    painter.save()
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen())
        painter.setFont(QFont())
        painter.translate(drawing.x, drawing.y)
        painter.scale(drawing.scale, drawing.scale)
        painter.setClipRect(QRectF(-1, -1, drawing.figure.width + 2, drawing.figure.height + 2))
        drawing.figure.paint(painter)
    finally:
        painter.restore()
