"""The parameter and the event behind a safeguard's probability of failing, and behind a cause's frequency."""

import re

from hazid_desktop.study.bow_ties.records import (
    BarrierNumber,
    BowTieTrees,
    CauseNumber,
    MadeBarrier,
    MadeLine,
    Number,
    read_ids,
)
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import Outcome
from hazid_desktop.study.expressions.conditions import Condition, parts_of, with_event_renamed
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.fault_trees import edits as fault_edits
from hazid_desktop.study.fault_trees.graph import event_named, inputs_of, reached_from, uses_of
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.parameters import Parameter, add_parameter, expressions
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause, Safeguard

HOURS_PER_YEAR = "hours_per_year"

_SMALL_WORDS = frozenset({"a", "an", "and", "as", "at", "by", "for", "in", "is", "of", "on", "or", "the", "to", "with"})

Numbered = Safeguard | Cause


def number_of(study: Study, subject: Numbered) -> Number | None:
    if isinstance(subject, Cause):
        return next(iter(study.children(subject, CauseNumber)), None)
    return next(iter(study.children(subject, BarrierNumber)), None)


def ensure_number(edit: Edit, subject: Numbered) -> Number:
    blank: Number = CauseNumber(cause_id=subject.id) if isinstance(subject, Cause) else BarrierNumber(0, subject.id)
    return number_of(edit.study, subject) or edit.add(blank)


def is_borrowed(number: Number) -> bool:
    return isinstance(number, BarrierNumber) and number.is_borrowed


def formula(study: Study, number: Number) -> str:
    """What its own basic event holds. A cause's is its chance in one hour."""
    parameter = study.find(Parameter, number.parameter_id)
    name = parameter.name if parameter else number.name
    if not name:
        return ""
    return f"{spell_name(name)} / {HOURS_PER_YEAR}" if isinstance(number, CauseNumber) else spell_name(name)


def deciding_event(study: Study, number: Number | None) -> Event | None:
    """The event that gives the number in place of the parameter: one that the analyst chose, developed or changed."""
    event = study.find(Event, number.event_id) if number else None
    if number is None or event is None:
        return None
    is_plain = event.kind.has_probability and event.group_id is None and event.probability == formula(study, number)
    return None if is_plain and not is_borrowed(number) else event


def holds_only_a_parameter(study: Study, event: Event) -> bool:
    """Whether its probability is blank or a parameter's, so that no number would be lost with it."""
    name = event.probability.removesuffix(f" / {HOURS_PER_YEAR}")
    return not name or study.has(Parameter, "name", name.removeprefix("[").removesuffix("]"))


def parameter_of(study: Study, subject: Numbered) -> Parameter | None:
    """The parameter that gives the number, unless an event does."""
    number = number_of(study, subject)
    return study.find(Parameter, number.parameter_id) if number and not deciding_event(study, number) else None


def number_text(study: Study, subject: Numbered) -> str:
    """The number as it is typed."""
    number = number_of(study, subject)
    if event := deciding_event(study, number):
        return str(Condition(event.name))
    if number and (parameter := parameter_of(study, subject)):
        return parameter.value if number.owns_parameter else spell_name(parameter.name)
    return ""


def new_parameter(edit: Edit, subject: Numbered) -> Parameter:
    """Named from the first words, as in p_gas_detector or f_hose_wear."""
    is_cause = isinstance(subject, Cause)
    words = [word[:12] for word in re.findall(r"\w+", fold(subject.text)) if word not in _SMALL_WORDS][:3]
    taken = [*(parameter.name for parameter in edit.study.each(Parameter)), *_names_used(edit.study)]
    parameter = add_parameter(edit, unused_name("_".join(["f" if is_cause else "p", *words]), taken, "_"))
    if is_cause:
        return edit.update(parameter, unit=tr("per year"), description=tr("Frequency of: {text}", text=subject.text))
    return edit.update(parameter, description=tr("Probability of failing: {text}", text=subject.text))


def drop_if_unused(edit: Edit, parameter: Parameter) -> None:
    is_linked = any(edit.study.has(kind, "parameter_id", parameter.id) for kind in (BarrierNumber, CauseNumber))
    if not is_linked and parameter.name not in _names_used(edit.study):
        edit.delete(parameter)


def event_wording(text: str, is_cause: bool) -> str:
    return text if is_cause else tr("Fails: {safeguard}", safeguard=text)


def homes(study: Study, subject: Numbered) -> list[int | None]:
    """The fault trees of the bow-ties whose trees have it; None for one that was deleted."""
    lines, barriers = study.where(MadeLine, "source_id", subject.id), study.where(MadeBarrier, "source_id", subject.id)
    keys = [*(line.trees_id for line in lines), *(barrier.trees_id for barrier in barriers)]
    return [study.get(BowTieTrees, key).fault_tree_id for key in keys]


def ensure_event(edit: Edit, subject: Numbered, tree_id: int | None) -> Event:
    """The one event that stands for it throughout the study. One that was deleted comes back under its name."""
    study, number = edit.study, ensure_number(edit, subject)
    if event := study.find(Event, number.event_id):
        return event
    if is_borrowed(number):
        number = edit.update(number, is_borrowed=False, name="", event_name="")
    is_cause, name = isinstance(subject, Cause), number.event_name
    if not name or event_named(study, name):
        name = fault_edits.next_name(study, "Cause" if is_cause else "Barrier")
    event = edit.update(
        fault_edits.add_event(edit, tree_id, Kind.BASIC),
        name=name,
        description=event_wording(subject.text, is_cause),
        probability=formula(study, number),
    )
    edit.update(number, event_id=event.id, event_name=name)
    for made in study.where(MadeBarrier, "source_id", subject.id):
        if made.event_id is None:
            _replace_in(edit, made, None, event)
    for line in study.where(MadeLine, "source_id", subject.id):
        if line.event_id is None and (gate := study.find(Event, line.gate_id)) and gate.kind is Kind.AND:
            fault_edits.add_input(edit, gate, event, 0)
            edit.update(line, event_id=event.id)
    return event


def replace_event(edit: Edit, before: BarrierNumber, new: Event) -> None:
    """Puts `new` wherever the safeguard's former event stood for it. A gate that is replaced stays in its tree."""
    study = edit.study
    old = study.find(Event, before.event_id)
    for made in study.where(MadeBarrier, "source_id", before.safeguard_id):
        _replace_in(edit, made, old, new, before.event_name)
    if old is None or old.kind.is_gate or before.is_borrowed or study.has(BarrierNumber, "event_id", old.id):
        return
    for use in uses_of(study, old):
        if use.gate_id not in reached_from(study, [new.id]):
            _swap_input(edit, study.get(Event, use.gate_id), old, new, keeps_old=False)
    if not uses_of(study, old):
        for record, field, text in list(expressions(study)):
            edit.update(record, **{field: with_event_renamed(text, old.name, new.name)})
        edit.delete(old)


def _replace_in(edit: Edit, made: MadeBarrier, old: Event | None, new: Event, lost_name: str = "") -> None:
    study = edit.study
    edit.update(made, event_id=new.id)
    for outcome in study.where(Outcome, "heading_id", made.heading_id):
        renamed = with_event_renamed(outcome.probability, old.name if old else lost_name, new.name)
        edit.update(outcome, probability=renamed)
    sharing = {m.source_id for m in study.where(MadeBarrier, "trees_id", made.trees_id) if old and m.event_id == old.id}
    for line in study.where(MadeLine, "trees_id", made.trees_id):
        gate, barriers = study.find(Event, line.gate_id), read_ids(line.barriers)
        if gate and made.source_id in barriers and (old or gate.kind is Kind.AND):
            _swap_input(edit, gate, old, new, keeps_old=not sharing.isdisjoint(barriers))


def _swap_input(edit: Edit, gate: Event, old: Event | None, new: Event, *, keeps_old: bool) -> None:
    inputs = {use.event_id: use for use in inputs_of(edit.study, gate)}
    if old and old.id not in inputs:
        return
    if old and not keeps_old:
        edit.delete(inputs[old.id])
    if new.id not in inputs:
        fault_edits.add_input(edit, gate, new, list(inputs).index(old.id) if old else None)


def _names_used(study: Study) -> set[str]:
    return {name for _, _, text in expressions(study) for part in parts_of(text) for name in names_in(part)}
