"""What is minimised or maximised, as a function of the variables.

For an option or a simulation, the variables are further changes of the option: the state before it stays as it is.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.fleets import statistics
from hazid_desktop.engines.fleets.comparison import setting_faults
from hazid_desktop.engines.fleets.evaluator import Evaluator
from hazid_desktop.engines.fleets.results import Quantity
from hazid_desktop.engines.fleets.ships import ships_of
from hazid_desktop.engines.optimisation.reach import expression_fault, options_of, stand_ins_under, values_with
from hazid_desktop.engines.optimisation.space import Point, varied_names
from hazid_desktop.engines.options.cost_effectiveness import cost_effectiveness, money_of
from hazid_desktop.engines.options.wording import rounded_money
from hazid_desktop.engines.parameters import evaluate_parameters, point_values
from hazid_desktop.engines.societal.losses import has_losses, loss_stand_ins, pll
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.optimisation.records import Goal, Optimisation, Statistic
from hazid_desktop.study.options.applying import study_with
from hazid_desktop.study.options.edits import criteria_of
from hazid_desktop.study.options.records import TERMS, OptionChange
from hazid_desktop.study.study import Study

ByName = Callable[[Mapping[str, float]], float]


def objective_of(study: Study, optimisation: Optimisation, trials: int | None) -> Callable[[Point], float]:
    """For a set-up with no fault. With None for `trials`, a simulation has its own."""
    names, by_name = varied_names(study, optimisation.id), _by_name(study, optimisation, trials)
    return lambda point: by_name(dict(zip(names, point, strict=True)))


def _by_name(study: Study, optimisation: Optimisation, trials: int | None) -> ByName:
    if optimisation.goal is Goal.EXPRESSION:
        return lambda given: float(values_with(study, (optimisation.formula,), given)[0])
    solver, (option, against) = Solver(), options_of(study, optimisation)
    if option is None:
        return lambda given: float(pll(solver, study, evaluate_parameters(study, given)))
    if optimisation.goal is Goal.FLEET:
        return _of_fleet(study, optimisation, trials)
    base, after = point_values(study), study_with(study, [option.id])
    before = study_with(study, [against.id] if against else [])
    risk = pll(solver, before, point_values(before))

    def of_option(given: Mapping[str, float]) -> float:
        changed = evaluate_parameters(after, given)
        money = money_of(option, changed, base)
        if against:
            money = money.less(money_of(against, point_values(before), base))
        return float(getattr(cost_effectiveness(risk - pll(solver, after, changed), money), optimisation.measure))

    return of_option


def _of_fleet(study: Study, optimisation: Optimisation, trials: int | None) -> ByName:
    simulation, quantity = study.get(Simulation, optimisation.simulation_id or 0), Quantity(optimisation.measure)
    evaluator = Evaluator(
        study, simulation, varied_names(study, optimisation.id), trials and min(trials, simulation.trials)
    )
    if optimisation.statistic is Statistic.SHARE_ABOVE:
        return partial(evaluator.share_above, threshold=criteria_of(study).threshold, quantity=quantity)
    return partial(evaluator.statistic, statistic=statistics.Statistic(optimisation.statistic), quantity=quantity)


def objective_fault(study: Study, optimisation: Optimisation) -> str:
    goal, option = optimisation.goal, options_of(study, optimisation)[0]
    if goal is Goal.EXPRESSION:
        return expression_fault(study, optimisation.formula, varied_names(study, optimisation.id))
    if goal is Goal.FLEET:
        if (simulation := study.find(Simulation, optimisation.simulation_id)) is None:
            return tr("Choose a fleet simulation.")
        for fault in setting_faults(study, simulation).values():
            return tr("Simulation “{name}”: {fault}", name=simulation.name, fault=fault)
    if option and any(not (change.target_id and change.value) for change in study.children(option, OptionChange)):
        return tr("A change of “{name}” is incomplete. Mend it under Control options.", name=option.name)
    if goal is Goal.OPTION and option is None:
        return tr("Choose a control option.")
    if goal is Goal.OPTION and option and option.against_name and option.against_id is None:
        return tr(
            "“{name}”, which the option is compared against, was deleted. Choose another.", name=option.against_name
        )
    return "" if has_losses(study) else tr("No end state has fatalities yet. Type them under Risk and criteria.")


def objective_name(study: Study, optimisation: Optimisation) -> str:
    measure = optimisation.measure.label
    if optimisation.goal is Goal.FLEET and optimisation.statistic is Statistic.SHARE_ABOVE:
        return tr("Share of {measure} above the threshold", measure=measure)
    if optimisation.goal is Goal.FLEET:
        return tr("{statistic} {measure}", statistic=optimisation.statistic.label, measure=measure)
    return {Goal.EXPRESSION: optimisation.formula, Goal.PLL: tr("PLL"), Goal.OPTION: measure}[optimisation.goal]


def objective_text(optimisation: Optimisation, value: float, digits: int) -> str:
    """Money reads as it does under Control options."""
    is_sampled_money = optimisation.goal is Goal.FLEET and optimisation.statistic is not Statistic.SHARE_ABOVE
    return (rounded_money if is_sampled_money or optimisation.goal is Goal.OPTION else format_number)(value, digits)


def objective_stand_ins(study: Study, optimisation: Optimisation) -> frozenset[str]:
    names = varied_names(study, optimisation.id)
    if optimisation.goal is Goal.EXPRESSION:
        return stand_ins_under(study, [optimisation.formula], names)
    found = loss_stand_ins(study) - set(names)
    for option in filter(None, options_of(study, optimisation)):
        texts = [*(getattr(option, term) for term in TERMS), *(c.value for c in study.children(option, OptionChange))]
        found |= stand_ins_under(study, texts, names) | ({option.name} if option.stand_in else set())
    simulation = study.find(Simulation, optimisation.simulation_id)
    if optimisation.goal is Goal.FLEET and simulation and simulation.fleet_id:
        with suppress(InputError):  # A run names the fault.
            ships = ships_of(study, simulation.fleet_id)
            found = found - {parameter.name for parameter in ships.parameters} | set(ships.stand_ins)
    return found
