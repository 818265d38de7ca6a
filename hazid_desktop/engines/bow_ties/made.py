"""The bow-tie as its trees know it."""

from hazid_desktop.study.bow_ties.numbers import ensure_event
from hazid_desktop.study.bow_ties.records import BowTieTrees, MadeBarrier, MadeLine, read_ids
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Safeguard


def made_lines(study: Study, trees: BowTieTrees, is_cause: bool) -> list[MadeLine]:
    return [line for line in study.children(trees, MadeLine) if line.is_cause == is_cause]


def made_barriers(study: Study, trees: BowTieTrees) -> dict[int, MadeBarrier]:
    """By the id of the safeguard."""
    return {made.source_id: made for made in study.children(trees, MadeBarrier)}


def take_in(edit: Edit, trees: BowTieTrees, safeguard_ids: tuple[int, ...]) -> None:
    """Gives the trees those of the safeguards that they do not know yet."""
    known = made_barriers(edit.study, trees)
    for key in safeguard_ids:
        safeguard = edit.study.get(Safeguard, key)
        event = ensure_event(edit, safeguard, trees.fault_tree_id)
        if key not in known:
            edit.add(MadeBarrier(trees_id=trees.id, source_id=key, text=safeguard.text, event_id=event.id))


def unused_barriers(study: Study, trees: BowTieTrees) -> list[MadeBarrier]:
    used = {key for line in study.children(trees, MadeLine) for key in read_ids(line.barriers)}
    return [made for made in study.children(trees, MadeBarrier) if made.source_id not in used]


def title(text: str, length: int = 60) -> str:
    """Wording as the name of a tree, a heading or an end state."""
    return excerpt(text, length) or tr("Unnamed")
