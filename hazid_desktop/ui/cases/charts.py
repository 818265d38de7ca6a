"""One result in the base and in each case."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hazid_desktop.engines.cases.results import Comparison, compare_cases
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.uncertainty.targets import Target
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Bars, Chart, Points, Reference, Scale, Series

_LOG_FROM = 50
"""The ratio of the largest to the least beyond which the short bars could not be read."""
_IN_REPORT = 3


def case_chart(found: Comparison, key: Target) -> Chart:
    results = [found.of(key, case_id) for case_id in (None, *(case.id for case in found.cases))]
    base, values, at = results[0], np.array([result.value for result in results]), np.arange(len(results))
    is_log = bool((values > 0).all() and values.max() > _LOG_FROM * values.min())
    series: list[Series] = [Reference(base.value, True, colour="muted", style=1)]
    for part, colour in ((slice(1), "muted"), (slice(1, None), "")):
        if is_log:
            series.append(Points(values[part], at[part], 12, colour=colour))
        else:
            series.append(Bars(0, values[part], at[part] - 0.3, at[part] + 0.3, colour=colour))
    return Chart(
        base.name,
        Scale(base.unit or key.kind.label, is_log),
        Scale(names=[tr("Base"), *(case.name for case in found.cases)]),
        series,
        tr("These results rest on stand-in numbers.") if any(result.stand_ins for result in results) else "",
    )


def most_changed(found: Comparison) -> list[Target]:
    """The results that a case changes, by the largest factor up or down."""

    def swing(key: Target) -> float:
        ratios = [found.ratio(key, case.id) for case in found.cases]
        return max((abs(float(np.log(ratio))) for ratio in ratios if ratio > 0), default=0.0)

    return sorted((key for key in found.base if swing(key) > 1e-9), key=lambda key: -round(swing(key), 9))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    if study.count(Case):
        found = compare_cases(study, Solver(), progress)
        changed = most_changed(found)
        said = tr("Only the {n} results that change most are plotted, of {all}.", n=_IN_REPORT, all=len(changed))
        for key in changed[:_IN_REPORT]:
            chart = case_chart(found, key).noted(said * (len(changed) > _IN_REPORT))
            yield replace(chart, title=tr("Cases compared: {name}", name=chart.title))
