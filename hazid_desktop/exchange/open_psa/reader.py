"""Reads Open-PSA files into a study."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.open_psa.definitions import Definitions
from hazid_desktop.exchange.open_psa.read_event_trees import EventTreeReader
from hazid_desktop.exchange.open_psa.read_expressions import ExpressionReader
from hazid_desktop.exchange.open_psa.read_fault_trees import FaultTreeReader
from hazid_desktop.exchange.open_psa.read_formulas import FormulaReader
from hazid_desktop.exchange.open_psa.read_instructions import InstructionReader
from hazid_desktop.exchange.open_psa.remarks import Remarks
from hazid_desktop.exchange.open_psa.source import ModelError, Sources
from hazid_desktop.exchange.open_psa.study_names import StudyNames
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.fault_trees.components import USUAL_MISSION_TIME, mission_time
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, FaultTree
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Ordered, Record
from hazid_desktop.study.study import Study

_LISTED_KINDS: tuple[type[Ordered], ...] = (Parameter, EventTree, EndState, FaultTree, CommonCauseGroup)


@dataclass(frozen=True)
class _Model:
    name: str
    remarks: Remarks
    records: list[Record]
    uses_mission_time: bool
    notes: list[str]


def read_open_psa(paths: Sequence[Path]) -> Study:
    """The files are one model, and may use each other's names."""
    return read_with_notes(paths)[0]


def read_with_notes(paths: Sequence[Path]) -> tuple[Study, list[str]]:
    empty = new_study()
    with without_collection():
        model = _read(paths, empty)
        tables: dict[type[Record], dict[int, Record]] = {}
        for record in (*empty.contents().values(), *model.records):
            tables.setdefault(type(record), {})[record.id] = record
    study = Study(tables, max(max(table) for table in tables.values()))
    edit, remarks = Edit(study), model.remarks
    edit.update(
        study.only(StudyInfo),
        title=remarks.marks.get("name") or model.name or paths[0].stem.encode(errors="replace").decode(),
        scope=remarks.label,
        notice=remarks.marks.get("notice", ""),
        open_psa=remarks.kept(),
    )
    if model.uses_mission_time:
        mission_time(edit)
    return study, model.notes


def add_open_psa(edit: Edit, paths: Sequence[Path]) -> list[str]:
    """Returns notes for the user. Nothing is merged with what the study has, except the mission time."""
    study = edit.study
    with without_collection():
        model = _read(paths, study)
        ends = {kind: max((record.position for record in study.each(kind)), default=0) for kind in _LISTED_KINDS}
        edit.add_numbered([_after(record, ends) for record in model.records])
    if model.uses_mission_time and (hours := mission_time(edit).value) != USUAL_MISSION_TIME:
        return [*model.notes, tr("The imported events use this study's mission time, {hours} hours.", hours=hours)]
    return model.notes


def _after(record: Record, ends: dict[type[Ordered], float]) -> Record:
    if isinstance(record, Ordered) and (end := ends.get(type(record), 0)) > 0:
        return replace(record, position=record.position + end)
    return record


def _read(paths: Sequence[Path], study: Study) -> _Model:
    sources = Sources(paths)
    records: list[Record] = []
    try:
        sources.check_vocabulary()
        definitions = Definitions(sources, study.last_id)
        names = StudyNames(study, definitions)
        expressions, formulas = ExpressionReader(definitions), FormulaReader(definitions, names.events, records)
        fault_trees = FaultTreeReader(definitions, formulas, expressions, records)
        fault_trees.read()
        instructions = InstructionReader(definitions, names, formulas, expressions, records)
        event_trees = EventTreeReader(definitions, names, instructions, expressions, records)
        event_trees.read()
        definitions.refuse_faults()
        fault_trees.refuse_cycles()
    except ModelError as error:
        raise sources.explained(error) from None
    name = next(filter(None, (root.get("name") for root in sources.paths)), "")
    notes = list(dict.fromkeys([*names.notes(), *event_trees.notes]))
    return _Model(name, definitions.remarks, records, expressions.uses_mission_time, notes)
