"""Changes to accident histories and fleet lists."""

from collections.abc import Sequence
from typing import TypeVar

from hazid_desktop.study.casualties.records import AccidentHistory, GroupExposure, Listing
from hazid_desktop.study.casualties.rows import Row, append_rows, change_rows
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr, unused_name

L = TypeVar("L", bound=Listing)


def add_listing(edit: Edit, kind: type[L], name: str = "", after: L | None = None) -> L:
    siblings = edit.study.all(kind)
    name = unused_name(name, (other.name for other in siblings)) if name else ""
    return edit.add(kind(position=edit.position_after(siblings, after), name=name))


def add_table(edit: Edit, listing: Listing, others: Sequence[str], rows: Sequence[Row]) -> None:
    """Appends rows that hold the fixed columns and then `others`, which are matched by name or added."""
    known = {fold(name) for name in _current(edit, listing).others}
    for name in others:
        if fold(name) not in known:
            add_column(edit, listing, name)
    listing, fixed = _current(edit, listing), len(listing.fixed)
    places = {fold(name): at for at, name in enumerate(others, fixed)}
    order = [places.get(fold(name)) for name in listing.others]
    if order != list(places.values()):
        rows = [(*row[:fixed], *("" if at is None else row[at] for at in order)) for row in rows]
    append_rows(edit, listing, rows)


def add_column(edit: Edit, listing: Listing, name: str) -> None:
    listing = _current(edit, listing)
    edit.update(listing, columns="\n".join([*listing.others, _column_name(name, listing.titles)]))
    change_rows(edit, listing, lambda row: (*row, ""))


def rename_column(edit: Edit, listing: Listing, old: str, name: str) -> None:
    listing = _current(edit, listing)
    name = _column_name(name, [title for title in listing.titles if title != old])
    _replace_column(edit, listing, old, [name])


def delete_column(edit: Edit, listing: Listing, name: str) -> None:
    listing = _current(edit, listing)
    at = len(listing.fixed) + listing.others.index(name)
    _replace_column(edit, listing, name, [])
    change_rows(edit, listing, lambda row: row[:at] + row[at + 1 :])


def set_shared(edit: Edit, history: AccidentHistory, is_shared: bool) -> None:
    """Says whether every group of the column that it is grouped by has the whole exposure."""
    history = _current(edit, history)
    names = [name for name in history.shared_columns.split("\n") if name and name != history.group_by]
    edit.update(history, shared_columns="\n".join(names + [history.group_by] * is_shared))


def set_group_exposure(edit: Edit, history: AccidentHistory, name: str, exposure: str) -> None:
    """Of a group of the present grouping. A blank takes it away."""
    by = _current(edit, history).group_by
    given = edit.study.children(history, GroupExposure)
    found = next((one for one in given if one.group_by == by and fold(one.name) == fold(name)), None)
    if found and exposure:
        edit.update(found, exposure=exposure)
    elif found:
        edit.delete(found)
    elif exposure:
        edit.add(GroupExposure(history_id=history.id, group_by=by, name=name, exposure=exposure))


def _replace_column(edit: Edit, listing: Listing, old: str, new: list[str]) -> None:
    def replaced(lines: str) -> str:
        return "\n".join(each for name in lines.split("\n") for each in (new if name == old else [name]))

    edit.update(listing, columns=replaced(listing.columns))
    if isinstance(listing, AccidentHistory):
        edit.update(listing, group_by=replaced(listing.group_by), shared_columns=replaced(listing.shared_columns))
        for given in edit.study.children(listing, GroupExposure):
            if given.group_by == old and new:
                edit.update(given, group_by=new[0])
            elif given.group_by == old:
                edit.delete(given)


def _column_name(name: str, taken: Sequence[str]) -> str:
    if not (name := " ".join(name.split())):
        raise InputError(tr("A column needs a name. Type one."))
    if fold(name) in map(fold, taken):
        raise InputError(tr("There is a column “{name}” already. Choose another name.", name=name))
    return name


def _current(edit: Edit, listing: L) -> L:
    return edit.study.get(type(listing), listing.id)
