"""Where the gates and events of a fault tree lie in its drawing."""

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, QSizeF

from hazid_desktop.study.fault_trees.graph import inputs_of
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.study import Study

BOX_WIDTH, BOX_HEIGHT, NAME_HEIGHT, SYMBOL_SIZE, VALUE_HEIGHT = 132, 60, 16, 32, 18
COLUMN, LEVEL, MARGIN = 144, 134, 16
SYMBOL_TOP = BOX_HEIGHT + 6

Key = tuple[int | None, int]
"""The id of the use (None for a top) and of the event. A gate is opened once, so no use is drawn twice."""


class Fold(Enum):
    """Why a gate's inputs are not drawn under it."""

    COLLAPSED = auto()
    REPEATED = auto()
    TRANSFER = auto()


@dataclass(eq=False, slots=True)
class Place:
    use_id: int | None
    event_id: int
    parent: "Place | None"
    depth: int
    fold: Fold | None = None
    children: list["Place"] = field(default_factory=list)
    x: float = 0.0
    """Of its middle."""

    @property
    def key(self) -> Key:
        return self.use_id, self.event_id

    @property
    def y(self) -> float:
        return MARGIN + self.depth * LEVEL

    @property
    def box(self) -> QRectF:
        return QRectF(self.x - BOX_WIDTH / 2, self.y, BOX_WIDTH, BOX_HEIGHT)

    @property
    def value_area(self) -> QRectF:
        return QRectF(self.x - BOX_WIDTH / 2, self.y + SYMBOL_TOP - 2, BOX_WIDTH, SYMBOL_SIZE + VALUE_HEIGHT + 4)

    @property
    def area(self) -> QRectF:
        return self.box.united(self.value_area)


class FaultLayout:
    """Every end of the drawing has a column to itself, and a gate stands over the middle of its inputs."""

    def __init__(self, study: Study, tree_id: int, roots: Sequence[int], collapsed: Collection[int]) -> None:
        self.tops = [Place(None, root, None, 0) for root in roots]
        self.places: list[Place] = []
        """Breadth first, and so each level from left to right."""
        opened: set[int] = set()
        waiting = deque(self.tops)
        while waiting:
            self.places.append(place := waiting.popleft())
            event = study.get(Event, place.event_id)
            inputs = inputs_of(study, event) if event.kind.is_gate else []
            if place.parent and event.kind.is_gate and event.tree_id != tree_id:
                place.fold = Fold.TRANSFER
            elif inputs and (event.id in opened or event.id in collapsed):
                place.fold = Fold.REPEATED if event.id in opened else Fold.COLLAPSED
            elif inputs:
                opened.add(event.id)
                place.children = [Place(use.id, use.event_id, place, place.depth + 1) for use in inputs]
                waiting += place.children
        self.by_key = {place.key: place for place in self.places}
        columns = self._spread()
        levels = self.places[-1].depth + 1 if self.places else 0
        self.size = QSizeF(2 * MARGIN + columns * COLUMN, MARGIN + levels * LEVEL)

    def place_at(self, point: QPointF) -> Place | None:
        depth = int((point.y() - MARGIN) // LEVEL)
        return next((place for place in self.places if place.depth == depth and place.area.contains(point)), None)

    def place_of(self, event_id: int) -> Place | None:
        """The first, which for a gate is where its inputs are drawn."""
        return next((place for place in self.places if place.event_id == event_id), None)

    def _spread(self) -> int:
        columns, waiting = 0, self.tops[::-1]
        while waiting:
            place = waiting.pop()
            waiting += place.children[::-1]
            if not place.children:
                place.x, columns = MARGIN + (columns + 0.5) * COLUMN, columns + 1
        for place in reversed(self.places):
            if place.children:
                place.x = (place.children[0].x + place.children[-1].x) / 2
        return columns


def collapsed_at_first(study: Study, tree_id: int, roots: Sequence[int], most: int = 40) -> set[int]:
    """The gates to close so that a large tree opens with only its upper levels, in about `most` boxes."""
    closed, count = set(), len(roots)
    for place in FaultLayout(study, tree_id, roots, ()).places:
        is_hidden = place.parent is not None and place.parent.event_id in closed
        if place.children and (is_hidden or (place.parent and count + len(place.children) > most)):
            closed.add(place.event_id)
        else:
            count += len(place.children)
    return closed
