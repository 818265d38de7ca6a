"""The source beside what would be made of it, for the user to correct before anything is imported."""

from collections import Counter
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.exchange.registers.adding import add_register, usual_scale
from hazid_desktop.exchange.registers.mapping import Mapping
from hazid_desktop.exchange.registers.reading import Reading, read_register
from hazid_desktop.exchange.registers.saved import mapping_to_json
from hazid_desktop.exchange.tables.book import AmbiguityError, Book, Conventions
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Category
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.ui.importing.ambiguity import settle
from hazid_desktop.ui.importing.source import SourcePane
from hazid_desktop.ui.risk.scale_editor import ScaleEditor
from hazid_desktop.ui.widgets.dialogs import ask_file_to_write, message_box
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.worksheet.header import SheetHeader
from hazid_desktop.ui.worksheet.view import SheetView

PREVIEW_ROWS = 1500


class RegisterDialog(QDialog):
    def __init__(self, parent: QWidget, study: Study, book: Book, mapping: Mapping, conventions: Conventions) -> None:
        """`study` is only read."""
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=book.path.name))
        self._study, self._book, self._scale = study, book, mapping.scale
        self.conventions = conventions
        self.source = SourcePane(book, mapping, [category.name for category in study.all(Category)])
        self.preview: SheetView | None = None
        self.ratings: ScaleEditor | None = None
        self._written: dict[Axis, Counter[str]] | None = None
        self.summary, self.notes = Label(bold=True), QPlainTextEdit(readOnly=True)
        self.notes.setAccessibleName(tr("What needs a look"))
        self.notes.setTabChangesFocus(True)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.notes, "")
        self.remember = QCheckBox(tr("Use this mapping for the next file with these columns"))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = self.buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._result = QVBoxLayout()
        self._arrange()
        self.source.changed.connect(self._corrected)
        self.resize(parent.size() * 0.97)
        self._read()

    @property
    def mapping(self) -> Mapping:
        return Mapping(tuple(self.source.sheets), self._scale)

    def _arrange(self) -> None:
        across, down, result = QSplitter(), QSplitter(Qt.Orientation.Vertical), QWidget()
        result.setLayout(self._result)
        self._result.setContentsMargins(6, 0, 0, 0)
        self._result.setSpacing(0)
        self.summary.setContentsMargins(0, 2, 0, 6)
        self._result.addWidget(self.summary, alignment=Qt.AlignmentFlag.AlignTop)
        across.addWidget(self.source)
        across.addWidget(result)
        across.setSizes([1000, 1000])
        down.addWidget(across)
        down.addWidget(self.tabs)
        down.setSizes([640, 360])
        save = QPushButton(tr("Save mapping…"), autoDefault=False)
        save.clicked.connect(self._save_mapping)
        foot, column = QHBoxLayout(), QVBoxLayout(self)
        foot.addWidget(self.remember)
        foot.addWidget(save)
        foot.addWidget(self.buttons, 1)
        column.addWidget(
            Label(tr("Click a column of the file to say what it is. The worksheet on the right follows."), "muted")
        )
        column.addWidget(down, 1)
        column.addLayout(foot)

    def _corrected(self) -> None:
        self.remember.setChecked(True)
        self._read()

    def _scale_chosen(self) -> None:
        self._scale = self.ratings.scale if self.ratings else None
        self._corrected()

    def _read(self) -> None:
        study = self._study.snapshot()
        earlier = {block.key for block in blocks(study)}
        try:
            reading = read_register(self._book, self.mapping, self.conventions, most_rows=PREVIEW_ROWS)
            self._show_ratings(reading)
            notes = [*self._book.notes, *reading.notes, *add_register(Edit(study), reading, self._scale)]
        except AmbiguityError as error:
            if settled := settle(self if self.isVisible() else self.parentWidget(), error, self.conventions):
                self.conventions = settled
                self._read()
            else:
                self._show(str(error), [], None, earlier)
        except InputError as error:
            self._show(str(error), [], None, earlier)
        else:
            is_cut = reading.source_rows >= PREVIEW_ROWS
            start = tr("This is only the start of the file. All of it will be read.") if is_cut else ""
            self._show(f"{reading.summary} {start}", list(dict.fromkeys(notes)), study, earlier)

    def _show(self, summary: str, notes: list[str], study: Study | None, earlier: set[int]) -> None:
        self.summary.say(summary, "ink" if study else "error")
        self.import_button.setEnabled(study is not None)
        self.notes.setPlainText("\n".join(f"• {note}" for note in notes))
        self.tabs.setTabText(0, tr("Needs a look ({n})", n=len(notes)))
        scrolled = self.preview.horizontalScrollBar().value() if self.preview else 0
        while (item := self._result.takeAt(1)) and (widget := item.widget()):
            widget.hide()
            widget.deleteLater()
        self.preview = SheetView(study) if study else None
        if self.preview:
            self.preview.sheet.hidden = earlier
            self._result.addWidget(SheetHeader(self.preview))
            self._result.addWidget(self.preview, 1)
            self.preview.refresh()
            self.preview.horizontalScrollBar().setValue(scrolled)

    def _show_ratings(self, reading: Reading) -> None:
        if reading.written == self._written:
            return
        self._written = reading.written
        if self.ratings:
            self.tabs.removeTab(1)
            self.ratings.deleteLater()
        self.ratings = None
        if any(reading.written.values()):
            scale = self._scale or usual_scale(reading, self._study)
            self.ratings = ScaleEditor(risk_matrix(self._study), reading.written, reading.labels, scale)
            self.ratings.changed.connect(self._scale_chosen)
            self.tabs.addTab(self.ratings, tr("What the ratings mean"))

    def _save_mapping(self) -> None:
        suggested: Path = self._book.path.with_name(tr("{name} mapping", name=self._book.path.stem))
        if answer := ask_file_to_write(self, tr("Save mapping"), suggested, {tr("Mapping for hazid import"): ".json"}):
            try:
                with replacing(answer[0]) as scratch:
                    scratch.write_text(mapping_to_json(self.mapping), encoding="utf-8")
            except InputError as error:
                message_box(self, str(error)).open()
