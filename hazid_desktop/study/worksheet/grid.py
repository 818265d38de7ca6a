"""The worksheet as blocks of rows and columns, which the window, the clipboard and the exports share."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import find_rating, rating_text
from hazid_desktop.study.risk.records import Rating
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.records import (
    ITEM_KINDS,
    Action,
    ActionUse,
    Consequence,
    CustomValue,
    Hazard,
    Item,
    Node,
    Part,
    Safeguard,
    SafeguardUse,
    Topic,
    Use,
)


class Block(NamedTuple):
    """One hazard with its lists, or a node or guideword that has no hazard yet."""

    node: Node | None = None
    topic: Topic | None = None
    hazard: Hazard | None = None

    @property
    def key(self) -> int:
        deepest = self.hazard or self.topic or self.node
        return deepest.id if deepest else 0


@dataclass(frozen=True)
class Cell:
    block: Block
    column: Column
    row: int = 0
    """The place in the hazard's list, in a column that holds one."""
    is_new: bool = False
    """Typing here inserts an item at `row`, in front of the one that is there."""


@derived
def blocks(study: Study) -> Sequence[Block]:
    """Never empty: an empty worksheet has one empty block to type in."""
    found: list[Block] = []
    hazards: defaultdict[int, list[Hazard]] = defaultdict(list)
    for hazard in study.all(Hazard):
        hazards[hazard.topic_id].append(hazard)
    for node in study.all(Node):
        topics = study.children(node, Topic)
        if not topics:
            found.append(Block(node))
        for topic in topics:
            found += [Block(node, topic, hazard) for hazard in hazards[topic.id]] or [Block(node, topic)]
    return found or [Block()]


def items(study: Study, block: Block, kind: type[Part]) -> Sequence[Item]:
    """One of the block's four lists. Empty for a kind that is not a list."""
    if block.hazard is None or kind not in ITEM_KINDS:
        return ()
    found: Sequence[Item] = study.where(kind, "hazard_id", block.hazard.id)
    return found


def row_count(study: Study, block: Block) -> int:
    return max(1, *(len(items(study, block, kind)) for kind in ITEM_KINDS))


def part_at(study: Study, cell: Cell) -> Part | None:
    """The record that a cell shows, or None where typing would first create it."""
    kind = cell.column.content.kind
    if kind in ITEM_KINDS:
        listed = items(study, cell.block, kind)
        return listed[cell.row] if cell.row < len(listed) and not cell.is_new else None
    return cell.block.node if kind is Node else cell.block.topic if kind is Topic else cell.block.hazard


def block_of(study: Study, part: Part) -> Block:
    """The block that holds `part`; for a node or a guideword, the first of its blocks."""
    match part := study.get(type(part), part.id):
        case Node():
            topics = study.children(part, Topic)
            return block_of(study, topics[0]) if topics else Block(part)
        case Topic():
            return Block(study.get(Node, part.node_id), part, next(iter(study.children(part, Hazard)), None))
        case Hazard():
            topic = study.get(Topic, part.topic_id)
            return Block(study.get(Node, topic.node_id), topic, part)
        case _:
            return block_of(study, study.get(Hazard, part.hazard_id))


def siblings(study: Study, part: Part) -> Sequence[Part]:
    """The list that `part` stands in."""
    match part := study.get(type(part), part.id):
        case Node():
            return study.all(Node)
        case Topic():
            return study.where(Topic, "node_id", part.node_id)
        case Hazard():
            return study.where(Hazard, "topic_id", part.topic_id)
        case _:
            return study.where(type(part), "hazard_id", part.hazard_id)


def shared(study: Study, use: Use) -> Safeguard | Action:
    if isinstance(use, SafeguardUse):
        return study.get(Safeguard, use.safeguard_id)
    return study.get(Action, use.action_id)


def uses_of(study: Study, record: Safeguard | Action) -> Sequence[Use]:
    return study.children(record, SafeguardUse) if isinstance(record, Safeguard) else study.children(record, ActionUse)


def rating_at(study: Study, column: Column, part: Record | None) -> Rating | None:
    if isinstance(part, Consequence) and column.stage and column.category_id:
        return find_rating(study, part, column.stage, column.category_id)
    return None


def custom_value(study: Study, column: Column, hazard: Record) -> CustomValue | None:
    return next((value for value in study.children(hazard, CustomValue) if value.column_id == column.id), None)


def cell_text(study: Study, column: Column, part: Part | None) -> str:
    """What a cell holds, as it would be typed."""
    content = column.content
    match part:
        case None:
            return ""
        case Hazard() if content is Content.CUSTOM:
            value = custom_value(study, column, part)
            return value.text if value else ""
        case Hazard() if content is not Content.HAZARD:
            return part.number if content is Content.NUMBER else part.remarks
        case Consequence() if content is Content.RATING:
            return rating_text(risk_matrix(study), rating_at(study, column, part))
        case SafeguardUse():
            return shared(study, part).text
        case ActionUse():
            return action_text(study.get(Action, part.action_id), content)
        case _:
            return part.text


def action_text(action: Action, content: Content) -> str:
    if content is Content.DUE:
        return action.due.isoformat() if action.due else ""
    return {Content.OWNER: action.owner, Content.STATUS: action.status.label}.get(content, action.text)
