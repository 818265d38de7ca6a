"""A fingerprint of all that an optimisation's result rests on. It errs towards saying that something has changed."""

import hashlib
from collections.abc import Iterator

from hazid_desktop.engines.optimisation.constraints import sides
from hazid_desktop.engines.optimisation.reach import options_of, parameters_under
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.optimisation.records import Constraint, Goal, Optimisation, Statistic, Variable
from hazid_desktop.study.options.records import Option, OptionChange, OptionCriteria
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record, field_names
from hazid_desktop.study.societal.records import Loss, TreeShare
from hazid_desktop.study.study import Study, derived

_FLEET_LISTS = ("fleet_lists", "fleet_list_ships")
_NO_BEARING = {"position", "description", "source", "stand_in", "found", "open_psa", "is_combined", "groups"}
_NO_BEARING |= {"action_id", "action_name", "against_name", "target_name", "is_compared", "tried_at"}
_NO_BEARING |= {"plot_low", "plot_high"}


@derived
def digest_of(study: Study, optimisation_id: int) -> str:
    digest = hashlib.sha256()
    for record in _inputs(study, study.get(Optimisation, optimisation_id)):
        ignored = _NO_BEARING | ({"name"} if isinstance(record, Optimisation | Simulation | Option) else set())
        values = [getattr(record, name) for name in field_names(type(record)) if name not in ignored]
        # A file gives 2.0 back for a 2 that was stored in a column of floats.
        digest.update(repr([str(v).removesuffix(".0") if isinstance(v, float) else str(v) for v in values]).encode())
    return digest.hexdigest()


def _inputs(study: Study, optimisation: Optimisation) -> Iterator[Record]:
    constraints = study.children(optimisation, Constraint)
    yield from (optimisation, *study.children(optimisation, Variable), *constraints, *_area(study, "functions"))
    if optimisation.goal is Goal.EXPRESSION:
        used = parameters_under(study, [optimisation.formula, *(text for c in constraints for text in sides(c))])
        yield from (parameter for name in used for parameter in study.where(Parameter, "name", name))
        return
    yield from (*study.all(Parameter), *study.all(Loss), *study.all(TreeShare))
    yield from (*_area(study, "event_trees"), *_area(study, "fault_trees"))
    for option in filter(None, options_of(study, optimisation)):
        yield from (option, *study.children(option, OptionChange))
    if optimisation.goal is Goal.FLEET and (simulation := study.find(Simulation, optimisation.simulation_id)):
        yield simulation
        yield from (record for record in _area(study, "fleets") if not isinstance(record, Simulation))
        yield from (record for kind in KINDS if kind.table in _FLEET_LISTS for record in study.all(kind))
        if optimisation.statistic is Statistic.SHARE_ABOVE:
            yield from study.all(OptionCriteria)


def _area(study: Study, package: str) -> list[Record]:
    return [record for kind in KINDS if f".study.{package}." in kind.__module__ for record in study.all(kind)]
