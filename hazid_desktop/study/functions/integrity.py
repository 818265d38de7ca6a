"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.functions.names import arguments_fault, name_fault
from hazid_desktop.study.functions.records import UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    if len({function.name for function in study.each(UserFunction)}) < study.count(UserFunction):
        yield tr("two rows of table {table} have the same {fields}", table=UserFunction.table, fields="name")
    for function in study.each(UserFunction):
        if name_fault(function.name) or arguments_fault(function.argument_names):
            yield tr("row {id} of table {table} holds a name that is not allowed", id=function.id, table=function.table)
