"""The bow-tie on screen, with a cursor that moves over it and barriers that can be dragged."""

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from hazid_desktop.engines.bow_ties.readings import Reading
from hazid_desktop.engines.bow_ties.results import question, solve
from hazid_desktop.study.bow_ties.lines import Line, line_of, safeguard_of
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard, SafeguardUse
from hazid_desktop.ui.bow_tie.drawing import BowTieDrawing
from hazid_desktop.ui.bow_tie.layout import BowTieLayout, Box, Shown
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.theme import text_scale, tones
from hazid_desktop.ui.widgets.diagram_view import DiagramView
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.workspace import Workspace

_WAYS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class BowTieCanvas(DiagramView):
    moved = Signal()
    activated = Signal()
    dropped = Signal(object, int, bool)
    """With the line that the cursor's safeguard goes to (None: off its line), its place there, and whether to copy."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.study = workspace, workspace.study
        self.hazard_id = 0
        self.bow_tie: BowTieDrawing | None = None
        self.box: Box | None = None
        """At the cursor."""
        self.solved: Answer[dict[int, Reading]] = Answer(self.study, workspace.solver, self)
        self._pressed: QPointF | None = None
        self._grip: QPointF | None = None
        self._dragged_to: QPointF | None = None
        self.setAccessibleName(tr("Bow-tie"))

    @property
    def hazard(self) -> Hazard | None:
        return self.study.find(Hazard, self.hazard_id)

    @property
    def places(self) -> BowTieLayout:
        assert self.bow_tie is not None
        return self.bow_tie.layout

    @property
    def record(self) -> Shown | None:
        return self.study.find(type(self.box.record), self.box.record.id) if self.box else None

    @property
    def barrier(self) -> Barrier | None:
        """At the cursor, or above the degradation factor there."""
        record = self.box and (self.box.barrier or self.box.record)
        return self.study.find(Barrier, record.id) if record else None

    @property
    def use(self) -> SafeguardUse | None:
        if barrier := self.barrier:
            return self.study.get(SafeguardUse, barrier.use_id)
        return record if isinstance(record := self.record, SafeguardUse) else None

    @property
    def safeguard(self) -> Safeguard | None:
        return safeguard_of(self.study, use) if (use := self.use) else None

    @property
    def line(self) -> Line | None:
        if barrier := self.barrier:
            return line_of(self.study, barrier)
        return record if isinstance(record := self.record, Cause | Consequence) else None

    def refresh(self) -> None:
        former, hazard = self.box, self.hazard
        self.bow_tie = BowTieDrawing(self.workspace, hazard, *self._solved()) if hazard else None
        self.box = None
        if self.bow_tie:
            boxes = self.places.boxes
            same = next((box for box in boxes if former and box.key == former.key), None)
            near = former and min(boxes, key=lambda box: (box.area.center() - former.area.center()).manhattanLength())
            self.box = same or near or self.places.knot
        self.set_drawing(self.bow_tie)

    def fit_width(self) -> None:
        """Further out than a tree, because a bow-tie is read as a whole."""
        super().fit_width()
        if self.drawing:
            room = self.width() - self.verticalScrollBar().sizeHint().width()
            self.zoom = min(max(room / self.drawing.size.width() / text_scale(), 0.66), 1.15)
            self.set_drawing(self.drawing)

    def keep_fitted(self) -> None:
        """As the bow-tie grows, unless the user has zoomed."""
        if self._follows_width:
            self.fit_width()

    def go(self, box: Box | None) -> QRect:
        """Returns where the cursor then is."""
        self.box = box or self.box
        self.viewport().update()
        self.moved.emit()
        return self.bring_into_view(self.box.area.adjusted(-4, -4, 4, 4)) if self.box else QRect()

    def go_to(self, record_id: int, barrier_id: int = 0) -> None:
        boxes = [box for box in self.places.boxes if box.record.id == record_id] if self.bow_tie else []
        self.go(min(boxes, key=lambda box: box.key[1] != barrier_id, default=None))

    def navigate(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        key = {Qt.Key.Key_Tab: Qt.Key.Key_Right, Qt.Key.Key_Backtab: Qt.Key.Key_Left}.get(key, key)
        if self.box and key in _WAYS:
            self.go(self._neighbour(self.box, *_WAYS[key]))
        elif self.box and key == Qt.Key.Key_Home:
            self.go(self.places.knot)
        elif self.box and key == Qt.Key.Key_End:
            self.go(next((box for box in self.places.boxes if isinstance(box.record, SafeguardUse)), None))

    def paint_over(self, painter: QPainter) -> None:
        if self.box is None:
            return
        colours, use = tones(), self.use
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for box in self.places.boxes:
            is_twin = use and isinstance(box.record, Barrier) and box.record.use_id == use.id
            if box is self.box or is_twin:
                style = Qt.PenStyle.SolidLine if box is self.box else Qt.PenStyle.DotLine
                painter.setPen(QPen(colours.accent if self.hasFocus() else colours.rule, 2, style))
                painter.drawRoundedRect(box.area.adjusted(-3, -3, 3, 3), 5, 5)
        if self._dragged_to is not None:
            ghost = QRectF(self.box.area)
            ghost.moveCenter(self._dragged_to)
            painter.setPen(QPen(colours.accent, 1, Qt.PenStyle.DashLine))
            painter.drawRoundedRect(ghost, 5, 5)
            if slot := self.places.slot_at(self._dragged_to, self.box.record.id):
                painter.fillRect(QRectF(slot[2] - 2, slot[0].y - 14, 4, 56), colours.accent)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and self.bow_tie:
            box = self.places.box_at(self.to_drawing(QPointF(event.pos())))
            found = self.bow_tie.readings.get(box.record.id) if box else None
            text = f"{box.text}\n{found.fault if found else ''}".strip() if box else ""
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not (self.workspace.finish_typing() and self.bow_tie):
            return
        self.setFocus()
        if box := self.places.box_at(self.to_drawing(event.position())):
            self.go(box)
            is_held = event.button() == Qt.MouseButton.LeftButton and isinstance(box.record, Barrier | SafeguardUse)
            self._pressed = event.position() if is_held else None
        else:
            self._grip = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None:
            self.pan(self._grip - event.position())
            self._grip = event.position()
        elif self._pressed is not None:
            is_far = (event.position() - self._pressed).manhattanLength() >= QApplication.startDragDistance()
            self._dragged_to = self.to_drawing(event.position()) if is_far else None
            if self._dragged_to is not None:
                self.bring_into_view(QRectF(self._dragged_to, self._dragged_to).adjusted(-12, -12, 12, 12))
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        point, self._dragged_to, self._pressed, self._grip = self._dragged_to, None, None, None
        if point is None or self.box is None:
            return
        self.viewport().update()
        copies = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        if slot := self.places.slot_at(point, self.box.record.id):
            self.dropped.emit(slot[0].line, slot[1], copies)
        elif point.y() > self.places.bottom:
            self.dropped.emit(None, 0, False)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.bow_tie and self.box and self.box.area.contains(self.to_drawing(event.position())):
            self.activated.emit()

    def _solved(self) -> tuple[dict[int, Reading], bool]:
        """And whether that is stale."""
        hazard_id, asked = self.hazard_id, question(self.study, self.hazard_id)
        if asked.is_empty:
            self.solved.forget()
            return {}, False
        self.solved.ask(hazard_id, lambda solver, study: solve(solver, study, hazard_id), asked)
        return self.solved.value or {}, not self.solved.is_fresh

    def _neighbour(self, box: Box, across: int, down: int) -> Box | None:
        """Left and right follow the line through the top event. Otherwise it is the nearest box that way."""
        places, line, here = self.places, self.line, box.area
        boxes = [other for other in places.boxes if other is not box]
        if across and line and not box.barrier:
            row = next(row for row in places.rows if row.line.id == line.id)
            boxes = [*row.barriers, *(other for other in boxes if other.record.id == line.id), places.knot]
        elif across:
            is_waiting = isinstance(box.record, SafeguardUse)
            boxes = [b for b in boxes if not b.barrier and isinstance(b.record, SafeguardUse) == is_waiting]

        def distance(other: Box) -> float:
            sideways, upright = abs(other.area.center().x() - here.center().x()), abs(other.area.top() - here.top())
            if across:
                return sideways + (0 if line and not box.barrier else upright / 4)
            return upright + 3 * sideways

        def is_ahead(other: Box) -> bool:
            if across:
                return (other.area.center().x() - here.center().x()) * across > 1
            return (other.area.top() - here.top()) * down > 1

        return min(filter(is_ahead, boxes), key=distance, default=None)
