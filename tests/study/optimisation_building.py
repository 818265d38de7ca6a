"""Builds small optimisations through the section of an example."""

from hazid_desktop.exchange.examples.optimisation import add_optimisation
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.optimisation.records import Optimisation
from hazid_desktop.study.options import edits as options
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.societal.edits import set_loss
from tests.study.building import ask, editing, plant


def with_parameters(**values):
    edit = editing()
    for name, value in values.items():
        add_parameter(edit, name, value)
    return edit


def vary(parameter, low, high, **flags):
    return {"parameter": parameter, "low": low, "high": high, **flags}


def require(left, relation, right="", **span):
    return {"left": left, "relation": relation, "right": right, **span}


def pose(edit, variables, constraints=(), **settings):
    add_optimisation(edit, {"optimisation": [{"variables": variables, "constraints": constraints, **settings}]})
    return edit.study.all(Optimisation)[-1]


def barriers():
    """n barriers, each of which halves a PLL of 0.1, cost 1e6 to start and 1e5 n²."""
    edit = with_parameters(n="0", p="0.5^n")
    edit.update(plant(edit, ask("Barriers fail", "p", "Fire", "Safe"), "0.01", "Leak"), unit="per year")
    set_loss(edit, edit.study.where(EndState, "name", "Fire")[0], "10")
    edit.update(options.add_option(edit, "Barriers"), initial_cost="1e6 + 1e5 * n^2", initial_benefit="5e5 * n")
    return edit
