"""An example's system model. Its elements have names that are unique in the file."""

from hazid_desktop.engines.system.subjects import nodes_of
from hazid_desktop.exchange.bundled import take_viewpoints
from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.study import Study
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.records import (
    Actor,
    Component,
    Element,
    Flow,
    Limit,
    Nature,
    Phase,
    PhaseChange,
    Task,
    Zone,
)
from hazid_desktop.study.worksheet.records import Node


def add_system(edit: Edit, data: Table) -> None:
    if (given := data.get("system")) is None:
        return
    take_viewpoints(edit)
    phases = {
        name: edit.update(edits.add_phase(edit, name), description=text) for name, text in given["phases"].items()
    }
    actors: dict[str, Actor] = {}

    def fill(actor: Actor, own: Table) -> None:
        actors[actor.name] = edit.update(actor, description=own.get("description", ""))
        for name in own.get("phases", ()):
            edits.set_duty(edit, phases[name], actor)
        for task in own.get("tasks", ()):
            fill(edits.add_task(edit, actor, task["name"]), task)

    for own in given["component"]:
        fill(edits.add_component(edit, own["name"], Nature(own["nature"]), Zone(own["zone"])), own)
    for source, target, name in given["flows"]:
        edits.add_flow(edit, actors[source], actors[target], name)
    for source, target, description in given["changes"]:
        edits.add_change(edit, phases[source], phases[target], description)
    for name, description, fallback in given["limits"]:
        edits.add_limit(edit, name, description, fallback)


def node_about(study: Study, given: Table) -> Node:
    """`about` names an element, or the two phases of a change. A component or a task also needs its `phase`."""
    phases, about = {phase.name: phase for phase in study.each(Phase)}, given["about"]
    found: list[Element] = []
    if isinstance(about, list):
        source, target = (phases[name] for name in about)
        found += [c for c in study.where(PhaseChange, "source_id", source.id) if c.target_id == target.id]
    else:
        for kind in (Component, Task, Flow, Limit):
            found += study.where(kind, "name", about)
    (element,) = found
    (node,) = nodes_of(study, element, phases[given["phase"]] if "phase" in given else None)
    return node
