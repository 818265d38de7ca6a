"""A fault tree in parts, joined by numbered transfer triangles."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPen

from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import inputs_of
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.fault_tree.drawing import FaultDrawing
from hazid_desktop.ui.fault_tree.layout import COLUMN, MARGIN, SYMBOL_TOP, FaultLayout, Fold, Place
from hazid_desktop.ui.fault_tree.symbols import transfer
from hazid_desktop.ui.report.figures_sheets import Printed, Sheets, part_title
from hazid_desktop.ui.report.splitting import Part, Twig, split
from hazid_desktop.ui.theme import Tones
from hazid_desktop.ui.widgets.lettering import Lettering

_HEAD, _TITLE_WIDTH = 26, 300
_LEFT = Qt.AlignmentFlag.AlignLeft


def fault_tree_parts(
    study: Study, whole: FaultLayout, solved: Mapping[int, Value], sheets: Sheets
) -> list["FaultPart"]:
    if sheets.holds(whole.size):
        return [FaultPart(study, whole, solved, None)]
    children = {
        place.event_id: [child.event_id for child in place.children] for place in whole.places if place.children
    }
    elsewhere = {place.event_id for place in whole.places if place.fold is Fold.TRANSFER}
    parts = split(
        [top.event_id for top in whole.tops],
        children,
        lambda twig: sheets.holds(_PartLayout(twig, elsewhere).size + QSizeF(0, _HEAD)),
        int((sheets.room.width() - 2 * MARGIN) // COLUMN),
    )
    return [FaultPart(study, _PartLayout(part.top, elsewhere), solved, part) for part in parts]


class _PartLayout(FaultLayout):
    def __init__(self, top: Twig, elsewhere: set[int]) -> None:
        self.tops = [Place(None, top.key, None, 0)]
        pairs = [(self.tops[0], top)]
        for place, twig in pairs:
            place.fold = Fold.REPEATED if twig.is_cut else Fold.TRANSFER if twig.key in elsewhere else None
            place.children = [Place(None, child.key, place, place.depth + 1) for child in twig.children]
            pairs += zip(place.children, twig.children, strict=True)
        self.places = [place for place, _ in pairs]
        self._arrange()


class FaultPart(FaultDrawing):
    """With no `part` it is the whole tree. The page bears the notes."""

    def __init__(self, study: Study, layout: FaultLayout, solved: Mapping[int, Value], part: Part | None) -> None:
        super().__init__(Printed(study), layout, solved, solved, ())
        self.part = part
        self.size = QSizeF(layout.size)
        if part:
            width = max(
                layout.size.width(),
                layout.tops[0].x + 24 + (_TITLE_WIDTH if part.sources or part.targets else COLUMN / 2),
            )
            self.size = QSizeF(width, layout.size.height() + _HEAD)

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        write, part = Lettering(painter), self.part
        if part is None:
            self._paint_tree(painter, write, area, colours)
            return
        top = self.layout.tops[0]
        title = QRectF(top.x + 24, 0, self.size.width() - top.x - 24, _HEAD + MARGIN - 4)
        write.block(title, self._title(part), self._bold, colours.accent, _LEFT)
        painter.translate(0, _HEAD)
        if part.sources:
            apex = QPointF(top.x, top.y - 40)
            painter.setPen(QPen(colours.ink, 1.2))
            painter.setBrush(colours.header)
            painter.drawLine(apex, QPointF(top.x, top.y))
            painter.drawPath(transfer().translated(apex))
            self._paint_number(write, apex, part.number, colours)
        self._paint_tree(painter, write, area, colours)
        for place in self.layout.places:
            if place.fold is Fold.REPEATED:
                self._paint_number(write, QPointF(place.x, place.y + SYMBOL_TOP), part.targets[place.event_id], colours)

    def _paint_number(self, write: Lettering, apex: QPointF, number: int, colours: Tones) -> None:
        area = QRectF(apex.x() - 20, apex.y() + 17, 40, 15)
        write.line(
            area, str(number), self._bold if number < 100 else self._small, colours.ink, Qt.AlignmentFlag.AlignHCenter
        )

    def _title(self, part: Part) -> str:
        lines = [part_title(part.number, part.sources)]
        onward = part.targets.get(part.top.key)
        if part.first or onward:
            count = len(inputs_of(self._study, self._study.get(Event, part.top.key)))
            last = part.first + len(part.top.children)
            lines.append(tr("Inputs {first} to {last} of {count}", first=part.first + 1, last=last, count=count))
        if onward:
            lines[-1] += "  ▸ " + tr("Continued in part {n}", n=onward)
        return "\n".join(lines)

    def _marks(self, place: Place, event: Event) -> str:
        onward = self.part and place.fold is Fold.REPEATED and tr("to part {n}", n=self.part.targets[event.id])
        return "\n".join(filter(None, (onward or "", super()._marks(place, event))))
