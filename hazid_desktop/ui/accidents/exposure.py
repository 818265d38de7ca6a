"""The fields that hold for all records: exposure, sharing and flow rates."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QWidget

from hazid_desktop.engines.accidents.ladder import basis_of
from hazid_desktop.exchange.accident_units import FLOW, typed_amount
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import FLOW_FIELDS, SIZES, AccidentBasis, sizes_in
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


def amount_field(workspace: Workspace, label: str, field: str) -> FormField:
    """A flow rate that is cleared goes back to its stand-in."""
    is_flow = field in FLOW_FIELDS

    def write(edit: Edit, text: str) -> None:
        value = typed_amount(text, FLOW if is_flow else None) or getattr(AccidentBasis(), field)
        edits.update_basis(edit, **{field: value})

    def entry() -> Entry:
        value = getattr(basis_of(workspace.study), field)
        return Entry(exact_number(value), tr("Edit {noun}", noun=label), write, is_live=not is_flow)

    return FormField(workspace, label, entry)


class Exposure(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.years = amount_field(workspace, tr("Years covered"), "years")
        self.facilities = amount_field(workspace, tr("Facilities"), "facilities")
        source = FormField(workspace, tr("Source of the records, years and facilities"), self._source)
        self.shares = {size: QCheckBox(size.label) for size in SIZES}
        self.stand_in = QCheckBox(tr("The records or the exposure are stand-ins"))
        self.setFocusProxy(self.years)
        grid, boxes = QGridLayout(self), QHBoxLayout()
        grid.setContentsMargins(12, 8, 12, 8)
        grid.addWidget(self.years, 0, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.facilities, 0, 1, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(source, 1, 0, 1, 2)
        grid.addWidget(Label(tr("Share the unknown among"), "muted", size=0.92), 2, 0, 1, 2)
        grid.addLayout(boxes, 3, 0, 1, 2)
        grid.addWidget(self.stand_in, 4, 0, 1, 2)
        grid.setRowStretch(5, 1)
        for box in self.shares.values():
            boxes.addWidget(box)
        boxes.addStretch(1)
        for box in (*self.shares.values(), self.stand_in):
            box.clicked.connect(self._ticked)

    def refresh(self) -> None:
        basis = basis_of(self._workspace.study)
        self.stand_in.setChecked(basis.stand_in)
        for size, box in self.shares.items():
            box.setChecked(size in sizes_in(basis.shared_among))

    def _source(self) -> Entry:
        text = basis_of(self._workspace.study).source
        return Entry(text, tr("Edit the source"), lambda edit, text: edits.update_basis(edit, source=text))

    def _ticked(self) -> None:
        among = edits.sharing_text([size for size, box in self.shares.items() if box.isChecked()])
        change = partial(edits.update_basis, shared_among=among, stand_in=self.stand_in.isChecked())

        def apply() -> None:
            if not among:
                raise InputError(tr("The unknown must be shared among at least one size. Tick another first."))
            self._workspace.edit(tr("Edit the exposure"), change)

        self._workspace.attempt(apply)
        self.refresh()
