"""A study as it would be with options in force, and which options cannot be in force together."""

from collections.abc import Iterable
from itertools import combinations

from hazid_desktop.study.cases.changing import with_changes
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import Outcome
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.options.measures import scale_event, scale_outcome
from hazid_desktop.study.options.records import Option, OptionChange
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived


def study_with(study: Study, option_ids: Iterable[int]) -> Study:
    """A snapshot with these options in force, whatever the order of the ids. With none, it is the base.

    Parameters that are set outright come first, then those changed in terms of themselves, then measures. Trees,
    end states and events keep their ids. Parameters may be added, so evaluate them afresh from the snapshot, as in
    `evaluate_parameters(snapshot, arrays)`, and read them by name. A change with no target or no value is left
    out: `option_faults` reports it. Raises InputError where a measure cannot be applied exactly.
    """
    wanted = set(option_ids)
    options = [option for option in study.all(Option) if option.id in wanted]
    changes = [change for option in options for change in study.children(option, OptionChange) if change.value]
    ordered = sorted(changes, key=lambda change: not _is_outright(study, change))
    edit = Edit(with_changes(study, ((c.parameter_id, c.value) for c in ordered if c.parameter_id)))
    for change in changes:
        try:
            if change.outcome_id:
                scale_outcome(edit, edit.study.get(Outcome, change.outcome_id), change.value)
            elif change.event_id:
                scale_event(edit, edit.study.get(Event, change.event_id), change.value)
        except InputError as error:
            raise InputError(f"{change.target_name}: {error}") from None
    return edit.study


@derived
def exclusions(study: Study) -> dict[frozenset[int], str]:
    """For each pair of options that cannot be combined, why."""
    options = study.all(Option)
    groups = {option.id: {fold(name): name for name in parts_of(option.groups)} for option in options}
    outright = {
        option.id: {c.parameter_id: c for c in study.children(option, OptionChange) if _is_outright(study, c)}
        for option in options
    }
    found = {}
    for a, b in combinations(options, 2):
        pair, names = frozenset((a.id, b.id)), {"a": a.name, "b": b.name}
        if shared := [name for key, name in groups[a.id].items() if key in groups[b.id]]:
            found[pair] = tr("“{a}” and “{b}” exclude each other: both are in “{group}”.", group=shared[0], **names)
        elif a.against_id == b.id or b.against_id == a.id:
            found[pair] = tr("“{a}” and “{b}” exclude each other: one is compared against the other.", **names)
        elif both := [
            change.target_name
            for key, change in outright[a.id].items()
            if key in outright[b.id] and outright[b.id][key].value != change.value
        ]:
            found[pair] = tr("“{a}” and “{b}” exclude each other: both set “{name}”.", name=both[0], **names)
    return found


def _is_outright(study: Study, change: OptionChange) -> bool:
    parameter = study.find(Parameter, change.parameter_id)
    return parameter is not None and bool(change.value) and parameter.name not in names_in(change.value)
