"""What one column's name, and the label above it, may mean."""

import re
from dataclasses import dataclass
from functools import lru_cache

from hazid_desktop.exchange.registers.cell_text import narrow
from hazid_desktop.exchange.registers.vocabulary import entry_in, entry_of, key_of, pattern, table, words_of
from hazid_desktop.study.risk.records import Stage

RATINGS = ("likelihood", "severity", "result")
LISTS = ("cause", "consequence", "safeguard", "measure", "action")
LOOSE = 1000
"""Added to the place of a name that is only a part of the title."""

_BRACKETS = re.compile(r"[(\[【].*?[)\]】]", re.S)
_PARTS = re.compile(r"[/,&・\n:]| and | or | und ")
_OUTLINE = re.compile(r"^\d+[.)]\s*")
_EXPLAINED = re.compile(r"(.+?) (?:of|if|that|when|to|on|person who) ")
_EXPLICABLE = (*LISTS, "likelihood", "severity", "owner")
_BY_ENDING = (*LISTS, "hazard", "likelihood", "severity", "owner", "due", "remarks", "node", "status")


@dataclass(frozen=True)
class Name:
    places: dict[str, int]
    """For each entry of the vocabulary that fits, how well: the lower the better."""
    stage: Stage | None
    category: str


@lru_cache(maxsize=4096)
def read_name(group: str, name: str) -> Name:
    if not name:
        group, name = "", group
    own, above = dict(_places(name)), _places(group)
    category = entry_in("categories", name) or entry_in("categories", group)
    is_under_rating = "severity" in above or ("result" in above and not own.keys() & set(RATINGS))
    if is_under_rating and (whole := entry_of("categories", name)) and not (whole == "People" and key_of(name) == "s"):
        own, category = (
            {entry: 0 for entry in ("severity", "consequence") if entry in above or entry == "severity"},
            whole,
        )
    elif "description" in own and above:
        own = {entry: place for entry, place in above.items() if entry not in RATINGS} or own
    elif "number" in own and above.keys() & {"action", "node"}:
        own = {"action number" if "action" in above else "node number": 0}
    elif (
        above.keys() & set(LISTS)
        and "hazard" not in above
        and own.keys() & {"node", "guideword", "parameter", "number"}
    ):
        own = {}
    elif not own and entry_of("categories", name) and len(name) > 1:
        own = {"severity": LOOSE}
    elif not own and not _bare(words_of(name)):  # As in "Existing" under "Controls", or "Before" under "Severity".
        own = dict(_places(f"{name} {group}"))
    stage = entry_in("stages", name) or entry_in("stages", group)
    return Name(own, Stage(stage) if stage else None, category)


@lru_cache(maxsize=4096)
def _places(title: str) -> dict[str, int]:
    if not title or len(title) > 160:
        return {}
    title = _OUTLINE.sub("", narrow(title))
    plain = _BRACKETS.sub(" ", title)
    words = words_of(plain)
    if found := _exact(title) or _exact(plain):
        return found
    found = _qualified(words) or _explained(plain, words)
    if not found and not pattern("words", "aside").search(words):
        parts = [*(_PARTS.split(plain) if len(words.split()) <= 6 else ()), *_BRACKETS.findall(title)]
        found = next(filter(None, (_qualified(words_of(part)) for part in parts if len(part.strip()) > 1)), {})
        found = {entry: LOOSE + place for entry, place in (found or _by_ending(_bare(words))).items()}
    if found.keys() & {"safeguard", "measure", "action"}:
        if pattern("words", "proposed").search(words):
            return {"action": min(found.values())}
        if pattern("words", "existing").search(words):
            return {"safeguard": min(found.values())}
    return found


def _explained(title: str, words: str) -> dict[str, int]:
    """A name with its explanation on the next line, or after it as in "Impact if the risk occurs"."""
    first, _, rest = title.strip().partition("\n")
    if len(rest.split()) > 3 and (found := _qualified(words_of(first))):
        return found
    match = _EXPLAINED.match(words)
    return {entry: place for entry, place in _qualified(match[1]).items() if entry in _EXPLICABLE} if match else {}


def _exact(text: str) -> dict[str, int]:
    key = key_of(text)
    return {entry: keys[key] for entry, keys in table("names").items() if key in keys}


def _without(words: str, name: str, *entries: str) -> str:
    for entry in entries or table(name):
        words = pattern(name, entry).sub(" ", words)
    return " ".join(words.split())


def _bare(words: str) -> str:
    return _without(_without(words, "stages"), "words", "filler", "existing", "proposed")


def _qualified(words: str) -> dict[str, int]:
    """A known name among words that only qualify it, as in "Residual severity score (people)"."""
    if found := _exact(words) or _exact(_without(words, "words", "filler")):
        return found
    bare = _bare(words)
    if found := _exact(bare) or _exact(_without(bare, "categories")):
        return {entry: place for entry, place in found.items() if entry not in ("hazard", "number", "description")}
    found = _exact(_without(_without(bare, "categories"), "words", "grade"))
    return {entry: place for entry, place in found.items() if entry in RATINGS}


def _by_ending(words: str) -> dict[str, int]:
    """The last word of a name says what it is, and so does the end of a German or Japanese compound."""
    key, last = key_of(words), key_of(words.rpartition(" ")[2])
    if len(words.split()) > 4:
        return {}
    return {
        entry: place
        for entry in _BY_ENDING
        for name, place in table("names")[entry].items()
        if (name == last and len(name) > 3) or (key.endswith(name) and len(name) >= (7 if name.isascii() else 2))
    }
