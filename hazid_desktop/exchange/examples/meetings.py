"""An example's team and meetings."""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.exchange.examples.system import node_about
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.meetings import edits
from hazid_desktop.study.worksheet.records import Hazard, Topic


def add_meetings(edit: Edit, data: Table) -> None:
    """A node's `meeting`, counted from 1, is the one that recorded its hazards."""
    study = edit.study
    team = [edit.update(edits.add_member(edit), **given) for given in data.get("team", ())]
    for number, given in enumerate(data.get("meeting", ()), 1):
        meeting = edit.update(edits.add_meeting(edit), **without(given, "absent"))
        for member in team:
            edits.set_present(edit, meeting, member, member.role not in given.get("absent", ()))
        for node in (node_about(study, node) for node in data["node"] if node.get("meeting") == number):
            for topic in study.children(node, Topic):
                for hazard in study.children(topic, Hazard):
                    edits.set_recorded_in(edit, hazard, meeting)
