from datetime import date

import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from hazid_desktop.engines.register import ranked_register
from hazid_desktop.exchange.export import export
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Stage
from hazid_desktop.study.risk.written import off_matrix
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.records import Action, Hazard
from tests.study.building import shown, workshop
from tests.ui.user import LEFT, PLAIN

REGISTER = """Bunkering review

Node,Hazard,Why,Consequence,Likelihood,Severity,Action,Due
Hose,Hose bursts,Wear,Toxic cloud,{first},Test the hose,{due}
,Flange drips,Loose bolt,Burn,{second},,
"""


@pytest.fixture
def register(tmp_path):
    def write(name="old.csv", first="4,4", second="3,2", due="2027-03-01"):
        (tmp_path / name).write_text(REGISTER.format(first=first, second=second, due=due), encoding="utf-8")
        return tmp_path / name

    return write


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    for event in (
        QDragEnterEvent(QPointF(600, 400), Qt.DropAction.CopyAction, data, LEFT, PLAIN),
        QDropEvent(QPointF(600, 400), Qt.DropAction.CopyAction, data, LEFT, PLAIN),
    ):
        QApplication.sendEvent(user.window, event)
        assert event.isAccepted()
    QApplication.processEvents()


def choose(user, choice, text):
    choice.setFocus()
    user.press("Home", *["Down"] * choice.findText(text, Qt.MatchFlag.MatchStartsWith))


def ranks(study):
    return {entry.hazard.text: entry.worst and entry.worst.label for entry in ranked_register(study)}


def test_a_dropped_register_is_corrected_imported_and_taken_back_by_one_undo(user, register):
    def correct(dialog):
        header = dialog.source.table.horizontalHeader()
        user.click(header.viewport(), QPoint(header.sectionViewportPosition(2) + 30, 10))
        choose(user, dialog.source.meaning, "Safeguard")
        assert shown(dialog.preview.sheet.study, C.SAFEGUARD) == [["Wear"], ["Loose bolt"]]
        user.click(dialog.import_button)

    before = user.study.contents()
    user.in_dialog(correct)
    drop(user, register())
    assert shown(user.on_disk(), C.NODE, C.HAZARD, C.SAFEGUARD, Stage.CURRENT, C.DUE) == [
        ["Hose", "Hose bursts", "Wear", "4 × 4", "2027-03-01"],
        ["", "Flange drips", "Loose bolt", "3 × 2", ""],
    ]
    assert "old.csv" in user.page.details.origin.text()
    assert user.page.details.origin.text().endswith("row 4")
    user.press("Ctrl+Z")
    assert user.on_disk().contents() == before

    user.in_dialog(lambda dialog: user.click(dialog.import_button))
    drop(user, register("next.csv"))
    assert shown(user.on_disk(), C.SAFEGUARD) == [["Wear"], ["Loose bolt"]]  # By the mapping that was kept.


def test_numbers_go_on_in_the_style_of_the_register(user, tmp_path):
    (tmp_path / "dashes.csv").write_text(
        "No,Node,Hazard,Cause\n1-1,Hose,Burst,Wear\n1-4,,Drip,Bolt\n", encoding="utf-8"
    )
    user.in_dialog(lambda dialog: user.click(dialog.import_button))
    drop(user, tmp_path / "dashes.csv")
    user.press("Ctrl+3")
    assert shown(user.on_disk(), C.NUMBER) == [["1-1"], ["1-5"], ["1-4"]]


def test_cancel_leaves_the_study_identical(user, register):
    before = user.study.contents()
    user.in_dialog(lambda _dialog: user.press("Escape"))
    drop(user, register())
    assert user.on_disk().contents() == user.study.contents() == before


def test_from_the_start_page_a_register_becomes_a_new_study(launch, register, tmp_path):
    user = launch()
    user.will_choose_file(register())
    user.in_dialog(lambda dialog: user.click(dialog.import_button))
    user.will_choose_file(tmp_path / "fresh")
    user.click(user.window.start_page.import_button)
    assert ranks(user.on_disk()) == {"Hose bursts": "8 High", "Flange drips": "5 Low"}


def test_a_date_that_reads_two_ways_is_asked_about(user, register):
    user.in_dialog(
        lambda box: user.click(
            next(button for button in box.buttons() if "2027-04-03" in button.text() or "April" in button.text())
        )
    )
    user.in_dialog(lambda dialog: user.click(dialog.import_button))
    drop(user, register(due="3/4/2027"))
    assert user.on_disk().only(Action).due == date(2027, 4, 3)


def test_a_matrix_is_built_from_written_ratings_in_the_order_that_the_user_gives(user, register):
    def build(dialog):
        user.click(dialog.tabs.tabBar(), dialog.tabs.tabBar().tabRect(1).center())
        user.click(dialog.ratings.build, QPoint(8, dialog.ratings.build.height() // 2))
        user.click(dialog.ratings.orders[Axis.SEVERITY].reverse_button)
        user.click(dialog.import_button)

    user.in_dialog(build)
    drop(user, register(first="F1,S0", second="F2,S3"))
    study = user.on_disk()
    assert [level.code for level in risk_matrix(study).severities] == ["S3", "S0"]
    assert (off_matrix(study), ranked_register(study)[0].hazard.text) == ([], "Hose bursts")


def test_ratings_that_were_kept_as_written_are_placed_later(user, register):
    user.in_dialog(lambda dialog: user.click(dialog.import_button))
    drop(user, register(first="Often,Major", second="Rare,Major"))
    assert ranks(user.study) == {"Hose bursts": None, "Flange drips": None}

    def place(dialog):
        choose(user, dialog.editor.matches[Axis.LIKELIHOOD].choices["Often"], "5")
        choose(user, dialog.editor.matches[Axis.SEVERITY].choices["Major"], "3")
        user.click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))

    user.go("Risk matrix")
    user.in_dialog(place)
    user.click(user.page.place_button)
    assert ranks(user.on_disk()) == {"Hose bursts": "8 High", "Flange drips": None}


def test_a_broken_file_gets_a_plain_message_and_changes_nothing(user, tmp_path):
    export(workshop().study, path := tmp_path / "cut.xlsx")
    path.write_bytes(path.read_bytes()[:900])
    drop(user, path)
    box = QApplication.activeModalWidget()
    assert "cut.xlsx" in box.text()
    user.press("Return")
    assert not user.window.files.document.done


def test_a_workbook_comes_back_and_only_what_is_ticked_is_applied(launch, tmp_path):
    user = launch(workshop().study)
    export(user.study, path := tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    for cell in (cell for row in book["Actions"] for cell in row):
        cell.value = {"Supplier": "Ship", "Yard": "Designer"}.get(cell.value, cell.value)
    book.save(path)
    user.go("Actions")
    user.press("Down", "Right", "Right")
    user.type("Class\n")

    def review(dialog):
        assert [one.theirs for one in dialog.accepted_differences] == ["Ship"]
        user.click(dialog.apply_button)

    user.in_dialog(review)
    drop(user, path)
    assert [action.owner for action in user.on_disk().all(Action)] == ["Ship", "Class"]

    def take_the_conflict(dialog):
        dialog.table.setFocus()
        user.press("Space")
        user.click(dialog.apply_button)

    user.will_choose_file(path)
    user.in_dialog(take_the_conflict)
    user.menu("File", "Read back a workbook…")
    assert [action.owner for action in user.on_disk().all(Action)] == ["Ship", "Designer"]
    user.press("Ctrl+Z", "Ctrl+Z")
    assert ([action.owner for action in user.on_disk().all(Action)], user.study.count(Hazard)) == (
        ["Supplier", "Class"],
        3,
    )
