"""The plots of hole size, effect distance and risk."""

from collections.abc import Iterator, Sequence

import numpy as np

from hazid_desktop.engines.holes import readings
from hazid_desktop.engines.holes.risk import OutcomeRisk, hole_risks, plotted_diameters
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import resting_on
from hazid_desktop.study.holes.records import Effect, HoleComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Bars, Chart, Line, Points, Scale, Series, Steps


def _diameters() -> Scale:
    return Scale(tr("Hole diameter (mm)"), is_log=True)


def law_chart(study: Study, component: HoleComponent) -> Chart:
    reading, series = readings.read_component(study, component.id), list[Series]()
    if (holes := np.sort(readings.measured(study, component))).size:
        shares = 1 - np.arange(holes.size) / holes.size
        series.append(Steps(holes, shares, holds_before=True, name=tr("Measured"), style=1))
    if reading.law:
        x = plotted_diameters(reading.law)[:-1]
        series.append(Line(x, reading.law.exceedance(x), name=tr("Fitted law") if reading.errors else tr("Given law")))
    title = tr("Hole sizes of {component}", component=component.name)
    shares_scale = Scale(tr("Share of holes that are larger"), is_log=True, high=1.3)
    return Chart(title, _diameters(), shares_scale, series, resting_on(reading.stand_ins))


def distance_chart(study: Study) -> Chart:
    """Over the diameters of the points and the components."""
    effects, series = study.all(Effect), list[Series]()
    laws = (readings.read_component(study, component.id).law for component in study.all(HoleComponent))
    ends = [1.0, *(law.largest for law in laws if law), *(x for e in effects for x in readings.pairs(study, e)[0])]
    x = np.geomspace(min(ends), max(*ends, 10.0), 200)
    values = readings.values_at(study, x)
    for style, effect in enumerate(effects):
        if ((y := readings.distances(study, effect, x, values)) > 0).any():
            series.append(Line(x, y, name=readings.effect_name(study, effect), style=style))
        if (points := readings.pairs(study, effect))[0].size:
            series.append(Points(*points, style=style))
    note = resting_on(frozenset().union(*(readings.read_effect(study, effect.id).stand_ins for effect in effects)))
    return Chart(tr("Effect distance"), _diameters(), Scale(tr("Distance (m)"), is_log=True), series, note)


def _outcomes(rows: Sequence[OutcomeRisk]) -> list[str]:
    """Those with a risk. Each has one style in every plot."""
    return list(dict.fromkeys(row.outcome for row in rows if row.curve))


def risk_chart(rows: Sequence[OutcomeRisk]) -> Chart:
    shown = [row for row in rows if row.curve]
    names, outcomes, series = list(dict.fromkeys(row.component for row in shown)), _outcomes(rows), []
    for style, outcome in enumerate(outcomes):
        own, width = [row for row in shown if row.outcome == outcome], 0.7 / len(outcomes)
        left = np.array([names.index(row.component) for row in own]) - 0.35 + style * width
        tops = [row.risk or 0.0 for row in own]
        series.append(Bars(left, left + 0.92 * width, np.zeros(len(own)), tops, name=outcome, style=style))
    note = resting_on(frozenset().union(*(row.stand_ins for row in shown)))
    if any(row.fault for row in rows):
        note += " " + tr("Results with a fault are left out.")
    return Chart(tr("Risk by component"), Scale(names=names), Scale(tr("Risk (m per year)")), series, note)


def profile_chart(rows: Sequence[OutcomeRisk], component_id: int | None) -> Chart:
    """The area under a curve is the risk, so it shows which holes matter."""
    own = [row for row in rows if row.component_id == component_id]
    series = [Line(*row.curve, name=row.outcome, style=_outcomes(rows).index(row.outcome)) for row in own if row.curve]
    title = tr("Risk by diameter: {component}", component=own[0].component) if own else ""
    note = resting_on(frozenset().union(*(row.stand_ins for row in own)))
    return Chart(title, _diameters(), Scale(tr("Risk per decade of diameter"), low=0), series, note)


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    if components := study.all(HoleComponent):
        rows = hole_risks(study, progress)
        fits = (law_chart(study, component) for component in components if readings.measured(study, component))
        worst = max((row for row in rows if row.curve), key=lambda row: row.risk or 0.0, default=None)
        profiles = [profile_chart(rows, worst.component_id)] if worst else []
        yield from (chart for chart in (*fits, distance_chart(study), risk_chart(rows), *profiles) if chart.series)
