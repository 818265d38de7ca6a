"""Reads an expression as a probability, and takes it from 1 without losing digits."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from hazid_desktop.engines.parameters import Limit, Values
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

ROUNDING = 1e-15
"""How far outside 0 to 1 floating point can put a true probability: 1 - 0.9 - 0.1 gives -3e-17."""


def read_probability(text: str, values: Values) -> tuple[Value, str]:
    """The value; or NaN, and what is wrong. For wrong trials in an array, see `Values.strays`."""
    value, fault = values.evaluate(text)
    if isinstance(value, np.ndarray):
        is_outside = (value < -ROUNDING) | (value > 1 + ROUNDING)
        if values.brings_back(Limit.PROBABILITY, text, is_outside):
            return value.clip(0, 1), fault
        return np.where(is_outside, np.nan, value.clip(0, 1)), fault
    if value < -ROUNDING or value > 1 + ROUNDING:
        return math.nan, tr("A probability lies between 0 and 1, and this is {value}.", value=format_number(value))
    return min(max(value, 0.0), 1.0), fault


def limited_frequency(text: str, frequency: Value, values: Values) -> Value:
    """Deals with the negative trials of an array. A single number is left as it is."""
    if not isinstance(frequency, np.ndarray):
        return frequency
    is_negative = frequency < 0
    return np.where(is_negative, 0.0 if values.brings_back(Limit.FREQUENCY, text, is_negative) else np.nan, frequency)


def scaled_to_one(shares: Sequence[Value], is_wrong: Any) -> list[Value]:
    """In the trials that are wrong."""
    total = np.where(is_wrong, sum(shares), 1.0)
    return [share / np.where(total > 0, total, np.nan) for share in shares]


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
