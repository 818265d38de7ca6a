"""What the branches of a fork say, as instructions.

SCRAM takes either expressions or formulas in trees that are linked, never both. Where formulas are needed, numbers
become generated basic events. For outcomes of p1, p2 and the rest they are b1 = p1 and b2 = p2 / (1 - p1), and the
paths collect b1; b2 and not b1; neither. So the paths exclude each other, as a fork's must.
"""

from collections import defaultdict
from collections.abc import Sequence
from copy import deepcopy

from hazid_desktop.engines.forks import SUM_TOLERANCE, Given
from hazid_desktop.exchange.open_psa.expression_xml import joined, node, number
from hazid_desktop.exchange.open_psa.identifiers import Places
from hazid_desktop.exchange.open_psa.remarks import write_remarks
from hazid_desktop.exchange.open_psa.source import Element
from hazid_desktop.exchange.open_psa.write_fault_trees import TINY
from hazid_desktop.exchange.open_psa.write_formulas import FormulaWriter, constant
from hazid_desktop.exchange.open_psa.write_numbers import NumberWriter
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import Condition, read_branch
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


class ForkWriter:
    def __init__(
        self, study: Study, places: Places, formulas: FormulaWriter, numbers: NumberWriter, data: Element
    ) -> None:
        self._places, self._formulas, self._numbers, self._data = places, formulas, numbers, data
        self._events = {event.name: event for event in study.each(Event)}
        self._written: set[tuple[Given, ...]] = set()

    def with_expressions(self, fork: Sequence[Given]) -> list[list[Element]]:
        """The instructions of each path."""
        stated = [read_branch(text) for text, is_rest in fork if not is_rest]
        self._warn_of_copies(fork, is_repeated_within=len(stated) < len(fork))
        written = []
        for text, is_rest in fork:
            conditions, numbers = read_branch("" if is_rest else text)
            expressions = [self._numbers.expression(part) for part in numbers]
            if is_rest:
                expressions = [joined("sub", [number(1), *(self._numbers.product(parts) for _, parts in stated)])]
            written.append([*map(self._instruction, conditions), *(node("collect-expression", e) for e in expressions)])
        return written

    def with_formulas(self, fork: Sequence[Given], labels: Sequence[str], place: str) -> list[list[Element]]:
        """`labels` name the generated events."""
        self._warn_of_copies(fork, is_repeated_within=sum(not is_rest for _, is_rest in fork) > 1)
        written: list[list[Element]] = []
        chains: defaultdict[tuple[Condition, ...], list[tuple[Element, Sequence[str]]]] = defaultdict(list)
        taken = []
        for (text, is_rest), label in zip(fork, labels, strict=True):
            conditions, numbers = read_branch("" if is_rest else text)
            instructions = [self._instruction(condition) for condition in conditions]
            if numbers:
                chain = chains[tuple(condition for condition in conditions if not condition.is_setting)]
                instructions.append(node("collect-formula", self._next_share(chain, numbers, label)))
            if not is_rest:
                asked = [deepcopy(step[0]) for step in instructions if step.tag == "collect-formula"]
                taken.append(joined("and", _distinct(asked) or [constant(True)]))
            written.append(instructions)
        for (_, is_rest), instructions in zip(fork, written, strict=True):
            if is_rest:
                _refuse_settings(fork, place)
                instructions.append(node("collect-formula", _none_of(taken)))
        return written

    def generated_event(self, label: str, role: str, value: Element, marks: dict[str, str] | None = None) -> Element:
        """Defines one, and returns a reference to it."""
        name = self._places.events.fresh(label)
        definition = node("define-basic-event", name=name)
        write_remarks(definition, label, (), {"generated": role, **(marks or {})})
        definition.append(value)
        self._data.append(definition)
        return node("basic-event", name=name)

    def _warn_of_copies(self, fork: Sequence[Given], *, is_repeated_within: bool) -> None:
        if is_repeated_within or tuple(fork) in self._written:
            for part in (part for text, is_rest in fork if not is_rest for part in read_branch(text)[1]):
                self._numbers.warn_of_copies(part)
        self._written.add(tuple(fork))

    def _next_share(self, chain: list[tuple[Element, Sequence[str]]], numbers: Sequence[str], label: str) -> Element:
        total = sum(self._numbers.value(parts) for parts in (numbers, *(parts for _, parts in chain)))
        if total > 1 + SUM_TOLERANCE:  # In a partial tree. Such outcomes cannot exclude each other.
            chain.clear()
        if chain:
            left = node("sub", number(1), *(self._numbers.product(parts) for _, parts in chain))
            share = node("div", self._numbers.product(numbers), node("max", left, number(TINY)))
            event = self.generated_event(label, "share", node("min", number(1), share))
        else:
            event = self.generated_event(label, "probability", *self._numbers.probability(numbers))
        formula = joined("and", [*(node("not", deepcopy(earlier)) for earlier, _ in chain), deepcopy(event)])
        chain.append((event, numbers))
        return formula

    def _instruction(self, condition: Condition) -> Element:
        event = self._events[condition.name]
        if condition.is_setting:
            return node("set-house-event", constant(condition.is_true), name=self._places.reference(event, ""))
        formula = self._formulas.use(event)
        return node("collect-formula", formula if condition.is_true else node("not", formula))


def _distinct(formulas: Sequence[Element]) -> list[Element]:
    return list({(f.tag, *f.values()) if not len(f) else at: f for at, f in enumerate(formulas)}.values())


def _none_of(formulas: Sequence[Element]) -> Element:
    if len(formulas) == 1 and formulas[0].tag == "not":
        return formulas[0][0]
    return node("not", joined("or", _distinct(formulas) or [constant(False)]))


def _refuse_settings(fork: Sequence[Given], place: str) -> None:
    for text, _ in fork:
        settings = [condition.is_setting for condition in read_branch(text)[0]]
        if settings != sorted(settings):
            message = tr(
                "{place}: Open-PSA cannot say “rest” beside a branch that sets a house event and then asks about a "
                "gate. Write the condition out in place of “rest”.",
                place=place,
            )
            raise InputError(message)
