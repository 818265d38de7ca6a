"""Edits of the worksheet, its ratings and its columns."""

from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.coverage import coverage
from hazid_desktop.engines.register import ranked_register
from hazid_desktop.exchange.bundled import LIBRARIES, bundled_library
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.translations import Language
from hazid_desktop.study.worksheet import cells, columns, grid, numbering, paste, search, structure, topics
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import ITEM_KINDS, Action, ActionUse, Hazard, Node, Safeguard, Topic, Verdict
from tests.store.rules.document import RANDOM, DocumentRules, pick
from tests.study.building import lines

TEXTS = [
    "",
    "Gas detector",
    "Test the hose",
    "漏洩\n二行目",
    "=1+1",
    "1.2",
    "43",
    "? 2",
    "B II",
    "2027-03-01",
    "closed",
]


def any_cell(study, rng):
    block, row = pick(rng, lines(study))
    return grid.Cell(block, pick(rng, study.all(Column)), row, is_new=rng.random() < 0.2)


def any_part(study, rng):
    return pick(rng, study.all(rng.choice([Node, Topic, Hazard, *ITEM_KINDS])))


def any_run(rng, things):
    start = rng.randrange(len(things))
    return things[start : start + rng.randint(1, len(things))]


def type_text(edit, rng):
    cells.set_cell(edit, any_cell(edit.study, rng), rng.choice(TEXTS))


def add(edit, rng):
    block = pick(rng, grid.blocks(edit.study))
    node = structure.add_node(edit, block.node) if rng.random() < 0.3 else structure.node_of(edit, block)
    if rng.random() < 0.7:
        structure.add_hazard(edit, structure.add_topic(edit, node))


def restructure(edit, rng):
    rng.choice([structure.duplicate, structure.delete])(edit, any_part(edit.study, rng))


def move(edit, rng):
    structure.move(edit, any_part(edit.study, rng), rng.choice([-1, 1]))


def unshare(edit, rng):
    structure.unshare(edit, pick(rng, edit.study.all(ActionUse)))


def renumber(edit, rng):
    numbering.renumber(edit)


def copy_and_paste(edit, rng):
    study = edit.study
    chosen, below = any_run(rng, study.all(Column)), any_run(rng, lines(study))
    table = paste.copy(study, any_run(rng, lines(study))[:4], chosen)
    start = grid.Cell(below[0][0], chosen[0], below[0][1])
    paste.paste(edit, table, start, chosen, rng.choice([None, below]))


def clear(edit, rng):
    paste.clear(edit, any_run(rng, lines(edit.study)), any_run(rng, edit.study.all(Column)))


def replace(edit, rng):
    wanted = search.pattern(rng.choice(["e", "hose", "1"]), match_case=False)
    found = list(search.matches(edit.study, grid.blocks(edit.study), edit.study.all(Column), wanted))
    search.replace(edit, found, wanted, rng.choice(["", "X"]))


def rename_guideword(edit, rng):
    topics.rename_guideword(edit, pick(rng, edit.study.all(Guideword)), rng.choice(TEXTS), rng.choice(list(Language)))


def change_language(edit, rng):
    topics.set_language(edit, rng.choice(list(Language)))


def change_libraries(edit, rng):
    topics.remove_library(edit, pick(rng, edit.study.all(Guideword)).library)
    topics.add_guidewords(edit, rng.sample(bundled_library(rng.choice(LIBRARIES)).words, 5))


def close_guideword(edit, rng):
    topic = topics.topic_for(edit, pick(rng, edit.study.all(Node)), pick(rng, edit.study.all(Guideword)))
    topics.set_verdict(edit, topic, rng.choice([None, *Verdict]), rng.choice(TEXTS))


def arrange_columns(edit, rng):
    column = pick(rng, edit.study.all(Column))
    columns.set_hidden(edit, column, not column.hidden)
    edit.move(column, edit.study.all(Column), rng.randrange(edit.study.count(Column)))


def add_column(edit, rng):
    column = columns.add_custom_column(edit, "", pick(rng, edit.study.all(Column)))
    cells.set_cell(edit, grid.Cell(pick(rng, grid.blocks(edit.study)), column), "Value")


def delete_column(edit, rng):
    columns.delete_column(edit, pick(rng, edit.study.where(Column, "content", columns.Content.CUSTOM)))


class WorksheetRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_cells(self, rng):
        self.attempt(rng, [type_text, type_text, copy_and_paste, copy_and_paste, clear, replace])

    @rule(rng=RANDOM)
    def edit_structure(self, rng):
        self.attempt(rng, [add, restructure, move, unshare, renumber, arrange_columns, add_column, delete_column])

    @rule(rng=RANDOM)
    def edit_guidewords(self, rng):
        self.attempt(rng, [rename_guideword, change_language, change_libraries, close_guideword, close_guideword])

    @invariant()
    def topics_bear_their_guidewords_names_and_no_verdict_hides_a_hazard(self):
        study = self.study
        for topic in study.each(Topic):
            if word := study.find(Guideword, topic.guideword_id):
                assert topic.text == wording(study, word).name
                if topic.text and any(hazard.text for hazard in study.children(topic, Hazard)):
                    assert coverage(study, topic.node_id)[word.id].verdict is None

    @invariant()
    def numbers_are_unique_and_nothing_shared_is_unused(self):
        study = self.study
        for kind in (Node, Hazard, Action):
            assert len({record.number for record in study.each(kind)}) == study.count(kind)
        assert all(grid.uses_of(study, record) for kind in (Safeguard, Action) for record in study.each(kind))

    @invariant()
    def the_register_lists_every_hazard_as_it_is_now(self):
        assert ranked_register(self.study) == ranked_register(self.study.snapshot())
        assert len(ranked_register(self.study)) == self.study.count(Hazard)
