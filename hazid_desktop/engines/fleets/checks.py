"""Errors in how fleets and simulations are set up. Those that only the trials find stand beside their results."""

from hazid_desktop.engines.fleets.comparison import setting_faults
from hazid_desktop.engines.fleets.ships import fleet_fault
from hazid_desktop.study.fleets.records import DrawnFleet, Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def fleets_problems(study: Study) -> list[Problem]:
    """A fleet that no simulation draws from spoils nothing, so its fault is a gap."""
    found = [
        Problem(bool(study.users(fleet, Simulation)), fleet.id, tr("Fleet simulation"), fault)
        for fleet in study.all(DrawnFleet)
        if (fault := fleet_fault(study, fleet.id))
    ]
    for simulation in study.all(Simulation):
        place = tr("Simulation “{name}”", name=simulation.name)
        found += [Problem(True, simulation.id, place, fault) for fault in setting_faults(study, simulation).values()]
    return found
