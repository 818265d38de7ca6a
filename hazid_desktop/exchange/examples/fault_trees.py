"""An example's fault trees."""

from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.records import Event, Kind


def add_fault_trees(edit: Edit, data: Table) -> None:
    """A tree is built once for each word of its `each`, which takes the place of {} in names."""
    for given in data.get("fault_tree", ()):
        for word in given.get("each", [""]):
            tree = edits.add_fault_tree(edit, given["name"].format(word))
            edit.update(tree, description=given.get("description", ""))
            (top,) = edit.study.users(tree, Event)
            _fill(edit, top, given["top"], word)


def _fill(edit: Edit, event: Event, given: Table, word: str) -> None:
    edits.retype(edit, event, _kind(given))
    edits.rename_event(edit, event, given["name"].format(word))
    edit.update(event, description=given.get("description", ""), probability=given.get("probability", ""))
    for below in given.get("inputs", ()):
        _fill(edit, edits.add_event(edit, event.tree_id, _kind(below), event), below, word)


def _kind(given: Table) -> Kind:
    return Kind(given.get("kind", Kind.BASIC))
