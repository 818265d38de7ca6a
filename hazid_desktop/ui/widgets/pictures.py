"""Diagrams and plots as pictures: on the clipboard, and as SVG, PDF and PNG files."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QWidget

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.widgets.dialogs import ask_file_to_write, file_stem
from hazid_desktop.ui.workspace import Workspace

_DOTS_PER_INCH = 96
_LONGEST_PAGE = 14_400 * _DOTS_PER_INCH / 72  # PDF readers stop at 200 inches.
_LONGEST_IMAGE = 32_000
_MOST_PIXELS = 150e6


@dataclass(frozen=True)
class Picture:
    title: str
    size: QSizeF
    paint: Callable[[QPainter], object]


def picture_commands(workspace: Workspace, parent: QWidget, picture: Callable[[], Picture | None]) -> list[Command]:
    def save(chosen: Picture) -> None:
        kinds = {tr("SVG drawing"): ".svg", tr("PDF document"): ".pdf", tr("PNG image"): ".png"}
        suggested = workspace.document.path.parent / file_stem(chosen.title)
        if answer := ask_file_to_write(parent, tr("Save picture"), suggested, kinds):
            save_picture(chosen, answer[0])
            workspace.said.emit(tr("Saved {path}", path=answer[0]))

    def copy(chosen: Picture) -> None:
        QApplication.clipboard().setImage(as_image(chosen))
        workspace.said.emit(tr("The picture is on the clipboard."))

    return [
        Command(tr("Copy as pict&ure"), lambda: copy(chosen) if (chosen := picture()) else None, "Ctrl+Shift+C"),
        Command(
            tr("&Save picture…"),
            lambda: save(chosen) if (chosen := picture()) else None,
            "Ctrl+Shift+E",
            tr("Save picture…"),
        ),
    ]


def without_mnemonics(commands: Iterable[Command]) -> list[Command]:
    """For a menu in which their letters are taken."""
    return [replace(command, text=command.text.replace("&", "")) for command in commands]


def as_image(picture: Picture) -> QImage:
    """At twice the screen's resolution where that fits, and never at less than the screen's."""
    width, height = picture.size.width(), picture.size.height()
    scale = min(2.0, _LONGEST_IMAGE / max(width, height), (_MOST_PIXELS / (width * height)) ** 0.5)
    if scale < 1:
        raise InputError(tr("This is too large for a legible image. Save it as SVG or PDF, or collapse a part."))
    image = QImage((picture.size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill("white")
    _paint(picture, image, scale)
    return image


def save_picture(picture: Picture, path: Path) -> None:
    # Drawn in memory, because Qt's writers do not say when a disk is full.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setResolution(_DOTS_PER_INCH)
        drawing.setSize(picture.size.toSize())
        drawing.setViewBox(QRectF(0, 0, picture.size.width(), picture.size.height()))
        drawing.setTitle(picture.title)
        drawing.setDescription("")
        _paint(picture, drawing, 1.0)
    elif path.suffix.lower() == ".pdf":
        scale = min(1.0, _LONGEST_PAGE / max(picture.size.width(), picture.size.height()))
        document = QPdfWriter(buffer)
        document.setResolution(_DOTS_PER_INCH)
        inches = picture.size * scale / _DOTS_PER_INCH
        document.setPageSize(QPageSize(inches, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch))
        document.setPageMargins(QMarginsF())
        document.setTitle(picture.title)
        _paint(picture, document, scale)
    else:
        as_image(picture).save(buffer, "PNG")  # type: ignore[call-overload]
    with replacing(path) as scratch:
        scratch.write_bytes(buffer.data().data())


def _paint(picture: Picture, device: QPaintDevice, scale: float) -> None:
    with QPainter(device) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(scale, scale)
        picture.paint(painter)
