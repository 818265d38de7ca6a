"""Parking a remark, and turning one into a hazard."""

from datetime import date

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.meetings.edits import in_session
from hazid_desktop.study.meetings.records import ParkedItem
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic


def park(edit: Edit, item: ParkedItem, today: date, after: ParkedItem | None = None) -> ParkedItem:
    """Notes the meeting that is in session."""
    meeting, position = in_session(edit.study, today), edit.position_after(edit.study.all(ParkedItem), after)
    return edit.add(item, position=position, meeting_id=meeting.id if meeting else None)


def node_label(node: Node | None) -> str:
    return " ".join([node.number, *node.text.split()]) if node else ""


def node_named(study: Study, text: str) -> Node | None:
    """By its number, its name or both. Blank is no node."""
    if not (typed := fold(text)):
        return None
    nodes = study.all(Node)
    found = [node for node in nodes if typed in (fold(node_label(node)), fold(node.number))] or [
        node for node in nodes if fold(node.text) == typed
    ]
    if len(found) != 1:
        raise InputError(tr("“{text}” does not name one node. Type the number of a node of the worksheet.", text=text))
    return found[0]


def make_hazard(edit: Edit, item: ParkedItem) -> Hazard:
    """Under the item's node, with the guideword left blank for the workshop to choose. That settles the item."""
    study = edit.study
    if made := study.find(Hazard, item.hazard_id):
        raise InputError(tr("This item is hazard {number} already.", number=made.number))
    if (node := study.find(Node, item.node_id)) is None:
        raise InputError(tr("A hazard belongs to a node. Type one in the item's Node column first."))
    topic = next((topic for topic in study.children(node, Topic) if not topic.text), None)
    hazard = edit.update(structure.add_hazard(edit, topic or structure.add_topic(edit, node)), text=item.text)
    edit.update(item, is_settled=True, hazard_id=hazard.id)
    return hazard
