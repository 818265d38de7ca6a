"""Editing a bow-tie: barriers on lines, degradation factors, and numbers."""

import math

from hazid_desktop.study.bow_ties import numbers
from hazid_desktop.study.bow_ties.lines import Line, line_fields, line_of, safeguard_ids, safeguard_of
from hazid_desktop.study.bow_ties.records import Barrier, BarrierNumber, DegradationFactor, Number
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Cause, Hazard, Safeguard, SafeguardUse


def use_worded(edit: Edit, hazard: Hazard, text: str) -> SafeguardUse:
    """The hazard's safeguard with this wording. It is added where missing, and shared with any hazard that has it."""
    known = edit.study.where(Safeguard, "text", text)
    for use in edit.study.children(hazard, SafeguardUse):
        if safeguard_of(edit.study, use).text == text:
            return use
    safeguard = known[0] if known else edit.add(Safeguard(text=text))
    return structure.add_item(edit, hazard, SafeguardUse(safeguard_id=safeguard.id))


def place(edit: Edit, use: SafeguardUse, line: Line, index: int | None = None) -> Barrier:
    """Puts a safeguard on the line of a cause or consequence of its hazard, at `index` from the left or else last."""
    study = edit.study
    if use.hazard_id != line.hazard_id:
        raise InputError(tr("That safeguard belongs to another hazard. Add it to this one first."))
    if use.safeguard_id in safeguard_ids(study, line):
        text = excerpt(safeguard_of(study, use).text)
        raise InputError(tr("“{safeguard}” is on that line already. Choose another line.", safeguard=text))
    position = edit.position(study.children(line, Barrier), index)
    return edit.add(Barrier(position=position, use_id=use.id), **line_fields(line))


def place_on_side(edit: Edit, use: SafeguardUse, side: type[Line]) -> list[Barrier]:
    """Puts it last on every line of `side`, Cause or Consequence, that lacks it. Returns the new barriers."""
    lines: list[Line] = edit.study.where(side, "hazard_id", use.hazard_id)
    if not lines:
        raise InputError(tr("That side has no line yet. Add a cause or a consequence first."))
    return [place(edit, use, line) for line in lines if use.safeguard_id not in safeguard_ids(edit.study, line)]


def move_barrier(edit: Edit, barrier: Barrier, line: Line, index: int | None = None) -> Barrier:
    """Along its own line or to another, where it then stands at `index`, or else last."""
    study = edit.study
    barrier, others = study.get(Barrier, barrier.id), study.children(line, Barrier)
    if line_of(study, barrier).id == line.id:
        edit.move(barrier, others, len(others) - 1 if index is None else min(index, len(others) - 1))
        return study.get(Barrier, barrier.id)
    moved = place(edit, study.get(SafeguardUse, barrier.use_id), line, index)
    edit.delete(barrier)
    return moved


def take_off(edit: Edit, barrier: Barrier) -> None:
    """The hazard keeps the safeguard."""
    edit.delete(barrier)


def add_factor(edit: Edit, safeguard: Safeguard, text: str = "", control: str = "") -> DegradationFactor:
    """What can defeat the safeguard, and what keeps that in check. Change it by `edit.update`."""
    position = edit.position(edit.study.children(safeguard, DegradationFactor))
    return edit.add(DegradationFactor(position=position, safeguard_id=safeguard.id, text=text, control=control))


def set_barrier_probability(edit: Edit, safeguard: Safeguard, text: str) -> Parameter | None:
    """Sets its probability of failing on demand, in every bow-tie and tree.

    A number or an expression goes in the safeguard's own parameter, which is made on first use. The name of a
    parameter, or `P(gate)`, links to that. Blank text leaves it unknown. Returns the parameter, if there is one.
    """
    study = edit.study
    conditions, rest = read_branch(text)
    if not conditions:
        _require_within(text, 1.0, tr("A probability lies between 0 and 1. For 5 in 100, type 0.05."))
        return _set_parameter(edit, safeguard, text)
    (name, is_true, is_setting), *others = conditions
    if others or rest or is_setting or not is_true:
        raise InputError(tr("Type one gate as P(name), or a number, or an expression."))
    if (event := event_named(study, name)) is None:
        raise InputError(tr("There is no gate or event “{name}”. Add it to a fault tree.", name=name))
    before = numbers.ensure_number(edit, safeguard)
    assert isinstance(before, BarrierNumber)
    if before.event_id != event.id:
        edit.update(before, event_id=event.id, event_name=name, name=name, is_borrowed=True)
        edit.update(before, parameter_id=None, owns_parameter=False)
        numbers.replace_event(edit, before, event)
        _release(edit, before)
    return None


def set_cause_frequency(edit: Edit, cause: Cause, text: str) -> Parameter | None:
    """Sets how often it occurs per year: a number, an expression or a parameter's name, as for a barrier."""
    event = numbers.deciding_event(edit.study, numbers.number_of(edit.study, cause))
    if event and text == numbers.number_text(edit.study, cause):
        return None
    if event and (event.group_id or not event.kind.has_probability):
        raise InputError(tr("The fault tree gives this frequency through “{name}”. Change it there.", name=event.name))
    if read_branch(text)[0]:
        raise InputError(tr("A cause takes a frequency per year, not a gate. Type a number or an expression."))
    _require_within(text, math.inf, tr("A frequency cannot be negative. Check its sign."))
    return _set_parameter(edit, cause, text)


def _require_within(text: str, most: float, refusal: str) -> None:
    if text and not (expression := parse(text)).names and not 0 <= expression.evaluate({}) <= most:
        raise InputError(refusal)


def _set_parameter(edit: Edit, subject: numbers.Numbered, text: str) -> Parameter | None:
    study, before = edit.study, numbers.ensure_number(edit, subject)
    own = study.find(Parameter, before.parameter_id) if before.owns_parameter else None
    names = parse(text).names if text else ()
    named = study.where(Parameter, "name", plain_name(text.removeprefix("[").removesuffix("]"))) if names else []
    parameter = named[0] if named else None
    if text and parameter is None:
        parameter = own = edit.update(own or numbers.new_parameter(edit, subject), value=text)
    number = edit.update(
        before,
        parameter_id=parameter.id if parameter else None,
        name=parameter.name if parameter else "",
        owns_parameter=parameter is not None and parameter == own,
    )
    event = study.find(Event, before.event_id)
    if event and event.kind.has_probability and event.group_id is None and not numbers.is_borrowed(before):
        edit.update(event, probability=numbers.formula(study, number))
    elif before.event_name:
        _renew_event(edit, subject, before, event)
    _release(edit, before)
    return parameter


def _renew_event(edit: Edit, subject: numbers.Numbered, before: Number, former: Event | None) -> None:
    """A basic event takes the place of a gate, or of an event that was deleted, in the trees that have the subject."""
    if isinstance(before, BarrierNumber):
        name = "" if former or before.is_borrowed else before.event_name
        edit.update(before, event_id=None, event_name=name, is_borrowed=False)
    if tree_ids := numbers.homes(edit.study, subject):
        event = numbers.ensure_event(edit, subject, tree_ids[0])
        if isinstance(before, BarrierNumber):
            numbers.replace_event(edit, before, event)


def _release(edit: Edit, before: Number) -> None:
    if before.owns_parameter and (parameter := edit.study.find(Parameter, before.parameter_id)):
        numbers.drop_if_unused(edit, parameter)
