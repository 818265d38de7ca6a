"""The key of a row: which records it shows, and a short hash of each cell as it was exported."""

import re
from collections.abc import Iterable
from typing import NamedTuple
from zlib import crc32

KEY_TITLE = "HAZID key"
"""Never translated, since the workbook may come back to a program in another language."""
KEY_WIDTH = 160
SPANNED = "^"
"""Before the mark of a cell that another row's cell spans."""
SHORTENED = "~"
"""Between the mark of what a cell shows and that of the whole text."""

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_BREAKS = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")


class Ids(NamedTuple):
    """0 where the row has none."""

    node: int = 0
    topic: int = 0
    hazard: int = 0
    cause: int = 0
    consequence: int = 0
    safeguard_use: int = 0
    safeguard: int = 0
    action_use: int = 0
    action: int = 0
    category: int = 0


class Key(NamedTuple):
    ids: Ids
    marks: list[str]
    """One for each exported column."""


def mark_of(text: str) -> str:
    """Blank for a blank. It ignores what spreadsheets alter as they save: escapes, and characters that do not print."""
    while "_x" in text and _ESCAPE.search(text):
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    if not text.isprintable():
        text = "\n".join("".join(filter(str.isprintable, line)) for line in _BREAKS.sub("\n", text).split("\n"))
    text = text.strip()
    return f"{crc32(text.encode()) & 0xFFFFFF:x}" if text else ""


def key_text(ids: Ids, marks: Iterable[str]) -> str:
    body = "%d.%d.%d.%d.%d.%d.%d.%d.%d.%d:" % ids + ",".join(marks)  # noqa: UP031
    return f"k{crc32(body.encode()) & 0xFFFFFF:x}:{body}"


def read_key(text: str, columns: int) -> Key | None:
    """None for a key that was altered, as by Replace All."""
    try:
        _, ids, marks = text.split(":")
        key = Key(Ids(*map(int, ids.split("."))), marks.split(","))
    except (ValueError, TypeError):
        return None
    return key if len(key.marks) == columns and key_text(*key) == text else None
