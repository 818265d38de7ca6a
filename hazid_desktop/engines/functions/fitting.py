"""Least squares on the values themselves, not their logarithms: y = a·x + b, y = a·e^(bx) and y = a·x^b."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from hazid_desktop.study.functions.records import Curve, DataPoint, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.study import Study

Points = tuple[tuple[float, float], ...]

_STEEPEST = 200.0
"""The natural logarithm of the greatest ratio between a curve's two ends that is tried."""
_SAME = 1e-20
"""Residuals that differ by less than this share of Σy² are a tie, which the simpler curve wins."""


@dataclass(frozen=True)
class Fit:
    curve: Curve
    a: float = math.nan
    b: float = math.nan
    residual: float = math.nan
    """The sum of squares. NaN where the curve cannot be fitted."""

    def formula(self, x: str, digits: int = 0) -> str:
        """With every digit, unless `digits` is given."""
        numbers = self.a, self.b, abs(self.b)
        a, b, size = (format_number(n, digits) if digits else exact_number(n) for n in numbers)
        if self.curve is Curve.LINEAR:
            return f"{a} * {x} {'-' if self.b < 0 else '+'} {size}"
        return f"{a} * exp({b} * {x})" if self.curve is Curve.EXPONENTIAL else f"{a} * {x}^{b}"

    def at(self, x: Any) -> Any:
        with np.errstate(all="ignore"):
            if self.curve is Curve.LINEAR:
                return self.a * x + self.b
            return self.a * (np.exp(self.b * x) if self.curve is Curve.EXPONENTIAL else np.power(x, self.b))


def points_of(study: Study, function: UserFunction) -> Points:
    rows = study.children(function, DataPoint)
    return tuple((row.x, row.y) for row in rows if row.x is not None and row.y is not None)


def chosen_fit(study: Study, function: UserFunction) -> tuple[Fit | None, str]:
    """The fit that the function follows; or what stands in the way."""
    for place, row in enumerate(study.children(function, DataPoint), 1):
        if (row.x is None) != (row.y is None):
            return None, tr("Row {n} of its data has only one number. Type the other, or delete the row.", n=place)
    points = points_of(study, function)
    found = best_fit(points) if function.curve is Curve.BEST else fits(points)[function.curve]
    return (found, "") if math.isfinite(found.residual) else (None, why_not(points, found.curve))


def why_not(points: Points, curve: Curve) -> str:
    if len({x for x, _ in points}) < 2:
        return tr("A fit needs data at two or more values of the argument. Type or paste them.")
    if curve is Curve.POWER and min(points)[0] < 0:
        return tr("A power cannot be fitted where the argument is negative.")
    return tr("No curve of this kind fits these data best: it would be too steep, or out of range.")


def best_fit(points: Points) -> Fit:
    best, *others = fits(points).values()
    tie = _SAME * sum(y * y for _, y in points)
    for fit in others:
        if fit.residual < best.residual - tie:
            best = fit
    return best


@lru_cache(maxsize=256)
def fits(points: Points) -> dict[Curve, Fit]:
    found = {curve: Fit(curve) for curve in (Curve.LINEAR, Curve.EXPONENTIAL, Curve.POWER)}
    if len({x for x, _ in points}) < 2:
        return found
    x, y = np.array(points).T
    with np.errstate(all="ignore"):
        slope = (x - x.mean()) @ (y - y.mean()) / np.sum((x - x.mean()) ** 2)
        solved = {Curve.LINEAR: (slope, y.mean() - slope * x.mean()), Curve.EXPONENTIAL: _exponential(x, y)}
        if x.min() >= 0:  # At 0 a rising power is 0 whatever a and b are, so such rows add only to the residual.
            solved[Curve.POWER] = _exponential(np.log(x[x > 0]), y[x > 0])
        for curve, (a, b) in solved.items():
            residual = float(np.sum((Fit(curve, a, b).at(x) - y) ** 2))
            if math.isfinite(residual):
                found[curve] = Fit(curve, float(a), float(b), residual)
    return found


def _exponential(x: Any, y: Any) -> tuple[float, float]:
    """For a given b the best a is Σye/Σe², so only b is searched: on a grid, then by bisecting the gradient."""
    middle, span = (x.max() + x.min()) / 2, np.ptp(x)
    t = (x - middle) / span

    def solve(rate: float) -> tuple[float, float, float]:
        """The best factor, the residual, and half its gradient."""
        e = np.exp(rate * t)
        factor = y @ e / (e @ e)
        misses = factor * e - y
        return factor, misses @ misses, factor * misses @ (e * (t - t @ (e * e) / (e @ e)))

    grid = np.sinh(np.linspace(-1, 1, 241) * math.asinh(_STEEPEST))
    residuals = np.array([solve(rate)[1] for rate in grid])
    at = int(np.argmin(residuals))
    if not residuals[at] < min(residuals[0], residuals[-1]) * (1 - 1e-12):
        return math.nan, math.nan
    low, high = grid[at - 1], grid[at + 1]
    for _ in range(60):
        rate = (low + high) / 2
        low, high = (low, rate) if solve(rate)[2] > 0 else (rate, high)
    a = solve(rate)[0] * np.exp(-rate * middle / span)
    return a or math.nan, rate / span
