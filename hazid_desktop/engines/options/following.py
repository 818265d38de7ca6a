"""Keeps the names by which options remember their links, and `[name (base)]` in their terms."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree, Heading, Outcome
from hazid_desktop.study.expressions.parser import with_name_replaced
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.options.edits import action_name, target_name, target_of
from hazid_desktop.study.options.records import BASE_SUFFIX, TERMS, Option, OptionChange
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Action

READS: tuple[type[Record], ...] = (Option, Parameter, EventTree, Heading, Outcome, Event, Action)


def follow(edit: Edit) -> None:
    study = edit.study
    if not study.count(Option):
        return
    for change in study.all(OptionChange):
        if target := target_of(study, change):
            edit.update(change, target_name=target_name(study, target))
    for option in study.all(Option):
        if action := study.find(Action, option.action_id):
            edit.update(option, action_name=action_name(action))
        if other := study.find(Option, option.against_id):
            edit.update(option, against_name=other.name)
    for before, after in edit.changes_to(Parameter):
        if isinstance(before, Parameter) and isinstance(after, Parameter) and _moves_alias(study, before, after):
            old, new = before.name + BASE_SUFFIX, after.name + BASE_SUFFIX
            for option in study.all(Option):
                edit.update(option, **{field: with_name_replaced(getattr(option, field), old, new) for field in TERMS})


def _moves_alias(study: Study, before: Parameter, after: Parameter) -> bool:
    return before.name != after.name and not study.has(Parameter, "name", before.name + BASE_SUFFIX)
