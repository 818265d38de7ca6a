import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.parameters import Parameter
from tests.engines.test_cases import case, leak


def results(user):
    user.wait_for_solver()
    table = user.page.results.table
    return {row.name: [(c.shown or c.text)(row) for c in table.columns[1:]] for row in table.rows}


def test_a_case_is_made_from_an_empty_study_undone_and_reopened(user):
    user.go("Parameters")
    user.type("p\t0.2\n")
    user.go("Cases")
    user.press("Space")
    user.type("Fog\n")
    user.press("F6", "End")
    user.type("p * 3\n")
    model = user.page.changes.table
    assert model.data(model.index(0, 2)) == "p * 3 = 0.6"
    user.press("Ctrl+Z")
    assert not user.on_disk().count(CaseChange)
    user.press("Ctrl+Shift+Z")
    user.reopen()
    assert (user.study.only(Case).name, user.study.only(CaseChange).value) == ("Fog", "p * 3")


@pytest.fixture
def analyst(launch):
    edit = leak()
    case(edit, "Busy", f="f * 2")
    user = launch(edit.study)
    user.go("Cases")
    return user


def test_a_copy_is_changed_compared_and_made_the_base(analyst):
    analyst.press("Ctrl+D")
    analyst.type("Worn\n")
    analyst.press("F6", "Ctrl+End")
    analyst.type("0.5\n")
    assert results(analyst)["Leak: Cloud"] == ["0.0019", "0.0038", "×2", "0.015", "×7.89"]
    assert list(analyst.page.plot.chart.y.names) == ["Base", "Busy", "Worn"]
    analyst.press("Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()
    analyst.press("Ctrl+B")
    assert results(analyst)["Leak: Cloud"] == ["0.015", "0.03", "×2", "0.0019", "×0.127"]
    analyst.press("Ctrl+Z")
    assert [p.value for p in analyst.on_disk().all(Parameter)] == ["0.01", "0.1"]


def test_deleting_a_changed_parameter_says_what_was_lost(analyst):
    analyst.go("Parameters")
    analyst.press("Ctrl+Home", "Ctrl+Del")
    assert "Busy" in analyst.window.statusBar().currentMessage()
    analyst.go("Cases")
    assert "“f” to f * 2" in analyst.page.warning.label.text()
    analyst.menu("Cases", "Forget the change of a deleted parameter")
    assert not analyst.page.warning.isVisible()


def test_a_case_that_breaks_a_tree_says_where(analyst):
    analyst.press("Ctrl+End")
    analyst.type("1.5\n")
    assert results(analyst)["Open"] == ["0.19", "?", ""]
    assert analyst.page.warning.label.text().startswith("Busy: Event tree “Leak”, Isolation fails")
