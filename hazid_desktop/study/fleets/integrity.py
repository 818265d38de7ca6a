"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.fleets.records import FEWEST_TRIALS, MOST_TRIALS, DrawnShip, ShipColumn, ShipValue, Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import MOST_SEED


def faults(study: Study) -> Iterator[str]:
    for simulation in study.each(Simulation):
        if not (FEWEST_TRIALS <= simulation.trials <= MOST_TRIALS and 0 <= simulation.seed <= MOST_SEED):
            yield tr("simulation “{name}” has trials or a seed out of range", name=simulation.name)
    for ship in study.each(DrawnShip):
        if any(number is not None and not number >= 0 for number in (ship.persons, ship.count)):
            yield tr("row {id} of table {table} holds a negative number", id=ship.id, table=ship.table)
    cells = {(value.ship_id, value.column_id) for value in study.each(ShipValue)}
    if len(cells) < study.count(ShipValue):
        yield tr("two rows of table {table} have the same {fields}", table=ShipValue.table, fields="ship_id, column_id")
    for ship_id, column_id in cells:
        if study.get(DrawnShip, ship_id).fleet_id != study.get(ShipColumn, column_id).fleet_id:
            yield tr("ship {id} has a value in a column of another fleet", id=ship_id)
