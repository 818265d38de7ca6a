import re
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.store.file import read_study
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.worksheet.records import Action, Node, Topic
from hazid_desktop.ui.commands import CommandAction
from hazid_desktop.ui.theme import DARK, text_scale, tones
from tests.study.building import workshop


def names(study):
    return [node.text for node in study.all(Node)]


def test_an_example_opens_from_the_start_page_and_is_then_recent(launch):
    user = launch()
    examples = user.window.start_page.examples
    user.click(examples.viewport(), examples.visualItemRect(examples.item(0)).center())
    path = user.window.files.document.path
    assert user.on_disk().contents() == build_example(example_names()[0]).contents()
    user.press("Ctrl+W")
    recent = user.window.start_page.recent
    user.click(recent.viewport(), recent.visualItemRect(recent.item(0)).center())
    assert user.window.files.document.path == path


def test_a_file_that_is_no_study_is_refused_and_the_open_one_stays(user, tmp_path):
    other = tmp_path / "<b>notes.hazid"
    other.write_text("not a study")
    user.open(other)
    box = QApplication.activeModalWidget()
    assert f"{other} is not a HAZID Desktop study" in box.text()
    assert box.textFormat() == Qt.TextFormat.PlainText
    user.click(box.button(QMessageBox.StandardButton.Ok))
    user.type("Still here\n")
    assert (names(user.on_disk()), other.read_text()) == (["Still here"], "not a study")


def test_a_failed_write_keeps_the_edit_and_offers_save_as(user, tmp_path):
    user.window.files.document.path.unlink()
    user.type("Kept\n")
    assert "could not be written" in user.window.banner.label.text()
    user.in_dialog(lambda _dialog: user.press("Escape"))
    assert not user.window.close()
    user.will_choose_file(tmp_path / "rescued")
    user.click(user.window.save_as_button)
    assert names(read_study(tmp_path / "rescued.hazid")) == ["Kept"]
    assert not user.window.banner.isVisible()


def test_a_file_that_vanished_after_the_last_edit_is_noticed_before_closing(user):
    user.type("Only here\n")
    user.window.files.document.path.unlink()
    user.in_dialog(lambda _dialog: user.press("Escape"))
    assert not user.window.close()
    assert user.window.file_state.text() == "Not saved"


def test_a_second_window_is_read_only_until_the_first_closes(user, launch):
    second = launch()
    second.open(user.window.files.document.path)
    assert "held by" in second.window.banner.label.text()
    second.activate()
    second.type("No\n")
    assert "read-only" in second.refusal
    user.activate()
    user.type("First\n")
    user.window.close()
    second.activate()
    second.click(second.window.retry_button)
    second.type("\tSecond\n")
    assert (names(second.on_disk()), second.on_disk().only(Topic).text) == (["First"], "Second")


def test_study_information_guidewords_and_actions_are_edited_in_place(launch):
    user = launch(workshop().study)
    user.go("Study information")
    user.type("Bunkering\tShip A\t")
    user.go("Actions")
    user.press(*["Right"] * 4)
    user.type("c\n")
    user.go("Guidewords")
    user.press("Right", "Down", "Down", "Down", "Down")
    user.type("Overflow\n")
    study = user.on_disk()
    assert (study.only(StudyInfo).title, study.only(StudyInfo).subject) == ("Bunkering", "Ship A")
    assert study.all(Action)[0].status == "closed"
    assert [topic.text for topic in study.all(Topic)] == ["Leaking", "Overflow"]


@pytest.mark.parametrize("example", [None, *example_names()])
def test_every_page_fits_a_small_screen_in_both_themes_and_shows_text_as_text(launch, example):
    """An empty study shows every page, and an example those that it fills."""
    empty = new_study()
    user = launch(build_example(example) if example else empty)
    filled = {kind for kind in user.study.kinds() if user.study.count(kind) != empty.count(kind)}
    for section in user.window.view.sections.values():
        if not example or filled.intersection(section.home_of or section.also_edits):
            user.go(section.title)
            assert not user.window.grab().isNull()
    for theme in ("Dark", "Light"):
        user.menu("View", theme)
        assert (tones() is DARK) == (theme == "Dark")
    least = user.window.minimumSizeHint()  # The greatest over the pages that were shown.
    assert least.width() <= 1366
    assert least.height() <= 700
    assert {label.textFormat() for label in user.window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}


def test_the_text_size_is_changed_by_keys_and_remembered(user, launch):
    line = user.page.view.cells.line
    user.press("Ctrl++", "Ctrl++", "Ctrl++", "Ctrl+-")
    assert user.page.view.cells.line > line
    launch()
    assert text_scale() == pytest.approx(1.2)


def test_no_key_has_two_meanings_on_a_page_and_the_manual_lists_each(launch):
    user = launch(build_example("hydrogen-leak"))
    manual = "".join(page.read_text(encoding="utf-8") for page in (Path(__file__).parents[2] / "docs").glob("*.md"))
    listed = {QKeySequence(key.replace("Enter", "Return")) for key in re.findall(r"`([^`\n]{1,24})`", manual)}
    for section in user.window.view.sections.values():
        user.go(section.title)
        menus = [action.menu() for action in user.window.menuBar().actions()]
        menus += [action.menu() for menu in menus for action in menu.actions() if action.menu()]
        actions = [action for menu in menus for action in menu.actions() if isinstance(action, CommandAction)]
        keys = [key.toString() for action in actions for key in action.shortcuts()]
        assert len(keys) == len(set(keys))
        assert [action.text() for action in actions if action.shortcuts() and action.shortcut() not in listed] == []


def test_a_group_of_the_outline_folds_and_opens_again_when_one_of_its_pages_is_asked_for(user):
    outline = user.window.view.outline
    lines = outline.count()
    user.go("▾ Analysis")
    assert (outline.count() < lines, user.window.view.key) == (True, "worksheet")
    user.press("Alt+9")
    assert (outline.count(), outline.currentItem().text().strip()) == (lines, "Parameters")


def test_the_outline_stays_on_the_page_that_a_refused_cell_keeps_open(user):
    user.type("Fuel room\tLeak\tHose bursts\tWear\tCloud\tCurtain\t\t99")
    user.go("Actions")
    view = user.window.view
    assert (view.key, [item.text().strip() for item in view.outline.selectedItems()]) == ("worksheet", ["Worksheet"])
