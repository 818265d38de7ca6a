"""Turns the pages of a drawing's file into pixels.

PDFium is not thread-safe, so all of this runs on the one thread of `RENDERER`. An `InputError` from here holds the end
of a sentence, for the caller to put after the file's name.
"""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QBuffer, QByteArray, QPointF, QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter

from hazid_desktop.study.drawings.records import DrawingFile, Format
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

if TYPE_CHECKING:
    from PySide6.QtSvg import QSvgRenderer

RENDERER = ThreadPoolExecutor(1, "drawings")
MOST_PIXELS = 64_000_000
"""What fits in the 256 MB that Qt allows one picture."""


class Patch(NamedTuple):
    area: QRectF
    """In the page's own units: points, or the pixels of a picture."""
    image: QImage


def count_pages(kind: Format, content: bytes) -> int:
    if kind is Format.PDF:
        with _pdf(content) as document:
            return len(document)
    if kind is Format.TIFF:
        with _reader(kind, content) as reader:
            return max(reader.imageCount(), 1)
    return 1


def whole_page(file: DrawingFile, page: int, pixels: int) -> Patch:
    """With `pixels` along its longer side."""
    if file.format is Format.PDF:
        with _pdf(file.content) as document:
            size = QSizeF(*document.get_page_size(page - 1))
    elif file.format is Format.SVG:
        size = QSizeF(_svg(file.content).defaultSize())
    else:
        size = QSizeF(_picture(file.format, file.content, page).size())
    if size.isEmpty():
        raise InputError(_damaged())
    whole = QRectF(QPointF(), size)
    return Patch(whole, part_of_page(file, page, size, whole, pixels / max(size.width(), size.height())).image)


def part_of_page(file: DrawingFile, page: int, size: QSizeF, area: QRectF, scale: float) -> Patch:
    """Only `area` is drawn, so that the cost does not grow with the zoom."""
    if file.format not in (Format.PDF, Format.SVG):
        picture = _picture(file.format, file.content, page)
        cut = area.toAlignedRect().intersected(picture.rect())
        image = picture if cut == picture.rect() else picture.copy(cut)
        if scale < 1:
            width, height = max(round(cut.width() * scale), 1), max(round(cut.height() * scale), 1)
            image = image.scaled(width, height, mode=Qt.TransformationMode.SmoothTransformation)
        return Patch(QRectF(cut), image)
    cut = QRectF(area.topLeft() * scale, area.size() * scale).toAlignedRect()
    place = QRectF(-QPointF(cut.topLeft()), size * scale)
    if file.format is Format.PDF:
        image = _pdf_image(file.content, page, cut, place.toRect())
    else:
        image = QImage(cut.size(), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        renderer = _svg(file.content)
        with QPainter(image) as painter:
            renderer.render(painter, place)
    return Patch(QRectF(QPointF(cut.topLeft()) / scale, QSizeF(cut.size()) / scale), image)


def _damaged() -> str:
    return tr("it is damaged or incomplete. Get a new copy, or save it again from the program that made it.")


@contextmanager
def _pdf(content: bytes) -> Iterator[Any]:
    """Closed here, or the garbage collector would call PDFium from another thread."""
    import pypdfium2 as pdfium

    try:
        with closing(pdfium.PdfDocument(content)) as document:
            yield document
    except pdfium.PdfiumError as error:
        is_locked = error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)
        if is_locked and b"/Encrypt" in content:  # A file without pages leaves the code of an earlier failure.
            raise InputError(tr("it is protected by a password. Use a copy that opens without one.")) from None
        raise InputError(_damaged()) from None


def _pdf_image(content: bytes, page: int, cut: QRect, place: QRect) -> QImage:
    import pypdfium2 as pdfium

    raw, width, height = pdfium.raw, cut.width(), cut.height()
    with (
        _pdf(content) as document,
        closing(document[page - 1]) as sheet,
        closing(pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGRx)) as bitmap,
    ):
        raw.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xFFFFFFFF)
        raw.FPDF_RenderPageBitmap(bitmap, sheet, place.x(), place.y(), place.width(), place.height(), 0, raw.FPDF_ANNOT)
        pixels = bytes(bitmap.buffer)
        return QImage(pixels, width, height, bitmap.stride, QImage.Format.Format_RGB32).copy()


def _svg(content: bytes) -> "QSvgRenderer":
    from PySide6.QtSvg import QSvgRenderer

    from hazid_desktop.ui.drawings.svg import self_contained

    renderer = QSvgRenderer()
    renderer.setAnimationEnabled(False)
    if not renderer.load(QByteArray(self_contained(content))):
        raise InputError(_damaged())
    return renderer


@contextmanager
def _reader(kind: Format, content: bytes) -> Iterator[QImageReader]:
    buffer = QBuffer()
    buffer.setData(content)
    reader = QImageReader(buffer, QByteArray(kind.value.encode()))
    reader.setAutoDetectImageFormat(False)  # Or an SVG under another name would go unchecked.
    reader.setAutoTransform(True)
    try:
        yield reader
    finally:
        reader.setDevice(None)  # type: ignore[arg-type]


@lru_cache(maxsize=1)
def _picture(kind: Format, content: bytes, page: int) -> QImage:
    with _reader(kind, content) as reader:
        if page > 1 and not reader.jumpToImage(page - 1):
            raise InputError(_damaged())
        if reader.size().width() * reader.size().height() > MOST_PIXELS:
            message = tr("it has more than {n} million pixels. Save it at a lower resolution.", n=MOST_PIXELS // 10**6)
            raise InputError(message)
        image = reader.read()
    if image.isNull() or _is_cut_short(kind, content):
        raise InputError(_damaged())
    return image


def _is_cut_short(kind: Format, content: bytes) -> bool:
    """For the formats in which Qt would fill the missing part without a word."""
    if kind is Format.BMP:
        return len(content) < int.from_bytes(content[2:6], "little")
    if kind is Format.GIF:
        return not content.rstrip(b"\0\r\n\x1a").endswith(b";")
    if kind is not Format.JPEG:
        return False
    at = 2  # Skips the segments before the picture, because a thumbnail has an end mark too.
    while content[at : at + 1] == b"\xff" and content[at + 1 : at + 2] not in (b"\xda", b"\xff"):
        at += 2 + int.from_bytes(content[at + 2 : at + 4])
    return content.find(b"\xff\xd9", at) < 0
