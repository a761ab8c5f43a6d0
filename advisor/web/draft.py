"""The project that the page holds: as its author wrote it, and perhaps unfinished."""

import re
from collections.abc import Mapping
from typing import Any

from advisor.fileio.documents import parse_yaml
from advisor.fileio.sheets import SUFFIXES
from advisor.intake.loads import FILE_KEYS
from advisor.intake.members.forces_file import COLUMNS
from advisor.intake.values import listed_numbers
from advisor.knowledge.codes import DEFAULT_CODES
from advisor.knowledge.members import member_keys
from advisor.knowledge.type_names import type_name
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.base import Frozen
from advisor.model.errors import Fault, InputError, quoted
from advisor.model.keys import Key
from advisor.model.project import CONTROL_KEYS, FORMAT
from advisor.model.units import SYSTEMS, Units, parse_quantity, unit_name

Keys = dict[str, Any]
_FILES_OF_BARE_NUMBERS = ("spectrum", "shear_spectrum", "forces")
_FILE = re.compile(rf".*({'|'.join(map(re.escape, SUFFIXES))})(#.*)?|[^\W\d].*", re.IGNORECASE)


class Draft(Frozen):
    title: str = ""
    job: str = ""
    client: str = ""
    revision: str = ""
    date: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    units: Units = "SI"
    codes: tuple[str, ...] = DEFAULT_CODES
    columns: dict[str, str] = {}
    defaults: Keys = {}
    members: tuple[Keys, ...] = ()
    details: tuple[Keys, ...] = ()
    waivers: tuple[Keys, ...] = ()

    def document(self, *only: Keys) -> Keys:
        """Return the draft laid out like a project file.

        If `only` gives some details, it holds no others, no member that they are not on, and no waivers.
        """
        optional: Keys = {"columns": self.columns, "defaults": _as_in_a_file(self.defaults)}
        needed = {self.member_of(detail) for detail in only}
        optional |= {"members": [_member(one) for one in self.members if not only or as_typed(one.get("id")) in needed]}
        optional |= {"details": [_as_in_a_file(detail) for detail in only or self.details]}
        optional |= {} if only else {"waivers": list(self.waivers)}
        named = {key: text for key in ("title", *CONTROL_KEYS) if (text := getattr(self, key))}
        head: Keys = {"format": FORMAT, **named, "units": self.units}
        return head | {"codes": list(self.codes)} | {name: value for name, value in optional.items() if value}

    def files_named(self) -> set[str]:
        every = (self.defaults, *self.details, *self.members)
        return {keys[key] for keys in every for key in (*FILE_KEYS, "forces") if isinstance(keys.get(key), str)}

    def member_of(self, detail: Keys) -> str:
        return as_typed(detail.get("member", self.defaults.get("member"))).strip()

    def beside(self, detail: Keys, at: int) -> list[Keys]:
        """Return the other details of a detail's member, which the rules between details must see."""
        member = self.member_of(detail)
        others = ({"id": f"#{place + 1}"} | one for place, one in enumerate(self.details) if place != at)
        return [one for one in others if self.member_of(one) == member] if member else []

    def in_units(self, units: Units) -> "Draft":
        """Return the draft in another system of units.

        Each bare number is first given the unit that it had, so that 35 mm never becomes 35 in.
        """

        for keys in (self.defaults, *self.details, *self.members):
            for name in (keys[key] for key in _FILES_OF_BARE_NUMBERS if names_file(keys.get(key))):
                message = (
                    f"cannot change while {quoted(name)} is read, whose bare numbers are in them; clear its field first"
                )
                raise InputError([Fault(message, key="units")])
        details = tuple(with_units(one, self.units) for one in self.details)
        members = tuple(_member_with_units(_member(one), self.units) for one in self.members)
        changes = {"units": units, "defaults": with_units(self.defaults, self.units), "details": details}
        return self.model_copy(update=changes | {"members": members})


def with_units(keys: Keys, units: Units) -> Keys:
    """Return a detail's keys with its unit written after each bare number."""
    known = vocabulary().keys
    return {
        name: _pinned(one, known[name], units) if name in known else one for name, one in _as_in_a_file(keys).items()
    }


def _member_with_units(member: Keys, units: Units) -> Keys:
    station, columns = Key(meaning="", dimension="span"), [Key(meaning="", dimension=kind) for kind in COLUMNS.values()]
    known = member_keys() | {"start": station, "end": station}
    pinned = {name: _pinned(one, known[name], units) if name in known else one for name, one in member.items()}
    if isinstance(segments := member.get("segments"), list):
        pinned["segments"] = [_member_with_units(one, units) if isinstance(one, dict) else one for one in segments]
    if isinstance(rows := member.get("forces"), list):
        pinned["forces"] = [
            [_pinned(cell, key, units) for cell, key in zip(row, columns, strict=False)] + row[len(columns) :]
            if isinstance(row, list)
            else row
            for row in rows
        ]
    return pinned


def _member(keys: Keys) -> Keys:
    """Return a member as in a file. Its segments and its forces are typed one to a line."""
    member = dict(keys)
    if isinstance(typed := keys.get("segments"), str):
        member["segments"] = [_segment(line) for line in typed.splitlines() if line.strip()]
    if isinstance(typed := keys.get("forces"), str) and not names_file(typed):
        member["forces"] = [re.split(r"\s*[;\t]\s*|,\s+", line.strip()) for line in typed.splitlines() if line.strip()]
    return member


def _segment(line: str) -> object:
    try:
        return parse_yaml(f"{{{line.strip().strip('{}')}}}", "")
    except InputError:
        return line


def type_of(detail: Mapping[str, Any]) -> str | None:
    return type_name(str(detail.get("type", ""))).type


def as_typed(value: object) -> str:
    """Return a value as the text that its field in the form shows."""
    if isinstance(value, Mapping):
        sizes = {name: f"[{as_typed(one).replace(';', ',')}]" for name, one in value.items() if isinstance(one, list)}
        return ", ".join(f"{name}: {sizes.get(name, one)}" for name, one in value.items())
    if isinstance(value, list | tuple):
        rows = any(isinstance(item, list | tuple | Mapping) for item in value)
        return ("\n" if rows else "; ").join(map(as_typed, value))
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def names_file(value: object) -> bool:
    """Tell whether the value of a spectrum is the name of a file, and not typed blocks."""
    return isinstance(value, str) and bool(_FILE.fullmatch(value.strip()))


def _as_in_a_file(keys: Keys) -> Keys:
    spectra = {name for name, key in vocabulary().shared.items() if key.kind == "spectrum"}
    return {name: _rows(value) if name in spectra else value for name, value in keys.items()}


def _rows(typed: object) -> object:
    """Return the rows of a spectrum that was typed or pasted from a spreadsheet, one block to a line.

    A comma parts cells only before a space, so 1,250 is not a pair.
    """
    if not isinstance(typed, str) or names_file(typed):
        return typed
    if typed.lstrip().startswith("["):
        try:
            return parse_yaml(typed, "")
        except InputError:
            return [[typed]]
    lines = [line.strip() for line in typed.splitlines() if line.strip()]
    return [cells if len(cells := re.split(r"\s*[;\t]\s*|,\s+", line)) > 1 else _spaced(line) for line in lines]


def _spaced(line: str) -> list[str]:
    return cells if len(cells := line.split()) == 2 else [line]


def _pinned(value: object, key: Key, units: Units) -> object:
    if key.kind == "spectrum":
        rows = value if isinstance(value, list) else None
        stress = Key(meaning="", dimension="stress")
        pairs = [[_pinned(r[0], stress, units), *r[1:]] if isinstance(r, list) and r else r for r in rows or ()]
        return value if rows is None else pairs
    if key.kind == "numbers" and value is not None:
        items = listed_numbers(value)
        return [_pinned(item, key.model_copy(update={"kind": "number"}), units) for item in items] or _pinned(
            value, key.model_copy(update={"kind": "number"}), units
        )
    try:
        bare = key.kind == "number" and len({parse_quantity(value, key.dimension, each) for each in SYSTEMS}) > 1
    except ValueError:
        return value
    return f"{value} {unit_name(key.dimension, units)}" if bare else value
