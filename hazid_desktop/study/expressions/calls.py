"""An expression that is one call, taken apart into the fields of a form and put together again."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from hazid_desktop.study.expressions.tokens import plain_name

_CALL = re.compile(r"\s*[=＝]?\s*(\w+)\s*[(（](.*)[)）]\s*", re.DOTALL)
_PIECE = re.compile(r"\[[^\]]*\]|.", re.DOTALL)


class WrittenCall(NamedTuple):
    function: str
    arguments: list[str]
    inside: str
    """All that stands between its brackets."""


def read_call(text: str) -> WrittenCall | None:
    if (call := _CALL.fullmatch(text)) and (arguments := _split(call[2])):
        return WrittenCall(plain_name(call[1]).lower(), [_bare(argument.strip()) for argument in arguments], call[2])
    return None


def written_call(function: str, arguments: Sequence[str]) -> str:
    return f"{function}({', '.join(map(_enclosed, arguments))})"


def _enclosed(argument: str) -> str:
    """In brackets if it has a comma of its own, as 8,760 does."""
    argument = argument.strip().removeprefix("=")
    return argument if _split(argument) == [argument] else f"({argument})"


def _bare(argument: str) -> str:
    return argument[1:-1] if _split(argument[1:-1]) and _enclosed(argument[1:-1]) == argument else argument


def _split(text: str) -> list[str] | None:
    """At the commas outside all brackets. None where a bracket closes that was not opened."""
    arguments, depth = [""], 0
    for piece in _PIECE.findall(text):
        depth += (piece in "(（") - (piece in ")）")
        if depth < 0:
            return None
        if piece in ",，、" and depth == 0:
            arguments.append("")
        else:
            arguments[-1] += piece
    return arguments
