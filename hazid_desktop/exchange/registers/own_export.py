"""Recognises this program's own exports, whose layout is known and needs no guessing."""

import json
import re
from collections.abc import Callable, Sequence
from typing import Any

from hazid_desktop.exchange.register_csv import unguarded
from hazid_desktop.exchange.registers.mapping import ColumnMapping, Meaning
from hazid_desktop.exchange.tables.book import Book
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.exchange.workbook.set_up import SET_UP_KINDS, SET_UP_SHEET
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.language import fold, in_any_language, in_each_language, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Axis, Category, IndexRule, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, Content, column_title

KEY_TITLE = "HAZID key"
HIDDEN_SHEETS = ("HAZID Desktop", SET_UP_SHEET)

_ENUMS: dict[str, Callable[[str], object]] = {"axis": Axis, "index_rule": IndexRule, "content": Content, "stage": Stage}
_PLAIN: list[Content] = [content for content in Content if content not in (Content.RATING, Content.CUSTOM)]
_TRIPLE = (Meaning.LIKELIHOOD, Meaning.SEVERITY, Meaning.RESULT)


def is_key(title: str) -> bool:
    return title.endswith(KEY_TITLE)


def is_own(book: Book, sheet_name: str, titles: Sequence[str]) -> bool:
    if sheet_name in in_any_language("Worksheet") and any(sheet.name == SET_UP_SHEET for sheet in book.sheets):
        return True
    has_numbers = not set(map(fold, titles)).isdisjoint(map(fold, in_any_language("Action no.")))
    return has_numbers and any(in_each_language(lambda: any(_rating_at(titles, at) for at in range(len(titles)))))


def read_set_up(book: Book) -> Study | None:
    """None where the workbook has none, or it is damaged."""
    sheet = next((sheet for sheet in book.sheets if sheet.name == SET_UP_SHEET), None)
    if sheet is None:
        return None
    try:
        tables = json.loads("".join(text_of(row[0])[1:] for row in sheet.rows))
        study = Study({kind: {row["id"]: _record(kind, row) for row in tables[kind.table]} for kind in SET_UP_KINDS})
        return None if first_fault(study) else study
    except (ValueError, TypeError, LookupError, AttributeError):
        return None


def _record(kind: type[Record], row: dict[str, Any]) -> Record:
    blank = kind()
    values: dict[str, Any] = {k: _ENUMS[k](value) if k in _ENUMS and value else value for k, value in row.items()}
    for name, value in values.items():
        usual = getattr(blank, name)
        allowed = (
            (str,) if isinstance(usual, str) else (int, float, Stage, type(None)) if usual is None else (int, float)
        )
        if not isinstance(value, allowed):
            raise TypeError(name)
    return kind(**values)


def restorer(book: Book, is_guarded: bool) -> Callable[[str], str]:
    """Gives back a cell's text as the study had it."""
    if is_guarded:
        return lambda text: unguarded(text).strip()
    whole: dict[str, str] = {}
    for sheet in book.sheets:
        if sheet.name in in_any_language("Long texts"):
            for number, _, part, *_ in (row for row in sheet.rows[1:] if len(row) > 2):
                whole[text_of(number)] = whole.get(text_of(number), "") + (
                    part if isinstance(part, str) else text_of(part)
                )
    endings = in_each_language(_ending_of_shortened)

    def restore(text: str) -> str:
        cut = next(filter(None, (ending.search(text) for ending in endings)), None) if whole else None
        return text_of(whole.get(cut[1], text)) if cut else text

    return restore


def _ending_of_shortened() -> re.Pattern[str]:
    before, _, after = tr("{start}… [whole in “Long texts”, no. {number}]", start="", number="\0").partition("\0")
    return re.compile(rf"{re.escape(before)}(\d+){re.escape(after)}$")


def own_columns(titles: Sequence[str], set_up: Study | None) -> list[ColumnMapping]:
    """In the language in which most of the titles are known."""
    readings = in_each_language(lambda: _own_columns(titles, set_up))
    return max(readings, key=lambda columns: sum(column.meaning is not Meaning.CUSTOM for column in columns))


def _own_columns(titles: Sequence[str], set_up: Study | None) -> list[ColumnMapping]:
    titles = [unguarded(title) for title in titles]
    columns = [ColumnMapping(title) for title in titles]
    known = {fold(content.label): [content] for content in _PLAIN}
    categories: dict[tuple[Stage, str], str] = {}
    if set_up:
        known = {}
        for column in set_up.all(Column):
            title = fold(column_title(set_up, column))
            if column.stage and column.category_id:
                categories[column.stage, title] = set_up.get(Category, column.category_id).name
            else:
                known.setdefault(title, []).append(column.content)
    numbers = {fold(tr("Node no.")): Meaning.NODE_NUMBER, fold(tr("Action no.")): Meaning.ACTION_NUMBER}
    given: dict[int, Meaning] = {}
    for at, title in enumerate(titles):
        if rating := _rating_at(titles, at):
            stage, name = rating
            for place, meaning in enumerate(_TRIPLE, at):
                given[place] = meaning
                columns[place] = ColumnMapping(titles[place], meaning, stage, categories.get((stage, fold(name)), name))
        elif fold(title) in numbers and at + 1 < len(titles):
            given[at] = numbers.pop(fold(title))
            given[at + 1] = Meaning.NODE if given[at] is Meaning.NODE_NUMBER else Meaning.ACTION
        elif at not in given and known.get(fold(title)):
            given[at] = Meaning(known[fold(title)].pop(0).value)
    if not set_up:
        _place_renamed(given, len(titles))
    return [
        c if c.meaning.is_rating else ColumnMapping(c.title, given.get(at, c.meaning)) for at, c in enumerate(columns)
    ]


def _place_renamed(given: dict[int, Meaning], count: int) -> None:
    """A CSV file has every column, so one that is missing was renamed: it is the first unknown after its forerunner."""
    if Meaning.NODE_NUMBER not in given.values():
        return
    after = -1
    for meaning in (Meaning(content.value) for content in _PLAIN):
        free = [at for at in (*range(after + 1, count), *range(after)) if at not in given]
        if meaning not in given.values() and free:
            given[free[0]] = meaning
        after = next((at for at, other in given.items() if other is meaning), after)


def _rating_at(titles: Sequence[str], at: int) -> tuple[Stage, str] | None:
    """The stage and the title of the three columns of a rating that start here."""
    three = [fold(title) for title in titles[at : at + 3]]
    for stage in Stage:
        start = f"{fold(stage.label)}: "
        if len(three) == 3 and all(title.startswith(start) for title in three):
            name = titles[at + 2].partition(":")[2].strip()
            if three[:2] == [start + fold(tr("L")), start + fold(tr("S"))]:
                return stage, name
            if [title.rpartition(": ")[2] for title in three[:2]] == [
                fold(axis.label) for axis in Axis
            ] and ":" in name:
                return stage, name.rpartition(":")[0]
    return None
