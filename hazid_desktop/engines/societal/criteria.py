"""The limits of individual risk, the ALARP borders of an F-N plot, and verdicts against them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hazid_desktop.engines.societal.curve import FnCurve
from hazid_desktop.engines.societal.kaneko import Floats, Group, ccdf, mean_deaths, power_sum
from hazid_desktop.study.language import plural, tr

ON_THE_BORDER = 1e-9
"""A risk this near a limit, relatively, is on it, so that rounding never decides a verdict."""


class Zone(IntEnum):
    NEGLIGIBLE = 0
    ALARP = 1
    INTOLERABLE = 2

    @property
    def label(self) -> str:
        return (tr("Negligible"), tr("ALARP"), tr("Intolerable"))[self]


class Stretch(NamedTuple):
    first: int
    last: int
    zone: Zone


@dataclass(frozen=True)
class Borders:
    """Two curves of one shape: a straight line on log axes, or Kaneko's law where there are `groups`."""

    upper: float
    lower: float
    """Both at N = 1."""
    slope: float = 1.0
    groups: tuple[Group, ...] = ()

    def shape(self, n: ArrayLike) -> Floats:
        return ccdf(self.groups, n) if self.groups else np.atleast_1d(np.asarray(n, dtype=np.float64)) ** -self.slope

    @property
    def end(self) -> float:
        """The N beyond which both are 0."""
        return max((group.largest for group in self.groups if group.share), default=math.inf)


def economic_anchor(acceptable_pll: float, largest: float, slope: float) -> float:
    """F(1) of the line whose sum up to `largest` is the acceptable PLL (Yuzui 2017, equation 2.10)."""
    return acceptable_pll / float(power_sum(1, largest, slope))


def economic_borders(acceptable_pll: float, largest: float, slope: float) -> Borders:
    anchor = economic_anchor(acceptable_pll, largest, slope)
    return Borders(anchor * 10, anchor / 10, slope)


def kaneko_borders(groups: Sequence[Group], intolerable: float, negligible: float, persons: float) -> Borders:
    """Each sums to its limit of individual risk times the persons on board (equation 2.13)."""
    scale = persons / mean_deaths(groups)
    return Borders(intolerable * scale, negligible * scale, groups=tuple(groups))


def zones(risk: ArrayLike, intolerable: ArrayLike, negligible: ArrayLike) -> NDArray[np.int8]:
    """A risk that is on a limit is ALARP."""
    is_above = np.greater(risk, np.multiply(intolerable, 1 + ON_THE_BORDER))
    is_below = np.less(risk, np.multiply(negligible, 1 - ON_THE_BORDER))
    return np.asarray(1 + np.asarray(is_above, dtype=np.int8) - is_below, dtype=np.int8)


def stretches(curve: FnCurve, borders: Borders) -> list[Stretch]:
    """Every whole N is judged, from 1 to the curve's most deaths."""
    if not curve.largest:
        return []
    n = np.arange(1, curve.largest + 1)
    risk = np.array([point.frequency for point in curve.points])[np.searchsorted([p.n for p in curve.points], n)]
    shape = borders.shape(n)
    found = zones(risk, borders.upper * shape, borders.lower * shape)
    starts = [0, *(np.flatnonzero(np.diff(found)) + 1).tolist()]
    return [Stretch(a + 1, b, Zone(int(found[a]))) for a, b in zip(starts, [*starts[1:], len(n)], strict=True)]


def verdict(curve: FnCurve, borders: Borders) -> str:
    """Over which N the curve lies in each zone, the worst first."""
    found = stretches(curve, borders)
    if not found:
        return tr("There are no deaths to judge.")
    wording = {
        Zone.INTOLERABLE: tr("Intolerable for N = {ranges}."),
        Zone.ALARP: tr("ALARP for N = {ranges}."),
        Zone.NEGLIGIBLE: tr("Negligible for N = {ranges}."),
    }
    ranges = {zone: "; ".join(_range(each) for each in found if each.zone is zone) for zone in wording}
    sentences = [wording[zone].format(ranges=text) for zone, text in ranges.items() if text]
    sentences.append(
        plural(curve.largest, "No accident has more than {n} death.", "No accident has more than {n} deaths.")
    )
    if curve.largest > borders.end:
        sentences.append(tr("The borders end at N = {n:,.0f}, and tolerate nothing beyond.", n=borders.end))
    return " ".join(sentences)


def _range(stretch: Stretch) -> str:
    first, last, _ = stretch
    return f"{first:,}" if first == last else tr("{first:,} to {last:,}", first=first, last=last)
