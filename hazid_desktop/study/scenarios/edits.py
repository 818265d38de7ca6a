"""Edits of units, their guidewords, and the pairs that cannot occur together."""

from collections.abc import Iterable

from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.language import excerpt, fold, tr, tr_as, unused_name
from hazid_desktop.study.scenarios.records import Exclusion, Group, ScenarioBasis, Unit, UnitGuideword
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.search import best_matches

STATISTICS = ("accidents", "exposure", "deaths", "serious_injuries", "slight_injuries")


def basis(edit: Edit) -> ScenarioBasis:
    """The study's basis, made if there is none. The weights are IMO's (MSC-MEPC.2/Circ.12/Rev.2, appendix 4)."""
    existing = next(iter(edit.study.each(ScenarioBasis)), None)
    return existing or edit.add(ScenarioBasis(serious_weight="0.1", slight_weight="0.01"))


def add_unit(
    edit: Edit, name: str = "", group: Group = Group.ROUTE, is_controllable: bool = False, after: Unit | None = None
) -> Unit:
    others = edit.study.all(Unit)
    name = (
        _unit_name(edit.study, name, None)
        if name
        else unused_name(tr_as("of guidewords", "Unit"), (other.name for other in others))
    )
    basis(edit)
    unit = edit.add(Unit(position=edit.position_after(others, after), name=name, group=group))
    return set_controllable(edit, unit, is_controllable)


def rename_unit(edit: Edit, unit: Unit, name: str) -> Unit:
    return edit.update(unit, name=_unit_name(edit.study, name, unit))


def regroup_unit(edit: Edit, unit: Unit, group: Group) -> Unit:
    """A unit that becomes non-routine is no longer controllable, and its guidewords are taken out of exclusions."""
    if group is not Group.NON_ROUTINE:
        return edit.update(unit, group=group)
    for guideword in edit.study.children(unit, UnitGuideword):
        for side in ("first_id", "second_id"):
            for exclusion in edit.study.where(Exclusion, side, guideword.id):
                edit.update(exclusion, **{side: None})
    return edit.update(unit, group=group, is_controllable=False)


def set_controllable(edit: Edit, unit: Unit, is_controllable: bool) -> Unit:
    unit = edit.study.get(Unit, unit.id)
    if is_controllable and unit.group is Group.NON_ROUTINE:
        raise InputError(tr("“{unit}” is non-routine, and measures apply only to routine units.", unit=unit.name))
    return edit.update(unit, is_controllable=is_controllable)


def move_unit(edit: Edit, unit: Unit, index: int) -> None:
    edit.move(unit, edit.study.all(Unit), index)


def delete_unit(edit: Edit, unit: Unit) -> None:
    """Its guidewords and their exclusions go with it. The basis stays, for the next unit."""
    edit.delete(unit)


def add_guideword(
    edit: Edit,
    unit: Unit,
    name: str = "",
    frequency_factor: str = "",
    severity_factor: str = "",
    after: UnitGuideword | None = None,
) -> UnitGuideword:
    others = edit.study.children(unit, UnitGuideword)
    if name:
        name = _guideword_name(others, name, None)
    else:
        name = unused_name(tr("Guideword"), (other.name for other in others))
    guideword = UnitGuideword(position=edit.position_after(others, after), unit_id=unit.id, name=name)
    return edit.add(guideword, frequency_factor=frequency_factor, severity_factor=severity_factor)


def rename_guideword(edit: Edit, guideword: UnitGuideword, name: str) -> UnitGuideword:
    return edit.update(guideword, name=_guideword_name(_siblings(edit.study, guideword), name, guideword))


def move_guideword(edit: Edit, guideword: UnitGuideword, index: int) -> None:
    edit.move(guideword, _siblings(edit.study, guideword), index)


def delete_guideword(edit: Edit, guideword: UnitGuideword) -> None:
    """Its exclusions go with it."""
    edit.delete(guideword)


def set_statistic(edit: Edit, guideword: UnitGuideword, field: str, text: str) -> UnitGuideword:
    """`field` is one of `STATISTICS`. Blank text unsets it."""
    value = parse_number(text) if text.strip() else None
    if text.strip() and (value is None or value < 0):
        raise InputError(tr("“{text}” is not a number of 0 or more. Type one such as 12 or 3.5e6.", text=excerpt(text)))
    if field == "exposure" and value == 0:
        raise InputError(tr("An exposure must be above 0. Leave it blank if it is not known."))
    return edit.update(guideword, **{field: value})


def overridden_factors(guideword: UnitGuideword) -> list[str]:
    """The fields whose typed factor takes the place of the guideword's statistics."""
    statistics = {
        "frequency_factor": (guideword.exposure,),
        "severity_factor": (guideword.deaths, guideword.serious_injuries, guideword.slight_injuries),
    }
    return [
        field
        for field, numbers in statistics.items()
        if getattr(guideword, field).strip() and any(number is not None for number in numbers)
    ]


def use_statistics(edit: Edit, guidewords: Iterable[UnitGuideword]) -> None:
    """Clears the typed factors for which there are statistics."""
    for guideword in guidewords:
        edit.update(guideword, **dict.fromkeys(overridden_factors(guideword), ""))


def add_exclusion(edit: Edit, first: str = "", second: str = "", after: Exclusion | None = None) -> Exclusion:
    exclusion = edit.add(Exclusion(position=edit.position_after(edit.study.all(Exclusion), after)))
    return set_excluded(edit, set_excluded(edit, exclusion, "first_id", first), "second_id", second)


def set_excluded(edit: Edit, exclusion: Exclusion, side: str, text: str) -> Exclusion:
    """Sets `side`, "first_id" or "second_id", to the guideword that `text` names. Blank text unsets it."""
    study = edit.study
    if not text.strip():
        return edit.update(exclusion, **{side: None})
    exclusion, chosen = study.get(Exclusion, exclusion.id), routine_guideword_named(study, text)
    other = study.find(UnitGuideword, exclusion.second_id if side == "first_id" else exclusion.first_id)
    if other is not None:
        names = {"first": other.name, "second": chosen.name}
        if other.unit_id == chosen.unit_id:
            message = tr(
                "“{first}” and “{second}” are of one unit, so they never occur together. Choose from another unit.",
                **names,
            )
            raise InputError(message)
        pair = {other.id, chosen.id}
        if any(e.id != exclusion.id and {e.first_id, e.second_id} == pair for e in study.each(Exclusion)):
            raise InputError(tr("“{first}” with “{second}” is already ruled out.", **names))
    return edit.update(exclusion, **{side: chosen.id})


def full_name(study: Study, guideword: UnitGuideword) -> str:
    """`Unit: guideword`, by which `routine_guideword_named` finds it."""
    return f"{study.get(Unit, guideword.unit_id).name}: {guideword.name}"


def routine_guidewords(study: Study) -> list[UnitGuideword]:
    units = (unit for unit in study.all(Unit) if unit.group is not Group.NON_ROUTINE)
    return [guideword for unit in units for guideword in study.children(unit, UnitGuideword)]


def routine_guideword_named(study: Study, text: str) -> UnitGuideword:
    """The guideword of a routine unit that `text` names, alone or as `Unit: guideword`."""
    found = _named(study, routine_guidewords(study), text)
    name = excerpt(text, 80)
    if len(found) > 1:
        message = tr(
            "Several units have a guideword “{name}”. Put the unit first, as in “{example}”.",
            name=name,
            example=full_name(study, found[0]),
        )
        raise InputError(message)
    if found:
        return found[0]
    if _named(study, study.all(UnitGuideword), text):
        raise InputError(tr("“{name}” is non-routine, so it stands alone. Choose a routine guideword.", name=name))
    for near in best_matches(text, [full_name(study, guideword) for guideword in routine_guidewords(study)])[:1]:
        raise InputError(tr("There is no guideword “{name}”. Type it in full, as in “{near}”.", name=name, near=near))
    raise InputError(tr("There is no guideword “{name}”. Type the name of one, or add it to a unit first.", name=name))


def _named(study: Study, guidewords: Iterable[UnitGuideword], text: str) -> list[UnitGuideword]:
    def key(name: str) -> list[str]:
        return [part.strip() for part in fold(name).split(":")]

    wanted, candidates = key(text), list(guidewords)
    in_full = [guideword for guideword in candidates if key(full_name(study, guideword)) == wanted]
    return in_full or [guideword for guideword in candidates if key(guideword.name) == wanted]


def _siblings(study: Study, guideword: UnitGuideword) -> list[UnitGuideword]:
    return study.where(UnitGuideword, "unit_id", guideword.unit_id)


def _unit_name(study: Study, name: str, renamed: Unit | None) -> str:
    if not (name := _one_line(name)):
        raise InputError(tr("A unit needs a name."))
    if _is_taken(study.each(Unit), name, renamed):
        raise InputError(tr("There is already a unit “{name}”. Choose another name.", name=name))
    return name


def _guideword_name(siblings: Iterable[UnitGuideword], name: str, renamed: UnitGuideword | None) -> str:
    if not (name := _one_line(name)):
        raise InputError(tr("A guideword needs a name."))
    if _is_taken(siblings, name, renamed):
        raise InputError(tr("This unit already has a guideword “{name}”. Choose another name.", name=name))
    return name


def _is_taken(others: Iterable[Unit | UnitGuideword], name: str, renamed: Unit | UnitGuideword | None) -> bool:
    return any(fold(other.name) == fold(name) and (renamed is None or other.id != renamed.id) for other in others)


def _one_line(name: str) -> str:
    return " ".join(clean_text(name).split())
