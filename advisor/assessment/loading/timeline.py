"""The time that a detail's loading stands for, by which a life in cycles becomes one in years."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from advisor.assessment.calculation_log import CalculationLog
from advisor.assessment.loading.source import LoadSource
from advisor.knowledge.methods import methods
from advisor.mechanics import truck_growth
from advisor.mechanics.equations import total
from advisor.mechanics.truck_growth import DAYS_PER_YEAR, TruckGrowth
from advisor.model.calculation import Operand
from advisor.model.project import Detail
from advisor.model.result import Assumption
from advisor.model.units import Units

HOURS_PER_YEAR = 24 * DAYS_PER_YEAR
_GROWTH = ("evaluation", "adtt_at_opening", "traffic_growth")
KEYS = frozenset(("design_life", "cycles_per_day", "history_period", "adtt", "bridge_span"))


@dataclass(frozen=True)
class Timeline(LoadSource):
    """A loading that is the same in every year."""

    age: float = 0.0
    # The years that the cycles of the loads are for. A code's rules may give them instead, for its own traffic.
    duration: float | None = None
    # The yearly cycles of a constant range, which give a life although there is no duration.
    yearly: float | None = None

    def years(self, share: float, duration: float) -> float:
        """Return the years from the opening in which this share of all the cycles of the duration occur."""
        return share * duration

    def years_from_today(self, share: float, duration: float) -> float:
        return share * duration

    def share_to_come(self, duration: float) -> float:
        """Return the share of the cycles that is still to come. Once the duration is over, it is taken as all."""
        return 1 - self.age / duration if self.age < duration else 1.0

    def traffic_until(self, age: float) -> float:
        """Return the traffic from the opening to an age, today's or later, in a unit that only suits ratios."""
        return age

    def age_at(self, traffic: float) -> float:
        return traffic


@dataclass(frozen=True)
class GrowingTraffic(Timeline):
    """Trucks whose number grows, of which `so_far` have crossed and `in_all` will have in the design life."""

    growth: TruckGrowth = field(kw_only=True)
    so_far: float = 0.0
    in_all: float = 0.0

    def years(self, share: float, duration: float) -> float:
        return max(self.age_at(share * self.in_all), 0.0)

    def years_from_today(self, share: float, duration: float) -> float:
        return self.growth.years_for(share * self.in_all)

    def share_to_come(self, duration: float) -> float:
        return 1 - self.so_far / self.in_all if self.age < duration else 1.0

    def traffic_until(self, age: float) -> float:
        return self.so_far + self.growth.trucks_in(age - self.age)

    def age_at(self, traffic: float) -> float:
        return self.age + self.growth.years_for(traffic - self.so_far)

    def assumptions(self, detail: Detail, units: Units) -> Iterator[Assumption]:
        if self.age and "adtt_at_opening" not in detail.keys:
            yield Assumption(key="adtt_at_opening", text="The bridge has carried today's trucks since it opened.")
        if not self.growth.growth:
            yield Assumption(key="traffic_growth", text="The trucks grow no more in number.")


def timeline_of(detail: Detail) -> Timeline | None:
    """Return the timeline of a loading that has a rate."""
    if KEYS.isdisjoint(detail.keys):
        return None
    age, duration, daily = detail.number("age") or 0.0, detail.number("design_life"), detail.number("cycles_per_day")
    if (today := detail.number("adtt")) and not detail.keys.keys().isdisjoint(_GROWTH):
        return _growing(detail, today, age, duration or methods().bridge_life)
    if duration is None and (period := detail.number("history_period")):
        duration = max(period / HOURS_PER_YEAR, 1.0)
    return Timeline(age=age, duration=duration, yearly=daily and daily * DAYS_PER_YEAR)


def _growing(detail: Detail, today: float, age: float, life: float) -> GrowingTraffic:
    limit, first = detail.number("adtt_limit"), detail.number("adtt_at_opening") or today
    growth = TruckGrowth(today, detail.number("traffic_growth") or 0.0, limit or float("inf"))
    log, daily, parts = CalculationLog(), Operand(name="adtt", value=today), []
    if age >= 1 and first < today:
        past = Operand(name="adtt_at_opening", value=first), Operand(name="age", value=age)
        parts.append(log.work("Trucks so far", "T_past", "ratio", truck_growth.trucks_so_far, daily, *past))
    elif age:
        counted = log.state("Years so far, with that of the opening", "t_past", "ratio", age + 1)
        parts.append(log.work("Trucks so far", "T_past", "ratio", truck_growth.steady_trucks, daily, counted))
    so_far, to_come = parts[0].value if parts else 0.0, max(life - age, 0.0)
    if growing := min(growth.growing_years, to_come):
        years = log.state("Years of growth to come", "t_1", "ratio", growing)
        rise = Operand(name="traffic_growth", value=growth.growth)
        parts.append(log.work("Trucks in those", "T_1", "ratio", truck_growth.growing_trucks, daily, rise, years))
    if to_come > growing:
        years = log.state("Years of steady traffic to come", "t_2", "ratio", to_come - growing)
        steady = Operand(name="adtt_limit", value=growth.steady_daily) if growth.steady_daily > today else daily
        parts.append(log.work("Trucks in those", "T_2", "ratio", truck_growth.steady_trucks, steady, years))
    in_all = log.work("Trucks in the life", "truck_count", "ratio", total, tuple(parts)).value
    text = f"The trucks in one direction are counted from the opening to an age of {max(life, age):g} years."
    result = log.result("Traffic", text, methods().sources["truck_growth"], values=("truck_count",))
    return GrowingTraffic(result=result, age=age, duration=life, growth=growth, so_far=so_far, in_all=in_all)
