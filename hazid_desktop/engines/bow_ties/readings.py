"""The numbers that a bow-tie shows."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.probability import read_probability
from hazid_desktop.study.bow_ties.numbers import HOURS_PER_YEAR, Numbered, deciding_event, number_of, parameter_of
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause


class Reading(NamedTuple):
    value: float = math.nan
    stand_ins: frozenset[str] = frozenset()
    fault: str = ""


def reading(study: Study, subject: Numbered, solved: Mapping[int, Value] | None = None) -> Reading:
    """A safeguard's probability of failing, or a cause's frequency per year.

    Where a gate gives it, it is NaN unless `solved` has that gate's probability.
    """
    values = point_values(study)
    if event := deciding_event(study, number_of(study, subject)):
        known = event_values(study)
        value = float(known.probabilities.get(event.id, (solved or {}).get(event.id, math.nan)))
        fault = known.faults.get(known.causes.get(event.id, 0), "")
        return Reading(value * hours(study) if isinstance(subject, Cause) else value, known.stand_ins[event.id], fault)
    if (parameter := parameter_of(study, subject)) is None:
        return Reading()
    name = spell_name(parameter.name)
    found, fault = values.evaluate(name) if isinstance(subject, Cause) else read_probability(name, values)
    return Reading(float(found), values.stand_ins_of(name), values.faults.get(parameter.name, fault))


def hours(study: Study) -> float:
    return float(point_values(study).by_name.get(HOURS_PER_YEAR, math.nan))
