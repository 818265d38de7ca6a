"""The worksheet as flat rows: node, guideword and hazard repeated, and one item of each list on a row."""

import csv
import re
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import zip_longest
from pathlib import Path

from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.text_size import MAX_CHARACTERS
from hazid_desktop.exchange.worksheet_table import Readings, action_numbers, lists_of, values_in
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, Content, full_title
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import ITEM_KINDS

DELIMITERS = (",", ";")

_FORMULA = re.compile(r"'*[-=+@\t\r－＝＋＠]")


def guarded(text: str) -> str:
    """Puts an apostrophe before what a spreadsheet would take for a formula, or `unguarded` for a guard."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def write_csv(study: Study, path: Path, delimiter: str, progress: Progress) -> list[str]:
    too_long = 0
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(guarded(title) for column in study.all(Column) for title in _titles(study, column))
        for row in _rows(study, progress):
            texts = [guarded(str(value)) if value else "" for value in row]
            too_long += max(map(len, texts)) > MAX_CHARACTERS
            writer.writerow(texts)
    warnings = []
    if too_long:
        warnings.append(
            plural(
                too_long,
                "{n} row has a text that is too long for a cell in Excel. "
                "The file holds it whole; use .xlsx for Excel.",
                "{n} rows have texts too long for a cell in Excel. The file holds them whole; use .xlsx for Excel.",
            )
        )
    if blocks(study)[0].node is None:
        warnings.append(tr("The worksheet is empty, and a .csv file holds nothing else. Use .xlsx for event trees."))
    return warnings


def _titles(study: Study, column: Column) -> list[str]:
    title = full_title(study, column)
    if column.content is Content.RATING:
        return [f"{title}: {part}" for part in (Axis.LIKELIHOOD.label, Axis.SEVERITY.label, Content.RATING.label)]
    number = {Content.NODE: tr("Node no."), Content.ACTION: tr("Action no.")}.get(column.content)
    return [number, title] if number else [title]


def _rows(study: Study, progress: Progress) -> Iterator[Sequence[str | date | None]]:
    readings = Readings(study)
    columns = [(column, None if column.stage else values_in(study, column)) for column in study.all(Column)]
    for block in tracked(blocks(study), progress):
        if block.node is None:
            return
        lists = lists_of(study, block)
        count = max(1, *map(len, lists))
        stacks: list[Sequence[str | date | None]] = []
        for column, values in columns:
            if values is None:
                read = readings.of(column, lists) if block.hazard else []
                stacks += [r.likelihood for r in read], [r.severity for r in read], [r.result for r in read]
                continue
            if column.content is Content.NODE:
                stacks.append([block.node.number] * count)
            elif column.content is Content.ACTION:
                stacks.append(action_numbers(block, lists))
            stacks.append([*values(block, lists)] * (1 if column.content.kind in ITEM_KINDS else count))
        yield from zip_longest(*stacks)
