from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.ui.presentation.listing import Listing
from hazid_desktop.ui.presentation.slide import CARET, Line
from hazid_desktop.ui.presentation.window import Presentation


def present(user):
    user.press("Ctrl+Shift+F11")
    return user.page.findChild(Presentation)


def slide(room):
    QApplication.processEvents()
    room.grab()
    return room.slide


def test_the_room_follows_the_scribe(user):
    room = present(user)
    user.type("Fuel room\tLeak\tSeal fa")
    assert slide(room).hazard.text == f"Seal fa{CARET}"
    user.type("ils\tWear\n")
    user.compose("しんどう")
    assert slide(room).lists["Causes"] == [Line("Wear"), Line(f"しんどう{CARET}", True)]
    user.compose("", commit="振動")
    user.type("\tGas cloud\t")
    while user.page.sheet.cell.column.content is not Content.RATING:
        user.press("Right")
    assert slide(room).risk is None
    user.type("43")
    assert (slide(room).risk.likelihood.code, slide(room).risk.severity.code) == ("4", "3")
    user.type("\t")
    chip = slide(room).lists["Consequences"][0].chips[0]
    assert "4 × 3" in chip.text and chip.colour
    user.press("Ctrl+Z", "Ctrl+Z")
    assert not any("Gas" in line.text for line in slide(room).lists["Consequences"])
    user.press("Ctrl+Shift+D")
    assert "no drawing" in user.refusal
    user.press("Ctrl+Shift+F11")
    assert not room.isVisible()


def test_prompts_and_verdicts_show_until_there_is_a_hazard(user):
    user.type("Fuel room\t")
    room = present(user)
    user.press("F7")
    assert slide(room).hazard is None and slide(room).prompt.split() == user.page.prompter.prompt.text().split()
    user.press("Ctrl+K")
    user.type("Open deck\n")
    assert slide(room).verdict == "Considered, no hazard: Open deck"
    assert slide(room).progress.startswith("1 of")


def test_its_keys_and_closing_with_the_study(user):
    room = present(user)
    user.activate(room)
    QApplication.processEvents()
    QTest.keyClick(room, Qt.Key.Key_F11)
    assert room.isFullScreen() and not user.window.isFullScreen()
    QTest.keyClick(room, Qt.Key.Key_Escape)
    assert room.isVisible() and not room.isFullScreen()
    QTest.keyClick(room, "a")
    assert user.page.view.editor.typed_text() == "a"
    user.press("Esc", "Ctrl+W")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, Presentation)]


def test_a_long_list_keeps_the_current_item_in_sight(qapp):
    for current in range(30):
        shown = Listing([Line("Cause", at == current) for at in range(30)], 300, 20).in_sight(200)
        assert current in shown and len(shown) == 5
