"""A sheet that is written from the top down, with rows as tall as their text."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.cell_xml import (
    EncodedWorksheet,
    cell_start,
    encoded_code,
    encoded_row,
    encoded_style,
    encoded_value,
)
from hazid_desktop.exchange.workbook.keys import SHORTENED, SPANNED, Ids, key_text, mark_of
from hazid_desktop.exchange.workbook.manifest import Layout
from hazid_desktop.exchange.workbook.pages import FILL, MAX_BREAKS, set_up_pages
from hazid_desktop.exchange.workbook.styles import Cell, Style, Value
from hazid_desktop.exchange.workbook.text_size import MAX_CHARACTERS, MAX_HEIGHT, fitting_length, text_height
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr

_LINE = text_height("", 100)
_MAX_TEXT_FORMAT = 255
_MAX_KNOWN = 500
"""Encoded cells kept for a column. Most texts come once, and keeping all only burdens the garbage collector."""


@dataclass
class Book:
    """What the sheets of one workbook share."""

    workbook: Any
    info: StudyInfo
    warnings: list[str] = field(default_factory=list)
    long_texts: dict[str, int] = field(default_factory=dict)
    """Those that no cell can show whole, with the numbers by which their cells refer to them."""
    layouts: list[Layout] = field(default_factory=list)
    """Of the sheets that can be read back."""
    _styles: dict[tuple[Style, bool], tuple[str, str, str]] = field(default_factory=dict)

    def encoded_styles(self, style: Style, is_long: bool) -> tuple[str, str, str]:
        """The style, the style with a rule on top, and an empty cell in the style."""
        if (style, is_long) not in self._styles:
            # Some versions of Excel show a long text as #### in the text format.
            properties = style.properties() | ({"num_format": "General"} if is_long else {})
            plain = encoded_style(self.workbook.add_format(properties))
            ruled = encoded_style(self.workbook.add_format(properties | {"top": 1, "top_color": styles.INK}))
            self._styles[style, is_long] = plain, ruled, plain + encoded_value(None)
        return self._styles[style, is_long]


class Wide(NamedTuple):
    """A cell that spans columns."""

    value: Value
    style: Style
    across: int


_Encoded = tuple[str, str, float, str, str]
"""The cell; the cell where it starts a block, under a darker rule; its height; a cell that it spans; its mark."""
_Stacked = tuple[list[str], list[str], list[tuple[bool, int, float]]]
"""A column of a block: its cells, their marks, and of each tall one: whether it spans, its row, its height."""


class Sheet:
    def __init__(self, book: Book, name: str, widths: Sequence[int], hidden: Collection[int] = ()) -> None:
        self.row_count = 0
        self._book, self._name, self._widths, self._hidden = book, name, widths, hidden
        self._worksheet = book.workbook.add_worksheet(name, EncodedWorksheet)
        self._letters = [xl_col_to_name(column) for column in range(len(widths))]
        self._starts = [cell_start(letter) for letter in self._letters]
        self._known: list[dict[Cell, _Encoded]] = [{} for _ in widths]
        self._stacked: dict[tuple[int, int, Sequence[Cell]], _Stacked] = {}
        self._tops: list[int] = [0] * len(widths)
        """For each column, the row at which its latest cell starts."""
        self._tall: set[int] = set()
        self._breaks: list[int] = []
        self._used = self._header_height = 0.0
        for column, width in enumerate(widths):
            self._check(self._worksheet.set_column_pixels(column, column, width, None, {"hidden": column in hidden}))
        shown = sum(width for column, width in enumerate(widths) if column not in hidden)
        self._page_height = set_up_pages(self._worksheet, book.info, shown)

    def add_row(self, cells: Sequence[Cell], ids: Ids | None = None) -> None:
        """With `ids`, the row's key follows its cells."""
        encoded = [self._known[at].get(cell) or self._encode(cell, at) for at, cell in enumerate(cells)]
        row, _, heights, _, marks = zip(*encoded, strict=True)
        self._append([*row, encoded_code(key_text(ids, marks))] if ids else [*row], max(heights))

    def add_codes(self, codes: Iterable[str]) -> None:
        """A row for each, whole however long. They are for the program, so the sheet is hidden."""
        self._worksheet.hide()
        for code in codes:
            self._append([encoded_code(code)], _LINE)

    def add_section(self, rows: Iterable[Sequence[Cell | Wide]], min_height: float = _LINE) -> None:
        """Rows that stay on one page where they can. An empty row is a gap."""
        laid = [self._lay_out_across(row, min_height) for row in rows]
        if self._is_over(sum(height for _, height, _ in laid)):
            self.break_page()
        for cells, height, spans in laid:
            self._append(cells, height)
            for first, last in spans:
                self.merge(self.row_count - 1, first, self.row_count - 1, last)

    def add_block(self, stacks: Sequence[Sequence[Cell]], continued: Collection[int], ids: Sequence[Ids]) -> None:
        """Rows that stay on one page, given by column. The last cell of a short column spans the rest.

        In the `continued` columns the cell above spans this block too, unless that is on the page before.
        `ids` has an entry for each row.
        """
        rows, marks, heights = self._lay_out_down(stacks, continued)
        if self._is_over(sum(heights)):
            self.break_page()
            continued = ()
            rows, marks, heights = self._lay_out_down(stacks, continued)
        self._close_spans([column for column in self._tall if column not in continued])
        for column, stack in enumerate(stacks):
            if column in continued:
                self._tall.add(column)
            else:
                self._tops[column] = self.row_count + len(stack) - 1
                if len(stack) < len(rows):
                    self._tall.add(column)
        for cells, row_ids, row_marks, height in zip(rows, ids, marks, heights, strict=True):
            self._append([*cells, encoded_code(key_text(row_ids, row_marks))], height)

    def break_page(self) -> None:
        self._breaks.append(self.row_count)
        self._used = self._header_height

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        self._worksheet.merged_ranges.append(f"{self._letters[left]}{top + 1}:{self._letters[right]}{bottom + 1}")

    def end_header(self, frozen_columns: int = 0) -> None:
        """The rows so far stay in view, and head every page."""
        self._header_height = self._used
        self._worksheet.freeze_panes(self.row_count, frozen_columns)
        self._worksheet.repeat_rows(0, self.row_count - 1)

    def finish(self, filtered: bool = False) -> None:
        self._close_spans(list(self._tall))
        last = self.row_count - 1, len(self._widths) - 1
        for corner in ((0, 0), last):  # These give the sheet its size, and say whether Excel allows that.
            self._check(self._worksheet.write_number(*corner, 0))
        if filtered:
            self._worksheet.autofilter(0, 0, *last)
        self._worksheet.ignore_errors({"number_stored_as_text": f"A1:{self._letters[-1]}{self.row_count}"})
        self._worksheet.set_h_pagebreaks(self._breaks[:MAX_BREAKS])
        if len(self._breaks) > MAX_BREAKS:
            message = tr(
                "Excel keeps only {most:,} page breaks, so later pages of “{sheet}” may break within a hazard.",
                most=MAX_BREAKS,
                sheet=self._name,
            )
            self._book.warnings.append(message)

    def _lay_out_across(
        self, row: Sequence[Cell | Wide], height: float
    ) -> tuple[list[str], float, list[tuple[int, int]]]:
        cells: list[str] = []
        spans = []
        for cell in row:
            first, across = len(cells), cell.across if isinstance(cell, Wide) else 1
            encoded, _, needed, blank, _ = self._encode((cell[0], cell[1]), first, across)
            cells += [encoded, *[blank] * (across - 1)]
            height = max(height, needed)
            if across > 1:
                spans.append((first, first + across - 1))
        return cells, height if row else _LINE * 0.7, spans

    def _lay_out_down(
        self, stacks: Sequence[Sequence[Cell]], continued: Collection[int]
    ) -> tuple[list[tuple[str, ...]], list[tuple[str, ...]], list[float]]:
        count = max(map(len, stacks))
        laid = [
            self._stacked.get((column, count, stack)) or self._stack(stack, column, count)
            if type(stack) is tuple
            else self._stack(stack, column, count, column in continued)
            for column, stack in enumerate(stacks)
        ]
        cells, marks, needs = zip(*laid, strict=True)
        heights = [_LINE] * count
        spanning = []
        for is_spanning, at, height in chain.from_iterable(needs):
            if is_spanning:
                spanning.append((at, height))
            elif height > heights[at]:
                heights[at] = height
        for first, height in sorted(spanning, reverse=True):
            if (lacking := height - sum(heights[first:])) > 0:
                heights[first:] = [old + lacking / (count - first) for old in heights[first:]]
        return [*zip(*cells, strict=True)], [*zip(*marks, strict=True)], heights

    def _stack(self, stack: Sequence[Cell], column: int, count: int, is_continued: bool = False) -> _Stacked:
        """A stack that is a tuple comes again and again, and is kept."""
        known, spans_from = self._known[column], len(stack) - 1 if len(stack) < count else count
        cells, marks, needs = [], [], []
        for at, cell in enumerate(stack):
            encoded, ruled, height, blank, mark = known.get(cell) or self._encode(cell, column)
            if is_continued:
                return [blank] * count, [SPANNED + mark] * count, []
            cells.append(encoded if at else ruled)
            marks.append(mark)
            if height > _LINE:
                needs.append((at == spans_from, at, height))
            if at == spans_from:
                cells += [blank] * (count - at - 1)
                marks += [SPANNED + mark] * (count - at - 1)
        if type(stack) is tuple:
            self._stacked[column, count, stack] = cells, marks, needs
        return cells, marks, needs

    def _encode(self, cell: Cell, column: int, across: int = 1) -> _Encoded:
        value, style = cell
        height, is_long = _LINE, False
        if value and isinstance(value, str):
            width = self._widths[column] if across == 1 else sum(self._widths[column : column + across])
            pixels, mark = width - style.indent_pixels, mark_of(value)
            height = text_height(value, pixels, style.size, style.bold)
            if height > MAX_HEIGHT or len(value) > MAX_CHARACTERS // 2:  # Excel counts some characters twice.
                value = self._shortened(value, pixels)
                mark = mark_of(value) + SHORTENED + mark
                height = min(text_height(value, pixels, style.size, style.bold), MAX_HEIGHT)
            is_long = len(value) > _MAX_TEXT_FORMAT
        else:
            mark = "" if value is None else mark_of(text_of(value))
        (plain, ruled, blank), body = self._book.encoded_styles(style, is_long), encoded_value(value)
        entry = plain + body, ruled + body, 0 if column in self._hidden else height, blank, mark
        if across == 1:
            known = self._known[column]
            if len(known) >= _MAX_KNOWN:
                known.clear()
            known[cell] = entry
        return entry

    def _shortened(self, text: str, pixels: int) -> str:
        number = self._book.long_texts.setdefault(text, len(self._book.long_texts) + 1)
        start = text[: fitting_length(text, pixels, MAX_HEIGHT / 3)]
        return tr("{start}… [whole in “Long texts”, no. {number}]", start=start.rstrip(), number=number)

    def _append(self, cells: list[str], height: float) -> None:
        self.row_count += 1
        if self._used + height > self._page_height / FILL:  # The spreadsheet starts a page here by itself.
            self._used = self._header_height
        self._used += height
        self._worksheet.encoded_rows.append(encoded_row(self.row_count, height, self._starts, cells))

    def _close_spans(self, columns: list[int]) -> None:
        for column in columns:
            self.merge(self._tops[column], column, self.row_count - 1, column)
        self._tall.difference_update(columns)

    def _is_over(self, height: float) -> bool:
        return self._used > self._header_height and self._used + height > self._page_height

    def _check(self, code: int) -> None:
        if code:
            message = tr("“{sheet}” has more rows or columns than Excel allows. Export a .csv file.", sheet=self._name)
            raise InputError(message)
