"""What an expression rests on, and its value when some of that is given."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from hazid_desktop.engines.parameters import parameter_order, parameters_behind, point_values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.functions import Value
from hazid_desktop.study.expressions.parser import names_in, parse
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.functions import records as functions
from hazid_desktop.study.optimisation.records import Goal, Optimisation
from hazid_desktop.study.options.applying import study_with
from hazid_desktop.study.options.records import Option, OptionChange
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study, derived


@derived
def _texts(study: Study) -> dict[str, str]:
    return {parameter.name: parameter.value for parameter in study.each(Parameter)}


def parameters_under(study: Study, texts: Iterable[str], given: Collection[str] = ()) -> list[str]:
    """However indirectly, but not through the expressions of the `given` ones."""
    known, found, left = _texts(study), dict[str, None](), list(texts)
    while left:
        for name in parameters_behind(study, names_in(left.pop())):
            if name in known and name not in found:
                found[name] = None
                left += [] if name in given else [known[name]]
    return list(found)


@derived
def moving_with(study: Study, texts: tuple[str, ...], given: tuple[str, ...]) -> list[str]:
    """The parameters between `given` and `texts`, each after those that it uses."""
    under, moving = set(parameters_under(study, texts, given)) - set(given), list[str]()
    for name in parameter_order(study)[0]:
        if name in under and {*given, *moving} & set(parameters_behind(study, names_in(_texts(study)[name]))):
            moving.append(name)
    return moving


def expression_fault(study: Study, text: str, given: Sequence[str]) -> str:
    """Only what no values of the `given` parameters could mend: they need none of their own."""
    values, known = point_values(study), _texts(study)
    moving = moving_with(study, (text,), tuple(given))
    mendable = {*given, *moving} - parameter_order(study)[1].keys()
    lenient = replace(values, faults={name: fault for name, fault in values.faults.items() if name not in mendable})
    for each in (text, *(known[name] for name in moving)):
        try:
            fault = lenient.use_fault(parse(each))
        except InputError:
            fault = values.evaluate(each)[1]
        if fault:
            return fault
    return ""


def values_with(study: Study, texts: tuple[str, ...], given: Mapping[str, Value]) -> list[Value]:
    """Of expressions without a fault. NaN where there is none. Only what the `given` values change is worked out."""
    values = point_values(study).by_name | dict(given)

    def evaluate(text: str) -> Value:
        value = parse(text).evaluate(values)
        return np.where(np.isfinite(value), value, np.nan)

    for name in moving_with(study, texts, tuple(given)):
        values[name] = evaluate(_texts(study)[name])
    return [evaluate(text) for text in texts]


def stand_ins_under(study: Study, texts: Sequence[str], given: Sequence[str]) -> frozenset[str]:
    return frozenset().union(*map(point_values(study).stand_ins_of, texts)) - set(given)


def options_of(study: Study, optimisation: Optimisation) -> tuple[Option | None, Option | None]:
    """The option that the objective is about, and the one that it is compared against."""
    if optimisation.goal is Goal.FLEET and (simulation := study.find(Simulation, optimisation.simulation_id)):
        against_id = simulation.against_id if simulation.against_option else None
        return study.find(Option, simulation.option_id), study.find(Option, against_id)
    if optimisation.goal is Goal.OPTION and (option := study.find(Option, optimisation.option_id)):
        return option, study.find(Option, option.against_id)
    return None, None


@derived
def parameters_in_force(study: Study, optimisation_id: int) -> Study:
    """The parameters and functions as the constraints see them: with the changes of the objective's option made."""
    option = options_of(study, study.get(Optimisation, optimisation_id))[0]
    changes = [change for change in study.children(option, OptionChange) if change.parameter_id] if option else []
    tables: dict[type[Record], dict[int, Record]] = {OptionChange: {change.id: change for change in changes}}
    kinds: tuple[type[Record], ...] = (Parameter, Option, *functions.KINDS)
    for kind in kinds:
        tables[kind] = {record.id: record for record in study.each(kind)}
    return study_with(Study(tables, study.last_id), [option.id] if option else [])
