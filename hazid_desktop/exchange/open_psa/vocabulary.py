"""The words of the format, and what each is in a study."""

from hazid_desktop.study.fault_trees.records import CommonCauseModel, Kind

ROOTS = ("opsa-mef", "open-psa")
EVENT_TYPES = ("gate", "basic-event", "house-event")
UNITS = ("bool", "int", "float", "hours", "hours-1", "years", "years-1", "fit", "demands")

CONNECTIVES = {
    "and": Kind.AND,
    "or": Kind.OR,
    "not": Kind.NOT,
    "xor": Kind.XOR,
    "nand": Kind.NAND,
    "nor": Kind.NOR,
    "atleast": Kind.AT_LEAST,
}

GROUP_MODELS = {
    "beta-factor": CommonCauseModel.BETA,
    "MGL": CommonCauseModel.MGL,
    "alpha-factor": CommonCauseModel.ALPHA,
    "phi-factor": CommonCauseModel.PHI,
}

ARITHMETIC = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
COMPARISONS = {"eq": "=", "df": "<>", "lt": "<", "gt": ">", "leq": "<=", "geq": ">="}

_SAME = "abs acos asin atan ceil cos cosh exp exponential floor log10 max mean min mod pi sin sinh sqrt tan tanh"
CALLS = {name: name for name in _SAME.split()} | {
    "log": "ln",
    "ite": "if",
    "GLM": "repairable",
    "Weibull": "weibull",
    "periodic-test": "periodic_test",
    "uniform-deviate": "uniform",
    "normal-deviate": "normal",
    "lognormal-deviate": "lognormal",
    "gamma-deviate": "gamma",
    "beta-deviate": "beta",
}
"""Elements that are a function of the same arguments."""

_PLAIN = (
    "model-data label attributes members distribution factors initial-state frequency collect-formula "
    "collect-expression if block iff imply neg pow switch case histogram bin"
)
_NAMED = (
    "define-fault-tree define-event-tree define-functional-event define-sequence define-branch define-rule "
    "gate basic-event house-event sequence branch rule event-tree test-initiating-event opsa-mef open-psa"
)
_SCOPED = "define-component define-gate define-basic-event define-house-event"
_ATTRIBUTES = {
    **dict.fromkeys([*_PLAIN.split(), *CONNECTIVES, *ARITHMETIC, *COMPARISONS, *CALLS], ""),
    **dict.fromkeys(_NAMED.split(), "name"),
    **dict.fromkeys(_SCOPED.split(), "name role"),
    **dict.fromkeys(("constant", "bool", "int", "float"), "value"),
    "define-parameter": "name role unit",
    "define-CCF-group": "name role model",
    "define-initiating-event": "name event-tree",
    "attribute": "name value type",
    "event": "name type",
    "atleast": "min",
    "cardinality": "min max",
    "factor": "level",
    "parameter": "name unit",
    "system-mission-time": "unit",
    "fork": "functional-event",
    "path": "state",
    "set-house-event": "name direction",
    "test-functional-event": "name state",
}
ATTRIBUTES = {tag: frozenset(names.split()) for tag, names in _ATTRIBUTES.items()}
"""Every element that is read, with the XML attributes that it may have."""

_EMPTY = (
    "label attribute event gate basic-event house-event constant bool int float parameter system-mission-time "
    "sequence branch rule event-tree test-initiating-event test-functional-event"
)
CHILDLESS = frozenset(_EMPTY.split())
