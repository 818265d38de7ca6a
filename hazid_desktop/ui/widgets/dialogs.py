"""The few dialogs that the editors share: choosing files, and telling the user something."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from hazid_desktop.study.language import tr


def message_box(parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning) -> QMessageBox:
    box = QMessageBox(icon, tr("HAZID Desktop"), text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.finished.connect(box.deleteLater)
    return box


def show_notes(parent: QWidget, notes: Sequence[str], most: int = 5) -> None:
    """The first few, and the rest behind a button."""
    if notes:
        more = [tr("…and {n} more.", n=len(notes) - most)] if len(notes) > most else []
        box = message_box(parent, "\n\n".join([*notes[:most], *more]), QMessageBox.Icon.Information)
        box.setDetailedText("\n".join(notes) if more else "")
        box.open()


def ask_file_to_open(parent: QWidget, title: str, folder: Path, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), f"{kinds};;{tr('All files')} (*)")
    return Path(name) if name else None


def ask_files_to_open(parent: QWidget, title: str, folder: Path, kinds: str) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(folder), f"{kinds};;{tr('All files')} (*)")
    return [Path(name) for name in names]


def ask_file_to_write(
    parent: QWidget, title: str, suggested: Path, kinds: Mapping[str, str]
) -> tuple[Path, str] | None:
    """`kinds` maps descriptions to suffixes. Gives a path with one of the suffixes, and the description chosen."""
    filters = {f"{description} (*{suffix})": description for description, suffix in kinds.items()}
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(suggested), ";;".join(filters))
    if not name:
        return None
    path, kind = Path(name), filters.get(chosen, next(iter(kinds)))
    if path.suffix.lower() in kinds.values():
        return path, kind
    path = path.with_name(path.name + kinds[kind])
    return (path, kind) if may_replace(parent, path) else None  # The dialog asked about the name without its suffix.


def may_replace(parent: QWidget, path: Path) -> bool:
    if not path.exists():
        return True
    box = message_box(parent, tr("{name} exists. Replace it?", name=path.name))
    box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
    box.setDefaultButton(QMessageBox.StandardButton.No)
    return box.exec() == QMessageBox.StandardButton.Yes


def file_stem(name: str) -> str:
    """`name` without what Windows refuses in the name of a file."""
    return "".join("-" if c in '<>:"/\\|?*' or c < " " else c for c in name)[:80].strip(" .") or tr("Untitled")
