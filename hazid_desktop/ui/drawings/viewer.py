"""A drawing with its pages: on the Drawings page, and in a large window of its own."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QSizePolicy, QSpinBox, QToolBar, QVBoxLayout, QWidget

from hazid_desktop.study.drawings import edits
from hazid_desktop.study.drawings.records import Drawing
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.ui.commands import Command, make_actions
from hazid_desktop.ui.drawings.view import ZOOM_STEP, SheetView
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace


class Viewer(QWidget):
    paged = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self._unsaved_turns = 0
        self.view, self.title = SheetView(), Label(bold=True, wrap=False)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.page = QSpinBox(minimum=1)
        self.page.setKeyboardTracking(False)
        self.page.setAccessibleName(tr("Page"))
        self.page.setPrefix(tr("Page") + " ")
        self.heading = QHBoxLayout()
        self.heading.setContentsMargins(6, 2, 4, 0)
        self.heading.addWidget(self.title, 1)
        self.heading.addWidget(self.page)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(self.heading)
        column.addWidget(self.view, 1)
        self.setFocusProxy(self.view)
        self.view.paged.connect(self.page.setValue)
        self.page.valueChanged.connect(self._go_to_page)

    def show_drawing(self, drawing: Drawing | None, page: int | None = None) -> None:
        """Without `page`, it stays on the one that it is on."""
        former = self.view.sheet
        if not (former and drawing and former.drawing.id == drawing.id):
            former, self._unsaved_turns = None, 0
        sheet = edits.sheet_of(self._study, drawing, page or (former.page if former else 1)) if drawing else None
        if sheet:
            turns = (sheet.drawing.turns + self._unsaved_turns) % 4
            sheet = sheet._replace(drawing=replace(sheet.drawing, turns=turns))
            self.page.blockSignals(True)
            self.page.setMaximum(sheet.file.pages)
            self.page.setSuffix(" " + tr("of {n}", n=sheet.file.pages))
            self.page.setValue(sheet.page)
            self.page.blockSignals(False)
        self.view.show_sheet(sheet)
        self.title.setText(sheet.title if sheet else "")
        self.page.setVisible(bool(sheet and sheet.file.pages > 1))

    def refresh(self, page: int | None = None) -> None:
        sheet = self.view.sheet
        self.show_drawing(self._study.find(Drawing, sheet.drawing.id) if sheet else None, page)

    def commands(self) -> list[Command]:
        view, page = self.view, self.page

        def has_sheet() -> object:
            return view.sheet

        return [
            Command(tr("Zoom &in"), lambda: view.zoom_by(ZOOM_STEP), "Ctrl+]", "＋", has_sheet),
            Command(tr("Zoom &out"), lambda: view.zoom_by(1 / ZOOM_STEP), "Ctrl+[", "－", has_sheet),
            Command(tr("Fit to &window"), view.fit, "Ctrl+9", tr_as("to the window", "Fit"), has_sheet),
            Command(tr("Ro&tate"), self._rotate, "Ctrl+R", tr("Rotate"), has_sheet),
            Command(tr("Ne&xt page"), lambda: page.setValue(page.value() + 1), "Alt+Right", applies=page.isVisible),
            Command(tr("Pre&vious page"), lambda: page.setValue(page.value() - 1), "Alt+Left", applies=page.isVisible),
        ]

    def _go_to_page(self, page: int) -> None:
        self.refresh(page)
        self.paged.emit()

    def _rotate(self) -> None:
        if self._workspace.document.read_only_reason:
            self._unsaved_turns += 1
            self.refresh()
        elif sheet := self.view.sheet:
            self._workspace.edit(tr("Rotate drawing"), lambda edit: edits.turn(edit, sheet.drawing, 1))


class ViewerWindow(QDialog):
    """Not modal, so that the scribe can go on typing beside it."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.setWindowTitle(tr("Drawing"))
        self.viewer, bar = Viewer(workspace), QToolBar()
        actions = make_actions(self.viewer.commands(), workspace.attempt, self)
        self.addActions(actions)
        bar.addActions(actions[:4])
        self.viewer.heading.addWidget(bar)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.viewer)
        self.resize(parent.screen().availableSize() * 0.85)
        workspace.changed.connect(self._follow)

    def open_at(self, sheet: edits.Sheet) -> None:
        self.viewer.show_drawing(sheet.drawing, sheet.page)
        self.show()
        self.raise_()
        self.activateWindow()
        self.viewer.setFocus()

    def _follow(self) -> None:
        if self.isVisible():
            self.viewer.refresh()
            if self.viewer.view.sheet is None:
                self.close()
