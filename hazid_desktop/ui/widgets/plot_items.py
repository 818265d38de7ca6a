"""Turns a chart's series into pyqtgraph's items."""

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPen
from PySide6.QtWidgets import QGraphicsItem

from hazid_desktop.ui.theme import DARK, Tones
from hazid_desktop.ui.widgets.chart import Band, Bars, Chart, Line, Points, Reference, Region, Series, Steps

# After Okabe and Ito's palette for colour-blind readers, made darker or lighter to stand out on each paper.
_ON_LIGHT = ("#0b62b8", "#d55e00", "#00875f", "#b8559a", "#a87400", "#3a9ad0")
_ON_DARK = ("#6cb2ff", "#ff9147", "#3fd0a0", "#e79ccb", "#f0e442", "#a8dcf5")
_DASHES: tuple[list[float], ...] = ([], [4, 2], [1, 2], [5, 2, 1, 2], [8, 3], [5, 2, 1, 2, 1, 2], [2, 4])
_SYMBOLS = ("o", "s", "t1", "d", "t", "+", "x")


def colour_of(series: Series, tones: Tones, alpha: int = 255) -> QColor:
    palette = _ON_DARK if tones is DARK else _ON_LIGHT
    named = {"ink": tones.ink, "muted": tones.muted, "": palette[series.style % len(palette)]}
    colour = QColor(named.get(series.colour, series.colour))
    colour.setAlpha(alpha)
    return colour


def items_of(
    chart: Chart, series: Series, spans: tuple[tuple[float, float], ...], tones: Tones, font: QFont, zoom: float
) -> list[QGraphicsItem]:
    """The first stands for the series in the legend."""

    def clipped(side: int, values: ArrayLike) -> NDArray[np.float64]:
        """What is infinite goes to just beyond the edge."""
        low, high = spans[side]
        places = (chart.x, chart.y)[side].place(values)
        return np.nan_to_num(places, nan=np.nan, neginf=low - (high - low) / 50, posinf=high + (high - low) / 50)

    colour = colour_of(series, tones)
    match series:
        case Line():
            return [_curve(chart.x.place(series.x), chart.y.place(series.y), _pen(series, colour))]
        case Steps():
            x, y = np.repeat(clipped(0, series.x), 2), np.repeat(clipped(1, series.y), 2)
            x, y = (x[:-1], y[1:]) if series.holds_before else (x[1:], y[:-1])
            return [_curve(x, y, _pen(series, colour))]
        case Points():
            x, y = chart.x.place(series.x), chart.y.place(series.y)
            placed = np.isfinite(x) & np.isfinite(y)
            sizes = np.broadcast_to(np.asarray(series.size, dtype=float), x.shape) * zoom
            points = pg.ScatterPlotItem(
                symbol=_SYMBOLS[series.style % len(_SYMBOLS)],
                pen=pg.mkPen(colour, width=1.2) if series.is_hollow else pg.mkPen(None),
                brush=pg.mkBrush(None) if series.is_hollow else pg.mkBrush(colour_of(series, tones, 215)),
                size=round(9 * zoom),
                antialias=True,
            )
            points.setData(x=x[placed], y=y[placed], size=sizes[placed])
            if series.interval is None:
                return [points]
            ends = np.column_stack([clipped(1, end) for end in series.interval])[placed].ravel()
            return [points, pg.PlotCurveItem(np.repeat(x[placed], 2), ends, connect="pairs", pen=pg.mkPen(colour))]
        case Band():
            x, low, high = clipped(0, series.x), clipped(1, series.low), clipped(1, series.high)
            known = np.isfinite(x + low + high)
            fill = colour_of(series, tones, 60)
            edges = (pg.PlotCurveItem(x[known], y[known]) for y in (low, high))
            return [_boxes([], [], [], [], fill), pg.FillBetweenItem(*edges, brush=fill)]
        case Bars():
            sides = np.broadcast_arrays(
                clipped(0, series.left), clipped(0, series.right), clipped(1, series.bottom), clipped(1, series.top)
            )
            known = np.isfinite(sum(sides))
            return [_boxes(sides[0][known], sides[1][known], sides[2][known], sides[3][known], colour)]
        case Region():
            left, right = np.clip(chart.x.place([series.left, series.right]), *spans[0])
            bottom, top = np.clip(chart.y.place([series.bottom, series.top]), *spans[1])
            if not (left < right and bottom < top):
                return []
            box = _boxes([left], [right], [bottom], [top], colour_of(series, tones, 80 if tones is DARK else 130))
            box.setOpts(pen=pg.mkPen(tones.paper))
            text = pg.TextItem(series.text, tones.ink)  # Its first argument is plain text.
            text.setFont(font)
            text.setPos(left, top)
            text.setZValue(1)
            return [box, text]
        case Reference():
            at = (chart.x if series.is_upright else chart.y).place([series.value] * 2)
            x, y = (at, np.array(spans[1])) if series.is_upright else (np.array(spans[0]), at)
            return [_curve(x, y, _pen(series, colour, 1.2))]
    raise TypeError(series)


def _pen(series: Series, colour: QColor, width: float = 2.0) -> QPen:
    pen: QPen = pg.mkPen(colour, width=width)
    if dashes := _DASHES[series.style % len(_DASHES)]:
        pen.setDashPattern(dashes)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    return pen


def _curve(x: NDArray[np.float64], y: NDArray[np.float64], pen: QPen) -> pg.PlotCurveItem:
    if len(x) > 2000:
        pen.setWidthF(1.0)  # Qt draws a wider line many times more slowly.
    return pg.PlotCurveItem(x, y, pen=pen, connect="finite", antialias=True)


def _boxes(left: ArrayLike, right: ArrayLike, bottom: ArrayLike, top: ArrayLike, fill: QColor) -> pg.BarGraphItem:
    return pg.BarGraphItem(x0=left, x1=right, y0=bottom, y1=top, brush=fill, pen=pg.mkPen(None))
