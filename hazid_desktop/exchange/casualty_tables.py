"""Reads accident tables and fleet lists. Columns that mean nothing here are kept, to group by."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.register_csv import unguarded
from hazid_desktop.exchange.tables.book import Conventions, Sheet
from hazid_desktop.exchange.tables.columns import Field, Match, Table, match_columns, pasted_table, whole_table
from hazid_desktop.exchange.tables.grid import squared
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.exchange.tables.values import read_dates, read_numbers, text_of
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.casualties import cells
from hazid_desktop.study.casualties.records import FleetList, Listing, fixed_titles
from hazid_desktop.study.casualties.rows import Row
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.numbers import exact_number

_UNSTATED = Conventions()
_NAMES = {
    "fatalities": "fatalities and missing, no. of fatalities and missings, dead and missing, 死者・行方不明者数, "
    "死者・行方不明者, 死亡・行方不明者数, number of fatalities, no. of fatalities, total fatalities, deaths, "
    "number of deaths, fatality, killed, dead, lives lost, 死者数, 死亡者数, 死者, 死亡者, 死亡, Todesopfer, Tote",
    "date": "accident date, date of accident, casualty date, incident date, 発生日, 発生年月日, 発生日時, 事故日, "
    "年月日, 日付, Datum, 発生年月, year, accident year, 発生年, 年, Jahr",
    "built": "build date, built date, date of build, date of built, date built, build, delivered, delivery date, "
    "建造日, 建造年月日, 建造年月, 竣工日, 竣工年月, "
    "year built, build year, year of build, 建造年, 竣工年, 建造, 竣工, Baujahr",
    "scrapped": "scrap date, scrapped date, date scrapped, date of scrap, scrap, death date, date of death, "
    "demolition date, demolished, broken up, retired, 解撤日, 解撤年月日, 解撤年月, 廃船日, 廃船年月, year scrapped, "
    "scrap year, 解撤年, 廃船年, 解撤, 廃船",
    "persons": "persons, POB, people on board, number of persons, 乗船者数, 最大搭載人員, 搭載人員, 定員, capacity",
}
_TOTALS = frozenset(("total", "totals", "grand total", "subtotal", "sum", "合計", "総計", "小計", "計", "summe"))
_IN_SERVICE = frozenset(("-", "–", "—", "ー", "in service", "active", "現役", "就航中", "運航中"))
_MISSING = frozenset(("missing", "行方不明", "行方不明者", "行方不明者数"))
_COUNTS = frozenset(("count", "accidents", "number of accidents", "ships", "number of ships", "件数", "隻数"))


class ReadListing(NamedTuple):
    others: list[str]
    rows: list[Row]
    """The fixed columns, then `others`."""
    notes: list[str]
    table: Table
    """To name a row as the file numbers it."""


def read_listing(
    path: Path, kind: type[Listing], conventions: Conventions = _UNSTATED, progress: Progress | None = None
) -> ReadListing:
    progress = progress or (lambda share: None)
    book, fields = read_book(path, conventions, between(progress, 0, 0.5)), _fields(kind)
    matches = [match for sheet in book.sheets if (match := match_columns(sheet, fields))]
    if not matches:
        names = fields[0].label
        raise InputError(
            tr("{source} has no row that names its columns. Add one, with: {names}.", source=path, names=names)
        )
    best = max(matches, key=lambda m: (kind.fixed[0] in m.columns, not m.sheet.is_hidden, len(m.columns)))
    source = tr("{path}, sheet “{sheet}”", path=path, sheet=best.sheet.name) if len(book.sheets) > 1 else str(path)
    with without_collection():
        read = _listing(kind, _whole_table(source, best, fields, conventions), between(progress, 0.6, 1))
    for sheet, _, columns in matches:
        if sheet is not best.sheet and kind.fixed[0] in columns:
            read.notes.append(
                tr(
                    "{source} was read. Sheet “{sheet}” looks like such a table too, and was not.",
                    source=source,
                    sheet=sheet.name,
                )
            )
    read.notes[:0] = book.notes
    return read


def pasted_listing(text: str, listing: Listing, conventions: Conventions = _UNSTATED) -> ReadListing:
    """Cells that were copied without their header are taken as the listing's columns, in order."""
    kind, sheet = type(listing), Sheet("", squared([[*row] for row in read_copied(text)]))
    if not sheet.rows:
        raise InputError(tr("The clipboard holds no text. Copy some cells first."))
    fields = _fields(kind)
    if (match := match_columns(sheet, fields)) and kind.fixed[0] in match.columns:
        table = _whole_table(tr("The pasted table"), match, fields, conventions)
    else:
        fields += [Field(f"other {at}", name, is_required=False) for at, name in enumerate(listing.others)]
        table = pasted_table(text, fields, conventions, [one.key for one in fields])
    return _listing(kind, table, lambda share: None)


def _fields(kind: type[Listing]) -> list[Field]:
    return [Field(key, fixed_titles()[key], _NAMES[key].split(", "), key == kind.fixed[0]) for key in kind.fixed]


def _whole_table(source: str, match: Match, fields: Sequence[Field], conventions: Conventions) -> Table:
    """With every column, and perhaps with no rows."""
    sheet, _, columns = match
    table = whole_table(source, match, fields, conventions)
    if len(table.cells) == 1:  # Then an empty line is a blank cell, which must not pass for no accident.
        present = set(table.row_numbers)
        for row in range(min(present, default=0), max(present, default=0)):
            if row not in present and not text_of(sheet.rows[row - 1][columns[fields[0].key][0]]):
                place = tr("{source}, row {row}", source=source, row=row)
                raise InputError(tr("{place}: The cell is blank. Fill it in, or delete the row.", place=place))
    return table


def _listing(kind: type[Listing], table: Table, progress: Progress) -> ReadListing:
    if kind is FleetList:
        columns = _ships(table)
    else:
        columns = [_counts(table, "fatalities", cells.read_fatalities), _times(table, "date")]
    titles = [fixed_titles()[key] for key in kind.fixed]
    keys = [key for key in table.cells if key not in kind.fixed]
    for at, key in enumerate(keys):
        progress(at / len(keys))
        titles.append(unused_name(" ".join(table.titles[key].split()), titles))
        texts = {cell: unguarded(text_of(cell)) for cell in set(table.cells[key])}
        columns.append([texts[cell] for cell in table.cells[key]])
    if columns[len(kind.fixed) :]:
        refuse_totals(table, keys[0], columns[len(kind.fixed)])
    table.check()
    others, notes = titles[len(kind.fixed) :], list(table.notes)
    for name in others:
        if fold(name) in _MISSING:
            notes.append(tr("Column “{name}” is not counted as deaths. Add it to them if it should be.", name=name))
        elif fold(name) in _COUNTS:
            notes.append(tr("Each row counts once, whatever column “{name}” says.", name=name))
    if kind is FleetList and not table.has("scrapped"):
        notes.append(
            tr("{source} has no column “Scrapped”, so every ship counts as still in service.", source=table.source)
        )
    return ReadListing(others, list(zip(*columns, strict=True)), notes, table)


def _ships(table: Table) -> list[list[str]]:
    if table.has("scrapped"):
        table.cells["scrapped"] = ["" if fold(text_of(c)) in _IN_SERVICE else c for c in table.cells["scrapped"]]
    table.texts("built", needed=True)
    built, scrapped = _times(table, "built"), _times(table, "scrapped")
    times = {}
    for text in {*built, *scrapped}:
        with suppress(InputError):
            times[text] = cells.read_time(text)
    for at, (start, end) in enumerate(zip(built, scrapped, strict=True)):
        if fault := cells.order_fault(times.get(start), times.get(end)):
            table.fault(at, "scrapped", fault)
    return [built, scrapped, _counts(table, "persons", cells.read_persons)]


def _counts(table: Table, key: str, read: Callable[[str], float]) -> list[str]:
    if not table.has(key):
        return [""] * len(table)
    values = read_numbers(table.cells[key], table.conventions, lambda at: table.place(at, key))
    if _has_unread(table, key, values):
        table.numbers(key)
    written = {value: exact_number(value) for value in set(values)}
    faults = {}
    for value, text in written.items():
        try:
            read(text)
        except InputError as error:
            faults[value] = str(error)
    for at, value in enumerate(values) if faults else ():
        if value in faults and (value is not None or not text_of(table.cells[key][at])):
            table.fault(at, key, faults[value])
    return [written[value] for value in values]


def _times(table: Table, key: str) -> list[str]:
    """As 1995, 1995-07 or 1995-07-21."""
    if not table.has(key):
        return [""] * len(table)
    given = table.cells[key]
    texts = {cell: text_of(cell) for cell in set(given)}
    coarse = {cell: str(time) for cell, text in texts.items() if (time := cells.year_or_month(text))}
    plain = {cell: day for cell, text in texts.items() if (day := cells.iso_day(text))}
    table.cells[key] = ["" if cell in coarse else plain.get(cell, cell) for cell in given]
    days = read_dates(table.cells[key], table.conventions, lambda at: table.place(at, key))
    if _has_unread(table, key, days):
        table.dates(key)
    written = {day: day.isoformat() for day in set(days) if day}
    return [written[day] if day else coarse.get(cell, "") for cell, day in zip(given, days, strict=True)]


def _has_unread(table: Table, key: str, values: Sequence[object]) -> bool:
    """Only then is the table's own, slower reading needed, which names each such cell."""
    return any(value is None and text_of(cell) for cell, value in zip(table.cells[key], values, strict=True))


def refuse_totals(table: Table, key: str, texts: list[str]) -> None:
    totals = {text for text in set(texts) if len(text) < 15 and fold(text).rstrip(":") in _TOTALS}
    for at, text in enumerate(texts) if totals else ():
        if text in totals:
            table.fault(at, key, tr("This row is a total, and would be counted twice. Delete it."))
