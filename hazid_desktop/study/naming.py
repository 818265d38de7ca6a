"""Names that tell the records of one kind apart."""

from collections.abc import Iterable
from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr


def require_new(name: str, taken: Iterable[str]) -> None:
    if not name:
        raise InputError(tr("Type a name."))
    if fold(name) in map(fold, taken):
        raise InputError(tr("The name “{name}” is taken. Choose another.", name=excerpt(name)))


def rename_uniquely(edit: Edit, record: Any, name: str) -> None:
    """For any record with a `name` that no other of its kind may have."""
    name = " ".join(name.split())
    require_new(name, (other.name for other in edit.study.each(type(record)) if other.id != record.id))
    edit.update(record, name=name)
