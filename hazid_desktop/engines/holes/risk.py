"""Risk integrated over hole diameter through the event tree: R = f·∫ share(x(C))·distance(x(C)) dC, for C in 0 to 1.

C is the exceedance probability. It is uniform, so the density, which can be unbounded at x = 0, never appears.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.holes.law import Array, Law
from hazid_desktop.engines.holes.quadrature import integrate
from hazid_desktop.engines.holes.readings import distances, field_labels, pairs, read_component, read_effect, values_at
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.holes.edits import diameter_of
from hazid_desktop.study.holes.records import Effect, HoleComponent
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study

ACCEPTED_ERROR = 1e-6

_PANELS = 256
_DECADES = 5
_NEARLY_ONE = 1 - 1e-15
"""At C = 1 the diameter is 0, where an expression such as ln(x) has no value."""


@dataclass(frozen=True)
class OutcomeRisk:
    component_id: int | None
    """None in a sum over the components."""
    component: str
    outcome: str
    frequency: float = math.nan
    risk: float | None = math.nan
    """Metres per year; None where the end state has no effect distance."""
    error: float = 0.0
    """Relative, of the integration."""
    fault: str = ""
    caution: str = ""
    stand_ins: frozenset[str] = frozenset()
    curve: tuple[Array, Array] | None = field(default=None, compare=False)
    """Diameters, and the risk per tenfold range of diameter there."""

    @property
    def mean_distance(self) -> float | None:
        """Given this outcome."""
        return None if self.risk is None or self.frequency == 0 else self.risk / self.frequency


def hole_risks(study: Study, progress: Callable[[float], None] = lambda _share: None) -> list[OutcomeRisk]:
    """By outcome, where there are several components, and then by component and outcome."""
    components, solver, rows = study.all(HoleComponent), Solver(), []
    for at, component in enumerate(components):
        rows += _component_risks(study, component, solver, lambda at=at: progress(at / len(components)))  # type: ignore[misc]
    if len(components) < 2:
        return rows
    sums = []
    for outcome in dict.fromkeys(row.outcome for row in rows if row.outcome):
        parts = [row for row in rows if row.outcome in (outcome, "")]  # A component with no result spoils every sum.
        risks = [row.risk for row in parts if row.risk is not None]
        sums.append(
            OutcomeRisk(
                None,
                tr("All components"),
                outcome,
                sum(row.frequency for row in parts),
                sum(risks) if len(risks) == len(parts) else None,
                max(row.error for row in parts),
                caution=next((row.caution for row in parts if row.caution), ""),
                stand_ins=frozenset().union(*(row.stand_ins for row in parts)),
            )
        )
    return sums + rows


def plotted_diameters(law: Law) -> Array:
    """From where 99% of holes are larger, over six decades at the most."""
    return np.geomspace(np.clip(law.diameter(0.99), law.largest * 1e-6, law.largest / 10), law.largest, 400)


def _component_risks(
    study: Study, component: HoleComponent, solver: Solver, tick: Callable[[], None]
) -> list[OutcomeRisk]:
    reading, tree_id = read_component(study, component.id), component.tree_id
    fault = next((f"{field_labels()[name]}: {fault}" for name, fault in reading.faults.items()), "")
    if diameter_of(study) is None:
        fault = tr("No parameter stands for the diameter. Name one.")
    if fault or (law := reading.law) is None or tree_id is None:
        return [OutcomeRisk(component.id, component.name, "", fault=fault)]
    reached = tree_result(study, tree_id).counts
    states = [state for state in (*study.all(EndState), None) if (state.id if state else None) in reached]
    effects = [next(iter(study.users(state, Effect)), None) if state else None for state in states]
    undefined: dict[int, float] = {}
    stand_ins = set(reading.stand_ins)

    def heights(x: Array) -> Array:
        """Two rows for each outcome: its share, and that times its distance."""
        tick()
        values = values_at(study, x)
        result, rows = solver.event_tree(study, tree_id, values), []
        stand_ins.update(result.stand_ins - _only_in_frequency(study, tree_id))
        for state, effect in zip(states, effects, strict=True):
            share = np.broadcast_to(result.shares.get(state.id if state else None, 0.0), x.shape)
            distance = distances(study, effect, x, values) if effect else 0.0
            rows += [share, np.where(share == 0, 0.0, share * distance)]
        for at, row in enumerate(rows):
            if np.isnan(row).any():
                undefined[at] = max(undefined.get(at, 0.0), float(x[np.isnan(row)].max()))
        return np.array(rows)

    # Even in C, and even in ln x too, so that the rare large holes are looked at as closely as the common ones.
    spread = law.exceedance(np.geomspace(law.largest / 10**_DECADES, law.largest, _PANELS))
    edges = np.unique(np.concatenate([np.linspace(0, 1, _PANELS + 1), spread]))

    def over_c(c: Array) -> Array:
        return heights(np.maximum(law.diameter(np.minimum(c, _NEARLY_ONE)), 1e-300))

    areas, errors = integrate(over_c, edges)
    errors += over_c(np.ones(2))[:, 0] * (1 - _NEARLY_ONE)  # The end that is cut off, which a divergence makes large.
    errors = np.divide(errors, areas, out=np.zeros_like(errors), where=areas > 0)
    areas = reading.frequency * np.where(errors > ACCEPTED_ERROR, np.nan, areas)
    grid = plotted_diameters(law)
    middles = np.sqrt(grid[1:] * grid[:-1])
    curves = heights(middles) * reading.frequency * -np.diff(law.exceedance(grid)) / np.diff(np.log10(grid))
    found = []
    for at, (state, effect) in enumerate(zip(states, effects, strict=True)):
        share, risk = 2 * at, 2 * at + 1
        error, fault = float(max(errors[share], errors[risk])), ""
        if share in undefined:
            fault = tr(
                "The event tree gives no probability at {x} mm. Mend its branches for that diameter.",
                x=format_number(undefined[share]),
            )
        elif effect and risk in undefined:
            fault = read_effect(study, effect.id).fault or tr(
                "The effect distance is negative or has no value at {x} mm. Mend its expression.",
                x=format_number(undefined[risk]),
            )
        elif error > ACCEPTED_ERROR:
            fault = tr("The integral does not settle. Look for a distance that grows without limit in small holes.")
        found.append(
            OutcomeRisk(
                component.id,
                component.name,
                state.name if state else tr("No end state yet"),
                float(areas[share]),
                float(areas[risk]) if effect else None,
                error,
                fault,
                _extrapolation(study, effect, law) if effect else "",
                frozenset(stand_ins).union(read_effect(study, effect.id).stand_ins if effect else ()),
                (middles, curves[risk]) if effect and not fault else None,
            )
        )
    return found


def _only_in_frequency(study: Study, tree_id: int) -> frozenset[str]:
    """The stand-ins of the tree's own frequency, which is not used, unless a branch rests on them too."""
    result = tree_result(study, tree_id)
    if result.is_linked or result.transfers:
        return frozenset()
    return result.stand_ins.difference(*(part.stand_ins for part in result.chances.values()))


def _extrapolation(study: Study, effect: Effect, law: Law) -> str:
    if read_effect(study, effect.id).fitted and (last := float(pairs(study, effect)[0].max())) < law.largest:
        return tr("The distance is extrapolated beyond {x} mm.", x=format_number(last))
    return ""
