"""Keeps one node in the worksheet for each subject of the system model, and loses nothing that was recorded."""

from dataclasses import replace

from hazid_desktop.engines.system.subjects import Key, key_of, wanted
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.language import fold
from hazid_desktop.study.record import Record, field_names, references
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import KINDS, Subject
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.numbering import next_number
from hazid_desktop.study.worksheet.records import Node, Topic
from hazid_desktop.study.worksheet.topics import recorded_hazards

READS: tuple[type[Record], ...] = KINDS
"""Deleting a node changes its `Subject`, so no other edit of the worksheet runs this."""


def follow(edit: Edit) -> None:
    study, now = edit.study, wanted(edit.study)
    kept: dict[Key, Subject] = {}
    lost: dict[str, list[Subject]] = {}
    for subject in study.all(Subject):
        node = study.find(Node, subject.node_id)
        if key_of(subject) in now:
            kept[key_of(subject)] = subject
        elif node and _holds_work(study, node, subject):
            lost.setdefault(fold(subject.title), []).append(subject)
        else:
            edit.delete(subject)
            if node:
                structure.delete(edit, node)
    before: Node | None = None
    for key, model in now.items():
        own = kept.get(key)
        # What was deleted and typed again has a new id, so it is known by its name.
        if lost.get(fold(model.title)) and (own is None or _gives_way(edit, own)):
            own = lost[fold(model.title)].pop()
        own = own or edit.add(model, node_id=_add_node(edit, model.title, before, kept).id)
        if node := study.find(Node, own.node_id):
            before = edit.update(node, text=model.title) if node.text in (own.title, "") else node
        if own != (fresh := replace(model, id=own.id, node_id=own.node_id)):
            edit.update(own, **{name: getattr(fresh, name) for name in field_names(Subject)})


def _gives_way(edit: Edit, subject: Subject) -> bool:
    """Removes an empty node, for the sake of an earlier one of the same name that holds work."""
    node = edit.study.find(Node, subject.node_id)
    if node is None or _holds_work(edit.study, node, subject):
        return False
    edit.delete(subject)
    structure.delete(edit, node)
    return True


def _add_node(edit: Edit, title: str, before: Node | None, kept: dict[Key, Subject]) -> Node:
    """After the node of the subject before it. The first goes ahead of the model's other nodes."""
    nodes = edit.study.all(Node)
    if before:
        index: int | None = index_of(nodes, before) + 1
    else:
        others = {subject.node_id for subject in kept.values()}
        index = next((at for at, node in enumerate(nodes) if node.id in others), None)
    return edit.add(Node(position=edit.position(nodes, index), number=next_number(edit, Node, ""), text=title))


def _holds_work(study: Study, node: Node, subject: Subject) -> bool:
    """Whether anyone has typed in it, or attached something to it."""
    if node.description or node.text not in (subject.title, ""):
        return True
    for topic in study.children(node, Topic):
        if topic.verdict or (topic.text and not topic.guideword_id) or recorded_hazards(study, topic):
            return True
    return any(
        reference.target == Node.table and study.has(kind, reference.field, node.id)
        for kind in study.kinds()
        if kind not in (Topic, Subject)
        for reference in references(kind)
    )
