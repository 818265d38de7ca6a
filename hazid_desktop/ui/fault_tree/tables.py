"""The basic events and the common-cause groups, as tables to edit."""

import math
import re

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event
from hazid_desktop.study.language import fold, folded_labels, label_starts_with, tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.expression_help import name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.workspace import Workspace


@derived
def _basic_events(study: Study) -> list[Event]:
    return [event for event in study.all(Event) if event.kind.has_probability]


def event_table(workspace: Workspace) -> TableSpec[Event]:
    study = workspace.study

    def holder(event: Event) -> Event | CommonCauseGroup:
        return study.find(CommonCauseGroup, event.group_id) or event

    def fault(event: Event) -> str:
        return event_values(study).faults.get(event.id, "")

    return TableSpec(
        tr("basic event"),
        lambda: _basic_events(study),
        lambda: [
            attribute(tr("Name"), 110, "name", write=edits.rename_event),
            attribute(tr("Description"), 240, "description"),
            TableColumn(
                tr("Expression"),
                220,
                lambda event: holder(event).probability,
                lambda edit, event, text: edits.set_probability(edit, holder(event), text),
                fault=fault,
                suggest=name_suggestions(study),
                is_live=True,
            ),
            result_column(
                workspace,
                tr("Probability"),
                lambda event: event_values(study).probabilities.get(event.id, math.nan),
                lambda event: event_values(study).stand_ins.get(event.id),
            ),
        ],
        open=workspace.reveal_requested.emit,
        empty=tr("The basic events of all the study's fault trees are listed here."),
    )


def group_table(workspace: Workspace) -> TableSpec[CommonCauseGroup]:
    study = workspace.study
    labels = {model.label: model for model in CommonCauseModel}

    def set_model(edit: Edit, group: CommonCauseGroup, text: str) -> None:
        found = [model for model in CommonCauseModel if fold(text) == model or label_starts_with(model, text)]
        exact = [model for model in found if fold(text) in folded_labels(model)]
        if len(exact or found) != 1:
            raise InputError(tr("Choose one of: {models}.", models="; ".join(labels)))
        edit.update(group, model=(exact or found)[0])

    def suggest_members(typed: str) -> list[str]:
        before, mark, last = typed.rpartition(";")
        names = best_matches(last.strip(), [event.name for event in _basic_events(study) if event.group_id is None])
        return [f"{before}{mark} {name}".strip() for name in names]

    def set_members(edit: Edit, group: CommonCauseGroup, text: str) -> None:
        edits.set_members(edit, group, filter(None, map(str.strip, re.split("[;；]", text))))

    def fault(group: CommonCauseGroup) -> str:
        return event_values(study).faults.get(group.id, "")

    return TableSpec(
        tr("common-cause group"),
        lambda: study.all(CommonCauseGroup),
        lambda: [
            attribute(tr("Name"), 100, "name", write=rename_uniquely),
            TableColumn(
                tr("Members"),
                170,
                lambda g: "; ".join(e.name for e in study.users(g, Event)),
                set_members,
                suggest=suggest_members,
            ),
            TableColumn(
                tr("Model"), 190, lambda group: group.model.label, set_model, suggest=lambda t: best_matches(t, labels)
            ),
            attribute(
                tr("Probability of each"), 130, "probability", write=edits.set_probability, is_live=True, fault=fault
            ),
            attribute(tr("Factors"), 151, "factors", is_live=True, fault=fault),
        ],
        add=edits.add_group,
        delete=edits.delete_group,
    )
