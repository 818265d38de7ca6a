import pytest

from hazid_desktop.study.event_trees.records import EndState
from tests.study.building import LEAK, editing, plant


def test_a_group_is_typed_totalled_undone_and_reopened(launch):
    plant(edit := editing(), LEAK, "2", "Leak")
    user = launch(edit.study)
    table = user.page.results.end_states
    columns = {column.title: at for at, column in enumerate(table.table.columns)}
    for name in ("Jet fire", "Explosion"):
        table.select((user.study.where(EndState, "name", name)[0].id,), columns["Group"])
        table.setFocus()
        user.type("Ignited\n")

    def total():
        return float(table.table.columns[columns["Frequency"]].text(("Ignited",)))

    assert table.table.rows[1] == ("Ignited",) and total() == pytest.approx(0.029)
    user.press("Ctrl+Z")
    assert total() == pytest.approx(0.02)
    user.reopen()
    assert [state.name for state in user.study.where(EndState, "group", "Ignited")] == ["Jet fire"]
