"""Accepting and declining the changes that a bow-tie offers to its trees."""

from collections.abc import Sequence

from hazid_desktop.engines.bow_ties import right_side
from hazid_desktop.engines.bow_ties.made import made_barriers, made_lines, take_in, unused_barriers
from hazid_desktop.engines.bow_ties.offers import Change, Offer, declined_keys, offers, present_lines
from hazid_desktop.engines.bow_ties.rewording import wordings
from hazid_desktop.engines.bow_ties.trees import add_line
from hazid_desktop.study.bow_ties.lines import safeguard_ids
from hazid_desktop.study.bow_ties.numbers import event_wording, holds_only_a_parameter
from hazid_desktop.study.bow_ties.records import BowTieTrees, DeclinedOffer, MadeBarrier, MadeLine, read_ids, write_ids
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees.edits import add_input, conditioned_names
from hazid_desktop.study.fault_trees.graph import inputs_of, uses_of
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.record import Ordered
from hazid_desktop.study.study import Study


def accept(edit: Edit, trees: BowTieTrees, chosen: Sequence[Offer]) -> None:
    """Changes the trees in place. Refuses an offer that would undo the analyst's work."""
    study, keys = edit.study, {offer.key for offer in chosen}
    trees = study.get(BowTieTrees, trees.id)
    current = [offer for offer in offers(study, trees.id) if offer.key in keys]
    for offer in current:
        if not offer.can_be_accepted:
            raise InputError(f"{offer.text}: {offer.conflict}")
    for offer in current:
        if offer.change is Change.REWORDED:
            _reword(edit, trees, offer)
        elif offer.safeguard_id or (offer.line_id and offer.change is Change.REORDERED):
            _change_barriers(edit, trees, offer)
        else:
            _change_lines(edit, trees, offer)
    if right := [offer for offer in current if not offer.is_left and offer.change is not Change.REWORDED]:
        added = {offer.line_id for offer in right if offer.change is Change.ADDED and not offer.safeguard_id}
        right_side.grow(edit, study.get(BowTieTrees, trees.id), added)
    for made in unused_barriers(study, trees):
        edit.delete(made)
        _drop_event(edit, made.event_id, event_wording(made.text, False))
    _forget_settled(edit, trees)


def decline(edit: Edit, trees: BowTieTrees, chosen: Sequence[Offer]) -> None:
    """They wait no longer, and can still be accepted."""
    _forget_settled(edit, trees)
    for key in sorted({offer.key for offer in chosen} - declined_keys(edit.study, trees)):
        edit.add(DeclinedOffer(trees_id=trees.id, key=key))


def _forget_settled(edit: Edit, trees: BowTieTrees) -> None:
    keys = {offer.key for offer in offers(edit.study, trees.id)}
    for declined in edit.study.children(trees, DeclinedOffer):
        if declined.key not in keys:
            edit.delete(declined)


def _made_line(study: Study, trees: BowTieTrees, source_id: int) -> MadeLine | None:
    return next((line for line in study.children(trees, MadeLine) if line.source_id == source_id), None)


def _reword(edit: Edit, trees: BowTieTrees, offer: Offer) -> None:
    study = edit.study
    made: BowTieTrees | MadeLine | MadeBarrier
    made = _made_line(study, trees, offer.line_id) or made_barriers(study, trees).get(offer.line_id) or trees
    for wording in wordings(study, made, offer.content):
        if wording.present == wording.old:
            edit.update(wording.record, **{wording.field: wording.new})
    edit.update(made, text=offer.content)
    right_side.name_ends(edit, trees)


def _change_lines(edit: Edit, trees: BowTieTrees, offer: Offer) -> None:
    study, lines = edit.study, present_lines(edit.study, trees, offer.is_left)
    if made := _made_line(study, trees, offer.line_id):
        edit.delete(made)
        if gate := study.find(Event, made.gate_id):
            edit.delete(gate)
        _drop_event(edit, made.event_id, made.text)
        return
    order = [line.source_id for line in made_lines(study, trees, offer.is_left)]
    if offer.change is Change.ADDED:
        add_line(edit, trees, lines[offer.line_id])
        order = _with(order, offer.line_id, list(lines))
    else:
        order = _sorted_like(order, list(lines))
    by_source = {line.source_id: line for line in made_lines(study, trees, offer.is_left)}
    _arrange(edit, [by_source[key] for key in order])
    if offer.is_left:
        _arrange_inputs(edit, study.get(Event, trees.top_id or 0), [by_source[key].gate_id for key in order])


def _change_barriers(edit: Edit, trees: BowTieTrees, offer: Offer) -> None:
    study, key = edit.study, offer.safeguard_id
    made = _made_line(study, trees, offer.line_id)
    assert made is not None
    now, order = (
        safeguard_ids(study, present_lines(study, trees, offer.is_left)[offer.line_id]),
        read_ids(made.barriers),
    )
    if offer.change is Change.ADDED:
        take_in(edit, trees, (key,))
        after = _with(order, key, now)
    else:
        after = _sorted_like(order, now) if offer.change is Change.REORDERED else [k for k in order if k != key]
    edit.update(made, barriers=write_ids(after))
    if gate := study.find(Event, made.gate_id):
        barriers, inputs = made_barriers(study, trees), {use.event_id: use for use in inputs_of(study, gate)}
        events = [barriers[other].event_id for other in after]
        event = study.find(Event, barriers[key].event_id) if key else None
        if event and offer.change is Change.ADDED and event.id not in inputs:
            add_input(edit, gate, event)
        elif event and event.id in inputs and event.id not in events:
            edit.delete(inputs[event.id])
        _arrange_inputs(edit, gate, events)


def _with(order: Sequence[int], key: int, wanted: Sequence[int]) -> list[int]:
    """`order` with `key` after the nearest that comes before it in `wanted`."""
    before = [other for other in wanted[: wanted.index(key)] if other in order]
    at = order.index(before[-1]) + 1 if before else 0
    return [*order[:at], key, *order[at:]]


def _sorted_like(order: Sequence[int], wanted: Sequence[int]) -> list[int]:
    """What `wanted` lacks keeps its place."""
    shared = iter([key for key in wanted if key in order])
    return [next(shared) if key in wanted else key for key in order]


def _arrange(edit: Edit, records: Sequence[Ordered]) -> None:
    """In the places that they have between them, so that others keep theirs."""
    for record, position in zip(records, sorted(record.position for record in records), strict=True):
        edit.update(record, position=position)


def _arrange_inputs(edit: Edit, gate: Event, event_ids: Sequence[int | None]) -> None:
    inputs = {use.event_id: use for use in inputs_of(edit.study, gate)}
    _arrange(edit, [inputs[key] for key in dict.fromkeys(event_ids) if key is not None and key in inputs])


def _drop_event(edit: Edit, event_id: int | None, description: str) -> None:
    """Only one that nothing uses and that is as it was made. What the analyst developed stays, as a top."""
    study, event = edit.study, edit.study.find(Event, event_id)
    if event is None or event.kind is not Kind.BASIC or event.group_id or event.description != description:
        return
    is_used = uses_of(study, event) or study.has(MadeBarrier, "event_id", event.id)
    if not is_used and holds_only_a_parameter(study, event) and event.name not in conditioned_names(study):
        edit.delete(event)
