"""The plots of one sampled result."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hazid_desktop.engines.uncertainty.sensitivity import Influence, Sensitivity, sensitivity
from hazid_desktop.engines.uncertainty.simulation import Result, simulate
from hazid_desktop.engines.uncertainty.targets import usual_targets
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling
from hazid_desktop.ui.widgets.chart import Bars, Chart, Line, Reference, Scale, Series

MOST_BARS = 10
_IN_REPORT = 2


def stand_in_note(stand_ins: frozenset[str]) -> str:
    return tr("It rests on stand-in numbers.") if stand_ins else ""


def percent(share: float) -> str:
    return f"{format_number(100 * share)}%"


def histogram_chart(result: Result, *, is_small: bool = False) -> Chart:
    """A small one has no legend and no scale of shares."""
    if (summary := result.summary) is None:
        return Chart()
    bins = summary.histogram
    series: list[Series] = [Bars(bins.edges[:-1], bins.edges[1:], 0, 100 * bins.shares)]
    series += [Reference(summary.mean.value, True, colour="ink", style=1)] if is_small else _marks(result)
    up = Scale(low=0, has_ticks=False) if is_small else Scale(tr("Share of trials, %"), low=0)
    beyond = bins.below + bins.above
    note = tr("{share} of them lie beyond the bars.", share=percent(round(beyond, 4))) if beyond >= 5e-5 else ""
    if is_small:
        note = tr("The dashed line is the mean.")
    return Chart(result.name, Scale(result.unit, bins.is_logarithmic), up, series, _note(result, note))


def cumulative_chart(result: Result) -> Chart:
    if (summary := result.summary) is None:
        return Chart()
    curve, across = summary.cumulative, Scale(result.unit, summary.histogram.is_logarithmic)
    up = Scale(tr("Trials at or below, %"), low=0, high=100)
    return Chart(result.name, across, up, [Line(curve.values, 100 * curve.shares), *_marks(result)], _note(result))


def class_chart(result: Result) -> Chart:
    if not result.classes:
        return Chart()
    names = [f"{level.code} {level.label}: {percent(chance)}" for level, chance in result.classes.items()]
    series = [_bars(np.arange(len(names)), 0, 100 * np.array([*result.classes.values()]))]
    ranks = ", ".join(f"{rank.name} {percent(chance)}" for rank, chance in result.ranks.items())
    notes = [tr("With its current severity: {ranks}.", ranks=ranks)] if ranks else []
    if (rest := 1 - sum(result.classes.values())) > 1e-9:
        notes.append(tr("No class holds {share} of the trials.", share=percent(rest)))
    across = Scale(tr("Chance of the likelihood class, %"), low=0, high=102)
    return Chart(result.name, across, Scale(names=names), series, _note(result, *notes))


def tornado_chart(result: Result, found: Sensitivity) -> Chart:
    if not (shown := found.influences[:MOST_BARS]):
        return Chart()
    at, ends = np.arange(len(shown)), np.array([(each.at_low, each.at_high) for each in shown])
    start, series = np.full(len(shown), found.point), list[Series]()
    # Where both ends lie on one side of the point value, the shorter bar is drawn over the longer.
    is_longer = np.abs(ends - found.point) >= np.abs(ends[:, ::-1] - found.point)
    for side, name in enumerate((tr("Input at its 5%"), tr("Input at its 95%"))):
        series.append(_bars(at, start, ends[:, side], name, side))
    series.append(_bars(at, start, np.where(is_longer[:, 0], np.nan, ends[:, 0])))
    series.append(Reference(found.point, True, name=tr("Point value"), colour="ink"))
    is_log = bool(ends.min() > 0 and ends.max() > 100 * ends.min())
    unknown = tr("A bar is missing where that value gives no result.") if np.isnan(ends).any() else ""
    note = " ".join(filter(None, (_left_out(found), unknown, stand_in_note(found.stand_ins))))
    return Chart(result.name, Scale(result.unit, is_log), _inputs(shown), series, note)


def correlation_chart(result: Result, found: Sensitivity) -> Chart:
    if not found.influences:
        return Chart()
    shown = sorted(found.influences, key=lambda each: -abs(np.nan_to_num(each.correlation)))[:MOST_BARS]
    values = np.array([each.correlation for each in shown])
    names = [f"{name}: {value:.2f}" for name, value in zip(_inputs(shown).names, np.nan_to_num(values), strict=True)]
    series = [_bars(np.arange(len(shown)), 0, values), Reference(0, True, colour="ink")]
    notes = tr("From {n:,} trials.", n=found.trials), _left_out(found), stand_in_note(found.stand_ins)
    across = Scale(tr("Rank correlation (Spearman)"), low=-1.05, high=1.05)
    return Chart(result.name, across, Scale(names=names), series, " ".join(filter(None, notes)))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    if not study.count(Sampling):
        return
    results = simulate(study, usual_targets(study), progress=between(progress, 0, 0.6)).values()
    sampled = [each for each in results if each.summary and each.inputs]
    said = tr("Only the first {n} of {all} are plotted.", n=_IN_REPORT, all=len(sampled)) * (len(sampled) > _IN_REPORT)
    for result in sampled[:_IN_REPORT]:
        yield replace(histogram_chart(result).noted(said), title=tr("Distribution: {name}", name=result.name))
        influences = sensitivity(study, result.target, progress=between(progress, 0.6, 1))
        yield replace(tornado_chart(result, influences), title=tr("Effect of each input: {name}", name=result.name))


def _marks(result: Result) -> list[Series]:
    assert result.summary is not None
    return [
        Reference(result.point, True, name=tr("Point value"), colour="ink"),
        Reference(result.summary.p05.value, True, name=tr("5% and 95%"), style=1),
        Reference(result.summary.p95.value, True, style=1),
    ]


def _bars(at: np.ndarray, start: float | np.ndarray, end: np.ndarray, name: str = "", style: int = 0) -> Series:
    return Bars(np.minimum(start, end), np.maximum(start, end), at - 0.32, at + 0.32, name=name, style=style)


def _inputs(shown: Sequence[Influence]) -> Scale:
    return Scale(names=[each.name + "*" * each.is_stand_in for each in shown])


def _left_out(found: Sensitivity) -> str:
    more = len(found.influences) - MOST_BARS
    return plural(more, "{n} weaker input is not shown.", "{n} weaker inputs are not shown.") if more > 0 else ""


def _note(result: Result, *more: str) -> str:
    trials = tr("From {n:,} trials.", n=result.sampling.trials - result.lost)
    strays = tr("Some draws were out of range.") if result.strays or result.lost else ""
    return " ".join(filter(None, (trials, *more, strays, result.tail_caution, stand_in_note(result.stand_ins))))
