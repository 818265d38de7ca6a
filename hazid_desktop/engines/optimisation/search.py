"""Differential evolution (Storn and Price 1997) in two stages: reach the feasible region, then descend within it.

The objective is worked out only at feasible points, and never twice at one.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hazid_desktop.engines.optimisation.constraints import Array, Rule
from hazid_desktop.engines.optimisation.space import Point, point_at
from hazid_desktop.study.optimisation.records import Variable

_STARTS = 4
_GENERATIONS_TO_REACH = 400
_UNDEFINED = 1e3
"""Worse than any shortfall, whose logarithm stays below 710."""


@dataclass
class Trail:
    """What a search has seen. Scores are minimised."""

    scores: dict[Point, float] = field(default_factory=dict)
    improvements: list[tuple[int, float]] = field(default_factory=list)
    nearest: Point = ()
    """The point that broke the constraints least."""
    has_settled: bool = False
    was_cancelled: bool = False


class _StopError(Exception):
    pass


class Search:
    def __init__(
        self,
        variables: Sequence[Variable],
        rules: Sequence[Rule],
        score: Callable[[Point], float],
        effort: int,
        goes_on: Callable[[float], bool],
    ) -> None:
        """`goes_on` is told the progress, and answers False to cancel."""
        self._variables, self._rules, self._score = variables, rules, score
        self._effort, self._goes_on = effort, goes_on
        self._trail, self._least, self._reached = Trail(), math.inf, 0.0
        self._scales = [1.0] * len(rules)

    def run(self, seed: int, tolerance: float) -> Trail:
        """Starts afresh while there is effort left, since one population can settle in a lesser hollow."""
        rng = np.random.default_rng(seed)
        self._scale_rules(rng)
        with suppress(_StopError):
            for start in range(_STARTS):
                if (population := self._reach(rng, start)) is not None:
                    self._descend(rng, population, tolerance)
        if self._least == 0 and not self._trail.scores:  # Cancelled with a feasible point in hand.
            with suppress(_StopError):
                self._scored(self._trail.nearest)
        return self._trail

    def _scale_rules(self, rng: np.random.Generator) -> None:
        """So that a cost in dollars does not drown a probability."""
        points = self._points(rng.random((len(self._variables), 200)))
        for at, rule in enumerate(self._rules):
            amounts = rule.shortfall(np.array(points), is_glance=True).amount
            self._scales[at] = float(np.median(amounts[amounts > 0])) if amounts.any() else 1.0

    def _reach(self, rng: np.random.Generator, start: int) -> Array | None:
        """A population spread over the feasible region, or None if not one point of that was found."""
        size, generations = max(20, 10 * len(self._variables)), 0

        def is_done(intermediate_result: Any) -> bool:
            nonlocal generations
            generations += 1
            self._reached = (start + generations / _GENERATIONS_TO_REACH) / _STARTS
            return not intermediate_result.population_energies.any()

        population = rng.random((size, len(self._variables)))
        settings = {"strategy": "rand1bin", "maxiter": _GENERATIONS_TO_REACH, "tol": 1e-9, "callback": is_done}
        found = self._evolve(self._violations, population, rng, settings)
        return found.population if found.fun == 0 else None

    def _descend(self, rng: np.random.Generator, population: Array, tolerance: float) -> None:
        from scipy.optimize import NonlinearConstraint

        feasible = NonlinearConstraint(lambda shares: self._violations(shares)[np.newaxis], -np.inf, 0)
        settings = {"strategy": "randtobest1bin", "maxiter": self._effort, "tol": tolerance}
        found = self._evolve(self._scores, population, rng, settings | {"constraints": feasible if self._rules else ()})
        self._trail.has_settled |= bool(found.success)

    def _evolve(self, cost: Any, population: Array, rng: np.random.Generator, settings: dict[str, Any]) -> Any:
        from scipy.optimize import differential_evolution

        # A high crossover rate lets a step run along a thin region that lies aslant to the axes.
        settings |= {"recombination": 0.9, "polish": False, "vectorized": True, "updating": "deferred", "seed": rng}
        with np.errstate(all="ignore"):
            cube: Any = [(0, 1)] * len(self._variables)
            return differential_evolution(cost, cube, init=population, **settings)

    def _points(self, shares: Array) -> list[Point]:
        return [point_at(self._variables, column) for column in shares.reshape(len(self._variables), -1).T]

    def _violations(self, shares: Array) -> Array:
        """0 where a point is feasible. Only those that pass at a glance are tried on the whole of each range."""
        points = self._points(shares)
        array, total = np.array(points), np.zeros(len(points))
        for is_glance in (True, False):
            if (left := np.flatnonzero(total == 0)).size:
                for rule, scale in zip(self._rules, self._scales, strict=True):
                    fails, amount, undefined = rule.shortfall(array[left], is_glance)
                    total[left] += fails * 1e-12 + np.log1p(amount / scale) + _UNDEFINED * undefined
                # A glance understates a failure, so those that it catches must rank behind those that it let by.
                total[left] += (is_glance and total[left] > 0) * len(self._rules) * 2 * _UNDEFINED
        if total.size and (total.min() < self._least or not self._trail.nearest):
            self._least, self._trail.nearest = total.min(), points[total.argmin()]
        self._report()
        return total

    def _scores(self, shares: Array) -> Array:
        return np.array([self._scored(point) for point in self._points(shares)] if shares.size else [])

    def _scored(self, point: Point) -> float:
        trail = self._trail
        if point not in trail.scores:
            if len(trail.scores) >= self._effort:
                raise _StopError
            score = self._score(point)
            score = trail.scores[point] = score if math.isfinite(score) else math.inf
            if score < (trail.improvements[-1][1] if trail.improvements else math.inf):
                trail.improvements.append((len(trail.scores), score))
            self._report()
        return trail.scores[point]

    def _report(self) -> None:
        spent = len(self._trail.scores) / self._effort
        if not self._goes_on(spent if self._least == 0 else self._reached):
            self._trail.was_cancelled = True
            raise _StopError
