"""File > Report: the user picks the parts and the format, and then the file."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressDialog,
    QPushButton,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.report.contents import draft_report
from hazid_desktop.exchange.report.parts import Part, parts_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.report.illustrator import QtIllustrator
from hazid_desktop.ui.report.writing import write_draft
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.background import CancelledError, run_with_progress
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open, ask_file_to_write, message_box, show_notes
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace

_FORMAT, _TEMPLATE = "report_format", "report_template"


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget, parts: Sequence[Part], preferences: Preferences) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report"))
        self.setMinimumWidth(scaled(540))
        self._preferences = preferences
        self.ticks = {part: QCheckBox(part.label) for part in parts}
        self.word, self.pdf = QRadioButton(tr("&Word document")), QRadioButton(tr("&PDF"))
        self.template_field = QLineEdit(preferences.get(_TEMPLATE), placeholderText=tr("None"), clearButtonEnabled=True)
        self.refusal = Label(tone="error")
        self._browse = _button(tr("&Browse…"), self._choose_template)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._write = buttons.addButton(tr("Write the &report…"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._lay_out(buttons)
        (self.pdf if preferences.get(_FORMAT) == "pdf" else self.word).setChecked(True)
        for tick in self.ticks.values():
            tick.setChecked(True)
        for button in (*self.ticks.values(), self.word):
            button.toggled.connect(self._follow)
        self._follow()
        self._write.setDefault(True)

    @property
    def parts(self) -> list[Part]:
        return [part for part, tick in self.ticks.items() if tick.isChecked()]

    @property
    def template(self) -> Path | None:
        text = self.template_field.text().strip().strip('"')
        return Path(text) if text and self.word.isChecked() else None

    def accept(self) -> None:
        if self.template and not self.template.is_file():
            self.refusal.say(tr("There is no such template. Choose another, or clear the field."))
            self.template_field.setFocus()
            return
        self._preferences.set(_FORMAT, "pdf" if self.pdf.isChecked() else "word")
        self._preferences.set(_TEMPLATE, self.template_field.text().strip())
        super().accept()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        grid, down = QGridLayout(), (len(self.ticks) + 1) // 2
        for at, tick in enumerate(self.ticks.values()):
            grid.addWidget(tick, at % down, at // down)
        label = QLabel(tr("Company &template:"))
        label.setBuddy(self.template_field)
        self.template_field.setAccessibleName(tr("Company template"))
        every = _button(tr("Tick &all"), lambda: self._tick(True)), _button(tr("Tick &none"), lambda: self._tick(False))
        layout = QVBoxLayout(self)
        layout.addWidget(Label(tr("Parts"), bold=True))
        layout.addWidget(Label(tr("Only the parts that this study has are listed."), "muted"))
        layout.addLayout(grid)
        layout.addLayout(_row(*every, is_packed=True))
        layout.addSpacing(10)
        layout.addWidget(Label(tr("Format"), bold=True))
        layout.addLayout(_row(self.word, self.pdf, is_packed=True))
        layout.addLayout(_row(label, self.template_field, self._browse))
        layout.addWidget(self.refusal)
        layout.addSpacing(10)
        layout.addWidget(buttons)

    def _tick(self, is_on: bool) -> None:
        for tick in self.ticks.values():
            tick.setChecked(is_on)

    def _follow(self) -> None:
        self.refusal.say("")
        self._write.setEnabled(bool(self.parts))
        for widget in (self.template_field, self._browse):
            widget.setEnabled(self.word.isChecked())

    def _choose_template(self) -> None:
        folder = self.template.parent if self.template else self._preferences.documents
        kinds = f"{tr('Word documents and templates')} (*.docx *.dotx)"
        if path := ask_file_to_open(self, tr("Company template"), folder, kinds):
            self.template_field.setText(str(path))
            self.refusal.say("")


def _button(text: str, act: Callable[[], None]) -> QPushButton:
    button = QPushButton(text, autoDefault=False)
    button.clicked.connect(act)
    return button


def _row(*widgets: QWidget, is_packed: bool = False) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    if is_packed:
        row.addStretch()
    return row


def write_report(window: QWidget, workspace: Workspace) -> None:
    if not workspace.finish_typing():
        return
    preferences, study = Preferences(), workspace.study.snapshot()
    dialog = ReportDialog(window, parts_of(study), preferences)
    is_accepted, parts, template = dialog.exec(), dialog.parts, dialog.template
    kinds = {tr("PDF"): ".pdf"} if dialog.pdf.isChecked() else {tr("Word document"): ".docx"}
    dialog.deleteLater()
    suggested, memory_mb = workspace.document.path.with_suffix(""), preferences.memory_mb
    if not (is_accepted and (answer := ask_file_to_write(window, tr("Report"), suggested, kinds))):
        return
    path = answer[0]
    try:
        draft = run_with_progress(
            window,
            tr("Working out the report…"),
            lambda progress: draft_report(study, parts, QtIllustrator(study), progress, memory_mb),
        )
        warnings = draft and _painting(window, lambda progress: write_draft(draft, path, template, progress))
    except InputError as error:
        message_box(window, str(error)).open()
        return
    workspace.said.emit(tr("The report was cancelled.") if warnings is None else tr("Wrote {path}", path=path))
    show_notes(window, warnings or ())


def _painting(window: QWidget, work: Callable[[Progress], list[str]]) -> list[str] | None:
    """Figures must be painted on this thread, so events are let in between them. None if cancelled."""
    dialog = QProgressDialog(tr("Writing the report…"), tr("Cancel"), 0, 101, window)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.show()

    def report(share: float) -> None:
        QApplication.processEvents()
        if dialog.wasCanceled() or not dialog.isVisible():
            raise CancelledError
        dialog.setValue(int(100 * share))

    try:
        return work(report)
    except CancelledError:
        return None
    finally:
        dialog.close()
        dialog.deleteLater()
