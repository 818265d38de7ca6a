"""A simulation's two studies, before and after its option, evaluated on the same draws."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets.draws import DrawnModel, Draws
from hazid_desktop.engines.fleets.ships import Ships, ships_of
from hazid_desktop.engines.options.cost_effectiveness import (
    Money,
    cost_effectiveness,
    money_of,
    read_terms,
    term_values,
)
from hazid_desktop.engines.parameters import Values, parameters_behind
from hazid_desktop.engines.societal.losses import loss_fault, loss_stand_ins, pll
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.fleets.records import SimulatedTree, Simulation
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.options.applying import study_with
from hazid_desktop.study.options.records import BASE_SUFFIX, TERMS, Option, OptionChange
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

ROUNDING = 1e-13
"""A change in PLL below this share of it is rounding, and is taken as none."""

_FLEET_KEY = (0,)
"""The stream that chooses the ship. Those of distributions start with a record's id, which is never 0."""


class Trials(NamedTuple):
    """An array of each, with NaN where it is unknown. GCAF and NCAF are infinite where no life is saved."""

    persons: Floats
    gcaf: Floats
    ncaf: Floats
    pll_before: Floats
    pll_after: Floats
    pll_reduction: Floats
    cost: Floats


class Batch(NamedTuple):
    """Some trials, with all that does not rest on the option itself worked out."""

    persons: Floats
    base: Values
    before: Values
    after: Values
    pll_before: Value
    money_before: Money | None


class Comparison:
    """Raises `InputError` where the simulation is not fully set up."""

    def __init__(self, study: Study, simulation: Simulation, solver: Solver | None = None) -> None:
        if faults := setting_faults(study, simulation):
            raise InputError(next(iter(faults.values())))
        assert simulation.option_id and simulation.fleet_id
        self._solver, self.ships = solver or Solver(), ships_of(study, simulation.fleet_id)
        self.tree_ids = [t.tree_id for t in study.children(simulation, SimulatedTree) if t.tree_id] or None
        self._option_id, self._against_id = simulation.option_id, simulation.against_id
        drawn, self._names = _with_fleet(study, self.ships)
        self.base = self.before = DrawnModel(drawn, self._names)
        self.after = DrawnModel(study_with(drawn, [simulation.option_id]), self._names)
        if simulation.against_id:
            self.before = DrawnModel(study_with(drawn, [simulation.against_id]), self._names)
        persons = self.ships.parameters[0].name
        for option, model in self._options():
            if persons not in model.resting_on(self._names[:1]) | model.points.faults.keys():
                message = tr(
                    "“{option}” sets “{name}” outright, but the fleet gives it. Write the change in terms of “{name}”.",
                    option=option.name,
                    name=persons,
                )
                raise InputError(message)

    def check(self) -> None:
        """Raises `InputError` where a number is missing or wrong for the fleet's median ship at the point values."""
        for option, model in self._options():
            for _, fault in read_terms(option, model.points, self.base.points).values():
                if fault:
                    raise InputError(tr("Costs of “{option}”: {fault}", option=option.name, fault=fault))
        if np.isnan(pll(self._solver, self.base.study, self.base.points, self.tree_ids)):
            raise InputError(loss_fault(self.base.study, None, self.tree_ids))
        for option, model in self._options():
            if np.isnan(pll(self._solver, model.study, model.points, self.tree_ids)):
                fault = loss_fault(model.study, None, self.tree_ids)
                raise InputError(tr("With “{option}”: {fault}", option=option.name, fault=fault))

    def stand_ins(self) -> frozenset[str]:
        found = {*self.ships.stand_ins}
        for model in (self.before, self.after):
            found |= loss_stand_ins(model.study, None, self.tree_ids)
        for option, model in self._options():
            values = term_values(model.points, self.base.points)
            found.update(*(values.stand_ins_of(getattr(option, field)) for field in TERMS))
            found.update([tr("option “{name}”", name=option.name)] if option.stand_in else [])
        return frozenset(found)

    def batch(self, draws: Draws) -> Batch:
        columns = self.ships.at(draws.shares(_FLEET_KEY))
        given = dict(zip(self._names, columns, strict=True))
        base, after = self.base.values(draws, given), self.after.values(draws, given)
        before = self.before.values(draws, given) if self._against_id else base
        money = self._money(self._against_id, self.before, before, base) if self._against_id else None
        return Batch(
            columns[0], base, before, after, pll(self._solver, self.before.study, before, self.tree_ids), money
        )

    def trials(self, batch: Batch, solver: Solver | None = None) -> Trials:
        after = pll(solver or self._solver, self.after.study, batch.after, self.tree_ids)
        money = self._money(self._option_id, self.after, batch.after, batch.base)
        money = money.less(batch.money_before) if batch.money_before else money
        reduction = np.subtract(batch.pll_before, after)
        reduction = np.where(np.abs(reduction) <= ROUNDING * batch.pll_before, 0.0, reduction)
        _, gcaf, ncaf = cost_effectiveness(reduction, money)
        return Trials(*np.broadcast_arrays(batch.persons, gcaf, ncaf, batch.pll_before, after, reduction, money.cost))

    def _options(self) -> list[tuple[Option, DrawnModel]]:
        sides = ((self._option_id, self.after), (self._against_id, self.before))
        return [(model.study.get(Option, key), model) for key, model in sides if key]

    def _money(self, option_id: int, model: DrawnModel, values: Values, base: Values) -> Money:
        option = model.study.get(Option, option_id)
        names = parameters_behind(model.study, (name for field in TERMS for name in names_in(getattr(option, field))))
        in_base = (name.removesuffix(BASE_SUFFIX) for name in names if name.endswith(BASE_SUFFIX))
        return money_of(option, _drawn_for(model, values, names), _drawn_for(self.base, base, in_base))


def setting_faults(study: Study, simulation: Simulation) -> dict[str, str]:
    """By the field of the simulation in which each is to be mended."""
    faults = {}
    if simulation.option_id is None:
        faults["option_id"] = tr("It has no option. Type the name of one from Control options.")
    if simulation.against_option and simulation.against_id is None:
        faults["against_id"] = tr("The option that it was against is deleted. Type another, or clear it for the base.")
    for field in ("option_id", "against_id"):
        option = study.find(Option, getattr(simulation, field))
        if option and any(not (change.target_id and change.value) for change in study.children(option, OptionChange)):
            faults[field] = tr("A change of “{name}” is incomplete. Mend it under Control options.", name=option.name)
    if simulation.fleet_id is None:
        faults["fleet_id"] = tr("It has no fleet. Add one on the Fleets tab, and type its name here.")
    if any(chosen.tree_id is None for chosen in study.children(simulation, SimulatedTree)):
        faults["trees"] = tr("One of its event trees is deleted. Type the others, or clear it for all that count.")
    return faults


def _with_fleet(study: Study, ships: Ships) -> tuple[Study, list[str]]:
    """Each of the fleet's parameters reads a hidden one, so that an option that scales it scales what was drawn."""
    edit, names = Edit(study.snapshot()), []
    for parameter, median in zip(ships.parameters, ships.at(np.array([0.5]))[:, 0].tolist(), strict=True):
        names.append(name := unused_name(f"{parameter.name} (fleet)", (p.name for p in edit.study.each(Parameter))))
        edit.add(Parameter(name=name, value=repr(median)))
        edit.update(parameter, value=f"[{name}]", stand_in=False)
    return edit.study, names


def _drawn_for(model: DrawnModel, values: Values, names: Iterable[str]) -> Values:
    """For `money_of`, which copies every value and so would draw them all."""
    drawn = {name: values.by_name[name] for name in names if name in values.by_name}
    return replace(values, by_name=model.points.by_name | drawn)
