"""Splits an expression into numbers, names and operators, in the spellings that people use."""

import re
from typing import Literal, NamedTuple

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr


class Token(NamedTuple):
    kind: Literal["number", "name", "function", "operator", "end"]
    text: str
    start: int
    end: int


class ExpressionError(InputError):
    def __init__(self, message: str, place: int) -> None:
        super().__init__(tr("{message} (at character {place})", message=message, place=place + 1))
        self.place = place


REST_WORDS = ("rest", "the rest", "残り")
"""In a probability field these mean what the other outcomes leave, and not a parameter."""


# One character for one, so that places in the plain text are places in what the user typed.
_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
_PLAIN = _NARROW | str.maketrans("×·⋅÷−–‐。、", "***/---.,")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789+-")
_NAME = rf"[^\W\d{_RAISED}ー][^\W{_RAISED}]*"
_TOKEN = re.compile(
    rf"""
      (?P<space>\s+)
    | (?P<number>(?:\d+(?:,\d+)*\.?\d*|\.\d+)(?:[eE][-+ー]?\d+)?)
    | (?P<raised>[⁺⁻]?[{_RAISED[:10]}]+)
    | (?P<name>{_NAME})
    | \[(?P<bracketed>[^\]]+)\]
    | (?P<operator>\*\*|<=|>=|<>|!=|==|[-+*/^%(),<>=≤≥≠ー])
    """,
    re.VERBOSE,
)
_SPELLINGS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "<>", "!=": "<>", "==": "=", "ー": "-"}
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?([eE].*)?")
_LETTER_TIMES = re.compile(rf"(?<=\d)(\s*)[xX](?=\s*10(?:\^|[-ー{_RAISED}]))")
_LOST_POWER = re.compile(r"\*\s*10[-ー](\d+)")
_BEFORE_BRACKET = re.compile(r"\s*\(")


def plain_name(name: str) -> str:
    """A name as expressions compare it: full-width letters and digits are the ordinary ones."""
    return " ".join(name.translate(_NARROW).split())


def spell_name(name: str) -> str:
    """`name` as it is written in an expression: in square brackets unless it is one ordinary word."""
    return name if re.fullmatch(_NAME, name) and fold(name) not in REST_WORDS else f"[{name}]"


def tokenise(text: str) -> list[Token]:
    plain = text.translate(_PLAIN)
    tokens: list[Token] = []
    in_call: list[bool] = []  # For each open bracket, whether it holds a function's arguments.
    at = 0
    while at < len(plain):
        if tokens and tokens[-1].kind == "number" and (times := _LETTER_TIMES.match(plain, at)):
            plain = f"{plain[: times.end() - 1]}*{plain[times.end() :]}"
        match = _TOKEN.match(plain, at)
        if match is None:
            raise ExpressionError(tr("“{character}” has no meaning here. Remove it", character=text[at]), at)
        word, end = match[0], match.end()
        if match.lastgroup == "number":
            word = _without_commas(word, bool(in_call and in_call[-1]), at)
            end = at + len(word)
            tokens.append(Token("number", word.replace(",", "").replace("ー", "-"), at, end))
        elif match.lastgroup == "raised":
            tokens += [Token("operator", "^", at, at), Token("number", word.translate(_LOWERED), at, end)]
        elif match.lastgroup == "name":
            tokens.append(Token("function" if _BEFORE_BRACKET.match(plain, end) else "name", word, at, end))
        elif match.lastgroup == "bracketed":
            tokens.append(Token("name", plain_name(text[at + 1 : end - 1]), at, end))
        elif match.lastgroup == "operator":
            if lost := _LOST_POWER.match(plain, at):
                message = tr("Write 10^-{n} for a power of ten, or 10 - {n} to subtract", n=lost[1])
                raise ExpressionError(message, at + 1)
            if word == "(":
                in_call.append(bool(tokens) and tokens[-1].kind == "function")
            elif word == ")" and in_call:
                in_call.pop()
            tokens.append(Token("operator", _SPELLINGS.get(word, word), at, end))
        at = end
    return [*tokens, Token("end", "", len(text), len(text))]


def readable_tokens(text: str) -> list[Token]:
    """The tokens of a half-typed expression, without the characters that cannot be read."""
    while True:
        try:
            return tokenise(text)
        except ExpressionError as error:
            at = len(text) - len(text[error.place :].lstrip())
            text = f"{text[:at]} {text[at + 1 :]}"


def _without_commas(word: str, in_call: bool, at: int) -> str:
    """The part of a run of digits and commas that is one number."""
    if "," not in word:
        return word
    grouped = _THOUSANDS.fullmatch(word) is not None
    if in_call and not re.search(r",\d{3}(?!\d)|,0\d", word):
        return word.partition(",")[0]
    if in_call:
        message = tr("“{word}” reads two ways. Drop the comma, or put a space after it", word=word)
    elif grouped:
        return word
    else:
        message = tr("Write “{word}” with a decimal point, not a comma", word=word)
    raise ExpressionError(message, at)
