"""Every distribution as a form shows it: its fields, its curves, and what is wrong with its arguments."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from hazid_desktop.study.expressions.calls import read_call, written_call
from hazid_desktop.study.expressions.densities import DENSITIES
from hazid_desktop.study.expressions.functions import FUNCTIONS, Value
from hazid_desktop.study.expressions.parser import Expression
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

_Rule = tuple[int, bool, str]
"""The place of an argument, whether it is possible, and the mend."""


@dataclass(frozen=True)
class Distribution:
    function: str
    label: str
    fields: tuple[tuple[str, str], ...]
    """The label of each argument, and what it starts as."""
    is_list: bool = False
    """Its one field holds all the arguments, separated by commas."""

    def written(self, fields: Sequence[str]) -> str:
        """The expression, from the text of each field."""
        return f"{self.function}({fields[0].strip()})" if self.is_list else written_call(self.function, fields)

    def mean(self, *arguments: float) -> float:
        with np.errstate(all="ignore"):
            return float(FUNCTIONS[self.function].apply(*arguments))

    def quantile(self, shares: Value, *arguments: Value) -> Any:
        """NaN where the arguments are impossible. `quantile(u)` plotted against `u` is the cumulative curve."""
        return quantile(self.function, shares, arguments)

    def density(self, x: Value, *arguments: float) -> Any:
        """None where it has none: it is empirical, or has no spread."""
        low, high = self.quantile(np.array([0.25, 0.75]), *arguments)
        if self.function not in DENSITIES or not low < high:
            return None
        with np.errstate(all="ignore"):
            return DENSITIES[self.function](np.asarray(x, dtype=float), *arguments)

    def fault(self, *arguments: float) -> tuple[int, str] | None:
        """The first field that is impossible, and a message that names it and its mend."""
        for place, is_possible, mend in _RULES[self.function](*arguments):
            if not is_possible:
                field = 0 if self.is_list else place
                message = tr(
                    "{distribution}: “{field}” cannot be {value}. {mend}",
                    distribution=self.label,
                    field=tr("Value {n}", n=place + 1) if self.is_list else self.fields[field][0],
                    value=format_number(arguments[place], 6),
                    mend=mend,
                )
                return field, message
        return None


def distributions() -> tuple[Distribution, ...]:
    mean, sd = (tr("Mean"), ""), (tr("Standard deviation"), "")
    spread = (tr("Error factor"), "3"), (tr("Level of the error factor"), "0.95")
    low, high = (tr("Lowest"), ""), (tr("Highest"), "")
    logarithm = (tr("Mean of the logarithm, μ"), ""), (tr("Deviation of the logarithm, σ"), "")
    uncut = (tr("Mean before truncation"), ""), (tr("Deviation before truncation"), "")
    bins = tr("Lowest bound, then each bin's upper bound and weight"), ""
    return (
        Distribution("lognormal", tr("Lognormal, by mean"), (mean, *spread)),
        Distribution("lognormal_median", tr("Lognormal, by median"), ((tr("Median"), ""), *spread)),
        Distribution("lognormal_mu_sigma", tr("Lognormal, by μ and σ"), logarithm),
        Distribution("normal", tr("Normal"), (mean, sd)),
        Distribution("truncated_normal", tr("Truncated normal"), (*uncut, low, high)),
        Distribution("uniform", tr("Uniform"), (low, high)),
        Distribution("log_uniform", tr("Log-uniform"), (low, high)),
        Distribution("triangular", tr("Triangular"), (low, (tr("Most likely"), ""), high)),
        Distribution("beta", tr("Beta"), ((tr("Shape α"), ""), (tr("Shape β"), ""))),
        Distribution("gamma", tr("Gamma"), ((tr("Shape k"), ""), (tr("Scale θ"), ""))),
        Distribution("empirical", tr("Empirical"), ((tr("Values, equally likely"), ""),), is_list=True),
        Distribution("histogram", tr("Histogram"), (bins,), is_list=True),
    )


def distribution_named(function: str) -> Distribution:
    return next(each for each in distributions() if each.function == function)


def read_distribution(text: str) -> tuple[Distribution, list[str]] | None:
    """The distribution that an expression is one call of, with the text of each field. They may be half typed."""
    call = read_call(text)
    if call is None or call.function not in QUANTILES:
        return None
    found = distribution_named(call.function)
    if found.is_list:
        return found, [call.inside.strip()]
    if FUNCTIONS[call.function].takes(len(call.arguments)):
        return found, [*call.arguments, *(start for _, start in found.fields[len(call.arguments) :])]
    return None


def quantile(function: str, shares: Value, arguments: Sequence[Value]) -> Any:
    with np.errstate(all="ignore"):
        is_possible = np.isfinite(FUNCTIONS[function].apply(*arguments))
        found = QUANTILES[function](shares, *arguments)
    return found if is_possible.all() else np.where(is_possible, found, np.nan)


def distribution_fault(expression: Expression, values: Mapping[str, Value]) -> str:
    """What is impossible about the first distribution in it that is. Blank where none is."""
    for function, parts in expression.calls(QUANTILES):
        arguments = [part.evaluate(values) for part in parts]
        numbers = [argument for argument in arguments if isinstance(argument, float) and math.isfinite(argument)]
        if len(numbers) == len(parts) and (fault := distribution_named(function).fault(*numbers)):
            return fault[1]
    return ""


def _positive(place: int, value: float) -> _Rule:
    return place, value > 0, tr("Make it more than 0.")


def _at_least(place: int, value: float, least: float) -> _Rule:
    return place, value >= least, tr("Make it {least} or more.", least=format_number(least, 6))


def _above(place: int, value: float, bound: float) -> _Rule:
    return place, value > bound, tr("Make it more than {bound}.", bound=format_number(bound, 6))


def _lognormal(centre: float, error_factor: float, level: float = 0.95) -> list[_Rule]:
    within = 2, 0.5 < level < 1, tr("Put it between 0.5 and 1, such as 0.95.")
    return [_positive(0, centre), _at_least(1, error_factor, 1), within]


def _histogram(*arguments: float) -> Iterator[_Rule]:
    for place, (low, high) in enumerate(pairwise([arguments[0], *arguments[1::2]])):
        yield _above(2 * place + 1, high, low)
        yield _at_least(2 * place + 2, arguments[2 * place + 2], 0)
    yield 2, any(arguments[2::2]), tr("Give at least one bin a weight.")


_RULES: dict[str, Callable[..., Sequence[_Rule] | Iterator[_Rule]]] = {
    "lognormal": _lognormal,
    "lognormal_median": _lognormal,
    "lognormal_mu_sigma": lambda _mu, sigma: [_at_least(1, sigma, 0)],
    "normal": lambda _mean, sd: [_at_least(1, sd, 0)],
    "truncated_normal": lambda _mean, sd, low, high: [_positive(1, sd), _above(3, high, low)],
    "uniform": lambda a, b: [_at_least(1, b, a)],
    "log_uniform": lambda a, b: [_positive(0, a), _at_least(1, b, a)],
    "triangular": lambda a, mode, b: [_at_least(1, mode, a), _at_least(2, b, mode)],
    "beta": lambda a, b: [_positive(0, a), _positive(1, b)],
    "gamma": lambda k, theta: [_positive(0, k), _positive(1, theta)],
    "empirical": lambda *_values: [],
    "histogram": _histogram,
}
