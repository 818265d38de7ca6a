"""Times sampling beside SCRAM: HAZID_REFERENCE_DATA=... python -m tests.benchmarks.sampling

The tree is baobab1, with each event lognormal about its own mean at an error factor of 3. Our time includes reading
the file and building the diagram, and leaves out start-up (imports, and loading the compiled kernels). Times are CPU
seconds.
"""

import os
import re
import resource
import shutil
import subprocess
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from lxml import etree

from hazid_desktop.engines.uncertainty.simulation import simulate
from hazid_desktop.engines.uncertainty.targets import usual_targets
from hazid_desktop.exchange.open_psa.reader import read_open_psa
from hazid_desktop.study.uncertainty.records import Method, Sampling

TRIALS = 100_000
SCRAM = ("scram", "--bdd", "--probability", "true", "--uncertainty", "true", "--num-trials", str(TRIALS), "-l", "1")
LOGNORMAL = r'<lognormal-deviate>\g<0><float value="3"/><float value="0.95"/></lognormal-deviate>'


def ours(path, sampling):
    """Seconds, the longest time between reports of progress, and the mean."""
    reports = [time.process_time()]
    study = read_open_psa([path])
    [result] = simulate(study, usual_targets(study), sampling, lambda _: reports.append(time.process_time())).values()
    reports.append(time.process_time())
    return reports[-1] - reports[0], max(b - a for a, b in pairwise(reports)), result.summary.mean


def scram(path):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    report = etree.fromstring(subprocess.run([*SCRAM, path], check=True, capture_output=True).stdout)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print(f"SCRAM, {TRIALS:,} trials: {seconds:.2f} s, mean {report.find('.//measure/mean').get('value')}")
    return seconds


def main():
    source = Path(os.environ["HAZID_REFERENCE_DATA"], "public/aralia/baobab1.xml")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, source.name)
        path.write_text(re.sub(r'<float value="[^"]*"/>', LOGNORMAL, source.read_text()))
        theirs = scram(path) if shutil.which("scram") else None
        ours(path, Sampling(trials=2))
        for trials in (TRIALS, 1_000_000):
            for method in Method:
                seconds, silence, mean = ours(path, Sampling(trials=trials, method=method))
                share = f" ({seconds / theirs:.3f} of SCRAM's)" if theirs and trials == TRIALS else ""
                megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
                print(
                    f"{method.label}, {trials:,} trials: {seconds:.2f} s{share}, mean {mean.value:.5g} "
                    f"± {mean.error:.2g}, peak {megabytes:.0f} MB, at most {silence:.2f} s between reports"
                )


if __name__ == "__main__":
    main()
