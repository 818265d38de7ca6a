"""What the mutations start from: the examples, their exports, and the tests' own files."""

import ast
import csv
import inspect
import io
import tempfile
from dataclasses import fields
from datetime import date
from functools import cache
from pathlib import Path

from hazid_desktop.exchange.examples import build_example, example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.record import expression_fields, field_names, references

example = cache(build_example)


@cache
def filled_example(name):
    """With plain rows in the tables that no example uses, where the study can hold them."""
    edit = Edit(study := build_example(name))
    for kind in KINDS:
        if not any(example(other).count(kind) for other in example_names()):
            for at in (1, 2):
                record = edit.add(kind(**_plain_values(study, kind, at)))
                if first_fault(study):
                    edit.delete(record)
    return study


def _plain_values(study, kind, at):
    plain = {float | None: 2.0 * at, date: date(2027, 3, at)}
    values = {field.name: plain[field.type] for field in fields(kind) if field.type in plain}
    values |= dict.fromkeys(expression_fields(kind), "0.5")
    values |= dict.fromkeys({"name", "text"} & set(field_names(kind)), f"Row {at}")
    for reference in references(kind):
        targets = study.all(next(other for other in KINDS if other.table == reference.target))
        if targets and reference.target != "parameters":  # The row would become that parameter's evidence.
            values[reference.field] = targets[-at % len(targets)].id
    return values


@cache
def exported(name, suffix):
    """Blank where the example has nothing for that format."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            export(example(name), path := Path(folder, f"seed{suffix}"))
        except InputError:
            return ""
        return path.read_text(encoding="utf-8-sig")


def parametrised(test):
    """The first argument of each case of a test."""
    return [case[0] for case in test.pytestmark[0].args[1]]


def opha_content():
    from tests.exchange.test_open_pha import content

    return inspect.unwrap(content)()


@cache
def registers():
    """The tables that the tests of layouts hold as text."""
    from tests.exchange.registers import test_layouts
    from tests.exchange.registers.registers import cells
    from tests.screenshots import OLD_REGISTER

    nodes = ast.walk(ast.parse(inspect.getsource(test_layouts)))
    texts = [node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    tables = [cells(text) for text in texts if "|" in text and "Hazard" in text and "\n" in text.strip()]
    return [*tables, list(csv.reader(io.StringIO(OLD_REGISTER)))]


@cache
def models():
    """Open-PSA files with the constructs that no example exports."""
    from tests.exchange.open_psa import test_fault_trees as tests
    from tests.exchange.open_psa.models import DATA, define, end, event_tree, events, fork, holds, number, tag, times

    bodies = [tests.top(formula) for formula in parametrised(tests.test_formulas)]
    bodies += [tests.top(events("E"), define("basic-event", "E", e)) for e in parametrised(tests.test_expressions)]
    members = tag("members", *(tag("basic-event", name=name) for name in "XYZ"))
    factors = tag("factors", tag("factor", number(0.1), level=2), tag("factor", number(0.2), level=3))
    group = define("CCF-group", "Pumps", members, tag("distribution", tag("parameter", name="p")), factors, model="MGL")
    private = define("component", "C1", define("gate", "G", tag("and", events("X Y H")), role="private"), group)
    house = define("house-event", "H", tests.TRUE)
    trees = tests.top(tag("or", events("C1.G Z A")), private, house) + define("parameter", "p", number(0.1))
    choice = tag("if", tag("test-functional-event", name="F", state="a"), times(0.1), tag("rule", name="R"))
    shared = define("branch", "Later", choice + fork("G", yes=holds(events("Top")) + end("Link"), no=end("Good")))
    later, switch = tag("branch", name="Later"), tag("set-house-event", tests.FALSE, name="H")
    link = define("sequence", "Link", tag("event-tree", name="U"))
    events_ = event_tree("E", "F G", "Good", fork("F", a=switch + later, b=times(0.5) + later), link + shared)
    events_ += event_tree("U", "", "Bad", times(0.5) + end("Bad")) + define("initiating-event", "I", event_tree="E")
    events_ += define("rule", "R", tag("block", holds(tag("not", events("B")))))
    return [tag("opsa-mef", body, DATA) for body in (*bodies, *[trees, trees + events_] * 20)]
