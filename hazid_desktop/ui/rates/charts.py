"""A prior and its posterior on one plot."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.rates.conjugate import Belief
from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.language import tr
from hazid_desktop.study.rates.records import RateUpdate
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Band, Chart, Line, Reference, Scale, Series

_POINTS = 200
_DECADES = 6
"""How far below its 99.9th percentile a distribution is drawn, at the most."""


def update_chart(study: Study, update: RateUpdate) -> Chart:
    """On a logarithmic axis the density is per decade, so that areas are still probabilities."""
    result = updated(study, update.id)
    prior, posterior = (b if b and b.is_proper and _ends(b)[0] > 0 else None for b in (result.prior, result.posterior))
    notes = [tr("The numbers are stand-ins.")] if update.stand_in else []
    if result.prior and not result.prior.is_proper:
        notes.append(tr("The prior is improper, so it has no curve."))
    if not (drawn := [belief for belief in (prior, posterior) if belief]):
        return Chart(update.label, note=tr("The distributions will show here, once the prior and evidence give them."))
    is_log = drawn[-1].is_rate or drawn[-1].quantile(0.5) < 0.1
    ends = [_ends(belief) for belief in drawn]
    spaced = np.geomspace if is_log else np.linspace
    whole = (min(low for low, _ in ends), max(high for _, high in ends))
    grid = np.unique(np.concatenate([spaced(*pair, _POINTS) for pair in (*ends, whole)]))
    # A beta's density can be unbounded at its ends, so the height follows the middle 90%.
    top = 0.0

    def curve(belief: Belief, x: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.nan_to_num(belief.density(x) * (x * math.log(10) if is_log else 1), posinf=0)

    series: list[Series] = []
    for belief in drawn:
        middle = spaced(max(belief.quantile(0.05), whole[0]), max(belief.quantile(0.95), whole[0]), _POINTS)
        if belief is posterior or not posterior or belief.is_rate or min(belief.a, belief.b) >= 1:
            top = max(top, float(curve(belief, middle).max()))
        if belief is posterior:
            series.append(Line(grid, curve(belief, grid), name=tr("Posterior")))
            series.append(Band(middle, np.zeros(_POINTS), curve(belief, middle), name=tr("5% to 95%")))
            series.append(Reference(belief.mean, is_upright=True, name=tr("Mean"), style=2, colour="muted"))
        else:
            series.append(Line(grid, curve(belief, grid), name=tr("Prior"), style=1))
    what = tr("Rate {unit}", unit=update.unit) if drawn[0].is_rate else tr("Probability per demand")
    y = Scale(tr("Density per decade") if is_log else tr("Density"), low=0, high=1.15 * top)
    return Chart(update.label, Scale(what.strip(), is_log), y, series, " ".join(notes))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    for update in study.all(RateUpdate):
        if updated(study, update.id).posterior:
            yield update_chart(study, update)
    progress(1)


def _ends(belief: Belief) -> tuple[float, float]:
    high = belief.quantile(0.999)
    return max(belief.quantile(0.002), high / 10**_DECADES) if high < math.inf else 0.0, high
