"""Times exact fault-tree solves beside SCRAM: HAZID_REFERENCE_DATA=... python -m tests.benchmarks.fault_trees

Each of our solves runs in a process of its own, and its time includes reading the file. Start-up (imports, and
loading the compiled kernels) is given apart. Times are CPU seconds, which other work on the machine disturbs least.
Name some trees to time only those.
"""

import csv
import json
import math
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

SCRAM = ("scram", "--bdd", "--probability", "true", "-l", "1")
UNSOLVED = "nus9601"


def measure(kind, path):
    from hazid_desktop.engines.fault_tree.solver import Solver
    from hazid_desktop.engines.logic import Control, TooLargeError
    from hazid_desktop.exchange.open_psa.reader import read_open_psa
    from hazid_desktop.study.event_trees.records import EventTree
    from hazid_desktop.study.fault_trees.graph import top_gates

    load_kernels()
    reports = [time.process_time()]
    study = read_open_psa([Path(path)])
    reports.append(time.process_time())
    solver = Solver(Control(report=lambda _share: reports.append(time.process_time())))
    try:
        if kind == "gates":
            [answer] = solver.probabilities(study, [gate.id for gate in top_gates(study)]).values()
        else:
            answer = sum(len(solver.event_tree(study, tree.id).frequencies) for tree in study.all(EventTree))
    except TooLargeError as error:
        answer = str(error)
    reports.append(time.process_time())
    return {
        "answer": answer,
        "start": reports[0],
        "read": reports[1] - reports[0],
        "seconds": reports[-1] - reports[0],
        "silence": max(later - earlier for earlier, later in pairwise(reports[1:])),
        "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    }


def load_kernels():
    from hazid_desktop.engines.diagrams.modules import Module
    from hazid_desktop.engines.diagrams.ordering import orders
    from hazid_desktop.engines.diagrams.solver import solve
    from hazid_desktop.engines.logic import Gate, Logic

    gate = Gate(2, (1, 2, 3))
    solve(Logic(3, (gate,)), [4]).probabilities([0.5] * 3)
    list(orders(Module({4: gate}, [4])))


def ours(kind, path, **environment):
    command = [sys.executable, "-m", "tests.benchmarks.fault_trees", "--measure", kind, str(path)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, env=os.environ | environment).stdout)


def scram_seconds(path, folder):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([*SCRAM, str(path), "-o", str(Path(folder, "report.xml"))], check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(aralia, names, folder):
    """Whether every answer is right and every target is met."""
    rows = list(csv.DictReader((aralia / "expected.csv").read_text().splitlines()))
    rows = [row for row in rows if not names or row["tree"] in names]
    if not rows:
        return True
    cold = ours("gates", aralia / "chinese.xml", NUMBA_CACHE_DIR=folder)
    print(f"{'tree':10} {'SCRAM s':>8} {'ours s':>8} {'reading':>8} {'MB':>6}")
    results, theirs, holds = [], 0.0, True
    for row in rows:
        path = aralia / f"{row['tree']}.xml"
        scram, result = scram_seconds(path, folder), ours("gates", path)
        answer = result["answer"]
        is_right = isinstance(answer, float) and math.isclose(answer, float(row["probability"]), rel_tol=1e-8)
        remark = "WRONG" if not is_right else "SLOW" if result["seconds"] > 3 * scram + 0.2 else ""
        figures = f"{scram:8.2f} {result['seconds']:8.2f} {result['read']:8.2f} {result['megabytes']:6.0f}"
        print(f"{row['tree']:10} {figures} {remark}", flush=True)
        results.append(result)
        theirs += scram
        holds &= not remark
    total, reading = (sum(result[key] for result in results) for key in ("seconds", "read"))
    peak = max(result["megabytes"] for result in results)
    print(f"{'total':10} {theirs:8.2f} {total:8.2f} {reading:8.2f} {peak:6.0f}  {total / theirs:.3f} of SCRAM's time")
    start = statistics.median(result["start"] for result in results)
    print(f"start-up {start:.2f} s; the first ever, which compiles, {cold['start']:.2f} s")
    return holds and peak < 2048 and (bool(names) or total <= theirs / 3)


def main(names):
    public = Path(os.environ.get("HAZID_REFERENCE_DATA", ""), "public")
    if not public.is_dir() or not shutil.which(SCRAM[0]):
        sys.exit("Install scram, and set HAZID_REFERENCE_DATA to the folder that holds public/aralia.")
    with tempfile.TemporaryDirectory() as folder:
        holds = compare(public / "aralia", names, folder)
    for path in sorted(public.glob("open-psa/pwr_*.xml")):
        if not names or path.stem in names:
            result = ours("sequences", path)
            print(f"{path.stem}: {result['seconds']:.2f} s, of which reading {result['read']:.2f} s", flush=True)
            holds &= result["seconds"] <= 2 and isinstance(result["answer"], int)
    if not names or UNSOLVED in names:
        result = ours("gates", public / "aralia" / f"{UNSOLVED}.xml")
        print(f"{UNSOLVED}: {result['seconds']:.1f} s, {result['megabytes']:.0f} MB,", end=" ")
        print(f"at most {result['silence']:.2f} s between reports: {result['answer']}")
    return 0 if holds else 1


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        print(json.dumps(measure(*sys.argv[2:])))
    else:
        sys.exit(main(sys.argv[1:]))
