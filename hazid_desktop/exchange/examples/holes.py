"""An example's hole-size laws and effect distances."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.holes import edits


def add_holes(edit: Edit, data: Table) -> None:
    for given in data.get("hole_component", ()):
        component = edit.update(edits.add_component(edit), **without(given, "tree", "diameters"))
        edits.set_tree(edit, component, given["tree"])
        for diameter in given.get("diameters", ()):
            edits.set_size(edit, edits.add_hole(edit, component), "diameter", str(diameter))
    for given in data.get("effect", ()):
        edits.set_end_state(
            edit, edit.update(edits.add_effect(edit), **without(given, "end_state")), given["end_state"]
        )
