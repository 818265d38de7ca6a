"""Risk over hole size, and the laws and effect distances behind it."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.holes import readings
from hazid_desktop.engines.holes.risk import hole_risks
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.holes.records import Effect, HoleComponent
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(HoleComponent):
        return
    digits, labels = study.only(StudyInfo).digits, readings.field_labels()

    def numbers(*values: float | None) -> list[Cell]:
        return [(None, NUMBER) if value is None else quantity_cell(value, digits) for value in values]

    def texts(*words: str) -> list[Cell]:
        return [(word, TEXT) for word in words]

    risks = [
        [
            *texts(row.component, row.outcome),
            *numbers(row.frequency, row.mean_distance, row.risk),
            note(row.fault, row.caution, resting_on(row.stand_ins)),
        ]
        for row in hole_risks(study, progress)
    ]
    named, outcome, last = (tr("Component"), 150), (tr("Outcome"), 140), (tr("Caution"), 300)
    results = [(tr("Frequency per year"), 110), (tr("Mean distance (m)"), 110), (tr("Risk (m per year)"), 110)]
    yield FlatTable(tr("Risk over hole size"), [named, outcome, *results, last], risks)

    laws, data = [], []
    for component in study.all(HoleComponent):
        reading, tree = readings.read_component(study, component.id), study.find(EventTree, component.tree_id)
        faults = (f"{labels[name]}: {fault}" for name, fault in reading.faults.items())
        laws.append(
            [
                *texts(component.name),
                *numbers(reading.frequency, *(reading.law or [math.nan] * 4)),
                *texts(tree.name if tree else "", readings.fit_words(study, component)),
                note(*faults, resting_on(reading.stand_ins)),
            ]
        )
        data += [[*texts(component.name), *numbers(x, None)] for x in readings.measured(study, component)]
    columns = [*((label, 100) for label in labels.values()), (tr("Fit"), 260)]
    yield FlatTable(tr("Hole-size laws"), [named, *columns, last], laws)

    effects = []
    for effect in study.all(Effect):
        found, name = readings.read_effect(study, effect.id), readings.effect_name(study, effect)
        words = texts(name, readings.distance_words(study, effect), effect.criterion)
        effects.append([*words, note(found.fault, resting_on(found.stand_ins))])
        data += [[*texts(name), *numbers(*pair)] for pair in zip(*readings.pairs(study, effect), strict=True)]
    yield FlatTable(tr("Effect distances"), [outcome, (tr("Distance (m)"), 260), (tr("Criterion"), 300), last], effects)
    if data:
        columns = [(tr("Component or outcome"), 180), (tr("Diameter (mm)"), 110), (tr("Distance (m)"), 110)]
        yield FlatTable(tr("Hole-size data"), columns, data, is_data=True)
