import pytest
from PySide6.QtWidgets import QDialogButtonBox

from hazid_desktop.engines.register import ranked_register
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.worksheet.columns import Column
from tests.study.building import shown, workshop


@pytest.fixture
def facilitator(launch):
    user = launch(workshop().study)
    user.go("Risk matrix")
    return user


def ranks(study):
    return {entry.hazard.number: entry.worst and entry.worst.label for entry in ranked_register(study)}


def click_row(user, table, row, column=0):
    user.click(table.viewport(), table.visualRect(table.model().index(row, column)).center())


def test_changing_a_cell_says_how_many_ratings_it_moved(facilitator):
    grid = facilitator.page.grid
    risk = grid.matrix.cells[grid.matrix.likelihoods[2].id, grid.matrix.severities[1].id]
    facilitator.click(grid, grid.area_of(risk).center())
    assert ranks(facilitator.on_disk())["1.2"] == "5 Medium"
    assert facilitator.page.notice.label.text() == "1 rating now has another rank or index."


def test_replacing_the_matrix_carries_only_the_classes_that_the_user_maps(facilitator):
    def carry(dialog):
        choices = {choice.accessibleName(): choice for choice in dialog.choices.values()}
        for name, downs in (("Likelihood 3 Remote", 2), ("Severity 2 Significant", 3)):
            choices[name].setFocus()
            facilitator.press(*["Down"] * downs)
        facilitator.click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))

    facilitator.in_dialog(carry)
    facilitator.button("Use Plain 5×5")
    study = facilitator.on_disk()
    assert ranks(study) == {"1.2": "6 Medium", "1.1": None, "2.1": None}
    assert [text for (text,) in shown(study, Stage.CURRENT)] == ["4 × 4", "5 × 1", "2 × 3", ""]
    assert "2 ratings are now off the matrix" in facilitator.page.notice.label.text()


def test_cancelling_the_replacement_changes_nothing(facilitator):
    before = facilitator.study.contents()
    facilitator.in_dialog(lambda _dialog: facilitator.press("Escape"))
    facilitator.button("Use Hydrogen transport")
    assert facilitator.on_disk().contents() == before


def test_classes_ranks_and_categories_are_added_by_typing(facilitator):
    _, severities, ranks_table, categories = facilitator.page.tables
    click_row(facilitator, severities, 4)
    facilitator.type("V\tDisaster\t5\t1×10^2\n")
    click_row(facilitator, ranks_table, 3)
    facilitator.type("Stop\t#000000\n")
    click_row(facilitator, categories, 3)
    facilitator.type("Reputation\n")
    study = facilitator.on_disk()
    matrix = risk_matrix(study)
    added = matrix.severities[-1]
    assert (added.code, added.label, added.index_value, added.upper_bound) == ("V", "Disaster", 5, 100)
    assert (matrix.ranks[-1].name, matrix.ranks[-1].colour) == ("Stop", "#000000")
    assert {column.stage for column in study.children(study.all(Category)[-1], Column)} == set(Stage)
    facilitator.press("F8")
    assert "7 cells have no rank" in facilitator.window.view.problems.problems[0].message
