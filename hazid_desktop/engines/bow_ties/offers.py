"""How a bow-tie differs from its trees, as changes that the analyst accepts or declines."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from hazid_desktop.engines.bow_ties.made import made_barriers, made_lines
from hazid_desktop.engines.bow_ties.rewording import wordings
from hazid_desktop.engines.bow_ties.right_side import digest
from hazid_desktop.study.bow_ties.lines import Line, safeguard_ids
from hazid_desktop.study.bow_ties.records import BowTieTrees, DeclinedOffer, MadeBarrier, MadeLine, read_ids, write_ids
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.edits import conditioned_names
from hazid_desktop.study.fault_trees.graph import inputs_of, uses_of
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard


class Change(StrEnum):
    ADDED = "added"
    REMOVED = "removed"
    REWORDED = "reworded"
    REORDERED = "reordered"


class Offer(NamedTuple):
    change: Change
    text: str
    is_left: bool = False
    """It is for the fault tree."""
    line_id: int = 0
    """Of the cause or consequence; or of the hazard or safeguard that is reworded. 0: a whole side."""
    safeguard_id: int = 0
    content: str = ""
    """The new wording or order, so that a further change is offered although this one was declined."""
    conflict: str = ""
    """The analyst's work that stands in its way. Only a rewording can then be accepted, which leaves that work."""

    @property
    def key(self) -> str:
        return f"{self.change} {self.is_left:d} {self.line_id} {self.safeguard_id} {self.content}".strip()

    @property
    def can_be_accepted(self) -> bool:
        return not self.conflict or self.change is Change.REWORDED


@derived
def offers(study: Study, trees_id: int) -> list[Offer]:
    """Declined ones too. A side whose tree was deleted gets none."""
    trees = study.get(BowTieTrees, trees_id)
    found = [*_side(study, trees, True)] if trees.top_id else []
    found += _side(study, trees, False) if trees.event_tree_id else []
    return [*found, *_rewordings(study, trees)] if trees.top_id or trees.event_tree_id else []


def declined_keys(study: Study, trees: BowTieTrees) -> set[str]:
    return {declined.key for declined in study.children(trees, DeclinedOffer)}


def waiting(study: Study, trees: BowTieTrees) -> list[Offer]:
    declined = declined_keys(study, trees)
    return [offer for offer in offers(study, trees.id) if offer.key not in declined]


def present_lines(study: Study, trees: BowTieTrees, is_left: bool) -> dict[int, Line]:
    lines: list[Line] = study.where(Cause if is_left else Consequence, "hazard_id", trees.hazard_id)
    return {line.id: line for line in lines}


def _side(study: Study, trees: BowTieTrees, is_left: bool) -> Iterator[Offer]:
    lines = present_lines(study, trees, is_left)
    made = {line.source_id: line for line in made_lines(study, trees, is_left)}
    conflict = _top_conflict(study, trees) if is_left else _branch_conflict(study, trees)
    for key, line in lines.items():
        if key in made:
            own = _gate_conflict(study, made[key]) if is_left else conflict
            yield from (offer._replace(conflict=own) for offer in _barriers(study, trees, line, made[key]))
        else:
            name = excerpt(line.text)
            text = tr("Add the cause “{x}”", x=name) if is_left else tr("Add the consequence “{x}”", x=name)
            yield Offer(Change.ADDED, text, is_left, key, conflict=conflict)
    for key, gone in made.items():
        if key not in lines:
            name = excerpt(gone.text)
            text = tr("Remove the cause “{x}”", x=name) if is_left else tr("Remove the consequence “{x}”", x=name)
            own = _removal_conflict(study, trees, gone) if is_left else conflict
            yield Offer(Change.REMOVED, text, is_left, key, conflict=own)
    if (order := [key for key in lines if key in made]) != [key for key in made if key in lines]:
        text = tr("Reorder the causes") if is_left else tr("Reorder the consequences")
        yield Offer(Change.REORDERED, text, is_left, content=write_ids(order), conflict=conflict)


def _barriers(study: Study, trees: BowTieTrees, line: Line, made: MadeLine) -> Iterator[Offer]:
    now, then, name = safeguard_ids(study, line), read_ids(made.barriers), excerpt(line.text)
    for key in now:
        if key not in then:
            text = tr("Add “{barrier}” to the line of “{x}”", barrier=excerpt(study.get(Safeguard, key).text), x=name)
            yield Offer(Change.ADDED, text, made.is_cause, line.id, key)
    for key in then:
        if key not in now:
            barrier = excerpt(made_barriers(study, trees)[key].text)
            text = tr("Take “{barrier}” off the line of “{x}”", barrier=barrier, x=name)
            yield Offer(Change.REMOVED, text, made.is_cause, line.id, key)
    if (order := [key for key in now if key in then]) != [key for key in then if key in now]:
        text = tr("Reorder the barriers of “{x}”", x=name)
        yield Offer(Change.REORDERED, text, made.is_cause, line.id, content=write_ids(order))


def _rewordings(study: Study, trees: BowTieTrees) -> Iterator[Offer]:
    lines = present_lines(study, trees, True) | present_lines(study, trees, False)
    pairs: list[tuple[BowTieTrees | MadeLine | MadeBarrier, Hazard | Line | Safeguard | None]]
    pairs = [(trees, study.get(Hazard, trees.hazard_id))]
    pairs += [(made, lines.get(made.source_id)) for made in study.children(trees, MadeLine)]
    pairs += [(made, study.find(Safeguard, made.source_id)) for made in study.children(trees, MadeBarrier)]
    for made, source in pairs:
        if source and source.text != made.text:
            text = tr("Reword “{old}” to “{new}”", old=excerpt(made.text), new=excerpt(source.text, 80))
            own = [w.present for w in wordings(study, made, source.text) if w.present not in (w.old, w.new)]
            conflict = tr("The analyst's wording “{words}” stays.", words=excerpt(own[0])) if own else ""
            yield Offer(Change.REWORDED, text, line_id=source.id, content=source.text, conflict=conflict)


def _top_conflict(study: Study, trees: BowTieTrees) -> str:
    top = study.get(Event, trees.top_id or 0)
    if top.kind is Kind.OR:
        return ""
    return tr("“{name}” is no longer an OR gate. Make this change in the fault tree yourself.", name=top.name)


def _gate_conflict(study: Study, line: MadeLine) -> str:
    gate = study.find(Event, line.gate_id)
    if gate and gate.kind is Kind.AND:
        return ""
    return tr("The line's AND gate was changed or deleted. Make this change in the fault tree yourself.")


def _removal_conflict(study: Study, trees: BowTieTrees, line: MadeLine) -> str:
    if (gate := study.find(Event, line.gate_id)) is None:
        return ""
    barriers = made_barriers(study, trees)
    generated = {line.event_id, *(barriers[key].event_id for key in read_ids(line.barriers))}
    is_reused = any(use.gate_id != trees.top_id for use in uses_of(study, gate))
    if is_reused or gate.name in conditioned_names(study):
        return tr("“{name}” is used elsewhere too. Remove it in the fault tree yourself.", name=gate.name)
    if gate.kind is Kind.AND and all(use.event_id in generated for use in inputs_of(study, gate)):
        return ""
    return tr("“{name}” holds the analyst's work. Delete it in the fault tree yourself.", name=gate.name)


def _branch_conflict(study: Study, trees: BowTieTrees) -> str:
    if digest(study, study.get(EventTree, trees.event_tree_id or 0)) == trees.shape:
        return ""
    return tr("The event tree's branches were changed. Make this change there yourself, or make new trees.")
