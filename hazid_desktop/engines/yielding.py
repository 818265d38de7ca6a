"""Parameters that follow their evidence.

A record of evidence has a `parameter_id`. Its follower calls `keep_parameter` for it, and `release_parameters` for its
kind. The parameter is an ordinary one, with its expression written out, so nothing that uses it knows of the evidence.
"""

from typing import NamedTuple, Protocol, cast
from weakref import WeakKeyDictionary

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.study.record import Record, field_names
from hazid_desktop.study.study import Study


class Evidence(Protocol):
    @property
    def id(self) -> int: ...

    @property
    def parameter_id(self) -> int | None: ...


class Yield(NamedTuple):
    """The fields of a parameter that its evidence sets. Its name, unit and description are the user's."""

    value: str
    """Blank while the evidence has a fault, so that what rests on it shows as unknown."""
    source: str
    stand_in: bool = False


_kept: WeakKeyDictionary[Edit, dict[int, Parameter]] = WeakKeyDictionary()
"""Each parameter as it was last kept. Where one edit is followed twice, the first result is not the user's typing."""


def evidence_of(study: Study, parameter: Parameter) -> Record | None:
    """What sets the parameter. A record that only refers to one says so with a class attribute `only_refers`."""
    for kind in study.kinds():
        if "parameter_id" in field_names(kind) and not getattr(kind, "only_refers", False):
            for record in study.where(kind, "parameter_id", parameter.id):
                return record
    return None


def parameter_name(study: Study, evidence: Evidence) -> str:
    parameter = study.find(Parameter, evidence.parameter_id)
    return parameter.name if parameter else ""


def name_parameter(edit: Edit, evidence: Evidence, name: str, unit: str = "") -> None:
    """What typing in a "Parameter" cell does.

    The name of an existing parameter takes that one over; a new name makes one, or renames the present one; blank
    ends the link.
    """
    study, record = edit.study, cast(Record, evidence)
    own = study.find(Parameter, cast(Evidence, study.get(type(record), record.id)).parameter_id)
    known = next(iter(study.where(Parameter, "name", plain_name(name))), None)
    if known and known != own and evidence_of(study, known):
        raise InputError(tr("“{name}” follows other evidence. Choose another name, or end that link.", name=name))
    if name and own and not known:
        rename_parameter(edit, own, name)
    elif name:
        parameter = known or add_parameter(edit, name)
        edit.update(record, parameter_id=edit.update(parameter, unit=parameter.unit or unit).id)
    else:
        edit.update(record, parameter_id=None)


def keep_parameter(edit: Edit, evidence: Evidence, wanted: Yield) -> None:
    """Typing over the parameter's expression ends the link, and is never overwritten."""
    study, record = edit.study, cast(Record, evidence)
    if (parameter := study.find(Parameter, evidence.parameter_id)) is None:
        return
    kept = _kept.setdefault(edit, {})
    was, earlier = kept.get(parameter.id) or edit.as_it_was(parameter), cast(Evidence | None, edit.as_it_was(record))
    if was and earlier and earlier.parameter_id == parameter.id:
        typed = {
            key for key, value in wanted._asdict().items() if getattr(parameter, key) not in (getattr(was, key), value)
        }
        if "value" in typed and not _uses_a_renamed(edit, was):
            edit.update(record, parameter_id=None)
            edit.update(parameter, source="" if parameter.source == was.source else parameter.source)
            return
        if typed - {"value"}:
            message = tr(
                "“{name}” takes its source and stand-in mark from its evidence. Change them there, or end the link.",
                name=parameter.name,
            )
            raise InputError(message)
    kept[parameter.id] = edit.update(parameter, **wanted._asdict())


def release_parameters(edit: Edit, kind: type[Record]) -> None:
    """A parameter whose evidence was deleted or unlinked keeps its last expression, and its source says so."""
    for before, _ in edit.changes_to(kind):
        parameter = edit.study.find(Parameter, cast(Evidence, before).parameter_id) if before else None
        was = parameter and edit.as_it_was(parameter)
        if parameter and was and parameter.source == was.source != "" and not evidence_of(edit.study, parameter):
            edit.update(parameter, source=tr("No longer linked. It was: {source}", source=parameter.source))


def _uses_a_renamed(edit: Edit, was: Parameter) -> bool:
    """A rename rewrites expressions, and that is not the user's typing."""
    pairs = (cast(tuple[Parameter | None, Parameter | None], change) for change in edit.changes_to(Parameter))
    return any(old and new and old.name != new.name and old.name in names_in(was.value) for old, new in pairs)
