"""Everything that the files define, and how a reference finds it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from hazid_desktop.exchange.open_psa.remarks import Remarks, read_remarks
from hazid_desktop.exchange.open_psa.source import (
    Element,
    ModelError,
    Sources,
    misplaced,
    refuse_all,
    required,
    selected,
)
from hazid_desktop.exchange.open_psa.vocabulary import EVENT_TYPES
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.language import tr

_DATA = {"basic-event", "house-event", "parameter"}
_IN_TREES = _DATA | {"gate", "CCF-group", "component"}
_IN_MODELS = _DATA | {"CCF-group", "fault-tree", "event-tree", "initiating-event", "rule"}


@dataclass(slots=True, eq=False)
class Definition:
    element: Element
    kind: str
    """The tag without "define-"."""
    key: str
    """Its name if it is public, and its whole path if it is private."""
    container: str
    """The path of the fault tree or component that it is in."""
    is_private: bool
    remarks: Remarks
    body: list[Element]
    id: int
    name: str = ""
    """In the study."""
    members: Sequence["Definition"] = field(default=())

    @property
    def is_generated(self) -> bool:
        """Our export made it to carry a number, which import puts back in its place."""
        return "generated" in self.remarks.marks


class Definitions:
    def __init__(self, sources: Sources, last_id: int) -> None:
        self.ids: Iterator[int] = count(last_id + 1)
        self.of: defaultdict[str, list[Definition]] = defaultdict(list)
        """By kind, in the order of the files. All events are under "event"."""
        self.remarks = Remarks()
        self._sources = sources
        self._by_key: defaultdict[str, dict[str, Definition]] = defaultdict(dict)
        self._by_path: defaultdict[str, dict[str, Definition]] = defaultdict(dict)
        self._faults: dict[object, tuple[Element, str]] = {}
        for root in sources.paths:
            remarks, body = read_remarks(root)
            self.remarks.label = self.remarks.label or remarks.label
            self.remarks.marks = remarks.marks | self.remarks.marks
            known = {row[0] for row in self.remarks.attributes}
            self.remarks.attributes += [row for row in remarks.attributes if row[0] not in known]
            for child in body:
                if child.tag == "model-data":
                    self._collect(child, _DATA, "", False)
                else:
                    self._collect([child], _IN_MODELS, "", False)
        self.refuse_faults()

    def find(self, reference: Element, kind: str, scope: str = "", attribute: str = "name") -> Definition | None:
        """Looks in `scope`, then among public names and whole paths, then in the scopes around.

        A name that is not found is kept for `refuse_faults`, so that all are reported at once.
        """
        name = reference.get(attribute, "")
        family = "event" if kind in EVENT_TYPES else kind
        found = self._by_path[family].get(f"{scope}.{name}") or self._by_key[family].get(name)
        if found and kind in (found.kind, family):
            return found
        name = name_of(reference, attribute)
        candidates = list(self._candidates(family, name, scope))
        for candidate in candidates:
            if kind in (candidate.kind, family):
                return candidate
        if candidates:
            message = tr(
                "“{name}” is defined as <{other}>, not as <{kind}>. Change one of them.",
                name=name,
                other=candidates[0].kind,
                kind=kind,
            )
            self._faults.setdefault((kind, name), (reference, message))
        else:
            self.report_undefined(reference, kind, name)
        return None

    def report_undefined(self, reference: Element, kind: str, name: str) -> None:
        message = tr("The {kind} “{name}” is not defined. Define it, or add its file.", kind=_word(kind), name=name)
        self._faults.setdefault((kind, name), (reference, message))

    def refuse_faults(self) -> None:
        refuse_all(list(self._faults.values()))

    def define(self, element: Element, kind: str, container: str, is_private: bool) -> Definition:
        name = name_of(element)
        path = f"{container}.{name}" if container else name
        key = path if is_private or kind == "component" else name
        remarks, body = read_remarks(element)
        if "clipped" in remarks.marks:  # Export kept a distribution within 0 and 1.
            body = selected(element, "min[count(*)=2]/max[count(*)=2]/*[2]") or body
        definition = Definition(element, kind, key, container, is_private, remarks, body, next(self.ids))
        family = "event" if kind in EVENT_TYPES else kind
        first = self._by_key[family].setdefault(key, definition)
        if first is definition and container:
            first = self._by_path[family].setdefault(path, definition)
        if first is not definition:
            place = self._sources.place(first.element)
            message = tr("“{name}” is already defined at {place}. Rename or remove one.", name=key, place=place)
            self._faults[element] = (element, message)
        self.of[family].append(definition)
        return definition

    def _candidates(self, family: str, name: str, scope: str) -> Iterator[Definition]:
        paths = self._by_path[family]
        yield from filter(None, (paths.get(f"{scope}.{name}"), self._by_key[family].get(name), paths.get(name)))
        while scope := scope.rpartition(".")[0]:
            yield from filter(None, [paths.get(f"{scope}.{name}")])

    def _collect(self, elements: Iterable[Element], allowed: set[str], container: str, inherited: bool) -> None:
        for element in elements:
            kind = element.tag[len("define-") :]
            if kind not in allowed or not element.tag.startswith("define-"):
                raise misplaced(element)
            role = element.get("role")
            if role not in (None, "public", "private") or (role == "private" and not container):
                raise ModelError(element, tr("The role must be “public”, or within a fault tree “private”."))
            is_private = role == "private" if role else inherited
            definition = self.define(element, kind, container, is_private)
            if kind in ("fault-tree", "component"):
                if "." in name_of(element):
                    raise ModelError(element, tr("A dot in this name would read as a path. Use a hyphen."))
                self._collect(definition.body, _IN_TREES, definition.key, is_private)
            elif kind == "CCF-group":
                members = [member for part in definition.body if part.tag == "members" for member in part]
                if wrong := [member for member in members if member.tag != "basic-event"]:
                    raise misplaced(wrong[0])
                definition.members = [self.define(member, "basic-event", container, is_private) for member in members]
            elif kind == "event-tree":
                self._collect_parts(definition)

    def _collect_parts(self, tree: Definition) -> None:
        parts = [part for part in tree.body if part.tag != "initial-state"]
        for part in parts:
            if part.tag not in ("define-functional-event", "define-sequence", "define-branch"):
                raise misplaced(part)
        tree.members = [self.define(part, part.tag.removeprefix("define-"), tree.key, True) for part in parts]


def name_of(element: Element, attribute: str = "name") -> str:
    name = required(element, attribute)
    if name.isascii() and name.isidentifier():
        return name
    name = plain_name(name)
    if "[" in name or "]" in name:
        raise ModelError(element, tr("The name “{name}” has a square bracket. Rename it.", name=name))
    return name


def refuse_cycle(uses: Mapping[Definition, Sequence[Definition]]) -> None:
    """`uses` has what each definition refers to. It walks without recursion, so any depth will do."""
    done: set[Definition] = set()
    for start in uses:
        path = {} if start in done else {start: iter(uses[start])}
        while path:
            last = next(reversed(path))
            for used in path[last]:
                if used in path:
                    loop = [step.key for step in (*path, used)][list(path).index(used) :]
                    shown = loop if len(loop) <= 40 else [*loop[:20], "…", *loop[-20:]]
                    message = tr("There is a cycle: {path}. Remove one of its links.", path=" → ".join(shown))
                    raise ModelError(used.element, message)
                if used not in done and used in uses:
                    path[used] = iter(uses[used])
                    break
            else:
                done.add(path.popitem()[0])


def _word(kind: str) -> str:
    return {
        "event": tr("event"),
        "gate": tr("gate"),
        "basic-event": tr("basic event"),
        "house-event": tr("house event"),
        "parameter": tr("parameter"),
        "event-tree": tr("event tree"),
        "initiating-event": tr("initiating event"),
        "functional-event": tr("functional event"),
        "sequence": tr("sequence"),
        "branch": tr("branch"),
        "rule": tr("rule"),
    }[kind]
