"""A worksheet's rows as text, with merged cells and ditto marks filled in, and headings and footers told apart."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.registers.cell_text import DASHES, NAMES_NODE, is_ditto
from hazid_desktop.exchange.registers.findings import Findings
from hazid_desktop.exchange.registers.mapping import Meaning, SheetMapping
from hazid_desktop.exchange.registers.own_export import is_key
from hazid_desktop.exchange.registers.vocabulary import pattern, words_of
from hazid_desktop.exchange.tables.book import Sheet, Span
from hazid_desktop.exchange.tables.header import body, header_at
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.language import tr

_PARENTS = (Meaning.NODE_NUMBER, Meaning.NODE, Meaning.GUIDEWORD)
_ASIDE = (Meaning.NUMBER, Meaning.NODE_NUMBER, Meaning.CUSTOM)
_NUMBER = re.compile(r"\S{0,12}\s?\d\S{0,6}|\w")
_NO_RESULT = ("0", "#N/A", "#VALUE!", "FALSE", *DASHES)
"""What a formula makes of a row that is not rated."""
_LONGEST_DITTO = 14
_MOST_ASIDE_CELLS = 4


class Row(NamedTuple):
    number: int
    """From 1."""
    cells: list[str]
    heading: str = ""
    """Of a row that only heads the section below it."""


def own_rows(
    sheet: Sheet, mapping: SheetMapping, restore: Callable[[str], str], most: int | None, progress: Progress
) -> list[Row]:
    """Our own export's cells mean just what they say. A merged item of a list is one item."""
    parents = {at for at, column in enumerate(mapping.columns) if column.meaning in _PARENTS}
    rows = [
        Row(at + 1, [text and restore(text) for text in cells]) for at, cells in _texts(sheet, mapping, most, progress)
    ]
    _fill_merged(rows, [span for span in sheet.merged if span.left in parents])
    return rows


def plain_rows(
    sheet: Sheet, mapping: SheetMapping, name: str, findings: Findings, most: int | None, progress: Progress
) -> list[Row]:
    rows = [Row(at + 1, cells) for at, cells in _texts(sheet, mapping, most, progress)]
    rows = _without_asides(rows, sheet, mapping, name, findings)
    last = [""] * len(mapping.columns)
    for row in rows:
        cells = row.cells
        for at, text in enumerate(cells):
            if text:
                if len(text) <= _LONGEST_DITTO and is_ditto(text):
                    if not last[at]:
                        findings.add(tr("A ditto mark with nothing above it is kept as written."), name, row.number)
                        continue
                    cells[at] = last[at]
                elif text in DASHES and mapping.columns[at].meaning is not Meaning.CUSTOM:
                    cells[at] = ""
                else:
                    last[at] = text
    _fill_merged(rows, sheet.merged)
    return rows


def _texts(
    sheet: Sheet, mapping: SheetMapping, most: int | None, progress: Progress
) -> Iterator[tuple[int, list[str]]]:
    keys = [at for at, column in enumerate(mapping.columns) if is_key(column.title)]
    rows = list(islice(body(sheet, header_at(sheet, mapping.header_top, mapping.header_rows)), most))
    for at, row in tracked(rows, progress):
        cells = ["" if cell == "" else text_of(cell) for cell in row]
        for key in keys:
            cells[key] = ""
        if any(cells):
            yield at, cells


def _fill_merged(rows: list[Row], spans: list[Span]) -> None:
    by_index = {row.number - 1: row.cells for row in rows if row.cells}
    end = rows[-1].number if rows else 0
    for top, left, bottom, _ in spans:
        if top in by_index and (text := by_index[top][left]):
            for at in range(top + 1, min(bottom + 1, end)):
                if at in by_index:
                    by_index[at][left] = text


class _Aside(Enum):
    HEADING = auto()
    FOOTER = auto()
    NOTHING = auto()
    """A title that is printed again, or a row of a form that is numbered and not filled in."""


def _without_asides(rows: list[Row], sheet: Sheet, mapping: SheetMapping, name: str, findings: Findings) -> list[Row]:
    wide = {(span.top + 1, span.left) for span in sheet.merged if span.right - span.left >= 2}
    titles = {tuple(filter(None, map(text_of, row))) for row in sheet.rows[: mapping.header_top]}
    kept: list[Row] = []
    footers: list[Row] = []
    is_tail = True
    for row in reversed(rows):
        aside = None
        if len(row.cells) - row.cells.count("") <= _MOST_ASIDE_CELLS:
            filled = {at: text for at, text in enumerate(row.cells) if text}
            aside = _aside(filled, mapping, (row.number, min(filled)) in wide, is_tail)
            is_title = tuple(filled.values()) in titles and not NAMES_NODE.match(filled[min(filled)])
            if is_title and (aside or not min(filled)):
                aside = _Aside.NOTHING
            if aside in (_Aside.HEADING, _Aside.FOOTER):
                (kept if aside is _Aside.HEADING else footers).append(Row(row.number, [], " ".join(filled.values())))
        if aside is None:
            is_tail = False
            kept.append(row)
    for row in reversed(footers):
        findings.add(tr("Taken for a footer, and left out:"), name, row.number, row.heading)
    return kept[::-1]


def _aside(filled: dict[int, str], mapping: SheetMapping, is_wide: bool, is_tail: bool) -> _Aside | None:
    """What a row with few cells is, where it is no part of a hazard. `is_tail`: no hazard follows."""
    at, text = next(iter(filled.items()))
    meaning, *others = (mapping.columns[place].meaning for place in filled)
    is_leftmost = not any(column.title for column in mapping.columns[:at])
    is_prose = not _NUMBER.fullmatch(text) and not is_ditto(text)
    is_out_of_place = is_prose and (meaning is Meaning.NUMBER or (is_leftmost and meaning in _ASIDE))
    is_lone = not others and (is_wide or is_out_of_place)
    if NAMES_NODE.match(text):
        has_nodes = any(column.meaning is Meaning.NODE for column in mapping.columns)
        if is_lone or (is_leftmost and meaning not in _PARENTS[:2] and len(others) <= (not has_nodes)):
            return _Aside.HEADING
    if (
        is_leftmost
        and _is_footer(text)
        and (is_lone or (is_tail and (meaning in _ASIDE or Meaning.HAZARD not in others)))
    ):
        return _Aside.FOOTER
    if is_lone:
        return _Aside.FOOTER if is_tail else _Aside.HEADING
    is_unfilled = all(
        mapping.columns[place].meaning is Meaning.NUMBER
        or (mapping.columns[place].meaning is Meaning.RESULT and cell in _NO_RESULT)
        for place, cell in filled.items()
    )
    return _Aside.NOTHING if is_unfilled else None


def _is_footer(text: str) -> bool:
    words = words_of(text[:80])
    found = pattern("cells", "footer").match(words)
    if not found:
        return text[0] in "※©"
    rest = words[found.end() :].strip()
    return not rest or rest[0].isdigit() or found[0].endswith((" by", " of")) or bool(re.match(r".{0,20}[:：]", text))
