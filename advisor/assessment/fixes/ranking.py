"""Rank the fixes for a detail that fails, or that no table covers."""

from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest

from advisor.assessment.fixes.member import harms_none, member_fixes
from advisor.assessment.fixes.recommendation import recommendation_of
from advisor.assessment.fixes.score import FixOutcome
from advisor.assessment.fixes.search import Candidate, FixSearch, FixStep
from advisor.assessment.fixes.stress_reduction import lower_stress
from advisor.engine.case import Hit
from advisor.engine.rule import Rule
from advisor.model.advice import CHEAPEST_FIRST, Cost
from advisor.model.guidance import Recommendation, Suggestion

MOST_FIXES = 5


def recommend(search: FixSearch, most: int | None) -> tuple[tuple[Recommendation, ...], tuple[Suggestion, ...]]:
    """Return the fixes from the best on, or only the first few of them, and the measures that earn no credit."""
    before = search.before
    # A passing detail needs no fix, and an undecided one needs its answers first.
    if most == 0 or before.assessment.verdict not in ("fail", "not_covered"):
        return (), ()
    solved = [(rule, options, search.solve(options)) for rule, options in search.proposals(before.assessment)]
    helpful = [(options, candidate) for _, options, candidate in solved if candidate and candidate.score.helps(before)]
    found = [candidate for _, candidate in helpful if candidate.score.gains(before)]
    # Two changes are tried together if each is cheaper than any one change that passes.
    passing = [CHEAPEST_FIRST.index(candidate.cost) for candidate in found if candidate.score.passes]
    pairs = _pairs(search, helpful, CHEAPEST_FIRST[: min(passing, default=len(CHEAPEST_FIRST))])
    found += [pair for pair in pairs if pair.score.passes or not passing]
    ranked = _undominated(sorted(found, key=_rank))[:MOST_FIXES]
    if last := _stress_reduction(search, ranked):
        ranked.append(last)
    # Trying a fix on every detail of a member is slow, so it is done only for those that are to be shown.
    sound = (one for one in sorted([*ranked, *member_fixes(search)], key=_rank) if harms_none(search, one))
    ranked = list(islice(sound, most))

    credited = {
        step.rule.then.fix.uncredited for _, c in helpful for step in c.steps if step.rule and step.rule.then.fix
    }
    apart = _uncredited(search.hits(before.assessment), credited)
    return (
        tuple(recommendation_of(rank, *pair, search) for rank, pair in enumerate(zip_longest(ranked, ranked[1:]), 1)),
        tuple(Suggestion(rule=rule.id, text=text) for text, rule in apart.items()),
    )


def _stress_reduction(search: FixSearch, ranked: Sequence[Candidate]) -> Candidate | None:
    """Find the stress at which the detail would pass, or at which the other codes would where one never can.

    Past a barrier no stress is low enough, so the search may have to start from a fix that removes one.
    """
    before = search.before
    opened = sorted((c for c in ranked if c.score.barriers < before.barriers), key=lambda c: c.utilisation)
    starts = [((), before), *((c.steps, c.score) for c in opened)]
    for outcome in (FixOutcome.PASSES, FixOutcome.UNDECIDED):
        for steps, score in starts:
            if score.max_utilisation > 1 and (last := lower_stress(search, outcome, score, *steps)):
                return last
    return None


def _pairs(
    search: FixSearch, helpful: Sequence[tuple[Sequence[FixStep], Candidate]], costs: Sequence[Cost]
) -> Iterator[Candidate]:
    """Take each helpful change at its best, solve a second one on top of it, and then ease the first back."""
    seen = set()
    for options, first in (each for each in helpful if each[1].cost in costs):
        for rule, others in search.proposals(first.score.assessment):
            (step,) = first.steps
            rules = frozenset((rule, step.rule))
            # A second change to the same keys would undo the first, and leave its action untrue.
            if rules in seen or not others or others[0].cost not in costs or _undoes(others[0], step):
                continue
            pair = search.solve(others, step)
            if pair and len(rules) == 2 and pair.score.gains(first.score) and pair.score.gains(search.before):
                seen.add(rules)
                eased = (
                    search.solve(options, pair.steps[1], first=True)
                    if pair.score.outcome > FixOutcome.MAY_FAIL
                    else None
                )
                yield eased if eased and eased.score.shortfall <= pair.score.shortfall else pair


def _undoes(second: FixStep, first: FixStep) -> bool:
    return any(first.changes.get(key, value) != value for key, value in second.changes.items())


def _rank(candidate: Candidate) -> tuple[int, int, float, int, list[str]]:
    """Order fixes by their outcome, then by their cost, then by their margin. The rest only settles ties."""
    ids = [step.rule.id for step in candidate.steps if step.rule]
    cost = CHEAPEST_FIRST.index(candidate.cost)
    return -candidate.score.outcome, cost, candidate.utilisation, len(candidate.changes), ids


def _undominated(ranked: Sequence[Candidate]) -> list[Candidate]:
    kept: list[Candidate] = []
    for candidate in ranked:
        repeated = any(other.changes == candidate.changes for other in kept)
        if not repeated and not any(_beats(other, candidate) for other in ranked):
            kept.append(candidate)
    return kept


def _beats(first: Candidate, second: Candidate) -> bool:
    """Tell whether the first fix makes the second pointless.

    It does if it is no worse on any count, and it gets further or takes only part of the work. Of two that do not
    pass, so does one that is both cheaper and safer. Two that pass are both kept, since the costs are only rough.
    """
    one, two = first.score, second.score
    outcomes = [(s.outcome, -len(s.barriers)) for s in (one, two)]
    saving = CHEAPEST_FIRST.index(second.cost) - CHEAPEST_FIRST.index(first.cost)
    if outcomes[0] < outcomes[1] or saving < 0 or first.utilisation > second.utilisation:
        return False
    part = len(first.changes) < len(second.changes) and all(
        second.changes.get(k, ()) == v for k, v in first.changes.items()
    )
    better_buy = saving > 0 and first.utilisation < second.utilisation and not two.passes
    return part or outcomes[0] > outcomes[1] or better_buy


def _uncredited(hits: Sequence[Hit], credited: set[str | None]) -> dict[str, Rule]:
    texts: dict[str, Rule] = {}
    for rule in (hit.rule for hit in hits):
        text = rule.reason if rule.then.suggestion else rule.then.fix.uncredited if rule.then.fix else None
        if text and text not in credited:
            texts.setdefault(text, rule)
    return texts
