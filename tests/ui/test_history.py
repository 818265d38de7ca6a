import time

import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.store.file import read_study
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.history.revision_window import RevisionWindow
from tests.store.acting import run_sql
from tests.study.building import workshop
from tests.ui.user import User


def cells(table):
    return [[column.text(row) for column in table.table.columns] for row in table.table.rows]


def differences(user):
    while user.page.comparison.strip.is_busy():
        QApplication.processEvents()
        time.sleep(0.005)
    return cells(user.page.comparison.table)


def first_hazard(study):
    return study.where(Hazard, "number", "1.1")[0]


@pytest.fixture
def revised(launch):
    """On the page of revisions, after taking "Rev A" and then rewording hazard 1.1."""
    user = launch(workshop().study)
    user.go("Revisions")
    user.click(user.page.invitation.button)
    user.type("Rev A\tFor class\n")
    assert (differences(user), user.page.comparison.summary.text()) == ([], "No differences.")
    user.window.view.reveal(first_hazard(user.study))
    user.type("Hose parts\n")
    user.go("Revisions")
    yield user
    for window in list(RevisionWindow.opened):
        window.close()


def test_compare_filter_copy_save_and_jump(revised, tmp_path):
    user, row = revised, ["Hazard changed", "1.1 Hose parts", "Hazard", "Hose bursts", "Hose parts"]
    assert differences(user) == [row]
    user.will_choose_file(tmp_path / "changes.xlsx")
    user.button("Save the comparison…")
    titles, saved, *_ = openpyxl.load_workbook(tmp_path / "changes.xlsx").active.values
    assert (titles[3:], list(saved)) == (("Rev A", "Now"), row)
    user.press("Ctrl+F")
    user.type("BURSTS tank")
    assert differences(user) == []
    user.press(*["Backspace"] * 4, "Return", "Ctrl+A", "Ctrl+C")
    assert QApplication.clipboard().text().strip().split("\t") == row
    user.press("Return")
    assert user.window.view.key == "worksheet"


def test_restore_undo_reopen_and_compare_two(revised):
    user = revised
    user.button("Restore")
    assert first_hazard(user.on_disk()).text == "Hose bursts"
    user.button("Restore")
    assert "already as it was" in user.refusal
    user.press("Ctrl+Z")
    assert (first_hazard(user.on_disk()).text, user.study.count(Revision)) == ("Hose parts", 1)
    user.press("Ctrl+Y")
    user.reopen()
    user.go("Revisions")
    assert [row[:2] for row in cells(user.page.table)] == [["Before restoring Rev A", ""], ["Rev A", "For class"]]
    user.press("Down")
    assert differences(user) == []
    user.press("F6", "Tab", "Down")
    assert [row[3:] for row in differences(user)] == [["Hose bursts", "Hose parts"]]


def test_deleting_the_last_revision_is_undone(revised):
    revised.press("Ctrl+Del")
    assert revised.page.invitation.isVisible()
    revised.press("Ctrl+Z")
    assert len(differences(revised)) == 1


def test_an_old_revision_opens_read_only_and_exports(revised, tmp_path):
    revised.button("Open read-only")
    (window,) = RevisionWindow.opened
    reader = User(window)
    assert "revision “Rev A”" in window.banner.label.text()
    for key in window.view.sections:
        window.view.go(key)
    window.view.reveal(first_hazard(reader.study))
    reader.type("x\n")
    reader.press("Ctrl+Del", "Ctrl+S")
    assert first_hazard(reader.study).text == "Hose bursts"
    reader.will_choose_file(tmp_path / "old.csv")
    reader.press("Ctrl+E")
    assert "Hose bursts" in (tmp_path / "old.csv").read_text(encoding="utf-8-sig")
    reader.click(window.back_button)
    assert (RevisionWindow.opened, [path.name for path in tmp_path.glob("*.hazid")]) == ([], ["study.hazid"])
    revised.press("Ctrl+Z")
    assert first_hazard(revised.on_disk()).text == "Hose bursts"


def test_an_old_revision_is_saved_as_a_study_of_its_own(revised, tmp_path):
    revised.button("Open read-only")
    reader = User(RevisionWindow.opened[0])
    reader.will_choose_file(tmp_path / "branch.hazid")
    reader.click(reader.window.save_as_button)
    assert first_hazard(read_study(tmp_path / "branch.hazid")).text == "Hose bursts"
    assert not reader.window.banner.isVisible()


def test_a_damaged_revision_says_so_and_the_study_still_opens(revised):
    path = revised.window.files.document.path
    revised.press("Ctrl+W")
    run_sql(path, "UPDATE revision_images SET content = substr(content, 1, 100)")
    revised.open(path)
    revised.go("Revisions")
    assert differences(revised) == []
    assert "“Rev A” is damaged" in revised.page.comparison.summary.text()
    revised.button("Restore")
    assert "“Rev A” is damaged" in revised.refusal


def test_the_log_is_newest_first_searchable_and_leads_to_the_record(revised):
    user = revised
    user.reopen()
    user.go("Change log")
    details = [row[3] for row in cells(user.page.table)]
    assert (details[0], details[-1]) == ("Hazard 1.1: Hose bursts → Hose parts", "Revision “Revision 1” added")
    user.press("Ctrl+F")
    user.type("for CLASS\n")
    assert [row[3] for row in cells(user.page.table)] == ["Revision “Rev A”, note: (blank) → For class"]
    user.press("Return")
    assert user.window.view.key == "revisions"


def test_a_long_entry_is_shown_whole_once_it_is_selected(revised):
    user = revised
    user.window.view.workspace.edit("Delete", lambda edit: edit.delete(first_hazard(user.study)))
    user.go("Change log")
    assert user.page.whole.isVisible()
    assert "consequence removed: Toxic cloud" in user.page.whole.toPlainText()
    user.press("Return")
    assert user.refusal == "This is no longer in the study."
    user.press("Down")
    assert not user.page.whole.isVisible()
