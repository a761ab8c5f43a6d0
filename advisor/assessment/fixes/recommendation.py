"""A fix that was found, as the result gives it: its words, its conditions and the state that it leaves."""

from dataclasses import replace

from advisor.assessment.fixes.past_damage import PastDamage, past_damage
from advisor.assessment.fixes.search import Candidate, FixSearch
from advisor.model.guidance import Recommendation, State


def recommendation_of(
    rank: int, candidate: Candidate, following: Candidate | None, search: FixSearch
) -> Recommendation:
    rules = [step.rule for step in candidate.steps if step.rule]
    first, *others = (step.action for step in candidate.steps)
    after, assessments = candidate.score.state(), (search.before.assessment, candidate.score.assessment)
    old, new = ([c.text for part in each.parts for c in part.inference.conditions()] for each in assessments)
    conditions = [
        *(text for rule in rules for text in rule.then.conditions),
        *(text for step in candidate.steps for text in step.conditions),
        *(text for text in new if text not in old),
    ]
    action = "; and ".join([first, *(action[0].lower() + action[1:] for action in others)]) + "."
    if past := past_damage(assessments[0]):
        after, proviso = _with_past_damage(candidate, after, past, search)
        action += proviso
        conditions.append(f"The detail is inspected first, since the years served have used {past.share} of its life.")
    measured = [check for check in assessments[1].checks if check.utilisation is not None]
    governing = max(measured, key=lambda check: check.utilisation or 0.0, default=None)
    return Recommendation(
        rank=rank,
        verdict=after.verdict,
        utilisation=after.utilisation,
        changes=candidate.changes,
        member_changes=candidate.member_changes,
        added_steel=candidate.steps[0].added_steel,
        action=action,
        reason=" ".join(rule.reason for rule in rules) or candidate.steps[-1].reason,
        rules=tuple(rule.id for rule in rules),
        cost=candidate.cost,
        before=search.before.state(),
        after=after,
        governing=governing and replace(governing, other_sites=(), sources=()),
        conditions=tuple(dict.fromkeys(conditions)),
        warnings=tuple(finding.message for finding in assessments[1].findings if finding.severity == "warning"),
        questions=tuple(question.key for question in assessments[1].questions()),
        unconfirmed=candidate.score.assessment.unconfirmed,
        ahead_because=_ahead(candidate, following) if following else None,
    )


def _with_past_damage(candidate: Candidate, after: State, past: PastDamage, search: FixSearch) -> tuple[State, str]:
    """Return the state with the life that is left after the years served, and a proviso if that is too short."""
    if not after.years or (past.used >= 1 and candidate.cost == "last_resort"):
        return after, ""
    old, new = (each.assessment.subject.loading.magnitude() for each in (search.before, candidate.score))
    scale = new.value / old.value if old and new and candidate.cost == "last_resort" else 1.0
    life = past.life_after(after.years, scale)
    lasts = past.used < 1 and (life.years or 0.0) >= past.design_life * (1 - 1e-9)
    proviso = f" That is enough only if it removes the damage done so far, which has used {past.share} of the life."
    return replace(after, years=life), "" if lasts or after.verdict != "pass" else proviso


def _ahead(first: Candidate, second: Candidate) -> str:
    if first.score.passes != second.score.passes:
        return "it makes the detail pass, and the next does not"
    if first.score.outcome != second.score.outcome:
        return "it leaves nothing failing, and the next does"
    if second.cost == "last_resort":
        return "it mends the detail, and the next changes the member or its load"
    if first.cost != second.cost:
        return f"its cost is {first.cost}, and that of the next is {second.cost}"
    if first.utilisation < second.utilisation:
        return "it costs as much as the next, and leaves more margin"
    return "it is as good as the next on every count, and changes no more"
