"""Excel workbooks, old and new, through calamine."""

import io
import struct
from collections.abc import Callable
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.tables.book import Book, Cell, Sheet, Span
from hazid_desktop.exchange.tables.excel_survey import Survey, sheet_parts, survey
from hazid_desktop.exchange.tables.grid import as_cell, clipped, squared
from hazid_desktop.exchange.tables.limits import column_letters, damaged, locked
from hazid_desktop.exchange.tables.xls_survey import survey_xls
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr


def read_xlsx(data: bytes, archive: ZipFile, path: Path, progress: Progress) -> Book:
    parts = sheet_parts(archive)
    surveys: dict[str, Survey] = {}
    used = 0
    for at, (name, part) in enumerate(parts.items()):
        own = between(progress, 0.3 * at / len(parts), 0.3 * (at + 1) / len(parts))
        surveys[name] = found = survey(archive, part, path, name, used, own)
        used += found.height * found.width
    book = _read(data, path, lambda at, name: surveys.get(name, Survey()), between(progress, 0.3, 1))
    for name, found in surveys.items():
        if found.uncalculated:
            row, column = found.uncalculated[0]
            book.notes.append(
                plural(
                    len(found.uncalculated),
                    "“{sheet}”, cell {cell}: a formula has no saved result, and is read as blank. "
                    "Open the file in a spreadsheet and save it again.",
                    "“{sheet}”, from cell {cell}: {n} formulas have no saved result, and are read as blank. "
                    "Open the file in a spreadsheet and save it again.",
                    sheet=name,
                    cell=f"{column_letters(column)}{row + 1}",
                )
            )
    return book


def read_xls(data: bytes, path: Path, progress: Progress) -> Book:
    """Also meets an .xlsx with a password, which is kept in the same kind of container."""
    try:
        surveys = survey_xls(data, path)
    except (struct.error, IndexError) as error:
        raise damaged(path) from error
    return _read(data, path, lambda at, name: surveys[at] if at < len(surveys) else Survey(), progress)


def _read(data: bytes, path: Path, survey_of: Callable[[int, str], Survey], progress: Progress) -> Book:
    """`survey_of` takes the index and the name of a tab."""
    sheets: list[Sheet] = []
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            tabs = [tab for tab in workbook.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
            for at, tab in enumerate(tabs):
                progress(at / len(tabs))
                source = workbook.get_sheet_by_name(tab.name)
                spans = [Span(*first, *last) for first, last in source.merged_cell_ranges or ()]
                values = _values(source, path)
                del source
                rows: list[list[Cell]] = []
                for row in tracked(values, between(progress, (at + 0.6) / len(tabs), (at + 1) / len(tabs))):
                    rows.append([value if type(value) is str else as_cell(value) for value in row])
                    row.clear()
                _put_errors(rows, survey_of(workbook.sheet_names.index(tab.name), tab.name))
                rows = squared(rows)
                sheets.append(Sheet(tab.name, rows, clipped(spans, rows), tab.visible != SheetVisibleEnum.Visible))
    except PasswordError as error:
        raise locked(path) from error
    except CalamineError as error:
        raise damaged(path) from error
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # Rust's, which cannot be imported.
            raise damaged(path) from error
        raise
    return Book(path, sheets)


def _values(source: CalamineSheet, path: Path) -> list[list[Any]]:
    try:
        return source.to_python(skip_empty_area=False)
    except (OverflowError, ValueError) as error:
        message = tr(
            "{path}, “{sheet}”: a cell that is formatted as a date or a time holds a number that cannot be one. "
            "A spreadsheet shows it as ####. Format it as a number.",
            path=path,
            sheet=source.name,
        )
        raise InputError(message) from error


def _put_errors(rows: list[list[Cell]], found: Survey) -> None:
    for (row, column), text in found.errors.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = text
