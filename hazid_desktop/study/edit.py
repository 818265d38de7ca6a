"""Edits: the only way in which a study changes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, R, Record, references
from hazid_desktop.study.study import Study


class Change(NamedTuple):
    before: Record | None
    after: Record | None

    @property
    def record(self) -> Record:
        return cast(Record, self.after or self.before)


@dataclass(frozen=True)
class Step:
    """A finished edit, under the name that Undo and Redo show."""

    name: str
    changes: tuple[Change, ...]

    def inverse(self) -> "Step":
        return Step(self.name, tuple(Change(after, before) for before, after in self.changes))

    def apply(self, study: Study) -> None:
        for before, after in self.changes:
            study.swap(before, after)


class Edit:
    """Changes a study at once, and keeps what is needed to store and to undo that."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.kinds: set[type[Record]] = set()
        """Those of the records that it has touched."""
        self._changes: dict[int, Change] = {}

    def add(self, record: R, **values: Any) -> R:
        """Adds `record` under a new id. With `values`, that makes a changed copy of an existing one."""
        self.study.last_id += 1
        added = replace(record, id=self.study.last_id, **values)
        self._swap(None, added)
        return added

    def add_numbered(self, records: Sequence[Record]) -> None:
        """Adds many records that refer to each other, and so were given their ids already, above `last_id`."""
        for record in records:
            self._swap(None, record)
            self.study.last_id = max(self.study.last_id, record.id)

    def update(self, record: R, **values: Any) -> R:
        before = self.study.get(type(record), record.id)
        after = replace(before, **values)
        if after != before:
            self._swap(before, after)
        return after

    def delete(self, record: Record) -> None:
        """Deletes `record` with all that it owns, and clears the links to them."""
        doomed = [record]
        while doomed:
            target = doomed.pop()
            current = self.study.find(type(target), target.id)
            if current is None:
                continue
            self._swap(current, None)
            for kind in self.study.kinds():
                for reference in references(kind):
                    if reference.target != target.table:
                        continue
                    for other in self.study.where(kind, reference.field, target.id):
                        if reference.owns:
                            doomed.append(other)
                        else:
                            self.update(other, **{reference.field: None})

    def position(self, siblings: Sequence[Ordered], index: int | None = None) -> float:
        """The position that puts a record at `index` among `siblings`; by default, last."""
        if not siblings:
            return 1.0
        if index is None or index >= len(siblings):
            return siblings[-1].position + 1
        if index == 0:
            return siblings[0].position - 1
        low, high = siblings[index - 1].position, siblings[index].position
        if low < (middle := (low + high) / 2) < high:
            return middle
        for place, sibling in enumerate(siblings):  # The gap is used up, so space them out again.
            self.update(sibling, position=float(place))
        return index - 0.5

    def position_after(self, siblings: Sequence[Ordered], after: Record | None) -> float:
        return self.position(siblings, None if after is None else index_of(siblings, after) + 1)

    def move(self, record: Ordered, siblings: Sequence[Ordered], index: int) -> None:
        """Puts `record` at `index` among `siblings`, which include it."""
        if 0 <= index < len(siblings) and index != index_of(siblings, record):
            others = [sibling for sibling in siblings if sibling.id != record.id]
            self.update(record, position=self.position(others, index))

    def adopt(self, other: "Edit") -> None:
        """Makes the changes that `other` made to a snapshot, since which this study has not changed."""
        self.study.last_id = max(self.study.last_id, other.study.last_id)
        for before, after in other.step("").changes:
            self._swap(before, after)

    def as_it_was(self, record: R) -> R | None:
        """Before this edit; None where the edit added it."""
        return cast(R | None, self._changes[record.id].before) if record.id in self._changes else record

    def changes_to(self, kind: type[Record]) -> list[Change]:
        return [change for change in self._changes.values() if type(change.before or change.after) is kind]

    def step(self, name: str) -> Step:
        return Step(name, tuple(change for change in self._changes.values() if change.before != change.after))

    def roll_back(self) -> None:
        self.step("").inverse().apply(self.study)
        self._changes.clear()

    def _swap(self, before: Record | None, after: Record | None) -> None:
        self.study.swap(before, after)
        record = Change(before, after).record
        self.kinds.add(type(record))
        earlier = self._changes.get(record.id)
        self._changes[record.id] = Change(earlier.before if earlier else before, after)


def index_of(records: Sequence[Record], record: Record) -> int:
    return next(index for index, other in enumerate(records) if other.id == record.id)


def clean_text(text: str) -> str:
    """Typed or pasted text as a study keeps it: trimmed, with one kind of line end."""
    try:
        text.encode()
    except UnicodeEncodeError as error:
        message = tr("Character {place} is only half a character. Type it again.", place=error.start + 1)
        raise InputError(message) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\u2029", "\n").strip()
