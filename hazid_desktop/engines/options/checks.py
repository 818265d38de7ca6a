"""What is wrong with options, as far as that is known without solving a tree."""

from collections.abc import Iterator
from typing import NamedTuple

from hazid_desktop.engines.options.cost_effectiveness import read_terms, term_values
from hazid_desktop.engines.parameters import Values, point_values
from hazid_desktop.study.cases.changing import with_changes
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.options.edits import target_of
from hazid_desktop.study.options.measures import asks_fault_tree, is_logic, scale_outcome
from hazid_desktop.study.options.records import TERMS, Option, OptionChange
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


class Reading(NamedTuple):
    values: Values
    """With the option's changes in force, and base values under their own names."""
    terms: dict[str, tuple[float, str]]
    """By field: the value, and what is wrong."""
    faults: dict[int, str]
    """By change."""
    stand_ins: frozenset[str]


def term_label(field: str) -> str:
    return {
        "initial_cost": tr("Initial cost"),
        "yearly_cost": tr("Yearly cost"),
        "initial_benefit": tr("Initial benefit"),
        "yearly_benefit": tr("Yearly benefit"),
        "life": tr("Life, years"),
        "discount_rate": tr("Discount rate"),
    }[field]


@derived
def read_option(study: Study, option_id: int) -> Reading:
    for kind in (EventTree, Heading, Outcome, Branch):  # Read from a snapshot, which `derived` does not see.
        study.count(kind)
    option, base = study.get(Option, option_id), point_values(study)
    changes = study.children(option, OptionChange)
    written = [(change.parameter_id, change.value) for change in changes if change.parameter_id and change.value]
    changed = point_values(with_changes(study, written)) if written else base
    values = term_values(changed, base)
    terms = {field: (float(value), fault) for field, (value, fault) in read_terms(option, changed, base).items()}
    texts = [*(getattr(option, field) for field in TERMS), *(change.value for change in changes)]
    stand_ins = frozenset[str]([option.name] * option.stand_in).union(*map(values.stand_ins_of, texts))
    faults = {change.id: fault for change in changes if (fault := _change_fault(study, change, changed))}
    return Reading(values, terms, faults, stand_ins)


def option_faults(study: Study, option: Option) -> list[str]:
    """The errors that keep it from being ranked."""
    return [problem.message for problem in _problems(study, option) if problem.is_error]


def lost_action(option: Option) -> str:
    if option.action_id or not option.action_name:
        return ""
    return tr("Its action “{name}” was deleted. Undo that, or choose another or none.", name=option.action_name)


@derived
def options_problems(study: Study) -> list[Problem]:
    return [problem for option in study.all(Option) for problem in _problems(study, option)]


def _problems(study: Study, option: Option) -> Iterator[Problem]:
    place, reading = tr("Option “{name}”", name=option.name), read_option(study, option.id)
    for key, fault in reading.faults.items():
        change = study.get(OptionChange, key)
        yield Problem(True, key, place, f"{change.target_name}: {fault}" if change.target_id else fault)
    for field, (_, fault) in reading.terms.items():
        if fault:
            yield Problem(True, option.id, place, f"{term_label(field)}: {fault}")
    if option.against_name and not option.against_id:
        message = tr(
            "It was compared against “{name}”, which was deleted. Undo that, or choose another option or the base.",
            name=option.against_name,
        )
        yield Problem(True, option.id, place, message)
    if lost := lost_action(option):
        yield Problem(False, option.id, place, lost)
    if not study.children(option, OptionChange):
        yield Problem(False, option.id, place, tr("It changes nothing yet. Give it a measure or a parameter."))
    elif not option.initial_cost and not option.yearly_cost:
        yield Problem(False, option.id, place, tr("It has no cost yet. Type one, or 0 if it is free."))


def _change_fault(study: Study, change: OptionChange, values: Values) -> str:
    target = target_of(study, change)
    if change.is_lost:
        return tr(
            "Its change of “{name}” no longer counts, because that was deleted. Undo the deletion, or delete the row.",
            name=change.target_name,
        )
    if target is None:
        return tr("A row does not say what it changes. Choose a parameter, an outcome or an event.")
    if isinstance(target, Parameter) and change.value:
        return values.faults.get(target.name, "")
    factor, fault = values.evaluate(change.value)
    if fault:
        return fault
    if factor < 0:
        return tr("A factor cannot be negative. Check its sign.")
    if isinstance(target, Event) and target.kind is Kind.HOUSE:
        return tr("A house event has no probability to scale. Choose the gate above it.")
    if factor > 1 and (
        (isinstance(target, Event) and is_logic(target))
        or (isinstance(target, Outcome) and asks_fault_tree(study, target))
    ):
        return tr(
            "A gate or a member of a common-cause group cannot be scaled up exactly. "
            "Put the factor on basic events, or change their parameters."
        )
    if isinstance(target, Outcome):
        try:
            scale_outcome(Edit(study.snapshot()), target, change.value)
        except InputError as error:
            return str(error)
    return ""
