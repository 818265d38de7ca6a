"""A study in memory: its records, looked up by id, by kind and by what they refer to."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import wraps
from operator import attrgetter
from typing import Any, Concatenate, ParamSpec, TypeVar, cast

from hazid_desktop.study.record import Ordered, R, Record, per_kind, references
from hazid_desktop.study.translations import language

P = ParamSpec("P")
T = TypeVar("T")

_BY_POSITION = attrgetter("position", "id")
_BY_ID = attrgetter("id")

_Index = defaultdict[Hashable, dict[int, Record]]


def _in_order(kind: type[Record], records: Iterable[Record]) -> list[Any]:
    return sorted(records, key=_BY_POSITION if issubclass(kind, Ordered) else _BY_ID)


@per_kind
def _field_to(kind: type[Record], target: str, owns: bool) -> str:
    (name,) = (ref.field for ref in references(kind) if ref.target == target and ref.owns == owns)
    return name


class _Supplied(Record):
    """Stands for what is supplied, among the kinds that a remembered result has read."""


class Study:
    """Read it freely; change it only through an `Edit`."""

    def __init__(self, tables: dict[type[Record], dict[int, Record]] | None = None, last_id: int = 0) -> None:
        self.last_id = last_id
        self._tables: defaultdict[type[Record], dict[int, Record]] = defaultdict(dict, tables or {})
        self._indexes: defaultdict[type[Record], dict[str, _Index]] = defaultdict(dict)
        self._supplied: dict[Hashable, Any] = {}
        self._read: set[type[Record]] = set()
        self._derived: dict[Hashable, tuple[set[type[Record]], Any]] = {}

    def get(self, kind: type[R], record_id: int) -> R:
        self._read.add(kind)
        return cast(R, self._tables[kind][record_id])

    def find(self, kind: type[R], record_id: int | None) -> R | None:
        self._read.add(kind)
        return None if record_id is None else cast(R | None, self._tables[kind].get(record_id))

    def all(self, kind: type[R]) -> Sequence[R]:
        """Every record of a kind, by position where it has one."""
        return self.remember(kind.table, lambda: _in_order(kind, self.each(kind)))

    def each(self, kind: type[R]) -> Iterable[R]:
        """Every record of a kind, in no set order."""
        self._read.add(kind)
        return cast(Iterable[R], self._tables[kind].values())

    def count(self, kind: type[Record]) -> int:
        self._read.add(kind)
        return len(self._tables[kind])

    def only(self, kind: type[R]) -> R:
        """The record of a kind that a study has exactly one of."""
        (record,) = self.each(kind)
        return record

    def children(self, parent: Record, kind: type[R]) -> list[R]:
        """The records of a kind that `parent` owns, in order."""
        return self.where(kind, _field_to(kind, parent.table, True), parent.id)

    def users(self, target: Record, kind: type[R]) -> list[R]:
        """The records of a kind that link to `target` without being owned by it."""
        return self.where(kind, _field_to(kind, target.table, False), target.id)

    def where(self, kind: type[R], field: str, value: Hashable) -> list[R]:
        """The records whose `field` is `value`, in order. The field is indexed on first use."""
        found = self._index(kind, field).get(value)
        if not found:
            return []
        return cast(list[R], [*found.values()]) if len(found) == 1 else _in_order(kind, found.values())

    def has(self, kind: type[Record], field: str, value: Hashable) -> bool:
        """Whether `where` would find anything, at a cost that does not grow with how much."""
        return bool(self._index(kind, field).get(value))

    def _index(self, kind: type[Record], field: str) -> _Index:
        self._read.add(kind)
        index = self._indexes[kind].get(field)
        if index is None:
            index = self._indexes[kind][field] = defaultdict(dict)
            for record_id, record in self._tables[kind].items():
                index[getattr(record, field)][record_id] = record
        return index

    def locate(self, record_id: int | None) -> Record | None:
        """The record with this id, of whatever kind."""
        return next((r for kind in list(self._tables) if (r := self.find(kind, record_id))), None)

    def kinds(self) -> list[type[Record]]:
        return [kind for kind, table in self._tables.items() if table]

    def snapshot(self) -> "Study":
        """A copy that later edits do not reach, for work on another thread."""
        return Study({kind: dict(table) for kind, table in self._tables.items()}, self.last_id)

    def contents(self) -> dict[int, Record]:
        return {key: record for table in self._tables.values() for key, record in table.items()}

    def swap(self, before: Record | None, after: Record | None) -> None:
        """Adds, replaces or removes one record. Only `Edit` and `Step` call this."""
        kind = type(cast(Record, before or after))
        table, indexes = self._tables[kind], self._indexes[kind]
        if before is not None:
            del table[before.id]
            for field, index in indexes.items():
                del index[getattr(before, field)][before.id]
        if after is not None:
            table[after.id] = after
            for field, index in indexes.items():
                index[getattr(after, field)][after.id] = after
        self._forget(kind)

    def supply(self, key: Hashable, value: object) -> bool:
        """Hands in a result that is too slow to derive here, and says whether it is new. No snapshot has it."""
        if is_new := key not in self._supplied or self._supplied[key] != value:
            self._supplied[key] = value
            self._forget(_Supplied)
        return is_new

    def supplied(self, key: Hashable) -> Any:
        self._read.add(_Supplied)
        return self._supplied.get(key)

    def _forget(self, kind: type[Record]) -> None:
        for key in [key for key, (read, _) in self._derived.items() if kind in read]:
            del self._derived[key]

    def remember(self, key: Hashable, compute: Callable[[], T]) -> T:
        """The result of `compute`, kept until a record changes of a kind that it read."""
        entry = self._derived.get(key)
        if entry is None:
            outer, self._read = self._read, set()
            try:
                entry = self._derived[key] = (self._read, compute())
            finally:
                outer |= self._read
                self._read = outer
        self._read |= entry[0]
        return cast(T, entry[1])


def derived(compute: Callable[Concatenate[Study, P], T]) -> Callable[Concatenate[Study, P], T]:
    """Keeps a function's result for as long as it is true of the study. Callers must not change it."""

    @wraps(compute)
    def remembered(study: Study, /, *args: P.args, **kwargs: P.kwargs) -> T:
        return study.remember((compute, language(), args, *kwargs.items()), lambda: compute(study, *args, **kwargs))

    return remembered
