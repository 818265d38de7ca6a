"""What each case changes, and the results side by side."""

from collections.abc import Iterator

from hazid_desktop.engines.cases.checks import lost_message, values_in_case
from hazid_desktop.engines.cases.results import compare_cases
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.cases.edits import changes_of, lost_changes
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

_BLANK: Cell = (None, TEXT)


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(Case):
        return
    columns = [(tr("Case"), 160), (tr("Description"), 240), (tr("Parameter"), 160), (tr("Expression"), 180)]
    columns += [(tr("Base value"), 100), (tr("Value"), 100), (tr("Caution"), 200)]
    yield FlatTable(tr("Cases"), columns, [row for case in study.all(Case) for row in _changes(study, case)])
    found, digits = compare_cases(study, Solver(), progress), study.only(StudyInfo).digits
    columns = [(tr("Result"), 260), (tr("Type"), 130), (tr("Unit"), 110), (tr("Base"), 100)]
    for case in found.cases:
        columns += [(case.name, 110), (tr("{case} ÷ base", case=case.name), 110)]
    rows = []
    for key, base in found.base.items():
        row: list[Cell] = [
            (base.name, TEXT),
            (key.kind.label, TEXT),
            (base.unit, TEXT),
            quantity_cell(base.value, digits),
        ]
        for case in found.cases:
            ratio = quantity_cell(found.ratio(key, case.id), digits) if base.value else _BLANK
            row += [quantity_cell(found.of(key, case.id).value, digits), ratio]
        stand_ins = base.stand_ins.union(*(found.of(key, case.id).stand_ins for case in found.cases))
        faults = [f"{case.name}: {fault}" for case in found.cases if (fault := found.of(key, case.id).fault)]
        rows.append([*row, note(*([base.fault] if base.fault else faults), resting_on(stand_ins))])
    if rows:
        yield FlatTable(tr("Case results"), [*columns, (tr("Caution"), 200)], rows)


def _changes(study: Study, case: Case) -> Iterator[list[Cell]]:
    head: list[Cell] = [(case.name, TEXT), (case.description, TEXT)]
    changes, lost, values = changes_of(study, case.id), lost_changes(study, case), values_in_case(study, case.id)
    digits = study.only(StudyInfo).digits
    for name, text in ((p.name, changes[p.id].value) for p in study.all(Parameter) if p.id in changes):
        numbers = (quantity_cell(each.by_name[name], digits) for each in (point_values(study), values))
        caution = note(values.faults.get(name, ""), resting_on(values.stand_ins[name]))
        yield [*head, (name, TEXT), (text, TEXT), *numbers, caution]
    for change in lost:
        yield [*head, (change.parameter_name, TEXT), (change.value, TEXT), _BLANK, _BLANK, note(lost_message(change))]
    if not changes and not lost:
        yield [*head, *[_BLANK] * 4, note(tr("It changes nothing."))]
