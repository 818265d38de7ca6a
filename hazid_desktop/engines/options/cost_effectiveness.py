"""The gross and net cost of averting a fatality. Everything here takes numbers or arrays of trials alike.

    variant = study_with(study, [option.id])
    base, changed = evaluate_parameters(study, draws), evaluate_parameters(variant, draws)
    money = money_of(option, changed, base)
    found = cost_effectiveness(pll(solver, study, base) - pll(solver, variant, changed), money)

Money is discounted to the start, with yearly amounts at the end of each year. Lives are not discounted.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.parameters import Values
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.language import tr
from hazid_desktop.study.options.records import BASE_SUFFIX, TERMS, Option


class Money(NamedTuple):
    cost: Value
    benefit: Value
    """Both are present values over the life."""
    life: Value

    def less(self, other: "Money") -> "Money":
        """What this adds to an alternative, whose amounts are brought to this life in proportion."""
        share = self.life / other.life
        return Money(self.cost - other.cost * share, self.benefit - other.benefit * share, self.life)


class CostEffectiveness(NamedTuple):
    lives_saved: Value
    """ΔRisk = T·ΔPLL, which is negative where risk rises."""
    gcaf: Value
    ncaf: Value
    """Infinite where no life is saved, so that such an option or trial never counts as cheap."""


def cost_effectiveness(pll_reduction: Value, money: Money) -> CostEffectiveness:
    """GCAF = ΔCost / ΔRisk and NCAF = (ΔCost - ΔBenefit) / ΔRisk (IMO FSA guidelines). NaN stays NaN."""
    lives = money.life * pll_reduction

    def per_life(amount: Value) -> Value:
        with np.errstate(all="ignore"):
            return _plain(np.where((lives <= 0) & ~np.isnan(amount), np.inf, np.divide(amount, lives)))

    return CostEffectiveness(lives, per_life(money.cost), per_life(money.cost - money.benefit))


def annuity(life: Value, rate: Value) -> Value:
    """The present value of 1 a year: (1 - (1 + r)^-T) / r, which is T at a rate of 0."""
    with np.errstate(all="ignore"):
        return _plain(np.where(np.equal(rate, 0), life, np.divide(-np.expm1(-life * np.log1p(rate)), rate)))


def money_of(option: Option, changed: Values, base: Values) -> Money:
    """`changed` are the values with the option in force. NaN where a term has a fault: see `read_terms`."""
    terms = {field: value for field, (value, _) in read_terms(option, changed, base).items()}
    years = annuity(terms["life"], terms["discount_rate"])
    cost = terms["initial_cost"] + terms["yearly_cost"] * years
    return Money(cost, terms["initial_benefit"] + terms["yearly_benefit"] * years, terms["life"])


def read_terms(option: Option, changed: Values, base: Values) -> dict[str, tuple[Value, str]]:
    """By field, the value; or NaN, and what is wrong."""
    values = term_values(changed, base)
    terms = {field: values.evaluate(getattr(option, field) or ("" if field == "life" else "0")) for field in TERMS}
    life, rate = terms["life"][0], terms["discount_rate"][0]
    for field, is_wrong, fault in (
        ("life", life <= 0, tr("The life must be above 0. Give it in years.")),
        ("discount_rate", (rate < 0) | (rate >= 1), tr("A discount rate is from 0 to below 1. Write 3% or 0.03.")),
    ):
        if np.any(is_wrong):
            terms[field] = (np.where(is_wrong, np.nan, terms[field][0]), "") if np.ndim(is_wrong) else (math.nan, fault)
    return terms


def term_values(changed: Values, base: Values) -> Values:
    """The changed values, and each base value as `[name (base)]` unless the study has a parameter of that name."""
    names = {name + BASE_SUFFIX: name for name in base.by_name if name + BASE_SUFFIX not in base.by_name}
    return replace(
        changed,
        by_name=changed.by_name | {alias: base.by_name[name] for alias, name in names.items()},
        faults=changed.faults | {alias: base.faults[name] for alias, name in names.items() if name in base.faults},
        stand_ins=changed.stand_ins | {alias: base.stand_ins.get(name, frozenset()) for alias, name in names.items()},
    )


def _plain(value: np.ndarray) -> Value:
    return value if value.ndim else float(value)
