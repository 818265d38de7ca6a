"""Draws a fault tree, on the screen and into files alike."""

import math
from collections.abc import Collection, Mapping

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPen

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.fault_trees.graph import inputs_of, uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Kind
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.ui.fault_tree.layout import (
    COLUMN,
    LEVEL,
    MARGIN,
    NAME_HEIGHT,
    SYMBOL_SIZE,
    SYMBOL_TOP,
    VALUE_HEIGHT,
    FaultLayout,
    Fold,
    Place,
)
from hazid_desktop.ui.fault_tree.symbols import condition, symbol, transfer
from hazid_desktop.ui.theme import Tones, styled
from hazid_desktop.ui.widgets.diagram_view import Subject
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font

_CENTRE = Qt.AlignmentFlag.AlignHCenter
_BUS = 9
"""How far above the inputs their common line runs."""
_NOTE_HEIGHT, _NOTE_WIDTH = 18, 560


class FaultDrawing:
    pinned = QSizeF(0, 0)

    def __init__(
        self,
        workspace: Subject,
        layout: FaultLayout,
        solved: Mapping[int, Value],
        fresh: Collection[int],
        lit: Collection[int],
    ) -> None:
        """`solved` has the gates' probabilities, as far as they are known, and those not in `fresh` look stale.

        `lit` are ids of events to mark.
        """
        self._workspace, self._study, self.layout = workspace, workspace.study, layout
        self._solved, self._fresh, self._lit = solved, fresh, lit
        self._values = event_values(self._study)
        names = sorted({name for top in layout.tops for name in self._values.stand_ins.get(top.event_id, ())})
        stand_ins = tr("* Rests on stand-in values: {names}", names=", ".join(names)) if names else ""
        self.notes = [note for note in (stand_ins, self._study.only(StudyInfo).notice) if note]
        width = max(layout.size.width(), _NOTE_WIDTH if self.notes else 0)
        self.size = QSizeF(width, layout.size.height() + len(self.notes) * _NOTE_HEIGHT + 6)
        self._font = drawing_font()
        self._text, self._small = styled(self._font, size=0.92), styled(self._font, size=0.8)
        self._bold = styled(self._font, size=0.92, bold=True)

    def value_text(self, event: Event) -> str:
        if event.kind is Kind.HOUSE:
            return tr("True") if event.is_true else tr("False")
        value = self._solved.get(event.id) if event.kind.is_gate else self._values.probabilities.get(event.id, math.nan)
        if value is None:
            return "…"
        is_stand_in = self._values.stand_ins.get(event.id) and value == value
        return self._workspace.number(value) + (STAND_IN_MARK if is_stand_in else "")

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        write = Lettering(painter)
        self._paint_tree(painter, write, area, colours)
        self._paint_notes(write, colours)

    def _paint_tree(self, painter: QPainter, write: Lettering, area: QRectF, colours: Tones) -> None:
        left, right, top, bottom = area.left() - COLUMN, area.right() + COLUMN, area.top() - LEVEL, area.bottom()
        for place in self.layout.places:
            if top < place.y < bottom:
                if place.children and place.children[0].x < right and place.children[-1].x > left:
                    self._paint_lines(painter, place, colours)
                if left < place.x < right:
                    self._paint_event(painter, write, place, colours)

    def _paint_notes(self, write: Lettering, colours: Tones) -> None:
        for row, note in enumerate(self.notes):
            line = QRectF(
                MARGIN, self.layout.size.height() + row * _NOTE_HEIGHT, self.size.width() - 2 * MARGIN, _NOTE_HEIGHT
            )
            write.block(line, note, self._small, colours.muted, Qt.AlignmentFlag.AlignLeft)

    def _paint_lines(self, painter: QPainter, place: Place, colours: Tones) -> None:
        bus, foot = place.y + LEVEL - _BUS, place.y + SYMBOL_TOP + SYMBOL_SIZE / 2
        lit = [child for child in place.children if child.event_id in self._lit and place.event_id in self._lit]
        for children, pen in ((place.children, QPen(colours.ink, 1.2)), (lit, QPen(colours.accent, 3))):
            if children:
                span = min(children[0].x, place.x), max(children[-1].x, place.x)
                painter.setPen(pen)
                painter.drawLines([QLineF(place.x, foot, place.x, bus), QLineF(span[0], bus, span[1], bus)])
                painter.drawLines([QLineF(child.x, bus, child.x, child.y) for child in children])

    def _paint_event(self, painter: QPainter, write: Lettering, place: Place, colours: Tones) -> None:
        study, box = self._study, place.box
        event = study.get(Event, place.event_id)
        is_wrong, is_lit = event.id in self._values.faults, event.id in self._lit
        is_cause = is_lit and not event.kind.is_gate
        painter.setPen(
            QPen(colours.error if is_wrong else colours.accent if is_lit else colours.ink, 2 if is_lit else 1.2)
        )
        painter.setBrush(colours.error_paper if is_wrong else colours.selection if is_cause else colours.paper)
        painter.drawRect(box)
        foot = QPointF(place.x, place.y + SYMBOL_TOP)
        painter.drawLine(QPointF(place.x, box.bottom()), foot)
        is_elsewhere = place.fold in (Fold.TRANSFER, Fold.REPEATED)
        painter.setBrush(colours.accent if is_cause else colours.header if event.kind.is_gate else colours.paper)
        shape = transfer() if is_elsewhere else condition() if self._is_condition(place, event) else symbol(event.kind)
        painter.drawPath(shape.translated(foot))
        if event.description:
            write.block(box.adjusted(3, 1, -3, -NAME_HEIGHT + 2), event.description, self._text, colours.ink)
            write.line(
                box.adjusted(3, box.height() - NAME_HEIGHT, -3, 0), event.name, self._small, colours.muted, _CENTRE
            )
        else:
            write.block(box.adjusted(3, 1, -3, -1), event.name, self._text, colours.ink)
        if event.kind in (Kind.AT_LEAST, Kind.NOT) and not is_elsewhere:
            vote = tr("NOT") if event.kind is Kind.NOT else f"{event.least}/{len(inputs_of(study, event))}"
            write.block(QRectF(foot.x() - 15, foot.y() + 10, 30, 16), vote, self._small, colours.ink)
        beside = QRectF(place.x + 25, foot.y() - 3, COLUMN / 2 + 10, SYMBOL_SIZE)
        write.block(beside, self._marks(place, event), self._small, colours.accent, Qt.AlignmentFlag.AlignLeft)
        under = QRectF(box.left(), foot.y() + SYMBOL_SIZE, box.width(), VALUE_HEIGHT)
        colour = (
            colours.error
            if is_wrong
            else colours.rule
            if event.kind.is_gate and event.id not in self._fresh
            else colours.ink
        )
        text = "⚠ " * is_wrong + self.value_text(event)
        if place.children:  # Beside the line to its inputs.
            write.line(under.adjusted(box.width() / 2 + 5, 0, 8, 0), text, self._bold, colour)
        else:
            write.line(under, text, self._bold if event.kind.is_gate else self._text, colour, _CENTRE)

    def _is_condition(self, place: Place, event: Event) -> bool:
        if place.parent is None or event.kind is not Kind.BASIC:
            return False
        return (
            self._study.get(Event, place.parent.event_id).kind is Kind.INHIBIT and place is not place.parent.children[0]
        )

    def _marks(self, place: Place, event: Event) -> str:
        study, uses = self._study, len(uses_of(self._study, event))
        home, group = study.find(FaultTree, event.tree_id), study.find(CommonCauseGroup, event.group_id)
        marks = (
            home.name if home and place.fold is Fold.TRANSFER else "",
            tr("+{n} inputs", n=len(inputs_of(study, event))) if place.fold is Fold.COLLAPSED else "",
            tr("shared ×{n}", n=uses) if uses > 1 else "",
            tr("CCF") if group else "",
        )
        return "\n".join(filter(None, marks))
