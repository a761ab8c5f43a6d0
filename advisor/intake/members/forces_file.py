"""Where a table of forces stands in its file, and the quantities in its cells."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from advisor.fileio.cells import Cell, Labelled, Sheet, Unreadable, cell_text
from advisor.fileio.sheets import HEAD_ROWS, read_sheets
from advisor.intake.headings import compact, is_comment, name_and_unit, unbracketed
from advisor.intake.numerals import Numerals, numerals_of, unit_shown, with_unit
from advisor.intake.prose import factors_in
from advisor.intake.spectrum.columns import is_number
from advisor.intake.titles import Titles, titles_of
from advisor.model.errors import InputError, quoted
from advisor.model.units import Dimension, Units, is_unit, parse_quantity

COLUMNS: dict[str, Dimension] = {
    "station": "span",
    "moment_min": "moment",
    "moment_max": "moment",
    "shear_min": "force",
    "shear_max": "force",
}
_WORDS = {"moment": "(?:m|my|moment|bendingmoment)", "shear": "(?:v|vz|q|shear|shearforce)"}
_ENDS = {"min": "(?:min|minimum|least)", "max": "(?:max|maximum|greatest)"}
_HEADINGS = {"station": "station|x|chainage|distance|position"} | {
    f"{force}_{end}": f"{word}{extreme}|{extreme}{word}"
    for force, word in _WORDS.items()
    for end, extreme in _ENDS.items()
}
LAYOUT = "station, M min, M max and, if there is shear, V min and V max"
MOST_ROWS = 2000


class ForcesFile(NamedTuple):
    sheet: Sheet
    # The quantities of each row, in the order of COLUMNS, by its place in the sheet.
    rows: dict[int, list[float]]
    # What was passed over.
    notices: list[str]


class _Column(NamedTuple):
    meaning: str
    at: int
    unit: str


def read_forces_file(path: Path, units: Units) -> ForcesFile:
    """Read a table of forces. Raise InputError for a fault in it, or ValueError if the sheet must be named."""
    sheet, *others = read_sheets(path, lambda row: len(_columns(row)))
    if others:
        raise ValueError(f"{quoted(path.name)} has several sheets; name one, as in {path.name}#{sheet.name}")
    head, columns = _header(sheet)
    filled = [at for at, row in enumerate(sheet.rows) if any(map(cell_text, row)) and at != head]
    body = [at for at in filled if at > head]
    if body and (with_units := _with_units(sheet, body[0], columns)):
        columns = with_units
        filled.remove(body.pop(0))
    while body and not any(map(is_number, sheet.rows[body[-1]])) and len(_texts(sheet.rows[body[-1]])) == 1:
        body.pop()
    if len(body) > MOST_ROWS:
        raise _refusal(sheet, f"is over the limit of {MOST_ROWS:,} rows", body[MOST_ROWS])
    notices = [*_lines(sheet, sorted({*filled} - {*body}), columns), *_remarks(sheet, head, body, columns)]
    cells = {one.at: [_cell(sheet, at, one.at) for at in body] for one in columns}
    numerals = numerals_of(cells, sheet.separator, ())
    rows = {at: [_quantity(sheet, at, one, numerals[one.at], units) for one in columns] for at in body}
    return ForcesFile(sheet, rows, notices)


def _columns(row: Sequence[Cell]) -> list[_Column]:
    """Return the columns of a row whose headings are understood, in the order of COLUMNS."""
    split = [name_and_unit(cell_text(cell), is_unit) for cell in row[:100]]
    return [
        _Column(meaning, at, unit)
        for meaning in COLUMNS
        for at, (name, unit) in enumerate(split)
        if re.fullmatch(_HEADINGS[meaning], compact(name))
    ]


def _header(sheet: Sheet) -> tuple[int, list[_Column]]:
    found = enumerate(map(_columns, sheet.rows[:HEAD_ROWS]))
    head, columns = max(found, key=lambda pair: len(pair[1]), default=(0, []))
    if [one.meaning for one in columns] not in (list(COLUMNS), list(COLUMNS)[:3]):
        raise _refusal(sheet, f"one row must name the columns, each once: {LAYOUT}", head)
    return head, columns


def _with_units(sheet: Sheet, row: int, columns: Sequence[_Column]) -> list[_Column] | None:
    """Return the columns with the units of a row, or None if it is no row of units."""
    written = [unbracketed(cell_text(_cell(sheet, row, one.at))).strip("-") for one in columns]
    if not any(written) or not all(map(is_unit, filter(None, written))):
        return None
    for one, unit in zip(columns, written, strict=True):
        if unit and one.unit and compact(one.unit) != compact(unit):
            raise _refusal(sheet, f"says {unit}, and its heading says {one.unit}", row, one.at)
    return [one._replace(unit=unit or one.unit) for one, unit in zip(columns, written, strict=True)]


def _lines(sheet: Sheet, rows: Sequence[int], columns: Sequence[_Column]) -> Iterator[str]:
    """Yield a notice of each title and footer, or raise InputError for one that may change the forces."""
    for at in rows:
        said, text = titles_of(sheet, [at]), " ".join(_texts(sheet.rows[at]))
        if not all(one.unit for one in columns):
            raise _refusal(sheet, f"{quoted(text)} may give a unit; put each column's unit in its heading", at)
        if said != Titles(unit=said.unit, shear=said.shear, not_stress=said.not_stress):
            raise _refusal(sheet, f"{quoted(text)} may change the forces; apply it to them, and delete the line", at)
        yield f"{quoted(text)}, in row {at + 1} of {Path(sheet.file).name}, is taken as a title."


def _remarks(sheet: Sheet, head: int, body: Sequence[int], columns: Sequence[_Column]) -> Iterator[str]:
    """Yield a notice of each column of remarks. Raise InputError for one of numbers, unless it is marked with #."""
    known, others = {one.at for one in columns}, dict[int, str]()
    for at in body:
        for column, cell in enumerate(sheet.rows[at]):
            if column in known or not (text := cell_text(cell)):
                continue
            heading = others[column] = cell_text(_cell(sheet, head, column))
            if not is_comment(heading) and (not heading or is_number(cell) or any(factors_in(text))):
                message = f"{quoted(text)} is in no column that is read; start its heading with # if it is your own"
                raise _refusal(sheet, message, at, column)
    yield from (f"Column {quoted(heading)} of {Path(sheet.file).name} is not read." for heading in others.values())


def _quantity(sheet: Sheet, row: int, column: _Column, numerals: Numerals, units: Units) -> float:
    cell, dimension = _cell(sheet, row, column.at), COLUMNS[column.meaning]
    try:
        if isinstance(cell, Unreadable) or not cell_text(cell):
            raise ValueError(cell.cause if isinstance(cell, Unreadable) else "is empty; write 0 for no force")
        text = numerals.plain(cell.strip()) if isinstance(cell, str) else f"{cell:.17e}"
        unit = unit_shown(cell, column.unit, dimension) if isinstance(cell, Labelled) else column.unit
        return parse_quantity(with_unit(text, unit), dimension, units)
    except ValueError as error:
        raise _refusal(sheet, str(error), row, column.at) from error


def _cell(sheet: Sheet, row: int, column: int) -> Cell:
    return sheet.rows[row][column] if column < len(sheet.rows[row]) else ""


def _texts(row: Sequence[Cell]) -> list[str]:
    return list(filter(None, map(cell_text, row)))


def _refusal(sheet: Sheet, message: str, row: int, column: int | None = None) -> InputError:
    return InputError([sheet.fault(message, row, column, "forces")])
