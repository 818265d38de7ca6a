"""Writes one table of text as a file of its own, which the table reader takes back as it was."""

import csv
from collections.abc import Iterable, Sequence
from io import BytesIO
from pathlib import Path

from hazid_desktop.exchange.register_csv import guarded
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.text_size import MAX_HEIGHT, text_height
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr


def write_flat_table(path: Path, columns: Sequence[tuple[str, int]], rows: Iterable[Sequence[str]]) -> None:
    """As .xlsx, or else as CSV. `columns` are titles and widths in pixels."""
    lines = [[title for title, _ in columns], *rows]
    with replacing(path) as scratch:
        if path.suffix.lower() == ".xlsx":
            scratch.write_bytes(_workbook([width for _, width in columns], lines))
        else:
            with scratch.open("w", encoding="utf-8-sig", newline="") as file:
                csv.writer(file).writerows(map(guarded, line) for line in lines)


def _workbook(widths: Sequence[int], lines: Sequence[Sequence[str]]) -> bytes:
    from xlsxwriter import Workbook

    with Workbook(content := BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        header, body = (book.add_format(style.properties()) for style in (styles.HEADER, styles.Style()))
        sheet.freeze_panes(1, 0)
        for column, width in enumerate(widths):
            sheet.set_column_pixels(column, column, width)
        for row, line in enumerate(lines):
            sheet.set_row(row, min(max(map(text_height, line, widths)), MAX_HEIGHT))
            for column, text in enumerate(line):
                if sheet.write_string(row, column, text, body if row else header):
                    raise InputError(tr("Row {row} is too long for Excel. Save a .csv file.", row=row + 1))
    return content.getvalue()
