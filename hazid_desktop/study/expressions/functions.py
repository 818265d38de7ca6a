"""The operators and functions of expressions. Each works on numbers and on numpy arrays alike."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Value = float | NDArray[np.float64]
"""One number, or one for each trial. NaN stands for a value that is not known."""


class Function(NamedTuple):
    apply: Callable[..., Any]
    fewest: int = 1
    most: int | None = 1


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
    "ceil": Function(np.ceil),
    "exp": Function(np.exp),
    "floor": Function(np.floor),
    "if": Function(_choose, 3, 3),
    "ln": Function(np.log),
    "log10": Function(np.log10),
    "max": Function(lambda *values: reduce(np.maximum, values), 1, None),
    "min": Function(lambda *values: reduce(np.minimum, values), 1, None),
    "normal_cdf": Function(_normal_cdf),
    "normal_quantile": Function(_normal_quantile),
    "pi": Function(lambda: np.pi, 0, 0),
    "sqrt": Function(np.sqrt),
}
