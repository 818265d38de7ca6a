"""The program's own words, and how users' words are compared."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from hazid_desktop.study.translations import Language, language, translations


def tr(text: str, /, **fields: object) -> str:
    """Translates a whole sentence or label that is shown to users, and fills in its `{fields}`.

    Users' text goes in a field, never in `text`.
    """
    text = translations(language()).get((text, ""), text)
    return text.format(**fields) if fields else text


def tr_as(sense: str, text: str, /) -> str:
    """For a word that English uses in two senses, and another language does not."""
    return translations(language()).get((text, sense), text)


def in_any_language(text: str, /) -> set[str]:
    """To recognise our own words in a study or a file, whichever language they were written in."""
    return {translations(each).get((text, ""), text) for each in Language}


def plural(n: int, one: str, many: str, /, **fields: object) -> str:
    """Like `tr`, for wording that depends on the count `{n}`."""
    return tr(one if n == 1 else many, n=f"{n:,}", **fields)


@lru_cache(maxsize=200_000)
def fold(text: str) -> str:
    """`text` without differences of case, character width or spacing."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def unused_name(wanted: str, taken: Iterable[str], joiner: str = " ") -> str:
    """`wanted`, or `wanted 2`, `wanted 3`… where it is taken."""
    folded = {fold(name) for name in taken}
    name, count = wanted, 1
    while fold(name) in folded:
        count += 1
        name = f"{wanted}{joiner}{count}"
    return name


def excerpt(text: str, length: int = 40) -> str:
    """The start of `text` on one line, to name it in a message."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"
