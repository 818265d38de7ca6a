"""Faults of the scenario set-up, and links that no longer hold."""

from hazid_desktop.engines.scenarios.links import standing
from hazid_desktop.engines.scenarios.model import combination
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.scenarios.records import Exclusion, Scenario, ScenarioPart
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Hazard


@derived
def scenario_problems(study: Study) -> list[Problem]:
    found = list(combination(study).faults)
    for number, pair in enumerate(study.all(Exclusion), 1):
        if message := unfinished(pair):
            found.append(Problem(False, pair.id, tr("Impossible pair {number}", number=number), message))
    for scenario in study.all(Scenario):
        now, place = standing(study, scenario.id), _place(study, scenario)
        if now.fault:
            message = tr("{fault} Choose its guidewords again under Scenarios, or end the link.", fault=now.fault)
            found.append(Problem(True, scenario.id, place, message))
        for text in now.disagreements:
            message = tr("{disagreement} Rate it as the scenario, or end the link.", disagreement=text)
            found.append(Problem(False, scenario.id, place, message))
    return found


def unfinished(pair: Exclusion) -> str:
    if pair.first_id is None or pair.second_id is None:
        return tr("It rules nothing out until it has two guidewords. Type what is missing, or delete the pair.")
    return ""


def _place(study: Study, scenario: Scenario) -> str:
    if hazard := study.find(Hazard, scenario.hazard_id):
        return tr("Scenario of hazard {number}", number=hazard.number)
    if tree := study.find(EventTree, scenario.tree_id):
        return tr("Scenario of event tree “{tree}”", tree=tree.name)
    names = " · ".join(part.name for part in study.children(scenario, ScenarioPart))
    return tr("Scenario “{name}”", name=excerpt(names))
