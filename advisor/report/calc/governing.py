"""What the note works out for a detail: all that is needed to redo its governing check by hand, and no more."""

from typing import NamedTuple

from advisor.model.calculation import NOT_USED, Calculation
from advisor.model.result import Check
from advisor.model.review import DetailResult, Review
from advisor.report.calc import derived
from advisor.report.calc.checks import Working, working
from advisor.report.calc.methods import sum_steps
from advisor.report.calc.sheet import CalculationLine
from advisor.report.text.wording import checks_under, governing

# A calculation that gives one of these values is worked only where that check, or that factor, governs.
_SERVES = {
    "kt": {"shape_factor", "cut_out_factor"},
    "net_area": {"net_section"},
    "max_thickness": {"toughness"},
    "crack_life": {"crack_growth"},
    "fracture_ratio": {"fracture"},
}


class GoverningWork(NamedTuple):
    check: Check
    # The steps from the input to the stress and its factors.
    leading: list[CalculationLine]
    # The check itself; for direct and shear stress together, its two parts and then their sum.
    parts: list[tuple[Check, Working]]
    # The calculations of which only the results are told.
    told: list[Calculation]


def governing_work(detail: DetailResult, result: Review) -> GoverningWork:
    units, worst = result.units, governing(detail.checks)
    measured = [one for one in detail.checks if one.utilisation is not None and one.check != "stress_limit"]
    # A check with no numbers has no working, so the most used of the others is shown.
    check = worst if worst.utilisation is not None or not measured else governing(measured)
    sites = [site for one in checks_under(detail, check.code) for site in (one, *one.other_sites)]
    shares = [site for share in check.shares for site in sites if (site.check, site.site) == (share.check, share.site)]
    needs = {check.check}.union(*(one.stress_factors for one in (check, *shares)))
    worked = [one for one in detail.calculations if one.sums and _is_needed(one, needs)]
    used = [step for one in worked for step in one.sums if not step.label.startswith(NOT_USED)]
    leading = derived.loading_steps(detail, units) + sum_steps(used, units)
    if check.check.startswith(("fatigue", "stress_limit")):
        factors = {
            name for one in (check, *shares) for name in (*one.stress_factors, *(one.line.factors if one.line else ()))
        }
        factors |= {"nominal_range", "nominal_cycles"} | (
            {"range_limit", "peak_limit"} if check.check == "stress_limit" else set()
        )
        leading += derived.steps_towards(factors, detail, result, check.code)
    parts = [(one, working(one, detail, units)) for one in (*shares, check)]
    return GoverningWork(check, leading, parts, [one for one in detail.calculations if one not in worked])


def _is_needed(calculation: Calculation, needs: set[str]) -> bool:
    served = [_SERVES[step.result.name] for step in calculation.sums if step.result.name in _SERVES]
    return not served or any(needs & checks for checks in served)
