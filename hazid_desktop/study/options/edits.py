"""Adding, changing and linking risk control options."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree, Heading, Outcome
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import excerpt, fold, in_any_language, tr, unused_name
from hazid_desktop.study.options.records import ACTIVE, PASSIVE, USUAL_LIFE, Option, OptionChange, OptionCriteria
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Action

Target = Parameter | Outcome | Event


def criteria_of(study: Study) -> OptionCriteria:
    return next(iter(study.each(OptionCriteria)), OptionCriteria())


def set_criteria(edit: Edit, **values: object) -> None:
    known = criteria_of(edit.study)
    (edit.update if known.id else edit.add)(known, **values)


def read_threshold(text: str) -> float:
    if (amount := parse_number(text)) is None or amount <= 0:
        raise InputError(tr("The threshold is an amount above 0. Write one such as 3e6."))
    return amount


def read_budget(text: str) -> float | None:
    if (amount := parse_number(text)) is not None and amount < 0:
        raise InputError(tr("A budget cannot be negative. Write one such as 50000, or leave it blank."))
    return amount


def add_option(edit: Edit, name: str = "", after: Option | None = None) -> Option:
    others = edit.study.all(Option)
    name = _checked(edit.study, name, None) if name else free_name(edit.study, tr("Option {n}", n=len(others) + 1))
    return edit.add(Option(position=edit.position_after(others, after), name=name, life=USUAL_LIFE))


def option_from_action(edit: Edit, action: Action) -> Option:
    option = add_option(edit, free_name(edit.study, excerpt(action.text, 60) or action.number or tr("Option")))
    link_action(edit, option, action)
    return edit.update(option, description=action.text)


def rename_option(edit: Edit, option: Option, name: str) -> None:
    edit.update(option, name=_checked(edit.study, name, option))


def duplicate_option(edit: Edit, option: Option) -> Option:
    position = edit.position_after(edit.study.all(Option), option)
    copy = edit.add(option, name=free_name(edit.study, option.name), position=position, is_combined=False)
    for change in edit.study.children(option, OptionChange):
        edit.add(change, option_id=copy.id)
    return copy


def link_action(edit: Edit, option: Option, action: Action | None) -> None:
    edit.update(option, action_id=action.id if action else None, action_name=action_name(action) if action else "")


def compare_against(edit: Edit, option: Option, other: Option | None) -> None:
    """None compares it with the base."""
    if other and other.id == option.id:
        raise InputError(tr("An option cannot be compared with itself. Choose another, or the base."))
    edit.update(option, against_id=other.id if other else None, against_name=other.name if other else "")


def add_change(edit: Edit, option: Option, after: OptionChange | None = None) -> OptionChange:
    """With no target yet."""
    position = edit.position_after(edit.study.children(option, OptionChange), after)
    return edit.add(OptionChange(position=position, option_id=option.id))


def set_change(edit: Edit, option: Option, target: Target, value: str) -> OptionChange:
    """`value` is a parameter's new expression, or the factor on an outcome or an event."""
    known = (change for change in edit.study.children(option, OptionChange) if change.target_id == target.id)
    return set_value(edit, set_target(edit, next(known, None) or add_change(edit, option), target), value)


def set_target(edit: Edit, change: OptionChange, target: Target) -> OptionChange:
    """A change that has no value yet, or whose value meant something else, halves its target."""
    study, change = edit.study, edit.study.get(OptionChange, change.id)
    name, is_parameter = target_name(study, target), isinstance(target, Parameter)
    if any(
        c.target_id == target.id and c.id != change.id for c in study.where(OptionChange, "option_id", change.option_id)
    ):
        raise InputError(tr("This option changes “{name}” already. Edit that row.", name=name))
    is_kept = change.value and (change.target_id in (None, target.id) or not (is_parameter or change.parameter_id))
    halved = f"{spell_name(name)} * {ACTIVE}" if is_parameter else ACTIVE
    return edit.update(
        change,
        parameter_id=target.id if is_parameter else None,
        outcome_id=target.id if isinstance(target, Outcome) else None,
        event_id=target.id if isinstance(target, Event) else None,
        target_name=name,
        value=change.value if is_kept else halved,
    )


def set_value(edit: Edit, change: OptionChange, text: str) -> OptionChange:
    """The words "active" and "passive" stand for their factors."""
    study, change = edit.study, edit.study.get(OptionChange, change.id)
    words = dict.fromkeys(in_any_language("active"), ACTIVE) | dict.fromkeys(in_any_language("passive"), PASSIVE)
    if (factor := words.get(fold(text))) and not study.has(Parameter, "name", text):
        parameter = study.find(Parameter, change.parameter_id)
        text = f"{spell_name(parameter.name)} * {factor}" if parameter else factor
    return edit.update(change, value=text)


def target_of(study: Study, change: OptionChange) -> Target | None:
    parameter, outcome = study.find(Parameter, change.parameter_id), study.find(Outcome, change.outcome_id)
    return parameter or outcome or study.find(Event, change.event_id)


def target_name(study: Study, target: Target) -> str:
    """An outcome reads "Ignition: Yes (Leak)", with its tree, and an event "P(Pump fails)"."""
    if isinstance(target, Outcome):
        heading = study.get(Heading, target.heading_id)
        return f"{heading.name}: {target.name} ({study.get(EventTree, heading.tree_id).name})"
    return f"P({target.name})" if isinstance(target, Event) else target.name


@derived
def targets_by_name(study: Study) -> dict[str, list[Target]]:
    """All that an option can change. Headings and outcomes need not have distinct names."""
    headings = (heading for tree in study.all(EventTree) for heading in study.children(tree, Heading))
    targets: list[Target] = [outcome for heading in headings for outcome in study.children(heading, Outcome)]
    targets += study.all(Parameter)
    targets += (event for event in study.all(Event) if event.kind is not Kind.HOUSE and not event.is_inline)
    found: dict[str, list[Target]] = {}
    for target in targets:
        found.setdefault(target_name(study, target), []).append(target)
    return found


def target_named(study: Study, text: str) -> Target:
    """By its whole name; or by a part, where only one has it."""
    known, wanted = targets_by_name(study), fold(text)
    found = (
        known.get(text)
        or [target for name in known if fold(name) == wanted for target in known[name]]
        or [target for name in known if wanted and wanted in fold(name) for target in known[name]]
    )
    if not found:
        raise InputError(tr("There is no parameter, outcome or event “{name}”. Choose one from the list.", name=text))
    if len(found) > 1:
        message = tr("“{name}” fits several parameters, outcomes or events. Choose one, or rename one.", name=text)
        raise InputError(message)
    return found[0]


def action_name(action: Action) -> str:
    return f"{action.number} {excerpt(action.text, 60)}".strip()


def free_name(study: Study, name: str) -> str:
    return unused_name(name, (option.name for option in study.each(Option)))


def _checked(study: Study, name: str, renamed: Option | None) -> str:
    if not (name := " ".join(name.split())):
        raise InputError(tr("An option needs a name. Type one."))
    if any(fold(o.name) == fold(name) and (renamed is None or o.id != renamed.id) for o in study.each(Option)):
        raise InputError(tr("There is already an option “{name}”. Choose another name.", name=name))
    return name
