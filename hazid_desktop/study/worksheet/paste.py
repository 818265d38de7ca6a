"""Blocks of cells to and from a spreadsheet, in which a blank under a node or a hazard means "as above"."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import LIST_TEXTS, set_cell, set_text
from hazid_desktop.study.worksheet.columns import Column, Content, full_title
from hazid_desktop.study.worksheet.grid import (
    Block,
    Cell,
    block_of,
    cell_text,
    items,
    part_at,
    shared,
    uses_of,
)
from hazid_desktop.study.worksheet.numbering import is_taken
from hazid_desktop.study.worksheet.records import (
    ITEM_KINDS,
    ActionUse,
    CustomValue,
    Hazard,
    Node,
    Part,
    SafeguardUse,
    Topic,
)
from hazid_desktop.study.worksheet.topics import set_topic

Table = Sequence[Sequence[str]]
Line = tuple[Block, int]
"""One row of the grid: a block, and a place in its lists."""

_STRUCTURE = (Content.NODE, Content.GUIDEWORD, Content.HAZARD)


def copy(study: Study, lines: Sequence[Line], columns: Sequence[Column]) -> list[list[str]]:
    return [
        [cell_text(study, column, part) for column, part in zip(columns, parts, strict=True)]
        for parts in _parts(study, lines, columns)
    ]


def clear(edit: Edit, lines: Sequence[Line], columns: Sequence[Column]) -> None:
    """Empties the cells. Numbers stay; so do nodes and guidewords, unless nothing else is selected."""
    kept = {Content.NUMBER}
    if any(column.content.kind not in (Node, Topic) for column in columns):
        kept |= {Content.NODE, Content.GUIDEWORD}
    cells = [
        (column, part)
        for parts in _parts(edit.study, lines, columns)
        for column, part in zip(columns, parts, strict=True)
        if part and column.content not in kept
    ]
    # An action that leaves these hazards keeps its owner and date for the others that share it.
    leaving = {part.id for column, part in cells if column.content is Content.ACTION}
    for column, part in sorted(cells, key=lambda cell: cell[0].content in LIST_TEXTS):
        if column.content is Content.ACTION or part.id not in leaving:
            set_text(edit, column, part, "")


def paste(edit: Edit, table: Table, start: Cell, columns: Sequence[Column], lines: Sequence[Line] | None) -> Block:
    """Pastes `table` at `start`, and returns the last block that it reached.

    `columns` are those from `start` rightwards. Rows that name a node, guideword or hazard become new
    hazards and overwrite none. Other rows go down `lines`, or with None down the lists of the one hazard.
    """
    width = max((at + 1 for row in table for at, text in enumerate(row) if text), default=0)
    if not width:
        return start.block
    if width > len(columns):
        message = plural(
            width - len(columns),
            "{n} column lies past the last one. Paste further left, or add columns.",
            "{n} columns lie past the last one. Paste further left, or add columns.",
        )
        raise InputError(message)
    rows = [list(zip(columns[:width], [*row, *[""] * width], strict=False)) for row in table]
    if len(rows) * width > 1 and any(column.content in _STRUCTURE for column in columns[:width]):
        return _insert(edit, rows, start.block)
    if lines is not None and len(lines) < len(rows):
        raise InputError(
            plural(
                len(rows) - len(lines),
                "{n} row has no place to go. Paste higher up.",
                "{n} rows have no place to go. Paste higher up.",
            )
        )
    block = start.block
    for number, row in enumerate(rows):
        if lines is not None:
            block = lines[number][0]
        place = start.row + number if lines is None else lines[number][1]
        block = _fill(edit, number, row, block, place, start.is_new)
    return block


def _parts(study: Study, lines: Sequence[Line], columns: Sequence[Column]) -> Iterator[list[Part | None]]:
    """For each line, the record in each column, or None where it is the same as in the line above."""
    above: list[Part | None] = [None] * len(columns)
    for block, row in lines:
        parts = [part_at(study, Cell(block, column, row)) for column in columns]
        yield [None if part == last else part for part, last in zip(parts, above, strict=True)]
        above = parts


def _insert(edit: Edit, rows: Sequence[Sequence[tuple[Column, str]]], block: Block) -> Block:
    for number, row in enumerate(rows):
        texts = {column.content: text for column, text in row if text}
        if (name := texts.get(Content.NODE)) and not (block.node and block.node.text == name):
            block = _node_named(edit, block, name)
        if (name := texts.get(Content.GUIDEWORD)) and not (block.topic and fold(block.topic.text) == fold(name)):
            topic = block.topic
            if topic is None or topic.text or not _is_blank(edit.study, block.hazard):
                topic = structure.add_topic(edit, structure.node_of(edit, block), topic)
            set_topic(edit, topic, name)
            block = block_of(edit.study, topic)
        rest = [(column, text) for column, text in row if text and column.content.kind not in (Node, Topic)]
        if not rest:
            continue
        starts_hazard = number == 0 or Content.HAZARD in texts or Content.NUMBER in texts
        if block.hazard is None or (starts_hazard and not _is_blank(edit.study, block.hazard)):
            block = block_of(edit.study, structure.add_hazard(edit, structure.topic_of(edit, block), block.hazard))
        if block.hazard and is_taken(edit.study, block.hazard, texts.get(Content.NUMBER, "")):
            rest = [(column, text) for column, text in rest if column.content is not Content.NUMBER]
        block = _fill(edit, number, rest, block, None, False)
    return block


def _node_named(edit: Edit, block: Block, name: str) -> Block:
    """The end of the node with this name, which is added if there is none."""
    study = edit.study
    if known := study.where(Node, "text", name):
        topics = study.children(known[0], Topic)
        hazards = study.children(topics[-1], Hazard) if topics else []
        return block_of(study, (hazards or topics or known)[-1])
    is_free = block.node is None or (not block.node.text and _is_blank(study, block.hazard))
    node = structure.node_of(edit, block) if is_free else structure.add_node(edit, block.node)
    return block_of(study, edit.update(node, text=name))


def _is_blank(study: Study, hazard: Hazard | None) -> bool:
    if hazard is None:
        return True
    return not (hazard.text or hazard.remarks or any(study.children(hazard, k) for k in (*ITEM_KINDS, CustomValue)))


def _fill(
    edit: Edit, number: int, row: Sequence[tuple[Column, str]], block: Block, place: int | None, is_new: bool
) -> Block:
    """Writes one row at `place` in the block's lists, or with None at their ends. Blanks change nothing."""
    study = edit.study
    written: dict[type[Part], Part | None] = {}
    names_action = any(column.content is Content.ACTION and text for column, text in row)
    # An item's own text comes first, because it decides which shared action the owner and date belong to.
    for column, text in sorted(row, key=lambda cell: cell[0].content not in LIST_TEXTS):
        kind = column.content.kind
        if not text:
            continue
        count = len(items(study, block, kind))
        cell = Cell(block, column, count if place is None else min(place, count), is_new)
        with _naming(study, number, column):
            part = written.get(kind) or part_at(study, cell)
            if part and cell_text(study, column, part) == text:
                written[kind] = part
                continue
            if isinstance(part, SafeguardUse | ActionUse) and len(uses_of(study, shared(study, part))) > 1:
                # Pasted wording is for this hazard, and must not reword or reassign what others share.
                if column.content in LIST_TEXTS:
                    structure.delete(edit, part)
                    part, cell = None, Cell(block, column, cell.row, is_new=True)
                elif names_action:
                    part = structure.unshare(edit, part)
            if part and kind is Hazard and place is None and (earlier := cell_text(study, column, part)):
                text = text if column.content is Content.NUMBER else f"{earlier}\n{text}"
            part = written[kind] = set_text(edit, column, part, text) if part else set_cell(edit, cell, text)
        if part and (kind not in (Node, Topic) or block.hazard is None):
            block = block_of(study, part)
    return block


@contextmanager
def _naming(study: Study, row: int, column: Column) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        message = tr(
            "Nothing was pasted. Row {row}, {column}: {error}",
            row=row + 1,
            column=full_title(study, column),
            error=error,
        )
        raise InputError(message) from error
