"""The parameter table."""

from PySide6.QtCore import QTimer

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.cases.records import Case, CaseChange
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from hazid_desktop.ui.widgets.expression_help import name_suggestions, result_column
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table_model import TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace


def parameter_table(workspace: Workspace) -> TableSpec[Parameter]:
    study = workspace.study

    def fault(parameter: Parameter) -> str:
        return point_values(study).faults.get(parameter.name, "")

    def is_stand_in(parameter: Parameter) -> bool:
        return bool(point_values(study).stand_ins[parameter.name])

    def delete(edit: Edit, parameter: Parameter) -> None:
        cases = [study.get(Case, change.case_id).name for change in study.users(parameter, CaseChange)]
        edit.delete(parameter)
        if cases:
            message = tr(
                "These cases lose their change of “{name}”: {cases}. Undo brings it back.",
                name=parameter.name,
                cases=", ".join(cases),
            )
            QTimer.singleShot(0, workspace, lambda: workspace.said.emit(message))  # After the name of the step.

    return TableSpec(
        tr("parameter"),
        lambda: study.all(Parameter),
        lambda: [
            attribute(tr("Name"), 200, "name", write=rename_parameter),
            attribute(tr("Expression"), 230, "value", is_live=True, fault=fault, suggest=name_suggestions(study)),
            result_column(workspace, tr("Value"), lambda p: point_values(study).by_name[p.name], is_stand_in, fault),
            attribute(tr("Unit"), 112, "unit"),
            flag(tr("Stand-in"), 70, lambda p: p.stand_in, lambda edit, p, value: edit.update(p, stand_in=value)),
            attribute(tr("Description"), 220, "description"),
            attribute(tr("Source"), 330, "source"),
        ],
        add=lambda edit, after: add_parameter(edit, after=after),
        delete=delete,
        move=lambda edit, parameter, index: edit.move(parameter, study.all(Parameter), index),
    )


def parameters_page(workspace: Workspace) -> Page:
    from hazid_desktop.ui.parameters.page import ParameterPage  # It has a plot, which the table alone does not need.

    return ParameterPage(workspace, parameter_table(workspace))
