"""The names that imported things get in a study, where some may be taken."""

from collections.abc import Callable, Iterable

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.fault_trees.components import MISSION_TIME
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

_LISTED = 20


class Names:
    """Of one kind. Those of the study are compared as its edits compare them, and imported ones exactly."""

    def __init__(self, present: Iterable[str], compared: Callable[[str], str] = str) -> None:
        self._compared = compared
        self._present = set(map(compared, present))
        self._given: set[str] = set()
        self.renamed: list[tuple[str, str]] = []

    def give(self, wanted: str, *, is_made_up: bool = False) -> str:
        name, number = wanted, 1
        while name in self._given or (self._present and self._compared(name) in self._present):
            number += 1
            name = f"{wanted}_{number}"
        self._given.add(name)
        if number > 1 and not is_made_up:
            self.renamed.append((wanted, name))
        return name


class StudyNames:
    def __init__(self, study: Study, definitions: Definitions) -> None:
        """Names the fault trees, events, groups and parameters. Event trees are named as they are built."""
        self.fault_trees = Names((tree.name for tree in study.each(FaultTree)), fold)
        self.groups = Names((group.name for group in study.each(CommonCauseGroup)), fold)
        self.events = Names(event.name for event in study.each(Event))
        self.end_states = Names((state.name for state in study.each(EndState)), fold)
        trees = [name for tree in study.each(EventTree) for name in (tree.name, tree.initiator)]
        self.event_trees, self.initiators = Names(trees, fold), Names(trees, fold)
        is_ours = any(found.remarks.marks.get("name") == MISSION_TIME for found in definitions.of["parameter"])
        self.parameters = Names([*(p.name for p in study.each(Parameter)), *([] if is_ours else [MISSION_TIME])])

        for tree in definitions.of["fault-tree"]:
            tree.name = self.fault_trees.give(wanted_name(tree))
        prefixes = {tree.key: plain_name(tree.name) for tree in definitions.of["fault-tree"]}
        for group in definitions.of["CCF-group"]:
            for number, member in enumerate(group.members, 1):
                _take_member_marks(group, number, member)
        for kind, names in (("event", self.events), ("parameter", self.parameters), ("CCF-group", self.groups)):
            for found in definitions.of[kind]:
                name = found.key
                if found.is_generated:
                    continue
                if "name" in found.remarks.marks:
                    name = wanted_name(found) if kind == "CCF-group" else _usable(wanted_name(found)) or name
                elif found.is_private:
                    tree_key, _, rest = name.partition(".")
                    name = f"{prefixes[tree_key]}.{rest}"
                found.name = names.give(name)

    def notes(self) -> list[str]:
        trees = (self.fault_trees, self.event_trees, self.initiators, self.end_states)
        renamed = [pair for names in (*trees, self.parameters, self.groups, self.events) for pair in names.renamed]
        notes = [tr("The name “{old}” was taken, so the imported one is “{new}”.", old=a, new=b) for a, b in renamed]
        if (more := len(notes) - _LISTED) > 0:
            notes[_LISTED:] = [plural(more, "{n} more name was changed so.", "{n} more names were changed so.")]
        return notes


def wanted_name(definition: Definition) -> str:
    """The one that it had in the study that it was exported from, or else its own."""
    return definition.remarks.marks.get("name", "").strip() or definition.key


def _usable(name: str) -> str:
    name = plain_name(name)
    return "" if "[" in name or "]" in name else name


def _take_member_marks(group: Definition, number: int, member: Definition) -> None:
    """A member has no definition of its own, so its group carries what is said of it."""
    prefix = f"member{number}-"
    marks = {key.removeprefix(prefix): text for key, text in group.remarks.marks.items() if key.startswith(prefix)}
    if marks.pop("is", "") == member.key.rpartition(".")[2]:
        member.remarks.marks, member.remarks.label = marks, marks.get("label", "")
