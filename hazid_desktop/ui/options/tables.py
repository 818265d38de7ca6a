"""The options with their results, what one changes, its end states, and sets of options."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from hazid_desktop.engines.options.checks import read_option
from hazid_desktop.engines.options.results import Appraisal, Combination, EndChange, GroupChange, Ranking, Verdict
from hazid_desktop.engines.options.wording import members_text, money_text, share_text
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.options import edits
from hazid_desktop.study.options.records import ACTIVE, PASSIVE, Option, OptionChange
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

_COLOURS = {
    Verdict.COST_EFFECTIVE: "#b7dfb9",
    Verdict.NET_ONLY: "#f7e59b",
    Verdict.TOO_DEAR: "#f6c89a",
    Verdict.RAISES_RISK: "#eda3a0",
}


class SetRow(NamedTuple):
    name: str
    found: Combination


def option_table(
    workspace: Workspace, ranking: Calculation[Ranking], is_ranked: Callable[[], bool], delete: Callable[..., object]
) -> TableSpec[Option]:
    study = workspace.study

    def found(option: Option) -> Appraisal | None:
        return ranking.value.of(option.id) if ranking.value else None

    def rows() -> Sequence[Option]:
        if not (is_ranked() and ranking.value):
            return study.all(Option)
        places = {each.option.id: at for at, each in enumerate(ranking.value.appraisals)}
        return sorted(study.all(Option), key=lambda option: places.get(option.id, len(places)))

    def name(option: Option) -> str:
        against = tr("{name} (against {other})", name=option.name, other=option.against_name)
        return against if option.against_id else option.name

    def columns() -> list[TableColumn[Option]]:
        *numbers, verdict = _result_columns(workspace, found)
        return [
            attribute(tr("Option"), 260, "name", write=edits.rename_option, shown=name),
            TableColumn(tr("Rank"), 46, lambda o: str(a.rank or "") if (a := found(o)) else "", is_number=True),
            *numbers,
            replace(verdict, fault=lambda o: a.fault if (a := found(o)) else ""),
            flag(tr("Combine"), 64, lambda o: o.is_combined, lambda edit, o, on: edit.update(o, is_combined=on)),
        ]

    return TableSpec(tr("option"), rows, columns, add=lambda edit, o: edits.add_option(edit, after=o), delete=delete)


def change_table(workspace: Workspace, chosen: Callable[[], Option | None]) -> TableSpec[OptionChange]:
    study, parameters = workspace.study, name_suggestions(workspace.study)

    def add(edit: Edit, after: OptionChange | None) -> OptionChange:
        return edits.add_change(edit, chosen() or edits.add_option(edit), after)

    def fault(change: OptionChange) -> str:
        is_there = study.find(Option, change.option_id)
        return read_option(study, change.option_id).faults.get(change.id, "") if is_there else ""

    def effect(change: OptionChange) -> str:
        if fault(change) or not study.find(OptionChange, change.id):
            return "?"
        values, name = read_option(study, change.option_id).values, change.target_name
        if change.parameter_id:
            before, after = (each.by_name.get(name, math.nan) for each in (point_values(study), values))
            return f"{workspace.number(before)} → {workspace.number(after)}"
        words = {ACTIVE: tr("× 0.5, active"), PASSIVE: tr("× 0.75, passive")}
        return words.get(change.value) or f"× {workspace.number(values.evaluate(change.value)[0])}"

    def columns() -> list[TableColumn[OptionChange]]:
        return [
            TableColumn(
                tr("Outcome, event or parameter"),
                280,
                lambda change: change.target_name,
                lambda edit, change, text: edits.set_target(edit, change, edits.target_named(study, text)),
                fault=lambda change: "" if change.target_id else fault(change),
                suggest=lambda typed: best_matches(typed, list(edits.targets_by_name(study))),
            ),
            attribute(
                tr("Factor or new value"),
                160,
                "value",
                write=edits.set_value,
                fault=lambda change: fault(change) if change.target_id else "",
                suggest=lambda typed: [*best_matches(typed, [tr("active"), tr("passive")]), *parameters(typed)],
            ),
            TableColumn(tr("Effect"), 130, effect),
        ]

    return TableSpec(
        tr("change"),
        lambda: study.children(option, OptionChange) if (option := chosen()) else [],
        columns,
        add=add,
        delete=Edit.delete,
        empty=tr("Type part of a heading and pick its failure outcome, or name an event or a parameter."),
    )


def end_table(workspace: Workspace, found: Callable[[], Appraisal | None]) -> TableSpec[GroupChange | EndChange]:
    def columns() -> list[TableColumn[GroupChange | EndChange]]:
        is_marked = bool((appraisal := found()) and appraisal.stand_ins)
        return [
            TableColumn(tr("End state"), 220, lambda end: end.name),
            TableColumn(tr("Event tree"), 160, lambda end: end.tree.name),
            result_column(workspace, tr("Before"), lambda end: end.before, lambda _end: is_marked),
            result_column(workspace, tr("After"), lambda end: end.after, lambda _end: is_marked),
            TableColumn(tr("Unit"), 90, lambda end: end.tree.unit),
            TableColumn(tr_as("in a number", "Change"), 96, lambda end: share_text(end.share), is_number=True),
        ]

    return TableSpec(
        tr("end state"),
        lambda: appraisal.effects if (appraisal := found()) else (),
        columns,
        key=lambda end: (end.tree.id, end.group if isinstance(end, GroupChange) else end.state.id),
        empty=tr("The chosen option's effect on each end state shows here, once the study has an event tree."),
    )


def set_table(workspace: Workspace, rows: Callable[[], list[SetRow]]) -> TableSpec[SetRow]:
    def columns() -> list[TableColumn[SetRow]]:
        saved, *others = _result_columns(workspace, lambda row: row.found)
        return [
            TableColumn(tr("Set"), 260, lambda row: f"{row.name}: {members_text(row.found)}"),
            result_column(workspace, tr("If added up"), lambda r: r.found.added_up, lambda r: r.found.stand_ins),
            saved,
            *others,
        ]

    empty = tr("Tick options under Combine to work them out together, or give a budget to find the best set.")
    return TableSpec(tr("set"), rows, columns, key=lambda row: row.name, empty=empty)


def _result_columns(
    workspace: Workspace, found: Callable[[Any], Appraisal | Combination | None]
) -> list[TableColumn[Any]]:
    def column(title: str, width: int, field: str, form: Callable[[float], str]) -> TableColumn[Any]:
        def value(row: object) -> float:
            return float(getattr(found(row), field, math.nan))

        def shown(row: object) -> str:
            result = found(row)
            return (
                ""
                if not result or math.isnan(value(row))
                else form(value(row)) + STAND_IN_MARK * bool(result.stand_ins)
            )

        return TableColumn(
            title,
            width,
            lambda row: "" if math.isnan(value(row)) else exact_number(value(row)),
            shown=shown,
            is_number=True,
        )

    return [
        column(tr("PLL saved"), 80, "pll_reduction", workspace.number),
        column(tr_as("in a number", "Change"), 68, "pll_share", share_text),
        column(tr("Cost"), 104, "cost", money_text),
        column(tr("GCAF"), 104, "gcaf", money_text),
        column(tr("NCAF"), 104, "ncaf", money_text),
        TableColumn(
            tr("Verdict"),
            132,
            lambda row: result.verdict.label if (result := found(row)) else "",
            colour=lambda row: _COLOURS.get(result.verdict) if (result := found(row)) else None,
        ),
    ]
