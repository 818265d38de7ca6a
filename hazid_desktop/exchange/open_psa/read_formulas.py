"""Formulas as gates and their inputs. A part of a formula that has no name becomes an inline event."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions
from hazid_desktop.exchange.open_psa.read_expressions import truth, whole_number
from hazid_desktop.exchange.open_psa.source import Element, ModelError, counted, misplaced
from hazid_desktop.exchange.open_psa.study_names import Names
from hazid_desktop.exchange.open_psa.vocabulary import CONNECTIVES, EVENT_TYPES
from hazid_desktop.study.fault_trees.records import Event, Input, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record

REFERENCES = frozenset(("event", *EVENT_TYPES))


class Gate(NamedTuple):
    kind: Kind
    inputs: Sequence[int]
    least: int = 2


class FormulaReader:
    def __init__(self, definitions: Definitions, names: Names, records: list[Record]) -> None:
        self.used: list[Definition] = []
        """The gates in the latest formula."""
        self._definitions, self._names, self._records = definitions, names, records
        self._ids = definitions.ids
        self._scope, self._stem, self._tree_id = "", "", 0
        self._found: dict[str | None, Definition | None] = {}
        """What names have meant in this scope."""
        self._made: Counter[str] = Counter()

    def start(self, scope: str, stem: str, tree_id: int) -> None:
        """Inline events are named "stem/1", "stem/2"…, which no Open-PSA name can be."""
        if scope != self._scope:
            self._found = {}
        self._scope, self._stem, self._tree_id, self.used = scope, stem, tree_id, []

    def gate(self, formula: Element) -> Gate:
        tag = formula.tag
        if tag in REFERENCES or tag == "constant":
            return Gate(Kind.OR, [self._argument(formula)])
        if tag not in CONNECTIVES and tag not in ("iff", "imply", "cardinality"):
            raise misplaced(formula)
        fewest, most = (1, 1) if tag == "not" else (2, 2) if tag in ("iff", "imply") else (1, None)
        inputs = [self._argument(child) for child in counted(formula, list(formula), fewest, most)]
        if tag == "atleast":
            return self._at_least(_bound(formula, "min", len(inputs)), inputs)
        if tag == "iff":
            return Gate(Kind.NOT, [self.add_inline(Gate(Kind.XOR, inputs)).id])
        if tag == "imply":
            return Gate(Kind.OR, [self.add_inline(Gate(Kind.NOT, inputs[:1])).id, inputs[1]])
        if tag == "cardinality":
            return self._between(formula, inputs)
        return Gate(CONNECTIVES[tag], inputs)

    def odd_of(self, formula: Element) -> Gate:
        """One XOR gate, from the nest of two-input ones that export makes of it."""
        leaves, waiting = [], [formula]
        while waiting:
            part = waiting.pop()
            if part.tag == "xor":
                waiting += reversed(counted(part, list(part), 1, None))
            else:
                leaves.append(self._argument(part))
        return Gate(Kind.XOR, leaves)

    def connect(self, gate_id: int, inputs: Sequence[int]) -> None:
        """A gate takes an event once, so a repeat goes through a gate of its own."""
        if len(set(inputs)) < len(inputs):
            firsts = {key: at for at, key in reversed(list(enumerate(inputs)))}
            inputs = [
                key if firsts[key] == at else self.add_inline(Gate(Kind.OR, [key])).id for at, key in enumerate(inputs)
            ]
        ids = self._ids
        self._records += [Input(next(ids), float(at), gate_id, key) for at, key in enumerate(inputs, 1)]

    def add_inline(self, gate: Gate, *, is_true: bool = False) -> Event:
        self._made[self._stem] += 1
        key, name = next(self._ids), self._names.give(f"{self._stem}/{self._made[self._stem]}", is_made_up=True)
        event = Event(key, float(key), self._tree_id, name, "", gate.kind, gate.least, is_true=is_true, is_inline=True)
        self._records.append(event)
        self.connect(key, gate.inputs)
        return event

    def find(self, reference: Element, scope: str) -> Definition | None:
        kind = reference.tag
        if kind == "event":
            kind = reference.get("type", kind)
            if kind not in REFERENCES:
                raise ModelError(reference, tr("The type must be gate, basic-event or house-event."))
        return self._definitions.find(reference, kind, scope)

    def _argument(self, element: Element) -> int:
        tag = element.tag
        if tag not in REFERENCES:
            return self._constant(truth(element)) if tag == "constant" else self.add_inline(self.gate(element)).id
        found = self._found.get(element.get("name"))
        if found is None or found.kind != tag:
            found = self._found[element.get("name")] = self.find(element, self._scope)
        if found is None:
            return next(self._ids)
        if found.kind == "gate":
            self.used.append(found)
        if not found.name:
            message = tr("“{name}” only carries a branch's number. Remove its “hazid-” attributes.", name=found.key)
            raise ModelError(element, message)
        return found.id

    def _constant(self, is_true: bool) -> int:
        return self.add_inline(Gate(Kind.HOUSE, []), is_true=is_true).id

    def _at_least(self, least: int, inputs: list[int]) -> Gate:
        return Gate(Kind.AT_LEAST, inputs, least) if least else Gate(Kind.OR, [self._constant(True), *inputs])

    def _between(self, formula: Element, inputs: list[int]) -> Gate:
        least, most = _bound(formula, "min", len(inputs)), whole_number(formula, "max")
        if most < least:
            raise ModelError(formula, tr("“max” is below “min”. Exchange them."))
        if most >= len(inputs):
            return self._at_least(least, inputs)
        not_more = Gate(Kind.NOT, [self.add_inline(self._at_least(most + 1, inputs)).id])
        if not least:
            return not_more
        return Gate(Kind.AND, [self.add_inline(self._at_least(least, inputs)).id, self.add_inline(not_more).id])


def _bound(formula: Element, attribute: str, count: int) -> int:
    least = whole_number(formula, attribute)
    if least > count:
        message = tr("It asks for {least} of {n} input(s). Lower “min”, or add inputs.", least=least, n=count)
        raise ModelError(formula, message)
    return least
