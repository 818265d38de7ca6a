"""An example's bow-ties, and the trees made from them."""

from hazid_desktop.engines.bow_ties.trees import make_trees
from hazid_desktop.exchange.examples.given import Table
from hazid_desktop.study.bow_ties import edits
from hazid_desktop.study.bow_ties.lines import lines_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet.records import Cause, Hazard, Safeguard


def add_bow_ties(edit: Edit, data: Table) -> None:
    """`lines` gives the barriers of each cause and then of each consequence, by the keys of the safeguards."""
    study = edit.study
    for given in data.get("bow_tie", ()):
        (hazard,) = study.where(Hazard, "text", given["hazard"])
        for line, keys in zip(lines_of(study, hazard), given["lines"], strict=True):
            for key in keys:
                edits.place(edit, edits.use_worded(edit, hazard, data["safeguards"][key]), line)
        for cause, frequency in zip(study.children(hazard, Cause), given["frequencies"], strict=True):
            edits.set_cause_frequency(edit, cause, frequency)
        for key, barrier in given["barriers"].items():
            (safeguard,) = study.where(Safeguard, "text", data["safeguards"][key])
            edits.set_barrier_probability(edit, safeguard, barrier["probability"])
            for text, control in barrier.get("degraded_by", ()):
                edits.add_factor(edit, safeguard, text, control)
        make_trees(edit, hazard)
        for name, source in given["sources"].items():  # Of the parameters that come with the trees.
            (parameter,) = study.where(Parameter, "name", name)
            edit.update(parameter, source=source)
