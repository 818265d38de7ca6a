"""Scenarios one by one, worst first."""

import heapq
import math
from array import array
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import islice, pairwise, product
from threading import Lock
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.scenarios.dominance import Points
from hazid_desktop.engines.scenarios.halves import Part, blocks, halves
from hazid_desktop.engines.scenarios.logs import ZERO, Integers, edges, log_of, value_of
from hazid_desktop.engines.scenarios.model import Cell, Combination, Phase, Word
from hazid_desktop.engines.scenarios.ranking import Span, ranked
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr


class Outcome(NamedTuple):
    guideword_ids: tuple[int, ...]
    """One for each of `Combination.units`, in that order; or one non-routine guideword."""
    frequency: float
    severity: float
    cell: Cell


class Row(NamedTuple):
    before: Outcome
    after: Outcome
    stands_for: int = 1
    """Measures make many scenarios alike. A list of them shows each once (`before` is `after`), with how many it is."""


class _Piece(NamedTuple):
    """Some guidewords of a scenario, multiplied out."""

    ids: tuple[int, ...]
    frequency: float
    severity: float
    log_frequency: int
    log_severity: int


def _piece(words: Sequence[Word], frequency: float = 1, severity: float = 1) -> _Piece:
    frequencies, severities = [frequency, *(w.frequency for w in words)], [severity, *(w.severity for w in words)]
    logs = (sum(map(log_of, values)) if all(values) else ZERO for values in (frequencies, severities))
    return _Piece(tuple(word.id for word in words), math.prod(frequencies), math.prod(severities), *logs)


def _words(part: Part, row: int) -> list[Word]:
    return [unit.words[taken[row]] for unit, taken in zip(part.units, part.choices, strict=True)]


class _Assembler:
    """Makes an outcome of two pieces."""

    def __init__(self, combination: Combination) -> None:
        self._across, self._down = edges(combination.likelihoods)[1:], edges(combination.severities)[1:]
        self._cells = combination.cells
        places = {word.id: at for at, unit in enumerate(combination.units) for word in unit.words}
        self._places = places | {word.id: 0 for word in combination.non_routine}

    def __call__(self, first: _Piece, second: _Piece) -> Outcome:
        frequency, severity = first.log_frequency + second.log_frequency, first.log_severity + second.log_severity
        return Outcome(
            tuple(sorted(first.ids + second.ids, key=self._places.__getitem__)),
            value_of(frequency, first.frequency * second.frequency),
            value_of(severity, first.severity * second.severity),
            self._cells[bisect_left(self._across, frequency) * len(self._down) + bisect_left(self._down, severity)],
        )


class Listing:
    """The scenarios that match, greatest frequency × severity first. Iterate to stream them all."""

    def __init__(
        self,
        combination: Combination,
        phase: Phase,
        boxes: Sequence[tuple[Span, Span]],
        holding: Collection[int],
        progress: Callable[[float], object],
    ) -> None:
        self._progress = progress
        progress(0)
        self._parts = first, second = halves(combination, phase)
        self._weights = first.weights(phase), second.weights(phase)
        self._boxes: list[tuple[tuple[Integers, Integers], Span, Span, int]] = []
        self.row_count = self.scenario_count = 0
        """`scenario_count` is the number that the matrix shows. It is more than `row_count` only after measures."""
        self._survey(boxes, holding)
        bases = (combination.frequency, combination.severity), (1.0, 1.0)
        assemble = _Assembler(combination)
        piece = lru_cache(200_000)(lambda side, row: _piece(_words(self._parts[side], row), *bases[side]))
        self._outcome: Callable[[int, int], Outcome] = lambda a, b: assemble(piece(0, a), piece(1, b))
        self._after = lru_cache(10_000)(self._outcome)
        self._lock, self._rest, self._found = Lock(), self._pairs(), array("i")

    def page(self, start: int, size: int) -> list[Row]:
        """Rows from `start`, counted from 0. The first visit to a page costs as much as all the pages before it."""
        if start >= self.row_count:
            return []
        with self._lock:
            for _, a, b in islice(self._rest, max(start + size - len(self._found) // 2, 0)):
                self._found.extend((a, b))
            found = self._found[2 * start : 2 * (start + size)]
        return list(map(self._row, found[::2], found[1::2]))

    def __iter__(self) -> Iterator[Row]:
        return (self._row(a, b) for _, a, b in self._pairs())

    def _pairs(self) -> Iterator[tuple[int, int, int]]:
        def of_box(at: int) -> Iterator[tuple[int, int, int]]:
            rows, across, down, size = self._boxes[at]
            pause = partial(self._progress, (1 + at / len(self._boxes)) / 2)
            return islice(ranked(self._parts, rows, across, down, pause), size)

        return heapq.merge(*map(of_box, range(len(self._boxes))))

    def _row(self, a: int, b: int) -> Row:
        after = self._after(self._parts[0].best.item(a), self._parts[1].best.item(b))
        return Row(self._outcome(a, b), after, self._weights[0].item(a) * self._weights[1].item(b))

    def _survey(self, boxes: Sequence[tuple[Span, Span]], holding: Collection[int]) -> None:
        """Counts what is in each box, and keeps only the rows of each half that reach it."""
        known = {word.id for part in self._parts for unit in part.units for word in unit.words}
        if not known.issuperset(holding):
            return
        rows = [_holding(part, weights, holding) for part, weights in zip(self._parts, self._weights, strict=True)]

        @cache
        def points(side: int, weighted: bool) -> Points:
            part, own = self._parts[side], rows[side]
            weights = self._weights[side][own] if weighted else np.ones_like(own)
            return Points(part.frequency[own], part.severity[own], weights)

        def partners(side: int, weighted: bool, at: int) -> Integers:
            self._progress(at / len(boxes) / 2)
            own, others = points(side, False), points(1 - side, weighted)
            neither, left, low, both = (others.partners(own, x, y) for x, y in product(*boxes[at]))
            return (both - low - left + neither)[own.of_row]

        for at, (across, down) in enumerate(boxes):
            found = partners(0, False, at)
            if size := int(found.sum()):
                reaching = rows[0][found > 0], rows[1][partners(1, False, at) > 0]
                self._boxes.append((reaching, across, down, size))
                if self._weights[1].max() > 1:
                    found = partners(0, True, at)
                self.row_count += size
                self.scenario_count += int(found @ self._weights[0][rows[0]])


def _holding(part: Part, weights: Integers, holding: Collection[int]) -> Integers:
    kept = weights > 0
    for unit, taken in zip(part.units, part.choices, strict=True):
        if wanted := [at for at, word in enumerate(unit.words) if word.id in holding]:
            kept &= np.isin(taken, wanted)
    return np.flatnonzero(kept)


def browse(
    combination: Combination,
    phase: Phase,
    cells: Collection[Cell] | None = None,
    holding: Collection[int] = (),
    progress: Callable[[float], object] = lambda fraction: None,
) -> Listing:
    """The scenarios in some cells, or in all, that hold the given guidewords: of several in one unit, any one.

    Raises `InputError` for a combination that has faults or is past the limits. `progress` is called here and while
    the rows are read. It may raise to cancel, and the listing is then of no further use.
    """
    across, down = edges(combination.likelihoods), edges(combination.severities)
    boxes = [((across[0], across[-1]), (down[0], down[-1]))]
    if cells is not None and not set(cells).issuperset(combination.cells):
        every = zip(combination.cells, product(pairwise(across), pairwise(down)), strict=True)
        boxes = [box for cell, box in every if cell in cells]
    return Listing(combination, phase, boxes, holding, progress)


def evaluate(combination: Combination, guideword_ids: Iterable[int | None]) -> Row:
    """One scenario, from its guidewords in any order. Raises `InputError` to say why they no longer make one."""
    combination.require_sound()
    ids, assemble = set(guideword_ids), _Assembler(combination)
    base = _piece((), combination.frequency, combination.severity)
    if alone := [word for word in combination.non_routine if word.id in ids]:
        if len(ids) > 1:
            raise InputError(tr("One of its guidewords is now non-routine, and stands alone. Choose another scenario."))
        outcome = assemble(base, _piece(alone))
        return Row(outcome, outcome)
    taken = {unit.id: [at for at, word in enumerate(unit.words) if word.id in ids] for unit in combination.units}
    if not ids or sum(map(len, taken.values())) < len(ids):
        raise InputError(tr("One of its guidewords has been deleted. Choose another scenario."))
    if any(len(own) != 1 for own in taken.values()):
        raise InputError(tr("It no longer has one guideword from each unit. Choose another scenario."))
    if any(ids.issuperset(pair) for pair in combination.exclusions):
        raise InputError(
            tr("Two of its guidewords cannot occur together. Delete that pair, or choose another scenario.")
        )
    before: list[Word] = []
    after: list[Word] = []
    for block in blocks(combination):
        matches = [column == taken[unit.id][0] for unit, column in zip(block.units, block.choices, strict=True)]
        row = int(np.logical_and.reduce(matches).argmax())
        before += _words(block, row)
        after += _words(block, block.best.item(row))
    return Row(assemble(base, _piece(before)), assemble(base, _piece(after)))
