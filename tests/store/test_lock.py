import platform
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest

from hazid_desktop.store.document import Document
from hazid_desktop.store.lock import user_name
from hazid_desktop.study.errors import InputError
from tests.store.acting import retitle, run_sql, title_in

HOLD = """
import pathlib, sys
from hazid_desktop.store.lock import StudyLock
lock = StudyLock(pathlib.Path(sys.argv[1]))
print(lock.acquire(), flush=True)
sys.stdin.read()
"""
CRASH_IN_A_WRITE = """
import os, sqlite3, sys
connection = sqlite3.connect(sys.argv[1])
connection.execute("PRAGMA cache_size = 1")
connection.execute("UPDATE study SET title = hex(zeroblob(500000))")
os._exit(0)
"""


@pytest.fixture
def other_process(path):
    with subprocess.Popen([sys.executable, "-c", HOLD, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"None"
        yield process


def test_a_second_opener_reads_and_is_told_who_holds_it(path, other_process, document, tmp_path):
    assert document.holder.is_certain
    with pytest.raises(InputError, match="read-only") as refusal:
        retitle(document, "Second")
    assert f"{user_name()} on {platform.node()}" in str(refusal.value)
    assert Document.open(path, override_lock=True).holder
    with pytest.raises(InputError, match="is held by"):
        document.save_as(path)
    before = path.read_bytes()
    document.write_again()
    document.save_as(tmp_path / "copy.hazid")
    retitle(document, "Copy")
    assert (title_in(tmp_path / "copy.hazid"), path.read_bytes()) == ("Copy", before)
    assert Document.open(path).holder


def test_the_lock_of_a_killed_process_does_not_bar_the_owner(path, other_process, request):
    other_process.kill()
    other_process.wait()
    assert Path(f"{path}-lock").exists()
    retitle(request.getfixturevalue("document"), "Back")
    assert title_in(path) == "Back"


def test_a_write_that_a_crash_cut_short_is_rolled_back(path):
    subprocess.run([sys.executable, "-c", CRASH_IN_A_WRITE, path], check=True)
    assert Path(f"{path}-journal").exists()
    assert title_in(path) == ""


def test_a_name_left_by_another_computer_can_be_overridden(path):
    run_sql(f"{path}-lock", "CREATE TABLE holder AS SELECT 'other' AS user, 'far' AS computer, 'then' AS since")
    holder = Document.open(path).holder
    assert (holder.user, holder.is_certain) == ("other", False)
    taken = Document.open(path, override_lock=True)
    assert taken.holder is None
    taken.close()


def test_a_lock_that_another_account_owns_is_not_taken(path, other_process, monkeypatch):
    connect = sqlite3.connect

    def lock_is_read_only(target, **options):
        if isinstance(target, Path):
            return connect(f"{target.as_uri()}?mode=ro", uri=True, **options)
        return connect(target, **options)

    monkeypatch.setattr(sqlite3, "connect", lock_is_read_only)
    assert Document.open(path).holder.user == user_name()


def test_an_unreadable_lock_is_replaced(path, request):
    Path(f"{path}-lock").write_bytes(b"\xff" * 5000)
    assert request.getfixturevalue("document").holder is None
    assert Document.open(path).holder
