"""The set of options that lowers PLL most within a budget.

Options interact, and one that raises risk alone may lower it beside another, so no bound on risk is safe. Only the
budget and the exclusions prune. Every set that is left is worked out through the trees.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from hazid_desktop.engines.options.results import Appraiser, Combination, has_cost
from hazid_desktop.engines.options.risk import reduction, risk_with
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.options.applying import exclusions
from hazid_desktop.study.options.records import Option

MOST_SETS = 4096
"""That are tried one by one: all the sets of 12 options, and of many more where the budget is tight."""

_SLACK = 1 + 1e-12

Ids = tuple[int, ...]
Fits = Callable[[Ids, int], bool]


class BestSet(NamedTuple):
    combination: Combination
    is_exact: bool
    tried: int
    left_out: tuple[Option, ...]
    """Those with errors, or with no cost yet."""

    @property
    def method(self) -> str:
        if self.is_exact:
            text = plural(self.tried, "Exact: only {n} set fits.", "Exact: all {n} sets that fit were tried.")
        else:
            text = tr(
                "Found by a search, and perhaps not the best: too many sets fit to try them all. "
                "Lower the budget, or group the options that exclude each other."
            )
        if names := ", ".join(option.name for option in self.left_out):
            text += " " + tr("Left out, with errors or no cost: {names}.", names=names)
        return text


def best_set(
    appraiser: Appraiser, budget: float, progress: Callable[[float], None] = lambda _share: None, most: int = MOST_SETS
) -> BestSet:
    """The budget is for the present value of all costs. Of sets that are equally good, the cheapest wins."""
    study, base = appraiser.study, appraiser.alone(None)
    if math.isnan(base.pll):
        raise InputError(base.fault)
    options = study.all(Option)
    costs = {o.id: float(appraiser.money(o).cost) for o in options if has_cost(o) and not appraiser.fault(o)}
    excluded, plls = exclusions(study), {Ids(): base.pll}

    def may_join(chosen: Ids, key: int) -> bool:
        return not any(frozenset((key, other)) in excluded for other in chosen)

    def pll(chosen: Ids) -> float:
        if chosen not in plls:
            plls[chosen] = risk_with(appraiser.solver, study, chosen).pll
        return plls[chosen]

    sets = list(islice(_sets_within(costs, budget * _SLACK, may_join), most + 1))
    if is_exact := len(sets) <= most:
        for at, chosen in enumerate(sets):
            progress(at / len(sets))
            pll(chosen)
    else:
        _search(costs, budget * _SLACK, may_join, pll, progress)
    lowest = min(value for value in plls.values() if not math.isnan(value))
    equals = (chosen for chosen, value in plls.items() if reduction(value, lowest) == 0)
    best = min(equals, key=lambda chosen: (sum(costs[key] for key in chosen), len(chosen)))
    combination = appraiser.combination([option for option in options if option.id in best])
    return BestSet(combination, is_exact, len(plls), tuple(option for option in options if option.id not in costs))


def _sets_within(costs: Mapping[int, float], budget: float, may_join: Fits) -> Iterator[Ids]:
    """Cheapest options first. So savings come before any cost, and a set that is over budget has no future."""
    keys: Sequence[int] = sorted(costs, key=costs.__getitem__)
    stack: list[tuple[Ids, int, float]] = [((), 0, 0.0)]
    while stack:
        chosen, start, spent = stack.pop()
        yield chosen
        for at in range(start, len(keys)):
            if spent + costs[keys[at]] > budget:
                break
            if may_join(chosen, keys[at]):
                stack.append(((*chosen, keys[at]), at + 1, spent + costs[keys[at]]))


def _search(
    costs: Mapping[int, float],
    budget: float,
    may_join: Fits,
    pll: Callable[[Ids], float],
    progress: Callable[[float], None],
) -> None:
    """Grows a set greedily twice: by lives saved for the money, and by lives saved. `pll` keeps all that it tries."""
    by_cost = {key: max(cost, 1e-300) for key, cost in costs.items()}
    for turn, weights in enumerate((by_cost, dict.fromkeys(costs, 1.0))):
        chosen: Ids = ()
        while True:
            left, gains = budget - sum(costs[key] for key in chosen), {}
            for key in costs:
                progress((turn + len(chosen) / len(costs)) / 2)
                fits = key not in chosen and costs[key] <= left and may_join(chosen, key)
                if fits and (gain := reduction(pll(chosen), pll(tuple(sorted((*chosen, key)))))) > 0:
                    gains[key] = gain / weights[key]
            if not gains:
                break
            chosen = tuple(sorted((*chosen, max(gains, key=gains.__getitem__))))
