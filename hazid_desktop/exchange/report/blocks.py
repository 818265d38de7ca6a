"""A report as plain blocks, which each format lays out in its own way. All text is plain, never markup."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain
from typing import Any, Literal

from hazid_desktop.study.language import excerpt, tr

INK, ACCENT, MUTED, RULE, HEADER_FILL = "#1a1a1a", "#17365d", "#555f6b", "#aab3bd", "#dfe6ee"
CAUTION_INK, CAUTION_FILL = "#8a3b00", "#fff4e0"
BULLET = "• "
"""A line of a cell that starts with it has a hanging indent."""

_LINE_ENDS = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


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

    def edges(self, room: float) -> list[float]:
        """Where each column starts, and the last one ends, on a page that is `room` pixels wide."""
        total = sum(self.widths)
        scale = room / total
        if total <= 0.6 * room:
            # A narrow table grows only as far as saves its text from wrapping.
            wanted = (
                (len(line) * (6 if line.isascii() else 11) + 10) / sum(self.widths[column : column + cell.across])
                for row in self.rows
                for column, cell in self.placed(row)
                for line in cell.text.splitlines()
            )
            scale = min(scale, max(1, max(wanted, default=1)))
        return [0.0, *accumulate(width * scale for width in self.widths)]

    def density(self, room: float) -> int:
        """0, 1 or 2: how many steps smaller its type is, because its columns had to be narrowed."""
        return (sum(self.widths) > 1.2 * room) + (sum(self.widths) > 1.6 * room)

    def is_band(self, row: Sequence[Cell]) -> bool:
        """Whether it heads the rows below it, and so must not end a page."""
        return len(row) == 1 and row[0].is_bold and row[0].across == len(self.widths) > 1

    def placed(self, row: Sequence[Cell]) -> Iterator[tuple[int, Cell]]:
        """Each cell with its first column. A short row is made up with empty cells."""
        column = 0
        for cell in row:
            yield column, cell
            column += cell.across
        if column > len(self.widths):
            raise ValueError(f"A row of the table {self.caption!r} has more cells than there are columns")
        yield from ((at, Cell("")) for at in range(column, len(self.widths)))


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

    def texts(self) -> Iterator[str]:
        """All but the words that figures draw."""
        yield from (self.title, self.notice, self.footer, *chain.from_iterable(self.facts))
        for chapter in self.chapters:
            yield chapter.title
            for block in chapter.blocks:
                yield block.caption if isinstance(block, Table | Figure) else block.text
                if isinstance(block, Table):
                    yield block.note
                    yield from (cell.text for row in chain(block.header, block.rows) for cell in row)

    def steps(self) -> int:
        """Its blocks and rows, to measure progress by."""
        blocks = [block for chapter in self.chapters for block in chapter.blocks]
        return max(1, len(blocks) + sum(len(block.rows) for block in blocks if isinstance(block, Table)))


PORTRAIT = (660.0, 880.0)
LANDSCAPE = (990.0, 560.0)
"""The room for a figure on an A4 page, in pixels, leaving some for a chapter's title and the caption."""


def printable(text: str) -> str:
    """With one kind of line end, and control characters spelt out, since neither format can hold them."""
    return _UNPRINTABLE.sub(lambda found: f"[U+{ord(found[0]):04X}]", _LINE_ENDS.sub("\n", text))


def unprintable_warnings(report: Report) -> list[str]:
    text = next(filter(_UNPRINTABLE.search, report.texts()), None)
    if text is None:
        return []
    return [
        tr(
            "Some text has control characters, which are printed as codes in square brackets. The first is “{text}”.",
            text=excerpt(printable(text), 60),
        )
    ]


def table_label(number: object) -> str:
    return tr("Table {number}", number=number)


def figure_label(number: object) -> str:
    return tr("Figure {number}", number=number)


def page_label(page: object, pages: object) -> str:
    return tr("Page {page} of {pages}", page=page, pages=pages)
