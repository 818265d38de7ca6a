"""The point that a run found and those that the user typed, judged alike on today's inputs, in numbers and words."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from hazid_desktop.engines.optimisation.checks import set_up_problems
from hazid_desktop.engines.optimisation.constraints import Check, constraint_words, rules_of
from hazid_desktop.engines.optimisation.digest import digest_of
from hazid_desktop.engines.optimisation.objective import objective_name, objective_of, objective_text
from hazid_desktop.engines.optimisation.space import Point, bounds
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.optimisation.edits import candidate_values
from hazid_desktop.study.optimisation.records import Candidate, Goal, Optimisation, Run, Variable
from hazid_desktop.study.study import Study

Entrant = Run | Candidate


@dataclass(frozen=True)
class Standing:
    name: str
    objective: float = math.nan
    """On a fleet simulation's full trials."""
    checks: tuple[Check, ...] = ()
    fault: str = ""
    outside: tuple[str, ...] = ()
    """The variables that are out of bounds, or not whole where they must be."""

    @property
    def is_feasible(self) -> bool:
        return not self.fault and not self.outside and all(check.is_met for check in self.checks)

    @property
    def summary(self) -> str:
        broken = ", ".join(str(row) for row, check in enumerate(self.checks, 1) if not check.is_met)
        remarks = [tr("Breaks constraint {rows}", rows=broken)] if broken else []
        remarks += [tr("Not an allowed value: {names}", names=", ".join(self.outside))] if self.outside else []
        return self.fault or ". ".join(remarks) or tr("Feasible")


def run_of(study: Study, optimisation: Optimisation) -> Run | None:
    return next(iter(study.children(optimisation, Run)), None)


def is_stale(study: Study, run: Run) -> bool:
    return run.digest != digest_of(study, run.optimisation_id)


def entrants(study: Study, optimisation: Optimisation) -> list[Entrant]:
    return [*study.children(optimisation, Run), *study.children(optimisation, Candidate)]


def entrant_name(study: Study, entrant: Entrant) -> str:
    if isinstance(entrant, Candidate):
        return entrant.name
    if is_stale(study, entrant):
        return tr("Last run (out of date)")
    if entrant.was_cancelled:
        return tr("Best so far (cancelled)")
    if not entrant.evaluations:
        return tr("Nearest to feasible")
    return tr("A feasible point") if entrant.objective is None else tr("Best found")


def value_of(study: Study, entrant: Entrant, variable: Variable) -> float | None:
    if isinstance(entrant, Run):
        return variable.found
    return typed.value if (typed := candidate_values(study, entrant).get(variable.id)) else None


def point_of(study: Study, entrant: Entrant) -> Point | None:
    values = [value_of(study, entrant, v) for v in study.where(Variable, "optimisation_id", entrant.optimisation_id)]
    return None if None in values else tuple(value for value in values if value is not None)


def standings(study: Study, optimisation: Optimisation, progress: Callable[[float], None]) -> dict[int, Standing]:
    """By the id of the run or candidate."""
    entered = entrants(study, optimisation)
    if not entered or set_up_problems(study, optimisation):
        return {e.id: Standing(entrant_name(study, e), fault=tr("Mend the set-up first.")) for e in entered}
    try:
        objective, rules, found = objective_of(study, optimisation, None), rules_of(study, optimisation), {}
    except InputError as error:
        return {e.id: Standing(entrant_name(study, e), fault=str(error)) for e in entered}
    for at, entrant in enumerate(entered):
        progress(at / len(entered))
        name = entrant_name(study, entrant)
        if (point := point_of(study, entrant)) is None:
            found[entrant.id] = Standing(name, fault=tr("A variable has no value."))
            continue
        pairs = zip(study.children(optimisation, Variable), point, strict=True)
        outside = tuple(variable.parameter for variable, value in pairs if not _is_allowed(variable, value))
        found[entrant.id] = Standing(name, objective(point), tuple(rule.check(point) for rule in rules), "", outside)
    return found


def _is_allowed(variable: Variable, value: float) -> bool:
    low, high = bounds(variable)
    return low <= value <= high and (value.is_integer() or not variable.is_whole)


def check_words(check: Check) -> str:
    amount = format_number(abs(check.margin))
    if math.isnan(check.margin):
        words = tr("Has no value")
    elif not check.margin:
        words = tr("Holds with nothing to spare") if check.is_met else tr("Fails by being equal")
    elif check.is_met:
        words = tr("Holds by {amount}", amount=amount)
    else:
        words = tr("Fails by {amount}", amount=amount)
    if check.at is None:
        return words
    at = exact_number(float(f"{check.at:.12g}"))
    fields = {"result": words, "name": check.constraint.over, "at": at, "n": f"{check.compared:,}"}
    if check.is_met:
        return tr("{result} at {name} = {at}, the closest of {n} values", **fields)
    return tr("{result} at {name} = {at}; {failures} of {n} values fail", failures=f"{check.failures:,}", **fields)


def verdict(study: Study, run: Run, standing: Standing | None) -> str:
    """What came of a run. Without its `standing`, only what is stored."""
    return " ".join(_sentences(study, study.get(Optimisation, run.optimisation_id), run, standing))


def _sentences(study: Study, optimisation: Optimisation, run: Run, standing: Standing | None) -> Iterator[str]:
    def number(value: float) -> str:
        return objective_text(optimisation, value, study.only(StudyInfo).digits)

    if is_stale(study, run):
        yield tr("Out of date: the inputs have changed since this run. Its point is judged here on today's. Run again.")
        return
    if run.was_cancelled:
        yield tr("Cancelled: this is the best so far, not an optimum.")
    if not run.evaluations:
        yield tr("Nothing feasible was found.")
        for check in standing.checks if standing else ():
            if not check.is_met:
                rule, result = constraint_words(check.constraint), check_words(check)
                yield tr("At the nearest point, the obstacle is “{rule}”: {result}.", rule=rule, result=result)
        yield tr("Widen the bounds or ease a constraint.") if not run.was_cancelled else tr("Run it to the end.")
        return
    if run.objective is None:
        yield tr(
            "The objective has no finite value at any feasible point tried. Check its inputs, and that lives are saved."
        )
        return
    name, count = objective_name(study, optimisation), f"{run.evaluations:,}"
    yield tr(
        "{objective}: {value}, the best of {n} feasible points.", objective=name, value=number(run.objective), n=count
    )
    simulation = study.find(Simulation, optimisation.simulation_id) if optimisation.goal is Goal.FLEET else None
    if simulation and simulation.trials > optimisation.trials and run.searched is not None:
        fields = {"value": number(run.searched), "n": f"{optimisation.trials:,}", "all": f"{simulation.trials:,}"}
        yield tr("That is on all {all} trials; the search's {n} gave {value}.", **fields)
    if not run.has_settled and not run.was_cancelled:
        yield tr("The search had not settled: more effort may find better.")
    for variable in study.children(optimisation, Variable):
        low, high = bounds(variable)
        if low < high and variable.found == low:
            yield tr("{name} lies on its lower bound.", name=variable.parameter)
        elif low < high and variable.found == high:
            yield tr("{name} lies on its upper bound.", name=variable.parameter)
