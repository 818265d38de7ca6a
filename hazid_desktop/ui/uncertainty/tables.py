"""The sampled results, and the inputs of one of them."""

import math
from collections.abc import Callable
from dataclasses import replace

from hazid_desktop.engines.uncertainty.sensitivity import Influence
from hazid_desktop.engines.uncertainty.simulation import Result
from hazid_desktop.engines.uncertainty.statistics import Summary
from hazid_desktop.study.language import tr
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace


def result_table(workspace: Workspace, rows: Callable[[], list[Result]]) -> TableSpec[Result]:
    def fault(result: Result) -> str:
        return result.fault

    def figure(title: str, read: Callable[[Summary], float]) -> TableColumn[Result]:
        return result_column(
            workspace, title, lambda r: read(r.summary) if r.summary else math.nan, lambda r: r.stand_ins, fault
        )

    def name(result: Result) -> str:
        return f"{result.name} ⚠" if result.cautions else result.name

    return TableSpec(
        tr("result"),
        rows,
        lambda: [
            TableColumn(tr("Result"), 300, lambda result: result.name, shown=name, fault=fault),
            TableColumn(tr("Type"), 110, lambda result: result.target.kind.label),
            TableColumn(tr("Unit"), 120, lambda result: result.unit),
            result_column(workspace, tr("Point value"), lambda r: r.point, lambda r: r.stand_ins, fault),
            figure(tr("Mean"), lambda summary: summary.mean.value),
            figure(tr("Sampling error"), lambda summary: summary.mean.error),
            figure(tr("Median"), lambda summary: summary.median.value),
            figure(tr("5%"), lambda summary: summary.p05.value),
            figure(tr("95%"), lambda summary: summary.p95.value),
        ],
        key=lambda result: result.target,
    )


def input_table(
    workspace: Workspace, rows: Callable[[], list[Influence]], is_stand_in: Callable[[], object]
) -> TableSpec[Influence]:
    def figure(title: str, read: Callable[[Influence], float], is_result: bool = False) -> TableColumn[Influence]:
        column = result_column(workspace, title, read, lambda row: is_stand_in() if is_result else row.is_stand_in)
        return replace(column, width=76)

    def correlation(row: Influence) -> str:
        return "" if math.isnan(row.correlation) else f"{row.correlation:.2f}"

    return TableSpec(
        tr("input"),
        rows,
        lambda: [
            TableColumn(tr("Uncertain input"), 300, lambda row: row.name),
            figure(tr("Its 5%"), lambda row: row.low),
            figure(tr("Its 95%"), lambda row: row.high),
            figure(tr("Result at 5%"), lambda row: row.at_low, True),
            figure(tr("Result at 95%"), lambda row: row.at_high, True),
            TableColumn(tr("Rank correlation"), 76, correlation, is_number=True),
        ],
        key=lambda row: (row.record_id, row.name),
        open=lambda row: workspace.reveal_requested.emit(workspace.study.locate(row.record_id)),
    )
