"""The uncertainty of PLL, of the other losses and of the F-N curve, by sampling."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import Limit, Values
from hazid_desktop.engines.societal import losses
from hazid_desktop.engines.societal.curve import FnCurve, FnPoint, reaching
from hazid_desktop.engines.societal.kaneko import Floats
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.engines.uncertainty.places import place_name, places_under
from hazid_desktop.engines.uncertainty.simulation import KEPT_BYTES, Stray, checked_sampling
from hazid_desktop.engines.uncertainty.statistics import Summary, summarise
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.study.language import tr
from hazid_desktop.study.societal.edits import share_of
from hazid_desktop.study.societal.records import Loss, LossKind
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

GRID = 120
"""How many N the band is found at, where the deaths are uncertain too."""

LIMITS = (0.025, 0.975)
"""95% limits, as a history has, so that the two can be compared on one plot."""


@dataclass(frozen=True)
class Spread:
    sampling: Sampling
    losses: dict[int | None, Summary]
    """By kind of loss, with PLL under None. One that cannot be known is left out."""
    limits: dict[int | None, tuple[float, float]]
    """Of the same."""
    band: FnCurve
    """The mean of F(N) over the trials, with its limits."""
    cautions: list[str]


def sample_risk(
    study: Study, solver: Solver, sampling: Sampling | None, progress: Callable[[float], None]
) -> Spread | None:
    """None where the risk rests on no distribution. By the study's own settings, unless `sampling` is given."""
    sampling, model = checked_sampling(study, sampling), UncertainModel(study)
    study, places = model.study, _places(model.study)
    if not (names := model.names_under(text for _, _, text in places)):
        return None

    def batches(start: float, end: float) -> Iterator[tuple[slice, Values, losses.Frequencies]]:
        for trials, values in model.batches(sampling, names):
            progress(start + (end - start) * trials.start / sampling.trials)
            yield trials, values, losses.yearly_frequencies(solver, study, values)

    totals = {key: np.empty(sampling.trials) for key in (None, *(kind.id for kind in study.all(LossKind)))}
    strays: Counter[tuple[Limit | None, str]] = Counter()
    most = 0.0
    for trials, values, frequencies in batches(0, 0.4):
        for key, row in totals.items():
            row[trials] = losses.expected_loss(study, frequencies, values, key)
        drawn = [each for each in losses.amounts_of(study, frequencies, values).values() if np.ndim(each)]
        most = max([most, *(float(np.nan_to_num(each).max()) for each in drawn)])
        strays.update(values.strays or {})
    found = (Stray(0, name, limit, strays[limit, text]) for name, limit, text in places if limit)
    cautions = [stray.message(sampling.trials) for stray in found if stray.trials]
    known = {key: np.isfinite(row) for key, row in totals.items()}
    summaries = {key: summarise(np.sort(row[known[key]])) for key, row in totals.items() if known[key].sum() > 1}
    limits = {key: tuple(np.quantile(totals[key][known[key]], LIMITS).tolist()) for key in summaries}
    if lost := max((int((~known[key]).sum()) for key in summaries), default=0):
        cautions.append(tr("Trials that gave no number, and are left out: {n:,}.", n=lost))

    grid = _grid(model, most) if None in summaries else np.empty(0)
    size, points = max(1, KEPT_BYTES // (24 * sampling.trials)), list[FnPoint]()
    for start in range(0, len(grid), size):  # What does not fit waits for another pass over the same draws.
        ns = grid[start : start + size]
        kept = np.zeros((len(ns), sampling.trials))
        for trials, values, frequencies in batches(*(0.4 + 0.6 * at / len(grid) for at in (start, start + len(ns)))):
            for key, deaths in losses.amounts_of(study, frequencies, values).items():
                kept[:, trials] += frequencies[key] * reaching(deaths, ns[:, None])
        kept = kept[:, known[None]]
        lower, upper = np.quantile(kept, LIMITS, axis=1).tolist()
        points += map(FnPoint, map(int, ns), kept.mean(axis=1).tolist(), lower, upper)
    return Spread(sampling, summaries, limits, FnCurve(tuple(points)), cautions)


def _grid(model: UncertainModel, most: float) -> Floats:
    """Both sides of every step of the curve at the point values, and more N up to the `most` deaths that were drawn."""
    states = (state.id for state in losses.reached_states(model.study))
    deaths = np.array(list(losses.amounts_of(model.study, states, model.points).values()), dtype=np.float64)
    ns = [np.floor(deaths), np.ceil(deaths)]
    if most:
        ns += [np.floor(deaths) + 1, np.ceil(np.geomspace(1, min(max(most, 1), losses.MOST_DEATHS), GRID))]
    grid = np.unique(np.concatenate(ns))
    return np.asarray(grid[grid >= 1])


def _places(study: Study) -> list[tuple[str, Limit | None, str]]:
    """The name, the limit and the text of each field that the risk rests on."""
    found: list[tuple[str, Limit | None, str]] = []
    for tree in losses.counted_trees(study):
        under = places_under(study, Target(TargetKind.TREE, tree.id))
        found += [(place_name(study, record), limit, text) for record, limit, text in under]
        found.append((tr("{source}, factor", source=tree.name), Limit.FREQUENCY, share_of(study, tree.id).factor))
    for state in losses.reached_states(study):
        found += [(state.name, Limit.FREQUENCY, loss.amount) for loss in study.children(state, Loss)]
    return list(dict.fromkeys(found))
