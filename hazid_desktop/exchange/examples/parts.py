"""An example's parts counts."""

from hazid_desktop.engines.parts.results import name_frequency
from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.exchange.leak_library import data_set
from hazid_desktop.exchange.parts_library import library_offer
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parts import edits
from hazid_desktop.study.parts.records import Origin, PartSource


def add_parts(edit: Edit, data: Table) -> None:
    """A line's `source` is "fit" or the key of a set of the library. `parameters` are by size key, or "total"."""
    for given in data.get("parts_count", ()):
        count = edit.update(edits.add_count(edit), name=given["name"])
        for part in given["lines"]:
            line = edit.update(edits.add_line(edit, count), quantity=str(part["quantity"]), note=part.get("note", ""))
            if part["source"] == Origin.FIT:
                edits.use_source(edit, line, PartSource(component=part["component"], origin=Origin.FIT))
            else:
                offer = library_offer(data_set(part["source"]), part["component"])
                edits.use_source(edit, line, offer.source, offer.published)
        for key, name in given.get("parameters", {}).items():
            name_frequency(edit, count, None if key == "total" else edits.SIZE_KEYS.index(key), name)
