"""Kills the program 200 times, and stops at the first loss: python -m tests.benchmarks.kills"""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from tests.store.killing import ACTIVITIES, kill_once, prepare

_ROUNDS_PER_STUDY = 12


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0, help="of the first round")
    parser.add_argument("--during", nargs="+", choices=ACTIVITIES, default=["edit", "import", *ACTIVITIES])
    arguments = parser.parse_args()
    met = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for at in range(arguments.rounds):
            if at % _ROUNDS_PER_STUDY == 0:
                prepare(folder := Path(scratch, str(at)))
            activity, seed = arguments.during[at % len(arguments.during)], arguments.seed + at
            print(f"seed {seed}: {activity}", flush=True)
            met.update(kill_once(folder, activity, seed))
            met[f"kills during {activity}"] += 1
    print("Nothing was lost.", *(f"{count:6} {what}" for what, count in met.items()), sep="\n")


if __name__ == "__main__":
    main()
