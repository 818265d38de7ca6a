"""The file format is a public interface.

After adding a migration, pin the new format with `python -m tests.store.test_format`.
"""

import re
import tempfile
from pathlib import Path

import pytest

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.store import schema
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from tests.store.acting import retitle, run_sql, title_in

PINNED = Path(__file__).with_name("format.txt")
MANUAL = Path(__file__).parents[2] / "docs" / "file-format.md"


def tables(path):
    return [name for (name,) in run_sql(path, "SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name")]


def describe(path):
    lines = [f"format {run_sql(path, 'PRAGMA user_version')[0][0]}"]
    for table in tables(path):
        targets = {row[3]: f" -> {row[2]}" for row in run_sql(path, f"PRAGMA foreign_key_list({table})")}
        lines.append(table)
        for _, name, kind, required, *_ in run_sql(path, f"PRAGMA table_info({table})"):
            lines.append(f"    {name} {kind}{' NOT NULL' * required}{targets.get(name, '')}")
    return "\n".join(lines) + "\n"


def test_the_format_is_the_pinned_one(path):
    assert describe(path) == PINNED.read_text(encoding="utf-8"), "A record changed: add a migration, then pin again."
    assert run_sql(path, "PRAGMA journal_mode") == [("delete",)]


def test_the_manual_names_every_table_and_its_queries_run(path):
    manual = MANUAL.read_text(encoding="utf-8")
    assert [table for table in tables(path) if f"`{table}`" not in manual] == []
    actions, ratings = (run_sql(path, query) for query in re.findall(r"```sql\n(.*?)```", manual, re.DOTALL))
    assert actions == [("A-1", "Supplier", None, "1.1"), ("A-1", "Supplier", None, "2.1"), ("A-2", "Yard", None, "1.2")]
    assert ratings == [
        ("1.1", "Toxic cloud", "People", "High"),
        ("1.1", "Delay", "People", "Medium"),
        ("1.2", "Burn", "People", "Low"),
    ]


@pytest.fixture
def next_format(path, monkeypatch):
    """Makes `path` a file of the format before: one in which the client's column has another name."""

    def migration(db):
        db.table("study").transform(rename={"customer": "client"})

    run_sql(path, "UPDATE study SET client = 'Port'")
    run_sql(path, "ALTER TABLE study RENAME COLUMN client TO customer")
    monkeypatch.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, migration))
    return schema.format_version()


def test_an_old_file_is_upgraded_at_the_first_edit_and_a_copy_is_kept(path, next_format):
    before = path.read_bytes()
    document = Document.open(path)
    assert document.study.only(StudyInfo).client == "Port"
    assert path.read_bytes() == before
    retitle(document, "New")
    document.close()
    assert run_sql(path, "SELECT title, client, user_version FROM study, pragma_user_version") == [
        ("New", "Port", next_format)
    ]
    assert run_sql(path.with_name(f"study (format {next_format - 1}).hazid"), "SELECT customer FROM study") == [
        ("Port",)
    ]


def test_a_file_that_someone_else_upgraded_is_not_migrated_again(path, next_format, document):
    StudyFile.create(path, new_study("Theirs"))
    before = path.read_bytes()
    retitle(document, "Mine")
    assert "someone else" in document.write_error
    assert (path.read_bytes(), title_in(path)) == (before, "Theirs")


def test_a_migration_that_fails_leaves_the_file(path, next_format):
    run_sql(path, "DROP TABLE study")
    before = path.read_bytes()
    with pytest.raises(InputError, match="is damaged"):
        Document.open(path)
    assert path.read_bytes() == before


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        PINNED.write_text(describe(StudyFile.create(Path(folder, "new.hazid"), new_study()).path), encoding="utf-8")
