"""Lays a slide out on a screen of any size. Lengths are in units of about a fortieth of its height."""

import re

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import RiskMatrix, text_colour_on
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.ui.presentation.listing import Listing, fitted, sized, sizes
from hazid_desktop.ui.presentation.slide import Line, Slide
from hazid_desktop.ui.theme import tones

_FLOOR = 0.9
_SENTENCE_END = re.compile(r"(?<=\?)\s+|(?<=[？。])|\n")
_LEFT, _CENTRE = Qt.AlignmentFlag.AlignVCenter, Qt.AlignmentFlag.AlignCenter


class SlidePainter:
    def __init__(self, painter: QPainter, screen: QRectF, slide: Slide, matrix: RiskMatrix) -> None:
        self._painter, self._screen, self._slide, self._matrix = painter, screen, slide, matrix
        self._unit = min(screen.height() / 40, screen.width() / 58)

    def paint(self, drawing_title: str | None) -> QRectF:
        """Returns the room left for the drawing, if there is one."""
        unit, slide = self._unit, self._slide
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._painter.fillRect(self._screen, tones().paper)
        body = self._screen.adjusted(unit, self._header() + unit * 0.6, -unit, -unit * 0.6)
        if slide.notice:
            foot = QRectF(body.left(), body.bottom() - unit * 0.8, body.width(), unit * 1.2)
            self._line(foot, slide.notice, 0.7, tones().caution)
            body.setBottom(foot.top() - unit * 0.2)
        if slide.hazard:
            room = QRectF(body.left(), body.top(), body.width(), body.height() * 0.26)
            hazard = fitted([slide.hazard], room, 2 * unit, 1.2 * unit, bold=True)
            hazard.paint(self._painter, room)
            body.setTop(body.top() + min(hazard.height, room.height()) + unit * 0.5)
        share = (0.4 if slide.hazard else 0.58) if drawing_title else 0.27 if slide.hazard else 0
        side = body.adjusted(body.width() * (1 - share), 0, 0, 0)
        body.setRight(side.left() - (unit if share else 0))
        drawing = QRectF(side)
        if slide.hazard:
            self._lists(body)
            if drawing_title:
                drawing.setHeight(side.height() * 0.56)
                side.setTop(drawing.bottom() + unit * 0.3)
            self._risk(side)
        else:
            self._prompts(body)
        return self._titled(drawing, drawing_title) if drawing_title else QRectF()

    def _line(self, area: QRectF, text: str, size: float, ink: QColor, align: Qt.AlignmentFlag = _LEFT) -> None:
        self._painter.setFont(sized(size * self._unit, True))
        self._painter.setPen(ink)
        metrics = self._painter.fontMetrics()
        text = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, round(area.width()))
        self._painter.drawText(area, align | Qt.TextFlag.TextDontClip, text)

    def _titled(self, area: QRectF, title: str) -> QRectF:
        unit = self._unit
        self._line(QRectF(area.left(), area.top(), area.width(), unit * 1.4), title, 0.92, tones().accent)
        self._painter.fillRect(QRectF(area.left(), area.top() + unit * 1.45, area.width(), unit * 0.07), tones().rule)
        return area.adjusted(0, unit * 1.75, 0, 0)

    def _header(self) -> float:
        unit, slide, painter = self._unit, self._slide, self._painter
        width = self._screen.width() - 2 * unit
        rows = (
            (slide.node, width - 12 * unit, 1.2, True, tones().ink),
            (slide.guideword, width, 1.3 if slide.hazard else 2.2, True, tones().accent),
            (Line(" ".join(slide.prompt.split()) if slide.hazard else ""), width, 1.0, False, tones().ink),
        )
        top, placed = unit * 0.4, []
        for line, wide, size, bold, ink in rows:
            if line.text:
                room = QRectF(unit, top, wide, unit * 3.9)
                listing = fitted([line], room, size * unit, unit * 0.8, bold=bold)
                placed.append((listing, room, ink))
                top += min(listing.height, room.height())
        if not placed:
            return 0
        painter.fillRect(QRectF(0, 0, self._screen.width(), top + unit * 0.4), tones().header)
        for listing, room, ink in placed:
            listing.paint(painter, room, ink)
        corner = QRectF(width - 11 * unit, unit * 0.4, 12 * unit, unit * 1.9)
        self._line(corner, slide.progress, 1.0, tones().muted, Qt.AlignmentFlag.AlignRight | _LEFT)
        return top + unit * 0.4

    def _prompts(self, area: QRectF) -> None:
        slide, unit = self._slide, self._unit
        lines = [Line(text.strip()) for text in _SENTENCE_END.split(slide.prompt) if text.strip()]
        if slide.verdict:
            lines = [Line(slide.verdict, True)]
        elif not lines and not slide.node.text:
            lines = [Line(tr("The workshop shows here as the scribe moves through the worksheet."))]
        listing = fitted(lines, area, 2.8 * unit, _FLOOR * unit, bullets=len(lines) > 1)
        listing.paint(self._painter, area.adjusted(0, max(area.height() - listing.height, 0) * 0.35, 0, 0))

    def _lists(self, area: QRectF) -> None:
        """Causes over safeguards and consequences over actions, all in one size."""
        unit, titles = self._unit, list(self._slide.lists)
        width, room = (area.width() - unit) / 2, area.height() - 4 * unit
        for size in sizes(1.55 * unit, _FLOOR * unit):
            listings = [Listing(lines, width, size, bullets=True) for lines in self._slide.lists.values()]
            heights = [listing.height for listing in listings] + [0.0] * 4
            if max(heights[0] + heights[2], heights[1] + heights[3]) <= room:
                break
        upper, lower = max(heights[:2]), max(heights[2:4])
        for at, (title, listing) in enumerate(zip(titles[:4], listings, strict=False)):
            if upper + lower > room:  # The two columns no longer line up, but each uses all its height.
                above, below = heights[at % 2], heights[at % 2 + 2]
            else:
                above, below = upper, lower
            split = (
                above + (room - above - below) / 2 if above + below <= room else min(above, max(room - below, room / 2))
            )
            top, height = (0, split) if at < 2 else (split + 2.25 * unit, room - split)
            place = QRectF(area.left() + at % 2 * (width + unit), area.top() + top, width, height + 1.75 * unit)
            listing.paint(self._painter, self._titled(place, title))

    def _risk(self, area: QRectF) -> None:
        unit, area = self._unit, self._titled(area, self._slide.risk_title)
        grid, rest = QRectF(area), QRectF(area)
        if area.width() > area.height() * 1.3:
            grid.setWidth(area.width() * 0.44)
            rest.setLeft(grid.right() + unit * 0.3)
        else:
            grid.setHeight(min(area.height() * 0.48, area.width() * 0.8))
            rest.setTop(grid.bottom() + unit * 0.3)
        self._grid(grid)
        fitted(self._slide.meanings, rest, 1.15 * unit, 0.72 * unit).paint(self._painter, rest)

    def _grid(self, area: QRectF) -> None:
        """Likelihood rises to the right and severity upwards, as on the matrix page."""
        painter, matrix, unit, lit = self._painter, self._matrix, self._unit, self._slide.risk
        cells = area.adjusted(unit * 2.2, unit * 0.2, -unit * 0.2, -unit * 2.1)
        width, height = cells.width() / len(matrix.likelihoods), cells.height() / len(matrix.severities)
        size, ring = min(0.85, height * 0.7 / unit, width * 0.6 / unit), None
        for across, likelihood in enumerate(matrix.likelihoods):
            left = cells.left() + across * width
            self._line(QRectF(left, cells.bottom(), width, unit * 1.2), likelihood.code, size, tones().ink, _CENTRE)
            for up, severity in enumerate(matrix.severities, 1):
                risk = matrix.cells[likelihood.id, severity.id]
                place = QRectF(left, cells.bottom() - up * height, width, height)
                colour = risk.rank.colour if risk.rank else tones().line.name()
                painter.setOpacity(0.5 if lit and risk != lit else 1)
                painter.fillRect(place.adjusted(1, 1, -1, -1), QColor(colour))
                painter.setOpacity(1)
                if risk == lit:
                    ring = place
                    self._line(place, "●", size, QColor(text_colour_on(colour)), _CENTRE)
                if not across:
                    code = QRectF(area.left() + unit * 0.8, place.top(), unit * 1.4, height)
                    self._line(code, severity.code, size, tones().ink, _CENTRE)
        if ring:
            painter.setPen(QPen(tones().ink, unit * 0.18))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(ring)
        foot = QRectF(cells.left(), area.bottom() - unit, cells.width(), unit)
        self._line(foot, Axis.LIKELIHOOD.label, 0.7, tones().muted, _CENTRE)
        painter.save()
        painter.translate(area.left(), cells.bottom())
        painter.rotate(-90)
        self._line(QRectF(0, 0, cells.height(), unit * 0.8), Axis.SEVERITY.label, 0.7, tones().muted, _CENTRE)
        painter.restore()
