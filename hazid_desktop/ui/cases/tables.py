"""The cases, what they change, and their results."""

import math
from collections.abc import Callable
from dataclasses import replace

from hazid_desktop.engines.cases.checks import values_in_case
from hazid_desktop.engines.cases.results import Comparison, Result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.cases import edits
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace

FIRST_CASE_COLUMN = 2
"""In the tables of changes and of results."""
_TITLE = 22


def case_table(study: Study) -> TableSpec[Case]:
    return TableSpec(
        tr("case"),
        lambda: study.all(Case),
        lambda: [
            attribute(tr("Case"), 160, "name", write=edits.rename_case),
            attribute(tr("Description"), 240, "description"),
        ],
        add=lambda edit, after: edits.add_case(edit, after=after),
        delete=Edit.delete,
        move=lambda edit, case, index: edit.move(case, study.all(Case), index),
    )


def change_table(workspace: Workspace, only_changed: Callable[[], bool]) -> TableSpec[Parameter]:
    study = workspace.study

    def rows() -> list[Parameter]:
        changed = {key for case in study.all(Case) for key in edits.changes_of(study, case.id)}
        return [p for p in study.all(Parameter) if p.id in changed or not only_changed()]

    def column(case: Case) -> TableColumn[Parameter]:
        def text(parameter: Parameter) -> str:
            change = edits.changes_of(study, case.id).get(parameter.id)
            return change.value if change else ""

        def fault(parameter: Parameter) -> str:
            return values_in_case(study, case.id).faults.get(parameter.name, "") if text(parameter) else ""

        def shown(parameter: Parameter) -> str:
            values = values_in_case(study, case.id)
            value = values.by_name.get(parameter.name, math.nan)
            number = workspace.number(value) + STAND_IN_MARK * bool(values.stand_ins.get(parameter.name))
            if text(parameter):
                has_names = names_in(text(parameter)) and not fault(parameter)
                return f"{text(parameter)} = {number}" if has_names else text(parameter)
            is_same = value == point_values(study).by_name.get(parameter.name) or math.isnan(value)
            return "" if is_same else f"({number})"

        return TableColumn(
            excerpt(case.name, _TITLE),
            150,
            text,
            lambda edit, parameter, typed: edits.set_change(edit, case, parameter, typed),
            shown,
            fault=fault,
            suggest=name_suggestions(study),
        )

    def columns() -> list[TableColumn[Parameter]]:
        values = point_values(study)
        base: TableColumn[Parameter] = result_column(
            workspace, tr("Base"), lambda p: values.by_name[p.name], lambda p: values.stand_ins[p.name]
        )
        return [TableColumn(tr("Parameter"), 300, lambda p: p.name), base, *map(column, study.all(Case))]

    empty = tr("A case changes parameters. Name a number under Parameters, and use the name in a tree.")
    return TableSpec(tr("change"), rows, columns, empty=empty)


def result_table(workspace: Workspace, comparison: Calculation[Comparison]) -> TableSpec[Result]:
    def columns() -> list[TableColumn[Result]]:
        found = comparison.value or Comparison((), {}, {})

        def value(title: str, case_id: int | None) -> TableColumn[Result]:
            column: TableColumn[Result] = result_column(
                workspace,
                title,
                lambda r: found.of(r.target, case_id).value,
                lambda r: found.of(r.target, case_id).stand_ins,
            )
            return replace(column, width=84, fault=lambda r: found.of(r.target, case_id).fault)

        def ratio(case_id: int) -> TableColumn[Result]:
            def written(result: Result, form: Callable[[float], str]) -> str:
                return "" if math.isnan(number := found.ratio(result.target, case_id)) else form(number)

            return TableColumn(
                tr("Ratio"),
                66,
                lambda result: written(result, exact_number),
                shown=lambda result: written(result, _factor),
                is_number=True,
            )

        cases = workspace.study.all(Case)
        pairs = [column for case in cases for column in (value(excerpt(case.name, _TITLE), case.id), ratio(case.id))]
        return [TableColumn(tr("Result"), 340, lambda result: result.name), value(tr("Base"), None), *pairs]

    return TableSpec(
        tr("result"),
        lambda: list(comparison.value.base.values()) if comparison.value else [],
        columns,
        key=lambda result: result.target,
        empty=tr("End states, top gates and computed likelihoods are compared here, once the study has a tree."),
    )


def _factor(ratio: float) -> str:
    """To three digits. A ratio that differs from 1 only by the arithmetic's rounding must read as 1."""
    rounded = float(f"{ratio:.3g}")
    return "≈1" if rounded == 1 and not math.isclose(ratio, 1) else f"×{format_number(rounded)}"
