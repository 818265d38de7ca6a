"""Sets drawings on landscape pages, as many to a page as stay legible."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from hazid_desktop.exchange.report.blocks import LANDSCAPE, Figure
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.theme import LIGHT, styled
from hazid_desktop.ui.widgets.diagram_view import Drawing
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font, no_smaller_than

_LEAST_TEXT = 6.4 * 96 / 72
"""In pixels on the page."""
_LARGEST_SCALE = 0.86
"""At which a drawing's type is the size of a table's."""
_GAP, _NARROWEST_NOTES = 14, 640


@dataclass(frozen=True)
class Printed:
    """Stands where the window has a workspace."""

    study: Study

    def number(self, value: object) -> str:
        assert isinstance(value, float | int)
        return format_number(value, self.study.only(StudyInfo).digits)


class Sheets:
    def __init__(self, caption: str, smallest_text: int, notes: Sequence[str] = ()) -> None:
        """`smallest_text` is the drawings' own, in pixels, and says how far they may shrink. Each page has `notes`."""
        self._caption = caption
        self._page = QSizeF(*LANDSCAPE) * smallest_text / _LEAST_TEXT
        self._notes = "\n".join(excerpt(note, 400) for note in notes)
        self._font = styled(drawing_font(), size=0.85)
        self.room = self._page - QSizeF(0, self._notes_size(self._page.width()).height())

    def holds(self, size: QSizeF) -> bool:
        return size.width() <= self.room.width() and size.height() <= self.room.height()

    def figures(self, parts: Sequence[Drawing]) -> list[Figure]:
        """In order, in rows. The captions say which parts each page has, so that a connector can be followed."""
        pages: list[list[tuple[QRectF, Drawing]]] = []
        for part in parts:
            taken = [area for area, _ in pages[-1]] if pages else []
            corners = (
                [taken[-1].topRight() + QPointF(_GAP, 0), QPointF(0, max(a.bottom() for a in taken) + _GAP)]
                if taken
                else []
            )
            areas = (QRectF(corner, part.size) for corner in corners)
            if area := next((area for area in areas if self.holds(QSizeF(area.right(), area.bottom()))), None):
                pages[-1].append((area, part))
            else:
                pages.append([(QRectF(QPointF(), part.size), part)])
        figures, done = [], 0
        for page in pages:
            figures.append(self._figure(self._captioned(done + 1, done + len(page), len(parts)), page))
            done += len(page)
        return figures

    def _captioned(self, first: int, last: int, count: int) -> str:
        if last - first + 1 == count:
            return self._caption
        if first == last:
            return tr("{caption} (part {n} of {count})", caption=self._caption, n=first, count=count)
        return tr(
            "{caption} (parts {first} to {last} of {count})", caption=self._caption, first=first, last=last, count=count
        )

    def _notes_size(self, width: float) -> QSizeF:
        if not self._notes:
            return QSizeF(0, 0)
        room = QRectF(0, 0, width - 2 * _GAP, 0)
        needed = QFontMetricsF(self._font).boundingRect(room, Qt.TextFlag.TextWordWrap, self._notes)
        return QSizeF(min(needed.width() + 2 * _GAP + 2, width), needed.height() + 8)

    def _figure(self, caption: str, page: Sequence[tuple[QRectF, Drawing]]) -> Figure:
        right, bottom = max(area.right() for area, _ in page), max(area.bottom() for area, _ in page)
        notes = self._notes_size(max(right, _NARROWEST_NOTES))
        if bottom + notes.height() > LANDSCAPE[1]:
            notes = self._notes_size(self._page.width())
        width, height = max(notes.width(), right), bottom + notes.height()
        scale = min(_LARGEST_SCALE, LANDSCAPE[0] / width, LANDSCAPE[1] / height)
        # What cannot be split, such as one enormous box, is shrunk whole: larger type would only be cut short.
        least = math.ceil(_LEAST_TEXT / max(scale, LANDSCAPE[0] / self._page.width()) - 1e-6)

        def paint(painter: QPainter) -> None:
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale, scale)
            painter.fillRect(QRectF(0, 0, width, height), LIGHT.paper)
            with no_smaller_than(least):
                for area, part in page:
                    painter.save()
                    painter.translate(area.topLeft())
                    part.paint(painter, QRectF(QPointF(), area.size()), LIGHT)
                    painter.restore()
                under = QRectF(_GAP, bottom, width - 2 * _GAP, notes.height())
                Lettering(painter).block(under, self._notes, self._font, LIGHT.muted, Qt.AlignmentFlag.AlignLeft)
            painter.restore()

        return Figure(caption, width * scale, height * scale, paint)


def part_title(number: int, sources: Sequence[int]) -> str:
    if not sources:
        return tr("Part {n}", n=number)
    return tr("Part {n}, from part {sources}", n=number, sources=", ".join(map(str, sources)))
