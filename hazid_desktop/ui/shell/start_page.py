"""What the window shows with no study open."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from hazid_desktop.exchange.examples import example_names, example_summary
from hazid_desktop.study.language import tr
from hazid_desktop.ui.theme import styled, tones
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.lettering import Lettering
from hazid_desktop.ui.widgets.table_model import Index


class StartPage(QWidget):
    recent_chosen = Signal(object)
    example_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.new_button, self.open_button = (
            QPushButton(tr("New study…"), default=True),
            QPushButton(tr("Open a study…")),
        )
        self.import_button = QPushButton(tr("Import a register…"))
        self.restore_button = QPushButton(tr("Restore a backup…"))
        self.recent, self.examples = _Links(tr("Recent studies")), _Links(tr("Examples"))
        self.recent.followed.connect(lambda path: self.recent_chosen.emit(Path(path)))
        self.examples.followed.connect(self.example_chosen)
        buttons = QHBoxLayout()
        for button in (self.new_button, self.open_button, self.import_button, self.restore_button):
            button.setMinimumSize(150, 36)
            button.setAutoDefault(True)
            buttons.addWidget(button)
        buttons.setSpacing(10)
        buttons.addStretch(1)
        grid = QGridLayout(self)
        grid.setContentsMargins(60, 24, 60, 20)
        grid.setHorizontalSpacing(30)
        grid.setVerticalSpacing(10)
        grid.addWidget(Label(tr("HAZID Desktop"), size=2.2, bold=True), 0, 0, 1, 2)
        purpose = tr("Record the workshop, draw the trees, export the register. Every edit is saved as you make it.")
        grid.addWidget(Label(purpose, "muted", size=1.1), 1, 0, 1, 2)
        grid.addLayout(buttons, 2, 0, 1, 2)
        grid.setRowMinimumHeight(2, 56)
        for column, links in enumerate((self.recent, self.examples)):
            grid.addWidget(Label(links.accessibleName(), size=1.1, bold=True), 3, column)
            grid.addWidget(links, 4, column)
            grid.setColumnStretch(column, (1, 2)[column])
        self.setFocusProxy(self.new_button)

    def refresh(self, recent: Sequence[Path]) -> None:
        self.recent.offer([(path.stem, str(path.parent), str(path)) for path in recent], tr("None yet"))
        if not self.examples.count():
            self.examples.offer([(*example_summary(name), name) for name in example_names()], "")


class _Links(QListWidget):
    followed = Signal(str)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_TwoLines(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setMouseTracking(True)
        self.itemClicked.connect(self._follow)
        self.itemActivated.connect(self._follow)

    def offer(self, links: Sequence[tuple[str, str, str]], otherwise: str) -> None:
        """Each link is a title, a line about it and its target."""
        self.clear()
        for title, about, target in links or [("", otherwise, "")]:
            item = QListWidgetItem(title, self)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, about)
            item.setData(Qt.ItemDataRole.UserRole, target)

    def _follow(self, item: QListWidgetItem) -> None:
        if self.isVisible() and (target := item.data(Qt.ItemDataRole.UserRole)):
            self.followed.emit(target)


class _TwoLines(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        links, metrics = self.parent(), option.fontMetrics
        assert isinstance(links, QListWidget)
        room = QRect(0, 0, max(links.viewport().width() - 28, 50), 0)
        about = metrics.boundingRect(
            room, Qt.TextFlag.TextWordWrap, index.data(Qt.ItemDataRole.AccessibleDescriptionRole)
        )
        return QSize(0, metrics.height() + about.height() + 18)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if index.data() and option.state & (QStyle.StateFlag.State_MouseOver | QStyle.StateFlag.State_HasFocus):
            painter.fillRect(option.rect, tones().selection)
        room, write = QRectF(option.rect.adjusted(14, 8, -14, -6)), Lettering(painter)
        title = QRectF(room.left(), room.top(), room.width(), option.fontMetrics.height() + 2)
        write.line(title, index.data(), styled(option.font, size=1.05, bold=True), tones().accent)
        about = index.data(Qt.ItemDataRole.AccessibleDescriptionRole)
        painter.setFont(option.font)
        painter.setPen(tones().muted)
        painter.drawText(room.adjusted(0, title.height(), 0, 0), Qt.TextFlag.TextWordWrap, about)
