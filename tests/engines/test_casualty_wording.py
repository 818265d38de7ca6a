import pytest

from hazid_desktop.engines.revisions.wording import describe_step
from hazid_desktop.study.casualties import edits, rows
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.edit import Edit
from tests.study.building import editing


@pytest.mark.parametrize(
    ("change", "line"),
    [
        (lambda edit, history: rows.set_cell(edit, history, 502, 0, "7"), "row 503, Fatalities: 502 → 7"),
        (lambda edit, history: rows.delete_rows(edit, history, range(1, 2)), "row 2: 1, 2001, Fire → (no row)"),
        (lambda edit, history: rows.add_row(edit, history), "row 601: (no row) → (empty row)"),
        (lambda edit, history: rows.delete_rows(edit, history, range(500, 600)), "rows 501 to 600 removed: 100 rows"),
    ],
)
def test_the_log_names_the_row_and_the_column(change, line):
    history = edits.add_listing(edit := editing(), AccidentHistory, "Ferries")
    edits.add_table(edit, history, ["Kind"], [(str(at), "2001", "Fire") for at in range(600)])
    change(edit := Edit(edit.study), edit.study.only(AccidentHistory))
    assert describe_step(edit.study, edit.step(""))[0] == f"Accident history “Ferries”, {line}"
