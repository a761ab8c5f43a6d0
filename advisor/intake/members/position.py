"""A detail's keys when it is on a member: what it takes from the member, and what it may not give itself."""

from collections.abc import Iterator, Mapping

from advisor.assessment.analysis.placing import feels_shear, plate_keys, stations_of
from advisor.intake.members.member import keys_taken
from advisor.knowledge.members import member_data, seat_of, traffic_keys
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.keys import Key
from advisor.model.member import SAME_STATION, Member
from advisor.model.project import Detail, Value
from advisor.model.units import Units, quantity_text, tidy

# Of the keys of loading, these do not give a stress or its cycles.
_BESIDE_A_MEMBER = ("design_life", "age", "proportional")
_FROM_THE_WHEELS = ("wheel_load", "wheels", "impact_factor", "hoisting_class", "hoisting_speed")
_LOCAL = ("hot_spot_stresses", "notch_stress_range")
_SIZES = ("thickness", "other_thickness", "width", "web_thickness", "web_height", "flange_thickness", "flange_width")
POSITION_KEYS = ("member", "station", "plate", "end_station", "repeat_spacing", "web_side", "permanent_stress")
# A default of these must not be dropped in silence, so it is refused like the detail's own key.
_RAISE_THE_STRESS = ("dynamic_factor", "other_lane_traffic", "other_lane_effect")
_MOST_REPEATS = 10_000
# In mm. A size in inches that is typed in mm differs by less.
_SAME_SIZE = 0.5


def barred_keys(member: Member) -> set[str]:
    """Return the keys that would give a stress or cycles beside those of the member."""
    sections = vocabulary().sections
    barred = {*sections["loading"], *sections["traffic"], *_FROM_THE_WHEELS, *_LOCAL}
    taken = set(keys_taken(member.keys))
    if counted_by := member.keys.keys() & {"passages", *member_data().own_traffic}:
        taken -= set(member_data().own_traffic) - counted_by
    return barred - {*_BESIDE_A_MEMBER, *taken}


def inherited_on(
    member: Member, type: str | None, own: Mapping[str, Value], defaults: Mapping[str, Value], keys: Mapping[str, Key]
) -> dict[str, Value]:
    """Return the defaults that suit a detail on a member, with the member's traffic laid over them."""
    unsuited = (barred_keys(member) | set(_SIZES)) - set(_RAISE_THE_STRESS)
    length = _run_length(type, {**defaults, **own})
    passed_on = [name for name in (*keys_taken(member.keys), *member_data().shared) if name in member.keys]
    return (
        {name: value for name, value in defaults.items() if name not in unsuited}
        | ({"length": length} if length else {})
        | {name: member.keys[name] for name in passed_on if name in keys and name not in own}
    )


def _run_length(type: str | None, values: Mapping[str, Value]) -> float | None:
    """Return the length in mm of an attachment that runs from one station to another."""
    start, end = values.get("station"), values.get("end_station")
    runs = type in member_data().types and seat_of(type).runs and "repeat_spacing" not in values
    return (
        tidy(1000 * (end - start))
        if runs and isinstance(start, float) and isinstance(end, float) and end > start
        else None
    )


def supplied_by(member: Member, type: str | None) -> dict[str, Value]:
    """Return the features that a member gives a detail, so that keys which describe them are no orphans."""
    by_lorries = "lorries_per_year" in keys_taken(member.keys)
    features = ["bridge_span"] * by_lorries + ["wheel_load"] * (type == "runway_web")
    return dict.fromkeys(features, True)


def position_faults(detail: Detail, member: Member, units: Units) -> Iterator[tuple[str, str]]:
    """Yield what is wrong with a detail's place on its member, as the key to blame and the cause."""
    given = detail.keys
    for name in sorted(barred_keys(member) & given.keys()):
        of_traffic = name in traffic_keys() and "passages" not in member.keys
        cause = "does not go with the traffic of" if of_traffic else "contradicts the stress and cycles that come from"
        yield name, f"{cause} member {member.id}; leave one of the two out"
    if detail.type and detail.type not in member_data().types:
        yield "member", f"cannot give the stress in a {detail.type}; give this detail a loading of its own"
    elif missing := [name for name in ("station", "plate") if name not in given]:
        yield from ((name, f"is missing; a detail on member {member.id} needs it") for name in missing)
    elif not (faults := list(_off_the_member(detail, member, units))):
        yield from _at_its_stations(detail, member, units)
    else:
        yield from faults


def _off_the_member(detail: Detail, member: Member, units: Units) -> Iterator[tuple[str, str]]:
    seat, plate = seat_of(detail.type), detail.keys["plate"]
    start, end, spacing = (detail.number(key) for key in ("station", "end_station", "repeat_spacing"))
    first, last = member.analysed
    reach = " to ".join(quantity_text(one, "span", units, 6) for one in (first, last))
    for name, station in (("station", start), ("end_station", end)):
        if station is not None and not first - SAME_STATION <= station <= last + SAME_STATION:
            yield name, f"is off {'the forces of ' * bool(member.forces)}member {member.id}, which runs from {reach}"
    if start is not None and end is not None:
        if end <= start:
            yield "end_station", "must lie beyond station"
        elif spacing and (end - start) / spacing > _MOST_REPEATS:
            yield "repeat_spacing", f"gives more than {_MOST_REPEATS:,} repeats"
        if "permanent_stress" in detail.keys:
            yield "permanent_stress", "holds at one station, and this detail has several; leave it out"
    if (length := _run_length(detail.type, detail.keys)) and abs((detail.number("length") or length) - length) > 2:
        yield "length", "contradicts the two stations; leave it out, or give repeat_spacing if the detail repeats"
    if plate not in seat.plates:
        yield "plate", f"must be {' or '.join(seat.plates)} for a {detail.type}"
    if "level" in detail.keys and (plate != "web" or detail.type == "runway_web"):
        yield "level", "is only for a detail within the web; on a flange, give face"
    if "face" in detail.keys and plate == "web":
        yield "face", "is only for a detail on a flange; on a web, give level"
    if detail.type == "runway_web" and "axles" not in member.keys:
        yield "member", f"needs the crane's wheels as the axles of member {member.id}"
    if member.forces and not member.forces[0].shears and feels_shear(detail):
        yield "member", f"needs the shear in the forces of member {member.id}, since the detail feels that of the web"


def _at_its_stations(detail: Detail, member: Member, units: Units) -> Iterator[tuple[str, str]]:
    faults, level = dict[str, str](), detail.number("level")
    holes = (detail.number("holes_across") or 1.0) * (detail.number("hole_diameter") or 0.0)
    for station in stations_of(detail, member):
        sizes, segment = plate_keys(detail, member, station), member.segment_at(station)
        at = f"at {quantity_text(station, 'span', units, 6)} on member {member.id}"
        for name, size in sizes.items():
            if isinstance(size, float) and abs((detail.number(name) or size) - size) > _SAME_SIZE:
                faults.setdefault(name, f"is {quantity_text(size, 'length', units, 4)} {at}; leave it out")
        if level is not None and not segment.bottom_flange.thickness <= level <= segment.web_top:
            edges = (
                quantity_text(one, "length", units, 5) for one in (segment.bottom_flange.thickness, segment.web_top)
            )
            faults.setdefault(
                "level", f"is outside the web, which runs from {' to '.join(edges)} above the soffit {at}"
            )
        if isinstance(width := sizes.get("width"), float) and holes >= width:
            faults.setdefault("hole_diameter", f"leaves no section {at}")
    yield from faults.items()
