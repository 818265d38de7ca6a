"""What is written on the branches of one fork: numbers, conditions on fault trees, and the rest."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.fault_tree.events import event_values, fault_under, primaries
from hazid_desktop.engines.parameters import Limit, Values
from hazid_desktop.engines.probability import clipped, complement, read_probability, rest_of, scaled_to_one
from hazid_desktop.study.expressions.conditions import Condition, read_branch
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study

SUM_TOLERANCE = 1e-9

Given = tuple[str, bool]
"""A branch's text, and whether it is the rest."""


class Chance(NamedTuple):
    factor: Value
    """The product of the branch's numbers: its whole probability, unless it is linked."""
    fault: str = ""
    conditions: tuple[Condition, ...] = ()
    is_linked: bool = False
    """It asks about a fault tree, or is the rest beside a branch that does."""
    is_rest: bool = False
    stand_ins: frozenset[str] = frozenset()


def read_trunk(study: Study, text: str, values: Values) -> Chance:
    return _read(study, text, values, may_be_blank=True)


def read_fork(study: Study, given: Sequence[Given], values: Values, is_partial: bool) -> list[Chance]:
    """Whether a linked fork adds up to 1 is known only once it is solved."""
    rest = Chance(math.nan, is_rest=True)
    chances = [rest if is_rest else _read(study, text, values, may_be_blank=is_partial) for text, is_rest in given]
    stated = [chance for chance in chances if not chance.is_rest]
    rests = len(chances) - len(stated)
    if any(chance.fault for chance in stated):
        return chances
    if rests > 1:
        fault = tr("Only one outcome of a fork can be the rest. Give the others a value.")
        return [chance._replace(fault=fault) for chance in chances]
    if any(chance.is_linked for chance in stated):
        return [rest._replace(factor=1.0, is_linked=True) if chance.is_rest else chance for chance in chances]
    if is_partial and not rests:
        return chances
    numbers = [number for text, is_rest in given if not is_rest for number in read_branch(text)[1]]
    if len(stated) == len(numbers) == 1:
        left = complement(numbers[0], stated[0].factor, values)
    else:
        left = rest_of([chance.factor for chance in stated])
    is_wrong = left < -SUM_TOLERANCE if rests else np.abs(left) > SUM_TOLERANCE
    if isinstance(left, float) and is_wrong:
        return [chance._replace(factor=math.nan, fault=wrong_sum(1 - left)) for chance in chances]
    chances = [rest._replace(factor=clipped(left)) if chance.is_rest else chance for chance in chances]
    if not np.any(is_wrong):
        return chances
    if values.brings_back(Limit.SUM, ";".join(text for text, is_rest in given if not is_rest), is_wrong):
        factors = scaled_to_one([chance.factor for chance in chances], is_wrong)
        return [chance._replace(factor=factor) for chance, factor in zip(chances, factors, strict=True)]
    return [chance._replace(factor=np.where(is_wrong, np.nan, chance.factor)) for chance in chances]


def wrong_sum(total: float) -> str:
    shown = format_number(total)
    return tr("The outcomes of this fork add up to {total}, not 1. Change one, or make one “rest”.", total=shown)


def _read(study: Study, text: str, values: Values, *, may_be_blank: bool) -> Chance:
    conditions, numbers = read_branch(text)
    read = [read_probability(number, values) for number in numbers or (() if conditions or may_be_blank else ("",))]
    faults = [fault for _, fault in read] + [_condition_fault(study, condition, values) for condition in conditions]
    fault = next(filter(None, faults), "")
    asked = [event_named(study, condition.name) for condition in conditions if not condition.is_setting]
    stand_ins = frozenset().union(
        *map(values.stand_ins_of, numbers), *(event_values(study).stand_ins[event.id] for event in asked if event)
    )
    factor = math.nan if fault else math.prod((value for value, _ in read), start=1.0)
    return Chance(factor, fault, conditions, bool(asked), stand_ins=stand_ins)


def _condition_fault(study: Study, condition: Condition, values: Values) -> str:
    event = event_named(study, condition.name)
    if event is None:
        return tr("There is no gate or event “{name}”. Add it to a fault tree.", name=condition.name)
    if condition.is_setting and event.kind is not Kind.HOUSE:
        return tr("Only a house event can be set, and “{name}” is not one. Change its type.", name=event.name)
    return fault_under(study, primaries(study, values), event.id)
