"""The tables of functions, of one function's pieces or data, and of its fits."""

import math
from collections.abc import Callable
from typing import Any

from hazid_desktop.engines.functions.comparing import fault_of
from hazid_desktop.engines.functions.fitting import Fit, best_fit, fits, points_of, why_not
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse, parse_number
from hazid_desktop.study.functions import edits
from hazid_desktop.study.functions.records import DataPoint, Piece, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.expression_help import name_suggestions
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

Chosen = Callable[[], UserFunction | None]


def function_spec(study: Study) -> TableSpec[UserFunction]:
    return TableSpec(
        tr("function"),
        lambda: study.all(UserFunction),
        lambda: [
            attribute(tr("Name"), 160, "name", write=edits.rename_function, fault=lambda f: fault_of(study, f)),
            attribute(tr("Arguments"), 90, "arguments", write=edits.set_arguments),
            _tick(tr("Compare"), 74, "is_compared"),
            attribute(tr("Unit"), 90, "unit"),
            _tick(tr("Stand-in"), 70, "stand_in"),
            attribute(tr("Description"), 380, "description"),
            attribute(tr("Source"), 240, "source"),
        ],
        add=lambda edit, after: edits.add_function(edit, after=after),
        delete=Edit.delete,
        move=lambda edit, function, index: edit.move(function, study.all(UserFunction), index),
    )


def piece_spec(study: Study, chosen: Chosen) -> TableSpec[Piece]:
    def formula(title: str, width: int, name: str, **options: Any) -> TableColumn[Piece]:
        def fault(piece: Piece) -> str:
            arguments, text = study.get(UserFunction, piece.function_id).argument_names, getattr(piece, name)
            try:
                return point_values(study).use_fault(parse(text), arguments) if text else ""
            except InputError as error:
                return str(error)

        suggest = name_suggestions(study, own.argument_names if (own := chosen()) else ())
        return attribute(title, width, name, fault=fault, is_live=True, suggest=suggest, **options)

    def columns() -> list[TableColumn[Piece]]:
        title = tr("{argument} up to", argument=own.argument_names[0] if (own := chosen()) else "x")
        bound = formula(title, 90, "bound", shown=lambda piece: piece.bound or tr("no bound"))
        return [bound, _tick(tr("Included"), 72, "is_inclusive"), formula(tr("Formula"), 220, "formula")]

    return _parts_spec(study, chosen, tr("piece"), Piece, columns, edits.add_piece, "")


def point_spec(study: Study, chosen: Chosen) -> TableSpec[DataPoint]:
    def number(title: str, name: str) -> TableColumn[DataPoint]:
        return TableColumn(
            title,
            160,
            lambda point: exact_number(getattr(point, name)),
            lambda edit, point, text: edit.update(point, **{name: parse_number(text)}),
            is_number=True,
        )

    def columns() -> list[TableColumn[DataPoint]]:
        return [number(own.argument_names[0] if (own := chosen()) else "x", "x"), number(tr("Value"), "y")]

    empty = tr("Type the data, or paste two columns from a spreadsheet.")
    return _parts_spec(study, chosen, tr("data point"), DataPoint, columns, edits.add_point, empty)


def fit_spec(workspace: Workspace, chosen: Chosen) -> TableSpec[Fit]:
    def points() -> tuple[tuple[float, float], ...]:
        return points_of(workspace.study, own) if (own := chosen()) else ()

    def name(fit: Fit) -> str:
        is_best = math.isfinite(fit.residual) and fit.curve is best_fit(points()).curve
        return tr("{curve} (best)", curve=fit.curve.label) if is_best else fit.curve.label

    def formula(fit: Fit, digits: int = 0) -> str:
        if (function := chosen()) and math.isfinite(fit.residual):
            return fit.formula(function.argument_names[0], digits)
        return why_not(points(), fit.curve)

    def residual(fit: Fit, write: Callable[[float], str] = exact_number) -> str:
        return write(fit.residual) if math.isfinite(fit.residual) else ""

    return TableSpec(
        tr("fit"),
        lambda: list(fits(points()).values()) if len(points()) > 1 else [],
        lambda: [
            TableColumn(tr("Curve"), 135, name),
            TableColumn(tr("Formula"), 170, formula, shown=lambda fit: formula(fit, 4)),
            TableColumn(
                tr("Residual sum of squares"),
                170,
                residual,
                shown=lambda f: residual(f, workspace.number),
                is_number=True,
            ),
        ],
        key=lambda fit: fit.curve,
    )


def _tick(title: str, width: int, name: str) -> TableColumn[Any]:
    return flag(title, width, lambda row: getattr(row, name), lambda edit, row, on: edit.update(row, **{name: on}))


def _parts_spec(
    study: Study,
    chosen: Chosen,
    noun: str,
    kind: type[Piece | DataPoint],
    columns: Callable[[], list[TableColumn[Any]]],
    add_to: Callable[[Edit, UserFunction, Any], Any],
    empty: str,
) -> TableSpec[Any]:
    def rows() -> list[Any]:
        return study.children(own, kind) if (own := chosen()) else []

    def add(edit: Edit, after: Any) -> Any:
        if (function := chosen()) is None:
            raise InputError(tr("Choose a function first."))
        return add_to(edit, function, after)

    def move(edit: Edit, row: Any, index: int) -> None:
        edit.move(row, rows(), index)

    return TableSpec(noun, rows, columns, add=add, delete=Edit.delete, move=move, empty=empty)
