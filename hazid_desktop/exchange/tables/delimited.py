"""Text with commas, semicolons or tabs between the cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import AmbiguityError, Book, Cell, Conventions, Sheet
from hazid_desktop.exchange.tables.decoding import decode
from hazid_desktop.exchange.tables.grid import squared
from hazid_desktop.exchange.tables.limits import MAX_CELLS, MAX_FILE_BYTES, MAX_ROWS, check_extent, other_kind
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, tr

_DELIMITERS = ",;\t"
_STATED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_OTHER_FORMAT = re.compile(r'\s*(?:%PDF-|\{\\rtf|<\?xml|<!doctype|<html|<table|MIME-Version:|(?:\[\s*)?\{\s*")', re.I)
_SAMPLE_ROWS = 300
_SAMPLE_CHARACTERS = 1_000_000


class _UnclosedError(Exception):
    def __init__(self, line: int) -> None:
        self.line = line


def read_delimited(data: bytes, path: Path, conventions: Conventions, progress: Progress) -> Book:
    _check_size(data, path)
    text = decode(data, path, conventions.encoding).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if _OTHER_FORMAT.match(text):
        raise other_kind(path)
    if stated := _STATED.match(text):
        text = text[stated.end() - 1 :]  # Its line stays, so that rows keep their numbers.
    delimiter = conventions.delimiter or (stated[1] if stated else _find_delimiter(text, path))
    if len(delimiter) != 1 or delimiter in '"\n\r':
        raise InputError(tr("“{text}” cannot separate cells. Use a comma, a semicolon or a tab.", text=delimiter))
    rows: list[list[Cell]] = []
    lines, width = text.count("\n") + 1, 0
    try:
        for row in _rows(text, delimiter):
            if len(row) > width or len(rows) % 500 == 0:
                width = max(width, len(row))
                check_extent(path, path.name, len(rows) + 1, width)
                progress(len(rows) / lines)
            rows.append(list(row))
    except _UnclosedError as error:
        raise InputError(
            tr(
                "{path} is cut short, or the quotation mark that opens on line {line} is never closed. "
                "Get a whole copy, or close the quotation.",
                path=path,
                line=error.line,
            )
        ) from error
    check_extent(path, path.name, len(rows), width)
    notes = []
    if not text.endswith("\n") and len(rows) > 2 and len(rows[-1]) < len(rows[-2]) == len(rows[-3]):
        notes.append(tr("The last row of {name} ends early. Check that the file is not cut short.", name=path.name))
    return Book(path, [Sheet(path.stem, squared(rows))], notes)


def _check_size(data: bytes, path: Path) -> None:
    """Refuses, by counting alone, a file that would take long to refuse by reading."""
    if len(data) > MAX_ROWS and b'"' not in data:
        lines = max(data.rstrip().count(b"\n"), data.rstrip().count(b"\r"))
        separators = max(data.count(mark.encode()) for mark in _DELIMITERS)
        if lines > MAX_ROWS or separators > MAX_CELLS:
            check_extent(path, path.name, lines + 1, separators // (lines + 1) + 2)


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    csv.field_size_limit(MAX_FILE_BYTES)
    done = 0
    with suppress(csv.Error):
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True):
            yield row
            done += 1
        return
    yield from islice(_typed_rows(text, delimiter), done, None)


def _typed_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    """For files typed by hand, where `"Hot" work` is a cell. The csv module would refuse it or drop its quotes."""
    mark = re.escape(delimiter)
    cell = re.compile(rf' *+(?:"((?:[^"]++|"")*+)" *|((?!")[^{mark}\n]*|"[^"\n]*"[^{mark}\n]*))({mark}|\n|\Z)')
    row: list[str] = []
    at = 0
    while at < len(text) or row:
        match = cell.match(text, at)
        if match is None:
            raise _UnclosedError(text.count("\n", 0, at) + 1)
        row.append(match[2] if match[1] is None else match[1].replace('""', '"'))
        at = match.end()
        if match[3] != delimiter:
            yield row
            row = []


def _find_delimiter(text: str, path: Path) -> str:
    sample = text[:_SAMPLE_CHARACTERS].lstrip("\n")
    fits = {mark: _fit(sample, mark) for mark in _DELIMITERS}
    best = max(fits.values())
    tied = [mark for mark, fit in fits.items() if fit == best]
    if len(tied) == 1:
        return tied[0]
    if best[0] <= 0:  # One column, in which no mark may split a cell.
        return min(tied, key=sample.count)
    if "\t" in tied:  # Unlike the others, a tab is not punctuation.
        return "\t"
    line = next((line for line in sample.split("\n") if all(mark in line for mark in tied)), sample)
    choices = [
        (tr("Commas: {cells}", cells=excerpt(line.replace(",", " | "))), ","),
        (tr("Semicolons: {cells}", cells=excerpt(line.replace(";", " | "))), ";"),
    ]
    message = tr(
        "In {path} either commas or semicolons could separate the cells, as in “{line}”. Say which do.",
        path=path,
        line=excerpt(line),
    )
    raise AmbiguityError(message, "delimiter", choices)


def _fit(sample: str, delimiter: str) -> tuple[int, int]:
    """The true separator splits most rows, into equal numbers of cells, and leaves no quotation cut in two."""
    rows: list[list[str]] = []
    with suppress(_UnclosedError):
        rows.extend(islice(_rows(sample, delimiter), _SAMPLE_ROWS))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    filled = [row for row in rows if row]
    if not widths or (widths.total() < len(filled) / 3 and len(filled[0]) == len(filled[-1]) == 1):
        return 0, 0
    torn = sum(any(re.search(r'[,;\t]"(?![,;\t]|$)|."[,;\t]', cell) for cell in row) for row in rows)
    # As shares, because a wrong separator also miscounts the rows.
    evenness = round(1000 * (widths.total() + max(widths.values()) - torn) / len(filled))
    # A comma before a space is punctuation more often than not.
    spaced = delimiter != "\t" and sample.count(delimiter + " ") > sample.count(delimiter) / 2
    return evenness, not spaced
