"""A canvas that scrolls and zooms a drawing, and paints only the part in sight."""

from collections.abc import Iterator
from typing import Protocol

from PySide6.QtCore import QPointF, QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.study import Study
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.theme import LIGHT, Tones, text_scale, tones
from hazid_desktop.ui.widgets.pictures import Picture

_LEAST_ZOOM, _MOST_ZOOM, _ZOOM_STEP = 0.02, 4.0, 1.2


class Subject(Protocol):
    """What a drawing needs of a workspace. A report has none."""

    @property
    def study(self) -> Study: ...

    def number(self, value: object) -> str: ...


class Drawing(Protocol):
    @property
    def size(self) -> QSizeF: ...

    @property
    def pinned(self) -> QSizeF:
        """The width at the right and the height at the top that stay in sight while the rest scrolls."""

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None: ...


def picture_of(drawing: Drawing, title: str) -> Picture:
    def paint(painter: QPainter) -> None:
        whole = QRectF(QPointF(), drawing.size)
        painter.fillRect(whole, LIGHT.paper)
        drawing.paint(painter, whole, LIGHT)

    return Picture(title, drawing.size, paint)


class DiagramView(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing | None = None
        self.zoom = 1.0
        self._follows_width = False
        self.setFrameShape(QFrame.Shape.NoFrame)

    @property
    def scale(self) -> float:
        return self.zoom * text_scale()

    def set_drawing(self, drawing: Drawing | None) -> None:
        self.drawing = drawing
        size, room = drawing.size * self.scale if drawing else QSizeF(0, 0), self.viewport().size()
        for bar, whole, seen in (
            (self.horizontalScrollBar(), size.width(), room.width()),
            (self.verticalScrollBar(), size.height(), room.height()),
        ):
            bar.setRange(0, max(int(whole) - seen, 0))
            bar.setPageStep(seen)
            bar.setSingleStep(24)
        self.viewport().update()

    def restyle(self) -> None:
        self.set_drawing(self.drawing)

    def zoom_commands(self) -> list[Command]:
        return [
            Command(tr("Zoom &in"), lambda: self.set_zoom(self.zoom * _ZOOM_STEP), "Ctrl+]", "＋"),
            Command(tr("Zoom &out"), lambda: self.set_zoom(self.zoom / _ZOOM_STEP), "Ctrl+[", "－"),
            Command(tr("Fit to &window"), self.fit, "Ctrl+9", tr_as("to the window", "Fit")),
            Command(tr("Actual si&ze"), lambda: self.set_zoom(1.0), "Ctrl+8"),
        ]

    def set_zoom(self, zoom: float, around: QPointF | None = None) -> None:
        self._follows_width, around = False, around or QPointF()
        fixed = (self._scrolled() + around) / self.scale
        self.zoom = min(max(zoom, _LEAST_ZOOM), _MOST_ZOOM)
        self.set_drawing(self.drawing)
        self.pan(fixed * self.scale - around - self._scrolled())

    def pan(self, by: QPointF) -> None:
        corner = (self._scrolled() + by).toPoint()
        self.horizontalScrollBar().setValue(corner.x())
        self.verticalScrollBar().setValue(corner.y())

    def centre_on(self, point: QPointF) -> None:
        self.pan(point * self.scale - QRectF(self.viewport().rect()).center() - self._scrolled())

    def show_all_of(self, area: QRectF) -> None:
        """Zooms out where it must, as far as text stays legible."""
        room = self.viewport().size()
        fitting = min(room.width() / area.width(), room.height() / area.height()) / text_scale()
        if fitting < self.zoom:
            self.set_zoom(max(fitting, min(self.zoom, 0.45)))
        self.bring_into_view(area)

    def fit(self) -> None:
        if self.drawing:
            size, room = self.drawing.size, self.maximumViewportSize()
            self.set_zoom(min(room.width() / size.width(), room.height() / size.height(), 1.5) / text_scale())

    def fit_width(self) -> None:
        """Until the user zooms: all the drawing's width in sight, as far as it stays legible."""
        if self.drawing:
            room = self.width() - self.verticalScrollBar().sizeHint().width()
            self.set_zoom(min(max(room / self.drawing.size.width() / text_scale(), 0.8), 1.0))
        self._follows_width = True

    def to_drawing(self, point: QPointF) -> QPointF:
        shift = next((shift for part, shift in self._parts() if part.contains(point)), self._scrolled())
        return (point + shift) / self.scale

    def bring_into_view(self, area: QRectF) -> QRect:
        """Scrolls as little as it must, and returns where `area` then is in the viewport."""
        wanted = QRectF(area.topLeft() * self.scale, area.size() * self.scale)
        pinned, across, down = self._pinned(), self.horizontalScrollBar(), self.verticalScrollBar()
        whole = self.drawing.size * self.scale if self.drawing else QSizeF()
        at_right, at_top = wanted.center().x() > whole.width() - pinned.width(), wanted.center().y() < pinned.height()
        if not at_right:
            least = round(wanted.right() + pinned.width()) - self.viewport().width()
            across.setValue(min(max(across.value(), least), round(wanted.left())))
        if not at_top:
            least = round(wanted.bottom()) - self.viewport().height()
            down.setValue(min(max(down.value(), least), round(wanted.top() - pinned.height())))
        return wanted.translated(
            -(across.maximum() if at_right else across.value()), 0 if at_top else -down.value()
        ).toRect()

    def paint_over(self, painter: QPainter) -> None:
        """For the selection and the like, which are no part of the picture."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), tones().paper)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for part, shift in self._parts():
                if self.drawing and not part.isEmpty():
                    painter.save()
                    painter.setClipRect(part)
                    painter.translate(-shift)
                    painter.scale(self.scale, self.scale)
                    area = QRectF((part.topLeft() + shift) / self.scale, part.size() / self.scale)
                    self.drawing.paint(painter, area, tones())
                    self.paint_over(painter)
                    painter.restore()
            if self._pinned().width() and self.horizontalScrollBar().value() < self.horizontalScrollBar().maximum():
                edge = self.viewport().width() - self._pinned().width()
                painter.fillRect(QRectF(edge - 1, 0, 1, self.viewport().height()), tones().rule)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.set_drawing(self.drawing)
        if self._follows_width:
            self.fit_width()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_zoom(self.zoom * _ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        else:
            super().wheelEvent(event)

    def _scrolled(self) -> QPointF:
        return QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())

    def _pinned(self) -> QSizeF:
        """In the viewport. Nothing is pinned that would take over half of it."""
        wanted, room = self.drawing.pinned * self.scale if self.drawing else QSizeF(0, 0), self.viewport().size()
        keeps_right = self.horizontalScrollBar().maximum() and wanted.width() < room.width() / 2
        return QSizeF(
            round(wanted.width()) if keeps_right else 0,
            round(wanted.height()) if wanted.height() < room.height() / 2 else 0,
        )

    def _parts(self) -> Iterator[tuple[QRectF, QPointF]]:
        """The viewport's four quarters, each with how far it is scrolled."""
        pinned, scrolled, room = self._pinned(), self._scrolled(), self.viewport().size()
        split = room.width() - pinned.width()
        for left, width, x in (
            (0.0, split, scrolled.x()),
            (split, pinned.width(), self.horizontalScrollBar().maximum()),
        ):
            yield QRectF(left, 0, width, pinned.height()), QPointF(x, 0)
            yield QRectF(left, pinned.height(), width, room.height() - pinned.height()), QPointF(x, scrolled.y())
