"""Copying and pasting a gate with all that is under it."""

import json
from collections import Counter
from dataclasses import astuple, dataclass
from itertools import chain, count

import networkx as nx

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees.edits import add_input, set_probability
from hazid_desktop.study.fault_trees.graph import event_named, fault_graph, inputs_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Input, Kind
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.study import Study


@dataclass(frozen=True)
class Copied:
    """One event by value, so that the clipboard outlives it."""

    name: str
    description: str
    kind: Kind
    least: int
    probability: str
    is_true: bool
    group: str
    inputs: tuple[int, ...]
    """Places of earlier entries in the same snapshot."""
    id: int
    is_inline: bool
    open_psa: str


_KEPT = ("description", "kind", "least", "is_true", "is_inline", "open_psa")


def snapshot(study: Study, root: Event) -> list[Copied]:
    """Each event after its inputs, and so `root` last."""
    graph = fault_graph(study)
    order = list(nx.dfs_postorder_nodes(graph, root.id)) if root.id in graph else [root.id]
    places = {key: place for place, key in enumerate(order)}
    copied = []
    for event in (study.get(Event, key) for key in order):
        group = study.find(CommonCauseGroup, event.group_id)
        inputs = tuple(places[use.event_id] for use in inputs_of(study, event))
        probability = group.probability if group else event.probability
        values = event.name, event.description, event.kind, event.least, probability, event.is_true
        copied.append(Copied(*values, group.name if group else "", inputs, event.id, event.is_inline, event.open_psa))
    return copied


def to_json(copied: list[Copied]) -> str:
    return json.dumps([astuple(entry) for entry in copied])


def from_json(text: str) -> list[Copied]:
    try:
        copied = [
            Copied(
                str(name),
                str(about),
                Kind(kind),
                int(least),
                str(p),
                bool(is_true),
                str(group),
                tuple(map(int, inputs)),
                int(key),
                bool(is_inline),
                str(open_psa),
            )
            for name, about, kind, least, p, is_true, group, inputs, key, is_inline, open_psa in json.loads(text)
        ]
    except (ValueError, TypeError, OverflowError, RecursionError):
        copied = []
    names = {plain_name(entry.name) for entry in copied if entry.name and not {"[", "]"} & set(entry.name)}
    if names != {entry.name for entry in copied} or len(names) < len(copied):
        copied = []
    for place, entry in enumerate(copied):
        most = entry.kind.most_inputs
        is_whole = all(0 <= at < place for at in entry.inputs) and len(set(entry.inputs)) == len(entry.inputs)
        if not is_whole or (most is not None and len(entry.inputs) > most) or not 1 <= entry.least < 10**6:
            copied = []
    if not copied:
        raise InputError(tr("The clipboard holds no gate or event. Copy one first."))
    return copied


def paste(edit: Edit, copied: list[Copied], tree_id: int, gate: Event | None, *, shared: bool) -> Event:
    """Under `gate`, or as a new top.

    With `shared`, which is only for a snapshot of this study, the events that are still there are used as they
    are, and only what is gone is made again. Otherwise all are new events, independent of their originals.
    """
    study = edit.study
    needed, made = {len(copied) - 1}, dict[int, Event]()
    for place in reversed(range(len(copied))):
        if place in needed and shared and (known := study.find(Event, copied[place].id)):
            made[place] = known
        elif place in needed:
            needed.update(copied[place].inputs)
    groups = _groups_for(edit, copied, shared)
    for place in sorted(needed - made.keys()):
        entry = copied[place]
        kept = {name: getattr(entry, name) for name in _KEPT}
        new = Event(tree_id=tree_id, name=_free_name(study, entry.name), group_id=groups.get(entry.group), **kept)
        made[place] = event = edit.add(new, position=float(study.last_id))
        set_probability(edit, event, entry.probability)
        for position, at in enumerate(entry.inputs):
            edit.add(Input(position=float(position), gate_id=event.id, event_id=made[at].id))
    root = made[len(copied) - 1]
    if gate:
        add_input(edit, gate, root)
    return study.get(Event, root.id)


def _groups_for(edit: Edit, copied: list[Copied], shared: bool) -> dict[str, int]:
    """Members that were cut go back into their group. Two or more that are copied get a group like it."""
    groups = {}
    for name, members in Counter(entry.group for entry in copied if entry.group).items():
        for group in edit.study.where(CommonCauseGroup, "name", name):
            if shared:
                groups[name] = group.id
            elif members > 1:
                others = edit.study.all(CommonCauseGroup)
                copy = unused_name(name, (other.name for other in others))
                groups[name] = edit.add(group, name=copy, position=edit.position(others)).id
    return groups


def _free_name(study: Study, name: str) -> str:
    candidates = chain([name], (f"{name}-{number}" for number in count(2)))
    return next(candidate for candidate in candidates if event_named(study, candidate) is None)
