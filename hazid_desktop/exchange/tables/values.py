"""Text, dates and numbers from cells. A column is read as a whole, because one cell can settle another."""

import math
import re
from collections.abc import Callable, Sequence
from datetime import date, datetime, timedelta
from typing import TypeVar

from hazid_desktop.exchange.tables.book import AmbiguityError, Cell, Conventions
from hazid_desktop.study.dates import date_readings
from hazid_desktop.study.language import fold, tr

T = TypeVar("T")

_STRAY = re.compile("[\r\x0b\x0c\x85\u2028\u2029\ufeff\u200b\x00]")
_CLEANED = str.maketrans(dict.fromkeys("\r\x0b\x0c\x85\u2028\u2029", "\n") | dict.fromkeys("\ufeff\u200b\x00", ""))
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d+)?")
_SERIAL_ZERO = date(1899, 12, 30)
_SERIALS = range(20_000, 80_000)
"""From 1954 to 2119. Another number in a column of dates is a year or a count of days."""
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NUMBER = re.compile(r"([-+]?) ?([\d.,' ]*\d[.,]?)(?: ?(?:e|[x×*·] ?10\^)([-+]?\d{1,3}))? ?(%?)")
_DIGITS = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([{other}' ])\d{{3}}(?:\2\d{{3}})*)(?:[{mark}](\d*))?")
    for mark, other in (".,", ",.")
}


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return (cell.replace("\r\n", "\n").translate(_CLEANED) if _STRAY.search(cell) else cell).strip()
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "seconds" if cell.second else "minutes").removesuffix(" 00:00")
    if isinstance(cell, date):
        return cell.isoformat()
    return f"{cell + 0.0:.15g}"  # As many digits as a spreadsheet shows.


def read_dates(cells: Sequence[Cell], conventions: Conventions, place: Callable[[int], str]) -> list[date | None]:
    """The day in each cell, or None where it is blank or no date. `place` names a cell by its index."""
    return _settled(cells, _dates, "date_order", conventions.date_order, place)


def read_numbers(cells: Sequence[Cell], conventions: Conventions, place: Callable[[int], str]) -> list[float | None]:
    """The number in each cell, or None where it is blank or no number. 5% is 0.05."""
    return _settled(cells, _numbers, "decimal", conventions.decimal, place)


def _settled(
    cells: Sequence[Cell],
    read: Callable[[Cell], dict[str, T]],
    setting: str,
    stated: str,
    place: Callable[[int], str],
) -> list[T | None]:
    """`read` gives a cell's value under each convention that can read it, or under "" where none is involved."""
    readings = {cell: read(cell) for cell in dict.fromkeys(cells)}
    evidence = [set(found) for found in readings.values() if found and "" not in found]
    possible = {stated} if stated else set.intersection(*evidence or [set()])
    values: dict[Cell, T | None] = {}
    for cell, found in readings.items():
        if possible and len(set(found.values())) > 1:
            found = {key: value for key, value in found.items() if key in possible}
        if len(set(found.values())) > 1:
            raise _ask(setting, place(cells.index(cell)), text_of(cell), found)
        values[cell] = next(iter(found.values()), None)
    return [values[cell] for cell in cells]


def _ask(setting: str, place: str, text: str, found: dict[str, T]) -> AmbiguityError:
    names = {
        "dmy": tr("day first"),
        "mdy": tr("month first"),
        "ymd": tr("year first"),
        ".": tr("decimal point"),
        ",": tr("decimal comma"),
    }
    choices = [
        (f"{value:.15g} ({names[key]})" if isinstance(value, float) else f"{value} ({names[key]})", key)
        for key, value in found.items()
    ]
    message = tr(
        "{place}: “{text}” could be {readings}. Say which is meant.",
        place=place,
        text=text,
        readings=tr(" or ").join(label for label, _ in choices),
    )
    return AmbiguityError(message, setting, choices)


def _dates(cell: Cell) -> dict[str, date]:
    if isinstance(cell, date):
        return {"": cell.date() if isinstance(cell, datetime) else cell}
    text = fold(text_of(cell))
    if match := _SERIAL.fullmatch(text):
        return {"": _SERIAL_ZERO + timedelta(int(match[1]))} if int(match[1]) in _SERIALS else {}
    return date_readings(text)


def _numbers(cell: Cell) -> dict[str, float]:
    if not isinstance(cell, str):
        return {} if isinstance(cell, date) else {"": float(cell)}
    text = fold(_SUPERSCRIPT.sub(r"^\g<0>", text_of(cell))).replace("−", "-").replace("’", "'")
    match = _NUMBER.fullmatch(text)
    if match is None:
        return {}
    found = {}
    for mark, pattern in _DIGITS.items():
        parts = pattern.fullmatch(match[2])
        if parts and not (match[3] and parts[2]):  # No one puts thousands marks before an exponent.
            whole = re.sub(r"\D", "", parts[1])
            value = float(f"{match[1]}0{whole}.{parts[3] or 0}e{int(match[3] or 0) - 2 * len(match[4])}")
            if math.isfinite(value):
                found[mark] = value
    return found
