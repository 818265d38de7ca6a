"""Building fault trees. No edit here can make a cycle, or give a primary event inputs."""

import re
from collections.abc import Iterable

import networkx as nx

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import read_branch, with_event_renamed
from hazid_desktop.study.expressions.tokens import plain_name, readable_tokens
from hazid_desktop.study.fault_trees.components import MISSION_TIME, mission_time
from hazid_desktop.study.fault_trees.graph import event_named, fault_graph, inputs_of, uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input, Kind
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.parameters import expressions
from hazid_desktop.study.study import Study


def add_fault_tree(edit: Edit, name: str = "") -> FaultTree:
    """With a top gate to start from."""
    trees = edit.study.all(FaultTree)
    name = unused_name(name or tr("Fault tree"), (tree.name for tree in trees))
    tree = edit.add(FaultTree(position=edit.position(trees), name=name))
    add_event(edit, tree.id, Kind.OR)
    return tree


def delete_fault_tree(edit: Edit, tree: FaultTree) -> None:
    """What other trees still use moves to one of them."""
    study, graph = edit.study, fault_graph(edit.study)
    own = {event.id for event in study.users(tree, Event)}
    homes = {
        key: study.get(Event, user).tree_id
        for key in own
        if key in graph
        for user in graph.pred[key]
        if user not in own
    }
    moving = list(homes)
    for key in moving:
        for other in graph.succ[key]:
            if other in own and other not in homes:
                homes[other] = homes[key]
                moving.append(other)
    below = {other for key in own if key in graph for other in graph.succ[key]}
    for key in own:
        event = study.get(Event, key)
        if key in homes:
            edit.update(event, tree_id=homes[key])
        else:
            edit.delete(event)
    _drop_unused(edit, (key for key in below - own if study.get(Event, key).tree_id is None))
    edit.delete(tree)


def add_event(
    edit: Edit, tree_id: int | None, kind: Kind, gate: Event | None = None, index: int | None = None
) -> Event:
    """A new input of `gate`, or without one a new top."""
    stem = "G" if kind.is_gate else "H" if kind is Kind.HOUSE else "E"
    tree_id = tree_id or (gate.tree_id if gate else None)
    event = edit.add(
        Event(position=float(edit.study.last_id), tree_id=tree_id, name=next_name(edit.study, stem), kind=kind)
    )
    if gate:
        _link(edit, gate, event, index)
    return event


def next_name(study: Study, stem: str) -> str:
    """G1, G2…: one that neither an event nor a branch's condition has."""
    wanted = conditioned_names(study)
    taken = {event.name for event in study.each(Event)} | wanted
    return next(name for number in range(1, len(taken) + 2) if (name := f"{stem}{number}") not in taken)


def conditioned_names(study: Study) -> set[str]:
    """The names of the events that branches of event trees speak of."""
    texts = (text for record, _, text in expressions(study) if not isinstance(record, Event))
    return {condition.name for text in texts for condition in read_branch(text)[0]}


def add_input(edit: Edit, gate: Event, event: Event, index: int | None = None) -> Input:
    """Shares `event` with one more gate."""
    graph = fault_graph(edit.study)
    if graph.has_edge(gate.id, event.id):
        raise InputError(tr("“{event}” is already an input of “{gate}”.", event=event.name, gate=gate.name))
    if event.id == gate.id or (event.id in graph and gate.id in graph and nx.has_path(graph, event.id, gate.id)):
        loop = [gate.id, *(nx.shortest_path(graph, event.id, gate.id) if event.id != gate.id else [gate.id])]
        path = " → ".join(edit.study.get(Event, key).name for key in loop)
        raise InputError(tr("That would make a cycle: {path}. Choose a gate that is not under it.", path=path))
    return _link(edit, gate, event, index)


def move_event(edit: Edit, event: Event, use: Input | None, gate: Event, index: int | None = None) -> Input:
    """Moves one use of `event` (None: a top) under `gate`. Its other uses stay."""
    if use and use.gate_id == gate.id:
        inputs = inputs_of(edit.study, gate)
        edit.move(use, inputs, len(inputs) - 1 if index is None else min(index, len(inputs) - 1))
        return edit.study.get(Input, use.id)
    moved = add_input(edit, gate, event, index)
    if use:
        edit.delete(use)
    return moved


def insert_gate(edit: Edit, event: Event, use: Input | None, kind: Kind) -> Event:
    """A new gate between this use of `event` and its parent."""
    parent = edit.study.get(Event, use.gate_id) if use else event
    gate = edit.update(add_event(edit, _home(edit.study, parent), kind), position=event.position)
    if use:
        edit.update(use, event_id=gate.id)
    _link(edit, gate, event, None)
    return gate


def remove(edit: Edit, event: Event, use: Input | None) -> None:
    """Takes away one use of `event`, or a top. What nothing uses any more goes with it."""
    if use:
        edit.delete(use)
        if _goes_with(edit.study, use):
            _drop_unused(edit, [event.id])
        return
    if others := [edit.study.get(Event, other.gate_id).name for other in uses_of(edit.study, event)]:
        raise InputError(
            tr("“{name}” is used by {gates}. Remove it there first.", name=event.name, gates=", ".join(others))
        )
    below = [use.event_id for use in inputs_of(edit.study, event) if _goes_with(edit.study, use)]
    edit.delete(event)
    _drop_unused(edit, below)


def retype(edit: Edit, event: Event, kind: Kind) -> None:
    event, count = edit.study.get(Event, event.id), len(inputs_of(edit.study, event))
    if kind.most_inputs is not None and count > kind.most_inputs:
        message = tr(
            "“{name}” has {count} inputs, and “{kind}” takes {most}. Move or delete the others first.",
            name=event.name,
            count=count,
            kind=kind.label,
            most=kind.most_inputs,
        )
        raise InputError(message)
    tree_id = _home(edit.study, event) if kind.is_gate else event.tree_id
    if not kind.has_probability:
        set_group(edit, event, None)
    edit.update(event, kind=kind, tree_id=tree_id)


def set_least(edit: Edit, gate: Event, text: str) -> None:
    if not re.fullmatch(r"[1-9][0-9]{0,5}", digits := fold(text).lstrip("0")):
        raise InputError(tr("Type how many inputs must be true: a whole number from 1."))
    edit.update(gate, least=int(digits))


def set_probability(edit: Edit, record: Event | CommonCauseGroup, text: str) -> None:
    edit.update(record, probability=text)
    if any(token.kind == "name" and token.text == MISSION_TIME for token in readable_tokens(text)):
        mission_time(edit)


def rename_event(edit: Edit, event: Event, name: str) -> None:
    """Renames it in the branches of event trees too."""
    old, new = edit.study.get(Event, event.id).name, plain_name(name)
    if not new or "[" in new or "]" in new:
        raise InputError(tr("An event needs a name, without square brackets."))
    if new != old and event_named(edit.study, new):
        raise InputError(tr("There is already an event “{name}”. Choose another name.", name=new))
    edit.update(event, name=new)
    for record, field, text in list(expressions(edit.study)):
        edit.update(record, **{field: with_event_renamed(text, old, new)})


def add_group(edit: Edit, after: CommonCauseGroup | None = None) -> CommonCauseGroup:
    groups = edit.study.all(CommonCauseGroup)
    name = unused_name(tr("Group"), (group.name for group in groups))
    return edit.add(CommonCauseGroup(position=edit.position_after(groups, after), name=name))


def set_members(edit: Edit, group: CommonCauseGroup, names: Iterable[str]) -> None:
    for member in edit.study.users(group, Event):
        set_group(edit, member, None)
    for name in names:
        event = event_named(edit.study, plain_name(name))
        if event is None or not event.kind.has_probability:
            raise InputError(tr("There is no basic event “{name}”. Separate the names with semicolons.", name=name))
        if other := edit.study.find(CommonCauseGroup, event.group_id if event.group_id != group.id else None):
            raise InputError(tr("“{name}” is in “{group}”. Take it out there first.", name=name, group=other.name))
        set_group(edit, event, group)


def set_group(edit: Edit, event: Event, group: CommonCauseGroup | None) -> None:
    """An event that leaves keeps the probability that it showed. A group that has none takes its first member's."""
    event = edit.study.get(Event, event.id)
    former = edit.study.find(CommonCauseGroup, event.group_id)
    probability = former.probability if former and former.probability else event.probability
    edit.update(event, probability=probability, group_id=group.id if group else None)
    if group and not edit.study.get(CommonCauseGroup, group.id).probability:
        edit.update(group, probability=probability)


def delete_group(edit: Edit, group: CommonCauseGroup) -> None:
    set_members(edit, group, ())
    edit.delete(group)


def _home(study: Study, event: Event) -> int:
    """The tree for a gate in this event's place. For a primary event, one where it is drawn."""
    drawn = [] if event.kind.is_gate else [study.get(Event, use.gate_id).tree_id for use in uses_of(study, event)]
    trees = (*([] if event.tree_id in drawn else drawn), event.tree_id, *(tree.id for tree in study.all(FaultTree)))
    if home := next(filter(None, trees), None):
        return home
    raise InputError(tr("A gate needs a fault tree. Add one first."))


def _link(edit: Edit, gate: Event, event: Event, index: int | None) -> Input:
    gate, inputs = edit.study.get(Event, gate.id), inputs_of(edit.study, gate)
    if gate.kind.most_inputs is not None and len(inputs) >= gate.kind.most_inputs:
        raise InputError(tr("“{name}” takes no more inputs. Change its type, or choose another gate.", name=gate.name))
    return edit.add(Input(position=edit.position(inputs, index), gate_id=gate.id, event_id=event.id))


def _goes_with(study: Study, use: Input) -> bool:
    """A transfer's target has a page of its own, and stays when the transfer goes."""
    event = study.get(Event, use.event_id)
    return not event.kind.is_gate or event.tree_id == study.get(Event, use.gate_id).tree_id


def _drop_unused(edit: Edit, candidates: Iterable[int]) -> None:
    """An event that an event tree asks about stays, as a top."""
    study, waiting = edit.study, list(candidates)
    wanted = conditioned_names(study)
    while waiting:
        event = study.find(Event, waiting.pop())
        if event and not uses_of(study, event) and event.name not in wanted:
            waiting += [use.event_id for use in inputs_of(study, event) if _goes_with(study, use)]
            edit.delete(event)
