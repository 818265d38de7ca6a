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
    """A gate stands over the middle of its inputs, and subtrees stand as close as they can."""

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
        self._arrange()

    def _arrange(self) -> None:
        self.by_key = {place.key: place for place in self.places}
        width = self._spread()
        levels = self.places[-1].depth + 1 if self.places else 0
        self.size = QSizeF(2 * MARGIN + width, MARGIN + levels * LEVEL)

    def place_at(self, point: QPointF) -> Place | None:
        depth = int((point.y() - MARGIN) // LEVEL)
        return next((place for place in self.places if place.depth == depth and place.area.contains(point)), None)

    def place_of(self, event_id: int) -> Place | None:
        """The first, which for a gate is where its inputs are drawn."""
        return next((place for place in self.places if place.event_id == event_id), None)

    def _spread(self) -> float:
        """Returns the width. Until the last step, an x is in columns from the middle of the parent."""
        outlines: dict[Place, _Outline] = {}
        for place in reversed(self.places):
            outlines[place] = _side_by_side(place.children, outlines)
            for side in outlines[place]:
                side.values.append(-side.shift)
        _side_by_side(self.tops, outlines)
        for place in self.places:
            place.x += place.parent.x if place.parent else 0
        least, most = min((p.x for p in self.places), default=0), max((p.x for p in self.places), default=0)
        for place in self.places:
            place.x = MARGIN + (place.x - least + 0.5) * COLUMN
        return (most - least + 1) * COLUMN


@dataclass(slots=True)
class _Side:
    """The x of a subtree's outermost box on each level, from the lowest up, each less `shift`."""

    values: list[float]
    shift: float = 0.0

    def covering(self, other: "_Side") -> "_Side":
        """This side, and below its end the other. It takes time only for the shorter of the two."""
        if len(self.values) >= len(other.values):
            return self
        other.values[len(other.values) - len(self.values) :] = [x + self.shift - other.shift for x in self.values]
        return other


_Outline = tuple[_Side, _Side]


def _side_by_side(places: Sequence[Place], outlines: dict[Place, _Outline]) -> _Outline:
    """Pushes subtrees as near as their outlines allow, centred on 0 (after Reingold and Tilford)."""
    if not places:
        return _Side([]), _Side([])
    left, right = outlines.pop(places[0])
    for place in places[1:]:
        near, far = outlines.pop(place)
        overlap = max(a - b for a, b in zip(reversed(right.values), reversed(near.values), strict=False))
        place.x = overlap + right.shift - near.shift + 1
        near.shift, far.shift = near.shift + place.x, far.shift + place.x
        left, right = left.covering(near), far.covering(right)
    middle = places[-1].x / 2
    for place in places:
        place.x -= middle
    left.shift, right.shift = left.shift - middle, right.shift - middle
    return left, right


def collapsed_at_first(study: Study, tree_id: int, roots: Sequence[int], most: int = 30) -> set[int]:
    """The gates to close so that a large tree opens with only its upper levels, in about `most` boxes."""
    closed, count = set(), len(roots)
    for place in FaultLayout(study, tree_id, roots, ()).places:
        is_hidden = place.parent is not None and place.parent.event_id in closed
        if place.children and (is_hidden or (place.parent and count + len(place.children) > most)):
            closed.add(place.event_id)
        else:
            count += len(place.children)
    return closed
