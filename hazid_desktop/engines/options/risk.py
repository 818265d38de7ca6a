"""The risk of a study with any set of options in force, always worked out through its trees."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from hazid_desktop.engines.checks import solved_problems
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.engines.societal.losses import counted_trees, expected_loss, loss_fault, yearly_factor
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.options.applying import study_with
from hazid_desktop.study.study import Study

_ROUNDING = 1e-12
"""A relative change below this is floating point's, and no effect of an option."""

End = tuple[int, int]
"""The ids of an initiated tree and of an end state."""


class Risk(NamedTuple):
    pll: float
    ends: dict[End, float]
    """In each tree's own unit."""
    values: Values
    fault: str = ""
    """Why the PLL is NaN."""
    is_broken: bool = False
    """The fault is in a tree or a measure, and not only a want of fatalities."""


def risk_with(solver: Solver, study: Study, option_ids: Iterable[int]) -> Risk:
    try:
        variant = study_with(study, option_ids)
    except InputError as error:
        return Risk(math.nan, {}, point_values(study), str(error), True)
    values = point_values(variant)
    trees = (tree for tree in variant.all(EventTree) if is_initiated(variant, tree))
    results = {tree.id: solver.event_tree(variant, tree.id) for tree in trees}
    ends = {(key, end): float(f) for key, result in results.items() for end, f in result.totals.items() if end}
    yearly: dict[int | None, Value] = {}
    for tree in counted_trees(variant):  # As `pll` does, without solving each tree a second time.
        factor = yearly_factor(variant, tree, values)[0]
        for end, frequency in results[tree.id].totals.items():
            yearly[end] = yearly.get(end, 0.0) + factor * frequency
    if not math.isnan(total := float(expected_loss(variant, yearly, values))):
        return Risk(total, ends, values)
    problems = [problem for result in results.values() for problem in solved_problems(result)]
    is_broken = any(map(math.isnan, ends.values()))
    return Risk(total, ends, values, str(problems[0]) if problems else loss_fault(variant), is_broken)


def reduction(before: float, after: float) -> float:
    return 0.0 if abs(before - after) <= _ROUNDING * abs(before) else before - after


def share_changed(before: float, after: float) -> float:
    """-0.2 is a fall of 20%. NaN for a rise from nothing."""
    fall = reduction(before, after)
    return 0.0 if fall == 0 else -fall / before if before else math.nan
