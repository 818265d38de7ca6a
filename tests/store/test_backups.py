import sqlite3
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import pytest

from hazid_desktop.store import backups as module
from hazid_desktop.store import file
from hazid_desktop.store.backups import Backups
from hazid_desktop.store.file import read_study
from hazid_desktop.store.thinning import worth_keeping
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.worksheet.records import Hazard
from tests.store.acting import retitle, run_sql, title_in

START = datetime(2027, 3, 1, 9, tzinfo=UTC)


@pytest.fixture
def backups(tmp_path):
    return Backups(tmp_path / "backups")


def test_a_backup_outlives_its_study_and_is_restored_only_to_a_new_file(backups, path, tmp_path):
    study = read_study(path)
    backups.copy_file(path)
    backups.copy_file(path)
    (backup,) = backups.all()
    assert (backup.original, backup.hazards) == (path.resolve(), study.count(Hazard))
    path.unlink()
    (other := tmp_path / "other.hazid").write_text("Another")
    for target in (path, other):
        with pytest.raises(InputError, match="new file"):
            backup.restore(target)
    backup.restore(tmp_path / "new.hazid")
    assert (read_study(tmp_path / "new.hazid").contents(), other.read_text()) == (study.contents(), "Another")


def test_a_damaged_backup_is_refused_and_made_again(backups, path, tmp_path):
    backups.copy_file(path)
    (backup,) = backups.all()
    content = backup.path.read_bytes()
    backup.path.write_bytes(content[:500] + bytes(100) + content[600:])
    with pytest.raises(InputError, match="damaged"):
        backup.restore(tmp_path / "new.hazid")
    assert not (tmp_path / "new.hazid").exists()
    backup.path.with_stem("stray").write_text("No archive")
    backups.copy_file(path)
    backups.all()[0].restore(tmp_path / "new.hazid")


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:50_000]),
        lambda path: run_sql(path, "UPDATE ratings SET stage = 'never'"),
        lambda path: run_sql(path, "DELETE FROM nodes"),
    ],
)
def test_a_damaged_file_takes_no_backups_place(document, path, tmp_path, damage):
    backups = Backups(tmp_path / "backups", most_bytes=1)
    backups.copy_file(path)
    before = backups.all()
    retitle(document, "Later")
    damage(path)
    with pytest.raises(InputError):
        backups.copy_file(path)
    assert backups.all() == before != []


def test_an_edit_in_the_middle_of_a_copy_neither_waits_nor_tears_it(backups, document, path, tmp_path, monkeypatch):
    titles = ["x" * 50_000, "y" * 90_000]

    class Interrupted(sqlite3.Connection):
        def backup(self, target, progress, **options):
            def between_pages(*state):
                if titles:
                    retitle(document, titles.pop(0))
                    assert not document.write_error
                progress(*state)

            super().backup(target, progress=between_pages, **options)

    connect = sqlite3.connect
    monkeypatch.setattr(file.sqlite3, "connect", lambda *given, **named: connect(*given, factory=Interrupted, **named))
    backups.copy_file(path)
    backups.all()[0].restore(tmp_path / "new.hazid")
    assert title_in(tmp_path / "new.hazid") == "y" * 90_000


def test_weeks_of_work_leave_recent_backups_dense_and_old_ones_sparse():
    kept = set()
    for day in range(70):
        for minute in range(0, 480, 10):
            kept = worth_keeping([*kept, latest := START + timedelta(day, minutes=minute)])
    ages = sorted(latest - time for time in kept)
    assert len(ages) <= 46
    assert ages[:12] == [timedelta(minutes=10 * n) for n in range(12)]
    assert all(b - a <= timedelta(1) for a, b in pairwise(ages) if b < timedelta(12))
    assert ages[-1] > timedelta(40)
    assert len(worth_keeping([*kept, latest + timedelta(400)])) >= len(kept) - 4


def test_the_size_is_bounded_and_the_newest_and_oldest_stay(backups, document, path, tmp_path, monkeypatch):
    backups.copy_file(path)
    (first,) = backups.all()
    bounded = Backups(backups.folder, most_bytes=int(first.size * 3.5))
    for hours in (1, 2, 3, 4, -9):  # The clock is set back for the last.
        monkeypatch.setattr(module, "now", lambda hours=hours: first.time + timedelta(hours=hours))
        retitle(document, str(hours))
        bounded.copy_file(path, was_just_read=True)
        times = [backup.time for backup in bounded.all()]
        assert module.now() in times
        assert hours < 0 or first.time in times
    assert len(times) == 3
