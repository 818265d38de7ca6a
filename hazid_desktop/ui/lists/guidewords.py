"""The study's list of guidewords."""

from hazid_desktop.exchange.bundled import add_general_guidewords
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.cells import rename_guideword
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.lists.table_page import TablePage
from hazid_desktop.ui.widgets.table_model import TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace


def guidewords_page(workspace: Workspace) -> TablePage:
    study = workspace.study

    def add(edit: Edit, after: Guideword | None) -> Guideword:
        position = edit.position_after(study.all(Guideword), after)
        return edit.add(Guideword(position=position, category=after.category if after else ""))

    def categories(typed: str) -> list[str]:
        return best_matches(typed, dict.fromkeys(word.category for word in study.all(Guideword) if word.category))

    spec = TableSpec(
        tr("guideword"),
        lambda: study.all(Guideword),
        lambda: [
            attribute(tr("Category"), 150, "category", suggest=categories),
            attribute(tr("Guideword"), 151, "name", write=rename_guideword),
            attribute(tr("Prompts"), 560, "prompt"),
        ],
        add=add,
        delete=Edit.delete,
        move=lambda edit, word, index: edit.move(word, study.all(Guideword), index),
    )
    text = tr("Restore the general list")
    restore = Command(text, lambda: workspace.edit(text, add_general_guidewords), button=text)
    purpose = tr(
        "The worksheet suggests these as you type, and shows their prompts. A new study starts with a general, "
        "model-written list. Changes here stay in this study."
    )
    return TablePage(workspace, tr("Guidewords"), purpose, spec, [restore])
