"""Which trees are reported, their solved results, and what their ends are called."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

import networkx as nx

from hazid_desktop.engines.event_tree import TreeResult, tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB, Control, TooLargeError
from hazid_desktop.engines.tree_start import share_of_starts
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.event_trees.graph import is_initiated, transfer_graph
from hazid_desktop.study.event_trees.groups import group_label, groups_among
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


@dataclass
class Solved:
    trees: list[TreeResult]
    """Of the initiated trees. One that was too large still has `needs_solving`."""
    tops: dict[int, Value] = field(default_factory=dict)
    """By top gate, but for those that were too large."""
    warnings: list[str] = field(default_factory=list)


def initiated_trees(study: Study) -> list[EventTree]:
    """A tree that only transfers reach is part of the trees that they come from."""
    return [tree for tree in study.all(EventTree) if is_initiated(study, tree)]


def initiated_results(study: Study) -> list[TreeResult]:
    """Without solving any fault tree."""
    return [tree_result(study, tree.id) for tree in initiated_trees(study)]


def solve_trees(study: Study, progress: Progress, memory_mb: int = DEFAULT_MEMORY_MB) -> Solved:
    solved, solver, gates = Solved(initiated_results(study)), Solver(), top_gates(study)
    reached = 0.0

    def report(done: float) -> None:
        nonlocal reached
        reached = max(reached, done / (len(solved.trees) + len(gates)))
        progress(reached)

    @contextmanager
    def solving(name: str, at: int) -> Iterator[None]:
        report(at)
        solver.control = Control(memory_mb, lambda share: report(at + share))
        try:
            yield
        except TooLargeError as error:
            solved.warnings.append(f"{name}: {error}")

    for at, result in enumerate(solved.trees):
        with solving(result.tree.name, at):
            solved.trees[at] = solver.event_tree(study, result.tree.id)
    for at, gate in enumerate(gates, len(solved.trees)):
        with solving(gate.name, at):
            solved.tops |= solver.probabilities(study, [gate.id])
    return solved


def unreached_trees(study: Study) -> list[EventTree]:
    """Trees that only transfer to one another, and so are in no result."""
    starts = [tree.id for tree in study.each(EventTree) if is_initiated(study, tree)]
    reached = set(starts).union(*(nx.descendants(transfer_graph(study), key) for key in starts))
    return [tree for tree in study.all(EventTree) if tree.id not in reached]


class EndTotal(NamedTuple):
    name: str
    sequences: int
    share: float
    frequency: Value
    plain_frequency: Value | None
    """If the branches were multiplied, where the tree is linked to fault trees."""


def end_totals(study: Study, result: TreeResult) -> list[EndTotal]:
    """Each end state that the tree reaches."""
    return _totals(result, ((end_state_name(study, state), [state]) for state in result.totals))


def group_totals(study: Study, result: TreeResult) -> list[EndTotal]:
    """Each group of those end states, labelled as a total."""
    return _totals(result, ((group_label(name), ids) for name, ids in groups_among(study, result.totals).items()))


def _totals(result: TreeResult, sets: Iterable[tuple[str, Sequence[int | None]]]) -> list[EndTotal]:
    totals, plain = result.totals, result.plain_totals
    return [
        EndTotal(
            name,
            sum(result.counts[state] for state in states),
            sum(share_of_starts(result, state) for state in states),
            sum(totals[state] for state in states),
            sum(plain[state] for state in states) if plain else None,
        )
        for name, states in sets
    ]


def end_state_name(study: Study, end_state_id: int | None) -> str:
    state = study.find(EndState, end_state_id)
    return state.name if state else tr("(no end state)")
