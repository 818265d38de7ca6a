"""A study's functions, read from their records into what expressions call."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from hazid_desktop.engines.functions.fitting import chosen_fit, points_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import Expression, function_key, parse
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.functions.records import Form, Piece, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.study import Study, derived


class Part(NamedTuple):
    bound: Expression | None
    is_inclusive: bool
    formula: Expression


@dataclass(frozen=True)
class Definition:
    record: UserFunction
    arguments: tuple[str, ...]
    parts: tuple[Part, ...] = ()
    lowest: Expression | None = None
    highest: Expression | None = None
    fault: str = ""
    """What is wrong with it as it is written, whatever the rest of the study holds."""

    def expressions(self) -> Iterator[Expression]:
        bounds = (self.lowest, self.highest, *(part.bound for part in self.parts))
        return filter(None, (*(part.formula for part in self.parts), *bounds))

    @property
    def names(self) -> tuple[str, ...]:
        """The parameters and functions that it uses."""
        used = (name for expression in self.expressions() for name in expression.names)
        return tuple(dict.fromkeys(name for name in used if name not in self.arguments))

    def __call__(self, values: Mapping[str, Value], *given: Value) -> Any:
        """NaN outside its range and its pieces."""
        if len(given) != len(self.arguments):
            return math.nan
        own = dict(zip(self.arguments, given, strict=True))
        if len(self.parts) == 1 and not (self.lowest or self.highest or self.parts[0].bound):
            return self.parts[0].formula.run(values, own)
        found: Any = math.nan
        for part, holds in zip(self.parts, self.choose(values, own), strict=True):
            if isinstance(holds, np.ndarray):
                found = np.where(holds, part.formula.run(values, own) if holds.any() else math.nan, found)
            elif holds:
                return part.formula.run(values, own)
        return found

    def choose(self, values: Mapping[str, Value], own: Mapping[str, Value]) -> Iterator[Any]:
        """For each part, whether it is the one that holds. None does beyond a bound that is unknown."""
        x = own[self.arguments[0]]
        left = x >= (self.lowest.run(values, own) if self.lowest else -math.inf)
        if self.highest:
            left = left & (x <= self.highest.run(values, own))
        for part in self.parts:
            bound = part.bound.run(values, own) if part.bound else math.inf
            yield left & (x <= bound if part.is_inclusive else x < bound)
            left = left & (x > bound if part.is_inclusive else x >= bound)


@derived
def definitions(study: Study) -> dict[str, Definition]:
    """By the key that each has among the names of an expression."""
    return {function_key(function.name): _define(study, function) for function in study.all(UserFunction)}


def _define(study: Study, function: UserFunction) -> Definition:
    arguments, lowest, highest = function.argument_names, function.lowest, function.highest
    try:
        if function.form is Form.PIECES:
            parts = _pieces(study.children(function, Piece))
        elif function.form is Form.FIT:
            parts = (Part(None, True, parse(_fitted(study, function))),)
            points = points_of(study, function)
            lowest, highest = lowest or exact_number(min(points)[0]), highest or exact_number(max(points)[0])
        else:
            parts = (Part(None, True, _read(function.formula, tr("Formula"))),)
        ends = _read(lowest, tr("Lowest")) if lowest else None, _read(highest, tr("Highest")) if highest else None
    except InputError as error:
        return Definition(function, arguments, fault=str(error))
    return Definition(function, arguments, parts, *ends)


def _fitted(study: Study, function: UserFunction) -> str:
    if len(function.argument_names) > 1:
        raise InputError(tr("A fit has one argument. Remove the others."))
    fit, fault = chosen_fit(study, function)
    if fit is None:
        raise InputError(fault)
    return fit.formula(function.arguments)


def _pieces(pieces: list[Piece]) -> tuple[Part, ...]:
    if not pieces:
        raise InputError(tr("It has no pieces. Add one."))
    parts = []
    for place, piece in enumerate(pieces, 1):
        bound = _read(piece.bound, tr("Bound of piece {n}", n=place)) if piece.bound or place < len(pieces) else None
        parts.append(Part(bound, piece.is_inclusive, _read(piece.formula, tr("Formula of piece {n}", n=place))))
    return tuple(parts)


def _read(text: str, place: str) -> Expression:
    if not text:
        raise InputError(tr("{place}: it is blank. Type a number or an expression.", place=place))
    try:
        expression = parse(text)
    except InputError as error:
        raise InputError(tr("{place}: {fault}.", place=place, fault=error)) from None
    if any(expression.calls(QUANTILES)):
        message = tr("{place}: a function cannot hold a distribution. Put it in a parameter and use that.", place=place)
        raise InputError(message)
    return expression
