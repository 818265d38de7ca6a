"""Draws the cells of the worksheet that are in sight."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QPointF, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import risk_matrix, text_colour_on
from hazid_desktop.study.risk.ratings import rating_result, rating_text
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import rating_at
from hazid_desktop.study.worksheet.records import Node, Topic
from hazid_desktop.ui.theme import styled, tones
from hazid_desktop.ui.worksheet.layout import PADDING, Box, SheetLayout

Tops = Sequence[tuple[int, int]]
"""The blocks in sight: each one's index, and the y of its top."""

_CENTRED = Qt.AlignmentFlag.AlignCenter


def cells_in_column(layout: SheetLayout, tops: Tops, column: int, left: int) -> Iterator[tuple[Box, QRect, range]]:
    """Each cell with its rectangle and its blocks. A node or guideword is one cell beside all its blocks."""
    spans = layout.cursor.columns[column].content.kind in (Node, Topic)
    held: tuple[Box, QRect, range] | None = None
    for index, top in tops:
        for box in layout.block(index).boxes[column]:
            area = QRect(left, top + box.top, layout.widths[column], box.height)
            if held and spans and box.part and held[0].part is box.part:
                held = held[0], held[1].united(area), range(held[2].start, index + 1)
                continue
            if held:
                yield held
            held = box, area, range(index, index + 1)
    if held:
        yield held


class SheetPainter:
    def __init__(self, painter: QPainter, layout: SheetLayout, has_focus: bool) -> None:
        self._painter, self._layout, self._has_focus = painter, layout, has_focus
        self._cursor, self._tones = layout.cursor, tones()
        self._selection = layout.cursor.selection()

    def paint_column(self, tops: Tops, at: int, left: int) -> None:
        painter, colours, cursor = self._painter, self._tones, self._cursor
        column = cursor.columns[at]
        spans = column.content.kind in (Node, Topic)
        first, last, columns = self._selection
        current = None
        for box, area, indices in cells_in_column(self._layout, tops, at, left):
            is_current = cursor.at.column == at and (cursor.at.block in indices if spans else cursor.at == box.spot)
            overlaps = (
                first <= (indices[-1], first[1] if spans else box.spot.row) and (indices[0], box.spot.row) <= last
            )
            if at in columns and overlaps and cursor.at != cursor.anchor:
                painter.fillRect(area, colours.selection)
            elif spans:
                painter.fillRect(area, colours.shade)
            if column.content is Content.RATING:
                self._paint_rating(column, box, area)
            else:
                self._paint_text(column, box, area, spans, is_current)
            painter.fillRect(area.right(), area.top(), 1, area.height(), colours.line)
            if box.top and (box.part or is_current):
                painter.fillRect(area.left(), area.top(), area.width(), 1, colours.line)
            if box is self._layout.block(indices[0]).boxes[at][-1]:
                self._paint_rule(area, indices[-1])
            current = area if is_current else current
        if current:
            painter.setPen(QPen(colours.accent if self._has_focus else colours.rule, 2))
            painter.drawRect(current.adjusted(1, 1, -1, -1))

    def _paint_rule(self, area: QRect, index: int) -> None:
        blocks = self._cursor.blocks
        ends_node = index + 1 == len(blocks) or blocks[index + 1].node is not blocks[index].node
        weight, colour = (2, self._tones.muted) if ends_node else (1, self._tones.rule)
        self._painter.fillRect(area.left(), area.bottom() + 1 - weight, area.width(), weight, colour)

    def _paint_text(self, column: Column, box: Box, area: QRect, spans: bool, is_current: bool) -> None:
        painter, layout = self._painter, self._layout
        left, top = area.left() + PADDING, area.top() + PADDING
        if spans:  # The text follows the scrolling, so that the room always sees which node this is.
            top = min(max(top, PADDING), area.bottom() - box.text.height - PADDING + 1)
        if box.text.layout.text():
            painter.setPen(self._tones.ink)
            box.text.layout.draw(painter, QPointF(left, top))
        elif is_current and column.content is not Content.NUMBER:
            painter.setFont(styled(layout.font, italic=True))
            painter.setPen(self._tones.muted)
            painter.drawText(QRect(left, top, area.width() - 2 * PADDING, layout.line), 0, tr("Type here"))

    def _paint_rating(self, column: Column, box: Box, area: QRect) -> None:
        if box.part is None:
            return
        painter, study, line = self._painter, self._cursor.study, self._layout.line
        matrix, rating = risk_matrix(study), rating_at(study, column, box.part)
        chip = QRect(area.left() + 3, area.top() + 3, area.width() - 7, 2 * line + 2)
        if rating is None:
            painter.setFont(styled(self._layout.font, size=0.92, italic=True))
            painter.setPen(self._tones.muted)
            painter.drawText(chip, _CENTRED, tr("Unrated"))
            return
        risk = matrix.risk(rating)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen if risk and risk.rank else QPen(self._tones.error, 1, Qt.PenStyle.DashLine))
        painter.setBrush(QColor(risk.rank.colour) if risk and risk.rank else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(chip, 3, 3)
        painter.setPen(QColor(text_colour_on(risk.rank.colour)) if risk and risk.rank else self._tones.error)
        for row, (font, text) in enumerate(
            ((self._layout.font, rating_text(matrix, rating)), (self._layout.small, rating_result(matrix, rating)))
        ):
            painter.setFont(font)
            shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, chip.width() - 2)
            painter.drawText(QRect(chip.left(), chip.top() + 1 + row * line, chip.width(), line), _CENTRED, shown)
        painter.restore()
