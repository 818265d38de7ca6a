import codecs
import math

import pytest
from lxml import etree

from hazid_desktop.exchange.open_psa.reader import add_open_psa
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Kind
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import Parameter
from tests.exchange.open_psa.models import (
    DATA,
    assert_survives,
    basic,
    define,
    end,
    event_tree,
    events,
    exported,
    holds,
    model,
    number,
    read,
    results,
    tag,
)

TRUE, FALSE = tag("constant", value="true"), tag("constant", value="false")
TIME = tag("system-mission-time")


def top(formula, *more):
    return define("fault-tree", "T", define("gate", "Top", formula), *more)


def call(name, *values):
    return tag(name, *(value if isinstance(value, str) else number(value) for value in values))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (events("A"), 0.1),
        (tag("and", events("A")), 0.1),
        (tag("or", tag("and", events("A B")), events("C")), 0.314),
        (tag("and", events("A"), tag("not", events("B"))), 0.08),
        (tag("nand", events("A B")), 0.98),
        (tag("nor", events("A B")), 0.72),
        (tag("xor", events("A B C")), 0.404),
        (tag("xor", events("A A")), 0),
        (tag("iff", events("A B")), 0.74),
        (tag("imply", events("A B")), 0.92),
        (tag("atleast", events("A B C"), min=2), 0.098),
        (tag("atleast", events("A B"), min=0), 1),
        (tag("cardinality", events("A B C"), min=1, max=2), 0.49),
        (tag("cardinality", events("A B C"), min=0, max=0), 0.504),
        (tag("cardinality", events("A B C"), min=3, max=3), 0.006),
        (tag("and", events("A"), TRUE, TRUE), 0.1),
        (tag("or", events("A"), FALSE), 0.1),
        (TRUE, 1),
    ],
)
def test_formulas(tmp_path, formula, expected):
    study = read(model(tmp_path, top(formula), DATA))
    assert results(study) == pytest.approx({"Top": expected})
    assert_survives(study, tmp_path)


def test_a_repeated_argument_counts_twice(tmp_path):
    """SCRAM 0.16.2 gives 0.2, so it is no peer here."""
    study = read(model(tmp_path, top(tag("atleast", events("A A B"), min=2)), DATA))
    assert results(study) == results(read(exported(study, tmp_path))) == pytest.approx({"Top": 0.1})


def test_a_nested_formula_is_written_back_without_names(tmp_path):
    formula = tag("or", tag("and", events("A"), tag("not", events("B"))), FALSE)
    (gate,) = etree.parse(exported(read(model(tmp_path, top(formula), DATA)), tmp_path)).iter("define-gate")
    tags = ["define-gate", "or", "and", "basic-event", "not", "basic-event", "constant"]
    assert [part.tag for part in gate.iter()] == tags


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (call("sub", 1, call("sub", 0.5, 0.25), 0.125), 0.625),
        (call("div", 1, call("mul", 2, 4), 2), 0.0625),
        (call("mul", call("add", 0.1, 0.2), 2), 0.6),
        (call("pow", -0.5, 2), 0.25),
        (call("pow", call("pow", 0.5, 2), 3), 0.5**6),
        (call("neg", call("sub", 0.25, 0.5)), 0.25),
        (call("log", call("exp", 0.5)), 0.5),
        (call("div", tag("pi"), 4), math.pi / 4),
        (call("ite", call("and", call("lt", 1, 2), call("not", tag("bool", value="false"))), 0.3, 0.4), 0.3),
        (call("ite", call("or", call("geq", 1, 2), call("df", 1, 1)), 0.3, 0.4), 0.4),
        (call("switch", call("case", call("eq", 1, 2), 0.1), call("case", call("leq", 1, 2), 0.2), 0.3), 0.2),
        (call("mean", 0.1, 0.2, call("max", 0.6)), 0.3),
        (call("exponential", 1e-5, TIME), 1 - math.exp(-0.0876)),
        (call("GLM", 0, 1e-3, 0.099, TIME), 0.01),
        (call("Weibull", 100, 2, 0, 50), 1 - math.exp(-0.25)),
        (call("periodic-test", 1e-3, 100, 50, 175), 1 - math.exp(-0.025)),
        (call("lognormal-deviate", 1e-3, 3, 0.95), 1e-3),
        (call("lognormal-deviate", 0.2, 10, 0.95), 0.2),
        (call("lognormal-deviate", -5, 1), math.exp(-4.5)),
        (call("normal-deviate", 0.1, 0.05), 0.1),
        (call("uniform-deviate", 0.1, 0.3), 0.2),
        (call("beta-deviate", 1, 3), 0.25),
        (call("gamma-deviate", 2, 0.01), 0.02),
        (call("histogram", 0, call("bin", 0.2, 1), call("bin", 0.4, 3)), 0.25),
    ],
)
def test_expressions(tmp_path, expression, expected):
    study = read(model(tmp_path, top(events("E"), define("basic-event", "E", expression))))
    assert results(study) == pytest.approx({"Top": expected})
    again = assert_survives(study, tmp_path)
    if "mean" not in expression:
        assert event_named(again, "E").probability == event_named(study, "E").probability


def test_private_names_components_and_attributes(tmp_path):
    remarks = tag("label", "Two\n  lines") + tag("attributes", tag("attribute", name="room", value="7", type="int"))
    inner = define(
        "component",
        "Pump",
        remarks,
        define("gate", "G", remarks, tag("and", events("A Shared"))),
        define("basic-event", "A", tag("parameter", name="p")),
        define("basic-event", "Shared", number(0.5), role="public"),
        define("parameter", "p", number(0.4), unit="float"),
        role="private",
    )
    other = define("fault-tree", "U", define("gate", "G", tag("or", events("T.Pump.G A")), role="private"))
    first = model(tmp_path, top(tag("or", events("Pump.G B")), inner), other)
    study = read(first, model(tmp_path, DATA, define("parameter", "p", number(0.9)), name="data.xml"))
    assert results(study) == pytest.approx({"Top": 0.36, "U.G": 0.28})
    assert event_named(study, "T.Pump.G").description == "Two lines"
    assert event_named(study, "T.Pump.A").probability == "[T.Pump.p]"
    again = assert_survives(study, tmp_path)
    assert {event.name for event in again.each(Event)} == {event.name for event in study.each(Event)}
    written = etree.parse(tmp_path / "out.xml")
    assert written.xpath("//define-component[@role='private']/*/@name") == ["G", "A", "Shared", "p"]
    assert written.xpath("//attribute[@value='7'][@type='int']/../../@name") == ["Pump", "G"]
    assert not written.xpath("//attribute[starts-with(@name, 'hazid')]")


def test_flavours(tmp_path):
    def flavour(word):
        return tag("attributes", tag("attribute", name="flavor", value=word))

    leaves = define("basic-event", "U", flavour("undeveloped"), number(0.1))
    leaves += define("basic-event", "If", flavour("conditional"), number(0.5))
    study = read(model(tmp_path, top(flavour("inhibit") + tag("and", events("U If")), leaves)))
    for found in (study, assert_survives(study, tmp_path)):
        assert [event.kind for event in found.all(Event)] == [Kind.INHIBIT, Kind.UNDEVELOPED, Kind.BASIC]


@pytest.mark.parametrize(
    ("kind", "factors", "text"),
    [
        ("beta-factor", {3: 0.1}, "0.1"),
        ("MGL", {3: 0.3, 2: 0.1}, "0.1; 0.3"),
        ("alpha-factor", {1: 0.95, 2: 0.04, 3: 0.01}, "0.95; 0.04; 0.01"),
        ("phi-factor", {1: 0.9, 2: 0.07, 3: 0.03}, "0.9; 0.07; 0.03"),
    ],
)
@pytest.mark.parametrize("role", ["public", "private"])
def test_common_cause_groups(tmp_path, kind, factors, text, role):
    members = tag("members", *(tag("basic-event", name=name) for name in "XYZ"))
    listed = tag("factors", *(tag("factor", number(value), level=level) for level, value in factors.items()))
    group = define("CCF-group", "Pumps", members, tag("distribution", number(0.01)), listed, model=kind)
    study = read(model(tmp_path, top(tag("and", events("c.X c.Y c.Z")), define("component", "c", group, role=role))))
    for found in (study, assert_survives(study, tmp_path)):
        assert found.only(CommonCauseGroup).factors == text
        names = [event.name for event in found.users(found.only(CommonCauseGroup), Event)]
        assert names == [f"T.c.{name}" if role == "private" else name for name in "XYZ"]


def test_a_chain_of_five_thousand_gates(tmp_path):
    gates = [define("gate", f"G{n}", tag("or", events(f"G{n + 1} A"))) for n in range(5000)]
    study = read(model(tmp_path, define("fault-tree", "T", *gates, basic(G5000=0.5)), DATA))
    assert results(read(exported(study, tmp_path))) == pytest.approx({"G0": 0.55})


def test_a_parameter_named_like_the_mission_time_is_kept_apart(tmp_path):
    own = define("parameter", "mission_time", number(2))
    event = define("basic-event", "E", call("div", tag("parameter", name="mission_time"), TIME))
    study = read(model(tmp_path, top(events("E"), own, event)))
    assert {p.name: p.value for p in study.each(Parameter)} == {"mission_time_2": "2", "mission_time": "8760"}
    assert results(study) == pytest.approx({"Top": 2 / 8760})


@pytest.mark.parametrize(
    ("declared", "codec", "mark"),
    [
        ("UTF-8", "utf-8", codecs.BOM_UTF8),
        ("UTF-16", "utf-16-le", codecs.BOM_UTF16_LE),
        ("UTF-8", "utf-16-be", codecs.BOM_UTF16_BE),
        ("UTF-16", "utf-8", b""),
        ("Shift_JIS", "cp932", b""),
        ("EUC-JP", "euc_jp", b""),
    ],
)
def test_encodings(tmp_path, declared, codec, mark):
    path = model(tmp_path, top(events("ポンプ")), basic(ポンプ=0.5))
    text = f'<?xml version="1.0" encoding="{declared}"?>\r\n<!DOCTYPE opsa-mef>{path.read_text(encoding="utf-8")}'
    path.write_bytes(mark + text.encode(codec))
    assert event_named(read(path), "ポンプ").probability == "0.5"


def test_adding_renames_what_is_taken_and_merges_nothing(tmp_path):
    def version(value):
        data = define("parameter", "p", number(value)) + define("basic-event", "E", tag("parameter", name="p"))
        tree = event_tree("Leak", "", "Fire", holds(events("Top")) + end("Fire"))
        return model(tmp_path, top(events("E"), data), tree, define("initiating-event", "I", event_tree="Leak"))

    study = read(version(0.1))
    before, edit = study.contents(), Edit(study)
    notes = add_open_psa(edit, [version(0.2)])
    assert first_fault(study) is None
    assert results(study) == pytest.approx({"Top": 0.1, "Top_2": 0.2, ("I", "Fire"): 0.1, ("I_2", "Fire_2"): 0.2})
    assert len(notes) == 7 and any("“p_2”" in note for note in notes)
    edit.roll_back()
    assert study.contents() == before
