"""Accident histories and fleet lists, with their rows and columns."""

from hypothesis.stateful import rule

from hazid_desktop.study.casualties import edits, rows
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentHistory, FleetList
from tests.store.rules.document import RANDOM, DocumentRules, pick

CELLS = ["", "0", "3", "-1", "2.5", "1995", "2004-07", "2010-02-03", "Ferry", "inf"]
COLUMNS = ["Type", "Accident kind", "type"]


def listing(edit, rng):
    return pick(rng, [*edit.study.all(AccidentHistory), *edit.study.all(FleetList)])


def begin(edit, rng):
    edits.add_listing(edit, rng.choice([AccidentHistory, FleetList]))


def fill(edit, rng):
    cells = [(rng.choice(["3", "1995"]), "2004", "7", "Ferry")] * 2
    one = listing(edit, rng)
    edits.add_table(edit, one, [rng.choice(COLUMNS)], [row[: len(one.fixed) + 1] for row in cells])


def retype(edit, rng):
    one = listing(edit, rng)
    at = pick(rng, range(len(rows.rows_of(edit.study, one))))
    rows.set_cell(edit, one, at, rng.randrange(len(one.titles)), rng.choice(CELLS))


def set_up(edit, rng):
    history = pick(rng, edit.study.all(AccidentHistory))
    edit.update(
        history,
        exposure=rng.choice(["100", "100 * p", "0"]),
        fleet_id=rng.choice([None, *(fleet.id for fleet in edit.study.all(FleetList))]),
        start=rng.choice(["1990", "1990", *CELLS]),
        end="2014",
        group_by=rng.choice(["", BY_PERIOD, *history.others]),
        against_id=pick(rng, edit.study.all(AccidentHistory)).id,
    )
    edits.set_group_exposure(edit, history, "Ferry", rng.choice(CELLS))


def remove(edit, rng):
    one = listing(edit, rng)
    rng.choice(
        [
            lambda: edit.delete(one),
            lambda: rows.delete_rows(edit, one, range(rng.randrange(2), 3)),
            lambda: edits.delete_column(edit, one, pick(rng, one.others)),
            lambda: edits.rename_column(edit, one, pick(rng, one.others), rng.choice(COLUMNS)),
        ]
    )()


class CasualtiesRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_histories(self, rng):
        self.attempt(rng, [begin, fill, fill, retype, set_up, remove])
