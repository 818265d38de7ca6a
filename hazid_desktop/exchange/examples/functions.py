"""An example's functions."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.functions.edits import add_function, add_piece, add_point
from hazid_desktop.study.functions.records import Form


def add_functions(edit: Edit, data: Table) -> None:
    for given in data.get("function", ()):
        form = Form.PIECES if "pieces" in given else Form.FIT if "data" in given else Form.FORMULA
        function = edit.update(add_function(edit, given["name"]), form=form, **without(given, "pieces", "data"))
        for piece in given.get("pieces", ()):
            edit.update(add_piece(edit, function), **piece)
        for x, y in given.get("data", ()):
            edit.update(add_point(edit, function), x=float(x), y=float(y))
