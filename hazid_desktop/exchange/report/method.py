"""The chapter that says what was studied, and by which of the program's methods."""

from collections.abc import Iterator

from hazid_desktop.exchange.report.blocks import Heading, Paragraph
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.parts import has_criteria, is_sampled
from hazid_desktop.exchange.report.tables import texts
from hazid_desktop.exchange.workbook.information import program_name
from hazid_desktop.exchange.workbook.styles import NUMBER
from hazid_desktop.exchange.workbook.worksheet import node_name
from hazid_desktop.study.accidents.records import Accident
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.drawings.records import Drawing
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.experts.records import Question
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.holes.records import HoleComponent
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import LeakStep
from hazid_desktop.study.optimisation.records import Optimisation
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parts.records import PartsCount
from hazid_desktop.study.rates.records import RateUpdate
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import LikelihoodSource, Rating
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.study import Study
from hazid_desktop.study.system.records import Component
from hazid_desktop.study.uncertainty.edits import sampling_of
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.study.worksheet.structure import hazards_under

_IMO = "IMO, Revised Guidelines for Formal Safety Assessment, MSC-MEPC.2/Circ.12/Rev.2."
_HIROSHIMA = "大待達郎, 布施正暁, “HAZID に基づいた水素輸送事故シナリオ解析手法の開発”."
_MATSUOKA = "Matsuoka et al., “イベントツリー手法による船舶衝突事故発生頻度の評価”."
_NMRI = "Yuzui et al., “リスク評価技術の高度化 —自動運航船と新規貨物・燃料船のリスク評価—”."
_KOJIMA = "小島直也, 小野恭子, “「アンモニア燃料船のリスク評価のためのアンモニア漏えい頻度のベイズ推定」の解説”."

_Method = tuple[object, str, str, tuple[str, ...]]
"""Whether the study uses it, its name, what it does, and its sources."""


def method(material: Material) -> Blocks:
    study = material.study
    yield Heading(tr("Scope and assumptions"))
    scope = study.only(StudyInfo).scope.strip() or tr("The study states no scope.")
    yield from (Paragraph(line) for line in scope.splitlines() if line.strip())
    rows = [[*texts(node_name(n), n.description), (len(hazards_under(study, n)), NUMBER)] for n in study.all(Node)]
    yield from material.table(tr("Nodes"), [(tr("Node"), 300), (tr("Description"), 380), (tr("Hazards"), 70)], rows)
    rows = [texts(drawing.number, drawing.name, drawing.revision) for drawing in study.all(Drawing)]
    yield from material.table(tr("Drawings"), [(tr("No."), 200), (tr("Title"), 400), (tr("Revision"), 100)], rows)
    yield Heading(tr("Method"))
    words = tr("The study was recorded and calculated with {program}. Results are shown to {n} significant digits.")
    yield Paragraph(words.format(program=program_name(), n=material.digits))
    used = [each[1:] for each in (*_qualitative(study), *_trees(study), *_evidence(study), *_risk(study)) if each[0]]
    sources = list(dict.fromkeys(source for _, _, cited in used for source in cited))
    rows = [texts(name, " ".join([text, *(f"[{sources.index(s) + 1}]" for s in cited)])) for name, text, cited in used]
    yield from material.table(tr("Methods used"), [(tr("Method"), 140), (tr("How it was applied"), 560)], rows)
    if sources:
        yield Heading(tr("Sources of the methods"))
        yield from (Paragraph(f"[{at}] {source}") for at, source in enumerate(sources, 1))


def _thesis() -> str:
    return tr("Yuzui, thesis on the Formal Safety Assessment of passenger ships, 2017.")


def _qualitative(study: Study) -> Iterator[_Method]:
    text = tr("The subject is divided into nodes. Each hazard has its causes, consequences, safeguards and actions.")
    if libraries := "; ".join(dict.fromkeys(word.library for word in study.all(Guideword) if word.library)):
        text += " " + tr("The guidewords come from: {libraries}.", libraries=libraries)
    yield study.count(Node), tr("Hazard identification"), text, ()
    text = tr(
        "Consequences are rated for likelihood and severity on the matrix “{name}”. A hazard is ranked by its worst "
        "rating.",
        name=risk_matrix(study).info.name,
    )
    if study.count(LikelihoodSource):
        text += " " + tr("Where an event tree gives a current likelihood, that takes the place of the workshop's.")
    yield study.count(Rating), tr("Risk ranking"), text, ()
    text = tr("The system is modelled as components, tasks, information and phases, which give the nodes to ask about.")
    yield study.count(Component), tr("System model"), text, (_NMRI,)
    text = tr("Safeguards are placed as barriers between a cause and the hazard, or between it and a consequence.")
    yield study.count(Barrier), tr("Bow-ties"), text, ()
    text = tr(
        "A routine scenario takes one guideword from each unit. Their factors multiply a base frequency and a base "
        "severity, which place it on the matrix. All combinations are counted, but for those ruled out as impossible."
    )
    yield study.count(Unit), tr("Scenario combination"), text, (_HIROSHIMA,)


def _trees(study: Study) -> Iterator[_Method]:
    text = tr(
        "A sequence's frequency is the initiating frequency times the probability of its path. Where branches are "
        "linked to fault trees, the path is solved as one formula, so that shared events count once."
    )
    yield study.count(EventTree), tr("Event trees"), text, ()
    text = tr(
        "Gates are solved exactly by binary decision diagrams, with no cut-off and no rare-event approximation. Basic "
        "events are independent, unless they are in a common-cause group."
    )
    yield study.count(Event), tr("Fault trees"), text, ()
    sampling = sampling_of(study)
    text = tr(
        "Each trial draws every distribution and recomputes the results: {method}, {trials:,} trials, seed {seed}.",
        method=sampling.method.label,
        trials=sampling.trials,
        seed=sampling.seed,
    )
    yield is_sampled(study), tr("Uncertainty"), text, ()
    text = tr("A case changes chosen parameters, and its results are compared with those of the base.")
    yield study.count(Case), tr("Cases"), text, ()


def _evidence(study: Study) -> Iterator[_Method]:
    text = tr("Answers to a questionnaire give a probability, as their median or as their empirical distribution.")
    yield study.count(Question), tr("Expert judgement"), text, (_MATSUOKA,)
    text = tr("A gamma prior is updated with events in an exposure, or a beta prior with failures in demands.")
    yield study.count(RateUpdate), tr("Bayesian rates"), text, ()
    text = tr("Records are sorted by component and leak size, and their counts are divided by the exposure.")
    yield study.count(Accident), tr("Accident records"), text, (_KOJIMA,)
    text = tr(
        "The logarithm of leak frequency is linear in that of the fractional leak area. This Bayesian model is fitted "
        "by Gibbs sampling, and updated step by step."
    )
    yield study.count(LeakStep), tr("Leak frequency"), text, (_KOJIMA,)
    text = tr("A section's leak frequency at each size is the sum of quantity times frequency per part.")
    yield study.count(PartsCount), tr("Parts count"), text, ()
    text = tr("Past accidents and their exposure give accident frequency, PLL and an F-N curve, with 95% limits.")
    yield study.count(AccidentHistory), tr("Accident history"), text, (_thesis(),)


def _risk(study: Study) -> Iterator[_Method]:
    text = tr(
        "The potential loss of life (PLL) is the sum of frequency times fatalities. Individual risk and the F-N curve "
        "are judged intolerable, ALARP (as low as reasonably practicable) or negligible by the study's criteria."
    )
    yield has_criteria(study), tr("Individual and societal risk"), text, (_IMO, _thesis())
    text = tr("Hole diameters follow an extended power law. Frequency times effect distance is integrated over them.")
    yield study.count(HoleComponent), tr("Hole size"), text, (_NMRI,)
    text = tr(
        "Each option is worked through the trees. The gross cost of averting a fatality (GCAF) is its cost over the "
        "lives saved. The net cost (NCAF) first subtracts its economic benefit."
    )
    yield study.count(Option), tr("Control options"), text, (_IMO, _thesis())
    text = tr("Each trial draws a ship and the uncertain inputs, and works out an option on those same draws.")
    yield study.count(Simulation), tr("Fleet simulation"), text, (_thesis(),)
    text = tr("Differential evolution searches within the bounds and constraints. It does not prove a result the best.")
    yield study.count(Optimisation), tr("Optimisation"), text, ()
