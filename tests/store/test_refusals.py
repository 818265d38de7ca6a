import pytest

from hazid_desktop.store.document import Document
from hazid_desktop.study.errors import InputError
from tests.store.acting import retitle, run_sql


def assert_refused_and_untouched(path, says):
    before = {file: file.read_bytes() for file in path.parent.iterdir()}
    with pytest.raises(InputError, match=says) as refusal:
        Document.open(path)
    assert path.name in str(refusal.value)
    assert {file: file.read_bytes() for file in path.parent.iterdir()} == before


@pytest.mark.parametrize("content", [b"", b"Node,Hazard\n", b"PK\3\4" + bytes(200), b"SQLite format 3\0"])
def test_a_foreign_file(path, content):
    path.write_bytes(content)
    assert_refused_and_untouched(path, "not a HAZID Desktop study")


def test_another_programs_database(tmp_path):
    run_sql(tmp_path / "other.hazid", "CREATE TABLE hazards (id)")
    assert_refused_and_untouched(tmp_path / "other.hazid", "not a HAZID Desktop study")


def test_a_missing_file_is_not_created(tmp_path):
    assert_refused_and_untouched(tmp_path / "missing.hazid", "no such file")


def test_a_newer_format(path):
    run_sql(path, "PRAGMA user_version = 999")
    assert_refused_and_untouched(path, r"newer HAZID Desktop \(format 999")


@pytest.mark.parametrize("end", [100, 4096, 50_000, -4096, -1])
def test_a_truncated_file(path, end):
    path.write_bytes(path.read_bytes()[:end])
    assert_refused_and_untouched(path, "is damaged")


@pytest.mark.parametrize("page", [1, 10, 40])
def test_an_overwritten_page(path, page):
    with path.open("rb+") as file:
        file.seek(page * 4096)
        file.write(b"\xff" * 4096)
    assert_refused_and_untouched(path, "is damaged")


@pytest.mark.parametrize(
    "statement",
    [
        "PRAGMA user_version = 0",
        "DROP TABLE causes",
        "ALTER TABLE hazards DROP COLUMN remarks",
        "DELETE FROM file",
        "DELETE FROM study",
        "DELETE FROM nodes",
        "DELETE FROM worksheet_columns WHERE content = 'hazard'",
        "UPDATE study SET id = 0",
        "UPDATE study SET id = (SELECT min(id) FROM nodes)",
        "UPDATE actions SET due = 'soon'",
        "UPDATE actions SET status = 'lost'",
        "UPDATE hazards SET position = 'first'",
        "UPDATE hazards SET position = 1e999",
        "UPDATE hazards SET text = x'00'",
        "UPDATE hazards SET text = CAST(x'ff' AS TEXT)",
        "UPDATE ranks SET colour = 'red'",
        "UPDATE ratings SET consequence_id = (SELECT min(id) FROM consequences)",
        "UPDATE ratings SET likelihood_id = severity_id",
        "UPDATE matrix_cells SET likelihood_id = severity_id WHERE id = (SELECT min(id) FROM matrix_cells)",
        "UPDATE branches SET parent_id = id WHERE parent_id IS NOT NULL",
        "UPDATE headings SET position = -position",
        "UPDATE headings SET name = 'Same'",
        "UPDATE outcomes SET name = 'Same'",
    ],
)
def test_a_file_that_another_program_altered(path, statement):
    run_sql(path, statement)
    assert_refused_and_untouched(path, "is damaged")


def test_a_users_own_table_and_column_survive_an_edit(path, document):
    run_sql(path, "CREATE TABLE mine AS SELECT 7 AS value")
    run_sql(path, "ALTER TABLE study ADD COLUMN note TEXT")
    run_sql(path, "UPDATE study SET note = 'kept'")
    retitle(document, "New")
    assert run_sql(path, "SELECT title, note, value FROM study, mine") == [("New", "kept", 7)]
