"""Paints the system model, on screen and into files."""

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.model import full_name, involved
from hazid_desktop.study.system.records import Component, Element, Flow, Nature, Phase, Task
from hazid_desktop.ui.system.layout import CAPTION, PADDING, TITLE, Layout, font_of, layout_of, text_area
from hazid_desktop.ui.theme import Tones, styled
from hazid_desktop.ui.widgets.lettering import Lettering, drawing_font

_LEFT = Qt.AlignmentFlag.AlignLeft
_DIM = 0.33
_HUES = {Nature.HARDWARE: "#8793a1", Nature.SOFTWARE: "#3d8fe0", Nature.PERSON: "#2fa37c"}
_CORNERS = {Nature.HARDWARE: 0, Nature.SOFTWARE: 5, Nature.PERSON: 12}
"""The kinds differ in shape and caption too, for grey printing."""


class SystemDrawing:
    pinned = QSizeF(0, 0)

    def __init__(
        self, study: Study, phase: Phase | None = None, lit: int | None = None, layout: Layout | None = None
    ) -> None:
        """What takes no part in `phase` is dimmed. `lit` is the id of an element to mark."""
        self.layout, self._phase, self._lit = layout or layout_of(study), phase, lit
        self.size = self.layout.size
        self._involved = involved(study, phase.id) if phase else None
        self._names = {key: full_name(study, element) for key, (element, _) in self.layout.places.items()}

    def paint(self, painter: QPainter, area: QRectF, colours: Tones) -> None:
        letters, layout, bold = Lettering(painter), self.layout, styled(drawing_font(), bold=True)
        for zone, frame in layout.zones.items():
            painter.setPen(QPen(colours.line, 1))
            painter.setBrush(colours.shade)
            painter.drawRoundedRect(frame, 6, 6)
            title = tr("{zone}: {phase}", zone=zone.label, phase=self._phase.name) if self._phase else zone.label
            letters.line(QRectF(frame.x() + 14, frame.y(), frame.width() - 20, TITLE), title, bold, colours.muted)
        for title, place in layout.headings:
            letters.line(place, title, bold, colours.muted)
        for key, (element, place) in layout.places.items():
            is_dim = self._involved is not None and key not in self._involved and key != self._lit
            painter.setOpacity(_DIM if is_dim and isinstance(element, Component | Task | Flow) else 1)
            if isinstance(element, Flow):
                paint_arrow(painter, layout.arrows[key], colours.muted, 1.2)
            if layout.boxes.get(key, place).intersects(area):
                self._paint_element(painter, letters, element, place, colours)
        painter.setOpacity(1)
        if self._lit in layout.arrows:
            paint_arrow(painter, layout.arrows[self._lit], colours.caution, 2.4)

    def _paint_element(
        self, painter: QPainter, letters: Lettering, element: Element, place: QRectF, colours: Tones
    ) -> None:
        if isinstance(element, Component):
            self._paint_box(painter, element, place, colours)
        elif isinstance(element, Task) and not element.parent_id:
            painter.setPen(QPen(colours.line, 1))
            painter.drawLine(QLineF(place.topLeft() + QPointF(1, 0), place.topRight() - QPointF(1, 0)))
        elif not isinstance(element, Task | Flow):
            painter.setPen(QPen(colours.rule, 1))
            painter.setBrush(colours.paper)
            painter.drawRoundedRect(place, 3, 3)
        if element.id == self._lit:
            painter.setPen(Qt.PenStyle.NoPen if isinstance(element, Flow) else QPen(colours.caution, 2))
            painter.setBrush(colours.caution_paper)
            painter.drawRoundedRect(place, 3, 3)
        inner, font = text_area(element, place), font_of(element)
        if isinstance(element, Component):
            caption = QRectF(inner.x(), place.y() + 3, inner.width(), CAPTION)
            letters.line(caption, element.nature.label, styled(font, size=0.8), colours.muted)
        elif isinstance(element, Task) and element.parent_id:
            letters.line(QRectF(place.x() + PADDING + 3, place.y(), 12, place.height()), "–", font, colours.muted)
        text = element.name if isinstance(element, Component | Task | Flow) else self._names[element.id]
        letters.block(inner, text, font, colours.ink, _LEFT)

    def _paint_box(self, painter: QPainter, component: Component, head: QRectF, colours: Tones) -> None:
        box, radius, hue = self.layout.boxes[component.id], _CORNERS[component.nature], QColor(_HUES[component.nature])
        tint = QColor(hue)
        tint.setAlphaF(0.22)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tint)
        painter.drawRoundedRect(box, radius, radius)
        if box.bottom() > head.bottom():  # No clipping, which SVG files would not keep.
            body = QRectF(head.bottomLeft(), box.bottomRight())
            painter.setBrush(colours.paper)
            painter.drawRoundedRect(body, radius, radius)
            painter.drawRect(body.adjusted(0, 0, 0, -radius))
        painter.setPen(QPen(hue, 1.4))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box, radius, radius)


def paint_arrow(painter: QPainter, points: list[QPointF], colour: QColor, width: float) -> None:
    """Its last stretch is level."""
    point, back = points[-1], -8 if points[-1].x() > points[-2].x() else 8
    painter.setPen(QPen(colour, width))
    painter.drawPolyline([*points[:-1], point + QPointF(back, 0)])
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon([point, point + QPointF(back, -3.8), point + QPointF(back, 3.8)])
