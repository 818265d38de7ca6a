"""Builds an example from its file, area by area."""

from collections.abc import Callable

from hazid_desktop.engines.following import follow
from hazid_desktop.exchange.bundled import MATRICES, new_study
from hazid_desktop.exchange.examples.accidents import add_accidents
from hazid_desktop.exchange.examples.bow_ties import add_bow_ties
from hazid_desktop.exchange.examples.cases import add_cases
from hazid_desktop.exchange.examples.casualties import add_casualties
from hazid_desktop.exchange.examples.event_trees import add_event_trees
from hazid_desktop.exchange.examples.experts import add_experts
from hazid_desktop.exchange.examples.fault_trees import add_fault_trees
from hazid_desktop.exchange.examples.fleets import add_fleets
from hazid_desktop.exchange.examples.functions import add_functions
from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.exchange.examples.holes import add_holes
from hazid_desktop.exchange.examples.leaks import add_leaks
from hazid_desktop.exchange.examples.meetings import add_meetings
from hazid_desktop.exchange.examples.optimisation import add_optimisation
from hazid_desktop.exchange.examples.options import add_options
from hazid_desktop.exchange.examples.parameters import add_parameters
from hazid_desktop.exchange.examples.parts import add_parts
from hazid_desktop.exchange.examples.rates import add_rates
from hazid_desktop.exchange.examples.scenarios import add_scenarios
from hazid_desktop.exchange.examples.societal import add_societal
from hazid_desktop.exchange.examples.system import add_system
from hazid_desktop.exchange.examples.uncertainty import add_uncertainty
from hazid_desktop.exchange.examples.worksheet import add_worksheet
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.study import Study

_SECTIONS: tuple[Callable[[Edit, Table], None], ...] = (
    add_system,
    add_worksheet,
    add_meetings,
    add_functions,
    add_parameters,
    add_scenarios,
    add_fault_trees,
    add_event_trees,
    add_bow_ties,
    add_experts,
    add_rates,
    add_accidents,
    add_leaks,
    add_parts,
    add_holes,
    add_cases,
    add_uncertainty,
    add_societal,
    add_casualties,
    add_options,
    add_fleets,
    add_optimisation,
)
"""In the order in which they are built. Each has a module here, and takes its own keys from the file."""


def build(data: Table) -> Study:
    edit = Edit(new_study(matrix=data.get("matrix", MATRICES[0])))
    edit.update(edit.study.only(StudyInfo), **data["study"])
    for add_section in _SECTIONS:
        add_section(edit, data)
        follow(edit)
    return edit.study
