"""The program's own words, and how users' words are compared."""

import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Protocol, TypeVar

from hazid_desktop.study.translations import Language, language, speaking, translations

T = TypeVar("T")


class Labelled(Protocol):
    @property
    def label(self) -> str: ...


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


@lru_cache(maxsize=4096)
def counterparts(text: str) -> tuple[str, ...]:
    """`text`, and then what it is in the other languages, where it is one of the program's own."""
    pairs = ((english, other) for each in Language for (english, _), other in translations(each).items())
    return tuple(dict.fromkeys([text, *(word for pair in pairs if text in pair for word in pair)]))


def in_each_language(say: Callable[[], T]) -> list[T]:
    """What `say` gives in each language, the present one first."""
    said = []
    for each in sorted(Language, key=lambda each: each is not language()):
        with speaking(each):
            said.append(say())
    return said


def folded_labels(choice: Labelled) -> list[str]:
    """By which a choice may be typed, pasted or read from a file, whatever language the program speaks."""
    return in_each_language(lambda: fold(choice.label))


def label_starts_with(choice: Labelled, typed: str) -> bool:
    return any(label.startswith(fold(typed)) for label in folded_labels(choice))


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
