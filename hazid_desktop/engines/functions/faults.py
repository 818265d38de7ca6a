"""What is wrong with a call of a function, or with a function among the others."""

import math
from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from hazid_desktop.engines.functions.definitions import Definition
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import Expression
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number

MOST_DEPTH = 30
MOST_STEPS = 10_000


def count_fault(expression: Expression, functions: Mapping[str, Definition]) -> str:
    for key, count in expression.own_calls:
        if count != len(functions[key].arguments):
            return plural(
                len(functions[key].arguments),
                "Give {function} {n} value, not {count}.",
                "Give {function} {n} values, not {count}.",
                function=functions[key].record.label,
                count=count,
            )
    return ""


def size_fault(key: str, definition: Definition, sizes: dict[str, tuple[int, int]]) -> str:
    """Adds its depth and the steps of one call to `sizes`, which has those of the functions that it calls."""
    called = [sizes[name] for expression in definition.expressions() for name, _ in expression.own_calls]
    depth = 1 + max((depth for depth, _ in called), default=0)
    steps = sum(len(expression.postfix) for expression in definition.expressions()) + sum(n for _, n in called)
    sizes[key] = depth, steps
    if depth > MOST_DEPTH:
        return tr("Its functions call each other over {n} deep. Write some of them as one.", n=MOST_DEPTH)
    if steps > MOST_STEPS:
        return tr("One call would take over {n} steps. Move the parts that repeat into parameters.", n=MOST_STEPS)
    return ""


def fixed_bound(definition: Definition, bound: Expression | None, values: Mapping[str, Value]) -> float:
    """NaN where it is open, or differs from call to call or from trial to trial."""
    if bound is None or not set(bound.names).isdisjoint(definition.arguments):
        return math.nan
    return math.nan if np.ndim(value := bound.evaluate(values)) else float(value)


def order_fault(definition: Definition, values: Mapping[str, Value]) -> str:
    if fixed_bound(definition, definition.lowest, values) > fixed_bound(definition, definition.highest, values):
        return tr("Its lowest argument is above its highest. Swap them.")
    ends = [(fixed_bound(definition, part.bound, values), part.is_inclusive) for part in definition.parts]
    for place, (before, own) in enumerate(pairwise(ends), 2):
        if own[0] < before[0] or (own[0] == before[0] and own[1] <= before[1]):
            return tr("Piece {n} is never reached. Put its bound above that of the piece before it.", n=place)
    return ""


def range_fault(
    expression: Expression, values: Mapping[str, Value], functions: Mapping[str, Definition], own: Mapping[str, Value]
) -> str:
    """Names the first call, however deep, that is outside its function's range. Blank where none is."""
    for key, parts in expression.calls(functions):
        with np.errstate(all="ignore"):
            definition, given = functions[key], [part.run(values, own) for part in parts]
            if (
                any(np.ndim(each) or math.isnan(each) for each in given)
                or np.isfinite(definition(values, *given)).any()
            ):
                continue
            inner = dict(zip(definition.arguments, given, strict=True))
            held = zip(definition.parts, definition.choose(values, inner), strict=True)
            part = next((part for part, holds in held if np.any(holds)), None)
        if part is None:
            return tr(
                "{function} is not defined at {argument} = {value}. Widen its range under Functions.",
                function=definition.record.label,
                argument=definition.arguments[0],
                value=format_number(given[0], 6),
            )
        if fault := range_fault(part.formula, values, functions, inner):
            return fault
    return ""
