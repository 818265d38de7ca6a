"""The changes that a bow-tie offers to its trees, to accept or decline."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.bow_ties import accepting
from hazid_desktop.engines.bow_ties.offers import Offer, declined_keys, offers, waiting
from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace


class OffersDialog(QDialog):
    def __init__(self, workspace: Workspace, trees: BowTieTrees, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace, self._trees = workspace, trees
        self._offers: list[Offer] = []
        self.setWindowTitle(tr("Changes offered to the trees"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list, self._refusal = QListWidget(), Label(tone="error")
        self.list.setAccessibleName(tr("Offered changes"))
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setWordWrap(True)
        self.list.setSpacing(3)
        self.buttons: dict[str, QPushButton] = {}
        row = QHBoxLayout()
        for text, run in (
            (tr("&Accept"), lambda: self._accept(self._selected())),
            (tr("&Decline"), lambda: self._decline(self._selected())),
            (tr("Accept a&ll"), lambda: self._accept([offer for offer in self._waiting() if offer.can_be_accepted])),
            (tr("Decli&ne all"), lambda: self._decline(self._waiting())),
            (tr("&Close"), self.reject),
        ):
            button = self.buttons[text.replace("&", "")] = QPushButton(text)
            button.clicked.connect(run)
            row.addWidget(button)
        row.insertStretch(4)
        column = QVBoxLayout(self)
        purpose = tr("The bow-tie has changed since its trees were made. The trees change only by what you accept.")
        for widget in (Label(purpose, "muted"), self.list, self._refusal):
            column.addWidget(widget)
        column.addLayout(row)
        self.resize(scaled(680), scaled(400))
        self._refusal.hide()
        self._refresh()

    def _waiting(self) -> list[Offer]:
        return waiting(self._workspace.study, self._trees)

    def _selected(self) -> list[Offer]:
        return [self._offers[index.row()] for index in self.list.selectedIndexes()]

    def _accept(self, chosen: Sequence[Offer]) -> None:
        self._answer(tr("Accept changes to the trees"), accepting.accept, chosen)

    def _decline(self, chosen: Sequence[Offer]) -> None:
        self._answer(tr("Decline changes to the trees"), accepting.decline, chosen)

    def _answer(
        self, step: str, answer: Callable[[Edit, BowTieTrees, Sequence[Offer]], None], chosen: Sequence[Offer]
    ) -> None:
        try:
            self._workspace.edit(step, lambda edit: answer(edit, self._trees, chosen))
        except InputError as error:
            self._refusal.say(str(error))
            return
        self._refusal.say("")
        self._refresh()
        if not self._waiting():
            self.accept()

    def _refresh(self) -> None:
        study = self._workspace.study
        declined = declined_keys(study, self._trees)
        self._offers = sorted(offers(study, self._trees.id), key=lambda offer: offer.key in declined)
        self.list.clear()
        for offer in self._offers:
            text = tr("Declined: {change}", change=offer.text) if offer.key in declined else offer.text
            item = QListWidgetItem(f"{text}\n⚠ {offer.conflict}" if offer.conflict else text)
            if offer.key in declined or offer.conflict:
                item.setForeground(tones().muted if offer.key in declined else tones().caution)
            self.list.addItem(item)
        self.list.setCurrentRow(0)
