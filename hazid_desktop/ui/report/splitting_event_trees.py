"""An event tree in parts, each under the headings that it asks, joined by continuation marks."""

from collections.abc import Mapping

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter

from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.study.event_trees.graph import TreeGraph
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.event_tree import layout as sizes
from hazid_desktop.ui.event_tree.drawing import TreeDrawing
from hazid_desktop.ui.event_tree.layout import HEADER_HEIGHT, ROW_HEIGHT, TOP_MARGIN, TreeLayout
from hazid_desktop.ui.report.figures_sheets import Printed, Sheets, part_title
from hazid_desktop.ui.report.splitting import Part, Twig, split
from hazid_desktop.ui.theme import Tones
from hazid_desktop.ui.widgets.lettering import Lettering

_HEAD = 32


def event_tree_parts(study: Study, whole: TreeDrawing, sheets: Sheets) -> list["EventPart"]:
    result, graph = whole.result, whole.result.graph
    entire = EventPart(study, result, whole.layout, None)
    if sheets.holds(entire.size):
        return [entire]
    leaves: dict[int, list[int]] = {}
    for key in reversed(graph.branches):
        leaves[key] = [leaf for child in graph.forks[key] for leaf in leaves[child]] or [key]

    def laid_out(top: Twig) -> _PartLayout:
        return _PartLayout(graph, top, leaves, whole.layout.numbers)

    parts = split(
        [graph.trunk.id],
        {key: graph.forks[key] for key in graph.branches},
        lambda twig: sheets.holds(_size(laid_out(twig)) + QSizeF(0, _HEAD)),
        max(int((sheets.room.height() - _HEAD - HEADER_HEIGHT - TOP_MARGIN - 2) // ROW_HEIGHT), 2),
    )
    return [EventPart(study, result, laid_out(part.top), part) for part in parts]


def _size(layout: TreeLayout) -> QSizeF:
    return QSizeF(layout.results_left + sizes.RESULTS_WIDTH, layout.bottom + 2)


class _PartLayout(TreeLayout):
    def __init__(self, graph: TreeGraph, top: Twig, leaves: Mapping[int, list[int]], numbers: dict[int, int]) -> None:
        twigs = [*top.walk()]
        columns = {twig.key: graph.column(graph.branches[twig.key]) for twig in twigs[1:]}
        self.columns = sorted({*columns.values()})
        self.end_column, self.numbers = len(self.columns), numbers
        self.results_left = sizes.INITIATOR_WIDTH + self.end_column * sizes.HEADING_WIDTH + sizes.ADD_WIDTH
        self.rows = [(twig.key, leaves[twig.key]) for twig in twigs if not twig.children]
        self.bottom = HEADER_HEIGHT + TOP_MARGIN + len(self.rows) * ROW_HEIGHT
        ys = {key: HEADER_HEIGHT + TOP_MARGIN + (at + 0.5) * ROW_HEIGHT for at, (key, _) in enumerate(self.rows)}
        self.lines = {}
        for twig in reversed(twigs):
            first = -1 if twig is top else self.columns.index(columns[twig.key])
            self._add_line(twig.key, first, [child.key for child in twig.children], ys)


class EventPart(TreeDrawing):
    """With no `part` it is the whole tree. The page bears the notes, and a table the totals."""

    def __init__(self, study: Study, result: TreeResult, layout: TreeLayout, part: Part | None) -> None:
        super().__init__(Printed(study), result, False, layout)
        self.part, self.notes = part, []
        self.size = _size(layout) + QSizeF(0, _HEAD if part else 0)

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        if part := self.part:
            write, title = Lettering(painter), part_title(part.number, part.sources)
            if onward := part.targets.get(part.top.key):
                title += "  ▸ " + tr("Continued in part {n}", n=onward)
            head = QRectF(8, 0, self.size.width() - 8, _HEAD)
            used = write.line(head, title, self._bold, colours.accent)
            path = head.adjusted(used + 14, 0, 0, 0)
            write.block(path, self._path(part), self._small, colours.muted, Qt.AlignmentFlag.AlignLeft)
            painter.translate(0, _HEAD)
        super().paint(painter, QRectF(0, 0, area.width(), self.layout.bottom), colours)

    def _path(self, part: Part) -> str:
        """The answers that lead to it."""
        graph = self.result.graph
        steps = [step for step in graph.path(graph.branches[part.top.key]) if step.parent_id]
        return "  ›  ".join(
            f"{graph.headings[graph.column(step)].name}: {graph.outcomes[step.outcome_id].name}" for step in steps
        )

    def _titles(self) -> list[str]:
        if self.part is None or not isinstance(self.layout, _PartLayout):
            return super()._titles()
        graph, titles = self.result.graph, super()._titles()
        return [
            titles[column + 1] for column in (graph.column(graph.branches[self.part.top.key]), *self.layout.columns)
        ]

    def _folded(self, key: int, leaves: list[int], colours: Tones) -> tuple[str, QColor, str]:
        assert self.part is not None
        first, last = (self.layout.numbers[leaves[at]] for at in (0, -1))
        lines = (
            tr("Continued in part {n}", n=self.part.targets[key]),
            tr("Sequences {first} to {last}", first=first, last=last),
        )
        return "\n".join(lines), colours.accent, "▸"
