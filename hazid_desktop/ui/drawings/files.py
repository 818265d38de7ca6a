"""Reads a drawing from a file or the clipboard, and refuses what could not be shown later."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtWidgets import QApplication, QWidget

from hazid_desktop.study.drawings.edits import add_drawing
from hazid_desktop.study.drawings.records import DrawingFile, Format
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain
from hazid_desktop.study.language import tr
from hazid_desktop.ui.drawings.rendering import RENDERER, count_pages, whole_page
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.workspace import Workspace

MOST_BYTES = 50_000_000
SUFFIXES = (".pdf", ".png", ".jpg", ".jpeg", ".bmp", ".gif", ".tif", ".tiff", ".svg")

_SIGNATURES = {
    Format.PNG: (b"\x89PNG",),
    Format.JPEG: (b"\xff\xd8\xff",),
    Format.GIF: (b"GIF8",),
    Format.BMP: (b"BM",),
    Format.TIFF: (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"),
}


def file_kinds() -> str:
    return f"{tr('Drawings')} ({' '.join('*' + suffix for suffix in SUFFIXES)})"


def read_drawing(path: Path) -> DrawingFile:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(tr("{name} could not be added: {reason}", name=path.name, reason=explain(error))) from error
    return _checked(path.name.encode(errors="replace").decode(), content)


def read_drawings(parent: QWidget, paths: Sequence[Path]) -> list[DrawingFile]:
    """All of them, or none where one is refused or the user cancels."""

    def read(report: Callable[[float], None]) -> list[DrawingFile]:
        files = []
        for path in paths:
            files.append(read_drawing(path))
            report(len(files) / len(paths))
        return files

    return run_with_progress(parent, tr("Reading drawings…"), read) or []


def add_dropped(parent: QWidget, workspace: Workspace, paths: Sequence[Path]) -> None:
    if files := read_drawings(parent, paths):
        added = workspace.edit(tr("Add drawing"), lambda edit: [add_drawing(edit, file) for file in files])
        workspace.reveal_requested.emit(added[0])


def pasted_drawings(parent: QWidget) -> list[DrawingFile]:
    """Files that were copied, or else a picture."""
    data = QApplication.clipboard().mimeData()
    if paths := [Path(url.toLocalFile()) for url in (data.urls() if data else ()) if url.isLocalFile()]:
        return read_drawings(parent, paths)
    image, buffer = QApplication.clipboard().image(), QBuffer()
    if image.isNull():
        raise InputError(tr("The clipboard holds no picture. Copy a picture or a drawing's file first."))
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return [_checked(f"{tr('Pasted picture')}.png", bytes(buffer.data().data()))]


def _checked(name: str, content: bytes) -> DrawingFile:
    try:
        if not content:
            raise InputError(tr("it is empty. Get a new copy."))
        if len(content) > MOST_BYTES:
            message = tr("it is larger than {n} MB. Save only the pages that you need.", n=MOST_BYTES // 10**6)
            raise InputError(message)
        kind = _format_of(name, content)
        file = DrawingFile(
            name=name, format=kind, pages=RENDERER.submit(count_pages, kind, content).result(), content=content
        )
        for page in range(1, file.pages + 1 if kind is Format.TIFF else 2):
            RENDERER.submit(whole_page, file, page, 32).result()
    except InputError as error:
        raise InputError(tr("{name} could not be added: {reason}", name=name, reason=error)) from None
    return file


def _format_of(name: str, content: bytes) -> Format:
    """By what the file holds, because a suffix can be wrong."""
    if kind := next((kind for kind, starts in _SIGNATURES.items() if content.startswith(starts)), None):
        return kind
    if b"%PDF-" in content[:1024]:
        return Format.PDF
    if name.lower().endswith(".svg") or b"<svg" in content[:4096]:
        return Format.SVG
    raise InputError(tr("it is not a PDF, PNG, JPEG, BMP, GIF, TIFF or SVG file. Save or print it as PDF first."))
