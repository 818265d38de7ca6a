"""The largest few of many values, as bars on a logarithmic axis."""

import math
from collections.abc import Iterable, Sequence

import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QVBoxLayout, QWidget

from hazid_desktop.study.language import tr
from hazid_desktop.ui.theme import LIGHT, Tones, scaled, styled, tones
from hazid_desktop.ui.widgets.pictures import Picture


class BarChart(QWidget):
    def __init__(self, colours: Tones | None = None) -> None:
        super().__init__()
        self._colours = colours
        self.bars: list[tuple[str, float]] = []
        """Those that are drawn, the largest first."""
        self._values: list[tuple[str, float]] = []
        self._title = ""
        self._plot = pg.PlotWidget(enableMenu=False)
        self._plot.setMouseEnabled(False, False)
        self._plot.hideButtons()
        self._plot.invertY()
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._plot.getAxis("left").setStyle(tickLength=0)
        self._item = pg.BarGraphItem(x0=[], x1=[], y=[], height=0.6)
        self._plot.addItem(self._item)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._plot)
        self.setAccessibleName(tr("Chart"))
        self.restyle()

    def show_values(self, title: str, values: Iterable[tuple[str, float]]) -> None:
        """A value of zero, or an unknown one, has no place on the axis and is left out."""
        self._title = title
        self._values = sorted((bar for bar in values if 0 < bar[1] < math.inf), key=lambda bar: -bar[1])
        self._draw()

    def set_stale(self, is_stale: bool) -> None:
        self._item.setOpacity(0.25 if is_stale else 1.0)

    def picture(self) -> Picture:
        """On white and at one size, whatever the window's theme and size."""
        size = QSize(720, 360)

        def paint(painter: QPainter) -> None:
            chart = BarChart(LIGHT)
            chart.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
            chart.resize(size)
            chart.show()
            chart.show_values(self._title, self._values)
            chart.grab()  # The axes find their places when they are first painted.
            # pyqtgraph's own SVG exporter fails with Qt 6.12; painting the scene works for every format.
            chart._plot.render(painter, QRectF(0, 0, size.width(), size.height()), chart._plot.viewport().rect())
            chart.close()
            chart.deleteLater()

        return Picture(self._title, QSizeF(size), paint)

    def restyle(self) -> None:
        colours = self._colours or tones()
        self._plot.setBackground(colours.paper)
        self._item.setOpts(brush=colours.accent, pen=None)
        for side in ("left", "bottom"):
            axis = self._plot.getAxis(side)
            axis.setPen(colours.rule)
            axis.setTextPen(colours.ink)
            axis.setTickFont(styled(self.font(), size=0.92))
            axis.label.setFont(styled(self.font(), size=0.92))
        self._draw()

    def resizeEvent(self, event: object) -> None:
        self._draw()

    def _draw(self) -> None:
        line = self.fontMetrics().height()
        self.bars = self._values[: max((self.height() - 3 * line) // (line + 3), 1)]
        logs = [math.log10(value) for _, value in self.bars]
        low, high = (math.ceil(min(logs)) - 1, math.floor(max(logs)) + 1) if logs else (-1, 0)
        self._item.setOpts(x0=[low] * len(logs), x1=logs, y=list(range(len(logs))))
        room = min(self.width() // 2, scaled(260))
        names = [self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, room) for name, _ in self.bars]
        left, bottom = self._plot.getAxis("left"), self._plot.getAxis("bottom")
        left.setTicks([list(enumerate(names))])
        left.setWidth(max(map(self.fontMetrics().horizontalAdvance, names), default=0) + 12)
        bottom.setTicks([_decades(low, high, (self.width() - left.width()) / (3.2 * line)) if logs else []])
        is_all = len(self.bars) == len(self._values)
        bottom.setLabel(_plain(self._title if is_all else tr("{title}: largest {n}", title=self._title, n=len(logs))))
        self._plot.setRange(
            xRange=(low - 0.08 * (high - low), high + 0.1 * (high - low)),
            yRange=(-0.6, max(len(logs), 3) - 0.4),
            padding=0,
        )


def _decades(low: int, high: int, most: float) -> Sequence[tuple[int, str]]:
    step = math.ceil((high - low) / max(most, 1))
    return [(power, f"1e{power}" if power else "1") for power in range(high, low - 1, -step)]


def _plain(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;")
