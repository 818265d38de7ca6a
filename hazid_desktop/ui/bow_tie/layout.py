"""Where each box of a bow-tie stands."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF

from hazid_desktop.study.bow_ties.lines import Line, safeguard_of, unplaced
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, SafeguardUse
from hazid_desktop.ui.theme import styled
from hazid_desktop.ui.widgets.lettering import drawing_font

MARGIN, TITLE_HEIGHT, HEADER_HEIGHT = 12, 30, 24
END_WIDTH, BARRIER_WIDTH, TOP_WIDTH, GAP, FAN = 140, 120, 132, 10, 34
POST_HEIGHT, NUMBER_HEIGHT, CHIP_HEIGHT, TRAY_WIDTH, PADDING = 22, 19, 24, 190, 5

Shown = Hazard | Cause | Consequence | Barrier | SafeguardUse | DegradationFactor


@dataclass(frozen=True)
class Box:
    record: Shown
    area: QRectF
    text: str
    barrier: Barrier | None = None
    """That a degradation factor hangs from."""

    @property
    def key(self) -> tuple[int, int]:
        return self.record.id, self.barrier.id if self.barrier else 0


@dataclass(frozen=True)
class Row:
    line: Line
    y: float
    """Of the line itself."""
    band: QRectF
    barriers: list[Box]


@dataclass(frozen=True)
class Extract:
    """What to draw of a bow-tie, which on paper may not be all."""

    lines: Sequence[tuple[Line, Sequence[Barrier]]]
    tray: Sequence[SafeguardUse] = ()


def whole(study: Study, hazard: Hazard) -> Extract:
    lines: list[Line] = [*study.children(hazard, Cause), *study.children(hazard, Consequence)]
    return Extract([(line, study.children(line, Barrier)) for line in lines], unplaced(study, hazard))


def small_font() -> QFont:
    return styled(drawing_font(), size=0.92)


def text_height(text: str, width: float, font: QFont) -> float:
    flags = Qt.TextFlag.TextWordWrap
    room = QRectF(0, 0, width - 2 * PADDING, 0)
    needed = QFontMetricsF(font).boundingRect(room, flags, text or " ")
    if needed.width() > room.width():
        needed = QFontMetricsF(font).boundingRect(room, Qt.TextFlag.TextWrapAnywhere, text)
    return needed.height() + 2 * PADDING


class BowTieLayout:
    def __init__(self, study: Study, hazard: Hazard, extract: Extract | None = None) -> None:
        self._study, self.hazard = study, hazard
        everything = whole(study, hazard)
        extract = extract or everything
        self._barriers = {line.id: barriers for line, barriers in extract.lines}
        self.boxes: list[Box] = []
        self.rows: list[Row] = []
        sides: list[list[Line]] = [
            [line for line, _ in extract.lines if isinstance(line, kind)] for kind in (Cause, Consequence)
        ]
        placed = [barrier for _, barriers in everything.lines for barrier in barriers]
        self._firsts = {barrier.use_id: barrier.id for barrier in reversed(placed)}
        slots = [max([1, *(len(self._barriers[line.id]) for line in side)]) for side in sides]
        left, right = (count * (BARRIER_WIDTH + GAP) + GAP for count in slots)
        self.fan_left = MARGIN + END_WIDTH + left
        self.fan_right = self.fan_left + TOP_WIDTH + 2 * FAN
        self.ends_left = self.fan_right + right
        self.width = self.ends_left + END_WIDTH + MARGIN
        self.top = TITLE_HEIGHT + HEADER_HEIGHT + 14
        heights = [sum(self._height(line) for line in side) for side in sides]
        knot = max(text_height(hazard.text, TOP_WIDTH, styled(drawing_font(), bold=True)) + 16, 76) + NUMBER_HEIGHT
        self.bottom = self.top + max(*heights, knot + 20)
        middle = (self.top + self.bottom) / 2
        for side, height in zip(sides, heights, strict=True):
            y = middle - height / 2
            for line in side:
                y += self._add_row(line, y)
        lines = [row.y for row in self.rows] or [middle]
        centre = min(max((min(lines) + max(lines)) / 2, self.top + knot / 2), self.bottom - knot / 2)
        self.knot = Box(hazard, QRectF(self.fan_left + FAN, centre - knot / 2, TOP_WIDTH, knot), hazard.text)
        self.boxes.append(self.knot)
        self.tray = self._add_tray(extract.tray)
        self.size = QSizeF(self.width, self.tray.bottom() + MARGIN)

    def box_at(self, point: QPointF) -> Box | None:
        return next((box for box in self.boxes if box.area.contains(point)), None)

    def slot_at(self, point: QPointF, moving_id: int) -> tuple[Row, int, float] | None:
        """The line there, the place on it among the barriers that are not moving, and the x of that place."""
        row = next((row for row in self.rows if row.band.contains(point)), None)
        if row is None:
            return None
        others = [box.area for box in row.barriers if box.record.id != moving_id]
        index = sum(area.center().x() < point.x() for area in others)
        if index < len(others):
            return row, index, others[index].left() - GAP / 2
        return row, index, others[-1].right() + GAP / 2 if others else self._start(row.line) - GAP / 2

    def _start(self, line: Line) -> float:
        return MARGIN + END_WIDTH + GAP if isinstance(line, Cause) else self.fan_right + GAP

    def _end_height(self, line: Line) -> float:
        chip = CHIP_HEIGHT if isinstance(line, Consequence) else 0
        return max(text_height(line.text, END_WIDTH, drawing_font()), 36) + NUMBER_HEIGHT + chip

    def _label_height(self, line: Line) -> float:
        """One for the whole line, so that its numbers stand in a row."""
        texts = [safeguard_of(self._study, barrier).text for barrier in self._barriers[line.id]]
        return max([0, *(text_height(text, BARRIER_WIDTH, small_font()) for text in texts)]) + NUMBER_HEIGHT

    def _factors(self, barrier: Barrier) -> list[tuple[DegradationFactor, float]]:
        if self._firsts[barrier.use_id] != barrier.id:  # Or a barrier on every line would repeat them all.
            return []
        factors = self._study.children(safeguard_of(self._study, barrier), DegradationFactor)
        return [(factor, sum(factor_heights(factor))) for factor in factors]

    def _height(self, line: Line) -> float:
        hanging = [sum(h + 8 for _, h in self._factors(barrier)) for barrier in self._barriers[line.id]]
        return max(self._end_height(line), POST_HEIGHT + self._label_height(line) + max([0, *hanging])) + 14

    def _add_row(self, line: Line, top: float) -> float:
        is_cause, height, label = isinstance(line, Cause), self._height(line), self._label_height(line)
        end = QRectF(MARGIN if is_cause else self.ends_left, top, END_WIDTH, self._end_height(line))
        self.boxes.append(Box(line, end, line.text))
        barriers = []
        for index, barrier in enumerate(self._barriers[line.id]):
            area = QRectF(self._start(line) + index * (BARRIER_WIDTH + GAP), top, BARRIER_WIDTH, POST_HEIGHT + label)
            barriers.append(Box(barrier, area, safeguard_of(self._study, barrier).text))
            for factor, tall in self._factors(barrier):
                area = QRectF(area.left(), area.bottom() + 8, BARRIER_WIDTH, tall)
                self.boxes.append(Box(factor, area, factor.text, barrier))
        self.boxes += barriers
        left, right = (0, self.fan_left + FAN) if is_cause else (self.fan_right - FAN, self.width)
        self.rows.append(Row(line, top + POST_HEIGHT / 2, QRectF(left, top - 7, right - left, height), barriers))
        return height

    def _add_tray(self, uses: Sequence[SafeguardUse]) -> QRectF:
        """Empty, it has no height."""
        top = self.bottom + 4
        across, y = int((self.width - 2 * MARGIN - GAP) // (TRAY_WIDTH + GAP)), top + 28
        for first in range(0, len(uses), across):
            texts = [(use, safeguard_of(self._study, use).text) for use in uses[first : first + across]]
            height = max(text_height(text, TRAY_WIDTH, small_font()) for _, text in texts)
            for index, (use, text) in enumerate(texts):
                area = QRectF(MARGIN + GAP + index * (TRAY_WIDTH + GAP), y, TRAY_WIDTH, height)
                self.boxes.append(Box(use, area, text))
            y += height + GAP
        return QRectF(MARGIN, top, self.width - 2 * MARGIN, y - top if uses else 0)


def factor_heights(factor: DegradationFactor) -> tuple[float, float]:
    """Of its own words, and of its control's."""
    control = text_height(factor.control, BARRIER_WIDTH, small_font()) if factor.control else 0
    return text_height(factor.text, BARRIER_WIDTH, small_font()), control
