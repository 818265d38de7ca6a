"""Lists the backups, for the user to choose one."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from hazid_desktop.store.backups import Backup
from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label, tip

_HAZARDS, _FOLDER = 2, 3


class RestoreDialog(QDialog):
    def __init__(self, parent: QWidget, backups: Sequence[Backup], wanted: Path | None) -> None:
        """`backups` come newest first. Those of `wanted` are put on top."""
        super().__init__(parent)
        self.setWindowTitle(tr("Restore a backup"))
        studies = list(dict.fromkeys([wanted and wanted.resolve(), *(backup.original for backup in backups)]))
        self._backups = sorted(backups, key=lambda backup: studies.index(backup.original))
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setAlternatingRowColors(True)
        self.list.setAccessibleName(tr("Backups"))
        self.list.setAllColumnsShowFocus(True)
        self.list.setHeaderLabels([tr("Study"), tr("Time"), tr("Hazards"), tr("Folder")])
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        for backup in self._backups:
            time, original = local_time(backup.time.isoformat(), "seconds"), backup.original
            item = QTreeWidgetItem(self.list, [original.stem, time, f"{backup.hazards:,}", str(original.parent)])
            item.setTextAlignment(_HAZARDS, Qt.AlignmentFlag.AlignCenter)
            item.setToolTip(_FOLDER, tip(str(original)))
        for at in range(_FOLDER):
            self.list.resizeColumnToContents(at)
            self.list.setColumnWidth(at, min(self.list.columnWidth(at) + scaled(24), scaled(300)))
        self.list.header().setSectionResizeMode(_FOLDER, QHeaderView.ResizeMode.Stretch)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.list.itemDoubleClicked.connect(self.accept)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.restore_button = buttons.addButton(tr("&Restore as…"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(Label(tr("The backup that you choose becomes a new file. The original is left as it is.")))
        if wanted and self._backups[0].original != wanted.resolve():
            column.addWidget(
                Label(tr("There is no backup of {path}. These are of other files.", path=wanted), "caution")
            )
        column.addWidget(self.list, 1)
        column.addWidget(buttons)
        self.restore_button.setDefault(True)  # Only a button that is in its dialog already takes Enter.
        self.resize(min(scaled(780), parent.width()), min(scaled(440), parent.height()))

    @property
    def chosen(self) -> Backup:
        return self._backups[self.list.currentIndex().row()]
