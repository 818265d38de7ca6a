"""Adds what one row says to its hazard's lists."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache

from hazid_desktop.exchange.registers.cell_text import narrow, split_list
from hazid_desktop.exchange.registers.drafts import DraftAction, DraftConsequence, DraftHazard, Reading
from hazid_desktop.exchange.registers.findings import Findings, place_name
from hazid_desktop.exchange.registers.mapping import Meaning, SheetMapping
from hazid_desktop.exchange.registers.own_export import is_key
from hazid_desktop.exchange.registers.row_ratings import RowRatings
from hazid_desktop.exchange.registers.rows import Row
from hazid_desktop.exchange.registers.vocabulary import entry_of, is_a
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.values import read_dates
from hazid_desktop.study.language import fold, folded_labels, tr, unused_name
from hazid_desktop.study.worksheet.records import Status

_OF_ACTIONS = (Meaning.ACTION_NUMBER, Meaning.OWNER, Meaning.DUE, Meaning.STATUS)


class RowLists:
    def __init__(self, mapping: SheetMapping, name: str, reading: Reading, findings: Findings, is_own: bool) -> None:
        self._name, self._reading, self._findings, self._is_own = name, reading, findings, is_own
        self._columns = mapping.columns
        self.places = {m: [at for at, c in enumerate(mapping.columns) if c.meaning is m] for m in Meaning}
        self.titles: list[str] = []
        for at, column in enumerate(mapping.columns):
            self.titles.append(unused_name(column.title or tr("Column {number}", number=at + 1), self.titles))
            if column.meaning in (Meaning.CUSTOM, Meaning.RESULT) and not is_key(column.title):
                reading.titles[self.titles[at]] = None
        self._ratings = RowRatings(mapping.columns, self.titles, reading, is_own)
        self._texts = [(at, self.titles[at]) for at in self.places[Meaning.CUSTOM]]
        self._texts += [(at, "") for at in self.places[Meaning.REMARKS]]
        self._dates: dict[str, date | None] = {}
        self._details = [self.places[meaning] for meaning in _OF_ACTIONS]
        self._has_details = [at for places in self._details for at in places]

    def survey(self, rows: Sequence[Row], conventions: Conventions) -> None:
        """Reads dates and categories all at once, because one value can show what the others mean."""
        self._ratings.learn_categories(
            {row.cells[at] for at in self.places[Meaning.CATEGORY] for row in rows if row.cells}
        )
        first: dict[str, int] = {}
        for at in self.places[Meaning.DUE]:
            for row in rows:
                if row.cells and (text := row.cells[at]) and text not in first:
                    for part in (text, *_parts(text)):
                        first.setdefault(part, row.number)
        texts = list(first)
        days = read_dates(
            texts, conventions, lambda at: f"{self._reading.file}: {place_name(self._name, first[texts[at]])}"
        )
        self._dates = dict(zip(texts, days, strict=True))

    def add(self, hazard: DraftHazard, row: Row) -> None:
        cells = row.cells
        hazard.last_row = row.number
        hazard.causes += self._items(hazard, cells, Meaning.CAUSE)
        hazard.safeguards += self._items(hazard, cells, Meaning.SAFEGUARD)
        hazard.texts += [(title, cells[at]) for at, title in self._texts if cells[at]]
        self._add_consequences(hazard, row)
        self._add_actions(hazard, row)

    def keep(self, hazard: DraftHazard, at: int, text: str) -> None:
        """Text that its column cannot take goes in a custom one."""
        title = tr("{title} (as written)", title=self.titles[at])
        self._reading.titles[title] = None
        hazard.texts.append((title, text))

    def _items(self, hazard: DraftHazard, cells: list[str], meaning: Meaning) -> list[str]:
        items: list[str] = []
        for at in self.places[meaning]:
            if not (text := cells[at]):
                continue
            if self._is_own:
                items.append(text)
            elif meaning in (Meaning.SAFEGUARD, Meaning.ACTION) and is_a("nothing", text):
                self.keep(hazard, at, text)
            else:
                items += split_list(text)
        return items

    def _add_consequences(self, hazard: DraftHazard, row: Row) -> None:
        texts = self._items(hazard, row.cells, Meaning.CONSEQUENCE)
        cells = tuple([row.cells[at] for at in self._ratings.places])
        each = [cells]
        if len(texts) > 1 and any("\n" in cell for cell in cells):
            each = [*zip(*(_shared_out(cell, len(texts)) for cell in cells), strict=True)]
        for place, own in enumerate(each):
            ratings, kept = self._ratings.read(own)
            for at, text in kept:
                if self._columns[at].meaning is Meaning.RESULT:
                    hazard.texts.append((self.titles[at], text))
                else:
                    self.keep(hazard, at, text)
                    self._findings.add(
                        tr("What is no rating is kept as text in a column of its own."), self._name, row.number, text
                    )
            rated = texts if len(each) == 1 else [texts[place]]
            if not rated and (ratings or (self._is_own and kept and row.number > hazard.row)):
                if self._is_own and not hazard.consequences and row.number > hazard.row:
                    hazard.consequences.append(DraftConsequence("", ()))
                if self._is_own or not hazard.consequences or hazard.consequences[-1].ratings != ratings:
                    rated = [""]
            hazard.consequences += [DraftConsequence(text, ratings) for text in rated]

    def _add_actions(self, hazard: DraftHazard, row: Row) -> None:
        cells = row.cells
        texts = self._items(hazard, cells, Meaning.ACTION)
        if not texts and not any(cells[at] for at in self._has_details):
            return
        details = ["\n".join([cells[at] for at in places if cells[at]]) for places in self._details]
        if not texts and not (self._is_own and details[0]):
            for at in self._has_details:
                if cells[at]:
                    self.keep(hazard, at, cells[at])
            message = tr("An owner, date or status without an action is kept as text in a column of its own.")
            self._findings.add(message, self._name, row.number)
            return
        texts = texts or [""]
        for text, number, owner, due, status in zip(texts, *(_shared_out(d, len(texts)) for d in details), strict=True):
            day, state = self._dates.get(due), _status(status)
            if due and not day:
                self.keep(hazard, self.places[Meaning.DUE][0], due)
                self._findings.add(
                    tr("A due date that is no date is kept as text in a column of its own."),
                    self._name,
                    row.number,
                    due,
                )
            if not state:
                self.keep(hazard, self.places[Meaning.STATUS][0], status)
                message = tr("An unknown status is kept as text in a column of its own, and its action is open.")
                self._findings.add(message, self._name, row.number, status)
            hazard.actions.append(DraftAction(narrow(number), text, owner, day, state or Status.OPEN))


def _parts(text: str) -> list[str]:
    items = split_list(text) if "\n" in text or not text[:1].isascii() else [text]
    return items if len(items) > 1 else [line.strip() for line in text.split("\n") if line.strip()]


def _shared_out(text: str, count: int) -> list[str]:
    """A part for each item of a list where there are as many, and otherwise the whole for each."""
    parts = _parts(text) if count > 1 and text else ()
    return list(parts) if len(parts) == count else [text] * count


@lru_cache(maxsize=1024)
def _status(text: str) -> Status | None:
    entry = entry_of("statuses", text) if text else Status.OPEN
    return Status(entry) if entry else next((status for status in Status if fold(text) in folded_labels(status)), None)
