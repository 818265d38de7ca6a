"""The bundled examples: TOML files, built with the edits that a user would make in the window."""

from collections.abc import Callable, Mapping
from typing import Any

from hazid_desktop.engines.following import follow
from hazid_desktop.exchange.bundled import MATRICES, new_study, read_resource, resource
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.branches import add_heading, fork
from hazid_desktop.study.event_trees.edits import add_tree, set_branch_probability, set_end, set_outcome_probability
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rate
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import parse_status, set_topic
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Hazard, Safeguard, SafeguardUse

Table = Mapping[str, Any]

_SKIPPED = "-"


def example_names() -> list[str]:
    return sorted(path.stem for path in resource("examples").glob("*.toml"))


def example_summary(name: str) -> tuple[str, str]:
    """The title, and one sentence on what the example shows."""
    data = _read(name)
    return data["study"]["title"], data["summary"]


def build_example(name: str) -> Study:
    data = _read(name)
    edit = Edit(new_study(matrix=data.get("matrix", MATRICES[0])))
    edit.update(edit.study.only(StudyInfo), **data["study"])
    for add_section in _SECTIONS:
        add_section(edit, data)
        follow(edit)
    return edit.study


def _read(name: str) -> Table:
    if name not in (names := example_names()):
        raise InputError(tr("There is no example “{name}”. Choose one of: {names}.", name=name, names=", ".join(names)))
    return read_resource("examples", name)


def _without(table: Table, *keys: str) -> dict[str, Any]:
    return {key: value for key, value in table.items() if key not in keys}


def _add_worksheet(edit: Edit, data: Table) -> None:
    """Hazards name their safeguards and actions by key, and share those with the same key."""
    safeguards = {key: edit.add(Safeguard(text=text)) for key, text in data.get("safeguards", {}).items()}
    actions = {
        key: structure.new_action(edit, Action(**given | {"status": parse_status(given.get("status", ""))}))
        for key, given in data.get("actions", {}).items()
    }
    for given_node in data.get("node", ()):
        node = edit.update(structure.add_node(edit), **_without(given_node, "hazard"))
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
    for name, ratings in _without(given, "text").items():
        for stage, text in zip(Stage, ratings, strict=True):
            rate(edit, consequence, stage, categories[name], parse_rating(risk_matrix(edit.study), text))


def _add_parameters(edit: Edit, data: Table) -> None:
    for given in data.get("parameter", ()):
        edit.update(add_parameter(edit, given["name"]), **_without(given, "name"))


def _add_event_trees(edit: Edit, data: Table) -> None:
    """All trees exist before any has paths, so that a path can transfer to a later one."""
    trees = [(add_tree(edit, given["name"]), given) for given in data.get("event_tree", ())]
    for tree, given in trees:
        edit.update(tree, **_without(given, "name", "headings", "paths"))
        _add_paths(edit, tree, [_add_heading(edit, tree, heading) for heading in given["headings"]], given["paths"])


def _add_heading(edit: Edit, tree: EventTree, given: Table) -> Heading:
    heading = add_heading(edit, tree.id, given["name"], bare=True)
    for position, (name, probability) in enumerate(given["outcomes"].items()):
        outcome = edit.add(Outcome(position=float(position), heading_id=heading.id, name=name))
        set_outcome_probability(edit, outcome, probability)
    return edit.update(heading, description=given.get("description", ""))


def _add_paths(edit: Edit, tree: EventTree, headings: list[Heading], paths: list[list[str]]) -> None:
    """A path is an outcome for each heading, then its end. "No = p" gives that one branch its own probability."""
    study = edit.study
    (trunk,) = study.children(tree, Branch)
    differing: list[tuple[Branch, str]] = []
    for *answers, end in paths:
        branch = trunk
        for heading, answer in zip(headings, answers, strict=True):
            if answer == _SKIPPED:
                continue
            if not study.where(Branch, "parent_id", branch.id):
                fork(edit, branch, heading)
            name, _, probability = answer.partition(" = ")
            outcome_id = {outcome.name: outcome.id for outcome in study.children(heading, Outcome)}[name]
            branch = {child.outcome_id: child for child in study.where(Branch, "parent_id", branch.id)}[outcome_id]
            if probability:
                differing.append((branch, probability))
        set_end(edit, branch, end)
    for branch, probability in differing:
        set_branch_probability(edit, branch, probability)


_SECTIONS: tuple[Callable[[Edit, Table], None], ...] = (_add_worksheet, _add_parameters, _add_event_trees)
