"""The tables and fields in which units, guidewords, statistics and impossible pairs are typed."""

from collections.abc import Callable
from dataclasses import replace

from hazid_desktop.engines.scenarios.checks import unfinished
from hazid_desktop.engines.scenarios.factors import basis_of, factors
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import label_starts_with, tr, tr_as
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.expression_help import as_expression, name_suggestions, result_column
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

Words = TableSpec[UnitGuideword]


def basis_field(workspace: Workspace, label: str, field: str) -> FormField:
    def entry() -> Entry:
        text = getattr(basis_of(workspace.study), field)
        typed = Entry(text, tr("Edit base values"), lambda edit, new: edit.update(edits.basis(edit), **{field: new}))
        return as_expression(workspace, typed)

    return FormField(workspace, label, entry)


def unit_table(study: Study) -> TableSpec[Unit]:
    labels = [group.label for group in Group]

    def regroup(edit: Edit, unit: Unit, text: str) -> None:
        found = [group for group in Group if label_starts_with(group, text)]
        if len(found) != 1:
            raise InputError(tr("“{text}” is not a group. Type one of {groups}.", text=text, groups=", ".join(labels)))
        edits.regroup_unit(edit, unit, found[0])

    def fault(unit: Unit) -> str:
        found = (factors(study)[word.id] for word in study.children(unit, UnitGuideword))
        return next(filter(None, (each.frequency_fault or each.severity_fault for each in found)), "")

    return TableSpec(
        tr("unit"),
        lambda: study.all(Unit),
        lambda: [
            attribute(tr_as("of guidewords", "Unit"), 160, "name", write=edits.rename_unit, fault=fault),
            TableColumn(tr("Group"), 92, lambda u: u.group.label, regroup, suggest=lambda t: best_matches(t, labels)),
            flag(tr("Controllable"), 70, lambda unit: unit.is_controllable, edits.set_controllable),
        ],
        add=lambda edit, after: edits.add_unit(edit, group=after.group if after else Group.ROUTE, after=after),
        delete=edits.delete_unit,
        move=edits.move_unit,
    )


def guideword_tables(workspace: Workspace, unit: Callable[[], Unit | None]) -> tuple[Words, Words]:
    """The chosen unit's factors, and its statistics."""
    study = workspace.study

    def add(edit: Edit, after: UnitGuideword | None) -> UnitGuideword:
        if (chosen := unit()) is None:
            raise InputError(tr("Choose a unit on the left first."))
        return edits.add_guideword(edit, chosen, after=after)

    def value(title: str, side: str) -> TableColumn[UnitGuideword]:
        column: TableColumn[UnitGuideword] = result_column(
            workspace,
            title,
            lambda word: getattr(factors(study)[word.id], side),
            lambda word: factors(study)[word.id].rests_on_stand_in,
            lambda word: getattr(factors(study)[word.id], f"{side}_fault"),
        )
        return replace(column, width=60)

    def factor(title: str, side: str) -> TableColumn[UnitGuideword]:
        def shown(word: UnitGuideword) -> str:
            is_derived = getattr(factors(study)[word.id], f"{side}_is_derived")
            return tr("from statistics") if is_derived else str(getattr(word, f"{side}_factor"))

        return attribute(title, 100, f"{side}_factor", shown=shown, is_live=True, suggest=name_suggestions(study))

    def statistic(title: str, field: str) -> TableColumn[UnitGuideword]:
        return TableColumn(
            title,
            60,
            lambda word: exact_number(getattr(word, field)),
            lambda edit, word, text: edits.set_statistic(edit, word, field, text),
            is_number=True,
        )

    def beside_statistics(column: TableColumn[UnitGuideword], field: str) -> TableColumn[UnitGuideword]:
        """A typed factor must not pass for the result of the statistics beside it."""

        def shown(word: UnitGuideword) -> str:
            number = (column.shown or column.text)(word)
            return tr("{number} typed", number=number) if getattr(word, field).strip() else number

        return replace(column, width=95, shown=shown)

    name = attribute(tr("Guideword"), 180, "name", write=edits.rename_guideword)
    titles = tr("Accidents"), tr("Exposure"), tr("Deaths"), tr("Serious"), tr("Slight")
    typed: Words = TableSpec(
        tr("guideword"),
        lambda: study.children(chosen, UnitGuideword) if (chosen := unit()) else [],
        lambda: [
            name,
            factor(tr("Frequency factor"), "frequency"),
            factor(tr("Severity factor"), "severity"),
            value(tr("C"), "frequency"),
            value(tr("D"), "severity"),
            flag(tr("Stand-in"), 60, lambda w: w.stand_in, lambda edit, w, is_on: edit.update(w, stand_in=is_on)),
            attribute(tr("Source"), 180, "source"),
        ],
        add=add,
        delete=edits.delete_guideword,
        move=edits.move_guideword,
    )
    counted = [
        name,
        *map(statistic, titles, edits.STATISTICS),
        beside_statistics(value(tr("C"), "frequency"), "frequency_factor"),
        beside_statistics(value(tr("D"), "severity"), "severity_factor"),
    ]
    return typed, replace(typed, columns=lambda: counted)


def exclusion_table(study: Study) -> TableSpec[Exclusion]:
    def side(title: str, field: str) -> TableColumn[Exclusion]:
        return TableColumn(
            title,
            260,
            lambda pair: edits.full_name(study, w) if (w := study.find(UnitGuideword, getattr(pair, field))) else "",
            lambda edit, pair, text: edits.set_excluded(edit, pair, field, text),
            suggest=lambda t: best_matches(t, [edits.full_name(study, w) for w in edits.routine_guidewords(study)]),
            fault=lambda pair: unfinished(pair) if getattr(pair, field) is None else "",
        )

    return TableSpec(
        tr("impossible pair"),
        lambda: study.all(Exclusion),
        lambda: [
            side(tr("Guideword"), "first_id"),
            side(tr("Never with"), "second_id"),
            attribute(tr("Reason"), 360, "reason"),
        ],
        add=lambda edit, after: edits.add_exclusion(edit, after=after),
        delete=Edit.delete,
        empty=tr("Type two guidewords that cannot occur together. Scenarios that hold both are left out."),
    )
