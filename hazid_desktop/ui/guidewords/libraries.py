"""Chooses the libraries that a study takes its guidewords from."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from hazid_desktop.exchange.bundled import LIBRARIES, Library, library_as_in
from hazid_desktop.exchange.guideword_table import company_libraries
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.topics import add_guidewords, remove_library
from hazid_desktop.ui.commands import menu_text
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel


def company_folder() -> Path:
    return Preferences().documents / "HAZID guideword libraries"


class LibraryDialog(QDialog):
    def __init__(self, parent: QWidget, study: Study) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Guideword libraries"))
        self._in_study = [name for name in dict.fromkeys(word.library for word in study.all(Guideword)) if name]
        self.boxes: list[tuple[QCheckBox, Library]] = []
        self._panel = Panel(4)
        self._panel.column.setSpacing(2)
        company, faults = company_libraries(company_folder())
        self._add(tr("Bundled"), [library_as_in(study, key) for key in LIBRARIES])
        self._add(tr("Company libraries"), company)
        where = tr(
            "These are the tables in {folder}. “Keep as company library” puts one there.", folder=company_folder()
        )
        self._panel.column.addWidget(Label(where, "muted", size=0.92))
        for fault in faults:
            self._panel.column.addWidget(Label(fault, "error", size=0.92))
        offered = {library.name for _, library in self.boxes}
        if others := [name for name in self._in_study if name not in offered]:
            self._add(tr("Only in this study"), [Library(n, "", study.where(Guideword, "library", n)) for n in others])
        self._panel.fill()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        advice = tr("The study takes its own copy of each ticked library. Guidewords in use stay when it is unticked.")
        for widget in (Label(advice), self._panel, buttons):
            column.addWidget(widget)
        self.resize(min(scaled(720), parent.window().width()), min(scaled(600), parent.window().height()))
        self.boxes[0][0].setFocus()

    def apply(self, edit: Edit) -> str:
        """Says what was done."""
        before = edit.study.count(Guideword)
        kept = sum(remove_library(edit, library.name) for box, library in self.boxes if not box.isChecked())
        removed = before - edit.study.count(Guideword)
        wanted = [library for box, library in self.boxes if box.isChecked() and library.name not in self._in_study]
        words = [word for library in wanted for word in library.words]
        notes = [added_note(add_guidewords(edit, words), len(words))] if words else []
        if removed:
            notes.append(plural(removed, "Removed {n} guideword.", "Removed {n} guidewords."))
        if kept:
            notes.append(plural(kept, "Kept {n} that the worksheet uses.", "Kept {n} that the worksheet uses."))
        return " ".join(notes)

    def _add(self, title: str, libraries: Sequence[Library]) -> None:
        column = self._panel.column
        column.addSpacing(8 if self.boxes else 0)
        column.addWidget(Label(title, bold=True))
        for library in libraries:
            text = plural(len(library.words), "{name}: {n} guideword", "{name}: {n} guidewords", name=library.name)
            self.boxes.append((box := QCheckBox(menu_text(text)), library))
            box.setChecked(library.name in self._in_study)
            column.addSpacing(3)
            column.addWidget(box)
            if library.summary:
                column.addWidget(summary := Label(library.summary, "muted", size=0.92))
                summary.setIndent(scaled(22))


def added_note(added: int, offered: int) -> str:
    note = plural(added, "Added {n} guideword.", "Added {n} guidewords.")
    known = plural(
        offered - added,
        "The study had {n} of that name, and keeps its own.",
        "The study had {n} of those names, and keeps its own.",
    )
    return note if added == offered else f"{note} {known}"
