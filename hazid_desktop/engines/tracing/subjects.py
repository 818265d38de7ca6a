"""Results that are no record, in a record's shape so that they can be chosen and traced like one. None is stored."""

from dataclasses import dataclass

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study


@dataclass(frozen=True, slots=True)
class Total(Record):
    """The frequency of one end state in one tree."""

    table = "totals"
    tree_id: int = 0
    end_state_id: int | None = None


@dataclass(frozen=True, slots=True)
class Route(Record):
    """A sequence, or as much of one as leads to a transfer."""

    table = "routes"
    tree_id: int = 0
    leaf_ids: tuple[int, ...] = ()
    """Its last branch in each tree that it passes through."""


def route_numbered(result: TreeResult, number: str) -> Route:
    """From `EventSequence.number`."""
    tree_id, leaf_ids = result.tree.id, []
    for row in number.split("."):
        leaf_ids.append(list(result.frequencies)[int(row) - 1])
        result = result.transfers.get(leaf_ids[-1], result)
    return Route(tree_id=tree_id, leaf_ids=tuple(leaf_ids))


def stages_of(first: TreeResult, route: Route) -> list[tuple[TreeResult, int]]:
    """The result of each tree on the way, with the route's last branch there. Empty where it is a route no more."""
    stages = []
    result: TreeResult | None = first
    for leaf_id in route.leaf_ids:
        if result is None or leaf_id not in result.frequencies:
            return []
        stages.append((result, leaf_id))
        result = result.transfers.get(leaf_id)
    return stages


def as_it_is(study: Study, subject: Record) -> Record | None:
    """The subject after any edits; None once it is gone."""
    if not isinstance(subject, Total | Route):
        return study.find(type(subject), subject.id)
    if study.find(EventTree, subject.tree_id) is None:
        return None
    if isinstance(subject, Route):
        return subject if stages_of(tree_result(study, subject.tree_id), subject) else None
    return subject if subject.end_state_id is None or study.find(EndState, subject.end_state_id) else None


def identity(subject: Record) -> object:
    """The same before and after an edit."""
    return subject if isinstance(subject, Total | Route) else subject.id
