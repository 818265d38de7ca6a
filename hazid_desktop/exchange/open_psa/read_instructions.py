"""The instructions of event trees, as the parts of a branch's text."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions
from hazid_desktop.exchange.open_psa.read_expressions import ExpressionReader, Test, truth
from hazid_desktop.exchange.open_psa.read_formulas import REFERENCES, FormulaReader
from hazid_desktop.exchange.open_psa.source import (
    Element,
    ModelError,
    counted,
    misplaced,
    only_child,
    selected,
    shape_of,
)
from hazid_desktop.exchange.open_psa.study_names import StudyNames
from hazid_desktop.study.expressions.conditions import Condition, read_branch
from hazid_desktop.study.expressions.parser import parse
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record

MAX_STEPS = 100_000
"""Instructions and paths, once rules and named branches are written out."""
MAX_NESTING = 100
"""Of rules, blocks and conditions within each other."""


@dataclass
class Collected:
    parts: list[str] = field(default_factory=list)
    is_rest: bool = False
    link: Definition | None = None
    frequencies: list[str] | None = None
    """Numbers above 1. They have a place only before the first fork of a tree that nothing links to."""


class InstructionReader:
    def __init__(
        self,
        definitions: Definitions,
        names: StudyNames,
        formulas: FormulaReader,
        expressions: ExpressionReader,
        records: list[Record],
    ) -> None:
        self.used_rules: set[Definition] = set()
        self._definitions, self._names, self._formulas = definitions, names, formulas
        self._expressions, self._records = expressions, records
        self._steps = 0
        self._gates: dict[tuple[object, ...], str] = {}
        self._page: FaultTree | None = None
        self._has_generated = any(found.is_generated for found in definitions.of["event"])

    def count_step(self, element: Element) -> None:
        self._steps += 1
        if self._steps > MAX_STEPS:
            message = tr("The event trees come to over {n:,} paths and instructions. Import fewer.", n=MAX_STEPS)
            raise ModelError(element, message)

    def read(self, instructions: Iterable[Element], test: Test, into: Collected, depth: int = 0) -> None:
        for instruction in instructions:
            self.count_step(instruction)
            tag = instruction.tag
            if depth > MAX_NESTING:
                raise ModelError(instruction, tr("Instructions nest over {n} deep. Flatten them.", n=MAX_NESTING))
            if into.link:
                raise ModelError(instruction, tr("An instruction follows a link. Put the link last."))
            if tag == "collect-formula":
                self._formula(only_child(instruction), into)
            elif tag == "collect-expression":
                self._expression(only_child(instruction), test, into)
            elif tag == "set-house-event":
                if instruction.get("direction", "forward") != "forward":
                    raise ModelError(instruction, tr("A house event can only be set forward. Set it earlier instead."))
                house, is_true = self._definitions.find(instruction, "house-event"), truth(only_child(instruction))
                into.parts += [str(Condition(house.name, is_true, is_setting=True))] if house else []
            elif tag == "block":
                self.read(instruction, test, into, depth + 1)
            elif tag == "rule":
                if rule := self._definitions.find(instruction, "rule"):
                    self.used_rules.add(rule)
                    self.read(rule.body, test, into, depth + 1)
            elif tag == "event-tree":
                into.link = self._definitions.find(instruction, "event-tree")
            elif tag == "if":
                self._choose(instruction, test, into, depth + 1)
            else:
                raise misplaced(instruction)

    def _expression(self, expression: Element, test: Test, into: Collected) -> None:
        found = self._definitions.find(expression, "parameter") if expression.tag == "parameter" else None
        if found and found.is_generated:
            return
        text, literal = self._expressions.text(expression, "", test), found.body[0] if found else expression
        value = float(self._expressions.text(literal) if found else text) if literal.tag in ("float", "int") else 1
        if value > 1 and into.frequencies is not None:
            into.frequencies.append(text)
        elif 0 <= value <= 1:
            into.parts.append(text)
        else:
            raise ModelError(expression, tr("A probability lies between 0 and 1, and this is {value:g}.", value=value))

    def _choose(self, instruction: Element, test: Test, into: Collected, depth: int) -> None:
        condition, then, *otherwise = counted(instruction, list(instruction), 2, 3)
        text = self._expressions.text(condition, "", test)
        if not parse(text).names:
            self.read([then] if parse(text).evaluate({}) else otherwise, test, into, depth)
            return
        products = []
        for arm in ([then], otherwise):
            self.read(arm, test, collected := Collected(), depth)
            if collected.link or any(read_branch(part)[0] for part in collected.parts):
                self._definitions.refuse_faults()
                message = tr("An <if> on a parameter can only collect expressions. Use a house event for the rest.")
                raise ModelError(instruction, message)
            parts = collected.parts
            products.append(parts[0] if len(parts) == 1 else " * ".join(f"({part})" for part in parts) or "1")
        into.parts.append(f"if({text}, {products[0]}, {products[1]})")

    def _formula(self, formula: Element, into: Collected) -> None:
        if self._has_generated and self._restore_number(formula, into):
            return
        is_true = formula.tag != "not"
        inner = formula if is_true else only_child(formula)
        if inner.tag not in REFERENCES:
            into.parts.append(str(Condition(self._gate_for(inner), is_true)))
        elif found := self._formulas.find(inner, ""):
            into.parts.append(str(Condition(found.name, is_true)))

    def _gate_for(self, formula: Element) -> str:
        """Equal formulas share a gate, so that a fork on one reads P(x) and P(not x)."""
        key = shape_of(formula)
        if key not in self._gates:
            if self._page is None:
                page_id = next(self._definitions.ids)
                name = self._names.fault_trees.give(tr("Branch formulas"), is_made_up=True)
                self._page = FaultTree(page_id, float(page_id), name)
                self._records.append(self._page)
            self._formulas.start("", tr("Formula"), self._page.id)
            self._gates[key] = self._formulas.add_inline(self._formulas.gate(formula)).name
        return self._gates[key]

    def _restore_number(self, formula: Element, into: Collected) -> bool:
        """Reads the forms in which export writes a number as a formula. See `write_forks`."""
        events = [self._formulas.find(reference, "") for reference in formula.iter("basic-event")]
        generated = [event for event in events if event and event.is_generated]
        if not generated:
            return False
        role, body = generated[-1].remarks.marks["generated"], generated[-1].body
        if formula.tag == "not":
            into.is_rest = True
        elif len(generated) < len(events):
            return False
        elif role != "frequency":
            value: Element = counted(generated[-1].element, body, 1, 1)[0]
            shares = selected(value, "self::min/div/*[1]") if role == "share" else []
            into.parts.append(self._expressions.text(shares[0] if shares else value))
        return True
