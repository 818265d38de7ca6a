"""The fault tree on screen, with a cursor that moves over it by key and mouse."""

from functools import reduce

import networkx as nx
from PySide6.QtCore import QEvent, QLineF, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.states import true_events
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import fault_graph
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.fault_tree.drawing import FaultDrawing
from hazid_desktop.ui.fault_tree.layout import Fold, Place
from hazid_desktop.ui.fault_tree.navigation import Viewpoint
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.diagram_view import DiagramView
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.workspace import Workspace


class FaultCanvas(DiagramView):
    moved = Signal()
    activated = Signal()
    dropped = Signal(object, bool, bool)
    """With the `Place` dropped on, whether on its right half, and whether to share instead of move."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.study = workspace, workspace.study
        self.view = Viewpoint(self.study)
        self.is_on_value = False
        """The cursor is on the event's number, and not on its description."""
        self.lit: set[int] = set()
        # The tops come first and apart, so that they are known even where some inner gate is too large.
        self.tops: Answer[dict[int, Value]] = Answer(self.study, workspace.solver, self)
        self.gates: Answer[dict[int, Value]] = Answer(self.study, workspace.solver, self)
        self._press: QPointF | None = None
        self._is_panning = False
        self._drag: tuple[QPointF, Place | None] | None = None
        self.setAccessibleName(tr("Fault tree"))
        for answer in (self.tops, self.gates):
            answer.changed.connect(self._redraw)
        workspace.changed.connect(self._put_out)

    def refresh(self) -> None:
        self.view.refresh()
        if tree := self.view.tree:
            tops = tuple(place.event_id for place in self.view.layout.tops)
            self.tops.ask(tops, lambda solver, study: solver.probabilities(study, tops))
            self.gates.ask(tree.id, lambda solver, study: solver.probabilities(study, _gates_on(study, tree)))
        self._redraw()

    def show_cursor(self) -> QRect:
        self.refresh()
        event, place = self.view.event, self.view.place
        self.is_on_value = self.is_on_value and event is not None and has_value(event)
        self.moved.emit()
        if place is None:
            return QRect()
        self.bring_into_view(place.area.adjusted(-30, -14, 30, 14))
        return self.bring_into_view(place.value_area if self.is_on_value else place.box)

    def show_top(self) -> None:
        self.refresh()
        self.fit_width()
        if place := self.view.place:
            self.centre_on(place.area.center())
        self.show_cursor()

    def go_to(self, event: Event, use: Input | None = None) -> None:
        self.is_on_value = self.is_on_value and self.view.key[1] == event.id
        self.view.go_to(event, use)
        self.show_cursor()

    def light(self, event_ids: tuple[int, ...], *, is_cut_set: bool = False) -> None:
        """Marks these events and the gates above them; for a cut set, only the gates that it makes true."""
        graph = fault_graph(self.study)
        self.lit = {*event_ids, *(gate for key in event_ids if key in graph for gate in nx.ancestors(graph, key))}
        if is_cut_set:
            self.lit &= true_events(self.study, event_ids)
        self.view.open_down_to(event_ids)
        self._redraw()
        ends = [place.area for place in self.view.layout.places if place.event_id in self.lit and not place.children]
        if ends:
            self.show_all_of(reduce(QRectF.united, ends).adjusted(-20, -20, 20, 20))
            self.bring_into_view(ends[0])

    def toggle_collapsed(self) -> None:
        self.view.collapsed ^= {self.view.key[1]}
        self.show_cursor()

    def expand_all(self) -> None:
        self.view.collapsed.clear()
        self.show_cursor()

    def navigate(self, event: QKeyEvent) -> None:
        key, place, current = event.key(), self.view.place, self.view.event
        if place is None or current is None:
            return
        level = [other for other in self.view.layout.places if other.depth == place.depth]
        target, was_on_value, self.is_on_value = place, self.is_on_value, False
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            target = level[min(max(level.index(place) + (1 if key == Qt.Key.Key_Right else -1), 0), len(level) - 1)]
            self.is_on_value = was_on_value
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Backtab):
            target = place if was_on_value else place.parent or place
        elif key == Qt.Key.Key_Tab and (was_on_value or not has_value(current)):
            target = level[min(level.index(place) + 1, len(level) - 1)]
        elif key == Qt.Key.Key_Down and (place.children or place.fold is Fold.COLLAPSED):
            self.view.collapsed.discard(place.event_id)
            self.view.refresh()
            target = (
                self.view.layout.by_key[place.key].children[0]
                if self.view.place and self.view.place.children
                else place
            )
        elif key in (Qt.Key.Key_Down, Qt.Key.Key_Tab):
            self.is_on_value = True
        elif key == Qt.Key.Key_Home:
            target = self.view.layout.tops[0]
        elif key == Qt.Key.Key_Escape:
            self.lit = set()
        else:
            self.is_on_value = was_on_value
            return
        self.view.key = target.key
        self.show_cursor()

    def paint_over(self, painter: QPainter) -> None:
        place, colours = self.view.place, tones()
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if place:
            painter.setPen(QPen(colours.accent if self.hasFocus() else colours.rule, 2.5))
            painter.drawRoundedRect(place.value_area if self.is_on_value else place.box.adjusted(-3, -3, 3, 3), 4, 4)
        if place and self._drag:
            painter.setPen(QPen(colours.accent, 2, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(place.box.center(), self._drag[0]))
            if self._drag[1]:
                painter.drawRoundedRect(self._drag[1].area.adjusted(-4, -4, 4, 4), 4, 4)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            place = self.view.layout.place_at(self.to_drawing(QPointF(event.pos())))
            shown = self.study.find(Event, place.event_id if place else None)
            fault = event_values(self.study).faults.get(shown.id, "") if shown else ""
            lines = (f"{shown.kind.label} {shown.name}", shown.description, fault) if shown else ()
            QToolTip.showText(event.globalPos(), tip("\n".join(filter(None, lines))), self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.workspace.finish_typing():
            return
        point = self.to_drawing(event.position())
        place = self.view.layout.place_at(point)
        self.setFocus()
        self._press = event.position() if event.button() == Qt.MouseButton.LeftButton else None
        self._is_panning = place is None
        if place:
            self.view.key = place.key
            self.is_on_value = not place.box.contains(point) and has_value(self.study.get(Event, place.event_id))
            self.viewport().update()
            self.moved.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press is None:
            return
        if self._is_panning:
            self.pan(self._press - event.position())
            self._press = event.position()
        elif self._drag or (event.position() - self._press).manhattanLength() > QApplication.startDragDistance():
            room = self.viewport().rect()
            x, y = event.position().x(), event.position().y()
            self.pan(QPointF(min(x, 0) + max(x - room.width(), 0), min(y, 0) + max(y - room.height(), 0)))
            target = self.view.layout.place_at(point := self.to_drawing(event.position()))
            self._drag = point, None if target is self.view.place else target
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag, self._press = self._drag, None, None
        self.viewport().update()
        if drag and drag[1]:
            self.dropped.emit(
                drag[1], drag[0].x() > drag[1].x, bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            )

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (
            place := self.view.layout.place_at(point := self.to_drawing(event.position()))
        ) and place is self.view.place:
            self.activated.emit() if place.box.contains(point) or self.is_on_value else self.open_gate()

    def open_gate(self) -> None:
        """Steps into a gate that is drawn elsewhere, and otherwise collapses or expands it."""
        place = self.view.place
        self.step_into() if place and place.fold in (Fold.TRANSFER, Fold.REPEATED) else self.toggle_collapsed()

    def step_into(self) -> None:
        if (gate := self.view.event) and gate.kind.is_gate:
            self.view.step_into(gate)
            self.show_top()

    def step_back(self) -> None:
        self.view.step_back()
        self.show_top()

    def _put_out(self) -> None:
        self.lit.clear()  # After an edit it may be a cut set no more.

    def _redraw(self) -> None:
        if self.isVisible() and self.view.tree:
            self.view.refresh()
            # A stale answer never hides a fresh one.
            answers = sorted((self.gates, self.tops), key=lambda answer: answer.is_fresh)
            solved = {key: value for answer in answers for key, value in (answer.value or {}).items()}
            fresh = {key for answer in answers if answer.is_fresh for key in answer.value or {}}
            self.set_drawing(FaultDrawing(self.workspace, self.view.layout, solved, fresh, self.lit))
        elif self.view.tree is None:
            self.set_drawing(None)


def has_value(event: Event) -> bool:
    return not event.kind.is_gate or event.kind is Kind.AT_LEAST


def _gates_on(study: Study, tree: FaultTree) -> list[int]:
    """The tree's own gates, and those that it transfers to."""
    graph = fault_graph(study)
    own = [event.id for event in study.users(tree, Event) if event.kind.is_gate]
    below = (key for gate in own if gate in graph for key in graph.succ[gate])
    return list(dict.fromkeys([*own, *(key for key in below if study.get(Event, key).kind.is_gate)]))
