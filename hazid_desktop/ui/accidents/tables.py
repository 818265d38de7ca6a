"""The tables of records, rules, components, counts and cases."""

from collections.abc import Callable, Iterable, Sequence
from enum import Enum, auto
from functools import partial
from typing import Any

from hazid_desktop.engines.accidents import grounds
from hazid_desktop.engines.accidents.checks import case_fault
from hazid_desktop.engines.accidents.ladder import Ground, Step, Verdict, is_whole
from hazid_desktop.engines.accidents.points import Tally, tallies
from hazid_desktop.exchange.accident_table import start_accidents
from hazid_desktop.exchange.accident_units import FLOW, LENGTH, Measure, typed_amount
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import SIZES, AccidentCase, AccidentComponent, Effect, Size, WordRule
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace


class Line(Enum):
    RECORDS = auto()
    SHARED = auto()
    FREQUENCY = auto()


def _offering(options: Callable[[], Iterable[str]]) -> Callable[[str], list[str]]:
    return lambda text: [option for option in options() if fold(option).startswith(fold(text))]


def _names(study: Study) -> list[str]:
    return [component.name for component in study.all(AccidentComponent)]


def _amount(title: str, width: int, field: str, **options: Any) -> TableColumn[Any]:
    def write(edit: Edit, record: Any, text: str) -> None:
        edit.update(record, **{field: typed_amount(text)})

    return TableColumn(title, width, lambda row: exact_number(getattr(row, field)), write, is_number=True, **options)


def given_column(title: str, width: int, field: str, measure: Measure | None = None) -> TableColumn[Verdict]:
    def text(row: Verdict) -> str:
        value = getattr(row.accident, field)
        return exact_number(value) if measure else str(value)

    def shown(row: Verdict) -> str:
        value = getattr(row.accident, field)
        return format_number(value) if measure and value else text(row)

    def write(edit: Edit, row: Verdict, text: str) -> None:
        edit.update(row.accident, **{field: typed_amount(text, measure) if measure else text})

    return TableColumn(title, width, text, write, shown, is_number=bool(measure))


def record_table(study: Study, rows: Callable[[], Sequence[Verdict]]) -> TableSpec[Verdict]:
    def add(edit: Edit, after: Verdict | None) -> Verdict:
        start_accidents(edit)
        return Verdict(edits.add_accident(edit, after.accident if after else None), False, Step(Ground.NOTHING))

    def result(row: Verdict) -> str:
        if not row.is_counted or row.awaits_size:
            return grounds.status(row)
        return f"{grounds.component_name(study, row.component_id)}: {row.size.label}"

    def fault(row: Verdict) -> str:
        is_bare = row.accident.is_overridden and not row.accident.reason
        return tr("It is overridden without a reason. Type one.") if is_bare else ""

    columns = [
        given_column(tr("ID"), 58, "reference"),
        given_column(tr("Date"), 86, "day"),
        given_column(tr("Substance"), 112, "substance"),
        given_column(tr("Equipment"), 100, "equipment"),
        given_column(tr("Description"), 300, "description"),
        given_column(tr("Hole (mm)"), 60, "hole", LENGTH),
        given_column(tr("Bore (mm)"), 60, "bore", LENGTH),
        given_column(tr("Flow (kg/s)"), 60, "flow", FLOW),
        TableColumn(tr("Result"), 146, result, fault=fault),
    ]
    return TableSpec(
        tr("accident record"),
        rows,
        lambda: columns,
        key=lambda row: row.accident.id,
        add=add,
        delete=lambda edit, row: edit.delete(row.accident),
    )


def rule_table(study: Study) -> TableSpec[WordRule]:
    columns: list[TableColumn[WordRule]] = [
        TableColumn(
            tr("Does"),
            100,
            lambda rule: rule.effect.label,
            edits.set_effect,
            suggest=_offering(lambda: [effect.label for effect in Effect]),
        ),
        TableColumn(
            tr("Gives"),
            100,
            lambda rule: rule.size.label if rule.size else grounds.component_name(study, rule.component_id),
            edits.set_target,
            fault=lambda rule: "" if is_whole(rule) else tr("Type the component or the size that it gives."),
            suggest=_offering(lambda: [*_names(study), *(size.label for size in SIZES)]),
        ),
        attribute(tr("Words, separated by commas"), 420, "words"),
        attribute(tr("Source"), 110, "source"),
        TableColumn(tr("Rule"), 46, lambda rule: str(grounds.rule_numbers(study)[rule.id]), is_number=True),
    ]
    return TableSpec(
        tr("word rule"),
        lambda: study.all(WordRule),
        lambda: columns,
        add=edits.add_rule,
        delete=Edit.delete,
        empty=tr("Rules keep and drop records by their words, and give each a component and a size."),
    )


def component_table(study: Study) -> TableSpec[AccidentComponent]:
    def fault(one: AccidentComponent) -> str:
        is_missing = one.per_facility is None and any(tally.component.id == one.id for tally in tallies(study))
        return tr("Type how many one facility has; of pipe, how many metres.") if is_missing else ""

    columns = [
        attribute(tr("Component"), 130, "name", write=rename_uniquely),
        _amount(tr("Per facility"), 90, "per_facility", fault=fault),
        attribute(tr("Source"), 220, "source"),
    ]
    rows = partial(study.all, AccidentComponent)
    return TableSpec(tr("component"), rows, lambda: columns, add=edits.add_component, delete=Edit.delete)


def count_table(workspace: Workspace) -> TableSpec[tuple[Tally, Line]]:
    titles = dict(zip(Line, (tr("Records"), tr("After sharing"), tr("Frequency per year")), strict=True))

    def cell(size: Size, number: Callable[[float], str], row: tuple[Tally, Line]) -> str:
        tally, line = row
        if line is Line.RECORDS:
            return str(tally.counts[size])
        if size is Size.UNKNOWN:
            return ""
        if tally.shared is None or (line is Line.FREQUENCY and tally.fault):
            return "?"
        if line is Line.SHARED:
            return str(tally.shared[size])
        return number(frequency) if (frequency := tally.frequency(size)) else tr("no point")

    def note(row: tuple[Tally, Line]) -> str:
        tally, line = row
        if line is not Line.FREQUENCY or tally.exposure is None or tally.fault:
            return tally.fault if line is Line.FREQUENCY else ""
        if tally.stand_in:
            return tr("In {n} component-years; stand-in", n=format_number(tally.exposure, 6))
        return tr("In {n} component-years", n=format_number(tally.exposure, 6))

    columns: list[TableColumn[tuple[Tally, Line]]] = [
        TableColumn(tr("Component"), 100, lambda row: row[0].component.name if row[1] is Line.RECORDS else ""),
        TableColumn(tr("Step"), 150, lambda row: titles[row[1]]),
        *(
            TableColumn(
                size.label,
                76,
                partial(cell, size, exact_number),
                shown=partial(cell, size, workspace.number),
                is_number=True,
            )
            for size in Size
        ),
        TableColumn(tr("Note"), 240, note, fault=lambda row: row[0].fault if row[1] is Line.FREQUENCY else ""),
    ]
    return TableSpec(
        tr("count"),
        lambda: [(tally, line) for tally in tallies(workspace.study) for line in Line],
        lambda: columns,
        key=lambda row: (row[0].component.id, row[1]),
        empty=tr("No record is counted yet. Each needs a word that keeps it, and one that names its component."),
    )


def case_table(study: Study) -> TableSpec[AccidentCase]:
    usual = [edits.sharing_text(SIZES[low:high]) for low in (0, 1) for high in (4, 5)]
    columns: list[TableColumn[AccidentCase]] = [
        attribute(tr("Case"), 200, "name", fault=partial(case_fault, study)),
        TableColumn(
            tr("Unknown shared among"),
            180,
            lambda case: edits.sharing_label(case.shared_among),
            lambda edit, case, text: edit.update(case, shared_among=edits.read_sharing(text)),
            suggest=_offering(lambda: map(edits.sharing_label, usual)),
        ),
        _amount(tr("Facilities"), 80, "facilities"),
        TableColumn(
            tr("Component"),
            100,
            lambda case: grounds.component_name(study, case.component_id),
            lambda edit, case, text: edit.update(case, component_id=edits.read_component(edit.study, text)),
            suggest=_offering(partial(_names, study)),
        ),
        _amount(tr("Per facility"), 90, "per_facility"),
    ]
    return TableSpec(
        tr("sensitivity case"),
        lambda: study.all(AccidentCase),
        lambda: columns,
        add=edits.add_case,
        delete=Edit.delete,
        empty=tr("A case changes the sharing or the exposure. What it leaves blank is as in the base case."),
    )
