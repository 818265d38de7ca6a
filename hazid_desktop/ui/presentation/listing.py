"""Sets lines of text in a given width, and shrinks them to fit."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import text_colour_on
from hazid_desktop.ui.presentation.slide import CARET, Chip, Line
from hazid_desktop.ui.theme import tones


def sized(pixels: float, bold: bool = False) -> QFont:
    font = QApplication.font()
    font.setPixelSize(max(round(pixels), 6))
    font.setBold(bold)
    return font


def sizes(largest: float, floor: float) -> Iterator[float]:
    while largest > floor:
        yield largest
        largest *= 0.92
    yield floor


class Paragraph:
    def __init__(self, text: str, font: QFont, width: float) -> None:
        self._layout, option = QTextLayout(text.replace("\n", "\u2028"), font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._layout.setTextOption(option)
        self.height = 0.0
        self._layout.beginLayout()
        while text and (line := self._layout.createLine()).isValid():
            line.setLineWidth(max(width, 1))
            pitch = font.pixelSize() * 1.28  # The same for Japanese, whose font asks for much more.
            line.setPosition(QPointF(0, self.height + pitch * 0.77 - line.ascent()))
            self.height += pitch
        self._layout.endLayout()

    def paint(self, painter: QPainter, corner: QPointF, colour: QColor) -> None:
        painter.setPen(colour)
        self._layout.draw(painter, corner)


class _Item:
    def __init__(self, line: Line, width: float, size: float, bold: bool, has_bullet: bool) -> None:
        self.line, self._size, self._width, self._has_bullet = line, size, width, has_bullet
        self._indent, self._padding = size * (1.0 if has_bullet else 0.4), size * 0.16
        room = width - self._indent - size * 0.3
        self._text = Paragraph(line.text, sized(size, bold), room)
        self._note = Paragraph(line.note, sized(size * (0.58 if bold else 0.85)), room)
        self._chip_font = sized(size * 0.74, True)
        self._chips: list[tuple[QRectF, Chip]] = []
        x, y, metrics = 0.0, self._text.height + self._note.height, QFontMetricsF(self._chip_font)
        for chip in line.chips:
            wide = min(metrics.horizontalAdvance(chip.text) + size * 0.6, room)
            if x and x + wide > room:
                x, y = 0, y + size * 1.3
            self._chips.append((QRectF(x, y + size * 0.12, wide, size * 1.1), chip))
            x += wide + size * 0.25
        self.height = y + (size * 1.35 if line.chips else 0) + 2 * self._padding

    def paint(self, painter: QPainter, corner: QPointF, ink: QColor) -> None:
        colours, size = tones(), self._size
        if self.line.is_current:
            painter.fillRect(QRectF(corner.x(), corner.y(), self._width, self.height), colours.selection)
            painter.fillRect(QRectF(corner.x(), corner.y(), size * 0.16, self.height), colours.accent)
        corner = corner + QPointF(self._indent, self._padding)
        if self._has_bullet:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colours.muted)
            painter.drawEllipse(corner + QPointF(-size * 0.45, size * 0.68), size * 0.11, size * 0.11)
        self._text.paint(painter, corner, ink)
        self._note.paint(painter, corner + QPointF(0, self._text.height), colours.muted)
        painter.setFont(self._chip_font)
        for place, chip in self._chips:
            edge = QPen(colours.ink, size * 0.1) if chip.is_current else QPen(QColor(chip.colour or colours.rule), 1)
            painter.setPen(edge)
            painter.setBrush(QColor(chip.colour or colours.paper))
            painter.drawRoundedRect(place.translated(corner), size * 0.15, size * 0.15)
            painter.setPen(QColor(text_colour_on(chip.colour)) if chip.colour else colours.ink)
            text = painter.fontMetrics().elidedText(chip.text, Qt.TextElideMode.ElideLeft, round(place.width()))
            painter.drawText(place.translated(corner), Qt.AlignmentFlag.AlignCenter, text)


class Listing:
    def __init__(
        self, lines: Sequence[Line], width: float, size: float, *, bold: bool = False, bullets: bool = False
    ) -> None:
        self.size = size
        self._items = [_Item(line, width, size, bold, bullets) for line in lines]
        self.height = sum(item.height for item in self._items)

    def in_sight(self, room: float) -> range:
        """Whole items, and always the current one. A line is kept free to count the others."""
        if self.height <= room + 0.5:
            return range(len(self._items))
        heights, room = [item.height for item in self._items], room - self.size * 1.1
        first = next((at for at, item in enumerate(self._items) if item.line.is_current), 0)
        stop = first + 1
        while first > 0 and sum(heights[first - 1 : stop]) <= room:
            first -= 1
        while stop < len(heights) and sum(heights[first : stop + 1]) <= room:
            stop += 1
        return range(first, stop)

    def paint(self, painter: QPainter, area: QRectF, ink: QColor | None = None) -> None:
        shown, top = self.in_sight(area.height()), area.top()
        is_whole = self.height <= area.height() + 0.5
        room = area if is_whole else area.adjusted(0, 0, 0, -self.size * 1.1)
        items = self._items[shown.start : shown.stop]
        excess = sum(item.height for item in items) - room.height()
        if excess > 0.5 and items and CARET in items[0].line.text + items[0].line.note:
            top -= excess  # What is being typed is at the end.
        painter.save()
        painter.setClipRect(room)
        for item in items:
            item.paint(painter, QPointF(area.left(), top), ink or tones().ink)
            top += item.height
        painter.restore()
        if not is_whole:
            above, below = shown.start, len(self._items) - shown.stop
            counts = (tr("▲ {n} more", n=above) if above else "", tr("▼ {n} more", n=below) if below else "")
            painter.setFont(sized(self.size * 0.8, True))
            painter.setPen(tones().accent)
            last = QRectF(area.left() + self.size, room.bottom(), area.width() - self.size, self.size * 1.1)
            painter.drawText(last, Qt.AlignmentFlag.AlignVCenter, "    ".join(filter(None, counts)) or "…")


def fitted(
    lines: Sequence[Line], area: QRectF, largest: float, floor: float, *, bold: bool = False, bullets: bool = False
) -> Listing:
    for size in sizes(largest, floor):
        listing = Listing(lines, area.width(), size, bold=bold, bullets=bullets)
        if listing.height <= area.height():
            break
    return listing
