"""Faults of the disk and of the program. test_document.py and test_lock.py have those of the file itself."""

import os
import sqlite3
import sys
import tempfile

import pytest

from hazid_desktop.exchange.export import export
from hazid_desktop.store import log, schema
from hazid_desktop.store.document import Document
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing, scratch_folder
from tests.store.acting import retitle, title_in


def fail(*_arguments):
    raise ZeroDivisionError


@pytest.fixture
def reported(monkeypatch):
    kinds = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: kinds.append(kind))
    return kinds


def test_a_failing_listener_or_log_stops_neither_the_write_nor_the_others(document, path, reported, monkeypatch):
    heard = []
    document.listeners += [fail, heard.append]
    monkeypatch.setattr(log, "describe_step", fail)
    retitle(document, "Kept")
    assert (title_in(path), len(heard), reported) == ("Kept", 1, [ZeroDivisionError] * 2)


def test_a_fault_in_writing_shows_as_unsaved_and_the_next_write_mends_it(document, path, reported, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(schema, "write_rows", fail)
        retitle(document, "Kept")
    assert ("could not be written" in document.write_error, reported) == (True, [ZeroDivisionError])
    document.write_again()
    assert (title_in(path), document.write_error) == ("Kept", "")


def test_a_file_made_read_only_while_open_gets_the_edits_once_it_is_writable(document, path, monkeypatch):
    connect = sqlite3.connect
    path.chmod(0o444)
    with monkeypatch.context() as patch:
        if os.access(path, os.W_OK):  # The superuser may write anything.
            patch.setattr(sqlite3, "connect", lambda at, **named: connect(at.replace("=rw", "=ro"), **named))
        retitle(document, "Kept")
    assert ("read-only" in document.write_error, title_in(path)) == (True, "")
    path.chmod(0o644)
    document.write_again()
    assert (title_in(path), document.write_error) == ("Kept", "")


def test_two_openers_whom_no_lock_parts_never_mix_their_edits(document, path, tmp_path):
    document.close()
    second = Document.open(path)
    retitle(document, "First")
    retitle(second, "Second")
    assert "someone else" in second.write_error
    second.save_as(tmp_path / "second.hazid")
    second.close()
    assert (title_in(path), title_in(second.path)) == ("First", "Second")


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".xml"])
def test_an_export_that_runs_out_of_room_leaves_the_earlier_one(document, tmp_path, suffix):
    resource = pytest.importorskip("resource")
    export(document.study, target := tmp_path / f"export{suffix}")
    before, limits = target.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) // 2, limits[1]))
    try:
        with pytest.raises(InputError, match="could not be written"):
            export(document.study, target)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (target.read_bytes(), list(tmp_path.glob(".*"))) == (before, [])


def test_only_our_own_abandoned_scratch_files_are_cleared(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (tmp_path / "hazid-0123456789ab.part").mkdir()
    for name in (".0123456789ab.part.xlsx", "hazid-0123456789ab.part/sheet", ".my.part.xlsx"):
        (tmp_path / name).touch()
    for old in tmp_path.iterdir():
        os.utime(old, (0, 0))
    with replacing(tmp_path / "slow.csv") as in_use, scratch_folder():
        assert in_use.exists()
    assert sorted(path.name for path in tmp_path.iterdir()) == [".my.part.xlsx", "slow.csv"]
