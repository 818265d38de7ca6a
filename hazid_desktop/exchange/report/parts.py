"""The parts that a report can have, and which of them a study has anything for."""

from enum import StrEnum

from hazid_desktop.engines.societal.losses import has_losses
from hazid_desktop.engines.uncertainty.targets import usual_targets
from hazid_desktop.exchange.report.stand_ins import stand_ins
from hazid_desktop.study.accidents.records import Accident
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.experts.records import Question
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.functions.records import UserFunction
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.holes.records import HoleComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import LeakStep
from hazid_desktop.study.meetings.records import Meeting, Member, ParkedItem
from hazid_desktop.study.optimisation.records import Optimisation
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.records import PartsCount
from hazid_desktop.study.rates.records import RateUpdate
from hazid_desktop.study.record import Record
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import Component, Limit, Phase
from hazid_desktop.study.uncertainty.records import Sampling
from hazid_desktop.study.worksheet.records import Action, Hazard, Node, Safeguard, Topic


class Part(StrEnum):
    """In the report's order. The values are the command line's names."""

    SUMMARY = "summary"
    METHOD = "method"
    TEAM = "team"
    MATRIX = "matrix"
    SYSTEM = "system"
    COVERAGE = "coverage"
    WORKSHEET = "worksheet"
    REGISTER = "register"
    ACTIONS = "actions"
    PARKING_LOT = "parking-lot"
    BARRIERS = "barriers"
    BOW_TIES = "bow-ties"
    EVENT_TREES = "event-trees"
    FAULT_TREES = "fault-trees"
    SCENARIOS = "scenarios"
    UNCERTAINTY = "uncertainty"
    EVIDENCE = "evidence"
    RISK = "risk"
    OPTIONS = "options"
    PARAMETERS = "parameters"
    STAND_INS = "stand-ins"
    REVISIONS = "revisions"

    @property
    def label(self) -> str:
        return {
            Part.SUMMARY: tr("Summary"),
            Part.METHOD: tr("Scope and method"),
            Part.TEAM: tr("Team and attendance"),
            Part.MATRIX: tr("Risk matrix and heat maps"),
            Part.SYSTEM: tr("System model"),
            Part.COVERAGE: tr("Coverage"),
            Part.WORKSHEET: tr("Worksheet"),
            Part.REGISTER: tr("Risk register"),
            Part.ACTIONS: tr("Actions"),
            Part.PARKING_LOT: tr("Parking lot"),
            Part.BARRIERS: tr("Barriers"),
            Part.BOW_TIES: tr("Bow-ties"),
            Part.EVENT_TREES: tr("Event trees"),
            Part.FAULT_TREES: tr("Fault trees"),
            Part.SCENARIOS: tr("Scenarios"),
            Part.UNCERTAINTY: tr("Uncertainty and cases"),
            Part.EVIDENCE: tr("Evidence"),
            Part.RISK: tr("Risk and criteria"),
            Part.OPTIONS: tr("Control options"),
            Part.PARAMETERS: tr("Parameters"),
            Part.STAND_INS: tr("Stand-ins"),
            Part.REVISIONS: tr("Revisions"),
        }[self]


def parts_named(text: str) -> list[Part]:
    """From names separated by commas."""
    names = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in names if name not in list(Part)]:
        raise InputError(
            tr("A report has no part “{name}”. Choose from: {parts}.", name=unknown[0], parts=", ".join(Part))
        )
    return [Part(name) for name in names]


def has_criteria(study: Study) -> bool:
    return has_losses(study) or bool(criteria_of(study).id)


def is_sampled(study: Study) -> bool:
    return bool(study.count(Sampling) and usual_targets(study))


def parts_of(study: Study) -> list[Part]:
    """It solves nothing, so the window may ask at once."""

    def has(*kinds: type[Record]) -> bool:
        return any(map(study.count, kinds))

    found = {
        Part.SUMMARY: True,
        Part.METHOD: True,
        Part.TEAM: has(Member, Meeting),
        Part.MATRIX: has(Hazard, Unit),
        Part.SYSTEM: has(Component, Phase, Limit),
        Part.COVERAGE: has(Node) and has(Guideword),
        Part.WORKSHEET: has(Topic),
        Part.REGISTER: has(Hazard),
        Part.ACTIONS: has(Action),
        Part.PARKING_LOT: has(ParkedItem),
        Part.BARRIERS: has(Safeguard),
        Part.BOW_TIES: has(Barrier),
        Part.EVENT_TREES: has(EventTree),
        Part.FAULT_TREES: has(Event),
        Part.SCENARIOS: has(Unit),
        Part.UNCERTAINTY: has(Case) or is_sampled(study),
        Part.EVIDENCE: has(Question, RateUpdate, Accident, LeakStep, PartsCount, AccidentHistory),
        Part.RISK: has(HoleComponent) or has_criteria(study),
        Part.OPTIONS: has(Option, Simulation, Optimisation),
        Part.PARAMETERS: has(Parameter, UserFunction),
        Part.STAND_INS: bool(stand_ins(study)),
        Part.REVISIONS: has(Revision),
    }
    return [part for part in Part if found[part]]
