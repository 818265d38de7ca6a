"""The tables of updates, of one update's evidence, and of its prior beside its posterior."""

import math
from collections.abc import Callable
from typing import NamedTuple

from hazid_desktop.engines.rates.checks import placed_faults
from hazid_desktop.engines.rates.conjugate import Belief
from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.rates import edits
from hazid_desktop.study.rates.records import Experience, Quantity, RateUpdate
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.evidence_page import first_faults, parameter_column
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

Chosen = Callable[[], RateUpdate | None]


class Stage(NamedTuple):
    name: str
    belief: Belief | None
    stand_in: bool


def update_spec(workspace: Workspace) -> TableSpec[RateUpdate]:
    study = workspace.study

    def mean(update: RateUpdate) -> float:
        return posterior.mean if (posterior := updated(study, update.id).posterior) else math.nan

    def fault(update: RateUpdate) -> str:
        return first_faults(placed_faults(study, update))

    def rounded(update: RateUpdate) -> str:
        return updated(study, update.id).written(4)

    return TableSpec(
        tr("update"),
        lambda: study.all(RateUpdate),
        lambda: [
            attribute(tr("What is estimated"), 280, "name"),
            parameter_column(study, lambda update: update.unit),
            TableColumn(tr("Posterior"), 220, lambda update: updated(study, update.id).expression, shown=rounded),
            result_column(workspace, tr("Mean"), mean, lambda update: update.stand_in, fault),
            TableColumn(tr("Unit"), 160, lambda update: update.unit),
            flag(tr("Stand-in"), 70, lambda u: u.stand_in, lambda edit, u, value: edit.update(u, stand_in=value)),
        ],
        add=edits.add_update,
        delete=Edit.delete,
        move=lambda edit, update, index: edit.move(update, study.all(RateUpdate), index),
    )


def evidence_spec(study: Study, chosen: Chosen) -> TableSpec[Experience]:
    def rows() -> list[Experience]:
        return study.children(update, Experience) if (update := chosen()) else []

    def number(title: str, name: str, width: int) -> TableColumn[Experience]:
        def fault(row: Experience) -> str:
            return updated(study, row.update_id).faults.get((row.id, name), "")

        return attribute(title, width, name, fault=fault, is_live=True)

    def columns() -> list[TableColumn[Experience]]:
        events, exposure = (update.quantity if (update := chosen()) else Quantity.RATE).evidence_titles
        return [number(events, "events", 76), number(exposure, "exposure", 110), attribute(tr("Source"), 220, "source")]

    def add(edit: Edit, after: Experience | None) -> Experience:
        if (update := chosen()) is None:
            raise InputError(tr("Choose the update that this is evidence for."))
        return edits.add_experience(edit, update, after)

    return TableSpec(
        tr("row of evidence"),
        rows,
        columns,
        add=add,
        delete=Edit.delete,
        move=lambda edit, row, index: edit.move(row, rows(), index),
        empty=tr("Type what was observed. A count of 0 is evidence too."),
    )


def stage_spec(workspace: Workspace, chosen: Chosen) -> TableSpec[Stage]:
    def rows() -> list[Stage]:
        if (update := chosen()) is None:
            return []
        result = updated(workspace.study, update.id)
        stages = [
            Stage(tr("Prior"), result.prior, update.stand_in),
            Stage(tr("Posterior"), result.posterior, update.stand_in),
        ]
        return [stage for stage in stages if stage.belief is None or stage.belief.is_proper]

    def figure(at: int, title: str) -> TableColumn[Stage]:
        return result_column(
            workspace, title, lambda s: s.belief.figures()[at] if s.belief else math.nan, lambda s: s.stand_in
        )

    return TableSpec(
        tr("prior and posterior"),
        rows,
        lambda: [
            TableColumn(tr("Distribution"), 160, lambda stage: stage.name),
            *(figure(at, title) for at, title in enumerate((tr("Mean"), tr("Median"), tr("5%"), tr("95%")))),
        ],
        key=lambda stage: stage.name,
    )
