"""Tables for people, JSON for programs, and messages beside both."""

import json
import math
import sys
import unicodedata
from collections.abc import Collection, Sequence
from datetime import date


def tell(message: str) -> None:
    print(f"hazid: {one_line(message)}", file=sys.stderr)


def print_json(document: object) -> None:
    print(json.dumps(_plain(document), ensure_ascii=False, indent=2, allow_nan=False))


def print_table(titles: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> None:
    """`right` are the columns of numbers. The last column is not padded, so the longest text belongs there."""
    lines = [[one_line(text) for text in row] for row in (titles, *rows)]
    widths = [max(map(display_width, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * min(width, 60) for width in widths])
    for line in lines:
        gaps = (" " * (width - display_width(text)) for text, width in zip(line, widths, strict=True))
        cells = (
            gap + text if at in right else text + gap for at, (text, gap) in enumerate(zip(line, gaps, strict=True))
        )
        print("  ".join(cells).rstrip())


def one_line(text: str) -> str:
    """Without line ends, or control characters that a terminal would act on."""
    if text.isprintable():
        return text
    return "".join(" " if unicodedata.category(letter) in ("Cc", "Zl", "Zp") else letter for letter in text)


def display_width(text: str) -> int:
    """In a terminal's columns, of which East Asian characters take two and combining marks none."""
    if text.isascii():
        return len(text)
    letters = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(letter) in ("W", "F") else 1 for letter in letters)


def _plain(value: object) -> object:
    match value:
        case dict():
            return {key: _plain(inner) for key, inner in value.items()}
        case list() | tuple():
            return [_plain(inner) for inner in value]
        case float() if not math.isfinite(value):
            return None if math.isnan(value) else str(value)
        case date():
            return value.isoformat()
    return value
