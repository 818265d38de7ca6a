"""Chooses the window's language: the user's setting, or else the system's."""

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.translations import Language, overriding_language, set_language
from hazid_desktop.ui.preferences import Preferences

SYSTEM = "system"


def wanted_language(preferences: Preferences) -> Language:
    setting = preferences.get("language", SYSTEM)
    system = Language.JAPANESE if QLocale.system().uiLanguages()[0].startswith("ja") else Language.ENGLISH
    return next((each for each in Language if each == setting), None) or overriding_language() or system


def apply_language(preferences: Preferences) -> None:
    """Before the window is made. Qt's own dialogs follow, and so does its choice of glyphs for kanji."""
    application, chosen = QApplication.instance(), wanted_language(preferences)
    assert application is not None
    set_language(chosen)
    for earlier in application.findChildren(QTranslator):
        application.removeTranslator(earlier)
        earlier.setParent(None)
    translator = QTranslator(application)
    if translator.load(f"qtbase_{chosen}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(translator)
    QLocale.setDefault(QLocale("ja_JP") if chosen is Language.JAPANESE else QLocale.system())
