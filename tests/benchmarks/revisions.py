"""Times revisions and the change log: `python -m tests.benchmarks.revisions`. Each figure is the median of three."""

import os
import tempfile
import time
from pathlib import Path
from statistics import median

from hazid_desktop.exchange.comparison import compare
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile
from hazid_desktop.store.log import LogEntry, log_entry
from hazid_desktop.store.revisions import pack, unpack
from hazid_desktop.study.revisions.edits import add_revision, restore
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import utc_now
from hazid_desktop.study.worksheet.records import Cause, Hazard
from tests.benchmarks.studies import large_study

HAZARDS = 10_000
ENTRIES = 100_000


def timed(name, work, times=3):
    spans = []
    for _ in range(times):
        wall, processor = time.perf_counter(), time.process_time()
        work()
        spans.append((time.perf_counter() - wall, time.process_time() - processor))
    wall, processor = (1000 * median(column) for column in zip(*spans, strict=True))
    print(f"{name:<48}{wall:9.2f} ms ({processor:.2f} ms of processor time)", flush=True)


def revisions(folder):
    document = Document.create(folder / "large.hazid", large_study(HAZARDS))
    study = document.study
    causes = iter(study.all(Cause)[::10])

    def reword():
        with document.edit("Edit cause") as edit:
            cause = next(causes)
            edit.update(cause, text=f"{cause.text}, again")

    def take():
        with document.edit("Take") as edit:
            add_revision(edit, pack(study.snapshot()))

    def against(*keys):
        sides = [study.snapshot() if at is None else unpack(study, study.all(Revision)[at]) for at in keys]
        assert compare(*sides, lambda share: None).rows

    def go_back():
        with document.edit("Restore") as edit:
            add_revision(edit, pack(study.snapshot()))
            restore(edit, unpack(study, study.all(Revision)[0]))

    size = document.path.stat().st_size
    timed("Edit, no revisions", reword, 100)
    timed("  of which wording the log", lambda: log_entry(study, document.done[-1]), 100)
    timed("Take a revision", take)
    print(f"File: {size / 1e6:.1f} MB, and {(document.path.stat().st_size - size) / 3e6:.1f} MB for each revision")
    timed("Edit, three revisions", reword, 100)
    timed("Compare with now, 100 hazards changed", lambda: against(0, None))
    take()
    timed("Compare two revisions", lambda: against(0, -1))
    timed("Restore, keeping the present as a revision", go_back, 1)
    with document.edit("Reword all") as edit:
        for hazard in study.all(Hazard):
            edit.update(hazard, text=f"{hazard.text}, again")
    timed("Compare with now, every hazard changed", lambda: against(0, None))
    document.close()


def log(folder):
    os.environ.update(HAZID_HOME=str(folder), QT_QPA_PLATFORM="offscreen")
    from PySide6.QtWidgets import QApplication

    from hazid_desktop.ui.application import open_window
    from hazid_desktop.ui.shell.backing_up import wait_for_backups

    entries = [
        LogEntry(utc_now(), "scribe", "Edit cause", f"Hazard 1.{at}, cause: Hose worn → Hose worn by the rail", None)
        for at in range(ENTRIES)
    ]
    StudyFile.create(path := folder / "log.hazid", large_study(100), entries)
    timed(f"Read a study with {ENTRIES:,} log entries", lambda: StudyFile.read(path))
    window = open_window([str(path)])
    timed("Show the log", lambda: (window.view.go("log"), QApplication.processEvents()), 1)
    for name, words in (("First search", "1.77"), ("Later search", "rail 1.5")):
        timed(name, lambda words=words: (window.view.page.search.setText(words), QApplication.processEvents()), 1)
    window.close()
    wait_for_backups(60)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        revisions(Path(scratch))
        log(Path(scratch))
