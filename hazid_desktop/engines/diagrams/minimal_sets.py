"""The minimal cut sets of a root as zero-suppressed diagrams, one for each module under it."""

from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.compiling import Flags, Integers, Words, kernel
from hazid_desktop.engines.diagrams.forest import Forest, Planting
from hazid_desktop.engines.diagrams.operations import IS_MONOTONE, run_minimal_sets
from hazid_desktop.engines.diagrams.table import Table

ROW_BYTES = 44


@dataclass(frozen=True)
class Family:
    """A path to edge 1 is a cut set: an event, or any set of a module, for each high edge that it takes."""

    forest: Forest
    root: int

    @property
    def top_row(self) -> int:
        """Among the `linked_rows`."""
        return self.root if self.root < 2 else self.root >> 1


def minimal_sets(forest: Forest, root: int, budget: Budget) -> Family:
    """A module's variable is false while no event has occurred, so its sets can be put in its place as they are."""
    planting = Planting()
    if root & 1:
        # It is true while no event has occurred, so the empty set is the only minimal one.
        return Family(planting.forest(budget), 1)
    ordered = []
    waiting = [root] if root > 1 else []
    while waiting:
        top = waiting.pop()
        module = forest.module_of(top >> 1)
        nodes = forest.nodes_of(module)
        budget.take(ROW_BYTES * len(nodes))
        reached = np.zeros(2 * len(nodes), bool)
        reached[top - 2 * forest.node_starts[module]] = True
        for start, stop in reversed(list(budget.slices(2, len(reached)))):
            _reach(nodes, reached, start, stop)
        reached[:2] = True
        program = _program(nodes, reached, budget)
        ordered.append((top, module, program))
        budget.held -= ROW_BYTES * len(nodes)
        budget.take(program.nbytes)
        tested = np.zeros(len(forest.sources_of(module)), bool)
        tested[program[:, 0]] = True
        inner = [2 * source for source in forest.sources_of(module)[tested].tolist() if source >= 0]
        waiting += inner

    families = {0: 0, 1: 1}
    while ordered:
        top, module, program = ordered.pop()
        sources = [
            source if source < 0 else families.get(2 * source, 0) >> 1 for source in forest.sources_of(module).tolist()
        ]
        budget.take(4 * len(program))
        results = np.arange(len(program) + 2, dtype=np.uint32)
        table = Table(len(sources), budget)
        table.state[IS_MONOTONE] = module in forest.monotone
        table.run(run_minimal_sets, program, results)
        nodes, edges = table.finish(results[-1:])
        budget.held -= 16 * len(program)
        [families[top]] = planting.add(nodes, sources, edges)
    return Family(planting.forest(budget), families[root])


def _program(nodes: Words, reached: Flags, budget: Budget) -> Words:
    """The diagram without negated edges: a row for each edge that is reached."""
    places = np.cumsum(reached, dtype=np.uint32)
    places -= 1
    program = np.empty((int(places[-1]) - 1, 3), np.uint32)
    for start, stop in budget.slices(2, len(reached)):
        edges = start + np.flatnonzero(reached[start:stop])
        rows = nodes[edges >> 1]
        rows[:, 1:] = places[rows[:, 1:] ^ (edges & 1)[:, None]]
        program[places[edges] - 2] = rows
    return program


@kernel
def _reach(nodes: Words, reached: Flags, start: int, stop: int) -> None:
    for edge in range(stop - 1, start - 1, -1):
        if reached[edge]:
            reached[nodes[edge >> 1, 1] ^ (edge & 1)] = True
            reached[nodes[edge >> 1, 2] ^ (edge & 1)] = True


def linked_rows(family: Family) -> Integers:
    """Rows (test, low, high) that refer to rows of the whole forest; a test below 0 is ~index of a variable.

    Row 0 stands for no sets and row 1 for the empty set alone. The other terminals have no sets.
    """
    forest = family.forest
    rows = np.zeros((max(2, len(forest.nodes)), 3), np.int64)
    for module in range(1, len(forest.node_starts) - 1):
        start, stop = forest.node_starts[module : module + 2]
        nodes = forest.nodes_of(module)[1:]
        rows[start + 1 : stop, 0] = forest.sources_of(module)[nodes[:, 0]]
        for side in (1, 2):
            rows[start + 1 : stop, side] = np.where(nodes[:, side] < 2, nodes[:, side], start + (nodes[:, side] >> 1))
    return rows
