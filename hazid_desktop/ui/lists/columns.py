"""Showing, ordering, renaming and adding the worksheet's columns."""

from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet import columns
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, flag
from hazid_desktop.ui.workspace import Workspace


def columns_page(workspace: Workspace) -> TablePage:
    study = workspace.study

    def holds(column: Column) -> str:
        if column.stage:
            return tr("Rating: {stage}", stage=column.stage.label.lower())
        return tr("Your own text, one for each hazard") if column.content is Content.CUSTOM else column.content.label

    spec: TableSpec[Column] = TableSpec(
        tr("column"),
        lambda: study.all(Column),
        lambda: [
            TableColumn(
                tr("Title"),
                220,
                lambda column: columns.column_title(study, column),
                lambda edit, column, text: edit.update(column, title=text),
            ),
            flag(
                tr("Shown"), 70, lambda c: not c.hidden, lambda edit, c, shown: columns.set_hidden(edit, c, not shown)
            ),
            TableColumn(tr("Holds"), 400, holds),
        ],
        add=lambda edit, after: columns.add_custom_column(edit, after=after),
        delete=columns.delete_column,
        move=lambda edit, column, index: edit.move(column, study.all(Column), index),
    )
    purpose = tr("The columns of the worksheet and its export, from left to right. A hidden column keeps its contents.")
    return TablePage(workspace, tr("Worksheet columns"), purpose, spec)
