"""Common-cause models: how a member's total probability Q is shared among the sets of members that fail together."""

import math
from functools import reduce

import numpy as np

from hazid_desktop.engines.parameters import Limit, Values
from hazid_desktop.engines.probability import read_probability, rest_of, scaled_to_one
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number

MAX_EVENTS = 4095
"""That one group expands into: every set of 12 members."""
FACTOR_TOLERANCE = 1e-3
"""Published factors are rounded, so their sum is seldom exactly 1."""

_ADDING_TO_ONE = (CommonCauseModel.PHI, CommonCauseModel.ALPHA_STAGGERED)


def shares(group: CommonCauseGroup, member_count: int, values: Values) -> dict[int, Value]:
    """Q_k by k: the probability of the event that fails one given set of k members. Raises InputError on a fault.

    A size that the model has no factor for is left out.
    """
    if member_count < 2:
        raise InputError(tr("A group needs at least two members. Add some, or delete the group."))
    total, fault = read_probability(group.probability, values)
    if fault:
        raise InputError(fault)
    fractions = _fractions(group.model, _factors(group, member_count, values), member_count)
    if sum(math.comb(member_count, k) for k in fractions) > MAX_EVENTS:
        message = tr(
            "The group makes over {most:,} common-cause events. Split it, give fewer factors or use a beta factor.",
            most=MAX_EVENTS,
        )
        raise InputError(message)
    return {k: fraction * total for k, fraction in fractions.items()}


def _factors(group: CommonCauseGroup, n: int, values: Values) -> list[Value]:
    texts = parts_of(group.factors)
    most = {CommonCauseModel.BETA: 1, CommonCauseModel.MGL: n - 1}.get(group.model, n)
    if not texts:
        raise InputError(tr("There are no factors. Type them, separated by semicolons."))
    if len(texts) > most:
        message = plural(
            most,
            "This model takes {n} factor here, not {count}. Remove the others.",
            "This model takes at most {n} factors here, not {count}. Remove some, or add members.",
            count=len(texts),
        )
        raise InputError(message)
    read = [read_probability(text, values) for text in texts]
    for place, (_, fault) in enumerate(read, 1):
        if fault:
            raise InputError(tr("Factor {place}: {fault}", place=place, fault=fault))
    factors = [factor for factor, _ in read]
    if group.model in _ADDING_TO_ONE and isinstance(left := rest_of(factors), np.ndarray):
        is_wrong = np.abs(left) > FACTOR_TOLERANCE
        if values.brings_back(Limit.SUM, group.factors, is_wrong):
            return scaled_to_one(factors, is_wrong)
    return factors


def _fractions(model: CommonCauseModel, factors: list[Value], n: int) -> dict[int, Value]:
    """Q_k / Q."""
    if model is CommonCauseModel.BETA:
        return {1: rest_of(factors), n: factors[0]}
    if model is CommonCauseModel.MGL:  # β γ … (1 - the next letter) / C(n-1, k-1)
        return {
            k: math.prod(factors[: k - 1], start=1.0) * rest_of(factors[k - 1 : k]) / math.comb(n - 1, k - 1)
            for k in range(1, len(factors) + 2)
        }
    by_size = dict(enumerate(factors, 1))
    if model is CommonCauseModel.ALPHA:  # k α_k / (C(n-1, k-1) Σ i α_i)
        weight = reduce(np.add, (k * alpha for k, alpha in by_size.items()))
        if isinstance(weight, np.ndarray):
            weight = np.where(weight > 0, weight, np.nan)
        elif not (weight := float(weight)):
            raise InputError(tr("Every factor is 0. Give at least one a value."))
        return {k: k * alpha / weight / math.comb(n - 1, k - 1) for k, alpha in by_size.items()}
    left = rest_of(factors)
    if isinstance(left, np.ndarray):
        by_size = {k: np.where(np.abs(left) <= FACTOR_TOLERANCE, factor, np.nan) for k, factor in by_size.items()}
    elif abs(left) > FACTOR_TOLERANCE:
        raise InputError(tr("The factors add up to {total}, not 1. Change one.", total=format_number(1 - left)))
    if model is CommonCauseModel.PHI:
        return by_size
    return {k: alpha / math.comb(n - 1, k - 1) for k, alpha in by_size.items()}
