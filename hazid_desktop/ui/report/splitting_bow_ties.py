"""A bow-tie in parts: some of its lines in each, round the same top event."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from hazid_desktop.engines.bow_ties.readings import Reading
from hazid_desktop.study.bow_ties.lines import Line
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard
from hazid_desktop.ui.bow_tie.drawing import BowTieDrawing
from hazid_desktop.ui.bow_tie.layout import MARGIN, BowTieLayout, Extract, whole
from hazid_desktop.ui.report.figures_sheets import Printed, Sheets
from hazid_desktop.ui.theme import Tones
from hazid_desktop.ui.widgets.lettering import Lettering

_MOST_BARRIERS = 5
"""On one side, where the other is empty."""
_FOOT = 18
_Stretch = tuple[Line, Sequence[Barrier]]


def bow_tie_parts(study: Study, hazard: Hazard, solved: Mapping[int, Reading], sheets: Sheets) -> list["BowTiePart"]:
    everything = whole(study, hazard)
    is_whole = sheets.holds(BowTieLayout(study, hazard).size)
    extracts = [everything] if is_whole else _extracts(study, hazard, everything, sheets)
    return [BowTiePart(study, hazard, solved, extracts, at) for at in range(len(extracts))]


def _extracts(study: Study, hazard: Hazard, everything: Extract, sheets: Sheets) -> list[Extract]:
    def fits(extract: Extract) -> bool:
        return sheets.holds(BowTieLayout(study, hazard, extract).size + QSizeF(0, _FOOT))

    def side(kind: type[Line]) -> list[list[_Stretch]]:
        groups: list[list[_Stretch]] = []
        for line, barriers in (each for each in everything.lines if isinstance(each[0], kind)):
            for at in range(0, len(barriers) or 1, _MOST_BARRIERS):
                stretch = line, barriers[at : at + _MOST_BARRIERS]
                if groups and not at and fits(Extract([*groups[-1], stretch])):
                    groups[-1].append(stretch)
                else:
                    groups.append([stretch])
        return groups

    causes, consequences = side(Cause), side(Consequence)
    extracts = [Extract([*(left or ()), *(right or ())]) for left, right in zip_longest(causes, consequences)]
    if not all(map(fits, extracts)):
        extracts = [Extract(group) for group in (*causes, *consequences)]
    for use in everything.tray:
        if extracts and fits(longer := Extract(extracts[-1].lines, [*extracts[-1].tray, use])):
            extracts[-1] = longer
        else:
            extracts.append(Extract([], [use]))
    return extracts or [everything]


class BowTiePart(BowTieDrawing):
    """The page bears the notes."""

    def __init__(
        self, study: Study, hazard: Hazard, solved: Mapping[int, Reading], extracts: Sequence[Extract], at: int
    ) -> None:
        super().__init__(Printed(study), hazard, solved, False, extracts[at])
        self.notes, self._extracts, self._number = [], extracts, at + 1
        self.size = self.layout.size + QSizeF(0, _FOOT if len(extracts) > 1 else 0)

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        super().paint(painter, area, colours)
        if len(self._extracts) == 1:
            return
        write, layout = Lettering(painter), self.layout
        foot = QRectF(MARGIN, layout.size.height() - 6, layout.width - 2 * MARGIN, _FOOT)
        write.line(foot, tr("Part {n}", n=self._number), self._bold, colours.accent, Qt.AlignmentFlag.AlignHCenter)
        for kind, side in ((Cause, Qt.AlignmentFlag.AlignLeft), (Consequence, Qt.AlignmentFlag.AlignRight)):
            write.line(foot, self._elsewhere(kind), self._small, colours.accent, side)
        for row in layout.rows:
            numbers = [
                n for n, each in enumerate(self._extracts, 1) if any(line.id == row.line.id for line, _ in each.lines)
            ]
            at = numbers.index(self._number)
            if at:
                self._mark(write, row.barriers[0].area, tr("from part {n}", n=numbers[at - 1]), False, colours)
            if numbers[at + 1 :]:
                self._mark(write, row.barriers[-1].area, tr("to part {n}", n=numbers[at + 1]), True, colours)

    def _mark(self, write: Lettering, barrier: QRectF, text: str, is_after: bool, colours: Tones) -> None:
        """Over the line, beside a barrier's post."""
        left = barrier.center().x() + 10 if is_after else barrier.center().x() - 110
        side = Qt.AlignmentFlag.AlignLeft if is_after else Qt.AlignmentFlag.AlignRight
        write.line(
            QRectF(left, barrier.top() - (6 if is_after else 15), 100, 15),
            f"{text} ▸",
            self._small,
            colours.accent,
            side,
        )

    def _elsewhere(self, kind: type[Line]) -> str:
        numbers = ", ".join(
            str(number)
            for number, extract in enumerate(self._extracts, 1)
            if number != self._number and any(isinstance(line, kind) for line, _ in extract.lines)
        )
        if not numbers:
            return ""
        if kind is Cause:
            return tr("Causes: see also part {numbers}", numbers=numbers)
        return tr("Consequences: see also part {numbers}", numbers=numbers)
