"""This section of an example."""

from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.study.edit import Edit


def add_functions(edit: Edit, data: Table) -> None:
    pass
