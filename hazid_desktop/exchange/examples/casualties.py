"""An example's fleet lists and accident histories.

[[fleet_list]]
name = "Cruise ships"
stand_in = true
columns = ["Ship type"]               # Those after built, scrapped and persons on board.
rows = [[1985, 2009, 1200, "Cruise"], ["1998-07", "", 2600, "Cruise"]]

[[accident_history]]
name = "Cruise ships"
fleet = "Cruise ships"                # With start = "1990" and end = "2014". Or exposure = "4019".
columns = ["Accident kind"]           # Those after fatalities and date.
rows = [[32, "2012-01-13", "Grounding"], [0, "", "Fire"]]
group_by = "Accident kind"
against = "RoPax ships"               # The history that Welch's test compares it with.
"""

from typing import TypeVar

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.casualties.edits import add_listing, add_table
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.edit import Edit

L = TypeVar("L", bound=Listing)


def add_casualties(edit: Edit, data: Table) -> None:
    fleets = {given["name"]: _add(edit, FleetList, given).id for given in data.get("fleet_list", ())}
    histories = {given["name"]: _add(edit, AccidentHistory, given) for given in data.get("accident_history", ())}
    for given in data.get("accident_history", ()):
        if "fleet" in given:
            edit.update(histories[given["name"]], fleet_id=fleets[given["fleet"]])
        if "against" in given:
            edit.update(histories[given["name"]], against_id=histories[given["against"]].id)


def _add(edit: Edit, kind: type[L], given: Table) -> L:
    listing = edit.update(add_listing(edit, kind), **without(given, "columns", "rows", "fleet", "against"))
    add_table(edit, listing, given.get("columns", ()), [tuple(map(str, row)) for row in given.get("rows", ())])
    return listing
