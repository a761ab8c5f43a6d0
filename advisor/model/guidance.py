"""The advice in a result: on scallops, and on how to fix a detail. Numbers are in mm, MPa and kN."""

from dataclasses import field
from typing import Literal

from advisor.model.advice import Advice, Cost
from advisor.model.base import record
from advisor.model.result import Check, Life, Verdict

# A value as a user would write it, with its unit. None removes the key.
Change = bool | str | list[str] | list[list[str | float]] | None
Changes = dict[str, Change]
MemberChanges = dict[str, str | list[str] | list[dict[str, str | list[str]]]]


@record
class Caveat:
    kind: Literal["extrapolation", "disagreement"]
    rule: str
    text: str


@record
class Demand:
    """The least or the greatest radius that one rule allows a scallop."""

    aim: str
    rule: str
    bound: Literal["least", "most"]
    radius: float
    binding: bool

    def allows(self, radius: float) -> bool:
        return radius >= self.radius if self.bound == "least" else radius <= self.radius


@record
class Scallop:
    """The advice on a scallop. `radius` is the one to use if it is cut, or None if none meets every binding rule."""

    advice: Advice
    radius: float | None
    shape: str | None
    boxing_weld: bool | None
    rule: str
    reason: str
    studies: tuple[str, ...]
    caveats: tuple[Caveat, ...]
    # Missing keys that would change the advice.
    depends_on: tuple[str, ...]
    demands: tuple[Demand, ...]
    governed_by: str | None
    conflict: str | None
    # Whether there is anything to act on: the detail as drawn departs from the advice, or leaves it open.
    differs: bool


@record
class State:
    """The outcome for a detail before or after a change.

    `life` is the shortest of any crack site, in cycles, unless all have infinite life, which `endless` tells.
    """

    verdict: Verdict
    categories: dict[str, str | None]
    utilisation: float | None
    life: float | None
    endless: bool
    # The life in years, if the loading has a rate. After a fix, it keeps the damage of the years served.
    years: Life | None = None


@record
class Recommendation:
    rank: int
    verdict: Verdict
    utilisation: float | None
    changes: Changes
    # The keys of the detail's member that change, and the steel that this adds in kg.
    member_changes: MemberChanges = field(default_factory=dict)
    added_steel: float | None = None
    action: str
    reason: str
    rules: tuple[str, ...]
    cost: Cost
    before: State
    after: State
    # The check that gives `utilisation`.
    governing: Check | None
    # What the reviewer must confirm in addition, once the change is made.
    conditions: tuple[str, ...]
    # The warnings that remain after the change, and the keys that are still needed.
    warnings: tuple[str, ...]
    questions: tuple[str, ...]
    unconfirmed: bool
    ahead_because: str | None


@record
class Suggestion:
    """A measure that helps, but that none of the project's codes gives a number for."""

    rule: str
    text: str
