"""Writes a drafted report to a file, for the window and for `hazid export`."""

import sys
from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.report.contents import Draft, draft_report
from hazid_desktop.exchange.report.parts import Part
from hazid_desktop.exchange.report.word import write_word
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.translations import language
from hazid_desktop.ui.language import choose_font
from hazid_desktop.ui.report.figures import as_png
from hazid_desktop.ui.report.illustrator import QtIllustrator
from hazid_desktop.ui.report.pdf import write_pdf
from hazid_desktop.ui.theme import apply_theme, set_text_scale

_DRAWING = 0.2


def write_draft(draft: Draft, path: Path, template: Path | None, progress: Progress) -> list[str]:
    """On the thread of Qt's widgets. Returns warnings. If `progress` raises, `path` is left as it was."""
    if template and template.exists() and path.exists() and path.samefile(template):
        raise InputError(tr("{path} is the template itself. Choose another name.", path=path))
    with replacing(path) as scratch:
        report, rest = draft.illustrated(between(progress, 0, _DRAWING)), between(progress, _DRAWING, 1)
        if path.suffix.lower() == ".pdf":
            warnings = write_pdf(report, scratch, rest)
        else:
            warnings = write_word(report, scratch, template, as_png, rest)
    return [*draft.warnings, *warnings]


def export_report(
    study: Study, path: Path, parts: Collection[Part] = tuple(Part), template: Path | None = None
) -> list[str]:
    """Needs no window and no display."""
    if QApplication.instance() is None:
        # Qt's offscreen platform finds no fonts on Windows, whose own platform needs no display.
        QApplication(["hazid"] if sys.platform == "win32" else ["hazid", "-platform", "offscreen"])
        qInstallMessageHandler(_tell)
        choose_font(language())
        apply_theme("light")
        set_text_scale(1.0)
    return write_draft(draft_report(study, parts, QtIllustrator(study), _unwatched), path, template, _unwatched)


def _tell(_kind: object, _context: object, message: str) -> None:
    """The offscreen platform remarks on every plot that it cannot pass a size to a window manager."""
    if "propagateSizeHints" not in message:
        print(message, file=sys.stderr)


def _unwatched(_share: float) -> None:
    pass
