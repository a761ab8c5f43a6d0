"""The last resort among the fixes: the stress at which a detail would pass."""

import math

from advisor.assessment.fixes.past_damage import past_damage
from advisor.assessment.fixes.score import FixOutcome, FixScore
from advisor.assessment.fixes.search import Candidate, FixSearch, FixStep
from advisor.model.units import from_internal, quantity_text, to_internal, unit_name

_FIGURES = 3
_REASON = "This needs a heavier section or a lighter load."
_REASON_IF_USED_UP = "The life is used up, so a lower stress from today on does not help."


def lower_stress(search: FixSearch, outcome: FixOutcome, start: FixScore, *fixed: FixStep) -> Candidate | None:
    """Scale all the loads alike, to the largest range of three figures at which the detail reaches the outcome.

    A detail that has served some years must last its design life with the damage that they have done.
    """
    subject = search.before.assessment.subject
    if subject.detail.placement or not (magnitude := subject.loading.magnitude()) or not magnitude.value:
        return None
    dimension, units = magnitude.dimension, subject.units
    shown = from_internal(magnitude.value, dimension, units)
    unit = 10.0 ** (math.floor(math.log10(shown)) - _FIGURES + 1)
    past = past_damage(start.assessment)
    used_up = past is not None and past.used >= 1
    most = shown * past.greatest_scale if past and not used_up else math.inf

    def attempt(count: int) -> Candidate | None:
        if count * unit > most:
            return None
        target = to_internal(count * unit, dimension, unit_name(dimension, units))
        changes = subject.loading.scaled(subject.detail, target / magnitude.value, units)
        limit = f"{quantity_text(target, dimension, units)} or less"
        action, reason = f"Lower the {magnitude.name} to {limit}", _REASON
        if used_up:
            action = f"Show, by measurement or closer analysis, that the {magnitude.name} has always been {limit}"
            reason = _REASON_IF_USED_UP
        action += ", and the other stresses in proportion" if len(changes) > 1 or magnitude.of_several else ""
        candidate = search.attempt(*fixed, FixStep(action, "last_resort", changes, reason=reason))
        return candidate if candidate and candidate.score.outcome >= outcome else None

    # Under a constant range the utilisation falls in proportion, so this guess is nearly always the answer.
    if (guess := min(shown / start.max_utilisation, most)) >= unit:
        whole, unit = unit, 10.0 ** (math.floor(math.log10(guess)) - _FIGURES + 1)
        count = math.floor(guess / unit + 1e-9)
        found = attempt(count)
        if found and (found.score.max_utilisation * (count + 1) / count > 1 + 1e-9 or not attempt(count + 1)):
            return found
        unit = whole
    best, low, high = attempt(1), 1, math.ceil(shown / unit)
    while best and high - low > 1:
        middle = (low + high) // 2
        if candidate := attempt(middle):
            best, low = candidate, middle
        else:
            high = middle
        if high - low == 1 and low < 10 ** (_FIGURES - 1):
            unit, low, high = unit / 10, low * 10, high * 10
    return best
