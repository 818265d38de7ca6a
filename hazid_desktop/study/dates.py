"""Dates as people type them."""

import re
from contextlib import suppress
from datetime import date

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr

_MONTHS = (
    "january januar jänner",
    "february februar",
    "march märz maerz mrz",
    "april",
    "may mai",
    "june juni",
    "july juli",
    "august",
    "september",
    "october oktober",
    "november",
    "december dezember",
)
_ERAS = {"令和": 2018, "令": 2018, "r": 2018, "平成": 1988, "平": 1988, "h": 1988, "昭和": 1925}
_DASHES = str.maketrans(dict.fromkeys("ー−‐‑–", "-"))
_WEEKDAY = re.compile(
    r"^(?:(?:mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son)[a-z]*|mo|di|mi|do|fr|sa|so)\.?,? "
    r"| ?\((?:[月火水木金土日]|[a-z]{3})\)| ?[月火水木金土日]曜日?"
)
_TIME = re.compile(r"(?:,? |t)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m| ?z| utc| ?[-+]\d\d:?\d\d)?$")
_MONTH_DAY = r" ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2}) ?日?"
_YEAR_FIRST = re.compile(r"(\d{4})" + _MONTH_DAY)
_SHORT_YEAR_FIRST = re.compile(r"(\d\d)/(\d{1,2})/(\d)")
_SHORT_JAPANESE = re.compile(r"(\d\d) ?年 ?(\d{1,2}) ?月 ?(\d{1,2}) ?日")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_ERA = re.compile(rf"({'|'.join(_ERAS)})\.? ?(\d{{1,2}}|元)" + _MONTH_DAY)
_NUMBERS = re.compile(r"(\d{1,2})([-/.]) ?(\d{1,2})[-/.] ?(\d{4}|\d\d)")
_DAY, _NAME, _YEAR = r"(?P<day>\d{1,2})(?:st|nd|rd|th|\.)?", r"(?P<month>[a-zä]{3,})\.?", r"(?P<year>\d{4}|\d\d)"
_DAY_NAME = re.compile(rf"{_DAY}[-/ ]?{_NAME},?[-/ ]?{_YEAR}")
_NAME_DAY = re.compile(rf"{_NAME}[- ]{_DAY},?[- ]{_YEAR}")

_Parts = tuple[int, int, int]


def parse_date(text: str) -> date | None:
    """The date in `text`, or None where it is blank. A date that reads two ways is refused."""
    if not fold(text):
        return None
    candidates = _candidates(text)
    if not candidates:
        raise InputError(tr("“{text}” is not a date. Write it as 2027-03-01.", text=text))
    days = set(date_readings(text).values())
    if not days:
        raise InputError(tr("There is no such day as “{text}”. Check the year, month and day.", text=text))
    if len(days) > 1:
        raise InputError(
            tr("In “{text}” either number could be the month. Write the year first: 2027-03-01.", text=text)
        )
    return days.pop()


def date_readings(text: str) -> dict[str, date]:
    """The day that `text` means in each order that gives one: "dmy", "mdy", "ymd", or "" where its form says."""
    days = {}
    for order, parts in _candidates(text).items():
        with suppress(ValueError):
            if parts[0] >= 1900:
                days[order] = date(*parts)
    return days


def _candidates(text: str) -> dict[str, _Parts]:
    folded = _TIME.sub("", _WEEKDAY.sub("", fold(text).translate(_DASHES)))
    if match := _YEAR_FIRST.fullmatch(folded) or _COMPACT.fullmatch(folded) or _SHORT_JAPANESE.fullmatch(folded):
        return {"": (_year(match[1]), int(match[2]), int(match[3]))}
    if match := _ERA.fullmatch(folded):
        return {"": (_ERAS[match[1]] + int(match[2].replace("元", "1")), int(match[3]), int(match[4]))}
    if match := _DAY_NAME.fullmatch(folded) or _NAME_DAY.fullmatch(folded):
        months = [number for number, names in enumerate(_MONTHS, 1) if f" {match['month']}" in f" {names}"]
        return {"": (_year(match["year"]), months[0], int(match["day"]))} if months else {}
    if match := _SHORT_YEAR_FIRST.fullmatch(folded):
        return {"ymd": (_year(match[1]), int(match[2]), int(match[3]))}
    if match := _NUMBERS.fullmatch(folded):
        first, mark, second, last = match.groups()
        orders = {"dmy": (_year(last), int(second), int(first)), "mdy": (_year(last), int(first), int(second))}
        if len(first) == len(last) == 2 and mark != ".":
            orders["ymd"] = (_year(first), int(second), int(last))
        return orders
    return {}


def _year(digits: str) -> int:
    """Two digits mean 1969 to 2068, as in POSIX."""
    year = int(digits)
    return year if len(digits) > 2 else year + (1900 if year >= 69 else 2000)
