"""The station at which a detail on a member does worst."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from advisor.assessment.analysis.placing import placed, placements_at, stations_of
from advisor.assessment.detail import Assessment, assess, facts_in
from advisor.assessment.members.proximity import Proximity
from advisor.knowledge.rulebase import RuleBase
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.guidance import Changes, MemberChanges
from advisor.model.keys import NAMING
from advisor.model.member import Member
from advisor.model.project import Detail, Project
from advisor.model.result import WORST_FIRST, Finding, Verdict

_ALONG = "longitudinal_weld"
# It reads a detail again with some of its keys and of its member's changed, and returns None if that is bad input.
Revise = Callable[[Detail, Changes, MemberChanges], Detail | None]


class Placer:
    """It sets each detail of a project at its worst station, among its neighbours. Other details pass through."""

    def __init__(self, project: Project, rulebase: RuleBase, revise: Revise) -> None:
        self.project, self.rulebase, self._revise = project, rulebase, revise
        self._verdicts: dict[str, Verdict] = {}
        self._harmed: dict[str, list[str]] = {}

    @cached_property
    def _proximity(self) -> Proximity:
        return Proximity(self.project, self.rulebase)

    def at_its_worst(self, detail: Detail) -> Detail:
        """Return a detail, as intake read it, at the station and in the direction of traffic that govern."""
        if not detail.placement:
            return detail
        member = detail.placement.member
        cases = _cases(detail, member, stations_of(detail, member))
        worst = cases[0] if len(cases) == 1 else self._worst(cases).subject.detail
        return replace(worst, findings=self._findings(detail))

    def _unchecked_along(self, detail: Detail) -> Iterator[Finding]:
        """Warn if nothing checks a runway's web weld along the stress, and hold back if that check might fail."""
        if detail.type != "runway_web" or any(
            (other.type, other.word("member"), other.word("plate")) == (_ALONG, detail.word("member"), "top_flange")
            for other in self.project.details
        ):
            return
        rolled = detail.word("section") == "rolled"
        kept = {*vocabulary().shared, *NAMING}
        changes: Changes = {name: None for name in detail.written if name not in kept or name.startswith("category_")}
        changes |= {"type": "plain", "edge": "rolled"} if rolled else {"type": _ALONG, "sides": "2"}
        along = self.revised(detail, changes | {"plate": "top_flange", "thickness": None}, {})
        checks = [check for check in self._assessed(along).checks if check.check == "fatigue"] if along else []
        doubtful = not checks or any((check.utilisation or 0.0) > 1 for check in checks)
        if doubtful or not rolled:
            message = (
                "Only the stress under the wheel is checked here, and not that of the beam's bending. Describe the "
                f"same weld along the stress as well, on the top flange (type: {_ALONG})."
            )
            yield Finding(rule=None, topic="proximity", severity="warning", message=message, holds_back=doubtful)

    def assessed_at(self, detail: Detail, member: Member, station: float) -> Assessment:
        """Assess a detail, as intake read it, as if it stood alone at a station."""
        return self._worst(_cases(detail, member, [station]))

    def revised(self, detail: Detail, changes: Changes, member_changes: MemberChanges) -> Detail | None:
        """Return a detail as it would be after a fix. What the user's own engines found of it stays."""
        if not (changed := self._revise(detail, changes, member_changes)):
            return None
        kept = tuple([one for one in detail.findings if one.topic != "proximity"])
        return self.at_its_worst(replace(changed, findings=kept) if kept else changed)

    def harms_another(self, detail: Detail, member_changes: MemberChanges) -> bool:
        """Tell whether a change to a detail's member makes the verdict of any other detail on it worse."""
        member = detail.word("member")
        if (change := repr((member, member_changes))) not in self._harmed:
            others = (other for other in self.project.details if other.word("member") == member)
            self._harmed[change] = []
            for other in (other for other in others if self._is_harmed(other, member_changes)):
                self._harmed[change].append(other.id)
                # Two are enough to show that it harms another than any one detail.
                if len(self._harmed[change]) > 1:
                    break
        return any(id != detail.id for id in self._harmed[change])

    def _is_harmed(self, detail: Detail, member_changes: MemberChanges) -> bool:
        if not (changed := self._revise(detail, {}, member_changes)):
            return True
        if (after := self._verdict(replace(changed, findings=detail.findings))) == "pass":
            return False
        if detail.id not in self._verdicts:
            self._verdicts[detail.id] = self._verdict(detail)
        return WORST_FIRST.index(after) < WORST_FIRST.index(self._verdicts[detail.id])

    def _verdict(self, detail: Detail) -> Verdict:
        """Return the verdict of a detail, as intake read it, over all its stations."""
        if not detail.placement:
            return self._assessed(detail).verdict
        member, among_others = detail.placement.member, replace(detail, findings=self._findings(detail))
        return self._worst(_cases(among_others, member, stations_of(detail, member))).verdict

    def _findings(self, detail: Detail) -> tuple[Finding, ...]:
        return (*detail.findings, *self._proximity.findings(detail), *self._unchecked_along(detail))

    def _assessed(self, detail: Detail) -> Assessment:
        return assess(facts_in(self.project, detail), self.project, self.rulebase)

    def _worst(self, cases: Sequence[Detail]) -> Assessment:
        return min(map(self._assessed, cases), key=_worst_first)


def _cases(detail: Detail, member: Member, stations: Iterable[float]) -> list[Detail]:
    return [placed(detail, placement) for station in stations for placement in placements_at(member, station)]


def utilisation_of(assessment: Assessment) -> float:
    """Return the highest utilisation in fatigue. That of a static limit does not say where a detail would crack."""
    return max((check.utilisation or 0.0 for check in assessment.checks if check.check != "stress_limit"), default=0.0)


def _worst_first(assessment: Assessment) -> tuple[int, float, float]:
    direct = assessment.subject.loading.direct
    return WORST_FIRST.index(assessment.verdict), -utilisation_of(assessment), -direct.largest if direct else 0.0
