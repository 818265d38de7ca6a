"""Adding, changing, copying and adopting cases."""

from hazid_desktop.study.cases.changing import change_parameter, with_changes
from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study, derived


@derived
def changes_of(study: Study, case_id: int) -> dict[int, CaseChange]:
    """By the id of the parameter."""
    return {c.parameter_id: c for c in study.where(CaseChange, "case_id", case_id) if c.parameter_id}


def lost_changes(study: Study, case: Case) -> list[CaseChange]:
    """Those whose parameter was deleted."""
    return [change for change in study.children(case, CaseChange) if change.parameter_id is None]


def study_in_case(study: Study, case_id: int) -> Study:
    return with_changes(study, ((key, change.value) for key, change in changes_of(study, case_id).items()))


def add_case(edit: Edit, name: str = "", after: Case | None = None) -> Case:
    others = edit.study.all(Case)
    name = _checked(edit.study, name, None) if name else _free(edit.study, tr("Case {n}", n=len(others) + 1))
    return edit.add(Case(position=edit.position_after(others, after), name=name))


def rename_case(edit: Edit, case: Case, name: str) -> None:
    edit.update(case, name=_checked(edit.study, name, case))


def set_change(edit: Edit, case: Case, parameter: Parameter, text: str) -> None:
    """Blank leaves the parameter at its base."""
    known = changes_of(edit.study, case.id).get(parameter.id)
    if known and text:
        edit.update(known, value=text)
    elif known:
        edit.delete(known)
    elif text:
        name = spell_name(edit.study.get(Parameter, parameter.id).name)
        edit.add(CaseChange(case_id=case.id, parameter_id=parameter.id, parameter_name=name, value=text))


def duplicate_case(edit: Edit, case: Case) -> Case:
    copy = add_case(edit, _free(edit.study, case.name), case)
    for change in edit.study.children(case, CaseChange):
        edit.add(change, case_id=copy.id)
    return edit.update(copy, description=case.description)


def make_base(edit: Edit, case: Case) -> None:
    """The parameters take the case's expressions, and the case keeps what they were, so nothing is lost."""
    study = edit.study
    if not (changes := changes_of(study, case.id)):
        raise InputError(tr("“{name}” changes nothing, so it is the base already.", name=case.name))
    for key, change in changes.items():
        parameter = study.get(Parameter, key)
        change_parameter(edit, parameter, change.value)
        set_change(edit, case, parameter, parameter.value)
    edit.update(case, name=_free(study, tr("Before {name}", name=case.name)), description="")


def _free(study: Study, name: str) -> str:
    return unused_name(name, (case.name for case in study.each(Case)))


def _checked(study: Study, name: str, renamed: Case | None) -> str:
    if not (name := " ".join(name.split())):
        raise InputError(tr("A case needs a name. Type one."))
    if any(fold(case.name) == fold(name) and (renamed is None or case.id != renamed.id) for case in study.each(Case)):
        raise InputError(tr("There is already a case “{name}”. Choose another name.", name=name))
    return name
