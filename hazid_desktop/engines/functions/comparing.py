"""Functions side by side over a range of their first argument: their curves, crossings and jumps."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import numpy as np

from hazid_desktop.engines.functions.definitions import Definition, definitions
from hazid_desktop.engines.functions.faults import fixed_bound
from hazid_desktop.engines.functions.fitting import points_of
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import function_key, parse
from hazid_desktop.study.functions.records import Form, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study, derived

_STEPS = 1000
_ROUNDING = 1e-12
_MOST_CROSSINGS = 6


@dataclass(frozen=True)
class Section:
    """A function of its first argument alone, with the others as they are tried."""

    definition: Definition
    values: Values
    others: tuple[float, ...]

    @property
    def name(self) -> str:
        others = (format_number(value, 6) for value in self.others)
        return f"{self.definition.record.name}({', '.join([self.definition.arguments[0], *others])})"

    def at(self, x: Any) -> Any:
        with np.errstate(all="ignore"):
            found = self.definition(self.values.by_name, x, *self.others) + np.zeros_like(x)
        return np.where(np.isfinite(found), found, np.nan)

    def bounds(self) -> list[float]:
        return [fixed_bound(self.definition, part.bound, self.values.by_name) for part in self.definition.parts]

    def ends(self) -> list[float]:
        ends = self.definition.lowest, self.definition.highest
        return [fixed_bound(self.definition, end, self.values.by_name) for end in ends]


class Jump(NamedTuple):
    x: float
    before: float
    after: float


class Comparison(NamedTuple):
    sections: list[Section]
    grid: Any
    findings: list[str]


def fault_of(study: Study, function: UserFunction) -> str:
    return point_values(study).faults.get(function_key(function.name), "")


def stand_ins_of(study: Study, function: UserFunction) -> frozenset[str]:
    return point_values(study).stand_ins[function_key(function.name)]


def tried(study: Study, function: UserFunction, arguments: str) -> tuple[float, str]:
    value, fault = point_values(study).evaluate(f"{function.name}({arguments})")
    return float(value), fault_of(study, function) or fault


def drawn_with(study: Study, function: UserFunction) -> list[UserFunction]:
    return [other for other in study.all(UserFunction) if other.is_compared] if function.is_compared else [function]


def given_range(functions: Sequence[UserFunction]) -> tuple[float | None, float | None]:
    low = next((each.plot_low for each in functions if each.plot_low is not None), None)
    return low, next((each.plot_high for each in functions if each.plot_high is not None), None)


@derived
def comparison(study: Study, function_id: int) -> Comparison:
    """Of a function with those that it is drawn with."""
    functions, sections, findings = drawn_with(study, study.get(UserFunction, function_id)), [], []
    for function in functions:
        if fault_of(study, function):
            if function.id != function_id:
                findings.append(tr("{name} has a fault, and is left out.", name=function.name))
        elif (others := _others(study, function)) is None:
            findings.append(tr("To plot {name}, try it at a value of each argument.", name=function.label))
        else:
            sections.append(Section(definitions(study)[function_key(function.name)], point_values(study), others))
    low, high = _range(study, sections, *given_range(functions))
    if not 0 < high - low < math.inf:
        return Comparison([], np.empty(0), [tr("The plot must start below where it ends. Change its range.")])
    marks = np.array([x for section in sections for x in (*section.bounds(), *section.ends()) if low <= x <= high])
    beside = np.nextafter(marks, -math.inf), np.nextafter(marks, math.inf)
    grid = np.unique(np.concatenate([np.linspace(low, high, _STEPS + 1), marks, *beside]).clip(low, high))
    for first, second in combinations(sections, 2):
        findings += _crossing_words(first, second, grid)
    for section in sections:
        findings += (_jump_words(section, jump) for jump in jumps(section) if low <= jump.x <= high)
        if np.isnan(section.at(grid)).any():
            findings.append(tr("{name} has no value over some or all of this range.", name=section.name))
    return Comparison(sections, grid, findings)


def crossings(first: Section, second: Section, grid: Any) -> list[tuple[float, bool]]:
    """Where the two change places, and whether `first` is above from there on."""
    a, b = first.at(grid), second.at(grid)
    apart = np.flatnonzero(~(np.abs(a - b) <= _ROUNDING * np.abs(a)))
    signs = np.sign(a - b)[apart]
    changes = np.flatnonzero(signs[:-1] * signs[1:] < 0)
    low, high, after = grid[apart[changes]], grid[apart[changes + 1]], signs[changes + 1]
    for _ in range(60 if changes.size else 0):
        middle = (low + high) / 2
        is_past = np.sign(first.at(middle) - second.at(middle)) == after
        low, high = np.where(is_past, low, middle), np.where(is_past, middle, high)
    high = np.where(np.abs(high) < _ROUNDING * np.ptp(grid), 0.0, high)
    return [(float(x), bool(sign > 0)) for x, sign in zip(high, after, strict=True)]


def jumps(section: Section) -> Iterator[Jump]:
    definition = section.definition
    for x, parts in zip(section.bounds(), pairwise(definition.parts), strict=False):
        own = dict(zip(definition.arguments, (x, *section.others), strict=True))
        with np.errstate(all="ignore"):
            before, after = (float(part.formula.run(section.values.by_name, own)) for part in parts)
        if math.isfinite(x) and abs(after - before) > _ROUNDING * abs(before):
            yield Jump(x, before, after)


def _others(study: Study, function: UserFunction) -> tuple[float, ...] | None:
    if len(function.argument_names) == 1:
        return ()
    values = point_values(study)
    try:
        call = parse(f"{function.name}({function.tried_at})")
    except InputError:
        return None
    if values.use_fault(call):
        return None
    *_, (_, parts) = call.calls({function_key(function.name)})
    return tuple(float(part.evaluate(values.by_name)) for part in parts[1:])


def _range(study: Study, sections: list[Section], low: float | None, high: float | None) -> tuple[float, float]:
    """An end that is not given follows the functions' own ranges, bounds and data."""
    marks = [x for section in sections for x in (*section.bounds(), *section.ends()) if math.isfinite(x)]
    records = (section.definition.record for section in sections)
    marks += [x for record in records if record.form is Form.FIT for x, _ in points_of(study, record)]
    marks += [end for end in (low, high) if end is not None]
    least, most = min(marks, default=0.0), max(marks, default=0.0)
    ends = np.array([(s.ends()[0], np.fmin(s.ends()[1], s.bounds()[-1])) for s in sections]).reshape(-1, 2)
    opens_low, opens_high = np.isnan(ends).any(axis=0)
    room = (most - least) / 2 or abs(most) or 1.0
    if low is None:
        low = 0.0 if opens_low and least > 0 else least - room if opens_low and (least < 0 or high == 0) else least
    return low, high if high is not None else most + room if opens_high or most <= low else most


def _crossing_words(first: Section, second: Section, grid: Any) -> list[str]:
    found = crossings(first, second, grid)
    words = [
        tr(
            "{above} rises above {below} at {x}.",
            above=(first if is_above else second).name,
            below=(second if is_above else first).name,
            x=format_number(x, 6),
        )
        for x, is_above in found[:_MOST_CROSSINGS]
    ]
    if len(found) > _MOST_CROSSINGS:
        words.append(tr("They cross {n} times in all. Narrow the range to see the others.", n=len(found)))
    return words or [tr("{first} and {second} do not cross in this range.", first=first.name, second=second.name)]


def _jump_words(section: Section, jump: Jump) -> str:
    size, x = format_number(abs(jump.after - jump.before), 3), format_number(jump.x, 6)
    if jump.after > jump.before:
        return tr("{name} jumps up by {size} at {x}.", name=section.name, size=size, x=x)
    return tr("{name} jumps down by {size} at {x}.", name=section.name, size=size, x=x)
