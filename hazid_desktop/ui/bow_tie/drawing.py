"""Draws a bow-tie as it would stand in a report, on the screen and into files alike."""

import math
from collections.abc import Mapping

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from hazid_desktop.engines.bow_ties.offers import offers
from hazid_desktop.engines.bow_ties.readings import Reading, reading
from hazid_desktop.engines.likelihoods import disagreeing
from hazid_desktop.engines.register import counted_risk
from hazid_desktop.study.bow_ties.lines import safeguard_of, trees_of
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import text_colour_on
from hazid_desktop.study.risk.records import Rating, Stage
from hazid_desktop.study.worksheet.grid import block_of
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, SafeguardUse
from hazid_desktop.ui.bow_tie import layout as sizes
from hazid_desktop.ui.bow_tie.layout import MARGIN, NUMBER_HEIGHT, PADDING, BowTieLayout, Box, Extract, Row
from hazid_desktop.ui.theme import Tones, styled
from hazid_desktop.ui.widgets.diagram_view import Subject
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font

_NOTE_HEIGHT = 18
_CENTRE = Qt.AlignmentFlag.AlignHCenter


class BowTieDrawing:
    def __init__(
        self,
        workspace: Subject,
        hazard: Hazard,
        solved: Mapping[int, Reading],
        is_stale: bool,
        extract: Extract | None = None,
    ) -> None:
        self._workspace, self._study = workspace, workspace.study
        self._solved, self.is_stale = solved, is_stale
        self.layout = BowTieLayout(self._study, hazard, extract)
        self.readings = {box.record.id: found for box in self.layout.boxes if (found := self._reading(box))}
        """By the id of each box's record that has a number."""
        self._on_lines = [
            found
            for box in self.layout.boxes
            if not isinstance(box.record, SafeguardUse) and (found := self.readings.get(box.record.id))
        ]
        # A workshop's bow-tie that has no number at all is not strewn with question marks.
        self._is_quantified = bool(solved) or any(one.fault or not math.isnan(one.value) for one in self._on_lines)
        self.notes = self._footnotes()
        self.size = self.layout.size + QSizeF(0, len(self.notes) * _NOTE_HEIGHT)
        self.pinned = QSizeF(0, 0)
        self._font, self._small = drawing_font(), sizes.small_font()
        self._bold = styled(self._font, bold=True)

    def figure(self, box: Box) -> str:
        """Its number in words; blank where it has none."""
        if (found := self.readings.get(box.record.id)) is None:
            return ""
        mark = STAND_IN_MARK if found.stand_ins and not math.isnan(found.value) else ""
        value = "⚠ ?" if found.fault else self._workspace.number(found.value) + mark
        if isinstance(box.record, Barrier | SafeguardUse):
            return tr("fails {probability}", probability=value)
        return tr("{frequency} per year", frequency=value)

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        layout, write = self.layout, Lettering(painter)
        self._paint_headings(painter, write, colours)
        for row in layout.rows:
            self._paint_line(painter, row, colours)
        if layout.tray.height():
            painter.setPen(QPen(colours.rule, 1, Qt.PenStyle.DashLine))
            painter.setBrush(colours.shade)
            painter.drawRoundedRect(layout.tray, 5, 5)
            title = QRectF(layout.tray.left() + sizes.GAP, layout.tray.top() + 3, layout.tray.width(), 22)
            has_trees = trees_of(self._study, layout.hazard)
            text = tr("Not on a line, so not in the trees") if has_trees else tr("Safeguards not yet on a line")
            write.line(title, text, styled(self._small, bold=True), colours.muted)
        for box in layout.boxes:
            if box.area.adjusted(-10, -10, 10, 10).intersects(area):
                self._paint_box(painter, write, box, colours)
        for row_index, note in enumerate(self.notes):
            top = layout.size.height() - 8 + row_index * _NOTE_HEIGHT
            write.line(QRectF(MARGIN, top, layout.width - 2 * MARGIN, _NOTE_HEIGHT), note, self._small, colours.muted)

    def _reading(self, box: Box) -> Reading | None:
        record = box.record
        if isinstance(record, Barrier | SafeguardUse | Cause):
            subject = record if isinstance(record, Cause) else safeguard_of(self._study, record)
            return self._solved.get(subject.id) or reading(self._study, subject)
        return self._solved.get(record.id)

    def _paint_headings(self, painter: QPainter, write: Lettering, colours: Tones) -> None:
        layout, block = self.layout, block_of(self._study, self.layout.hazard)
        names = [part.text for part in (block.node, block.topic) if part and part.text]
        title = "  ·  ".join([tr("Hazard {number}", number=layout.hazard.number), *names])
        write.line(QRectF(MARGIN, 4, layout.width - 2 * MARGIN, sizes.TITLE_HEIGHT - 6), title, self._bold, colours.ink)
        edges = [MARGIN, MARGIN + sizes.END_WIDTH, layout.fan_left + sizes.FAN, layout.fan_right - sizes.FAN]
        edges += [layout.ends_left, layout.width - MARGIN]
        titles = (
            tr("Causes"),
            tr("Preventive barriers"),
            tr("Top event"),
            tr("Mitigating barriers"),
            tr("Consequences"),
        )
        for left, right, text in zip(edges, edges[1:], titles, strict=False):
            cell = QRectF(left + 1, sizes.TITLE_HEIGHT, right - left - 2, sizes.HEADER_HEIGHT)
            painter.fillRect(cell, colours.header)
            write.line(cell, text, styled(self._small, bold=True), colours.muted, _CENTRE)

    def _paint_line(self, painter: QPainter, row: Row, colours: Tones) -> None:
        layout, knot = self.layout, self.layout.knot.area
        if isinstance(row.line, Cause):
            start, bend, end = MARGIN + sizes.END_WIDTH, layout.fan_left - 4, knot.left()
        else:
            start, bend, end = layout.ends_left, layout.fan_right + 4, knot.right()
        path, middle, y = QPainterPath(QPointF(start, row.y)), (bend + end) / 2, knot.center().y()
        path.lineTo(bend, row.y)
        path.cubicTo(middle, row.y, middle, y, end, y)
        painter.strokePath(path, QPen(colours.muted, 1.5))

    def _paint_box(self, painter: QPainter, write: Lettering, box: Box, colours: Tones) -> None:
        record, area = box.record, QRectF(box.area)
        if isinstance(record, DegradationFactor):
            self._paint_factor(painter, write, record, area, colours)
            return
        edge, fill, font = colours.rule, colours.paper, self._small
        if isinstance(record, Cause):
            edge, fill, font = colours.accent, colours.selection, self._font
        elif isinstance(record, Consequence):
            edge, fill, font = colours.error, colours.error_paper, self._font
        elif isinstance(record, Hazard):
            edge, fill, font = colours.caution, colours.caution_paper, self._bold
        elif isinstance(record, Barrier):
            painter.setPen(QPen(colours.paper, 2))
            painter.setBrush(colours.ink)
            painter.drawRoundedRect(QRectF(area.center().x() - 6, area.top() - 1, 12, sizes.POST_HEIGHT + 4), 3, 3)
            area.setTop(area.top() + sizes.POST_HEIGHT)
        radius = 20 if isinstance(record, Hazard) else 4
        painter.setPen(QPen(edge, 2 if isinstance(record, Hazard) else 1))
        painter.setBrush(fill)
        painter.drawRoundedRect(area, radius, radius)
        area.adjust(PADDING, 0, -PADDING, -6 if isinstance(record, Hazard) else 0)
        if isinstance(record, Consequence):
            area.setBottom(area.bottom() - sizes.CHIP_HEIGHT)
            self._paint_chip(painter, write, record, QRectF(area.left(), area.bottom(), area.width(), 19), colours)
        if self._is_quantified and not isinstance(record, SafeguardUse) and (figure := self.figure(box)):
            area.setBottom(area.bottom() - NUMBER_HEIGHT)
            is_stale = self.is_stale and isinstance(record, Hazard | Consequence)
            colour = colours.error if self.readings[record.id].fault else colours.rule if is_stale else colours.muted
            place = QRectF(area.left(), area.bottom() - 2, area.width(), NUMBER_HEIGHT)
            write.line(place, figure, self._small, colour, _CENTRE)
        write.block(area, box.text, font, colours.ink)

    def _paint_factor(
        self, painter: QPainter, write: Lettering, factor: DegradationFactor, area: QRectF, colours: Tones
    ) -> None:
        own, control = sizes.factor_heights(factor)
        painter.setPen(QPen(colours.caution, 1))
        painter.drawLine(QLineF(area.center().x(), area.top() - 8, area.center().x(), area.top()))
        painter.fillRect(area, colours.paper)
        painter.fillRect(area.adjusted(0, 0, 0, -control), colours.caution_paper)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(area)
        write.block(area.adjusted(PADDING, 0, -PADDING, -control), factor.text, self._small, colours.ink)
        write.block(area.adjusted(PADDING, own, -PADDING, 0), factor.control, self._small, colours.muted)

    def _paint_chip(
        self, painter: QPainter, write: Lettering, consequence: Consequence, area: QRectF, colours: Tones
    ) -> None:
        ratings = (rating for rating in self._study.children(consequence, Rating) if rating.stage is Stage.CURRENT)
        risks = filter(None, (counted_risk(self._study, rating) for rating in ratings))
        risk = max(risks, key=lambda risk: risk.order, default=None)
        rank = risk.rank if risk else None
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(rank.colour) if rank else colours.paper)
        painter.drawRoundedRect(area, 4, 4)
        colour = QColor(text_colour_on(rank.colour)) if rank else colours.muted
        label = (risk.label if risk else tr("Unrated")) + " ≠" * bool(disagreeing(self._study, consequence.id))
        write.line(area, label, styled(self._small, bold=True), colour, _CENTRE)

    def _footnotes(self) -> list[str]:
        trees = trees_of(self._study, self.layout.hazard)
        has_factors = any(box.barrier for box in self.layout.boxes)
        is_disputed = any(disagreeing(self._study, row.line.id) for row in self.layout.rows)
        notes = (
            tr("≠ The risk rests on the computed likelihood, which is not the one that the workshop judged.")
            * is_disputed,
            tr("Where a barrier first appears: what can defeat it (shaded), and the control. Not quantified.")
            * has_factors,
            tr("* Rests on stand-in values.") * any(found.stand_ins for found in self._on_lines),
            tr("The computed frequencies are those of the trees, which lack some changes to this bow-tie.")
            * bool(trees and offers(self._study, trees.id)),
            self._study.only(StudyInfo).notice,
        )
        return [note for note in notes if note]
