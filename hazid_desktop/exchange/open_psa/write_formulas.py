"""Gates as formulas, in the forms that SCRAM takes: two inputs to an XOR, and no gate of one input but NOT."""

from collections import Counter
from collections.abc import Sequence

from hazid_desktop.exchange.open_psa.expression_xml import joined, node
from hazid_desktop.exchange.open_psa.identifiers import Places, tag_of
from hazid_desktop.exchange.open_psa.source import Element
from hazid_desktop.study.fault_trees.edits import conditioned_names
from hazid_desktop.study.fault_trees.graph import bottom_up, input_ids
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.study import Study

_MOST_NESTED = 100


class FormulaWriter:
    def __init__(self, study: Study, places: Places) -> None:
        self._places, self._inputs = places, input_ids(study)
        self._events = {event.id: event for event in study.each(Event)}
        self.inlined = self._find_inlined(study)
        """The ids of events that are written where they are used, with no name."""

    def use(self, event: Event, scope: str = "") -> Element:
        if event.id not in self.inlined:
            return node(tag_of(event), name=self._places.reference(event, scope))
        return self.formula(event, scope) if event.kind.is_gate else constant(event.is_true)

    def formula(self, gate: Event, scope: str) -> Element:
        inputs = [self.use(self._events[key], scope) for key in self._inputs[gate.id]]
        kind = self.written_kind(gate)
        if kind is Kind.XOR:
            return _odd_of(inputs)
        if kind is Kind.AT_LEAST:
            return node("atleast", *inputs, min=str(gate.least))
        return node("not", *inputs) if kind is Kind.NOT else joined(kind.value, inputs)

    def written_kind(self, gate: Event) -> Kind:
        count = len(self._inputs[gate.id])
        if count == 1:
            return Kind.NOT if gate.kind in (Kind.NOT, Kind.NAND, Kind.NOR) else Kind.OR
        if gate.kind is Kind.AT_LEAST and gate.least in (1, count):
            return Kind.OR if gate.least == 1 else Kind.AND
        return Kind.AND if gate.kind is Kind.INHIBIT else gate.kind

    def is_plain(self, gate: Event) -> bool:
        """Whether its formula alone says what kind of gate it is."""
        return self.written_kind(gate) is gate.kind and (gate.kind is not Kind.XOR or len(self._inputs[gate.id]) == 2)

    def _find_inlined(self, study: Study) -> set[int]:
        uses = Counter(key for inputs in self._inputs.values() for key in inputs)
        asked = conditioned_names(study)

        def may_be_inlined(event: Event) -> bool:
            return event.is_inline and not event.description and uses[event.id] + (event.name in asked) == 1

        inlined: set[int] = set()
        heights: dict[int, int] = {}
        for key in bottom_up(study):
            gate, inputs = self._events[key], self._inputs[key]
            houses = [event for event in map(self._events.__getitem__, inputs) if event.kind is Kind.HOUSE]
            # One constant of each value, and no bare repeat, because a formula may not name an argument twice.
            inlined.update({house.is_true: house.id for house in houses if may_be_inlined(house)}.values())
            is_bare = len(inputs) == 1 and self.written_kind(gate) is Kind.OR and gate.name not in asked
            height = len(inputs).bit_length() if gate.kind is Kind.XOR else 1
            height += max(heights.get(below, 0) for below in inputs)
            if may_be_inlined(gate) and not is_bare and height < _MOST_NESTED:
                inlined.add(key)
                heights[key] = height
        return inlined


def constant(is_true: bool) -> Element:
    return node("constant", value="true" if is_true else "false")


def _odd_of(inputs: Sequence[Element]) -> Element:
    half = len(inputs) // 2
    return node("xor", _odd_of(inputs[:half]), _odd_of(inputs[half:])) if half else inputs[0]
