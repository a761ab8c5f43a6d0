"""The review of a project: of each of its details, and of what they have together."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import astuple
from typing import NamedTuple

from advisor.assessment.explain.along_member import AlongMembers
from advisor.assessment.explain.checklist import matching_waivers
from advisor.assessment.members.stations import Placer, Revise
from advisor.assessment.review import outline, review_detail
from advisor.fileio import fingerprint
from advisor.knowledge.advice import studies
from advisor.knowledge.codes import codes
from advisor.knowledge.rulebase import RuleBase
from advisor.model.project import Detail, Project
from advisor.model.result import Verdict, worst_verdict
from advisor.model.review import AppliedWaiver, Citation, DetailResult, Override, Review
from advisor.model.version import VERSION


class Contribution(NamedTuple):
    """What one detail adds to the review of its project."""

    id: str
    verdict: Verdict
    unconfirmed: bool
    rules: tuple[str, ...]
    studies: tuple[str, ...]
    # The places, among the project's waivers, of those that it matches.
    waivers: tuple[int, ...]


class ProjectReviewer:
    """It reviews any detail of a project, as deeply as a view needs. No verdict or check depends on that depth."""

    def __init__(self, project: Project, rulebase: RuleBase, revise: Revise) -> None:
        self.project, self._rulebase = project, rulebase
        self._placer = Placer(project, rulebase, revise)
        self._along = AlongMembers(self._placer)

    def in_full(self, detail: Detail) -> DetailResult:
        return review_detail(detail, self._placer, self._along, most_fixes=None)

    def with_best_fix(self, detail: Detail) -> DetailResult:
        """Return a detail's review with only its best fix, and without the stretches in which it would pass."""
        return review_detail(detail, self._placer, None, most_fixes=1)

    def in_outline(self, detail: Detail) -> DetailResult:
        """Return a detail's verdict, checks and findings. A waiver needs its conditions and assumptions as well."""
        if self.project.waivers:
            return review_detail(detail, self._placer, None, most_fixes=0)
        return outline(detail, self._placer)

    def contribution(self, detail: DetailResult) -> Contribution:
        rules, cited = tuple(set(_rules_used(detail))), detail.scallop.studies if detail.scallop else ()
        waived = matching_waivers(self.project.waivers, detail)
        return Contribution(detail.id, detail.verdict, detail.unconfirmed, rules, cited, waived)

    def whole(self) -> Review:
        return self.of_some(list(map(self.in_full, self.project.details)), None)

    def of_some(self, details: Sequence[DetailResult], members: Collection[str] | None = ()) -> Review:
        """Return a review that holds these details and these members alone, or all the members for None."""
        return self.assembled(list(map(self.contribution, details)), details, members)

    def assembled(
        self, parts: Sequence[Contribution], details: Iterable[DetailResult], members: Collection[str] | None
    ) -> Review:
        """Return the review that the details' parts make. It has its hashes only if it has all the `members`."""
        project, ruleset, whole = self.project, self._rulebase.ruleset, members is None
        used = [ruleset.rules[id] for id in sorted({id for part in parts for id in part.rules})]
        surely_fails = any(part.verdict == "fail" and not part.unconfirmed for part in parts)
        return Review.model_construct(
            verdict=worst_verdict(part.verdict for part in parts),
            unconfirmed=any(part.unconfirmed for part in parts) and not surely_fails,
            title=project.title,
            control=project.control,
            units=project.units,
            codes={id: codes()[id].edition for id in project.codes},
            details=tuple(details),
            members=tuple(
                self._along.member_result(one) for one in project.members if members is None or one.id in members
            ),
            overrides=tuple(
                Override(rule=old.id, file=old.file, replaces=old.replaced) for old in ruleset.replacements
            ),
            rules={
                rule.id: Citation(
                    title=rule.title,
                    code=rule.group,
                    reason=rule.reason,
                    source=rule.source,
                    file=rule.origin.house_file,
                    adopted_by=rule.then.binds_when,
                )
                for rule in used
            },
            studies={name: studies()[name] for part in parts for name in part.studies},
            waivers=tuple(
                AppliedWaiver(**dict(waiver), matched=tuple(part.id for part in parts if at in part.waivers))
                for at, waiver in enumerate(project.waivers)
            ),
            notices=project.notices,
            version=VERSION,
            input_hash=fingerprint.of_data(_as_read(project)) if whole else "",
            rules_hash=self._rulebase.fingerprint if whole else "",
        )


def _as_read(project: Project) -> Iterator[object]:
    """Yield what the input means, so that its hash does not move with comments, layout or encoding."""
    yield project.title, project.units, project.codes, [dict(waiver) for waiver in project.waivers]
    for member in project.members:
        yield member.id, member.description, dict(member.keys), list(map(astuple, member.segments)), member.forces
    for detail in project.details:
        yield detail.id, detail.type, detail.description, detail.keys, detail.record and detail.record.digest


def _rules_used(detail: DetailResult) -> Iterator[str]:
    yield from (each.rule for each in detail.trace)
    yield from (each.rule for each in detail.suggestions)
    yield from (each.rule for each in detail.findings if each.rule and each.topic == "proximity")
    yield from (site.next_better.rule for each in detail.categories.values() for site in each.sites if site.next_better)
    yield from (id for recommendation in detail.recommendations for id in recommendation.rules)
