"""The box that is searched, and how a place in the unit cube becomes the values of the variables."""

import math
from collections.abc import Iterable, Sequence

from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation.edits import bare_name, parameter_named
from hazid_desktop.study.optimisation.records import Variable
from hazid_desktop.study.study import Study

Point = tuple[float, ...]
"""A value for each variable, in order."""

_OVERHANG = 0.01
"""The cube reaches this far past each bound, so that the search can land exactly on one."""
_DIGITS = 8
"""Values are tried at this many digits, so that what is shown is all of what was checked."""


def varied_names(study: Study, optimisation_id: int) -> list[str]:
    return [bare_name(variable.parameter) for variable in study.where(Variable, "optimisation_id", optimisation_id)]


def variable_fault(study: Study, variable: Variable) -> str:
    name, low, high = bare_name(variable.parameter), variable.low, variable.high
    if not name:
        return tr("Type the name of the parameter to vary.")
    if parameter_named(study, name) is None:
        return tr("There is no parameter “{name}”. Add it under Parameters.", name=name)
    if varied_names(study, variable.optimisation_id).count(name) > 1:
        return tr("“{name}” is varied twice. Delete one row.", name=name)
    if low is None or high is None:
        return tr("Give “{name}” a lowest and a highest value.", name=name)
    if low > high:
        return tr("The lowest value of “{name}” is above its highest. Swap them.", name=name)
    if variable.is_log and low <= 0:
        return tr("A log scale needs bounds above 0. Raise the lowest value of “{name}”.", name=name)
    if variable.is_whole and math.ceil(low) > high:
        return tr("No whole number lies between the bounds of “{name}”. Widen them.", name=name)
    return ""


def bounds(variable: Variable) -> tuple[float, float]:
    low, high = variable.low or 0.0, variable.high or 0.0
    return (float(math.ceil(low)), float(math.floor(high))) if variable.is_whole else (low, high)


def point_at(variables: Sequence[Variable], shares: Iterable[float]) -> Point:
    return tuple(_value_at(variable, float(share)) for variable, share in zip(variables, shares, strict=True))


def _value_at(variable: Variable, share: float) -> float:
    low, high = bounds(variable)
    if variable.is_whole:
        start, end = low - 0.5, high + 0.5
    else:
        start, end, share = low, high, share * (1 + 2 * _OVERHANG) - _OVERHANG
    if share <= 0 or share >= 1 or low == high:
        return low if share <= 0 else high
    value = start ** (1 - share) * end**share if variable.is_log else start * (1 - share) + end * share
    size = min(high - low, value) if variable.is_log else high / 2 - low / 2
    places = 0 if variable.is_whole else _DIGITS - 1 - math.floor(math.log10(size))
    return min(max(round(value, places), low), high) + 0.0
