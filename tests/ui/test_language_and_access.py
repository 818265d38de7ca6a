"""Every page of an empty study, as a reader of Japanese and as a screen reader meet it."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMenu,
    QTabBar,
    QTableView,
    QWidget,
)

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.translations import Language, speaking
from hazid_desktop.ui.language import apply_language
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.widgets.form import FormField

SAME_IN_JAPANESE = re.compile(
    r"HAZID Desktop|English|Language|Open-PSA|R-hat|Dmax|Ctrl\+\S+|Birnbaum|Fussell.Vesely|\bmm\b"
)


@pytest.fixture
def in_japanese(launch, monkeypatch):
    monkeypatch.setenv("HAZID_LANGUAGE", "ja")
    yield launch
    monkeypatch.setenv("HAZID_LANGUAGE", "en")
    apply_language(Preferences())


def words_in(window):
    for widget in window.findChildren(QWidget):
        yield from (widget.accessibleName(), widget.toolTip())
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTableView) and (model := widget.model()):
            yield from (str(model.headerData(at, Qt.Orientation.Horizontal) or "") for at in range(model.columnCount()))
    for menu in window.findChildren(QMenu):
        yield from (action.text() for action in menu.actions())


def is_english(text):
    return not re.search("[ぁ-ヿ一-鿿]", text) and re.search("[a-z]{3}", SAME_IN_JAPANESE.sub("", text))


def unnamed_controls(window):
    for widget in window.findChildren(QWidget):
        lineage = [widget]
        while parent := lineage[-1].parentWidget():
            lineage.append(parent)
        is_part = isinstance(widget, QHeaderView) or any(
            isinstance(parent, QComboBox | QAbstractSpinBox | QAbstractItemView) for parent in lineage[1:]
        )
        if isinstance(widget.parentWidget(), FormField) and not widget.isVisible():
            continue  # Some are labelled only when there is something for them to edit.
        if widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value and not (is_part or widget.focusProxy()):
            spoken = QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)
            # Qt gives a drop-down's value for its name, which does not say what it chooses.
            if not (widget.accessibleName() if isinstance(widget, QComboBox) else spoken):
                yield " in ".join(type(each).__name__ for each in lineage[:6])


def test_every_page_is_in_japanese_fits_a_small_screen_and_names_its_controls(in_japanese):
    start = in_japanese().window
    words, unnamed = set(words_in(start)), set(unnamed_controls(start))
    with speaking(Language.JAPANESE):
        user = in_japanese(new_study())
    for section in user.window.view.sections.values():
        user.go(section.title)
        least = user.window.minimumSizeHint()
        assert least.width() <= 1366, section.key
        assert least.height() <= 700, section.key
        words |= {action.text() for action in user.window.menuBar().findChildren(QAction)}
    words, unnamed = words | set(words_in(user.window)), unnamed | set(unnamed_controls(user.window))
    assert len(words) > 500
    faults = [*(f"English: {text}" for text in words if is_english(text)), *(f"No name: {each}" for each in unnamed)]
    assert not faults, "\n".join(sorted(faults))


def test_f6_leads_out_of_every_page(user):
    for section in user.window.view.sections.values():
        user.go(section.title)
        user.page.setFocus()
        for _ in range(8):
            user.press("F6")
            if QApplication.focusWidget() is user.window.view.outline:
                break
        else:
            pytest.fail(section.key)
