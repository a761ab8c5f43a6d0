"""The review of one detail, in outline or with all that explains it."""

import re
from collections.abc import Mapping
from typing import Any

from advisor.assessment.checks.life import life_of
from advisor.assessment.detail import Assessment, assess, facts_in
from advisor.assessment.explain.along_member import AlongMembers, position_of
from advisor.assessment.explain.assumptions import assumptions_of
from advisor.assessment.explain.comparison import comparison_of
from advisor.assessment.explain.damage_bands import with_damage_by_range
from advisor.assessment.explain.left_out import questions_of_the_model
from advisor.assessment.explain.next_category import with_next_category
from advisor.assessment.explain.relaxations import relaxations
from advisor.assessment.explain.slips import slips
from advisor.assessment.explain.trace import firings, values
from advisor.assessment.explain.unused import unused_keys, watched
from advisor.assessment.explain.warnings import loose_word, other_unit_system
from advisor.assessment.fixes.ranking import recommend
from advisor.assessment.fixes.scallop import scallop_of
from advisor.assessment.fixes.score import score_of
from advisor.assessment.fixes.search import FixSearch
from advisor.assessment.members.stations import Placer
from advisor.knowledge.codes import codes
from advisor.model.loading import LoadingSummary
from advisor.model.project import Detail
from advisor.model.result import Finding
from advisor.model.review import DetailResult

_DRAWING = re.compile(r"(drawing|dwg|drg|zeichnung|plan)s?[. _-]*(no|nr|number|ref)?\.?", re.IGNORECASE)
_UNEXPLAINED = DetailResult.model_construct(
    None,
    **dict.fromkeys(DetailResult.model_fields, ())
    | {"loading": LoadingSummary(), "drawing": ""}
    | dict.fromkeys(("history", "comparison", "crack", "scallop"))
    | {"own_columns": {}, "values": {}},
)


def outline(as_read: Detail, placer: Placer) -> DetailResult:
    """Return a detail's verdict, categories, checks and findings, with none of what explains them."""
    project, detail = placer.project, placer.at_its_worst(as_read)
    assessment = assess(facts_in(project, detail), project, placer.rulebase)
    return _UNEXPLAINED.model_copy(update=_outcome(assessment, placer))


def _outcome(assessment: Assessment, placer: Placer) -> dict[str, Any]:
    subject = assessment.subject
    detail, loading = subject.detail, subject.loading
    doubts = [warning for source in loading.sources for warning in source.warnings(detail)]
    return {
        "id": detail.id,
        "type": detail.type,
        "description": detail.description,
        "verdict": assessment.verdict,
        "verdicts": assessment.verdicts,
        "unconfirmed": assessment.unconfirmed,
        "relaxed_by": relaxations(assessment, placer.project, placer.rulebase),
        "inputs": detail.keys,
        "categories": {id: part.category for id, part in assessment.by_code.items() if part.category},
        "checks": assessment.checks,
        "life": life_of(assessment.checks, loading.timeline),
        "position": detail.placement and position_of(detail, detail.placement, ()),
        "findings": (*loose_word(detail), *slips(subject), *doubts, *assessment.findings),
    }


def review_detail(as_read: Detail, placer: Placer, along: AlongMembers | None, most_fixes: int | None) -> DetailResult:
    project, rulebase, detail = placer.project, placer.rulebase, placer.at_its_worst(as_read)
    assessment = assess(facts_in(project, seen := watched(detail)), project, rulebase)
    subject, parts = assessment.subject, assessment.parts
    inferences = [part.inference for part in parts]
    unused = unused_keys(seen, subject, inferences, rulebase)
    trace = {firing.rule: firing for each in inferences for firing in firings(each, project.units)}
    conditions = {(one.code, one.text, one.broken): one for each in inferences for one in each.conditions()}
    search = FixSearch(score_of(assessment), project, rulebase, placer)
    recommendations, suggestions = recommend(search, most_fixes)
    left_out = questions_of_the_model(detail, placer) if detail.placement and assessment.verdict == "fail" else ()
    categories, warnings = {}, list[Finding]()
    for id, part in assessment.by_code.items():
        if part.category:
            categories[id] = with_next_category(part.category, subject, codes()[id], part.inference)
            warnings += other_unit_system(subject, codes()[id], rulebase, part.inference, part.category)
    numbers = (*(one.values for one in subject.method_results), *map(values, inferences))
    loading, outcome = subject.loading, _outcome(assessment, placer)
    outcome["categories"], outcome["findings"] = categories, (*outcome["findings"], *warnings)
    outcome["checks"] = tuple([with_damage_by_range(check, loading) for check in assessment.checks])
    if along and detail.placement:
        outcome["position"] = position_of(detail, detail.placement, along.stretches(as_read))
    return DetailResult.model_construct(
        **outcome,
        drawing=detail.drawing or _drawing_in(detail.own_columns),
        unused=unused,
        own_columns=detail.own_columns,
        loading=loading.summary(detail),
        history=next(filter(None, (source.history(detail) for source in loading.sources)), None),
        comparison=comparison_of(subject, assessment.by_code),
        verifications=assessment.verifications(),
        values={name: value for given in numbers for name, value in given.items()},
        calculations=tuple(one.calculation for one in subject.method_results),
        crack=next((one.growth for one in subject.method_results if one.growth), None),
        scallop=scallop_of(assessment),
        questions=(*assessment.questions(), *left_out),
        assumptions=tuple(assumptions_of(subject, inferences)),
        conditions=tuple(conditions.values()),
        recommendations=recommendations,
        suggestions=suggestions,
        trace=tuple(trace.values()),
    )


def _drawing_in(columns: Mapping[str, str | float]) -> str:
    cell = next((cell for heading, cell in columns.items() if _DRAWING.fullmatch(heading)), "")
    return cell if isinstance(cell, str) else f"{cell:.15g}"
