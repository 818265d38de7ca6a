"""An example's Bayesian updates."""

from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.rates.edits import add_experience, add_update
from hazid_desktop.study.rates.records import Prior, Quantity


def add_rates(edit: Edit, data: Table) -> None:
    for given in data.get("rate_update", ()):
        kinds = {"quantity": Quantity(given.get("quantity", "rate")), "prior": Prior(given["prior"])}
        update = edit.update(add_update(edit), **without(given, "evidence", "parameter") | kinds)
        for row in given.get("evidence", ()):
            edit.update(add_experience(edit, update), **row)
        name_parameter(edit, update, given.get("parameter", ""), update.unit)
