"""The changes that the mitigation rules propose, each applied to the detail and assessed again."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from advisor.assessment.classify.facts import DetailFacts
from advisor.assessment.detail import Assessment, assess, facts_in
from advisor.assessment.fixes.score import FixScore, score_of
from advisor.assessment.members.stations import Placer
from advisor.engine.case import Hit
from advisor.engine.region import Region
from advisor.engine.rule import Rule
from advisor.knowledge.advice import shop_sizes
from advisor.knowledge.methods import tougher_grades
from advisor.knowledge.rulebase import RuleBase
from advisor.knowledge.variables import CHECKS
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.advice import CHEAPEST_FIRST, Cost, Fix, SizeSearch
from advisor.model.guidance import Changes, MemberChanges
from advisor.model.keys import NONE
from advisor.model.project import Detail, Project
from advisor.model.result import worst_verdict
from advisor.model.units import Units, parse_quantity, quantity_text


@dataclass(frozen=True)
class FixStep:
    action: str
    cost: Cost
    changes: Changes
    rule: Rule | None = None
    # A fix that no rule proposes has its own reason and conditions.
    reason: str = ""
    conditions: tuple[str, ...] = ()
    member_changes: MemberChanges = field(default_factory=dict)
    added_steel: float | None = None


@dataclass(frozen=True)
class Candidate:
    steps: tuple[FixStep, ...]
    changes: Changes
    score: FixScore

    @property
    def member_changes(self) -> MemberChanges:
        return {key: value for step in self.steps for key, value in step.member_changes.items()}

    @property
    def cost(self) -> Cost:
        return max((step.cost for step in self.steps), key=CHEAPEST_FIRST.index)

    @property
    def utilisation(self) -> float:
        """Return the utilisation by which fixes are compared. One that has none comes last."""
        return self.score.max_utilisation or math.inf


@dataclass(frozen=True)
class FixSearch:
    """The search for the fixes of one detail. Each goes through intake, so it gives what a user will get."""

    before: FixScore
    project: Project
    rulebase: RuleBase
    placer: Placer

    def attempt(self, *steps: FixStep) -> Candidate | None:
        """Make the steps and assess the detail again. Return None if they change nothing, cannot be made, or harm."""
        detail = self.before.assessment.subject.detail
        changes = {key: value for step in steps for key, value in step.changes.items()}
        of_member = {key: value for step in steps for key, value in step.member_changes.items()}
        changed = self.placer.revised(detail, changes, of_member)
        if changed is None or (not of_member and (changed.type, changed.keys) == (detail.type, detail.keys)):
            return None
        if self._barred(subject := facts_in(self.project, changed), changes):
            return None
        score = score_of(assess(subject, self.project, self.rulebase, self.before.assessment))
        if score.harms(self.before):
            return None
        old, new = {"type": detail.type, **detail.keys}, {"type": changed.type, **changed.keys}
        # A null that keeps a default away from the new type of detail has an effect, though no key shows it.
        kept = {key for key in changes if old.get(key) != new.get(key) or (changes[key] is None and "type" in changes)}
        kept -= {key for key in kept if changes[key] is None and key not in old and key not in self.project.defaults}
        return Candidate(steps, {key: changes[key] for key in changes if key in kept}, score)

    def _barred(self, changed: DetailFacts, changes: Changes) -> bool:
        """Tell whether a rule says that the changed detail could not be built."""
        limits = self.rulebase.fix_limits(changed.detail.type, changed.units)
        made = {key for key, value in changes.items() if value is not None}
        if not (rules := [rule for rule in limits.rules if not made.isdisjoint(rule.then.bars)]):
            return False
        cases = limits.cases(changed.facts)
        return any((any if rule.then.unless_shown else all)(rule.id in case.hits for case in cases) for rule in rules)

    def solve(self, options: Sequence[FixStep], *fixed: FixStep, first: bool = False) -> Candidate | None:
        """Return the mildest option that passes with the fewest warnings, or else the mildest that comes nearest."""
        tried = []
        for option in options:
            if candidate := self.attempt(*((option, *fixed) if first else (*fixed, option))):
                tried.append(candidate)
                if candidate.score.passes and not candidate.score.warnings:
                    break
        return min(tried, key=_merit, default=None)

    def hits(self, assessment: Assessment) -> list[Hit]:
        """Return the mitigation rules that fire on a detail and on the verdicts of its checks."""
        subject = assessment.subject
        verdicts = {name: [check.verdict for check in assessment.checks if check.check == name] for name in CHECKS}
        facts = {name: Region.of(worst_verdict(found) if found else NONE) for name, found in verdicts.items()}
        cases = self.rulebase.mitigation(subject.detail.type, subject.units).cases({**subject.facts, **facts})
        return [hit for id, hit in cases[0].hits.items() if all(id in case.hits for case in cases)]

    def proposals(self, assessment: Assessment) -> Iterator[tuple[Rule, list[FixStep]]]:
        """Yield each rule that proposes a fix, with its options from the mildest on."""
        detail, units = assessment.subject.detail, assessment.subject.units
        for rule in (hit.rule for hit in self.hits(assessment)):
            if (fix := rule.then.fix) and not (fix.uncredited and self._ignored(fix, detail)):
                sizes = _sizes(fix.search, detail, units) if fix.search else [""]
                steps = [
                    FixStep(fix.action.replace("{size}", s), fix.cost, _changes(fix, s, detail, units), rule)
                    for s in sizes
                ]
                yield rule, steps

    def _ignored(self, fix: Fix, detail: Detail) -> bool:
        """Tell whether no rule of the project's codes lets the keys of a fix bear on a verdict."""
        networks = (self.rulebase.network(id, detail.type, self.project.units) for id in self.project.codes)
        readers = (rule for network in networks for key in fix.set for rule in network.readers.get(key, ()))
        return not any(rule.then.decisive or rule.table for rule in readers)


def _merit(candidate: Candidate) -> tuple[tuple[int, float], int, float]:
    score = candidate.score
    excess = sum(max(ratio - 1, 0.0) for ratio in score.ratios.values())
    return score.shortfall, score.warnings, round(excess, 3)


def _sizes(search: SizeSearch, detail: Detail, units: Units) -> list[str]:
    if search.key == "steel":
        return tougher_grades(detail.word("steel") or "")
    written, dimension = shop_sizes()[search.sizes][units], vocabulary().keys[search.key].dimension
    if (now := detail.number(search.key)) is None:
        return written
    sizes = {size: parse_quantity(size, dimension, units) for size in written}
    rising, reach = sizes[written[-1]] > sizes[written[0]], search.within or float("inf")
    return [
        size for size, new in sizes.items() if (now < new <= (now or 1) * reach if rising else now / reach <= new < now)
    ]


def _changes(fix: Fix, size: str, detail: Detail, units: Units) -> Changes:
    words = vocabulary()
    changes: Changes = {
        name: value == "true" if value is not None and name != "type" and words.keys[name].kind == "flag" else value
        for name, value in fix.set.items()
    }
    keys = words.keys_of(fix.set.get("type") or detail.type)
    if fix.search:
        changes[fix.search.key] = size
        # A length from toe to toe grows with the welds that it spans. One that was derived is derived again.
        for name in (
            name
            for name in detail.keys
            if name in keys and name not in detail.derived and fix.search.key in keys[name].spans
        ):
            now, part = detail.number(name), detail.number(fix.search.key)
            if now is not None and part is not None:
                grown = now + keys[name].spans[fix.search.key] * (parse_quantity(size, "length", units) - part)
                changes[name] = quantity_text(grown, "length", units, figures=6)
    return {**changes, **_left_behind(changes, detail, keys)}


def _left_behind(changes: Mapping[str, object], detail: Detail, taken: Mapping[str, object]) -> dict[str, None]:
    """Return the removal of the keys that the new type does not take, that describe a feature which is gone,
    or that were given instead of a key which is changed.
    """
    gone, keys = {name for name, value in changes.items() if value is None}, vocabulary().keys
    return {
        name: None
        for name in detail.keys
        if (name not in taken and name not in detail.derived)
        or keys[name].describes in gone
        or (keys[name].instead_of or ("",))[0] in changes
    }
