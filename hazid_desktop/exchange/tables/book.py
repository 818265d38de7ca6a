"""Tables as they stand in a file, before anything is made of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.study.errors import InputError

Cell = str | float | date
"""Blank is "". A number or a date is one only where the file says so; in a text file all is text."""


class Span(NamedTuple):
    """Merged cells, counted from 0, with both ends included. The value is in the first."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    name: str
    rows: list[list[Cell]]
    """All of one length. Row n is the file's row n + 1, and blanks after the last value are left off."""
    merged: list[Span] = field(default_factory=list)
    is_hidden: bool = False


@dataclass
class Book:
    path: Path
    sheets: list[Sheet]
    notes: list[str] = field(default_factory=list)
    """What the user should know of how it was read."""


@dataclass(frozen=True)
class Conventions:
    """What settles a file that reads two ways. Blank: the file must say, or the user is asked."""

    date_order: str = ""
    """One of "dmy", "mdy" and, for years of two digits, "ymd"."""
    decimal: str = ""
    """Either "." or ","."""
    delimiter: str = ""
    encoding: str = ""


class AmbiguityError(InputError):
    """The message names the place and the value that reads two ways."""

    def __init__(self, message: str, setting: str, choices: Sequence[tuple[str, str]]) -> None:
        super().__init__(message)
        self.setting = setting
        """The field of `Conventions` that settles it."""
        self.choices = choices
        """Each with what it would make of the value, for the user, and what to put in that field."""
