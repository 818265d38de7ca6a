"""Building one module's diagram in one variable order, a few steps at a time."""

from collections.abc import Mapping

import numpy as np

from hazid_desktop.engines.diagrams.budget import SLICE, Budget
from hazid_desktop.engines.diagrams.circuit import is_and
from hazid_desktop.engines.diagrams.compiling import Words
from hazid_desktop.engines.diagrams.modules import Module
from hazid_desktop.engines.diagrams.operations import run_choices
from hazid_desktop.engines.diagrams.table import Table
from hazid_desktop.engines.logic import PARITY, Gate

FALSE, TRUE = 0, 1
ROW_BYTES = 24
MOST_COLLECTIONS = 4
LEAST_FREED = 0.5
"""A collection that frees a smaller share of the table would only be followed by another."""


class Attempt:
    def __init__(self, module: Module, order: list[int], solved: Mapping[int, int], budget: Budget) -> None:
        """`solved` has the edges of the inner modules' tops."""
        self.order = order
        self._budget = budget
        self._first = len(order) + 1
        self._rows: list[Words] = []
        self._words: list[int] = []
        self._count = 0
        self._collected_at: list[int] = []
        operands, levels = {}, {}
        # 1 for what rises with every level, -1 for what falls, 0 for the rest.
        slopes: dict[int, int] = {}
        for level, leaf in enumerate(order):
            # A module's variable stands for its plain edge, which is false while no event has occurred.
            edge = solved.get(leaf, 2)
            operands[leaf] = edge if edge < 2 else 2 * (level + 1) + (edge & 1)
            levels[leaf], slopes[leaf] = level, -1 if edge & 1 else 1
        for name, gate in module.gates.items():
            # From the bottom up, each input is put on top of what is there and need not be carried through it.
            inputs = sorted(gate.inputs, key=lambda literal: levels[abs(literal)], reverse=True)
            levels[name] = levels[abs(inputs[-1])]
            operands[name] = self._gate(gate, [operands[abs(literal)] ^ (literal < 0) for literal in inputs])
            found = {slopes[literal] if literal > 0 else -slopes[-literal] for literal in inputs}
            slopes[name] = found.pop() if len(found) == 1 and gate.least != PARITY else 0
        self.is_monotone = all(slopes[name] for name in module.outputs)
        self._flush()
        self.program = np.concatenate(self._rows).reshape(-1, 3)
        self._rows.clear()
        self._outputs = np.array([operands[name] for name in module.outputs], np.uint32)
        self._results = np.arange(0, 2 * (self._first + self._count), 2, dtype=np.uint32)
        self.table = Table(len(order), budget)

    @property
    def share(self) -> float:
        return self.table.done / self._count if self._count else 1.0

    def advance_to(self, goal: int) -> bool:
        """Until it is finished or has taken so many steps in all. False if its table is full and cannot grow."""
        while self.share < 1 and self.table.steps < goal:
            if self.table.is_full and not self.table.grow():
                return False
            self.table.advance(run_choices, self.program, self._results, min(SLICE, goal - self.table.steps))
        return True

    def finish(self) -> tuple[Words, Words]:
        """The nodes, and the edges of the module's outputs."""
        self._budget.held -= ROW_BYTES * self._count
        return self.table.finish(self._results[self._outputs >> 1] ^ (self._outputs & 1))

    def abandon(self) -> None:
        self._budget.held -= ROW_BYTES * self._count
        self.table.release()

    def make_room(self) -> bool:
        """Collects garbage. False if that does not help."""
        # The row in progress starts again, so it fails for good if it fills the table a second time.
        if self.table.done in self._collected_at or len(self._collected_at) == MOST_COLLECTIONS:
            return False
        self._collected_at.append(self.table.done)
        needed = np.union1d(self.program[self.table.done :] >> 1, self._outputs >> 1)
        needed = needed[needed < self._first + self.table.done]
        self._results[needed] = self.table.collect(self._results[needed])
        return self.table.used < (1 - LEAST_FREED) * len(self.table.nodes)

    def _gate(self, gate: Gate, operands: list[int]) -> int:
        result = operands[0]
        if gate.least == PARITY:
            for operand in operands[1:]:
                result = self._choice(operand, result ^ 1, result)
        elif is_and(gate):
            for operand in operands[1:]:
                result = self._choice(operand, result, FALSE)
        else:
            at_least = [TRUE] + [FALSE] * gate.least
            for seen, operand in enumerate(operands, 1):
                fewest = max(1, gate.least - (len(operands) - seen))
                for count in range(min(seen, gate.least), fewest - 1, -1):
                    at_least[count] = self._choice(operand, at_least[count - 1], at_least[count])
                if len(self._words) > 1 << 16:
                    self._flush()
            result = at_least[-1]
        return result

    def _choice(self, condition: int, then: int, otherwise: int) -> int:
        self._words += condition, then, otherwise
        self._count += 1
        return 2 * (self._first + self._count - 1)

    def _flush(self) -> None:
        self._budget.take(ROW_BYTES * len(self._words) // 3)
        self._budget.report()
        self._rows.append(np.array(self._words, np.uint32))
        self._words.clear()
