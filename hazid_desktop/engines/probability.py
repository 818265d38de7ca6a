"""Reads an expression as a probability, and takes it from 1 without losing digits."""

import math
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from hazid_desktop.engines.parameters import Values
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

ROUNDING = 1e-15
"""How far outside 0 to 1 floating point can put a true probability: 1 - 0.9 - 0.1 gives -3e-17."""


def read_probability(text: str, values: Values) -> tuple[Value, str]:
    """The value; or NaN, and what is wrong. In an array the trials that are wrong are NaN."""
    value, fault = values.evaluate(text)
    if isinstance(value, np.ndarray):
        return np.where((value < -ROUNDING) | (value > 1 + ROUNDING), np.nan, value.clip(0, 1)), fault
    if value < -ROUNDING or value > 1 + ROUNDING:
        return math.nan, tr("A probability lies between 0 and 1, and this is {value}.", value=format_number(value))
    return min(max(value, 0.0), 1.0), fault


def complement(text: str, probability: Value, values: Values) -> Value:
    """1 minus `probability`, which is the value of `text`."""
    if isinstance(probability, float) and not probability > 0.5:
        return 1 - probability
    if exact := parse(text).subtracted_from_one:
        return clipped(exact.evaluate(values.by_name) + 0 * probability)  # Unknown wherever the probability is.
    return rest_of([probability])


def rest_of(stated: Sequence[Value]) -> Value:
    """In decimal where it can be, so that the rest of 0.999999999999 is 1e-12 to every digit."""
    if all(isinstance(value, float) for value in stated):
        return float(1 - sum(Decimal(str(value)) for value in stated))
    return 1 - sum(stated, start=np.zeros(1))


def clipped(value: Value) -> Value:
    return min(max(value, 0.0), 1.0) if isinstance(value, float) else np.clip(value, 0.0, 1.0)
