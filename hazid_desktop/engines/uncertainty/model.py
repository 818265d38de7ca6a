"""A study's values in batches of trials, for any engine that takes arrays.

    model = UncertainModel(study)
    for trials, values in model.batches(sampling):
        results[trials] = Solver().event_tree(model.study, tree_id, values).totals[state_id]

Records must be read from `model.study`, where each distribution has become a parameter.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from hazid_desktop.engines.parameters import Values, parameter_order, parameters_behind, point_values
from hazid_desktop.engines.uncertainty.streams import Stream
from hazid_desktop.engines.uncertainty.variables import Variable, hoisted
from hazid_desktop.study.event_trees.records import Branch
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.expressions.distribution_table import quantile
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

BATCH_BYTES = 192 << 20
LARGEST_BATCH = 8192


class UncertainModel:
    def __init__(self, study: Study) -> None:
        self.study, self.variables = hoisted(study)
        self.points = point_values(self.study)
        self._texts = {parameter.name: parameter.value for parameter in self.study.each(Parameter)}
        self._uncertain: dict[str, None] = {}
        for name in parameter_order(self.study)[0]:
            rests_on_one = name in self.variables or any(self.is_uncertain(n) for n in names_in(self._texts[name]))
            if rests_on_one and name not in self.points.faults:
                self._uncertain[name] = None

    def is_uncertain(self, name: str) -> bool:
        """Of a parameter, or of a function by its key."""
        return any(each in self._uncertain for each in parameters_behind(self.study, [name]))

    def names_under(self, texts: Iterable[str]) -> list[str]:
        """The uncertain parameters that these expressions rest on, each after those that it uses."""
        named = (name for text in texts for part in read_branch(text)[1] for name in names_in(part))
        waiting = parameters_behind(self.study, named)
        reached: set[str] = set()
        while waiting:
            if (name := waiting.pop()) in self._uncertain and name not in reached:
                reached.add(name)
                waiting += parameters_behind(self.study, names_in(self._texts[name]))
        return [name for name in self._uncertain if name in reached]

    def values(self, names: Sequence[str], choose: Callable[[Variable, Values], Value]) -> Values:
        """Point values, but for `names`. `choose` gives a variable's value, from the values before it."""
        values = replace(self.points, by_name=dict(self.points.by_name), strays={})
        for name in names:
            variable = self.variables.get(name)
            values.by_name[name] = choose(variable, values) if variable else values.evaluate(self._texts[name])[0]
        return values

    def batches(
        self, sampling: Sampling, names: Sequence[str] | None = None, size: int | None = None
    ) -> Iterator[tuple[slice, Values]]:
        """Which trials, and their values. Only `names`, from `names_under`, are drawn; all, if it is not given."""
        names = list(self._uncertain) if names is None else names
        streams = {name: Stream(sampling, self.variables[name].key) for name in names if name in self.variables}
        count = size = size or self.batch_size(names)

        def draw(variable: Variable, values: Values) -> Value:
            arguments = [argument.evaluate(values.by_name) for argument in variable.arguments]
            return np.asarray(quantile(variable.function, streams[variable.name].take(count), arguments), dtype=float)

        for start in range(0, sampling.trials, size):
            count = min(size, sampling.trials - start)
            yield slice(start, start + count), self.values(names, draw)

    def batch_size(self, names: Sequence[str]) -> int:
        """From the arrays that the engines hold for each record; two batches are alive at a time."""
        study = self.study
        shared = sum(2 ** min(len(study.users(group, Event)), 12) for group in study.each(CommonCauseGroup))
        arrays = 1 + 2 * len(names) + 6 * study.count(Event) + 3 * shared + 10 * study.count(Branch)
        return max(16, min(LARGEST_BATCH, BATCH_BYTES // (8 * arrays)))
