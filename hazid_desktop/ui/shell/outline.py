"""The study's outline, at the left of the window."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent, QPalette
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.shell.sections import Section
from hazid_desktop.ui.theme import scaled, styled, tones
from hazid_desktop.ui.widgets.labels import tip

Place = tuple[str, int | None]
"""A section's key, and the id of the record on show where the section lists those."""


class Outline(QListWidget):
    chosen = Signal(object)
    """With the `Place`."""

    def __init__(self, study: Study, groups: Mapping[str, Sequence[Section]]) -> None:
        super().__init__()
        self._study, self._groups = study, groups
        self._lines: list[tuple[str, Place | None]] = []
        self._place: Place = ("", None)
        self._folded: set[str] = set()
        """The titles of the groups whose lines are hidden."""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setViewportMargins(6, 0, 0, 0)
        self.setAutoFillBackground(True)
        self.setAccessibleName(tr("Outline"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._choose)
        self.refresh()

    def refresh(self) -> None:
        lines: list[tuple[str, Place | None]] = []
        for title, sections in self._groups.items():
            lines.append((title, None))
            for section in () if title in self._folded else sections:
                lines.append((section.title, (section.key, None)))
                if section.lists:
                    lines += [(getattr(r, "name", ""), (section.key, r.id)) for r in self._study.all(section.lists)]
        if lines != self._lines:
            self._lines = lines
            self.restyle()

    def restyle(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Base, tones().window)
        self.setPalette(palette)
        self.blockSignals(True)
        scrolled = self.verticalScrollBar().value()
        self.clear()
        for text, place in self._lines:
            indent = "    " * (1 + bool(place[1])) if place else "▸ " if text in self._folded else "▾ "
            item = QListWidgetItem(indent + " ".join(text.split()))
            item.setSizeHint(QSize(0, self.fontMetrics().height() + scaled(6 if place else 12)))
            if place is None:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setFont(styled(self.font(), size=0.9, bold=True))
                item.setForeground(tones().muted)
                item.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
            elif place[1]:
                item.setToolTip(tip(text))
            self.addItem(item)
        self.blockSignals(False)
        self.mark(self._place)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def mark(self, place: Place) -> None:
        home = {title for title, sections in self._groups.items() if any(s.key == place[0] for s in sections)}
        is_new, self._place = place != self._place, place
        if is_new and home & self._folded:
            self._folded -= home
            self.refresh()
        places = [line[1] for line in self._lines]
        self.blockSignals(True)
        self.setCurrentRow(next((places.index(p) for p in (place, (place[0], None)) if p in places), -1))
        self.blockSignals(False)
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = self.indexAt(event.position().toPoint()).row()
        if row >= 0 and self._lines[row][1] is None:
            self._folded ^= {self._lines[row][0]}
            self.refresh()
        else:
            super().mousePressEvent(event)

    def _choose(self, row: int) -> None:
        if row >= 0 and (place := self._lines[row][1]):
            self.chosen.emit(place)
            if place != self._place:  # It was refused, and Qt is yet to select the line.
                QTimer.singleShot(0, self, lambda: self.mark(self._place))
