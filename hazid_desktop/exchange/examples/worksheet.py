"""An example's worksheet."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rate
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import parse_status
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Hazard, Safeguard, SafeguardUse
from hazid_desktop.study.worksheet.topics import set_topic


def add_worksheet(edit: Edit, data: Table) -> None:
    """Hazards name their safeguards and actions by key, and share those with the same key."""
    safeguards = {key: edit.add(Safeguard(text=text)) for key, text in data.get("safeguards", {}).items()}
    actions = {
        key: structure.new_action(edit, Action(**given | {"status": parse_status(given.get("status", ""))}))
        for key, given in data.get("actions", {}).items()
    }
    for given_node in data.get("node", ()):
        node = edit.update(structure.add_node(edit), **without(given_node, "hazard"))
        topics = {}
        for given in given_node.get("hazard", ()):
            guideword = given["guideword"]
            if guideword not in topics:
                topics[guideword] = structure.add_topic(edit, node)
                set_topic(edit, topics[guideword], guideword)
            hazard = structure.add_hazard(edit, topics[guideword])
            edit.update(hazard, text=given["text"], remarks=given.get("remarks", ""))
            for text in given.get("causes", ()):
                structure.add_item(edit, hazard, Cause(text=text))
            for consequence in given.get("consequences", ()):
                _add_consequence(edit, hazard, consequence)
            for key in given.get("safeguards", ()):
                structure.add_item(edit, hazard, SafeguardUse(safeguard_id=safeguards[key].id))
            for key in given.get("actions", ()):
                structure.add_item(edit, hazard, ActionUse(action_id=actions[key].id))


def _add_consequence(edit: Edit, hazard: Hazard, given: Table) -> None:
    """Under a category's name stand its ratings: before safeguards, current and after actions."""
    consequence = structure.add_item(edit, hazard, Consequence(text=given["text"]))
    categories = {category.name: category.id for category in edit.study.each(Category)}
    for name, ratings in without(given, "text").items():
        for stage, text in zip(Stage, ratings, strict=True):
            rate(edit, consequence, stage, categories[name], parse_rating(risk_matrix(edit.study), text))
