"""What the study says about itself."""

from functools import partial

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo, info_labels
from hazid_desktop.study.language import fold, tr
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.form import FormField, record_entry
from hazid_desktop.ui.widgets.page import Page, Panel
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class InfoPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.add_introduction(tr("Study information"), tr("This opens the exported workbook."))
        self.fields = {
            name: FormField(workspace, label, partial(self._entry, name), lines=4 if name == "scope" else 1)
            for name, label in info_labels().items()
        }
        self.fields["digits"] = FormField(workspace, tr("Significant digits shown in results"), self._digits)
        panel = Panel(margin=14)
        panel.fill(*self.fields.values())
        self.column.addWidget(panel, 1)
        self.setFocusProxy(self.fields["title"])
        self.restyle()

    def restyle(self) -> None:
        for field in self.fields.values():
            field.setMaximumWidth(scaled(760))

    def _entry(self, name: str) -> Entry | None:
        hint = (
            tr("Shown above every page of the study and in its exports, such as “Draft”.") if name == "notice" else ""
        )
        return record_entry(self.study.only(StudyInfo), name, tr("Edit study information"), hint=lambda _text: hint)

    def _digits(self) -> Entry:
        def apply(edit: Edit, text: str) -> None:
            if fold(text) not in map(str, range(1, 16)):
                raise InputError(tr("Type a whole number from 1 to 15."))
            edit.update(self.study.only(StudyInfo), digits=int(fold(text)))

        return Entry(str(self.study.only(StudyInfo).digits), tr("Set digits"), apply)
