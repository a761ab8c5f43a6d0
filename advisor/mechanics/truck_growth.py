"""The trucks that cross a bridge while their number grows, by section 7 of the AASHTO Manual for Bridge Evaluation."""

import math
from typing import Any, NamedTuple

from advisor.mechanics.equations import N

DAYS_PER_YEAR = 365


def trucks_so_far(today: N, at_opening: Any, age: Any) -> N:
    """Return the trucks since the opening, whose daily number has grown by one ratio each year."""
    result: N = DAYS_PER_YEAR * today * ((1 - at_opening / today) / ((today / at_opening) ** (1 / age) - 1) + 1)
    return result


def steady_trucks(daily: N, years: Any) -> N:
    result: N = DAYS_PER_YEAR * daily * years
    return result


def growing_trucks(today: N, growth: Any, years: Any) -> N:
    """Return the trucks of the years to come, each of which has more than the one before by the share `growth`."""
    result: N = DAYS_PER_YEAR * today * (1 + growth) * ((1 + growth) ** years - 1) / growth
    return result


class TruckGrowth(NamedTuple):
    """The daily trucks of today, their yearly growth, and the daily number at which it ends."""

    today: float
    growth: float = 0.0
    limit: float = math.inf

    @property
    def growing_years(self) -> float:
        return max(math.log(self.limit / self.today) / math.log1p(self.growth), 0.0) if self.growth else 0.0

    @property
    def steady_daily(self) -> float:
        """Return the daily trucks once they have stopped growing."""
        return max(self.limit, self.today) if self.growth else self.today

    def trucks_in(self, years: float) -> float:
        """Return the trucks that cross in so many years from today."""
        growing = min(self.growing_years, years)
        rising = growing_trucks(self.today, self.growth, growing) if growing else 0.0
        return rising + (steady_trucks(self.steady_daily, years - growing) if years > growing else 0.0)

    def years_for(self, trucks: float) -> float:
        """Return the years from today in which so many trucks cross. A negative number gives the years overdue."""
        yearly = DAYS_PER_YEAR * self.today
        if trucks <= 0 or not self.growth:
            return trucks / yearly
        years = math.log1p(self.growth / (1 + self.growth) * trucks / yearly) / math.log1p(self.growth)
        if years <= (growing := self.growing_years):
            return years
        return growing + (trucks - growing_trucks(self.today, self.growth, growing)) / (
            DAYS_PER_YEAR * self.steady_daily
        )
