"""Reads a flat table by the names of its columns, from a file or from pasted text.

table = read_table(path, [Field("ship", tr("Ship"), ("vessel", "船名", "Schiff")), …], conventions)
ships, years = table.texts("ship"), table.numbers("years", least=0)
table.check()  # Raises every fault found so far. Only after it are the values to be trusted.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple, TypeVar

from xlsxwriter.utility import xl_col_to_name

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.register_csv import unguarded
from hazid_desktop.exchange.tables.book import Cell, Conventions, Sheet
from hazid_desktop.exchange.tables.grid import squared
from hazid_desktop.exchange.tables.header import Header, body, find_header, header_key
from hazid_desktop.exchange.tables.limits import column_letters
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.exchange.tables.values import read_dates, read_numbers, text_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import counterparts, excerpt, fold, plural, tr

T = TypeVar("T")

_UNSTATED = Conventions()
_MOST_FAULTS = 20
_BRACKETED = re.compile(r"[(\[（【].*[)\]）】]")
_YES = ("yes", "y", "true", "1", "ja", "j", "wahr", "はい", "有", "あり", "可", "○", "〇", "◯", "✓", "✔")
_NO = ("no", "n", "false", "0", "nein", "falsch", "いいえ", "無", "なし", "不可", "否", "×", "-", "–", "—")
_FLAGS = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)


class Field(NamedTuple):
    """A column that is looked for. Case, width, spaces and punctuation make no difference to its name."""

    key: str
    label: str
    """What messages call it. The key and the label are names of the column too."""
    names: Sequence[str] = ()
    """Its other usual names, the surest first."""
    is_required: bool = True
    """Whether the column must be there. A blank cell is a fault only where it is read as `needed`."""


@dataclass
class Table:
    """Each reading method gives a value for every row, blank where the column is absent, and gathers faults."""

    source: str
    """The file, and the sheet if it has a name, as messages give them."""
    titles: dict[str, str]
    """Of the columns that were found, as written, by key."""
    row_numbers: list[int]
    """Each row's number in the file, from 1."""
    cells: dict[str, list[Cell]]
    conventions: Conventions
    notes: list[str]
    """What the user should know of how it was read, such as the columns that were not."""
    _faults: list[tuple[int, str]] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def has(self, key: str) -> bool:
        return key in self.cells

    def place(self, at: int, key: str = "") -> str:
        """Names the row at index `at`, or its cell in a column."""
        fields = {"source": self.source, "row": self.row_numbers[at]}
        if key not in self.titles:
            return tr("{source}, row {row}", **fields)
        return tr("{source}, row {row}, column “{column}”", column=excerpt(self.titles[key]), **fields)

    def fault(self, at: int, key: str, message: str) -> None:
        self._faults.append((at, f"{self.place(at, key)}: {message}"))

    def check(self) -> None:
        """Raises the faults, a line for each, in the order of their rows."""
        lines = [line for _, line in sorted(dict.fromkeys(self._faults), key=lambda fault: fault[0])]
        if (more := len(lines) - _MOST_FAULTS) > 0:
            lines[_MOST_FAULTS:] = [plural(more, "There is {n} more fault.", "There are {n} more faults.")]
        if lines:
            raise InputError("\n".join(lines))

    def texts(self, key: str, needed: bool = False) -> list[str]:
        texts = [unguarded(text_of(cell)) for cell in self._column(key)]
        for at, text in enumerate(texts):
            if needed and not text:
                self.fault(at, key, tr("The cell is blank. Fill it in."))
        return texts

    def fill_down(self, key: str) -> None:
        """From now on a blank cell of this column reads as the one above."""
        cells = self.cells.get(key, [])
        for at in range(1, len(cells)):
            if not text_of(cells[at]):
                cells[at] = cells[at - 1]

    def numbers(self, key: str, needed: bool = False, least: float | None = None) -> list[float | None]:
        values = read_numbers(self._column(key), self.conventions, lambda at: self.place(at, key))
        for at, (text, value) in enumerate(zip(self.texts(key, needed), values, strict=True)):
            if text and value is None:
                message = tr("“{text}” is not a number. Write one such as 0.5 or 1e-4.", text=excerpt(text))
                self.fault(at, key, message)
            elif value is not None and least is not None and value < least:
                message = tr("{text} is below {least:g}. Give {least:g} or more.", text=excerpt(text), least=least)
                self.fault(at, key, message)
        return values

    def dates(self, key: str, needed: bool = False) -> list[date | None]:
        values = read_dates(self._column(key), self.conventions, lambda at: self.place(at, key))
        for at, (text, value) in enumerate(zip(self.texts(key, needed), values, strict=True)):
            if text and value is None:
                self.fault(at, key, tr("“{text}” is not a date. Write one such as 2027-03-01.", text=excerpt(text)))
        return values

    def choices(self, key: str, meanings: Mapping[str, T], usual: str, needed: bool = False) -> list[T | None]:
        """What each cell means, by `meanings` of words. `usual` lists the words to suggest, as in "yes or no"."""
        known = {_choice_key(word): meaning for word, meaning in meanings.items()}
        values = []
        for at, text in enumerate(self.texts(key, needed)):
            values.append(known.get(_choice_key(text)))
            if text and _choice_key(text) not in known:
                self.fault(at, key, tr("“{text}” is not understood. Write {usual}.", text=excerpt(text), usual=usual))
        return values

    def flags(self, key: str, needed: bool = False) -> list[bool | None]:
        return self.choices(key, _FLAGS | {tr("Yes"): True, tr("No"): False}, tr("yes or no"), needed)

    def _column(self, key: str) -> list[Cell]:
        return self.cells.get(key) or [""] * len(self)


class Match(NamedTuple):
    sheet: Sheet
    header: Header
    columns: dict[str, list[int]]
    """By key, the columns that fit it best. More than one is a fault."""


def read_table(
    path: Path, fields: Sequence[Field], conventions: Conventions = _UNSTATED, progress: Progress | None = None
) -> Table:
    """The table on the sheet that has the most of `fields`."""
    book = read_book(path, conventions, progress)
    table = _best_table(str(path), book.sheets, fields, conventions)
    table.notes[:0] = book.notes
    return table


def pasted_table(
    text: str, fields: Sequence[Field], conventions: Conventions = _UNSTATED, order: Sequence[str] = ()
) -> Table:
    """With `order`, cells that were copied without their header are taken as the columns with these keys."""
    sheet, source = Sheet("", squared([[*row] for row in read_copied(text)])), tr("The pasted table")
    match = match_columns(sheet, fields)
    if order and sheet.rows and (match is None or len(match.columns) < min(2, len(sheet.rows[0]))):
        labels, width = {one.key: one.label for one in fields}, len(sheet.rows[0])
        names = [labels[key] for key in order[:width]] + [""] * (width - len(order))
        columns = {key: [at] for at, key in enumerate(order[:width])}
        return _table(source, Match(sheet, Header(0, 0, [""] * width, names), columns), fields, conventions)
    return _best_table(source, [sheet], fields, conventions)


def _best_table(source: str, sheets: Sequence[Sheet], fields: Sequence[Field], conventions: Conventions) -> Table:
    required = {one.key for one in fields if one.is_required}
    matches = [match for sheet in sheets if (match := match_columns(sheet, fields))]
    if not matches:
        names = ", ".join(one.label for one in fields if one.is_required or not required)
        message = tr("{source} has no row that names its columns. Add one, with: {names}.", source=source, names=names)
        raise InputError(message)
    best = max(matches, key=lambda m: (len(required & m.columns.keys()), not m.sheet.is_hidden, len(m.columns)))
    is_named = best.sheet.name and not source.lower().endswith((".csv", ".tsv", ".txt"))
    place = tr("{path}, sheet “{sheet}”", path=source, sheet=best.sheet.name) if is_named else source
    table = _table(place, best, fields, conventions)
    for other in matches:
        if other is not best and other.columns.keys() >= required and 2 * len(other.columns) > len(best.columns):
            message = tr(
                "{source} was read. Sheet “{sheet}” looks like such a table too, and was not.",
                source=place,
                sheet=other.sheet.name,
            )
            table.notes.append(message)
    return table


def match_columns(sheet: Sheet, fields: Sequence[Field]) -> Match | None:
    """None where no row of the sheet names any of `fields`."""
    known: dict[str, tuple[str, int]] = {}
    for one in fields:
        for doubt, name in enumerate((one.key, one.label, *one.names)):
            known.setdefault(_name_key(name), (one.key, max(doubt, 1)))
    for one in fields:  # A translated label may be the stated name of another field, which then keeps it.
        for name in counterparts(one.label)[1:]:
            known.setdefault(_name_key(name), (one.key, len(one.names) + 2))

    def meaning(*texts: str) -> tuple[str, int] | None:
        """The key, and how doubtful it is. A name that fits only without its brackets comes after all others."""
        for doubt, tried in ((0, texts), (1000, [_BRACKETED.sub("", text) for text in texts])):
            if found := next(filter(None, (known.get(_name_key(text)) for text in tried)), None):
                return found[0], found[1] + doubt
        return None

    header = find_header(sheet, lambda text: float(meaning(text) is not None))
    if header is None:
        return None
    fits: dict[str, dict[int, list[int]]] = {}
    for at, (group, name) in enumerate(zip(header.groups, header.names, strict=True)):
        if found := meaning(f"{group} {name}", name):
            fits.setdefault(found[0], {}).setdefault(found[1], []).append(at)
    return Match(sheet, header, {key: by_doubt[min(by_doubt)] for key, by_doubt in fits.items()})


def _table(source: str, match: Match, fields: Sequence[Field], conventions: Conventions) -> Table:
    sheet, header, _ = match
    _check_header(source, match, fields)
    columns = {key: at for key, (at,) in match.columns.items()}
    table = cut_table(source, sheet, header, columns, conventions)
    unread = [at for at in range(len(header.names)) if at not in columns.values()]
    if unread := [at for at in unread if any(text_of(sheet.rows[row - 1][at]) for row in table.row_numbers)]:
        names = ", ".join(f"“{excerpt(header.names[at])}”" if header.names[at] else xl_col_to_name(at) for at in unread)
        table.notes.append(tr("{source}: these columns were not read: {names}.", source=source, names=names))
    return table


def whole_table(source: str, match: Match, fields: Sequence[Field], conventions: Conventions) -> Table:
    """Perhaps with no rows. After `fields` come the other columns that hold anything, with keys such as "other 3"."""
    sheet, header, _ = match
    _check_header(source, match, fields)
    columns = {key: at for key, (at,) in match.columns.items()}
    columns |= {
        f"other {at}": at
        for at, name in enumerate(header.names)
        if at not in columns.values() and (name or any(text_of(row[at]) for _, row in body(sheet, header)))
    }
    table = cut_table(source, sheet, header, columns, conventions, may_be_empty=True)
    for key, at in columns.items():
        table.titles[key] = header.names[at] or tr("Column {letters}", letters=column_letters(at))
    return table


def cut_table(
    source: str,
    sheet: Sheet,
    header: Header,
    columns: Mapping[str, int],
    conventions: Conventions,
    *,
    may_be_empty: bool = False,
) -> Table:
    """For a reader that finds its own columns: `columns` gives their places by key."""
    filled = ((index, row) for index, row in enumerate(sheet.rows) if any(map(text_of, row)))
    rows = list(body(sheet, header) if header.rows else filled)
    spanned = {
        (row, span.left): sheet.rows[span.top][span.left]
        for span in sheet.merged
        if span.top >= header.top + header.rows
        for row in range(span.top + 1, span.bottom + 1)
    }
    if not (rows or may_be_empty):
        raise InputError(tr("{source} has no rows under the names of its columns. Add some.", source=source))
    cells = {key: [spanned.get((index, at), row[at]) for index, row in rows] for key, at in columns.items()}
    titles = {key: header.names[at] for key, at in columns.items()}
    return Table(source, titles, [index + 1 for index, _ in rows], cells, conventions, [])


def _check_header(source: str, match: Match, fields: Sequence[Field]) -> None:
    place = tr("{source}, row {row}", source=source, row=match.header.top + max(match.header.rows, 1))
    faults = []
    for one in fields:
        columns = match.columns.get(one.key, [])
        if one.is_required and not columns:
            faults.append(tr("There is no column “{name}”. Add it, or give a column that name.", name=one.label))
        elif len(columns) > 1:
            letters = ", ".join(map(xl_col_to_name, columns))
            faults.append(tr("Columns {letters} could each be “{name}”. Keep one.", letters=letters, name=one.label))
    if faults:
        raise InputError("\n".join(f"{place}: {fault}" for fault in faults))


def _name_key(name: str) -> str:
    return "".join(filter(str.isalnum, header_key(name)))


def _choice_key(word: str) -> str:
    return re.sub(r"(?<=[^\W\d])[-_ ](?=\w)", "", fold(word))
