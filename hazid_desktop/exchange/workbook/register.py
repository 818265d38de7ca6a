"""The ranked register: a row for each hazard, at its worst current rating."""

from collections.abc import Iterator

from hazid_desktop.engines.register import Worst, computed_notes, ranked_register, worst_ratings
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.keys import Ids
from hazid_desktop.exchange.workbook.manifest import COMPUTED, Form, Role
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CODE, NUMBER, TEXT, UNRATED, Cell, code_cell, risk_style
from hazid_desktop.exchange.workbook.table import add_keyed_table
from hazid_desktop.exchange.workbook.worksheet import node_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import Axis, Category, LikelihoodSource, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Content, column_of, column_title
from hazid_desktop.study.worksheet.records import Action, ActionUse, Consequence


def worst_cell(worst: Worst | None) -> Cell:
    return (worst.label, risk_style(worst.risk)) if worst else (tr("Unrated"), UNRATED)


def add_register(book: Book, study: Study, progress: Progress) -> None:
    def title(content: Content) -> str:
        return column_title(study, column_of(study, content))

    computed = Role(COMPUTED)
    columns = [
        (tr("Place"), 76, computed),
        (title(Content.NUMBER), 62, Role(Content.NUMBER)),
        (title(Content.NODE), 130, Role(Content.NODE)),
        (title(Content.GUIDEWORD), 116, Role(Content.GUIDEWORD)),
        (title(Content.HAZARD), 200, Role(Content.HAZARD)),
        (tr("Worst consequence"), 200, Role(Content.CONSEQUENCE)),
        (tr("Category"), 100, computed),
        (tr("L"), 48, Role(Axis.LIKELIHOOD, Stage.CURRENT)),
        (tr("S"), 48, Role(Axis.SEVERITY, Stage.CURRENT)),
        (tr("Risk index"), 76, computed),
        (tr("Current rank"), 90, computed),
        (Stage.BEFORE.label, 104, computed),
        (Stage.AFTER.label, 90, computed),
        (title(Content.ACTION), 90, computed),
    ]
    if study.count(LikelihoodSource):
        columns += [
            (tr("Computed likelihood (* stand-in)"), 230, computed),
            (tr("Workshop's judgement"), 110, computed),
        ]
    add_keyed_table(book, Form.REGISTER, tr("Register"), columns, _rows(study, progress))


def _rows(study: Study, progress: Progress) -> Iterator[tuple[list[Cell], Ids]]:
    before, after = worst_ratings(study, Stage.BEFORE), worst_ratings(study, Stage.AFTER)
    judged = worst_ratings(study, Stage.CURRENT, as_judged=True) if study.count(LikelihoodSource) else None
    for place, node, topic, hazard, worst in tracked(ranked_register(study), progress):
        uses = study.where(ActionUse, "hazard_id", hazard.id)
        cells: list[Cell] = [
            (place, NUMBER),
            (hazard.number, CODE),
            (node_name(node), TEXT),
            (topic.text, TEXT),
            (hazard.text, TEXT),
            *(_rated(study, worst) if worst else [*[(None, TEXT)] * 2, *[(None, NUMBER)] * 3, worst_cell(None)]),
            worst_cell(before.get(hazard.id)),
            worst_cell(after.get(hazard.id)),
            (", ".join([study.get(Action, use.action_id).number for use in uses]), TEXT),
        ]
        if judged is not None:
            cells += [(computed_notes(study, hazard), TEXT), worst_cell(judged.get(hazard.id))]
        consequence, category = (worst.rating.consequence_id, worst.rating.category_id) if worst else (0, 0)
        yield cells, Ids(node.id, topic.id, hazard.id, consequence=consequence, category=category)


def _rated(study: Study, worst: Worst) -> list[Cell]:
    risk = worst.risk
    rank = risk.rank.name if risk.rank else tr("No rank")
    return [
        (study.get(Consequence, worst.rating.consequence_id).text, TEXT),
        (study.get(Category, worst.rating.category_id).name, TEXT),
        code_cell(risk.likelihood.code),
        code_cell(risk.severity.code),
        (risk.index, NUMBER),
        (rank if worst.is_complete else tr("{risk}, part unrated", risk=rank), risk_style(risk)),
    ]
