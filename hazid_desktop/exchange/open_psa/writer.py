"""Writes a study's trees and parameters as one Open-PSA file."""

from pathlib import Path

from lxml import etree

from hazid_desktop.engines.checks import parameter_problems, tree_problems
from hazid_desktop.engines.fault_tree.checks import fault_tree_problems
from hazid_desktop.exchange.open_psa.expression_xml import node
from hazid_desktop.exchange.open_psa.identifiers import Places, identifier, is_member
from hazid_desktop.exchange.open_psa.remarks import kept_in, write_remarks
from hazid_desktop.exchange.open_psa.source import MAX_DEPTH, MAX_FAULTS, Element, selected
from hazid_desktop.exchange.open_psa.write_event_trees import EventTreeWriter
from hazid_desktop.exchange.open_psa.write_fault_trees import FaultTreeWriter
from hazid_desktop.exchange.open_psa.write_forks import ForkWriter
from hazid_desktop.exchange.open_psa.write_formulas import FormulaWriter
from hazid_desktop.exchange.open_psa.write_numbers import NumberWriter
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import Event, FaultTree
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study


def write_open_psa(study: Study, path: Path, progress: Progress) -> list[str]:
    """Returns warnings."""
    blank = [e for e in study.all(Event) if e.kind.has_probability and not e.probability and not is_member(e)]
    _refuse_errors(study, blank)
    progress(0.3)
    public: set[int] = set()
    while True:
        places = Places(study, public)
        root, warnings = _model(study, places)
        progress(0.9)
        if places.hiding <= public:
            break
        public |= places.hiding
    if too_deep := selected(root, f"{'*/' * (MAX_DEPTH - 1)}*"):
        name = next(filter(None, (outer.get("name") for outer in too_deep[0].iterancestors())), "")
        raise InputError(tr("“{name}” nests over {n} deep as XML. Split it into parts.", name=name, n=MAX_DEPTH))
    path.write_bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))
    if blank:
        message = plural(
            len(blank),
            "“{name}” has no probability, so other tools can find cut sets only.",
            "{n} basic events have no probability, so other tools can find cut sets only. The first is “{name}”.",
            name=blank[0].name,
        )
        warnings.append(message)
    if not study.count(EventTree) and not study.count(FaultTree):
        warnings.append(tr("The study has no event trees or fault trees, and Open-PSA cannot hold a worksheet."))
    return list(dict.fromkeys(warnings))


def _refuse_errors(study: Study, blank: list[Event]) -> None:
    """A basic event with no probability is none here, because the format allows it."""
    if blank:
        edit = Edit(study := study.snapshot())
        for event in blank:
            edit.update(event, probability="0")
    problems = [*parameter_problems(study), *fault_tree_problems(study)]
    problems += [problem for tree in study.all(EventTree) for problem in tree_problems(study, tree.id)]
    if errors := [str(problem) for problem in problems if problem.is_error]:
        first = plural(len(errors), "Mend this error before exporting.", "Mend these {n} errors before exporting.")
        raise InputError("\n".join([first, *errors[:MAX_FAULTS]]))


def _model(study: Study, places: Places) -> tuple[Element, list[str]]:
    info = study.only(StudyInfo)
    root, data = node("opsa-mef"), node("model-data")
    if info.title:
        root.set("name", identifier(info.title))
    marks = {"name": "" if info.title == root.get("name") else info.title, "notice": info.notice}
    write_remarks(root, info.scope, kept_in(info.open_psa).get("attributes", ()), marks)
    numbers, formulas = NumberWriter(study, places), FormulaWriter(study, places)
    event_trees = EventTreeWriter(study, places, ForkWriter(study, places, formulas, numbers, data), numbers, data)
    event_trees.write(root)
    FaultTreeWriter(study, places, formulas, numbers).write(root, data)
    if len(data):
        root.append(data)
    return root, [*numbers.warnings, *event_trees.warnings]
