"""Times the fleet simulations of the passenger-ship example: python -m tests.benchmarks.fleet

Times are CPU seconds from the study to the statistics, and leave out start-up (importing scipy).
"""

import resource
import time
from dataclasses import replace

from hazid_desktop.engines.fleets.evaluator import Evaluator
from hazid_desktop.engines.fleets.results import Quantity, simulate
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.fleets.records import MOST_TRIALS, Simulation

CALLS = 200


def timed(study, simulation):
    start = time.process_time()
    result = simulate(study, simulation)
    seconds, megabytes = time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    median = result.spreads[Quantity.GCAF].median
    print(f"{result.name}, {simulation.trials:,} trials: {seconds:.2f} s, peak {megabytes:.0f} MB, median {median:.3g}")


def main():
    study = build_example("passenger-ship-fsa")
    simulations = study.all(Simulation)
    simulate(study, replace(simulations[0], trials=2))
    for simulation in simulations:
        timed(study, replace(simulation, trials=100_000))
    timed(study, replace(simulations[0], trials=MOST_TRIALS))
    fraction = next(simulation for simulation in simulations if simulation.name == "Cruise ships: fraction form")
    evaluator = Evaluator(study, fraction, ["c_cruise"], 4000)
    start = time.process_time()
    for call in range(CALLS):
        evaluator.statistic({"c_cruise": 2000 + call})
    print(f"The median on 4,000 fixed draws: {1000 * (time.process_time() - start) / CALLS:.1f} ms")


if __name__ == "__main__":
    main()
