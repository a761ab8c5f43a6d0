"""Where the header of a schedule stands, and the whole heading of each column."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from advisor.fileio.cells import Cell, Sheet, cell_text
from advisor.fileio.sheets import HEAD_ROWS
from advisor.intake.headings import NO_UNIT, unbracketed
from advisor.intake.mapping import OWN, ColumnMapping
from advisor.intake.schedule.names import is_mark, key_name
from advisor.intake.wording import wording_of
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.units import is_unit

_TELLING = ("type", "category", "stress_range", "spectrum", "history")
# A header is known by this many of its columns from the left.
_WIDEST = 200
# A heading over several columns that says one of these changes what the columns under it hold.
_QUALIFYING = ("shear", "amplitude", "result", "part", "force", "mean", "share")


class Header(NamedTuple):
    """The row of the headings, the rows of the whole header, and the heading and unit of each column."""

    row: int
    rows: range
    headings: Sequence[str]
    units: Sequence[str]


def key_under(heading: str, mapping: ColumnMapping) -> str | None:
    if mapped := mapping.key_of(heading):
        return None if mapped == OWN else mapped
    return key_name(heading).key or ("id" if is_mark(heading) else None)


def merit(mapping: ColumnMapping, row: Sequence[Cell]) -> int:
    """Return how many keys a row names, or 0 if it cannot be a schedule's header.

    A header names at least two keys, and one of them is the type, a category or a load.
    """
    # In a title block, a name and its colon stand beside their value.
    texts = [
        text for cell in row[:_WIDEST] if isinstance(cell, str) and (text := _spaced(cell)) and not text.endswith(":")
    ]
    keys = {key for text in texts if (key := key_under(text, mapping))}
    return len(keys) if len(keys) > 1 and any(key.startswith(_TELLING) for key in keys) else 0


def _spaced(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())


def header_of(sheet: Sheet, mapping: ColumnMapping) -> Header | None:
    """Return the first header of a sheet, or the details above a second and wider one would be lost."""
    texts = [list(map(_spaced, row)) for row in sheet.rows[: HEAD_ROWS + 3]]
    for at, row in enumerate(texts[:HEAD_ROWS]):
        under = texts[at + 1] if at + 1 < len(texts) else []
        if _is_upper_row(row[:_WIDEST], under[:_WIDEST], mapping) and merit(
            mapping, joined := _joined(row, under, mapping)
        ):
            return _with_units(texts, at + 1, at, joined, mapping)
        # A row of a title block may name keys by an office's words, but it holds their values too.
        if merit(mapping, row) and (
            not any(map(_is_number, row)) or merit(mapping, [text for text in row if _is_exact(text)])
        ):
            return _with_units(texts, at, at, row, mapping)
    return None


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d.,' ]*\d(?:[eE][-+]?\d+)?", text))


def _is_exact(heading: str) -> bool:
    return is_mark(heading) or not key_name(heading).tentative


def _is_upper_row(upper: Sequence[str], lower: Sequence[str], mapping: ColumnMapping) -> bool:
    """Tell whether two rows are one header: the lower holds headings, and the upper completes or groups them."""
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    if sum(map(bool, upper)) < 2 or any(_is_number(text) or text.endswith(":") for text in (*upper, *lower)):
        return False
    new = [
        low for high, low in pairs if low != high and unbracketed(low) not in NO_UNIT and not is_unit(unbracketed(low))
    ]
    if any(
        high and low and low != high and key_under(high, mapping) in ("id", "type") and not key_under(low, mapping)
        for high, low in pairs
    ):
        return False
    completes = any(high and low in ("", high) and key_under(high, mapping) for high, low in pairs)
    qualifies = any(wording_of(high).says_only(*_QUALIFYING, "stress") for high in upper if high)
    named = any(key_under(low, mapping) for low in new) or any(
        key_under(f"{high} {low}", mapping) for high, low in pairs if high and low in new
    )
    return named and (completes or qualifies or not merit(mapping, lower))


def _joined(upper: Sequence[str], lower: Sequence[str], mapping: ColumnMapping) -> list[str]:
    """Return the heading of each column. One in the upper row stands over the empty cells to its right too."""
    headings, group = [], ""
    for high, low in zip_longest(upper, lower, fillvalue=""):
        group = high if high or not low else group
        headings.append(_heading(group if low not in ("", high) else "", low or high, mapping))
        group = group if low not in ("", high) else ""
    return headings


def _heading(group: str, own: str, mapping: ColumnMapping) -> str:
    if not group or mapping.key_of(own):
        return own
    if unbracketed(own) in NO_UNIT:
        return group
    if is_unit(unbracketed(own)) and not key_name(own).key:
        return f"{group} ({unbracketed(own)})"
    whole, key, said = f"{group} {own}", vocabulary().keys.get(key_name(own).key or ""), wording_of(group)
    measured = key is not None and key.kind == "number" and key.dimension in ("stress", "length", "count")
    changed = said.says(*_QUALIFYING) and key is not None and key.dimension != "count"
    if (
        mapping.key_of(whole)
        or key_name(whole).key
        or (measured and (changed or said.units or said.multiple != 1 or said.in_a_year))
    ):
        return whole
    return own if key_name(own).key or is_mark(own) or not (said.meanings - {"neutral", "load"}) else whole


def _with_units(
    texts: Sequence[Sequence[str]], row: int, top: int, headings: Sequence[str], mapping: ColumnMapping
) -> Header:
    # A header that is merged downwards stands in the rows under it too.
    below = next((at for at in range(row + 1, len(texts)) if any(texts[at]) and texts[at] != texts[row]), row)
    merged = zip_longest(texts[below], texts[row], headings, fillvalue="")
    units = ["" if text in above else unbracketed(text) for text, *above in merged][: len(headings)]
    keys = [key_under(heading, mapping) for heading in headings]
    typed = any(unit not in NO_UNIT for unit, key in zip(units, keys, strict=True) if key == "type")
    known = vocabulary().keys
    numbers = [
        unit for unit, key in zip(units, keys, strict=True) if key and key in known and known[key].kind == "number"
    ]
    if (
        typed
        or not any(map(is_unit, numbers))
        or any(re.match(r"[\d.,]+\d(?![\d^\u00b3-\u2079])|[02-9]", unit) for unit in numbers)
    ):
        return Header(row, range(top, row + 1), headings, [""] * len(headings))
    return Header(row, range(top, below + 1), headings, units)


def likeliest_headings(sheet: Sheet) -> list[str]:
    """Return the headings of a sheet that has no header of keys: the first of the rows with the most words."""
    rows = ([text for cell in row if (text := _spaced(cell))] for row in sheet.rows[:HEAD_ROWS])
    return max((row for row in rows if len(row) > 1 and not any(map(_is_number, row))), key=len, default=[])
