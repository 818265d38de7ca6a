"""Adding, duplicating, moving and deleting nodes, guidewords, hazards and the items of their lists."""

import re
from typing import TypeVar

from hazid_desktop.study.bow_ties.copying import copy_line, copy_safeguard, leave_bow_tie
from hazid_desktop.study.drawings.records import NodeDrawing
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.risk.records import Rating
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.grid import Block, shared, siblings, uses_of
from hazid_desktop.study.worksheet.numbering import ACTION_PREFIX, hazard_prefix, next_number
from hazid_desktop.study.worksheet.records import (
    ITEM_KINDS,
    Action,
    ActionUse,
    Cause,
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

ItemT = TypeVar("ItemT", bound=Item)


def add_node(edit: Edit, after: Node | None = None) -> Node:
    position = edit.position_after(edit.study.all(Node), after)
    return edit.add(Node(position=position, number=next_number(edit, Node, "")))


def add_topic(edit: Edit, node: Node, after: Topic | None = None) -> Topic:
    return edit.add(Topic(position=edit.position_after(edit.study.children(node, Topic), after), node_id=node.id))


def add_hazard(edit: Edit, topic: Topic, after: Hazard | None = None) -> Hazard:
    position = edit.position_after(edit.study.children(topic, Hazard), after)
    return edit.add(Hazard(position=position, topic_id=topic.id, number=_hazard_number(edit, topic)))


def add_item(edit: Edit, hazard: Hazard, item: ItemT, index: int | None = None) -> ItemT:
    """Puts `item` in the hazard's list of its kind; by default, last."""
    position = edit.position(edit.study.children(hazard, type(item)), index)
    return edit.add(item, hazard_id=hazard.id, position=position)


def new_action(edit: Edit, like: Action | None = None) -> Action:
    return edit.add(like or Action(), number=next_number(edit, Action, ACTION_PREFIX))


def node_of(edit: Edit, block: Block) -> Node:
    """The block's node, which is created if it has none. `topic_of` and `hazard_of` do likewise."""
    return block.node or add_node(edit)


def topic_of(edit: Edit, block: Block) -> Topic:
    return block.topic or add_topic(edit, node_of(edit, block))


def hazard_of(edit: Edit, block: Block) -> Hazard:
    return block.hazard or add_hazard(edit, topic_of(edit, block))


def duplicate(edit: Edit, part: Part) -> Part:
    """A copy straight after `part`. Copied hazards keep their bow-ties, and share safeguards and actions."""
    position = edit.position_after(siblings(edit.study, part), part)
    match part:
        case Node():
            node = edit.add(part, position=position, number=next_number(edit, Node, ""))
            for topic in edit.study.children(part, Topic):
                _copy_topic(edit, topic, node.id, topic.position)
            for link in edit.study.children(part, NodeDrawing):
                edit.add(link, node_id=node.id)
            return node
        case Topic():
            return _copy_topic(edit, part, part.node_id, position)
        case Hazard():
            return _copy_hazard(edit, part, edit.study.get(Topic, part.topic_id), position)
        case SafeguardUse() | ActionUse():
            return unshare(edit, edit.add(part, position=position))
        case _:
            line = _copy_item(edit, part, part.hazard_id, position)
            copy_line(edit, part, line, {})
            return line


def unshare(edit: Edit, use: Use) -> Use:
    """Gives this one hazard its own copy of a shared safeguard or action."""
    record = shared(edit.study, use)
    if len(uses_of(edit.study, record)) == 1:
        return use
    copy = copy_safeguard(edit, record) if isinstance(record, Safeguard) else new_action(edit, record)
    return repoint(edit, use, copy)


def repoint(edit: Edit, use: Use, record: Safeguard | Action) -> Use:
    former = shared(edit.study, use)
    use = edit.update(use, **{"safeguard_id" if isinstance(use, SafeguardUse) else "action_id": record.id})
    if not uses_of(edit.study, former):
        edit.delete(former)
    return use


def move(edit: Edit, part: Part, step: int) -> None:
    """Moves `part` one place up (-1) or down (1). At the end of its list it crosses to the next parent."""
    study = edit.study
    others = siblings(study, part)
    index = index_of(others, part) + step
    if 0 <= index < len(others) or not isinstance(part, Topic | Hazard):
        edit.move(part, others, index)
        return
    nodes = study.all(Node)
    parents = nodes if isinstance(part, Topic) else [t for node in nodes for t in study.children(node, Topic)]
    field = "node_id" if isinstance(part, Topic) else "topic_id"
    at = [parent.id for parent in parents].index(getattr(part, field)) + step
    if 0 <= at < len(parents):
        position = edit.position(study.children(parents[at], type(part)), 0 if step > 0 else None)
        edit.update(part, position=position, **{field: parents[at].id})


def move_to(edit: Edit, part: Part, block: Block, row: int) -> None:
    """Puts `part`, whole and with its number, after its like in `block`; an item goes in at `row` of its list."""
    if part.id in (other.id for other in block if other):
        return
    study = edit.study
    if isinstance(part, Node):
        edit.update(part, position=edit.position_after(study.all(Node), block.node))
    elif isinstance(part, Topic):
        node = node_of(edit, block)
        edit.update(part, node_id=node.id, position=edit.position_after(study.children(node, Topic), block.topic))
    elif isinstance(part, Hazard):
        topic = topic_of(edit, block)
        edit.update(part, topic_id=topic.id, position=edit.position_after(study.children(topic, Hazard), block.hazard))
    else:
        hazard = hazard_of(edit, block)
        if hazard.id != study.get(type(part), part.id).hazard_id and not isinstance(part, ActionUse):
            leave_bow_tie(edit, part)
        edit.update(part, hazard_id=hazard.id, position=edit.position(study.children(hazard, type(part)), row))


def delete(edit: Edit, part: Part) -> None:
    """Deletes `part` and what is under it. A safeguard or action goes only with the last hazard that uses it."""
    study = edit.study
    if study.find(type(part), part.id) is None:
        return
    uses: list[Use] = [part] if isinstance(part, SafeguardUse | ActionUse) else []
    for hazard in hazards_under(study, part):
        uses += [*study.children(hazard, SafeguardUse), *study.children(hazard, ActionUse)]
    used = [shared(study, use) for use in uses]
    edit.delete(part)
    for record in used:
        if not uses_of(study, record):
            edit.delete(record)


def hazards_under(study: Study, part: Part) -> list[Hazard]:
    if isinstance(part, Node):
        return [hazard for topic in study.children(part, Topic) for hazard in study.children(topic, Hazard)]
    if isinstance(part, Topic):
        return study.children(part, Hazard)
    return [part] if isinstance(part, Hazard) else []


def _hazard_number(edit: Edit, topic: Topic) -> str:
    """In the style of the node's other hazards, which in an imported register may be 1-2 for 1.2."""
    study, node = edit.study, edit.study.get(Node, topic.node_id)
    numbers = (hazard.number for other in study.children(node, Topic) for hazard in study.children(other, Hazard))
    marks = (
        number[len(node.number)] for number in numbers if re.fullmatch(rf"{re.escape(node.number)}[-._]\d+", number)
    )
    return next_number(edit, Hazard, hazard_prefix(node, next(marks, ".")))


def _copy_topic(edit: Edit, topic: Topic, node_id: int, position: float) -> Topic:
    copy = edit.add(topic, node_id=node_id, position=position)
    for hazard in edit.study.children(topic, Hazard):
        _copy_hazard(edit, hazard, copy, hazard.position)
    return copy


def _copy_hazard(edit: Edit, hazard: Hazard, topic: Topic, position: float) -> Hazard:
    copy = edit.add(hazard, topic_id=topic.id, position=position, number=_hazard_number(edit, topic))
    items = [item for kind in ITEM_KINDS for item in edit.study.children(hazard, kind)]
    copies = [(item, _copy_item(edit, item, copy.id, item.position)) for item in items]
    ids = {item.id: twin.id for item, twin in copies}
    for item, twin in copies:
        if isinstance(item, Cause | Consequence) and isinstance(twin, Cause | Consequence):
            copy_line(edit, item, twin, ids)
    for value in edit.study.children(hazard, CustomValue):
        edit.add(value, hazard_id=copy.id)
    return copy


def _copy_item(edit: Edit, item: ItemT, hazard_id: int, position: float) -> ItemT:
    copy = edit.add(item, hazard_id=hazard_id, position=position)
    if isinstance(item, Consequence):
        for rating in edit.study.children(item, Rating):
            edit.add(rating, consequence_id=copy.id)
    return copy
