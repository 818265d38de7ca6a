"""Draws an event tree as it would stand in a report, on the screen and into files alike."""

import math

from PySide6.QtCore import QLineF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.tree_start import starting_frequency
from hazid_desktop.study.event_trees.edits import end_text, probability_text
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import plural, tr
from hazid_desktop.ui.event_tree import layout as sizes
from hazid_desktop.ui.event_tree.layout import HEADER_HEIGHT, ROW_HEIGHT, Line, Spot, TreeLayout
from hazid_desktop.ui.theme import Tones, styled
from hazid_desktop.ui.widgets.diagram_view import Subject
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font

DIFFERS_MARK = "◆"
SAME_AS_PLAIN = 1e-9

TOTAL_HEIGHT, _NOTE_HEIGHT = 22, 34
_LEFT, _RIGHT, _CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter


def end_state_name(workspace: Subject, state_id: int | None) -> str:
    state = workspace.study.find(EndState, state_id)
    return state.name if state else tr("(no end state yet)")


def result_unit(result: TreeResult) -> str:
    return result.tree.unit if result.is_initiated else tr("share of the transfer")


class TreeDrawing:
    def __init__(self, workspace: Subject, result: TreeResult, is_stale: bool, layout: TreeLayout) -> None:
        self._workspace, self.result, self.is_stale = workspace, result, is_stale
        self.layout = layout
        self._totals = result.totals
        self._unlike_plain = {
            key
            for exact, plain in ((result.frequencies, result.plain_frequencies), (result.shares, result.plain_shares))
            for key, value in plain.items()
            if key and abs(float(value - exact[key])) > SAME_AS_PLAIN * float(exact[key])
        }
        """Ids of leaves and of end states."""
        self.notes = self._footnotes()
        self._notes_top = self.layout.bottom + (len(self._totals) + 1.8) * TOTAL_HEIGHT
        self.size = QSizeF(
            self.layout.results_left + sizes.RESULTS_WIDTH, self._notes_top + len(self.notes) * _NOTE_HEIGHT + 6
        )
        self.pinned = QSizeF(sizes.RESULTS_WIDTH, HEADER_HEIGHT)
        self._font = drawing_font()
        self._bold, self._small = styled(self._font, bold=True), styled(self._font, size=0.85)

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        layout, write = self.layout, Lettering(painter)
        if area.top() < HEADER_HEIGHT:
            self._paint_header(painter, write, colours)
        if area.bottom() <= HEADER_HEIGHT:
            return
        painter.setPen(QPen(colours.line, 1))
        for column in range(layout.end_column + 1):
            x = layout.left(column) if column < layout.end_column else layout.results_left
            painter.drawLine(QLineF(x, max(area.top(), HEADER_HEIGHT), x, min(area.bottom(), layout.bottom)))
        top, bottom, strokes = area.top() - ROW_HEIGHT, area.bottom() + ROW_HEIGHT, []
        for line in layout.lines.values():
            if top < line.y < bottom:
                self._paint_branch(painter, write, line, colours)
                strokes.append(QLineF(max(layout.left(line.first), 8), line.y, self._right(line), line.y))
            if line.fork and line.fork[0] < bottom and line.fork[1] > top:
                strokes.append(QLineF(self._right(line), line.fork[0], self._right(line), line.fork[1]))
        painter.setPen(QPen(colours.ink, 1.3))
        painter.drawLines(strokes)
        first = max(int((top - HEADER_HEIGHT) // ROW_HEIGHT), 0)
        for key, leaves in layout.rows[first : first + int(area.height() // ROW_HEIGHT) + 3]:
            self._paint_end(painter, write, layout.lines[key], leaves, colours)
        if area.bottom() > layout.bottom:
            self._paint_totals(painter, write, colours)

    def _right(self, line: Line) -> float:
        return self.layout.left(line.last + 1) if line.fork else self.layout.results_left

    def _figure(self, value: object) -> str:
        return "…" if self.result.needs_solving and value != value else self._workspace.number(value)

    def _ink(self, colours: Tones) -> QColor:
        return colours.rule if self.is_stale else colours.ink

    def _number(self, value: object) -> str:
        mark = STAND_IN_MARK if self.result.stand_ins and not (isinstance(value, float) and math.isnan(value)) else ""
        return self._figure(value) + mark

    def _titles(self) -> list[str]:
        return [self.result.tree.initiating_event, *(heading.name for heading in self.result.graph.headings)]

    def _paint_header(self, painter: QPainter, write: Lettering, colours: Tones) -> None:
        layout, result = self.layout, self.result
        painter.fillRect(QRectF(0, 0, self.size.width(), HEADER_HEIGHT), colours.header)
        cells = [(layout.area(Spot(None, column)), title) for column, title in enumerate(self._titles(), -1)]
        left = layout.results_left
        for width, title in (
            (sizes.NUMBER_WIDTH, tr("No.")),
            (sizes.END_WIDTH, tr("End state")),
            (sizes.FREQUENCY_WIDTH, f"{tr('Frequency')}\n{result_unit(result)}".strip()),
        ):
            cells.append((QRectF(left, 0, width, HEADER_HEIGHT), title))
            left += width
        for cell, title in cells:
            painter.setPen(QPen(colours.rule, 1))
            painter.drawLine(QLineF(cell.topLeft(), cell.bottomLeft()))
            write.block(cell.adjusted(4, 1, -4, -1), title, self._bold, colours.ink)
        painter.setPen(QPen(colours.rule, 1))
        painter.drawLine(QLineF(0, HEADER_HEIGHT - 0.5, self.size.width(), HEADER_HEIGHT - 0.5))

    def _paint_branch(self, painter: QPainter, write: Lettering, line: Line, colours: Tones) -> None:
        result, branch = self.result, self.result.graph.branches[line.key]
        cell = self.layout.area(Spot(branch.id, line.first))
        above, below = cell.adjusted(8, 1, -6, -ROW_HEIGHT / 2), cell.adjusted(8, ROW_HEIGHT / 2, -6, -2)
        is_wrong = branch.id in result.faults
        if branch.parent_id is None:
            text, name = " × ".join(filter(None, (result.tree.frequency, branch.probability))), ""
            start = starting_frequency(result)
            value = f"{self._number(start)} {result.tree.unit}" if result.is_initiated else tr("By transfer")
        else:
            text, name = (
                probability_text(result.graph.probability_of(branch)),
                result.graph.outcomes[branch.outcome_id].name,
            )
            value = self._figure(result.probabilities[branch.id])
        if is_wrong:
            painter.fillRect(cell.adjusted(2, 1, -1, -1), colours.error_paper)
            value = "⚠ ?"
        value = f"{DIFFERS_MARK} {value}" if branch.differs and name else value
        used = write.line(
            above, value, self._font, colours.error if is_wrong else self._ink(colours), _RIGHT if name else _LEFT
        )
        write.line(above.adjusted(0, 0, -used - 4, 0), name, self._font, colours.ink)
        if is_wrong or text not in value.split():
            write.block(
                below.adjusted(-5, 0, 3, 3),
                text,
                self._small,
                colours.error if is_wrong else colours.muted,
                _RIGHT if name else _LEFT,
            )

    def _paint_end(self, painter: QPainter, write: Lettering, line: Line, leaves: list[int], colours: Tones) -> None:
        layout, branch = self.layout, self.result.graph.branches[line.key]
        cell = layout.area(Spot(branch.id, layout.end_column))
        text, colour, number = end_text(self._workspace.study, branch), colours.ink, str(layout.numbers[leaves[0]])
        if leaves != [branch.id]:
            text, colour, number = self._folded(branch.id, leaves, colours)
        elif branch.id in self.result.end_faults:
            painter.fillRect(cell.adjusted(1, 1, -1, -1), colours.error_paper)
            text, colour = f"⚠ {text}", colours.error
        elif branch.transfer_id:
            colour = colours.accent
        elif not text:
            text, colour = end_state_name(self._workspace, None), colours.caution
        beside = QRectF(layout.results_left, cell.top(), sizes.NUMBER_WIDTH, ROW_HEIGHT)
        write.line(beside, number, self._small, colours.muted, _CENTRE)
        write.block(cell.adjusted(6, 0, -2, 0), text, self._font, colour, _LEFT)
        frequency = math.fsum(float(self.result.frequencies[leaf]) for leaf in leaves)
        if not self._unlike_plain.isdisjoint(leaves):
            write.line(self._frequency_cell(cell.top(), ROW_HEIGHT), "≠", self._bold, colours.accent)
        write.line(
            self._frequency_cell(cell.top(), ROW_HEIGHT),
            self._number(frequency),
            self._font,
            self._ink(colours),
            _RIGHT,
        )

    def _folded(self, key: int, leaves: list[int], colours: Tones) -> tuple[str, QColor, str]:
        """The words at the end of a branch whose fork is not drawn, their colour, and the mark before them."""
        return plural(len(leaves), "{n} sequence, collapsed", "{n} sequences, collapsed"), colours.muted, "▸"

    def _frequency_cell(self, top: float, height: float) -> QRectF:
        return QRectF(
            self.layout.results_left + sizes.NUMBER_WIDTH + sizes.END_WIDTH, top, sizes.FREQUENCY_WIDTH - 10, height
        )

    def _paint_totals(self, painter: QPainter, write: Lettering, colours: Tones) -> None:
        left, top = self.layout.results_left, self.layout.bottom + 0.4 * TOTAL_HEIGHT
        heading = QRectF(left, top, sizes.RESULTS_WIDTH, TOTAL_HEIGHT)
        painter.fillRect(heading, colours.header)
        write.line(heading.adjusted(8, 0, 0, 0), tr("Totals by end state"), self._bold, colours.ink)
        for row, (state_id, total) in enumerate(self._totals.items(), 1):
            name = QRectF(left + 8, top + row * TOTAL_HEIGHT, sizes.RESULTS_WIDTH - 88, TOTAL_HEIGHT)
            write.line(
                name,
                end_state_name(self._workspace, state_id),
                self._font,
                colours.ink if state_id else colours.caution,
            )
            write.line(
                self._frequency_cell(name.top(), TOTAL_HEIGHT),
                self._number(total),
                self._bold,
                self._ink(colours),
                _RIGHT,
            )
            if state_id in self._unlike_plain:
                write.line(self._frequency_cell(name.top(), TOTAL_HEIGHT), "≠", self._bold, colours.accent)
        for row, note in enumerate(self.notes):
            place = QRectF(left + 8, self._notes_top + row * _NOTE_HEIGHT, sizes.RESULTS_WIDTH - 12, _NOTE_HEIGHT)
            write.block(place, note, self._small, colours.muted, _LEFT)

    def _footnotes(self) -> list[str]:
        result = self.result
        notes = (
            tr("⚠ This tree has errors. Unknown results show as “?”.") if result.has_errors else "",
            tr("* Rests on stand-in values: {names}", names=", ".join(sorted(result.stand_ins)))
            if result.stand_ins
            else "",
            tr("◆ This path has a probability of its own.")
            if any(b.differs and b.parent_id for b in result.graph.branches.values())
            else "",
            tr("≠ Not the plain product of its headings, because their fault trees share events.")
            if self._unlike_plain
            else "",
            tr("A probability from a fault tree is shown given the path before it.") if result.is_linked else "",
            self._workspace.study.only(StudyInfo).notice,
        )
        return [note for note in notes if note]
