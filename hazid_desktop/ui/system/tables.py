"""The tables of the system model."""

from collections.abc import Callable
from functools import partial
from typing import Any

from hazid_desktop.exchange.bundled import take_viewpoints
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.record import Ordered
from hazid_desktop.study.study import Study
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actor_named, actors, ends_of, full_name, on_duty, phase_named
from hazid_desktop.study.system.records import Actor, Component, Flow, Limit, Phase, PhaseChange
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag


def suggest_actors(study: Study, typed: str) -> list[str]:
    return best_matches(typed, (full_name(study, actor) for actor in actors(study)))


def phase_table(study: Study) -> TableSpec[Phase]:
    columns = [_name(tr("Phase")), attribute(tr("Description"), 500, "description")]
    empty = tr("Type the phases of the operation, such as planning, berthing and transit.")
    return _table(study, Phase, tr("phase"), columns, edits.add_phase, empty)


def change_table(study: Study) -> TableSpec[PhaseChange]:
    def end(title: str, side: edits.End) -> TableColumn[PhaseChange]:
        return TableColumn(
            title,
            200,
            lambda change: full_name(study, study.find(Phase, getattr(change, f"{side}_id"))),
            lambda edit, change, text: edits.set_change_end(
                edit, change, side, phase_named(study, text) if text else None
            ),
            suggest=lambda typed: best_matches(typed, (phase.name for phase in study.all(Phase))),
        )

    columns = [end(tr("From"), "source"), end(tr("To"), "target"), attribute(tr("Set off by"), 400, "description")]
    empty = tr("Type each change from one phase to another. The workshop asks how it could go wrong.")
    return _table(study, PhaseChange, tr("change of phase"), columns, edits.add_change, empty)


def limit_table(study: Study) -> TableSpec[Limit]:
    columns = [_name(tr("Limit")), attribute(tr("Designed for"), 280, "description")]
    columns.append(attribute(tr("Fallback beyond it"), 320, "fallback"))
    empty = tr("Type the limits of the operational design domain (ODD), such as visibility, wind and traffic.")
    return _table(study, Limit, tr("limit"), columns, edits.add_limit, empty)


def flow_end(study: Study, title: str, side: edits.End) -> TableColumn[Flow]:
    return TableColumn(
        title,
        240,
        lambda flow: full_name(study, ends_of(study, flow)[side == "target"]),
        lambda edit, flow, text: edits.set_flow_end(edit, flow, side, actor_named(study, text) if text else None),
        suggest=partial(suggest_actors, study),
    )


def flow_table(study: Study) -> TableSpec[Flow]:
    columns = [_name(tr("Information")), flow_end(study, tr("From"), "source"), flow_end(study, tr("To"), "target")]
    columns.append(attribute(tr("Description"), 200, "description"))
    empty = tr("Type what passes between components or tasks, or draw it in the diagram.")
    return _table(study, Flow, tr("flow"), columns, edits.add_flow, empty)


def duty_table(study: Study) -> TableSpec[Actor]:
    def indented(actor: Actor) -> str:
        return actor.name if isinstance(actor, Component) else "\u2003\u2003" * (1 + bool(actor.parent_id)) + actor.name

    def kind(actor: Actor) -> str:
        if isinstance(actor, Component):
            return tr("{kind}, {zone}", kind=actor.nature.label, zone=actor.zone.label.lower())
        return tr("Subtask") if actor.parent_id else tr("Task")

    def shade(actor: Actor) -> str | None:
        return tones().header.name() if isinstance(actor, Component) else None

    def ticks(phase: Phase) -> TableColumn[Actor]:
        return flag(
            excerpt(phase.name, 24),
            90,
            lambda actor: actor.id in on_duty(study, phase.id),
            lambda edit, actor, is_on: edits.set_duty(edit, phase, actor, is_on),
        )

    names: list[TableColumn[Actor]] = [
        TableColumn(tr("Component or task"), 320, partial(full_name, study), shown=indented, colour=shade),
        TableColumn(tr("Kind"), 150, kind, colour=shade),
    ]
    return TableSpec(
        tr("phase of a task"),
        lambda: actors(study) if study.count(Phase) else [],
        lambda: [*names, *map(ticks, study.all(Phase))],
        empty=tr("Add components in the diagram, and phases. Then tick here what is at work in each phase."),
    )


def _name(title: str) -> TableColumn[Any]:
    return attribute(title, 200, "name", write=edits.rename)


def _table(
    study: Study, kind: type[Ordered], noun: str, columns: list[TableColumn[Any]], add: Callable[..., Any], empty: str
) -> TableSpec[Any]:
    def add_row(edit: Edit, after: Ordered | None) -> Any:
        if not (study.count(kind) or study.count(Component)):
            take_viewpoints(edit)
        return add(edit, after=after)

    return TableSpec(
        noun,
        lambda: study.all(kind),
        lambda: columns,
        add=add_row,
        delete=Edit.delete,
        move=lambda edit, record, index: edit.move(record, study.all(kind), index),
        empty=empty,
    )
