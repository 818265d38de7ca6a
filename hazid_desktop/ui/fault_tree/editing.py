"""What the keys and commands do to the fault tree at the cursor."""

import uuid
from dataclasses import replace

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees import edits, subtrees
from hazid_desktop.study.fault_trees.graph import event_named, inputs_of, uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Input, Kind
from hazid_desktop.study.language import excerpt, fold, in_each_language, plural, tr
from hazid_desktop.study.translations import Language
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.fault_tree.canvas import FaultCanvas, has_value
from hazid_desktop.ui.fault_tree.layout import Place
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.expression_help import as_expression
from hazid_desktop.ui.widgets.form import record_entry
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, Entry
from hazid_desktop.ui.workspace import Workspace

_FORMAT, _WAS_CUT, _SOURCE = (f"application/x-hazid-{part}" for part in ("subtree", "cut", "source"))
_BETWEEN = " — "


class EditableFaultTree(FaultCanvas):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editor = CellEditor(workspace, self, self._entry, self.show_cursor, self._key)
        self._source = uuid.uuid4().bytes
        """Tells this study's copies from those of others, whose ids mean nothing here."""
        self.editor.advanced.connect(self._advance)
        self.activated.connect(self.editor.begin)
        self.dropped.connect(lambda *drop: workspace.attempt(lambda: self._drop(*drop)))

    def add(self, kind: Kind) -> None:
        """Under the gate at the cursor, or beside the event there. Its description opens for typing."""
        gate, index = self._target()
        step = tr("Add gate") if kind.is_gate else tr("Add event")
        self.describe(
            self.workspace.edit(
                step, lambda e: edits.add_event(e, gate.tree_id if gate else self.view.tree_id, kind, gate, index)
            )
        )

    def add_top(self) -> None:
        self.view.root_id = None
        self.describe(
            self.workspace.edit(tr("Add top gate"), lambda edit: edits.add_event(edit, self.view.tree_id, Kind.OR))
        )

    def insert_gate(self) -> None:
        if event := self.view.event:
            use = self.view.use
            if use is None and self.view.root_id == event.id and uses_of(self.study, event):
                raise InputError(tr("This gate's parent is out of sight. Step back first."))
            self.describe(
                self.workspace.edit(tr("Insert gate"), lambda edit: edits.insert_gate(edit, event, use, Kind.OR))
            )

    def describe(self, event: Event) -> None:
        self.go_to(event)
        self.editor.begin()

    def add_existing(self) -> None:
        """Shares an event, or a gate; a gate of another tree becomes a transfer."""
        gate, index = self._target()
        if gate is None:
            raise InputError(tr("Choose a gate first."))
        offered = [_BETWEEN.join(filter(None, (e.name, excerpt(e.description, 60)))) for e in self.study.all(Event)]

        def share(edit: Edit, text: str) -> Input:
            event = event_named(self.study, plain_name(text)) or event_named(self.study, text.partition(_BETWEEN)[0])
            described = [other for other in self.study.each(Event) if fold(other.description) == fold(text)]
            event = event or (described[0] if len(described) == 1 else None)
            if event is None:
                raise InputError(tr("There is no event “{name}”. Choose one from the list with Down.", name=text))
            return edits.add_input(edit, gate, event, index)

        hint = tr("Which event or gate should “{gate}” share?", gate=gate.name)
        self.editor.begin(
            entry=Entry(
                "",
                tr("Share event"),
                share,
                False,
                lambda t: best_matches(t, offered),
                lambda _t: hint,
                self._go_to_use,
            )
        )

    def retype(self, kind: Kind) -> None:
        if event := self.view.event:
            self.workspace.edit(tr("Change type"), lambda edit: edits.retype(edit, event, kind))

    def rename(self) -> None:
        if (entry := self.name_entry()) and self.editor.begin(entry=entry):
            self.editor.selectAll()

    def move_by(self, step: int) -> None:
        if (use := self.view.use) is not None:
            inputs = self.study.where(Input, "gate_id", use.gate_id)
            self.workspace.edit(tr("Move event"), lambda edit: edit.move(use, inputs, index_of(inputs, use) + step))
            self.show_cursor()

    def copy(self, was_cut: bool = False) -> None:
        if event := self.view.event:
            data = QMimeData()
            data.setData(_FORMAT, subtrees.to_json(subtrees.snapshot(self.study, event)).encode())
            data.setData(_WAS_CUT, b"1" * was_cut)
            data.setData(_SOURCE, self._source)
            data.setText(event.name)
            QApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        self.copy(was_cut=True)
        self.remove()

    def paste(self, shared: bool = False) -> None:
        data = QApplication.clipboard().mimeData()
        copied = subtrees.from_json(bytes(data.data(_FORMAT).data()).decode(errors="replace") if data else "")
        is_ours = bool(data and data.data(_SOURCE).data() == self._source)
        if shared and not is_ours:
            raise InputError(tr("That was copied in another study, so it cannot be shared. Use Paste."))
        shared = is_ours and (shared or bool(data and data.data(_WAS_CUT).size()))
        gate, _ = self._target()
        tree_id = gate.tree_id if gate and gate.tree_id else self.view.tree_id
        pasted = self.workspace.edit(
            tr("Paste"), lambda edit: subtrees.paste(edit, copied, tree_id, gate, shared=shared)
        )
        self.go_to(pasted, next((use for use in uses_of(self.study, pasted) if gate and use.gate_id == gate.id), None))
        if shared:
            self.copy(was_cut=True)  # So that pasting again shares what is now here.
        else:
            self.workspace.said.emit(tr("Pasted as new, independent events. For the same ones, use Paste as shared."))

    def delete(self) -> None:
        if self.is_on_value and (entry := self.value_entry()):
            self.workspace.edit(entry.step, lambda edit: entry.apply(edit, ""))
        else:
            self.remove()

    def remove(self) -> None:
        if event := self.view.event:
            use, count = self.view.use, self.study.count(Event)
            self.workspace.edit(tr("Delete event"), lambda edit: edits.remove(edit, event, use))
            gone = count - self.study.count(Event)
            message = (
                plural(gone, "Deleted {n} event.", "Deleted {n} gates and events.")
                if gone
                else tr("Its other uses stay.")
            )
            self.show_cursor()
            self.workspace.said.emit(message)
            if gone and event.name in edits.conditioned_names(self.study) and not event_named(self.study, event.name):
                self.workspace.refused.emit(
                    tr("An event tree asks about “{name}”, and has no value there until it is back.", name=event.name)
                )

    def name_entry(self) -> Entry | None:
        if (event := self.view.event) is None:
            return None
        return Entry(event.name, tr("Rename event"), lambda edit, text: edits.rename_event(edit, event, text))

    def description_entry(self) -> Entry | None:
        return record_entry(self.view.event, "description", tr("Describe event"))

    def value_entry(self) -> Entry | None:
        """A probability, a house event's state or a gate's k. A member of a group takes the group's probability."""
        if (event := self.view.event) is None or not has_value(event):
            return None
        if event.kind is Kind.AT_LEAST:
            return Entry(str(event.least), tr("Set k"), lambda edit, text: edits.set_least(edit, event, text))
        if event.kind is Kind.HOUSE:
            states = [tr("True"), tr("False")]
            return Entry(
                states[not event.is_true],
                tr("Set house event"),
                lambda e, t: e.update(event, is_true=_truth(t)),
                suggest=lambda _t: states,
            )
        holder = self.study.find(CommonCauseGroup, event.group_id) or event
        entry = Entry(
            holder.probability, tr("Set probability"), lambda edit, text: edits.set_probability(edit, holder, text)
        )
        if holder is not event:
            entry = replace(entry, step=tr("Set the whole group's probability"))
        return as_expression(self.workspace, entry)

    def _entry(self) -> Entry | None:
        return self.value_entry() if self.is_on_value else self.description_entry()

    def _target(self) -> tuple[Event | None, int | None]:
        """The gate that a new input goes into, and where among its inputs."""
        event, use = self.view.event, self.view.use
        if event and event.kind.is_gate and (use is None or event.tree_id == self.view.tree_id):
            return event, None
        if use is None:
            return None, None
        gate = self.study.get(Event, use.gate_id)
        return gate, index_of(inputs_of(self.study, gate), use) + 1

    def _drop(self, place: Place, is_after: bool, shares: bool) -> None:
        """On a gate it becomes an input; on an event it goes beside that."""
        event, use, gate, index = self.view.event, self.view.use, self.study.get(Event, place.event_id), None
        if (beside := self.study.find(Input, place.use_id)) and not gate.kind.is_gate:
            gate = self.study.get(Event, beside.gate_id)
            index = index_of([other for other in inputs_of(self.study, gate) if other != use], beside) + is_after
        if event:
            step = tr("Share event") if shares else tr("Move event")
            self._go_to_use(
                self.workspace.edit(step, lambda e: edits.move_event(e, event, None if shares else use, gate, index))
            )

    def _go_to_use(self, use: Input) -> None:
        self.go_to(self.study.get(Event, use.event_id), use)

    def _advance(self, key: int) -> None:
        """From a description on to the event's number, where it has one."""
        if key == Qt.Key.Key_Backtab:
            self.is_on_value = False
        elif key in ENTER_KEYS or not self.is_on_value:
            self.is_on_value = not self.is_on_value
        self.show_cursor()

    def _key(self, event: QKeyEvent) -> None:
        current = self.view.event
        if event.key() in ENTER_KEYS and current and current.kind.is_gate:
            self.open_gate()
        elif event.key() in (*ENTER_KEYS, Qt.Key.Key_Space):
            self.editor.begin()
        else:
            self.navigate(event)


def _truth(text: str) -> bool:
    for value, words in (
        (True, (*in_each_language(lambda: tr("True")), "1", "yes", "on")),
        (False, (*in_each_language(lambda: tr("False")), "0", "no", "off")),
    ):
        if text and (fold(text) in words or any(fold(word).startswith(fold(text)) for word in words[: len(Language)])):
            return value
    raise InputError(tr("Type True or False."))
