"""A worksheet's rows as text, with merged cells and ditto marks filled in, and headings and footers told apart."""

import re
from collections.abc import Callable, Iterator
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
_LONGEST_DITTO = 14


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


def _without_asides(rows: list[Row], sheet: Sheet, mapping: SheetMapping, name: str, findings: Findings) -> list[Row]:
    meanings = [column.meaning for column in mapping.columns]
    wide = {(span.top + 1, span.left) for span in sheet.merged if span.right - span.left >= 2}
    titles = {tuple(filter(None, map(text_of, row))) for row in sheet.rows[: mapping.header_top]}
    first = next((at for at, column in enumerate(mapping.columns) if column.title), 0)
    kept: list[Row] = []
    is_tail = True
    for row in reversed(rows):
        if len(row.cells) - row.cells.count("") <= 4:
            filled = [(at, text) for at, text in enumerate(row.cells) if text]
            at, text = filled[0]
            line = " ".join(text for _, text in filled)
            is_prose = not _NUMBER.fullmatch(text) and not is_ditto(text)
            is_lone = len(filled) == 1 and (
                (row.number, at) in wide
                or ((at <= first or meanings[at] is Meaning.NUMBER) and meanings[at] in _ASIDE and is_prose)
            )
            has_hazard = any(meanings[other] is Meaning.HAZARD for other, _ in filled[1:])
            if NAMES_NODE.match(text) and (
                is_lone
                or (
                    at <= first
                    and meanings[at] not in _PARENTS[:2]
                    and (len(filled) == 1 or (len(filled) == 2 and Meaning.NODE not in meanings))
                )
            ):
                kept.append(Row(row.number, [], line))
                continue
            if tuple(text for _, text in filled) in titles and at <= first:
                continue
            is_signed = (
                at <= first
                and _is_footer(text)
                and (is_lone or (is_tail and (meanings[at] in _ASIDE or not has_hazard)))
            )
            if is_signed or (is_lone and is_tail):
                kept.append(Row(-row.number, [], line))
                continue
            if is_lone:
                kept.append(Row(row.number, [], line))
                continue
            if len(filled) == 1 and meanings[at] is Meaning.NUMBER and is_tail:
                continue  # A form's rows are numbered before they are filled in.
        is_tail = False
        kept.append(row)
    kept.reverse()
    for row in kept:
        if row.number < 0:
            findings.add(tr("Taken for a footer, and left out:"), name, -row.number, row.heading)
    return [row for row in kept if row.number > 0]


def _is_footer(text: str) -> bool:
    words = words_of(text[:80])
    found = pattern("cells", "footer").match(words)
    if not found:
        return text[0] in "※©"
    rest = words[found.end() :].strip()
    return not rest or rest[0].isdigit() or found[0].endswith((" by", " of")) or bool(re.match(r".{0,20}[:：]", text))
