"""Frequencies of sequences and end states: the initiator's frequency times the probabilities along each path.

What cannot be computed is NaN, so it spoils exactly the results that rest on it and never passes for a number.
Nothing here solves a fault tree: `Solver.event_tree` completes the result of a tree that is linked to them.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import networkx as nx
import numpy as np

from hazid_desktop.engines.forks import Chance, Given, read_fork, read_trunk
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.engines.probability import limited_frequency
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.graph import TreeGraph, is_initiated, transfer_graph, tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived

MAX_LISTED = 1_000_000
"""Transfers multiply sequences. Totals need no list, and are given however many there are."""


@dataclass
class TreeResult:
    tree: EventTree
    graph: TreeGraph
    is_initiated: bool
    """False for a tree that only transfers reach. Its frequency is then 1, and its results are shares."""
    frequency: Value = math.nan
    probabilities: dict[int, Value] = field(default_factory=dict)
    """By branch, given that its fork is reached. The trunk has one only where something is written on it."""
    frequencies: dict[int, Value] = field(default_factory=dict)
    """By the last branch of each path in this tree."""
    shares: dict[int | None, Value] = field(default_factory=dict)
    """Of the initiator's frequency, by end state, through all transfers. None: paths with no end yet."""
    counts: dict[int | None, int] = field(default_factory=dict)
    """Of sequences, likewise."""
    faults: dict[int, str] = field(default_factory=dict)
    """By branch; the trunk has the fault of the frequency."""
    end_faults: dict[int, str] = field(default_factory=dict)
    transfers: dict[int, "TreeResult"] = field(default_factory=dict)
    """By branch, the result of the tree that it goes on in."""
    stand_ins: frozenset[str] = frozenset()
    has_errors: bool = False
    """Here, or in a tree that this one transfers to."""
    chances: dict[int, Chance] = field(default_factory=dict)
    """By branch, what is written on it."""
    is_linked: bool = False
    """A branch asks about a fault tree, here or in a tree that this one transfers to."""
    needs_solving: bool = False
    """It is linked and not solved, so what rests on a fault tree is NaN."""
    plain_probabilities: dict[int, Value] = field(default_factory=dict)
    """By branch, its own probability, whatever the path. Like the other plain results, only once solved."""
    plain_frequencies: dict[int, Value] = field(default_factory=dict)
    """`frequencies` as multiplying those would give them, which counts a shared event more than once."""
    plain_shares: dict[int | None, Value] = field(default_factory=dict)

    @property
    def plain_totals(self) -> dict[int | None, Value]:
        return {state: self.frequency * share for state, share in self.plain_shares.items()}

    @property
    def totals(self) -> dict[int | None, Value]:
        return {state: self.frequency * share for state, share in self.shares.items()}


@dataclass(frozen=True, slots=True)
class EventSequence:
    path: tuple[str, ...]
    """As in ("Isolation: no", "Ignition: yes")."""
    end_state_id: int | None
    frequency: Value
    number: str
    """The row in the tree's drawing, and in each tree that it transfers to: "7", or "7.3"."""
    branch_id: int
    """Where it ends, or leaves the first tree."""
    plain_frequency: Value | None = None
    """What multiplying each branch's own probability would give, where the tree is linked and solved."""


@derived
def tree_result(study: Study, tree_id: int) -> TreeResult:
    return quantify(study, tree_id, point_values(study))


def quantify(study: Study, tree_id: int, values: Values) -> TreeResult:
    reached = transfer_graph(study).subgraph(nx.descendants(transfer_graph(study), tree_id) | {tree_id})
    groups = nx.condensation(reached)
    results: dict[int, TreeResult] = {}
    for group in reversed(list(nx.topological_sort(groups))):
        members = groups.nodes[group]["members"]
        results |= {key: _quantify_one(study, study.get(EventTree, key), values, results) for key in members}
    return results[tree_id]


def sequences(result: TreeResult) -> list[EventSequence]:
    """From the top of the drawing down. One that transfers is listed once for each end that it reaches."""
    if (count := sum(result.counts.values())) > MAX_LISTED:
        message = tr(
            "“{tree}” has {count:,} sequences through its transfers, and at most {most:,} can be listed. "
            "Merge branches that end alike.",
            tree=result.tree.name,
            count=count,
            most=MAX_LISTED,
        )
        raise InputError(message)
    return list(_walk(result))


def _walk(first: TreeResult) -> Iterator[EventSequence]:
    rows: dict[int, dict[int, int]] = {}
    stack: list[tuple[TreeResult, Branch, tuple[str, ...], Value, Value | None, str, int]]
    stack = [(first, first.graph.trunk, (), first.frequency, first.frequency if first.plain_shares else None, "", 0)]
    while stack:
        result, branch, path, frequency, plain, number, leaf_id = stack.pop()
        frequency = frequency * result.probabilities.get(branch.id, 1.0)
        if plain is not None:
            plain = plain * (result.plain_probabilities or result.probabilities).get(branch.id, 1.0)
        if fork := result.graph.fork(branch):
            for child in reversed(fork):
                stack.append((result, child, (*path, result.graph.label(child)), frequency, plain, number, leaf_id))
            continue
        if result.tree.id not in rows:
            rows[result.tree.id] = {key: row for row, key in enumerate(result.frequencies, 1)}
        number += str(rows[result.tree.id][branch.id])
        if target := result.transfers.get(branch.id):
            stack.append((target, target.graph.trunk, path, frequency, plain, f"{number}.", leaf_id or branch.id))
            continue
        if branch.transfer_id:
            frequency, plain = math.nan, None if plain is None else math.nan
        yield EventSequence(path, branch.end_state_id, frequency, number, leaf_id or branch.id, plain)


def _quantify_one(study: Study, tree: EventTree, values: Values, known: dict[int, TreeResult]) -> TreeResult:
    graph = tree_graph(study, tree.id)
    result = TreeResult(tree, graph, is_initiated(study, tree))
    result.frequency, fault = values.evaluate(tree.frequency) if result.is_initiated else (1.0, "")
    if isinstance(result.frequency, np.ndarray):
        result.frequency = limited_frequency(tree.frequency, result.frequency, values)
    elif result.frequency < 0:
        result.frequency, fault = math.nan, tr("A frequency cannot be negative. Check its sign.")
    distinct: dict[tuple[Given, ...], list[Chance]] = {}
    written = []
    if graph.trunk.probability:
        written.append(read_trunk(study, graph.trunk.probability, values))
        result.chances[graph.trunk.id] = written[0]
    shares: dict[int, Value] = {graph.trunk.id: 1.0}
    for branch in graph.branches.values():
        share = shares.pop(branch.id)
        if chance := result.chances.get(branch.id):
            result.probabilities[branch.id] = math.nan if chance.is_linked else chance.factor
            share = share * result.probabilities[branch.id]
        fork = graph.fork(branch)
        if not fork:
            result.frequencies[branch.id] = result.frequency * share
            _add_end(study, result, branch, share, known)
            continue
        given = tuple((source.probability, source.is_rest) for source in map(graph.probability_of, fork))
        if given not in distinct:
            distinct[given] = read_fork(study, given, values, tree.is_partial)
            written += distinct[given]
        for child, chance in zip(fork, distinct[given], strict=True):
            result.chances[child.id], shares[child.id] = chance, share
    if fault:
        result.faults[graph.trunk.id] = fault
    for key, chance in result.chances.items():
        if chance.fault:
            result.faults.setdefault(key, chance.fault)
    parts: list[Chance | TreeResult] = [*written, *result.transfers.values()]
    result.stand_ins = values.stand_ins_of(tree.frequency).union(*(part.stand_ins for part in parts))
    result.is_linked = result.needs_solving = any(part.is_linked for part in parts)
    onward = result.transfers.values()
    result.has_errors = bool(result.faults or result.end_faults) or any(other.has_errors for other in onward)
    return result


def _add_end(study: Study, result: TreeResult, branch: Branch, share: Value, known: dict[int, TreeResult]) -> None:
    ends: dict[int | None, tuple[Value, int]] = {branch.end_state_id: (1.0, 1)}
    if branch.transfer_id in known:
        target = result.transfers[branch.id] = known[branch.transfer_id]
        ends = {state: (target.shares[state], count) for state, count in target.counts.items()}
    elif branch.transfer_id is not None:
        loop = [branch.tree_id, *nx.shortest_path(transfer_graph(study), branch.transfer_id, branch.tree_id)]
        path = " → ".join(study.get(EventTree, key).name for key in loop)
        result.end_faults[branch.id] = tr("The transfers go round: {path}. End one of them.", path=path)
        ends = {None: (math.nan, 1)}
    for state, (onward, count) in ends.items():
        result.shares[state] = result.shares.get(state, 0.0) + share * onward
        result.counts[state] = result.counts.get(state, 0) + count
