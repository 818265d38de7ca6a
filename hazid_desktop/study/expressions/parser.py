"""Reads an expression into postfix form, and evaluates that."""

import math
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.functions import FUNCTIONS, OPERATORS, Value
from hazid_desktop.study.expressions.tokens import ExpressionError, Token, readable_tokens, spell_name, tokenise
from hazid_desktop.study.language import tr

MAX_NESTING = 100

_SIGN = 4
_PRECEDENCE = {"<": 1, "<=": 1, ">": 1, ">=": 1, "=": 1, "<>": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 5}


class Call(NamedTuple):
    name: str
    arguments: int


_BUILT_IN = {name: function.apply for name, function in (OPERATORS | FUNCTIONS).items()}
_ONE_MINUS = Call("one minus", 1)
_EXP = Call("exp", 1)
_ONE_MINUS_EXP = Call("one minus exp", 1)
_COMPLEMENTS: dict[Call, tuple[Call, ...]] = {_ONE_MINUS: (), _ONE_MINUS_EXP: (_EXP,), _EXP: (_ONE_MINUS_EXP,)}


@dataclass(frozen=True, slots=True)
class Expression:
    postfix: tuple[float | str | Call, ...]
    """Numbers, names of parameters, and calls on the values before them."""
    names: tuple[str, ...]
    """The parameters that it uses, and the `function_key` of each of the study's own functions that it calls."""
    own_calls: tuple[Call, ...] = ()
    """Those calls."""

    def evaluate(self, values: Mapping[str, Value]) -> Value:
        """May give NaN or infinity: what that means is for the caller to say."""
        first = self.postfix[0]
        if len(self.postfix) == 1 and not isinstance(first, Call):
            return values[first] if isinstance(first, str) else first
        with np.errstate(all="ignore"):
            found = self.run(values, {})
        return found if np.ndim(found) else float(found)

    def run(self, values: Mapping[str, Any], arguments: Mapping[str, Value]) -> Any:
        """As the body of a function, whose `arguments` hide parameters. The caller silences numpy's warnings."""
        stack: list[Any] = []
        for item in self.postfix:
            if isinstance(item, Call):
                start = len(stack) - item.arguments
                if function := _BUILT_IN.get(item.name):
                    stack[start:] = [function(*stack[start:])]
                else:
                    stack[start:] = [values[item.name](values, *stack[start:])]
            elif isinstance(item, str):
                stack.append(arguments[item] if item in arguments else values[item])
            else:
                stack.append(item)
        return stack[0]

    def calls(self, functions: Container[str]) -> Iterator[tuple[str, list["Expression"]]]:
        """Each call of one of these, with its arguments. An inner call comes before the one that it is in."""
        starts: list[int] = []
        for at, item in enumerate(self.postfix):
            first = len(starts) - (item.arguments if isinstance(item, Call) else 0)
            bounds = [*starts[first:], at]
            if isinstance(item, Call) and item.name in functions:
                yield item.name, [from_postfix(self.postfix[start:end]) for start, end in pairwise(bounds)]
            starts[first:] = bounds[:1]

    @property
    def subtracted_from_one(self) -> "Expression | None":
        """1 minus this, for the forms `1 - x` and `exp(x)`, where subtracting would lose a tiny result."""
        *operand, last = self.postfix
        if isinstance(last, Call) and last in _COMPLEMENTS:
            return Expression((*operand, *_COMPLEMENTS[last]), self.names, self.own_calls)
        return None


@lru_cache(maxsize=50_000)
def parse(text: str) -> Expression:
    """Whether the study has the parameters and functions that it names is found when it is evaluated."""
    return from_postfix(_Parser(tokenise(text)).read())


def from_postfix(postfix: tuple[float | str | Call, ...]) -> Expression:
    own_calls = tuple(item for item in postfix if isinstance(item, Call) and item.name not in _BUILT_IN)
    names = (*(call.name for call in own_calls), *(item for item in postfix if isinstance(item, str)))
    return Expression(postfix, tuple(dict.fromkeys(names)), own_calls)


def function_key(name: str) -> str:
    """How one of the study's own functions stands among the names of parameters, none of which ends in a bracket."""
    return f"{name}[]"


def function_name(key: str) -> str:
    """Blank where `key` is the name of a parameter."""
    return key[:-2] if key.endswith("[]") else ""


def parse_number(text: str) -> float | None:
    """The value of a field that takes a plain number, or None where it is blank."""
    if not text.strip():
        return None
    parsed = parse(text)
    value = math.nan if parsed.names else float(parsed.evaluate({}))
    if not math.isfinite(value):
        raise InputError(tr("“{text}” is not a number. Write one such as 0.5 or 1e-4.", text=text))
    return value


def names_in(text: str) -> tuple[str, ...]:
    """The parameters and functions that `text` uses; none where it cannot be read."""
    try:
        return parse(text).names
    except ExpressionError:
        return ()


def with_name_replaced(text: str, old: str, new: str) -> str:
    return with_names_replaced(text, {old: new})


def with_names_replaced(text: str, renamed: Mapping[str, str]) -> str:
    for token in reversed(readable_tokens(text)):
        if token.kind == "name" and (new := renamed.get(token.text)):
            # A Japanese keyboard's minus sign is also a letter, and would join a name without brackets.
            spelt = f"[{new}]" if text.startswith("ー", token.end) else spell_name(new)
            text = text[: token.start] + spelt + text[token.end :]
    return text


def with_function_replaced(text: str, old: str, new: str) -> str:
    for token in reversed(readable_tokens(text)):
        if token[:2] == ("function", old):
            text = text[: token.start] + new + text[token.end :]
    return text


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens[::-1]
        self._output: list[float | str | Call] = []

    def read(self) -> tuple[float | str | Call, ...]:
        self._take("=")  # Spreadsheet users start with one.
        self._binary(0, 0)
        if (token := self._tokens[-1]).kind != "end":
            if token.text in (")", ","):
                raise ExpressionError(tr("Remove the “{text}”", text=token.text), token.start)
            raise ExpressionError(tr("Put + - * or / before “{text}”", text=token.text), token.start)
        return tuple(self._output)

    def _take(self, operator: str) -> bool:
        found = self._tokens[-1][:2] == ("operator", operator)
        if found:
            self._tokens.pop()
        return found

    def _binary(self, weakest: int, depth: int) -> None:
        if depth > MAX_NESTING:
            message = tr("This nests over {n} deep. Move a part into a parameter", n=MAX_NESTING)
            raise ExpressionError(message, self._tokens[-1].start)
        start = len(self._output)
        self._operand(depth + 1)
        while self._take("%"):
            self._output.append(Call("%", 1))
        compared = False
        while (token := self._tokens[-1]).kind == "operator" and _PRECEDENCE.get(token.text, 0) > weakest:
            self._tokens.pop()
            strength = _PRECEDENCE[token.text]
            if strength == 1 and compared:
                raise ExpressionError(tr("Write a < b < c as (a < b) * (b < c)"), token.start)
            compared = strength == 1
            from_one = token.text == "-" and len(self._output) == start + 1 and self._output[start] == 1
            if from_one:
                self._output.pop()
            self._binary(_SIGN if token.text == "^" else strength, depth + 1)
            if from_one and self._output[-1] == _EXP:
                self._output[-1] = _ONE_MINUS_EXP
            else:
                self._output.append(_ONE_MINUS if from_one else Call(token.text, 2))

    def _operand(self, depth: int) -> None:
        token = self._tokens.pop()
        if token.kind == "number":
            self._output.append(_number(token))
        elif token.kind == "name":
            self._output.append(token.text)
        elif token.kind == "function":
            self._call(token, depth)
        elif token.text == "(":
            self._binary(0, depth)
            self._close()
        elif token.text in ("-", "+"):
            self._binary(_SIGN, depth)
            if token.text == "-":
                self._output.append(Call("negate", 1))
        else:
            raise ExpressionError(tr("A number or a name is missing"), token.start)

    def _call(self, token: Token, depth: int) -> None:
        name = token.text.lower()
        self._take("(")
        count = 0
        if not self._take(")"):
            while count == 0 or self._take(","):
                self._binary(0, depth)
                count += 1
            self._close()
        function = FUNCTIONS.get(name)
        if function and not function.takes(count):
            wanted = function.counts or function.fewest
            message = tr("Give “{name}” {n} value(s), not {count}", name=name, n=wanted, count=count)
            raise ExpressionError(message, token.start)
        self._output.append(Call(name if function else function_key(token.text), count))

    def _close(self) -> None:
        if not self._take(")"):
            raise ExpressionError(tr("A “)” is missing"), self._tokens[-1].start)


def _number(token: Token) -> float:
    value = float(token.text)
    mantissa = token.text.lower().partition("e")[0]
    if math.isinf(value) or (value == 0 and mantissa.strip("0.+-")):
        message = tr("“{text}” is out of range. Keep between 1e-300 and 1e300", text=token.text)
        raise ExpressionError(message, token.start)
    return value
