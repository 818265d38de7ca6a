"""An example's losses, the basis of its risk, and its criteria. Every key may be left out.

[societal]
persons = "N"
fatalities = { "Sinks fast" = "0.8 * N", "Stays afloat" = "0" }
trees = { "Bunkering" = { factor = "50" }, "Another ship" = { counts = false } }
groups = [{ name = "Crew", role = "crew", persons = "crew", presence = "0.5" }]
losses = [{ name = "Oil spilt", unit = "t", amounts = { "Sinks fast" = "500" } }]
criteria = { method = "economic", acceptable_pll = "0.138", largest = "1900" }
kaneko = [{ exponent = "1.074", largest = "11", share = "0.442" }]
"""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.societal import edits
from hazid_desktop.study.societal.records import BorderMethod, Role, Shape


def add_societal(edit: Edit, data: Table) -> None:
    section = data.get("societal", {})
    _add_losses(edit, section.get("fatalities", {}), None)
    for given in section.get("losses", ()):
        _add_losses(edit, given["amounts"], edit.update(edits.add_loss_kind(edit), **without(given, "amounts")).id)
    for name, given in section.get("trees", {}).items():
        (tree,) = edit.study.where(EventTree, "name", name)
        edits.set_share(edit, tree, **given)
    if "persons" in section:
        edits.set_persons(edit, section["persons"])
    for given in section.get("groups", ()):
        edit.update(edits.add_group(edit), **without(given, "role"), role=Role(given["role"]))
    if given := section.get("criteria"):
        method, shape = BorderMethod(given.get("method", "none")), Shape(given.get("shape", "model"))
        edits.set_criteria(edit, **without(given, "method", "shape"), method=method, shape=shape)
    for given in section.get("kaneko", ()):
        edit.update(edits.add_kaneko_group(edit), **given)


def _add_losses(edit: Edit, amounts: Table, kind_id: int | None) -> None:
    for name, amount in amounts.items():
        (state,) = edit.study.where(EndState, "name", name)
        edits.set_loss(edit, state, amount, kind_id)
