"""One statistic of a simulation as a function of some parameters, on fixed draws: what an optimiser minimises.

    evaluator = Evaluator(study, simulation, ["a", "b"], trials=4_000)
    evaluator.statistic({"a": 3.0, "b": 250.0})  # The median GCAF.

The varied parameters take their values with the option in force, as further changes of that option would. What it is
compared against stays as it is. `study` may be a snapshot with a trial option, and `simulation` a changed copy.
"""

from collections.abc import Collection, Mapping

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets.comparison import Comparison, Trials
from hazid_desktop.engines.fleets.draws import Draws
from hazid_desktop.engines.fleets.results import Quantity
from hazid_desktop.engines.fleets.statistics import Statistic
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling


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

    def trials(self, given: Mapping[str, float]) -> Trials:
        """`given` has a value for each varied parameter, by name."""
        values = {name: float(given[name]) for name in self._varied}
        after = self._comparison.after.changed(self._batch.after, self._draws, values, self._stale)
        return self._comparison.trials(self._batch._replace(after=after))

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
