"""One statistic of a simulation as a function of some parameters, on fixed draws: what an optimiser minimises.

    evaluator = Evaluator(study, simulation, ["a", "b"], trials=4_000)
    evaluator.statistic({"a": 3.0, "b": 250.0})  # The median GCAF.

The varied parameters take their values with the option in force, as further changes of that option would. What it is
compared against stays as it is. `study` may be a snapshot with a trial option, and `simulation` a changed copy.
"""

from collections.abc import Collection, Mapping

import numpy as np

from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets.comparison import Comparison, Trials
from hazid_desktop.engines.fleets.draws import Draws
from hazid_desktop.engines.fleets.results import Quantity
from hazid_desktop.engines.fleets.statistics import Statistic
from hazid_desktop.engines.parameters import Values, parameters_behind
from hazid_desktop.engines.uncertainty.places import places_under
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling


class _SparingSolver(Solver):
    """For one study on fixed draws. A tree that rests on none of the `stale` parameters is solved only once."""

    def __init__(self, solver: Solver, stale: set[str]) -> None:
        super().__init__(solver.control)
        self._solver, self._stale = solver, stale
        self._kept: dict[int, TreeResult | None] = {}

    def event_tree(self, study: Study, tree_id: int, values: Values | None = None) -> TreeResult:
        result = self._kept.get(tree_id) or self._solver.event_tree(study, tree_id, values)
        if tree_id not in self._kept:
            places = places_under(study, Target(TargetKind.TREE, tree_id))
            names = (name for place in places for part in read_branch(place.text)[1] for name in names_in(part))
            self._kept[tree_id] = result if self._stale.isdisjoint(parameters_behind(study, names)) else None
        return result


class Evaluator:
    """Its draws are the first `trials` of the simulation's own. For one thread at a time.

    Raises `InputError` where the simulation cannot run at the parameters' present values.
    """

    def __init__(
        self,
        study: Study,
        simulation: Simulation,
        varied: Collection[str],
        trials: int | None = None,
        solver: Solver | None = None,
    ) -> None:
        self._comparison = comparison = Comparison(study, simulation, solver)
        for name in varied:
            if name not in comparison.after.texts:
                raise InputError(tr("There is no parameter “{name}”. Add it under Parameters.", name=name))
            if any(name == parameter.name for parameter in comparison.ships.parameters):
                raise InputError(tr("The fleet gives “{name}”, so it cannot be varied. Choose another.", name=name))
        comparison.check()
        self.stand_ins = comparison.stand_ins()
        self._varied, self._stale = set(varied), comparison.after.resting_on(varied) | set(varied)
        self._draws = Draws(Sampling(trials=trials or simulation.trials, seed=simulation.seed))
        self._draws.turn_to(slice(0, trials or simulation.trials))
        self._batch = comparison.batch(self._draws)
        self._solver = _SparingSolver(solver or Solver(), self._stale)

    def trials(self, given: Mapping[str, float]) -> Trials:
        """`given` has a value for each varied parameter, by name."""
        values = {name: float(given[name]) for name in self._varied}
        after = self._comparison.after.changed(self._batch.after, self._draws, values, self._stale)
        return self._comparison.trials(self._batch._replace(after=after), self._solver)

    def statistic(
        self, given: Mapping[str, float], statistic: Statistic = Statistic.MEDIAN, quantity: Quantity = Quantity.GCAF
    ) -> float:
        """Never NaN. An unknown trial counts as the worst there is, so that spoiling the dear trials gains nothing."""
        values = getattr(self.trials(given), quantity)
        worst = -np.inf if quantity is Quantity.PLL_REDUCTION else np.inf
        return statistic.of(np.sort(np.where(np.isnan(values), worst, values)))

    def share_above(self, given: Mapping[str, float], threshold: float, quantity: Quantity = Quantity.GCAF) -> float:
        """An unknown trial counts as above."""
        return float(np.mean(~(getattr(self.trials(given), quantity) <= threshold)))
