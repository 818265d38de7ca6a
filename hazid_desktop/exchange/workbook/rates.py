"""Bayesian updates and their evidence. There are no tables where the study has nothing of the kind."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.rates.checks import placed_faults
from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import CODE, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.rates.records import Experience, RateUpdate
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    updates = study.all(RateUpdate)
    if updates:
        columns = [
            (tr("Update"), 200),
            (tr("Prior"), 220),
            (tr("Posterior"), 190),
            (tr("Mean"), 90),
            (tr("Median"), 90),
        ]
        columns += [(tr("5%"), 90), (tr("95%"), 90), (tr("Unit"), 130), (tr("Parameter"), 140), (tr("Caution"), 220)]
        yield FlatTable(tr("Bayesian updates"), columns, [_result(study, update) for update in updates])
    if study.count(Experience):
        columns = [(tr("Update"), 200), (tr("Events or failures"), 100), (tr("Exposure or demands"), 120)]
        rows = [
            [(update.label, TEXT), (row.events, CODE), (row.exposure, CODE), (row.source, TEXT)]
            for update in updates
            for row in study.children(update, Experience)
        ]
        yield FlatTable(tr("Evidence for updates"), [*columns, (tr("Source"), 320)], rows)
    progress(1)


def _result(study: Study, update: RateUpdate) -> list[Cell]:
    result = updated(study, update.id)
    given = [f"{title}: {getattr(update, name)}" for name, title in update.prior_fields.items()] or [update.prior.label]
    figures = result.posterior.figures() if result.posterior else [math.nan] * 4
    return [
        (update.label, TEXT),
        ("\n".join(filter(None, [*given, update.prior_source if update.prior_fields else ""])), TEXT),
        (result.written(6), TEXT),
        *(quantity_cell(value, study.only(StudyInfo).digits) for value in figures),
        (update.unit, TEXT),
        (parameter_name(study, update), TEXT),
        note(
            tr("Rests on stand-ins.") if update.stand_in else "",
            *(f"{where}: {fault}" for _, where, fault in placed_faults(study, update)),
        ),
    ]
