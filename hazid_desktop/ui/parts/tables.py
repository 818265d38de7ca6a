"""The tables of the parts count."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from hazid_desktop.engines.parts import sums
from hazid_desktop.engines.parts.results import frequency_name, name_frequency
from hazid_desktop.exchange.parts_library import offers, set_component, set_source
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import edits
from hazid_desktop.study.parts.records import PartRate, PartsCount, PartsLine, PartSource
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")
Sized = tuple[PartsCount, int | None]


def _mean(workspace: Workspace, title: str, read: Callable[[T], sums.Frequency]) -> TableColumn[T]:
    column: TableColumn[T] = result_column(
        workspace, title, lambda row: read(row).mean, lambda row: read(row).stand_ins, lambda row: read(row).fault
    )
    return replace(column, width=78)


def _percentiles(
    workspace: Workspace, read: Callable[[T], sums.Spread | None], mean: Callable[[T], sums.Frequency]
) -> list[TableColumn[T]]:
    def column(title: str, at: int) -> TableColumn[T]:
        def text(row: T, write: Callable[[float], str] = exact_number) -> str:
            return write(spread[at]) if (spread := read(row)) else ""

        def shown(row: T) -> str:
            return text(row, lambda number: workspace.number(number) + STAND_IN_MARK * bool(mean(row).stand_ins))

        return TableColumn(title, 78, text, shown=shown, is_number=True)

    return [column(tr("Median"), 1), column(tr("5%"), 0), column(tr("95%"), 2)]


def count_table(workspace: Workspace, chosen: Callable[[], PartsCount | None]) -> TableSpec[PartsCount]:
    study = workspace.study

    def marked(count: PartsCount) -> str:
        """The selection shows only while the table has the focus."""
        return f"▸ {count.name}" if count == chosen() else count.name

    return TableSpec(
        tr("section"),
        lambda: study.all(PartsCount),
        lambda: [
            attribute(tr("Section"), 160, "name", write=rename_uniquely, shown=marked),
            _mean(workspace, tr("Per year"), lambda count: sums.count_frequency(study, count.id, None)),
        ],
        add=edits.add_count,
        delete=Edit.delete,
        move=lambda edit, count, index: edit.move(count, study.all(PartsCount), index),
    )


def line_table(
    workspace: Workspace, count: Callable[[], PartsCount | None], pick: Callable[[PartsLine], None]
) -> TableSpec[PartsLine]:
    study = workspace.study

    def rows() -> list[PartsLine]:
        return study.children(chosen, PartsLine) if (chosen := count()) else []

    def add(edit: Edit, after: PartsLine | None) -> PartsLine:
        if (chosen := count()) is None:
            raise InputError(tr("Choose a section on the left first."))
        return edits.add_line(edit, chosen, after)

    def source(line: PartsLine) -> PartSource | None:
        return study.find(PartSource, line.source_id)

    def label(line: PartsLine) -> str:
        return edits.source_label(found) if (found := source(line)) else ""

    def components(typed: str) -> list[str]:
        return best_matches(typed, dict.fromkeys(offer.source.component for offer in offers(study, "")))

    return TableSpec(
        tr("line"),
        rows,
        lambda: [
            attribute(tr("Component"), 110, "component", write=set_component, suggest=components),
            attribute(
                tr("Quantity (pipe: m)"),
                100,
                "quantity",
                is_live=True,
                suggest=name_suggestions(study),
                fault=lambda line: sums.quantity_of(study, line)[1],
                is_number=True,
            ),
            TableColumn(
                tr("Frequencies from"),
                290,
                label,
                set_source,
                pick=pick,
                shown=lambda line: label(line) or tr("Double-click or press Space to choose"),
                fault=lambda line: (
                    found.caution if (found := source(line)) else tr("Choose where its frequencies come from.")
                ),
            ),
            _mean(workspace, tr("Per year"), lambda line: sums.line_frequency(study, line, None)),
            attribute(tr("Note"), 170, "note"),
        ],
        add=add,
        delete=Edit.delete,
        move=lambda edit, line, index: edit.move(line, rows(), index),
        empty=tr("Type a component, such as flange, valve or pipe, and how many the section has."),
    )


def result_table(workspace: Workspace, count: Callable[[], PartsCount | None]) -> TableSpec[Sized]:
    study = workspace.study

    def frequency(row: Sized) -> sums.Frequency:
        return sums.count_frequency(study, row[0].id, row[1])

    return TableSpec(
        tr("frequency"),
        lambda: [(chosen, size) for size in sums.SIZES] if (chosen := count()) else [],
        lambda: [
            TableColumn(tr("Leak size"), 88, lambda row: sums.size_name(row[1])),
            _mean(workspace, tr("Mean"), frequency),
            *_percentiles(workspace, lambda row: sums.count_spread(study, row[0].id, row[1]), frequency),
            TableColumn(
                tr("Parameter"),
                170,
                lambda row: frequency_name(study, *row),
                lambda edit, row, name: name_frequency(edit, row[0], row[1], name),
            ),
        ],
        key=lambda row: row[1],
    )


def rate_table(workspace: Workspace, line: Callable[[], PartsLine | None]) -> TableSpec[PartRate]:
    study = workspace.study

    def value(rate: PartRate) -> str:
        return found.value if (found := study.find(Parameter, rate.variable_id)) else ""

    return TableSpec(
        tr("frequency per part"),
        lambda: sums.line_rates(study, chosen) if (chosen := line()) else [],
        lambda: [
            TableColumn(tr("Leak size"), 88, lambda rate: sums.size_name(rate.size)),
            TableColumn(tr("Frequency per part"), 280, value, edits.type_rate, suggest=name_suggestions(study)),
            _mean(workspace, tr("Mean"), lambda rate: sums.rate_of(study, rate)),
            _percentiles(workspace, lambda rate: sums.rate_spread(study, rate), lambda rate: sums.rate_of(study, rate))[
                0
            ],
        ],
        key=lambda rate: rate.size,
        empty=tr("Choose a line above, and where its frequencies come from."),
    )
