"""The fixes that only a member allows: moving a splice or the end of a cover plate, and a thicker plate."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from advisor.assessment.analysis.placing import feels_shear, plate_keys
from advisor.assessment.fixes.search import Candidate, FixSearch, FixStep
from advisor.knowledge.advice import shop_sizes
from advisor.knowledge.members import member_data, seat_of
from advisor.model.guidance import Changes, MemberChanges
from advisor.model.member import PLATES, SAME_STATION, Member, Placement, Plate, Segment
from advisor.model.project import Detail
from advisor.model.units import Units, parse_quantity, quantity_text, tidy

# A station is moved to a multiple of this, in m: a tenth of a metre, or half a foot.
_ROUND_TO: dict[Units, float] = {"SI": 0.1, "US": 0.1524}
_STRIDES_IN_SPAN = 20
_STRENGTH = "The member's strength, stability, deflection and permanent stresses are checked again after this change."
_OWN_FORCES = "Your own analysis is run again with this change, since its forces were kept as they are."


def member_fixes(search: FixSearch) -> Iterator[Candidate]:
    """Yield the fixes that make the detail pass. They have still to be tried on the other details of its member."""
    detail = search.before.assessment.subject.detail
    stage = detail.word("stage") or ("service" if detail.number("age") else "design")
    if not detail.placement or stage != "design" or search.before.max_utilisation <= 1:
        return
    found = [
        _thicker(search, detail, detail.placement, plate) for plate in _plates_to_thicken(detail, detail.placement)
    ]
    if seat_of(detail.type).movable and "end_station" not in detail.keys:
        found.append(_moved(search, detail, detail.placement.member))
    yield from filter(None, found)


def harms_none(search: FixSearch, candidate: Candidate) -> bool:
    detail = search.before.assessment.subject.detail
    return not (candidate.member_changes and search.placer.harms_another(detail, candidate.member_changes))


def _plates_to_thicken(detail: Detail, placement: Placement) -> list[str]:
    plate, level = str(detail.keys["plate"]), detail.number("level")
    if detail.type == "runway_web":
        return ["web"]
    if plate == "web":
        high = level is not None and level > placement.member.segment_at(placement.station).depth / 2
        plate = "top_flange" if high else "bottom_flange"
    return [plate, *["web"] * feels_shear(detail)]


def _thicker(search: FixSearch, detail: Detail, placement: Placement, name: str) -> Candidate | None:
    """Find the least shop size that serves, for each whole plate on which the detail would otherwise fail."""
    member, units = placement.member, search.project.units
    limits = [0.0, *(station for station, _, _ in member.changes(name)), member.length]
    sizes = {parse_quantity(size, "length", units): size for size in shop_sizes()["plate"][units]}

    def attempt(thickness: float) -> Candidate | None:
        worst, changed, plates = placement.station, member, list[tuple[float, float]]()
        while changed.segment_at(worst).plate(name).thickness < thickness:
            plates.append(next(pair for pair in pairwise(limits) if worst <= pair[1]))
            segments = _with_plate(changed, name, *plates[-1], lambda old: old._replace(thickness=thickness))
            reach = " and".join(f" from {_station(a, units)} to {_station(b, units)}" for a, b in sorted(plates))
            action = f"Thicken the {name.replace('_', ' ')} of {member.id} to {sizes[thickness]}"
            candidate = _tried(search, detail, action + reach * (len(limits) > 2), {}, member, segments)
            if not candidate or candidate.score.passes or plates.count(plates[-1]) > 1:
                return _if_sound(candidate, search)
            worst = (candidate.score.assessment.subject.detail.placement or placement).station
            changed = replace(member, segments=tuple(segments))
        return None

    now = member.segment_at(placement.station).plate(name).thickness
    return _first(attempt, [size for size in sizes if now < size <= 2.5 * now])


def _moved(search: FixSearch, detail: Detail, member: Member) -> Candidate | None:
    """Find the nearest station that passes. A change of plate goes along, so as to lengthen the heavier one."""
    here, name, units = detail.number("station") or 0.0, str(detail.keys["plate"]), search.project.units
    splices, step, span = seat_of(detail.type).splices, _ROUND_TO[units], member.spans[member.span_at(here)]
    joined = member.joined_at(name, here)
    heavier = max(joined, key=math.prod) if joined else None
    others = [at for at, _, _ in member.changes(name) if abs(at - here) > SAME_STATION]
    # A splice that stands alone may pass another joint. The end of a plate may pass neither that nor a support.
    limits = [] if splices and not heavier else [*others, *(at for at in member.supports if at != here)]

    def attempt(station: float) -> Candidate | None:
        start, end = sorted((here, station))
        if not 0 < station < member.length or any(start <= at <= end for at in limits):
            return None
        segments = _with_plate(member, name, start, end, lambda old: _as_deep(heavier, old, name)) if heavier else None
        changes: Changes = {"station": _station(station, units)}
        action = f"Move the splice to {changes['station']}"
        if not splices:
            action = f"Move the end of the cover plate to {changes['station']} by lengthening the plate"
            if length := detail.number("length"):
                changes["length"] = quantity_text(length + 1000 * (end - start), "length", units, 7)
        return _if_sound(_tried(search, detail, action, changes, member, segments), search)

    signs = (-1, 1) if not joined else (1,) if heavier == joined[0] else (-1,)
    stride, nearest = max(round(span / _STRIDES_IN_SPAN / step), 1), round(here / step)
    for far in range(stride, round(span / 2 / step) + stride, stride):
        counts = range(far - stride + 1, far + 1)
        found = [_first(attempt, [tidy((nearest + sign * count) * step) for count in counts]) for sign in signs]
        if passing := [one for one in found if one]:
            return min(
                passing, key=lambda one: abs((one.score.assessment.subject.detail.number("station") or 0) - here)
            )
    return None


def _as_deep(plate: Plate, old: Plate, name: str) -> Plate:
    return old._replace(thickness=plate.thickness) if name == "web" else plate


def _first(attempt: Callable[[float], Candidate | None], options: Sequence[float]) -> Candidate | None:
    """Return the first of the options that passes, by halving, or None if the last does not."""
    low, high, best = -1, len(options) - 1, attempt(options[-1]) if options else None
    while best and high - low > 1:
        middle = (low + high) // 2
        if candidate := attempt(options[middle]):
            best, high = candidate, middle
        else:
            low = middle
    return best


def _tried(
    search: FixSearch, detail: Detail, action: str, changes: Changes, member: Member, segments: list[Segment] | None
) -> Candidate | None:
    units, reason = search.project.units, "The range is lower there."
    # The sizes and the permanent stress were those of the old station and section. Only a tension is safe to keep.
    stale = [key for key in plate_keys(detail, member, detail.number("station") or 0.0) if detail.written.get(key)]
    changes = changes | dict.fromkeys(stale + ["permanent_stress"] * ((detail.number("permanent_stress") or 0.0) < 0))
    step = FixStep(action, "low", changes, reason=reason, conditions=(_STRENGTH,))
    if segments:
        added = tidy(round(_mass(segments) - _mass(member.segments)))
        mass = f"{added:,.0f} kg" if units == "SI" else f"{added / 0.45359237:,.0f} lb"
        step = replace(
            step,
            action=f"{action}, which adds {mass} of steel",
            cost="moderate" if "station" in changes else "high",
            reason=reason if "station" in changes else "A heavier section lowers the range.",
            conditions=(_STRENGTH, *[_OWN_FORCES] * bool(member.forces)),
            member_changes=_written(member, segments, units),
            added_steel=added,
        )
    return search.attempt(step)


def _if_sound(candidate: Candidate | None, search: FixSearch) -> Candidate | None:
    """Return the fix if it passes with no more warnings than before, such as one of crowding another detail."""
    sound = candidate and candidate.score.passes and candidate.score.warnings <= search.before.warnings
    return candidate if sound else None


def _with_plate(member: Member, name: str, start: float, end: float, new: Callable[[Plate], Plate]) -> list[Segment]:
    """Return the member's segments with one plate changed between two stations."""
    segments = list[Segment]()
    for left, right in pairwise(sorted({*(one.start for one in member.segments), start, end, member.length})):
        old = member.segment_at((left + right) / 2)
        plates = {one: new(old.plate(one)) if one == name and start <= left < end else old.plate(one) for one in PLATES}
        if segments and all(segments[-1].plate(one) == plates[one] for one in PLATES):
            left = segments.pop().start
        segments.append(Segment(start=left, end=right, **plates))
    return segments


def _mass(segments: Sequence[Segment]) -> float:
    volume = sum((one.end - one.start) * math.prod(one.plate(name)) for one in segments for name in PLATES)
    return volume / 1e6 * member_data().density


def _written(member: Member, segments: Sequence[Segment], units: Units) -> MemberChanges:
    """Return the changes as a user would write them: a plate of the member itself, or all its segments."""

    def differing(segment: Segment) -> dict[str, list[str]]:
        sizes = {name: segment.plate(name) for name in PLATES if segment.plate(name) != member.keys[name]}
        return {name: [quantity_text(one, "length", units, 9) for one in size] for name, size in sizes.items()}

    if len(segments) == 1 and not member.written.get("segments"):
        return dict(differing(segments[0]))
    listed: list[dict[str, str | list[str]]] = [
        {"start": _station(one.start, units), "end": _station(one.end, units), **plates}
        for one in segments
        if (plates := differing(one))
    ]
    return {"segments": listed}


def _station(station: float, units: Units) -> str:
    return quantity_text(station, "span", units, 7)
