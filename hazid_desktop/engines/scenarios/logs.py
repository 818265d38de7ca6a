"""Factors as whole-number logarithms. Their sums neither overflow nor depend on the order of adding."""

import math
from decimal import Decimal
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.scenarios.model import Scale
from hazid_desktop.study.risk.matrix import ON_THE_BOUND

Integers = NDArray[np.int64]

DECADE = 1 << 42
ZERO = -(1 << 60)
"""Stands for the logarithm of zero. Any sum at or below half of it is zero."""
ROUNDING = round(math.log10(1 + ON_THE_BOUND) * DECADE)

_PRIMES = {p: round(math.log10(p) * DECADE) for p in range(2, 200) if all(p % q for q in range(2, p))}
_PRIMES[5] = DECADE - _PRIMES[2]


@lru_cache(maxsize=10_000)
def log_of(value: float) -> int:
    """Summed over the small primes of the number as it is written, so that 0.2 × 15 and 3 come out exactly equal."""
    if value == 0:
        return ZERO
    total = 0
    for sign, rest in zip((1, -1), Decimal(repr(float(value))).as_integer_ratio(), strict=True):
        for prime, log in _PRIMES.items():
            while rest % prime == 0:
                rest //= prime
                total += sign * log
        total += sign * round(math.log10(rest) * DECADE)
    return total


def value_of(log: int, product: float) -> float:
    """`product`, the same number multiplied out, unless that overflowed or underflowed on the way."""
    if log <= ZERO // 2:
        return 0.0
    decades = log / DECADE
    if 0 < product < math.inf and abs(math.log10(product) - decades) < 1e-10:
        return product
    try:
        return math.pow(10, decades)
    except OverflowError:
        return math.inf


def outer_sum(first: Integers, second: Integers) -> Integers:
    return floored(np.add.outer(first, second).ravel())


def floored(logs: Integers) -> Integers:
    return np.where(logs <= ZERO // 2, ZERO, logs)


def edges(scale: Scale) -> list[int]:
    """Class i holds the logarithms above edge i, up to and including edge i + 1."""
    return [3 * ZERO, *(log_of(bound) + ROUNDING if bound else ZERO // 2 for bound in scale.bounds), -ZERO]
