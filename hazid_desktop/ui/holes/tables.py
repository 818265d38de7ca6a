"""The tables of the hole-size page."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from hazid_desktop.engines.holes import readings
from hazid_desktop.engines.holes.following import range_expression
from hazid_desktop.engines.holes.risk import OutcomeRisk
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.yielding import name_parameter, parameter_name
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.holes import edits
from hazid_desktop.study.holes.records import Effect, EffectPoint, HoleComponent, HoleRange, MeasuredHole
from hazid_desktop.study.language import tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.record import R, Record
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.expression_help import name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

P = TypeVar("P", bound=Record)
Component = Callable[[], HoleComponent | None]


def _stand_in() -> TableColumn[Any]:
    return flag(tr("Stand-in"), 70, lambda row: row.stand_in, lambda edit, row, on: edit.update(row, stand_in=on))


def _size(title: str, field: str, width: int = 160, fault: Callable[[Any], str] | None = None) -> TableColumn[Any]:
    def write(edit: Edit, row: Any, text: str) -> None:
        edits.set_size(edit, row, field, text)

    return TableColumn(title, width, lambda row: exact_number(getattr(row, field)), write, fault=fault, is_number=True)


def _children(
    study: Study,
    parent: Callable[[], P | None],
    kind: type[R],
    add: Callable[[Edit, P, R | None], R],
    words: tuple[str, str],
    columns: Sequence[TableColumn[R]],
) -> TableSpec[R]:
    """`words` are the noun, and what to say while there are no rows."""

    def add_to_chosen(edit: Edit, after: R | None) -> R:
        if (chosen := parent()) is None:
            raise InputError(tr("Choose a row in the table above first."))
        return add(edit, chosen, after)

    def rows() -> list[R]:
        return study.children(chosen, kind) if (chosen := parent()) else []

    return TableSpec(words[0], rows, lambda: columns, add=add_to_chosen, delete=Edit.delete, empty=words[1])


def component_table(workspace: Workspace) -> TableSpec[HoleComponent]:
    study, labels = workspace.study, readings.field_labels()

    def fault(name: str, component: HoleComponent) -> str:
        return readings.read_component(study, component.id).faults.get(name, "")

    def number(name: str, width: int) -> TableColumn[HoleComponent]:
        def shown(component: HoleComponent) -> str:
            reading = readings.read_component(study, component.id)
            if name in reading.errors:
                return tr("{value} (fitted)", value=workspace.number(getattr(reading.law, name)))
            return str(getattr(component, name))

        # A fit is too slow to follow each key.
        return attribute(
            labels[name],
            width,
            name,
            shown=shown,
            fault=partial(fault, name),
            suggest=name_suggestions(study),
            is_live=name == "frequency" or not study.count(MeasuredHole),
        )

    def tree(component: HoleComponent) -> str:
        return found.name if (found := study.find(EventTree, component.tree_id)) else ""

    def trees(typed: str) -> list[str]:
        return best_matches(typed, [other.name for other in study.all(EventTree)])

    return TableSpec(
        tr("component"),
        lambda: study.all(HoleComponent),
        lambda: [
            attribute(tr("Component"), 160, "name", write=rename_uniquely),
            number("frequency", 160),
            *(number(name, 108) for name in ("m", "a", "k", "largest")),
            TableColumn(labels["tree_id"], 180, tree, edits.set_tree, fault=partial(fault, "tree_id"), suggest=trees),
            _stand_in(),
        ],
        add=edits.add_component,
        delete=Edit.delete,
        move=lambda edit, component, index: edit.move(component, study.all(HoleComponent), index),
    )


def hole_table(study: Study, component: Component) -> TableSpec[MeasuredHole]:
    def fault(hole: MeasuredHole) -> str:
        largest = point_values(study).evaluate(chosen.largest)[0] if (chosen := component()) else math.nan
        return tr("It is larger than Dmax. Check both.") if hole.diameter and hole.diameter > largest else ""

    words = tr("measured hole"), tr("Paste diameters here. Those of m, a and k that are blank are fitted to them.")
    columns = [_size(tr("Measured holes (mm)"), "diameter", fault=fault)]
    return _children(study, component, MeasuredHole, edits.add_hole, words, columns)


def range_table(workspace: Workspace, component: Component) -> TableSpec[HoleRange]:
    study = workspace.study

    def text(span: HoleRange) -> tuple[str, str]:
        return range_expression(study, span) if study.find(HoleRange, span.id) else ("", "")

    columns: list[TableColumn[HoleRange]] = [
        _size(tr("From (mm)"), "low", 70),
        _size(tr("To (mm)"), "high", 70),
        result_column(
            workspace,
            tr("Per year"),
            lambda span: point_values(study).evaluate(text(span)[0])[0],
            lambda span: text(span)[0] and readings.read_component(study, span.component_id).stand_ins,
            lambda span: text(span)[1],
        ),
        TableColumn(tr("Parameter"), 160, partial(parameter_name, study), partial(name_parameter, unit=tr("per year"))),
    ]
    words = (
        tr("range"),
        tr("Type two diameters to get the frequency of leaks between them, and name it as a parameter."),
    )
    return _children(study, component, HoleRange, edits.add_range, words, columns)


def effect_table(study: Study) -> TableSpec[Effect]:
    def states(typed: str) -> list[str]:
        return best_matches(typed, [state.name for state in study.all(EndState)])

    return TableSpec(
        tr("effect distance"),
        lambda: study.all(Effect),
        lambda: [
            TableColumn(
                tr("End state"), 160, partial(readings.effect_name, study), edits.set_end_state, suggest=states
            ),
            attribute(
                tr("Distance (m)"),
                260,
                "distance",
                shown=partial(readings.distance_words, study),
                is_live=True,
                fault=lambda effect: readings.read_effect(study, effect.id).fault,
                suggest=name_suggestions(study),
            ),
            attribute(tr("Criterion and source"), 440, "criterion"),
            _stand_in(),
        ],
        add=edits.add_effect,
        delete=Edit.delete,
        move=lambda edit, effect, index: edit.move(effect, study.all(Effect), index),
        empty=tr("Type an end state, and how far its harm reaches as an expression in the diameter."),
    )


def point_table(study: Study, effect: Callable[[], Effect | None]) -> TableSpec[EffectPoint]:
    words = tr("point"), tr("Paste pairs here. Where the distance above is blank, a·x^b is fitted to them.")
    columns = [_size(tr("Diameter (mm)"), "diameter"), _size(tr("Distance (m)"), "distance")]
    return _children(study, effect, EffectPoint, edits.add_point, words, columns)


def risk_table(workspace: Workspace, rows: Callable[[], Sequence[OutcomeRisk]]) -> TableSpec[OutcomeRisk]:
    def result(title: str, field: str) -> TableColumn[OutcomeRisk]:
        def value(row: OutcomeRisk) -> float:
            return math.nan if (found := getattr(row, field)) is None else float(found)

        column: TableColumn[OutcomeRisk] = result_column(workspace, title, value, lambda row: row.stand_ins)
        shown = column.shown or column.text
        return replace(column, shown=lambda row: "" if getattr(row, field) is None else shown(row))

    def remark(row: OutcomeRisk) -> str:
        return row.fault or row.caution or (tr("No effect distance") if row.risk is None else "")

    return TableSpec(
        tr("risk"),
        rows,
        lambda: [
            TableColumn(tr("Component"), 160, lambda row: row.component),
            TableColumn(tr("Outcome"), 160, lambda row: row.outcome),
            result(tr("Frequency per year"), "frequency"),
            result(tr("Mean distance (m)"), "mean_distance"),
            result(tr("Risk (m per year)"), "risk"),
            TableColumn(tr("Remark"), 340, remark, fault=lambda row: row.fault),
        ],
        key=lambda row: (row.component_id, row.outcome),
    )
