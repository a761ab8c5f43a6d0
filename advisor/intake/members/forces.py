"""A table of the least and greatest moment and shear along a member, from the user's own analysis."""

from collections.abc import Sequence
from itertools import accumulate
from os import PathLike
from pathlib import Path

from advisor.intake.files import Files
from advisor.intake.members.forces_file import COLUMNS, LAYOUT, MOST_ROWS, read_forces_file
from advisor.model.errors import InputError
from advisor.model.member import SAME_STATION, Forces
from advisor.model.units import Units, parse_quantity, quantity_text

# In m.
_AT_A_SUPPORT = 0.05


def read_forces(
    written: object, spans: Sequence[float], units: Units, folder: Path, files: Files
) -> tuple[tuple[Forces, ...], list[str]]:
    """Read a list of rows, or the file that is named, and return them with notices of what was passed over.

    Raises InputError for a fault in a file, or else ValueError.
    """
    rows, notices, length = list[Forces](), list[str](), sum(spans)
    if isinstance(written, str | PathLike):
        sheet, table, notices = read_forces_file(files.located(folder, str(written)), units)
        for at, quantities in table.items():
            try:
                rows.append(_row(quantities, rows, length, units))
            except ValueError as error:
                raise InputError([sheet.fault(str(error), at, key="forces")]) from error
    for number, cells in enumerate(written, 1) if isinstance(written, list | tuple) else ():
        try:
            rows.append(_row(_quantities(cells, units), rows, length, units))
        except ValueError as error:
            raise ValueError(f"row {number}: {error}") from error
    if len(rows) < 2:
        raise ValueError(f"expected a file, or a list of at least two rows of {LAYOUT}")
    if all(row.moments[0] == row.moments[1] for row in rows):
        raise ValueError("has no range: the least and the greatest moment are equal in every row")
    for support in (at for at in accumulate(spans) if rows[0].station < at < rows[-1].station):
        if all(abs(row.station - support) > _AT_A_SUPPORT for row in rows):
            raise ValueError(
                f"needs a row at the support at {quantity_text(support, 'span', units, 6)}, where it peaks"
            )
    return tuple(rows), notices


def _quantities(cells: object, units: Units) -> list[float]:
    if not isinstance(cells, list | tuple) or len(cells) not in (3, 5):
        raise ValueError(f"expected {LAYOUT}")
    return [parse_quantity(cell, kind, units) for cell, kind in zip(cells, COLUMNS.values(), strict=False)]


def _row(quantities: Sequence[float], earlier: Sequence[Forces], length: float, units: Units) -> Forces:
    station, *forces = quantities
    row = Forces(station, (forces[0], forces[1]), (forces[2], forces[3]) if forces[2:] else None)
    if not 0 <= station <= length + SAME_STATION:
        raise ValueError(f"the station {quantity_text(station, 'span', units, 6)} is off the member")
    if earlier and station < earlier[-1].station:
        raise ValueError("the stations must rise from row to row")
    if any(pair and pair[0] > pair[1] for pair in row[1:]):
        raise ValueError("the least force is more than the greatest; give each with its sign, sagging positive")
    if earlier and bool(row.shears) != bool(earlier[0].shears):
        raise ValueError("give the shear in every row or in none")
    if len(earlier) >= MOST_ROWS:
        raise ValueError(f"is over the limit of {MOST_ROWS:,} rows")
    return row
