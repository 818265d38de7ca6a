"""Chooses the window's language: the user's setting, or else the system's."""

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.translations import Language, overriding_language, set_language
from hazid_desktop.ui.preferences import Preferences

SYSTEM = "system"

_JAPANESE_FONTS = (
    "Yu Gothic UI",
    "Meiryo UI",
    "Hiragino Sans",
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "IPAexGothic",
    "IPAPGothic",
    "MS UI Gothic",
)
_USUAL_FAMILY = "usual_font_family"


def wanted_language(preferences: Preferences) -> Language:
    setting = preferences.get("language", SYSTEM)
    system = Language.JAPANESE if QLocale.system().uiLanguages()[0].startswith("ja") else Language.ENGLISH
    return next((each for each in Language if each == setting), None) or overriding_language() or system


def apply_language(preferences: Preferences) -> None:
    """Before the window is made. Qt's own dialogs follow."""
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
    choose_font(chosen)


def choose_font(chosen: Language) -> None:
    """Left to itself, Qt may draw kanji in their Chinese forms, also in what users type into an English window.

    In Japanese that font comes first, since rows are as tall as the first font's lines.
    """
    application, font = QApplication.instance(), QApplication.font()
    assert application is not None
    usual = application.property(_USUAL_FAMILY) or font.family()
    application.setProperty(_USUAL_FAMILY, usual)
    japanese = [family for family in _JAPANESE_FONTS if QFontDatabase.hasFamily(family)][:1]
    font.setFamilies([*japanese, usual] if chosen is Language.JAPANESE else [usual, *japanese])
    QApplication.setFont(font)
