"""An example's fleets and simulations.

[[fleet]]
name = "Cruise ships"
parameter = "N"                       # Takes the persons on board.
further = ["length"]                  # Optional: parameters that take further columns.
ships = [[500, 12, 140], [2000, 30, 260]]   # Persons, count, further columns; or just persons: [500, 2000].
list = "World fleet"                  # In place of `ships`: a fleet list of the accident history.
source = "Invented"
stand_in = true

[[simulation]]
name = "Cruise ships: new rule"
option = "New rule"
against = "Old rule"                  # Optional: the base.
fleet = "Cruise ships"
trees = "Collision; Grounding"        # Optional: all the trees that count.
trials = 100_000                      # Optional, as is `seed`.
"""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import ShipRow, Simulation


def add_fleets(edit: Edit, data: Table) -> None:
    for given in data.get("fleet", ()):
        fleet = edit.update(edits.add_fleet(edit), **without(given, "parameter", "further", "ships", "list"))
        edits.set_parameter(edit, fleet, given["parameter"])
        for name in given.get("further", ()):
            edits.set_parameter(edit, edits.add_column(edit, fleet), name)
        rows = ([*map(float, row if isinstance(row, list) else [row, 1])] for row in given.get("ships", ()))
        edits.add_ships(edit, fleet, [ShipRow(persons, count, "", values) for persons, count, *values in rows])
        edits.set_list(edit, fleet, given.get("list", ""))
    setters = {
        "option": edits.set_option,
        "against": edits.set_against,
        "fleet": edits.set_fleet,
        "trees": edits.set_trees,
    }
    for given in data.get("simulation", ()):
        simulation = edit.add(
            Simulation(position=edit.position(edit.study.all(Simulation)), **without(given, *setters))
        )
        for key, setter in setters.items():
            setter(edit, simulation, given.get(key, ""))
