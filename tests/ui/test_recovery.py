import json
import os
import subprocess
import sys
from pathlib import Path

from PySide6.QtWidgets import QApplication, QMessageBox

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.store.file import StudyFile, read_study
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import derived
from hazid_desktop.study.worksheet.records import Node, Topic
from hazid_desktop.ui.shell import backing_up
from hazid_desktop.ui.shell.backing_up import wait_for_backups
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.worksheet.page import WorksheetPage


def names(study):
    return [node.text for node in study.all(Node)]


def will_restore(user, target, *keys):
    wait_for_backups(30)
    user.in_dialog(lambda _dialog: user.press(*keys, "Return"))
    user.will_choose_file(target)


def test_a_damaged_study_is_offered_its_backups(user, tmp_path):
    user.type("Bunker station\n")
    user.press("Ctrl+W")
    wait_for_backups(30)
    path = tmp_path / "study.hazid"
    path.write_bytes(damaged := path.read_bytes()[:9000])
    user.open(path)
    box = QApplication.activeModalWidget()
    offer = next(b for b in box.buttons() if box.buttonRole(b) == QMessageBox.ButtonRole.ActionRole)
    offer.released.connect(lambda: will_restore(user, tmp_path / "restored.hazid"))
    user.click(offer)
    assert (names(user.on_disk()), path.read_bytes()) == (["Bunker station"], damaged)
    user.press("Ctrl+W")
    will_restore(user, tmp_path / "first.hazid", "End")
    user.click(user.window.start_page.restore_button)
    assert (user.window.files.document.path.name, names(user.on_disk())) == ("first.hazid", [])


def test_edits_that_miss_a_vanished_drive_reach_a_backup(user, tmp_path, qtbot, monkeypatch):
    monkeypatch.setattr(backing_up, "_RETRY_MS", 0)
    wait_for_backups(30)
    (tmp_path / "study.hazid").unlink()
    user.type("Only here\n")
    backups = user.window.files.backing_up.backups
    qtbot.waitUntil(lambda: len(backups.all()) == 2, timeout=30_000)
    backups.all()[0].restore(tmp_path / "restored.hazid")
    assert names(read_study(tmp_path / "restored.hazid")) == ["Only here"]


def test_a_failed_backup_is_mentioned_quietly_until_one_succeeds(launch, tmp_path, qtbot, monkeypatch):
    monkeypatch.setattr(backing_up, "INTERVAL_MS", 0)
    (tmp_path / "backups").write_text("In the way")
    user = launch(new_study())
    qtbot.waitUntil(user.window.backup_state.isVisible, timeout=30_000)
    assert "could not be written" in user.window.backup_state.toolTip()
    (tmp_path / "backups").unlink()
    user.type("Goes on\n")
    qtbot.waitUntil(user.window.backup_state.isHidden, timeout=30_000)
    assert names(user.on_disk()) == ["Goes on"]


def test_faults_show_one_message_the_work_goes_on_and_quitting_ends_the_process(tmp_path):
    StudyFile.create(path := tmp_path / "study.hazid", new_study("Whole"))
    done = subprocess.run(
        [sys.executable, "-m", "tests.ui.faulty_program", path],
        cwd=Path(__file__).parents[2],
        env={**os.environ, "HAZID_HOME": str(tmp_path)},
        stdout=subprocess.PIPE,
        timeout=60,
        check=True,
    )
    at_first, afterwards, copied = json.loads(done.stdout)
    assert (at_first, afterwards) == (1, 0)
    for where in ("a slot", "a paint event", "a timer", "a thread"):
        assert copied.count(f"RuntimeError: in {where}") == 1
        assert 1 <= (tmp_path / "errors.log").read_text().count(f"RuntimeError: in {where}") <= 3
    study = read_study(path)
    assert (study.only(StudyInfo).title, names(study), study.only(Topic).text) == ("Whole", ["Before"], "After")


def test_a_fault_in_a_solve_shows_in_its_place_and_nothing_stays_busy(user, qtbot):
    answer = Answer(user.study, user.window.view.workspace.solver, user.window)
    with qtbot.captureExceptions() as raised, qtbot.waitSignal(answer.changed):
        answer.ask("faulty", lambda *_: 1 / 0)
    assert (len(raised), answer.share, "fault in the program" in answer.error) == (1, None, True)
    with qtbot.waitSignal(answer.changed):
        answer.ask("sound", lambda *_: 7)
    assert (answer.value, answer.error) == (7, "")


def test_a_fault_in_a_calculation_takes_the_earlier_result_away(user, qtbot):
    result = Calculation(user.window)
    with qtbot.waitSignal(result.changed):
        result.ask("sound", lambda _report: 7)
    with qtbot.captureExceptions() as raised, qtbot.waitSignal(result.changed):
        result.ask("faulty", lambda _report: 1 / 0)
    assert (len(raised), result.value, result.share, "fault in the program" in result.error) == (1, None, None, True)


def test_a_study_whose_first_page_fails_opens_on_another(launch, qtbot, monkeypatch):
    monkeypatch.setattr(WorksheetPage, "__init__", lambda *_: 1 / 0)
    with qtbot.captureExceptions() as raised:
        user = launch(new_study())
    assert raised
    assert user.page.isVisible()


def test_the_language_changes_at_once_and_undo_still_works(user, launch):
    worded = derived(lambda _study: tr("&File"))
    window, menus = user.window, len(user.window.menuBar().actions())
    user.type("First\tTyped")
    assert worded(user.study) == "&File"
    try:
        window.set_language("ja")
        assert "ファイル" in window.menuBar().actions()[0].text() == worded(user.study)
        assert (len(window.menuBar().actions()), window.preferences.get("language")) == (menus, "ja")
        assert user.on_disk().only(Topic).text == "Typed"
        user.press("Ctrl+Z", "Ctrl+Z")
        assert names(user.on_disk()) == []
        user.press("Ctrl+Y")
        user.go(tr("Actions"))
        key = window.view.key
    finally:
        window.set_language("system")
    assert (window.view.key, window.menuBar().actions()[0].text()) == (key, "&File")
    assert names(user.on_disk()) == names(user.study) == ["First"]


def test_every_example_is_in_sight_on_a_small_screen(launch):
    window = launch().window
    window.resize(1366, 700)
    QApplication.processEvents()
    examples = window.start_page.examples
    assert examples.viewport().rect().contains(examples.visualItemRect(examples.item(examples.count() - 1)))
