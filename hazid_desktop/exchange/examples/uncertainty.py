"""An example's settings for sampling."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.uncertainty.edits import set_sampling
from hazid_desktop.study.uncertainty.records import Method


def add_uncertainty(edit: Edit, data: Table) -> None:
    if (given := data.get("sampling")) is not None:
        set_sampling(edit, **without(given, "method"), method=Method(given.get("method", Method.MONTE_CARLO)))
