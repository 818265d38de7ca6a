"""How far points are from meeting a constraint, at every value of its range."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.optimisation.reach import (
    expression_fault,
    parameters_in_force,
    parameters_under,
    values_with,
)
from hazid_desktop.engines.optimisation.space import Point, varied_names
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.optimisation.edits import bare_name, parameter_named
from hazid_desktop.study.optimisation.records import Constraint, Optimisation
from hazid_desktop.study.study import Study

Array = NDArray[np.float64]

MOST_VALUES = 1_000_000
_GLANCE = 24
_CELLS = 250_000


@dataclass(frozen=True, eq=False)
class Check:
    """One constraint at one point."""

    constraint: Constraint
    is_met: bool
    margin: float
    """The least by which it holds, below 0 where it fails, and NaN where a side has no value."""
    at: float | None
    """The value of the range where that is. For a trend, the later of the two."""
    failures: int
    compared: int
    grid: Array
    left: Array
    right: Array | None


class Shortfall(NamedTuple):
    """For each of many points."""

    fails: NDArray[np.bool_]
    amount: Array
    undefined: Array
    """The share of the range with no value."""


def sides(constraint: Constraint) -> tuple[str, ...]:
    return (constraint.left,) if constraint.relation.is_trend else (constraint.left, constraint.right)


def constraint_words(constraint: Constraint) -> str:
    words = " ".join((constraint.left, constraint.relation.label, *sides(constraint)[1:]))
    if not constraint.over:
        return words
    low, high = exact_number(constraint.low), exact_number(constraint.high)
    ranged = tr("{rule} for {name} from {low} to {high}", rule=words, name=constraint.over, low=low, high=high)
    return (
        tr("{rule} in steps of {step}", rule=ranged, step=exact_number(constraint.step)) if constraint.step else ranged
    )


def constraint_faults(study: Study, constraint: Constraint) -> dict[str, str]:
    """By field."""
    varied = varied_names(study, constraint.optimisation_id)
    study = parameters_in_force(study, constraint.optimisation_id)
    given = [*varied, bare_name(constraint.over)]
    texts = zip(("left", "right"), sides(constraint), strict=False)
    faults = {field: expression_fault(study, text, given) for field, text in texts}
    if constraint.relation.is_trend and constraint.right:
        faults["right"] = tr("“{relation}” has no right side. Clear it.", relation=constraint.relation.label)
    faults["over"] = _range_fault(study, constraint, varied)
    return {field: fault for field, fault in faults.items() if fault}


def _range_fault(study: Study, constraint: Constraint, varied: Sequence[str]) -> str:
    name, low, high, step = bare_name(constraint.over), constraint.low, constraint.high, constraint.step
    if not name:
        needs_one = constraint.relation.is_trend or (low, high, step) != (None, None, None)
        return tr("Name the parameter over whose range it must hold.") if needs_one else ""
    if parameter_named(study, name) is None:
        return tr("There is no parameter “{name}”. Add it under Parameters.", name=name)
    if name in varied:
        return tr("“{name}” is varied by the search. Take the range over another parameter.", name=name)
    if low is None or high is None or low > high:
        return tr("Give the range a first value, and a last that is no lower.")
    if step is not None and step <= 0:
        return tr("Type a step above 0, or leave it blank for every whole number.")
    if step is None and not (low.is_integer() and high.is_integer()):
        return tr("The ends of the range are not whole numbers. Give a step.")
    if (high - low) / (step or 1) > MOST_VALUES:
        return tr("The range has over {n} steps. Give a larger step.", n=f"{MOST_VALUES:,}")
    if constraint.relation.is_trend and low == high:
        return tr("A rise or fall needs two values at least. Widen the range.")
    if name not in parameters_under(study, sides(constraint), varied):
        return tr("The constraint does not depend on “{name}”. Use it in a side, or clear the range.", name=name)
    return ""


def grid_of(constraint: Constraint) -> Array:
    """Both ends are in it, whether or not the steps land on the last."""
    if not constraint.over:
        return np.zeros(1)
    low, high, step = constraint.low or 0.0, constraint.high or 0.0, constraint.step or 1.0
    return np.append(low + step * np.arange(math.ceil((high - low) / step - 1e-9)), high)


class Rule:
    """A constraint that has no fault, ready for many points."""

    def __init__(self, study: Study, constraint: Constraint, names: Sequence[str]) -> None:
        self._study, self.constraint, self._names = study, constraint, names
        self.grid = grid_of(constraint)
        # Evenly, and closer at the start, where a logarithm or a hyperbola bends.
        places = np.append(np.linspace(1, self.grid.size, _GLANCE), np.geomspace(1, self.grid.size, _GLANCE))
        self._glance = self.grid[np.unique(np.rint(places).astype(int) - 1)]

    def shortfall(self, points: Array, is_glance: bool) -> Shortfall:
        """A row for each point. What fails at a glance, on a few values of the range, fails on all of it too."""
        grid = self._glance if is_glance else self.grid
        parts, rows = [], max(1, _CELLS // grid.size)
        for start in range(0, len(points), rows):
            margins = self._margins(self._sides(points[start : start + rows], grid))
            amount = np.fmax.reduce(-margins, axis=1, initial=0.0)
            parts.append((~self._holds(margins).all(axis=1), amount, np.isnan(margins).mean(axis=1)))
        return Shortfall(*map(np.concatenate, zip(*parts, strict=True)))

    def check(self, point: Point) -> Check:
        left, *right = both = self._sides(np.array([point]), self.grid)
        (margins,) = self._margins(both)
        worst, failures = int(np.argmin(margins)), int(np.count_nonzero(~self._holds(margins)))
        at = float(self.grid[worst + self.constraint.relation.is_trend]) if self.constraint.over else None
        margin, other = float(margins[worst]) + 0.0, right[0][0] if right else None
        return Check(self.constraint, not failures, margin, at, failures, margins.size, self.grid, left[0], other)

    def _sides(self, points: Array, grid: Array) -> list[Array]:
        given: dict[str, Value] = {name: points[:, [at]] for at, name in enumerate(self._names)}
        if self.constraint.over:
            given[bare_name(self.constraint.over)] = grid[np.newaxis]
        found = values_with(self._study, sides(self.constraint), given)
        return [np.broadcast_to(side, (len(points), grid.size)) for side in found]

    def _margins(self, both: Sequence[Array]) -> Array:
        return self.constraint.relation.sign * (both[0] - both[1] if both[1:] else np.diff(both[0], axis=1))

    def _holds(self, margins: Array) -> NDArray[np.bool_]:
        return margins > 0 if self.constraint.relation.is_strict else margins >= 0


def rules_of(study: Study, optimisation: Optimisation) -> list[Rule]:
    names, in_force = varied_names(study, optimisation.id), parameters_in_force(study, optimisation.id)
    return [Rule(in_force, constraint, names) for constraint in study.children(optimisation, Constraint)]
