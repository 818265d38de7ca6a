"""Lists the units in two halves, so that a scenario is one row of each, and finds what the measures choose."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.scenarios.logs import ROUNDING, ZERO, Integers, floored, log_of, outer_sum
from hazid_desktop.engines.scenarios.model import Combination, Phase, RoutineUnit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

MOST_ROWS = 1_000_000
MOST_UNITS = 100
"""Keeps every sum of logarithms clear of `ZERO`."""


@dataclass(frozen=True, eq=False)
class Part:
    """Some units, with a row for each possible way of taking a guideword from each."""

    units: tuple[RoutineUnit, ...]
    choices: tuple[NDArray[np.int32], ...]
    """For each unit, the place in it of each row's guideword."""
    frequency: Integers
    severity: Integers
    best: Integers
    """The row that each becomes after measures."""

    def __len__(self) -> int:
        return len(self.best)

    def weights(self, phase: Phase) -> Integers:
        """How many rows each stands for."""
        if phase is Phase.AFTER:
            return np.bincount(self.best, minlength=len(self)).astype(np.int64)
        return np.ones(len(self), np.int64)


def halves(combination: Combination, phase: Phase) -> tuple[Part, Part]:
    """The first also holds the base frequency and severity."""
    combination.require_sound()
    if phase is not Phase.NON_ROUTINE and combination.units:
        return _routine_halves(combination)
    alone = RoutineUnit(0, False, combination.non_routine if phase is Phase.NON_ROUTINE else ())
    return _joined(_base(combination.frequency, combination.severity), _block([alone], ())), _base(1, 1)


@lru_cache(maxsize=2)
def _routine_halves(combination: Combination) -> tuple[Part, Part]:
    sides: tuple[list[Part], list[Part]] = [], []
    parts = blocks(combination)
    total = math.prod(map(len, parts))
    if total == 0:
        return halves(Combination(1, 1, (), (), (), combination.likelihoods, combination.severities), Phase.BEFORE)
    # For each size that a half can have, the blocks that give it.
    ways: dict[int, tuple[int, ...]] = {1: ()}
    for at, part in enumerate(parts if total <= MOST_ROWS**2 else ()):
        ways = {size * len(part): (*way, at) for size, way in ways.items() if size * len(part) <= MOST_ROWS} | ways
    size = min(ways, key=lambda size: max(size, total // size))
    if total // size > MOST_ROWS:
        raise InputError(
            tr(
                "There are {total} scenarios, too many to count exactly. The units must split into two sets of at most"
                " {most} combinations each, as twelve units of ten guidewords do. Merge guidewords or remove a unit.",
                total=f"{total:,}",
                most=f"{MOST_ROWS:,}",
            )
        )
    for at, part in enumerate(parts):
        sides[at not in ways[size]].append(part)
    first = reduce(_joined, sides[0], _base(combination.frequency, combination.severity))
    return first, reduce(_joined, sides[1], _base(1, 1))


@lru_cache(maxsize=2)
def blocks(combination: Combination) -> list[Part]:
    """One for each set of units that impossible pairs tie together. What is possible in one leaves the others free."""
    units = combination.units
    if len(units) > MOST_UNITS:
        raise InputError(tr("At most {most} routine units can be combined. Remove some.", most=MOST_UNITS))
    place = {word.id: at for at, unit in enumerate(units) for word in unit.words}
    ties = nx.utils.UnionFind(range(len(units)))
    for first, second in combination.exclusions:
        ties.union(place[first], place[second])
    groups = sorted(map(sorted, ties.to_sets()))
    return [_block([units[at] for at in group], combination.exclusions) for group in groups]


def _base(frequency: float, severity: float) -> Part:
    return Part((), (), np.array([log_of(frequency)]), np.array([log_of(severity)]), np.zeros(1, np.int64))


def _joined(first: Part, second: Part) -> Part:
    return Part(
        first.units + second.units,
        (*(np.repeat(c, len(second)) for c in first.choices), *(np.tile(c, len(first)) for c in second.choices)),
        outer_sum(first.frequency, second.frequency),
        outer_sum(first.severity, second.severity),
        np.add.outer(first.best * len(second), second.best).ravel(),
    )


def _block(units: Sequence[RoutineUnit], exclusions: Sequence[tuple[int, int]]) -> Part:
    """Rows come in the order in which the guidewords are listed."""
    choices: list[NDArray[np.int32]] = []
    place: dict[int, tuple[int, int]] = {}
    frequency = severity = np.zeros(1, np.int64)
    for at, unit in enumerate(units):
        own = {word.id: index for index, word in enumerate(unit.words)}
        if len(frequency) * len(own) > 100 * MOST_ROWS:
            raise _tangled(len(units))
        possible = np.ones((len(own), len(frequency)), bool)
        for pair in exclusions:
            for earlier, later in (pair, pair[::-1]):
                if later in own and earlier in place:
                    column, index = place[earlier]
                    possible[own[later]] &= choices[column] != index
        if np.count_nonzero(possible) > MOST_ROWS:
            raise _tangled(len(units))
        rows, taken = np.nonzero(possible.T)
        choices = [*(column[rows] for column in choices), taken.astype(np.int32)]
        frequencies, severities = _logs(unit)
        frequency, severity = floored(frequency[rows] + frequencies[taken]), floored(severity[rows] + severities[taken])
        place |= {word_id: (at, index) for word_id, index in own.items()}
    return Part(tuple(units), tuple(choices), frequency, severity, _best(units, choices))


def _tangled(units: int) -> InputError:
    return InputError(
        tr(
            "Impossible pairs tie {units} units together, in more than {most} combinations. Six tied units of ten"
            " guidewords would fit. Remove the pairs that tie one of them to the rest, or merge guidewords.",
            units=units,
            most=f"{MOST_ROWS:,}",
        )
    )


def _logs(unit: RoutineUnit) -> tuple[Integers, Integers]:
    return (
        np.array([log_of(word.frequency) for word in unit.words], np.int64),
        np.array([log_of(word.severity) for word in unit.words], np.int64),
    )


def _best(units: Sequence[RoutineUnit], choices: Sequence[NDArray[np.int32]]) -> Integers:
    """Among rows with the same uncontrollable guidewords: the least C·D, then the least D, then the first."""
    size = len(choices[0])
    rows = np.arange(size)
    if not any(unit.is_controllable for unit in units):
        return rows
    group = np.zeros(size, np.int64)
    # A zero counts as a vanishingly small number, so that a zero in one unit does not blind the choice in another.
    keys = np.zeros((4, size), np.int64)
    for unit, taken in zip(units, choices, strict=True):
        if unit.is_controllable:
            frequency, severity = _logs(unit)
            for at, logs in ((0, floored(frequency + severity)[taken]), (2, severity[taken])):
                keys[at] -= logs == ZERO
                keys[at + 1] += np.where(logs == ZERO, 0, logs)
        else:
            group = np.unique(group * len(unit.words) + taken, return_inverse=True)[1]
    for key, slack in zip((*keys, rows), (0, ROUNDING, 0, ROUNDING, 0), strict=True):
        least = np.full(size, -ZERO)
        np.minimum.at(least, group[rows], key[rows])
        rows = rows[key[rows] <= least[group[rows]] + slack]
    return least[group]
