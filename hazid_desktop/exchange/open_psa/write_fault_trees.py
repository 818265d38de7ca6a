"""Fault trees, events, common-cause groups and parameters as definitions."""

from collections.abc import Mapping, Sequence

from hazid_desktop.engines.fault_tree.events import members_of
from hazid_desktop.exchange.open_psa.expression_xml import joined, node, number
from hazid_desktop.exchange.open_psa.identifiers import Places, Scoped, is_member, tag_of
from hazid_desktop.exchange.open_psa.remarks import kept_in, write_remarks
from hazid_desktop.exchange.open_psa.source import Element
from hazid_desktop.exchange.open_psa.vocabulary import GROUP_MODELS, UNITS
from hazid_desktop.exchange.open_psa.write_formulas import FormulaWriter, constant
from hazid_desktop.exchange.open_psa.write_numbers import NumberWriter
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.fault_trees.components import MISSION_TIME
from hazid_desktop.study.fault_trees.graph import input_ids
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Kind
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.study import Study

TINY = 1e-300
"""The least that is divided by."""

_MODELS = {model: word for word, model in GROUP_MODELS.items()} | {CommonCauseModel.ALPHA_STAGGERED: "MGL"}


class FaultTreeWriter:
    def __init__(self, study: Study, places: Places, formulas: FormulaWriter, numbers: NumberWriter) -> None:
        self._study, self._places, self._formulas, self._numbers = study, places, formulas, numbers
        self._containers: dict[str, Element] = {}

    def write(self, root: Element, data: Element) -> None:
        """What belongs to no fault tree goes in `data`."""
        study, places = self._study, self._places
        self._containers[""] = data
        for tree in study.all(FaultTree):
            events = study.users(tree, Event)
            element = node("define-fault-tree", name=places.trees[tree.id])
            marks = {"name": tree.name if tree.name != places.trees[tree.id] else ""}
            write_remarks(element, tree.description, kept_in(tree.open_psa).get("attributes", ()), marks)
            self._containers[places.trees[tree.id]] = element
            if not events or any(event.id not in self._formulas.inlined for event in events):
                root.append(element)
        for event in study.all(Event):
            if event.id not in self._formulas.inlined and not is_member(event):
                self._container(places.of[event.id].container).append(self._event(event))
        for parameter in study.all(Parameter):
            if parameter is not self._numbers.system_time:
                self._container(places.of[parameter.id].container).append(self._parameter(parameter))
        for group in study.all(CommonCauseGroup):
            container = places.of[group.id].container
            (self._container(container) if container else root).append(self._group(group))
        for path in places.components:
            self._container(path)
        for element in [self._containers[name] for name in places.trees.values()]:
            if element.getparent() is None and any(child.tag.startswith("define-") for child in element):
                root.append(element)

    def _container(self, path: str) -> Element:
        if path not in self._containers:
            outer, _, name = path.rpartition(".")
            element = self._containers[path] = node("define-component", name=name)
            self._set_role(element, outer, self._places.is_private(path))
            kept = self._places.components.get(path, {})
            write_remarks(element, kept.get("label", ""), kept.get("attributes", ()), {})
            self._container(outer).append(element)
        return self._containers[path]

    def _set_role(self, element: Element, container: str, is_private: bool) -> None:
        if is_private != self._places.is_private(container):
            element.set("role", "private" if is_private else "public")

    def _definition(self, tag: str, record: Scoped, marks: Mapping[str, str], flavour: str = "") -> Element:
        place = self._places.of[record.id]
        element = node(f"define-{tag}", name=place.name)
        self._set_role(element, place.container, place.is_private)
        attributes: list[Sequence[str]] = kept_in(record.open_psa).get("attributes", [])
        if flavour:
            attributes = [("flavor", flavour), *(row for row in attributes if row[0] != "flavor")]
        write_remarks(element, record.description, attributes, {"name": place.original, **marks})
        return element

    def _event(self, event: Event) -> Element:
        scope, marks = self._places.of[event.id].container, {"inline": "true" if event.is_inline else ""}
        flavour, body = "", []
        if event.kind.is_gate:
            body = [self._formulas.formula(event, scope)]
            if event.kind is Kind.INHIBIT and self._has_one_condition(event):
                flavour = "inhibit"
            elif not self._formulas.is_plain(event):
                marks["kind"] = event.kind.value
        elif event.kind is Kind.HOUSE:
            body = [constant(event.is_true)]
        else:
            flavour = "undeveloped" if event.kind is Kind.UNDEVELOPED else ""
            if event.probability:
                probability, more = self._numbers.probability([event.probability], scope)
                body, marks = [probability], marks | more
        element = self._definition(tag_of(event), event, marks, flavour)
        element.extend(body)
        return element

    def _has_one_condition(self, gate: Event) -> bool:
        """SCRAM takes the flavour "inhibit" only where one of two inputs has the flavour "conditional"."""
        inputs = [self._study.get(Event, key) for key in input_ids(self._study)[gate.id]]
        basic = [event for event in inputs if event.kind is Kind.BASIC and not is_member(event)]
        flavours = [row[:2] for event in basic for row in kept_in(event.open_psa).get("attributes", ())]
        return len(inputs) == 2 and flavours.count(["flavor", "conditional"]) == 1

    def _parameter(self, parameter: Parameter) -> Element:
        marks = {
            "unit": "" if parameter.unit in UNITS else parameter.unit,
            "source": parameter.source,
            "stand-in": "true" if parameter.stand_in else "",
        }
        if parameter.name == MISSION_TIME:
            marks["name"] = MISSION_TIME
        element = self._definition("parameter", parameter, marks)
        if parameter.unit in UNITS:
            element.set("unit", parameter.unit)
        element.append(self._numbers.expression(parameter.value, self._places.of[parameter.id].container))
        return element

    def _group(self, group: CommonCauseGroup) -> Element:
        scope, members = self._places.of[group.id].container, members_of(self._study, group)
        is_staggered = group.model is CommonCauseModel.ALPHA_STAGGERED
        marks = {"model": group.model.value if is_staggered else ""}
        for count, member in enumerate(members, 1):
            place = self._places.of[member.id]
            kind = "" if member.kind is Kind.BASIC else member.kind.value
            if any((own := {"name": place.original, "label": member.description, "kind": kind}).values()):
                marks |= {f"member{count}-{key}": text for key, text in {"is": place.name, **own}.items()}
        element = self._definition("CCF-group", group, marks)
        element.set("model", _MODELS[group.model])
        element.append(node("members", *(node("basic-event", name=self._places.of[m.id].name) for m in members)))
        element.append(node("distribution", self._numbers.expression(group.probability, scope)))
        texts = parts_of(group.factors)
        if group.model in (CommonCauseModel.ALPHA, CommonCauseModel.ALPHA_STAGGERED):
            texts += ["0"] * (2 - len(texts))
        factors = self._letters(texts, scope) if is_staggered else [self._numbers.expression(t, scope) for t in texts]
        first = {"beta-factor": len(members), "MGL": 2}.get(_MODELS[group.model], 1)
        listed = [node("factor", factor, level=str(level)) for level, factor in enumerate(factors, first)]
        element.append(joined("factors", listed))
        return element

    def _letters(self, alphas: Sequence[str], scope: str) -> list[Element]:
        """The Greek letters that give the same Q_k as staggered alpha factors: ρ_k = Σ(i ≥ k) α_i / Σ(i ≥ k-1) α_i."""

        def tail(start: int) -> Element:
            return joined("add", [self._numbers.expression(alpha, scope) for alpha in alphas[start:]])

        return [node("div", tail(k), node("max", tail(k - 1), number(TINY))) for k in range(1, len(alphas))]
