"""A life in years, and the allowable range of a distribution, in words."""

import math

from advisor.model.result import Life
from advisor.model.review import DetailResult
from advisor.model.units import Units
from advisor.report.text.wording import code_name, number, quantity

_LONGEST = 1000


def years_text(years: float) -> str:
    """Return years rounded down, so that a life just short of the design life never reads as equal to it."""
    if years >= _LONGEST:
        return f"over {_LONGEST}"
    step = 1.0 if abs(years) >= 100 else 0.1 if abs(years) >= 1 else 0.001
    return number(math.floor(years / step + 1e-9) * step)


def brief_life(life: Life | None, unit: str = " years") -> str:
    if life is None or life.years is None:
        return {"unlimited": "unlimited", "unknown": "not known"}[life.status] if life else "-"
    return f"{years_text(life.years)}{unit}"


def life_text(detail: DetailResult, units: Units) -> str:
    """Return the sentences on a detail's life and allowable range, or '' if it has neither."""
    told, life = [], detail.life
    if life and life.years is not None and life.remaining_years is not None:
        left = life.remaining_years
        rest = f"; {years_text(left)} remain" if left >= 0 else f", and ended {years_text(left).lstrip('-')} years ago"
        where = f"at the {life.site} under {code_name(life.code)}"
        told.append(f"The life is {brief_life(life)} {where}{rest * bool(life.age)}.")
    elif life:
        told.append(f"The life in years is {brief_life(life)}.")
    sites = [site for check in detail.checks for site in (check, *check.other_sites)]
    if allowed := [site.allowable_range for site in sites if site.allowable_range]:
        told.append(f"The largest range of the distribution may be {quantity(min(allowed), 'stress', units, 4)}.")
    return " ".join(told)
