"""A fleet as a distribution: each row is drawn in proportion to its count, with all its columns together."""

from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.casualties.reading import persons_on_board
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.study.casualties.records import FleetList
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets.edits import value_of
from hazid_desktop.study.fleets.records import DrawnFleet, DrawnShip, ShipColumn
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived


@dataclass(frozen=True, eq=False)
class Ships:
    parameters: tuple[Parameter, ...]
    """That of the persons on board, then those of the further columns."""
    columns: Floats
    """A row for each parameter. Ships are sorted, so that the order in which they were typed changes no result."""
    counts: Floats
    stand_ins: frozenset[str]

    def at(self, shares: Floats) -> Floats:
        """The columns of the ship that lies at each share of the fleet."""
        passed = self.counts.cumsum()
        return self.columns[:, passed[:-1].searchsorted(shares * passed[-1], "right")]


@derived
def ships_of(study: Study, fleet_id: int) -> Ships:
    """Raises `InputError` where the fleet cannot be drawn from."""
    fleet = study.get(DrawnFleet, fleet_id)
    columns, listed = study.children(fleet, ShipColumn), study.find(FleetList, fleet.list_id)
    givers: list[DrawnFleet | ShipColumn] = [fleet, *columns]
    parameters = [found for giver in givers if (found := study.find(Parameter, giver.parameter_id))]
    if fleet.parameter_id is None:
        raise _refusal(fleet, tr("No parameter takes the persons on board. Name one."))
    if len(parameters) < len(givers):
        raise _refusal(fleet, tr("A further column has no parameter. Name one, or delete the column."))
    if listed and columns:
        raise _refusal(fleet, tr("A fleet list gives only persons on board. Delete the further columns."))
    if listed:
        rows = np.array(np.unique(persons_on_board(study, listed.id), return_counts=True), dtype=np.float64).T
    else:
        rows = _own_rows(study, fleet, columns, parameters)
    if not (rows := rows[rows[:, -1] > 0]).size:
        raise _refusal(fleet, tr("It has no ships. Type, paste or import some, or name a fleet list."))
    rows = rows[np.lexsort(rows.T[::-1])]
    is_stand_in = fleet.stand_in or (listed and listed.stand_in)
    stand_ins = frozenset([tr("fleet “{name}”", name=fleet.name)] if is_stand_in else [])
    return Ships(tuple(parameters), rows[:, :-1].T.copy(), rows[:, -1], stand_ins)


def fleet_fault(study: Study, fleet_id: int) -> str:
    try:
        ships_of(study, fleet_id)
    except InputError as error:
        return str(error)
    return ""


def _own_rows(study: Study, fleet: DrawnFleet, columns: list[ShipColumn], parameters: list[Parameter]) -> Floats:
    """Each ends in its count."""
    rows = []
    for number, ship in enumerate(study.children(fleet, DrawnShip), 1):
        row = [ship.persons, *(cell.value if (cell := value_of(study, ship, column)) else None for column in columns)]
        if None in row:
            name = parameters[row.index(None)].name
            raise _refusal(fleet, tr("Row {row} has no value for “{name}”. Fill it in.", row=number, name=name))
        rows.append([*row, 1.0 if ship.count is None else ship.count])
    return np.array(rows, dtype=np.float64).reshape(-1, len(parameters) + 1)


def _refusal(fleet: DrawnFleet, fault: str) -> InputError:
    return InputError(tr("Fleet “{name}”: {fault}", name=fleet.name, fault=fault))
