"""Keys that others fix. They are worked out once, before any rule reads them."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from advisor.assessment.loading.timeline import HOURS_PER_YEAR
from advisor.model.keys import Key
from advisor.model.project import Value
from advisor.model.units import Units, quantity_text, tidy


class DerivedKey(NamedTuple):
    name: str
    parts: tuple[str, ...]
    remark: str


def derive(values: dict[str, Value], keys: Mapping[str, Key], units: Units) -> Iterator[DerivedKey]:
    """Add to `values` each key that is missing and that the others fix, and yield what was done."""
    for name, value in list(values.items()):
        if (
            (other := keys[name].instead_of)
            and other[0] in keys
            and other[0] not in values
            and isinstance(value, float)
        ):
            values[other[0]] = tidy(value * other[1])
            yield _derived(other[0], (name,), values, keys, units)
    period, years = values.get("history_period"), values.get("design_life")
    if isinstance(period, float) and isinstance(years, float) and "history_repeats" not in values:
        repeats = values["history_repeats"] = max(tidy(years * HOURS_PER_YEAR / period), 1.0)
        remark = f"The record recurs without a break, {round(repeats, 2):,.15g} times in the design life."
        yield DerivedKey("history_repeats", ("history_period", "design_life"), remark)
    if "hot_spot_factor" in values and "hot_spot_scheme" not in values:
        values["hot_spot_scheme"] = "a_coarse"
        yield DerivedKey("hot_spot_scheme", (), "The hot spot is at a toe on a plate's surface, and not on its edge.")
    # Only a length from toe to toe spans other keys, so no other key is looked at.
    if (key := keys.get("length")) and key.spans and "length" not in values and key.spans.keys() <= values.keys():
        values["length"] = key.least(values) or 0.0
        yield _derived("length", tuple(key.spans), values, keys, units)


def _derived(
    name: str, parts: tuple[str, ...], values: Mapping[str, Value], keys: Mapping[str, Key], units: Units
) -> DerivedKey:
    value = values[name]
    shown = quantity_text(value if isinstance(value, float) else 0.0, keys[name].dimension, units, 4)
    told = " and the ".join(part.replace("_", " ") for part in parts)
    return DerivedKey(name, parts, f"The {name.replace('_', ' ')} is {shown}, as follows from the {told}.")
