"""Files that someone has chosen, turned into the page's project."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pydantic import Field

from advisor.fileio.cells import cell_text
from advisor.fileio.documents import read_document, without_blanks
from advisor.fileio.sheets import HEAD_ROWS, read_sheets, split_name
from advisor.intake.loads import FILE_KEYS
from advisor.intake.mapping import ColumnMapping
from advisor.intake.project import read_project
from advisor.intake.schedule.columns import ColumnContext
from advisor.intake.schedule.header import key_under
from advisor.intake.schedule.sheets import read_schedules
from advisor.intake.uploads import NOT_UPLOADED, Uploads, uploaded
from advisor.model.base import Frozen
from advisor.model.errors import Fault, InputError
from advisor.model.keys import NAMING
from advisor.model.project import Detail, Project
from advisor.model.units import ExactNumber
from advisor.web.draft import Draft, Keys

# The page reviews every detail for its list. The command line has no such limit.
MOST_DETAILS = 2000
_MOST_HEADINGS = 200
_DOCUMENTS = (".yaml", ".yml", ".json")
# This matches a cell's number as a schedule writes it, in full precision, before the unit of its column.
_EXACT = re.compile(r"-?\d\.\d{17}e[-+]\d+")


class Opened(Frozen):
    """What the chosen files gave. `project` is None for house rules alone, or a schedule that is refused."""

    project: Draft | None
    rules: tuple[str, ...]
    # The chosen files that are needed again: all but the project's own.
    keep: tuple[str, ...]
    notices: tuple[str, ...]
    # For a schedule, each heading with the key that it was read as, so that the user can map it otherwise.
    headings: dict[str, str] = Field(default_factory=dict)


def open_files(contents: dict[str, bytes], chosen: tuple[str, ...], into: Draft) -> Opened:
    """Return the project and the house rules in the chosen files. A schedule is read `into` an empty project."""
    with uploaded(contents) as files:
        paths = {name: files.located(Path(), name) for name in chosen if name.lower().endswith(_DOCUMENTS)}
        documents = {name: read_document(path) for name, path in paths.items()}
    rules = tuple(name for name, one in documents.items() if isinstance(one, dict) and {"rules", "tables"} & {*one})
    projects, others = (
        [name for name in documents if name not in rules],
        [name for name in chosen if name not in documents],
    )
    if len(projects) > 1:
        raise InputError([Fault(f"only one project can be open, and these were chosen: {', '.join(projects)}")])
    if not (projects or others):
        return Opened(project=None, rules=rules, keep=rules, notices=())
    if projects:
        (draft, notices), headings = _read(documents[projects[0]], Path(Path(projects[0]).name), contents), {}
    else:
        columns = {name: _columns(name, into, contents) for name in others}
        found = [name for name in others if _is_schedule(columns[name].values())] or others
        headings = {heading: key for name in found for heading, key in columns[name].items()}
        document = into.document() | {"schedule": found}
        # SI is left unstated, so that a sheet which names only US units is read in those.
        document = {name: value for name, value in document.items() if (name, value) != ("units", "SI")}
        try:
            draft, notices = _read(document, None, contents)
        except InputError as error:
            if not headings or _lacks_a_file(error):
                raise
            return Opened(
                project=None, rules=rules, keep=rules, notices=tuple(map(str, error.faults)), headings=headings
            )
    if len(draft.details) > MOST_DETAILS:
        raise InputError([Fault(f"the page takes {MOST_DETAILS:,} details at most; use `advisor review` for more")])
    keep = [name for name in others if name in {split_name(Path(text))[0].name for text in draft.files_named()}]
    return Opened(project=draft, rules=rules, keep=(*rules, *keep), notices=notices, headings=headings)


def _read(document: Any, path: Path | None, contents: dict[str, bytes]) -> tuple[Draft, tuple[str, ...]]:
    """Return a project as a draft. A fault that a field can show is mended in the page; any other refuses the file."""
    try:
        with uploaded(contents) as files:
            return _flattened(read_project(document, files, path), document, files)
    except InputError as error:
        if not isinstance(document, dict) or ("schedule" in document and _lacks_a_file(error)):
            raise
        with suppress(InputError), uploaded(contents) as files:
            files.to_mend = True
            return _flattened(read_project(document, files, path), document, files)
        raise


def _lacks_a_file(error: InputError) -> bool:
    return any(NOT_UPLOADED in fault.message for fault in error.faults)


def _columns(name: str, into: Draft, contents: dict[str, bytes]) -> dict[str, str]:
    """Return each heading of a file with the key that it is read as. With no known header, its fullest row is one."""
    with suppress(InputError), uploaded(contents) as files:
        context = ColumnContext(ColumnMapping(into.columns), into.codes, into.defaults)
        if schedules := read_schedules(files.located(Path(), name), context, []):
            return {one.heading: one.key or "" for schedule in schedules for one in schedule.columns if one.heading}
    with suppress(InputError), uploaded(contents) as files:
        rows = [row for sheet in read_sheets(files.located(Path(), name), len)[:1] for row in sheet.rows[:HEAD_ROWS]]
        filled = [list(filter(None, map(cell_text, row))) for row in rows]
        headings, mapping = max(filled, key=len, default=[])[:_MOST_HEADINGS], ColumnMapping(into.columns)
        return {heading: key_under(heading, mapping) or "" for heading in headings}
    return {}


def _is_schedule(keys: Iterable[str]) -> bool:
    """Tell a schedule from the spectra and histories that may be chosen with it."""
    return any(key.startswith(("type", "category_")) for key in keys)


def _flattened(project: Project, document: Any, files: Uploads) -> tuple[Draft, tuple[str, ...]]:
    draft = Draft(
        title=project.title,
        **asdict(project.control),
        units=project.units,
        codes=project.codes,
        columns=dict(document.get("columns") or {}),
        defaults={name: value for name, value in project.defaults.items() if value is not None},
        members=tuple(
            {name: _plain(one) for name, one in without_blanks(m).items()} for m in document.get("members") or ()
        ),
        details=tuple(_written(detail, files) for detail in project.details),
        waivers=tuple(document.get("waivers") or ()),
    )
    return draft, project.notices


def _written(detail: Detail, files: Uploads) -> Keys:
    keys: Keys = {"id": detail.id} | {
        name: value if name in NAMING else _plain(value) for name, value in detail.written.items() if name != "id"
    }
    keys |= {name: files.named(detail.folder, keys[name]) for name in FILE_KEYS if isinstance(keys.get(name), str)}
    return keys | ({"own_columns": detail.own_columns} if detail.own_columns else {})


def _plain(value: object) -> object:
    """Return a cell's number in its shortest form, with its unit. Any other value is returned unchanged."""
    if isinstance(value, list):
        return list(map(_plain, value))
    if isinstance(value, ExactNumber) and re.fullmatch(r"\d+\.\d{3}", value):
        return f"{value}e0"
    number, _, unit = value.partition(" ") if isinstance(value, str) else (value, "", "")
    if not (isinstance(number, float) or (unit and _EXACT.fullmatch(str(number)))):
        return value
    return f"{repr(float(str(number))).removesuffix('.0')} {unit}".strip()
