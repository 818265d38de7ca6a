"""Which blocks and columns are shown, and where the cursor and the selection are among them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hazid_desktop.study.edit import index_of
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.columns import Column, Content, visible_columns
from hazid_desktop.study.worksheet.grid import (
    Block,
    Cell,
    block_of,
    blocks,
    items,
    part_at,
    rating_at,
    row_count,
    siblings,
)
from hazid_desktop.study.worksheet.paste import Line
from hazid_desktop.study.worksheet.records import ITEM_KINDS, Node, Part, Topic


class Spot(NamedTuple):
    """A cell by its place among those shown."""

    block: int = 0
    row: int = 0
    column: int = 0
    is_new: bool = False
    """A blank line in a list, which becomes an item only when something is typed in it."""


class Cursor:
    def __init__(self, study: Study) -> None:
        self.study = study
        self.hidden: set[int] = set()
        """Keys of blocks that a filter hides. It is fixed when the filter is set, so no row vanishes while edited."""
        self.also_shown: Stage | None = None
        """The stage that a filter rests on, whose columns show even if hidden."""
        self.blocks: Sequence[Block] = [Block()]
        self.columns: Sequence[Column] = visible_columns(study)
        self.at = self.anchor = Spot()
        self._places: dict[int, int] = {}
        self.refresh()

    @property
    def cell(self) -> Cell:
        return self.cell_at(self.at)

    @property
    def part(self) -> Part | None:
        return part_at(self.study, self.cell)

    @property
    def is_filtered_out(self) -> bool:
        """The filter leaves nothing to show."""
        return self.blocks[0].key == 0 and blocks(self.study)[0].key != 0

    def cell_at(self, spot: Spot) -> Cell:
        return Cell(self.blocks[spot.block], self.columns[spot.column], spot.row, spot.is_new)

    def refresh(self) -> None:
        """Follows a change to the study or the filter. The cursor stays on its cell, or near where that was."""
        before, whole = self.cell, blocks(self.study)
        self.blocks = ([b for b in whole if b.key not in self.hidden] or [Block()]) if self.hidden else whole
        self.columns = [c for c in self.study.all(Column) if not c.hidden or (c.stage and c.stage is self.also_shown)]
        self._places = {
            (hazard or topic or node or _NOTHING).id: at for at, (node, topic, hazard) in enumerate(self.blocks)
        }
        column = next((at for at, other in enumerate(self.columns) if other.id == before.column.id), self.at.column)
        self.go(self.at._replace(block=self.place_of(before.block.key, self.at.block), column=column))

    def place_of(self, key: int, otherwise: int) -> int:
        return self._places.get(key, min(otherwise, len(self.blocks) - 1))

    def go(self, spot: Spot, extend: bool = False) -> None:
        block, column = min(max(spot.block, 0), len(self.blocks) - 1), min(max(spot.column, 0), len(self.columns) - 1)
        count = self._count(block, column)
        is_new = spot.is_new and count > 0 and self.columns[column].content in LIST_TEXTS
        self.at = Spot(block, min(spot.row, count if is_new else max(count - 1, 0)), column, is_new)
        if not extend:
            self.anchor = self.at

    def go_to(self, part: Part, content: Content | None = None, column_id: int | None = None) -> None:
        """To the cell of `part` in the column asked for, or else in this one if it shows that kind."""
        block = block_of(self.study, part)
        if block.key in self.hidden:
            self.hidden.discard(block.key)
            self.refresh()
        fitting = [at for at, column in enumerate(self.columns) if column.content.kind is type(part)]
        asked = [at for at in fitting if self.columns[at].content is content or self.columns[at].id == column_id]
        texts = [at for at in fitting if self.columns[at].content is not Content.NUMBER]
        column = (asked or [at for at in fitting if at == self.at.column] or texts or [self.at.column])[0]
        row = index_of(siblings(self.study, part), part) if isinstance(part, ITEM_KINDS) else 0
        stays = part in self.cell.block and isinstance(part, Node | Topic)
        self.go(Spot(self.at.block if stays else self.place_of(block.key, self.at.block), row, column))

    def span(self, spot: Spot) -> range:
        """The blocks that the cell at `spot` stands beside: several for a node or a guideword."""
        kind = self.columns[spot.column].content.kind
        level = 0 if kind is Node else 1 if kind is Topic else 2
        first = last = spot.block
        if part := self.blocks[spot.block][level]:
            while first > 0 and self.blocks[first - 1][level] is part:
                first -= 1
            while last + 1 < len(self.blocks) and self.blocks[last + 1][level] is part:
                last += 1
        return range(first, last + 1)

    def up_or_down(self, step: int, extend: bool = False) -> None:
        at = self.at
        row = at.row + step - (at.is_new and step > 0)
        span = self.span(at)
        block = span.stop if step > 0 else span.start - 1
        if 0 <= row < self._count(at.block, at.column):
            self.go(Spot(at.block, row, at.column), extend)
        elif 0 <= block < len(self.blocks):
            self.go(Spot(block, 0 if step > 0 else self._count(block, at.column), at.column), extend)
        else:
            self.go(at._replace(is_new=False), extend)

    def next_line(self) -> None:
        """After Enter has confirmed an item: to the next in its list, which is a blank one after the last."""
        at = self.at
        if self.cell.column.content in LIST_TEXTS and at.row + 1 == self._count(at.block, at.column) and self.part:
            self.go(at._replace(row=at.row + 1, is_new=True))
        else:
            self.up_or_down(1)

    def tab(self, step: int) -> bool:
        """To the next cell, or the one before. False at the end of the sheet."""
        at, column = self.at, self.at.column + step
        block = self.blocks[at.block]
        # Numbers give themselves, and owners and ratings have nothing to describe while their list is empty.
        while 0 <= column < len(self.columns) and self._is_skipped(at.block, column):
            column += step
        if 0 <= column < len(self.columns):
            cell = Cell(block, self.columns[column], at.row)
            if cell.column.content is Content.RATING and cell.column.content.kind is not self.cell.column.content.kind:
                listed = items(self.study, block, cell.column.content.kind)
                row = next((n for n, item in enumerate(listed) if not rating_at(self.study, cell.column, item)), at.row)
                cell = replace(cell, row=row)
            self.go(Spot(at.block, cell.row, column, is_new=step > 0 and part_at(self.study, cell) is None))
        elif 0 <= at.block + step < len(self.blocks):
            onward = at.block + step
            starts = (n for n in range(len(self.columns)) if self.span(Spot(onward, 0, n)).start == onward)
            first = next((n for n in starts if not self._is_skipped(onward, n)), 0)
            self.go(Spot(onward, 0, first if step > 0 else len(self.columns) - 1))
        else:
            return False
        return True

    def selection(self) -> tuple[tuple[int, int], tuple[int, int], range]:
        """The first and last selected (block, row), and the selected columns."""
        corners = [self.at] if self.at == self.anchor else [self.at, self.anchor]
        columns = range(min(spot.column for spot in corners), max(spot.column for spot in corners) + 1)
        firsts, lasts = [], []
        for spot in corners:
            span, is_last = self.span(spot), spot.row + 1 >= self._count(spot.block, spot.column)
            reaches_down = is_last and len(columns) > 1
            firsts.append((span.start, spot.row))
            lasts.append((span[-1], row_count(self.study, self.blocks[span[-1]]) - 1 if reaches_down else spot.row))
        return min(firsts), max(*lasts, *firsts), columns

    def selected(self) -> tuple[list[Line], Sequence[Column]]:
        first, last, columns = self.selection()
        if self.at == self.anchor:
            return [] if self.at.is_new else [(self.cell.block, self.at.row)], [self.cell.column]
        return self.lines(first, last, columns), self.columns[columns.start : columns.stop]

    def lines(self, first: tuple[int, int], last: tuple[int, int], columns: range) -> list[Line]:
        """The rows that these columns need between two (block, row)."""
        return [
            (self.blocks[block], row)
            for block in range(first[0], last[0] + 1)
            for row in range(max(1, *(self._count(block, column) for column in columns)))
            if first <= (block, row) <= last
        ]

    def _count(self, block: int, column: int) -> int:
        return len(items(self.study, self.blocks[block], self.columns[column].content.kind))

    def _is_skipped(self, block: int, column: int) -> bool:
        content = self.columns[column].content
        describes = content.kind in ITEM_KINDS and content not in LIST_TEXTS
        return content is Content.NUMBER or (describes and not self._count(block, column))


_NOTHING = Node()
