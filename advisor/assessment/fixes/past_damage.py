"""The damage that a detail has taken in its years of service, which no fix gives back."""

import math
from typing import NamedTuple

from advisor.assessment.checks.life import life_of
from advisor.assessment.detail import Assessment

# No S-N curve is steeper, so none gains less from a lower stress.
_STEEPEST_SLOPE = 3


class PastDamage(NamedTuple):
    """The shares of the allowed damage that the years served have done, and that the rest of the design life will."""

    done: float
    to_come: float

    @property
    def greatest_scale(self) -> float:
        """Return the greatest factor on the stresses from today on with which the detail lasts its design life."""
        return math.pow((1 - self.done) / self.to_come, 1 / _STEEPEST_SLOPE) if self.to_come else math.inf

    @property
    def condition(self) -> str:
        used = "all" if self.done >= 1 else f"{math.ceil(100 * self.done)} %"
        return (
            f"The years served have used {used} of the life, and the life after the fix is worked as if the detail"
            " had always been so. The detail is inspected first, and found free of cracks."
        )


def past_damage(assessment: Assessment) -> PastDamage | None:
    """Return the damage at the site of the shortest life, or None if the detail is new or has taken none.

    The life of a crack counts from today, and so is left out.
    """
    timeline = assessment.subject.loading.timeline
    life = life_of((check for check in assessment.checks if check.check.startswith("fatigue")), timeline)
    if not (timeline and timeline.age and life and life.years is not None):
        return None
    if life.years <= timeline.age:
        return PastDamage(1.0, 0.0)
    stated = (case.facts.get("traffic_years") for part in assessment.parts for case in part.inference.cases)
    duration = timeline.duration or max((fact.bounds[1] for fact in stated if fact and fact.spans), default=0.0)
    served, allowed, in_all = map(timeline.traffic_until, (timeline.age, life.years, max(duration, timeline.age)))
    return PastDamage(served / allowed, (in_all - served) / allowed)
