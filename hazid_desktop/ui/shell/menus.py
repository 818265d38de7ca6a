"""The menus that every page has. A page's own menu comes from the page."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from hazid_desktop import __version__
from hazid_desktop.exchange.examples import example_names, example_summary
from hazid_desktop.study.language import tr
from hazid_desktop.study.translations import Language
from hazid_desktop.ui.commands import Command, CommandMenu, Commands, make_actions, menu_text
from hazid_desktop.ui.language import SYSTEM
from hazid_desktop.ui.shell.sections import Section, groups
from hazid_desktop.ui.shell.study_view import StudyView
from hazid_desktop.ui.theme import text_scale
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.dialogs import message_box

if TYPE_CHECKING:
    from collections.abc import Callable

    from hazid_desktop.ui.shell.window import MainWindow

_KEY = QKeySequence.StandardKey


class Menus:
    def __init__(self, window: MainWindow) -> None:
        self._window = window
        file = self._add(tr("&File"), self._file_commands())
        self.recent, self.examples = QMenu(tr("Open &recent"), window), QMenu(tr("Open an e&xample"), window)
        for menu, fill in ((self.recent, self._fill_recent), (self.examples, self._fill_examples)):
            menu.aboutToShow.connect(fill)
            file.insertMenu(file.actions()[2], menu)
        edit = self._add(tr("&Edit"), self._edit_commands())
        self._undo, self._redo, _, *clipboard = edit.actions()
        window.addActions(clipboard)  # The pages' context menus start with the window's own actions.
        self.page = self._add("", [])
        languages = make_actions(self._language_commands(), window.attempt, window)
        # In both, so that it can be found from the wrong one.
        self._add(tr("&View"), self._view_commands()).addMenu(CommandMenu("言語 / Lan&guage", window, languages))
        go = self._add(tr("&Go"), self._go_commands())
        first = go.actions()[0]
        for title, sections in groups().items():
            go.insertMenu(
                first, CommandMenu(title, window, make_actions(map(self._go_to, sections), window.attempt, window))
            )
        self._add(
            tr("&Help"), [Command(tr("&Manual"), self._manual, "F1"), Command(tr("&About HAZID Desktop"), self._about)]
        )

    def refresh(self) -> None:
        document = self._window.files.document
        done, undone = (document.done, document.undone) if document else ([], [])
        self._undo.setText(tr("&Undo {step}", step=menu_text(done[-1].name)) if done else tr("&Undo"))
        self._redo.setText(tr("&Redo {step}", step=menu_text(undone[-1].name)) if undone else tr("&Redo"))

    def show_page(self) -> None:
        """Only the page in front has its keys, because only its actions are in a menu."""
        view = self._window.view
        for action in self.page.actions():
            self.page.removeAction(action)
        if view and view.key:
            self.page.setTitle(view.page.menu_title)
            self.page.addActions(view.page.menu_actions)
        self.page.menuAction().setVisible(not self.page.isEmpty())

    def _add(self, title: str, commands: Commands) -> CommandMenu:
        menu = CommandMenu(title, self._window, make_actions(commands, self._window.attempt, self._window))
        self._window.menuBar().addMenu(menu)
        return menu

    def _on_study(
        self, text: str, run: Callable[[StudyView], object], keys: str | QKeySequence.StandardKey = ""
    ) -> Command:
        window = self._window
        return Command(text, lambda: window.view and run(window.view), keys, applies=lambda: window.view)

    def _file_commands(self) -> Commands:
        files = self._window.files
        return [
            Command(tr("&New study…"), files.new, _KEY.New),
            Command(tr("&Open…"), files.choose, _KEY.Open),
            None,
            self._on_study(tr("&Save (automatic)"), lambda _view: files.save(), _KEY.Save),
            self._on_study(tr("Save &as…"), lambda _view: files.save_as(), "Ctrl+Shift+S"),
            Command(tr("&Import…"), lambda: self._window.importer.choose(), "Ctrl+Shift+O"),
            self._on_study(tr("&Export…"), lambda _view: files.export(), "Ctrl+E"),
            self._on_study(tr("Re&port…"), self._report, "Ctrl+P"),
            self._on_study(tr("Read &back a workbook…"), lambda _view: self._window.importer.choose_workbook()),
            None,
            Command(tr("Res&tore a backup…"), files.restore),
            self._on_study(tr("&Close study"), lambda _view: files.close(), "Ctrl+W"),
            Command(tr("&Quit"), self._window.close, "Ctrl+Q"),
        ]

    def _edit_commands(self) -> Commands:
        window, files = self._window, self._window.files

        def on_focus(text: str, verb: str, keys: str | QKeySequence.StandardKey) -> Command:
            return Command(
                text, lambda: (run := _focused(window, verb)) and run(), keys, applies=lambda: _focused(window, verb)
            )

        return [
            Command(tr("&Undo"), window.undo, _KEY.Undo, applies=lambda: files.document and files.document.done),
            Command(
                tr("&Redo"),
                window.redo,
                "Ctrl+Y|Ctrl+Shift+Z",
                applies=lambda: files.document and files.document.undone,
            ),
            None,
            on_focus(tr("Cu&t"), "cut", _KEY.Cut),
            on_focus(tr("&Copy"), "copy", _KEY.Copy),
            on_focus(tr("&Paste"), "paste", _KEY.Paste),
            on_focus(tr("C&lear"), "delete", "Del"),
            on_focus(tr("Select &all"), "select_all", _KEY.SelectAll),
            None,
            self._on_study(tr("&Where does this number come from?"), StudyView.explain, "Ctrl+Shift+W"),
            self._on_study(tr("Where &is this used?"), StudyView.show_uses, "Ctrl+Shift+U"),
            None,
        ]

    def _view_commands(self) -> Commands:
        window = self._window

        def theme(name: str, text: str) -> Command:
            return Command(
                text, partial(window.set_theme, name), checked=lambda: window.preferences.get("theme", "system") == name
            )

        return [
            self._on_study(
                tr("Show or hide the &outline"), lambda view: view.outline.setVisible(view.outline.isHidden()), "F9"
            ),
            self._on_study(tr("Show or hide the &details"), StudyView.toggle_details, "F4"),
            self._on_study(tr("Show or hide the &problems"), StudyView.toggle_problems, "F8"),
            Command(tr("&Full screen"), window.toggle_full_screen, "F11", checked=window.isFullScreen),
            None,
            Command(tr("&Larger text"), lambda: window.set_text_scale(text_scale() + 0.1), "Ctrl++|Ctrl+=|Ctrl+;"),
            Command(tr("&Smaller text"), lambda: window.set_text_scale(text_scale() - 0.1), "Ctrl+-"),
            Command(tr("Ordinary &text size"), lambda: window.set_text_scale(1.0), "Ctrl+0"),
            None,
            theme("system", tr("Follow the system's &colours")),
            theme("light", tr("L&ight")),
            theme("dark", tr("Dar&k")),
        ]

    def _language_commands(self) -> Commands:
        window = self._window

        def choice(setting: str, text: str) -> Command:
            return Command(
                text,
                partial(window.set_language, setting),
                checked=lambda: window.preferences.get("language", SYSTEM) == setting,
            )

        return [
            choice(SYSTEM, tr("Follow the system")),
            choice(Language.ENGLISH, Language.ENGLISH.label),
            choice(Language.JAPANESE, "日本語（AI モデルによる翻訳）"),
        ]

    def _report(self, view: StudyView) -> None:
        from hazid_desktop.ui.report.dialog import write_report  # Keeps every engine out of start-up.

        write_report(self._window, view.workspace)

    def _manual(self) -> None:
        from hazid_desktop.ui.manual.window import show_manual

        show_manual(self._window, self._window.view.key if self._window.view else None)

    def _go_to(self, section: Section) -> Command:
        keys = f"Alt+{section.key_number}" if section.key_number else ""
        return self._on_study(section.title, partial(StudyView.go, key=section.key), keys)

    def _go_commands(self) -> Commands:
        return [
            None,
            self._on_study(tr("Next pa&ge"), partial(StudyView.turn, step=1), "Ctrl+PgDown"),
            self._on_study(tr("&Previous page"), partial(StudyView.turn, step=-1), "Ctrl+PgUp"),
            self._on_study(tr("&Next pane"), StudyView.focus_next_pane, "F6"),
        ]

    def _fill_recent(self) -> None:
        recent = self._window.preferences.recent
        self._fill(
            self.recent, [Command(menu_text(str(path)), partial(self._window.files.open, path)) for path in recent]
        )

    def _fill_examples(self) -> None:
        opening = self._window.files.open_example
        self._fill(
            self.examples, [Command(menu_text(example_summary(n)[0]), partial(opening, n)) for n in example_names()]
        )

    def _fill(self, menu: QMenu, commands: Commands) -> None:
        menu.clear()
        menu.addActions(make_actions(commands, self._window.attempt, menu))

    def _about(self) -> None:
        text = tr(
            "HAZID Desktop {version}\n\nHAZID workshops, event trees and risk registers in one study file.",
            version=__version__,
        )
        message_box(self._window, text, QMessageBox.Icon.Information).open()


def _focused(window: QWidget, verb: str) -> Callable[[], object] | None:
    """The method of that name on the sheet, table, diagram or field that is in use."""
    widget = window.focusWidget()
    return getattr(widget.view if isinstance(widget, CellEditor) else widget, verb, None)
