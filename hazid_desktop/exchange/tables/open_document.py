"""OpenDocument spreadsheets. Calamine gives neither their merged cells nor their errors, and unrolls their repeats."""

import re
from datetime import datetime, timedelta
from pathlib import Path
from typing import cast
from zipfile import ZipFile

from lxml import etree

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Book, Cell, Sheet, Span
from hazid_desktop.exchange.tables.grid import as_cell, clipped, squared
from hazid_desktop.exchange.tables.limits import check_extent, locked
from hazid_desktop.study.language import plural

_TABLE, _TEXT, _OFFICE, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "text", "office", "style")
)
_SHEET, _ROW, _LOOK = _TABLE + "table", _TABLE + "table-row", _STYLE + "table-properties"
_PARAGRAPH, _KIND, _FORMULA = _TEXT + "p", _OFFICE + "value-type", _TABLE + "formula"
_REPEAT, _ACROSS, _DOWN = (
    _TABLE + name for name in ("number-columns-repeated", "number-columns-spanned", "number-rows-spanned")
)
_DURATION = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")
_MAX_SPACES = 1000


class _Growing:
    """A sheet while it is read. Blank rows and cells are only counted, until a value follows them."""

    def __init__(self, path: Path, name: str, used: int) -> None:
        self.path, self.name, self.used = path, name, used
        self.rows: list[list[Cell]] = []
        self.spans: list[Span] = []
        self.height = self.width = self.uncalculated = 0

    def add(self, element: etree._Element) -> None:
        row: list[Cell] = []
        column = 0
        for cell in element:
            attributes = cast(dict[str, str], dict(cell.items()))
            count = int(attributes.get(_REPEAT, 1))
            if _ACROSS in attributes or _DOWN in attributes:
                down, across = int(attributes.get(_DOWN, 1)), int(attributes.get(_ACROSS, 1))
                if down * across > 1:
                    self.spans.append(Span(self.height, column, self.height + down - 1, column + across - 1))
            if (value := _value(cell, attributes.get(_KIND))) != "":
                if column + count > self.width:
                    self.width = column + count
                    check_extent(self.path, self.name, self.height + 1, self.width, self.used)
                row += [""] * (column - len(row)) + [value] * count
            elif _FORMULA in attributes and _KIND not in attributes and not len(cell):
                self.uncalculated += 1
            column += count
        count = int(element.get(_TABLE + "number-rows-repeated", 1))
        if row:
            check_extent(self.path, self.name, self.height + count, self.width, self.used)
            self.rows.extend([] for _ in range(self.height - len(self.rows)))
            self.rows.extend(row.copy() for _ in range(count))
        self.height += count


def read_ods(archive: ZipFile, path: Path, progress: Progress) -> Book:
    if "META-INF/manifest.xml" in archive.namelist() and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise locked(path)
    book = Book(path, [])
    hidden: set[str | None] = set()
    size, used = archive.getinfo("content.xml").file_size, 0
    sheet: _Growing | None = None
    with archive.open("content.xml") as file:
        for _, element in etree.iterparse(file, tag=(_SHEET, _ROW, _LOOK), resolve_entities=False, huge_tree=True):
            if element.tag == _LOOK:
                if element.get(_TABLE + "display") == "false":
                    hidden.add(element.getparent().get(_STYLE + "name"))
                continue
            if sheet is None:
                table = next(element.iterancestors(_SHEET), element)
                sheet = _Growing(path, table.get(_TABLE + "name", ""), used)
            if element.tag == _ROW:
                if sheet.height % 100 == 0:
                    progress(file.tell() / size)
                sheet.add(element)
            else:
                used += len(sheet.rows) * sheet.width
                _finish(book, sheet, element.get(_TABLE + "style-name", "") in hidden)
                sheet = None
            element.clear()
    return book


def _finish(book: Book, sheet: _Growing, is_hidden: bool) -> None:
    rows = squared(sheet.rows)
    book.sheets.append(Sheet(sheet.name, rows, clipped(sheet.spans, rows), is_hidden))
    if sheet.uncalculated:
        book.notes.append(
            plural(
                sheet.uncalculated,
                "“{sheet}”: a formula has no saved result, and is read as blank. "
                "Open the file in a spreadsheet and save it again.",
                "“{sheet}”: {n} formulas have no saved result, and are read as blank. "
                "Open the file in a spreadsheet and save it again.",
                sheet=sheet.name,
            )
        )


def _value(cell: etree._Element, kind: str | None) -> Cell:
    if kind in ("float", "percentage", "currency"):
        number = float(cell.get(_OFFICE + "value", ""))
        # LibreOffice keeps Excel's booleans as formulas that give a number.
        return as_cell(bool(number)) if cell.get(_FORMULA) in ("of:=TRUE()", "of:=FALSE()") else number
    if kind == "date":
        return as_cell(datetime.fromisoformat(cell.get(_OFFICE + "date-value", "")))
    if kind == "boolean":
        return as_cell(cell.get(_OFFICE + "boolean-value") == "true")
    if kind == "time" and (match := _DURATION.fullmatch(cell.get(_OFFICE + "time-value", ""))):
        length = timedelta(hours=int(match[2]), minutes=int(match[3]), seconds=float(match[4]))
        return as_cell(-length if match[1] else length)
    text = "\n".join([_text(child) for child in cell if child.tag == _PARAGRAPH])
    return text or cell.get(_OFFICE + "string-value", "")


def _text(element: etree._Element) -> str:
    text = element.text or ""
    for child in element:
        if child.tag == _TEXT + "s":
            text += " " * min(int(child.get(_TEXT + "c", 1)), _MAX_SPACES)
        elif child.tag == _TEXT + "line-break":
            text += "\n"
        elif child.tag == _TEXT + "tab":
            text += "\t"
        elif child.tag not in (_TEXT + "ruby-text", _OFFICE + "annotation"):
            text += _text(child)
        text += child.tail or ""
    return text
