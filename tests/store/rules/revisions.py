from hypothesis.stateful import rule

from hazid_desktop.exchange.comparison import compare
from hazid_desktop.store.revisions import pack, unpack
from hazid_desktop.study.revisions.edits import add_revision, changes_between, delete_revision, rename_revision, restore
from hazid_desktop.study.revisions.records import Revision
from tests.store.rules.document import RANDOM, DocumentRules, pick


def take(edit, rng):
    revision = add_revision(edit, pack(edit.study))
    assert changes_between(edit.study, unpack(edit.study, revision)) == []


def rename(edit, rng):
    rename_revision(edit, pick(rng, edit.study.all(Revision)), pick(rng, ["A", "a", "", "第2版"]))


def delete(edit, rng):
    delete_revision(edit, pick(rng, edit.study.all(Revision)))


def go_back(edit, rng):
    study, revisions = edit.study, edit.study.all(Revision)
    old = unpack(study, pick(rng, revisions))
    assert bool(compare(old, study.snapshot(), lambda share: None).rows) == bool(changes_between(old, study))
    restore(edit, old)
    assert (changes_between(study, old), study.all(Revision)) == ([], revisions)


class RevisionRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_revisions(self, rng):
        self.attempt(rng, [take, rename, delete, go_back, go_back])
