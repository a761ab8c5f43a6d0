"""A project file, or a mapping like one, turned into the model."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from advisor.fileio.documents import WRITTEN_TWICE, line_of, read_document, repeated_keys
from advisor.fileio.sheets import SUFFIXES, split_name
from advisor.intake.detail import DetailReader
from advisor.intake.files import Files
from advisor.intake.mapping import ColumnMapping, mapping_faults
from advisor.intake.members.member import MemberReader
from advisor.intake.values import read_text
from advisor.intake.waivers import read_waivers
from advisor.knowledge.codes import DEFAULT_CODES, codes
from advisor.model.errors import MOST_FAULTS, Fault, InputError, quoted, suggestion
from advisor.model.member import Member
from advisor.model.project import CONTROL_KEYS, FORMAT, Detail, DocumentControl, Project
from advisor.model.units import SYSTEMS, Units

if TYPE_CHECKING:
    from advisor.intake.schedule.rows import ScheduleRow
    from advisor.intake.schedule.sheets import Schedule

KEYS = (
    "format",
    "title",
    *CONTROL_KEYS,
    "units",
    "codes",
    "defaults",
    "members",
    "details",
    "schedule",
    "columns",
    "waivers",
)
MOST_DETAILS = 150_000


def read_file(
    path: Path,
    files: Files,
    chosen: Iterable[str] | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Project:
    """Return the project in a project file, or in a schedule on its own whose bare numbers are in `units`."""
    if split_name(path)[0].suffix.lower() in SUFFIXES:
        document = {"schedule": path.name} | ({} if units is None else {"units": units})
        return _ProjectReader(document, None, path.parent, files).read(chosen, columns)
    files.paths.append(path)
    return read_project(read_document(path), files, path, chosen, units, columns)


def read_project(
    document: object,
    files: Files,
    path: Path | None = None,
    chosen: Iterable[str] | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Project:
    """Return the project that a mapping describes, or raise InputError with every fault.

    Any `chosen` codes replace those that the mapping names, and any `columns` are laid over its own.
    """
    file = str(path) if path else None
    if not isinstance(document, Mapping):
        problem = "is empty" if document is None else "is not a project"
        raise InputError([Fault(f"{problem}; a project is a mapping with 'details:', as `advisor new` writes", file)])
    if units is not None:
        raise InputError([Fault("a project states its own units; the option is for a schedule", file, key="units")])
    return _ProjectReader(document, file, path.parent if path else Path(), files).read(chosen, columns)


class _ProjectReader:
    def __init__(self, document: Mapping[str, Any], file: str | None, folder: Path, files: Files) -> None:
        self.document = document
        self.file, self.folder, self.files = file, folder, files
        self.faults = repeated_keys(document, file)

    def read(self, chosen: Iterable[str] | None, columns: Mapping[str, str] | None) -> Project:
        if (format := self.text("format")) not in ("", str(FORMAT), f"{FORMAT}.0"):
            self.refuse("format", f"this version reads format {FORMAT}, not {quoted(format)}")
            raise InputError(self.faults)
        for key in [key for key in self.document if key not in (*KEYS, "$schema")][: MOST_FAULTS + 1]:
            self.refuse(str(key), f"unknown key{suggestion(str(key), KEYS)}")
        ids = self.codes(self.document.get("codes"), in_file=True)
        if chosen is not None:
            ids = self.codes([chosen] if isinstance(chosen, str) else list(chosen), in_file=False)
        self.files.mapping = self.mapping(columns)
        title, schedules = self.text("title"), self.schedules(ids)
        units, control = self.units(schedules), DocumentControl(**{key: self.text(key) for key in CONTROL_KEYS})
        member_reader = MemberReader(units, self.file, self.faults, self.folder, self.files)
        members = member_reader.read_all(self.document)
        details = self.details(units, schedules, members)
        waivers = read_waivers(self.document, self.file, self.faults)
        if self.faults and not (
            self.files.to_mend and len(self.faults) <= MOST_FAULTS and all(map(can_be_mended, self.faults))
        ):
            raise InputError(
                sorted(self.faults, key=lambda fault: (fault.file != self.file, fault.file or "", fault.line or 0))
            )
        defaults = dict(self.document.get("defaults") or {})
        return Project(
            title=title,
            control=control,
            units=units,
            codes=ids,
            details=details,
            members=tuple(filter(None, members.values())),
            defaults=defaults,
            waivers=waivers,
            folder=self.folder,
            notices=(
                *dict.fromkeys(notice for one in schedules for notice in one.notices),
                *dict.fromkeys(member_reader.notices),
                *self.files.mapping.notices(),
            ),
        )

    def text(self, key: str) -> str:
        try:
            return "" if self.document.get(key) is None else read_text(self.document[key]).strip()
        except ValueError as error:
            self.refuse(key, str(error))
            return ""

    def units(self, schedules: Sequence["Schedule"]) -> Units:
        written = self.text("units")
        # Falling back to SI for a blank would read ksi as MPa.
        if written.upper() not in SYSTEMS and "units" in self.document:
            self.refuse("units", f"expected SI or US, got {quoted(written)}")
        if "units" in self.document:
            stated: Units = "US" if written.upper() == "US" else "SI"
            self.faults += (fault for schedule in schedules for fault in schedule.doubtful_units(stated, True))
            return stated
        named = {system for schedule in schedules for system in schedule.systems()}
        # Details in the project file itself are in SI units unless it says otherwise.
        taken: Units = (
            "US" if named == {"US"} and self.document.keys().isdisjoint(("details", "defaults", "members")) else "SI"
        )
        self.faults += (fault for schedule in schedules for fault in schedule.doubtful_units(taken, "US" not in named))
        return taken

    def mapping(self, given: Mapping[str, str] | None) -> ColumnMapping:
        written = self.document.get("columns") or {}
        self.faults += repeated_keys(written, self.file, "columns")
        before = len(self.faults)
        for message in mapping_faults(written):
            self.refuse("columns", message)
        self.faults += (Fault(message, key="column") for message in mapping_faults(given or {}))
        if len(self.faults) > before:
            raise InputError(self.faults)
        # The first of two entries for one heading prevails.
        return ColumnMapping(
            {str(heading): key for each in (given or {}, written, given or {}) for heading, key in each.items()}
        )

    def schedules(self, ids: Sequence[str]) -> list["Schedule"]:
        named, defaults = self.document.get("schedule"), self.document.get("defaults")
        schedules = []
        for name in named if isinstance(named, list | tuple) else [named] if "schedule" in self.document else []:
            if not isinstance(name, str | Path) or not str(name).strip():
                self.refuse("schedule", "expected the name of an .xlsx or .csv file, or a list of such names")
                continue
            # A project with no schedule starts sooner without these.
            from advisor.intake.schedule.columns import ColumnContext
            from advisor.intake.schedule.sheets import read_schedules

            known = [id for id in ids if id in codes()]
            context = ColumnContext(self.files.mapping, known, defaults if isinstance(defaults, Mapping) else ())
            try:
                schedules += read_schedules(self.files.located(self.folder, str(name)), context, self.faults)
            except InputError as error:
                self.faults += error.faults
        return schedules

    def codes(self, raw: object, in_file: bool) -> tuple[str, ...]:
        if raw is None:
            return DEFAULT_CODES
        written = raw if isinstance(raw, list | tuple) else [raw]
        ids = [item.strip().lower() if isinstance(item, str) else quoted(item) for item in written]
        problems = [f"{quoted(id)} is not a code{suggestion(id, codes())}" for id in ids if id not in codes()]
        for problem in problems if ids else ["is empty; name at least one code"]:
            if in_file:
                self.refuse("codes", problem)
            else:
                self.faults.append(Fault(problem, key="code"))
        return tuple(dict.fromkeys(ids))

    def details(
        self, units: Units, schedules: Sequence["Schedule"], members: Mapping[str, Member | None]
    ) -> tuple[Detail, ...]:
        defaults = self.document.get("defaults")
        if not isinstance(defaults, Mapping):
            if defaults is not None:
                self.refuse("defaults", f"expected a mapping of keys, got {quoted(defaults)}")
            defaults = {}
        listed = self.document.get("details")
        rows = sum(any(one.sheet.rows[at]) for one in schedules for at in one.body)
        if rows + (len(listed) if isinstance(listed, list | tuple) else 0) > MOST_DETAILS:
            file = self.file or next((one.sheet.file for one in schedules), None)
            raise InputError([Fault(f"is over the limit of {MOST_DETAILS:,} details; split it", file)])
        reader = DetailReader(units, self.file, defaults, self.faults, self.folder, self.files, members)
        reader.check_defaults()
        # The entry or row that first gave each id is kept, for the message on a duplicate.
        places: dict[str, str] = {}
        details = list(self.listed(reader, places))
        for schedule in schedules:
            details += self.scheduled(schedule, reader, places)
        if schedules and not details and not self.faults:
            self.faults.append(Fault("has a header, and no detail under it", schedules[0].sheet.file))
        return tuple(details)

    def listed(self, reader: DetailReader, places: dict[str, str]) -> Iterator[Detail]:
        written = self.document.get("details")
        if not isinstance(written, list | tuple) or not written:
            if "schedule" not in self.document or written:
                self.refuse("details", "expected a list of at least one detail, each starting with '- id:'")
            return
        for position, raw in enumerate(written, 1):
            if len(self.faults) > MOST_FAULTS:
                return
            if not isinstance(raw, Mapping):
                self.refuse("details", f"entry {position} is {quoted(raw)}, not a mapping of keys")
                continue
            yield (detail := reader.read(raw, f"#{position}"))
            if message := _taken(detail.id, f"entry {position} of details", places):
                self.faults.append(Fault(message, self.file, line_of(raw, "id"), f"detail {detail.id}", "id"))

    def scheduled(self, schedule: "Schedule", reader: DetailReader, places: dict[str, str]) -> Iterator[Detail]:
        from advisor.intake.schedule.rows import rows_of

        for written in rows_of(schedule, self.faults, self.files.to_mend):
            before = len(self.faults)
            row, detail = self.row(written, reader, f"#{len(places) + 1}")
            if message := _taken(detail.id, schedule.row_name(row.number), places):
                self.faults.append(Fault(message, self.file, None, f"detail {detail.id}", "id"))
            own = f"detail {detail.id}"
            self.faults[before:] = [
                row.placed(fault) if fault.place == own else fault for fault in self.faults[before:]
            ]
            yield replace(detail, own_columns=row.own) if row.own else detail

    def row(self, row: "ScheduleRow", reader: DetailReader, id: str) -> tuple["ScheduleRow", Detail]:
        """Read a row. Cells whose headings only may name keys are the user's own if it cannot be read with them."""
        before = len(self.faults)
        detail = reader.read(row.keys, id, row.schedule.folder)
        if not (faults := self.faults[before:]) or not (tentative := row.tentative()):
            return row, detail
        blamed = [fault for fault in faults if fault.key in tentative]
        for keys in ([fault.key for fault in blamed], tentative):
            del self.faults[before:]
            other = row.without(keys, "; ".join(f"{fault.key} {fault.message}" for fault in blamed or faults))
            read = reader.read(other.keys, id, row.schedule.folder)
            if len(self.faults) == before:
                return other, read
        self.faults[before:] = faults
        return row, detail

    def refuse(self, key: str, message: str) -> None:
        self.faults.append(Fault(message, self.file, line_of(self.document, key), key=key))


def can_be_mended(fault: Fault) -> bool:
    """Tell whether a fault is in one key of a detail, a member or the defaults, whose written value is kept."""
    placed = re.search(r"(^|, )(detail |member |defaults)", fault.place or "")
    return bool(fault.key and placed) and fault.message != WRITTEN_TWICE


def _taken(id: str, place: str, places: dict[str, str]) -> str | None:
    if id in places:
        return f"duplicate id; {places[id]} already has it"
    places[id] = place
    return None
