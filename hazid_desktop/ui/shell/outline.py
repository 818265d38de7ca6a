"""The study's outline, at the left of the window."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPalette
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
            for section in sections:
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
        self.clear()
        for text, place in self._lines:
            item = QListWidgetItem(
                "   " * (place is not None) + "    " * bool(place and place[1]) + " ".join(text.split())
            )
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

    def mark(self, place: Place) -> None:
        self._place, places = place, [line[1] for line in self._lines]
        self.blockSignals(True)
        self.setCurrentRow(next((places.index(p) for p in (place, (place[0], None)) if p in places), -1))
        self.blockSignals(False)
        self.viewport().update()

    def _choose(self, row: int) -> None:
        if row >= 0 and (place := self._lines[row][1]):
            self.chosen.emit(place)
