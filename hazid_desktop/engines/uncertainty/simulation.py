"""Samples results of a study, and sums up each one."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.parameters import Limit
from hazid_desktop.engines.uncertainty.classes import class_chances, rank_chances
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.engines.uncertainty.places import Place, place_name, places_under
from hazid_desktop.engines.uncertainty.statistics import Summary, summarise
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.engines.uncertainty.targets import (
    Target,
    evaluate_targets,
    target_fault,
    target_name,
    target_stand_ins,
    target_unit,
)
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.records import Level, Rank
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.edits import sampling_fault, sampling_of
from hazid_desktop.study.uncertainty.records import Sampling

KEPT_BYTES = 256 << 20
"""For the trials of the results. Results that do not fit wait for another pass over the same draws."""
UNSTEADY_FROM = 0.05
"""The sampling error, as a share of the mean, from which a long-tailed result carries a caution."""


class Stray(NamedTuple):
    """The trials in which one place drew a value that it cannot have."""

    record_id: int
    place: str
    limit: Limit
    trials: int

    def message(self, total: int) -> str:
        return {
            Limit.PROBABILITY: tr("{place}: outside 0 to 1 in {n:,} of {total:,} trials, and taken as 0 or 1 there."),
            Limit.FREQUENCY: tr("{place}: negative in {n:,} of {total:,} trials, and taken as 0 there."),
            Limit.SUM: tr("{place}: the sum missed 1 in {n:,} of {total:,} trials, and was scaled to 1 there."),
        }[self.limit].format(place=self.place, n=self.trials, total=total)


@dataclass(frozen=True)
class Result:
    target: Target
    name: str
    unit: str
    point: float
    sampling: Sampling
    stand_ins: frozenset[str]
    inputs: int = 0
    """How many distributions it rests on."""
    summary: Summary | None = None
    """None where there is a fault."""
    fault: str = ""
    classes: dict[Level, float] = field(default_factory=dict)
    ranks: dict[Rank, float] = field(default_factory=dict)
    strays: tuple[Stray, ...] = ()
    lost: int = 0
    """Trials that gave no number, and are in no statistic."""

    @property
    def tail_caution(self) -> str:
        """A sample that misses a long tail understates both the mean and the mean's own error."""
        if self.summary is None:
            return ""
        (mean, error), median = self.summary.mean, self.summary.median.value
        if mean > 2 * median >= 0 and error > UNSTEADY_FROM * mean:
            return tr("A few large trials carry the mean, so it may be off by more than its error. Raise the trials.")
        return ""

    @property
    def cautions(self) -> list[str]:
        """What must be shown with the numbers, besides the stand-ins."""
        lost = plural(
            self.lost,
            "{n} trial gave no number, and is left out. Look for a drawn argument or fork that can be impossible.",
            "{n} trials gave no number, and are left out. Look for a drawn argument or fork that can be impossible.",
        )
        strays = (stray.message(self.sampling.trials) for stray in self.strays)
        return [*filter(None, (*strays, self.tail_caution, lost if self.lost else ""))]


def simulate(
    study: Study,
    targets: Iterable[Target],
    sampling: Sampling | None = None,
    progress: Callable[[float], None] = lambda _share: None,
    solver: Solver | None = None,
) -> dict[Target, Result]:
    """By the study's own settings, unless `sampling` is given. `progress` may raise to cancel."""
    sampling = checked_sampling(study, sampling)
    model, wanted = UncertainModel(study), list(dict.fromkeys(targets))
    solver = solver or Solver(Control(report=lambda _share: progress(0.0)))
    results = {}
    for target, point in zip(wanted, evaluate_targets(solver, model.study, wanted, model.points), strict=True):
        name, unit = target_name(study, target), target_unit(study, target)
        fault = target_fault(study, target) if math.isnan(point) else ""
        stand_ins = target_stand_ins(study, target)
        results[target] = Result(target, name, unit, float(point), sampling, stand_ins, fault=fault)
    sound = [target for target in wanted if not results[target].fault]
    size = max(1, KEPT_BYTES // (8 * sampling.trials))
    for start in range(0, len(sound), size):
        group = [results[target] for target in sound[start : start + size]]

        def report(share: float, start: int = start, count: int = len(group)) -> None:
            progress((start + share * count) / len(sound))

        results |= {result.target: result for result in _sampled(model, solver, group, report)}
    return results


def checked_sampling(study: Study, sampling: Sampling | None) -> Sampling:
    sampling = sampling or sampling_of(study)
    if fault := sampling_fault(sampling):
        raise InputError(fault)
    return sampling


def _sampled(
    model: UncertainModel, solver: Solver, results: Sequence[Result], progress: Callable[[float], None]
) -> list[Result]:
    sampling, targets = results[0].sampling, [result.target for result in results]
    places = [places_under(model.study, target) for target in targets]
    names = model.names_under({place.text for each in places for place in each})
    kept = np.empty((len(targets), sampling.trials))
    strays: Counter[tuple[Limit | None, str]] = Counter()
    for trials, values in model.batches(sampling, names):
        progress(0.9 * trials.start / sampling.trials)
        for row, found in zip(kept, evaluate_targets(solver, model.study, targets, values), strict=True):
            row[trials] = found
        strays.update(values.strays or {})
    finished = []
    for at, (result, row, own) in enumerate(zip(results, kept, places, strict=True)):
        progress(0.9 + 0.1 * at / len(results))
        inputs = sum(name in model.variables for name in model.names_under(place.text for place in own))
        finished.append(
            _summed_up(model.study, replace(result, inputs=inputs, strays=_strays(model, own, strays)), row)
        )
    return finished


def _strays(model: UncertainModel, places: list[Place], counts: Counter[tuple[Limit | None, str]]) -> tuple[Stray, ...]:
    found = (
        Stray(record.id, place_name(model.study, record), limit, counts[limit, text])
        for record, limit, text in places
        if limit and counts[limit, text]
    )
    return tuple(sorted(found, key=lambda stray: -stray.trials))


def _summed_up(study: Study, result: Result, trials: Floats) -> Result:
    trials[np.isinf(trials)] = np.nan
    trials.sort()  # NaN goes last.
    ordered = trials[: trials.searchsorted(np.nan)]
    result = replace(result, lost=len(trials) - len(ordered))
    if len(ordered) < 2:
        return replace(result, fault=tr("Too few trials gave a number. Check the distributions that it rests on."))
    classes = class_chances(study, result.target, ordered)
    ranks = rank_chances(study, result.target, classes)
    return replace(result, summary=summarise(ordered), classes=classes, ranks=ranks)
