"""The tables in which losses, the basis of the risk and its criteria are typed."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal import losses, readings
from hazid_desktop.engines.societal.results import SocietalRisk
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import delete_end_state
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.language import fold, label_starts_with, tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.societal import edits
from hazid_desktop.study.societal.records import KanekoGroup, LossKind, PersonGroup, Role
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.expression_help import name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

Risk = Callable[[], SocietalRisk | None]


def loss_column(study: Study, kind: LossKind | None, state: Callable[[Any], EndState | None]) -> TableColumn[Any]:
    """With no kind, of fatalities. `state` gives the end state of a row."""
    kind_id = kind.id if kind else None

    def text(row: Any) -> str:
        return edits.loss_text(study, found.id, kind_id) if (found := state(row)) else ""

    def write(edit: Edit, row: Any, typed: str) -> None:
        if (found := state(row)) is None:
            raise InputError(tr("These paths have no end state. Type one at the right-hand end of each."))
        edits.set_loss(edit, found, typed, kind_id)

    return TableColumn(
        kind.title if kind else tr("Fatalities"),
        110 if kind else 151,
        text,
        write,
        fault=lambda row: text(row) and losses.read_loss(text(row), point_values(study), kind_id)[1],
        suggest=name_suggestions(study),
        is_live=True,
    )


def loss_table(workspace: Workspace, risk: Risk) -> TableSpec[EndState]:
    study = workspace.study

    def frequency(state: EndState) -> float:
        return found.frequencies.get(state.id, 0.0) if (found := risk()) else math.nan

    def pll(state: EndState) -> float:
        return frequency(state) * float(losses.amounts_of(study, [state.id], point_values(study)).get(state.id, 0.0))

    def is_stand_in(_state: EndState) -> bool:
        return bool((found := risk()) and found.pll.stand_ins)

    return TableSpec(
        tr("end state"),
        lambda: study.all(EndState),
        lambda: [
            TableColumn(tr("End state"), 151, lambda state: state.name),
            *(loss_column(study, kind, lambda state: state) for kind in (None, *study.all(LossKind))),
            result_column(workspace, tr("Per year"), frequency, is_stand_in),
            result_column(workspace, tr("PLL"), pll, is_stand_in),
        ],
        delete=delete_end_state,
        empty=tr("The end states of your event trees are listed here. Draw a tree under Event trees."),
    )


def kind_table(study: Study) -> TableSpec[LossKind]:
    return TableSpec(
        tr("kind of loss"),
        lambda: study.all(LossKind),
        lambda: [
            attribute(tr("Other loss, such as oil spilt or money"), 260, "name", write=rename_uniquely),
            attribute(tr("Unit"), 120, "unit"),
        ],
        add=edits.add_loss_kind,
        delete=Edit.delete,
        move=lambda edit, kind, index: edit.move(kind, study.all(LossKind), index),
    )


def tree_table(study: Study) -> TableSpec[EventTree]:
    def counts(tree: EventTree) -> bool:
        return edits.share_of(study, tree.id).counts

    return TableSpec(
        tr("event tree"),
        lambda: [tree for tree in study.all(EventTree) if is_initiated(study, tree)],
        lambda: [
            TableColumn(tr("Event tree"), 160, lambda tree: tree.name),
            flag(tr("Counts"), 64, counts, lambda edit, tree, on: edits.set_share(edit, tree, counts=on)),
            TableColumn(tr("Unit"), 110, lambda tree: tree.unit),
            TableColumn(
                tr("Factor to a year"),
                140,
                lambda tree: edits.share_of(study, tree.id).factor,
                lambda edit, tree, text: edits.set_share(edit, tree, factor=text),
                fault=lambda tree: losses.yearly_factor(study, tree, point_values(study))[1] if counts(tree) else "",
                suggest=name_suggestions(study),
                is_live=True,
            ),
        ],
    )


def _number(study: Study, field: str, width: int, title: str = "", **options: Any) -> TableColumn[Any]:
    def fault(record: PersonGroup | KanekoGroup) -> str:
        return readings.cell(study, record, field).fault

    title = title or readings.field_labels()[field]
    return attribute(title, width, field, fault=fault, suggest=name_suggestions(study), is_live=True, **options)


def group_table(workspace: Workspace) -> TableSpec[PersonGroup]:
    study = workspace.study

    def set_role(edit: Edit, group: PersonGroup, text: str) -> None:
        role = next((role for role in Role if text and label_starts_with(role, text)), None)
        if role is None:
            raise InputError(tr("Type one of: {names}.", names=", ".join(role.label for role in Role)))
        edit.update(group, role=role)

    def roles(typed: str) -> list[str]:
        return [role.label for role in Role if fold(role.label).startswith(fold(typed))]

    def share(group: PersonGroup) -> str:
        value = readings.death_shares(study)[0].get(group.id, math.nan)
        return group.share or ("" if math.isnan(value) else tr("{value} (by number)", value=workspace.number(value)))

    return TableSpec(
        tr("group of people"),
        lambda: study.all(PersonGroup),
        lambda: [
            attribute(tr("Group"), 96, "name", write=rename_uniquely),
            TableColumn(tr("Limits of"), 90, lambda group: group.role.label, set_role, suggest=roles),
            _number(study, "persons", 76),
            _number(study, "share", 151, tr("Share of deaths"), shown=share),
            _number(study, "presence", 110, shown=lambda group: group.presence or tr("All")),
        ],
        add=edits.add_group,
        delete=Edit.delete,
        move=lambda edit, group, index: edit.move(group, study.all(PersonGroup), index),
    )


def criteria_table(workspace: Workspace, title: str, fields: Callable[[], Sequence[str]]) -> TableSpec[str]:
    """A row for each of some fields of the criteria."""
    study = workspace.study

    def text(field: str) -> str:
        return str(getattr(edits.criteria_of(study), field))

    def shown(field: str) -> str:
        if text(field) or math.isnan(usual := readings.usual_value(study, field)):
            return text(field)
        if field == "largest":
            return tr("{value:,} (persons on board)", value=usual)
        return tr("{value} (usual)", value=workspace.number(usual))

    return TableSpec(
        title,
        fields,
        lambda: [
            TableColumn(title, 220, lambda field: readings.field_labels()[field]),
            TableColumn(
                tr("Value"),
                200,
                text,
                lambda edit, field, typed: edits.set_criteria(edit, **{field: typed}),
                shown,
                fault=lambda field: readings.criterion(study, field).fault,
                suggest=name_suggestions(study),
                is_live=True,
            ),
        ],
        key=lambda field: field,
    )


def kaneko_table(study: Study) -> TableSpec[KanekoGroup]:
    return TableSpec(
        tr("group of Kaneko's method"),
        lambda: study.all(KanekoGroup),
        lambda: list(map(partial(_number, study, width=151), ("exponent", "largest", "share"))),
        add=edits.add_kaneko_group,
        delete=Edit.delete,
    )
