"""Shares between 0 and 1 for one variable. They depend on the settings and its key, and not on how many are taken."""

import math

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.study.uncertainty.records import Method, Sampling

Floats = NDArray[np.float64]

_ROUNDS = 3
_EDGE = 2.0**-53
"""Keeps a share off 0 and 1, where quantiles are infinite."""


class Stream:
    def __init__(self, sampling: Sampling, key: tuple[int, ...]) -> None:
        self._random = np.random.Generator(np.random.PCG64(np.random.SeedSequence(sampling.seed, spawn_key=key)))
        self._trials, self._taken = sampling.trials, 0
        self._strata = _Shuffle(sampling.trials, self._random) if sampling.method is Method.LATIN_HYPERCUBE else None

    def take(self, count: int) -> Floats:
        """For the next `count` trials."""
        shares = self._random.random(count)
        if self._strata:
            shares += self._strata.at(np.arange(self._taken, self._taken + count))
            shares /= self._trials
        self._taken += count
        return np.clip(shares, _EDGE, 1 - _EDGE, out=shares)


class _Shuffle:
    """A random permutation that is computed, not stored, since a stored one takes megabytes for each variable.

    It is a Feistel network on a grid of at least `size` cells: rows and columns take turns to be rotated by random
    amounts. A number that lands beyond `size` goes through again (cycle walking), which keeps it one to one.
    """

    def __init__(self, size: int, random: np.random.Generator) -> None:
        self._size, self._side = size, math.isqrt(size - 1) + 1
        self._turns = random.integers(self._side, size=(2 * _ROUNDS, self._side), dtype=np.uint16)

    def at(self, places: NDArray[np.int64]) -> NDArray[np.int64]:
        found = self._through(places)
        while (beyond := np.flatnonzero(found >= self._size)).size:
            found[beyond] = self._through(found[beyond])
        return found

    def _through(self, places: NDArray[np.int64]) -> NDArray[np.int64]:
        rows = places // self._side
        left, right = rows.astype(np.uint16), (places - rows * self._side).astype(np.uint16)
        for turns in self._turns:
            total = left + turns.take(right)
            left, right = right, np.minimum(total, total - np.uint16(self._side))  # Modulo, as unsigned numbers wrap.
        return left.astype(np.int64) * self._side + right
