"""Simulations, and the fleets that they draw from."""

from collections.abc import Sequence
from typing import TypeVar

from hazid_desktop.study.casualties.records import FleetList
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fleets.records import (
    FEWEST_TRIALS,
    MOST_TRIALS,
    DrawnFleet,
    DrawnShip,
    ShipColumn,
    ShipRow,
    ShipValue,
    SimulatedTree,
    Simulation,
)
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import MOST_SEED

N = TypeVar("N", Option, EventTree, FleetList, DrawnFleet)


def add_simulation(edit: Edit, after: Simulation | None = None) -> Simulation:
    """With the settings of its neighbour, and with the study's option or fleet where it has only one."""
    study = edit.study
    others, options, fleets = study.all(Simulation), study.all(Option), study.all(DrawnFleet)
    first = Simulation(
        option_id=options[0].id if len(options) == 1 else None, fleet_id=fleets[0].id if len(fleets) == 1 else None
    )
    name = unused_name(tr("Simulation"), (other.name for other in others))
    like = after or (others[-1] if others else first)
    added = edit.add(like, name=name, position=edit.position_after(others, after))
    for chosen in study.children(like, SimulatedTree):
        edit.add(chosen, simulation_id=added.id)
    return added


def add_fleet(edit: Edit, after: DrawnFleet | None = None) -> DrawnFleet:
    """The first one serves the simulations that have none."""
    others = edit.study.all(DrawnFleet)
    name, parameter_id = unused_name(tr("Fleet"), (f.name for f in others)), others[-1].parameter_id if others else None
    fleet = edit.add(DrawnFleet(position=edit.position_after(others, after), name=name, parameter_id=parameter_id))
    for simulation in () if others else edit.study.all(Simulation):
        edit.update(simulation, fleet_id=fleet.id)
    return fleet


def set_option(edit: Edit, simulation: Simulation, name: str) -> None:
    """Where Control options compares that option against another, so does the simulation, to start with."""
    option = edit.study.find(Option, _option_id(edit.study, name))
    edit.update(simulation, option_id=option.id if option else None)
    if option and option.against_id:
        edit.update(simulation, against_id=option.against_id, against_option=True)


def set_against(edit: Edit, simulation: Simulation, name: str) -> None:
    """Blank is the base."""
    key = _option_id(edit.study, name)
    edit.update(simulation, against_id=key, against_option=key is not None)


def set_trees(edit: Edit, simulation: Simulation, text: str) -> None:
    """Names separated by semicolons. Blank is all those that count towards the risk."""
    study = edit.study
    is_one = any(fold(tree.name) == fold(text) for tree in study.each(EventTree))
    keys = [
        _id_of(study, EventTree, name, tr("There is no event tree “{name}”. Add it under Event trees.", name=name))
        for name in ([text] if is_one else parts_of(text))
    ]
    for chosen in study.children(simulation, SimulatedTree):
        edit.delete(chosen)
    for key in dict.fromkeys(filter(None, keys)):
        edit.add(SimulatedTree(simulation_id=simulation.id, tree_id=key))


def trees_text(study: Study, simulation: Simulation) -> str:
    trees = (study.find(EventTree, chosen.tree_id) for chosen in study.children(simulation, SimulatedTree))
    return "; ".join(tree.name if tree else tr("(deleted)") for tree in trees)


def against_text(study: Study, simulation: Simulation) -> str:
    """Blank for the base."""
    other = study.find(Option, simulation.against_id)
    return other.name if other else tr("(deleted)") if simulation.against_option else ""


def set_fleet(edit: Edit, simulation: Simulation, name: str) -> None:
    key = _id_of(edit.study, DrawnFleet, name, tr("There is no fleet “{name}”. Add it on the Fleets tab.", name=name))
    edit.update(simulation, fleet_id=key)


def set_trials(edit: Edit, simulation: Simulation, text: str) -> None:
    edit.update(simulation, trials=_whole(text, FEWEST_TRIALS, MOST_TRIALS))


def set_seed(edit: Edit, simulation: Simulation, text: str) -> None:
    edit.update(simulation, seed=_whole(text, 0, MOST_SEED))


def set_list(edit: Edit, fleet: DrawnFleet, name: str) -> None:
    """Blank is the fleet's own ships."""
    refusal = tr("There is no fleet list “{name}”. Add it under Accident history.", name=name)
    edit.update(fleet, list_id=_id_of(edit.study, FleetList, name, refusal))


def set_parameter(edit: Edit, record: DrawnFleet | ShipColumn, name: str) -> None:
    """Says which parameter takes the persons on board, or a further column."""
    study = edit.study
    parameter = next(iter(study.where(Parameter, "name", plain_name(name))), None)
    if name and parameter is None:
        raise InputError(tr("There is no parameter “{name}”. Add it under Parameters.", name=name))
    fleet = study.get(DrawnFleet, record.fleet_id if isinstance(record, ShipColumn) else record.id)
    others: list[DrawnFleet | ShipColumn] = [fleet, *study.children(fleet, ShipColumn)]
    if parameter and any(other.parameter_id == parameter.id and other.id != record.id for other in others):
        raise InputError(tr("This fleet gives “{name}” already. Choose another parameter.", name=parameter.name))
    edit.update(record, parameter_id=parameter.id if parameter else None)


def add_column(edit: Edit, fleet: DrawnFleet, after: ShipColumn | None = None) -> ShipColumn:
    position = edit.position_after(edit.study.children(fleet, ShipColumn), after)
    return edit.add(ShipColumn(position=position, fleet_id=fleet.id))


def add_ship(edit: Edit, fleet: DrawnFleet, after: DrawnShip | None = None) -> DrawnShip:
    _refuse_listed(fleet)
    position = edit.position_after(edit.study.children(fleet, DrawnShip), after)
    return edit.add(DrawnShip(position=position, fleet_id=fleet.id))


def add_ships(edit: Edit, fleet: DrawnFleet, rows: Sequence[ShipRow]) -> None:
    """After those that it has."""
    _refuse_listed(fleet)
    first, columns = edit.position(edit.study.children(fleet, DrawnShip)), edit.study.children(fleet, ShipColumn)
    for at, (persons, count, name, values) in enumerate(rows):
        ship = edit.add(DrawnShip(position=first + at, fleet_id=fleet.id, name=name, persons=persons, count=count))
        for column, value in zip(columns, values, strict=False):
            if value is not None:
                edit.add(ShipValue(ship_id=ship.id, column_id=column.id, value=value))


def set_amount(edit: Edit, ship: DrawnShip, field: str, text: str) -> None:
    """Its persons or its count."""
    if (number := parse_number(text)) is not None and number < 0:
        raise InputError(tr("“{text}” is negative. Type 0 or more.", text=text))
    edit.update(ship, **{field: number})


def value_of(study: Study, ship: DrawnShip, column: ShipColumn) -> ShipValue | None:
    return next((value for value in study.children(ship, ShipValue) if value.column_id == column.id), None)


def set_value(edit: Edit, ship: DrawnShip, column: ShipColumn, text: str) -> None:
    number = parse_number(text)
    if known := value_of(edit.study, ship, column):
        edit.delete(known)
    if number is not None:
        edit.add(ShipValue(ship_id=ship.id, column_id=column.id, value=number))


def _refuse_listed(fleet: DrawnFleet) -> None:
    if fleet.list_id:
        raise InputError(tr("“{name}” takes its ships from a fleet list. Clear that cell first.", name=fleet.name))


def _option_id(study: Study, name: str) -> int | None:
    return _id_of(study, Option, name, tr("There is no option “{name}”. Add it under Control options.", name=name))


def _id_of(study: Study, kind: type[N], name: str, refusal: str) -> int | None:
    found = next((record.id for record in study.all(kind) if name and fold(record.name) == fold(name)), None)
    if name and found is None:
        raise InputError(refusal)
    return found


def _whole(text: str, low: int, high: int) -> int:
    if (number := parse_number(text)) is None or not number.is_integer() or not low <= number <= high:
        raise InputError(tr("Type a whole number from {low} to {high:,}.", low=low, high=high))
    return int(number)
