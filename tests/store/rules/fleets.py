"""Fleets, their ships, and simulations."""

from hypothesis.stateful import rule

from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import DrawnFleet, DrawnShip, ShipColumn, ShipRow, Simulation
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter
from tests.store.rules.document import RANDOM, DocumentRules, pick


def give_fleet(edit, rng):
    edits.add_ships(edit, edits.add_fleet(edit), [ShipRow(100.0), ShipRow(2000.0, 3.0, "客船")])


def give_parameter(edit, rng):
    fleet = pick(rng, edit.study.all(DrawnFleet))
    giver = rng.choice([fleet, edits.add_column(edit, fleet)])
    edits.set_parameter(edit, giver, pick(rng, edit.study.all(Parameter)).name)


def type_for_ship(edit, rng):
    ship, text = pick(rng, edit.study.all(DrawnShip)), rng.choice(["", "0", "12.5", "-1"])
    edits.set_amount(edit, ship, rng.choice(["persons", "count"]), text)
    for column in edit.study.where(ShipColumn, "fleet_id", ship.fleet_id):
        edits.set_value(edit, ship, column, text)


def give_simulation(edit, rng):
    edits.set_trials(edit, edits.add_simulation(edit), rng.choice(["50", "200", "1"]))


def set_up_simulation(edit, rng):
    setter, kind = rng.choice([(edits.set_option, Option), (edits.set_against, Option), (edits.set_trees, EventTree)])
    setter(edit, pick(rng, edit.study.all(Simulation)), pick(rng, edit.study.all(kind)).name)


def delete_fleet_record(edit, rng):
    kinds = (DrawnFleet, DrawnShip, ShipColumn, Simulation)
    edit.delete(pick(rng, [record for kind in kinds for record in edit.study.all(kind)]))


class FleetsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_fleets(self, rng):
        self.attempt(
            rng, [give_fleet, give_parameter, type_for_ship, give_simulation, set_up_simulation, delete_fleet_record]
        )
