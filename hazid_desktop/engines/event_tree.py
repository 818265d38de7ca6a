"""Frequencies of sequences and end states: the initiator's frequency times the probabilities along each path.

What cannot be computed is NaN, so it spoils exactly the results that rest on it and never passes for a number.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

import networkx as nx
import numpy as np

from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.graph import TreeGraph, is_initiated, transfer_graph, tree_graph
from hazid_desktop.study.event_trees.records import Branch, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study, derived

SUM_TOLERANCE = 1e-9
ROUNDING = 1e-15
"""How far outside 0 to 1 floating point can put a true probability: 1 - 0.9 - 0.1 gives -3e-17."""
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
    """By branch, given that its fork is reached."""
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
    stack: list[tuple[TreeResult, Branch, tuple[str, ...], Value, str, int]]
    stack = [(first, first.graph.trunk, (), first.frequency, "", 0)]
    while stack:
        result, branch, path, frequency, number, leaf_id = stack.pop()
        if fork := result.graph.fork(branch):
            for child in reversed(fork):
                onward = frequency * result.probabilities[child.id]
                stack.append((result, child, (*path, result.graph.label(child)), onward, number, leaf_id))
            continue
        if result.tree.id not in rows:
            rows[result.tree.id] = {key: row for row, key in enumerate(result.frequencies, 1)}
        number += str(rows[result.tree.id][branch.id])
        if target := result.transfers.get(branch.id):
            stack.append((target, target.graph.trunk, path, frequency, f"{number}.", leaf_id or branch.id))
        else:
            frequency = math.nan if branch.transfer_id else frequency
            yield EventSequence(path, branch.end_state_id, frequency, number, leaf_id or branch.id)


def _quantify_one(study: Study, tree: EventTree, values: Values, known: dict[int, TreeResult]) -> TreeResult:
    graph = tree_graph(study, tree.id)
    result = TreeResult(tree, graph, is_initiated(study, tree))
    result.frequency, fault = values.evaluate(tree.frequency) if result.is_initiated else (1.0, "")
    if isinstance(result.frequency, np.ndarray):
        result.frequency = np.where(result.frequency < 0, np.nan, result.frequency)
    elif result.frequency < 0:
        result.frequency, fault = math.nan, tr("A frequency cannot be negative. Check its sign.")
    if fault:
        result.faults[graph.trunk.id] = fault
    forks: dict[tuple[tuple[str, bool], ...], tuple[list[Value], list[str]]] = {}
    shares: dict[int, Value] = {graph.trunk.id: 1.0}
    for branch in graph.branches.values():
        share = shares.pop(branch.id)
        fork = graph.fork(branch)
        if not fork:
            result.frequencies[branch.id] = result.frequency * share
            _add_end(study, result, branch, share, known)
            continue
        given = tuple((source.probability, source.is_rest) for source in map(graph.probability_of, fork))
        if given not in forks:
            forks[given] = _fork(given, values)
        for child, probability, fault in zip(fork, *forks[given], strict=True):
            result.probabilities[child.id], shares[child.id] = probability, share * probability
            if fault:
                result.faults[child.id] = fault
    texts = {tree.frequency, *(text for given in forks for text, _ in given)}
    onward = result.transfers.values()
    result.stand_ins = frozenset().union(*map(values.stand_ins_of, texts), *(other.stand_ins for other in onward))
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


def _fork(given: Sequence[tuple[str, bool]], values: Values) -> tuple[list[Value], list[str]]:
    """The probability and the fault of each outcome, from its expression and whether it is the rest."""
    rests = [at for at, (_, is_rest) in enumerate(given) if is_rest]
    read = [(math.nan, "") if is_rest else _probability(text, values) for text, is_rest in given]
    probabilities, faults = [value for value, _ in read], [fault for _, fault in read]
    if any(faults):
        return probabilities, faults
    stated = [value for at, value in enumerate(probabilities) if at not in rests]
    rest = _rest(stated)
    if len(stated) == 1 and (exact := parse(next(text for text, is_rest in given if not is_rest)).subtracted_from_one):
        rest = exact.evaluate(values.by_name) + 0 * stated[0]  # Unknown wherever the stated one is.
    is_wrong = rest < -SUM_TOLERANCE if rests else np.abs(rest) > SUM_TOLERANCE
    if len(rests) > 1:
        return probabilities, [tr("Only one outcome of a fork can be the rest. Give the others a value.")] * len(given)
    if isinstance(rest, float) and is_wrong:
        total = format_number(1 - rest)
        fault = tr("The outcomes of this fork add up to {total}, not 1. Change one, or make one “rest”.", total=total)
        return [math.nan] * len(given), [fault] * len(given)
    if rests:
        probabilities[rests[0]] = min(max(rest, 0.0), 1.0) if isinstance(rest, float) else np.clip(rest, 0.0, 1.0)
    if np.any(is_wrong):
        probabilities = [np.where(is_wrong, np.nan, value) for value in probabilities]
    return probabilities, faults


def _probability(text: str, values: Values) -> tuple[Value, str]:
    value, fault = values.evaluate(text)
    if isinstance(value, np.ndarray):
        return np.where((value < -ROUNDING) | (value > 1 + ROUNDING), np.nan, value.clip(0, 1)), fault
    if value < -ROUNDING or value > 1 + ROUNDING:
        return math.nan, tr("A probability lies between 0 and 1, and this is {value}.", value=format_number(value))
    return min(max(value, 0.0), 1.0), fault


def _rest(stated: Sequence[Value]) -> Value:
    """In decimal where it can be, so that the rest of 0.999999999999 is 1e-12 to every digit."""
    if all(isinstance(value, float) for value in stated):
        return float(1 - sum(Decimal(repr(value)) for value in stated))
    return 1 - sum(stated, start=np.zeros(1))
