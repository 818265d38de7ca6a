"""A system model of the size of a real study."""

from hazid_desktop.engines.following import follow
from hazid_desktop.exchange.bundled import new_study, take_viewpoints
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actor_named
from hazid_desktop.study.system.records import Nature, Zone

# A task's digits are its phases, and a dash makes it a subtask of the one before.
COMPONENTS = [
    ("Position sensors", "hardware", "on board", ["12 Fix the position"]),
    ("Radar and cameras", "hardware", "on board", ["12 Detect ships and floating objects"]),
    ("Lookout system", "software", "on board", ["12 Track targets", "012 Diagnose itself"]),
    ("Shadow crew", "person", "on board", ["12 Watch the systems on board", "12 Take over"]),
    ("Autopilot", "software", "on board", ["2 Plan avoidance", "- Assess the risk", "- Choose a track", "1 Berth"]),
    ("Rudder and engines", "hardware", "on board", ["12 Follow the orders"]),
    ("Ship-shore link", "hardware", "on board", ["012 Carry messages"]),
    ("Voyage planner", "software", "ashore", ["0 Draft the route", "012 Gather the weather"]),
    ("Shore operator", "person", "ashore", ["0 Approve the route", "12 Watch the voyage", "12 Order the fallback"]),
]
FLOWS = [
    ("Fix the position", "Autopilot", "Own position"),
    ("Detect ships and floating objects", "Track targets", "Echoes, images"),
    ("Track targets", "Plan avoidance", "Targets"),
    ("Diagnose itself", "Watch the systems on board", "Health"),
    ("Autopilot", "Follow the orders", "Helm and engine orders"),
    ("Take over", "Rudder and engines", "Manual orders"),
    ("Draft the route", "Approve the route", "Draft route"),
    ("Approve the route", "Ship-shore link", "Approved route"),
    ("Ship-shore link", "Autopilot", "Route"),
    ("Carry messages", "Watch the voyage", "Ship's state"),
    ("Order the fallback", "Take over", "Call to take over"),
    ("Gather the weather", "Autopilot", "Weather"),
]


def ferry():
    edit = Edit(study := new_study("Ferry"))
    take_viewpoints(edit)
    phases = [edits.add_phase(edit, name) for name in ("Planning", "Berthing", "Transit")]
    for name, nature, zone, tasks in COMPONENTS:
        component = task = edits.add_component(edit, name, Nature(nature), Zone(zone))
        for mark, text in (line.split(" ", 1) for line in tasks):
            if mark == "-":
                edits.add_task(edit, task, text)
                continue
            task = edits.add_task(edit, component, text)
            for digit in mark:
                edits.set_duty(edit, phases[int(digit)], task)
    for source, target, name in FLOWS:
        edits.add_flow(edit, actor_named(study, source), actor_named(study, target), name)
    for source, target in ((0, 1), (1, 2), (2, 1)):
        edits.add_change(edit, phases[source], phases[target])
    for name in ("Visibility", "Wind", "Daylight"):
        edits.add_limit(edit, name)
    follow(edit)
    return edit
