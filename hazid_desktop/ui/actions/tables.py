"""The columns of the action list, and the counts by owner."""

from hazid_desktop.engines.meetings.actions import (
    OwnerCount,
    hazards_of,
    overdue_text,
    owner_counts,
    owner_label,
    worst_of,
)
from hazid_desktop.study.language import tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import set_action
from hazid_desktop.study.worksheet.columns import Content, column_of
from hazid_desktop.study.worksheet.grid import action_text
from hazid_desktop.study.worksheet.numbering import set_number
from hazid_desktop.study.worksheet.records import Action, FollowUp
from hazid_desktop.study.worksheet.search import suggestions
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute


def action_columns(study: Study) -> list[TableColumn[Action]]:
    today = clock.today()

    def column(title: str, width: int, content: Content) -> TableColumn[Action]:
        is_due = content is Content.DUE
        return TableColumn(
            title,
            width,
            lambda action: action_text(action, content),
            lambda edit, action, text: set_action(edit, action, content, text),
            shown=(lambda action: f"{action.due or ''}\n{overdue_text(action, today)}".strip()) if is_due else None,
            fault=(lambda action: overdue_text(action, today)) if is_due else None,
            suggest=None if content is Content.ACTION else lambda t: suggestions(study, column_of(study, content), t),
        )

    def risk(action: Action) -> str:
        worst = worst_of(study, hazards_of(study, action))
        return worst.label if worst else tr("Unrated")

    def colour(action: Action) -> str | None:
        worst = worst_of(study, hazards_of(study, action))
        return worst.risk.rank.colour if worst and worst.risk.rank else None

    def options(action: Action) -> str:
        return ", ".join(option.name for option in study.users(action, Option))

    return [
        attribute(tr("No."), 56, "number", write=set_number),
        column(tr("Action"), 380, Content.ACTION),
        column(tr("Owner"), 140, Content.OWNER),
        column(tr("Due"), 130, Content.DUE),
        column(tr("Status"), 90, Content.STATUS),
        attribute(FollowUp.RESPONSE.label, 200, FollowUp.RESPONSE.value),
        TableColumn(tr("Hazards"), 84, lambda action: ", ".join(one.number for one in hazards_of(study, action))),
        TableColumn(tr("Worst risk"), 100, risk, colour=colour),
        *([TableColumn(tr("Control option"), 160, options)] if any(o.action_id for o in study.each(Option)) else []),
    ]


def count_spec(study: Study) -> TableSpec[OwnerCount]:
    return TableSpec(
        tr("counts by owner"),
        lambda: owner_counts(study, clock.today()),
        lambda: [
            TableColumn(tr("Owner"), 170, lambda count: owner_label(count.owner)),
            TableColumn(tr("To do"), 56, lambda count: f"{count.outstanding:,}", is_number=True),
            TableColumn(
                tr("Overdue"),
                56,
                lambda count: f"{count.overdue:,}",
                fault=lambda count: tr("Overdue") if count.overdue else "",
                is_number=True,
            ),
            TableColumn(tr("Finished"), 56, lambda count: f"{count.finished:,}", is_number=True),
        ],
        key=lambda count: count.owner,
    )
