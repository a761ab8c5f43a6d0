"""The damage that a detail has taken in its years of service, which the review after a fix does not see."""

import math
from dataclasses import replace
from typing import NamedTuple

from advisor.assessment.checks.life import life_of
from advisor.assessment.detail import Assessment
from advisor.assessment.loading.timeline import Timeline
from advisor.model.result import Life
from advisor.model.units import tidy

# No S-N curve is steeper, so none gains less from a lower stress.
_STEEPEST_SLOPE = 3


class PastDamage(NamedTuple):
    """A detail in service, with the traffic that uses up its life and the age that it must reach."""

    timeline: Timeline
    endured: float
    design_life: float

    @property
    def used(self) -> float:
        """Return the share of the allowed damage that the years served have done."""
        return self.timeline.traffic_until(self.timeline.age) / self.endured

    @property
    def greatest_scale(self) -> float:
        """Return the greatest factor on the stresses from today on with which the detail lasts its design life."""
        to_come = self.timeline.traffic_until(self.design_life) / self.endured - self.used
        return math.pow((1 - self.used) / to_come, 1 / _STEEPEST_SLOPE) if to_come > 0 else math.inf

    @property
    def share(self) -> str:
        return "all" if self.used >= 1 else f"{math.ceil(100 * self.used)} %"

    def life_after(self, as_new: Life, scale: float) -> Life:
        """Return the life after a fix, from the life of a detail that had always been so and the factor on its stress.

        A detail that has been damaged has no fatigue limit left, so an unlimited life is not kept.
        """
        timeline = self.timeline
        if as_new.years is not None:
            endured = timeline.traffic_until(max(as_new.years, timeline.age))
        elif as_new.status == "unlimited" and scale < 1:
            endured = self.endured / scale**_STEEPEST_SLOPE
        else:
            return Life(status="unknown", age=timeline.age)
        years = timeline.age_at(timeline.traffic_until(timeline.age) + max(1 - self.used, 0) * endured)
        years = min(years, as_new.years or math.inf)
        return replace(as_new, status="finite", years=years, remaining_years=tidy(years - timeline.age))


def past_damage(assessment: Assessment) -> PastDamage | None:
    """Return the damage at the site of the shortest life, or None if the detail is new or has taken none.

    The life of a crack counts from today, and so is left out.
    """
    timeline = assessment.subject.loading.timeline
    life = life_of((check for check in assessment.checks if check.check.startswith("fatigue")), timeline)
    if not (timeline and timeline.age and life and life.years is not None):
        return None
    stated = (case.facts.get("traffic_years") for part in assessment.parts for case in part.inference.cases)
    duration = timeline.duration or max((fact.bounds[1] for fact in stated if fact and fact.spans), default=0.0)
    return PastDamage(timeline, timeline.traffic_until(max(life.years, timeline.age)), max(duration, timeline.age))
