"""How much room wrapped text takes. Excel does not fit merged cells, so every row is given its height."""

import math
import unicodedata
from functools import lru_cache

FONT = "Arial"
FONT_SIZE = 10
MAX_CHARACTERS = 32_767
MAX_HEIGHT = 409.0
"""Of a row, in points."""

INDENT_PIXELS = 9
"""What the indent of left-aligned text takes from a cell."""

_PADDING_PIXELS = 5
_PADDING_POINTS = 4.0
_SLACK = 1.03
"""Programs and printers differ a little in where they wrap."""
_EMS = {
    character: width
    for characters, width in (
        ("ijl'", 0.23),
        (" ftI.,:;!/[]", 0.28),
        ("r()-", 0.34),
        ("cksvxyzJ", 0.5),
        ("abdeghnopqu0123456789L_?", 0.56),
        ("ABEFKPSTVXYZ&", 0.67),
        ("mMW%@", 0.9),
    )
    for character in characters
}


def text_height(text: str, pixels: int, size: float = FONT_SIZE, bold: bool = False) -> float:
    """In points, in a cell that is `pixels` wide."""
    room = max((pixels - _PADDING_PIXELS) / _em_pixels(size, bold), 2.0)
    lines = sum(_line_count(line, room) for line in text.split("\n")) if "\n" in text else _line_count(text, room)
    is_tall = not text.isascii() and max(text) >= "\u2e80"  # East Asian fonts have more leading.
    return lines * size * (1.5 if is_tall else 1.3) + _PADDING_POINTS


def word_pixels(text: str, bold: bool = False) -> int:
    """The narrowest cell in which no word of `text` breaks."""
    return math.ceil(max(map(_ems, text.split()), default=0) * _em_pixels(FONT_SIZE, bold)) + _PADDING_PIXELS


def fitting_length(text: str, pixels: int, height: float) -> int:
    """How much of the start of `text` fits in a cell, ending after a word where it can."""
    low, high = 1, min(len(text), MAX_CHARACTERS // 4)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if text_height(text[:middle], pixels) <= height else (low, middle - 1)
    gap = max(text.rfind(" ", 0, low), text.rfind("\n", 0, low))
    return gap + 1 if low < len(text) and gap > low * 0.8 else low


@lru_cache
def _em_pixels(size: float, bold: bool) -> float:
    return size * 4 / 3 * _SLACK * (1.08 if bold else 1)


def _line_count(paragraph: str, room: float) -> int:
    lines, used, space = 1, 0.0, _EMS[" "]
    for width in map(_ems, paragraph.split(" ")):
        if used and used + width > room:
            lines, used = lines + 1, 0.0
        if width > room:  # It breaks between characters, which can leave up to one unused on each line.
            more = math.ceil(width / (room - 1)) - 1
            lines, width = lines + more, width - more * (room - 1)
        used += width + space
    return lines


@lru_cache(maxsize=50_000)
def _ems(word: str) -> float:
    return sum(
        _EMS.get(letter) or (1.0 if unicodedata.east_asian_width(letter) in ("W", "F", "A") else 0.75)
        for letter in word
    )
