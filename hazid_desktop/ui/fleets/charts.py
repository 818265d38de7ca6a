"""The plots of fleet simulations."""

from collections.abc import Iterator, Sequence

import numpy as np

from hazid_desktop.engines.fleets.results import Quantity, Result, percent, simulate_all
from hazid_desktop.engines.fleets.ships import Ships
from hazid_desktop.engines.fleets.statistics import Statistic
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Band, Bars, Chart, Line, Points, Reference, Scale, Series

_IN_REPORT = 2


def histogram_chart(result: Result) -> Chart:
    if result.curves is None:
        return Chart()
    bins = result.curves[0]
    series = [Bars(bins.edges[:-1], bins.edges[1:], 0, 100 * bins.shares), *_marks(result)]
    beyond = round(bins.below + bins.above, 3)
    note = _note([result], tr("{share} of trials lie beyond the bars.", share=percent(beyond)) if beyond else "")
    across = Scale(_axis(result), bins.is_logarithmic)
    return Chart(tr("GCAF: {name}", name=result.name), across, Scale(tr("Share of trials, %"), low=0), series, note)


def cumulative_chart(result: Result) -> Chart:
    if result.curves is None:
        return Chart()
    bins, curve = result.curves
    across, up = Scale(_axis(result), bins.is_logarithmic), Scale(tr("Trials at or below, %"), low=0, high=100)
    series = [Line(curve.values, 100 * curve.shares), *_marks(result)]
    return Chart(tr("Cumulative GCAF: {name}", name=result.name), across, up, series, _note([result], _dear([result])))


def size_chart(result: Result) -> Chart:
    if result.by_size is None:
        return Chart()
    persons, low, median, high = (np.where(np.isfinite(row), row, np.nan) for row in result.by_size)
    banded, shown = np.isfinite(high), np.isfinite(median)
    series: list[Series] = [
        Band(persons[banded], low[banded], high[banded], name=tr("5% to 95%")),
        Line(persons, median, name=tr("Median")),
        Points(persons[shown], median[shown], size=5),
        *_threshold(result, is_upright=False),
    ]
    across = Scale(tr("Persons on board"), _is_wide(persons))
    up = Scale(_axis(result), _is_wide(np.concatenate([low, median, high])))
    gaps = "" if banded.all() else tr("Infinite values are not drawn.")
    return Chart(tr("GCAF by size: {name}", name=result.name), across, up, series, _note([result], gaps))


def comparison_chart(results: Sequence[Result]) -> Chart:
    """Each simulation's median, on a bar from 5% to 95%."""
    if not (shown := [result for result in results if result.spreads]):
        return Chart()
    wanted = (Statistic.P05, Statistic.MEDIAN, Statistic.P95)
    ends = np.array([[result.spreads[Quantity.GCAF].statistics[each] for each in wanted] for result in shown])
    low, median, high = np.where(np.isfinite(ends), ends, np.nan).T
    at, known = np.arange(len(shown)), np.isfinite(median)
    series: list[Series] = [
        Bars(low, high, at - 0.2, at + 0.2, name=tr("5% to 95%")),
        Points(median[known], at[known], name=tr("Median"), colour="ink"),
        *_threshold(shown[0], is_upright=True),
    ]
    across = Scale(_axis(shown[0]), _is_wide(np.concatenate([low, median, high])))
    gaps = "" if np.isfinite(ends).all() else tr("Infinite values are not drawn.")
    names = Scale(names=[result.name for result in shown])
    return Chart(tr("GCAF of each simulation"), across, names, series, _note(shown, gaps))


def fleet_chart(name: str, ships: Ships) -> Chart:
    persons = ships.columns[0]
    counts, edges = np.histogram(persons, min(20, 4 * len(persons)), weights=ships.counts)
    across, up = Scale(tr("Persons on board")), Scale(tr("Ships"), low=0)
    note = tr("The fleet is a stand-in.") if ships.stand_ins else ""
    return Chart(name, across, up, [Bars(edges[:-1], edges[1:], 0, counts)], note)


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    results = [result for result in simulate_all(study, progress) if result.spreads]
    said = tr("Only the first {n} of {all} are plotted.", n=_IN_REPORT, all=len(results)) * (len(results) > _IN_REPORT)
    charts = [draw(result).noted(said) for result in results[:_IN_REPORT] for draw in (histogram_chart, size_chart)]
    yield from (chart for chart in [*charts, comparison_chart(results if len(results) > 1 else [])] if chart.series)


def _axis(result: Result) -> str:
    return tr("GCAF ({currency})", currency=result.currency) if result.currency else tr("GCAF")


def _is_wide(values: np.ndarray) -> bool:
    known = values[np.isfinite(values)]
    return bool(known.size and known.min() > 0 and known.max() > 20 * known.min())


def _threshold(result: Result, *, is_upright: bool) -> list[Series]:
    line = Reference(result.threshold, is_upright, name=tr("Threshold"), style=1)
    return [line] if np.isfinite(result.threshold) else []


def _marks(result: Result) -> list[Series]:
    median = Reference(result.spreads[Quantity.GCAF].median, True, name=tr("Median"), colour="ink")
    return [*([median] if np.isfinite(median.value) else []), *_threshold(result, is_upright=True)]


def _dear(results: Sequence[Result]) -> str:
    return tr("Trials that save no lives are infinite.") if any(r.unchanged + r.worse for r in results) else ""


def _note(results: Sequence[Result], *more: str) -> str:
    stand_ins = tr("It rests on stand-in numbers.") if any(result.stand_ins for result in results) else ""
    return " ".join(filter(None, (*more, stand_ins)))
