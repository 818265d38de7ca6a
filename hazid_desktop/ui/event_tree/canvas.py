"""The event tree on screen, with a cursor that moves over it by key and mouse."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.study.event_trees.edits import end_text, probability_text
from hazid_desktop.study.event_trees.graph import TreeGraph, tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.ui.event_tree.drawing import TreeDrawing
from hazid_desktop.ui.event_tree.layout import HEADER_HEIGHT, Spot, TreeLayout
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.theme import styled, tones
from hazid_desktop.ui.widgets.diagram_view import DiagramView
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font
from hazid_desktop.ui.widgets.typing import ENTER_KEYS
from hazid_desktop.ui.workspace import Workspace

_KNOB = 9


@derived
def _version(study: Study, tree_id: int) -> object:
    """Another object whenever the tree's result could be another."""
    tree_result(study, tree_id)
    return object()


class TreeCanvas(DiagramView):
    moved = Signal()
    activated = Signal()
    fork_requested = Signal()
    heading_requested = Signal()
    heading_dropped = Signal(int)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.study = workspace, workspace.study
        self.tree_id = 0
        self.at = Spot(None, -1)
        self.collapsed: set[int] = set()
        self.tree_drawing: TreeDrawing | None = None
        self.solved: Answer[TreeResult] = Answer(self.study, workspace.solver, self)
        self._hover: Spot | None = None
        self._drop: int | None = None
        self._grip: QPointF | None = None
        self.viewport().setMouseTracking(True)
        self.setAccessibleName(tr("Event tree"))

    @property
    def tree(self) -> EventTree:
        return self.study.get(EventTree, self.tree_id)

    @property
    def graph(self) -> TreeGraph:
        return tree_graph(self.study, self.tree_id)

    @property
    def places(self) -> TreeLayout:
        assert self.tree_drawing is not None
        return self.tree_drawing.layout

    @property
    def result(self) -> TreeResult:
        assert self.tree_drawing is not None
        return self.tree_drawing.result

    @property
    def branch(self) -> Branch | None:
        return self.study.find(Branch, self.at.branch_id)

    @property
    def heading(self) -> Heading | None:
        """The one above the cursor."""
        headings = self.graph.headings if self.tree_drawing else ()
        return headings[self.at.column] if 0 <= self.at.column < len(headings) else None

    def is_skipped(self, spot: Spot | None) -> bool:
        """Whether a path passes under a heading there without being asked it."""
        line = self.places.lines.get(spot.branch_id or 0) if spot and self.tree_drawing else None
        if spot is None or line is None:
            return False
        return line.first < spot.column < self.graph.fork_column(self.graph.branches[line.key])

    def refresh(self) -> None:
        former = self.places.lines.get(self.at.branch_id or 0) if self.tree_drawing else None
        if self.study.find(EventTree, self.tree_id) is None:
            self.tree_drawing = None
        else:
            is_same = self.tree_drawing and self.places.fits(self.graph, self.collapsed)
            places = self.places if is_same else TreeLayout(self.graph, self.collapsed)
            self.tree_drawing = TreeDrawing(self.workspace, *self._result(), places)
            self._settle(former.y if former else HEADER_HEIGHT)
        self.set_drawing(self.tree_drawing)

    def go(self, spot: Spot) -> QRect:
        """Opens whatever is collapsed over `spot`, and scrolls to it. Returns where it then is."""
        above = self.graph.path(self.graph.branches[spot.branch_id])[:-1] if spot.branch_id else []
        if closed := self.collapsed & {step.id for step in (*above, self.graph.trunk) if step.id != spot.branch_id}:
            self.collapsed -= closed if spot.branch_id else set()
            self.refresh()
        self.at = spot
        self._settle(HEADER_HEIGHT)
        self.viewport().update()
        self.moved.emit()
        return self.bring_into_view(self.places.area(self.at))

    def toggle_collapsed(self) -> None:
        if self.at.branch_id:
            self.collapsed ^= {self.at.branch_id}
            self.refresh()

    def navigate(self, event: QKeyEvent) -> None:
        key, (branch_id, column), places = event.key(), self.at, self.places
        line = places.lines.get(branch_id or 0)
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown, *ENTER_KEYS):
            ids = [None, *(other.key for other in places.under(column))]
            step = {Qt.Key.Key_Up: -1, Qt.Key.Key_PageUp: -10, Qt.Key.Key_PageDown: 10}.get(Qt.Key(key), 1)
            self.go(Spot(ids[min(max(ids.index(branch_id) + step, 0), len(ids) - 1)], column))
        elif key in (Qt.Key.Key_Right, Qt.Key.Key_Tab):
            onward = self.graph.forks[line.key][0] if line and line.fork and column == line.last else branch_id
            self.go(Spot(onward, column + 1))
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Backtab):
            self.go(
                Spot(
                    (self.graph.branches[line.key].parent_id or branch_id)
                    if line and column == line.first
                    else branch_id,
                    column - 1,
                )
            )
        elif key == Qt.Key.Key_Home:
            self.go(Spot(branch_id and self.graph.trunk.id, -1))
        elif key == Qt.Key.Key_End:
            while line and line.fork:
                line = places.lines[self.graph.forks[line.key][0]]
            self.go(Spot(line.key if line else None, places.end_column))

    def paint_over(self, painter: QPainter) -> None:
        colours, places, write = tones(), self.places, Lettering(painter)
        write.line(
            places.add_area(), "+", styled(drawing_font(), size=1.5), colours.accent, Qt.AlignmentFlag.AlignHCenter
        )
        painter.setPen(QPen(colours.accent if self.hasFocus() else colours.rule, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(places.area(self.at).adjusted(1, 1, -1, -1), 3, 3)
        for spot in {self.at, self._hover}:
            if spot and self.is_skipped(spot):
                knob = self._knob(spot)
                painter.setPen(QPen(colours.accent, 1.3))
                painter.setBrush(colours.paper)
                painter.drawEllipse(knob)
                write.line(knob, "+", drawing_font(), colours.accent, Qt.AlignmentFlag.AlignHCenter)
        if self._drop is not None:
            cell = places.area(Spot(None, self._drop))
            x = cell.right() if self._drop > self.at.column else cell.left()
            painter.fillRect(QRectF(x - 2, 0, 4, HEADER_HEIGHT), colours.accent)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and self.tree_drawing:
            QToolTip.showText(event.globalPos(), tip(self._explain(self.to_drawing(QPointF(event.pos())))), self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not (self.workspace.finish_typing() and self.tree_drawing):
            return
        point, is_left = self.to_drawing(event.position()), event.button() == Qt.MouseButton.LeftButton
        self.setFocus()
        if is_left and self.places.add_area().contains(point):
            self.heading_requested.emit()
        elif spot := self.places.spot_at(point):
            self.go(spot)
            if is_left and self.is_skipped(spot) and self._knob(spot).adjusted(-3, -3, 3, 3).contains(point):
                self.fork_requested.emit()
        else:
            self._grip = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.tree_drawing is None:
            return
        point = self.to_drawing(event.position())
        if self._grip is not None:
            self.pan(self._grip - event.position())
            self._grip = event.position()
        elif event.buttons() & Qt.MouseButton.LeftButton and self.at.branch_id is None and self.heading:
            column = min(max(self.places.column_at(point.x()), 0), self.places.end_column - 1)
            self._drop = None if column == self.at.column else column
            self.viewport().update()
        elif (hover := self.places.spot_at(point)) != self._hover:
            self._hover = hover
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drop, self._drop, self._grip = self._drop, None, None
        if drop is not None:
            self.viewport().update()
            self.heading_dropped.emit(drop)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.tree_drawing and self.places.spot_at(self.to_drawing(event.position())) == self.at:
            self.activated.emit()

    def _result(self) -> tuple[TreeResult, bool]:
        """And whether it is stale: a tree that is linked to fault trees shows its last numbers until it is solved."""
        tree_id, solved = self.tree_id, self.solved
        result = tree_result(self.study, tree_id)
        if not result.needs_solving:
            solved.forget()
            return result, False
        solved.ask(tree_id, lambda solver, study: solver.event_tree(study, tree_id), _version(self.study, tree_id))
        if (last := solved.value) is None or (last.graph.forks, last.counts) != (result.graph.forks, result.counts):
            return result, True
        return replace(last, tree=result.tree, graph=result.graph), not solved.is_fresh

    def _knob(self, spot: Spot) -> QRectF:
        centre = self.places.area(spot).center()
        return QRectF(centre.x() - _KNOB, centre.y() - _KNOB, 2 * _KNOB, 2 * _KNOB)

    def _settle(self, y: float) -> None:
        """Keeps the cursor on the tree: where its branch is gone, on the one now nearest to `y`."""
        places, (branch_id, column) = self.places, self.at
        column = min(max(column, -1), places.end_column)
        if branch_id is not None:
            line = places.lines.get(branch_id)
            if line is None or not line.first <= column <= line.last:
                y = line.y if line else y
                branch_id = min(places.under(column), key=lambda other: abs(other.y - y)).key
        self.at = Spot(branch_id, column)

    def _explain(self, point: QPointF) -> str:
        spot, graph, result = self.places.spot_at(point), self.graph, self.result
        if self.places.add_area().contains(point):
            return tr("Add a heading")
        if spot is None or self.is_skipped(spot):
            return tr("Click + to fork here.") if spot else ""
        if spot.branch_id is None:
            heading = graph.headings[spot.column] if 0 <= spot.column < len(graph.headings) else None
            return f"{heading.name}\n{heading.description}".strip() if heading else ""
        branch = graph.branches[spot.branch_id]
        if spot.column == self.places.end_column:
            plain = result.plain_frequencies.get(branch.id)
            note = (
                tr("Plain multiplication would give {value}.", value=self.workspace.number(plain))
                if plain is not None
                else ""
            )
            return result.end_faults.get(branch.id) or f"{end_text(self.study, branch)}\n{note}".strip()
        text = f"{graph.label(branch)} = {probability_text(graph.probability_of(branch))}" if branch.parent_id else ""
        return result.faults.get(branch.id) or text
