"""Errors and gaps."""

from hazid_desktop.engines.parts.sums import line_frequency
from hazid_desktop.study.language import tr
from hazid_desktop.study.parts.records import PartsCount, PartsLine, PartSource
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study


def parts_problems(study: Study) -> list[Problem]:
    found = []
    for count in study.all(PartsCount):
        if not (lines := study.children(count, PartsLine)):
            message = tr("It has no lines. Add its flanges, valves and pipe.")
            found.append(Problem(False, count.id, tr("Parts count “{name}”", name=count.name), message))
        for row, line in enumerate(lines, 1):
            place = tr("Parts count “{name}”, line {row}", name=count.name, row=row)
            if fault := line_frequency(study, line, None).fault:
                found.append(Problem(True, line.id, place, fault))
            if (source := study.find(PartSource, line.source_id)) and source.caution:
                found.append(Problem(False, line.id, place, source.caution))
    return found
