import pytest

from hazid_desktop.exchange.open_psa import read_instructions, source
from hazid_desktop.exchange.open_psa.reader import read_open_psa
from hazid_desktop.study.errors import InputError
from tests.exchange.open_psa.models import (
    DATA,
    basic,
    define,
    end,
    event_tree,
    events,
    fork,
    holds,
    model,
    number,
    tag,
    times,
)


def gate(formula, *more):
    return define("fault-tree", "T", define("gate", "G", formula), *more)


def event(expression):
    return define("basic-event", "E", expression)


def group(factors, members="X Y Z", kind="MGL"):
    listed = tag("members", *(tag("basic-event", name=name) for name in members.split()))
    return define("CCF-group", "P", listed, tag("distribution", number(0.1)), factors, model=kind)


def tree(start, more=""):
    return event_tree("T", "F G", "S", start, more)


def refusal(*paths):
    with pytest.raises(InputError) as caught:
        read_open_psa(paths)
    return str(caught.value)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (define("substitution", "S", tag("hypothesis", events("A"))), "<define-substitution> is not supported"),
        (define("alignment", "S"), "<define-alignment> is not supported"),
        (event(tag("extern-function", name="f")), "<extern-function> is not supported"),
        (tag("include", file="other.xml"), "<include> is not followed"),
        (gate(tag("atleast", events("A"), min=1, total=75)), "total=“75”"),
        (gate(tag("atleast", events("A B"), min=3)), "3 of 2"),
        (gate(tag("atleast", events("A B"), min="two")), "not a count"),
        (gate(tag("or", "A B")), "holds the text"),
        (gate(tag("or")), "holds 0"),
        (gate(tag("not", events("A B"))), "holds 2"),
        (gate(events("A B")), "holds 2"),
        (gate(number(1)), "<float> cannot stand here"),
        (gate(tag("gate", events("B"), name="A")), "cannot hold"),
        (gate(tag("gate", name="A")), "not as <gate>"),
        (gate(tag("gate")), "has no “name”"),
        (gate(events("H"), define("gate", "H", tag("not", tag("or", events("A G"))))), "G → H → G"),
        (gate(events("x")) + define("fault-tree", "U", define("house-event", "x", role="private")), "“x” is not def"),
        (define("gate", "G", events("A")), "cannot stand here"),
        (basic(A=0.5), "already defined at"),
        (basic(E="0,5"), "not a number"),
        (basic(E="NaN"), "not a number"),
        (basic(E="1_0"), "not a number"),
        (basic(E="1e-999"), "out of range"),
        (basic(E=1.5), "between 0 and 1"),
        (event(tag("exponential", number(1))), "exponential"),
        (event(tag("system-mission-time", unit="years")), "in hours"),
        (event(tag("test-initiating-event", name="I")), "only in an event tree"),
        (define("house-event", "H", tag("constant", value="maybe")), "truth value"),
        (define("parameter", "p", tag("parameter", name="p")), "p → p"),
        (group(tag("factor", number(0.1), level=3)), "level 2 is missing"),
        (group(tag("factor", number(0.1), level=4)), "outside 2 to 3"),
        (group(tag("factor", number(0.1)), "X"), "two members"),
        (group(tag("factor", number(0.1)), kind="gamma"), "model must be"),
        (define("initiating-event", "I", event_tree="None"), "event tree “None” is not defined"),
        (tree(end("Other")), "sequence “Other” is not defined"),
        (tree(fork("H", a=end("S"))), "functional event “H” is not defined"),
        (tree(fork("F", a=fork("F", a=end("S")))), "F → F"),
        (tree(fork("F", a=times(1))), "must end in"),
        (tree(fork("F", a=times(2) + end("S"))), "between 0 and 1"),
        (tree(end("S") + end("S")), "cannot stand here"),
        (tree(end("L"), define("sequence", "L", tag("event-tree", name="T"))), "T → T.L → T"),
        (tree(end("S"), define("branch", "B", tag("branch", name="B"))), "T.B → T.B"),
        (define("rule", "R", tag("rule", name="R")), "R → R"),
        (define("rule", "R", holds(events("Lost"))), "“Lost” is not defined"),
        (
            tree(tag("if", tag("system-mission-time"), holds(events("A"))) + end("S")),
            "can only collect expressions",
        ),
        ("<model-data></model>", "not well-formed"),
        (gate("<not>" * 300 + events("A") + "</not>" * 300), "nest over 256"),
        (event("<abs>" * 200 + number(1) + "</abs>" * 200), "nests over"),
    ],
    ids=lambda value: value[:30],
)
def test_a_refusal_names_file_and_line(tmp_path, part, words):
    path = model(tmp_path, DATA, part)
    message = refusal(path)
    assert message.startswith(f"{path}, line 3: ") and words in message


def test_undefined_names_come_at_once_from_every_file(tmp_path):
    first = model(tmp_path, gate(events("X")), event(tag("parameter", name="p")))
    second = model(tmp_path, tree(holds(events("Y")) + end("S")), name="second.xml")
    places = [line.partition(": The")[0] for line in refusal(first, second).splitlines()]
    assert places == [f"{first}, line 2", f"{first}, line 3", f"{second}, line 2"]
    many = model(tmp_path, gate(tag("or", events(" ".join(f"X{n}" for n in range(100))))))
    assert refusal(many).splitlines()[30:] == ["There are 70 more such faults."]


def test_lines_are_right_in_a_long_file(tmp_path):
    path = model(tmp_path, "<!-- <a> -->" + "\n" * 69_998, gate(f"\n{events('X')}\n\n"))
    assert refusal(path).startswith(f"{path}, line 70002: ")


def test_entities_are_refused_and_no_other_file_is_read(tmp_path):
    (tmp_path / "other.txt").write_text("outside")
    (tmp_path / "other.dtd").write_text('<!ENTITY e "outside">')
    nested = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    for doctype, body in (
        (f'[<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]', "<label>&e;</label>"),
        (f'SYSTEM "{(tmp_path / "other.dtd").as_uri()}"', '<define-fault-tree name="a&e;"/>'),
        (f'[<!ENTITY e0 "ha">{nested}]', '<define-fault-tree name="&e9;"/>'),
    ):
        path = tmp_path / "model.xml"
        path.write_text(f"<!DOCTYPE opsa-mef {doctype}><opsa-mef>{body}</opsa-mef>")
        assert refusal(path) == f"{path}, line 1: XML entities are not read. Write out what they stand for."


def test_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(read_instructions, "MAX_STEPS", 1000)
    rules = [define("rule", f"R{n}", tag("rule", name=f"R{n + 1}") * 2) for n in range(60)]
    path = model(tmp_path, *rules, define("rule", "R60", times(1)), tree(tag("rule", name="R0") + end("S")))
    assert "over 1,000 paths and instructions" in refusal(path)
    monkeypatch.setattr(source, "MAX_BYTES", 1000)
    assert "takes the model past" in refusal(path)


def test_files_that_are_no_model(tmp_path):
    path = tmp_path / "model.xml"
    assert "no such file" in refusal(path)
    for data, words in (
        (b"", "not well-formed"),
        (b"<html/>", "not an Open-PSA model"),
        (b"<opsa-mef>\n<label>\xe9</label></opsa-mef>", "line 2: This is not utf-8"),
        (b'<?xml version="1.0" encoding="runes"?><opsa-mef/>', "encoding is unknown"),
    ):
        path.write_bytes(data)
        assert words in refusal(path)
    assert "named twice" in refusal(model(tmp_path), path)
