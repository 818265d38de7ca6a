"""An example's named cases."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.cases.edits import add_case, set_change
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter


def add_cases(edit: Edit, data: Table) -> None:
    for given in data.get("case", ()):
        case = edit.update(add_case(edit, given["name"]), **without(given, "name", "changes"))
        for name, text in given.get("changes", {}).items():
            (parameter,) = edit.study.where(Parameter, "name", name)
            set_change(edit, case, parameter, text)
