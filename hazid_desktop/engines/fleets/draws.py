"""The values of parameters in a batch of trials. Only those that are asked for are drawn."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from hazid_desktop.engines.parameters import Values, parameter_order, parameters_behind
from hazid_desktop.engines.uncertainty.model import UncertainModel
from hazid_desktop.engines.uncertainty.streams import Floats, Stream
from hazid_desktop.engines.uncertainty.variables import Variable
from hazid_desktop.study.expressions.distribution_table import quantile
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study
from hazid_desktop.study.uncertainty.records import Sampling

Key = tuple[int, ...]


class Draws:
    """The random numbers of the current batch, which the study before and the study after have in common."""

    def __init__(self, sampling: Sampling) -> None:
        self._sampling, self._span = sampling, slice(0, 0)
        self._streams: dict[Key, tuple[Stream, int]] = {}
        self._shares: dict[Key, Floats] = {}
        self._values: dict[tuple[Key, str], tuple[list[Value], Floats]] = {}

    def turn_to(self, span: slice) -> None:
        """To later trials."""
        self._span, self._shares, self._values = span, {}, {}

    def shares(self, key: Key) -> Floats:
        if key not in self._shares:
            stream, taken = self._streams.get(key) or (Stream(self._sampling, key), 0)
            self._shares[key] = stream.take(self._span.stop - taken)[self._span.start - taken :]
            self._streams[key] = stream, self._span.stop
        return self._shares[key]

    def value(self, variable: Variable, arguments: list[Value]) -> Floats:
        """Quantiles are most of the cost, so those of a distribution that an option leaves alone are found once."""
        known = self._values.get(place := (variable.key, variable.function))
        if known is None or len(known[0]) != len(arguments) or not all(map(np.array_equal, known[0], arguments)):
            drawn = np.asarray(quantile(variable.function, self.shares(variable.key), arguments), dtype=float)
            known = self._values[place] = arguments, drawn
        return known[1]


class DrawnModel:
    """A study in which some parameters are given from outside. Read records from its `study`."""

    def __init__(self, study: Study, given: Collection[str]) -> None:
        self._model = UncertainModel(study)
        self.study, self.points, self.variables = self._model.study, self._model.points, self._model.variables
        self.texts = {parameter.name: parameter.value for parameter in self.study.each(Parameter)}
        self.uses = {name: parameters_behind(self.study, names_in(text)) for name, text in self.texts.items()}
        self.moving = self.resting_on([*given, *self.variables])

    def batch_size(self) -> int:
        return self._model.batch_size(list(self.moving))

    def resting_on(self, names: Collection[str]) -> set[str]:
        """These parameters, and the sound ones that use them however indirectly."""
        found = set(names)
        for name in parameter_order(self.study)[0]:
            if found.intersection(self.uses[name]):
                found.add(name)
        return found - self.points.faults.keys()

    def values(self, draws: Draws, given: Mapping[str, Value]) -> Values:
        known = {name: value for name, value in self.points.by_name.items() if name not in self.moving}
        return self._lazy(draws, {**known, **given})

    def changed(self, values: Values, draws: Draws, given: Mapping[str, Value], stale: Collection[str]) -> Values:
        """`values` with others given. Only the `stale` ones are found again; the rest are shared with `values`."""
        return self._lazy(draws, dict(given), values, stale)

    def _lazy(
        self, draws: Draws, known: dict[str, Value], earlier: Values | None = None, stale: Collection[str] = ()
    ) -> Values:
        by_name: Any = _OnDemand(self, draws, known, earlier, stale)
        return replace(self.points, by_name=by_name, strays={})


class _OnDemand(Mapping[str, Value]):
    def __init__(
        self, model: DrawnModel, draws: Draws, known: dict[str, Value], earlier: Values | None, stale: Collection[str]
    ) -> None:
        self._model, self._draws, self._known, self._earlier, self._stale = model, draws, known, earlier, stale

    def __getitem__(self, name: str) -> Value:
        if self._earlier and name not in self._stale:
            return self._earlier.by_name[name]
        waiting = [name]  # Not by recursion, since parameters may form a chain of any length.
        while name not in self._known:
            if needed := [used for used in self._model.uses[waiting[-1]] if self._is_missing(used)]:
                waiting += needed
            elif (ready := waiting.pop()) not in self._known:
                self._known[ready] = self._find(ready)
        return self._known[name]

    def __contains__(self, name: object) -> bool:
        return name in self._model.points.by_name

    def __iter__(self) -> Iterator[str]:
        return iter(self._model.points.by_name)

    def __len__(self) -> int:
        return len(self._model.points.by_name)

    def _is_missing(self, name: str) -> bool:
        return name not in self._known and (self._earlier is None or name in self._stale)

    def _find(self, name: str) -> Value:
        if variable := self._model.variables.get(name):
            return self._draws.value(variable, [argument.evaluate(self) for argument in variable.arguments])
        by_name: Any = self
        return replace(self._model.points, by_name=by_name).evaluate(self._model.texts[name])[0]
