"""Times the optimisations of the passenger-ship example: python -m tests.benchmarks.optimisation [SEED ...]

Each time includes the last check on the simulation's full trials. The published optimum is judged on those too.
"""

import resource
import sys
import time
from dataclasses import replace

from hazid_desktop.engines.optimisation.running import optimise
from hazid_desktop.engines.optimisation.standings import standings
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.optimisation.records import Optimisation


def main():
    study = build_example("passenger-ship-fsa")
    for optimisation in study.all(Optimisation):
        (published,) = standings(study, optimisation, lambda _: None).values()
        for seed in map(int, sys.argv[1:] or [optimisation.seed]):
            clock, cpu = time.perf_counter(), time.process_time()
            run, point, _ = optimise(study, replace(optimisation, seed=seed))
            megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            print(
                f"{optimisation.name}, seed {seed}: {time.perf_counter() - clock:.1f} s "
                f"({time.process_time() - cpu:.1f} s of CPU), peak {megabytes:.0f} MB, {run.evaluations} points, "
                f"{point} gives {run.objective:,.0f}; {published.name} gives {published.objective:,.0f}"
            )


if __name__ == "__main__":
    main()
