"""All the fault trees of a study as one networkx graph, since they share events."""

from __future__ import annotations

from collections import Counter

import networkx as nx

from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input
from hazid_desktop.study.study import Study, derived


@derived
def fault_graph(study: Study) -> nx.DiGraph[int]:
    """Ids of events, with an edge from each gate to its inputs, in their order. It has no cycle.

    An event that is neither an input nor has one is not in it. So a change of number leaves the graph as it is.
    """
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_edges_from((use.gate_id, use.event_id) for use in study.all(Input))
    return graph


@derived
def input_ids(study: Study) -> dict[int, list[int]]:
    """The edges of `fault_graph`, by gate, at a fraction of its cost. A gate with no inputs is left out."""
    inputs: dict[int, list[int]] = {}
    for use in study.all(Input):
        inputs.setdefault(use.gate_id, []).append(use.event_id)
    return inputs


@derived
def bottom_up(study: Study) -> list[int]:
    """The gates of `input_ids`, each after those under it."""
    inputs = input_ids(study)
    users = Counter(key for below in inputs.values() for key in below)
    order = [gate for gate in inputs if gate not in users]
    for gate in order:
        for key in inputs[gate]:
            users[key] -= 1
            if not users[key] and key in inputs:
                order.append(key)
    return order[::-1]


def inputs_of(study: Study, gate: Event) -> list[Input]:
    return study.where(Input, "gate_id", gate.id)


def uses_of(study: Study, event: Event) -> list[Input]:
    return study.where(Input, "event_id", event.id)


def event_named(study: Study, name: str) -> Event | None:
    return next(iter(study.where(Event, "name", name)), None)


def tops_of(study: Study, tree: FaultTree) -> list[Event]:
    """The tree's gates that none of its own gates use, and its primary events that nothing uses."""

    def is_top(event: Event) -> bool:
        gates = (study.get(Event, use.gate_id) for use in uses_of(study, event))
        return not any(gate.tree_id == tree.id or not event.kind.is_gate for gate in gates)

    return [event for event in study.users(tree, Event) if is_top(event)]


@derived
def top_gates(study: Study) -> list[Event]:
    """The gates among the tops of every tree. So the target of a transfer is one."""
    homes = {event.id: event.tree_id for event in study.each(Event)}
    inner = {key for gate, below in input_ids(study).items() for key in below if homes[key] == homes[gate]}
    events = (event for tree in study.all(FaultTree) for event in study.users(tree, Event))
    return [event for event in events if event.id not in inner and event.kind.is_gate and not event.is_inline]


def reached_from(study: Study, roots: list[int]) -> set[int]:
    """The ids of `roots` and of all that lies under them."""
    graph = fault_graph(study)
    layers = nx.bfs_layers(graph, [root for root in roots if root in graph])
    return {*roots, *(key for layer in layers for key in layer)}
