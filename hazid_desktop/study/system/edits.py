"""Changes to the system model. The worksheet's nodes follow in `engines/system/following.py`.

A name that is left out is made up. Anything here is deleted with `Edit.delete`.
"""

from collections.abc import Sequence
from typing import Literal, TypeVar

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.model import component_of, components_in, ends_of, family, parent_of, tasks_under
from hazid_desktop.study.system.records import (
    Actor,
    Component,
    Duty,
    Flow,
    Limit,
    Nature,
    Phase,
    PhaseChange,
    Subject,
    Task,
    Zone,
)

Named = Component | Task | Flow | Phase | Limit
N = TypeVar("N", bound=Named)
End = Literal["source", "target"]


def add_component(
    edit: Edit,
    name: str = "",
    nature: Nature = Nature.HARDWARE,
    zone: Zone = Zone.ON_BOARD,
    after: Component | None = None,
) -> Component:
    """With a study's first, also call `exchange.bundled.take_viewpoints`, or nothing is asked of it."""
    position = edit.position_after(edit.study.all(Component), after)
    return _named(edit, edit.add(Component(position=position, nature=nature, zone=zone)), name, nature.label)


def add_task(edit: Edit, parent: Actor, name: str = "", after: Task | None = None) -> Task:
    """A task of a component, or a subtask of a task. It is asked about in the phases that `set_duty` gives it."""
    position = edit.position_after(tasks_under(edit.study, parent), after)
    task = edit.add(Task(position=position), **_under(edit.study, parent))
    return _named(edit, task, name, tr("Subtask") if task.parent_id else tr("Task"))


def add_flow(
    edit: Edit, source: Actor | None = None, target: Actor | None = None, name: str = "", after: Flow | None = None
) -> Flow:
    """Information that passes from one component or task to another."""
    flow = edit.add(Flow(position=edit.position_after(edit.study.all(Flow), after), name=name or tr("Information")))
    return set_flow_end(edit, set_flow_end(edit, flow, "source", source), "target", target)


def add_phase(edit: Edit, name: str = "", after: Phase | None = None) -> Phase:
    return _named(edit, edit.add(Phase(position=edit.position_after(edit.study.all(Phase), after))), name, tr("Phase"))


def add_change(
    edit: Edit,
    source: Phase | None = None,
    target: Phase | None = None,
    description: str = "",
    after: PhaseChange | None = None,
) -> PhaseChange:
    """A change from one phase to another. `description` says what sets it off."""
    position = edit.position_after(edit.study.all(PhaseChange), after)
    change = edit.add(PhaseChange(position=position, description=description))
    return set_change_end(edit, set_change_end(edit, change, "source", source), "target", target)


def add_limit(
    edit: Edit, name: str = "", description: str = "", fallback: str = "", after: Limit | None = None
) -> Limit:
    """A limit of the operational design domain: what is limited, to what range, and what is done beyond it."""
    position = edit.position_after(edit.study.all(Limit), after)
    limit = edit.add(Limit(position=position, description=description, fallback=fallback))
    return _named(edit, limit, name, tr("Limit"))


def set_duty(edit: Edit, phase: Phase, actor: Actor, is_on: bool = True) -> None:
    """Says whether a task is done in a phase, or a component is at work in it.

    A component is also at work wherever one of its tasks is done, so taking it off takes them off too.
    """
    study = edit.study
    affected = family(study, actor) if isinstance(actor, Component) and not is_on else [actor]
    duties = [duty for each in affected for duty in study.children(each, Duty) if duty.phase_id == phase.id]
    if not is_on:
        for duty in duties:
            edit.delete(duty)
    elif not duties:
        edit.add(Duty(phase_id=phase.id), **{"task_id" if isinstance(actor, Task) else "component_id": actor.id})


def rename(edit: Edit, record: N, name: str) -> N:
    """Only flows may share a name, and tasks of different parents."""
    if not (name := " ".join(name.split())):
        raise InputError(tr("Type a name."))
    if fold(name) in map(fold, _rival_names(edit.study, record)):
        raise InputError(tr("The name “{name}” is in use. Choose another.", name=name))
    return edit.update(record, name=name)


def set_flow_end(edit: Edit, flow: Flow, end: End, actor: Actor | None) -> Flow:
    component_id = component_of(edit.study, actor).id if actor else None
    task_id = actor.id if isinstance(actor, Task) else None
    flow = edit.update(flow, **{f"{end}_id": component_id, f"{end}_task_id": task_id})
    source, target = ends_of(edit.study, flow)
    if source and source == target:
        raise InputError(tr("A flow joins two different components or tasks. Choose another end."))
    return flow


def reverse_flow(edit: Edit, flow: Flow) -> Flow:
    return edit.update(
        flow,
        source_id=flow.target_id,
        source_task_id=flow.target_task_id,
        target_id=flow.source_id,
        target_task_id=flow.source_task_id,
    )


def set_change_end(edit: Edit, change: PhaseChange, end: End, phase: Phase | None) -> PhaseChange:
    change = edit.update(change, **{f"{end}_id": phase.id if phase else None})
    if phase and change.source_id == change.target_id:
        raise InputError(tr("A change leads from one phase to another. Choose a different phase."))
    return change


def siblings(study: Study, actor: Actor) -> Sequence[Actor]:
    return tasks_under(study, parent_of(study, actor)) if isinstance(actor, Task) else components_in(study, actor.zone)


def move_by(edit: Edit, actor: Actor, step: int) -> None:
    """Among the components of its zone, or the tasks of its parent."""
    others = siblings(edit.study, actor)
    edit.move(actor, others, index_of(others, actor) + step)


def move_component(edit: Edit, component: Component, zone: Zone, index: int | None = None) -> None:
    """To `index` among the zone's other components; by default, last."""
    others = [other for other in components_in(edit.study, zone) if other.id != component.id]
    edit.update(component, zone=zone, position=edit.position(others, index))


def move_task(edit: Edit, task: Task, parent: Actor, index: int | None = None) -> Task:
    """To `index` among the other tasks of `parent`, with its subtasks, its flows and its phases."""
    study = edit.study
    if isinstance(parent, Task) and (parent.id == task.id or tasks_under(study, task)):
        raise InputError(tr("A task that has subtasks cannot become a subtask. Move them out first."))
    others = [other for other in tasks_under(study, parent) if other.id != task.id]
    name = unused_name(task.name, (other.name for other in others))
    task = edit.update(task, name=name, position=edit.position(others, index), **_under(study, parent))
    for moved in family(study, task):
        edit.update(moved, component_id=task.component_id)
        for end in ("source", "target"):
            for flow in study.where(Flow, f"{end}_task_id", moved.id):
                edit.update(flow, **{f"{end}_id": task.component_id})
    return task


def ask_again(edit: Edit) -> None:
    """Gives a new node to each subject whose node was deleted from the worksheet."""
    for subject in edit.study.where(Subject, "node_id", None):
        edit.delete(subject)


def _under(study: Study, parent: Actor) -> dict[str, int | None]:
    if isinstance(parent, Task) and parent.parent_id:
        raise InputError(tr("A subtask has no subtasks of its own. Choose a task."))
    return {
        "component_id": component_of(study, parent).id,
        "parent_id": parent.id if isinstance(parent, Task) else None,
    }


def _named(edit: Edit, record: N, name: str, usual: str) -> N:
    return rename(edit, record, name or unused_name(usual, _rival_names(edit.study, record)))


def _rival_names(study: Study, record: Named) -> list[str]:
    if isinstance(record, Flow):
        return []
    others: Sequence[Named] = siblings(study, record) if isinstance(record, Task) else study.all(type(record))
    return [other.name for other in others if other.id != record.id]
