"""Cells pasted from a spreadsheet, as tab-separated text."""

import re

from hazid_desktop.exchange.register_csv import unguarded
from hazid_desktop.exchange.tables.values import text_of

# Spreadsheets quote a cell only where they must. So `"Hot" work`, and even `"Hot"`, keep their quotes.
_CELL = re.compile(r'(?:"(?=[^"]*(?:""|[\t\n]))((?:[^"]|"")*+)"(?=[\t\n])|([^\t\n]*))([\t\n])')


def read_copied(text: str) -> list[list[str]]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    rows: list[list[str]] = [[]]
    for match in _CELL.finditer(text.removesuffix("\n") + "\n" if text else ""):
        rows[-1].append(text_of(unguarded(match[2] if match[1] is None else match[1].replace('""', '"'))))
        if match[3] == "\n":
            rows.append([])
    return rows[:-1]
