"""Effective draws per second, ours and JAGS's: `python -m tests.benchmarks.leak_frequency`.

Our time is that of a whole fit, with its diagnostics and percentiles. JAGS's leaves out its start-up, its warm-up and
the writing of its draws, and is the better of its default samplers and its glm module.
"""

import resource
import tempfile
import time
from pathlib import Path

import numpy as np

from hazid_desktop.engines.leaks.convergence import diagnose
from hazid_desktop.engines.leaks.model import fit
from hazid_desktop.engines.leaks.sampler import Sampling
from hazid_desktop.exchange.leak_library import data_set
from tests.engines.jags import run_jags

DRAWS = 10_000


def jags_seconds(folder, points, draws, glm):
    start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    run_jags(folder, points, draws, glm=glm, writes=False)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - start


def jags_rate(folder, points, glm):
    nodes = run_jags(folder, points, DRAWS, glm=glm)
    judged = [nodes["a[1]"], nodes["a[2]"], *(np.log(nodes[f"tau[{size}]"]) for size in range(1, 6))]
    long, short = (min(jags_seconds(folder, points, draws, glm) for _ in range(3)) for draws in (DRAWS, 1))
    return min(diagnose(values)[1] for values in judged) / (long - short)


def our_run(points, seed):
    start = time.process_time()
    effective = fit(points, sampling=Sampling(seed)).effective_draws
    return time.process_time() - start, effective


def main():
    generic = data_set("generic")
    print("Processor seconds for the same effective sample size\ncomponent   effective    ours    JAGS")
    with tempfile.TemporaryDirectory() as folder:
        for component in generic.components:
            points = [point[1:] for point in generic.points(component)]
            seconds, effective = min(our_run(points, seed) for seed in range(3))
            rate = max(jags_rate(Path(folder), points, glm) for glm in (False, True))
            print(f"{component:<12}{effective:9,.0f}{seconds:8.3f}{effective / rate:8.3f}", flush=True)


if __name__ == "__main__":
    main()
