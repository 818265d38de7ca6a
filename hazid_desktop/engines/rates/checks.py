"""Priors and rows of evidence that cannot be used."""

from collections.abc import Iterator

from hazid_desktop.engines.rates.updating import POSTERIOR, updated
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.rates.records import Experience, RateUpdate
from hazid_desktop.study.study import Study, derived


@derived
def rates_problems(study: Study) -> list[Problem]:
    found = []
    for update in study.all(RateUpdate):
        name = excerpt(update.label)
        for record_id, where, fault in placed_faults(study, update):
            found.append(
                Problem(True, record_id, tr("Bayesian update “{name}”, {where}", name=name, where=where), fault)
            )
        if (result := updated(study, update.id)).posterior and not result.exposure:
            message = tr("It has no evidence, so its value is the prior's. Add a row.")
            found.append(Problem(False, update.id, tr("Bayesian update “{name}”", name=name), message))
    return found


def placed_faults(study: Study, update: RateUpdate) -> Iterator[tuple[int, str, str]]:
    """The record, the row or field, and what is wrong there."""
    places = {(update.id, name): tr("prior, {field}", field=title) for name, title in update.prior_fields.items()}
    places[update.id, POSTERIOR] = tr("posterior")
    for number, row in enumerate(study.children(update, Experience), 1):
        for name, title in zip(("events", "exposure"), update.quantity.evidence_titles, strict=True):
            places[row.id, name] = tr("row {row}, {column}", row=number, column=title)
    for key, fault in updated(study, update.id).faults.items():
        yield key[0], places[key], fault
