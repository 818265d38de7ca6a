"""Kills the program at a seeded moment, and checks all that it leaves."""

import multiprocessing
import os
import random
import time
from contextlib import suppress
from zipfile import ZipFile

import pypdfium2

from hazid_desktop.exchange.export import export
from hazid_desktop.store.backups import Backups
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile, read_study
from hazid_desktop.study.edit import Step
from tests.benchmarks.studies import large_study
from tests.store.victim import REPORTS, work_until_killed

ACTIVITIES = ("edit", "import", ".xlsx", ".csv", *REPORTS)
EARLIER_EXPORT = b"An earlier export, which only a whole one may replace."

_PATIENCE = 90


def prepare(folder):
    (folder / "home").mkdir(parents=True)
    StudyFile.create(folder / "study.hazid", large_study(15))
    rows = (f"Deck {n // 20},Hazard {n},Cause {n},Consequence {n},3,2\n" for n in range(60))
    (folder / "register.csv").write_text("Node,Hazard,Cause,Consequence,Likelihood,Severity\n" + "".join(rows))


def kill_once(folder, activity, seed):
    """Gives counts of what the kill met. The study stays for the next round, as the kill left it."""
    path, target = folder / "study.hazid", folder / f"export{activity}"
    expected = read_study(path)
    if activity.startswith("."):
        target.write_bytes(EARLIER_EXPORT)
    messages = _run_and_kill(folder, activity, seed)
    met = {
        "kills": 1,
        "confirmed edits": sum(kind == "confirmed" for kind, _ in messages),
        "kills inside a transaction": int((folder / "study.hazid-journal").exists()),
        "kills inside an export": int(any(folder.glob(".*.part*"))),
        "kills inside a backup": int(any(folder.glob("home/backups/*/.*.part*"))),
    }
    for scratch in folder.rglob("*.part*"):
        os.utime(scratch, (0, 0))
    pending = ()
    for kind, changes in messages:
        if kind == "writing":
            assert not pending, "A write failed."
            pending = changes
        elif kind == "confirmed":
            Step("", pending).apply(expected)
            pending = ()
    document = Document.open(path)
    document.close()
    assert not document.read_only_reason
    if document.study.contents() != expected.contents():  # The edit that was under way is there whole, or not at all.
        Step("", pending).apply(expected)
        assert document.study.contents() == expected.contents()
    assert met["confirmed edits"]
    assert not (log := folder / "home" / "errors.log").exists(), log.read_text()
    if activity.startswith(".") and target.read_bytes() != EARLIER_EXPORT:
        _check_whole(target, document.study)
        met["exports replaced"] = 1
    backups = Backups(folder / "home" / "backups")
    for backup in backups.all()[:1]:
        backup.restore(folder / "restored.hazid")
        (folder / "restored.hazid").unlink()
    backups.copy_file(path, was_just_read=True)
    assert not [*folder.glob(".*"), *folder.glob("home/backups/*/.*")]
    return met


def _run_and_kill(folder, activity, seed):
    """The moment is drawn over the time of one turn of the work: the first turn, or a later one."""
    can_fork = "forkserver" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("forkserver" if can_fork else "spawn")
    if can_fork:
        context.set_forkserver_preload(["tests.store.killing", "hazid_desktop.ui.report.writing"])
    ours, theirs = context.Pipe(duplex=False)
    child = context.Process(target=work_until_killed, args=(folder, activity, seed, theirs))
    child.start()
    theirs.close()
    chance, messages = random.Random(seed), []

    def listen(seconds, until=None):
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0 and ours.poll(left):
            messages.append(ours.recv())
            if messages[-1][0] == until:
                return
        assert until is None, f"The program never said “{until}”."

    try:
        listen(_PATIENCE, "at work")
        began = time.monotonic()
        if activity.startswith(".") and chance.random() < 0.4:
            listen(chance.uniform(0, 0.3))
        elif activity == "import" and chance.random() < 0.5:  # Writing is a small part of an import's time.
            listen(_PATIENCE, "writing")
            listen(chance.uniform(0, 0.02))
        else:
            listen(_PATIENCE, "again")
            listen(chance.uniform(0, 0.3 if activity == "edit" else time.monotonic() - began))
        assert child.is_alive()
    finally:
        child.kill()
        child.join()
    with ours, suppress(EOFError, OSError):
        while True:
            messages.append(ours.recv())
    return messages


def _check_whole(path, study):
    if path.suffix == ".csv":
        export(study, whole := path.with_stem("whole"))
        assert path.read_bytes() == whole.read_bytes()
    elif path.suffix == ".pdf":
        assert path.read_bytes().rstrip().endswith(b"%%EOF")
        assert len(pypdfium2.PdfDocument(path.read_bytes()))
    else:
        with ZipFile(path) as archive:
            assert archive.testzip() is None
            assert {"xl/workbook.xml", "word/document.xml"} & set(archive.namelist())
