"""The ranges that a member's traffic gives a detail on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from advisor.assessment.analysis.forces import is_counted, vehicle_of
from advisor.assessment.analysis.placing import feels_shear, lacking, takes_principal_stress
from advisor.assessment.analysis.stresses import FibreStress, direct_stress, shear_at
from advisor.assessment.analysis.working import assumptions_at, sources_at, write_direct, write_shear
from advisor.assessment.calculation_log import CalculationLog
from advisor.assessment.loading.source import Load, LoadKind, LoadSource
from advisor.knowledge.members import member_data, seat_of
from advisor.mechanics.equations import factored
from advisor.mechanics.girder_section import principal_stress
from advisor.model.calculation import Operand
from advisor.model.loading import BlockTable
from advisor.model.member import Placement
from advisor.model.project import Detail
from advisor.model.result import Assumption
from advisor.model.units import Units, tidy

KEYS = ("member",)
_MOST_ROWS, _BANDS = 16, 12
# A range under this share of the largest does under a ten-thousand-millionth of its damage.
_NEGLIGIBLE = 4e-4
_VALUES = ("member_stress_range", "member_shear_range", "passage_cycles")
# The ranges of each vehicle's passage, from the largest down.
_Ranges = Sequence[Sequence[float]]


@dataclass(frozen=True)
class MemberTraffic(LoadSource):
    def table(self, detail: Detail) -> BlockTable:
        if not (self.load and (blocks := self.load.blocks)):
            return BlockTable()
        if self.load.bands:
            counts = enumerate(blocks.cycles_by_band(_BANDS), 1)
            return BlockTable(blocks=tuple([(blocks.largest * band / _BANDS, n) for band, n in counts]), banded=True)
        return BlockTable(blocks=tuple(zip(blocks.ranges.tolist(), blocks.counts.tolist(), strict=True)))

    def assumptions(self, detail: Detail, units: Units) -> Iterator[Assumption]:
        if self.kind != "shear" and detail.placement:
            yield from assumptions_at(detail, detail.placement, units)


def sources(detail: Detail, cycles: float | None) -> Iterator[LoadSource]:
    if not (placement := detail.placement):
        return
    member, log, vehicle = placement.member, CalculationLog(), vehicle_of(placement.member)
    code = vehicle.code if vehicle else None
    if keys := lacking(detail, member):
        yield MemberTraffic("direct", lacks=(keys, f"The stress from member {member.id} is not known."), only_for=code)
        return
    fibre = direct_stress(detail, placement)
    largest = write_direct(placement, fibre, log)
    direct, shear = _ranges(fibre), None
    if seat_of(detail.type).holes:
        net = log.state("Gross over net width of the plate", "k_net", "ratio", _net_factor(detail))
        largest = log.work("On the net section", "net_stress", "stress", factored, largest, (net,))
        direct = [[one * net.value for one in passage] for passage in direct]
    if feels_shear(detail):
        in_web = shear_at(placement, fibre.height)
        shear, largest_shear = _ranges(in_web), write_shear(placement, in_web, log)
        if takes_principal_stress(detail):
            direct, shear = _principal(direct, shear), None
            _write_principal(largest, largest_shear, direct, log)
    one_range = not (is_counted(member) and detail.keys.keys().isdisjoint(member_data().own_traffic))
    if "crane_class" in detail.keys and is_counted(member) and detail.type != "runway_web":
        equal = max(_equal_cycles(ranges[0]) for ranges in (direct, shear) if ranges)
        log.state("Cycles of the largest range that equal one passage", "passage_cycles", "ratio", equal)
    cited, worst = sources_at(detail, placement), fibre.worst.passage.name
    text = f"The forces are this girder's share of {vehicle.title if vehicle else 'the given loads'}, with impact."
    text += f" The largest range is that of {worst}." * bool(worst)
    result = log.result(f"Stress from member {member.id}", text, *cited, values=_VALUES)
    if detail.type == "runway_web":
        # The wheel gives its loads, with the shear that was found here.
        yield MemberTraffic(result=result)
        return
    loads: dict[LoadKind, _Ranges | None] = {"direct": direct, "shear": shear}
    for kind, ranges in loads.items():
        if ranges:
            load = Load(tidy(_largest(ranges)), cycles) if one_range else _spectrum(detail, placement, fibre, ranges)
            yield MemberTraffic(kind, load._replace(sources=cited), result if kind == "direct" else None, only_for=code)


def _ranges(fibre: FibreStress) -> _Ranges:
    return [response.ranges for response in fibre.responses]


def _largest(ranges: _Ranges) -> float:
    return max((passage[0] for passage in ranges if passage), default=0.0)


def _net_factor(detail: Detail) -> float:
    width = detail.number("width") or 0.0
    return width / (width - (detail.number("holes_across") or 0.0) * (detail.number("hole_diameter") or 0.0))


def _principal(direct: _Ranges, shear: _Ranges) -> _Ranges:
    """Take the largest cycles of each stress in a passage as acting together, then the next largest, and so on."""
    return [
        [principal_stress(*pair) for pair in zip_longest(*passage, fillvalue=0.0)]
        for passage in zip(direct, shear, strict=True)
    ]


def _write_principal(direct: Operand, shear: Operand, ranges: _Ranges, log: CalculationLog) -> None:
    if len(ranges) == 1:
        log.work("Principal stress range", "principal_range", "stress", principal_stress, direct, shear)
    else:
        log.state("Largest principal range of any vehicle", "principal_range", "stress", _largest(ranges))


def _equal_cycles(ranges: Sequence[float]) -> float:
    return sum((one / ranges[0]) ** 3 for one in ranges) if ranges else 1.0


def _spectrum(detail: Detail, placement: Placement, fibre: FibreStress, ranges: _Ranges) -> Load:
    """Return the cycles of the whole life, or those of one year if the traffic has a rate and no design life."""
    from advisor.mechanics.damage import gathered_blocks  # numpy is loaded only for a member

    vehicle, years = vehicle_of(placement.member), detail.number("design_life")
    yearly = (detail.number("lorries_per_year") or 1.0) if vehicle and vehicle.lorries else 1.0
    times = yearly * (years or 1.0) if vehicle else placement.member.keys["passages"]
    weights = [response.passage.weight * times for response in fibre.responses]
    blocks = gathered_blocks(ranges, weights, _NEGLIGIBLE * _largest(ranges))
    unrepeated = "design_life" if vehicle and not years else None
    return Load(
        blocks.largest,
        blocks.cycles,
        blocks,
        bands=_BANDS * (blocks.ranges.size > _MOST_ROWS),
        repeats_key=unrepeated,
        typical=vehicle is not None,
    )
