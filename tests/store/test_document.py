import math
import os
import sqlite3

import pytest

from hazid_desktop.store.file import StudyFile, read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import Heading
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.risk.records import Level
from hazid_desktop.study.worksheet.columns import Column
from tests.store.acting import retitle, run_sql, title_in


@pytest.mark.parametrize(
    "name", ["a b", "100%25 #1", "液化水素 ワークショップ", *(["why?mode=ro"] if os.name != "nt" else [])]
)
def test_awkward_paths(document, tmp_path, name):
    target = tmp_path / name / f"{name}.hazid"
    target.parent.mkdir()
    document.save_as(target)
    retitle(document, name)
    document.close()
    assert title_in(target) == name
    assert list(target.parent.iterdir()) == [target]


def test_each_step_is_on_disk_at_once_and_logged(document, path):
    retitle(document, "One")
    document.undo()
    assert title_in(path) == ""
    document.redo()
    assert title_in(path) == "One"
    assert run_sql(path, "SELECT step FROM change_log") == [("Retitle",), ("Undo Retitle",), ("Redo Retitle",)]
    with pytest.raises(InputError, match="nothing to redo"):
        document.redo()


def test_a_cancelled_preview_leaves_no_trace(document, path):
    before, on_disk = document.study.contents(), path.read_bytes()
    document.preview(lambda edit: edit.update(edit.study.only(StudyInfo), title="Typing"))
    assert document.study.only(StudyInfo).title == "Typing"
    document.end_preview()
    assert (document.study.contents(), path.read_bytes(), document.done) == (before, on_disk, [])


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        (StudyInfo, {"digits": 0}),
        (StudyInfo, {"title": "\ud83d"}),
        (Column, {"width": 0}),
        (Heading, {"name": "Delayed"}),
        (Level, {"upper_bound": math.inf}),
    ],
)
def test_an_edit_that_would_spoil_the_file_is_refused(document, path, kind, values):
    before = document.study.contents()
    with pytest.raises(InputError, match="Nothing was changed"), document.edit("Spoil") as edit:
        edit.update(edit.study.all(kind)[0], **values)
    assert document.study.contents() == read_study(path).contents() == before


def test_a_vanished_file_keeps_the_edit_for_save_as(document, path, tmp_path):
    path.unlink()
    retitle(document, "Kept")
    assert "is gone" in document.write_error
    assert not path.exists()
    with pytest.raises(InputError, match="could not be written"):
        document.save_as(tmp_path / "no folder" / "new.hazid")
    document.save_as(tmp_path / "new.hazid")
    assert (title_in(document.path), document.write_error) == ("Kept", "")
    document.undo()
    assert title_in(tmp_path / "new.hazid") == ""


def test_a_drive_that_comes_back_gets_the_edits(document, path, tmp_path):
    away = path.rename(tmp_path / "away")
    retitle(document, "One")
    retitle(document, "Two")
    away.rename(path)
    document.write_again()
    assert (title_in(path), document.write_error) == ("Two", "")


def test_a_full_disk_keeps_the_edit_and_the_file(document, path, tmp_path, monkeypatch):
    connect, before, long_title = sqlite3.connect, path.read_bytes(), "x" * 100_000

    def without_room(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.execute("PRAGMA max_page_count = 1")  # SQLite raises this to the file's present size.
        return connection

    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", without_room)
        retitle(document, long_title)
        assert "disk is full" in document.write_error
        with pytest.raises(InputError, match="disk is full"):
            document.save_as(path)
    assert path.read_bytes() == before
    assert not list(tmp_path.glob(".*"))
    document.save_as(tmp_path / "roomy.hazid")
    assert title_in(tmp_path / "roomy.hazid") == long_title


def test_a_file_that_someone_replaced_is_not_written_into(document, path):
    StudyFile.create(path, read_study(path))
    retitle(document, "Mine")
    assert "someone else" in document.write_error
    assert title_in(path) == ""


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permission bits")
def test_saving_over_a_file_keeps_its_permissions(document, path):
    path.chmod(0o660)
    document.save_as(path)
    assert path.stat().st_mode & 0o777 == 0o660
