"""Times scenario combination beside plain numpy enumeration: `python -m tests.benchmarks.scenarios [CASE...]`.

A case is `sample`, or a number of units of ten guidewords whose factors all differ. Each runs in its own process.
"""

import gc
import math
import random
import resource
import subprocess
import sys
import time
from collections import deque
from functools import reduce
from itertools import islice

import numpy as np

from hazid_desktop.engines.scenarios.browse import browse
from hazid_desktop.engines.scenarios.model import Combination, Phase, combination
from hazid_desktop.engines.scenarios.results import count
from tests.engines.scenarios.tables import add_unit, begun, sample

_MOST_ENUMERATED = 10**8


def model_of(case: str) -> Combination:
    if case == "sample":
        return combination(sample())
    chance, edit = random.Random(1), begun()
    for at in range(int(case)):
        words = [(10 ** chance.uniform(-1, 1), 10 ** chance.uniform(-0.5, 0.9)) for _ in range(10)]
        add_unit(edit, words, is_controllable=at < 2)
    return combination(edit.study)


def enumerated(model: Combination) -> list[int]:
    """The cells before measures, and nothing else."""
    classes = []
    for name, scale in (("frequency", model.likelihoods), ("severity", model.severities)):
        factors = ([getattr(word, name) for word in unit.words] for unit in model.units)
        products = reduce(np.multiply.outer, factors, np.array(getattr(model, name))).ravel()
        classes.append(np.searchsorted(np.array(scale.bounds) * (1 + 1e-9), products))
    return np.bincount(classes[0] * len(model.severities.level_ids) + classes[1], minlength=len(model.cells)).tolist()


def run(case: str) -> None:
    model = model_of(case)
    total = math.prod(len(unit.words) for unit in model.units)
    print(f"{total:,} scenarios")

    def timed(name, work):
        gc.collect()  # Or a pass over everything that was imported may fall in the timing.
        start, processor = time.perf_counter(), time.process_time()
        result = work()
        wall, processor = time.perf_counter() - start, time.process_time() - processor
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(f"  {name:28}{wall:8.3f} s, {processor:8.3f} s of processor, peak so far {peak:5.0f} MB", flush=True)
        return result

    cells = timed("all counts, drivers and plot", lambda: count(model)).before.cells
    fullest = max(cells, key=cells.__getitem__)
    timed("first page of all", lambda: browse(model, Phase.BEFORE).page(0, 200))
    listing = timed("count the fullest cell", lambda: browse(model, Phase.BEFORE, [fullest]))
    timed("its first page", lambda: listing.page(0, 200))
    if total <= _MOST_ENUMERATED:
        if timed("numpy enumeration", lambda: enumerated(model)) != list(cells.values()):
            raise SystemExit("The counts differ from those of enumeration.")
    else:
        print(f"  numpy enumeration would need at least {total * 24 / 1e9:,.0f} GB")
    rows = min(total, 1_000_000)
    timed(f"stream {rows:,} rows", lambda: deque(islice(browse(model, Phase.BEFORE), rows), 0))


def main() -> None:
    cases = sys.argv[1:] or ["sample", "8", "10"]
    if len(cases) == 1:
        run(cases[0])
        return
    for case in cases:
        subprocess.run([sys.executable, "-m", "tests.benchmarks.scenarios", case], check=True)


if __name__ == "__main__":
    main()
