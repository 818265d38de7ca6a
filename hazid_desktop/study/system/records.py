"""The records of the system model of task-based HAZID."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.guidewords import Asked
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, link, owner


class Nature(StrEnum):
    HARDWARE = "hardware"
    SOFTWARE = "software"
    PERSON = "person"

    @property
    def label(self) -> str:
        return {"hardware": tr("Hardware"), "software": tr("Software"), "person": tr("Person")}[self]


class Zone(StrEnum):
    ON_BOARD = "on board"
    ASHORE = "ashore"

    @property
    def label(self) -> str:
        return tr("On board") if self is Zone.ON_BOARD else tr("Ashore")


@dataclass(frozen=True, slots=True)
class Component(Ordered):
    table = "system_components"
    name: str = ""
    nature: Nature = Nature.HARDWARE
    zone: Zone = Zone.ON_BOARD
    description: str = ""


@dataclass(frozen=True, slots=True)
class Task(Ordered):
    table = "system_tasks"
    component_id: int = owner("system_components")
    parent_id: int | None = owner("system_tasks", None)
    """Set for a subtask, which is of its parent's component and has no subtasks of its own."""
    name: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class Flow(Ordered):
    """Information that passes from one component to another. An end is None only until it has been typed."""

    table = "system_flows"
    name: str = ""
    source_id: int | None = owner("system_components", None)
    source_task_id: int | None = link("system_tasks")
    """Set where it leaves one task of that component."""
    target_id: int | None = owner("system_components", None)
    target_task_id: int | None = link("system_tasks")
    description: str = ""


@dataclass(frozen=True, slots=True)
class Phase(Ordered):
    table = "system_phases"
    name: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class PhaseChange(Ordered):
    table = "system_phase_changes"
    source_id: int | None = owner("system_phases", None)
    target_id: int | None = owner("system_phases", None)
    description: str = ""
    """What sets it off."""


@dataclass(frozen=True, slots=True)
class Limit(Ordered):
    """One bound of the operational design domain."""

    table = "system_limits"
    name: str = ""
    description: str = ""
    """The range within which the system is designed to work."""
    fallback: str = ""


@dataclass(frozen=True, slots=True)
class Duty(Record):
    """A task is done in a phase, or a component is at work in it whatever its tasks. It names one of the two."""

    table = "system_duties"
    phase_id: int = owner("system_phases")
    component_id: int | None = owner("system_components", None)
    task_id: int | None = owner("system_tasks", None)


@dataclass(frozen=True, slots=True)
class Subject(Record):
    """Ties a node of the worksheet to what it asks about. Only the follower makes these."""

    table = "system_subjects"
    node_id: int | None = link("nodes")
    """None once the user has deleted the node, which leaves the subject out of the workshop."""
    kind: Asked = Asked.TASK
    title: str = ""
    """What the model last called it. A node with this text has not been retitled."""
    phase_id: int | None = link("system_phases")
    component_id: int | None = link("system_components")
    task_id: int | None = link("system_tasks")
    flow_id: int | None = link("system_flows")
    change_id: int | None = link("system_phase_changes")
    limit_id: int | None = link("system_limits")


Actor = Component | Task
"""What can be at work in a phase, and be the end of a flow."""
Element = Component | Task | Flow | PhaseChange | Limit
"""What the workshop asks about."""

KINDS: tuple[type[Record], ...] = (Component, Task, Flow, Phase, PhaseChange, Limit, Duty, Subject)
