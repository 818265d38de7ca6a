"""Makes a control option of a point."""

from hazid_desktop.engines.optimisation.checks import set_up_problems
from hazid_desktop.engines.optimisation.constraints import rules_of
from hazid_desktop.engines.optimisation.objective import objective_stand_ins
from hazid_desktop.engines.optimisation.reach import options_of
from hazid_desktop.engines.optimisation.standings import Entrant, entrant_name, point_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.optimisation.edits import parameter_named
from hazid_desktop.study.optimisation.records import Optimisation, Variable
from hazid_desktop.study.options import edits
from hazid_desktop.study.options.records import Option


def keep_as_option(edit: Edit, entrant: Entrant) -> Option:
    """A copy of the option that the objective is about, if any, which also sets the variables."""
    study, optimisation = edit.study, edit.study.get(Optimisation, entrant.optimisation_id)
    if problems := set_up_problems(study, optimisation):
        raise InputError(str(problems[0]))
    if (point := point_of(study, entrant)) is None:
        raise InputError(tr("A variable has no value. Type one, or run again."))
    if not all(rule.check(point).is_met for rule in rules_of(study, optimisation)):
        raise InputError(tr("This point breaks a constraint. Choose a feasible one to keep."))
    fields = {"name": optimisation.name, "point": entrant_name(study, entrant)}
    source, against = options_of(study, optimisation)
    name, is_stand_in = (
        edits.free_name(study, "{name}: {point}".format(**fields)),
        objective_stand_ins(study, optimisation),
    )
    option = edits.duplicate_option(edit, source) if source else edits.add_option(edit)
    edits.compare_against(edit, option, against)
    for variable, value in zip(study.children(optimisation, Variable), point, strict=True):
        if parameter := parameter_named(study, variable.parameter):
            edits.set_change(edit, option, parameter, exact_number(value))
    description = tr("From the optimisation “{name}”: {point}.", **fields)
    return edit.update(option, name=name, description=description, stand_in=bool(is_stand_in))
