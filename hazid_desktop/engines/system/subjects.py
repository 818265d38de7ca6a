"""What the system model gives the workshop to ask about, and the node that stands for each."""

from hazid_desktop.study.guidewords import Asked
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.system.model import actors, full_name, is_joined, on_duty
from hazid_desktop.study.system.records import Component, Element, Flow, Limit, Phase, PhaseChange, Subject, Task
from hazid_desktop.study.worksheet.records import Node

Key = tuple[int | None, int | None]
"""The ids of a phase, where the subject has one, and of an element."""

FIELDS: dict[type[Element], str] = {
    Component: "component_id",
    Task: "task_id",
    Flow: "flow_id",
    PhaseChange: "change_id",
    Limit: "limit_id",
}


def key_of(subject: Subject) -> Key:
    return subject.phase_id, next(filter(None, (getattr(subject, field) for field in FIELDS.values())), None)


@derived
def wanted(study: Study) -> dict[Key, Subject]:
    """Every subject of the model as it is now, in the order of the workshop. They have no ids and no nodes."""
    found = []
    for phase in study.all(Phase):
        for actor in actors(study):
            if actor.id in on_duty(study, phase.id):
                title = f"{phase.name}: {full_name(study, actor)}"
                if isinstance(actor, Task):
                    found.append(Subject(kind=Asked.TASK, title=title, phase_id=phase.id, task_id=actor.id))
                else:
                    kind = Asked(actor.nature.value)
                    found.append(Subject(kind=kind, title=title, phase_id=phase.id, component_id=actor.id))
    for flow in filter(is_joined, study.all(Flow)):
        found.append(Subject(kind=Asked.FLOW, title=tr("Flow: {name}", name=full_name(study, flow)), flow_id=flow.id))
    for change in filter(is_joined, study.all(PhaseChange)):
        title = tr("Change of phase: {name}", name=full_name(study, change))
        found.append(Subject(kind=Asked.CHANGE, title=title, change_id=change.id))
    for limit in study.all(Limit):
        found.append(Subject(kind=Asked.LIMIT, title=tr("ODD limit: {name}", name=limit.name), limit_id=limit.id))
    return {key_of(subject): subject for subject in found}


def subject_of(study: Study, node_id: int) -> Subject | None:
    """None for an ordinary node."""
    return next(iter(study.where(Subject, "node_id", node_id)), None)


def is_lost(study: Study, subject: Subject) -> bool:
    return key_of(subject) not in wanted(study)


def element_of(study: Study, subject: Subject) -> Element | None:
    found: list[Element | None] = [study.find(kind, getattr(subject, field)) for kind, field in FIELDS.items()]
    return next(filter(None, found), None)


def nodes_of(study: Study, element: Element | Phase, phase: Phase | None = None) -> list[Node]:
    """The nodes that ask about an element or a phase, in the worksheet's order; with `phase`, only in that one."""
    subjects = [s for s in study.users(element, Subject) if phase is None or s.phase_id in (None, phase.id)]
    return sorted(filter(None, (study.find(Node, s.node_id) for s in subjects)), key=lambda node: node.position)
