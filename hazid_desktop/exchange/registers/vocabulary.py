"""Looks up what registers call things."""

import re
from functools import cache, lru_cache

from hazid_desktop.exchange.bundled import read_resource
from hazid_desktop.study.language import fold

_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_MARKS = re.compile(r"[^\w#]+|_")
_PLURAL = re.compile(r"(?<=[a-z]{2}[a-rt-z])s\b")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@lru_cache(maxsize=20_000)
def words_of(text: str) -> str:
    """`text` as plain words with one space between them."""
    folded = fold(_CAMEL.sub(" ", text)).replace("(s)", "").replace("&", " and ").translate(_UMLAUTS)
    return " ".join(_MARKS.sub(" ", folded).split())


def key_of(text: str) -> str:
    return _PLURAL.sub("", words_of(text)).replace(" ", "")


@cache
def _vocabulary() -> dict[str, dict[str, str]]:
    return read_resource("registers", "vocabulary")


@cache
def table(name: str) -> dict[str, dict[str, int]]:
    """For each entry, its names as keys, each with its place in the list."""
    return {
        entry: {key_of(word): at for at, word in reversed([*enumerate(words.split("|"))])}
        for entry, words in _vocabulary()[name].items()
    }


@cache
def pattern(name: str, entry: str) -> re.Pattern[str]:
    """Finds an entry's names, other than single letters, among `words_of` a text. Japanese has no word breaks."""
    words = sorted(map(words_of, _vocabulary()[name][entry].split("|")), key=len, reverse=True)
    latin = "|".join(word for word in words if word.isascii() and len(word) > 1)
    return re.compile("|".join([rf"(?<![a-z])(?:{latin})s?(?![a-z])", *(w for w in words if not w.isascii())]))


def entry_of(name: str, text: str) -> str:
    """The entry that has the whole of `text` as a name, or blank."""
    key = key_of(text)
    return next((entry for entry, keys in table(name).items() if key in keys), "")


def entry_in(name: str, text: str) -> str:
    """The entry with the longest name that occurs in `text`, or blank."""
    words = words_of(text)
    found = [(len(match[0]), entry) for entry in table(name) if (match := pattern(name, entry).search(words))]
    return max(found)[1] if found else ""


def is_a(entry: str, text: str) -> bool:
    """Whether a cell's whole text is one of the words of that kind."""
    return len(text) <= 20 and key_of(text) in table("cells")[entry]
