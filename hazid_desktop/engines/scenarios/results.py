"""How many scenarios fall in each cell of the matrix, and which guidewords they hold."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product

import numpy as np

from hazid_desktop.engines.scenarios.cloud import Cloud, cloud
from hazid_desktop.engines.scenarios.dominance import Points
from hazid_desktop.engines.scenarios.halves import halves
from hazid_desktop.engines.scenarios.logs import Integers, edges
from hazid_desktop.engines.scenarios.model import Cell, Combination, Phase

__all__ = ["Cloud", "Counts", "Tally", "count"]


@dataclass(frozen=True)
class Tally:
    cells: dict[Cell, int]
    """Every cell, the empty ones too."""
    by_guideword: dict[int, dict[Cell, int]]
    """For each guideword of this phase, the scenarios that hold it. After measures, that is those that then hold it."""
    cloud: Cloud

    @property
    def total(self) -> int:
        return sum(self.cells.values())

    def holding(self, guideword_id: int, cells: Iterable[Cell] | None = None) -> int:
        """How many scenarios hold a guideword: in these cells, such as those of the worst rank, or at all."""
        own = self.by_guideword.get(guideword_id, {})
        return sum(own.values()) if cells is None else sum(own.get(cell, 0) for cell in cells)


@dataclass(frozen=True)
class Counts:
    before: Tally
    after: Tally
    non_routine: Tally
    routine_count: int
    """Those that are possible."""
    non_routine_count: int
    ruled_out_count: int
    chosen: dict[int, dict[int, int]]
    """For each controllable unit, the guidewords that its measure chose and in how many scenarios, commonest first."""

    def of(self, phase: Phase) -> Tally:
        return {Phase.BEFORE: self.before, Phase.AFTER: self.after, Phase.NON_ROUTINE: self.non_routine}[phase]


def count(combination: Combination, progress: Callable[[float], object] = lambda fraction: None) -> Counts:
    """Raises `InputError` for a combination that has faults or is past the limits. `progress` may raise to cancel."""
    progress(0)
    before = _tally(combination, Phase.BEFORE, lambda done: progress(0.8 * done))
    after = _tally(combination, Phase.AFTER, lambda done: progress(0.8 + 0.19 * done))
    alone = _tally(combination, Phase.NON_ROUTINE, lambda done: progress(0.99 + 0.01 * done))
    chosen = {}
    for unit in combination.units:
        if unit.is_controllable:
            times = [(word.id, after.holding(word.id)) for word in unit.words]
            chosen[unit.id] = {word_id: n for word_id, n in sorted(times, key=lambda each: -each[1]) if n}
    every = math.prod(len(unit.words) for unit in combination.units) if combination.units else 0
    return Counts(before, after, alone, before.total, alone.total, every - before.total, chosen)


def _tally(combination: Combination, phase: Phase, progress: Callable[[float], object]) -> Tally:
    parts = halves(combination, phase)
    weights = [part.weights(phase) for part in parts]
    rows = [np.flatnonzero(own) for own in weights]
    points = [Points(p.frequency[r], p.severity[r], w[r]) for p, r, w in zip(parts, rows, weights, strict=True)]
    across, down = edges(combination.likelihoods)[1:], edges(combination.severities)[1:]
    corners = list(product(enumerate(across), enumerate(down)))

    cells = combination.cells

    def by_cell(below: Integers) -> dict[Cell, int]:
        """From the number at or below each cell's top corner."""
        inside = below.copy()
        inside[1:] -= below[:-1]
        inside[:, 1:] -= inside[:, :-1].copy()
        # A blank study's matrix may have no classes, and so no cells.
        return dict(zip(cells, inside.ravel().tolist(), strict=False))

    total = np.zeros((len(across), len(down)), np.int64)
    words = [word for unit in combination.units for word in unit.words]
    held = {
        word.id: dict.fromkeys(cells, 0) for word in (combination.non_routine if phase is Phase.NON_ROUTINE else words)
    }
    for side, part in enumerate(parts):
        own, weight = points[side], weights[side][rows[side]]
        choices = [column[rows[side]] for column in part.choices]
        sums = [np.zeros((len(unit.words), *total.shape), np.int64) for unit in part.units]
        for step, ((x, frequency), (y, severity)) in enumerate(corners, 1):
            below = points[1 - side].partners(own, frequency, severity)[own.of_row] * weight
            total[x, y] = below.sum()
            for taken, table in zip(choices, sums, strict=True):
                # Exact: the limits keep every count far below 2**53.
                table[:, x, y] = np.bincount(taken, below, len(table))
            progress((side + step / len(corners)) / 2)
        for unit, table in zip(part.units, sums, strict=True):
            held |= {word.id: by_cell(table[at]) for at, word in enumerate(unit.words)}
    return Tally(by_cell(total), held, cloud(*points))
