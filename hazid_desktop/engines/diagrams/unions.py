"""For each event, the union of the minimal cut sets that contain it: the numerator of Fussell-Vesely.

Within a module, each level gets a binary diagram of the union of its sets. Modules are independent, so an event's
union is the product of those from its own module outwards, each inner module's whole union being divided out.
"""

import math
from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget, OutOfSteps
from hazid_desktop.engines.diagrams.compiling import Floats, Words
from hazid_desktop.engines.diagrams.forest import Forest, Planting
from hazid_desktop.engines.diagrams.minimal_sets import Family
from hazid_desktop.engines.diagrams.operations import run_choices
from hazid_desktop.engines.diagrams.probability import edge_probabilities
from hazid_desktop.engines.diagrams.table import Table
from hazid_desktop.engines.logic import TooLargeError

ROW_BYTES = 120
RESERVE = 100_000
"""Steps left to the outer modules, which are often small, when one module has spent all."""


@dataclass(frozen=True)
class Unions:
    forest: Forest
    links: list[tuple[int, int, int | None]]
    """Outermost first: a module's whole union, a source in it, and the union for that source if it was built."""
    root: int

    @property
    def is_complete(self) -> bool:
        return all(union is not None for _, _, union in self.links)

    def probabilities(self, p: Floats) -> Floats:
        """By variable; NaN where the union was too costly."""
        edges = sorted({self.root, *(edge or 0 for whole, _, union in self.links for edge in (whole, union))})
        found = edge_probabilities(self.forest, np.array(edges, np.int64), p, None)
        chances = dict(zip(edges, found.tolist(), strict=True))
        result = np.zeros(len(p))
        outside = {self.root: chances[self.root]}
        for whole, source, union in self.links:
            if whole not in outside:
                continue
            share = math.nan if union is None else chances[union] / chances[whole] if chances[whole] else 0.0
            if source < 0:
                result[~source] = outside[whole] * share
            else:
                outside[2 * source] = outside[whole] * share
        return result


def build_unions(family: Family, budget: Budget) -> Unions:
    """Leaves out the unions that the budget does not cover. Raises if it does not cover the modules' whole unions."""
    sets, planting = family.forest, Planting()
    wholes = {0: 0, 1: 1}
    links: list[tuple[int, int, int | None]] = []
    for module in range(1, len(sets.node_starts) - 1):
        nodes = sets.nodes_of(module)
        if len(nodes) == 1:
            continue
        sources = [
            source if source < 0 else wholes.get(2 * source, 0) >> 1 for source in sets.sources_of(module).tolist()
        ]
        budget.take(ROW_BYTES * len(nodes))
        table = Table(len(sources), budget)
        whole, unions = _module_unions(nodes, len(sources), table)
        built = {level: edge for level, edge in unions.items() if edge is not None}
        union_nodes, edges = table.finish(np.array([whole, *built.values()], np.uint32))
        budget.held -= ROW_BYTES * len(nodes)
        whole, *moved = planting.add(union_nodes, sources, edges)
        wholes[2 * (int(sets.node_starts[module + 1]) - 1)] = whole
        built = dict(zip(built, moved, strict=True))
        links += [(whole, sources[level], built.get(level)) for level in unions]
    return Unions(planting.forest(budget), links[::-1], wholes[family.root])


def _module_unions(sets: Words, levels: int, table: Table) -> tuple[int, dict[int, int | None]]:
    """The last row of `sets` is the module's top."""
    level, low, high = sets[1:].T
    variables = np.arange(0, 2 * levels + 2, 2, dtype=np.uint32)

    def unite(rows: Words, known: Words) -> Words:
        """`known` has a result for each edge of `sets`. Each of the rows becomes: low or (event and high)."""
        first = len(variables) + len(known)
        operands = np.arange(2 * len(variables), 2 * first, 2, dtype=np.uint32)
        made = np.arange(2 * first, 2 * first + 4 * len(rows), 4, dtype=np.uint32)
        operands[2 * rows + 2] = made + 2
        lows, highs = operands[low[rows]], operands[high[rows]]
        program = np.stack([lows, np.ones_like(lows), highs, 2 * level[rows] + 2, made, lows], axis=1).reshape(-1, 3)
        results = np.concatenate([variables, known, np.zeros(len(program), np.uint32)])
        table.run(run_choices, program, results)
        united: Words = results[operands >> 1]
        return united

    constants = np.zeros(2 * len(sets), np.uint32)
    constants[1] = 1
    wholes = unite(np.arange(len(level), dtype=np.uint32), constants)
    whole, present = int(wholes[-2]), np.unique(level).tolist()
    # A plain AND or OR needs no more diagrams, however wide it is.
    if not low.any():
        return whole, dict.fromkeys(present, whole)
    if (high == 1).all():
        return whole, {own: 2 * own + 2 for own in present}
    unions: dict[int, int | None] = dict.fromkeys(present)
    try:
        for own in present:
            at_level = np.flatnonzero(level == own)
            known = np.zeros_like(constants)
            known[2 * at_level + 2] = wholes[high[at_level]]
            given = unite(np.flatnonzero(level < own).astype(np.uint32), known)[-2]
            results = np.array([0, 2 * own + 2, given, 0], np.uint32)
            table.run(run_choices, np.array([[2, 4, 0]], np.uint32), results)
            unions[own] = int(results[-1])
            table.budget.spend(len(sets) // 8)
    except (OutOfSteps, TooLargeError):
        table.budget.steps = max(table.budget.steps, RESERVE)
    return whole, unions
