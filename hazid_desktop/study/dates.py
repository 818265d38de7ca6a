"""Dates as people type them."""

import re
from datetime import date

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988}
_MONTH_DAY = r" ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2}) ?日?"
_YEAR_FIRST = re.compile(r"(\d{4})" + _MONTH_DAY + r"(?:[ t]00?:00(?::00)?)?")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_ERA = re.compile(r"(令和|平成|r|h) ?(\d{1,2}|元)" + _MONTH_DAY)
_YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})")
_DAY_NAME = re.compile(r"(?P<day>\d{1,2})(?:st|nd|rd|th|\.)?[- ]?(?P<month>[a-z]{3,})\.?,?[- ]?(?P<year>\d{4})")
_NAME_DAY = re.compile(r"(?P<month>[a-z]{3,})\.? (?P<day>\d{1,2})(?:st|nd|rd|th)?,? (?P<year>\d{4})")


def parse_date(text: str) -> date | None:
    """The date in `text`, or None where it is blank. A date that reads two ways is refused."""
    folded = fold(text).replace("ー", "-").replace("−", "-")
    if not folded:
        return None
    parts = _year_month_day(folded, text)
    if parts is None:
        raise InputError(tr("“{text}” is not a date. Write it as 2027-03-01.", text=text))
    try:
        if parts[0] >= 1900:
            return date(*parts)
    except ValueError:
        pass
    raise InputError(tr("There is no such day as “{text}”. Check the year, month and day.", text=text))


def _year_month_day(folded: str, text: str) -> tuple[int, int, int] | None:
    if match := _YEAR_FIRST.fullmatch(folded) or _COMPACT.fullmatch(folded):
        return int(match[1]), int(match[2]), int(match[3])
    if match := _ERA.fullmatch(folded):
        return _ERAS[match[1]] + int(match[2].replace("元", "1")), int(match[3]), int(match[4])
    if match := _DAY_NAME.fullmatch(folded) or _NAME_DAY.fullmatch(folded):
        months = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(match["month"])]
        return (int(match["year"]), months[0], int(match["day"])) if months else None
    if match := _YEAR_LAST.fullmatch(folded):
        first, second, year = map(int, match.groups())
        if first != second and max(first, second) <= 12:
            raise InputError(
                tr(
                    "In “{text}” either number could be the month. Write the year first: 2027-03-01.",
                    text=text,
                )
            )
        return year, min(first, second), max(first, second)
    return None
