import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QWidget

from hazid_desktop.study.translations import Language, speaking
from hazid_desktop.ui.manual import pages
from hazid_desktop.ui.manual.window import show_manual
from hazid_desktop.ui.shell.sections import sections

CTRL, ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier


@pytest.fixture
def show(qtbot):
    qtbot.addWidget(parent := QWidget())

    def show(key=None):
        window = show_manual(parent, key)
        qtbot.waitUntil(window.isActiveWindow)
        return window

    return show


@pytest.fixture
def own_pages(tmp_path, monkeypatch):
    monkeypatch.setattr(pages, "manual_folder", lambda: tmp_path)
    texts = {
        "workshop": "# Start\n\nSee [the hose](keys.md#the-hose), [a site](https://example.invalid/keys.md).",
        "keys": "# Keys\n\n" + "Filler.\n\n" * 90 + "## The `hose`\n\nA dry\ncoupling.\n\n" + "Filler.\n\n" * 90,
        "quick-start-ja": "# はじめに\n\nワークショップ",
    }
    for name, text in texts.items():
        (tmp_path / f"{name}.md").write_text(text, encoding="utf-8")


def click_on(qtbot, reader, text):
    cursor = reader.document().find(text)
    cursor.setPosition(cursor.selectionStart() + 2, QTextCursor.MoveMode.MoveAnchor)
    qtbot.mouseClick(reader.viewport(), Qt.MouseButton.LeftButton, pos=reader.cursorRect(cursor).center())


def test_every_section_has_a_page_and_one_window_serves(show):
    window = show("fault_trees")
    assert window.reader.page.name == "fault-trees" and show("holes") is window
    assert window.contents.currentItem().text(0) == window.reader.pages["hole-size"].title
    assert all(pages.SECTION_PAGES[section.key] in window.reader.pages for section in sections())


def test_every_link_and_picture_of_the_manual_leads_somewhere(show):
    reader = show().reader
    for page in reader.pages.values():
        for address in re.findall(r"\]\(((?!\.\./|https?:)[^) ]+)\)", page.text):
            url = QUrl(address)
            if address.startswith("images/"):
                assert not reader.loadResource(QTextDocument.ResourceType.ImageResource, url).isNull(), address
                continue
            name = url.path().removesuffix(".md") or page.name
            assert name in reader.pages, (page.name, address)
            if url.fragment():
                reader.go(name)
                assert reader.heading(url.fragment()), (page.name, address)


def test_a_link_leads_to_its_heading_and_back_and_none_leaves_the_manual(own_pages, show, qtbot):
    window = show()
    reader = window.reader
    click_on(qtbot, reader, "the hose")
    assert reader.page.name == "keys" and 0 <= reader.cursorRect(QTextCursor(reader.heading("the-hose"))).top() < 40
    scrolled = reader.verticalScrollBar().value()
    qtbot.keyClick(reader, Qt.Key.Key_Left, ALT)
    assert reader.page.name == "workshop" and not window.back_button.isEnabled()
    click_on(qtbot, reader, "a site")
    assert reader.page.name == "workshop" and "outside the manual" in window.message.text()
    qtbot.keyClick(reader, Qt.Key.Key_Right, ALT)
    assert (reader.page.name, reader.verticalScrollBar().value()) == ("keys", scrolled)


def test_search_narrows_the_contents_and_goes_to_the_words(own_pages, show, qtbot):
    window = show()
    qtbot.keyClick(window.reader, Qt.Key.Key_F, CTRL)
    qtbot.keyClicks(window.focusWidget(), "Dry coupling")
    assert [entry.text(0) for entry in window.entries.values() if not entry.isHidden()] == ["Keys (1)"]
    qtbot.keyClick(window.search, Qt.Key.Key_Return)
    assert window.reader.textCursor().selectedText() == "dry coupling"
    qtbot.keyClicks(window.search, "zz")
    assert "No page has" in window.message.text()
    qtbot.keyClick(window.search, Qt.Key.Key_Escape)
    assert window.isVisible() and not any(entry.isHidden() for entry in window.entries.values())
    qtbot.keyClick(window.search, Qt.Key.Key_Escape)
    assert not window.isVisible()


def test_text_grows_and_japanese_opens_on_its_quick_start(own_pages, show, qtbot):
    with speaking(Language.JAPANESE):
        window = show()
    assert window.contents.currentItem().text(0) == "クイックスタート"
    height = window.reader.document().size().height()
    qtbot.keyClick(window.reader, Qt.Key.Key_Equal, CTRL)
    assert window.reader.document().size().height() > height
