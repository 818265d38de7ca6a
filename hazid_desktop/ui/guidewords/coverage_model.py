"""The coverage grid as Qt sees it: a row for each guideword and a column for each node."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from hazid_desktop.engines.coverage import Discussion, coverage, node_title, progress, questions
from hazid_desktop.engines.system.subjects import element_of, subject_of
from hazid_desktop.study.guidewords import Asked, Guideword, wording
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import Component, Phase, Task
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.labels import tip
from hazid_desktop.ui.widgets.table_model import Index

_ROLE = Qt.ItemDataRole


class CoverageModel(QAbstractTableModel):
    def __init__(self, study: Study) -> None:
        super().__init__()
        self._study = study
        self.nodes: Sequence[Node] = ()
        self.words: Sequence[Guideword] = ()

    def load(self, nodes: Sequence[Node], hidden: Collection[int] = ()) -> None:
        """`hidden` are ids of nodes and guidewords."""
        nodes = [node for node in nodes if node.id not in hidden]
        asked = {word.id for node in nodes for word in questions(self._study, node.id)}
        words = [word for word in self._study.all(Guideword) if word.id in asked and word.id not in hidden]
        if (nodes, words) != (self.nodes, self.words):
            self.beginResetModel()
            self.nodes, self.words = nodes, words
            self.endResetModel()

    def discussion(self, row: int, column: int) -> Discussion | None:
        """None where the guideword is not put to that node."""
        node = self._study.find(Node, self.nodes[column].id)
        return coverage(self._study, node.id).get(self.words[row].id) if node else None

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.words)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.nodes)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if role not in (_ROLE.DisplayRole, _ROLE.ToolTipRole):
            return None
        if orientation == Qt.Orientation.Vertical:
            category, name, prompt, *_ = wording(self._study, self.words[section])
            category = category if self.words[section].is_asked_of(Asked.NODE) else ""  # The columns need the room.
            title = f"{excerpt(category, 24)} › {excerpt(name, 36)}" if category else excerpt(name, 60)
            return f" {title} " if role == _ROLE.DisplayRole else tip(f"{name}\n{prompt}".strip())
        node = self.nodes[section]
        done, whole = progress(self._study, node)
        counted = tr("{done} of {all}", done=done, all=whole)
        return f"{self._heading(node)}\n{counted}" if role == _ROLE.DisplayRole else tip(node.text)

    def _heading(self, node: Node) -> str:
        """A task's own name comes last in its node's, where cutting that short would lose it."""
        study, subject = self._study, subject_of(self._study, node.id)
        element = element_of(study, subject) if subject and subject.title == node.text else None
        if subject and isinstance(element, Component | Task) and (phase := study.find(Phase, subject.phase_id)):
            return f"{node.number} · {excerpt(phase.name, 14)}\n{excerpt(element.name, 34)}"
        return excerpt(f"{node.number} · {node.text}" if subject else node_title(node), 48)

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        discussion, colours = self.discussion(index.row(), index.column()), tones()
        if discussion is None:
            return colours.window if role == _ROLE.BackgroundRole else None
        if role == _ROLE.DisplayRole:
            return discussion.label + (" ?" if discussion.verdict and not discussion.reason else "")
        if role == _ROLE.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        if role == _ROLE.BackgroundRole:
            return colours.caution_paper if discussion.is_open else None
        if role == _ROLE.ForegroundRole:
            return colours.caution if discussion.is_open else colours.accent if discussion.hazards else colours.muted
        return tip(discussion.reason) if role == _ROLE.ToolTipRole else None
