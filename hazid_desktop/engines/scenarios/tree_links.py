"""An event tree whose initiating frequency follows a scenario, and the follower that keeps all links true."""

import re
from collections.abc import Collection

from hazid_desktop.engines.scenarios.factors import amount_of, basis_of, factors
from hazid_desktop.engines.scenarios.links import describe, guideword_ids, incompleteness, take_up
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.edits import add_tree
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter, add_parameter, expressions
from hazid_desktop.study.risk.records import Matrix
from hazid_desktop.study.scenarios.records import Scenario, ScenarioPart, UnitGuideword
from hazid_desktop.study.study import Study

_PLAIN = re.compile(r"[0-9.]+(e-?[0-9]+)?|[^\W\d]\w*")


def start_tree(edit: Edit, ids: Collection[int]) -> EventTree:
    """The scenario's event tree, which is made if it has none."""
    study = edit.study
    scenario, row = take_up(edit, ids)
    if tree := study.find(EventTree, scenario.tree_id):
        return tree
    parameter = study.find(Parameter, scenario.parameter_id)
    if parameter is None:
        used = (name for _, _, text in expressions(study) for name in names_in(text))
        name = unused_name("scenario_frequency", (*(other.name for other in study.each(Parameter)), *used), "_")
        parameter = edit.update(add_parameter(edit, name), **_followed(study, scenario))
    name = unused_name(tr("Scenario tree"), (tree.initiating_event for tree in study.each(EventTree)))
    tree = add_tree(edit, name)
    tree = edit.update(
        tree,
        frequency=spell_name(parameter.name),
        unit=parameter.unit,
        description=describe(study, row.before.guideword_ids),
    )
    edit.update(scenario, tree_id=tree.id, parameter_id=parameter.id)
    return tree


def follow_scenarios(edit: Edit) -> None:
    study = edit.study
    if not study.count(Scenario):
        return
    earlier = {before.id: before for before, _ in edit.step("").changes if isinstance(before, Parameter)}
    # A rename rewrites expressions too, and that is not the user's typing.
    is_rename = any((now := study.find(Parameter, key)) and now.name != was.name for key, was in earlier.items())
    for scenario in study.all(Scenario):
        for part in study.children(scenario, ScenarioPart):
            if word := study.find(UnitGuideword, part.guideword_id):
                edit.update(part, name=word.name)
        parameter, tree = study.find(Parameter, scenario.parameter_id), study.find(EventTree, scenario.tree_id)
        if parameter:
            wanted, was = _followed(study, scenario), parameter if is_rename else earlier.get(parameter.id, parameter)
            typed = {field for field in wanted if getattr(parameter, field) not in (getattr(was, field), wanted[field])}
            if "value" in typed:
                source = "" if parameter.source == wanted["source"] else parameter.source
                edit.update(parameter, source=source)
                parameter = None
            elif typed:
                message = tr(
                    "“{name}” takes its unit, source and stand-in mark from a scenario. Change them under Scenarios, "
                    "or end the link there.",
                    name=parameter.name,
                )
                raise InputError(message)
            else:
                if tree and tree.unit == parameter.unit:
                    edit.update(tree, unit=wanted["unit"])
                edit.update(parameter, **wanted)
        if parameter is None or (tree and parameter.name not in names_in(tree.frequency)):
            tree = None
        edit.update(scenario, parameter_id=parameter and parameter.id, tree_id=tree and tree.id)
        if parameter is None and scenario.hazard_id is None:
            edit.delete(scenario)


def _followed(study: Study, scenario: Scenario) -> dict[str, object]:
    """The fields of its parameter. Where the frequency is unknown the expression is blank, so the tree shows "?"."""
    basis, found = basis_of(study), factors(study)
    words = [word for key in guideword_ids(study, scenario) if (word := study.find(UnitGuideword, key))]
    is_known = not (
        incompleteness(study, scenario)
        or amount_of(study, basis.frequency).fault
        or any(found[word.id].frequency_fault for word in words)
    )

    def term(text: str) -> str:
        return text.strip() if _PLAIN.fullmatch(text.strip()) else f"({text.strip()})"

    def factor(word: UnitGuideword) -> str:
        if not found[word.id].frequency_is_derived:
            return word.frequency_factor
        if basis.overall_rate.strip():
            return f"{exact_number(word.accidents)} / {exact_number(word.exposure)} / {term(basis.overall_rate)}"
        return exact_number(found[word.id].frequency)

    return {
        "value": " * ".join(map(term, [basis.frequency, *map(factor, words)])) if is_known else "",
        "unit": study.only(Matrix).likelihood_unit,
        "source": tr("Follows the scenario {name}", name=describe(study, [word.id for word in words])),
        "stand_in": any(
            word.stand_in or (found[word.id].frequency_is_derived and found[word.id].rests_on_stand_in)
            for word in words
        ),
    }
