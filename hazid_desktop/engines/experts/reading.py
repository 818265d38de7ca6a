"""Turns what a respondent wrote into a probability.

An answer is not read as an expression, because the range "0.2-0.1" would pass for a subtraction.
"""

import math
import re
from functools import lru_cache

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr

_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NUMBER = re.compile(r"([-+]?[0-9.,' ]*[0-9])(?: ?(?:e|[x×*·] ?10\^)([-+]?[0-9]{1,3}))? ?(%?)")
_POWER = re.compile(r"10\^([-+]?[0-9]{1,3})")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\1[0-9]{3})*(?:\.[0-9]+)?")
_PLAIN = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_SHARES = (
    re.compile(r"(?P<part>.+?)(?: times?)? ?(?:in|out of|per|/) ?(?P<whole>.+?)(?: times)?"),
    re.compile(r"(?P<whole>.+?) ?(?:[回度件]?(?:につき|に|中)|分の) ?(?P<part>.+?) ?[回度件]?"),
)
_MULTIPLES = {"万": 1e4, "千": 1e3, "百": 1e2, "十": 10.0, "million": 1e6, "thousand": 1e3, "hundred": 1e2}
_ONE = ("a", "one", "once", "一")


class UnknownWordsError(InputError):
    """It is in none of the forms of a number, so the scale could give it a meaning."""


@lru_cache(maxsize=50_000)
def read_probability(text: str) -> float:
    """From 0.01, 1e-2, 1%, 1 in 100, 1/100 or 100回に1回."""
    plain = fold(_RAISED.sub(r"^\g<0>", text)).replace("−", "-")
    value = _number(plain)
    if value is None:
        value = _share(plain)
    if value is None:
        message = tr(
            "“{text}” cannot be read. Type it as 0.01, 1% or 1 in 100, or add it to the scale.", text=excerpt(text)
        )
        raise UnknownWordsError(message)
    if not 0 <= value <= 1:
        raise InputError(tr("“{text}” is not from 0 to 1. Mend it; a percentage needs its % sign.", text=excerpt(text)))
    return abs(value)  # Not minus zero.


def _number(text: str) -> float | None:
    if power := _POWER.fullmatch(text):
        return float(f"1e{power[1]}")
    if (match := _NUMBER.fullmatch(text)) is None:
        return None
    if _GROUPED.fullmatch(match[1]) and not match[2]:
        digits = re.sub("[,' ]", "", match[1])
    elif _PLAIN.fullmatch(match[1]):
        digits = match[1].replace(",", ".")
    else:
        return None
    return float(f"{digits}e{int(match[2] or 0) - 2 * len(match[3])}")


def _share(text: str) -> float | None:
    for pattern in _SHARES:
        if match := pattern.fullmatch(text):
            part, whole = _count(match["part"]), _count(match["whole"])
            if part is not None and whole is not None:
                return part / whole if 0 < whole < math.inf else math.nan
    return None


def _count(text: str) -> float | None:
    if _TWO_WAYS.fullmatch(text):
        raise InputError(tr("The point in “{text}” could mark thousands. Type the number without it.", text=text))
    multiple = 1.0
    for word, size in _MULTIPLES.items():
        if text.endswith(word):
            text, multiple = text.removesuffix(word).strip(), multiple * size
    number = 1.0 if text in _ONE or not text else None if "%" in text else _number(text)
    return None if number is None else number * multiple
