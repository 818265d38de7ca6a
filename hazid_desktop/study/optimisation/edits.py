"""Setting up an optimisation, and the candidates that the user types."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.expressions.tokens import plain_name, spell_name
from hazid_desktop.study.language import fold, folded_labels, tr, unused_name
from hazid_desktop.study.optimisation.records import (
    LIMITS,
    Candidate,
    CandidateValue,
    Constraint,
    Optimisation,
    Relation,
    Variable,
)
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

_SIGNS = {"≤": "<=", "≦": "<=", "=<": "<=", "≥": ">=", "≧": ">=", "=>": ">="}


def bare_name(spelt: str) -> str:
    return plain_name(spelt.strip().removeprefix("[").removesuffix("]"))


def parameter_named(study: Study, spelt: str) -> Parameter | None:
    return next(iter(study.where(Parameter, "name", bare_name(spelt))), None)


def add_optimisation(edit: Edit, after: Optimisation | None = None) -> Optimisation:
    others = edit.study.all(Optimisation)
    name = unused_name(tr("Optimisation"), (other.name for other in others))
    return edit.add(Optimisation(position=edit.position_after(others, after), name=name))


def set_count(edit: Edit, optimisation: Optimisation, text: str, field: str) -> None:
    number, (low, high) = parse_number(text), LIMITS[field]
    if number is None or not number.is_integer() or not low <= number <= high:
        raise InputError(tr("Type a whole number from {low} to {high}.", low=f"{low:,}", high=f"{high:,}"))
    edit.update(optimisation, **{field: int(number)})


def add_variable(edit: Edit, optimisation: Optimisation, after: Variable | None = None) -> Variable:
    position = edit.position_after(edit.study.children(optimisation, Variable), after)
    return edit.add(Variable(position=position, optimisation_id=optimisation.id))


def add_constraint(edit: Edit, optimisation: Optimisation, after: Constraint | None = None) -> Constraint:
    position = edit.position_after(edit.study.children(optimisation, Constraint), after)
    return edit.add(Constraint(position=position, optimisation_id=optimisation.id))


def set_parameter(edit: Edit, record: Variable | Constraint, text: str) -> None:
    spelt = spell_name(name) if (name := bare_name(text)) else ""
    edit.update(record, **{"parameter" if isinstance(record, Variable) else "over": spelt})


def set_number(edit: Edit, record: Variable | Constraint, text: str, field: str) -> None:
    edit.update(record, **{field: parse_number(text)})


def set_relation(edit: Edit, constraint: Constraint, text: str) -> None:
    wanted = fold(_SIGNS.get(text, text))
    relation = next((each for each in Relation if wanted in (each.value, *folded_labels(each))), None)
    if relation is None:
        choices = ", ".join(each.label for each in Relation)
        raise InputError(tr("“{text}” is not a relation. Type one of: {all}.", text=text, all=choices))
    edit.update(constraint, relation=relation)


def add_candidate(edit: Edit, optimisation: Optimisation, after: Candidate | None = None) -> Candidate:
    others = edit.study.children(optimisation, Candidate)
    name = unused_name(tr("Candidate"), (other.name for other in others))
    return edit.add(Candidate(position=edit.position_after(others, after), optimisation_id=optimisation.id, name=name))


def candidate_values(study: Study, candidate: Candidate) -> dict[int, CandidateValue]:
    """By the id of the variable."""
    return {value.variable_id: value for value in study.children(candidate, CandidateValue)}


def set_candidate_value(edit: Edit, candidate: Candidate, variable: Variable, text: str) -> None:
    number, known = parse_number(text), candidate_values(edit.study, candidate).get(variable.id)
    if known and number is None:
        edit.delete(known)
    elif known:
        edit.update(known, value=number)
    elif number is not None:
        edit.add(CandidateValue(candidate_id=candidate.id, variable_id=variable.id, value=number))
