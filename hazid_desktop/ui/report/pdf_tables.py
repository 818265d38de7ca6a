"""Sets a table on the PDF report's pages."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from hazid_desktop.exchange.report.blocks import ACCENT, HEADER_FILL, INK, MUTED, RULE, Cell, Table
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import text_colour_on
from hazid_desktop.ui.report.pdf_pages import SIDE, Box, Flow, Words
from hazid_desktop.ui.report.pdf_type import Style

CAPTION = Style(12, True, ACCENT)
NOTE = Style(11, colour=MUTED)
_ABOVE = 3.5


class _Set(NamedTuple):
    x: float
    width: float
    lines: Sequence[str]
    style: Style
    fill: str
    align: str


@cache
def _style(size: int, is_bold: bool, fill: str) -> Style:
    return Style(size, is_bold, text_colour_on(fill) if fill else INK, 1.3)


class TableSetter:
    def __init__(self, flow: Flow, table: Table, label: str) -> None:
        self._flow, self._table, self._label = flow, table, label
        self._edges = table.edges(flow.width)
        density = table.density(flow.width)
        self._size, self._beside = 11 - density, 5.0 - density
        self._leading = _style(self._size, False, "").leading
        self._header = [self._row(row, is_header=True) for row in table.header]
        self._header_height = sum(map(self._height, self._header))

    def set(self, step: Callable[[], None]) -> None:
        flow, table = self._flow, self._table
        note = flow.type.lines(table.note, NOTE, flow.width) if table.note else ()
        note_height = 5 + min(len(note), 4) * NOTE.leading if note else 0
        if table.caption:
            flow.lead(self._label, table.caption, CAPTION, 6, 5)
        opening = [self._row(row) for row in table.rows[:12]]
        whole = self._header_height + sum(map(self._height, opening)) + note_height
        if len(table.rows) > len(opening) or whole > flow.height / 3:
            whole = self._header_height + sum(map(self._least, opening[:1])) + note_height * (len(table.rows) == 1)
            whole += self._below_band(0)
        flow.need(whole)
        for row in self._header:
            self._pour(row, repeats_header=False)
        for at, cells in enumerate(table.rows):
            row = self._row(cells)
            below = note_height if at == len(table.rows) - 1 else self._below_band(at)
            if at and not table.is_band(table.rows[at - 1]) and self._least(row) + below > flow.left:
                self._turn(repeats_header=True)
            self._pour(row, repeats_header=True)
            step()
        flow.y += 5
        flow.pour(note, NOTE)
        flow.y += 10

    def _row(self, cells: Sequence[Cell], is_header: bool = False) -> list[_Set]:
        row = []
        for column, cell in self._table.placed(cells):
            width = self._edges[column + cell.across] - self._edges[column]
            fill = cell.fill or (HEADER_FILL if is_header else "")
            style = _style(self._size, cell.is_bold or is_header, fill)
            lines = self._lines(cell.text, style, width)
            row.append(_Set(SIDE + self._edges[column], width, lines, style, fill, cell.align))
        return row

    def _lines(self, text: str, style: Style, width: float) -> Sequence[str]:
        return self._flow.type.lines(text, style, width - 2 * self._beside) if text else ()

    def _height(self, row: Sequence[_Set]) -> float:
        return max([1, *(len(cell.lines) for cell in row)]) * self._leading + 2 * _ABOVE

    def _least(self, row: Sequence[_Set]) -> float:
        """How much of it must fit on a page. A tall row is split, rather than leave half a page empty."""
        height = self._height(row)
        return height if height <= self._flow.height / 2 else 4 * self._leading + 2 * _ABOVE

    def _below_band(self, at: int) -> float:
        rows = self._table.rows
        return self._least(self._row(rows[at + 1])) if at + 1 < len(rows) and self._table.is_band(rows[at]) else 0

    def _pour(self, row: Sequence[_Set], repeats_header: bool) -> None:
        flow = self._flow
        start, total = 0, max([1, *(len(cell.lines) for cell in row)])
        while True:
            count = min(total - start, int((flow.left - 2 * _ABOVE + 0.02) / self._leading))
            if count > 0:
                height = count * self._leading + 2 * _ABOVE
                for cell in row:
                    flow.add(Box(cell.x, flow.y, cell.width, height, cell.fill, RULE))
                    if lines := cell.lines[start : start + count]:
                        x, width = cell.x + self._beside, cell.width - 2 * self._beside
                        flow.add(Words(x, flow.y + _ABOVE, width, lines, cell.style, cell.align))
                flow.y += height
                start += count
            if start == total:
                return
            self._turn(repeats_header)

    def _turn(self, repeats_header: bool) -> None:
        flow = self._flow
        flow.turn()
        if self._table.caption:
            continued = tr("{table} (continued)", table=self._label)
            flow.pour((continued,), CAPTION)
            flow.y += 5
        if repeats_header and self._header_height < flow.height / 2:
            for row in self._header:
                self._pour(row, repeats_header=False)
