"""The largest few of many values, as bars on a logarithmic axis."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QSize

from hazid_desktop.study.language import tr
from hazid_desktop.ui.widgets.chart import Bars, Chart, Scale
from hazid_desktop.ui.widgets.plot import Plot


@dataclass(frozen=True)
class _Ranking(Chart):
    values: Sequence[tuple[str, float]] = ()


class BarChart(Plot):
    picture_size = QSize(720, 360)

    @property
    def bars(self) -> Sequence[tuple[str, float]]:
        """Those that are drawn, the largest first."""
        line = self.fontMetrics().height()
        return self._values()[: max((self.height() - 3 * line) // (line + 3), 1)]

    def show_values(self, title: str, values: Iterable[tuple[str, float]]) -> None:
        """A value of zero, or an unknown one, has no place on the axis and is left out."""
        ranked = sorted((bar for bar in values if 0 < bar[1] < math.inf), key=lambda bar: -bar[1])
        self.show_chart(_Ranking(title, values=ranked))

    def fitted(self) -> Chart:
        bars, title = self.bars, self.chart.title
        if not bars:
            return Chart(x=Scale(title))
        if len(bars) < len(self._values()):
            title = tr("{title}: largest {n}", title=title, n=len(bars))
        names, values = zip(*bars, strict=True)
        low = 10.0 ** max(math.ceil(math.log10(values[-1])) - 1, -323)
        high = 10.0 ** min(math.floor(math.log10(values[0])) + 1, 308)
        rows = np.arange(len(bars))
        return Chart(
            x=Scale(title, is_log=True, low=low, high=high),
            y=Scale(names=names, high=max(len(bars), 3) - 0.4),
            series=[Bars(low, values, rows - 0.3, rows + 0.3)],
        )

    def _values(self) -> Sequence[tuple[str, float]]:
        return self.chart.values if isinstance(self.chart, _Ranking) else ()
