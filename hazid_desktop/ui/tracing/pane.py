"""The pane that answers “Where does this number come from?” and “Where is this used?”."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from hazid_desktop.engines.tracing.explaining import can_explain, explain
from hazid_desktop.engines.tracing.lines import Figures, Line, Solved, version
from hazid_desktop.engines.tracing.subjects import as_it_is, identity
from hazid_desktop.engines.tracing.uses import can_list_uses, shared_by, uses
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.tracing.tree import TraceTree
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.workspace import Workspace

__all__ = ["TracePane", "can_explain", "can_list_uses"]

_FIRST_OPENED = 12
_PAUSE_MS = 60


class TracePane(QWidget):
    closed = Signal()
    """It has hidden itself, and the focus needs a new home."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._study = workspace.study
        self._subject: Record | None = None
        self._name, self._lists_uses = "", False
        self.tree = TraceTree(workspace)
        self.solved: Answer[Solved] = Answer(self._study, workspace.solver, self)
        self.title, self.note = Label(bold=True, wrap=False), Label(tone="muted", wrap=False)
        self.note.setMinimumWidth(1)
        head = QHBoxLayout()
        head.setContentsMargins(10, 2, 4, 2)
        head.setSpacing(10)
        head.addWidget(self.title)
        head.addWidget(self.note, 1)
        for text, tip, run in (
            (tr("Go to it"), tr("Go to the record of this line (Enter)"), self.tree.go),
            (tr("Open all"), tr("Open all beneath this line (*)"), self.tree.open_all),
            (tr("Copy"), tr("Copy what is open as a table (Ctrl+C)"), self.tree.copy),
            (tr("Close"), tr("Close the trace (Esc)"), self.dismiss),
        ):
            button = QToolButton(autoRaise=True)
            button.setText(text)
            button.setToolTip(tip)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.clicked.connect(run)
            head.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(head)
        column.addWidget(self.tree, 1)
        column.addWidget(SolveStrip([self.solved]))
        self.setFocusProxy(self.tree)
        # Qt is still using a line when it says that it was opened; and after an edit, no key should wait for this.
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.refresh)
        self.tree.reshaped.connect(lambda: self._timer.start(0))
        workspace.changed.connect(self._wait)
        workspace.recomputed.connect(self._wait)
        self.solved.changed.connect(self.refresh)

    def explain(self, record: Record) -> None:
        self.title.setText(tr("Where does this number come from?"))
        self._start(record, [tr("What"), tr("Formula"), tr("Value"), tr("Unit"), tr("Source")], lists_uses=False)

    def show_uses(self, record: Record) -> None:
        self.title.setText(tr("Where is this used?"))
        titles = [tr("Where"), tr("How"), tr("Value"), tr("Unit"), tr("Fault")]
        self._start(shared_by(self._study, record) or record, titles, lists_uses=True)

    def chosen(self) -> Record | None:
        """The record of the line at the cursor, so that either question can be asked of it in turn."""
        if (row := self.tree.current) is None:
            return None
        return row.line.key if isinstance(row.line.key, Record) else row.line.record

    def dismiss(self) -> None:
        self.hide()
        self.solved.forget()
        self.closed.emit()

    def refresh(self) -> None:
        self._timer.stop()
        if not self.isVisible() or self._subject is None:
            return
        figures = Figures(self._study, self.solved.value)
        root = self._root(figures)
        self.tree.fill(root)
        self._name = root.what if root else self._name
        if root is None:
            self.note.say(tr("{name} is no longer in the study.", name=excerpt(self._name, 80)), "caution")
        elif self.solved.error and not figures.is_complete:
            self.note.say(self.solved.error, "error")
        elif self._lists_uses and len(self.tree.rows) == 1 and next(iter(root.parts()), None) is None:
            self.note.say(tr("Nothing uses it."), "muted")
        else:
            marked = any(row.line.is_stand_in for row in self.tree.rows)
            self.note.say(tr("{mark} rests on stand-in values", mark=STAND_IN_MARK) if marked else " ", "muted")
        if not figures.is_complete:
            wanted = version(self._study), frozenset(figures.gate_ids), frozenset(figures.tree_ids)
            self.solved.ask(identity(self._subject), figures.work(), wanted)

    def restyle(self) -> None:
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        else:
            super().keyPressEvent(event)

    def _wait(self) -> None:
        self._timer.start(_PAUSE_MS)

    def _root(self, figures: Figures) -> Line | None:
        record = self._subject and as_it_is(self._study, self._subject)
        return (uses if self._lists_uses else explain)(figures, record) if record else None

    def _start(self, record: Record, titles: list[str], *, lists_uses: bool) -> None:
        self._subject, self._lists_uses = record, lists_uses
        self.solved.forget()
        self.tree.start(titles, has_sources=not lists_uses)
        if root := self._root(Figures(self._study)):
            self.tree.open_beneath(root, (root.key,), _FIRST_OPENED)
        self.show()
        self.refresh()
        self.tree.setFocus()
