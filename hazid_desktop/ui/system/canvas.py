"""The system model on screen, with a cursor that moves over it by key and mouse."""

from PySide6.QtCore import QEvent, QLineF, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from hazid_desktop.study.language import tr
from hazid_desktop.study.system.model import full_name
from hazid_desktop.study.system.records import Actor, Element, Phase
from hazid_desktop.ui.system.drawing import SystemDrawing, paint_arrow
from hazid_desktop.ui.system.layout import layout_of
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.diagram_view import DiagramView
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.workspace import Workspace

_KEY = Qt.Key
_DIRECTIONS: dict[int, tuple[int, int]] = {
    _KEY.Key_Left: (-1, 0),
    _KEY.Key_Right: (1, 0),
    _KEY.Key_Up: (0, -1),
    _KEY.Key_Down: (0, 1),
}
_HANDLE = 7


class SystemCanvas(DiagramView):
    moved = Signal()
    activated = Signal()
    dropped = Signal(QPointF, bool)
    """With where in the drawing, and whether to draw a flow to there instead of moving."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.study = workspace, workspace.study
        self.phase_id: int | None = None
        """What takes no part in this phase is dimmed."""
        self._key, self._index = 0, 0
        self._press: QPointF | None = None
        self._drag: QPointF | None = None
        self._is_panning = self._is_joining = False
        self.setAccessibleName(tr("System diagram"))

    @property
    def element(self) -> Element | None:
        place = layout_of(self.study).places.get(self._key)
        return place[0] if place else None

    @property
    def actor(self) -> Actor | None:
        return element if isinstance(element := self.element, Actor) else None

    @property
    def phase(self) -> Phase | None:
        return self.study.find(Phase, self.phase_id)

    def refresh(self) -> None:
        keys = list(layout_of(self.study).places)
        if keys and self._key not in keys:
            self._key = keys[min(max(self._index - 1, 0), len(keys) - 1)]
        self._index = keys.index(self._key) if keys else 0
        self.set_drawing(SystemDrawing(self.study, self.phase))
        if self._follows_width:
            self.fit_width()

    def go_to(self, element: Element) -> None:
        self._key = element.id
        self.show_cursor()

    def show_cursor(self) -> QRect:
        self.refresh()
        self.moved.emit()
        if (area := self._area()) is None:
            return QRect()
        self.bring_into_view(area.adjusted(-26, -52, 26, 20))
        return self.bring_into_view(area)

    def navigate(self, event: QKeyEvent) -> None:
        places, here, key = layout_of(self.study).places, self._area(), event.key()
        if here is None:
            return
        keys = list(places)
        if key in (_KEY.Key_Tab, _KEY.Key_Backtab):
            self._key = keys[(keys.index(self._key) + (1 if key == _KEY.Key_Tab else -1)) % len(keys)]
        elif key in (_KEY.Key_Home, _KEY.Key_End):
            self._key = keys[0 if key == _KEY.Key_Home else -1]
        elif key in _DIRECTIONS:
            costs = [(_cost(here, area, *_DIRECTIONS[key]), other) for other, (_, area) in places.items()]
            self._key = min(((c, other) for c, other in costs if c is not None), default=(0, self._key))[1]
        elif key == _KEY.Key_Escape:
            self._press = self._drag = None
        self.show_cursor()

    def paint_over(self, painter: QPainter) -> None:
        layout, area, colours = layout_of(self.study), self._area(), tones()
        if area is None:
            return
        colour = colours.accent if self.hasFocus() else colours.rule
        if self._key in layout.arrows:
            paint_arrow(painter, layout.arrows[self._key], colours.accent, 2.2)
        painter.setPen(QPen(colour, 2.5 if self._key not in layout.arrows else 1.2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(area.adjusted(-2, -1, 2, 1), 4, 4)
        if handle := self.handle():
            painter.setBrush(colour)
            painter.drawEllipse(handle, _HANDLE - 1, _HANDLE - 1)
            painter.setPen(QPen(colours.paper, 1.6))
            painter.drawPolyline([handle + QPointF(x, y) for x, y in ((-1.5, -3.5), (2, 0), (-1.5, 3.5))])
        if self._drag is not None:
            painter.setPen(QPen(colours.accent, 2, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if self._is_joining:
                painter.drawLine(QLineF(handle or area.center(), self._drag))
            else:
                painter.drawRect(area.translated(self._drag - area.center()))
            if isinstance(target := layout.element_at(self._drag), Actor):
                painter.drawRoundedRect(layout.places[target.id][1], 4, 4)

    def handle(self) -> QPointF | None:
        """Where a new flow is dragged from."""
        area = self._area()
        return QPointF(area.right() + 2, area.center().y()) if area and self.actor else None

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            point = self.to_drawing(QPointF(event.pos()))
            shown = layout_of(self.study).element_at(point)
            text = f"{full_name(self.study, shown)}\n{shown.description}".strip() if shown else ""
            text = tr("Drag to draw a flow.") if self._is_on_handle(point) else text
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.workspace.finish_typing():
            return
        point = self.to_drawing(event.position())
        is_on_handle = self._is_on_handle(point)
        element = self.element if is_on_handle else layout_of(self.study).element_at(point)
        self.setFocus()
        self._press = event.position() if event.button() == Qt.MouseButton.LeftButton else None
        self._is_panning = not isinstance(element, Actor)
        self._is_joining = is_on_handle or bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if element:
            self._key = element.id
            self.refresh()
            self.moved.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press is None:
            return
        distance = (event.position() - self._press).manhattanLength()
        if self._is_panning:
            self.pan(self._press - event.position())
            self._press = event.position()
        elif self._drag is not None or distance > QApplication.startDragDistance():
            room, x, y = self.viewport().rect(), event.position().x(), event.position().y()
            self.pan(QPointF(min(x, 0) + max(x - room.width(), 0), min(y, 0) + max(y - room.height(), 0)))
            self._drag = self.to_drawing(event.position())
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag, self._press = self._drag, None, None
        self.viewport().update()
        if drag is not None:
            self.dropped.emit(drag, self._is_joining)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (element := layout_of(self.study).element_at(self.to_drawing(event.position()))) and element == self.element:
            self.activated.emit()

    def _area(self) -> QRectF | None:
        place = layout_of(self.study).places.get(self._key)
        return place[1] if place else None

    def _is_on_handle(self, point: QPointF) -> bool:
        handle = self.handle()
        return handle is not None and QLineF(handle, point).length() <= _HANDLE + 2


def _cost(here: QRectF, there: QRectF, across: int, down: int) -> float | None:
    """How far `there` lies in a direction, with what is off to the side counting for more. None if it is behind."""
    if across:
        ahead = there.left() - here.right() if across > 0 else here.left() - there.right()
        aside = 3 * abs(there.center().y() - here.center().y())
    else:
        ahead = there.top() - here.bottom() if down > 0 else here.top() - there.bottom()
        aside = 8 * abs(there.left() - here.left())
    return ahead + aside if ahead >= -0.5 else None
