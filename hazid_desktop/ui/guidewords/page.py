"""The study's guidewords, and the libraries that they come from and go to."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QInputDialog

from hazid_desktop.exchange.guideword_table import keep_library, read_library, write_library
from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.guidewords import Asked, Guideword, Wording, asked_text, field_in, read_asked, wording
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.translations import Language
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.study.worksheet.topics import add_guidewords, rename_guideword, set_language, unlisted
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.guidewords.libraries import LibraryDialog, added_note, company_folder
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.importing.table_file import ask_table_file
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.widgets.dialogs import ask_file_to_write, file_stem, may_replace, show_notes
from hazid_desktop.ui.widgets.form import Choice, FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


def _titles() -> Wording:
    return Wording(tr("Category"), tr("Guideword"), tr("Prompts"), tr("Typical causes"), tr("Typical safeguards"))


def _write(language: Language, field: str, edit: Edit, word: Guideword, text: str) -> None:
    if field == "name":
        rename_guideword(edit, word, text, language)
    else:
        edit.update(word, **{field_in(language, field): text})


def _write_asked(edit: Edit, word: Guideword, text: str) -> None:
    edit.update(word, asked_of=asked_text(read_asked(text)))


def _suggest_asked(typed: str) -> list[str]:
    """Completes the last of the list."""
    head, comma, last = typed.rpartition(",")
    return [f"{head}{comma} {kind}".strip() for kind in Asked if kind.startswith(last.strip()) and kind not in head]


def _table(study: Study) -> TableSpec[Guideword]:
    def add(edit: Edit, after: Guideword | None) -> Guideword:
        like, position = after or Guideword(), edit.position_after(study.all(Guideword), after)
        blank = Guideword(position=position, category=like.category, category_ja=like.category_ja)
        return edit.add(blank, asked_of=like.asked_of)

    def categories(typed: str) -> list[str]:
        return best_matches(
            typed, filter(None, dict.fromkeys(wording(study, w).category for w in study.all(Guideword)))
        )

    def column(field: str, title: str, width: int) -> TableColumn[Guideword]:
        return TableColumn(
            title,
            width,
            lambda word: getattr(wording(study, word), field),
            partial(_write, study.only(StudyInfo).language, field),
            shown=(lambda word: _bulleted(getattr(wording(study, word), field)))
            if field in Wording._fields[3:]
            else None,
            suggest=categories if field == "category" else None,
        )

    return TableSpec(
        tr("guideword"),
        lambda: study.all(Guideword),
        lambda: [
            *map(column, Wording._fields, _titles(), (110, 120, 280, 250, 250)),
            attribute(tr("Asked of"), 100, "asked_of", write=_write_asked, suggest=_suggest_asked),
            attribute(tr("Library"), 120, "library"),
        ],
        add=add,
        delete=Edit.delete,
        move=lambda edit, word, index: edit.move(word, study.all(Guideword), index),
    )


def _bulleted(lines: str) -> str:
    return "\n".join(f"• {line}" for line in lines.splitlines())


class GuidewordPage(TablePage):
    def __init__(self, workspace: Workspace) -> None:
        purpose = tr(
            "The workshop puts each of these to each node of the kinds that it is asked of. The study holds its own "
            "copy, so no later change to a library alters it. F4 shows the other language beside the table."
        )
        super().__init__(workspace, tr("Guidewords"), purpose, _table(workspace.study), self._commands())
        self.language = Choice(tr("Language of the workshop"))
        self.language.activated.connect(lambda: workspace.attempt(self._choose_language))
        row = QHBoxLayout()
        row.setContentsMargins(14, 0, 14, 8)
        row.addWidget(Label(tr("Language of the workshop"), wrap=False))
        row.addSpacing(8)
        row.addWidget(self.language)
        row.addStretch(1)
        self.column.insertLayout(self.column.count() - 1, row)
        self.details = panel = Panel()
        self._other = Label(bold=True)
        self._fields = [
            FormField(workspace, title, partial(self._entry, field), 1 if at < 2 else 3)
            for at, (field, title) in enumerate(zip(Wording._fields, _titles(), strict=True))
        ]
        panel.fill(self._other, *self._fields)
        self.table.selectionModel().currentChanged.connect(self._show_other)

    def refresh(self) -> None:
        super().refresh()
        self.language.offer([(each.label, each) for each in Language], self.study.only(StudyInfo).language)
        self._show_other()

    def _commands(self) -> Commands:
        return [
            Command(tr("&Libraries…"), self._choose_libraries, "Ctrl+L", tr("Libraries…")),
            Command(tr("&Keep as company library…"), self._keep, "", tr("Keep as company library…")),
            Command(tr("&Import a table…"), self._import, "", tr("Import…")),
            Command(tr("&Export as a table…"), self._export, "", tr("Export…")),
            Command(tr("Add those that only the &worksheet has"), self._adopt, applies=lambda: unlisted(self.study)),
        ]

    def _other_language(self) -> Language:
        return next(each for each in Language if each is not self.study.only(StudyInfo).language)

    def _show_other(self) -> None:
        self._other.say(self._other_language().label)
        for field in self._fields:
            field.refresh()

    def _entry(self, field: str) -> Entry | None:
        language = self._other_language()
        if (word := self.table.current) is None:
            return None
        text = getattr(word, field_in(language, field))
        return Entry(text, tr("Edit guideword"), lambda edit, typed: _write(language, field, edit, word, typed))

    def _choose_language(self) -> None:
        try:
            if isinstance(language := self.language.value, Language):
                self.workspace.edit(tr("Change language"), lambda edit: set_language(edit, language))
        finally:
            self.refresh()

    def _choose_libraries(self) -> None:
        dialog = LibraryDialog(self, self.study)
        try:
            if dialog.exec():
                self.workspace.said.emit(self.workspace.edit(tr("Choose libraries"), dialog.apply))
        finally:
            dialog.deleteLater()

    def _keep(self) -> None:
        name, is_accepted = QInputDialog.getText(self, tr("Keep as company library"), tr("Name of the library"))
        path = company_folder() / f"{file_stem(clean_text(name))}.xlsx"
        if is_accepted and may_replace(self, path):
            keep_library(self.study.all(Guideword), path)
            self.workspace.said.emit(tr("Kept as {path}. Every study now offers it under Libraries.", path=path))

    def _import(self) -> None:
        path = ask_table_file(self.workspace, self, tr("Import guidewords"))
        if path and (read := read_asking(self, partial(read_library, path))):
            library, notes = read
            added = self.workspace.edit(tr("Import guidewords"), lambda edit: add_guidewords(edit, library.words))
            self.workspace.said.emit(added_note(added, len(library.words)))
            show_notes(self, notes)

    def _export(self) -> None:
        suggested = self.workspace.document.path.parent / tr("Guidewords")
        kinds = {tr("Excel workbook"): ".xlsx", tr("CSV"): ".csv"}
        if answer := ask_file_to_write(self, tr("Export guidewords"), suggested, kinds):
            write_library(self.study.all(Guideword), answer[0])
            self.workspace.said.emit(tr("Saved {path}", path=answer[0]))

    def _adopt(self) -> None:
        field = field_in(self.study.only(StudyInfo).language, "name")
        words = [replace(Guideword(), **{field: name}) for name in unlisted(self.study)]  # type: ignore[arg-type]
        added = self.workspace.edit(tr("Add guidewords"), lambda edit: add_guidewords(edit, words))
        self.workspace.said.emit(added_note(added, added))
