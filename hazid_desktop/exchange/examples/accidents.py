"""An example's accident records, which go through the bundled word rules."""

from hazid_desktop.exchange.accident_table import add_records, pasted_accidents
from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import Accident, AccidentComponent, Size
from hazid_desktop.study.edit import Edit


def add_accidents(edit: Edit, data: Table) -> None:
    """`records` is a table with | between its cells. A review is two ratings, then perhaps a size and its reason."""
    if not (given := data.get("accidents")):
        return
    study = edit.study
    add_records(edit, pasted_accidents(given["records"].replace("|", "\t"), Conventions(decimal=".")).accidents)
    edits.update_basis(edit, **without(given, "records", "reviews", "nothing_to_go_on", "components", "cases"))
    for component in study.all(AccidentComponent):
        edit.update(component, **given["components"][component.name])
    reviews = dict.fromkeys(given["nothing_to_go_on"], (Size.UNKNOWN, Size.UNKNOWN)) | given["reviews"]
    for reference, (first, second, *settled) in reviews.items():
        (accident,) = study.where(Accident, "reference", reference)
        edit.update(accident, first_rating=Size(first), second_rating=Size(second))
        if settled:
            edit.update(accident, set_size=Size(settled[0]), reason=settled[1])
    for case in given["cases"]:
        component_id = edits.read_component(study, case.get("component", ""))
        edit.update(edits.add_case(edit), component_id=component_id, **without(case, "component"))
