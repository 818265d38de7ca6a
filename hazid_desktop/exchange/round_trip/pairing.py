"""Says which exported row each row is. A key is believed only where the row's own words do not belie it."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hazid_desktop.exchange.workbook.keys import SHORTENED, SPANNED, Key

_MOST_ALIKE = 50
"""A text that more rows share does not tell them apart."""


@dataclass
class Row:
    number: int
    texts: dict[int, str]
    """By exported column, as are the marks."""
    marks: dict[int, str]
    added: dict[str, str]
    """What it says in columns that were added, by title."""
    key: Key | None
    is_copy: bool = False
    """It has the key of another row, and is new."""
    is_lost: bool = False
    """It cannot be told which row this was."""
    has_numeric_name: bool = False
    """It names its hazard by a true number, in which 1.10 has become 1.1."""

    def is_edited(self, column: int) -> bool:
        """Against its key. A cell that was spanned may be blank, or filled with what spanned it."""
        if self.key is None:
            return bool(self.texts[column])
        mark, exported = self.marks[column], self.key.marks[column]
        return mark != exported and mark != shown(exported) and not (exported.startswith(SPANNED) and not mark)


def shown(mark: str) -> str:
    return mark.removeprefix(SPANNED).partition(SHORTENED)[0]


def whole(mark: str) -> str:
    return mark.removeprefix(SPANNED).rpartition(SHORTENED)[2]


def pair_rows(rows: Sequence[Row], keys: Sequence[Key], naming: Sequence[int], number: int | None) -> bool:
    """Corrects the rows' keys, and returns whether any had slipped.

    `naming` are the columns whose words tell rows apart, and `number` is the one among them that is unique.
    """
    index = _Index(rows, keys, naming, number)
    copies = Counter(id(row.key) for row in rows)
    has_slipped = any(row.key and copies[id(row.key)] == 1 and index.belies(row, row.key) for row in rows)
    for row in rows:
        if row.key is None or any(row.is_edited(column) for column in naming):
            if has_slipped:
                index.pair_again(row)
            elif row.key and index.belies(row, row.key):
                row.is_copy = True
    holders = defaultdict(list)
    for row in rows:
        if row.key and not (row.is_lost or row.is_copy):
            holders[id(row.key)].append(row)
    for alike in holders.values():
        if len(alike) > 1:
            alike.sort(key=lambda row: (sum(map(row.is_edited, naming)), sum(map(row.is_edited, row.texts))))
            for row in alike[1:]:
                row.is_copy = True
    return has_slipped


class _Index:
    def __init__(self, rows: Sequence[Row], keys: Sequence[Key], naming: Sequence[int], number: int | None) -> None:
        self._number = number
        self._present = {column: Counter(row.marks[column] for row in rows) for column in naming}
        self._exported: Mapping[int, dict[str, list[Key]]] = {column: {} for column in naming}
        for column, by_mark in self._exported.items():
            for key in keys:
                if (mark := key.marks[column]) and not mark.startswith(SPANNED):
                    by_mark.setdefault(shown(mark), []).append(key)

    def belies(self, row: Row, key: Key) -> bool:
        """Whether the row has another row's number, or another's words while its own stand elsewhere."""
        for column, by_mark in self._exported.items():
            mark, own = row.marks[column], shown(key.marks[column])
            if mark != own and mark in by_mark:
                has_moved = own in by_mark and self._present[column][own] >= len(by_mark[own])
                if column == self._number or (has_moved and self._present[column][mark] <= len(by_mark[mark])):
                    return True
        return False

    def pair_again(self, row: Row) -> None:
        alike = [by_mark.get(row.marks[column], ()) for column, by_mark in self._exported.items()]
        keys = {id(key): key for some in alike if len(some) <= _MOST_ALIKE for key in some}
        scored = [(self._score(row, key), key) for key in keys.values() if not self.belies(row, key)]
        best = [key for score, key in scored if score == max(score for score, _ in scored)]
        if len(best) == 1:
            row.key = best[0]
        elif any(alike) or not self._present or self._number is None or not row.marks[self._number]:
            row.is_lost = True
        else:
            row.key = None

    def _score(self, row: Row, key: Key) -> int:
        return sum(row.marks[c] == shown(key.marks[c]) for c in self._exported if row.marks[c])
