"""Excel workbooks, old and new, through calamine."""

import io
import re
from pathlib import Path
from zipfile import ZipFile

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.tables.book import Book, Cell, Sheet, Span
from hazid_desktop.exchange.tables.excel_survey import Survey, sheet_parts, survey
from hazid_desktop.exchange.tables.grid import as_cell, clipped, squared
from hazid_desktop.exchange.tables.limits import check_extent, column_letters, damaged, locked, other_kind
from hazid_desktop.study.language import plural

# [MS-XLS] 2.4.117: a FilePass record follows the workbook's first record where the rest is encrypted.
_FILE_PASS = re.compile(rb"\x09\x08\x10\x00\x00\x06\x05\x00.{12}(?:\x86\x00\x00\x00)?\x2f\x00", re.DOTALL)


def read_xlsx(data: bytes, archive: ZipFile, path: Path, progress: Progress) -> Book:
    parts = sheet_parts(archive)
    surveys: dict[str, Survey] = {}
    used = 0
    for at, (name, part) in enumerate(parts.items()):
        own = between(progress, 0.3 * at / len(parts), 0.3 * (at + 1) / len(parts))
        surveys[name] = found = survey(archive, part, path, name, used, own)
        used += found.height * found.width
    book = _read(data, path, surveys, between(progress, 0.3, 1))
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
    if "EncryptedPackage".encode("utf-16-le") in data or _FILE_PASS.search(data):
        raise locked(path)
    if "WordDocument".encode("utf-16-le") in data and "Workbook".encode("utf-16-le") not in data:
        raise other_kind(path)
    return _read(data, path, {}, progress)


def _read(data: bytes, path: Path, surveys: dict[str, Survey], progress: Progress) -> Book:
    sheets: list[Sheet] = []
    used = 0
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            tabs = [tab for tab in workbook.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
            for at, tab in enumerate(tabs):
                progress(at / len(tabs))
                source = workbook.get_sheet_by_name(tab.name)
                bottom, right = source.end or (0, 0)
                check_extent(path, tab.name, bottom + 1, right + 1, used)
                used += (bottom + 1) * (right + 1)
                spans = [Span(*first, *last) for first, last in source.merged_cell_ranges or ()]
                values = source.to_python(skip_empty_area=False)
                del source
                rows: list[list[Cell]] = []
                for row in tracked(values, between(progress, (at + 0.6) / len(tabs), (at + 1) / len(tabs))):
                    rows.append([value if type(value) is str else as_cell(value) for value in row])
                    row.clear()
                _put_errors(rows, surveys.get(tab.name, Survey()))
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


def _put_errors(rows: list[list[Cell]], found: Survey) -> None:
    for (row, column), text in found.errors.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = text
