"""The records of named revisions."""

from dataclasses import dataclass, field

from hazid_desktop.study.record import Record, owner


@dataclass(frozen=True, slots=True)
class Revision(Record):
    table = "revisions"
    name: str = ""
    note: str = ""
    user: str = ""
    time: str = ""
    """ISO 8601, in UTC."""
    program: str = ""
    """The version of the program that took it."""
    hazards: int = 0
    """How many it holds, so that a list need not open it."""


@dataclass(frozen=True, slots=True)
class RevisionImage(Record):
    """The study as it was. It is a record of its own, so that renaming a revision does not write it again."""

    table = "revision_images"
    revision_id: int = owner("revisions")
    content: bytes = field(default=b"", repr=False)
    """A study file, compressed by zlib, in which each BLOB is the SHA-256 of an `Attachment`."""


@dataclass(frozen=True, slots=True)
class Attachment(Record):
    """The bytes of a drawing or the like, kept once for all the revisions that hold it."""

    table = "revision_attachments"
    digest: str = ""
    content: bytes = field(default=b"", repr=False)


@dataclass(frozen=True, slots=True)
class AttachmentUse(Record):
    table = "revision_attachment_uses"
    revision_id: int = owner("revisions")
    attachment_id: int = owner("revision_attachments")


KINDS: tuple[type[Record], ...] = (Revision, RevisionImage, Attachment, AttachmentUse)
