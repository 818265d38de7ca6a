"""Keeps the last names of what bow-ties link to, to say what was lost when it is deleted."""

from hazid_desktop.study.bow_ties.numbers import is_borrowed
from hazid_desktop.study.bow_ties.records import BarrierNumber, BowTieTrees, CauseNumber, Number
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import Event, FaultTree
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record

READS: tuple[type[Record], ...] = (Parameter, Event, FaultTree, EventTree)


def follow(edit: Edit) -> None:
    study = edit.study
    numbers: list[Number] = [*study.each(BarrierNumber), *study.each(CauseNumber)]
    for number in numbers:
        event = study.find(Event, number.event_id)
        named = event if is_borrowed(number) else study.find(Parameter, number.parameter_id)
        _rename(edit, number, name=named, event_name=event)
    for trees in study.all(BowTieTrees):
        _rename(
            edit,
            trees,
            fault_tree_name=study.find(FaultTree, trees.fault_tree_id),
            top_name=study.find(Event, trees.top_id),
            event_tree_name=study.find(EventTree, trees.event_tree_id),
        )


def _rename(edit: Edit, record: Record, **targets: Parameter | Event | FaultTree | EventTree | None) -> None:
    if names := {field: to.name for field, to in targets.items() if to and to.name != getattr(record, field)}:
        edit.update(record, **names)
