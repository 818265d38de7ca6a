"""F-N curves from accident history, as steps with their limits."""

from collections.abc import Iterator, Sequence

import numpy as np

from hazid_desktop.engines.casualties.comparing import Comparison, Side, comparison, sides
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Band, Chart, Points, Reference, Scale, Series, Steps

_MOST_CURVES = 7
_MOST_MARKS = 60


def history_chart(study: Study, history: AccidentHistory, group: str = "") -> Chart:
    """The whole and its groups, with the limits of the one that is named."""
    every = [side for side in sides(study, history) if side.sample.is_known]
    chosen = [side for side in every if side.sample.name == group] or every[:1]
    deadliest = sorted(every, key=lambda side: (side not in chosen, -side.sample.deaths))[:_MOST_CURVES]
    drawn = [side for side in every if side in chosen or (side in deadliest and side.sample.deaths)]
    note = ""
    if left_out := len(every) - len(drawn):
        note = tr("Groups with fewer deaths that are not drawn: {n}.", n=left_out)
    curves = [(side.sample.name or tr("All accidents"), side, side in chosen) for side in drawn]
    return _chart(tr("F-N curve: {name}", name=history.label), curves, note)


def comparison_chart(pair: Comparison) -> Chart:
    named = (
        (tr("A: {name}", name=pair.first.label), pair.first),
        (tr("B: {name}", name=pair.second.label), pair.second),
    )
    return _chart(tr("F-N curves compared"), [(name, side, True) for name, side in named if side.sample.is_known])


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    for history in study.all(AccidentHistory):
        if (chart := history_chart(study, history)).series:
            yield chart
        if (pair := comparison(study, history.id)) and pair.rows:
            yield comparison_chart(pair)
    progress(1)


def _chart(title: str, curves: Sequence[tuple[str, Side, bool]], note: str = "") -> Chart:
    """Each curve has a name, and says whether its limits are drawn."""
    if not curves:
        return Chart(title, note=tr("The F-N curve will show here, once the accidents and the exposure give it."))
    series: list[Series] = []
    for style, (name, side, has_limits) in enumerate(curves):
        fn = side.sample.fn
        if not side.sample.deaths:
            label = tr("{name}: no deaths, upper limit", name=name)
            series.append(Reference(float(fn.upper[0]), name=label, style=style))
            continue
        if has_limits:
            x, low, high = np.repeat(fn.n, 2)[:-1], np.repeat(fn.lower, 2)[1:], np.repeat(fn.upper, 2)[1:]
            series.append(Band(x, low, high, style=style))
        series.append(Steps(fn.n, fn.frequency, holds_before=True, name=name, style=style))
        if len(fn.n) <= _MOST_MARKS:  # A curve that ends at N = 1 has no length.
            interval = (fn.lower, fn.upper) if has_limits and len(fn.n) == 1 else None
            series.append(Points(fn.n, fn.frequency, size=6, interval=interval, style=style))
    notes = [tr("Shaded: 95% limits.") if any(isinstance(one, Band) for one in series) else "", note]
    notes += [tr("The numbers are stand-ins.")] * any(side.stand_in for _, side, _ in curves)
    most = max(int(side.sample.fn.n[-1]) for _, side, _ in curves)
    across = Scale(tr("Deaths, N"), True, 0.9, max(10, 1.3 * most))
    return Chart(title, across, Scale(tr("Frequency of N or more"), True), series, " ".join(filter(None, notes)))
