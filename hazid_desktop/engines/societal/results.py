"""All of a study's societal and individual risk, judged against its criteria.

risk = societal_risk(study)
risk.pll.value, risk.pll.fault, risk.curve.points, risk.spread, risk.individuals, risk.verdicts
"""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from hazid_desktop.engines.event_tree import sequences
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal import losses
from hazid_desktop.engines.societal.borders import BorderResult, History, find_borders, histories_of
from hazid_desktop.engines.societal.checks import societal_gaps
from hazid_desktop.engines.societal.criteria import Zone, verdict, zones
from hazid_desktop.engines.societal.curve import FnCurve, curve_of
from hazid_desktop.engines.societal.readings import cell, criterion, death_shares, field_labels
from hazid_desktop.engines.societal.spread import Spread, sample_risk
from hazid_desktop.engines.uncertainty.statistics import Summary
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.societal.records import LossKind, PersonGroup, Role
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

MOST_CONTRIBUTORS = 100


class ExpectedLoss(NamedTuple):
    kind_id: int | None
    """None for PLL."""
    name: str
    unit: str
    value: float
    """Per year. NaN where there is a fault."""
    fault: str
    stand_ins: frozenset[str]


class IndividualRisk(NamedTuple):
    name: str
    value: float
    """Per year. NaN where it cannot be known."""
    intolerable: float
    negligible: float
    fault: str
    stand_ins: frozenset[str]

    @property
    def zone(self) -> Zone | None:
        return None if self.fault else Zone(int(zones(self.value, self.intolerable, self.negligible)))

    @property
    def words(self) -> str:
        if self.zone is None:
            return self.fault
        return (
            tr("Negligible: below {low}."),
            tr("ALARP: from {low} to {high}."),
            tr("Intolerable: above {high}."),
        )[self.zone].format(low=format_number(self.negligible), high=format_number(self.intolerable))


class Contributor(NamedTuple):
    tree: str
    number: str
    path: str
    end_state: str
    frequency: float
    """Per year."""
    fatalities: float
    pll: float
    share: float
    branch_id: int


@dataclass(frozen=True)
class SocietalRisk:
    losses: list[ExpectedLoss]
    """PLL, then each other kind."""
    frequencies: dict[int | None, float]
    """Per year, by end state."""
    curve: FnCurve
    """At the point values; where sampled, with its 95% limits. Empty where PLL has a fault."""
    individuals: list[IndividualRisk]
    contributors: list[Contributor]
    """The sequences with the largest PLL, in that order."""
    histories: list[History]
    criteria: BorderResult
    verdicts: list[tuple[str, str]]
    """The name of each curve, and over which N it is intolerable, ALARP or negligible."""
    cautions: list[str]
    """What must be shown with the numbers, besides the stand-ins."""
    spread: Spread | None = None
    """None where nothing is uncertain, or it was not sampled."""

    @property
    def pll(self) -> ExpectedLoss:
        return self.losses[0]

    @property
    def judged_stand_ins(self) -> frozenset[str]:
        """Those under the curves and the borders."""
        model = self.pll.stand_ins if self.curve.points else frozenset()
        return model | self.criteria.stand_ins | {history.name for history in self.histories if history.stand_in}

    def summary(self, kind_id: int | None = None) -> Summary | None:
        """The mean and percentiles of PLL, or of another loss."""
        return self.spread.losses.get(kind_id) if self.spread else None

    def limits(self, kind_id: int | None = None) -> tuple[float, float] | tuple[None, None]:
        """The 2.5th and 97.5th percentiles of the same."""
        return (self.spread.limits if self.spread else {}).get(kind_id, (None, None))

    def with_spread(self, spread: Spread | None) -> "SocietalRisk":
        if spread is None:
            return self
        band = {point.n: point for point in spread.band.points}
        points = (band.get(point.n, point)._replace(frequency=point.frequency) for point in self.curve.points)
        return replace(self, spread=spread, curve=FnCurve(tuple(points)), cautions=[*self.cautions, *spread.cautions])


def societal_risk(
    study: Study,
    progress: Callable[[float], None] = lambda _share: None,
    sampling: Sampling | None = None,
    solver: Solver | None = None,
) -> SocietalRisk:
    """Sampled by the study's own settings, unless `sampling` is given. `progress` may raise to cancel."""
    solver = watched(solver or Solver(), progress)
    return point_risk(study, solver).with_spread(sample_risk(study, solver, sampling, progress))


def watched(solver: Solver, progress: Callable[[float], None]) -> Solver:
    """Lets `progress` cancel a solve."""
    solver.control = replace(solver.control, report=lambda _share: progress(0.0))
    return solver


def point_risk(study: Study, solver: Solver) -> SocietalRisk:
    """All but the uncertainty."""
    values = point_values(study)
    frequencies = {key: float(value) for key, value in losses.yearly_frequencies(solver, study, values).items()}

    def expected(kind_id: int | None, name: str, unit: str) -> ExpectedLoss:
        value = float(losses.expected_loss(study, frequencies, values, kind_id))
        fault = losses.loss_fault(study, kind_id) if math.isnan(value) else ""
        return ExpectedLoss(kind_id, name, unit, value, fault, losses.loss_stand_ins(study, kind_id))

    pll = expected(None, tr("PLL"), tr("deaths per year"))
    others = [expected(k.id, k.name, tr("{unit} per year", unit=k.unit).strip()) for k in study.all(LossKind)]
    deaths = {} if pll.fault else {key: float(n) for key, n in losses.amounts_of(study, frequencies, values).items()}
    curve, histories = curve_of((n, frequencies[key]) for key, n in deaths.items()), histories_of(study)
    cautions = [str(gap) for gap in societal_gaps(study)]
    try:
        contributors = heapq.nlargest(MOST_CONTRIBUTORS, _sequences(study, solver, deaths, pll), lambda each: each.pll)
    except InputError as error:
        contributors = []
        cautions.append(str(error))
    criteria, verdicts = find_borders(study, curve, histories), []
    if borders := criteria.borders:
        verdicts += [] if pll.fault else [(tr("Trees"), verdict(curve, borders))]
        verdicts += [(each.name, each.fault or verdict(each.curve, borders)) for each in histories]
    individuals = list(_individuals(study, pll, histories))
    return SocietalRisk(
        [pll, *others], frequencies, curve, individuals, contributors, histories, criteria, verdicts, cautions
    )


def _sequences(study: Study, solver: Solver, deaths: dict[int, float], pll: ExpectedLoss) -> Iterator[Contributor]:
    for tree in losses.counted_trees(study) if pll.value > 0 else ():
        factor = float(losses.yearly_factor(study, tree, point_values(study))[0])
        for one in sequences(solver.event_tree(study, tree.id)):
            frequency, n = factor * float(one.frequency), deaths.get(one.end_state_id or 0, 0.0)
            if (part := frequency * n) > 0:
                names = tree.name, one.number, " > ".join(one.path), study.get(EndState, one.end_state_id or 0).name
                yield Contributor(*names, frequency, n, part, part / pll.value, one.branch_id)


def _individuals(study: Study, pll: ExpectedLoss, histories: list[History]) -> Iterator[IndividualRisk]:
    """PLL times a group's share of the deaths and time on board, over its number."""
    values, criteria = point_values(study), criteria_of(study)

    def judged(name: str, role: Role, value: float, fault: str, stand_ins: frozenset[str]) -> IndividualRisk:
        limits = {field: criterion(study, field) for field in (role.value, "negligible")}
        for field, limit in limits.items():
            fault = fault or (limit.fault and tr("{field}: {fault}", field=field_labels()[field], fault=limit.fault))
            stand_ins |= values.stand_ins_of(getattr(criteria, field))
        return IndividualRisk(name, value, limits[role.value].value, limits["negligible"].value, fault, stand_ins)

    groups, (shares, fault) = study.all(PersonGroup), death_shares(study)
    texts = [*losses.persons_texts(study), *(text for g in groups for text in (g.persons, g.share, g.presence))]
    stand_ins = pll.stand_ins.union(*map(values.stand_ins_of, texts))
    for group in groups:
        each = shares[group.id] * cell(study, group, "presence").value / cell(study, group, "persons").value
        yield judged(group.name, group.role, pll.value * each, pll.fault or fault, stand_ins)
    if not groups and (losses.has_losses(study) or not histories):
        persons, fault = losses.persons_on_board(study, values)
        yield judged(tr("Anyone on board"), Role.PASSENGERS, pll.value / float(persons), pll.fault or fault, stand_ins)
    for history in histories:
        if not math.isnan(value := history.pll / history.persons):
            name = tr("{name}, from history", name=history.name)
            yield judged(name, Role.PASSENGERS, value, "", frozenset([history.name] * history.stand_in))
