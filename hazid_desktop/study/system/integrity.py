"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Asked, Guideword, asked_text, read_asked
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import Duty, Flow, Subject, Task


def faults(study: Study) -> Iterator[str]:
    for task in study.each(Task):
        parent = study.find(Task, task.parent_id)
        if parent and (parent.parent_id or parent.component_id != task.component_id):
            yield _row(task, tr("is not under a task of its own component"))
    for flow in study.each(Flow):
        for component_id, task_id in ((flow.source_id, flow.source_task_id), (flow.target_id, flow.target_task_id)):
            if (end := study.find(Task, task_id)) and end.component_id != component_id:
                yield _row(flow, tr("ends at a task of another component"))
    for duty in study.each(Duty):
        if (duty.component_id is None) == (duty.task_id is None):
            yield _row(duty, tr("must name either a component or a task"))
    for subject in study.each(Subject):
        if subject.kind is Asked.NODE or (
            subject.node_id and len(study.where(Subject, "node_id", subject.node_id)) > 1
        ):
            yield _row(subject, tr("is not the one subject of its node"))
    for word in study.each(Guideword):
        if not _is_list_of_kinds(word.asked_of):
            yield _row(word, tr("does not say what it is asked of"))


def _is_list_of_kinds(text: str) -> bool:
    try:
        return asked_text(read_asked(text)) == text
    except InputError:
        return False


def _row(record: Record, fault: str) -> str:
    return tr("row {id} of table {table} {fault}", id=record.id, table=record.table, fault=fault)
