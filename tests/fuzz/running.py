"""Runs cases in a child process, within limits. A case may pass or raise an `InputError`; all else is a finding."""

import importlib
import multiprocessing
import os
import random
import signal
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from hazid_desktop.study.errors import InputError

TARGETS = {
    "expressions": "typed.expression",
    "numbers": "typed.number_or_date",
    "tables": "imported.table",
    "open-psa": "imported.open_psa",
    "opha": "imported.opha",
    "studies": "studies.opened",
    "exports": "studies.exported",
    "pages": "pages.shown",
}
"""Each takes a random generator, a folder, and a function to tell what it is about to try."""

CPU_SECONDS = 20
WALL_SECONDS = 150
"""For a case that is stuck in compiled code or in a dialog, where the limit on processor time cannot stop it."""
MEMORY_BYTES = 4 << 30


class TooSlow(BaseException):
    """No `except Exception` in the product can swallow it."""


@dataclass
class Tally:
    cases: int = 0
    refused: int = 0
    findings: Counter = field(default_factory=Counter)

    def __str__(self):
        lines = [f"  {count} × {kind}" for kind, count in self.findings.items()]
        return "\n".join([f"{self.cases} cases, {self.refused} refused, {len(lines)} kinds of finding", *lines])


def fuzz(worker, target, seed, cases, seconds=float("inf"), report=print):
    """Reports the first case of each kind of finding."""
    tally, end = Tally(), time.monotonic() + seconds
    for number in cases:
        tried, kind, details = worker.run(target, f"{seed}:{number}")
        tally.cases += 1
        if kind == "refused":
            tally.refused += 1
        elif kind != "passed":
            tally.findings[kind] += 1
            if tally.findings[kind] == 1:
                report(f"== {kind}\n{target} --seed {seed} --case {number}\n{tried}\n{details}")
        if time.monotonic() > end:
            break
    return tally


class Worker:
    """The child process, which is started again after a case that killed or stalled it."""

    def __enter__(self):
        self._folder, self._child = tempfile.TemporaryDirectory(ignore_cleanup_errors=True), None
        return self

    def __exit__(self, *_):
        self._stop()
        self._folder.cleanup()

    def run(self, target, seed):
        if self._child is None:
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._child = context.Process(target=_serve, args=(theirs, self._folder.name), daemon=True)
            self._child.start()
            theirs.close()
        self._pipe.send((target, seed))
        tried = ""
        try:
            while self._pipe.poll(WALL_SECONDS):
                if not isinstance(answer := self._pipe.recv(), str):
                    return tried, *answer
                tried = answer
            ending = "no answer"
        except (EOFError, ConnectionError):
            ending = "the process died"
        self._stop()
        return tried, ending, ""

    def _stop(self):
        if self._child:
            self._child.kill()
            self._child.join()
            self._pipe.close()
        self._child = None


def _serve(pipe, home):
    os.environ["HAZID_HOME"] = home
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
        signal.signal(signal.SIGPROF, _interrupt)
    warnings.simplefilter("error", RuntimeWarning)  # A user of the command line would see numpy's.
    while True:
        target, seed = pipe.recv()
        module, name = TARGETS[target].split(".")
        case = getattr(importlib.import_module(f"tests.fuzz.{module}"), name)
        with tempfile.TemporaryDirectory(dir=home, ignore_cleanup_errors=True) as folder:
            pipe.send(_outcome(case, random.Random(seed), Path(folder), lambda tried: pipe.send(ascii(tried)[:3000])))


def _outcome(case, *arguments):
    try:
        _allow(CPU_SECONDS)
        case(*arguments)
    except InputError as error:
        return ("refused", "") if str(error).strip() else ("a refusal without words", "")
    except (Exception, TooSlow) as error:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if "site-packages" not in f.filename]
        own = [frame for frame in frames if "hazid_desktop" in frame.filename] or frames
        kind = f"{type(error).__name__} in {'/'.join(Path(own[-1].filename).parts[-2:])}:{own[-1].name}"
        return kind, "".join(traceback.format_list(own[-4:])) + ascii(error)[:300]
    finally:
        _allow(0)
    return "passed", ""


def _allow(seconds):
    if sys.platform == "linux":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _interrupt(*_):
    raise TooSlow
