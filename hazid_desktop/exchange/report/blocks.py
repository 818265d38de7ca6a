"""A report as plain blocks, which each format lays out in its own way. All text is plain, never markup."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class Heading:
    """Within a chapter. It is numbered, and listed in the contents."""

    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Literal["body", "note", "caution", "bullet"] = "body"


@dataclass(frozen=True)
class Cell:
    text: str
    fill: str = ""
    """A colour such as #f5c242. The text is then black or white, whichever shows."""
    align: Literal["left", "centre", "right"] = "left"
    is_bold: bool = False
    across: int = 1
    """How many columns it spans. The cells that it covers are left out of the row."""


@dataclass(frozen=True)
class Table:
    """Numbered, if it has a caption. Its header rows repeat on every page."""

    caption: str
    widths: Sequence[float]
    """In pixels at 96 to the inch. They are scaled to fill the page's width, unless far narrower."""
    header: Sequence[Sequence[Cell]]
    rows: Sequence[Sequence[Cell]]
    note: str = ""


@dataclass(frozen=True)
class Figure:
    """Numbered. It is shrunk to fit the page, never enlarged."""

    caption: str
    width: float
    height: float
    """In pixels at 96 to the inch."""
    paint: Callable[[Any], object]
    """Draws it with a QPainter, on the thread that Qt's widgets live on."""


Block = Heading | Paragraph | Table | Figure


@dataclass(frozen=True)
class Chapter:
    """It starts a page."""

    title: str
    blocks: Sequence[Block]
    is_landscape: bool = False


@dataclass(frozen=True)
class Report:
    title: str
    facts: Sequence[tuple[str, str]]
    """For the cover: client, document number, revision, date, program version."""
    notice: str
    """A caution for the cover and every page, such as "Draft"."""
    footer: str
    chapters: Sequence[Chapter]


PORTRAIT = (660.0, 880.0)
LANDSCAPE = (990.0, 560.0)
"""The room for a figure on an A4 page, in pixels, leaving some for a chapter's title and the caption."""
