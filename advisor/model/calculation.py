"""The working of a numeric method, kept so that a view can write it out. Numbers are in mm, MPa and kN."""

from advisor.model.base import record
from advisor.model.source import Source
from advisor.model.units import Dimension

# The label of a step that is there only for comparison starts with these words.
NOT_USED = "Estimate, not used"


@record
class Operand:
    """A number in a calculation. An operand with no name is a constant."""

    name: str
    value: float
    dimension: Dimension = "ratio"


@record
class CalculationStep:
    """One step of a calculation, whose `result` is what the function `equation` of the mechanics gave for `operands`.

    A step with no equation is a value that was looked up.
    """

    label: str
    result: Operand
    equation: str = ""
    operands: tuple[Operand | tuple[Operand, ...], ...] = ()


@record
class Calculation:
    title: str
    text: str
    sums: tuple[CalculationStep, ...] = ()
    sources: tuple[Source, ...] = ()


@record
class FailureDiagram:
    """The failure line of a steel, and the path of a crack from today to it, as pairs of load and fracture ratio."""

    line: tuple[tuple[float, float], ...]
    path: tuple[tuple[float, float], ...]


@record
class CrackGrowth:
    """The growth of a crack under the unfactored loading.

    Each point of `path` holds the cycles, the depth and the half length.
    """

    ended_by: str
    path: tuple[tuple[float, float, float], ...]
    diagram: FailureDiagram | None = None
