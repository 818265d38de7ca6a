"""Gaps in the system model, and nodes that have lost what they asked about."""

from collections.abc import Iterator

from hazid_desktop.engines.coverage import node_title
from hazid_desktop.engines.system.subjects import element_of, is_lost, wanted
from hazid_desktop.study.guidewords import Asked, Guideword
from hazid_desktop.study.language import tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.system.model import actors, full_name, involved, is_joined, on_duty
from hazid_desktop.study.system.records import Component, Flow, Phase, PhaseChange, Subject
from hazid_desktop.study.worksheet.records import Node


@derived
def system_problems(study: Study) -> list[Problem]:
    gaps = [Problem(False, key, tr("System model, {name}", name=name), message) for key, name, message in _gaps(study)]
    for subject in study.all(Subject):
        if (node := study.find(Node, subject.node_id)) and is_lost(study, subject):
            gaps.append(Problem(False, node.id, node_title(node), loss(study, subject)))
    return gaps


def loss(study: Study, subject: Subject) -> str:
    """What a node has lost, and the mend."""
    element, phase = element_of(study, subject), study.find(Phase, subject.phase_id)
    if element and phase:
        return tr(
            "“{name}” is no longer ticked for “{phase}” in the system model. What was recorded is kept. "
            "Tick it again, or move the hazards and delete the node.",
            name=full_name(study, element),
            phase=phase.name,
        )
    return tr(
        "“{title}” is no longer in the system model. What was recorded is kept. "
        "Add it again under the same name, or move the hazards and delete the node.",
        title=subject.title,
    )


def _gaps(study: Study) -> Iterator[tuple[int, str, str]]:
    phases = study.all(Phase)
    if not phases:
        for first in study.all(Component)[:1]:
            yield first.id, tr("phases"), tr("Components and tasks are asked about in each phase. Add a phase.")
    for phase in phases:
        if not on_duty(study, phase.id):
            yield phase.id, phase.name, tr("Nothing is at work in this phase. Tick something under Who does what.")
    for actor in actors(study) if phases else ():
        if not any(actor.id in involved(study, phase.id) for phase in phases):
            message = tr("It is in no phase, so nothing is asked of it. Tick one under Who does what.")
            yield actor.id, full_name(study, actor), message
    joins: list[Flow | PhaseChange] = [*study.all(Flow), *study.all(PhaseChange)]
    for join in joins:
        if not is_joined(join):
            yield (
                join.id,
                full_name(study, join),
                tr("It lacks an end, so nothing is asked of it. Fill in From and To."),
            )
    for subject in study.where(Subject, "node_id", None):
        message = tr("Its node was deleted, so nothing is asked of it. System > Bring back deleted nodes restores it.")
        yield subject.id, subject.title, message
    words = [word for word in study.each(Guideword) if word.name or word.name_ja]
    for kind in Asked:
        asked = next((subject for subject in wanted(study).values() if subject.kind is kind), None)
        if asked and (element := element_of(study, asked)) and not any(word.is_asked_of(kind) for word in words):
            message = tr("No guideword is asked of these. Under Guidewords, add the task-based library.")
            yield element.id, kind.label, message
