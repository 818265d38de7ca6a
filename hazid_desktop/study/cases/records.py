"""The records of named cases: sets of changed parameters."""

from dataclasses import dataclass
from typing import ClassVar

from hazid_desktop.study.record import Ordered, Record, expression, link, owner


@dataclass(frozen=True, slots=True)
class Case(Ordered):
    table = "cases"
    name: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class CaseChange(Record):
    table = "case_changes"
    only_refers: ClassVar[bool] = True
    case_id: int = owner("cases")
    parameter_id: int | None = link("parameters")
    parameter_name: str = expression()
    """As an expression spells it, so that it follows a rename. It says what was lost if the parameter is deleted."""
    value: str = expression()
    """In it, the parameter's own name means its base value."""


KINDS: tuple[type[Record], ...] = (Case, CaseChange)
