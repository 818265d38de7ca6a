"""The chapters on event trees and fault trees."""

import math
from collections.abc import Sequence
from itertools import islice

from hazid_desktop.engines.event_tree import TreeResult, sequences, tree_result
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.results import MEASURES
from hazid_desktop.engines.tree_start import starting_frequency
from hazid_desktop.exchange.report.blocks import Heading, Paragraph, Table
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.tables import texts
from hazid_desktop.exchange.tree_results import end_state_name, end_totals, group_totals
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.event_trees import tree_caution
from hazid_desktop.exchange.workbook.fault_trees import event_expression
from hazid_desktop.exchange.workbook.styles import CODE, NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.fault_trees.records import Event, FaultTree
from hazid_desktop.study.language import plural, tr

MOST_SEQUENCES = 3
"""For each end state."""
_MOST_LISTED_WHOLE = 20
MOST_CUT_SETS = 10
MOST_IMPORTANT = 15
MOST_EVENTS = 500


def event_trees(material: Material) -> Blocks:
    trees = material.study.all(EventTree)
    results = {result.tree.id: result for result in material.solved.trees}
    for at, tree in enumerate(trees):
        material.progress(at / len(trees))
        yield _heading(tree.name)
        if tree.id not in results:
            yield Paragraph(tr("This tree has no initiating frequency. It counts in the trees that transfer to it."))
        result = results.get(tree.id) or _transferred(material, tree)
        yield material.illustrator.event_tree(tree, result)
        yield from _end_states(material, result)
        if tree.id in results:
            yield from _sequences(material, result)


def _heading(name: str) -> Heading:
    """A name that starts with a hazard's number would run into the heading's own."""
    return Heading(tr("“{name}”", name=name) if name[:1].isdigit() else name)


def _transferred(material: Material, tree: EventTree) -> TreeResult:
    try:
        return material.solver.event_tree(material.study, tree.id)
    except InputError as error:
        material.warnings.append(f"{tree.name}: {error}")
        return tree_result(material.study, tree.id)


def _frequency_title(tree: EventTree) -> str:
    return f"{tr('Frequency')} ({tree.unit})" if tree.unit else tr("Frequency")


def _end_states(material: Material, result: TreeResult) -> list[Table]:
    study, digits, tree = material.study, material.digits, result.tree

    def frequency(value: Value | None) -> Cell:
        return quantity_cell(value, digits) if result.is_initiated and value is not None else ("", NUMBER)

    rows: list[list[Cell]] = [
        [
            (total.name, TEXT),
            (total.sequences, NUMBER),
            quantity_cell(total.share, digits),
            frequency(total.frequency),
            frequency(total.plain_frequency),
        ]
        for total in (*end_totals(study, result), *group_totals(study, result))
    ]
    columns = [(tr("End state"), 320), (tr("Sequences"), 110), (tr("Share"), 110), (_frequency_title(tree), 190)]
    columns.append((tr("If branches were multiplied"), 190))
    start = f"{material.number(float(starting_frequency(result)))} {tree.unit}".strip()
    said = tr("Initiating event: {name}, {frequency}.", name=tree.initiating_event, frequency=start)
    said = f"{said * result.is_initiated} {tree_caution(result)[0]}".strip()
    return material.table(tr("End states of “{tree}”", tree=tree.name), columns, rows, said)


def _sequences(material: Material, result: TreeResult) -> Blocks:
    study, tree = material.study, result.tree
    try:
        shown = listed = sequences(result)
    except InputError as error:
        yield Paragraph(str(error), "caution")
        return
    caption, said = tr("Sequences of “{tree}”", tree=tree.name), ""
    if len(listed) > _MOST_LISTED_WHOLE:
        ranked = sorted(listed, key=lambda one: -float(one.frequency) if math.isfinite(one.frequency) else 0)
        shown = [
            one
            for state in result.totals
            for one in islice((one for one in ranked if one.end_state_id == state), MOST_SEQUENCES)
        ]
        caption = tr("Most frequent sequences to each end state of “{tree}”", tree=tree.name)
        said = tr("{shown:,} of {all:,} sequences. The exported workbook has them all.")
        said = said.format(shown=len(shown), all=len(listed))
    rows: list[list[Cell]] = [
        [
            (one.number, CODE),
            *texts(" → ".join(one.path), end_state_name(study, one.end_state_id)),
            quantity_cell(one.frequency, material.digits),
        ]
        for one in shown
    ]
    columns = [(tr("No."), 50), (tr("Path"), 700), (tr("End state"), 150), (_frequency_title(tree), 100)]
    yield from material.table(caption, columns, rows, f"{said} {tree_caution(result)[0]}".strip())


def fault_trees(material: Material) -> Blocks:
    study, trees, tops = material.study, material.study.all(FaultTree), top_gates(material.study)
    for at, tree in enumerate(trees):
        material.progress(at / len(trees))
        if not (events := study.where(Event, "tree_id", tree.id)):
            continue
        yield _heading(tree.name)
        yield material.illustrator.fault_tree(tree, _probabilities(material, events))
        for gate in tops:
            if gate.tree_id == tree.id:
                yield from _gate_results(material, gate)
    yield Heading(tr("Basic events"))
    yield from _events(material)


def _probabilities(material: Material, events: Sequence[Event]) -> dict[int, float]:
    """Every gate's, or only the top gates' where all together are too large to solve."""
    found = {**event_values(material.study).probabilities, **material.solved.tops}
    try:
        found |= material.solver.probabilities(material.study, [event.id for event in events if event.kind.is_gate])
    except InputError as error:
        material.warnings.append(str(error))
    return {key: float(value) for key, value in found.items()}


def _gate_results(material: Material, gate: Event) -> Blocks:
    study, digits = material.study, material.digits
    probability = material.number(float(material.solved.tops.get(gate.id, math.nan)))
    caution = resting_on(event_values(study).stand_ins[gate.id])
    yield Paragraph(
        tr("Top gate “{name}”: probability {value}.", name=gate.name, value=probability) + f" {caution}".rstrip()
    )
    if study.has(BowTieTrees, "top_id", gate.id):
        yield Paragraph(tr("It was made from a bow-tie, so its causes and its top gate are probabilities in one hour."))
    try:
        found = material.solver.cut_sets(study, gate.id, MOST_CUT_SETS)
        rows: list[list[Cell]] = [
            [
                (", ".join(one.names) or tr("(no event is needed)"), TEXT),
                ("; ".join(filter(None, (study.get(Event, key).description for key in one.event_ids))), TEXT),
                (len(one.names), NUMBER),
                quantity_cell(one.probability, digits),
            ]
            for one in found.listed
        ]
        said = plural(
            found.count, "{n} minimal cut set, {k:,} listed", "{n} minimal cut sets, {k:,} listed", k=len(rows)
        )
        rest = tr("These are the most probable. The Fault trees page lists more.") * (found.count > len(rows))
        columns = [(tr("Events"), 220), (tr("Description"), 400), (tr("Order"), 60), (tr("Probability"), 90)]
        caption = tr("Minimal cut sets of “{name}”", name=gate.name)
        yield from material.table(caption, columns, rows, "\n".join(filter(None, (said, rest, caution))))
        yield from _importance(material, gate, caution)
    except InputError as error:
        yield Paragraph(str(error), "caution")


def _importance(material: Material, gate: Event, caution: str) -> list[Table]:
    found = material.solver.importance(material.study, gate.id)
    rows = [
        [(row.name, TEXT), *((material.number(getattr(row, key)), NUMBER) for key in ("probability", *MEASURES))]
        for row in found.rows[:MOST_IMPORTANT]
    ]
    titles = tr("Birnbaum"), tr("Criticality"), tr("Fussell-Vesely"), tr("Diagnosis"), tr("RAW"), tr("RRW")
    rest = tr(
        "The {n} most critical of {all:,} events. The Fault trees page lists them all.",
        n=len(rows),
        all=len(found.rows),
    )
    said = "\n".join(filter(None, (found.note, rest * (len(found.rows) > len(rows)), caution)))
    columns = [(tr("Event"), 260), *((title, 110) for title in (tr("Probability"), *titles))]
    return material.table(tr("Importance under “{name}”", name=gate.name), columns, rows, said)


def _events(material: Material) -> list[Table]:
    study, known = material.study, event_values(material.study)
    rows = [
        [
            *texts(event.name, event.kind.label, event.description, event_expression(study, event)),
            quantity_cell(known.probabilities.get(event.id, math.nan), material.digits),
            note(known.faults.get(event.id, ""), tr("Rests on stand-ins.") * bool(known.stand_ins[event.id])),
        ]
        for event in study.all(Event)
        if not event.kind.is_gate
    ]
    columns = [(tr("Name"), 170), (tr("Type"), 100), (tr("Description"), 280), (tr("Expression"), 240)]
    columns += [(tr("Probability"), 90), (tr("Caution"), 150)]
    return material.table(tr("Events and their probabilities"), columns, rows, most=MOST_EVENTS)
