"""Reads and changes the settings of sampling."""

from dataclasses import replace
from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import FEWEST_TRIALS, MOST_SEED, MOST_TRIALS, Sampling


def sampling_of(study: Study) -> Sampling:
    """The study's own settings, or the usual ones."""
    return next(iter(study.each(Sampling)), Sampling())


def set_sampling(edit: Edit, **changes: Any) -> Sampling:
    """Adds the record where there is none."""
    changed = replace(sampling_of(edit.study), **changes)
    if fault := sampling_fault(changed):
        raise InputError(fault)
    return edit.update(sampling_of(edit.study), **changes) if changed.id else edit.add(changed)


def sampling_fault(sampling: Sampling) -> str:
    if not FEWEST_TRIALS <= sampling.trials <= MOST_TRIALS:
        return tr("Give a number of trials from {low} to {high:,}.", low=FEWEST_TRIALS, high=MOST_TRIALS)
    if not 0 <= sampling.seed <= MOST_SEED:
        return tr("Give a seed from 0 to {high:,}.", high=MOST_SEED)
    return ""
