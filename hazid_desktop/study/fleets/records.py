"""The records of cost-effectiveness over a fleet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from hazid_desktop.study.record import Ordered, Record, link, owner

FEWEST_TRIALS = 2
MOST_TRIALS = 2_000_000
"""Every trial is kept, for the percentiles of seven quantities."""


@dataclass(frozen=True, slots=True)
class DrawnFleet(Ordered):
    """Each trial draws one of its ships, whose persons on board become the value of a parameter."""

    table = "drawn_fleets"
    only_refers: ClassVar[bool] = True
    name: str = ""
    parameter_id: int | None = link("parameters")
    list_id: int | None = link("fleet_lists")
    """A fleet list of the accident history, whose ships are drawn in place of its own."""
    source: str = ""
    stand_in: bool = False


@dataclass(frozen=True, slots=True)
class DrawnShip(Ordered):
    table = "drawn_ships"
    fleet_id: int = owner("drawn_fleets")
    name: str = ""
    persons: float | None = None
    count: float | None = None
    """How many ships the row stands for. Blank is 1."""


@dataclass(frozen=True, slots=True)
class ShipColumn(Ordered):
    """A further parameter that takes its value from the ship that was drawn."""

    table = "drawn_columns"
    only_refers: ClassVar[bool] = True
    fleet_id: int = owner("drawn_fleets")
    parameter_id: int | None = link("parameters")


@dataclass(frozen=True, slots=True)
class ShipValue(Record):
    table = "drawn_values"
    ship_id: int = owner("drawn_ships")
    column_id: int = owner("drawn_columns")
    value: float = 0.0


@dataclass(frozen=True, slots=True)
class Simulation(Ordered):
    table = "fleet_simulations"
    name: str = ""
    option_id: int | None = link("options")
    against_id: int | None = link("options")
    against_option: bool = False
    """False against the base. So deleting the option that it is against does not pass for choosing the base."""
    fleet_id: int | None = link("drawn_fleets")
    trials: int = 100_000
    seed: int = 1


@dataclass(frozen=True, slots=True)
class SimulatedTree(Record):
    """A simulation that has none of these takes the PLL of all the trees that count towards the risk."""

    table = "fleet_simulation_trees"
    simulation_id: int = owner("fleet_simulations")
    tree_id: int | None = link("event_trees")


class ShipRow(NamedTuple):
    """A ship that is not in a study yet."""

    persons: float | None
    number: float | None = None
    name: str = ""
    values: Sequence[float | None] = ()
    """For the fleet's further columns, in their order."""


KINDS: tuple[type[Record], ...] = (DrawnFleet, DrawnShip, ShipColumn, ShipValue, Simulation, SimulatedTree)
