"""Where an event tree's headings, branches and ends lie in its drawing."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from hazid_desktop.study.event_trees.graph import TreeGraph
from hazid_desktop.study.event_trees.records import Branch

INITIATOR_WIDTH, HEADING_WIDTH, ADD_WIDTH = 140, 124, 30
NUMBER_WIDTH, END_WIDTH, FREQUENCY_WIDTH = 36, 180, 100
RESULTS_WIDTH = NUMBER_WIDTH + END_WIDTH + FREQUENCY_WIDTH
HEADER_HEIGHT, ROW_HEIGHT, TOP_MARGIN = 58, 38, 6


class Spot(NamedTuple):
    """A place for the cursor: a branch where it passes under a column, or with no branch the column's header.

    Column -1 is the initiating event's, and the one after the last heading is the end states'.
    """

    branch_id: int | None
    column: int


class Line(NamedTuple):
    """A branch, from its own column to its fork or its end."""

    key: int
    first: int
    last: int
    y: float
    fork: tuple[float, float] | None
    """The y of the top and the bottom branch of its fork, where that is shown."""


class TreeLayout:
    def __init__(self, graph: TreeGraph, collapsed: Collection[int]) -> None:
        self._made_for = graph.graph, [*map(graph.column, graph.branches.values())], len(graph.headings), {*collapsed}
        self.end_column = len(graph.headings)
        self.results_left = INITIATOR_WIDTH + self.end_column * HEADING_WIDTH + ADD_WIDTH
        self.lines: dict[int, Line] = {}
        self.rows: list[tuple[int, list[int]]] = []
        """From the top: the branch that ends there, and the leaves that it stands for."""
        self.numbers: dict[int, int] = {}
        """Of each leaf's sequence, which collapsing does not change."""
        self._place(graph, collapsed)
        self.bottom = HEADER_HEIGHT + TOP_MARGIN + len(self.rows) * ROW_HEIGHT

    def fits(self, graph: TreeGraph, collapsed: Collection[int]) -> bool:
        """Whether it still holds, as it does after any change of a number or a name."""
        columns = [graph.columns[branch.outcome_id] for branch in graph.branches.values()]
        return self._made_for == (graph.graph, columns, len(graph.headings), {*collapsed})

    def left(self, column: int) -> float:
        if column >= self.end_column:
            return self.results_left + NUMBER_WIDTH
        return 0 if column < 0 else INITIATOR_WIDTH + column * HEADING_WIDTH

    def area(self, spot: Spot) -> QRectF:
        width = INITIATOR_WIDTH if spot.column < 0 else END_WIDTH if spot.column >= self.end_column else HEADING_WIDTH
        if spot.branch_id is None:
            return QRectF(self.left(spot.column), 0, width, HEADER_HEIGHT)
        return QRectF(self.left(spot.column), self.lines[spot.branch_id].y - ROW_HEIGHT / 2, width, ROW_HEIGHT)

    def add_area(self) -> QRectF:
        return QRectF(self.results_left - ADD_WIDTH, 0, ADD_WIDTH, HEADER_HEIGHT)

    def column_at(self, x: float) -> int:
        return max(min(int((x - INITIATOR_WIDTH) // HEADING_WIDTH), self.end_column), -1)

    def under(self, column: int) -> list[Line]:
        """The branches that pass under a column, from the top."""
        return sorted(
            (line for line in self.lines.values() if line.first <= column <= line.last), key=lambda line: line.y
        )

    def spot_at(self, point: QPointF) -> Spot | None:
        column = self.column_at(point.x())
        if point.y() < HEADER_HEIGHT:
            return Spot(None, column)
        near = (line for line in self.under(column) if abs(line.y - point.y()) <= ROW_HEIGHT / 2)
        return next((Spot(line.key, column) for line in near), None)

    def _place(self, graph: TreeGraph, collapsed: Collection[int]) -> None:
        """The first outcome of a fork runs straight on, so the trunk of even a large tree is in sight at the top."""
        forks = graph.forks
        hidden: set[int | None] = set()
        shown: list[Branch] = []
        ys: dict[int, float] = {}
        for key, branch in graph.branches.items():
            if branch.parent_id in hidden:
                hidden.add(key)
            else:
                shown.append(branch)
                if key in collapsed or not forks[key]:
                    hidden.add(key)
                    ys[key] = HEADER_HEIGHT + TOP_MARGIN + (len(self.rows) + 0.5) * ROW_HEIGHT
                    self.rows.append((key, []))
            if not forks[key]:
                self.numbers[key] = len(self.numbers) + 1
                self.rows[-1][1].append(key)
        for branch in reversed(shown):
            self._add_line(branch.id, graph.column(branch), forks[branch.id], ys)

    def _add_line(self, key: int, first: int, fork: Sequence[int], ys: Mapping[int, float]) -> None:
        """After those of its fork. `ys` has the branches that end in a row."""
        if key in ys:
            self.lines[key] = Line(key, first, self.end_column, ys[key], None)
        else:
            top, bottom = self.lines[fork[0]], self.lines[fork[-1]]
            self.lines[key] = Line(key, first, top.first - 1, top.y, (top.y, bottom.y))
