"""Groups of end states, such as every kind of collision. A group is only a name that its members share."""

from collections.abc import Container

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study


def groups_among(study: Study, state_ids: Container[int | None]) -> dict[str, list[int]]:
    """The ids of each group's members, of those given."""
    groups: dict[str, list[int]] = {}
    for state in study.all(EndState):
        if state.group and state.id in state_ids:
            groups.setdefault(state.group, []).append(state.id)
    return groups


def group_names(study: Study) -> list[str]:
    return list(dict.fromkeys(state.group for state in study.all(EndState) if state.group))


def group_label(name: str) -> str:
    """What its total is called, in a list of end states."""
    return tr("{group} (group total)", group=name)


def set_group(edit: Edit, state: EndState, name: str) -> None:
    """A known name in another case or width joins that group. A blank one leaves it."""
    others = (other.group for other in edit.study.all(EndState) if other.id != state.id)
    edit.update(state, group=next((known for known in others if fold(known) == fold(name)), name))


def rename_group(edit: Edit, old: str, new: str) -> None:
    """The name of another group merges the two, and a blank one dissolves it."""
    members = edit.study.where(EndState, "group", old)
    for state in members:
        edit.update(state, group="")
    for state in members:
        set_group(edit, state, new)
