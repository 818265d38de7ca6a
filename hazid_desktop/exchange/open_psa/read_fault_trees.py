"""Fault trees, their events, common-cause groups and parameters, as records."""

from collections import defaultdict
from collections.abc import Sequence

from hazid_desktop.exchange.open_psa.definitions import Definition, Definitions, refuse_cycle
from hazid_desktop.exchange.open_psa.read_expressions import ExpressionReader, truth, whole_number
from hazid_desktop.exchange.open_psa.read_formulas import FormulaReader, Gate
from hazid_desktop.exchange.open_psa.source import (
    Element,
    ModelError,
    counted,
    misplaced,
    only_child,
    required,
    selected,
)
from hazid_desktop.exchange.open_psa.vocabulary import GROUP_MODELS
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Kind
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record


class FaultTreeReader:
    """A record's position is its id, which keeps the order of the files, after all that the study has."""

    def __init__(
        self, definitions: Definitions, formulas: FormulaReader, expressions: ExpressionReader, records: list[Record]
    ) -> None:
        self._definitions, self._formulas, self._expressions = definitions, formulas, expressions
        self._records = records
        self._tree_ids = {tree.key: tree.id for tree in definitions.of["fault-tree"]}
        self._uses: dict[Definition, list[Definition]] = {}

    def read(self) -> None:
        of = self._definitions.of
        components: defaultdict[str, dict[str, str]] = defaultdict(dict)
        for component in of["component"]:
            tree_key, _, path = component.key.partition(".")
            role = "private" if component.is_private else ""
            components[tree_key][path] = component.remarks.kept(label=component.remarks.label, role=role)
        for tree in of["fault-tree"]:
            kept = tree.remarks.kept(components=components[tree.key])
            self._records.append(FaultTree(tree.id, float(tree.id), tree.name, tree.remarks.label, open_psa=kept))
        self._records += [self._parameter(found) for found in of["parameter"] if not found.is_generated]
        self._records += [self._group(found) for found in of["CCF-group"]]
        group_ids = {member: group.id for group in of["CCF-group"] for member in group.members}
        for found in of["event"]:
            if not found.is_generated:
                self._event(found, group_ids.get(found))

    def refuse_cycles(self) -> None:
        refuse_cycle(self._uses)

    def _parameter(self, found: Definition) -> Parameter:
        marks = found.remarks.marks
        value = self._expressions.text(counted(found.element, found.body, 1, 1)[0], found.container)
        self._uses[found] = self._expressions.used
        return Parameter(
            id=found.id,
            position=float(found.id),
            name=found.name,
            value=value,
            unit=found.element.get("unit") or marks.get("unit", ""),
            description=found.remarks.label,
            source=marks.get("source", ""),
            stand_in="stand-in" in marks,
            open_psa=found.remarks.kept(container=found.container),
        )

    def _event(self, found: Definition, group_id: int | None) -> None:
        remarks = found.remarks
        tree_key, _, component = found.container.partition(".")
        tree_id = self._tree_ids.get(tree_key)
        kind, least, probability, is_true = Kind.BASIC, 2, "", False
        if found.kind == "gate":
            kind, inputs, least = self._gate(found, tree_id or 0)
            self._formulas.connect(found.id, inputs)
        elif found.kind == "house-event":
            kind, is_true = Kind.HOUSE, any(map(truth, counted(found.element, found.body, 0, 1)))
        else:
            if remarks.take_flavour("undeveloped") or remarks.marks.get("kind") == Kind.UNDEVELOPED:
                kind = Kind.UNDEVELOPED
            for expression in counted(found.element, found.body, 0, 1):
                probability = self._expressions.probability(expression, found.container)
        event = Event(
            id=found.id,
            position=float(found.id),
            tree_id=tree_id,
            name=found.name,
            description=remarks.label,
            kind=kind,
            least=least,
            probability=probability,
            is_true=is_true,
            group_id=group_id,
            is_inline="inline" in remarks.marks,
            open_psa=remarks.kept(component=component) if component or remarks.attributes else "",
        )
        self._records.append(event)

    def _gate(self, found: Definition, tree_id: int) -> Gate:
        (formula,) = counted(found.element, found.body, 1, 1)
        self._formulas.start(found.container, found.name, tree_id)
        marked = found.remarks.marks.get("kind")
        gate = self._formulas.odd_of(formula) if marked == formula.tag == "xor" else self._formulas.gate(formula)
        if self._formulas.used:
            self._uses[found] = self._formulas.used
        if gate.kind is Kind.AND and len(gate.inputs) == 2 and found.remarks.take_flavour("inhibit"):
            return gate._replace(kind=Kind.INHIBIT)
        return _as_marked(gate, marked) if marked else gate

    def _group(self, found: Definition) -> CommonCauseGroup:
        element, scope = found.element, found.container
        model = GROUP_MODELS.get(required(element, "model"))
        if model is None:
            raise ModelError(element, tr("The model must be one of: {known}.", known=", ".join(GROUP_MODELS)))
        if len(found.members) < 2:
            raise ModelError(element, tr("A common-cause group needs two members or more. Add them."))
        distributions = [part for part in found.body if part.tag == "distribution"]
        if len(distributions) != 1:
            raise ModelError(element, tr("A common-cause group needs one <distribution>."))
        others = [part for part in found.body if part.tag not in ("members", "distribution")]
        listed = [factor for part in others for factor in (part if part.tag == "factors" else [part])]
        factors = _by_level(found, model, listed)
        was_staggered = found.remarks.marks.get("model") == CommonCauseModel.ALPHA_STAGGERED
        if was_staggered and model is CommonCauseModel.MGL and (alphas := selected(factors[0], "self::div/max/add/*")):
            model, factors = CommonCauseModel.ALPHA_STAGGERED, alphas
        return CommonCauseGroup(
            id=found.id,
            position=float(found.id),
            name=found.name,
            description=found.remarks.label,
            model=model,
            probability=self._expressions.probability(only_child(distributions[0]), scope),
            factors="; ".join(self._expressions.probability(factor, scope) for factor in factors),
            open_psa=found.remarks.kept(container=scope),
        )


def _as_marked(gate: Gate, marked: str) -> Gate:
    """The kind that the gate had before export, where that means the same as what the file now says."""
    is_single = len(gate.inputs) == 1
    if marked == Kind.AT_LEAST and gate.kind in (Kind.OR, Kind.AND):
        return Gate(Kind.AT_LEAST, gate.inputs, 1 if gate.kind is Kind.OR else len(gate.inputs))
    if marked == Kind.INHIBIT and gate.kind is Kind.AND and len(gate.inputs) == 2:
        return gate._replace(kind=Kind.INHIBIT)
    if is_single and gate.kind is Kind.OR and marked in (Kind.AND, Kind.XOR, Kind.INHIBIT):
        return gate._replace(kind=Kind(marked))
    if is_single and gate.kind is Kind.NOT and marked in (Kind.NAND, Kind.NOR):
        return gate._replace(kind=Kind(marked))
    return gate


def _by_level(group: Definition, model: CommonCauseModel, factors: Sequence[Element]) -> list[Element]:
    """The factors' expressions, from the model's lowest level up."""
    size = len(group.members)
    first = 2 if model in (CommonCauseModel.BETA, CommonCauseModel.MGL) else 1
    levels: dict[int, Element] = {}
    level = first - 1
    for factor in factors:
        if factor.tag != "factor":
            raise misplaced(factor)
        level = whole_number(factor, "level") if "level" in factor.attrib else level + 1
        if level in levels or not first <= level <= size:
            message = tr(
                "Level {n} is repeated, or outside {first} to {last}. Mend it.", n=level, first=first, last=size
            )
            raise ModelError(factor, message)
        levels[level] = only_child(factor)
    if model is CommonCauseModel.BETA:
        if len(levels) != 1:
            raise ModelError(group.element, tr("The beta-factor model takes one factor."))
        return list(levels.values())
    for level in range(first, max(levels, default=first) + 1):
        if level not in levels:
            raise ModelError(group.element, tr("The factor of level {n} is missing. Add it.", n=level))
    return [levels[level] for level in sorted(levels)]
