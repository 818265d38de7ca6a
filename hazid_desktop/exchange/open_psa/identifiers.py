"""Valid Open-PSA names for a study's, and where each definition goes in the file."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from typing import NamedTuple

from hazid_desktop.exchange.open_psa.remarks import kept_in
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

# Letters by every edition of XML 1.0: Latin, Greek, Cyrillic, kana, kanji and hangul.
_FIRST = "A-Za-z_À-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ωА-яぁ-ゔァ-ヺ一-龥가-힣"
_LATER = f"{_FIRST}0-9ー々"
_VALID = re.compile(f"[{_FIRST}][{_LATER}]*(?:-[{_LATER}]+)*")
_RUNS = re.compile(f"[{_LATER}]+")

Scoped = Event | Parameter | CommonCauseGroup


def identifier(name: str) -> str:
    if _VALID.fullmatch(name):
        return name
    joined = "-".join(_RUNS.findall(unicodedata.normalize("NFKC", name)))
    return joined if _VALID.fullmatch(joined) else f"_{joined}"


class Identifiers:
    """Of one kind. A name that is valid as it stands is never taken by one that had to change."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._reserved = set(filter(_VALID.fullmatch, names))
        self._taken = set(self._reserved)
        self._numbers: dict[str, int] = {}

    def of(self, name: str) -> str:
        if name in self._reserved:
            self._reserved.remove(name)
            return name
        return self.fresh(name)

    def fresh(self, name: str) -> str:
        stem = found = identifier(name)
        while found in self._taken:
            self._numbers[stem] = self._numbers.get(stem, 1) + 1
            found = f"{stem}-{self._numbers[stem]}"
        self._taken.add(found)
        return found


class Place(NamedTuple):
    container: str
    """The path of a fault tree or component; blank at the top of the model."""
    name: str
    is_private: bool
    original: str
    """The study's name, where import would not arrive at it."""

    @property
    def path(self) -> str:
        return f"{self.container}.{self.name}"


class Places:
    """What the study calls "Tree.gate" is a private gate of that tree."""

    def __init__(self, study: Study, public: Collection[int]) -> None:
        """`public` are the ids of records that must not be private, whatever their names."""
        trees = study.all(FaultTree)
        names = Identifiers(tree.name for tree in trees)
        self.trees = {tree.id: names.of(tree.name) for tree in trees}
        self.components = {
            f"{self.trees[tree.id]}.{path}": kept_in(text)
            for tree in trees
            for path, text in kept_in(tree.open_psa).get("components", {}).items()
            if _is_path(path)
        }
        self.of: dict[int, Place] = {}
        self.hiding: set[int] = set()
        """Private records that stood in the way of a reference to a public one."""
        self._public = public
        self._prefixes = {self.trees[tree.id]: plain_name(tree.name) for tree in trees}
        self._by_prefix = {prefix: tree for tree, prefix in self._prefixes.items()}
        self._paths: dict[tuple[type, str], Scoped] = {}
        self.parameters = self._place_all(study.all(Parameter))
        self._place_all(study.all(CommonCauseGroup))
        self.events = self._place_all(study.all(Event))

    def is_private(self, container: str) -> bool:
        """Whether that is the role of a definition in it that states none."""
        return self.components.get(container, {}).get("role") == "private"

    def reference(self, record: Event | Parameter, scope: str) -> str:
        place = self.of[record.id]
        if place.is_private:
            return place.name if place.container == scope else place.path
        nearer = self._paths.get((type(record), f"{scope}.{place.name}"), record)
        if nearer.id == record.id or (isinstance(nearer, Event) and tag_of(nearer) != tag_of(record)):
            return place.name
        if place.container and not (isinstance(record, Event) and is_member(record)):
            return place.path
        self.hiding.add(nearer.id)
        return place.name

    def _place_all(self, records: Collection[Scoped]) -> Identifiers:
        names = Identifiers(record.name for record in records)
        waiting = []
        for record in records:
            group = self.of.get(record.group_id or 0) if isinstance(record, Event) and is_member(record) else None
            container = group.container if group else self._container(record)
            # SCRAM finds a group's members only by their public names.
            is_public = group or isinstance(record, CommonCauseGroup) or record.id in self._public
            if "." in record.name and not is_public:
                waiting.append((record, container))
            else:
                self._put(record, container, names.of(record.name), is_private=False)
        for record, container in waiting:
            if private := self._as_private(record):
                self._put(record, *private, is_private=True)
            else:
                self._put(record, container, self._unused(record, container, names), is_private=False)
        return names

    def _unused(self, record: Scoped, container: str, names: Identifiers) -> str:
        while (type(record), f"{container}.{(name := names.fresh(record.name))}") in self._paths:
            pass
        return name

    def _put(self, record: Scoped, container: str, name: str, *, is_private: bool) -> None:
        tree, dot, inner = container.partition(".")
        read = f"{self._prefixes[tree]}{dot}{inner}.{name}" if is_private else name
        place = self.of[record.id] = Place(container, name, is_private, "" if read == record.name else record.name)
        self._paths[type(record), place.path] = record

    def _container(self, record: Scoped) -> str:
        kept = kept_in(record.open_psa)
        if isinstance(record, Event):
            tree = self.trees.get(record.tree_id or 0, "")
            return f"{tree}.{kept['component']}" if tree and _is_path(kept.get("component", "")) else tree
        container: str = kept.get("container", "")
        is_there = _is_path(container) and container.partition(".")[0] in self._prefixes
        can_be_public = isinstance(record, Parameter) or not self.is_private(container)
        return container if is_there and can_be_public else ""

    def _as_private(self, record: Scoped) -> tuple[str, str] | None:
        prefix, _, inner = record.name.partition(".")
        tree = self._by_prefix.get(prefix)
        if tree is None or not _is_path(inner) or (type(record), f"{tree}.{inner}") in self._paths:
            return None
        container, _, name = f"{tree}.{inner}".rpartition(".")
        if isinstance(record, Event) and self.trees.get(record.tree_id or 0) != tree:
            return None
        return container, name


def is_member(event: Event) -> bool:
    return event.group_id is not None and event.kind.has_probability


def tag_of(record: Event | Parameter) -> str:
    if isinstance(record, Parameter):
        return "parameter"
    return "gate" if record.kind.is_gate else "basic-event" if record.kind.has_probability else "house-event"


def _is_path(path: str) -> bool:
    return all(map(_VALID.fullmatch, path.split(".")))
