"""The chapters on what surrounds the worksheet: team, system model, actions, parking lot, barriers and bow-ties."""

from functools import partial

from hazid_desktop.engines.meetings.actions import hazards_of, numbered_actions, overdue_text, worst_of
from hazid_desktop.engines.register import worst_ratings
from hazid_desktop.engines.tracing.reliance import barrier_list
from hazid_desktop.exchange.progress import tracked
from hazid_desktop.exchange.report.blocks import Paragraph
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.tables import texts
from hazid_desktop.exchange.report.worksheet import computed_key, current_cell
from hazid_desktop.exchange.workbook.barriers import barrier_figures, barrier_rows
from hazid_desktop.exchange.workbook.meetings import meeting_rows, member_rows, parked_rows
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, DATE, TEXT, Cell, filled
from hazid_desktop.exchange.workbook.system import duty_rows, system_lists
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import FollowUp, Safeguard, SafeguardUse


def team(material: Material) -> Blocks:
    columns = [(tr("Name"), 160), (tr("Organisation"), 160), (tr("Role"), 160), (tr("Expertise"), 260)]
    yield from material.table(tr("Team"), [*columns, (tr("Meetings attended"), 260)], [*member_rows(material.study)])
    columns = [(tr("Meeting"), 140), (tr("Date"), 90), (tr_as("of a meeting", "Place"), 120), (tr("Notes"), 240)]
    columns += [(tr("Present"), 260), (tr("Hazards recorded"), 70), (tr("Their numbers"), 200)]
    yield from material.table(tr("Meetings"), columns, [*meeting_rows(material.study)])


def system(material: Material) -> Blocks:
    yield material.illustrator.system()
    for title, (header, *rows) in ((tr("Who does what"), duty_rows(material.study)), *system_lists(material.study)):
        columns = [(str(name), 80 if style.align == "center" else 330) for name, style in header]
        yield from material.table(title, columns, rows)


def actions(material: Material) -> Blocks:
    study = material.study
    rows: list[list[Cell]] = []
    answers: list[list[Cell]] = []
    worsts = []
    for action in tracked(numbered_actions(study), material.progress):
        hazards, late = hazards_of(study, action), overdue_text(action, material.today)
        worsts.append(worst_of(study, hazards))
        rows.append(
            [
                (action.number, CODE),
                *texts(action.text, action.owner),
                (action.due, DATE),
                (f"{action.status.label}\n{late}", filled(CAUTION.fill)) if late else (action.status.label, CODE),
                (", ".join(hazard.number for hazard in hazards), TEXT),
                current_cell(study, worsts[-1]),
            ]
        )
        if action.response or action.close_out or action.closed_on or action.closed_by:
            closing: list[Cell] = [(action.closed_on, DATE), (action.closed_by, TEXT)]
            answers.append([(action.number, CODE), *texts(action.response, action.close_out), *closing])
    columns = [(tr("Action no."), 60), (tr("Action"), 430), (tr("Owner"), 140), (tr("Due"), 90), (tr("Status"), 110)]
    columns += [(tr("Hazards"), 90), (tr("Worst current risk"), 90)]
    yield from material.table(tr("Actions on {date}", date=material.today), columns, rows, computed_key(study, worsts))
    columns = [(tr("Action no."), 60), *zip((field.label for field in FollowUp), (380, 340, 90, 130), strict=True)]
    yield from material.table(tr("Responses and close-out"), columns, answers)


def parking_lot(material: Material) -> Blocks:
    columns = [(tr("What was raised"), 340), (tr("Raised by"), 140), (tr("Node"), 170), (tr("Meeting"), 170)]
    columns += [(tr("Resolution"), 300), (tr("Status"), 80), (tr("Hazard"), 80)]
    yield from material.table(tr("Matters set aside in the workshop"), columns, [*parked_rows(material.study)])


def barriers(material: Material) -> Blocks:
    study = material.study
    figures = barrier_figures(Book(None, study.only(StudyInfo), material.warnings), study)
    columns = [(tr("Safeguard"), 320), (tr("Failure probability"), 90), (tr("Basis"), 160), (tr("Hazards"), 70)]
    columns += [(tr("Worst current risk"), 90), (tr("Their numbers"), 130), (tr("Rest on it alone"), 70)]
    rows = [*barrier_rows(study, barrier_list(study), figures, material.progress, partial(current_cell, study))]
    key = computed_key(study, worst_ratings(study, Stage.CURRENT).values())
    caption = tr("Safeguards, and the hazards that rest on them")
    yield from material.table(caption, [*columns, (tr("Which, and why"), 280)], rows, key)
    rows = [texts(study.get(Safeguard, f.safeguard_id).text, f.text, f.control) for f in study.all(DegradationFactor)]
    columns = [(tr("Safeguard"), 330), (tr("What can defeat it"), 330), (tr("Control"), 330)]
    yield from material.table(tr("Degradation factors"), columns, rows)


def bow_ties(material: Material) -> Blocks:
    study = material.study
    placed = {study.get(SafeguardUse, barrier.use_id).hazard_id for barrier in study.each(Barrier)}
    yield Paragraph(tr("A hazard is drawn here if its safeguards have been placed as barriers."), "note")
    for hazard in (block.hazard for block in blocks(study) if block.hazard and block.key in placed):
        material.progress(0)
        yield material.illustrator.bow_tie(hazard, material.solver)
