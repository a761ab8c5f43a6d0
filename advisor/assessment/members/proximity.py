"""The rules between the details of a member, run as joins."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from advisor.assessment.analysis.placing import positions_of
from advisor.assessment.classify.facts import facts_of, region_of
from advisor.assessment.classify.inference import infer
from advisor.assessment.members.neighbours import Layout
from advisor.engine.experta_shim import JoinEngine
from advisor.engine.region import Region
from advisor.engine.rule import Rule, regions_of
from advisor.knowledge.members import seat_of
from advisor.knowledge.rulebase import RuleBase
from advisor.knowledge.variables import (
    CLEAR_DISTANCE,
    NEIGHBOUR,
    PAIR_FACTS,
    SHARED_SURFACE,
    UNSPLICED_CHANGE,
    WIDTH_CHANGE,
    unstated,
)
from advisor.model.member import PLATES, SAME_STATION, Member
from advisor.model.project import Detail, Project, Value
from advisor.model.result import Finding
from advisor.model.units import quantity_text

_Facts = tuple[tuple[str, Region], ...]


class Proximity:
    """What the rules between details find of any one detail, among the others of a project as they stand."""

    def __init__(self, project: Project, rulebase: RuleBase) -> None:
        self._project, self._rulebase = project, rulebase
        on_members = [detail for detail in project.details if detail.placement]
        rules = rulebase.pair_rules()
        self._layout, self._reads = (
            Layout(on_members),
            sorted({"type"}.union(*(r.reads for r in rules)) - {*PAIR_FACTS}),
        )
        clauses = [(rule, regions_of(clause, project.units)) for rule in rules for clause in rule.when]
        self._engine = JoinEngine((rule, _by_party(tests)) for rule, tests in clauses)
        self._fired = lru_cache(4096)(self._joined)
        self._unspliced: dict[str, list[Finding]] = defaultdict(list)
        for member in project.members:
            own = [detail for detail in on_members if detail.placement and detail.placement.member is member]
            for detail, finding in self._missing_splices(member, own) if own else ():
                self._unspliced[detail.id].append(finding)

    def findings(self, detail: Detail) -> tuple[Finding, ...]:
        found = [*self._unspliced.get(detail.id, ()), *self._width_steps(detail)]
        for other, surface, clear, station in self._layout.neighbours(detail):
            where = f"{' and '.join(sorted((detail.id, other.id)))}, at {self._station(station)}: "
            for rule in self._fired(self._facts(detail), self._facts(other), surface, clear):
                found.append(self._finding(rule, where, clear))
                found += self._of_the_gap(detail, where, clear) if rule.then.topic == "web_gap" else ()
        return tuple(found)

    def _joined(self, first: _Facts, second: _Facts, surface: str, clear: float) -> list[Rule]:
        relation = {SHARED_SURFACE: Region.of(surface), CLEAR_DISTANCE: Region.at(clear)}
        rules = set(self._engine.matches((dict(first), dict(second)), relation))
        return sorted(rules, key=lambda rule: rule.id)

    def _facts(self, detail: Detail) -> _Facts:
        facts = unstated(detail.type)
        return tuple(
            (name, region_of(detail.keys[name]) if name in detail.keys else facts[name]) for name in self._reads
        )

    def _with_change(self, detail: Detail, change: str, where: str) -> list[Finding]:
        surface = "web" if detail.keys["plate"] == "web" else "flange"
        rules = self._fired(self._facts(detail), (("type", Region.of(change)),), surface, 0.0)
        return [self._finding(rule, where, 0.0) for rule in rules]

    def _missing_splices(self, member: Member, details: Sequence[Detail]) -> Iterator[tuple[Detail, Finding]]:
        """Yield a finding for each change of plate that has no splice, with the nearest detail to bear it."""
        for plate, station in ((name, change[0]) for name in PLATES for change in member.changes(name)):
            away = {one.id: min(abs(at - station) for at in positions_of(one)) for one in details}
            if not any(_ends_a_plate(one, plate) and away[one.id] <= SAME_STATION for one in details):
                nearest = min(details, key=lambda one: (away[one.id], one.id))
                where = f"The {plate.replace('_', ' ')} of {member.id} changes at {self._station(station)}. "
                yield from ((nearest, one) for one in self._with_change(nearest, UNSPLICED_CHANGE, where))

    def _width_steps(self, detail: Detail) -> Iterator[Finding]:
        plate = str(detail.keys["plate"])
        changes = detail.placement.member.changes(plate) if detail.placement and plate != "web" else ()
        for station, before, after in changes if _splices(detail, plate) else ():
            if before.width != after.width and any(abs(at - station) <= SAME_STATION for at in positions_of(detail)):
                where = f"The flange changes in width at {self._station(station)}. "
                yield from self._with_change(detail, WIDTH_CHANGE, where)

    def _of_the_gap(self, detail: Detail, where: str, clear: float) -> Iterator[Finding]:
        """Run the rules of web gaps on the two details as one intersection, whose horizontal plate is cut."""
        keys: dict[str, Value] = {
            "web_gap": clear,
            "interrupted": "horizontal",
            "stage": detail.word("stage") or "design",
        }
        subject = facts_of(Detail(id=detail.id, type="gusset_intersection", keys=keys, written={}), self._project.units)
        for code in (None, *self._project.codes):
            for found in infer(subject, code, self._rulebase).findings(subject.units):
                if found.topic == "web_gap" and found.severity != "note":
                    yield replace(found, topic="proximity", message=where + found.message)

    def _finding(self, rule: Rule, where: str, clear: float) -> Finding:
        reason = rule.reason.replace(f"{{{CLEAR_DISTANCE}}}", quantity_text(clear, "length", self._project.units))
        return Finding(
            rule=rule.id,
            topic="proximity",
            severity=rule.then.finding or "warning",
            message=where + reason,
            source=rule.source,
            holds_back=rule.then.holds_back,
        )

    def _station(self, station: float) -> str:
        return quantity_text(station, "span", self._project.units, 5)


def _by_party(tests: Mapping[str, Region]) -> tuple[Mapping[str, Region], ...]:
    """Part a rule's conditions into those on the detail, those on its neighbour, and those on the pair."""
    own = {name: region for name, region in tests.items() if name not in PAIR_FACTS}
    between = {name: tests[name] for name in (SHARED_SURFACE, CLEAR_DISTANCE) if name in tests}
    return own, {"type": tests[NEIGHBOUR]} if NEIGHBOUR in tests else {}, between


def _ends_a_plate(detail: Detail, plate: str) -> bool:
    return seat_of(detail.type).movable and detail.keys["plate"] == plate


def _splices(detail: Detail, plate: str) -> bool:
    return seat_of(detail.type).splices and detail.keys["plate"] == plate
