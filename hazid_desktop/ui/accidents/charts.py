"""The plot of the sensitivity cases."""

from collections.abc import Iterator, Sequence

from hazid_desktop.engines.accidents.sensitivity import Medians, Variant, counted_components, medians, variants
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.accidents.records import AccidentCase
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.edits import model_of
from hazid_desktop.study.leaks.records import FLAS
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Chart, Line, Points, Scale, Series

_OWN_COLOURS = {0: "ink", 7: "muted"}
"""The base case, and the first case whose style would repeat a colour."""


def sensitivity_chart(component: str, cases: Sequence[Variant], fits: Sequence[Medians] = ()) -> Chart:
    """Without `fits`, only the points."""
    series: list[Series] = []
    for style, (case, fit) in enumerate(zip(cases, fits or [Medians()] * len(cases), strict=True)):
        x, y = [one.fla for one in case.points], [one.frequency for one in case.points]
        colour = _OWN_COLOURS.get(style, "")
        if fit.values:
            series.append(Line(FLAS, fit.values, style=style, colour=colour))
        size = 11 if style else 7
        series.append(Points(x, y, size, is_hollow=bool(style), name=case.name, style=style, colour=colour))
    notes = [tr("Symbols are data points; lines are the medians of the updated fit.")] * any(f.values for f in fits)
    if not any(case.stages for case in cases):
        notes.append(tr("To see the updated fits, add a step that takes the accident records under Leak frequency."))
    for case, fit in zip(cases, fits, strict=False):
        if fit.fault:
            notes.append(tr("No fit is drawn for “{case}”. {fault}", case=case.name, fault=fit.fault))
        if not case.points:
            notes.append(tr("“{case}” gives no points.", case=case.name))
    if any(point.stand_in for case in cases for point in case.points) or any(fit.stand_in for fit in fits):
        notes.append(tr("Rests on stand-in numbers."))
    return Chart(
        tr("Sensitivity of the leak frequency: {component}", component=component),
        Scale(tr("Fractional leak area"), is_log=True, low=6e-5, high=1.6),
        Scale(tr("Leaks per component-year"), is_log=True),
        series,
        " ".join(notes),
    )


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    components = counted_components(study) if study.count(AccidentCase) else []
    for at, component in enumerate(components):
        progress(at / len(components))
        cases = variants(study, component)
        yield sensitivity_chart(component.name, cases, [medians(case, model_of(study)) for case in cases])
