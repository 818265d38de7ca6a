"""Flat sheets with filters."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, islice
from typing import NamedTuple

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.keys import KEY_TITLE, KEY_WIDTH, Ids
from hazid_desktop.exchange.workbook.manifest import Form, Layout, Role
from hazid_desktop.exchange.workbook.sheet import Book, Sheet
from hazid_desktop.exchange.workbook.styles import Cell
from hazid_desktop.exchange.workbook.text_size import text_height
from hazid_desktop.study.study import Study

_FILTER_BUTTON = 18
"""Pixels of a header that its filter button covers."""


class FlatTable(NamedTuple):
    """Results as plain cells, for a sheet of the workbook or a table of the report."""

    name: str
    """At most 31 characters, and unique."""
    columns: Sequence[tuple[str, int]]
    """Titles, and widths in pixels."""
    rows: Sequence[Sequence[Cell]]
    is_data: bool = False
    """It lists raw records, which a report leaves to the workbook."""


def add_tables(
    tables: Callable[[Study, Progress], Iterable[FlatTable]], book: Book, study: Study, progress: Progress
) -> None:
    for table in tables(study, progress):
        add_table(book, table.name, table.columns, table.rows)


def add_table(book: Book, name: str, columns: Sequence[tuple[str, int]], rows: Iterable[Sequence[Cell]]) -> None:
    """A flat sheet with filters. `columns` are titles and widths in pixels."""
    _fill_table(Sheet(book, name, [width for _, width in columns]), columns, ((row, None) for row in rows))


def add_keyed_table(
    book: Book,
    form: Form,
    name: str,
    columns: Sequence[tuple[str, int, Role]],
    rows: Iterable[tuple[Sequence[Cell], Ids]],
) -> None:
    """A table that can be read back. Its hidden key column is within the filters, so that it moves with a sort."""
    book.layouts.append(Layout(form, name, [[title for title, _, _ in columns]], [role for _, _, role in columns]))
    keyed = [*((title, width) for title, width, _ in columns), (KEY_TITLE, KEY_WIDTH)]
    _fill_table(Sheet(book, name, [width for _, width in keyed], {len(columns)}), keyed, rows)


def _fill_table(
    sheet: Sheet, columns: Sequence[tuple[str, int]], rows: Iterable[tuple[Sequence[Cell], Ids | None]]
) -> None:
    tallest = max(text_height(title, width - _FILTER_BUTTON, bold=True) for title, width in columns)
    rows = iter(rows)
    first = list(islice(rows, 1))
    centred = {at for row, _ in first for at, (_, style) in enumerate(row) if style.align == "center"}
    header = [
        (title, styles.CENTRED_HEADER if at in centred else styles.HEADER) for at, (title, _) in enumerate(columns)
    ]
    sheet.add_section([header], tallest)
    sheet.end_header()
    for row, ids in chain(first, rows):
        sheet.add_row(row, ids)
    sheet.finish(filtered=True)
