"""Any record in words, as a trace names it."""

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.events import place_of
from hazid_desktop.engines.revisions.naming import noun
from hazid_desktop.engines.scenarios.links import describe, guideword_ids
from hazid_desktop.engines.tracing.subjects import Route, Total, stages_of
from hazid_desktop.study.event_trees.graph import tree_graph
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event
from hazid_desktop.study.functions.records import UserFunction
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.risk.records import Category, Rating
from hazid_desktop.study.scenarios.records import Scenario, ScenarioBasis, Unit, UnitGuideword
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Action, Cause, Consequence, Hazard, Safeguard

_LENGTH = 110


def name_of(study: Study, record: Record) -> str:
    text = excerpt(getattr(record, "text", "") or getattr(record, "name", ""), _LENGTH)
    match record:
        case Parameter():
            return _described(tr("Parameter “{name}”", name=text), record.description)
        case UserFunction():
            return _described(tr("Function {name}", name=record.label), record.description)
        case Event():
            return _described(place_of(record), record.description)
        case CommonCauseGroup():
            return place_of(record)
        case EndState():
            return tr("End state “{name}”", name=text)
        case EventTree() | Outcome() | Branch() | Total() | Route():
            return _in_event_tree(study, record)
        case Hazard():
            return tr("Hazard {number}: {text}", number=record.number, text=text)
        case Cause():
            return tr("Cause of {number}: {text}", number=study.get(Hazard, record.hazard_id).number, text=text)
        case Consequence():
            return tr("Consequence of {number}: {text}", number=study.get(Hazard, record.hazard_id).number, text=text)
        case Safeguard():
            return tr("Safeguard: {text}", text=text)
        case Action():
            return tr("Action {number}: {text}", number=record.number, text=text)
        case Rating():
            return tr(
                "{stage} risk to {category}: {consequence}",
                stage=record.stage.label,
                category=study.get(Category, record.category_id).name,
                consequence=excerpt(study.get(Consequence, record.consequence_id).text, _LENGTH),
            )
        case Scenario():
            return tr("Scenario {name}", name=describe(study, guideword_ids(study, record)))
        case UnitGuideword():
            return tr("{unit}: {name}", unit=study.get(Unit, record.unit_id).name, name=text)
        case ScenarioBasis():
            return tr("Base values of the scenarios")
    return _unknown(study, record, text)


def _described(name: str, description: str) -> str:
    return f"{name}: {excerpt(description, _LENGTH)}" if description else name


def _in_event_tree(study: Study, record: EventTree | Outcome | Branch | Total | Route) -> str:
    if isinstance(record, EventTree):
        return tr("Initiating event “{name}”", name=record.initiating_event)
    if isinstance(record, Outcome):
        heading = study.get(Heading, record.heading_id)
        tree = study.get(EventTree, heading.tree_id)
        return tr("“{heading}: {outcome}” in “{tree}”", heading=heading.name, outcome=record.name, tree=tree.name)
    tree = study.get(EventTree, record.tree_id)
    if isinstance(record, Total):
        if state := study.find(EndState, record.end_state_id):
            return tr("End state “{name}” in “{tree}”", name=state.name, tree=tree.name)
        return tr("Paths with no end state in “{tree}”", tree=tree.name)
    if isinstance(record, Branch):
        graph = tree_graph(study, tree.id)
        path = " > ".join(map(graph.label, graph.path(record))) or tr("Every path")
        return tr("“{path}” in “{tree}”", path=path, tree=tree.name)
    stages = stages_of(tree_result(study, tree.id), record)
    number = ".".join(str(list(result.frequencies).index(leaf_id) + 1) for result, leaf_id in stages)
    labels = [r.graph.label(step) for r, leaf_id in stages for step in r.graph.path(r.graph.branches[leaf_id])]
    return tr("Sequence {number}: {path}", number=number, path=" > ".join(labels) or tree.initiating_event)


def _unknown(study: Study, record: Record, text: str) -> str:
    """A kind with no wording here goes by its table, and by its own name or else its owner's."""
    owners = (study.locate(getattr(record, ref.field)) for ref in references(type(record)) if ref.owns)
    text = text or next((name_of(study, owner) for owner in owners if owner), "")
    return ": ".join(filter(None, (noun(type(record)), text)))
