"""An example's parameters."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import add_parameter


def add_parameters(edit: Edit, data: Table) -> None:
    for given in data.get("parameter", ()):
        edit.update(add_parameter(edit, given["name"]), **without(given, "name"))
