"""What the keys and commands do to the bow-tie at the cursor."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from hazid_desktop.study.bow_ties import edits
from hazid_desktop.study.bow_ties.lines import Line, lines_of
from hazid_desktop.study.bow_ties.numbers import Numbered, number_text
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import set_text
from hazid_desktop.study.worksheet.columns import Content, column_of
from hazid_desktop.study.worksheet.grid import block_of
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, SafeguardUse
from hazid_desktop.study.worksheet.search import suggestions
from hazid_desktop.ui.bow_tie.canvas import BowTieCanvas
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.expression_help import chance_suggestions, name_suggestions
from hazid_desktop.ui.widgets.form import record_entry
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, Entry
from hazid_desktop.ui.workspace import Workspace

_CONTENTS = {
    Hazard: Content.HAZARD,
    Cause: Content.CAUSE,
    Consequence: Content.CONSEQUENCE,
    SafeguardUse: Content.SAFEGUARD,
}


class EditableBowTie(BowTieCanvas):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editor = CellEditor(workspace, self, self.text_entry, lambda: self.go(None), self._key)
        self.activated.connect(self.editor.begin)
        self.dropped.connect(lambda *where: workspace.attempt(lambda: self.put(*where)))

    @property
    def numbered(self) -> Numbered | None:
        record = self.record
        return (
            record if isinstance(record, Cause) else None if isinstance(record, DegradationFactor) else self.safeguard
        )

    def text_entry(self) -> Entry | None:
        """The worksheet's own cell, so that wording is shared as it is there."""
        record = self.record
        if isinstance(record, DegradationFactor):
            return record_entry(record, "text", tr("Edit degradation factor"))
        part = self.use if isinstance(record, Barrier) else record
        if part is None or self.box is None:
            return None
        column = column_of(self.study, _CONTENTS[type(part)])

        def apply(edit: Edit, text: str) -> None:
            if not text and not isinstance(part, Hazard):
                raise InputError(tr("Type its wording, or press Esc and then Del to remove it."))
            set_text(edit, column, part, text)

        return Entry(self.box.text, tr("Edit bow-tie"), apply, suggest=self._suggest(type(part)))

    def number_entry(self) -> Entry | None:
        subject = self.numbered
        if subject is None:
            return None
        if isinstance(subject, Cause):
            entry = Entry("", tr("Set frequency"), lambda edit, text: edits.set_cause_frequency(edit, subject, text))
            entry = replace(entry, suggest=name_suggestions(self.study))
        else:
            entry = Entry("", tr("Set probability"), lambda e, text: edits.set_barrier_probability(e, subject, text))
            entry = replace(entry, suggest=chance_suggestions(self.study))
        return replace(entry, text=number_text(self.study, subject), is_live=True)

    def edit_number(self) -> None:
        if entry := self.number_entry():
            is_cause = isinstance(self.numbered, Cause)
            hint = tr("Frequency per year") if is_cause else tr("Probability of failing, a parameter, or P(gate)")
            if self.editor.begin(entry=replace(entry, hint=lambda _typed: hint)):
                self.editor.selectAll()

    def add_line(self, side: type[Line]) -> None:
        """Below the cursor's line, or last on its side."""
        hazard, line = self.places.hazard, self.line
        index = index_of(self._side(line), line) + 1 if line and isinstance(line, side) else None
        step = tr("Add cause") if side is Cause else tr("Add consequence")
        hint = tr("The new cause") if side is Cause else tr("The new consequence")
        self._ask(step, hint, side, lambda edit, text: structure.add_item(edit, hazard, side(text=text), index))

    def add_barrier(self) -> None:
        """To the right of the cursor on its line. Off the lines, a safeguard for the tray."""
        hazard, line, barrier = self.places.hazard, self.line, self.barrier
        index = index_of(self.study.children(line, Barrier), barrier) + 1 if line and barrier else None

        def add(edit: Edit, text: str) -> Record:
            use = edits.use_worded(edit, hazard, text)
            return edits.place(edit, use, line, index) if line else use

        hint = tr("The new barrier on this line") if line else tr("The new safeguard, not yet on a line")
        self._ask(tr("Add barrier"), hint, SafeguardUse, add)

    def add_factor(self) -> None:
        if self.barrier and (safeguard := self.safeguard):
            step, hint = tr("Add degradation factor"), tr("What can defeat this barrier")
            self._ask(step, hint, None, lambda edit, text: edits.add_factor(edit, safeguard, text))

    def put(self, line: Line | None, index: int | None = None, copies: bool = False) -> None:
        """Puts the cursor's safeguard on `line`, or takes it off its own."""
        barrier, use = self.barrier, self.use
        if line is None:
            self.take_off()
        elif barrier and not copies:
            self._change(tr("Move barrier"), lambda edit: edits.move_barrier(edit, barrier, line, index))
        elif use:
            self._change(tr("Place barrier"), lambda edit: edits.place(edit, use, line, index))

    def put_on_side(self, side: type[Line]) -> None:
        if use := self.use:
            self._change(tr("Place barrier"), lambda edit: next(iter(edits.place_on_side(edit, use, side)), None))

    def take_off(self) -> None:
        if barrier := self.barrier:
            self.workspace.edit(tr("Take barrier off"), lambda edit: edits.take_off(edit, barrier))
            self.go_to(barrier.use_id)

    def shift(self, across: int, down: int) -> None:
        """Moves what is at the cursor one place. A barrier goes up or down to the next line that lacks it."""
        record, line = self.record, self.line
        if isinstance(record, Cause | Consequence) and down:
            self._change(tr("Move line"), lambda edit: structure.move(edit, record, down))
        elif isinstance(record, DegradationFactor) and down:
            factors = self.study.where(DegradationFactor, "safeguard_id", record.safeguard_id)
            index = index_of(factors, record) + down
            self._change(tr("Move degradation factor"), lambda edit: edit.move(record, factors, index))
        elif isinstance(record, SafeguardUse):
            side = Consequence if across > 0 else Cause
            if lines := [other for other in lines_of(self.study, self.places.hazard) if isinstance(other, side)]:
                self.put(lines[-1])
        elif isinstance(record, Barrier) and line:
            index = index_of(self.study.children(line, Barrier), record)
            if across:
                self.put(line, max(index + across, 0))
                return
            lines, taken = (
                self._side(line),
                {self._line_id(b) for b in self.study.where(Barrier, "use_id", record.use_id)},
            )
            onward = lines[index_of(lines, line) :: down]
            if target := next((other for other in onward if other.id not in taken), None):
                self.put(target, index)

    def delete(self) -> None:
        """A barrier only leaves its line."""
        record = self.record
        if isinstance(record, Barrier):
            self.take_off()
        elif isinstance(record, DegradationFactor):
            self._change(tr("Delete degradation factor"), lambda edit: edit.delete(record))
        elif record and not isinstance(record, Hazard):
            self._change(tr("Delete from the hazard"), partial(structure.delete, part=record))

    def delete_safeguard(self) -> None:
        if use := self.use:
            self._change(tr("Delete safeguard"), partial(structure.delete, part=use))

    def _side(self, line: Line) -> list[Line]:
        return self.study.where(type(line), "hazard_id", line.hazard_id)

    @staticmethod
    def _line_id(barrier: Barrier) -> int | None:
        return barrier.cause_id or barrier.consequence_id

    def _change(self, step: str, change: Callable[[Edit], Record | None]) -> None:
        self._show(self.workspace.edit(step, change))

    def _show(self, record: Record | None) -> None:
        self.go_to(record.id if record else 0, self.barrier.id if self.barrier else 0)

    def _suggest(self, kind: type[Record]) -> Callable[[str], list[str]]:
        column, topic = column_of(self.study, _CONTENTS[kind]), block_of(self.study, self.places.hazard).topic
        return lambda typed: suggestions(self.study, column, typed, topic)

    def _ask(self, step: str, hint: str, kind: type[Record] | None, add: Callable[[Edit, str], Record]) -> None:
        """Nothing is added until its wording is confirmed."""
        entry = Entry("", step, lambda edit, text: add(edit, text) if text else None, done=self._show)
        self.editor.begin(entry=replace(entry, hint=lambda _typed: hint, suggest=self._suggest(kind) if kind else None))

    def _key(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS and event.modifiers() in (
            Qt.KeyboardModifier.NoModifier,
            Qt.KeyboardModifier.KeypadModifier,
        ):
            self.editor.begin()
        else:
            self.navigate(event)
