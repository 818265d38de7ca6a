"""Grows the event tree of a bow-tie. Headings, outcomes and end states are kept, with what the analyst gave them."""

import hashlib

from hazid_desktop.engines.bow_ties.branching import Fork, Shape, heading_order, shape_of
from hazid_desktop.engines.bow_ties.made import made_barriers, made_lines, title
from hazid_desktop.study.bow_ties.records import BowTieTrees, MadeBarrier, MadeEnd, read_ids, write_ids
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.edits import end_state_named, is_unused
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.expressions.conditions import Condition
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Consequence


def digest(study: Study, tree: EventTree) -> str:
    """Changes with the branches and the order of the headings, but not with names or a heading's probabilities."""
    paths = [
        (b.id, b.outcome_id, b.end_state_id, b.transfer_id, b.parent_id and (b.probability, b.is_rest))
        for b in study.children(tree, Branch)
    ]
    asked = [[outcome.id for outcome in study.children(h, Outcome)] for h in study.children(tree, Heading)]
    return hashlib.sha256(repr((paths, asked)).encode()).hexdigest()[:16]


def grow(edit: Edit, trees: BowTieTrees, new_ids: set[int]) -> None:
    """Makes the branches anew from the made lines, of which those of the consequences in `new_ids` were just added."""
    study, tree = edit.study, edit.study.get(EventTree, trees.event_tree_id or 0)
    lines = {line.source_id: read_ids(line.barriers) for line in made_lines(study, trees, False)}
    shape = shape_of(lines)
    linked = new_ids | {source.consequence_id for source in study.users(tree, LikelihoodSource)}
    trunk = next(branch for branch in study.children(tree, Branch) if branch.parent_id is None)
    for branch in study.children(trunk, Branch):
        edit.delete(branch)
    outcomes = _headings(edit, trees, tree, heading_order(list(lines.values())))
    ends: dict[frozenset[int], int] = {}

    def graft(branch: Branch, part: Shape) -> None:
        if not isinstance(part, Fork):
            ends[part] = ends.get(part) or _end_state(edit, trees, tree, part, linked).id
            edit.update(branch, end_state_id=ends[part])
            return
        for outcome, then in zip(outcomes[part.barrier], (part.works, part.fails), strict=True):
            graft(edit.add(Branch(tree_id=tree.id, parent_id=branch.id, outcome_id=outcome.id)), then)

    graft(edit.update(trunk, end_state_id=None), shape)
    _drop_ends(edit, trees, tree, set(ends.values()))
    name_ends(edit, trees)
    edit.update(trees, shape=digest(study, tree))


def heading_name(study: Study, tree_id: int, text: str, heading_id: int | None = None) -> str:
    others = (heading.name for heading in study.where(Heading, "tree_id", tree_id) if heading.id != heading_id)
    return unused_name(title(text), others)


def name_ends(edit: Edit, trees: BowTieTrees) -> None:
    """From their consequences, unless the analyst has renamed them."""
    study = edit.study
    for made in study.children(trees, MadeEnd):
        state = study.find(EndState, made.end_state_id)
        if state and state.name == made.name:
            name = _end_name(study, trees, frozenset(map(int, made.consequences.split())), state.id)
            edit.update(state, name=name)
            edit.update(made, name=name)


def _headings(edit: Edit, trees: BowTieTrees, tree: EventTree, order: list[int]) -> dict[int, list[Outcome]]:
    """By safeguard, its two outcomes: that it works, and that it fails."""
    study, barriers = edit.study, made_barriers(edit.study, trees)
    for key, made in barriers.items():
        if key not in order and (heading := study.find(Heading, made.heading_id)):
            edit.delete(heading)
    outcomes = {}
    for position, key in enumerate(order):
        heading = study.find(Heading, barriers[key].heading_id) or _add_heading(edit, tree, barriers[key])
        outcomes[key] = study.children(edit.update(heading, position=float(position)), Outcome)
    return outcomes


def _add_heading(edit: Edit, tree: EventTree, made: MadeBarrier) -> Heading:
    heading = edit.add(Heading(tree_id=tree.id, name=heading_name(edit.study, tree.id, made.text)))
    event = edit.study.find(Event, made.event_id)
    fails = str(Condition(event.name)) if event else ""
    edit.add(Outcome(position=1.0, heading_id=heading.id, name=tr("Works"), is_rest=True))
    edit.add(Outcome(position=2.0, heading_id=heading.id, name=tr("Fails"), probability=fails))
    edit.update(made, heading_id=heading.id)
    return heading


def _end_name(study: Study, trees: BowTieTrees, occurring: frozenset[int], state_id: int | None) -> str:
    texts = [line.text for line in made_lines(study, trees, False) if line.source_id in occurring]
    name = " + ".join(title(text, max(90 // len(texts), 24)) for text in texts)
    return unused_name(name, (state.name for state in study.each(EndState) if state.id != state_id))


def _end_state(
    edit: Edit, trees: BowTieTrees, tree: EventTree, occurring: frozenset[int], linked: set[int]
) -> EndState:
    """A new one is given to those of its consequences that take their likelihood from the tree."""
    study, key = edit.study, write_ids(sorted(occurring))
    if not occurring:
        return end_state_named(edit, tr("Controlled"))
    made = next((made for made in study.children(trees, MadeEnd) if made.consequences == key), None)
    if made and (state := study.find(EndState, made.end_state_id)):
        return state
    name = _end_name(study, trees, occurring, None)
    state = edit.add(EndState(position=edit.position(study.all(EndState)), name=name))
    edit.update(made or edit.add(MadeEnd(trees_id=trees.id, consequences=key)), end_state_id=state.id, name=name)
    for source_id in sorted(occurring & linked):
        if study.find(Consequence, source_id):
            source = LikelihoodSource(consequence_id=source_id, tree_id=tree.id, end_state_id=state.id)
            edit.add(source, name=f"{tree.name}: {name}")
    return state


def _drop_ends(edit: Edit, trees: BowTieTrees, tree: EventTree, reached: set[int]) -> None:
    study = edit.study
    for made in study.children(trees, MadeEnd):
        if made.end_state_id in reached:
            continue
        edit.delete(made)
        if state := study.find(EndState, made.end_state_id):
            for source in study.users(state, LikelihoodSource):
                if source.tree_id == tree.id and str(source.consequence_id) in made.consequences.split():
                    edit.delete(source)
            if is_unused(study, state):
                edit.delete(state)
