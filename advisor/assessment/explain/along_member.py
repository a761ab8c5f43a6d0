"""A member along its length: the range in each flange, and where each of its details would pass."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from advisor.assessment.analysis.forces import vehicle_of
from advisor.assessment.analysis.placing import grid, lacking, placements_at
from advisor.assessment.analysis.sections import composite_section, steel_section
from advisor.assessment.analysis.stresses import bending_at, direct_stress, heights
from advisor.assessment.members.stations import Placer, utilisation_of
from advisor.knowledge.codes import codes
from advisor.model.member import Member, MemberResult, Placement, Position, Resistance, SectionProperties, Segment
from advisor.model.project import Detail
from advisor.model.units import tidy

_FLANGES = ("top_flange", "bottom_flange")
_OF_ONE_STATION = ("station", "end_station", "repeat_spacing", "permanent_stress")
_DRAWN_IN_SPAN, _TRIED_IN_SPAN = 25, 10
# The end of a stretch is found within this share of the shortest span.
_FINEST = 1 / 250


class _Outcome(NamedTuple):
    station: float
    passes: bool
    utilisation: float


class AlongMembers:
    """It tries each kind of detail along its member, once for all the details of that kind."""

    def __init__(self, placer: Placer) -> None:
        self._placer = placer
        self._outcomes: dict[object, list[_Outcome]] = {}

    def stretches(self, detail: Detail) -> tuple[tuple[float, float], ...]:
        """Return the stretches in which a detail, as intake read it, would pass if it stood alone."""
        runs = [list(run) for passes, run in groupby(self._tried(detail), lambda one: one.passes) if passes]
        ends = [
            (math.ceil(run[0].station * 100 - 1e-6) / 100, math.floor(run[-1].station * 100 + 1e-6) / 100)
            for run in runs
        ]
        return tuple((start, end) for start, end in ends if start < end)

    def member_result(self, member: Member) -> MemberResult:
        details = [one for one in self._placer.project.details if one.placement and one.placement.member is member]
        vehicle = vehicle_of(member)
        loaded = member.forces or not {"distribution", "impact", "vehicle"} & {*lacking(_NO_DETAIL, member)}
        stations = _stations(member, _DRAWN_IN_SPAN) if loaded else []
        own = "the forces of your own analysis" if member.forces else "your own axles"
        return MemberResult(
            id=member.id,
            description=member.description,
            spans=member.spans,
            inputs=dict(member.keys),
            traffic=f"{own}, under {vehicle.title}" if vehicle and member.forces else vehicle.title if vehicle else own,
            sections=tuple(_properties(member, segment) for segment in member.segments),
            ranges={name: tuple((at, _outer_range(member, name, at)) for at in stations) for name in _FLANGES},
            resistances=tuple(self._resistances(member, details)) if loaded else (),
        )

    def _resistances(self, member: Member, details: Sequence[Detail]) -> Iterator[Resistance]:
        """Yield a line for each category on each flange. Where details of one category differ, it is their lowest."""
        groups: dict[tuple[str, str], list[Detail]] = {}
        for detail in (one for one in details if one.keys["plate"] in _FLANGES and one.type != "runway_web"):
            by_code = self._placer.assessed_at(detail, member, detail.number("station") or 0.0).by_code
            named = {id: part.category.category for id, part in by_code.items() if part.category}
            labels = [f"{codes()[id].name} " * (len(named) > 1) + label for id, label in named.items() if label]
            if labels:
                groups.setdefault((str(detail.keys["plate"]), ", ".join(labels)), []).append(detail)
        for (plate, category), like in groups.items():
            used = [{one.station: one.utilisation for one in self._tried(detail)} for detail in like]
            ratios = {at: max(each[at] for each in used) for at in _stations(member, _TRIED_IN_SPAN)}
            points = [
                (at, tidy(_outer_range(member, plate, at) / ratio)) for at, ratio in ratios.items() if ratio > 1e-6
            ]
            yield Resistance(
                plate=plate, category=category, details=tuple(one.id for one in like), points=tuple(points)
            )

    def _tried(self, detail: Detail) -> list[_Outcome]:
        if not detail.placement:
            return []
        keys, member = {k: v for k, v in detail.keys.items() if k not in _OF_ONE_STATION}, detail.placement.member
        if (kind := (detail.type, *keys.items())) not in self._outcomes:
            anywhere = replace(detail, keys=keys, findings=())
            first, *rest = (self._outcome(anywhere, member, at) for at in _stations(member, _TRIED_IN_SPAN))
            between = (self._refined(anywhere, member, *pair) for pair in pairwise((first, *rest)))
            self._outcomes[kind] = [first, *(one for outcomes in between for one in outcomes)]
        return self._outcomes[kind]

    def _refined(self, detail: Detail, member: Member, left: _Outcome, right: _Outcome) -> list[_Outcome]:
        """Return the outcomes after `left` up to `right`, halving wherever the verdict changes or might."""
        share = (right.station - left.station) / min(member.spans)
        close = left.passes and max(left.utilisation, right.utilisation) > 1 - share
        if share <= _FINEST or (left.passes == right.passes and not close):
            return [right]
        middle = self._outcome(detail, member, tidy((left.station + right.station) / 2))
        return self._refined(detail, member, left, middle) + self._refined(detail, member, middle, right)

    def _outcome(self, detail: Detail, member: Member, station: float) -> _Outcome:
        segment, level = member.segment_at(station), detail.number("level")
        if level is not None and not segment.bottom_flange.thickness <= level <= segment.web_top:
            return _Outcome(station, False, 0.0)
        assessment = self._placer.assessed_at(detail, member, station)
        return _Outcome(station, assessment.verdict == "pass", utilisation_of(assessment))


_NO_DETAIL = Detail(id="", type=None, keys={}, written={})


def position_of(detail: Detail, placement: Placement, stretches: tuple[tuple[float, float], ...]) -> Position:
    member, station, _ = placement
    plate, segment = str(detail.keys["plate"]), member.segment_at(station)
    known = not lacking(detail, member)
    level = (
        direct_stress(detail, placement).height if known else detail.number("level") or heights(segment, plate, None)[0]
    )
    return Position(member=member.id, station=tidy(round(station, 4)), plate=plate, level=level, stretches=stretches)


def _stations(member: Member, in_span: int) -> list[float]:
    return grid(member, *member.analysed, in_span)


def _outer_range(member: Member, plate: str, station: float) -> float:
    cases = placements_at(member, station)
    return tidy(
        max(bending_at(one, heights(member.segment_at(one.station), plate, "outer")[0]).largest for one in cases)
    )


def _properties(member: Member, segment: Segment) -> SectionProperties:
    steel, composite = steel_section(segment), composite_section(member, segment)
    return SectionProperties(
        segment=segment,
        centroid=tidy(steel.centroid),
        inertia=tidy(steel.inertia),
        composite_centroid=tidy(composite.centroid) if composite else None,
        composite_inertia=tidy(composite.inertia) if composite else None,
    )
