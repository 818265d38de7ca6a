"""Finds a register's worksheets, their headers and what their columns mean."""

from dataclasses import replace
from itertools import islice

from hazid_desktop.exchange.registers.column_meanings import column_meanings, title_of
from hazid_desktop.exchange.registers.column_names import LOOSE, read_name
from hazid_desktop.exchange.registers.mapping import Mapping, Meaning, SheetMapping
from hazid_desktop.exchange.registers.own_export import HIDDEN_SHEETS, is_own, own_columns, read_set_up
from hazid_desktop.exchange.registers.vocabulary import entry_in
from hazid_desktop.exchange.tables.book import Book, Sheet
from hazid_desktop.exchange.tables.header import Header, body, find_header, header_at
from hazid_desktop.exchange.tables.values import text_of

_SAMPLED_ROWS = 200
_TEXTS = {Meaning.HAZARD, Meaning.CAUSE, Meaning.CONSEQUENCE}
_ANALYSIS = {
    Meaning.CAUSE,
    Meaning.CONSEQUENCE,
    Meaning.SAFEGUARD,
    Meaning.LIKELIHOOD,
    Meaning.SEVERITY,
    Meaning.RATING,
}


def detect(book: Book) -> Mapping:
    sheets = [_guess(book, at) for at in range(len(book.sheets))]
    used = [at for at, sheet in enumerate(sheets) if sheet.is_used]
    own = [at for at in used if is_own(book, sheets[at].name, [column.title for column in sheets[at].columns])]
    used = own or used
    used = [at for at in used if not book.sheets[at].is_hidden] or used
    used = [at for at in used if not is_set_aside(sheets[at].name)] or used
    fullest = max((_fullness(sheets[at]) for at in used), default=0)
    used = [at for at in used if _fullness(sheets[at]) > fullest / 2 or _fullness(sheets[at]) >= 3]
    return Mapping(tuple(replace(sheet, is_used=at in used) for at, sheet in enumerate(sheets)))


def remap(book: Book, sheet_index: int, header_top: int, header_rows: int) -> SheetMapping:
    """The meanings of a sheet's columns under the header that the user points out."""
    sheet = book.sheets[sheet_index]
    header = header_at(sheet, header_top, header_rows)
    titles = [*map(title_of, header.groups, header.names)]
    if is_own(book, sheet.name, titles):
        columns = own_columns(titles, read_set_up(book))
    else:
        rows = [cells for _, cells in islice(body(sheet, header), _SAMPLED_ROWS)]
        rows = [cells for cells in rows if len(cells) - cells.count("") > 1] or rows
        samples = [[text for cells in rows if (text := text_of(cells[at]))] for at in range(len(titles))]
        columns = column_meanings(header.groups, header.names, samples)
    return SheetMapping(sheet.name, True, header_top, header_rows, tuple(columns))


def is_set_aside(sheet_name: str) -> bool:
    """Whether the name is that of a cover, an example or the like, and not of a node such as “Sample station”."""
    return bool(entry_in("sheets", sheet_name)) and not entry_in("nodes", sheet_name)


def name_score(text: str) -> float:
    """How much a cell looks like the name of a register's column."""
    places = read_name("", text).places
    return 0.0 if not places else 1.0 if min(places.values()) < LOOSE else 0.4


def _guess(book: Book, at: int) -> SheetMapping:
    sheet = book.sheets[at]
    if is_own(book, sheet.name, ()):
        found: Header | None = header_at(sheet, 0, 2)
    else:
        found = None if sheet.name in HIDDEN_SHEETS else find_header(sheet, name_score)
    header = found or _first_row(sheet)
    mapping = remap(book, at, header.top, header.rows)
    meanings = {column.meaning for column in mapping.columns} - {Meaning.CUSTOM, Meaning.REMARKS}
    is_worksheet = bool(meanings & _TEXTS) and (
        _fullness(mapping) >= 2 or (Meaning.HAZARD in meanings and len(meanings) > 1)
    )
    return replace(mapping, is_used=bool(found and is_worksheet and next(body(sheet, header), None)))


def _first_row(sheet: Sheet) -> Header:
    return header_at(sheet, next((at for at, row in enumerate(sheet.rows) if any(row)), 0), 1)


def _fullness(sheet: SheetMapping) -> int:
    """A list of actions names its hazards too, but does not analyse them."""
    meanings = {column.meaning for column in sheet.columns}
    return len(meanings & (_ANALYSIS | _TEXTS)) + (Meaning.RATING in meanings)
