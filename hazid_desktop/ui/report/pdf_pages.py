"""Pages as lists of marks, and the flow that fills them. All of it is laid out before anything is painted."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from hazid_desktop.exchange.report.blocks import Figure
from hazid_desktop.ui.report.pdf_type import Style, Typesetter

A4 = (210 / 25.4 * 96, 297 / 25.4 * 96)
SIDE, TOP, FOOT = 64.0, 74.0, 68.0


class Words(NamedTuple):
    x: float
    y: float
    width: float
    lines: Sequence[str]
    style: Style
    align: str = "left"


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str = ""
    outline: str = ""


class Drawing(NamedTuple):
    x: float
    y: float
    scale: float
    figure: Figure


@dataclass
class Sheet:
    chapter: str
    is_landscape: bool
    marks: list[Words | Box | Drawing] = field(default_factory=list)
    links: list[tuple[float, float, "Entry"]] = field(default_factory=list)
    """The top and foot of each line of the contents, and where it leads."""

    @property
    def size(self) -> tuple[float, float]:
        return (A4[1], A4[0]) if self.is_landscape else A4


@dataclass
class Entry:
    """A line of the contents."""

    number: str
    title: str
    is_chapter: bool
    sheet: int = 0
    y: float = 0.0


@dataclass(frozen=True)
class Lead:
    """A heading or caption, which waits to be set on the same page as what follows it."""

    label: str
    indent: float
    lines: Sequence[str]
    style: Style
    before: float
    after: float
    entry: Entry | None = None

    @property
    def height(self) -> float:
        return self.before + len(self.lines) * self.style.leading + self.after


class Flow:
    def __init__(self, typesetter: Typesetter, foot: float) -> None:
        self.type = typesetter
        self.sheets: list[Sheet] = []
        self.y = TOP
        self._foot = foot
        self._fresh_y = TOP
        self._leads: list[Lead] = []

    @property
    def width(self) -> float:
        return self.sheets[-1].size[0] - 2 * SIDE

    @property
    def height(self) -> float:
        return self.sheets[-1].size[1] - TOP - self._foot

    @property
    def waiting(self) -> float:
        return sum(lead.height for lead in self._leads)

    @property
    def left(self) -> float:
        """The height that remains on this page, below any leads."""
        return TOP + self.height - self.y - self.waiting

    @property
    def is_fresh(self) -> bool:
        """Whether the page has no more than a chapter's title, so that turning it would leave it bare."""
        return self.y <= self._fresh_y

    def start(self, chapter: str, is_landscape: bool) -> None:
        self.sheets.append(Sheet(chapter, is_landscape))
        self.y = self._fresh_y = TOP

    def turn(self) -> None:
        self.start(self.sheets[-1].chapter, self.sheets[-1].is_landscape)

    def begin_body(self) -> None:
        self._fresh_y = self.y

    def add(self, mark: Words | Box | Drawing) -> None:
        self.sheets[-1].marks.append(mark)

    def lead(
        self, label: str, text: str, style: Style, before: float, after: float, entry: Entry | None = None
    ) -> None:
        indent = self.type.width(label, style.size, style.is_bold) + 0.8 * style.size if label else 0
        lines = self.type.lines(text, style, self.width - indent)
        self._leads.append(Lead(label, indent, lines, style, before, after, entry))

    def need(self, height: float) -> None:
        """Sets the waiting leads, on a new page if this much would not fit below them."""
        if height > self.left + 0.01 and not self.is_fresh:
            self.turn()
        leads, self._leads = self._leads, []
        for lead in leads:
            self.gap(lead.before)
            if lead.entry:
                lead.entry.sheet, lead.entry.y = len(self.sheets) - 1, self.y
            self.add(Words(SIDE, self.y, lead.indent, (lead.label,), lead.style))
            self.pour(lead.lines, lead.style, lead.indent)
            self.y += lead.after

    def gap(self, height: float) -> None:
        if not self.is_fresh:
            self.y += height

    def pour(self, lines: Sequence[str], style: Style, indent: float = 0, fill: str = "", align: str = "left") -> None:
        """Over as many pages as it takes, carrying at least two lines to the last."""
        padding = 7 if fill else 0
        while lines:
            count = max(0, int((self.left - 2 * padding + 0.02) / style.leading))
            if count == len(lines) - 1 and count > 2:
                count -= 1
            if here := lines[:count]:
                height = len(here) * style.leading + 2 * padding
                if fill:
                    self.add(Box(SIDE, self.y, self.width, height, fill))
                    self.add(Box(SIDE, self.y, 3, height, style.colour))
                self.add(Words(SIDE + indent, self.y + padding, self.width - indent, here, style, align))
                self.y += height
            if lines := lines[count:]:
                self.turn()
