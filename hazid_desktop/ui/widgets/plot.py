"""The one plot widget. It draws a `Chart`, in the theme's colours and as a picture."""

import html
import textwrap

import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QFontMetrics, QPainter
from PySide6.QtWidgets import QGraphicsItem, QVBoxLayout, QWidget

from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.ui.theme import LIGHT, Tones, styled, text_scale, tones
from hazid_desktop.ui.widgets.chart import Chart, Region, Scale, Ticks
from hazid_desktop.ui.widgets.pictures import Picture
from hazid_desktop.ui.widgets.plot_items import items_of

_PAPER_PIXELS = 13


class Plot(QWidget):
    picture_size = QSize(720, 440)

    def __init__(self, colours: Tones | None = None) -> None:
        """With `colours` it is for paper, and follows neither the window's theme nor its text size."""
        super().__init__()
        self._colours = colours
        if colours:
            font = styled(self.font())
            font.setPointSizeF(_PAPER_PIXELS * 72 / self.logicalDpiY())
            self.setFont(font)
        self.chart = Chart()
        self._is_stale = False
        self._items: list[QGraphicsItem] = []
        self._plot = pg.PlotWidget(enableMenu=False)
        self._plot.setMouseEnabled(False, False)
        self._plot.hideButtons()
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        # Both stand under the axes, where they hide no data.
        self._legend, self._note = pg.LegendItem(frame=False, horSpacing=8), pg.LabelItem(justify="left")
        self._legend.setEnabled(False)  # A click on an entry would hide its series.
        layout = self._plot.getPlotItem().layout
        layout.setContentsMargins(4, 6, 12, 2)
        layout.addItem(self._legend, 4, 1, Qt.AlignmentFlag.AlignHCenter)
        layout.addItem(self._note, 5, 0, 1, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._plot)
        self.setAccessibleName(tr("Chart"))

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.setAccessibleDescription(chart.title)
        self.restyle()

    def set_stale(self, is_stale: bool) -> None:
        """Pales what is from before the latest edit."""
        self._is_stale = is_stale
        for item in self._items:
            item.setOpacity(0.25 if is_stale else 1.0)

    def picture(self, instead: Chart | None = None) -> Picture:
        """On white and at one size, whatever the window's theme and size. `instead` may have more words."""
        return chart_picture(type(self), instead or self.chart, self.picture_size)

    def fitted(self) -> Chart:
        """What is drawn at the present size."""
        return self.chart

    def restyle(self) -> None:
        chart, colours, font = self.fitted(), self._colours or tones(), styled(self.font(), size=0.92)
        spans, metrics = chart.spans(), QFontMetrics(font)
        self._plot.setBackground(colours.paper)
        self._plot.clear()
        self._legend.clear()
        self._items, named = [], []
        for series in sorted(chart.series, key=lambda series: not isinstance(series, Region)):
            items = items_of(chart, series, spans, colours, styled(self.font(), size=0.85), self._zoom())
            self._items += items
            if series.name and items:
                named.append((items[0], excerpt(series.name, 48)))
        for item in self._items:
            self._plot.addItem(item, ignoreBounds=True)
        self.set_stale(self._is_stale)
        self._plot.invertY(bool(chart.y.names))
        self._plot.setRange(xRange=spans[0], yRange=spans[1], padding=0)
        self._draw_axes(chart, spans, colours)
        widest = max((metrics.horizontalAdvance(name) for _, name in named), default=0) + 50
        self._legend.setColumnCount(max(min(len(named), (self.width() - 80) // widest), 1))
        for item, name in named:
            self._legend.addItem(item, "")
            label = self._legend.items[-1][1]
            label.setText(html.escape(name), color=colours.ink, size=f"{font.pointSizeF()}pt")
        self._legend.setVisible(bool(named))
        height = -(-len(named) // self._legend.columnCount) * (metrics.height() + 10) + (10 if named else 0)
        self._legend.setMaximumSize(widest * self._legend.columnCount, height)
        self._legend.setMinimumSize(0, height)
        self._draw_words(chart, colours)
        # It grows to hold what it held when the widget was resized, and does not shrink back by itself.
        self._plot.getPlotItem().layout.invalidate()
        self._plot.getPlotItem().setGeometry(self._plot.range)

    def resizeEvent(self, event: object) -> None:
        self.restyle()

    def _zoom(self) -> float:
        return 1.0 if self._colours else text_scale()

    def _draw_axes(self, chart: Chart, spans: tuple[tuple[float, float], ...], colours: Tones) -> None:
        font = styled(self.font(), size=0.92)
        metrics = QFontMetrics(font)
        line = metrics.height()

        def ticks(scale: Scale, span: tuple[float, float], most: float, room: int) -> Ticks:
            names = [metrics.elidedText(" ".join(n.split()), Qt.TextElideMode.ElideRight, room) for n in scale.names]
            return list(enumerate(names)) if names else scale.ticks(*span, most) if chart.series else []

        up = ticks(
            chart.y,
            spans[1],
            (self.height() - 5 * line) / (2 * line),
            min(self.width() // 2, round(260 * self._zoom())),
        )
        left = max((metrics.horizontalAdvance(text) for _, text in up), default=0) + 12
        left += line + 6 if chart.y.title else 0
        width = self.width() - left
        across = ticks(chart.x, spans[0], width / (3.6 * line), width // max(len(chart.x.names), 1) - 8)
        for side, scale, marks in (("left", chart.y, up), ("bottom", chart.x, across)):
            axis = self._plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(colours.rule)
            axis.setTextPen(colours.ink)
            axis.setTickFont(font)
            axis.setStyle(tickLength=0 if scale.names else 4, hideOverlappingLabels=False)
            axis.setTicks([marks])
            axis.label.setFont(font)
            axis.setLabel(html.escape(scale.title))
        self._plot.getAxis("left").setWidth(left)
        self._plot.getAxis("bottom").setHeight(line + 8 + (line + 4 if chart.x.title else 0))

    def _draw_words(self, chart: Chart, colours: Tones) -> None:
        size, letters = self.font().pointSizeF(), max(self.width() // (self.fontMetrics().averageCharWidth() or 1), 20)
        # The title stands over the axes alone, and pyqtgraph widens them to hold all of it.
        room = self.width() - self._plot.getAxis("left").maximumWidth() - 32
        metrics = QFontMetrics(styled(self.font(), bold=True))
        title = metrics.elidedText(" ".join(chart.title.split()), Qt.TextElideMode.ElideRight, int(room))
        shown = html.escape(title) if chart.shows_title and title else None
        self._plot.setTitle(shown, color=colours.ink, size=f"{size}pt", bold=True)
        if shown is None:
            self._plot.getPlotItem().titleLabel.setText("")  # Or a former title still claims its width.
        note = chart.note
        if missing := chart.points_left_out():
            note += " " + plural(
                missing, "{n} point has no place on these scales.", "{n} points have no place on these scales."
            )
        lines = textwrap.wrap(note.strip(), letters)
        self._note.setText("<br>".join(map(html.escape, lines)), color=colours.muted, size=f"{size * 0.85}pt")
        self._note.setMinimumWidth(0)
        self._note.setMaximumHeight(self._note.itemRect().height() if lines else 0)
        self._note.setVisible(bool(lines))


def chart_picture(kind: type[Plot], chart: Chart, size: QSize) -> Picture:
    def paint(painter: QPainter) -> None:
        twin = kind(LIGHT)
        twin.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        twin.resize(size)
        twin.show()
        twin.show_chart(chart)
        for _ in range(2):  # With no event loop to wait for. The axes find their places when they are first painted.
            twin._legend.layout.activate()
            twin._plot.getPlotItem().layout.activate()
            twin.grab()
        # pyqtgraph sizes the legend, lines and symbols in the device's pixels, however the painter is scaled.
        scale = painter.transform().m11()
        twin._legend.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations, False)
        for item in twin._items:
            if isinstance(item, pg.ScatterPlotItem):  # Or its symbols are little bitmaps.
                item.setExportMode(True, {"antialias": True, "resolutionScale": scale})
            if isinstance(item, pg.ScatterPlotItem | pg.PlotCurveItem):
                item.opts["pen"].setWidthF(item.opts["pen"].widthF() * scale)
        for side in ("left", "bottom"):
            twin._plot.getAxis(side).setPen(LIGHT.rule, width=scale)
            twin._plot.getAxis(side).setTextPen(LIGHT.ink)
        # pyqtgraph's own SVG exporter fails with Qt 6.12; painting the scene works for every format.
        twin._plot.render(painter, QRectF(0, 0, size.width(), size.height()), twin._plot.viewport().rect())
        twin.close()
        twin.deleteLater()

    return Picture(chart.title, QSizeF(size), paint)
