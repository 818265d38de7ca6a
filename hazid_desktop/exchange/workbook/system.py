"""The system model's tables, one beneath another. Adds nothing where the study has no model."""

from collections.abc import Iterator, Sequence

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import Cell
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.model import actors, component_of, ends_of, full_name, on_duty, parent_of
from hazid_desktop.study.system.records import Component, Flow, Limit, Phase, PhaseChange

_WIDTHS = (200, 240, 240, 240)


def add_system(book: Book, study: Study, progress: Progress) -> None:
    tables = [
        (title, rows) for title, rows in ((tr("Who does what"), duty_rows(study)), *system_lists(study)) if rows[1:]
    ]
    if not tables:
        return
    sheet = Sheet(book, tr("System model"), [*_WIDTHS, *[90] * study.count(Phase)])
    for at, (title, (header, first, *rest)) in enumerate(tables):
        sheet.add_section([*([[]] if at else []), [Wide(title, styles.SECTION, len(_WIDTHS))], header, first])
        for row in rest:
            sheet.add_row(row)
    sheet.finish()


def duty_rows(study: Study) -> list[list[Cell]]:
    phases = study.all(Phase)
    titles = (tr("Component"), tr("Task"), tr("Kind"), tr("Description"))
    rows: list[list[Cell]] = [[*_header(titles), *((phase.name, styles.CENTRED_HEADER) for phase in phases)]]
    for actor in actors(study):
        if isinstance(actor, Component):
            kind = tr("{kind}, {zone}", kind=actor.nature.label, zone=actor.zone.label.lower())
            task, style = "", styles.LABEL
        elif actor.parent_id:
            task, kind, style = f"{parent_of(study, actor).name} › {actor.name}", tr("Subtask"), styles.TEXT
        else:
            task, kind, style = actor.name, tr("Task"), styles.TEXT
        row: list[Cell] = [(text, style) for text in (component_of(study, actor).name, task, kind, actor.description)]
        rows.append([*row, *(("✓" * (actor.id in on_duty(study, phase.id)), styles.CODE) for phase in phases)])
    return rows


def system_lists(study: Study) -> Iterator[tuple[str, list[list[Cell]]]]:
    def table(titles: Sequence[str], rows: Sequence[Sequence[str]]) -> list[list[Cell]]:
        body: list[list[Cell]] = [[(text, styles.TEXT) for text in row] for row in rows]
        return [_header(titles), *body]

    def phase_name(key: int | None) -> str:
        return full_name(study, study.find(Phase, key))

    flows = [(f.name, *(full_name(study, end) for end in ends_of(study, f)), f.description) for f in study.all(Flow)]
    yield tr("Information flows"), table((tr("Information"), tr("From"), tr("To"), tr("Description")), flows)
    yield tr("Phases"), table((tr("Phase"), tr("Description")), [(p.name, p.description) for p in study.all(Phase)])
    changes = [(phase_name(c.source_id), phase_name(c.target_id), c.description) for c in study.all(PhaseChange)]
    yield tr("Changes of phase"), table((tr("From"), tr("To"), tr("Set off by")), changes)
    limits = [(limit.name, limit.description, limit.fallback) for limit in study.all(Limit)]
    titles = (tr("Limit"), tr("Designed for"), tr("Fallback beyond it"))
    yield tr("Limits of the operational design domain"), table(titles, limits)


def _header(titles: Sequence[str]) -> list[Cell]:
    return [(title, styles.HEADER) for title in titles]
