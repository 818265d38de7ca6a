"""Where everything of the system model stands: zones side by side, and in each the components in columns."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF

from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.system.model import components_in, ends_of, family, full_name, is_joined
from hazid_desktop.study.system.records import Actor, Component, Element, Flow, Limit, PhaseChange, Task, Zone
from hazid_desktop.ui.system.routing import Route, route
from hazid_desktop.ui.theme import styled
from hazid_desktop.ui.widgets.lettering import drawing_font

BOX, PADDING, INDENT, CAPTION, TITLE = 172, 8, 14, 15, 28
_MARGIN, _GAP, _LANE, _PORT, _LABEL, _COLUMN = 12, 28, 9, 11, 100, 640
_TAGS_ALONE = 920.0


@dataclass
class Layout:
    size: QSizeF = field(default_factory=QSizeF)
    zones: dict[Zone, QRectF] = field(default_factory=dict)
    boxes: dict[int, QRectF] = field(default_factory=dict)
    """Of components, with their tasks."""
    places: dict[int, tuple[Element, QRectF]] = field(default_factory=dict)
    """A component's head, a task's row, a flow's label, or the tag of a change of phase or a limit."""
    arrows: dict[int, list[QPointF]] = field(default_factory=dict)
    headings: list[tuple[str, QRectF]] = field(default_factory=list)

    def element_at(self, point: QPointF) -> Element | None:
        for element, area in self.places.values():
            if area.contains(point):
                return element
        for key, points in self.arrows.items():
            for start, end in pairwise(points):
                if QRectF(start, end).normalized().adjusted(-4, -4, 4, 4).contains(point):
                    return self.places[key][0]
        return None


def font_of(element: Element) -> QFont:
    size = 0.85 if isinstance(element, Flow) else 0.92 if isinstance(element, Task) and element.parent_id else 1.0
    return styled(drawing_font(), size=size, bold=isinstance(element, Component))


def text_area(element: Element, area: QRectF) -> QRectF:
    if isinstance(element, Flow):
        return area
    indent = INDENT if isinstance(element, Task) and element.parent_id else 0
    return area.adjusted(PADDING + indent, CAPTION if isinstance(element, Component) else 0, -PADDING, 0)


def _text_size(element: Element, text: str, width: float) -> QSizeF:
    room = QRectF(0, 0, width, 1000)
    size = QFontMetricsF(font_of(element)).boundingRect(room, Qt.TextFlag.TextWordWrap, text).size()
    lines = math.ceil(size.width() / width)  # Of a word that is too long for one.
    return QSizeF(min(math.ceil(size.width()) + 2, width), min(math.ceil(size.height()) * max(lines, 1), 120))


def _row_height(actor: Actor) -> float:
    inner = text_area(actor, QRectF(0, 0, BOX, 100))
    return _text_size(actor, actor.name, inner.width()).height() + 100 - inner.height() + 6


def _columns(study: Study, components: list[Component]) -> list[list[Component]]:
    """In order, in as few columns of like height as keep each near the height of a screen."""
    heights = [sum(map(_row_height, family(study, component))) + _GAP for component in components]
    total = sum(heights)
    count = math.ceil(total / max(_COLUMN, math.sqrt(total * 300)))
    columns: defaultdict[int, list[Component]] = defaultdict(list)
    for component, height, bottom in zip(components, heights, accumulate(heights), strict=True):
        columns[int((bottom - height / 2) / total * count)].append(component)
    return list(columns.values()) or [[]]


@derived
def layout_of(study: Study) -> Layout:
    return _Arrangement(study, None).finish()


def layout_of_some(study: Study, ids: Collection[int]) -> Layout:
    """Of these components, flows, changes of phase and limits alone. A flow needs the components at both its ends."""
    return _Arrangement(study, ids).finish()


class _Arrangement:
    """Heights are settled first, then the arrows, and last the widths that those need."""

    def __init__(self, study: Study, ids: Collection[int] | None) -> None:
        self._study, self._ids = study, ids
        zones = {zone: [*filter(self._shows, components_in(study, zone))] for zone in Zone}
        self._columns = [
            (zone, column)
            for zone, within in zones.items()
            if within or ids is None
            for column in _columns(study, within)
        ]
        self._order = {
            actor.id: (at, row)
            for at, (_, column) in enumerate(self._columns)
            for row, actor in enumerate(each for component in column for each in family(study, component))
        }
        self._flows = [flow for flow in study.all(Flow) if is_joined(flow) and self._shows(flow)]
        self._labels = {flow.id: _text_size(flow, flow.name, _LABEL) for flow in self._flows}
        self._ends = {flow.id: [end.id for end in ends_of(study, flow) if end] for flow in self._flows}
        self._rows: dict[int, tuple[float, float]] = {}
        self._ports: dict[tuple[int, bool], float] = {}
        """By flow, and whether it is the end that bears the label."""
        self._stack()

    def _shows(self, element: Element) -> bool:
        return self._ids is None or element.id in self._ids

    def _sides(self, flow: Flow) -> tuple[int, int, bool]:
        """The end that bears the label, the other end, and whether the flow runs from the other."""
        source, target = self._ends[flow.id]
        is_reversed = self._order[target][0] < self._order[source][0]
        return (target, source, True) if is_reversed else (source, target, False)

    def _stack(self) -> None:
        right: defaultdict[int, list[tuple[int, int, bool]]] = defaultdict(list)
        left: defaultdict[int, int] = defaultdict(int)
        for flow in self._flows:
            near, far, _ = self._sides(flow)
            right[near].append((self._order[far][1], flow.id, True))
            if self._order[near][0] == self._order[far][0]:
                right[far].append((self._order[near][1], flow.id, False))
            else:
                left[far] += 1
        for _, column in self._columns:
            y = float(_MARGIN + TITLE + 12)
            for component in column:
                for actor in family(self._study, component):
                    ports = sorted(right[actor.id])
                    slots = [self._labels[key].height() + 3 if bears else _PORT for _, key, bears in ports]
                    height = max(_row_height(actor), sum(slots) + 6, left[actor.id] * _PORT + 8)
                    start = y + (height - sum(slots) - 6) // 2
                    for (_, key, bears), offset in zip(ports, accumulate(slots), strict=True):
                        self._ports[key, bears] = start + offset
                    self._rows[actor.id] = y, y + height
                    y += height
                y += _GAP

    def _extent(self, component: Component) -> tuple[float, float]:
        return self._rows[component.id][0], self._rows[family(self._study, component)[-1].id][1]

    def _route(self, flow: Flow) -> Route:
        near, far, _ = self._sides(flow)
        port, (upper, lower) = self._ports.get((flow.id, False)), self._rows[far]
        arrival = (port, port) if port else (upper + 5, lower - 5)
        return Route(self._order[near][0], self._ports[flow.id, True], self._order[far][0], arrival)

    def finish(self) -> Layout:
        layout, routes = Layout(), {flow.id: self._route(flow) for flow in self._flows}
        extents = [[self._extent(component) for component in column] for _, column in self._columns]
        lanes = route(list(routes.values()), extents, _MARGIN + TITLE)
        heights = [run.end for each in routes.values() for run in each.runs]
        bottom = max([200, *heights, *(lower for _, lower in self._rows.values())]) + 16
        x, lefts, gutters = float(_MARGIN), [], []
        for at, (zone, column) in enumerate(self._columns):
            if zone not in layout.zones:
                layout.zones[zone] = QRectF(x, _MARGIN, 0, bottom - _MARGIN)
                x += 14
            labels = [self._labels[key].width() for key, each in routes.items() if each.first == at]
            lefts.append(x)
            gutters.append(x + BOX + max(labels, default=-10) + 20)
            self._place(layout, column, x)
            x = gutters[-1] + lanes[at] * _LANE + 4
            layout.zones[zone].setRight(x)
            x += 10
        for flow in self._flows:
            self._draw(layout, flow, routes[flow.id], lefts, gutters)
        if not self._columns:
            x, bottom = _TAGS_ALONE, 0
        layout.size = QSizeF(x + 2, self._add_tags(layout, bottom, x - 10) + _MARGIN)
        return layout

    def _place(self, layout: Layout, column: list[Component], x: float) -> None:
        for component in column:
            upper, lower = self._extent(component)
            layout.boxes[component.id] = QRectF(x, upper, BOX, lower - upper)
            for actor in family(self._study, component):
                upper, lower = self._rows[actor.id]
                layout.places[actor.id] = actor, QRectF(x, upper, BOX, lower - upper)

    def _draw(self, layout: Layout, flow: Flow, way: Route, lefts: list[float], gutters: list[float]) -> None:
        points, size = [QPointF(lefts[way.first] + BOX, way.start)], self._labels[flow.id]
        for run in way.runs:
            x = gutters[run.gutter] + run.lane * _LANE
            points += [QPointF(x, run.start), QPointF(x, run.end)]
        points.append(QPointF(lefts[way.last] + BOX * (way.first == way.last), way.runs[-1].end))
        layout.places[flow.id] = flow, QRectF(points[0] + QPointF(13, -size.height() - 1), size)
        layout.arrows[flow.id] = points[::-1] if self._sides(flow)[2] else points

    def _add_tags(self, layout: Layout, y: float, right: float) -> float:
        """Changes of phase and limits, in rows beneath the zones. Returns where they end."""
        groups: dict[str, list[Element]] = {
            tr("Changes of phase"): [*filter(is_joined, self._study.all(PhaseChange))],
            tr("Limits of the operational design domain"): [*self._study.all(Limit)],
        }
        across = max(int((right - _MARGIN + 8) // (BOX + 8)), 1)
        for title, group in groups.items():
            elements = [*filter(self._shows, group)]
            if elements:
                layout.headings.append((title, QRectF(_MARGIN, y + 4, right - _MARGIN, TITLE - 4)))
                y += TITLE
            for start in range(0, len(elements), across):
                row = elements[start : start + across]
                height = max(_text_size(e, full_name(self._study, e), BOX - 2 * PADDING).height() for e in row) + 8
                for at, element in enumerate(row):
                    layout.places[element.id] = element, QRectF(_MARGIN + at * (BOX + 8), y, BOX, height)
                y += height + 6
        return y
