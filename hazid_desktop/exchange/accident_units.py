"""Lengths and flows with their units. A unit that is not known is refused, never passed over."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.values import read_numbers
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr


class Measure(NamedTuple):
    units: Mapping[str, float]
    """How many of the study's own unit each is."""
    usual: str
    """The units that a message suggests."""

    def factor(self, unit: str) -> float | None:
        return self.units.get(re.sub(r"[\sφø⌀]|\.$", "", fold(unit).replace(" per ", "/").replace("毎", "/")))


def _named(factors: Mapping[str, float]) -> dict[str, float]:
    return {name: factor for names, factor in factors.items() for name in names.split()}


_MASSES = _named({"kg キログラム": 1, "g グラム": 1e-3, "t tonne tonnes トン": 1e3, "lb lbs": 0.45359237})
_TIMES = _named({"s sec second 秒": 1, "min minute 分": 60, "h hr hour 時 時間": 3600, "d day 日": 86400})
_LENGTHS = {
    "mm millimetre millimetres millimeter millimeters ミリ ミリメートル": 1,
    "cm センチ センチメートル": 10,
    "m メートル": 1000,
    "μm um": 1e-3,
    'in inch inches " ” ′′ インチ': 25.4,
}
LENGTH = Measure(_named(_LENGTHS), "mm, cm, m, in")
FLOW = Measure(
    {f"{mass}/{time}": kg / s for mass, kg in _MASSES.items() for time, s in _TIMES.items()},
    "kg/s, kg/min, kg/h, g/s, t/h",
)
_AMOUNT = re.compile(r"(?:約|about|approx\.?|[φø⌀ ])*([-+−]? ?[\d.,' ]*\d(?: ?(?:e|[x×] ?10\^)[-+]?\d+)?) ?(\D*)")
_NOT_GIVEN = ("", "-", "–", "—", "―", "ー", "?", "n/a", "na", "unknown", "not known", "不明", "不詳", "記載なし")


def split_amount(text: str, measure: Measure, factor: float | None) -> tuple[str, float]:
    """The number as written, blank where none is given, and its unit's factor. `factor` is that of a bare number."""
    if fold(text) in _NOT_GIVEN:
        return "", 1.0
    fields = {"text": excerpt(text), "units": measure.usual}
    match = None if re.search("[⁰¹²³⁴⁵⁶⁷⁸⁹]", text) else _AMOUNT.fullmatch(fold(text))
    if match is None or (match[2] and (factor := measure.factor(match[2])) is None):
        raise InputError(tr("“{text}” is not understood. Give one number in one of: {units}.", **fields))
    if factor is None:
        raise InputError(tr("“{text}” has no unit. Add one to the cell or the column's name: {units}.", **fields))
    return match[1], factor


def above_zero(value: float | None, text: str, factor: float = 1.0) -> float:
    if value is None or not 0 < value * factor < 1e100:
        raise InputError(tr("“{text}” is not a number above zero. Give one, or leave it blank.", text=excerpt(text)))
    return float(f"{value * factor:.15g}")


def typed_amount(text: str, measure: Measure | None = None) -> float | None:
    """A number above zero, or None for a blank. A bare number is in mm or kg/s."""
    number, factor = split_amount(text, measure, 1.0) if measure else (text, 1.0)
    if not number:
        return None
    (value,) = read_numbers([number], Conventions(decimal="."), lambda _: text)
    return above_zero(value, text, factor)
