"""The system model: its diagram and its tables, in tabs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabBar, QWidget

from hazid_desktop.engines.coverage import next_open
from hazid_desktop.engines.system.subjects import element_of, nodes_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.records import Component, Duty, Element, Flow, Nature, Phase, Subject, Task
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.system import tables
from hazid_desktop.ui.system.details import SystemDetails
from hazid_desktop.ui.system.editing import EditableSystem
from hazid_desktop.ui.system.layout import layout_of
from hazid_desktop.ui.widgets.diagram_view import picture_of
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.workspace import Workspace


class SystemPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&System"))
        self.canvas = EditableSystem(workspace)
        specs: dict[str, Any] = {
            tr("Phases"): tables.phase_table(self.study),
            tr("Who does what"): tables.duty_table(self.study),
            tr("Flows"): tables.flow_table(self.study),
            tr("Changes of phase"): tables.change_table(self.study),
            tr("ODD limits"): tables.limit_table(self.study),
        }
        self.tables: list[RecordTable[Any]] = [RecordTable(workspace, spec) for spec in specs.values()]
        self.phases, self.duties, self.flows, self.changes, self.limits = self.tables
        self.details = self.panel = SystemDetails(workspace, self.chosen)
        self.tabs, self.phase, self._stack = QTabBar(), Choice(tr("Phase to show")), QStackedWidget()
        purpose = tr(
            "Model the system: its hardware, software and people, their tasks, and the information that passes "
            "between them. The workshop's questions then come from the model, for each phase of the operation."
        )
        self.invitation = Invitation(purpose, tr("Add a component"))
        self._arrange([tr("Diagram"), *specs])
        self.set_commands(self._commands())
        self._add_picture_menu()
        self._adding = next(action for action in self.bar.actions() if action.iconText() == tr("+ Task"))
        self.invitation.button.clicked.connect(lambda: workspace.attempt(partial(self._add, Nature.HARDWARE)))
        self.panel.questions.clicked.connect(lambda: workspace.attempt(self._go_to_questions))
        self.tabs.currentChanged.connect(self._turned)
        self.phase.activated.connect(self._choose_phase)
        self.canvas.moved.connect(self.panel.refresh)
        self.canvas.fit_width()
        self.add_context_menu(self.canvas)
        for table in self.tables:
            self.add_context_menu(table)
            table.selectionModel().currentChanged.connect(self._row_changed)

    @property
    def table(self) -> RecordTable[Any] | None:
        """None while the diagram is shown."""
        return self.tables[self.tabs.currentIndex() - 1] if self.tabs.currentIndex() else None

    def refresh(self) -> None:
        table, has_model = self.table, bool(self.study.count(Component))
        shown: QWidget = table or (self.canvas if has_model else self.invitation)
        first = self.invitation.button if shown is self.invitation else shown
        self.turn_stack(self._stack, self._stack.indexOf(shown), first)
        (table or self.canvas).refresh()
        phases = [(phase.name, phase.id) for phase in self.study.all(Phase)]
        self.phase.offer([(tr("All phases"), None), *phases], self.canvas.phase_id)
        self.phase.setVisible(shown is self.canvas and bool(phases))
        self._adding.setIconText(tr("+ Row") if table else tr("+ Task"))
        for action in self.bar.actions():
            if action.iconText() in (tr("+ Subtask"), tr("+ Flow")):
                self.bar.widgetForAction(action).setEnabled(table is None)
        self.panel.refresh()

    def reveal(self, record: Record) -> None:
        if isinstance(record, Subject):
            record = element_of(self.study, record) or record
        if isinstance(record, Duty):
            record = self.study.locate(record.task_id or record.component_id) or record
        if self.table and self.table.select(record.id):
            return
        if isinstance(record, Element) and self.study.count(Component) and record.id in layout_of(self.study).places:
            self.tabs.setCurrentIndex(0)
            self.canvas.go_to(record)
            return
        for at, table in enumerate(self.tables, 1):
            if record in table.spec.rows():
                self.tabs.setCurrentIndex(at)
                table.select(record.id)

    def chosen(self) -> Element | Phase | None:
        row = self.table.current if self.table else self.canvas.element if self.study.count(Component) else None
        return self.study.find(type(row), row.id) if row else None

    def panes(self) -> list[QWidget]:
        return [self, self.tabs, self.phase, self.panel]

    def _arrange(self, titles: list[str]) -> None:
        self.tabs.setAccessibleName(tr("Parts of the system model"))
        self.tabs.setDocumentMode(True)
        self.tabs.setDrawBase(False)
        self.tabs.setExpanding(False)
        for title in titles:
            self.tabs.addTab(title)
        self.phase.setMinimumContentsLength(16)
        self.phase.setToolTip(tr("Dims what takes no part in a phase. What you add is put in that phase."))
        row = QHBoxLayout()
        row.setContentsMargins(6, 2, 6, 0)
        row.addWidget(self.tabs, 1)
        row.addWidget(self.phase)
        self.column.addLayout(row)
        for widget in (self.invitation, self.canvas, *self.tables):
            self._stack.addWidget(widget)
        self.column.addWidget(self._stack, 1)

    def _add_picture_menu(self) -> None:
        def picture() -> Picture | None:
            self.canvas.refresh()
            drawing = self.canvas.drawing if self.study.count(Component) else None
            return picture_of(drawing, tr("System model")) if drawing else None

        commands = [*self.canvas.zoom_commands(), None, *picture_commands(self.workspace, self, picture)]
        self.add_submenu(tr("&Zoom and pictures"), commands)

    def _turned(self) -> None:
        if not self.workspace.finish_typing():
            with QSignalBlocker(self.tabs):
                self.tabs.setCurrentIndex(max(self._stack.currentIndex() - 1, 0))
            return
        self.refresh()
        if not self.tabs.hasFocus():
            self.setFocus()

    def _turn(self, step: int) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + step) % self.tabs.count())

    def _row_changed(self) -> None:
        self.panel.refresh()

    def _choose_phase(self) -> None:
        self.canvas.phase_id = value if isinstance(value := self.phase.value, int) else None
        self.canvas.refresh()

    def _next_phase(self) -> None:
        self.tabs.setCurrentIndex(0)
        self.phase.setCurrentIndex((self.phase.currentIndex() + 1) % self.phase.count())
        self._choose_phase()

    def _add(self, nature: Nature) -> None:
        self.tabs.setCurrentIndex(0)
        self.canvas.add_component(nature)

    def _go_to_questions(self) -> None:
        """In the phase that is shown, if it has any there; and first to a node that has some open."""
        if (chosen := self.chosen()) is None:
            return
        nodes = nodes_of(self.study, chosen, None if self.table else self.canvas.phase) or nodes_of(self.study, chosen)
        if not nodes and isinstance(chosen, Component | Task) and not self.study.count(Phase):
            raise InputError(tr("Questions are asked for each phase. Add one under Phases, and tick who is at work."))
        if not nodes:
            raise InputError(tr("The worksheet has no node for this. The problems list (F8) says why."))
        self.workspace.reveal_requested.emit(next((n for n in nodes if next_open(self.study, n, None)), nodes[0]))

    def _commands(self) -> Commands:
        canvas = self.canvas
        add_row, delete_row, row_up, row_down = row_commands(lambda: self.table)

        def on(*kinds: type) -> Callable[..., Command]:
            def applies() -> bool:
                return self.table is None and isinstance(self.chosen(), kinds)

            return lambda text, run, keys="", button="": Command(text, run, keys, button, applies)

        def either(on_diagram: Command, on_table: Command) -> Command:
            def meant() -> Command:
                return on_table if self.table else on_diagram

            return replace(on_diagram, run=lambda: meant().run(), applies=lambda: meant().applies())

        on_actor = on(Component, Task)
        return [
            Command(tr("Add &hardware"), partial(self._add, Nature.HARDWARE), "Ctrl+1", tr("+ Hardware")),
            Command(tr("Add &software"), partial(self._add, Nature.SOFTWARE), "Ctrl+2", tr("+ Software")),
            Command(tr("Add a &person"), partial(self._add, Nature.PERSON), "Ctrl+3", tr("+ Person")),
            either(on_actor(tr("Add a &task, or a row"), canvas.add_task, add_row.keys, tr("+ Task")), add_row),
            on(Task)(tr("Add a su&btask"), canvas.add_subtask, "Ctrl+Shift+Return|Ctrl+Shift+Enter", tr("+ Subtask")),
            on_actor(tr("Add a &flow from here"), canvas.add_flow, "Ctrl+J", tr("+ Flow")),
            None,
            on(Flow)(tr("&Reverse the flow"), canvas.reverse, "Ctrl+R"),
            either(on_actor(tr("Move &up"), partial(canvas.move_by, -1), "Alt+Up"), row_up),
            either(on_actor(tr("Move dow&n"), partial(canvas.move_by, 1), "Alt+Down"), row_down),
            on_actor(tr("&Move to another zone or component"), canvas.move_elsewhere, "Ctrl+M"),
            either(on(Record)(tr("&Delete"), canvas.delete, "Ctrl+Del", tr("Delete")), delete_row),
            None,
            Command(tr("Go to its &questions"), self._go_to_questions, "Ctrl+G", tr("Questions"), self.chosen),
            Command(
                tr("Bring bac&k deleted nodes"),
                lambda: self.workspace.edit(tr("Bring back deleted nodes"), edits.ask_again),
                applies=lambda: self.study.has(Subject, "node_id", None),
            ),
            None,
            Command(tr("Show the ne&xt phase"), self._next_phase, "Ctrl+.", applies=lambda: self.study.count(Phase)),
            Command(tr("Next t&ab"), partial(self._turn, 1), "Ctrl+Tab"),
            Command(tr("Pre&vious tab"), partial(self._turn, -1), "Ctrl+Shift+Tab"),
        ]
