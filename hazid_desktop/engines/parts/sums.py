"""A count's frequency at each size: Σ quantity · frequency per part, over its lines."""

import math
from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.expressions.distributions import lognormal_parameters
from hazid_desktop.study.expressions.parser import Call, names_in, parse
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS, size_names
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.edits import rates_of
from hazid_desktop.study.parts.records import PartRate, PartsCount, PartsLine, PartSource
from hazid_desktop.study.parts.terms import bracketed, holds_distribution
from hazid_desktop.study.study import Study, derived

SIZES = (*range(len(FLAS)), None)
"""Each size, and then all together."""
TRIALS = 40_000

Spread = tuple[float, float, float]
"""The 5th, 50th and 95th percentiles."""

_Z = np.array([-1.6448536269514722, 0, 1.6448536269514722])


@dataclass(frozen=True)
class Frequency:
    mean: float
    fault: str = ""
    stand_ins: frozenset[str] = frozenset()


def size_name(size: int | None) -> str:
    return tr("All sizes") if size is None else size_names()[size]


def line_rates(study: Study, line: PartsLine, size: int | None = None) -> list[PartRate]:
    source = study.find(PartSource, line.source_id)
    return [rate for rate in rates_of(study, source) if size in (None, rate.size)] if source else []


def quantity_of(study: Study, line: PartsLine) -> tuple[float, str]:
    """The value; or NaN, and what is wrong."""
    value, fault = point_values(study).evaluate(line.quantity)
    if value < 0:
        fault = tr("A quantity cannot be negative. Check its sign.")
    elif holds_distribution(line.quantity):
        fault = tr("Move this distribution into a parameter, so that all sizes share one draw of it.")
    return math.nan if fault else float(value), fault


def rate_of(study: Study, rate: PartRate) -> Frequency:
    values, parameter = point_values(study), study.find(Parameter, rate.variable_id)
    if parameter is None:
        return Frequency(math.nan, tr("Its parameter was deleted. Type a frequency, or choose the source again."))
    if rate.parameter_id and not parameter.value:
        return Frequency(math.nan, parameter.source)  # Which then says what is wrong with the fit.
    value, fault = float(values.by_name[parameter.name]), values.faults.get(parameter.name, "")
    if value <= 0:
        value, fault = math.nan, tr("A frequency must be above 0, and this is {value}.", value=format_number(value))
    return Frequency(value, fault, values.stand_ins[parameter.name])


def line_frequency(study: Study, line: PartsLine, size: int | None) -> Frequency:
    quantity, fault = quantity_of(study, line)
    rates = {rate.size: rate_of(study, rate) for rate in line_rates(study, line, size)}
    faults = [f"{tr('Quantity')}: {fault}"] if fault else []
    faults += [f"{size_name(at)}: {rate.fault}" for at, rate in rates.items() if rate.fault]
    faults += [] if rates else [tr("Choose where its frequencies come from.")]
    stand_ins = point_values(study).stand_ins_of(line.quantity).union(*(rate.stand_ins for rate in rates.values()))
    mean = math.nan if faults else quantity * sum(rate.mean for rate in rates.values())
    return Frequency(mean, next(iter(faults), ""), stand_ins)


@derived
def count_frequency(study: Study, count_id: int, size: int | None) -> Frequency:
    parts = [line_frequency(study, line, size) for line in study.where(PartsLine, "count_id", count_id)]
    if not parts:
        return Frequency(math.nan, tr("It has no lines. Add its flanges, valves and pipe."))
    faults = (tr("Line {row}. {fault}", row=row, fault=part.fault) for row, part in enumerate(parts, 1) if part.fault)
    stand_ins = frozenset().union(*(part.stand_ins for part in parts))
    return Frequency(sum(part.mean for part in parts), next(faults, ""), stand_ins)


def count_expression(study: Study, count: PartsCount, size: int | None) -> str:
    """Blank where the count has a fault at that size."""
    if count_frequency(study, count.id, size).fault:
        return ""
    terms = []
    for line in study.children(count, PartsLine):
        names = (study.get(Parameter, rate.variable_id or 0).name for rate in line_rates(study, line, size))
        terms.append(f"{bracketed(line.quantity)} * {bracketed(' + '.join(map(spell_name, names)))}")
    return " + ".join(terms)


def rate_spread(study: Study, rate: PartRate) -> Spread | None:
    """Exact. None unless it is a plain number or a lognormal of plain numbers."""
    if (shape := _lognormal(study, rate)) is None:
        return None
    low, median, high = np.exp(shape[0] + shape[1] * _Z).tolist()
    return low, median, high


@derived
def count_spread(study: Study, count_id: int, size: int | None) -> Spread | None:
    """A sum of lognormals has no closed form, so this is sampled. Quantities stand at their point values."""
    if count_frequency(study, count_id, size).fault:
        return None
    weights: dict[PartRate, float] = {}
    for line in study.where(PartsLine, "count_id", count_id):
        for rate in line_rates(study, line, size):
            weights[rate] = weights.get(rate, 0.0) + quantity_of(study, line)[0]
    random, total = np.random.default_rng(1), np.zeros(TRIALS if len(weights) > 1 else len(_Z))
    for rate, weight in weights.items():
        if (shape := _lognormal(study, rate)) is None:
            return None
        total += weight * np.exp(shape[0] + shape[1] * (random.standard_normal(TRIALS) if len(weights) > 1 else _Z))
    low, median, high = (np.quantile(total, (0.05, 0.5, 0.95)) if len(weights) > 1 else total).tolist()
    return low, median, high


def _lognormal(study: Study, rate: PartRate) -> tuple[float, float] | None:
    """μ and σ."""
    reading = rate_of(study, rate)
    if reading.fault:
        return None
    text = study.get(Parameter, rate.variable_id or 0).value
    if rate.parameter_id and (names := names_in(text)):  # It stands for a parameter that the fit yields.
        text = study.where(Parameter, "name", names[0])[0].value
    if names_in(text):
        return None
    if not holds_distribution(text):
        return math.log(reading.mean), 0.0
    *arguments, last = parse(text).postfix
    numbers: list[float] = []
    for item in arguments:
        if item == Call("negate", 1):
            numbers[-1] *= -1
        elif isinstance(item, float):
            numbers.append(item)
        else:
            return None
    if last == Call("lognormal_mu_sigma", 2):
        return numbers[0], numbers[1]
    if isinstance(last, Call) and last.name in ("lognormal", "lognormal_median"):
        sigma = float(lognormal_parameters(*numbers)[1])
        return math.log(reading.mean) - sigma**2 / 2, sigma
    return None
