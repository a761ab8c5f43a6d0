"""What the note says of the analysis at a detail: its steps, its sources, and what the model leaves out."""

from collections.abc import Iterator

from advisor.assessment.analysis.forces import directions, is_counted, share_of, vehicle_of
from advisor.assessment.analysis.placing import feels_shear, takes_principal_stress
from advisor.assessment.analysis.sections import sections_at
from advisor.assessment.analysis.stresses import FibreStress, face_of, shear_section
from advisor.assessment.calculation_log import CalculationLog, stress
from advisor.knowledge.members import seat_of
from advisor.knowledge.vehicles import traffic
from advisor.mechanics.equations import factored, span
from advisor.mechanics.girder_section import Section, fibre_stress, shear_stress
from advisor.model.calculation import Operand
from advisor.model.member import Placement
from advisor.model.project import Detail
from advisor.model.result import Assumption
from advisor.model.source import Source
from advisor.model.units import Dimension, Units


def write_direct(placement: Placement, fibre: FibreStress, log: CalculationLog) -> Operand:
    """Write the steps from the moments of the worst vehicle to the largest range, and return that."""
    sagging, hogging = sections_at(*placement[:2])
    peaks = fibre.worst.passage.peaks
    if sagging is hogging or min(peaks) >= 0:
        moment = _write_force(placement, fibre, False, log)
        distance, inertia = _properties(sagging, abs(sagging.centroid - fibre.height))
        return log.work("Stress range", "member_stress_range", "stress", fibre_stress, moment, distance, inertia)
    for label, name, value, section in (
        ("Greatest stress, with the slab", "sigma_1", max(peaks), sagging if max(peaks) > 0 else hogging),
        ("Least stress, on the steel alone", "sigma_2", min(peaks), hogging),
    ):
        moment = Operand(name="M", value=value, dimension="moment")
        log.work(label, name, "stress", fibre_stress, moment, *_properties(section, section.centroid - fibre.height))
    ends = stress("highest", fibre.worst.highest), stress("lowest", fibre.worst.lowest)
    return log.work("Stress range", "member_stress_range", "stress", span, *ends)


def write_shear(placement: Placement, fibre: FibreStress, log: CalculationLog) -> Operand:
    member, station, _ = placement
    section = shear_section(member, station, fibre.height)
    operands = (
        _write_force(placement, fibre, True, log),
        Operand(name="Q", value=section.first_moment(fibre.height), dimension="modulus"),
        Operand(name="I", value=section.inertia, dimension="inertia"),
        Operand(name="web_thickness", value=member.segment_at(station).web.thickness, dimension="length"),
    )
    return log.work("Shear range in the web", "member_shear_range", "stress", shear_stress, *operands)


def _write_force(placement: Placement, fibre: FibreStress, shear: bool, log: CalculationLog) -> Operand:
    passage, share = fibre.worst.passage, share_of(placement.member, shear)
    symbol, word = ("V", "shear force") if shear else ("M", "moment")
    dimension: Dimension = "force" if shear else "moment"
    ends = [
        Operand(
            name=f"{symbol}_{extreme.__name__}",
            value=extreme(passage.peaks) / share / passage.impact,
            dimension=dimension,
        )
        for extreme in (max, min)
    ]
    whole = log.work(f"Range of {word}", f"{symbol}_0", dimension, span, *ends)
    factors = Operand(name="distribution", value=share), Operand(name="impact", value=passage.impact)
    return log.work("On this girder", f"{symbol}_range", dimension, factored, whole, factors)


def _properties(section: Section, distance: float) -> tuple[Operand, Operand]:
    inertia = Operand(name="I", value=section.inertia, dimension="inertia")
    return Operand(name="z", value=distance, dimension="length"), inertia


def sources_at(detail: Detail, placement: Placement) -> tuple[Source, ...]:
    member, data = placement.member, traffic().continuous
    if not (vehicle := vehicle_of(member)):
        return ()
    continuous, railway = len(member.spans) > 1, vehicle.spread or vehicle.trains
    cited = [vehicle.source, *[data.critical_lengths] * bool(vehicle.second and continuous)]
    return (*cited, *[data.determinant_length] * bool(railway and continuous and "impact" not in member.keys))


def assumptions_at(detail: Detail, placement: Placement, units: Units) -> Iterator[Assumption]:
    member, given = placement.member, detail.keys
    vehicle, forces, on_web = vehicle_of(member), bool(member.forces), given["plate"] == "web"
    face = face_of(detail)
    told = (
        ("member", not forces, "The member is a straight line beam on pinned supports. Torsion, distortion, shear lag "
         "and bending across the flanges are left out."),
        ("forces", forces, "The forces vary linearly between the stations of their table, and each passage gives one "
         "cycle from the least to the greatest. Torsion, distortion and shear lag add no stress to them."),
        ("distribution", forces and "distribution" not in member.keys, "The forces are this girder's own."),
        ("impact", forces and not vehicle and "impact" not in member.keys, "The forces already include any impact."),
        ("vehicle", len(directions(member)) > 1, "All the traffic runs in the worse of the two directions."),
        ("vehicle", vehicle and is_counted(member), "Vehicles cross one at a time, in one lane or on one track."),
        ("impact", vehicle and "lorries_per_year" in vehicle.takes and "impact" not in member.keys,
         "The load model includes its own impact. Nothing is added for an expansion joint within 6 m."),
        ("shear_distribution", feels_shear(detail) and not forces and "shear_distribution" not in member.keys,
         "The girder has the same share of the shear as of the moment."),
        ("permanent_stress", "permanent_stress" not in given,
         "Permanent load is left out: the whole range counts, and the peak stress is checked separately."),
        ("slab_in_tension", "slab" in member.keys and not member.keys.get("slab_in_tension"),
         "The slab and its bars carry no hogging moment, and no moment at all near an inner support."),
        ("slab", "slab" in member.keys, "The slab is fully connected, and its given width is all effective."),
        ("face", not on_web and "face" not in given and face, f"The crack starts at the flange's {face} face."),
        ("level", on_web and "level" not in given and detail.type != "runway_web",
         "The detail reaches the edge of the web that has the larger range."),
        ("plate", takes_principal_stress(detail),
         "The largest ranges of bending and of shear in the web act together, as one principal stress."),
        ("end_station", detail.type == "cover_plate" and "end_station" not in given,
         "The cover plate's other end is a detail of its own, and the plate adds no stiffness."),
        ("plate", seat_of(detail.type).holes and seat_of(detail.type).splices,
         "The splice plates have at least the net area of the plate that they join."),
    )  # fmt: skip
    yield from (Assumption(key=key, text=text) for key, holds, text in told if holds)
