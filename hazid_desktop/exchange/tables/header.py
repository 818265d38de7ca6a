"""Finds the names of a table's columns, under whatever stands above them."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from hazid_desktop.exchange.tables.book import Cell, Sheet
from hazid_desktop.exchange.tables.values import text_of

_SEARCHED_ROWS = 100
_LONGEST_NAME = 120
_CAMEL = re.compile(r"(?<=[a-zäöüß]{2})(?=[A-ZÄÖÜ])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_SPACE_IN_JAPANESE = re.compile(r"(?<=[\u3000-\u9fff]) | (?=[\u3000-\u9fff])")


class Header(NamedTuple):
    top: int
    rows: int
    groups: list[str]
    """The label above each column's name, or ""."""
    names: list[str]


@lru_cache(maxsize=10_000)
def header_key(text: str) -> str:
    """Words in lower case with one space between them: `dueDate`, `DUE_DATE` and `Due  date` are all `due date`."""
    words = _CAMEL.sub(" ", unicodedata.normalize("NFKC", text_of(text)).replace("\xad", "")).replace("_", " ")
    return _SPACE_IN_JAPANESE.sub("", " ".join(words.casefold().split()))


def find_header(sheet: Sheet, score: Callable[[str], float]) -> Header | None:
    """`score` says how much a cell's text, as written, looks like a column's name: 0 for not at all."""
    filled = (at for at, row in enumerate(sheet.rows) if any(row))
    scores = {at: _row_score(sheet.rows[at], score) for at in islice(filled, _SEARCHED_ROWS)}
    if not scores or max(scores.values()) <= 0:
        return None
    best = max(scores, key=scores.__getitem__)
    if _is_above_names(sheet, best, scores):
        return header_at(sheet, best, 3 if _is_above_names(sheet, best + 1, scores) else 2)
    top = best
    while best - top < 2 and _is_group_row(sheet, top - 1, scores):
        top -= 1
    return header_at(sheet, top, best - top + 1)


def header_at(sheet: Sheet, top: int, rows: int) -> Header:
    """The header in `rows` rows from `top`. A column's name is its lowest label."""
    lines = [_texts(sheet, at) for at in range(top, top + max(rows, 1))]
    merged = [span for span in sheet.merged if top <= span.top < top + rows]
    for at in range(len(lines) - 1):
        if not any(span.top == top + at and span.right > span.left for span in merged):
            _spread(lines, at)
    for span in merged:
        line = lines[span.top - top]
        for column in range(span.left + 1, span.right + 1):
            if span.bottom < top + rows - 1 and any(lower[column] for lower in lines[span.top - top + 1 :]):
                line[column] = line[span.left]
    labels = [list(dict.fromkeys(filter(None, column))) for column in zip(*lines, strict=True)]
    return Header(top, rows, [" ".join(own[:-1]) for own in labels], [own[-1] if own else "" for own in labels])


def body(sheet: Sheet, header: Header) -> Iterator[tuple[int, list[Cell]]]:
    """Each row below the header with its index, but for empty rows and the header's repeats."""
    lines = [_keys(row) for row in sheet.rows[header.top : header.top + header.rows]]
    # A row of one label could as well be a value, so it is a repeat only together with the rest of the header.
    whole = [keys for keys in [*lines, _keys(list(header.names))] if sum(map(bool, keys)) > (len(keys) > 1)]
    openings = {next(filter(None, keys), "") for keys in lines + whole}
    resume = 0
    for at in range(header.top + header.rows, len(sheet.rows)):
        row = sheet.rows[at]
        first = next((text for cell in row if cell != "" and (text := text_of(cell))), "")
        if not first or at < resume:
            continue
        if len(first) <= _LONGEST_NAME and header_key(first) in openings:
            if [_keys(line) for line in sheet.rows[at : at + header.rows]] == lines:
                resume = at + header.rows
                continue
            if _keys(row) in whole:
                continue
        yield at, row


def _keys(row: list[Cell]) -> list[str]:
    return [header_key(text_of(cell)) for cell in row]


def _texts(sheet: Sheet, at: int) -> list[str]:
    if 0 <= at < len(sheet.rows):
        return [text_of(cell) for cell in sheet.rows[at]]
    return [""] * len(sheet.rows[0]) if sheet.rows else []


def _row_score(row: list[Cell], score: Callable[[str], float]) -> float:
    texts = dict.fromkeys(text_of(cell) for cell in row if isinstance(cell, str))
    return sum(score(text) for text in texts if 0 < len(text) <= _LONGEST_NAME)


def _spread(lines: list[list[str]], at: int) -> None:
    """An unmerged label holds for the named columns to its right, up to the next label."""
    label = ""
    for column, text in enumerate(lines[at]):
        if not any(lower[column] for lower in lines[at + 1 :]):
            label = ""
        else:
            label = lines[at][column] = text or label


def _is_above_names(sheet: Sheet, at: int, scores: dict[int, float]) -> bool:
    """Whether the row below goes on with the header, as `S` and `L` do under `Risk`."""
    upper, lower = _texts(sheet, at), _texts(sheet, at + 1)
    named = [column for column, text in enumerate(lower) if text]
    if len(named) < 2 or any(len(lower[column]) > _LONGEST_NAME for column in named):
        return False
    spans = [span for span in sheet.merged if span.top == at]
    grouped = {
        column
        for span in spans
        if span.bottom == at and span.right > span.left and all(lower[span.left : span.left + 2])
        for column in range(span.left, span.right + 1)
    }
    if grouped and any(span.bottom > at for span in spans):
        return True
    if any(not re.search(r"[^\W\d]", lower[column]) for column in named):
        return False
    leaves_gaps = any(text and not lower[column] for column, text in enumerate(upper))
    if leaves_gaps and _is_runs(upper, lower) and all(len(lower[column]) <= 30 for column in named):
        return True
    first = next((column for column, text in enumerate(upper) if text), len(upper))
    unlabelled = sum(column > first and not upper[column] for column in named)
    return unlabelled >= len(named) / 4 and scores.get(at + 1, 0) >= scores.get(at, 0) / 2 > 0


def _is_runs(upper: list[str], lower: list[str]) -> bool:
    """Whether every label in `lower` is one of several in a row that share a label in `upper`."""
    shape = "".join("-" if not below else "G" if above else "n" for above, below in zip(upper, lower, strict=True))
    return re.fullmatch(r"(?:-|Gn+)*", shape) is not None


def _is_group_row(sheet: Sheet, at: int, scores: dict[int, float]) -> bool:
    """Whether the row holds labels for groups of the columns below, rather than a title or `Date: …`."""
    if at not in scores:
        return False
    upper, lower = _texts(sheet, at), _texts(sheet, at + 1)
    labels = [column for column, text in enumerate(upper) if text]
    named = [column for column, text in enumerate(lower) if text]
    if any(span.top == at < span.bottom and upper[span.left] for span in sheet.merged):
        return len(labels) > 1
    if not labels or not named:
        return False
    if any(len(upper[column]) > 60 or re.search(r"[:：]|^[\W\d]+$", upper[column]) for column in labels):
        return False
    if len(labels) == 1:
        is_merged = any(span.top == at and span.left == labels[0] and span.right > span.left for span in sheet.merged)
        is_name = scores[at] > 0 and len(upper[labels[0]].split()) <= 3
        return labels[0] > named[0] + 1 and bool(lower[labels[0]]) and (is_merged or is_name)
    over = [column for column in labels if lower[column]]
    if sum(span.top == at and span.right > span.left for span in sheet.merged) > 1 and len(over) == len(labels):
        return True
    # A label over a name stands for several columns, so no other label follows at once. A key has its value there.
    crowded = [column for column in over if column + 1 in over and upper[column] != upper[column + 1]]
    repeats = len({lower[column] for column in named}) < len(named)
    return bool(over) and len(crowded) < len(over) / 2 and (scores[at] > 0 or repeats)
