"""The first chapter: what was found, and how far it can be relied on."""

import math
from collections import Counter

from hazid_desktop.engines.coverage import progress
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.meetings.actions import days_overdue
from hazid_desktop.engines.options.results import Appraiser
from hazid_desktop.engines.options.wording import money_text
from hazid_desktop.engines.register import ranked_register, worst_ratings
from hazid_desktop.engines.scenarios.model import Phase, combination
from hazid_desktop.engines.scenarios.results import count
from hazid_desktop.engines.societal.losses import has_losses
from hazid_desktop.engines.societal.results import point_risk
from hazid_desktop.exchange.report.blocks import Heading, Paragraph
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.parts import has_criteria
from hazid_desktop.exchange.report.stand_ins import stand_ins
from hazid_desktop.exchange.report.tables import texts
from hazid_desktop.exchange.report.worksheet import computed_key, entry_cells, entry_columns, rated_stages
from hazid_desktop.exchange.scenario_results import rank_counts, rank_name
from hazid_desktop.exchange.tree_results import end_totals, group_totals
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import CODE, NUMBER, TEXT, UNRATED, Cell, filled, quantity_cell
from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.meetings.records import ParkedItem
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.worksheet.records import Action, Hazard, Node

TOP_RISKS = 10
_MOST_RESULTS = 20
_MOST_ERRORS = 50


def summary(material: Material) -> Blocks:
    yield from _reliance(material)
    for section in (_workshop, _scenarios, _risk, _options, _trees):
        try:
            yield from [*section(material)]
        except InputError as error:
            yield Paragraph(str(error), "caution")
    if errors := material.errors:
        yield Heading(tr("Errors in the study"))
        yield from (Paragraph(error, "bullet") for error in errors[:_MOST_ERRORS])
        if len(errors) > _MOST_ERRORS:
            yield Paragraph(tr("The Problems list has {n:,} more.", n=len(errors) - _MOST_ERRORS), "note")


def _reliance(material: Material) -> Blocks:
    if n := len(material.errors):
        yield Paragraph(
            plural(
                n,
                "The study has {n} error, listed below. Results that rest on it are wrong or missing.",
                "The study has {n} errors, listed below. Results that rest on them are wrong or missing.",
            ),
            "caution",
        )
    if n := len(stand_ins(material.study)):
        yield Paragraph(
            plural(
                n,
                "{n} input is a stand-in: invented or provisional. Results that rest on it are marked.",
                "{n} inputs are stand-ins: invented or provisional. Results that rest on them are marked.",
            ),
            "caution",
        )
    gaps = sum(not problem.is_error for problem in material.problems)
    if not material.errors:
        yield Paragraph(tr("The program's checks find no error in the study."))
    if gaps:
        yield Paragraph(
            plural(
                gaps,
                "{n} gap, which is work still to be done, is in the study's Problems list.",
                "{n} gaps, which are work still to be done, are in the study's Problems list.",
            )
        )


def _workshop(material: Material) -> Blocks:
    study, hazards = material.study, material.study.count(Hazard)
    if not (nodes := study.all(Node)):
        return
    yield Heading(tr("Hazards and actions"))
    said = [tr("Nodes: {nodes:,}. Hazards recorded: {hazards:,}.", nodes=len(nodes), hazards=hazards)]
    done, whole = map(sum, zip(*(progress(study, node) for node in nodes), strict=True))
    if whole:
        said.append(tr("Guidewords discussed, over all nodes: {done:,} of {all:,}.", done=done, all=whole))
    if actions := study.all(Action):
        words = tr("Actions: {all:,}. Still open: {open:,}. Overdue on {date}: {late:,}.")
        left = sum(not action.status.is_finished for action in actions)
        late = sum(days_overdue(action, material.today) > 0 for action in actions)
        said.append(words.format(all=len(actions), open=left, date=material.today, late=late))
    if parked := sum(not item.is_settled for item in study.each(ParkedItem)):
        said.append(tr("Matters still open in the parking lot: {n:,}.", n=parked))
    yield from (Paragraph(text, "bullet") for text in said)
    if not (stages := rated_stages(study)):
        return
    counts = [Counter(worst.risk.rank for worst in worst_ratings(study, stage).values()) for stage in stages]
    rows: list[list[Cell]] = [
        [(rank_name(rank), filled(rank.colour) if rank else UNRATED), *((each[rank], NUMBER) for each in counts)]
        for rank in (*reversed(risk_matrix(study).ranks), None)
        if rank or any(each[None] for each in counts)
    ]
    rows.append([(tr("Unrated"), UNRATED), *((hazards - each.total(), NUMBER) for each in counts)])
    columns = [(tr("Rank"), 260), *((stage.label, 260) for stage in stages)]
    yield from material.table(tr("Hazards by the rank of their worst rating"), columns, rows)
    rated = [entry for entry in ranked_register(study) if entry.worst]
    top = rated[:TOP_RISKS]
    said = [computed_key(study, [entry.worst for entry in top])]
    if len(top) < len(rated):
        said.append(
            tr("The worst {n} of {all:,} rated hazards. The risk register has them all.", n=len(top), all=len(rated))
        )
        if tied := sum(entry.place == top[-1].place for entry in rated[TOP_RISKS:]):
            said.append(plural(tied, "{n} more shares the last place.", "{n} more share the last place."))
    yield from material.table(
        tr("Top risks"), entry_columns(), [entry_cells(study, e) for e in top], " ".join(said).strip()
    )


def _mark(stands_in: object, fault: str = "") -> Cell:
    return note(fault, tr("Rests on stand-ins.") if stands_in else "")


def _scenarios(material: Material) -> Blocks:
    study = material.study
    if not study.count(Unit):
        return
    counts = count(combination(study), material.progress)
    phases = [phase for phase in Phase if counts.of(phase).total]
    ranked = [rank_counts(risk_matrix(study), counts.of(phase)) for phase in phases]
    rows: list[list[Cell]] = [
        [(rank_name(rank), filled(rank.colour) if rank else UNRATED), *((f"{n[rank]:,}", CODE) for n in ranked)]
        for rank in (ranked[0] if ranked else ())
    ]
    caution = tr("These results rest on stand-in numbers.") * combination(study).rests_on_stand_ins
    if rows:
        yield Heading(tr("Scenarios"))
    yield from material.table(
        tr("Scenarios by rank"), [(tr("Rank"), 260), *((p.label, 260) for p in phases)], rows, caution
    )


def _risk(material: Material) -> Blocks:
    if not has_criteria(material.study):
        return
    risk, rows = point_risk(material.study, material.solver), []
    for loss in risk.losses if has_losses(material.study) else ():
        rows.append(
            [*texts(loss.name, f"{material.number(loss.value)} {loss.unit}"), _mark(loss.stand_ins, loss.fault)]
        )
    for one in risk.individuals:
        finding = tr("{value} per year. {verdict}", value=material.number(one.value), verdict=one.words)
        finding = tr("Not calculated. {reason}", reason=one.words) if math.isnan(one.value) else finding
        rows.append([*texts(tr("Individual risk: {who}", who=one.name), finding), _mark(one.stand_ins)])
    for name, verdict in risk.verdicts:
        rows.append([*texts(tr("F-N curve: {name}", name=name), verdict), _mark(risk.judged_stand_ins)])
    if rows:
        yield Heading(tr("Risk and criteria"))
    columns = [(tr("Measure"), 200), (tr("Finding"), 360), (tr("Caution"), 120)]
    yield from material.table(tr("Risk at point values"), columns, rows, "\n".join(risk.cautions))


def _options(material: Material) -> Blocks:
    if not material.study.count(Option):
        return
    ranking = Appraiser(material.solver, material.study).ranking(material.progress)
    is_compared = any(one.option.against_name for one in ranking.appraisals)
    rows: list[list[Cell]] = [
        [
            *texts(one.option.name, one.option.against_name or (tr("Base") if is_compared else "")),
            quantity_cell(one.pll_reduction, material.digits),
            quantity_cell(one.gcaf, material.digits) if one.verdict.is_ranked else ("", NUMBER),
            (one.verdict.label, TEXT),
            _mark(one.stand_ins, one.fault),
        ]
        for one in ranking.appraisals
    ]
    currency = ranking.criteria.currency
    verdict = tr("Verdict at {amount} {currency}", amount=money_text(ranking.criteria.threshold), currency=currency)
    columns = [(tr("Option"), 220), (tr("Against"), 140), (tr("PLL saved per year"), 80)]
    columns.append((tr("GCAF ({currency})", currency=currency), 80))
    yield Heading(tr("Control options"))
    yield from material.table(tr("Options, ranked"), [*columns, (verdict, 160), (tr("Caution"), 120)], rows)


def _trees(material: Material) -> Blocks:
    study, known = material.study, event_values(material.study)
    ends = [
        [
            *texts(result.tree.name, total.name),
            quantity_cell(total.frequency, material.digits),
            (result.tree.unit, TEXT),
            _mark(result.stand_ins, tr("The tree has errors.") * result.has_errors),
        ]
        for result in material.solved.trees
        for total in (*end_totals(study, result), *group_totals(study, result))
    ]
    gates = [
        [
            *texts(gate.name, gate.description),
            quantity_cell(material.solved.tops.get(gate.id), material.digits),
            _mark(known.stand_ins[gate.id]),
        ]
        for gate in top_gates(study)
        if not study.has(BowTieTrees, "top_id", gate.id)  # Its event tree gives its result, as a frequency.
    ]
    if ends or gates:
        yield Heading(tr("Results of the trees"))
    columns = [(tr("Event tree"), 170), (tr("End state"), 210), (tr("Frequency"), 80), (tr("Unit"), 100)]
    yield from material.table(tr("End states"), [*columns, (tr("Caution"), 120)], ends, most=_MOST_RESULTS)
    columns = [(tr("Top gate"), 170), (tr("Description"), 290), (tr("Probability"), 80), (tr("Caution"), 120)]
    yield from material.table(tr("Top gates"), columns, gates, most=_MOST_RESULTS)
