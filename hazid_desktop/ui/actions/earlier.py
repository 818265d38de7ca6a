"""All the study's actions in one list."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.cells import set_action
from hazid_desktop.study.worksheet.columns import Content, column_of
from hazid_desktop.study.worksheet.grid import action_text
from hazid_desktop.study.worksheet.numbering import natural_order, set_number
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard
from hazid_desktop.study.worksheet.search import suggestions
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace


@derived
def _by_number(study: Study) -> list[Action]:
    return sorted(study.each(Action), key=lambda action: natural_order(action.number))


def actions_page(workspace: Workspace) -> TablePage:
    study = workspace.study

    def column(title: str, width: int, content: Content) -> TableColumn[Action]:
        return TableColumn(
            title,
            width,
            lambda action: action_text(action, content),
            lambda edit, action, text: set_action(edit, action, content, text),
            suggest=None if content is Content.ACTION else lambda t: suggestions(study, column_of(study, content), t),
        )

    def hazards(action: Action) -> str:
        numbers = (study.get(Hazard, use.hazard_id).number for use in study.children(action, ActionUse))
        return ", ".join(sorted(numbers, key=natural_order))

    spec = TableSpec(
        tr("action"),
        lambda: _by_number(study),
        lambda: [
            attribute(tr("No."), 60, "number", write=set_number),
            column(tr("Action"), 420, Content.ACTION),
            column(tr("Owner"), 151, Content.OWNER),
            column(tr("Due"), 96, Content.DUE),
            column(tr("Status"), 96, Content.STATUS),
            TableColumn(tr("Hazards"), 120, hazards),
        ],
        delete=Edit.delete,
        open=workspace.reveal_requested.emit,
        empty=tr("There are no actions yet. Type one beside its hazard in the worksheet."),
    )
    text = tr("Show in the worksheet")
    show = Command(
        text,
        lambda: workspace.reveal_requested.emit(page.table.current),
        "Ctrl+Return",
        text,
        lambda: page.table.current,
    )
    purpose = tr("Every action of the worksheet, once. A change here shows at each hazard that has the action.")
    page: TablePage = TablePage(workspace, tr("Actions"), purpose, spec, [show])
    return page
