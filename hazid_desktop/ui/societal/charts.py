"""The F-N plot: the trees with their band, the history with its limits, and the borders."""

from collections.abc import Iterator

import numpy as np

from hazid_desktop.engines.societal.curve import FnCurve
from hazid_desktop.engines.societal.losses import has_losses
from hazid_desktop.engines.societal.results import SocietalRisk, societal_risk
from hazid_desktop.engines.societal.spread import Spread
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import resting_on
from hazid_desktop.study.language import tr
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Band, Chart, Line, Points, Scale, Series, Steps

_LEFT = 0.8
"""Where the axis starts, so that the step at N = 1 has some width."""

_HISTORY_STYLES = (3, 4, 5)
_BELOW = 100
"""How many times lower than the curves the axis may reach for the sake of a band or a border."""


def fn_chart(risk: SocietalRisk) -> Chart:
    series, notes = list[Series](), []
    curves = [risk.curve, *(history.curve for history in risk.histories)]
    most = max(10, *(curve.largest for curve in curves))
    if risk.curve.points:
        series.append(_steps(risk.curve, tr("Trees"), 0))
    if risk.spread and risk.spread.band.largest:
        series.insert(0, _band(risk.spread))
        most = max([most, *(point.n for point in risk.spread.band.points if point.upper)])
    for at, history in enumerate(each for each in risk.histories if each.curve.points):
        style, (n, frequency, lower, upper) = _HISTORY_STYLES[at % 3], np.array(history.curve.points, dtype=float).T
        if history.curve.largest:
            series += [_steps(history.curve, history.name, style), Points(n, frequency, 5, (lower, upper), style=style)]
            notes.append(tr("Whiskers are 95% confidence limits."))
        else:
            series.append(Points(n, upper, is_hollow=True, name=history.name, style=style))
            notes.append(tr("A hollow point is the upper limit of a history with no deaths."))
    levels = [p.frequency or p.upper or 0.0 for curve in curves for p in curve.points]
    if borders := risk.criteria.borders:
        end = borders.end if borders.groups else 2 * most if levels else 1000
        n = np.unique(np.round(np.append(np.geomspace(1, end, 300), [g.largest for g in borders.groups])))
        shape, most = borders.shape(n), max(most, int(end) if borders.groups or not levels else 0)
        series.append(Line(n, borders.upper * shape, name=tr("Intolerable above"), style=1))
        series.append(Line(n, borders.lower * shape, name=tr("Negligible below"), style=2))
        if risk.criteria.fitted:
            series.append(Line(n, risk.criteria.fitted * shape, name=tr("Kaneko's curve"), style=6, colour="ink"))
        levels.append(borders.lower * float(borders.shape(max(1, most // 2))[0]))
    x = Scale(tr("Deaths, N"), is_log=True, low=_LEFT, high=2 * most)
    y = Scale(tr("Accidents per year with N or more deaths"), is_log=True)
    note = " ".join([*dict.fromkeys(notes), resting_on(risk.judged_stand_ins)])
    floor = min((level for level in levels if level > 0), default=0.0) / _BELOW
    if floor and 10 ** Chart(x=x, y=y, series=series).spans()[1][0] < floor:
        y = Scale(y.title, is_log=True, low=floor)
    return Chart(tr("F-N curve"), x, y, series, note.strip())


def _steps(curve: FnCurve, name: str, style: int) -> Steps:
    """It drops to the axis after its last point, unless it has whiskers, which that would hide."""
    n, frequency = [point.n for point in curve.points], [point.frequency for point in curve.points]
    end = frequency[-1] if style in _HISTORY_STYLES else 0.0
    return Steps([_LEFT, *n, n[-1]], [frequency[0], *frequency, end], holds_before=True, name=name, style=style)


def _band(spread: Spread) -> Band:
    n, _, lower, upper = np.array(spread.band.points, dtype=float).T
    x = np.repeat(np.append(_LEFT, n), 2)[1:-1]
    return Band(x, np.repeat(lower, 2), np.repeat(upper, 2), name=tr("Trees, 95% limits"))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    if (has_losses(study) or criteria_of(study).id) and (chart := fn_chart(societal_risk(study, progress))).series:
        yield chart
