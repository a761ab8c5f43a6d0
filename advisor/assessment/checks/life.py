"""The life in years: of one site under its loading, and of a detail at the site that governs."""

import math
from collections.abc import Iterable

from advisor.assessment.checks.design_curve import EQUIVALENCE
from advisor.assessment.checks.scenario import Scenario
from advisor.assessment.checks.site_result import SiteResult
from advisor.assessment.loading.source import Load
from advisor.assessment.loading.timeline import Timeline
from advisor.model.result import Check, Life
from advisor.model.units import tidy

# The steepest and the shallowest slope that a damage-equivalent factor or a sum of ratios may rest on.
_SLOPES = (3.0, 8.0)


def duration_in(scenario: Scenario, timeline: Timeline) -> float | None:
    return timeline.duration or scenario.value("traffic_years", harmful=True)


def years_at_site(result: SiteResult, load: Load | None, scenario: Scenario) -> float | None:
    """Return the years from the opening until a site has the allowed damage, or None if they are not known."""
    if not (timeline := scenario.subject.loading.timeline):
        return None
    if result.exempted_by:
        # Few cycles excuse a site for the design life alone, and compression for good.
        return math.inf if scenario.case.hits[result.exempted_by].rule.then.exempt == "direct" else None
    if load is None or result.life is None or result.utilisation is None:
        return None
    if result.infinite_life or math.isinf(result.life):
        return math.inf
    duration = duration_in(scenario, timeline)
    if not EQUIVALENCE.isdisjoint(result.stress_factors):
        return duration and duration * _share_by_equivalence(result, scenario)
    endured = result.life * (1.0 if load.variable_amplitude else result.allowed_damage or 1.0)
    if duration and (cycles := load.cycles or scenario.value("nominal_cycles", harmful=True)):
        return timeline.years(endured / cycles, duration)
    yearly = None if load.variable_amplitude else timeline.yearly
    return yearly and endured / (yearly * (scenario.value("wheel_cycles", harmful=True) or 1.0))


def _share_by_equivalence(result: SiteResult, scenario: Scenario) -> float:
    """Return the life over the design life, for a range that a damage-equivalent factor has raised.

    The factor grows with a root of the years. Where that root is not known, the shorter life is taken.
    """
    used, applied = result.utilisation or 0.0, result.stress_factors.get("equivalence_factor")
    cap, uncapped = (scenario.value(name, harmful=True) for name in ("equivalence_cap", "uncapped_equivalence"))
    if applied and cap and uncapped:
        # The greatest factor stands for the fatigue limit.
        if used * cap / applied <= 1:
            return math.inf
        used *= uncapped / applied
    own = result.line.curve.slope if result.line else _SLOPES[0]
    # A crane's factors are the roots that the curves themselves have.
    slope = own if scenario.given("crane_damage") else scenario.value("equivalence_slope", harmful=True)
    return min(_inverse_power(used, each) for each in ((slope,) if slope else (own, 5.0)))


def years_combined(result: SiteResult, scenario: Scenario) -> float | None:
    """Return the years until direct and shear stress together reach their limit."""
    timeline = scenario.subject.loading.timeline
    if not timeline or result.utilisation is None or not (duration := duration_in(scenario, timeline)):
        return None
    powers = [share.power for share in result.shares]
    sums_damage = powers and 1 not in powers and not scenario.given("equivalence_factor")
    share = min(_inverse_power(result.utilisation, slope) for slope in (powers[:1] if sums_damage else _SLOPES))
    return math.inf if math.isinf(share) else timeline.years(share, duration)


def _inverse_power(ratio: float, slope: float) -> float:
    return math.inf if ratio < 1e-30 else math.pow(min(ratio, 1e30), -slope)


def life_of(checks: Iterable[Check], timeline: Timeline | None) -> Life | None:
    """Return the shortest life of any site under any code, or None if the loading has no rate."""
    if timeline is None:
        return None
    sites = [
        site for check in checks for site in (check, *check.other_sites) if site.check.startswith(("fatigue", "crack"))
    ]
    known = all(site.unlimited or site.years is not None for site in sites)
    shortest = min((site for site in sites if site.years is not None), key=lambda site: site.years or 0.0, default=None)
    if not (sites and known and shortest):
        return Life(status="unlimited" if sites and known else "unknown", age=timeline.age)
    years = shortest.years or 0.0
    return Life(
        status="finite",
        age=timeline.age,
        years=years,
        remaining_years=tidy(years - timeline.age),
        code=shortest.code,
        site=shortest.site,
    )
