"""Which language the program speaks, and its Qt translation files.

The .ts files are read here, not through QTranslator, because the commands and the exports run without Qt.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import StrEnum
from functools import cache
from pathlib import Path

from hazid_desktop.study.resources import resource

Translations = dict[tuple[str, str], str]
"""By the English text and its sense, which is usually blank."""

_WINDOWS_JAPANESE = 0x11


class Language(StrEnum):
    ENGLISH = "en"
    JAPANESE = "ja"

    @property
    def label(self) -> str:
        """In its own words, so that it can be found from the other."""
        return "English" if self is Language.ENGLISH else "日本語"


_usual = Language.ENGLISH
_for_now: ContextVar[Language | None] = ContextVar("language", default=None)


def language() -> Language:
    return _for_now.get() or _usual


def set_language(chosen: Language) -> None:
    """For the whole program. Words that are already in a window stay as they are."""
    global _usual
    _usual = chosen


@contextmanager
def speaking(chosen: Language) -> Iterator[None]:
    """On this thread only, as when reading a file that was exported in another language."""
    token = _for_now.set(chosen)
    try:
        yield
    finally:
        _for_now.reset(token)


def overriding_language() -> Language | None:
    """That of the environment variable HAZID_LANGUAGE."""
    return next((each for each in Language if each == os.environ.get("HAZID_LANGUAGE", "").lower()), None)


def system_language() -> Language:
    """For the commands. The window asks Qt, which knows more."""
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if sys.platform == "win32" and not named:
        import ctypes

        named = "ja" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_JAPANESE else ""
    return Language.JAPANESE if named.lower().startswith("ja") else Language.ENGLISH


@cache
def translations(into: Language) -> Translations:
    return {} if into is Language.ENGLISH else read_translations(resource("translations", f"hazid_{into}.ts"))


def read_translations(path: Path) -> Translations:
    from xml.etree import ElementTree

    return {
        (message.findtext("source", ""), message.findtext("comment", "")): translation.text
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.find("translation")) is not None and translation.text and not translation.get("type")
    }
