"""The records of drawings that are kept in the study."""

from dataclasses import dataclass, field
from enum import StrEnum

from hazid_desktop.study.record import Ordered, Record, owner


class Format(StrEnum):
    PDF = "pdf"
    PNG = "png"
    JPEG = "jpeg"
    BMP = "bmp"
    GIF = "gif"
    TIFF = "tiff"
    SVG = "svg"


@dataclass(frozen=True, slots=True)
class Drawing(Ordered):
    table = "drawings"
    name: str = ""
    number: str = ""
    revision: str = ""
    turns: int = 0
    """Quarter turns clockwise, from 0 to 3, by which its pages are shown."""

    @property
    def title(self) -> str:
        return " ".join(f"{self.number} {self.name}".split())


@dataclass(frozen=True, slots=True)
class DrawingFile(Record):
    """A drawing's one file. It is never changed: a newer file is a new record."""

    table = "drawing_files"
    drawing_id: int = owner("drawings")
    name: str = ""
    """Without the folder."""
    format: Format = Format.PNG
    pages: int = 1
    content: bytes = field(default=b"", repr=False)


@dataclass(frozen=True, slots=True)
class NodeDrawing(Record):
    """A page that is shown beside a node."""

    table = "node_drawings"
    node_id: int = owner("nodes")
    drawing_id: int = owner("drawings")
    page: int = 1
    """From 1."""


KINDS: tuple[type[Record], ...] = (Drawing, DrawingFile, NodeDrawing)
