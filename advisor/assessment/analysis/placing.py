"""A detail at one of its stations, with the keys that follow from the member there."""

from dataclasses import replace
from itertools import pairwise

from advisor.assessment.analysis.forces import directions, impact_of, share_of, vehicle_of
from advisor.assessment.analysis.sections import near_inner_support, region_limits
from advisor.assessment.analysis.stresses import direct_stress, shear_at
from advisor.knowledge.members import member_data, seat_of
from advisor.knowledge.vehicles import traffic
from advisor.knowledge.vocabulary import vocabulary
from advisor.mechanics.girder_section import principal_stress
from advisor.model.member import SAME_STATION, Member, Placement, repeated_stations
from advisor.model.project import Detail, Value
from advisor.model.units import tidy

# A detail that runs along the member is checked this many times in each span, which finds its peak within 0.05 %.
STATIONS_IN_SPAN = 50
# Where anything jumps, a station is checked this far to each side.
_BESIDE = 1e-6
_MOST_SHEAR_RATIO = 10.0


def lacking(detail: Detail, member: Member) -> tuple[str, ...]:
    """Return the keys without which the stress at a detail is not known."""
    keys, vehicle = {*member.keys, *detail.keys}, vehicle_of(member)
    needed = [] if member.forces else ["distribution", *["impact" if "axles" in keys else "vehicle"] * (not vehicle)]
    needed += ["lambda_factor"] if vehicle and vehicle.spread else []
    needed += ["lorries_per_year"] if vehicle and vehicle.lorries else []
    needed += ["passages"] if "axles" in keys and keys.isdisjoint(member_data().own_traffic) else []
    needed += ["hole_diameter", "holes_across"] if seat_of(detail.type).holes else []
    return tuple(key for key in needed if key not in keys)


def feels_shear(detail: Detail) -> bool:
    return seat_of(detail.type).shear == "always" or detail.word("plate") == "web"


def takes_principal_stress(detail: Detail) -> bool:
    return detail.word("plate") == "web" and not seat_of(detail.type).shear


def grid(member: Member, start: float, end: float, in_span: int) -> list[float]:
    """Return stations from start to end, with those where the section or a factor of the traffic jumps."""
    limits = [segment.start for segment in member.segments] + [row.station for row in member.forces]
    data = traffic().continuous
    limits += [*region_limits(member, data.support_region), *region_limits(member, data.near_support)]
    steps = [a + (b - a) * at / in_span for a, b in pairwise(member.supports) for at in range(in_span)]
    return sorted({tidy(one) for one in (start, end, *steps, *limits) if start <= one <= end})


def positions_of(detail: Detail) -> list[float]:
    """Return the stations that an entry is written for: one, or each of its repeats, or its two ends."""
    start, end, spacing = (detail.number(key) for key in ("station", "end_station", "repeat_spacing"))
    if start is None or end is None:
        return [start or 0.0]
    if spacing is None:
        return [start, end]
    return repeated_stations(start, end, spacing)


def stations_of(detail: Detail, member: Member) -> list[float]:
    """Return the stations at which an entry can crack."""
    stations, spacing, seat = positions_of(detail), detail.number("repeat_spacing"), seat_of(detail.type)
    length = detail.number("length") or 0.0
    runs_along = len(stations) > 1 and spacing is None
    if runs_along and seat.runs:
        return stations
    if runs_along or (spacing and spacing < min(member.spans) / STATIONS_IN_SPAN):
        return grid(member, stations[0], stations[-1], STATIONS_IN_SPAN)
    if seat.long and length > member_data().longest_checked_at_middle:
        first, last = member.analysed
        return [min(max(tidy(one + side * length / 2000), first), last) for one in stations for side in (-1, 1)]
    return stations


def placements_at(member: Member, station: float) -> list[Placement]:
    """Return each case to be checked at a station: both ways of the traffic, and both sides of any jump."""
    data = traffic().continuous
    jumps = [*(segment.start for segment in member.segments[1:]), *member.supports[1:-1]]
    jumps += [*region_limits(member, data.support_region), *region_limits(member, data.near_support)]
    jump = next((one for one in jumps if abs(one - station) <= SAME_STATION), None)
    sides = [station] if jump is None else [jump - _BESIDE, jump + _BESIDE]
    return [Placement(member, side, backwards) for side in sides for backwards in directions(member)]


def placed(detail: Detail, placement: Placement) -> Detail:
    """Return the detail at a station. It must be as intake read it, and not already placed."""
    taken = vocabulary().keys_of(detail.type)
    found = {name: value for name, value in plate_keys(detail, *placement[:2]).items() if name in taken}
    unstated = _traffic_keys(detail, *placement[:2])
    if not lacking(detail, placement.member):
        found |= _stress_keys(detail, placement)
        unstated |= _shear_ratio(detail, placement)
    if (least := unstated.get("cycles_per_truck")) and isinstance(least, float):
        found["cycles_per_truck"] = max(least, detail.number("cycles_per_truck") or 0.0)
    found |= {name: value for name, value in unstated.items() if name in taken and name not in detail.keys}
    return replace(detail, keys=detail.keys | found, derived=(*detail.derived, *found), placement=placement)


def plate_keys(detail: Detail, member: Member, station: float) -> dict[str, Value]:
    """Return the sizes of the plates at a station. A splice is in the thinner and narrower of its two plates."""
    segment, name = member.segment_at(station), str(detail.keys["plate"])
    if detail.type == "runway_web":
        flange = segment.top_flange
        return {"thickness": segment.web.thickness, "flange_thickness": flange.thickness, "flange_width": flange.width}
    joined = member.joined_at(name, station)
    plates = joined if joined and seat_of(detail.type).splices else [segment.plate(name)]
    thinner, thicker = min(one.thickness for one in plates), max(one.thickness for one in plates)
    keys: dict[str, Value] = {"thickness": thinner, "width": min(one.width for one in plates)}
    keys |= {"web_thickness": segment.web.thickness, "web_height": segment.web.width}
    return keys | ({"other_thickness": thicker} if thicker > thinner else {})


def _traffic_keys(detail: Detail, member: Member, station: float) -> dict[str, Value]:
    vehicle, data, span = vehicle_of(member), traffic().continuous, member.spans[member.span_at(station)]
    if vehicle and vehicle.second:
        support = near_inner_support(member, station, data.support_region)
        keys: dict[str, Value] = {"bridge_span": span, "bridge_region": "span"}
        if support is not None:
            keys = {"bridge_span": tidy(sum(member.spans[support - 1 : support + 1]) / 2), "bridge_region": "support"}
        for_shear = span if support else tidy(data.shear_length * span)
        if takes_principal_stress(detail):
            # One factor serves both stresses. In a span the shorter length gives the larger one.
            return keys | ({} if support else {"bridge_span": max(for_shear, min(span, data.shortest_length))})
        return keys | ({"shear_span": for_shear} if feels_shear(detail) else {})
    if vehicle and "adtt" in detail.keys:
        near = near_inner_support(member, station, data.near_support) is not None
        keys = {"cycles_per_truck": data.cycles_near_support if near else 1.0}
        return keys | ({"evaluation_span": span} if "evaluation" in detail.keys else {})
    one_range = member.forces or detail.type == "runway_web"
    return {"cycles": member.keys["passages"]} if one_range and "passages" in member.keys else {}


def _stress_keys(detail: Detail, placement: Placement) -> dict[str, Value]:
    """Return the wheel and the beam's shear for a runway's web, or the peaks if the permanent stress is given."""
    member, permanent = placement.member, detail.number("permanent_stress")
    if detail.type == "runway_web":
        shear = shear_at(placement, member.segment_at(placement.station).web_top).largest
        wheels = member.keys["axles"]
        wheel = {"wheel_load": tidy(max(wheels) * share_of(member, True)), "impact_factor": impact_of(member)}
        return {**wheel, "wheels": float(len(wheels)), "shear_range": tidy(shear)}
    if permanent is None:
        return {}
    direct = direct_stress(detail, placement)
    lowest = permanent + min(one.lowest for one in direct.responses)
    highest = permanent + max(one.highest for one in direct.responses)
    if takes_principal_stress(detail):
        highest = principal_stress(highest, shear_at(placement, direct.height).largest)
    return {"stress_min": tidy(lowest), "stress_max": tidy(highest)}


def _shear_ratio(detail: Detail, placement: Placement) -> dict[str, Value]:
    """Return the web's shear range over the flange's direct range, for a scallop's category."""
    member = placement.member
    scalloped = detail.type == "scallop" or (detail.type == "butt_weld" and "scallop_radius" in detail.keys)
    if not scalloped or (member.forces and not member.forces[0].shears):
        return {}
    direct, segment = direct_stress(detail, placement), member.segment_at(placement.station)
    edge = min(max(direct.height, segment.bottom_flange.thickness), segment.web_top)
    return {"shear_ratio": tidy(min(shear_at(placement, edge).largest / max(direct.largest, 1e-9), _MOST_SHEAR_RATIO))}
