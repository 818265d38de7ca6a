"""Exact results for a study's gates and linked event trees. numba is loaded by the first real solve."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.engines.event_tree import TreeResult, quantify, tree_result
from hazid_desktop.engines.fault_tree.events import fault_under, primaries
from hazid_desktop.engines.fault_tree.formulas import FALSE, TRUE, UNKNOWN, Extract, Formulas
from hazid_desktop.engines.fault_tree.linked import LinkedPaths
from hazid_desktop.engines.fault_tree.results import MEASURES, CutSet, CutSets, EventImportance, Importances
from hazid_desktop.engines.logic import Control, Logic
from hazid_desktop.engines.parameters import Values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

if TYPE_CHECKING:
    from hazid_desktop.engines.diagrams.solver import Diagram

KEPT_SHARE = 0.25
"""Of the memory limit, for the diagrams that are kept while another is built."""

_BYTES_PER_GATE = 300
_USUAL_CONTROL = Control()


class Solver:
    """Keeps diagrams by structure, so that a change of number only re-evaluates one. For one thread at a time."""

    def __init__(self, control: Control = _USUAL_CONTROL) -> None:
        self.control = control
        self._diagrams: dict[tuple[Logic, tuple[int, ...]], Diagram] = {}

    def probabilities(self, study: Study, event_ids: Sequence[int], values: Values | None = None) -> dict[int, Value]:
        """Of any gates and events; NaN for those that rest on a fault. Arrays, where `values` holds any."""
        formulas = Formulas(study, primaries(study, values), fold=True)
        roots = {key: formulas.event(key) for key in event_ids}
        solved = self._evaluate(formulas, roots.values())
        shape = np.broadcast_shapes(*{np.shape(value) for value in values.by_name.values()}) if values else ()
        return {key: np.full(shape, solved[root]) if shape else solved[root] for key, root in roots.items()}

    def cut_sets(self, study: Study, event_id: int, most: int, values: Values | None = None) -> CutSets:
        """Counts all the minimal cut sets, and lists the `most` most probable."""
        formulas, root = _unfolded(study, event_id, values)
        if abs(root) == TRUE:
            return CutSets(1, {0: 1}, [CutSet((), (), 1.0)][:most]) if root == TRUE else CutSets(0, {}, [])
        extract = formulas.extract([root])
        found = self._diagram(extract).cut_sets(0, _points(extract), most, self.control)
        listed = []
        for numbers, probability in found.listed:
            variables = sorted((extract.variables[number - 1] for number in numbers), key=lambda v: v.name)
            event_ids = tuple(dict.fromkeys(key for variable in variables for key in variable.event_ids))
            listed.append(CutSet(tuple(variable.name for variable in variables), event_ids, float(probability)))
        return CutSets(found.count, dict(found.by_order), listed)

    def importance(self, study: Study, event_id: int, values: Values | None = None) -> Importances:
        """Of every basic event under the gate that no house event cuts off."""
        formulas, root = _unfolded(study, event_id, values)
        if abs(root) == TRUE:
            return Importances(tr("House events alone decide it, so no basic event matters."), [])
        extract = formulas.extract([root])
        found = self._diagram(extract).importance(0, _points(extract), self.control)
        measures = zip(*(getattr(found, measure).tolist() for measure in MEASURES), strict=True)
        rows = [
            EventImportance(variable.name, variable.event_ids, float(variable.probability), *row)
            for variable, row in zip(extract.variables, measures, strict=True)
        ]
        note = found.note
        if np.isnan(found.criticality).all():
            note = tr("Its probability is 0, so the measures that are shares of it are undefined.")
        return Importances(note, sorted(rows, key=_most_critical_first))

    def event_tree(self, study: Study, tree_id: int, values: Values | None = None) -> TreeResult:
        """The full result, in which each sequence of a linked tree is solved as one formula."""
        result = tree_result(study, tree_id) if values is None else quantify(study, tree_id, values)
        if not result.needs_solving:
            return result
        formulas = Formulas(study, primaries(study, values), fold=True)
        paths = LinkedPaths(study, formulas, result, self.control)
        return paths.result(self._evaluate(formulas, paths.roots()))

    def _evaluate(self, formulas: Formulas, roots: Iterable[int]) -> dict[int, Value]:
        solved: dict[int, Value] = {TRUE: 1.0, FALSE: 0.0, UNKNOWN: math.nan}
        for number, variable in formulas.variables.items():
            solved[number], solved[-number] = variable.probability, variable.complement
        gates = sorted(set(roots) - solved.keys())
        if not gates:
            return solved
        extract = formulas.extract(gates)
        p = [variable.probability for variable in extract.variables]
        q = [variable.complement for variable in extract.variables]
        diagram = self._diagram(extract)
        if shape := np.broadcast_shapes(*{value.shape for value in p if isinstance(value, np.ndarray)}):
            trials = diagram.probabilities(_trials(p, shape), _trials(q, shape))
            return solved | dict(zip(gates, trials.reshape(len(gates), *shape), strict=True))
        return solved | dict(zip(gates, diagram.probabilities(np.array(p), np.array(q)).tolist(), strict=True))

    def _diagram(self, extract: Extract) -> Diagram:
        key = extract.logic, extract.roots
        diagram = self._diagrams.pop(key, None)
        if diagram is None:
            from hazid_desktop.engines.diagrams.solver import solve

            self._make_room()
            diagram = solve(extract.logic, extract.roots, self.control)
        self._diagrams[key] = diagram
        return diagram

    def _make_room(self) -> None:
        """Forgets the diagrams that were used longest ago."""
        room = KEPT_SHARE * self.control.memory_mb * 2**20
        kept = []
        for key, diagram in reversed(self._diagrams.items()):
            room -= diagram.memory_bytes + _BYTES_PER_GATE * len(key[0].gates)
            if room < 0:
                break
            kept.append((key, diagram))
        self._diagrams = dict(reversed(kept))


def _unfolded(study: Study, event_id: int, values: Values | None) -> tuple[Formulas, int]:
    found = primaries(study, values)
    if fault := fault_under(study, found, event_id):
        raise InputError(fault)
    formulas = Formulas(study, found, fold=False)
    return formulas, formulas.event(event_id)


def _points(extract: Extract) -> NDArray[np.float64]:
    return np.array([float(variable.probability) for variable in extract.variables])


def _trials(values: Sequence[Value], shape: tuple[int, ...]) -> NDArray[np.float64]:
    return np.array([np.broadcast_to(value, shape) for value in values]).reshape(len(values), -1)


def _most_critical_first(row: EventImportance) -> tuple[float, float, str]:
    """Measures that differ only by rounding count as equal, so that like events stay in the order of their names."""
    criticality, birnbaum = (0.0 if math.isnan(x) else float(f"{x:.11e}") for x in (row.criticality, row.birnbaum))
    return -criticality, -birnbaum, row.name
