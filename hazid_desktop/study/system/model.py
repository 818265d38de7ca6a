"""Reading the system model: its order, its names, and who is at work in which phase."""

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.system.records import Actor, Component, Duty, Element, Flow, Phase, PhaseChange, Task, Zone


def components_in(study: Study, zone: Zone) -> list[Component]:
    return study.where(Component, "zone", zone)


def tasks_under(study: Study, actor: Actor) -> list[Task]:
    """A component's tasks, or a task's subtasks."""
    return [task for task in study.children(actor, Task) if isinstance(actor, Task) or task.parent_id is None]


def family(study: Study, actor: Actor) -> list[Actor]:
    """`actor` and all that is under it, in the order of the diagram."""
    return [actor, *(each for task in tasks_under(study, actor) for each in family(study, task))]


@derived
def actors(study: Study) -> list[Actor]:
    return [each for zone in Zone for component in components_in(study, zone) for each in family(study, component)]


def parent_of(study: Study, task: Task) -> Actor:
    return study.find(Task, task.parent_id) or study.get(Component, task.component_id)


def component_of(study: Study, actor: Actor) -> Component:
    return study.get(Component, actor.component_id if isinstance(actor, Task) else actor.id)


def ends_of(study: Study, flow: Flow) -> tuple[Actor | None, Actor | None]:
    return (
        study.find(Task, flow.source_task_id) or study.find(Component, flow.source_id),
        study.find(Task, flow.target_task_id) or study.find(Component, flow.target_id),
    )


def is_joined(record: Flow | PhaseChange) -> bool:
    return None not in (record.source_id, record.target_id)


def full_name(study: Study, element: Element | Phase | None) -> str:
    """As in "Autopilot › Plan the route", "Position (GNSS → Autopilot)" or "Transit → Berthing"."""
    match element:
        case None:
            return ""
        case Task():
            return f"{full_name(study, parent_of(study, element))} › {element.name}"
        case Flow():
            return f"{element.name} ({_between(*(study.find(Component, key) for key in _keys(element)))})"
        case PhaseChange():
            return _between(*(study.find(Phase, key) for key in _keys(element)))
        case _:
            return element.name


def actor_named(study: Study, text: str) -> Actor:
    """By its full name, in which > will do for ›, or by its own name where no other has that."""

    def plain(name: str) -> list[str]:
        return [fold(part) for part in name.replace("›", ">").split(">")]

    found = [actor for actor in actors(study) if plain(full_name(study, actor)) == plain(text)]
    found = found or [actor for actor in actors(study) if fold(actor.name) == fold(text)]
    if not found:
        raise InputError(tr("There is no component or task “{name}”. Choose one from the list.", name=text))
    if len(found) > 1:
        example = full_name(study, found[0])
        raise InputError(tr("Several tasks are called “{name}”. Type it as “{full}”.", name=text, full=example))
    return found[0]


def phase_named(study: Study, text: str) -> Phase:
    if phase := next((phase for phase in study.all(Phase) if fold(phase.name) == fold(text)), None):
        return phase
    raise InputError(tr("There is no phase “{name}”. Add it under Phases first.", name=text))


@derived
def on_duty(study: Study, phase_id: int) -> set[int]:
    """The ids of the tasks that are done in a phase, and of the components at work in it."""
    found = set()
    for duty in study.where(Duty, "phase_id", phase_id):
        if task := study.find(Task, duty.task_id):
            found |= {task.id, task.component_id}
        elif duty.component_id:
            found.add(duty.component_id)
    return found


@derived
def involved(study: Study, phase_id: int) -> set[int]:
    """Those `on_duty`, with the parents and subtasks of their tasks, and the flows between them all."""
    found = set(on_duty(study, phase_id))
    for task in study.each(Task):
        if task.parent_id and not on_duty(study, phase_id).isdisjoint((task.id, task.parent_id)):
            found |= {task.id, task.parent_id}
    return found | {f.id for f in study.each(Flow) if all(end and end.id in found for end in ends_of(study, f))}


def _keys(record: Flow | PhaseChange) -> tuple[int | None, int | None]:
    return record.source_id, record.target_id


def _between(*ends: Component | Phase | None) -> str:
    return " → ".join(end.name if end else "?" for end in ends)
