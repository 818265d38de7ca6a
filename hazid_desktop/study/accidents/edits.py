"""Changes to accident records, their rules and their exposure."""

import re
from collections.abc import Collection
from itertools import pairwise

from hazid_desktop.study.accidents.records import (
    SIZES,
    Accident,
    AccidentBasis,
    AccidentCase,
    AccidentComponent,
    Effect,
    Size,
    WordRule,
    sizes_in,
)
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, folded_labels, tr, unused_name
from hazid_desktop.study.study import Study


def update_basis(edit: Edit, **values: object) -> AccidentBasis:
    basis = edit.update(next(iter(edit.study.each(AccidentBasis)), None) or edit.add(AccidentBasis()), **values)
    if any(low >= high for low, high in pairwise(basis.flows)):
        raise InputError(tr("Each size must start at a greater flow than the one before. Change that one first."))
    return basis


def add_accident(edit: Edit, after: Accident | None = None) -> Accident:
    """No position exceeds the last id, so a long paste need not sort the records again for each row."""
    position = edit.position_after(edit.study.all(Accident), after) if after else edit.study.last_id + 1.0
    return edit.add(Accident(position=position))


def add_rule(edit: Edit, after: WordRule | None = None, **values: object) -> WordRule:
    return edit.add(WordRule(position=edit.position_after(edit.study.all(WordRule), after)), **values)


def add_component(edit: Edit, after: AccidentComponent | None = None, name: str = "") -> AccidentComponent:
    others = edit.study.all(AccidentComponent)
    name = unused_name(name or tr("component"), (other.name for other in others))
    return edit.add(AccidentComponent(position=edit.position_after(others, after), name=name))


def add_case(edit: Edit, after: AccidentCase | None = None) -> AccidentCase:
    others = edit.study.all(AccidentCase)
    name = unused_name(tr("Case"), (other.name for other in others))
    return edit.add(AccidentCase(position=edit.position_after(others, after), name=name))


def component_named(study: Study, name: str) -> AccidentComponent | None:
    return next((one for one in study.all(AccidentComponent) if fold(one.name) == fold(name)), None)


def read_component(study: Study, name: str) -> int | None:
    """Its id, or None for a blank."""
    if component := component_named(study, name):
        return component.id
    if name:
        raise InputError(tr("There is no component “{name}”. Add it under Rules first.", name=excerpt(name)))
    return None


def read_size(text: str, among: Collection[Size] = tuple(Size)) -> Size | None:
    """From its name or its number, 1 to 5; None for a blank."""
    for number, size in enumerate(Size, 1):
        if size in among and fold(text) in (*folded_labels(size), size, str(number % len(Size))):
            return size
    if text:
        names = ", ".join(size.label for size in among)
        raise InputError(tr("“{text}” is not a size. Type one of: {names}.", text=excerpt(text), names=names))
    return None


def sharing_text(sizes: Collection[Size]) -> str:
    return " ".join(size for size in SIZES if size in sizes)


def sharing_label(shared_among: str) -> str:
    sizes = sizes_in(shared_among)
    if len(sizes) > 2 and SIZES.index(sizes[-1]) - SIZES.index(sizes[0]) == len(sizes) - 1:
        return f"{sizes[0].label}–{sizes[-1].label}"
    return ", ".join(size.label for size in sizes)


def read_sharing(text: str) -> str:
    """From sizes and ranges of them, such as “Minor–Rupture” or “1, 2, 4”."""
    sizes: list[Size] = []
    for part in re.split("[,、]", fold(text)):
        if ends := [SIZES.index(size) for end in re.split("[-–~〜]", part) if (size := read_size(end.strip(), SIZES))]:
            sizes += SIZES[min(ends) : max(ends) + 1]
    return sharing_text(sizes)


def set_effect(edit: Edit, rule: WordRule, text: str) -> None:
    effect = next((one for one in Effect if fold(text) in (*folded_labels(one), one)), None)
    if effect is None:
        raise InputError(tr("Type one of: {names}.", names=", ".join(one.label for one in Effect)))
    if effect is not edit.study.get(WordRule, rule.id).effect:
        edit.update(rule, effect=effect, component_id=None, size=None)


def set_target(edit: Edit, rule: WordRule, text: str) -> None:
    """The component or the size that the rule gives. A new name makes a new component."""
    effect = edit.study.get(WordRule, rule.id).effect
    if effect is Effect.SIZE:
        edit.update(rule, size=read_size(text, SIZES))
    elif effect is Effect.COMPONENT:
        component = (component_named(edit.study, text) or add_component(edit, name=text)) if text else None
        edit.update(rule, component_id=component.id if component else None)
    elif text:
        raise InputError(tr("Only a rule for a component or a size gives one. Change what the rule does first."))
