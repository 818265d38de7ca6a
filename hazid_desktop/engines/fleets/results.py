"""Runs a simulation, and sums up its trials."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets.comparison import Comparison, Trials
from hazid_desktop.engines.fleets.draws import Draws
from hazid_desktop.engines.fleets.statistics import BySize, Spread, Statistic, by_size, curves_of, spread_of
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.options.wording import money_text, rounded_money
from hazid_desktop.engines.parameters import Limit
from hazid_desktop.engines.societal.losses import counted_trees
from hazid_desktop.engines.uncertainty.places import place_name, places_under
from hazid_desktop.engines.uncertainty.simulation import Stray
from hazid_desktop.engines.uncertainty.statistics import Curve, Histogram
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.options.edits import criteria_of
from hazid_desktop.study.societal.records import Loss
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

Progress = Callable[[float], None]
Strays = Counter[tuple[Limit, str]]


class Quantity(StrEnum):
    """Each is a field of `Trials`."""

    GCAF = "gcaf"
    NCAF = "ncaf"
    PLL_BEFORE = "pll_before"
    PLL_AFTER = "pll_after"
    PLL_REDUCTION = "pll_reduction"
    COST = "cost"
    PERSONS = "persons"

    @property
    def is_money(self) -> bool:
        return self in (Quantity.GCAF, Quantity.NCAF, Quantity.COST)

    def label(self, currency: str) -> str:
        return {
            "gcaf": tr("GCAF ({currency})", currency=currency),
            "ncaf": tr("NCAF ({currency})", currency=currency),
            "pll_before": tr("PLL before, per year"),
            "pll_after": tr("PLL after, per year"),
            "pll_reduction": tr("ΔPLL, per year"),
            "cost": tr("Cost ({currency})", currency=currency),
            "persons": tr("Persons on board"),
        }[self].removesuffix(" ()")


@dataclass(frozen=True, eq=False)
class Result:
    simulation: Simulation
    threshold: float
    currency: str
    fault: str = ""
    spreads: dict[Quantity, Spread] = field(default_factory=dict)
    """Empty where there is a fault."""
    curves: tuple[Histogram, Curve] | None = None
    by_size: BySize | None = None
    """Both are of GCAF."""
    unchanged: int = 0
    worse: int = 0
    """The trials in which PLL stays as it is, and those in which it rises. Both kinds are infinitely dear."""
    unknown: int = 0
    """Trials that gave no number, and are in no statistic."""
    strays: tuple[Stray, ...] = ()
    stand_ins: frozenset[str] = frozenset()
    is_settled: bool = True
    """False where the unknown trials could put the median on either side of the threshold."""

    @property
    def name(self) -> str:
        return self.simulation.name

    @property
    def is_cost_effective(self) -> bool | None:
        """By the median GCAF. None where that cannot be said."""
        return self.spreads[Quantity.GCAF].median <= self.threshold if self.spreads and self.is_settled else None

    @property
    def judgement(self) -> str:
        if self.is_cost_effective is None:
            return tr("Undecided") if self.spreads else ""
        return tr("Cost-effective") if self.is_cost_effective else tr("Not cost-effective")

    @property
    def verdict(self) -> str:
        if not self.spreads:
            return ""
        gcaf = self.spreads[Quantity.GCAF]
        if not self.is_settled:
            return tr("Undecided: the trials that gave no number could put the median on either side of the threshold.")
        if np.isinf(gcaf.median):
            return tr("Not cost-effective: the option saves no lives in half of the trials or more.")
        median, limit = (
            f"{x} {self.currency}".strip() for x in (rounded_money(gcaf.median), money_text(self.threshold))
        )
        words = {"median": median, "limit": limit, "share": percent(gcaf.above or 0.0)}
        if self.is_cost_effective:
            return tr(
                "Cost-effective: the median GCAF, {median}, is within {limit}. {share} of trials exceed it.", **words
            )
        return tr(
            "Not cost-effective: the median GCAF, {median}, is above {limit}. {share} of trials exceed it.", **words
        )

    @property
    def cautions(self) -> list[str]:
        """What must be shown with the numbers, besides the stand-ins."""
        total = self.simulation.trials
        counted = (
            (self.unchanged, tr("It saves no lives in {n:,} of {total:,} trials, which count as infinitely dear.")),
            (self.worse, tr("It raises the risk in {n:,} of {total:,} trials, which count as infinitely dear.")),
            (
                self.unknown,
                tr("{n:,} of {total:,} trials gave no number, and are left out. Check each formula's range."),
            ),
        )
        sentences = [sentence.format(n=count, total=total) for count, sentence in counted if count]
        if self.spreads and self.spreads[Quantity.PLL_REDUCTION].statistics[Statistic.MEAN] < 0:
            sentences.insert(0, tr("Over the whole fleet it raises the risk: the mean ΔPLL is negative."))
        return [*sentences, *(stray.message(total) for stray in self.strays)]


def percent(share: float) -> str:
    return f"{format_number(100 * share)}%"


def simulate_all(study: Study, progress: Progress = lambda _share: None) -> list[Result]:
    simulations, results = study.all(Simulation), []
    for at, simulation in enumerate(simulations):

        def report(share: float, at: int = at) -> None:
            progress((at + share) / len(simulations))

        results.append(simulate(study, simulation, report))
    return results


def simulate(study: Study, simulation: Simulation, progress: Progress = lambda _share: None) -> Result:
    """What is wrong with the study is the result's `fault`. `progress` may raise to cancel."""
    criteria = criteria_of(study)
    result = Result(simulation, criteria.threshold, criteria.currency)
    try:
        comparison = Comparison(study, simulation, Solver(Control(report=lambda _share: progress(0.0))))
        comparison.check()
        trials, strays = run_trials(comparison, simulation, lambda share: progress(0.85 * share))
    except InputError as error:
        return replace(result, fault=str(error))
    return _summed_up(replace(result, strays=strays, stand_ins=comparison.stand_ins()), trials, progress)


def run_trials(
    comparison: Comparison, simulation: Simulation, progress: Progress = lambda _share: None
) -> tuple[Trials, tuple[Stray, ...]]:
    """Every trial in its order, and the places that drew a value out of range."""
    total, size = simulation.trials, min(comparison.before.batch_size(), comparison.after.batch_size())
    draws, kept = Draws(Sampling(trials=total, seed=simulation.seed)), np.empty((len(Trials._fields), total))
    before, after = Strays(), Strays()
    for start in range(0, total, size):
        progress(start / total)
        draws.turn_to(span := slice(start, min(start + size, total)))
        batch = comparison.batch(draws)
        kept[:, span] = comparison.trials(batch)
        before.update(batch.before.strays or {})
        after.update(batch.after.strays or {})
    found = [*_strays(comparison.before.study, comparison, before), *_strays(comparison.after.study, comparison, after)]
    most = {(stray.place, stray.limit): stray for stray in sorted(found, key=lambda stray: stray.trials)}
    return Trials(*kept), tuple(sorted(most.values(), key=lambda stray: -stray.trials))


def _strays(study: Study, comparison: Comparison, counts: Strays) -> Iterator[Stray]:
    if not counts:
        return
    places = {(Limit.FREQUENCY, loss.amount): study.locate(loss.end_state_id) for loss in study.each(Loss)}
    for tree in counted_trees(study, comparison.tree_ids):
        found = places_under(study, Target(TargetKind.TREE, tree.id))
        places |= {(limit, text): record for record, limit, text in found if limit}
    for (limit, text), count in counts.items():
        record = places.get((limit, text))
        name = place_name(study, record) if record else tr("A factor of a tree")
        name = tr("Fatalities of “{name}”", name=name) if isinstance(record, EndState) else name
        yield Stray(record.id if record else 0, name, limit, count)


def _summed_up(result: Result, trials: Trials, progress: Progress) -> Result:
    is_known = ~(np.isnan(trials.gcaf) | np.isnan(trials.ncaf))
    if (known := int(is_known.sum())) < 2:
        return replace(result, fault=tr("Too few trials gave a number. Check the fleet and the distributions."))
    spreads, curves, total = {}, None, len(is_known)
    for at, quantity in enumerate(Quantity):
        progress(0.85 + 0.02 * at)
        ordered = np.sort(getattr(trials, quantity)[is_known])
        spreads[quantity] = spread_of(ordered, result.threshold if quantity in (Quantity.GCAF, Quantity.NCAF) else None)
        curves = curves_of(ordered) if quantity is Quantity.GCAF else curves
    reduction, within = trials.pll_reduction[is_known], int(np.sum(trials.gcaf[is_known] <= result.threshold))
    return replace(
        result,
        spreads=spreads,
        curves=curves,
        by_size=by_size(trials.persons[is_known], trials.gcaf[is_known]),
        unchanged=int(np.sum(reduction == 0)),
        worse=int(np.sum(reduction < 0)),
        unknown=total - known,
        is_settled=known == total or 2 * max(within, known - within) > total,
    )
