"""The tables of the optimisation page."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from hazid_desktop.engines.optimisation import standings
from hazid_desktop.engines.optimisation.constraints import Check, constraint_faults, constraint_words
from hazid_desktop.engines.optimisation.objective import objective_stand_ins, objective_text
from hazid_desktop.engines.optimisation.space import variable_fault
from hazid_desktop.engines.optimisation.standings import Entrant, Standing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.optimisation import edits
from hazid_desktop.study.optimisation.records import Candidate, Constraint, Optimisation, Relation, Variable
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

Chosen = Callable[[], Optimisation | None]

_OBJECTIVE_DIGITS = 5
"""Rival points often differ only after the third."""


def _number(title: str, width: int, field: str, **options: Any) -> TableColumn[Any]:
    def write(edit: Edit, row: Any, text: str) -> None:
        edits.set_number(edit, row, text, field)

    return TableColumn(title, width, lambda row: exact_number(getattr(row, field)), write, is_number=True, **options)


def _flag(title: str, field: str) -> TableColumn[Any]:
    return flag(title, 110, lambda row: getattr(row, field), lambda edit, row, on: edit.update(row, **{field: on}))


def _adder(chosen: Chosen, add: Callable[[Edit, Optimisation, Any], Any]) -> Callable[[Edit, Any], Any]:
    def add_to_chosen(edit: Edit, after: Any) -> Any:
        if (optimisation := chosen()) is None:
            raise InputError(tr("Add an optimisation first."))
        return add(edit, optimisation, after)

    return add_to_chosen


def _parts(
    study: Study, chosen: Chosen, kind: Any, add: Any, words: tuple[str, str], columns: Sequence[TableColumn[Any]]
) -> TableSpec[Any]:
    """`words` are the noun, and what to say while there are no rows."""

    def rows() -> list[Any]:
        return study.children(optimisation, kind) if (optimisation := chosen()) else []

    return TableSpec(
        words[0],
        rows,
        lambda: columns,
        add=_adder(chosen, add),
        delete=Edit.delete,
        move=lambda edit, row, index: edit.move(row, rows(), index),
        empty=words[1],
    )


def variable_table(study: Study, chosen: Chosen) -> TableSpec[Variable]:
    fault, suggest = partial(variable_fault, study), name_suggestions(study)
    columns = [
        attribute(tr("Parameter to vary"), 220, "parameter", write=edits.set_parameter, fault=fault, suggest=suggest),
        _number(tr("Lowest"), 120, "low"),
        _number(tr("Highest"), 120, "high"),
        _flag(tr("Whole number"), "is_whole"),
        _flag(tr("Log scale"), "is_log"),
    ]
    words = tr("variable"), tr("Type each parameter that the search may change, with its bounds.")
    return _parts(study, chosen, Variable, edits.add_variable, words, columns)


def constraint_table(study: Study, chosen: Chosen) -> TableSpec[Constraint]:
    def text(title: str, width: int, field: str, **options: Any) -> TableColumn[Constraint]:
        def fault(constraint: Constraint) -> str:
            return constraint_faults(study, constraint).get(field, "")

        return attribute(title, width, field, fault=fault, suggest=name_suggestions(study), **options)

    def relations(typed: str) -> list[str]:
        return [relation.label for relation in Relation if fold(relation.label).startswith(fold(typed))]

    def step(constraint: Constraint) -> str:
        return tr("whole") if constraint.over and constraint.step is None else exact_number(constraint.step)

    columns = [
        text(tr("Constraint: left side"), 230, "left"),
        TableColumn(tr("Relation"), 86, lambda row: row.relation.label, edits.set_relation, suggest=relations),
        text(tr("Right side"), 190, "right"),
        text(tr("For every"), 110, "over", write=edits.set_parameter),
        _number(tr("From"), 70, "low"),
        _number(tr("To"), 70, "high"),
        _number(tr("Step"), 70, "step", shown=step),
    ]
    empty = tr("Compare two expressions with <, <=, > or >=. Over a range of a parameter, one can also rise or fall.")
    return _parts(study, chosen, Constraint, edits.add_constraint, (tr("constraint"), empty), columns)


def entrant_table(
    workspace: Workspace, chosen: Chosen, judged: Callable[[], Mapping[int, Standing]]
) -> TableSpec[Entrant]:
    study = workspace.study

    def typed(row: Entrant) -> Candidate:
        if not isinstance(row, Candidate):
            raise InputError(tr("This row is the search's own. Type your values in a new row."))
        return row

    def value(variable: Variable) -> TableColumn[Entrant]:
        return TableColumn(
            variable.parameter,
            100,
            lambda row: exact_number(standings.value_of(study, row, variable)),
            lambda edit, row, text: edits.set_candidate_value(edit, typed(row), variable, text),
            is_number=True,
        )

    def standing(row: Entrant) -> Standing:
        return judged().get(row.id) or Standing("", fault="…")

    def columns() -> list[TableColumn[Entrant]]:
        optimisation = chosen()
        mark = STAND_IN_MARK if optimisation and objective_stand_ins(study, optimisation) else ""

        def shown(row: Entrant) -> str:
            found = standing(row)
            if found.fault or not optimisation:
                return ""
            return objective_text(optimisation, found.objective, _OBJECTIVE_DIGITS) + mark

        objective: TableColumn[Entrant] = result_column(workspace, tr("Objective"), lambda row: standing(row).objective)
        return [
            TableColumn(
                tr("Candidate"),
                180,
                partial(standings.entrant_name, study),
                lambda edit, row, text: edit.update(typed(row), name=text),
            ),
            *map(value, study.children(optimisation, Variable) if optimisation else ()),
            replace(objective, shown=shown, width=110),
            TableColumn(
                tr("Constraints"),
                200,
                lambda row: standing(row).summary,
                fault=lambda row: "" if row.id not in judged() or standing(row).is_feasible else standing(row).summary,
            ),
        ]

    def add(edit: Edit, optimisation: Optimisation, after: Entrant | None) -> Candidate:
        return edits.add_candidate(edit, optimisation, after if isinstance(after, Candidate) else None)

    return TableSpec(
        tr("candidate"),
        lambda: standings.entrants(study, optimisation) if (optimisation := chosen()) else [],
        columns,
        add=_adder(chosen, add),
        delete=Edit.delete,
    )


def check_table(standing: Callable[[], Standing | None]) -> TableSpec[Check]:
    def rows() -> Sequence[Check]:
        return found.checks if (found := standing()) else ()

    def number(check: Check) -> str:
        return next((str(row) for row, other in enumerate(rows(), 1) if other is check), "")

    def columns() -> list[TableColumn[Check]]:
        return [
            TableColumn(tr("No."), 36, number, is_number=True),
            TableColumn(tr("Constraint"), 520, lambda check: constraint_words(check.constraint)),
            TableColumn(
                tr("For the chosen row"),
                370,
                standings.check_words,
                fault=lambda check: "" if check.is_met else standings.check_words(check),
            ),
        ]

    return TableSpec(tr("check"), rows, columns, key=lambda c: c.constraint.id)
