"""The results of the event trees: end states, sequences, and the parameters that they rest on."""

from collections.abc import Iterator, Sequence

from hazid_desktop.engines.event_tree import TreeResult, sequences
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.tree_start import starting_frequency
from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.tree_results import end_state_name, end_totals, unreached_trees
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study


def add_end_states(results: Sequence[TreeResult], book: Book, study: Study, _progress: Progress) -> None:
    """Groups get a column and no rows of totals, so that the frequencies can be added up."""
    digits, plain = book.info.digits, _plain_column(results)
    groups = {state.name: state.group for state in study.each(EndState) if state.group}
    grouped = [(tr("Group"), 140)] if groups else []
    rows: list[list[Cell]] = []
    for result in results:
        name = result.tree.initiating_event
        if result.has_errors:
            book.warnings.append(tr("Event tree “{tree}” has errors, and is labelled so.", tree=result.tree.name))
        for total in sorted(end_totals(study, result), key=lambda total: total.name):
            rows.append(
                [
                    (name, TEXT),
                    quantity_cell(starting_frequency(result), digits),
                    (total.name, TEXT),
                    (total.sequences, NUMBER),
                    quantity_cell(total.share, digits),
                    quantity_cell(total.frequency, digits),
                    *_plain_cells(plain, total.plain_frequency, digits),
                    (result.tree.unit, TEXT),
                    *((groups.get(total.name, ""), TEXT) for _ in grouped),
                    tree_caution(result),
                ]
            )
    for tree in unreached_trees(study):
        message = tr("Event tree “{tree}” has errors: no initiating event leads to it.", tree=tree.name)
        book.warnings.append(message)
        rows.append([(tree.initiating_event, TEXT), *[(None, TEXT)] * (6 + len(plain) + len(grouped)), note(message)])
    columns = [
        (tr("Initiating event"), 170),
        (tr("Initiating frequency"), 110),
        (tr("End state"), 200),
        (tr("Sequences"), 114),
        (tr("Share"), 90),
        (tr("Frequency"), 110),
        *_plain_column(results),
        (tr("Unit"), 90),
        *grouped,
        (tr("Caution"), 200),
    ]
    add_table(book, tr("End states"), columns, rows)


def add_sequences(results: Sequence[TreeResult], book: Book, study: Study, progress: Progress) -> None:
    columns = [
        (tr("Initiating event"), 120),
        (tr("No."), 60),
        (tr("Path"), 640),
        (tr("End state"), 170),
        (tr("Frequency"), 110),
        *_plain_column(results),
        (tr("Unit"), 80),
        (tr("Caution"), 130),
    ]
    add_table(book, tr("Sequences"), columns, _sequence_rows(results, book, study, progress))


def _sequence_rows(results: Sequence[TreeResult], book: Book, study: Study, progress: Progress) -> Iterator[list[Cell]]:
    plain = _plain_column(results)
    for at, result in enumerate(results):
        name, caution = result.tree.initiating_event, tree_caution(result)
        try:
            listed = sequences(result)
        except InputError as error:
            book.warnings.append(str(error))
            yield [(name, TEXT), (None, CODE), (str(error), CAUTION), *[(None, TEXT)] * (3 + len(plain)), caution]
            continue
        for sequence in tracked(listed, between(progress, at / len(results), (at + 1) / len(results))):
            yield [
                (name, TEXT),
                (sequence.number, CODE),
                (" → ".join(sequence.path), TEXT),
                (end_state_name(study, sequence.end_state_id), TEXT),
                quantity_cell(sequence.frequency, book.info.digits),
                *_plain_cells(plain, sequence.plain_frequency, book.info.digits),
                (result.tree.unit, TEXT),
                caution,
            ]


def add_parameters(book: Book, study: Study, _progress: Progress) -> None:
    values = point_values(study)
    rows: list[list[Cell]] = []
    for parameter in study.all(Parameter):
        own = tr("Stand-in value.") if parameter.stand_in else resting_on(values.stand_ins[parameter.name])
        rows.append(
            [
                (parameter.name, TEXT),
                (parameter.value, TEXT),
                quantity_cell(values.by_name[parameter.name], book.info.digits),
                (parameter.unit, TEXT),
                (parameter.description, TEXT),
                (parameter.source, TEXT),
                note(values.faults.get(parameter.name, ""), own),
            ]
        )
    columns = [
        (tr("Parameter"), 150),
        (tr("Expression"), 170),
        (tr("Value"), 90),
        (tr("Unit"), 140),
        (tr("Description"), 270),
        (tr("Source"), 240),
        (tr("Caution"), 150),
    ]
    add_table(book, tr("Parameters"), columns, rows)


def tree_caution(result: TreeResult) -> Cell:
    return note(
        tr("The tree has errors.") if result.has_errors else "",
        tr("The tree was too large to solve.") if result.needs_solving else "",
        resting_on(result.stand_ins),
    )


def _plain_column(results: Sequence[TreeResult]) -> list[tuple[str, int]]:
    """Beside the exact frequency, where any tree is linked to fault trees."""
    return [(tr("If branches were multiplied"), 130)] if any(result.is_linked for result in results) else []


def _plain_cells(column: Sequence[object], value: Value | None, digits: int) -> list[Cell]:
    return [(None, NUMBER) if value is None else quantity_cell(value, digits) for _ in column]
