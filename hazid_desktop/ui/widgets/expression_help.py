"""Help while an expression is typed, and a column for its result."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.expressions.conditions import Condition
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.functions.records import UserFunction
from hazid_desktop.study.language import fold
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.search import MOST_SUGGESTIONS, best_matches
from hazid_desktop.ui.widgets.table_model import TableColumn
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")

STAND_IN_MARK = "*"

_PLAIN_NUMBER = re.compile(r"[0-9.]+(e-?[0-9]+)?")
_LAST_NAME = re.compile(r"\[[^\]]*$|(?<![\w.])[^\W\d]\w*$")
_STARTED_CONDITION = re.compile(r"(?:[Pp]\(|(?=[^\W\d]))(not )?\[?([^()\]]*)")


def name_suggestions(study: Study, arguments: Sequence[str] = ()) -> Callable[[str], list[str]]:
    """Completes the name at the end of an expression. `arguments` are those of the function that it defines."""

    def suggest(typed: str) -> list[str]:
        if (last := _LAST_NAME.search(typed)) is None:
            return []
        spelt = {name: spell_name(name) for name in (*arguments, *(each.name for each in study.all(Parameter)))}
        spelt |= {f"{function.name}(": f"{function.name}(" for function in study.all(UserFunction)}
        names = [] if last[0] in arguments else best_matches(last[0].lstrip("["), list(spelt))
        return [typed[: last.start()] + spelt[name] for name in names]

    return suggest


def chance_suggestions(study: Study) -> Callable[[str], list[str]]:
    """For a branch: parameters, and the gates and events whose name or description has what is typed."""
    parameters = name_suggestions(study)

    def suggest(typed: str) -> list[str]:
        started = _STARTED_CONDITION.fullmatch(typed)
        if started is None or not typed:
            return parameters(typed)
        wanted = fold(started[2])
        events = (event for event in study.all(Event) if wanted in fold(f"{event.name} {event.description}"))
        gates_first = sorted(events, key=lambda event: not event.kind.is_gate)[:MOST_SUGGESTIONS]
        return [*parameters(typed), *(str(Condition(event.name, not started[1])) for event in gates_first)][
            :MOST_SUGGESTIONS
        ]

    return suggest


def value_hint(workspace: Workspace) -> Callable[[str], str]:
    """Shows what an expression comes to, or what is wrong with it."""

    def hint(typed: str) -> str:
        value, fault = point_values(workspace.study).evaluate(typed.strip())
        shown = fault or f"= {workspace.number(value)}"
        return "" if not typed.strip() or (not fault and _PLAIN_NUMBER.fullmatch(typed.strip())) else shown

    return hint


def as_expression(workspace: Workspace, entry: Entry) -> Entry:
    """`entry` with results that follow each key, names suggested and its value shown."""
    return replace(entry, is_live=True, suggest=name_suggestions(workspace.study), hint=value_hint(workspace))


def result_column(
    workspace: Workspace,
    title: str,
    value: Callable[[T], Value],
    is_stand_in: Callable[[T], object] = lambda _row: False,
    fault: Callable[[T], str] | None = None,
) -> TableColumn[T]:
    """It shows the rounded number, and copies all its digits."""
    return TableColumn(
        title,
        92,
        lambda row: "" if math.isnan(value(row)) else exact_number(float(value(row))),
        shown=lambda row: workspace.number(value(row)) + (STAND_IN_MARK if is_stand_in(row) else ""),
        fault=fault,
        is_number=True,
    )
