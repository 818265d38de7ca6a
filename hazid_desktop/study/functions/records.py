"""The records of functions that the user defines."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, expression, owner
from hazid_desktop.study.study import Study


class Form(StrEnum):
    FORMULA = "formula"
    PIECES = "pieces"
    FIT = "fit"

    @property
    def label(self) -> str:
        return {"formula": tr("One formula"), "pieces": tr("Pieces"), "fit": tr("A fit to data")}[self]


class Curve(StrEnum):
    BEST = "best"
    LINEAR = "linear"
    EXPONENTIAL = "exponential"
    POWER = "power"

    @property
    def label(self) -> str:
        return {
            "best": tr("Whichever fits best"),
            "linear": tr("Linear"),
            "exponential": tr("Exponential"),
            "power": tr("Power"),
        }[self]


@dataclass(frozen=True, slots=True)
class UserFunction(Ordered):
    """It keeps its formula, pieces and data whichever form is in use, so that changing the form loses nothing."""

    table = "functions"
    name: str = ""
    arguments: str = "x"
    """Their names, separated by commas."""
    form: Form = Form.FORMULA
    formula: str = expression()
    lowest: str = expression()
    highest: str = expression()
    """The range of the first argument, both included. A blank end is open, but for a fit it is that of the data."""
    curve: Curve = Curve.BEST
    unit: str = ""
    description: str = ""
    source: str = ""
    stand_in: bool = False
    tried_at: str = ""
    """A value for each argument, separated by commas. The plot holds all but the first at these."""
    is_compared: bool = False
    plot_low: float | None = None
    plot_high: float | None = None

    @property
    def argument_names(self) -> tuple[str, ...]:
        return tuple(name.strip() for name in self.arguments.split(","))

    @property
    def label(self) -> str:
        return f"{self.name}({self.arguments})"


@dataclass(frozen=True, slots=True)
class Piece(Ordered):
    """It holds from the bound of the piece before it up to its own. A blank bound is open."""

    table = "function_pieces"
    function_id: int = owner("functions")
    bound: str = expression()
    is_inclusive: bool = True
    formula: str = expression()


@dataclass(frozen=True, slots=True)
class DataPoint(Ordered):
    table = "function_points"
    function_id: int = owner("functions")
    x: float | None = None
    y: float | None = None


def function_holding(study: Study, record: Record) -> UserFunction | None:
    """The function whose arguments the expressions of `record` can use."""
    if isinstance(record, Piece):
        return study.get(UserFunction, record.function_id)
    return study.get(UserFunction, record.id) if isinstance(record, UserFunction) else None


KINDS: tuple[type[Record], ...] = (UserFunction, Piece, DataPoint)
