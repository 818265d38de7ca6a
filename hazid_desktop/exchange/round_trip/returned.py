"""A sheet as it came back: its rows in the exported columns, each with the key that belongs to it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.round_trip.columns import full_titles, match_columns
from hazid_desktop.exchange.round_trip.fields import DATES
from hazid_desktop.exchange.round_trip.pairing import Row, pair_rows
from hazid_desktop.exchange.tables.book import Conventions, Sheet
from hazid_desktop.exchange.tables.limits import column_letters
from hazid_desktop.exchange.tables.values import read_dates, text_of
from hazid_desktop.exchange.workbook.keys import KEY_TITLE, Key, mark_of, read_key
from hazid_desktop.exchange.workbook.manifest import ACTION_NUMBER, HAZARDS, Layout
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.columns import Content

_NAMING = (Content.NUMBER, Content.HAZARD, ACTION_NUMBER, *LIST_TEXTS)


@dataclass
class Returned:
    name: str
    layout: Layout
    columns: dict[int, int]
    """Where each exported column now is."""
    titles: list[str]
    """Of the exported columns."""
    rows: list[Row] = field(default_factory=list)
    keys: list[Key] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def column(self, name: str) -> int | None:
        return next((column for column in self.columns if self.layout.roles[column].field == name), None)

    def text(self, row: Row, name: str) -> str:
        column = self.column(name)
        return "" if column is None else row.texts[column]

    def place(self, row: Row, column: int | None = None) -> str:
        if column is None:
            return tr("{sheet}, row {row}", sheet=self.name, row=row.number)
        return _cell(self.name, self.columns[column], row.number)


def find_key_column(sheet: Sheet) -> tuple[int, int] | None:
    """The row and column of its title."""
    return next(((at, row.index(KEY_TITLE)) for at, row in enumerate(sheet.rows) if KEY_TITLE in row), None)


def read_sheet(
    sheet: Sheet, corner: tuple[int, int], layout: Layout, conventions: Conventions, progress: Progress
) -> Returned:
    top, key_column = corner
    texts = [[text_of(cell) if cell != "" else "" for cell in row] for row in sheet.rows]
    key_of, mark = cache(lambda text: read_key(text, len(layout.roles))), cache(mark_of)
    header = texts[top : top + len(layout.header)]
    if len(header) < len(layout.header) or (len(header) > 1 and key_of(header[1][key_column])):
        header = [header[0], [""] * len(header[0])]
        end = top + 1
    else:
        end = top + len(header)
    # Rows above the header are titles, unless a sort took the header along.
    body = [at for at, row in enumerate(texts) if at >= end or (at < top and key_of(row[key_column]))]
    keyed = [(texts[at], key) for at in body if (key := key_of(texts[at][key_column]))]
    columns = dict(sorted(match_columns(layout, header, keyed, key_column).items()))
    returned = Returned(sheet.name, layout, columns, full_titles(layout.header))
    returned.keys = list({id(key): key for _, key in keyed}.values())
    for dated in map(returned.column, DATES):
        if dated is not None:
            _read_dates(sheet, texts, body, columns[dated], conventions)
    added = {
        at: title or tr("Column {letter}", letter=column_letters(at))
        for at, title in enumerate(full_titles(header))
        if at != key_column and at not in columns.values()
    }
    names = [columns[c] for name in (Content.NUMBER, HAZARDS) if (c := returned.column(name)) is not None]
    for at in tracked(body, progress):
        line, key = texts[at], key_of(texts[at][key_column])
        cells = {column: line[where] for column, where in columns.items()}
        extra: dict[str, str] = {}
        for where, title in added.items():
            if line[where]:
                extra[title] = f"{extra.get(title, '')}\n{line[where]}".strip()
        row = Row(at + 1, cells, {column: mark(text) for column, text in cells.items()}, extra, key)
        row.has_numeric_name = any(isinstance(sheet.rows[at][where], float) for where in names)
        if line[key_column] != KEY_TITLE and (extra or any(cells.values()) or _was_blank(row)):
            row.is_lost = bool(line[key_column]) and key is None
            returned.rows.append(row)
    _pair(returned)
    if lost := [title for column, title in enumerate(returned.titles) if column not in columns]:
        message = tr(
            "“{sheet}” has lost columns, which change nothing: {titles}.", sheet=sheet.name, titles="; ".join(lost)
        )
        returned.notes.append(message)
    return returned


def _was_blank(row: Row) -> bool:
    """A row that was emptied counts as deleted."""
    return row.key is not None and not any(map(row.is_edited, row.texts))


def _pair(returned: Returned) -> None:
    naming = [column for column in returned.columns if returned.layout.roles[column].field in _NAMING]
    number = returned.column(ACTION_NUMBER if returned.layout.form.lists_actions else Content.NUMBER)
    if pair_rows([row for row in returned.rows if not row.is_lost], returned.keys, naming, number):
        message = tr(
            "Cells of “{sheet}” were sorted or moved without the hidden key column, so its rows were matched by "
            "their numbers and words.",
            sheet=returned.name,
        )
        returned.notes.append(message)


def _read_dates(
    sheet: Sheet, texts: list[list[str]], body: Sequence[int], column: int, conventions: Conventions
) -> None:
    """Rewrites each date in `texts` as ISO 8601."""
    cells = [sheet.rows[at][column] for at in body]
    days = read_dates(cells, conventions, lambda index: _cell(sheet.name, column, body[index] + 1))
    for at, day in zip(body, days, strict=True):
        if day:
            texts[at][column] = day.isoformat()


def _cell(sheet: str, column: int, row: int) -> str:
    return tr("{sheet}, cell {cell}", sheet=sheet, cell=f"{column_letters(column)}{row}")
