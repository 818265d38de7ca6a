"""What the fixed columns' cells mean. Each reader raises `InputError`, for its caller to give the place."""

import calendar
import math
import re
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr

MOST_PERSONS = 1_000_000

_YEAR_OR_MONTH = re.compile(r"((?:18|19|20|21)\d\d)(?: ?年|(?: ?[-/年] ?|(?=\d\d$))(0?[1-9]|1[0-2]) ?月?)?")
_MONTH_FIRST = re.compile(r"(0?[1-9]|1[0-2])[/.-]((?:18|19|20|21)\d\d)")
_STORED_DAY = re.compile(r"(18|19|20)\d\d-\d\d-\d\d")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+")
_MID_YEAR = 6


class Time(NamedTuple):
    """A year, a month or a day. Months are counted as 12 x year + month - 1."""

    first: date
    last: date

    @property
    def months(self) -> range:
        return range(12 * self.first.year + self.first.month - 1, 12 * self.last.year + self.last.month)

    @property
    def month(self) -> int:
        """Of a year it is July, so that a ship counts for half of the year in which it is built or scrapped."""
        return self.months[_MID_YEAR if len(self.months) > 1 else 0]

    def __str__(self) -> str:
        return self.first.isoformat()[: 10 if self.first == self.last else 7 if len(self.months) == 1 else 4]


def year_or_month(text: str) -> Time | None:
    if match := _YEAR_OR_MONTH.fullmatch(fold(text)):
        year, month = int(match[1]), int(match[2] or 0)
    elif match := _MONTH_FIRST.fullmatch(fold(text)):
        year, month = int(match[2]), int(match[1])
    else:
        return None
    return Time(date(year, month or 1, 1), date(year, month or 12, calendar.monthrange(year, month or 12)[1]))


def iso_day(text: str) -> date | None:
    """As days are stored. It is ten times quicker to read than any other form."""
    with suppress(ValueError):
        return date.fromisoformat(text) if _STORED_DAY.fullmatch(text) else None
    return None


def read_time(text: str) -> Time | None:
    """None where it is blank."""
    if day := iso_day(text):
        return Time(day, day)
    if time := year_or_month(text):
        return time
    return Time(day, day) if (day := parse_date(text)) else None


def read_built(text: str) -> Time:
    if time := read_time(text):
        return time
    raise InputError(tr("The cell is blank. Give the year or the date when the ship was built."))


def read_fatalities(text: str) -> int:
    if not text:
        raise InputError(tr("The cell is blank. Give the number of deaths, or 0 where no one died."))
    if (number := _number(text)) != int(number):
        raise InputError(tr("{text} is not a whole number. Give the number of deaths.", text=excerpt(text)))
    return int(number)


def read_persons(text: str) -> float:
    """NaN where it is blank."""
    return _number(text) if text else math.nan


def read_period_end(text: str, is_last: bool) -> int | None:
    """The first or the last month of a period. None where it is blank."""
    if (time := read_time(text)) is None:
        return None
    day = time.last if is_last else time.first
    if day.day != (calendar.monthrange(day.year, day.month)[1] if is_last else 1):
        raise InputError(tr("A period is counted in whole months. Give a year or a month, such as 2014 or 2014-06."))
    return time.months[-1 if is_last else 0]


def order_fault(built: Time | None, scrapped: Time | None) -> str:
    if built and scrapped and scrapped.last < built.first:
        return tr("The ship is scrapped in {end}, before it is built in {start}. Mend one.", end=scrapped, start=built)
    return ""


def _number(text: str) -> float:
    folded = fold(text).replace("−", "-")
    try:
        number = float(folded.replace(",", "") if _THOUSANDS.fullmatch(folded) else folded)
    except ValueError:
        number = math.nan
    if math.isnan(number):
        raise InputError(tr("“{text}” is not a number. Write one such as 12.", text=excerpt(text)))
    if number < 0:
        raise InputError(tr("{text} is below 0. Give 0 or more.", text=excerpt(text)))
    if number > MOST_PERSONS:
        raise InputError(tr("{text} is above {most:,} persons. Check it.", text=excerpt(text), most=MOST_PERSONS))
    return number
