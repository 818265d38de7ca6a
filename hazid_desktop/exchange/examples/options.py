"""An example's risk control options.

[option_criteria]
threshold = 3e6                                     # also currency and budget

[[option]]
name = "Watch alarm"
initial_cost = "2e4 * (1 - p_miss / [p_miss (base)])"   # and any other field of Option
changes = { p_miss = "p_miss * 0.5", "Seen: No (Encounter)" = "active", "P(Radar fails)" = "0.1" }
against = "Second lookout"                          # another option
action = "A3"                                       # the number of a worksheet action
"""

from hazid_desktop.exchange.examples.given import Table, without
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.options import edits
from hazid_desktop.study.worksheet.records import Action


def add_options(edit: Edit, data: Table) -> None:
    if criteria := data.get("option_criteria"):
        edits.set_criteria(edit, **criteria)
    options = {given["name"]: edits.add_option(edit, given["name"]) for given in data.get("option", ())}
    for given in data.get("option", ()):
        option = edit.update(options[given["name"]], **without(given, "name", "changes", "against", "action"))
        for name, text in given.get("changes", {}).items():
            edits.set_change(edit, option, edits.target_named(edit.study, name), text)
        if "against" in given:
            edits.compare_against(edit, option, options[given["against"]])
        if "action" in given:
            edits.link_action(edit, option, *edit.study.where(Action, "number", given["action"]))
