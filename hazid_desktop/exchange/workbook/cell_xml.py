"""Cells as SpreadsheetML (ECMA-376, 18.3.1), and the worksheet that takes them.

XlsxWriter makes the workbook, its styles and its page set-up. Its own cells cost several microseconds each, and a
large worksheet has nearly a million, most of them alike. Here each different cell is encoded once.
"""

import re
from datetime import date
from html import escape
from typing import Any

from xlsxwriter.worksheet import Worksheet

from hazid_desktop.exchange.workbook.styles import Value

_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_DAY_ZERO = date(1899, 12, 30)
_AFTER_FALSE_LEAP_DAY = date(1900, 3, 1)


class EncodedWorksheet(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.encoded_rows: list[str] = []
        self.merged_ranges: list[str] = []

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        self.fh.writelines(self.encoded_rows)
        self.fh.write("</sheetData>")

    def _write_merge_cells(self) -> None:
        if self.merged_ranges:
            self.fh.write(f'<mergeCells count="{len(self.merged_ranges)}">')
            self.fh.writelines(f'<mergeCell ref="{cells}"/>' for cells in self.merged_ranges)
            self.fh.write("</mergeCells>")


def encoded_style(cell_format: Any) -> str:
    """What follows a cell's address."""
    return f'" s="{cell_format._get_xf_index()}"'


def encoded_value(value: Value) -> str:
    """What follows a cell's style. Text is always a string, and never a formula."""
    if value is None or value == "":
        return "/>"
    if isinstance(value, str):
        text = escape(value, quote=False)
        if "_x" in text or not text.isprintable():
            text = _NOT_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
        return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    if isinstance(value, date):
        value = (value - _DAY_ZERO).days - (value < _AFTER_FALSE_LEAP_DAY)
    return f"><v>{value}</v></c>"


def encoded_code(code: str) -> str:
    """What follows the address of an unstyled cell whose text needs no escapes."""
    return f'" t="inlineStr"><is><t>{code}</t></is></c>'


def cell_start(letter: str) -> str:
    return f'<c r="{letter}'


def encoded_row(number: int, height: float, starts: list[str], cells: list[str]) -> str:
    """`starts` has `cell_start` of each column."""
    parts = [str(number)] * (3 * len(cells))
    parts[0::3], parts[2::3] = starts[: len(cells)], cells
    return f'<row r="{number}" ht="{height:.1f}" customHeight="1">{"".join(parts)}</row>'
