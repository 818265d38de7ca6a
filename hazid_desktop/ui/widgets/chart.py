"""What a plot shows, as plain data. Values are always given as they are, on a logarithmic scale too."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hazid_desktop.study.numbers import format_number

Ticks = list[tuple[float, str]]


@dataclass(frozen=True)
class Scale:
    title: str = ""
    is_log: bool = False
    low: float | None = None
    high: float | None = None
    """An end that is not given follows the data."""
    names: Sequence[str] = ()
    """For categories, which stand at 0, 1, 2…: from the left, or from the top."""
    has_ticks: bool = True
    """False where only the shape matters, as for a density."""

    def place(self, values: ArrayLike) -> NDArray[np.float64]:
        """Where values are drawn. On a logarithmic scale, zero and below lie at minus infinity."""
        array = np.atleast_1d(np.asarray(values, dtype=np.float64))
        with np.errstate(divide="ignore"):
            return np.log10(np.maximum(array, 0)) if self.is_log else array

    def span(self, values: Sequence[ArrayLike]) -> tuple[float, float]:
        """The places of the two ends."""
        places = np.concatenate([np.empty(0), *map(self.place, values)])
        places = places[np.isfinite(places)]
        if self.names:
            low, high = -0.6, len(self.names) - 0.4
        else:
            low, high = (float(places.min()), float(places.max())) if places.size else (0.0, 1.0)
            margin = 0.05 * (high - low) or (0.5 if self.is_log else abs(high) / 10 or 1.0)
            low, high = low if low == 0 and not self.is_log else low - margin, high + margin
        low = low if self.low is None else float(self.place(self.low)[0])
        high = high if self.high is None else float(self.place(self.high)[0])
        return (low, high) if math.isfinite(high - low) and low < high else (0.0, 1.0)

    def ticks(self, low: float, high: float, most: float) -> Ticks:
        """At round values between two places, and about `most` of them at the most."""
        if not self.has_ticks:
            return []
        most = max(most, 2)
        if self.is_log and high - low >= 1:
            step = math.ceil((high - low) / most)
            powers = [p for p in range(math.ceil(low), math.floor(high) + 1) if p % step == 0 and abs(p) < 308]
            if high - low > max(min(2, most / 3), min(4, most / 5)):
                is_plain = all(-3 <= power <= 4 for power in powers)
                return [(p, format_number(10.0**p) if is_plain or not p else f"1e{p}") for p in powers]
            values = [m * 10.0**p for p in range(math.floor(low), math.ceil(high) + 1) for m in (1, 2, 5)]
        else:
            start, end = (10**low, 10**high) if self.is_log else (low, high)
            decade = 10.0 ** math.floor(math.log10((end - start) / most))
            size = next(m * decade for m in (1, 2, 5, 10, 20) if m * decade * most >= end - start)
            values = [n * size for n in range(math.ceil(start / size), math.floor(end / size) + 1)]
        ticks = [(float(at), _short(value)) for at, value in zip(self.place(values), values, strict=True)]
        return [tick for tick in ticks if low <= tick[0] <= high]


def _short(value: float) -> str:
    mantissa, mark, power = format_number(float(f"{value:.12g}"), 12).partition("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{power}" if mark else mantissa


@dataclass(frozen=True, kw_only=True, eq=False)
class Series:
    name: str = ""
    """Its entry in the legend. Without one it has none."""
    style: int = 0
    """Chooses colour, dashes and symbol together. Give a curve and its band the same."""
    colour: str = ""
    """In place of the style's, where the colour has a meaning of its own, as a rank's has. Or "ink" or "muted"."""


@dataclass(frozen=True, eq=False)
class Line(Series):
    x: ArrayLike
    y: ArrayLike


@dataclass(frozen=True, eq=False)
class Steps(Series):
    """Each y holds from its x to the next. With `holds_before` it holds up to its x, as in an F-N curve."""

    x: ArrayLike
    y: ArrayLike
    holds_before: bool = False


@dataclass(frozen=True, eq=False)
class Points(Series):
    x: ArrayLike
    y: ArrayLike
    size: ArrayLike = 8
    """In pixels: one for all, or one each."""
    interval: tuple[ArrayLike, ArrayLike] | None = None
    """The low and high y of each point, drawn as a whisker."""
    is_hollow: bool = False


@dataclass(frozen=True, eq=False)
class Band(Series):
    x: ArrayLike
    low: ArrayLike
    high: ArrayLike


@dataclass(frozen=True, eq=False)
class Bars(Series):
    """Each from `left` to `right` and from `bottom` to `top`: a histogram's bins, or a tornado's swings."""

    left: ArrayLike
    right: ArrayLike
    bottom: ArrayLike
    top: ArrayLike


@dataclass(frozen=True, eq=False)
class Region(Series):
    """A filled rectangle behind the data, with its text in a corner. An infinite side runs to the plot's edge."""

    left: float
    right: float
    bottom: float
    top: float
    text: str = ""


@dataclass(frozen=True, eq=False)
class Reference(Series):
    """A line right across the plot, at a value of y or, where `is_upright`, of x."""

    value: float
    is_upright: bool = False


@dataclass(frozen=True)
class Chart:
    title: str = ""
    x: Scale = Scale()
    y: Scale = Scale()
    series: Sequence[Series] = ()
    note: str = ""
    """Stands under the plot and in its pictures: say here that numbers are stand-ins."""
    shows_title: bool = True

    def noted(self, more: str) -> "Chart":
        return replace(self, note=f"{self.note} {more}".strip())

    def spans(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The ends of x and y. Regions do not widen them."""
        xs: list[ArrayLike] = []
        ys: list[ArrayLike] = []
        for series in self.series:
            match series:
                case Line() | Steps() | Points():
                    xs.append(series.x)
                    ys += [series.y, *((isinstance(series, Points) and series.interval) or ())]
                case Band():
                    xs.append(series.x)
                    ys += [series.low, series.high]
                case Bars():
                    xs += [series.left, series.right]
                    ys += [series.bottom, series.top]
                case Reference():
                    (xs if series.is_upright else ys).append(series.value)
        return self.x.span(xs), self.y.span(ys)

    def points_left_out(self) -> int:
        """Those that have no place on the scales, such as a zero on a logarithmic one."""
        points = (series for series in self.series if isinstance(series, Points))
        return sum(int((~np.isfinite(self.x.place(p.x)) | ~np.isfinite(self.y.place(p.y))).sum()) for p in points)
