"""Solves one study for `hazid quantify`, and gives the results in the shape of its JSON."""

import argparse
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from hazid_desktop.cli.output import tell
from hazid_desktop.cli.progress import progress_line
from hazid_desktop.cli.quantify_samples import uncertainty_document
from hazid_desktop.engines.checks import parameter_problems, solved_problems, tree_problems
from hazid_desktop.engines.event_tree import TreeResult, sequences, tree_result
from hazid_desktop.engines.fault_tree.checks import fault_tree_problems
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.results import MEASURES
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control, TooLargeError
from hazid_desktop.engines.tree_start import starting_frequency
from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.exchange.tree_results import end_state_name, initiated_trees
from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.groups import groups_among
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees.components import MISSION_TIME
from hazid_desktop.study.fault_trees.graph import event_named, top_gates
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.edits import sampling_of
from hazid_desktop.study.uncertainty.records import Method


class Quantification:
    def __init__(self, source: str, study: Study, arguments: argparse.Namespace) -> None:
        """`study` is a copy in memory, which this may change."""
        self.source, self.digits, self.has_errors = source, study.only(StudyInfo).digits, False
        self._study, self._arguments, self._solver = study, arguments, Solver()
        self._told: set[Problem] = set()
        if arguments.mission_time is not None:
            self._set_mission_time(arguments.mission_time)

    def named(self, name: str) -> Event | None:
        return event_named(self._study, plain_name(name))

    def tell_problems(self) -> None:
        """A parameter's fault counts only where a tree has one."""
        study, found = self._study, fault_tree_problems(self._study)
        if self._arguments.gate:
            causes = {event_values(study).causes.get(gate.id) for gate in self._gates()}
            self._tell_each(problem for problem in found if problem.record_id in causes)
        else:
            self._tell_each([*found, *(p for tree in study.all(EventTree) for p in tree_problems(study, tree.id))])
        if self.has_errors:
            self._tell_each(parameter_problems(study))
        if not study.count(EventTree) and not study.count(Event):
            tell(tr("{path} has no event tree or fault tree.", path=self.source))

    def gates(self) -> Iterator[tuple[str, dict[str, Any]]]:
        return ((gate.name, self._gate(gate)) for gate in self._gates())

    def trees(self) -> Iterator[tuple[str, dict[str, Any]]]:
        for tree in () if self._arguments.gate else initiated_trees(self._study):
            result = tree_result(self._study, tree.id)
            with self._solving(tree.initiating_event):
                result = self._solver.event_tree(self._study, tree.id)
                self._tell_each(solved_problems(result))
            yield tree.initiating_event, self._tree(result)

    def _set_mission_time(self, hours: float) -> None:
        for parameter in self._study.where(Parameter, "name", MISSION_TIME):
            Edit(self._study).update(parameter, value=exact_number(hours), stand_in=False)
            return
        tell(tr("{path} does not use the mission time, so --mission-time changes nothing.", path=self.source))

    def _gates(self) -> list[Event]:
        if not self._arguments.gate:
            return top_gates(self._study)
        return list(dict.fromkeys(filter(None, map(self.named, self._arguments.gate))))

    def _gate(self, gate: Event) -> dict[str, Any]:
        study, solver, most = self._study, self._solver, self._arguments.cut_sets
        known = event_values(study)
        found: dict[str, Any] = {
            "probability": math.nan,
            "stand_ins": self._stand_ins(gate.name, known.stand_ins[gate.id]),
            "has_errors": gate.id in known.causes,
        }
        if most is not None:
            found |= {"cut_set_count": None, "cut_sets_by_order": None, "cut_sets": None}
        if self._arguments.importance:
            found["importance"] = None
        if self._arguments.samples:
            found["uncertainty"] = None
        if found["has_errors"]:
            return found
        with self._solving(gate.name):
            found["probability"] = solver.probabilities(study, [gate.id])[gate.id]
        if math.isnan(found["probability"]):
            return found
        if most is not None:
            with self._solving(gate.name):
                cut_sets = solver.cut_sets(study, gate.id, most)
                found["cut_set_count"], found["cut_sets_by_order"] = cut_sets.count, cut_sets.by_order
                found["cut_sets"] = [{"events": row.names, "probability": row.probability} for row in cut_sets.listed]
        if self._arguments.importance:
            with self._solving(gate.name):
                importances = solver.importance(study, gate.id)
                found["importance"] = {
                    row.name: {key: getattr(row, key) for key in ("probability", *MEASURES)} for row in importances.rows
                }
                if importances.note:
                    tell(f"{self.source}: {gate.name}: {importances.note}")
        if self._arguments.samples:
            [found["uncertainty"]] = self._sampled(gate.name, [Target(TargetKind.GATE, gate.id)])
        return found

    def _tree(self, result: TreeResult) -> dict[str, Any]:
        study = self._study
        try:
            listed = sequences(result)
        except InputError as error:
            raise InputError(f"{self.source}: {error}") from error
        found = {
            "frequency": starting_frequency(result) if study.users(result.tree, BowTieTrees) else result.frequency,
            "unit": result.tree.unit or None,
            "stand_ins": self._stand_ins(result.tree.initiating_event, result.stand_ins),
            "has_errors": result.has_errors,
            "sequences": [
                {
                    "number": sequence.number,
                    "path": sequence.path,
                    "end_state": end_state_name(study, sequence.end_state_id) if sequence.end_state_id else None,
                    "frequency": sequence.frequency,
                    **({} if sequence.plain_frequency is None else {"plain_frequency": sequence.plain_frequency}),
                }
                for sequence in listed
            ],
            "end_states": {end_state_name(study, state): total for state, total in result.totals.items()},
            "groups": {
                name: sum(result.totals[state] for state in states)
                for name, states in groups_among(study, result.totals).items()
            },
        }
        if plain := result.plain_totals:
            found["plain_end_states"] = {end_state_name(study, state): total for state, total in plain.items()}
        if self._arguments.samples:
            states = [end_state_name(study, state) for state in result.totals]
            targets = [Target(TargetKind.END_STATE, result.tree.id, state) for state in result.totals]
            sampled = [None] * len(targets) if result.needs_solving else self._sampled(result.tree.name, targets)
            return {**found, "uncertainty": dict(zip(states, sampled, strict=True))}
        return found

    def _sampled(self, name: str, targets: list[Target]) -> Sequence[dict[str, Any] | None]:
        own, given = sampling_of(self._study), self._arguments
        seed, method = own.seed if given.seed is None else given.seed, Method(given.method or own.method)
        sampling = replace(own, trials=given.samples, seed=seed, method=method)
        with self._solving(name):
            results = simulate(self._study, targets, sampling, self._solver.control.report, self._solver).values()
            spoilt = [result.fault for result in results if result.fault and not math.isnan(result.point)]
            self.has_errors |= bool(spoilt)
            cautions = [caution for result in results for caution in result.cautions]
            if not any(result.inputs or result.fault for result in results):
                cautions.append(tr("It rests on no distribution, so every trial gives its point value."))
            for message in dict.fromkeys([*spoilt, *cautions]):
                tell(f"{self.source}: {name}: {message}")
            return [uncertainty_document(result) for result in results]
        return [None] * len(targets)

    @contextmanager
    def _solving(self, name: str) -> Iterator[None]:
        """What is too large is left unknown, and the other results are still given."""
        try:
            with progress_line(name) as report:
                self._solver.control = Control(self._arguments.memory_limit, report)
                yield
        except TooLargeError as error:
            self.has_errors = True
            tell(f"{self.source}: {name}: {error}")

    def _stand_ins(self, name: str, stand_ins: frozenset[str]) -> list[str]:
        if names := ", ".join(sorted(stand_ins)):
            tell(tr("{path}: “{name}” rests on stand-ins: {names}.", path=self.source, name=name, names=names))
        return sorted(stand_ins)

    def _tell_each(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            if problem not in self._told:
                self._told.add(problem)
                self.has_errors |= problem.is_error
                tell(f"{self.source}: {problem}")
