"""Feeds a reader altered copies of the project's own data: python -m tests.fuzz TARGET --seconds N --seed S"""

import argparse
import os
import sys

from tests.fuzz.running import TARGETS, Worker, fuzz


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.fuzz", description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=40)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--case", type=int, help="repeat only this case of the seed")
    arguments = parser.parse_args()
    os.environ.update(QT_QPA_PLATFORM="offscreen", HAZID_LANGUAGE="en", OPENBLAS_NUM_THREADS="1")
    cases = range(sys.maxsize) if arguments.case is None else [arguments.case]
    with Worker() as worker:
        tally = fuzz(worker, arguments.target, arguments.seed, cases, arguments.seconds, lambda t: print(t, flush=True))
    print(f"{arguments.target}, seed {arguments.seed}: {tally}")
    return 1 if tally.findings else 0


if __name__ == "__main__":
    sys.exit(main())
