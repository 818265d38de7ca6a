"""Risk control options: the ranking, what each changes and costs, its end states, and sets of them."""

from collections.abc import Iterator

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.options.best_set import best_set
from hazid_desktop.engines.options.checks import lost_action, read_option, term_label
from hazid_desktop.engines.options.results import Appraisal, Appraiser, Combination, Ranking
from hazid_desktop.engines.options.wording import discounting_note, members_text, money_text
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.options.records import TERMS, Option, OptionChange
from hazid_desktop.study.study import Study

_BLANK: Cell = (None, TEXT)


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(Option):
        return
    appraiser, digits = Appraiser(Solver(), study), study.only(StudyInfo).digits
    ranking = appraiser.ranking(lambda share: progress(share / 2))
    yield _ranking(ranking, digits)
    columns = [(tr("Option"), 200), (tr("Item"), 280), (tr("Entry"), 260), (tr("Value"), 100), (tr("Caution"), 220)]
    yield FlatTable(tr("Option inputs"), columns, [r for o in study.all(Option) for r in _inputs(study, o, digits)])
    columns = [(tr("Option"), 200), (tr("Event tree"), 160), (tr("End state"), 200), (tr("Unit"), 100)]
    columns += [(tr("Before"), 100), (tr("After"), 100), (tr("Change, %"), 100), (tr("Caution"), 220)]
    rows = [
        [
            *((text, TEXT) for text in (a.option.name, end.tree.name, end.name, end.tree.unit)),
            *(quantity_cell(number, digits) for number in (end.before, end.after, 100 * end.share)),
            note(a.fault, resting_on(a.stand_ins)),
        ]
        for a in ranking.appraisals
        for end in a.effects
    ]
    if rows:
        yield FlatTable(tr("Option end states"), columns, rows)
    if rows := list(_sets(appraiser, digits, lambda share: progress((1 + share) / 2))):
        columns = [(tr("Set"), 170), (tr("Options"), 260), (tr("PLL saved if added up"), 110)]
        yield FlatTable(tr("Option sets"), [*columns, *_result_columns(ranking), (tr("Caution"), 260)], rows)


def _result_columns(ranking: Ranking) -> list[tuple[str, int]]:
    unit = ranking.criteria.currency
    return [
        (tr("PLL before"), 90),
        (tr("PLL after"), 90),
        (tr("PLL saved per year"), 100),
        (tr("Cost, present value ({currency})", currency=unit), 120),
        (tr("GCAF ({currency})", currency=unit), 110),
        (tr("NCAF ({currency})", currency=unit), 110),
        (tr("Verdict at {amount} {currency}", amount=money_text(ranking.criteria.threshold), currency=unit), 150),
    ]


def _results(found: Appraisal | Combination, digits: int) -> list[Cell]:
    numbers = (found.pll_before, found.pll_after, found.pll_reduction, found.cost)
    per_life = (quantity_cell(x, digits) if found.verdict.is_ranked else _BLANK for x in (found.gcaf, found.ncaf))
    return [*(quantity_cell(number, digits) for number in numbers), *per_life, (found.verdict.label, TEXT)]


def _ranking(ranking: Ranking, digits: int) -> FlatTable:
    columns = [(tr("Rank"), 60), (tr("Option"), 200), (tr("Against"), 120), *_result_columns(ranking)]
    columns += [(tr("Benefit, present value"), 110), (tr("Lives saved, undiscounted"), 110), (tr("Caution"), 240)]
    rows = [
        [
            (a.rank, TEXT),
            (a.option.name, TEXT),
            (a.option.against_name or tr("Base"), TEXT),
            *_results(a, digits),
            quantity_cell(a.benefit, digits),
            quantity_cell(a.lives_saved, digits),
            note(a.fault or ranking.base.fault, resting_on(a.stand_ins)),
        ]
        for a in ranking.appraisals
    ]
    return FlatTable(tr("Control options"), columns, rows)


def _inputs(study: Study, option: Option, digits: int) -> Iterator[list[Cell]]:
    reading = read_option(study, option.id)

    def row(item: str, entry: str, value: float | None = None, *cautions: str) -> list[Cell]:
        number = _BLANK if value is None else quantity_cell(value, digits)
        return [(option.name, TEXT), (item, TEXT), (entry, TEXT), number, note(*cautions)]

    if option.description:
        yield row(tr("Description"), option.description)
    if option.action_name:
        yield row(tr("Action"), option.action_name, None, lost_action(option))
    if option.groups:
        yield row(tr("Excludes others in"), option.groups)
    for change in study.children(option, OptionChange):
        is_measure = change.outcome_id or change.event_id
        item = tr("Factor on {name}", name=change.target_name) if is_measure else change.target_name
        value = (
            reading.values.evaluate(change.value)[0] if is_measure else reading.values.by_name.get(change.target_name)
        )
        stand_ins = resting_on(reading.values.stand_ins_of(change.value))
        yield row(
            item, change.value, None if value is None else float(value), reading.faults.get(change.id, ""), stand_ins
        )
    for field in TERMS:
        if text := getattr(option, field):
            stand_ins = resting_on(reading.values.stand_ins_of(text) | frozenset([option.name] * option.stand_in))
            yield row(
                term_label(field),
                text,
                *reading.terms[field],
                stand_ins,
                discounting_note() * (field == "discount_rate"),
            )


def _sets(appraiser: Appraiser, digits: int, progress: Progress) -> Iterator[list[Cell]]:
    def row(name: str, found: Combination, method: str = "") -> list[Cell]:
        head: list[Cell] = [(name, TEXT), (members_text(found), TEXT), quantity_cell(found.added_up, digits)]
        return [*head, *_results(found, digits), note(method, resting_on(found.stand_ins))]

    if members := [option for option in appraiser.study.all(Option) if option.is_combined]:
        try:
            yield row(tr("Combination"), appraiser.combination(members))
        except InputError as error:
            yield [(tr("Combination"), TEXT), *[_BLANK] * 9, note(str(error))]
    if (budget := appraiser.criteria.budget) is not None and not appraiser.alone(None).fault:
        best = best_set(appraiser, budget, progress)
        yield row(tr("Best within {amount}", amount=money_text(budget)), best.combination, best.method)
