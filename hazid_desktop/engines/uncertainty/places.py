"""The fields that a result rests on, and their names."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import networkx as nx

from hazid_desktop.engines.parameters import Limit
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.study.event_trees.graph import transfer_graph, tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.fault_trees.graph import event_named, reached_from
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.study import Study


class Place(NamedTuple):
    record: Record
    limit: Limit | None
    text: str


def places_under(study: Study, target: Target) -> list[Place]:
    key = target.record_id
    if target.kind is TargetKind.GATE:
        found = _under_events(study, [key])
    elif target.kind is TargetKind.PARAMETER:
        parameter = study.get(Parameter, key)
        return [Place(parameter, None, f"[{parameter.name}]")]
    elif target.kind is TargetKind.CONSEQUENCE:
        found = _under_consequence(study, key)
    else:
        found = _under_tree(study, key)
    return list(dict.fromkeys(found))


def place_name(study: Study, record: Record) -> str:
    if isinstance(record, Outcome):
        return f"{place_name(study, study.get(Heading, record.heading_id))}: {record.name}"
    if isinstance(record, Heading):
        return f"{study.get(EventTree, record.tree_id).name}, {record.name}"
    if isinstance(record, Branch):
        graph, tree = tree_graph(study, record.tree_id), study.get(EventTree, record.tree_id)
        return ", ".join([tree.name, *map(graph.label, graph.path(record))])
    if isinstance(record, EventTree):
        return tr("{tree}, initiating frequency", tree=record.name)
    if isinstance(record, LikelihoodSource):
        return tr("{source}, factor", source=record.name)
    return str(getattr(record, "name", ""))


def _probabilities(record: Record, text: str) -> Iterable[Place]:
    return (Place(record, Limit.PROBABILITY, part) for part in read_branch(text)[1])


def _under_events(study: Study, event_ids: list[int]) -> Iterator[Place]:
    for key in sorted({*event_ids, *reached_from(study, event_ids)}):
        event = study.get(Event, key)
        if not event.kind.has_probability:
            continue
        if group := study.find(CommonCauseGroup, event.group_id):
            yield from _probabilities(group, f"{group.probability};{group.factors}")
            yield Place(group, Limit.SUM, group.factors)
        else:
            yield Place(event, Limit.PROBABILITY, event.probability)


def _under_consequence(study: Study, consequence_id: int) -> Iterator[Place]:
    for source in study.where(LikelihoodSource, "consequence_id", consequence_id):
        yield Place(source, Limit.FREQUENCY, source.factor)
        if source.tree_id:
            yield from _under_tree(study, source.tree_id)


def _under_tree(study: Study, tree_id: int) -> Iterator[Place]:
    tree = study.get(EventTree, tree_id)
    yield Place(tree, Limit.FREQUENCY, tree.frequency)
    written: list[Branch | Outcome] = []
    for key in [tree_id, *sorted(nx.descendants(transfer_graph(study), tree_id))]:
        graph = tree_graph(study, key)
        written.append(graph.trunk)
        for branch in graph.branches.values():
            if stated := [source for source in map(graph.probability_of, graph.fork(branch)) if not source.is_rest]:
                written += stated
                heading = graph.headings[graph.fork_column(branch)]
                yield Place(heading, Limit.SUM, ";".join(source.probability for source in stated))
    for source in written:
        yield from _probabilities(source, source.probability)
    conditions = (condition for source in written for condition in read_branch(source.probability)[0])
    asked = (event_named(study, condition.name) for condition in conditions)
    yield from _under_events(study, [event.id for event in asked if event])
