"""An example's chain of leak-frequency updates."""

from hazid_desktop.engines.leaks.following import yield_parameter
from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.exchange.leak_library import add_from_library, data_set
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import size_of


def add_leaks(edit: Edit, data: Table) -> None:
    """A `[[leaks.step]]` has a name, and `library` with `components`, or `takes_accidents`.

    A `[[leaks.yield]]` has a `component`, an `fla` and a `parameter`.
    """
    given = data.get("leaks", {})
    for given_step in given.get("step", ()):
        step = edits.add_step(edit, given_step["name"])
        edit.update(step, **without(given_step, "name", "library", "components"))
        if "library" in given_step:
            add_from_library(edit, step, data_set(given_step["library"]), given_step["components"])
    for link in given.get("yield", ()):
        yield_parameter(edit, link["component"], size_of(link["fla"]), link["parameter"])
