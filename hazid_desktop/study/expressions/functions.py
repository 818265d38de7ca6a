"""The operators and functions of expressions. Each works on numbers and on numpy arrays alike."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.study.expressions import distributions, reliability

Value = float | NDArray[np.float64]
"""One number, or one for each trial. NaN stands for a value that is not known."""


class Function(NamedTuple):
    apply: Callable[..., Any]
    fewest: int = 1
    most: int | None = 1
    allows: Callable[[int], bool] = lambda _count: True
    """Which counts of arguments between those two it takes."""
    counts: str = ""
    """Those counts, as a message lists them."""

    def takes(self, count: int) -> bool:
        return self.fewest <= count and (self.most is None or count <= self.most) and self.allows(count)


def _comparison(compare: Callable[[Value, Value], Any]) -> Function:
    return Function(lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, compare(a, b)), 2, 2)


def _choose(condition: Value, then: Value, otherwise: Value) -> Any:
    return np.where(np.isnan(condition), np.nan, np.where(condition != 0, then, otherwise))


def _normal_cdf(x: Value) -> Any:
    from scipy.special import ndtr  # Imported on first use, to keep scipy out of start-up.

    return ndtr(x)


def _normal_quantile(p: Value) -> Any:
    from scipy.special import ndtri

    return ndtri(p)


OPERATORS = {
    "+": Function(np.add, 2, 2),
    "-": Function(np.subtract, 2, 2),
    "*": Function(np.multiply, 2, 2),
    "/": Function(np.divide, 2, 2),
    "^": Function(np.power, 2, 2),
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "=": _comparison(np.equal),
    "<>": _comparison(np.not_equal),
    "negate": Function(np.negative),
    "one minus": Function(lambda x: np.subtract(1, x)),
    "one minus exp": Function(lambda x: 0 - np.expm1(x)),  # 1 - exp(-λt) keeps its digits when λt is tiny.
    "%": Function(lambda x: np.divide(x, 100)),
}

FUNCTIONS = {
    "abs": Function(np.abs),
    "acos": Function(np.arccos),
    "asin": Function(np.arcsin),
    "atan": Function(np.arctan),
    "beta": Function(distributions.beta, 2, 2),
    "ceil": Function(np.ceil),
    "cos": Function(np.cos),
    "cosh": Function(np.cosh),
    "empirical": Function(distributions.empirical, 1, None),
    "exp": Function(np.exp),
    "exponential": Function(reliability.exponential, 2, 2),
    "floor": Function(np.floor),
    "gamma": Function(distributions.gamma, 2, 2),
    "histogram": Function(distributions.histogram, 3, None, lambda count: count % 2 == 1, "3, 5, 7…"),
    "if": Function(_choose, 3, 3),
    "ln": Function(np.log),
    "log10": Function(np.log10),
    "log_uniform": Function(distributions.log_uniform, 2, 2),
    "lognormal": Function(distributions.lognormal, 2, 3, counts="2, 3"),
    "lognormal_median": Function(distributions.lognormal_median, 2, 3, counts="2, 3"),
    "lognormal_mu_sigma": Function(distributions.lognormal_mu_sigma, 2, 2),
    "max": Function(lambda *values: reduce(np.maximum, values), 1, None),
    "mean": Function(lambda *values: reduce(np.add, values) / len(values), 1, None),
    "min": Function(lambda *values: reduce(np.minimum, values), 1, None),
    "mod": Function(np.fmod, 2, 2),
    "normal": Function(distributions.normal, 2, 2),
    "normal_cdf": Function(_normal_cdf),
    "normal_quantile": Function(_normal_quantile),
    "periodic_test": Function(reliability.periodic_test, 4, 11, lambda count: count in (4, 5, 11), "4, 5, 11"),
    "pi": Function(lambda: np.pi, 0, 0),
    "repairable": Function(reliability.repairable, 4, 4),
    "sin": Function(np.sin),
    "sinh": Function(np.sinh),
    "sqrt": Function(np.sqrt),
    "tan": Function(np.tan),
    "tanh": Function(np.tanh),
    "tested_mean": Function(reliability.tested_mean, 2, 2),
    "triangular": Function(distributions.triangular, 3, 3),
    "truncated_normal": Function(distributions.truncated_normal, 4, 4),
    "uniform": Function(distributions.uniform, 2, 2),
    "weibull": Function(reliability.weibull, 4, 4),
}
