"""Options and combinations appraised: what each does to the risk, what a life saved costs, and the ranking."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from itertools import combinations
from typing import NamedTuple

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.options.checks import option_faults, read_option
from hazid_desktop.engines.options.cost_effectiveness import Money, cost_effectiveness, money_of
from hazid_desktop.engines.options.risk import Risk, reduction, risk_with, share_changed
from hazid_desktop.engines.societal.losses import loss_stand_ins
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.groups import group_label
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.options.applying import exclusions
from hazid_desktop.study.options.edits import criteria_of
from hazid_desktop.study.options.records import Option, OptionCriteria
from hazid_desktop.study.study import Study


class Verdict(StrEnum):
    """In the order of the ranking."""

    COST_EFFECTIVE = "cost-effective"
    NET_ONLY = "cost-effective with benefits"
    TOO_DEAR = "above threshold"
    NO_COST = "no cost given"
    SAVES_NONE = "saves no lives"
    RAISES_RISK = "raises risk"
    NO_PLL = "no pll"
    FAULTY = "has errors"

    @property
    def is_ranked(self) -> bool:
        return self in (Verdict.COST_EFFECTIVE, Verdict.NET_ONLY, Verdict.TOO_DEAR)

    @property
    def label(self) -> str:
        return {
            "cost-effective": tr("Cost-effective"),
            "cost-effective with benefits": tr("Only with benefits"),
            "above threshold": tr("Above threshold"),
            "no cost given": tr("No cost given"),
            "saves no lives": tr("Saves no lives"),
            "raises risk": tr("Raises risk"),
            "no pll": tr("No PLL yet"),
            "has errors": tr("Has errors"),
        }[self]


class EndChange(NamedTuple):
    tree: EventTree
    state: EndState
    before: float
    after: float

    @property
    def name(self) -> str:
        return self.state.name

    @property
    def share(self) -> float:
        return share_changed(self.before, self.after)


class GroupChange(NamedTuple):
    """Of the sum of a group's end states in one tree."""

    tree: EventTree
    group: str
    before: float
    after: float

    @property
    def name(self) -> str:
        return group_label(self.group)

    @property
    def share(self) -> float:
        return share_changed(self.before, self.after)


@dataclass(frozen=True)
class Appraisal:
    """Of one option against its reference. Amounts are present values, and GCAF and NCAF are NaN unless ranked."""

    option: Option
    pll_before: float
    pll_after: float
    ends: tuple[EndChange, ...]
    cost: float
    benefit: float
    lives_saved: float
    gcaf: float
    ncaf: float
    verdict: Verdict
    fault: str
    stand_ins: frozenset[str]
    rank: int | None = None

    @property
    def groups(self) -> list[GroupChange]:
        members: dict[tuple[EventTree, str], list[EndChange]] = {}
        for end in (end for end in self.ends if end.state.group):
            members.setdefault((end.tree, end.state.group), []).append(end)
        return [
            GroupChange(*key, sum(end.before for end in ends), sum(end.after for end in ends))
            for key, ends in members.items()
        ]

    @property
    def effects(self) -> list[GroupChange | EndChange]:
        """As they are listed."""
        return [*self.groups, *self.ends]

    @property
    def pll_reduction(self) -> float:
        return reduction(self.pll_before, self.pll_after)

    @property
    def pll_share(self) -> float:
        return share_changed(self.pll_before, self.pll_after)


@dataclass(frozen=True)
class Combination:
    """Against the base. Each member's cost is what it costs alone."""

    options: tuple[Option, ...]
    pll_before: float
    pll_after: float
    added_up: float
    """The sum of the members' own reductions of PLL, which is not the combination's."""
    cost: float
    gcaf: float
    ncaf: float
    verdict: Verdict
    stand_ins: frozenset[str]

    @property
    def pll_reduction(self) -> float:
        return reduction(self.pll_before, self.pll_after)

    @property
    def pll_share(self) -> float:
        return share_changed(self.pll_before, self.pll_after)


@dataclass(frozen=True)
class Ranking:
    criteria: OptionCriteria
    base: Risk
    appraisals: tuple[Appraisal, ...]
    """By verdict, then by GCAF."""

    def of(self, option_id: int) -> Appraisal | None:
        return next((each for each in self.appraisals if each.option.id == option_id), None)


class Appraiser:
    """Of one study that does not change. It solves each option once."""

    def __init__(self, solver: Solver, study: Study, criteria: OptionCriteria | None = None) -> None:
        self.solver, self.study, self.criteria = solver, study, criteria or criteria_of(study)
        self.alone: Callable[[int | None], Risk] = cache(lambda key: risk_with(solver, study, [key] if key else []))
        """With one option in force; None is the base."""

    def ranking(self, progress: Callable[[float], None] = lambda _share: None) -> Ranking:
        options, found = self.study.all(Option), []
        for at, option in enumerate(options):
            progress(at / len(options))
            found.append(self._appraise(option))
        found.sort(key=lambda a: (not a.verdict.is_ranked, a.gcaf if a.verdict.is_ranked else _place(a.verdict)))
        ranked = (replace(a, rank=at) if a.verdict.is_ranked else a for at, a in enumerate(found, 1))
        return Ranking(self.criteria, self.alone(None), tuple(ranked))

    def combination(self, options: Sequence[Option]) -> Combination:
        """Raises InputError where the options exclude each other, or have errors."""
        for a, b in combinations(options, 2):
            if why := exclusions(self.study).get(frozenset((a.id, b.id))):
                raise InputError(tr("{why} Leave one out.", why=why))
        for option in options:
            if fault := self.fault(option):
                raise InputError(tr("Option “{name}”: {fault}", name=option.name, fault=fault))
        base, risk = self.alone(None), risk_with(self.solver, self.study, (option.id for option in options))
        if risk.is_broken and not base.is_broken:
            raise InputError(tr("These options cannot be in force together. {fault}", fault=risk.fault))
        money = [self.money(option) for option in options]
        yearly = Money(sum(m.cost / m.life for m in money), sum(m.benefit / m.life for m in money), 1.0)
        verdict, _, gcaf, ncaf = self._judge(reduction(base.pll, risk.pll), yearly, all(map(has_cost, options)))
        added_up = sum(reduction(base.pll, self.alone(option.id).pll) for option in options)
        cost = float(sum(m.cost for m in money))
        return Combination(tuple(options), base.pll, risk.pll, added_up, cost, gcaf, ncaf, verdict, self._rest(options))

    def money(self, option: Option) -> Money:
        return money_of(option, self.alone(option.id).values, self.alone(None).values)

    def fault(self, option: Option) -> str:
        """What is wrong in the option itself, or what it breaks."""
        risk, base = self.alone(option.id), self.alone(None)
        breaks = (risk.fault and not base.fault) or (risk.is_broken and not base.is_broken)
        return next(iter(option_faults(self.study, option)), risk.fault if breaks else "")

    def _appraise(self, option: Option) -> Appraisal:
        study = self.study
        other = study.find(Option, option.against_id)
        before, after = self.alone(option.against_id), self.alone(option.id)
        money, fault = self.money(option), self.fault(option)
        if other:
            money = money.less(self.money(other))
            if not fault and self.fault(other):
                fault = tr("“{name}”, which it is compared against, has errors. Mend those.", name=other.name)
        verdict, lives, gcaf, ncaf = self._judge(reduction(before.pll, after.pll), money, has_cost(option))
        if fault:
            verdict, gcaf, ncaf = Verdict.FAULTY, math.nan, math.nan
        ends = tuple(
            EndChange(
                study.get(EventTree, tree),
                study.get(EndState, end),
                before.ends.get((tree, end), math.nan),
                after.ends.get((tree, end), math.nan),
            )
            for tree, end in self.alone(None).ends
        )
        amounts, stand_ins = (float(money.cost), float(money.benefit)), self._rest(filter(None, (option, other)))
        return Appraisal(option, before.pll, after.pll, ends, *amounts, lives, gcaf, ncaf, verdict, fault, stand_ins)

    def _judge(self, pll_reduction: float, money: Money, is_priced: bool) -> tuple[Verdict, float, float, float]:
        lives, gcaf, ncaf = map(float, cost_effectiveness(pll_reduction, money))
        if math.isnan(pll_reduction):
            verdict = Verdict.NO_PLL
        elif pll_reduction <= 0:
            verdict = Verdict.RAISES_RISK if pll_reduction else Verdict.SAVES_NONE
        elif not is_priced:
            verdict = Verdict.NO_COST
        elif gcaf <= self.criteria.threshold:
            verdict = Verdict.COST_EFFECTIVE
        else:
            verdict = Verdict.NET_ONLY if ncaf <= self.criteria.threshold else Verdict.TOO_DEAR
        return (verdict, lives, gcaf, ncaf) if verdict.is_ranked else (verdict, lives, math.nan, math.nan)

    def _rest(self, options: Iterable[Option]) -> frozenset[str]:
        """The stand-ins that a result for these options rests on."""
        return loss_stand_ins(self.study).union(*(read_option(self.study, option.id).stand_ins for option in options))


def has_cost(option: Option) -> bool:
    """An option whose costs are still blank is not free."""
    return bool(option.initial_cost or option.yearly_cost)


def _place(verdict: Verdict) -> int:
    return list(Verdict).index(verdict)
