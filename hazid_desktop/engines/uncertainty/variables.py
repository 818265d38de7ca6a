"""Makes each distribution that is written in a study a hidden parameter, so that it is drawn once per trial."""

import zlib
from dataclasses import dataclass
from functools import partial

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.conditions import with_expressions_changed
from hazid_desktop.study.expressions.parser import Expression, parse
from hazid_desktop.study.expressions.quantiles import QUANTILES
from hazid_desktop.study.expressions.tokens import ExpressionError, Token, tokenise
from hazid_desktop.study.functions.records import function_holding
from hazid_desktop.study.parameters import Parameter, expressions
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study


@dataclass(frozen=True)
class Variable:
    name: str
    """Of its hidden parameter."""
    key: tuple[int, int, int]
    """Its record, its field and its place there: what a rename or an edit elsewhere leaves as it is."""
    record: Record
    """As the user wrote it."""
    text: str
    """The call, likewise."""
    is_whole: bool
    """The field holds nothing else."""
    function: str
    arguments: list[Expression]


def hoisted(study: Study) -> tuple[Study, dict[str, Variable]]:
    """A copy with the same ids and point values, in which only hidden parameters call distributions."""
    edit = Edit(study.snapshot())
    variables: dict[str, Variable] = {}
    mark = "#"
    while any(parameter.name.startswith(mark) for parameter in study.each(Parameter)):
        mark += "#"

    def hoist(record: Record, field: str, found: list[str], part: str) -> str:
        tokens = _tokens(part)
        first = next((at for at, token in enumerate(tokens) if _is_distribution(token)), None)
        if first is None:
            return part
        opening, closing = tokens[first + 1], _closing(tokens, first + 1)
        written, name = part[tokens[first].start : closing.end], f"{mark}{record.id}.{field}.{len(found)}"
        key = record.id, zlib.crc32(field.encode()), len(found)
        found.append(name)
        function = tokens[first].text.lower()
        call = f"{function}({hoist_within(record, field, found, written[opening.end - tokens[first].start : -1])})"
        edit.add(Parameter(name=name, value=call))
        is_whole = written == getattr(record, field).strip(" =")
        variables[name] = Variable(name, key, record, written, is_whole, *next(parse(call).calls(QUANTILES)))
        return f"{part[: tokens[first].start]}[{name}]{part[closing.end :]}"

    def hoist_within(record: Record, field: str, found: list[str], arguments: str) -> str:
        return hoist_all(record, field, found, f"max({arguments})")[len("max(") : -1]

    def hoist_all(record: Record, field: str, found: list[str], part: str) -> str:
        while (changed := hoist(record, field, found, part)) != part:
            part = changed
        return part

    for record, field, text in expressions(study):
        if ("(" in text or "（" in text) and not function_holding(study, record):
            edit.update(record, **{field: with_expressions_changed(text, partial(hoist_all, record, field, []))})
    return edit.study, variables


def _tokens(text: str) -> list[Token]:
    """None where it cannot be read: its fault is reported with the point values."""
    try:
        parse(text)
    except ExpressionError:
        return []
    return tokenise(text)


def _is_distribution(token: Token) -> bool:
    return token.kind == "function" and token.text.lower() in QUANTILES


def _closing(tokens: list[Token], at: int) -> Token:
    depth = 1
    while depth:
        at += 1
        depth += (tokens[at][:2] == ("operator", "(")) - (tokens[at][:2] == ("operator", ")"))
    return tokens[at]
