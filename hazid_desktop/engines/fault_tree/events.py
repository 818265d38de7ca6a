"""What is known of fault trees without solving them: the primary events' probabilities, and every fault."""

import math
from dataclasses import dataclass, field

from hazid_desktop.engines.fault_tree.common_cause import shares
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.engines.probability import complement, read_probability
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.components import read_component
from hazid_desktop.study.fault_trees.graph import bottom_up, input_ids
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived

_GATES = frozenset(kind for kind in Kind if kind.is_gate)


@dataclass
class Primaries:
    """Under one set of values, which may be arrays."""

    probabilities: dict[int, Value] = field(default_factory=dict)
    complements: dict[int, Value] = field(default_factory=dict)
    """Of the basic events that are in no group."""
    shares: dict[int, dict[int, Value]] = field(default_factory=dict)
    """Q_k, by the id of each sound group."""
    faults: dict[int, str] = field(default_factory=dict)
    causes: dict[int, int] = field(default_factory=dict)
    """For each event that rests on a fault, the id of an event or group that has one."""


@dataclass(frozen=True)
class EventValues:
    probabilities: dict[int, float]
    """Of primary events: 0 or 1 for a house event, the total for a group's member, NaN where there is a fault."""
    faults: dict[int, str]
    """By the id of the event, gate or group where it is to be mended."""
    stand_ins: dict[int, frozenset[str]]
    """For every event and gate."""
    causes: dict[int, int]
    """For each event or gate that rests on a fault, a key of `faults`."""


@derived
def event_values(study: Study) -> EventValues:
    found = _point_primaries(study)
    probabilities = {key: float(value) for key, value in found.probabilities.items()}
    return EventValues(probabilities, found.faults, _stand_ins(study), found.causes)


def primaries(study: Study, values: Values | None) -> Primaries:
    if values is None or values is point_values(study):
        return _point_primaries(study)
    latest: list[tuple[Values, Primaries]] = study.remember(primaries, lambda: _emptied_by_edits(study))
    if not latest or latest[0][0] is not values:
        latest[:] = [(values, _evaluate(study, values))]
    return latest[0][1]


def fault_under(study: Study, found: Primaries, event_id: int) -> str:
    """Names a fault that the event rests on. Blank where there is none."""
    if (cause := found.causes.get(event_id)) is None:
        return ""
    return f"{place_of(study.find(Event, cause) or study.get(CommonCauseGroup, cause))}: {found.faults[cause]}"


def place_of(record: Event | CommonCauseGroup) -> str:
    kind = record.kind.label if isinstance(record, Event) else tr("Common-cause group")
    return tr("{kind} “{name}”", kind=kind, name=record.name)


def _emptied_by_edits(study: Study) -> list[tuple[Values, Primaries]]:
    """Reads all that `_evaluate` does, so that the study forgets the list when any of that changes."""
    _point_primaries(study)
    return []


@derived
def _point_primaries(study: Study) -> Primaries:
    return _evaluate(study, point_values(study))


def _evaluate(study: Study, values: Values) -> Primaries:
    found, inputs = Primaries(), input_ids(study)
    by_text: dict[str, tuple[Value, Value, str]] = {}
    for event in study.each(Event):
        fault = ""
        if event.kind in _GATES:
            fault = _gate_fault(event, len(inputs.get(event.id, ())))
        elif event.kind is Kind.HOUSE:
            found.probabilities[event.id] = float(event.is_true)
        elif event.group_id is None:
            if (text := event.probability) not in by_text:
                value, fault = read_probability(text, values)
                fault = fault and (_blank_field(text) or fault)
                by_text[text] = value, complement(text, value, values), fault
            found.probabilities[event.id], found.complements[event.id], fault = by_text[text]
        if fault:
            found.faults[event.id], found.causes[event.id] = fault, event.id
    for group in study.each(CommonCauseGroup):
        members = [member.id for member in members_of(study, group)]
        try:
            found.shares[group.id] = shares(group, len(members), values)
            total = read_probability(group.probability, values)[0]
        except InputError as error:
            found.faults[group.id], total = str(error), math.nan
            found.causes |= dict.fromkeys(members, group.id)
        found.probabilities |= dict.fromkeys(members, total)
    for gate in bottom_up(study) if found.causes else ():
        if spoilt := [key for key in inputs[gate] if key in found.causes]:
            found.causes.setdefault(gate, found.causes[spoilt[0]])
    return found


def members_of(study: Study, group: CommonCauseGroup) -> list[Event]:
    return [event for event in study.users(group, Event) if event.kind.has_probability]


def _blank_field(text: str) -> str:
    model, arguments = read_component(text)
    blank = [label for (label, _), argument in zip(model.fields, arguments, strict=True) if not argument]
    return tr("Fill in “{field}”.", field=blank[0]) if blank and model.function else ""


def _gate_fault(gate: Event, count: int) -> str:
    if not count:
        return tr("The gate has no inputs. Add one, or make it an undeveloped event.")
    if gate.least > count and gate.kind is Kind.AT_LEAST:
        return tr("It needs {k} inputs to be true, and has only {n}. Add inputs, or lower k.", k=gate.least, n=count)
    return ""


def _stand_ins(study: Study) -> dict[int, frozenset[str]]:
    values = point_values(study)
    found = dict.fromkeys((event.id for event in study.each(Event)), frozenset[str]())
    if not any(values.stand_ins.values()):
        return found
    for event in study.each(Event):
        if event.kind.has_probability:
            group = study.find(CommonCauseGroup, event.group_id)
            texts = [group.probability, *parts_of(group.factors)] if group else [event.probability]
            found[event.id] = frozenset().union(*map(values.stand_ins_of, texts))
    inputs = input_ids(study)
    for gate in bottom_up(study):
        found[gate] = frozenset().union(*(found[key] for key in inputs[gate]))
    return found
