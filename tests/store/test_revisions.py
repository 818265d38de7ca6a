import sqlite3
import zlib

import pytest

from hazid_desktop.store import revisions, schema
from hazid_desktop.store.file import read_study
from hazid_desktop.store.revisions import pack, unpack
from hazid_desktop.study.drawings.records import Drawing, DrawingFile
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.revisions.edits import add_revision, delete_revision, rename_revision, restore
from hazid_desktop.study.revisions.records import Attachment, Revision, RevisionImage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.records import Action, Hazard, Topic
from tests.store.acting import retitle, run_sql
from tests.study.building import paste_rows, type_in


def take(document, name=""):
    with document.edit("Take") as edit:
        return add_revision(edit, pack(document.study), name)


def with_image(study, change):
    """A copy of the study, in which the one revision's content went through `change`."""
    copy, image = study.snapshot(), study.only(RevisionImage)
    copy.swap(image, RevisionImage(image.id, image.revision_id, change(image.content)))
    return copy


def running(*statements):
    def change(content):
        db = sqlite3.connect(":memory:", isolation_level=None)
        db.deserialize(zlib.decompress(content))
        for statement in statements:
            db.execute(statement)
        return zlib.compress(db.serialize())

    return change


def test_a_revision_holds_the_study_as_it_was_and_no_other_revision(document):
    before = document.study.contents()
    take(document)
    second = take(document)
    retitle(document, "Later")
    study = read_study(document.path)
    assert unpack(study, second).contents() == before
    assert [(each.name, each.hazards) for each in study.all(Revision)] == [("Revision 1", 3), ("Revision 2", 3)]


def test_renaming_touches_only_the_name_and_refuses_a_blank_or_a_repeat(document):
    first, second = take(document, "A"), take(document, "B")
    with document.edit("Rename") as edit:
        rename_revision(edit, first, "Issued")
    assert [type(change.record) for change in document.done[-1].changes] == [Revision]
    for name in (" ", "ISSUED"):
        with pytest.raises(InputError), document.edit("Rename") as edit:
            rename_revision(edit, second, name)


def test_restoring_is_one_step_keeps_revisions_and_gives_no_number_twice(document):
    study = document.study
    hazards, first = study.all(Hazard), take(document)
    with document.edit("Work") as edit:
        topic = study.get(Topic, hazards[0].topic_id)
        later = structure.add_hazard(edit, topic)
        type_in(edit, 2, C.ACTION, "Later action")
        edit.delete(hazards[1])
        edit.update(hazards[0], topic_id=structure.add_topic(edit, study.locate(topic.node_id)).id)
    take(document)
    worked, last_id = study.contents(), study.last_id
    with document.edit("Restore") as edit:
        restore(edit, unpack(study, first))
    assert (read_study(document.path).all(Hazard), study.count(Revision), later.number) == (hazards, 2, "1.3")
    document.undo()
    assert read_study(document.path).contents() == worked
    document.redo()
    with document.edit("Add") as edit:
        added, action = structure.add_hazard(edit, topic), structure.new_action(edit, Action())
    assert (added.number, action.number, added.id > last_id) == ("1.4", "A-4", True)


def test_a_drawing_is_kept_once_and_outlives_its_deletion(document):
    with document.edit("Add drawing") as edit:
        drawing = edit.add(Drawing(name="Deck"))
        picture = edit.add(DrawingFile(drawing_id=drawing.id, content=b"\x00\xffdeck plan" * 1000))
    first, second = take(document), take(document)
    with document.edit("Delete") as edit:
        edit.delete(drawing)
        delete_revision(edit, first)
    study = read_study(document.path)
    assert unpack(study, second).all(DrawingFile) == [picture]
    assert b"deck plan" not in zlib.decompress(study.only(RevisionImage).content)
    kept = study.only(Attachment)
    study.swap(kept, Attachment(kept.id, kept.digest, b"other"))
    with pytest.raises(InputError, match="missing or altered"):
        unpack(study, second)
    with document.edit("Delete") as edit:
        delete_revision(edit, second)
    assert run_sql(document.path, "SELECT * FROM revision_attachments") == []


def test_a_revision_of_an_older_format_is_migrated(document, monkeypatch):
    revision = take(document)
    old_form = running("UPDATE study SET client = 'Port'", "ALTER TABLE study RENAME COLUMN client TO customer")
    study = with_image(document.study, old_form)
    migrations = (*schema.MIGRATIONS, lambda db: db.table("study").transform(rename={"customer": "client"}))
    monkeypatch.setattr(schema, "MIGRATIONS", migrations)
    assert unpack(study, revision).only(StudyInfo).client == "Port"


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda content: b"", "end is missing"),
        (lambda content: content[:-20], "end is missing"),
        (lambda content: content[:500] + bytes(50) + content[550:], "is damaged"),
        (lambda content: zlib.compress(b"A letter"), "not a study"),
        (lambda content: zlib.compress(bytes(5_000_001)), "larger than"),
        (running("DELETE FROM nodes"), "missing row"),
        (running("DROP TABLE causes"), "is damaged"),
        (running("PRAGMA user_version = 999"), "newer HAZID Desktop"),
    ],
)
def test_a_damaged_revision_is_refused_by_name(document, monkeypatch, change, said):
    revision = take(document, "Issued")
    monkeypatch.setattr(revisions, "MOST_BYTES", 5_000_000)
    with pytest.raises(InputError, match=f"“Issued”.*{said}"):
        unpack(with_image(document.study, change), revision)


def test_the_log_says_what_changed_and_survives_save_as(document, tmp_path):
    for content, text in ((C.CAUSE, "Wear"), (C.CAUSE, "Chafing"), (C.OWNER, "Port"), (C.SAFEGUARD, "Sniffer")):
        with document.edit("Type") as edit:
            type_in(edit, 1, content, text)
    document.undo()
    with document.edit("Delete") as edit:
        edit.delete(document.study.where(Hazard, "number", "1.2")[0])
    document.save_as(tmp_path / "copy.hazid")
    *typed, deleted = [text for (text,) in run_sql(document.path, "SELECT details FROM change_log ORDER BY id")]
    assert typed[:3] == [
        "Hazard 1.2, cause added: Wear",
        "Hazard 1.2, cause: Wear → Chafing",
        "Action A-2, owner: Yard → Port",
    ]
    assert "Gas detector → Sniffer" in typed[3]
    assert "Sniffer → Gas detector" in typed[4]
    assert "removed: Flange drips" in deleted


def test_the_log_is_bounded_says_so_and_shows_where_long_texts_differ(document):
    with document.edit("Paste") as edit:
        paste_rows(edit, (C.HAZARD,), [[f"Hazard {n}"] for n in range(100)])
    *listed, rest = document.log[-1].details.splitlines()
    assert (len(listed), rest.endswith("more changes, not listed.")) == (12, True)
    for end in ("before", "after"):
        retitle(document, "word " * 500 + end)
    assert "before → …" in document.log[-1].details
    assert len(document.log[-1].details) < 200
