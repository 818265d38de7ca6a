"""Rows and fields of accident histories and fleet lists that cannot be used."""

from hazid_desktop.engines.casualties.groups import grouping, question
from hazid_desktop.engines.casualties.history import Fault, history_result, row_faults
from hazid_desktop.engines.casualties.reading import ships_of
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def casualties_problems(study: Study) -> list[Problem]:
    found = []
    for history in study.all(AccidentHistory):
        name = excerpt(history.label)
        for where, message in history_faults(study, history):
            found.append(
                Problem(True, history.id, tr("Accident history “{name}”, {where}", name=name, where=where), message)
            )
        if grouping(study, history.id).is_asking:
            found.append(Problem(False, history.id, tr("Accident history “{name}”", name=name), question(history)))
    for fleet in study.all(FleetList):
        for where, message in row_faults(fleet, ships_of(study, fleet).faults):
            place = tr("Fleet list “{name}”, {where}", name=excerpt(fleet.label), where=where)
            found.append(Problem(True, fleet.id, place, message))
    return found


def history_faults(study: Study, history: AccidentHistory) -> list[Fault]:
    return [*history_result(study, history.id).faults, *grouping(study, history.id).faults]
