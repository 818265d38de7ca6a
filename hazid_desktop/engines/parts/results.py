"""Puts a count's frequencies to use: as parameters, and at the start of an event tree."""

from hazid_desktop.engines.parts.sums import size_name
from hazid_desktop.engines.yielding import name_parameter, parameter_name
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import add_tree
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import plain_name, spell_name
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.edits import SIZE_KEYS, free_name, yield_of
from hazid_desktop.study.parts.records import CountYield, PartRate, PartsCount, PartsLine
from hazid_desktop.study.study import Study


def frequency_name(study: Study, count: PartsCount, size: int | None) -> str:
    one = yield_of(study, count, size)
    return parameter_name(study, one) if one else ""


def name_frequency(edit: Edit, count: PartsCount, size: int | None, name: str) -> None:
    study = edit.study
    for known in study.where(Parameter, "name", plain_name(name)):
        quantities = (line.quantity for line in study.children(count, PartsLine))
        if study.has(PartRate, "variable_id", known.id) or any(known.name in names_in(text) for text in quantities):
            raise InputError(
                tr("A parts count uses “{name}”, so it cannot be a result. Choose another name.", name=name)
            )
    one = yield_of(study, count, size) or edit.add(CountYield(count_id=count.id, size=size))
    name_parameter(edit, one, name, tr("per year"))


def start_tree(edit: Edit, count: PartsCount, size: int | None) -> EventTree:
    """The tree that starts from this frequency, which is made if there is none."""
    study = edit.study
    if not frequency_name(study, count, size):
        name_frequency(edit, count, size, free_name(study, "f", count.name, "" if size is None else SIZE_KEYS[size]))
    frequency = spell_name(frequency_name(study, count, size))
    for tree in study.where(EventTree, "frequency", frequency):
        return tree
    name = tr("Leak in {section} ({size})", section=count.name, size=size_name(size).lower())
    tree = add_tree(edit, unused_name(name, (tree.initiating_event for tree in study.each(EventTree))))
    return edit.update(tree, frequency=frequency)
