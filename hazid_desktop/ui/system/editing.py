"""Changing the system model in its diagram."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QPointF
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.system.subjects import is_lost
from hazid_desktop.exchange.bundled import take_viewpoints
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actor_named, component_of, components_in, full_name, parent_of
from hazid_desktop.study.system.records import Actor, Component, Element, Flow, Nature, PhaseChange, Subject, Task, Zone
from hazid_desktop.ui.system.canvas import SystemCanvas
from hazid_desktop.ui.system.layout import layout_of
from hazid_desktop.ui.system.tables import suggest_actors
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, Entry
from hazid_desktop.ui.workspace import Workspace

A = TypeVar("A", bound=Actor)


def name_entry(element: object) -> Entry | None:
    if not isinstance(element, edits.Named):
        return None
    return Entry(element.name, tr("Rename"), lambda edit, text: edits.rename(edit, element, text))


class EditableSystem(SystemCanvas):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editor = CellEditor(workspace, self, lambda: name_entry(self.element), self.show_cursor, self._take_key)
        self.activated.connect(self.editor.begin)
        self.dropped.connect(lambda point, joins: workspace.attempt(partial(self._drop, point, joins)))

    def add_component(self, nature: Nature) -> None:
        """After the one at the cursor, and so in its zone."""
        after = component_of(self.study, self.actor) if self.actor else None

        def add(edit: Edit) -> Component:
            if not self.study.count(Component):
                take_viewpoints(edit)
            component = edits.add_component(edit, "", nature, after.zone if after else Zone.ON_BOARD, after)
            return self._in_phase(edit, component)

        self._add(tr("Add component"), add)

    def add_task(self) -> None:
        """Last in the component at the cursor, or after the task or subtask there."""
        if isinstance(actor := self.actor, Task):
            self._add_under(parent_of(self.study, actor), actor)
        elif actor:
            self._add_under(actor, None)

    def add_subtask(self) -> None:
        if isinstance(task := self.actor, Task):
            self.add_task() if task.parent_id else self._add_under(task, None)

    def add_flow(self) -> None:
        if source := self.actor:
            self._ask_actor(
                tr("Add flow"),
                tr("Type the component or task that the information goes to."),
                lambda edit, target: edits.add_flow(edit, source, target),
                self._name,
            )

    def reverse(self) -> None:
        if isinstance(flow := self.element, Flow):
            self._change(tr("Reverse flow"), lambda edit: edits.reverse_flow(edit, flow))

    def move_by(self, step: int) -> None:
        if actor := self.actor:
            self._change(tr("Move"), lambda edit: edits.move_by(edit, actor, step))

    def move_elsewhere(self) -> None:
        """A component goes to the other zone. For a task, it asks where."""
        if isinstance(actor := self.actor, Task):
            self._ask_actor(
                tr("Move task"),
                tr("Type the component to move it to, or the task to put it under."),
                lambda edit, parent: edits.move_task(edit, actor, parent),
                self.go_to,
            )
        elif actor:
            zone = next(zone for zone in Zone if zone is not actor.zone)
            self._change(tr("Move component"), lambda edit: edits.move_component(edit, actor, zone))

    def delete(self) -> None:
        if element := self.element:
            before = self._lost_nodes()
            self._change(tr("Delete from the model"), lambda edit: edit.delete(element))
            if (count := self._lost_nodes() - before) > 0:
                self.workspace.said.emit(
                    plural(
                        count,
                        "Deleted. {n} node has left the model, and stays in the worksheet with what was recorded.",
                        "Deleted. {n} nodes have left the model, and stay in the worksheet with what was recorded.",
                    )
                )

    def copy(self) -> None:
        if element := self.element:
            name = full_name(self.study, element) if isinstance(element, PhaseChange) else element.name
            QApplication.clipboard().setText(name)

    def _lost_nodes(self) -> int:
        return sum(is_lost(self.study, subject) for subject in self.study.each(Subject) if subject.node_id)

    def _take_key(self, event: QKeyEvent) -> None:
        self.editor.begin() if event.key() in ENTER_KEYS else self.navigate(event)

    def _add_under(self, parent: Actor, after: Task | None) -> None:
        def add(edit: Edit) -> Task:
            task = edits.add_task(edit, parent, "", after)
            return task if task.parent_id else self._in_phase(edit, task)

        self._add(tr("Add subtask") if isinstance(parent, Task) else tr("Add task"), add)

    def _in_phase(self, edit: Edit, actor: A) -> A:
        if phase := self.phase:
            edits.set_duty(edit, phase, actor)
        return actor

    def _add(self, step: str, add: Callable[[Edit], Element]) -> None:
        self._name(self.workspace.edit(step, add))

    def _name(self, element: Element) -> None:
        self.go_to(element)
        if self.editor.begin():
            self.editor.selectAll()

    def _change(self, step: str, change: Callable[[Edit], object]) -> None:
        self.workspace.edit(step, change)
        self.show_cursor()

    def _ask_actor(
        self, step: str, hint: str, apply: Callable[[Edit, Actor], object], done: Callable[[Element], object]
    ) -> None:
        def take(edit: Edit, text: str) -> object:
            return apply(edit, actor_named(self.study, text)) if text else None

        suggest = partial(suggest_actors, self.study)
        entry = Entry("", step, take, suggest=suggest, hint=lambda _: hint, done=lambda made: made and done(made))
        self.editor.begin(entry=entry)

    def _drop(self, point: QPointF, joins: bool) -> None:
        layout, actor = layout_of(self.study), self.actor
        target = element if isinstance(element := layout.element_at(point), Actor) else None
        if actor is None or target == actor:
            return
        if joins:
            if target:
                self._add(tr("Add flow"), lambda edit: edits.add_flow(edit, actor, target))
        elif isinstance(actor, Component):
            self._drop_component(actor, point)
        elif isinstance(target, Component):
            self._change(tr("Move task"), lambda edit: edits.move_task(edit, actor, target))
        elif target and target.parent_id != actor.id:
            self._drop_task(actor, target, point.y() > layout.places[target.id][1].center().y())

    def _drop_component(self, component: Component, point: QPointF) -> None:
        layout = layout_of(self.study)
        zone = Zone.ASHORE if point.x() >= layout.zones[Zone.ASHORE].left() else Zone.ON_BOARD
        boxes = [layout.boxes[other.id] for other in components_in(self.study, zone) if other.id != component.id]
        lefts = [layout.boxes[other.id].left() for other in components_in(self.study, zone)]
        column = max((left for left in lefts if left <= point.x()), default=min(lefts, default=0))
        index = sum((box.left(), box.center().y()) < (column, point.y()) for box in boxes)
        self._change(tr("Move component"), lambda edit: edits.move_component(edit, component, zone, index))

    def _drop_task(self, task: Task, beside: Task, is_after: bool) -> None:
        parent = parent_of(self.study, beside)
        others = [other for other in edits.siblings(self.study, beside) if other.id != task.id]
        index = index_of(others, beside) + is_after
        self._change(tr("Move task"), lambda edit: edits.move_task(edit, task, parent, index))
