"""An example's optimisations. Every parameter that is named must exist.

[[optimisation]]
name = "Cruise ships, hyperbola"
simulation = "Cruise ships: hyperbola"  # Or: option = "…", or: goal = "pll", or: formula = "a * b".
statistic = "median"  # Optional, as are measure = "gcaf", maximises = false, trials = 5000, seed = 1, effort = 2000.
variables = [
    { parameter = "a", low = 1, high = 32, is_whole = true },
    { parameter = "d", low = 0.01, high = 10, is_log = true },
]
constraints = [  # Relations: <, <=, >, >=, rises, falls, never rises, never falls. `step` is optional.
    { left = "R_log(N, a, d)", relation = ">", right = "R_MSC98(N)", over = "N", low = 13, high = 9999 },
    { left = "R_log(N, a, d)", relation = "rises", over = "N", low = 13, high = 9999 },
]
candidates = [{ name = "Published (5.9)", values = { a = 5, d = 0.044 } }]

The simulation's option must use the varied parameters: the search sets them after that option's own changes, and
leaves the state before the option as it is.
"""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.optimisation import edits
from hazid_desktop.study.optimisation.records import Goal, Measure, Optimisation, Statistic
from hazid_desktop.study.options.records import Option

_PARTS = ("variables", "constraints", "candidates")
_NUMBERS = ("low", "high", "step")


def add_optimisation(edit: Edit, data: Table) -> None:
    for given in data.get("optimisation", ()):
        _add_parts(edit, edit.update(edits.add_optimisation(edit), **_settings(edit, given)), given)


def _settings(edit: Edit, given: Table) -> Table:
    fields = without(given, "option", "simulation", *_PARTS)
    for field, choices in (("goal", Goal), ("measure", Measure), ("statistic", Statistic)):
        if field in fields:
            fields[field] = choices(fields[field])
    if "option" in given:
        (option,) = edit.study.where(Option, "name", given["option"])
        fields |= {"goal": Goal.OPTION, "option_id": option.id}
    if "simulation" in given:
        (simulation,) = edit.study.where(Simulation, "name", given["simulation"])
        fields |= {"goal": Goal.FLEET, "simulation_id": simulation.id}
    return fields


def _add_parts(edit: Edit, optimisation: Optimisation, given: Table) -> None:
    variables = {}
    for row in given.get("variables", ()):
        variable = variables[row["parameter"]] = edit.update(edits.add_variable(edit, optimisation), **_fields(row))
        edits.set_parameter(edit, variable, row["parameter"])
    for row in given.get("constraints", ()):
        constraint = edit.update(edits.add_constraint(edit, optimisation), **_fields(row))
        edits.set_relation(edit, constraint, row["relation"])
        edits.set_parameter(edit, constraint, row.get("over", ""))
    for row in given.get("candidates", ()):
        candidate = edit.update(edits.add_candidate(edit, optimisation), name=row["name"])
        for name, value in row["values"].items():
            edits.set_candidate_value(edit, candidate, variables[name], str(value))


def _fields(row: Table) -> Table:
    return {key: float(value) if key in _NUMBERS else value for key, value in without(row, "relation").items()}
