"""A girder as a whole, and the place of a detail on it. Stations are in m, plates in mm and forces in kN."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any, Literal, NamedTuple

from advisor.model.base import record
from advisor.model.units import tidy

PlateName = Literal["top_flange", "web", "bottom_flange"]
PLATES: tuple[PlateName, ...] = ("top_flange", "web", "bottom_flange")
# Two stations that are nearer than this are one.
SAME_STATION = 0.002


class Plate(NamedTuple):
    """A flange's width or a web's clear depth, and its thickness."""

    width: float
    thickness: float


@record
class Segment:
    """A length of a member in which no plate changes."""

    start: float
    end: float
    top_flange: Plate
    web: Plate
    bottom_flange: Plate

    def plate(self, name: str) -> Plate:
        plate: Plate = getattr(self, name)
        return plate

    @property
    def web_top(self) -> float:
        return self.bottom_flange.thickness + self.web.width

    @property
    def depth(self) -> float:
        return self.web_top + self.top_flange.thickness


class Forces(NamedTuple):
    """One row of the user's own analysis: the least and the greatest moment, and shear if it was given."""

    station: float
    moments: tuple[float, float]
    shears: tuple[float, float] | None


@dataclass(frozen=True, eq=False, kw_only=True)
class Member:
    id: str
    description: str = ""
    spans: tuple[float, ...]
    # The segments follow each other from one end to the other.
    segments: tuple[Segment, ...]
    keys: Mapping[str, Any]
    forces: tuple[Forces, ...] = ()
    # The member as its author wrote it, so that a fix can be tried on it.
    written: Mapping[str, Any] = field(default_factory=dict)

    @property
    def supports(self) -> tuple[float, ...]:
        return (0.0, *map(tidy, accumulate(self.spans)))

    @property
    def length(self) -> float:
        return self.segments[-1].end

    @property
    def analysed(self) -> tuple[float, float]:
        """Return the first and the last station at which the forces are known."""
        return (self.forces[0].station, self.forces[-1].station) if self.forces else (0.0, self.length)

    def span_at(self, station: float) -> int:
        return min(bisect_right(self.supports, station), len(self.spans)) - 1

    def segment_at(self, station: float) -> Segment:
        return next((one for one in self.segments if station < one.end), self.segments[-1])

    def changes(self, plate: str) -> Iterator[tuple[float, Plate, Plate]]:
        """Yield each station where a plate changes, with its size before and after. A web changes in thickness."""
        for before, after in pairwise(self.segments):
            sizes = before.plate(plate), after.plate(plate)
            if sizes[0].thickness != sizes[1].thickness or (plate != "web" and sizes[0] != sizes[1]):
                yield after.start, *sizes

    def joined_at(self, plate: str, station: float) -> list[Plate] | None:
        """Return the sizes before and after a station, if a plate changes there."""
        return next((sizes for at, *sizes in self.changes(plate) if abs(at - station) <= SAME_STATION), None)


def repeated_stations(start: float, end: float, spacing: float) -> list[float]:
    return [min(tidy(start + spacing * at), end) for at in range(int((end - start) / spacing + 1e-6) + 1)]


class Placement(NamedTuple):
    """One station of a detail, and the way that the traffic runs."""

    member: Member
    station: float
    backwards: bool = False


@record
class Position:
    """Where a detail was checked: at the worst `station` of those that it has, and `level` above the soffit."""

    member: str
    station: float
    plate: str
    level: float
    # From where to where its category would pass. The rules between details are not in this.
    stretches: tuple[tuple[float, float], ...] = ()


@record
class SectionProperties:
    """The plates of a segment, and its centroid and second moment of area without and with the slab."""

    segment: Segment
    centroid: float
    inertia: float
    composite_centroid: float | None = None
    composite_inertia: float | None = None


@record
class Resistance:
    """The range at a flange's outer face that would just use up some like details, at each of some stations."""

    plate: str
    category: str
    details: tuple[str, ...]
    points: tuple[tuple[float, float], ...]


@record
class MemberResult:
    id: str
    description: str
    spans: tuple[float, ...]
    inputs: dict[str, bool | float | str | tuple[float, ...]]
    traffic: str
    sections: tuple[SectionProperties, ...]
    # For each flange, the largest range at its outer face at each of some stations.
    ranges: dict[str, tuple[tuple[float, float], ...]]
    resistances: tuple[Resistance, ...]
