"""The tables of results."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from hazid_desktop.engines.societal.criteria import Zone
from hazid_desktop.engines.societal.curve import FnPoint
from hazid_desktop.engines.societal.kaneko import Group
from hazid_desktop.engines.societal.results import Contributor
from hazid_desktop.study.event_trees.records import Branch
from hazid_desktop.study.language import tr
from hazid_desktop.ui.societal.tables import Risk
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

_ZONE_COLOURS = {Zone.NEGLIGIBLE: "#bfe3d0", Zone.ALARP: "#f7dc7a", Zone.INTOLERABLE: "#c0392b"}


class Figure(NamedTuple):
    name: str
    value: float
    remark: str
    fault: str
    is_stand_in: bool
    zone: Zone | None = None


def figure_table(workspace: Workspace, risk: Risk) -> TableSpec[Figure]:
    def rows() -> list[Figure]:
        if (found := risk()) is None:
            return []
        figures = []
        for loss in found.losses:
            remark = loss.fault
            if found.spread and (summary := found.summary(loss.kind_id)):
                mean, low, high = map(workspace.number, (summary.mean.value, *found.spread.limits[loss.kind_id]))
                remark = remark or tr("Mean {mean}, 95% limits {low} to {high}", mean=mean, low=low, high=high)
            name = tr("{loss}, {unit}", loss=loss.name, unit=loss.unit)
            figures.append(Figure(name, loss.value, remark, loss.fault, bool(loss.stand_ins)))
        for history in found.histories:
            name = tr("PLL: {name}, from history", name=history.name)
            figures.append(Figure(name, history.pll, history.fault, history.fault, history.stand_in))
        for one in found.individuals:
            name, fault = tr("Individual risk: {name}", name=one.name), one.fault * (one.fault != found.pll.fault)
            remark = fault if one.fault else one.words
            figures.append(Figure(name, one.value, remark, fault, bool(one.stand_ins), one.zone))
        return figures

    return TableSpec(
        tr("result"),
        rows,
        lambda: [
            TableColumn(tr("Result"), 300, lambda row: row.name),
            result_column(workspace, tr("Per year"), lambda row: row.value, lambda row: row.is_stand_in),
            TableColumn(
                tr("Range or verdict"),
                270,
                lambda row: row.remark,
                colour=lambda row: None if row.zone is None else _ZONE_COLOURS[row.zone],
                fault=lambda row: row.fault,
            ),
        ],
        key=lambda row: row.name,
    )


def _result(workspace: Workspace, risk: Risk, title: str, value: Callable[[Any], float | None]) -> TableColumn[Any]:
    """Blank where the value is None."""
    column: TableColumn[Any] = result_column(
        workspace,
        title,
        lambda row: math.nan if (number := value(row)) is None else number,
        lambda _row: (found := risk()) and found.pll.stand_ins,
    )
    shown = column.shown or column.text
    return replace(column, shown=lambda row: "" if value(row) is None else shown(row))


def contributor_table(workspace: Workspace, risk: Risk) -> TableSpec[Contributor]:
    def name(one: Contributor) -> str:
        return f"{one.tree} {one.number}: {one.end_state}\n{one.path}".strip()

    def go(one: Contributor) -> None:
        if branch := workspace.study.find(Branch, one.branch_id):
            workspace.reveal_requested.emit(branch)

    return TableSpec(
        tr("sequence"),
        lambda: found.contributors if (found := risk()) else [],
        lambda: [
            TableColumn(tr("Sequence, the largest PLL first"), 220, name),
            replace(result_column(workspace, tr("Deaths"), lambda one: one.fatalities), width=70),
            _result(workspace, risk, tr("PLL"), lambda one: one.pll),
            replace(result_column(workspace, tr("Share"), lambda one: one.share), width=70),
        ],
        key=lambda one: (one.branch_id, one.number),
        open=go,
        empty=tr("The sequences that add most to PLL are listed here, once their end states have fatalities."),
    )


def curve_table(workspace: Workspace, risk: Risk) -> TableSpec[tuple[int, FnPoint]]:
    return TableSpec(
        tr("step of the F-N curve"),
        lambda: found.curve.steps() if (found := risk()) else [],
        lambda: [
            TableColumn(tr("From N"), 70, lambda row: str(row[0]), is_number=True),
            TableColumn(tr("To N"), 70, lambda row: str(row[1].n), is_number=True),
            replace(_result(workspace, risk, tr("N or more, per year"), lambda row: row[1].frequency), width=151),
            _result(workspace, risk, tr("2.5%"), lambda row: row[1].lower),
            _result(workspace, risk, tr("97.5%"), lambda row: row[1].upper),
        ],
        key=lambda row: row[0],
        empty=tr("The steps of the trees' curve are listed here, once their end states have fatalities."),
    )


def fitted_groups(risk: Risk) -> tuple[Group, ...]:
    return borders.groups if (found := risk()) and (borders := found.criteria.borders) else ()


def fitted_table(workspace: Workspace, risk: Risk) -> TableSpec[Group]:
    return TableSpec(
        tr("fitted group"),
        lambda: fitted_groups(risk),
        lambda: [
            replace(result_column(workspace, tr("Exponent b"), lambda group: group.exponent), width=151),
            TableColumn(tr("Most deaths"), 151, lambda group: f"{group.largest:.0f}", is_number=True),
            replace(result_column(workspace, tr("Share"), lambda group: group.share), width=151),
        ],
        key=lambda group: group,
    )
