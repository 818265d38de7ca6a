"""The headline and the three matrices of counts, which stay in sight while factors are typed."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QGraphicsOpacityEffect, QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.scenarios.links import cell_text
from hazid_desktop.engines.scenarios.model import Cell, Phase, combination
from hazid_desktop.engines.scenarios.results import Counts
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.risk.matrix import Risk, RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Rank
from hazid_desktop.ui.risk.matrix_grid import MatrixGrid
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.workspace import Workspace


def cell_of(risk: Risk) -> Cell:
    return risk.likelihood.id, risk.severity.id


def cells_of(matrix: RiskMatrix, rank: Rank | None) -> tuple[Cell, ...]:
    return tuple(cell_of(risk) for risk in matrix.cells.values() if risk.rank == rank)


def count_in(counts: Counts | None, phase: Phase, cells: tuple[Cell, ...]) -> int:
    return sum(counts.of(phase).cells.get(cell, 0) for cell in cells) if counts else 0


def percent(part: int, whole: int) -> str:
    """Only all of them reads as 100%."""
    if not whole:
        return "–"
    text = format_number(100 * part / whole)
    return ">99.9%" if text == "100" and part < whole else f"{text}%"


class Summary(QWidget):
    chosen = Signal(object, object)
    """With the phase and the cell."""

    def __init__(self, workspace: Workspace, counts: Calculation[Counts]) -> None:
        super().__init__()
        self._workspace, self._counts = workspace, counts
        self.headline, self.note = Label(bold=True), Label(tone="muted", size=0.92)
        self.mend = QPushButton(tr("Go there"))
        self.mend.clicked.connect(self.go_to_fault)
        self.matrices = QWidget()
        self._paling = QGraphicsOpacityEffect(self.matrices, opacity=0.35)
        self.matrices.setGraphicsEffect(self._paling)
        self.grids = {p: MatrixGrid(workspace.study, partial(self._text, p), is_compact=True) for p in Phase}
        self._ranks = {phase: Label(tone="muted", size=0.92) for phase in Phase}
        places = QGridLayout(self.matrices)
        places.setContentsMargins(0, 2, 0, 0)
        places.setHorizontalSpacing(20)
        places.setVerticalSpacing(1)
        for at, (phase, grid) in enumerate(self.grids.items()):
            grid.setAccessibleName(phase.label)
            grid.chosen.connect(partial(self._choose, phase))
            grid.pointed.connect(partial(self._point, phase))
            for row, widget in enumerate((Label(phase.label, bold=True, size=0.92), grid, self._ranks[phase])):
                places.addWidget(widget, row, at)
            places.setColumnStretch(at, 2 if phase is Phase.NON_ROUTINE else 3)
        line, column = QHBoxLayout(), QVBoxLayout(self)
        line.addWidget(self.note, 1)
        line.addWidget(self.mend)
        column.setContentsMargins(14, 6, 14, 4)
        column.setSpacing(1)
        column.addWidget(self.headline)
        column.addLayout(line)
        column.addWidget(self.matrices)

    def go_to_fault(self) -> None:
        for fault in combination(self._workspace.study).faults[:1]:
            self._workspace.reveal_requested.emit(self._workspace.study.locate(fault.record_id))

    def refresh(self) -> None:
        counts, model = self._counts.value, combination(self._workspace.study)
        matrix = risk_matrix(self._workspace.study)
        self._paling.setEnabled(not self._counts.is_fresh)
        self.mend.setVisible(bool(model.faults))
        for phase, grid in self.grids.items():
            totals = ((rank.name, count_in(counts, phase, cells_of(matrix, rank))) for rank in reversed(matrix.ranks))
            self._ranks[phase].setText("   ".join(f"{name}: {n:,}" for name, n in totals) if counts else " ")
            grid.restyle()
        if model.faults or self._counts.error:
            self.headline.say(tr("The scenarios cannot be counted yet"), "ink")
            self.note.say(str(model.faults[0]) if model.faults else self._counts.error, "error")
            return
        notes = [tr("Click a cell, or press Enter on it, to browse its scenarios.")]
        if model.rests_on_stand_ins:
            notes.insert(0, tr("* These results rest on stand-in numbers."))
        if counts and counts.ruled_out_count:
            notes.insert(-1, plural(counts.ruled_out_count, "{n} is ruled out.", "{n} are ruled out."))
        self.note.say(" ".join(notes), "caution" if model.rests_on_stand_ins else "muted")
        if counts is None:
            self.headline.say(tr("Not counted yet"), "muted")
            return
        text = tr(
            "Scenarios: {routine:,} routine, {alone:,} non-routine.",
            routine=counts.routine_count,
            alone=counts.non_routine_count,
        )
        if matrix.ranks and counts.routine_count:
            worst = matrix.ranks[-1]
            before, after = (count_in(counts, p, cells_of(matrix, worst)) for p in (Phase.BEFORE, Phase.AFTER))
            text += "  " + tr(
                "Routine ones in “{rank}”: {before} before measures → {after} after",
                rank=worst.name,
                before=percent(before, counts.routine_count),
                after=percent(after, counts.routine_count),
            )
        self.headline.say(text + "*" * model.rests_on_stand_ins, "ink" if self._counts.is_fresh else "muted")

    def _choose(self, phase: Phase, risk: Risk) -> None:
        self.chosen.emit(phase, cell_of(risk))

    def _point(self, phase: Phase, risk: Risk) -> None:
        n = count_in(self._counts.value, phase, (cell_of(risk),))
        self.grids[phase].setToolTip(tip(f"{cell_text(risk)}: {n:,}"))

    def _text(self, phase: Phase, risk: Risk) -> str:
        """A count that does not fit its cell is rounded, and says so."""
        n, grid = count_in(self._counts.value, phase, (cell_of(risk),)), self.grids[phase]
        if n < 1000:
            return str(n or "")
        font = grid.font()
        font.setBold(True)
        width, room = QFontMetrics(font).horizontalAdvance, grid.area_of(risk).width() - 4
        forms = [f"{n:,}", *(f"≈{n:.{places}e}".replace("e+0", "e").replace("e+", "e") for places in (1, 0))]
        return next((form for form in forms if width(form) <= room), forms[-1])
