"""An example's units of guidewords."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Group


def add_scenarios(edit: Edit, data: Table) -> None:
    """A guideword is its name and two factors, or a table of its fields. `every_guideword` holds for them all."""
    given = data.get("scenarios")
    if given is None:
        return
    edit.update(edits.basis(edit), **without(given, "unit", "every_guideword"))
    for given_unit in given["unit"]:
        group, is_controllable = Group(given_unit["group"]), given_unit.get("controllable", False)
        unit = edits.add_unit(edit, given_unit["name"], group, is_controllable)
        for word in given_unit["guidewords"]:
            if isinstance(word, list):
                word = dict(zip(("name", "frequency_factor", "severity_factor"), word, strict=True))
            values = given.get("every_guideword", {}) | without(word, "name")
            edit.update(edits.add_guideword(edit, unit, word["name"]), **values)
