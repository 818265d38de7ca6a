"""Where the cells of the worksheet lie. Blocks are measured only when they come into sight."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetrics, QTextLayout, QTextOption

from hazid_desktop.engines.likelihoods import likelihood_note
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import Cell, cell_text, items, part_at, shared, uses_of
from hazid_desktop.study.worksheet.records import ITEM_KINDS, Action, ActionUse, Consequence, Node, Part, SafeguardUse
from hazid_desktop.ui.theme import scaled, styled, tones
from hazid_desktop.ui.worksheet.cursor import Cursor, Spot

PADDING = 5


class Text(NamedTuple):
    layout: QTextLayout
    height: int


@dataclass
class Box:
    """A cell, placed from the top of its block."""

    spot: Spot
    part: Part | None
    text: Text
    top: int
    height: int


class BlockLayout(NamedTuple):
    height: int
    boxes: list[list[Box]]
    """By column."""


@lru_cache(maxsize=4000)
def wrapped(text: str, width: int, font: QFont, before: str = "", after: str = "", accent: str = "") -> Text:
    """`before` and `after` are marks that run on with the text, in small type of the `accent` colour."""
    layout = QTextLayout(before + text.replace("\n", "\u2028").replace("\t", " ") + after, font)
    marks = []
    for start, mark in (("", before), (before + text, after)):
        marked = QTextLayout.FormatRange()
        marked.start, marked.length = len(start.encode("utf-16-le")) // 2, len(mark.encode("utf-16-le")) // 2
        marked.format.setFont(styled(font, size=0.86, bold=True))
        marked.format.setForeground(QColor(accent))
        marks.append(marked)
    if before or after:
        layout.setFormats(marks)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    layout.setCacheEnabled(True)
    layout.beginLayout()
    height = 0.0
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, height))
        height += line.height()
    layout.endLayout()
    return Text(layout, round(height))


class SheetLayout:
    def __init__(self, cursor: Cursor, font: QFont, room: int) -> None:
        self.cursor, self.font = cursor, font
        self.bold, self.small = styled(font, bold=True), styled(font, size=0.86, bold=True)
        self.line = QFontMetrics(font).height()
        self.widths = [scaled(column.width) for column in cursor.columns]
        self.lefts = [0, *accumulate(self.widths)]
        contents = [column.content for column in cursor.columns]
        through_hazard = contents.index(Content.HAZARD) + 1 if Content.HAZARD in contents else 0
        self.frozen = through_hazard if self.lefts[through_hazard] < 0.55 * room else 0
        """How many columns stay in sight at the left, so that the hazard shows beside its actions."""
        self._blocks: dict[tuple[int, Spot | None], BlockLayout] = {}

    def block(self, index: int) -> BlockLayout:
        at = self.cursor.at
        key = index, at if at.is_new and at.block == index else None
        if key not in self._blocks:
            self._blocks[key] = self._measure(*key)
        return self._blocks[key]

    def box(self, spot: Spot) -> Box:
        boxes = self.block(spot.block).boxes[spot.column]
        return next((box for box in boxes if box.spot == spot), boxes[-1])

    def _measure(self, index: int, blank: Spot | None) -> BlockLayout:
        """Each of the four lists stacks up on its own: its columns share rows, the lists do not."""
        cursor = self.cursor
        block, least = cursor.blocks[index], self.line + 2 * PADDING
        boxes = [self._stack(index, at, column, blank) for at, column in enumerate(cursor.columns)]
        kinds = [column.content.kind for column in cursor.columns]
        height = least
        for kind in set(kinds):
            stacks = [stack for stack, other in zip(boxes, kinds, strict=True) if other is kind]
            top = 0
            for row in zip(*stacks, strict=True):
                needed = max(max(box.height for box in row), least)
                for box in row:
                    box.top, box.height = top, needed
                top += needed
            level = block.node if kind is Node else block.topic
            is_spanned = index > 0 and level is stacks[0][0].part and level in cursor.blocks[index - 1][:2]
            if not (is_spanned and level):
                height = max(height, top)
        for column, stack in zip(cursor.columns, boxes, strict=True):
            last = stack[-1]
            spare = height - last.top - last.height
            if spare >= least and last.part and column.content.kind in ITEM_KINDS:
                # The room under a list takes a click, to add to it.
                spot = last.spot._replace(row=last.spot.row + 1, is_new=True)
                stack.append(Box(spot, None, wrapped("", 1, self.font), height - spare, spare))
            else:
                last.height += spare
        return BlockLayout(height, boxes)

    def _stack(self, index: int, at: int, column: Column, blank: Spot | None) -> list[Box]:
        study, block, kind = self.cursor.study, self.cursor.blocks[index], column.content.kind
        parts: Sequence[Part | None] = items(study, block, kind) or [part_at(study, Cell(block, column))]
        stack = [self._box(Spot(index, row, at), column, part) for row, part in enumerate(parts)]
        if blank and self.cursor.columns[blank.column].content.kind is kind:
            stack.insert(blank.row, self._box(blank._replace(column=at), column, None))
        if column.content is Content.HAZARD and not block.hazard and block.topic and block.topic.verdict:
            width, colour = self.widths[at] - 2 * PADDING, tones().muted.name()
            mark = block.topic.verdict.label + "\u2028" * bool(block.topic.reason)
            stack[0].text = wrapped(block.topic.reason, width, styled(self.font, italic=True), mark, "", colour)
            stack[0].height = stack[0].text.height + 2 * PADDING
        return stack

    def _box(self, spot: Spot, column: Column, part: Part | None) -> Box:
        is_rating = column.content is Content.RATING
        text = "" if is_rating else cell_text(self.cursor.study, column, part)
        font = self.bold if column.content is Content.NODE else self.font
        laid = wrapped(
            text, self.widths[spot.column] - 2 * PADDING, font, *self._marks(column, part), tones().accent.name()
        )
        box = Box(spot, part, laid, 0, laid.height + 2 * PADDING)
        if is_rating and part:
            box.height = 2 * self.line + PADDING + 3
        return box

    def _marks(self, column: Column, part: Part | None) -> tuple[str, str]:
        """What stands before and after the text: a number, a computed likelihood, and that it is shared."""
        if isinstance(part, Node):
            return tr("Node {number}", number=part.number) + "\u2028", ""
        if isinstance(part, Consequence) and column.content is Content.CONSEQUENCE:
            note = likelihood_note(self.cursor.study, part.id)
            return "", "\u2028" + tr("computed {likelihood}", likelihood=note) if note else ""
        if not (isinstance(part, SafeguardUse | ActionUse) and column.content in LIST_TEXTS):
            return "", ""
        record = shared(self.cursor.study, part)
        count = len(uses_of(self.cursor.study, record))
        sharing = " " + tr("shared ×{n}", n=count).replace(" ", "\u00a0")
        return f"{record.number}  " if isinstance(record, Action) else "", sharing if count > 1 else ""
