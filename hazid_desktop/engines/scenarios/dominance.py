"""Counts the weighted points that lie at or below a corner, for many corners at once."""

from functools import cached_property

import numpy as np

from hazid_desktop.engines.scenarios.logs import Integers


class Points:
    """Distinct points in the plane of log frequency and log severity, by rising frequency."""

    def __init__(self, frequency: Integers, severity: Integers, weights: Integers) -> None:
        frequencies, across = np.unique(frequency, return_inverse=True)
        self._severities, down = np.unique(severity, return_inverse=True)
        keys, inverse = np.unique(across * len(self._severities) + down, return_inverse=True)
        self.of_row: Integers = inverse
        """The point that each given row was merged into."""
        across, self._ranks = np.divmod(keys, max(len(self._severities), 1))
        self.frequency: Integers = frequencies[across]
        self.severity: Integers = self._severities[self._ranks]
        self.weights = np.zeros(len(keys), np.int64)
        np.add.at(self.weights, inverse, weights)

    def __len__(self) -> int:
        return len(self.weights)

    def partners(self, others: "Points", frequency: int, severity: int) -> Integers:
        """For each of `others`, the weight of these points whose sum with it is at or below the corner."""
        end = np.searchsorted(self.frequency, frequency - others.frequency, "right")
        rank = np.searchsorted(self._severities, severity - others._severities, "right")[others._ranks]
        found = np.where(rank == len(self._severities), _running(self.weights)[end], 0)
        asked = np.flatnonzero((end > 0) & (rank > 0) & (rank < len(self._severities)))
        if len(asked):
            found[asked] = self._below(end[asked], rank[asked])
        return found

    def _below(self, end: Integers, rank: Integers) -> Integers:
        """The weight among the first `end` points whose severity ranks below `rank`."""
        start, found = np.zeros_like(end), np.zeros_like(end)
        for bit, clear_before, weight_before in self._levels:
            is_set = (rank >> bit) & 1 == 1
            found += (weight_before[end] - weight_before[start]) * is_set
            low, high, clear = clear_before[start], clear_before[end], clear_before[-1]
            start, end = np.where(is_set, clear + start - low, low), np.where(is_set, clear + end - high, high)
        return found

    @cached_property
    def _levels(self) -> list[tuple[int, Integers, Integers]]:
        """A wavelet matrix: for each bit of the rank, from the highest, the points are parted stably by that bit."""
        levels, ranks, weights = [], self._ranks, self.weights
        for bit in reversed(range(len(self._severities).bit_length())):
            is_clear = (ranks >> bit) & 1 == 0
            levels.append((bit, _running(is_clear.astype(np.int64)), _running(weights * is_clear)))
            order = np.argsort(~is_clear, kind="stable")
            ranks, weights = ranks[order], weights[order]
        return levels


def _running(values: Integers) -> Integers:
    sums = np.zeros(len(values) + 1, np.int64)
    np.cumsum(values, out=sums[1:])
    return sums
