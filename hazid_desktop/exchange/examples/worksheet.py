"""An example's worksheet."""

from hazid_desktop.exchange.bundled import bundled_library
from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.exchange.examples.system import node_about
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rate
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import parse_status
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    Cause,
    Consequence,
    Hazard,
    Node,
    Safeguard,
    SafeguardUse,
    Topic,
    Verdict,
)
from hazid_desktop.study.worksheet.topics import add_guidewords, set_topic, set_verdict


def add_worksheet(edit: Edit, data: Table) -> None:
    """Hazards name their safeguards and actions by key, and share those with the same key."""
    for library in data.get("libraries", ()):
        add_guidewords(edit, bundled_library(library).words)
    safeguards = {key: edit.add(Safeguard(text=text)) for key, text in data.get("safeguards", {}).items()}
    actions = {
        key: structure.new_action(edit, Action(**given | {"status": parse_status(given.get("status", ""))}))
        for key, given in data.get("actions", {}).items()
    }
    for given_node in data.get("node", ()):
        if "about" in given_node:
            node = node_about(edit.study, given_node)
        else:
            node = edit.update(structure.add_node(edit), **without(given_node, "hazard", "verdicts"))
        topics = {}
        for given in given_node.get("hazard", ()):
            guideword = given["guideword"]
            if guideword not in topics:
                topics[guideword] = _add_topic(edit, node, guideword)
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
        for guideword, verdict, reason in given_node.get("verdicts", ()):
            set_verdict(edit, _add_topic(edit, node, guideword), Verdict(verdict), reason)


def _add_topic(edit: Edit, node: Node, guideword: str) -> Topic:
    topic = structure.add_topic(edit, node)
    set_topic(edit, topic, guideword)
    return edit.study.get(Topic, topic.id)


def _add_consequence(edit: Edit, hazard: Hazard, given: Table) -> None:
    """Under a category's name stand its ratings: before safeguards, current and after actions."""
    consequence = structure.add_item(edit, hazard, Consequence(text=given["text"]))
    categories = {category.name: category.id for category in edit.study.each(Category)}
    for name, ratings in without(given, "text").items():
        for stage, text in zip(Stage, ratings, strict=True):
            rate(edit, consequence, stage, categories[name], parse_rating(risk_matrix(edit.study), text))
