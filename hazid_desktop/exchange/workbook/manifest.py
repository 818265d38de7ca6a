"""What the hidden sheet says: which study was exported, which of its records, and what each column is."""

import json
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate, pairwise
from typing import NamedTuple

from hazid_desktop.exchange.workbook.keys import mark_of
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import ITEM_KINDS, Action, Cause, Consequence, Hazard, Node, Safeguard

MANIFEST_SHEET = "HAZID Desktop"

_VERSION = 1
_PREFIX = "data:"
_PART = 8000
_MAX_BYTES = 200_000_000
_WITNESSES = 40
"""Of each kind."""
_WITNESS_KINDS: tuple[type[Node | Hazard | Cause | Consequence | Safeguard | Action], ...] = (
    Node,
    Hazard,
    Cause,
    Consequence,
    Safeguard,
    Action,
)


class Form(StrEnum):
    WORKSHEET = "worksheet"
    REGISTER = "register"
    ACTIONS = "actions"
    OWNER = "owner"
    """The actions of one owner."""

    @property
    def lists_actions(self) -> bool:
        return self in (Form.ACTIONS, Form.OWNER)


class Role(NamedTuple):
    """What a column holds."""

    field: str
    """A value of `Content`, `FollowUp` or `Axis`, or one of the constants below."""
    stage: str = ""
    owner_id: int = 0
    """The category of a rating, or the custom column."""


ACTION_NUMBER, HAZARDS, COMPUTED = "action number", "hazards", "computed"


class Layout(NamedTuple):
    form: Form
    name: str
    header: Sequence[Sequence[str]]
    """Its one or two rows."""
    roles: Sequence[Role]


@dataclass(frozen=True)
class Manifest:
    title: str
    witnesses: Sequence[tuple[int, str, str]]
    """The id, table and mark of some records, by which the study is known again."""
    exported: frozenset[int]
    """The id of each hazard, item and action."""
    last_id: int
    layouts: Sequence[Layout]

    def has(self, record_id: int) -> bool:
        return record_id in self.exported

    def describes(self, study: Study) -> bool:
        """Another study has the same ids, but other words under them. This one still has most of its words."""
        same = other = 0
        for record_id, table, mark in self.witnesses:
            if record := study.locate(record_id):
                if record.table != table:
                    return False
                is_same = mark_of(getattr(record, "text", "")) == mark
                same, other = same + is_same, other + (not is_same)
        if study.only(StudyInfo).title != self.title:
            return same > other
        return 4 * same >= other and (same > 0 or study.last_id >= self.last_id)


def manifest_of(study: Study, layouts: Sequence[Layout]) -> Manifest:
    witnesses = []
    for kind in _WITNESS_KINDS:
        worded = [record for record in study.each(kind) if record.text]
        witnesses += [(r.id, r.table, mark_of(r.text)) for r in worded[:: len(worded) // _WITNESSES + 1]]
    exported = frozenset(record.id for listed in (Hazard, Action, *ITEM_KINDS) for record in study.each(listed))
    return Manifest(study.only(StudyInfo).title, witnesses, exported, study.last_id, layouts)


def encode_manifest(manifest: Manifest) -> list[str]:
    """As cells that no spreadsheet takes for anything but text."""
    steps = [later - earlier for earlier, later in pairwise([0, *sorted(manifest.exported)])]  # These pack well.
    document = [_VERSION, manifest.title, manifest.witnesses, steps, manifest.last_id, manifest.layouts]
    text = zlib.compress(json.dumps(document).encode()).hex()
    return [_PREFIX + text[at : at + _PART] for at in range(0, len(text), _PART)]


def decode_manifest(cells: Iterable[object]) -> Manifest | None:
    """None where it is damaged, or of another version."""
    text = "".join(cell.removeprefix(_PREFIX) for cell in cells if isinstance(cell, str) and cell.startswith(_PREFIX))
    try:
        version, title, witnesses, steps, last_id, layouts = json.loads(
            zlib.decompressobj().decompress(bytes.fromhex(text), _MAX_BYTES)
        )
        sheets = [Layout(Form(form), name, head, [Role(*r) for r in roles]) for form, name, head, roles in layouts]
        return (
            Manifest(title, witnesses, frozenset(accumulate(steps)), int(last_id), sheets)
            if version == _VERSION
            else None
        )
    except (ValueError, TypeError, zlib.error):
        return None
