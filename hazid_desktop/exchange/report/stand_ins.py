"""Everything in a study that is marked as invented or provisional."""

from collections.abc import Sequence
from typing import NamedTuple

from hazid_desktop.study.accidents.records import Accident, AccidentBasis
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList
from hazid_desktop.study.experts.records import Question
from hazid_desktop.study.fleets.records import DrawnFleet
from hazid_desktop.study.functions.records import UserFunction
from hazid_desktop.study.holes.records import Effect, HoleComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import LeakStep
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.rates.records import RateUpdate
from hazid_desktop.study.record import Record
from hazid_desktop.study.scenarios.edits import full_name
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword
from hazid_desktop.study.study import Study


class StandIn(NamedTuple):
    kind: str
    name: str
    value: str
    source: str


def kind_labels() -> dict[type[Record], str]:
    """Every kind of record that can be marked."""
    return {
        Parameter: tr("Parameter"),
        UserFunction: tr("Function"),
        UnitGuideword: tr("Scenario factors"),
        Question: tr("Expert judgement"),
        RateUpdate: tr("Bayesian rates"),
        AccidentBasis: tr("Accident records"),
        LeakStep: tr("Leak frequency"),
        AccidentHistory: tr("Accident history"),
        FleetList: tr("Fleet list"),
        HoleComponent: tr("Hole size"),
        Effect: tr("Effect distances"),
        Option: tr("Control options"),
        DrawnFleet: tr("Fleet simulation"),
    }


def stand_ins(study: Study) -> list[StandIn]:
    found = [
        StandIn(label, *_described(study, record))
        for kind, label in kind_labels().items()
        for record in _in_order(study, kind)
        if getattr(record, "stand_in", False)
    ]
    basis = next(iter(study.each(AccidentBasis)), AccidentBasis())
    if study.count(Accident) and basis.has_stand_in_flows:
        flows = ", ".join(f"{flow:g}" for flow in basis.flows)
        found.append(StandIn(tr("Accident records"), tr("Flows that divide the leak sizes"), f"{flows} kg/s", ""))
    return found


def _in_order(study: Study, kind: type[Record]) -> Sequence[Record]:
    if kind is UnitGuideword:
        return [word for unit in study.all(Unit) for word in study.children(unit, UnitGuideword)]
    return study.all(kind)


def _described(study: Study, record: Record) -> tuple[str, str, str]:
    match record:
        case Parameter():
            name = "\n".join(filter(None, (record.name, record.description)))
            return name, f"{record.value} {record.unit}".strip(), record.source
        case UnitGuideword():
            factors = (tr("Frequency"), record.frequency_factor), (tr("Severity"), record.severity_factor)
            return full_name(study, record), "; ".join(f"{a} × {b}" for a, b in factors if b), record.source
        case Question():
            return record.text, "", record.source
        case RateUpdate():
            return record.name, "", record.prior_source
        case AccidentBasis():
            return tr("All the records"), "", record.source
    return getattr(record, "name", ""), "", getattr(record, "source", "")
