"""What is painted is read back from SVG, as a reader would find it on the page."""

import random
import re
from collections import Counter
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.report.blocks import LANDSCAPE
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input
from hazid_desktop.study.system.records import Component, Flow, Limit, Zone
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard, SafeguardUse
from hazid_desktop.ui.report import figures
from hazid_desktop.ui.report.splitting import split
from hazid_desktop.ui.theme import apply_theme, set_text_scale
from hazid_desktop.ui.widgets.chart import Chart, Points, Scale
from hazid_desktop.ui.widgets.plot import Plot
from tests.benchmarks.studies import large_fault_study, large_study, large_tree_study

pytestmark = pytest.mark.usefixtures("qapp")


def words_in(drawn):
    """In the order of painting. Each is checked to be on its page, and legible."""
    found = []
    for figure in drawn:
        assert figure.width <= LANDSCAPE[0] + 0.01
        assert figure.height <= LANDSCAPE[1] + 0.01
        buffer, drawing = QBuffer(), QSvgGenerator()
        drawing.setOutputDevice(buffer)
        with QPainter(drawing) as painter:
            figure.paint(painter)
        for group in ElementTree.fromstring(buffer.data().data()).iterfind(".//{*}g[@transform]"):
            scale, _, _, _, left, top = map(float, group.get("transform")[7:-1].split(","))
            for text in group.iterfind("{*}text"):
                assert float(text.get("font-size")) * scale * 72 / 96 >= 6.39
                assert 0 <= left + scale * float(text.get("x")) < figure.width
                assert 0 <= top + scale * float(text.get("y")) < figure.height
                found.append(text.text.strip())
    return found


def connectors(words, onward):
    """Pairs of parts: as the parts that lead on say, and as those that are led to say."""
    leaving, arriving, here = set(), set(), None
    for word in words:
        if title := re.match(r"Part (\d+)(?:, from part ([\d, ]+))?", word):
            here = title[1]
            arriving |= {(source, here) for source in re.findall(r"\d+", title[2] or "")}
        leaving |= {(here, target) for target in re.findall(onward, word)}
    return leaving, arriving


@pytest.mark.parametrize("seed", range(20))
def test_splitting_keeps_every_edge_once_and_pairs_its_connectors(seed):
    chance, children = random.Random(seed), {}
    for key in range(1, 120):
        for parent in {chance.randrange(min(key, chance.choice((3, 200)))) for _ in range(chance.choice((1, 1, 2)))}:
            children.setdefault(parent, []).append(key)
    parts = split([0], children, lambda twig: len([*twig.walk()]) <= 9, 5)
    edges = [(twig.key, child.key) for part in parts for twig in part.top.walk() for child in twig.children]
    assert sorted(edges) == sorted((key, child) for key, below in children.items() for child in below)
    for part in parts:
        assert len([*part.top.walk()]) <= 9
        assert all(parts[part.targets[t.key] - 1].top.key == t.key for t in part.top.walk() if t.is_cut)
        assert part.sources == [other.number for other in parts if part.number in other.targets.values()]


def test_a_large_fault_tree_shows_every_event_with_a_wide_and_a_shared_gate():
    edit = Edit(study := large_fault_study(60))
    tree, named = study.only(FaultTree), {event.name: event for event in study.all(Event)}
    edit.add(Input(position=999, gate_id=named["G5"].id, event_id=named["G7"].id))
    for at in range(18):
        edit.add(Input(position=1000 + at, gate_id=named["G2"].id, event_id=edit.add(Event(name=f"W{at}")).id))
    words = words_in(figures.fault_tree_figures(study, tree, {named["G0"].id: 0.125}))
    assert {event.name for event in study.all(Event)} | {"0.125"} <= {*words}
    leaving, arriving = connectors(words, r"(?:to|Continued in) part (\d+)")
    assert leaving == arriving
    assert len(leaving) > 10


def test_a_large_event_tree_shows_each_sequence_once_under_its_headings():
    study = large_tree_study(150)
    tree = study.only(EventTree)
    drawn = figures.event_tree_figures(study, tree, tree_result(study, tree.id))
    words = words_in(drawn)
    assert sorted(int(word) for word in words if word.isdigit()) == [*range(1, 151)]
    leaving, arriving = connectors(words, r"Continued in part (\d+)")
    assert leaving == arriving
    assert words.count("End state") == len(leaving) + 1 > 10
    assert {f"Barrier {n}" for n in range(1, 9)} <= {*words}


def crowded_bow_tie():
    edit = Edit(study := large_study(1))
    hazard = study.only(Hazard)
    for at, count in enumerate([12, 0, *[2] * 14]):
        kind, side = (Consequence, "consequence_id") if at % 3 == 2 else (Cause, "cause_id")
        line = structure.add_item(edit, hazard, kind(text=f"L{at}"))
        for place in range(count):
            safeguard = edit.add(Safeguard(text=f"B{at}.{place}"))
            use = structure.add_item(edit, hazard, SafeguardUse(safeguard_id=safeguard.id))
            edit.add(Barrier(position=place, use_id=use.id, **{side: line.id}))
    return study, hazard


def test_a_large_bow_tie_shows_every_line_and_each_barrier_once():
    words = Counter(words_in(figures.bow_tie_figures(*crowded_bow_tie())))
    assert [count for word, count in words.items() if re.fullmatch(r"B\d+\.\d+", word)] == [1] * 40
    assert {f"L{at}" for at in range(16)} <= {*words}
    assert words["L0"] == 3
    assert [sum(word.startswith(way) for word in words) for way in ("to part", "from part")] == [2, 2]


def crowded_system():
    chance, edit = random.Random(1), Edit(new_study())
    components = [edit.add(Component(position=at, name=f"C{at}", zone=chance.choice([*Zone]))) for at in range(45)]
    for at in range(50):
        source, target = chance.sample(components, 2)
        edit.add(Flow(position=at, name=f"F{at}", source_id=source.id, target_id=target.id))
        edit.add(Limit(position=at, name=f"L{at}"))
    return edit.study


def test_a_large_system_shows_every_component_and_each_flow_once():
    words = Counter(words_in(figures.system_figures(crowded_system())))
    assert all(words[f"F{at}"] == words[f"L{at}"] == 1 for at in range(50))
    assert all(words[f"C{at}"] for at in range(45))
    assert figures.system_figures(new_study()) == []


def test_figures_follow_neither_theme_nor_text_size():
    study = build_example("hydrogen-leak")
    tree, chart = study.all(EventTree)[0], Chart("Risk", Scale("x"), Scale("y"), [Points([1, 2], [3, 4], name="A")])

    def pictures():
        drawn = [*figures.event_tree_figures(study, tree, tree_result(study, tree.id)), figures.chart_figure(chart)]
        return [figures.as_png(figure) for figure in drawn]

    plain = pictures()
    try:
        apply_theme("dark")
        set_text_scale(1.5)
        assert pictures() == plain
    finally:
        apply_theme("light")
        set_text_scale(1.0)
    assert QImage.fromData(plain[1]).pixelColor(2, 2).name() == "#ffffff"


def test_a_long_title_leaves_the_axes_within_a_narrow_plot(qtbot):
    qtbot.addWidget(plot := Plot())
    plot.resize(900, 300)
    plot.show()
    plot.show_chart(Chart("WIDE WORDS " * 12, y=Scale(names=["A long name of a category"]), series=[Points([1], [0])]))
    plot.resize(320, 300)
    plot.grab()
    qtbot.waitUntil(lambda: plot._plot.getViewBox().sceneBoundingRect().right() <= 320, timeout=2000)
