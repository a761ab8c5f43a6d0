"""The moment and the shear at a station as each vehicle passes, or as the user's own analysis gives them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from advisor.assessment.analysis.sections import Stiffness, beam_of, stiffness_of
from advisor.knowledge.vehicles import Axles, Vehicle, traffic
from advisor.mechanics.truck_growth import DAYS_PER_YEAR
from advisor.model.member import SAME_STATION, Forces, Member, Placement

if TYPE_CHECKING:
    from advisor.mechanics.beam import Crossing


class Passage(NamedTuple):
    """The peaks of a force while one vehicle crosses, with this girder's share and the impact."""

    name: str
    peaks: tuple[float, ...]
    impact: float
    # A lorry's share of all the lorries, or a train's passages in a year.
    weight: float = 1.0


class _Row(NamedTuple):
    name: str
    axles: Axles
    impact: float
    weight: float = 1.0


def vehicle_of(member: Member) -> Vehicle | None:
    return traffic().vehicles.get(member.keys.get("vehicle", ""))


def is_counted(member: Member) -> bool:
    """Tell whether each passage is counted by rainflow. Otherwise it gives one range, from its least to its most."""
    vehicle = vehicle_of(member)
    return not vehicle.axles if vehicle else not member.forces


@lru_cache(64)
def directions(member: Member) -> tuple[bool, ...]:
    """Return whether the traffic runs backwards, for each way that it has to be tried."""
    return (False, True) if any(row.axles != row.axles.backwards for row in _rows(member)) else (False,)


def determinant_length(member: Member) -> float:
    spans, factors = member.spans, (1.0, *traffic().continuous.determinant)
    return max(factors[min(len(spans), len(factors)) - 1] * sum(spans) / len(spans), *spans)


def impact_of(member: Member) -> float:
    """Return the factor for impact. Each of the fatigue trains has its own, unless the member states one."""
    from advisor.mechanics.load_models import careful_track_factor  # numpy is loaded only for a member

    vehicle = vehicle_of(member)
    if vehicle and vehicle.spread and "impact" not in member.keys:
        return careful_track_factor(determinant_length(member))
    return float(member.keys.get("impact") or (vehicle.impact if vehicle else 1.0))


def share_of(member: Member, shear: bool) -> float:
    return float((shear and member.keys.get("shear_distribution")) or member.keys.get("distribution", 1.0))


@lru_cache(64)
def _rows(member: Member) -> tuple[_Row, ...]:
    from advisor.mechanics.load_models import real_train_factor  # numpy is loaded only for a member

    vehicle, impact, data = vehicle_of(member), impact_of(member), traffic()
    if member.forces or not (vehicle or "axles" in member.keys):
        return ()
    if not vehicle:
        return (_Row("", Axles(loads=member.keys["axles"], spacings=member.keys.get("axle_spacings", ())), impact),)
    rows = [_Row("", vehicle.axles, impact)] if vehicle.axles else []
    rows += [_Row(f"lorry {at + 1}", data.lorries[at], impact, share) for at, share in enumerate(vehicle.lorries)]
    for number, daily in vehicle.trains.items():
        train = data.trains[number]
        own = member.keys.get("impact") or real_train_factor(determinant_length(member), train.speed)
        rows.append(_Row(f"train {number}", train.axles, own, daily * DAYS_PER_YEAR))
    return tuple(rows)


def passages_at(placement: Placement, shear: bool) -> list[Passage]:
    member, station, backwards = placement
    share = share_of(member, shear)
    if member.forces:
        ends = _interpolated(member.forces, station, shear)
        return [Passage("", tuple([share * impact_of(member) * end for end in ends]), impact_of(member))]
    girder = _girder(member.spans, stiffness_of(member))
    model = member.keys.get("vehicle") if member.keys.get("second_vehicle", True) else None
    passages = []
    for name, axles, impact, weight in _rows(member):
        peaks = girder.peaks(axles, backwards, model, station, shear)
        passages.append(Passage(name, tuple([share * impact * peak for peak in peaks]), impact, weight))
    return passages


class _Girder:
    """A beam with the crossings and peaks that have been worked out on it, which most fixes can use again."""

    def __init__(self, spans: tuple[float, ...], stiffness: Stiffness) -> None:
        self._beam = beam_of(spans, stiffness)
        self._crossing = lru_cache(32)(self._crossed)
        self.peaks = lru_cache(4096)(self._peaks)

    def _crossed(self, axles: Axles, backwards: bool) -> "Crossing":
        from advisor.mechanics.beam import Crossing

        row = axles.backwards if backwards else axles
        return Crossing(self._beam, row.loads, row.behind)

    def _peaks(self, axles: Axles, backwards: bool, model: str | None, station: float, shear: bool) -> Sequence[float]:
        from advisor.mechanics import load_models
        from advisor.mechanics.counting import reversals

        vehicle = traffic().vehicles.get(model or "")
        if vehicle and (spread := vehicle.spread):
            points, line = self._crossing(Axles(loads=(1.0,)), False).effect(station, shear)
            loads = axles.loads, axles.behind, spread.load, spread.clear
            return [sign * load_models.greatest_with_spread_load(points, sign * line, *loads) for sign in (-1, 1)]
        positions, effects = self._crossing(axles, backwards).effect(station, shear)
        if vehicle and (second := vehicle.second):
            pair = second.share, second.apart
            return [sign * load_models.greatest_with_second(positions, sign * effects, *pair) for sign in (-1, 1)]
        # Rounding keeps the noise of the arithmetic from being counted as cycles.
        peaks: list[float] = reversals(effects.round(6)).tolist()
        return peaks


_girder = lru_cache(8)(_Girder)


def _interpolated(rows: Sequence[Forces], station: float, shear: bool) -> tuple[float, float]:
    """Return the least and the greatest force. Of two rows at one station, the more extreme values are taken."""
    station = min(max(station, rows[0].station), rows[-1].station)
    ends = [(row.station, (row.shears or (0.0, 0.0)) if shear else row.moments) for row in rows]
    if here := [pair for at, pair in ends if abs(at - station) <= SAME_STATION]:
        return min(pair[0] for pair in here), max(pair[1] for pair in here)
    after = next(index for index, (at, _) in enumerate(ends) if at > station)
    (left, first), (right, second) = ends[after - 1 : after + 1]
    part = (station - left) / (right - left)
    return first[0] + (second[0] - first[0]) * part, first[1] + (second[1] - first[1]) * part
