"""A hidden sheet with what an import needs and the other sheets only show: the matrix, columns and nodes."""

import json
from dataclasses import asdict

from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Category, Level, Matrix, MatrixCell, Rank, SeverityMeaning
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import Node

SET_UP_SHEET = "HAZID set-up"
SET_UP_KINDS: tuple[type[Record], ...] = (
    StudyInfo,
    Matrix,
    Level,
    Rank,
    MatrixCell,
    Category,
    SeverityMeaning,
    Column,
    Node,
)

_PART = 8000


def add_set_up(book: Book, study: Study) -> None:
    """The cells of column A, joined, are JSON. It has no spaces and only ASCII, which every spreadsheet keeps."""
    if not study.count(Node):
        return
    tables = {kind.table: [asdict(record) for record in study.all(kind)] for kind in SET_UP_KINDS}
    tables[StudyInfo.table][0]["open_psa"] = ""
    text = json.dumps(tables, separators=(",", ":")).replace(" ", r"\u0020").replace("_x", r"\u005fx")
    sheet = book.workbook.add_worksheet(SET_UP_SHEET)
    sheet.hide()
    for row, start in enumerate(range(0, len(text), _PART)):
        sheet.write_string(row, 0, f"|{text[start : start + _PART]}")
