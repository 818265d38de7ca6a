"""The chapters on hazards: matrix, coverage, worksheet and register."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from string import ascii_lowercase

from hazid_desktop.engines.coverage import coverage, progress
from hazid_desktop.engines.likelihoods import computed_likelihoods
from hazid_desktop.engines.register import Entry, Worst, computed_notes, heat_map, ranked_register, worst_ratings
from hazid_desktop.exchange.progress import tracked
from hazid_desktop.exchange.report.blocks import Heading, Paragraph, Table
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.tables import grid, texts
from hazid_desktop.exchange.workbook.matrix import class_rows, count_cell, matrix_grid
from hazid_desktop.exchange.workbook.register import worst_cell
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, NUMBER, TEXT, UNRATED, Cell, filled, risk_style
from hazid_desktop.exchange.workbook.worksheet import node_name
from hazid_desktop.exchange.worksheet_table import lists_of, values_in
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import rating_result
from hazid_desktop.study.risk.records import Axis, Category, LikelihoodSource, Rating, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, Content, column_title
from hazid_desktop.study.worksheet.grid import Block, blocks
from hazid_desktop.study.worksheet.records import Consequence, Node
from hazid_desktop.study.worksheet.topics import verdict_text

_NONE = "–"
"""That a hazard has no safeguard is a finding, so its column must not be dropped as empty."""
_WIDTHS = {Content.NUMBER: 44, Content.GUIDEWORD: 90, Content.SAFEGUARD: 380, Content.ACTION: 220, Content.REMARKS: 110}
_ELSEWHERE = {Content.NODE, Content.RATING, Content.OWNER, Content.DUE, Content.STATUS}


def rated_stages(study: Study) -> list[Stage]:
    return [stage for stage in Stage if study.has(Rating, "stage", stage)]


def grid_widths(material: Material) -> list[float]:
    across = len(risk_matrix(material.study).likelihoods)
    return [110, *[(material.room - 110) / across] * across]


def matrix(material: Material) -> Blocks:
    def cell(risk: Risk) -> Cell:
        return risk.label, filled(risk.rank.colour) if risk.rank else UNRATED

    study, digits, widths = material.study, material.digits, grid_widths(material)
    found = risk_matrix(study)
    yield Heading(tr("Risk matrix"))
    yield grid(found.info.name or tr("Risk matrix"), widths, matrix_grid(found, cell), digits, found.info.note)
    ranks = [[(rank.name, filled(rank.colour)), (rank.description, TEXT)] for rank in reversed(found.ranks)]
    yield from material.table(tr("Ranks"), [(tr("Rank"), 150), (tr("Description"), 560)], ranks)
    for axis in Axis:
        header, *rows = ([(cell[0], cell[1]) for cell in row] for row in class_rows(study, axis, 2, digits))
        columns = [(str(title), width) for (title, _), width in zip(header, (160, 430, 110), strict=True)]
        yield from material.table(axis.label, columns, rows)
    if stages := rated_stages(study):
        yield Heading(tr("Heat maps"))
    for stage in stages:
        counts = heat_map(study, stage)
        unrated = plural(counts[None], "{n} hazard is unrated at this stage.", "{n} hazards are unrated at this stage.")
        title = tr("Hazards by their worst rating: {stage}", stage=stage.label)
        yield grid(
            title, widths, matrix_grid(found, partial(count_cell, counts)), digits, unrated if counts[None] else ""
        )


def covered(material: Material) -> Blocks:
    study = material.study
    totals: list[list[Cell]] = []
    reasons: list[list[Cell]] = []
    for node in tracked(study.all(Node), material.progress):
        named = [(wording(study, study.get(Guideword, key)).name, d) for key, d in coverage(study, node.id).items()]
        done, whole = progress(study, node)
        totals.append(
            [
                (node_name(node), TEXT),
                (tr("{done} of {all}", done=done, all=whole), CODE if done == whole else filled(CAUTION.fill)),
                ("; ".join(name for name, discussion in named if discussion.hazards), TEXT),
                (sum(bool(discussion.verdict) for _, discussion in named), NUMBER),
                ("; ".join(name for name, discussion in named if discussion.is_open), TEXT),
            ]
        )
        reasons += [
            [*texts(node_name(node), name, d.label), (d.reason, TEXT) if d.reason else (tr("No reason given"), CAUTION)]
            for name, d in named
            if d.verdict
        ]
    columns = [(tr("Node"), 200), (tr("Discussed"), 80), (tr("Guidewords with hazards"), 300)]
    columns += [(tr("Without a hazard"), 80), (tr("Not yet discussed"), 400)]
    yield from material.table(tr("Guidewords put to each node"), columns, totals)
    columns = [(tr("Node"), 240), (tr("Guideword"), 180), (tr("Finding"), 110), (tr("Reason"), 460)]
    yield from material.table(tr("Guidewords that gave no hazard, and why"), columns, reasons)


def worksheet(material: Material) -> Blocks:
    study = material.study
    own = [column for column in study.all(Column) if column.content not in _ELSEWHERE]
    shown = sorted((c for c in own if not c.hidden), key=lambda column: column.content is not Content.NUMBER)
    yield Paragraph(
        tr(
            "Each node has a table of its hazards and a table of their ratings. L is likelihood and S is severity. "
            "“Unrated” has not been judged, and does not mean low."
        )
    )
    hidden = [(c, values_in(study, c)) for c in own if c.hidden]
    if titles := [
        column_title(study, c) for c, of in hidden if any(any(of(b, lists_of(study, b))) for b in blocks(study))
    ]:
        words = tr("Hidden columns are left out here, and are in the exported workbook: {titles}.")
        yield Paragraph(words.format(titles="; ".join(titles)), "note")
    for node, run in groupby(tracked(blocks(study), material.progress), key=lambda block: block.node):
        if node and (listed := [block for block in run if block.topic]):
            yield Heading(tr("Node {number} {name}", number=node.number, name=node.text).strip())
            if node.description:
                yield Paragraph(node.description)
            yield from _hazards(material, node, listed, shown)
            yield from _ratings(material, node, listed)


def _hazards(material: Material, node: Node, listed: Sequence[Block], shown: Sequence[Column]) -> Blocks:
    study = material.study
    current = worst_ratings(study, Stage.CURRENT)
    columns = [(column_title(study, column), _WIDTHS.get(column.content, 150)) for column in shown]
    at = next((at for at, c in enumerate(shown) if c.content is Content.ACTION), len(shown))
    columns.insert(at, (tr("Worst current risk"), 76))
    rows = []
    for block in (block for block in listed if block.hazard):
        row = texts(*(_text(study, column, block) for column in shown))
        row.insert(at, current_cell(study, current.get(block.key)))
        rows.append(row)
    key = computed_key(study, (current.get(block.key) for block in listed))
    yield from material.table(tr("Hazards of node {number}", number=node.number), columns, rows, key)
    for topic in (block.topic for block in listed if block.topic and not block.hazard):
        yield Paragraph(f"{topic.text} — {verdict_text(topic) or tr('Not yet discussed')}", "bullet")


def _letter(at: int) -> str:
    return f"{ascii_lowercase[at] if at < len(ascii_lowercase) else at + 1})"


def _text(study: Study, column: Column, block: Block) -> str:
    lists = lists_of(study, block)
    if column.content is Content.ACTION:
        return "\n".join(f"{action.number}: {action.text}" for action in lists.actions) or _NONE
    values = [str(value or "") for value in values_in(study, column)(block, lists)]
    if column.content in (Content.CAUSE, Content.CONSEQUENCE, Content.SAFEGUARD) and not any(values):
        return _NONE
    if len(values) == 1:
        return values[0]
    is_lettered = column.content is Content.CONSEQUENCE
    return "\n".join(f"{_letter(at) if is_lettered else '•'} {text}" for at, text in enumerate(values))


def _ratings(material: Material, node: Node, listed: Sequence[Block]) -> list[Table]:
    study, stages = material.study, rated_stages(material.study)
    if not stages:
        return []
    rows: list[list[Cell]] = []
    for block in listed:
        consequences = lists_of(study, block).consequences
        for at, consequence in enumerate(consequences):
            assert block.hazard
            text = f"{_letter(at)} {consequence.text}" if len(consequences) > 1 else consequence.text
            rows += [[*texts(block.hazard.number, text), *cells] for cells in _rated(study, consequence, stages)]
    columns = [(tr("No."), 44), (tr("Consequence"), 380), (tr("Category"), 110)]
    columns += [(stage.label, 160) for stage in stages]
    is_computed = any(b.hazard and computed_notes(study, b.hazard) for b in listed)
    note = tr("These are the workshop's ratings. A hazard's worst current risk takes the computed likelihood.")
    return material.table(tr("Ratings of node {number}", number=node.number), columns, rows, note * is_computed)


def _rated(study: Study, consequence: Consequence, stages: Sequence[Stage]) -> Iterator[list[Cell]]:
    found = risk_matrix(study)
    ratings = {(r.category_id, r.stage): r for r in study.where(Rating, "consequence_id", consequence.id)}

    def cell(rating: Rating | None) -> Cell:
        if rating is None:
            return tr("Unrated"), UNRATED
        likelihood, severity = (code or "?" for code in found.codes(rating))
        text = tr("L {l}, S {s}: {risk}", l=likelihood, s=severity, risk=rating_result(found, rating))
        return text, risk_style(found.risk(rating))

    for category in study.all(Category):
        if any((category.id, stage) in ratings for stage in stages):
            yield [(category.name, TEXT), *(cell(ratings.get((category.id, stage))) for stage in stages)]
    if not ratings:
        yield [("", TEXT), *[cell(None)] * len(stages)]


def register(material: Material) -> Blocks:
    study = material.study
    others = [stage for stage in rated_stages(study) if stage is not Stage.CURRENT]
    columns = [*entry_columns(), (tr("Node"), 50), (tr("Category"), 90), (tr("L"), 36), (tr("S"), 36)]
    columns += [*((stage.label, 90) for stage in others), (tr("Actions"), 70)]
    rows, entries = [], ranked_register(study)
    for entry in tracked(entries, material.progress):
        hazard, worst = entry.hazard, entry.worst
        codes = (worst.risk.likelihood.code, worst.risk.severity.code) if worst else ("", "")
        actions = lists_of(study, Block(entry.node, entry.topic, hazard)).actions
        rows.append(
            [
                *entry_cells(study, entry),
                *texts(entry.node.number, study.get(Category, worst.rating.category_id).name if worst else ""),
                *((code, CODE) for code in codes),
                *(worst_cell(worst_ratings(study, stage).get(hazard.id)) for stage in others),
                (", ".join(action.number for action in actions), TEXT),
            ]
        )
    note = tr(
        "Each hazard stands at its worst current rating. Equal risks share a place, and unrated hazards have none."
    )
    note = f"{note} {computed_key(study, (entry.worst for entry in entries))}".strip()
    yield from material.table(tr("Hazards, the worst first"), columns, rows, note)
    if study.count(LikelihoodSource):
        notes = ((entry.hazard, computed_notes(study, entry.hazard)) for entry in entries)
        rows = [texts(hazard.number, hazard.text, said) for hazard, said in notes if said]
        columns = [(tr("No."), 46), (tr("Hazard"), 300), (tr("Computed likelihood (* stand-in)"), 600)]
        yield from material.table(tr("Likelihoods from event trees"), columns, rows)


def entry_columns() -> list[tuple[str, int]]:
    columns = [(tr("Place"), 46), (tr("No."), 46), (tr("Hazard"), 260), (tr("Worst consequence"), 240)]
    return [*columns, (tr("Worst current risk"), 90)]


def entry_cells(study: Study, entry: Entry) -> list[Cell]:
    consequence = study.get(Consequence, entry.worst.rating.consequence_id).text if entry.worst else ""
    named = texts(entry.hazard.text, consequence)
    return [(entry.place, NUMBER), (entry.hazard.number, CODE), *named, current_cell(study, entry.worst)]


def _rests_on_stand_ins(study: Study, worst: Worst | None) -> bool:
    computed = computed_likelihoods(study).get(worst.rating.consequence_id) if worst else None
    return bool(computed and computed.level and computed.rests_on_stand_ins)


def current_cell(study: Study, worst: Worst | None) -> Cell:
    text, style = worst_cell(worst)
    return f"{text}{'*' * _rests_on_stand_ins(study, worst)}", style


def computed_key(study: Study, shown: Iterable[Worst | None]) -> str:
    is_marked = any(_rests_on_stand_ins(study, worst) for worst in shown)
    return tr("* Its likelihood is computed, and rests on stand-ins.") if is_marked else ""
