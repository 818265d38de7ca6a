"""The plots of the leak-frequency model."""

from collections.abc import Iterator, Sequence

import numpy as np

from hazid_desktop.engines.leaks.chain import Fitted, components, history
from hazid_desktop.engines.leaks.model import quantity_names
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.leaks.records import FLAS
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Band, Chart, Line, Points, Scale, Series


def fit_chart(chain: Sequence[Fitted]) -> Chart:
    """The fit after the last of `chain`, over the points and the medians of every step up to it."""
    result, style = chain[-1], len(chain) - 1
    series: list[Series] = []
    if sizes := _usable(result):
        x, figures = [FLAS[size] for size in sizes], [result.figures(size) for size in sizes]
        low, high = [one.p05 for one in figures], [one.p95 for one in figures]
        line_low, line_high = [one.line_p05 for one in figures], [one.line_p95 for one in figures]
        series += [
            Band(x, low, high, name=tr("Predictive 90%"), colour="muted"),
            Band(x, line_low, line_high, name=tr("Fitted line 90%"), style=style),
        ]
    for index, each in enumerate(chain):
        stage, sizes = each.stages[-1], _usable(each)
        name = excerpt(stage.step.name, 26)
        if sizes:
            medians = [each.figures(size).median for size in sizes]
            after = tr("Median after {step}", step=name) if len(chain) > 1 else tr("Median")
            series.append(Line([FLAS[size] for size in sizes], medians, name=after, style=index))
        if stage.points:
            flas, frequencies = zip(*stage.points, strict=True)
            series.append(Points(flas, frequencies, name=name, style=index, is_hollow=stage.stand_in))
    return Chart(
        tr("Leak frequency of {component}", component=result.component),
        Scale(
            tr("Fractional leak area"),
            is_log=True,
            low=min([7e-5, *(0.7 * fla for one in result.stages for fla, _ in one.points)]),
            high=1.4,
        ),
        Scale(tr("Leaks per year, each or per metre"), is_log=True),
        series,
        " ".join(filter(None, (result.fault(), *result.remarks))),
    )


def trace_chart(result: Fitted, quantity: int) -> Chart:
    if result.fit is None:
        return Chart(note=result.fault())
    name, traces = quantity_names()[quantity], result.fit.quantities[quantity].traces
    draws = np.arange(1, traces.shape[1] + 1)
    return Chart(
        tr("Traces of {component}: {quantity}", component=result.component, quantity=name),
        Scale(tr("Draw, after the warm-up"), low=0),
        Scale(name, is_log=quantity > 1),
        [Line(draws, trace, name=tr("Chain {n}", n=index + 1), style=index) for index, trace in enumerate(traces)],
        "" if result.converged else result.fault(),
    )


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    names = components(study)
    for at, name in enumerate(names):
        progress(at / len(names))
        yield fit_chart(history(study, name))


def _usable(result: Fitted) -> list[int]:
    return [size for size in range(len(FLAS)) if not result.fault(size)]
