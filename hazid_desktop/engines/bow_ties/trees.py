"""Makes a fault tree of a bow-tie's left side, and an event tree of its right side."""

from hazid_desktop.engines.bow_ties import right_side
from hazid_desktop.engines.bow_ties.branching import shape_of
from hazid_desktop.engines.bow_ties.made import made_barriers, take_in, title
from hazid_desktop.study.bow_ties.lines import Line, lines_of, safeguard_ids, trees_of
from hazid_desktop.study.bow_ties.numbers import HOURS_PER_YEAR, ensure_event
from hazid_desktop.study.bow_ties.records import BowTieTrees, MadeLine, write_ids
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import add_tree
from hazid_desktop.study.event_trees.records import Branch
from hazid_desktop.study.expressions.conditions import Condition
from hazid_desktop.study.fault_trees.edits import add_event, add_fault_tree, add_input, next_name
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard


def make_trees(edit: Edit, hazard: Hazard) -> BowTieTrees:
    """Makes both trees, and has each consequence take its likelihood from the end states that hold it.

    Numbers that are not given stay blank. Trees made from the hazard before stay in the study, without their link.
    """
    study = edit.study
    hazard, consequences = study.get(Hazard, hazard.id), study.children(hazard, Consequence)
    if not consequences or not study.children(hazard, Cause):
        raise InputError(tr("Trees need at least one cause and one consequence. Add them first."))
    shape_of({line.id: safeguard_ids(study, line) for line in consequences})  # Refuses before anything has changed.
    if former := trees_of(study, hazard):
        _unlink(edit, former, consequences)
    if not study.has(Parameter, "name", HOURS_PER_YEAR):
        description = tr("Turns the frequencies of bow-ties into chances in one hour, and back")
        edit.update(add_parameter(edit, HOURS_PER_YEAR, "8760"), unit=tr("hours"), description=description)
    trees = _plant(edit, hazard)
    for line in lines_of(study, hazard):
        add_line(edit, trees, line)
    right_side.grow(edit, trees, {consequence.id for consequence in consequences})
    return study.get(BowTieTrees, trees.id)


def add_line(edit: Edit, trees: BowTieTrees, line: Line) -> MadeLine:
    """A cause gets its gate. For a consequence, the event tree must then be grown."""
    study, barriers = edit.study, safeguard_ids(edit.study, line)
    take_in(edit, trees, barriers)
    made = MadeLine(trees_id=trees.id, source_id=line.id, is_cause=isinstance(line, Cause), text=line.text)
    if isinstance(line, Cause):
        event = ensure_event(edit, line, trees.fault_tree_id)
        gate = add_event(edit, None, Kind.AND, study.get(Event, trees.top_id or 0))
        gate = edit.update(gate, name=next_name(study, "Line"), description=line_wording(line.text))
        known = made_barriers(study, trees)
        for key in dict.fromkeys([event.id, *(known[key].event_id or 0 for key in barriers)]):
            add_input(edit, gate, study.get(Event, key))
        made = edit.add(made, gate_id=gate.id, event_id=event.id)
    else:
        made = edit.add(made)
    return edit.update(made, position=float(made.id), barriers=write_ids(barriers))


def line_wording(cause: str) -> str:
    return tr("Not stopped: {cause}", cause=cause)


def tree_name(hazard: Hazard, text: str) -> str:
    return title(f"{hazard.number} {text}")


def _plant(edit: Edit, hazard: Hazard) -> BowTieTrees:
    study, name = edit.study, tree_name(hazard, hazard.text)
    method = tr(
        "Made from the bow-tie of hazard {number}. A cause's event is its chance in one hour: its frequency divided "
        "by hours_per_year. The top gate times hours_per_year is the top event's frequency per year, which starts the "
        "event tree. Two causes in one hour count once, so results are low by at most 0.006% for each occurrence "
        "per year of all causes together. Degradation factors are not quantified.",
        number=hazard.number,
    )
    fault_tree = edit.update(add_fault_tree(edit, name), description=method)
    (top,) = study.users(fault_tree, Event)
    top = edit.update(top, name=next_name(study, "Top"), description=hazard.text)
    event_tree = edit.update(add_tree(edit, name), frequency=HOURS_PER_YEAR, description=method)
    (trunk,) = study.children(event_tree, Branch)
    edit.update(trunk, probability=str(Condition(top.name)))
    return edit.add(
        BowTieTrees(hazard_id=hazard.id, text=hazard.text),
        fault_tree_id=fault_tree.id,
        top_id=top.id,
        event_tree_id=event_tree.id,
        fault_tree_name=fault_tree.name,
        top_name=top.name,
        event_tree_name=event_tree.name,
    )


def _unlink(edit: Edit, trees: BowTieTrees, consequences: list[Consequence]) -> None:
    """Or the consequences would count the old tree and the new."""
    for consequence in consequences:
        for source in edit.study.children(consequence, LikelihoodSource):
            if source.tree_id in (None, trees.event_tree_id):
                edit.delete(source)
    edit.delete(trees)
