"""What a branch of an event tree can say besides a number: that a fault-tree event happens, or does not.

A branch's text is parts separated by semicolons, all of which hold:

    P(Pumps)        the gate or event is true
    P(not Pumps)    it is false
    set Bypass      from here on the house event is true (`set not Bypass`: false)
    0.5 * p_call    a probability, independent of the rest
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from hazid_desktop.study.expressions.tokens import plain_name, spell_name

_PART = re.compile(r"(?:\[[^\]]*\]|[^;；])+")
_NAME = r"(?P<no>(?i:not)\s+)?(?:\[(?P<bracketed>[^\]]+)\]|(?P<bare>[^\s()\[\]（）][^()\[\]（）]*?))"
_HAPPENS = re.compile(rf"\s*[PpＰｐ]\s*[(（]\s*{_NAME}\s*[)）]\s*")
_SETS = re.compile(rf"\s*(?i:set)\s+(?=[\w\[]){_NAME}\s*")


class Condition(NamedTuple):
    name: str
    is_true: bool = True
    is_setting: bool = False

    def __str__(self) -> str:
        stated = ("" if self.is_true else "not ") + spell_name(self.name)
        return f"set {stated}" if self.is_setting else f"P({stated})"


def parts_of(text: str) -> list[str]:
    return [part.strip() for part in _PART.findall(text) if part.strip()]


@lru_cache(maxsize=50_000)
def read_branch(text: str) -> tuple[tuple[Condition, ...], tuple[str, ...]]:
    """The conditions in the order written, and the expressions."""
    read = [(_condition(part), part) for part in parts_of(text)]
    return tuple(found for found, _ in read if found), tuple(part for found, part in read if not found)


def with_expressions_changed(text: str, change: Callable[[str], str]) -> str:
    """Leaves the conditions, because an event may have the same name as a parameter."""
    return _PART.sub(lambda part: part[0] if _condition(part[0]) else change(part[0]), text)


def with_event_renamed(text: str, old: str, new: str) -> str:
    def rename(part: re.Match[str]) -> str:
        found = _condition(part[0])
        indent = part[0][: len(part[0]) - len(part[0].lstrip())]
        return f"{indent}{found._replace(name=new)}" if found and found.name == old else part[0]

    return _PART.sub(rename, text)


def _condition(part: str) -> Condition | None:
    match = _HAPPENS.fullmatch(part) or _SETS.fullmatch(part)
    if match is None:
        return None
    return Condition(plain_name(match["bracketed"] or match["bare"]), not match["no"], match.re is _SETS)
