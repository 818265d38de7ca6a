"""Beside the system model: the chosen element, its phases, and how far its questions have been discussed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.coverage import progress
from hazid_desktop.engines.system.subjects import nodes_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import on_duty
from hazid_desktop.study.system.records import Actor, Component, Element, Flow, Limit, Nature, Phase, Task, Zone
from hazid_desktop.ui.commands import menu_text
from hazid_desktop.ui.system.editing import name_entry
from hazid_desktop.ui.system.tables import flow_end
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class SystemDetails(Panel):
    def __init__(self, workspace: Workspace, chosen: Callable[[], Element | Phase | None]) -> None:
        super().__init__()
        self._workspace, self._study, self._chosen = workspace, workspace.study, chosen
        self._title, self._progress = Label(bold=True), Label(tone="muted")
        self._phases_title = Label(tone="muted", size=0.92)
        self.nature, self.zone = Choice(tr("Kind of component")), Choice(tr("Zone"))
        step = tr("Edit description")
        self._description = FormField(workspace, "", lambda: record_entry(chosen(), "description", step), 3)
        self._fields = [
            FormField(workspace, tr("Name"), lambda: name_entry(chosen())),
            FormField(workspace, tr("From"), partial(self._end, "source")),
            FormField(workspace, tr("To"), partial(self._end, "target")),
            self._description,
            FormField(workspace, tr("Fallback beyond it"), self._fallback, 2),
        ]
        self.ticks: list[QCheckBox] = []
        self._phases = QWidget()
        self._tick_column = QVBoxLayout(self._phases)
        self._tick_column.setContentsMargins(0, 0, 0, 0)
        self._tick_column.setSpacing(3)
        self._tick_column.addWidget(self._phases_title)
        self.questions = QPushButton(tr("Go to its questions"))
        name, *others = self._fields
        self.fill(self._title, name, self.nature, self.zone, *others, self._phases, self._progress, self.questions)
        self.nature.activated.connect(self._choose_nature)
        self.zone.activated.connect(self._choose_zone)

    def refresh(self) -> None:
        element = self._chosen()
        title, described = _titles(element)
        self._title.say(title)
        self._description.set_label(described)
        for field in self._fields:
            field.refresh()
        for choice in (self.nature, self.zone):
            choice.setVisible(isinstance(element, Component))
        if isinstance(element, Component):
            self.nature.offer([(each.label, each) for each in Nature], element.nature)
            self.zone.offer([(each.label, each) for each in Zone], element.zone)
        self._phases.setVisible(isinstance(element, Actor))
        if isinstance(element, Actor):
            self._show_phases(element)
        counts = [progress(self._study, node) for node in nodes_of(self._study, element)] if element else []
        text = plural(
            len(counts),
            "{done} of {all} questions discussed, in {n} node.",
            "{done} of {all} questions discussed, in {n} nodes.",
            done=sum(done for done, _ in counts),
            all=sum(whole for _, whole in counts),
        )
        self._progress.say(text if counts else "")
        self.questions.setVisible(bool(counts))

    def _show_phases(self, actor: Actor) -> None:
        phases = self._study.all(Phase)
        title = tr("Done in") if isinstance(actor, Task) else tr("At work in")
        self._phases_title.say(title if phases else tr("It is asked about in each phase. Add those under Phases."))
        while len(self.ticks) < len(phases):
            box = QCheckBox()
            box.clicked.connect(partial(self._tick, len(self.ticks)))
            self._tick_column.addWidget(box)
            QWidget.setTabOrder(self.ticks[-1] if self.ticks else self._fields[-1], box)
            self.ticks.append(box)
        for at, box in enumerate(self.ticks):
            box.setVisible(at < len(phases))
        for box, phase in zip(self.ticks, phases, strict=False):
            box.setText(menu_text(excerpt(phase.name, 28)))
            box.setChecked(actor.id in on_duty(self._study, phase.id))

    def _tick(self, at: int, *_checked: object) -> None:
        if isinstance(actor := self._chosen(), Actor):
            phase = self._study.all(Phase)[at]
            is_on = actor.id not in on_duty(self._study, phase.id)
            self._change(tr("Edit phase of a task"), lambda edit: edits.set_duty(edit, phase, actor, is_on))

    def _choose_nature(self) -> None:
        if isinstance(component := self._chosen(), Component) and isinstance(nature := self.nature.value, Nature):
            self._change(tr("Change kind"), lambda edit: edit.update(component, nature=nature))

    def _choose_zone(self) -> None:
        component, zone = self._chosen(), self.zone.value
        if isinstance(component, Component) and isinstance(zone, Zone) and zone is not component.zone:
            self._change(tr("Move component"), lambda edit: edits.move_component(edit, component, zone))

    def _change(self, step: str, change: Callable[[Edit], object]) -> None:
        self._workspace.attempt(lambda: self._workspace.edit(step, change))
        self.refresh()

    def _end(self, side: edits.End) -> Entry | None:
        column = flow_end(self._study, "", side)
        if not isinstance(flow := self._chosen(), Flow) or (write := column.write) is None:
            return None
        return Entry(column.text(flow), tr("Edit flow"), lambda edit, text: write(edit, flow, text))

    def _fallback(self) -> Entry | None:
        return record_entry(limit, "fallback", tr("Edit limit")) if isinstance(limit := self._chosen(), Limit) else None


def _titles(element: Element | Phase | None) -> tuple[str, str]:
    """Of the panel, and of its description."""
    match element:
        case None:
            return "", ""
        case Component():
            return tr("Component"), tr("Description")
        case Task():
            return tr("Subtask") if element.parent_id else tr("Task"), tr("Description")
        case Flow():
            return tr("Information flow"), tr("Description")
        case Phase():
            return tr("Phase"), tr("Description")
        case Limit():
            return tr("Limit of the ODD"), tr("Designed for")
        case _:
            return tr("Change of phase"), tr("Set off by")
