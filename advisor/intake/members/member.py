"""A member as written, turned into the model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

from advisor.fileio.documents import line_of, repeated_keys
from advisor.intake.files import Files
from advisor.intake.members.forces import read_forces
from advisor.intake.values import listed_numbers, read_text, read_value
from advisor.knowledge.members import member_data, member_keys, traffic_keys
from advisor.knowledge.vehicles import traffic
from advisor.model.errors import MOST_FAULTS, Fault, InputError, quoted, suggestion
from advisor.model.keys import Key
from advisor.model.member import PLATES, SAME_STATION, Forces, Member, Plate, PlateName, Segment
from advisor.model.units import Units, parse_quantity, quantity_text, tidy

OTHER_KEYS = ("id", "description", "segments", "forces")
MOST_MEMBERS = 1000
_MOST_IN_A_LIST = {"spans": 30, "axles": 200, "axle_spacings": 200, "segments": 200}
_RIVALS = (
    ("vehicle", "axles"),
    ("forces", "axles"),
    ("vehicle", "passages"),
    ("crane_class", "passages"),
    ("lambda_factor", "passages"),
    ("crane_class", "lambda_factor"),
)


def keys_taken(keys: Mapping[str, Any]) -> tuple[str, ...]:
    """Return the keys of traffic that go with a member's load model, or with loads of the user's own."""
    return traffic().vehicles[keys["vehicle"]].takes if "vehicle" in keys else member_data().own_traffic


@dataclass
class MemberReader:
    """A reader of members, which gathers in `faults` all that is wrong with them."""

    units: Units = "SI"
    file: str | None = None
    faults: list[Fault] = field(default_factory=list)
    folder: Path = Path()
    files: Files = field(default_factory=Files)
    notices: list[str] = field(default_factory=list)

    def read_all(self, document: Mapping[str, Any]) -> dict[str, Member | None]:
        """Return each member by its id. One that has a fault is None, so that its details are not blamed for it."""
        written, members = document.get("members") or [], dict[str, Member | None]()
        listed = isinstance(written, list | tuple) and all(isinstance(one, Mapping) for one in written)
        if not listed or len(written) > MOST_MEMBERS:
            message = f"expected a list of at most {MOST_MEMBERS:,} members, each starting with '- id:'"
            self.faults.append(Fault(message, self.file, line_of(document, "members"), key="members"))
            return {}
        for position, raw in enumerate(written, 1):
            id = raw["id"] if isinstance(raw.get("id"), str | int | float) else ""
            place = f"member {(id := str(id).strip()) or f'#{position}'}"
            if not id or id in members:
                self._refuse(raw, place, "id", "is that of an earlier member" if id else "is missing; details name it")
            members[id] = self.read(raw, id, place)
        return members

    def read(self, raw: Mapping[str, Any], id: str, place: str) -> Member | None:
        before, keys, known = len(self.faults), dict[str, Any](), member_keys()
        self.faults += repeated_keys(raw, self.file, place)
        for name, written in raw.items():
            try:
                if name not in known and name not in OTHER_KEYS:
                    raise ValueError(f"unknown key{suggestion(str(name), (*OTHER_KEYS, *known))}")
                if name == "description":
                    read_text(written)
                elif name in known and written is not None:
                    keys[name] = self._value(name, written, known[name])
            except ValueError as error:
                self._refuse(raw, place, str(name), str(error))
        if len(self.faults) > before:
            return None
        keys = {name: value for name, value in keys.items() if value is not None}
        for name, message in _contradictions(keys, raw.get("forces") is not None):
            self._refuse(raw, place, name, message)
        if len(self.faults) > before:
            return None
        segments, forces = self._segments(raw, place, keys), self._forces(raw, place, keys["spans"])
        if len(self.faults) > before:
            return None
        described = read_text(raw.get("description") or "")
        return Member(
            id=id, description=described, spans=keys["spans"], segments=segments, keys=keys, forces=forces, written=raw
        )

    def _value(self, name: str, written: object, key: Key) -> Any:
        if key.kind != "numbers":
            return read_value(written, key, self.units)
        items, most = listed_numbers(written), _MOST_IN_A_LIST.get(name)
        items = items if items or isinstance(written, list | tuple) else [written]
        if most is None and len(items) != 2:
            raise ValueError(f"expected two numbers, such as [500, 25]: the {key.meaning[0].lower()}{key.meaning[1:]}")
        if len(items) > (most or 2):
            raise ValueError(f"is over the limit of {most} numbers")
        numbers = tuple(parse_quantity(item, key.dimension, self.units) for item in items)
        if any(number <= 0 for number in numbers):
            raise ValueError(f"each number must be more than zero, got {quoted(written)}")
        if most is None and numbers[0] < numbers[1]:
            raise ValueError("is thicker than it is wide; give the width or depth first, and then the thickness")
        return numbers or None

    def _segments(self, raw: Mapping[str, Any], place: str, keys: Mapping[str, Any]) -> tuple[Segment, ...]:
        """Return segments that cover the member, with its own plates wherever no written segment gives others."""
        written, length, given = raw.get("segments") or [], tidy(sum(keys["spans"])), []
        if not isinstance(written, list | tuple) or len(written) > _MOST_IN_A_LIST["segments"]:
            self._refuse(raw, place, "segments", "expected a list of at most 200, each with start, end and its plates")
            return ()
        for number, one in enumerate(written, 1):
            try:
                given.append((*self._segment(one, length), number))
            except ValueError as error:
                self._refuse(raw, place, "segments", f"segment {number} {error}")
        given.sort(key=lambda one: one[0])
        for first, second in pairwise(given):
            if second[0] < first[1] - SAME_STATION:
                self._refuse(raw, place, "segments", f"segments {first[3]} and {second[3]} overlap; split them")
        own, cuts, segments = {name: Plate(*keys[name]) for name in PLATES}, [0.0], []
        for cut in sorted(cut for one in given for cut in one[:2]):
            cuts += [cut] if cuts[-1] + SAME_STATION < cut < length - SAME_STATION else []
        for start, end in pairwise([*cuts, length]):
            plates = next((one[2] for one in given if one[0] < (start + end) / 2 < one[1]), {})
            segments.append(Segment(start=start, end=end, **(own | plates)))
        return tuple(segments)

    def _segment(self, raw: object, length: float) -> tuple[float, float, dict[PlateName, Plate]]:
        if not isinstance(raw, Mapping) or not {"start", "end"} <= raw.keys():
            raise ValueError("needs a start and an end, as in {start: 18 m, end: 56 m, top_flange: [700, 45]}")
        if twice := repeated_keys(raw, self.file):
            raise ValueError(f"gives {twice[0].key} twice")
        for name in (name for name in raw if name not in ("start", "end", *PLATES)):
            raise ValueError(f"has the unknown key {quoted(name)}{suggestion(str(name), PLATES)}")
        try:
            start, end = (parse_quantity(raw[name], "span", self.units) for name in ("start", "end"))
            plates = {name: Plate(*self._value(name, raw[name], member_keys()[name])) for name in PLATES if name in raw}
        except ValueError as error:
            raise ValueError(f"is not valid: {error}") from error
        if not 0 <= start < end <= length + SAME_STATION:
            raise ValueError(f"must run forwards between 0 and {quantity_text(length, 'span', self.units, 6)}")
        return start, end, plates

    def _forces(self, raw: Mapping[str, Any], place: str, spans: tuple[float, ...]) -> tuple[Forces, ...]:
        if (written := raw.get("forces")) is None:
            return ()
        try:
            rows, notices = read_forces(written, spans, self.units, self.folder, self.files)
            self.notices += notices
            return rows
        except InputError as error:
            self.faults += error.faults
        except ValueError as error:
            self._refuse(raw, place, "forces", str(error))
        return ()

    def _refuse(self, raw: Mapping[str, Any], place: str, name: str, message: str) -> None:
        self.faults.append(Fault(message, self.file, line_of(raw, name), place, name))
        if len(self.faults) > 2 * MOST_FAULTS:
            raise InputError(self.faults)


def _contradictions(keys: Mapping[str, Any], has_forces: bool) -> Iterator[tuple[str, str]]:
    known, given = member_keys(), {*keys, *["forces"] * has_forces}
    for name in ("spans", *PLATES, *["modular_ratio"] * ("slab" in keys)):
        if name not in keys:
            yield name, f"is missing: {known[name].meaning[0].lower()}{known[name].meaning[1:]}"
    yield from ((b, f"contradicts {a}; give one of the two") for a, b in _RIVALS if {a, b} <= given)
    for name in keys:
        if name in member_data().keys and (feature := known[name].describes) and feature not in keys:
            yield name, f"means nothing without {feature}"
        elif name in traffic_keys() and name not in keys_taken(keys) and given & {"vehicle", "axles", "forces"}:
            yield name, f"does not go with {keys.get('vehicle', 'loads of your own')}"
    vehicle = traffic().vehicles.get(keys.get("vehicle", ""))
    if "second_vehicle" in keys and not (vehicle and vehicle.second and not has_forces):
        yield "second_vehicle", "goes only with an analysis under vehicle: flm3"
    if has_forces and vehicle and not vehicle.axles:
        yield "vehicle", "is a mix of vehicles, whose cycles cannot be counted from the least and greatest forces"
    if "axles" in keys and len(keys.get("axle_spacings", ())) != len(keys["axles"]) - 1:
        yield "axle_spacings", f"needs {len(keys['axles']) - 1} distances, one from each axle to the next"
