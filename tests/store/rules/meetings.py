"""The team, meetings, the parking lot and the follow-up of actions."""

from datetime import timedelta

from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.meetings.notes import hazards_by_meeting
from hazid_desktop.study.meetings import clock, edits, parking
from hazid_desktop.study.meetings.records import Meeting, Member, ParkedItem
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import set_follow_up, set_status
from hazid_desktop.study.worksheet.records import Action, FollowUp, Hazard, Node, Status
from tests.store.rules.document import RANDOM, DocumentRules, pick


def join(edit, rng):
    edit.update(edits.add_member(edit), name=rng.choice(["", "Master", "機関長"]))


def meet(edit, rng):
    edits.start_today(edit, clock.today() - timedelta(rng.choice([0, 0, 1])))


def adjourn(edit, rng):
    edits.end_session(edit)


def attend(edit, rng):
    study = edit.study
    edits.set_present(edit, pick(rng, study.all(Meeting)), pick(rng, study.all(Member)), rng.random() < 0.7)


def record(edit, rng):
    structure.duplicate(edit, pick(rng, edit.study.all(Hazard)))


def correct(edit, rng):
    edits.set_recorded_in(edit, pick(rng, edit.study.all(Hazard)), rng.choice([None, *edit.study.all(Meeting)]))


def park(edit, rng):
    parking.park(edit, ParkedItem(text="Ice?", node_id=pick(rng, edit.study.all(Node)).id), clock.today())


def promote(edit, rng):
    parking.make_hazard(edit, pick(rng, edit.study.all(ParkedItem)))


def delete(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([Member, Meeting, ParkedItem]))))


def follow_up(edit, rng):
    action = pick(rng, edit.study.all(Action))
    set_follow_up(edit, action, rng.choice(list(FollowUp)), rng.choice(["", "2027-03-01", "Done"]))
    set_status(edit, action, rng.choice(list(Status)))


class MeetingRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_meetings(self, rng):
        self.attempt(rng, [join, meet, meet, adjourn, attend, record, correct, park, promote, delete, follow_up])

    @invariant()
    def each_hazard_is_listed_under_its_meeting(self):
        listed = {hazard.id: key for key, found in hazards_by_meeting(self.study).items() for hazard in found}
        assert listed == {h.id: getattr(edits.recorded_in(self.study, h), "id", None) for h in self.study.each(Hazard)}
