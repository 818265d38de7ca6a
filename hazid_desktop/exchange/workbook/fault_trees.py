"""The results of the fault trees: top gates, and the primary events that they rest on."""

import math
from collections.abc import Iterator, Mapping

from hazid_desktop.engines.fault_tree.events import event_values, fault_under, primaries
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def add_fault_trees(tops: Mapping[int, Value], book: Book, study: Study, progress: Progress) -> None:
    columns = [
        (tr("Fault tree"), 140),
        (tr("Name"), 150),
        (tr("Type"), 130),
        (tr("Description"), 260),
        (tr("Expression"), 260),
        (tr("Probability"), 110),
        (tr("Caution"), 200),
    ]
    add_table(book, tr("Fault trees"), columns, _rows(tops, book, study, progress))


def _rows(tops: Mapping[int, Value], book: Book, study: Study, progress: Progress) -> Iterator[list[Cell]]:
    known, found = event_values(study), primaries(study, None)
    probabilities = {**known.probabilities, **tops}
    for event in tracked([*top_gates(study), *(e for e in study.all(Event) if not e.kind.is_gate)], progress):
        tree, fault = study.find(FaultTree, event.tree_id), fault_under(study, found, event.id)
        if fault and event.kind.is_gate:
            book.warnings.append(tr("Top gate “{name}” rests on an error, and is labelled so.", name=event.name))
        yield [
            (tree.name if tree else None, TEXT),
            (event.name, TEXT),
            (tr("Top gate") if event.kind.is_gate else event.kind.label, TEXT),
            (event.description, TEXT),
            (event_expression(study, event), TEXT),
            quantity_cell(probabilities.get(event.id, math.nan), book.info.digits),
            note(known.faults.get(event.id, fault), resting_on(known.stand_ins[event.id])),
        ]


def event_expression(study: Study, event: Event) -> str:
    if event.kind is Kind.HOUSE:
        return tr("True") if event.is_true else tr("False")
    if event.kind.is_gate:
        return ""
    if group := study.find(CommonCauseGroup, event.group_id):
        return tr(
            "{total}, in group “{group}” ({model}: {factors})",
            total=group.probability,
            group=group.name,
            model=group.model.label,
            factors=group.factors,
        )
    return event.probability
