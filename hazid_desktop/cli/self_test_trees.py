"""Reference values for fault trees, event trees and sampling. The small trees are those that tools often get wrong."""

import math
from collections.abc import Iterator

from hazid_desktop.cli.self_test_checks import Check, exact, from_equations, rounded, within
from hazid_desktop.engines.cases.checks import values_in_case
from hazid_desktop.engines.event_tree import sequences
from hazid_desktop.engines.fault_tree.common_cause import shares
from hazid_desktop.engines.fault_tree.results import EventImportance
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.options.results import Appraiser
from hazid_desktop.engines.parameters import Values
from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.tree_results import end_state_name
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.distributions import lognormal_parameters
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Input, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Method, Sampling

_MATSUOKA = "Matsuoka"


class _Formulas:
    """Gates over events with these probabilities. A bool is a house event."""

    def __init__(self, *given: float | bool) -> None:
        self._edit, self._solver = Edit(new_study()), Solver()
        self._tree = self._edit.add(FaultTree(name="Tree"))
        self.events = [
            self._add(Event(kind=Kind.HOUSE, is_true=each) if isinstance(each, bool) else Event(probability=repr(each)))
            for each in given
        ]

    def _add(self, event: Event) -> Event:
        event = self._edit.add(event)
        return self._edit.update(event, tree_id=self._tree.id, name=f"E{event.id}", position=float(event.id))

    def gate(self, kind: Kind | int, *inputs: Event) -> Event:
        gate = self._add(Event(kind=kind) if isinstance(kind, Kind) else Event(kind=Kind.AT_LEAST, least=kind))
        for at, below in enumerate(inputs):
            self._edit.add(Input(position=float(at), gate_id=gate.id, event_id=below.id))
        return gate

    def probability(self, gate: Event) -> float:
        return float(self._solver.probabilities(self._edit.study, [gate.id])[gate.id])

    def cut_sets(self, gate: Event) -> int:
        return self._solver.cut_sets(self._edit.study, gate.id, 1).count

    def importance(self, gate: Event, event: Event) -> EventImportance:
        return next(row for row in self._solver.importance(self._edit.study, gate.id).rows if row.name == event.name)


def fault_trees() -> Iterator[Check]:
    tree = _Formulas(0.1, 0.1, 0.1, 0.1)
    a, b, c, _ = tree.events
    top = tree.gate(Kind.AND, tree.gate(Kind.OR, a, b), tree.gate(Kind.OR, a, c))
    yield exact("P((A∨B)∧(A∨C)); 0.1", 0.109, tree.probability(top))
    yield exact(_cut_sets_of("(A∨B)∧(A∨C)"), 2, tree.cut_sets(top))
    for least, expected in ((2, 0.0523), (3, 0.0037)):
        yield exact(f"P({least}/4); 0.1", expected, tree.probability(tree.gate(least, *tree.events)))
    yield exact("P(A∨¬A)", 1, tree.probability(tree.gate(Kind.OR, a, tree.gate(Kind.NOT, a))))
    yield exact("P(A∧¬A)", 0, tree.probability(tree.gate(Kind.AND, a, tree.gate(Kind.NOT, a))))

    tree = _Formulas(1e-18, 0.5, 1e-18)
    a, b, c = tree.events
    yield exact("P(A∧¬B); 1e-18, 0.5", 5e-19, tree.probability(tree.gate(Kind.AND, a, tree.gate(Kind.NOT, b))))
    yield exact("P(A∨B); 1e-18", 2e-18, tree.probability(tree.gate(Kind.OR, a, c)))

    tree = _Formulas(0.1, 0.2, 0.3, True, False)
    a, b, c, *houses = tree.events
    for house, expected in zip(houses, (0.28, 0.1), strict=True):
        top = tree.gate(Kind.OR, a, tree.gate(Kind.AND, house, b))
        yield exact(f"P(A∨(H∧B)); 0.1, 0.2, H = {house.is_true:d}", expected, tree.probability(top))
    top = tree.gate(Kind.OR, tree.gate(Kind.AND, a, b), tree.gate(Kind.AND, tree.gate(Kind.NOT, a), c))
    yield exact("P((A∧B)∨(¬A∧C)); 0.1, 0.2, 0.3", 0.29, tree.probability(top))
    yield exact(_cut_sets_of("(A∧B)∨(¬A∧C)"), 2, tree.cut_sets(top))

    tree = _Formulas(*[0.1] * 60)
    top = tree.gate(Kind.AND, *(tree.gate(Kind.OR, *tree.events[at : at + 5]) for at in range(0, 60, 5)))
    yield exact(_cut_sets_of("(A1∨…∨A5)∧…∧(L1∨…∨L5)"), 5**12, tree.cut_sets(top))

    for model, q3, source in (
        (CommonCauseModel.ALPHA, 0.03 * 0.01 / 1.06, tr("Common cause, not staggered")),
        (CommonCauseModel.ALPHA_STAGGERED, 1e-4, tr("Common cause, staggered")),
    ):
        group = CommonCauseGroup(model=model, probability="0.01", factors="0.95; 0.04; 0.01")
        yield exact(f"{source}: Q3; 0.01, α = 0.95, 0.04, 0.01", q3, shares(group, 3, Values())[3])


def _cut_sets_of(formula: str) -> str:
    return tr("Minimal cut sets of {formula}", formula=formula)


def importance() -> Iterator[Check]:
    tree = _Formulas(0.1, 0.2, 0.3)
    a, b, c = tree.events
    both = tree.gate(Kind.AND, a, b)
    yield exact("RRW(A); A∧B", math.inf, tree.importance(both, a).rrw)
    yield exact("RAW(A); A∧B", 10.0, tree.importance(both, a).raw)
    yield exact("Birnbaum(B); A∧¬B", -0.1, tree.importance(tree.gate(Kind.AND, a, tree.gate(Kind.NOT, b)), b).birnbaum)
    found = tree.importance(tree.gate(Kind.OR, both, c), a)
    yield rounded("Fussell-Vesely(A); (A∧B)∨C", "0.063694", found.fussell_vesely)
    yield rounded(f"{tr('Criticality')}(A); (A∧B)∨C", "0.044586", found.criticality)
    yield rounded(f"{tr('Diagnosis')}(A); (A∧B)∨C", "0.140127", found.diagnosis)


def ship_collision() -> Iterator[Check]:
    study, solver, worked = build_example("ship-collision"), Solver(), from_equations(_MATSUOKA)
    (tree,) = study.where(EventTree, "name", "Encounter")
    result = solver.event_tree(study, tree.id)
    ends = [sequence.end_state_id for sequence in sequences(result)]
    yield exact(tr("Sequences"), 90, len(ends), _MATSUOKA)
    yield exact(tr("Sequences that end in a collision"), 63, sum(_is_collision(study, end) for end in ends), _MATSUOKA)
    base = sum(total for end, total in result.totals.items() if _is_collision(study, end))
    yield rounded(tr("Collisions per hour"), "1.39e-4", base, _MATSUOKA)
    yield rounded(tr("Collisions per hour"), "1.393077e-4", base, worked)
    totals = solver.event_tree(study, tree.id, values_in_case(study, study.all(Case)[0].id)).totals
    unadjusted = sum(total for end, total in totals.items() if _is_collision(study, end))
    yield rounded(tr("The same, in the questionnaire's case"), "2.036466e-2", unadjusted, worked)
    appraisals = {each.option.name: each for each in Appraiser(solver, study).ranking().appraisals}
    for name, cut in (("Watch alarm", "0.238"), ("GPS and phone", "0.207")):
        after = sum(end.after for end in appraisals[name].ends if _is_collision(study, end.state.id))
        yield rounded(tr("Share prevented by {option}", option=name), cut, 1 - after / base, worked)


def _is_collision(study: Study, end_state_id: int | None) -> bool:
    return end_state_name(study, end_state_id).startswith("Collision")


def sampling() -> Iterator[Check]:
    """The tolerances are about four standard errors of plain Monte Carlo."""
    yield rounded("σ", "0.667909", lognormal_parameters(1e-3, 3)[1])
    edit = Edit(new_study())
    target = Target(TargetKind.PARAMETER, edit.add(Parameter(name="x", value="lognormal(1e-3, 3)")).id)
    for method in Method:
        summary = simulate(edit.study, [target], Sampling(trials=100_000, method=method))[target].summary
        assert summary is not None
        yield within(f"{method.label}: {tr('Mean')}", 1e-3, summary.mean.value, 1e-5)
        yield within(f"{method.label}: {tr('Median')}", 8.00074e-4, summary.median.value, 1e-5)
        yield within(f"{method.label}: 95%", 2.40022e-3, summary.p95.value, 5e-5)
