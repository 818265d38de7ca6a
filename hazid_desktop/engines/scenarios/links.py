"""Scenarios that have been taken up, and their hazards in the worksheet."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from hazid_desktop.engines.scenarios.browse import Outcome, Row, evaluate
from hazid_desktop.engines.scenarios.factors import amount_of, basis_of, factors
from hazid_desktop.engines.scenarios.model import combination
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, fold, in_any_language, in_each_language, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import find_rating, rate
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.scenarios.records import Group, Scenario, ScenarioPart, Unit, UnitGuideword
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Consequence, Hazard, Node, Topic


@dataclass(frozen=True)
class Standing:
    """What has become of a scenario since it was taken up."""

    row: Row | None
    fault: str = ""
    """Why its guidewords no longer make a scenario. Blank, and no row, while the set-up itself has a fault."""
    disagreements: Sequence[str] = ()
    """Between its hazard's ratings and its own classes."""


@derived
def taken_up(study: Study) -> dict[frozenset[int | None], Scenario]:
    """By the ids of their guidewords."""
    return {frozenset(guideword_ids(study, scenario)): scenario for scenario in study.all(Scenario)}


def guideword_ids(study: Study, scenario: Scenario) -> list[int | None]:
    return [part.guideword_id for part in study.children(scenario, ScenarioPart)]


def describe(study: Study, ids: Collection[int | None]) -> str:
    return " · ".join(word.name if (word := study.find(UnitGuideword, key)) else "?" for key in ids)


@derived
def standing(study: Study, scenario_id: int) -> Standing:
    scenario = study.get(Scenario, scenario_id)
    if fault := incompleteness(study, scenario):
        return Standing(None, fault)
    if combination(study).faults:
        return Standing(None)
    try:
        row = evaluate(combination(study), guideword_ids(study, scenario))
    except InputError as error:
        return Standing(None, str(error))
    disagreements = []
    if (hazard := study.find(Hazard, scenario.hazard_id)) and study.count(Category):
        for stage, outcome in _stages(row):
            rated, computed = _rated(study, hazard, stage)[1], risk_matrix(study).cells[outcome.cell]
            if rated != computed:
                disagreements.append(
                    tr(
                        "{stage}: the worksheet has {rated}, but the scenario gives {computed}.",
                        stage=stage.label,
                        rated=cell_text(rated) if rated else tr("no rating"),
                        computed=cell_text(computed),
                    )
                )
    return Standing(row, "", disagreements)


def cell_text(risk: Risk) -> str:
    return f"{risk.likelihood.code} × {risk.severity.code} ({risk.label})"


def hazard_note(study: Study, hazard: Hazard) -> str:
    """Blank for a hazard that did not come from a scenario."""
    scenario = next(iter(study.users(hazard, Scenario)), None)
    if scenario is None:
        return ""
    found, matrix, digits = standing(study, scenario.id), risk_matrix(study), study.only(StudyInfo).digits
    if found.row is None:
        reason = found.fault or tr("Mend the set-up under Scenarios.")
        return tr("Its scenario cannot be calculated. {reason}", reason=reason)

    def figures(outcome: Outcome) -> dict[str, str]:
        return {
            "frequency": f"{format_number(outcome.frequency, digits)} {matrix.info.likelihood_unit}".strip(),
            "severity": f"{format_number(outcome.severity, digits)} {matrix.info.severity_unit}".strip(),
            "cell": cell_text(matrix.cells[outcome.cell]),
        }

    lines = [tr("Scenario: frequency {frequency}, severity {severity}, {cell}.", **figures(found.row.before))]
    if found.row.after != found.row.before:
        lines.append(
            tr("After measures: frequency {frequency}, severity {severity}, {cell}.", **figures(found.row.after))
        )
    if rests_on_stand_ins(study, found.row):
        lines.append(tr("These rest on stand-in numbers."))
    return "\n".join([*lines, *(f"⚠ {text}" for text in found.disagreements)])


def rests_on_stand_ins(study: Study, row: Row) -> bool:
    basis, found = basis_of(study), factors(study)
    words = (found.get(key) for key in (*row.before.guideword_ids, *row.after.guideword_ids))
    bases = (amount_of(study, text) for text in (basis.frequency, basis.severity))
    return any(word and word.rests_on_stand_in for word in words) or any(base.rests_on_stand_in for base in bases)


def send_to_worksheet(edit: Edit, ids: Collection[int]) -> Hazard:
    """The scenario's hazard, which is made and rated if it has none."""
    study = edit.study
    scenario, row = take_up(edit, ids)
    if hazard := study.find(Hazard, scenario.hazard_id):
        return hazard
    unit = study.get(Unit, study.get(UnitGuideword, row.before.guideword_ids[0]).unit_id)
    is_routine = unit.group is not Group.NON_ROUTINE
    topic = _topic(
        edit, in_each_language(lambda: tr("Routine scenarios") if is_routine else tr("Non-routine scenarios"))
    )
    hazard = edit.update(
        structure.add_hazard(edit, topic),
        text=describe(study, row.before.guideword_ids),
        remarks=tr("First rated from stand-in factors.") if rests_on_stand_ins(study, row) else "",
    )
    rate_as_scenario(edit, edit.update(scenario, hazard_id=hazard.id))
    return hazard


def rate_as_scenario(edit: Edit, scenario: Scenario) -> None:
    """Rates its hazard's worst consequence, for the first category, as the scenario now stands."""
    study = edit.study
    hazard, found = study.find(Hazard, scenario.hazard_id), standing(study, scenario.id)
    if hazard is None:
        raise InputError(tr("This scenario has no hazard. Send it to the worksheet first."))
    if found.row is None:
        raise InputError(found.fault or str(combination(study).faults[0]))
    if not study.children(hazard, Consequence):
        structure.add_item(edit, hazard, Consequence(text=tr("Harm estimated from the scenario's severity factors")))
    for category in study.all(Category)[:1]:
        for stage, outcome in _stages(found.row):
            risk = risk_matrix(study).cells[outcome.cell]
            consequence = _rated(study, hazard, stage)[0] or study.children(hazard, Consequence)[0]
            rate(edit, consequence, stage, category.id, (risk.likelihood, risk.severity))


def part_in(study: Study, scenario: Scenario, unit: Unit) -> ScenarioPart | None:
    words = {word.id for word in study.children(unit, UnitGuideword)}
    return next((part for part in study.children(scenario, ScenarioPart) if part.guideword_id in words), None)


def choose_guideword(edit: Edit, scenario: Scenario, unit: Unit, name: str) -> None:
    """Mends a scenario that has lost a guideword or gained a unit. Blank takes the unit's guideword out."""
    study = edit.study
    word = next((word for word in study.children(unit, UnitGuideword) if fold(word.name) == fold(name)), None)
    if word is None and name:
        raise InputError(tr("“{unit}” has no guideword “{name}”. Type one of its own.", unit=unit.name, name=name))
    for part in study.children(scenario, ScenarioPart):
        if part.guideword_id is None or part == part_in(study, scenario, unit):
            edit.delete(part)
    if word:
        if frozenset([*guideword_ids(study, scenario), word.id]) in taken_up(study):
            raise InputError(tr("That scenario is linked already. Choose another guideword."))
        edit.add(ScenarioPart(position=unit.position, scenario_id=scenario.id, guideword_id=word.id, name=word.name))


def take_up(edit: Edit, ids: Collection[int]) -> tuple[Scenario, Row]:
    study = edit.study
    row = evaluate(combination(study), ids)
    scenario = taken_up(study).get(frozenset(ids))
    if scenario is None:
        scenario = edit.add(Scenario())
        for word in (study.get(UnitGuideword, key) for key in row.before.guideword_ids):
            position = study.get(Unit, word.unit_id).position
            edit.add(ScenarioPart(position=position, scenario_id=scenario.id, guideword_id=word.id, name=word.name))
    return scenario, row


def _topic(edit: Edit, names: list[str]) -> Topic:
    """Under the node of the latest scenario, whatever it has been renamed to."""
    study, title = edit.study, tr("Combined scenarios")
    hazards = [hazard for scenario in study.all(Scenario) if (hazard := study.find(Hazard, scenario.hazard_id))]
    nodes = [node for node in study.all(Node) if node.text in in_any_language("Combined scenarios")] or [
        study.get(Node, study.get(Topic, hazard.topic_id).node_id) for hazard in hazards[-1:]
    ]
    node = nodes[0] if nodes else edit.update(structure.add_node(edit), text=title)
    topics = [topic for topic in study.children(node, Topic) if topic.text in names]
    return topics[0] if topics else edit.update(structure.add_topic(edit, node), text=names[0])


def _stages(row: Row) -> tuple[tuple[Stage, Outcome], ...]:
    return (Stage.CURRENT, row.before), (Stage.AFTER, row.after)


def _rated(study: Study, hazard: Hazard, stage: Stage) -> tuple[Consequence | None, Risk | None]:
    """The worst consequence for the first category."""
    matrix, category = risk_matrix(study), study.all(Category)[0]
    risks = [(c, matrix.risk(find_rating(study, c, stage, category.id))) for c in study.children(hazard, Consequence)]
    return max(risks, key=lambda pair: pair[1].order if pair[1] else (), default=(None, None))


def incompleteness(study: Study, scenario: Scenario) -> str:
    parts = study.children(scenario, ScenarioPart)
    if lost := [part for part in parts if part.guideword_id is None]:
        return tr("Its guideword “{name}” was deleted.", name=excerpt(lost[0].name))
    alone = [u for u in study.all(Unit) if u.group is Group.NON_ROUTINE and part_in(study, scenario, u)]
    if not parts:
        return tr("It has no guidewords.")
    if alone:
        return tr("“{unit}” is non-routine, so its guideword must stand alone.", unit=alone[0].name) * (len(parts) > 1)
    lacking = [u for u in study.all(Unit) if u.group is not Group.NON_ROUTINE and not part_in(study, scenario, u)]
    return tr("It has no guideword of the unit “{unit}”.", unit=lacking[0].name) if lacking else ""
