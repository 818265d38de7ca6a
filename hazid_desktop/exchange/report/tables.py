"""Turns the workbook's cells into tables that are legible on a page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from string import ascii_lowercase

from hazid_desktop.exchange.report.blocks import Cell, Table
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.sheet import Wide
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.exchange.workbook.text_size import word_pixels
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

Row = Sequence[styles.Cell | Wide]

_TYPE_SCALE = 0.86
"""A report's tables are in smaller type than a sheet."""
_PADDING = 12
_LONGEST_WORD = 170
_BREAKABLE = re.compile("[\u3000-\u9fff\uff00-\uffef]{1,4}")
"""Japanese breaks anywhere, so four characters count as a word."""
_MOST_TURNED = 4
_MOST_FOOTNOTES = 10


@dataclass(frozen=True)
class _Column:
    title: str
    cells: Sequence[Cell]
    least: float
    """Narrower than this, words break or a text becomes a ribbon."""
    wanted: float
    unwrapped: float


def texts(*words: str) -> list[styles.Cell]:
    return [(word, styles.TEXT) for word in words]


def cell_of(cell: styles.Cell | Wide, digits: int) -> Cell:
    value, style = cell[0], cell[1]
    is_header = style.fill == styles.INK
    return Cell(
        _text(value, style, digits),
        "" if is_header else style.fill,
        "centre" if style.align == "center" else "left",
        style.bold and not is_header,
        cell.across if isinstance(cell, Wide) else 1,
    )


def _text(value: styles.Value, style: styles.Style, digits: int) -> str:
    if value is None or isinstance(value, str | date):
        return str(value or "")
    if style.number_format.endswith("%"):
        return f"{format_number(100 * value, digits)}%"
    if isinstance(value, int):
        return f"{value:,}" if abs(value) >= 10_000 or "," in style.number_format else str(value)
    value = float(f"{value:.14g}")  # Or a ratio that is 1 but for rounding shows all its digits.
    is_entered = style.number_format == "General" and float(f"{value:.6g}") == value
    return format_number(value, 6 if is_entered and 1e-3 <= abs(value) < 1e6 else digits)


def grid(caption: str, widths: Sequence[float], rows: Sequence[Row], digits: int, note: str = "") -> Table:
    """A table that keeps its shape. The first row is its header."""
    header, *body = ([cell_of(cell, digits) for cell in row] for row in rows)
    return Table(caption, widths, [[replace(cell, fill="") for cell in header]], body, note)


def fitted_tables(table: FlatTable, digits: int, room: float, note: str = "", most: int | None = None) -> list[Table]:
    """Empty columns are dropped and cautions become footnotes. What is still too wide is turned or split."""
    rows, notes = table.rows[:most], [note]
    if not rows:
        return []
    if len(rows) < len(table.rows):
        words = tr("Only the first {shown:,} of {all:,} rows are here. The exported workbook has them all.")
        notes.append(words.format(shown=len(rows), all=len(table.rows)))
    columns = []
    for at, (title, width) in enumerate(table.columns):
        cells = [cell_of(row[at], digits) for row in rows]
        if at and at == len(table.columns) - 1 and all(c.fill == styles.CAUTION.fill for c in cells if c.text):
            cells = _footnoted(cells, notes)
        if any(cell.text for cell in cells):
            columns.append(_measured(title, width, cells))
    if not columns:
        return []
    if _is_too_wide(columns, room) and len(rows) > 1:
        same = [column for column in columns[1:] if len(set(column.cells)) == 1]
        notes += [tr("{column}, in every row: {value}", column=c.title, value=c.cells[0].text) for c in same]
        columns = [column for column in columns if column not in same]
    note = "\n".join(filter(None, notes))
    if _is_too_wide(columns, room) and len(rows) <= _MOST_TURNED:
        return [_turned(table.name, columns, room, note)]
    groups = list(_groups(columns, room))
    return [
        _table(
            tr("{caption} ({part} of {parts})", caption=table.name, part=at, parts=len(groups))
            if len(groups) > 1
            else table.name,
            group,
            room,
            note,
        )
        for at, group in enumerate(groups, 1)
    ]


def _footnoted(cells: list[Cell], notes: list[str]) -> list[Cell]:
    said = list(dict.fromkeys(cell.text for cell in cells if cell.text))
    if said and len({cell.text for cell in cells}) == 1:
        notes.append(tr("Every row: {caution}", caution=said[0]) if len(cells) > 1 else said[0])
        return [Cell("")] * len(cells)
    if len(said) > _MOST_FOOTNOTES or all(len(text.encode()) < 25 for text in said):
        return cells
    marks = {text: f"({letter})" for text, letter in zip(said, ascii_lowercase, strict=False)}
    notes += [f"{mark} {text}" for text, mark in marks.items()]
    return [replace(cell, text=marks.get(cell.text, ""), align="centre") for cell in cells]


def _measured(title: str, width: float, cells: Sequence[Cell]) -> _Column:
    def pixels(text: str, is_bold: bool = False) -> float:
        return min(word_pixels(_BREAKABLE.sub(r"\g<0> ", text), is_bold) * _TYPE_SCALE + _PADDING, _LONGEST_WORD)

    distinct = {cell.text for cell in cells}
    longest = max(len(line.encode()) for text in distinct for line in text.split("\n")) * 6 + _PADDING
    prose = min(longest, 60 + longest / 8, 0.7 * width)
    least = max(pixels(title, True), *map(pixels, distinct), prose, 36)
    wanted = max(least, min(width, max(longest, 0.5 * min(width, 3 * longest))))
    return _Column(title, cells, least, wanted, max(wanted, longest, len(title.encode()) * 6.5 + _PADDING))


def _is_too_wide(columns: Sequence[_Column], room: float) -> bool:
    return sum(column.least for column in columns) > room


def _groups(columns: Sequence[_Column], room: float) -> Iterator[Sequence[_Column]]:
    """Of about equal width. Each starts with the columns that tell the rows apart."""
    if not _is_too_wide(columns, room):
        yield columns
        return
    keys = columns[: 1 if len(set(columns[0].cells)) == len(columns[0].cells) else 2]
    rest, free = columns[len(keys) :], room - sum(column.least for column in keys)
    whole = sum(column.least for column in rest)
    even = whole / (whole // free + 1)
    group: list[_Column] = []
    for column in rest:
        used = sum(each.least for each in group)
        if group and (used >= even or used + column.least > free):
            yield [*keys, *group]
            group = []
        group.append(column)
    yield [*keys, *group]


def _table(caption: str, columns: Sequence[_Column], room: float, note: str) -> Table:
    widths = [column.least for column in columns]
    for aims in ([column.wanted for column in columns], [column.unwrapped for column in columns]):
        if (lacking := sum(aims) - sum(widths)) > 0:
            share = min(max((room - sum(widths)) / lacking, 0), 1)
            widths = [width + share * (aim - width) for width, aim in zip(widths, aims, strict=True)]
    header = [Cell(c.title, align=next(cell.align for cell in c.cells if cell.text)) for c in columns]
    return Table(caption, widths, [header], list(zip(*(column.cells for column in columns), strict=True)), note)


def _turned(caption: str, columns: Sequence[_Column], room: float, note: str) -> Table:
    """A column for each row."""
    first, *rest = ([Cell(c.title, is_bold=True), *(replace(cell, align="left") for cell in c.cells)] for c in columns)
    count = len(first) - 1
    return Table(caption, [0.22 * room, *[0.78 * room / count] * count], [first], rest, note)
