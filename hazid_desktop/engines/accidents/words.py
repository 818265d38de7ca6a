"""Finds the words of rules in a text: whole words in English, substrings in Japanese."""

import re
from functools import lru_cache
from typing import NamedTuple

from hazid_desktop.engines.accidents.negation import Sense, sense_of
from hazid_desktop.study.language import fold

_SEPARATOR = re.compile(r"[,;、，；､\n]")
_LETTER = "[0-9a-zà-ÿ]"
_IRREGULAR = {"break": "broke|broken", "keep": "kept", "tear": "tore|torn", "blow": "blew|blown", "weep": "wept"}
_MOST_REMEMBERED = 100_000


class Hit(NamedTuple):
    rule_id: int
    word: str
    """As the text has it, folded."""
    sense: Sense


def split_words(words: str) -> list[str]:
    return [word for part in _SEPARATOR.split(words) if (word := _folded(part))]


def _folded(text: str) -> str:
    return "\n".join(map(fold, text.replace("’", "'").splitlines()))


def _inflected(word: str) -> str:
    """A pattern for the word with -s, -ed and -ing."""
    if not (word.isascii() and word.isalpha()) or len(word) < 3:
        return re.escape(word)
    if word.endswith("e"):
        return f"{word[:-1]}(?:e[sd]?|ing)"
    if word.endswith("y") and word[-2] not in "aeiou":
        return f"{word[:-1]}(?:ying|y|ie[sd])"
    doubled = f"{word[-1]}?" if re.search("[^aeiou][aeiou][bdglmnpt]$", word) else ""
    plural = "es" if word.endswith(("s", "x", "z", "ch", "sh")) else "s"
    return f"{word}(?:{plural}|{doubled}(?:ed|ing))?"


def _pattern(phrase: str) -> str:
    words = re.split("[ -]+", phrase)
    forms = [f"(?:{_inflected(word)}|{_IRREGULAR[word]})" if word in _IRREGULAR else _inflected(word) for word in words]
    opens, closes = (re.match(_LETTER, end) for end in (phrase[0], phrase[-1]))
    return (f"(?<!{_LETTER})" if opens else "") + r"[ \n-]+".join(forms) + (f"(?!{_LETTER})" if closes else "")


class Finder:
    """Where phrases overlap the longest wins, so that “pipe flange” is not also a pipe."""

    def __init__(self, rules: tuple[tuple[int, str], ...], ignored: tuple[str, ...]) -> None:
        owners: dict[str, list[int]] = {}
        for rule_id, words in rules:
            for phrase in split_words(words):
                owners.setdefault(phrase, []).append(rule_id)
        self.is_empty = not owners
        self._phrases = [(_stem(phrase), re.compile(_pattern(phrase)), ids) for phrase, ids in owners.items()]
        hidden = (phrase for words in ignored for phrase in split_words(words))
        self._ignored = [(_stem(phrase), re.compile(_pattern(phrase))) for phrase in hidden]
        self._found: dict[str, tuple[Hit, ...]] = {}

    def hits(self, text: str) -> tuple[Hit, ...]:
        if (found := self._found.get(text)) is None:
            if len(self._found) > _MOST_REMEMBERED:
                self._found.clear()
            found = self._found[text] = self._search(_folded(text))
        return found

    def _search(self, text: str) -> tuple[Hit, ...]:
        spans = [(m.span(), ids) for stem, one, ids in self._phrases if stem in text for m in one.finditer(text)]
        if not spans:
            return ()
        hidden = [m.span() for stem, one in self._ignored if stem in text for m in one.finditer(text)]
        hits = []
        for (start, end), ids in sorted(spans):
            longer = [span for span, _ in spans if span != (start, end)]
            if not any(left <= start and end <= right for left, right in hidden + longer):
                hits += [Hit(rule_id, text[start:end], sense_of(text, start, end)) for rule_id in ids]
        return tuple(hits)


def _stem(phrase: str) -> str:
    """What every form of the phrase holds. Looking for that first is many times quicker than the pattern."""
    word = max((word for word in re.split("[ -]+", phrase) if word not in _IRREGULAR), key=len, default="")
    return word[:-1] if word.endswith(("e", "y")) else word


@lru_cache(maxsize=12)
def finder(rules: tuple[tuple[int, str], ...], ignored: tuple[str, ...]) -> Finder:
    """Kept with what it has found, so that a change to one kind of rule does not repeat the other searches."""
    return Finder(rules, ignored)
