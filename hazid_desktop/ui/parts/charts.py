"""A count's frequency by leak size."""

import math
from collections.abc import Iterator

import numpy as np

from hazid_desktop.engines.parts.sums import count_frequency, count_spread
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import resting_on
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS, size_names
from hazid_desktop.study.parts.records import PartsCount
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Chart, Points, Scale, Series


def count_chart(study: Study, count: PartsCount) -> Chart:
    sizes, series = np.arange(len(FLAS)), list[Series]()
    means = np.array([count_frequency(study, count.id, size).mean for size in range(len(FLAS))])
    low, median, high = np.array([count_spread(study, count.id, size) or [math.nan] * 3 for size in range(len(FLAS))]).T
    if (known := ~np.isnan(means)).any():
        series.append(Points(sizes[known] - 0.08, means[known], name=tr("Mean"), style=1))
    if (known := ~np.isnan(median)).any():
        interval = low[known], high[known]
        series.append(Points(sizes[known] + 0.08, median[known], interval=interval, name=tr("Median, 5% to 95%")))
    note = resting_on(count_frequency(study, count.id, None).stand_ins)
    title = tr("Leaks in {section}", section=count.name)
    return Chart(title, Scale(names=size_names()), Scale(tr("Leaks per year"), is_log=True), series, note)


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    for at, count in enumerate(study.all(PartsCount)):
        progress(at / study.count(PartsCount))
        if (chart := count_chart(study, count)).series:
            yield chart
