"""The records of accident history and fleet exposure.

Accidents and ships are rows of text in blocks (see `rows`), so that 100,000 of them are a few hundred records.
"""

from dataclasses import dataclass
from typing import ClassVar

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, link, owner

BY_PERIOD = "\tperiod"
"""In place of a column's name, which never holds a tab."""


@dataclass(frozen=True, slots=True)
class Block(Ordered):
    listing_id: int = 0
    rows: str = "[]"
    """A JSON array of rows, each an array of texts: the fixed columns, then the others."""


@dataclass(frozen=True, slots=True)
class AccidentBlock(Block):
    table = "history_accidents"
    listing_id: int = owner("accident_histories")


@dataclass(frozen=True, slots=True)
class ShipBlock(Block):
    table = "fleet_list_ships"
    listing_id: int = owner("fleet_lists")


@dataclass(frozen=True, slots=True)
class Listing(Ordered):
    """A named table whose first columns are `fixed`."""

    block: ClassVar[type[Block]]
    fixed: ClassVar[tuple[str, ...]]
    name: str = ""
    columns: str = ""
    """The names of the other columns, one a line."""
    source: str = ""
    stand_in: bool = False

    @property
    def others(self) -> list[str]:
        return self.columns.split("\n") if self.columns else []

    @property
    def titles(self) -> list[str]:
        return [*(fixed_titles()[key] for key in self.fixed), *self.others]

    @property
    def label(self) -> str:
        return self.name or (tr("Unnamed fleet list") if isinstance(self, FleetList) else tr("Unnamed history"))


@dataclass(frozen=True, slots=True)
class FleetList(Listing):
    """One row for each ship. Several histories can share it."""

    table = "fleet_lists"
    block = ShipBlock
    fixed = ("built", "scrapped", "persons")


@dataclass(frozen=True, slots=True)
class AccidentHistory(Listing):
    """One row for each accident, and the exposure in which they happened."""

    table = "accident_histories"
    block = AccidentBlock
    fixed = ("fatalities", "date")
    exposure: str = expression()
    """Used where there is no fleet list."""
    fleet_id: int | None = link("fleet_lists")
    start: str = ""
    end: str = ""
    """The first and the last year or month of the period, both included."""
    persons: str = expression()
    """On board, for individual risk. Where it is blank, the fleet list's are used."""
    group_by: str = ""
    """One of `others`, BY_PERIOD, or blank."""
    period_years: str = "5"
    shared_columns: str = ""
    """One a line: those whose groups, as the user has said, each have the whole exposure."""
    compared_group: str = ""
    against_id: int | None = link("accident_histories")
    against_group: str = ""
    """For Welch's test. A blank group is the whole history."""


@dataclass(frozen=True, slots=True)
class GroupExposure(Record):
    """The exposure of one group, where no fleet list gives it."""

    table = "history_group_exposures"
    history_id: int = owner("accident_histories")
    group_by: str = ""
    name: str = ""
    exposure: str = expression()


def fixed_titles() -> dict[str, str]:
    return {
        "fatalities": tr("Fatalities"),
        "date": tr("Date"),
        "built": tr("Built"),
        "scrapped": tr("Scrapped"),
        "persons": tr("Persons on board"),
    }


KINDS: tuple[type[Record], ...] = (FleetList, ShipBlock, AccidentHistory, AccidentBlock, GroupExposure)
