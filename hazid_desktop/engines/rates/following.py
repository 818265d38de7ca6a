"""Keeps each update's parameter up to date with its prior and evidence."""

from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.engines.yielding import Yield, keep_parameter, release_parameters
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.rates.records import Experience, Prior, RateUpdate
from hazid_desktop.study.record import Record

READS: tuple[type[Record], ...] = (RateUpdate, Experience, Parameter)


def follow(edit: Edit) -> None:
    study = edit.study
    for update in study.all(RateUpdate):
        if update.parameter_id:
            sources = [
                tr("Bayesian update “{name}”", name=update.label),
                tr("Jeffreys prior") if update.prior is Prior.JEFFREYS else update.prior_source,
                *(row.source for row in study.children(update, Experience)),
            ]
            source = "; ".join(filter(None, dict.fromkeys(sources)))
            keep_parameter(edit, update, Yield(updated(study, update.id).expression, source, update.stand_in))
    release_parameters(edit, RateUpdate)
