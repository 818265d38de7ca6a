"""Small model-written Open-PSA files, and what studies and SCRAM make of them."""

import shutil
import subprocess

import pytest
from lxml import etree

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.open_psa.reader import read_open_psa
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.fault_trees.graph import top_gates
from hazid_desktop.study.integrity import first_fault

needs_scram = pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")


def tag(element, /, *children, **attributes):
    written = "".join(f' {key.replace("_", "-")}="{value}"' for key, value in attributes.items())
    return f"<{element}{written}>{''.join(children)}</{element}>"


def define(kind, name, *children, **attributes):
    return tag(f"define-{kind}", *children, name=name, **attributes)


def number(value):
    return tag("float", value=value)


def events(names):
    return "".join(tag("event", name=name) for name in names.split())


def basic(**probabilities):
    return "".join(define("basic-event", name, number(value)) for name, value in probabilities.items())


def fork(heading, **paths):
    return tag("fork", *(tag("path", body, state=state) for state, body in paths.items()), functional_event=heading)


def end(name):
    return tag("sequence", name=name)


def times(value):
    return tag("collect-expression", number(value))


def holds(formula):
    return tag("collect-formula", formula)


def event_tree(name, headings, sequences, start, more=""):
    parts = [define("functional-event", word) for word in headings.split()]
    parts += [define("sequence", word) for word in sequences.split()]
    return define("event-tree", name, *parts, more, tag("initial-state", start))


DATA = tag("model-data", basic(A=0.1, B=0.2, C=0.3))


def model(folder, *parts, name="model.xml"):
    """Each part is on a line of its own, from line 2."""
    path = folder / name
    path.write_text("\n".join(["<opsa-mef>", *parts, "</opsa-mef>"]), encoding="utf-8")
    return path


def read(*paths):
    study = read_open_psa(paths)
    assert first_fault(study) is None
    return study


def exported(study, folder, name="out.xml"):
    export(study, folder / name)
    return folder / name


def results(study):
    """Top gates by name, and end states by initiating event and name."""
    solver, gates = Solver(), top_gates(study)
    solved = solver.probabilities(study, [gate.id for gate in gates])
    found = {gate.name: solved[gate.id] for gate in gates}
    for tree in study.all(EventTree):
        if is_initiated(study, tree):
            totals = solver.event_tree(study, tree.id).totals
            found |= {(tree.initiating_event, study.get(EndState, key).name): totals[key] for key in totals if key}
    return found


def run_scram(path, *options):
    done = subprocess.run(["scram", *options, str(path)], capture_output=True, timeout=60, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def scram_results(path):
    """Keyed like `results`, by the names that the file says its definitions had."""
    report = etree.fromstring(run_scram(path, "--bdd", "--probability", "true", "--ccf", "true", "-l", "1"))
    source = etree.parse(path)

    def original(kind, name):
        query = f"//define-{kind}[@name=$name]/attributes/attribute[@name='hazid-name']/@value"
        return next(iter(source.xpath(query, name=name)), name)

    tops = report.xpath("//sum-of-products[not(@initiating-event)]")
    found = {original("gate", top.get("name")): float(top.get("probability")) for top in tops}
    for sequence in report.xpath("//initiating-event/sequence"):
        initiator = original("initiating-event", sequence.getparent().get("name"))
        found[initiator, original("sequence", sequence.get("name"))] = float(sequence.get("value"))
    return found


def assert_survives(study, folder):
    """Import of its export gives the same results, and SCRAM does too. Returns the imported study."""
    path, expected = exported(study, folder), results(study)
    again = read(path)
    assert results(again) == pytest.approx(expected, rel=1e-9, abs=1e-15)
    if shutil.which("scram"):
        theirs = scram_results(path)
        for result in (tree_result(study, tree.id) for tree in study.all(EventTree)):
            if result.is_linked and result.frequency > 1:  # No gate can hold it, so the export warns and leaves it out.
                own = [key for key in theirs if key[0] == result.tree.initiating_event]
                theirs |= {key: theirs[key] * result.frequency for key in own}
        assert {key: theirs.get(key) for key in expected} == pytest.approx(expected, rel=1e-5, abs=1e-15)
    return again
