"""What is known about a detail, as facts for the rules."""

import math
from collections.abc import Collection, Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from advisor.assessment.calculation_log import MethodResult
from advisor.assessment.loading.source import Load
from advisor.assessment.loading.sources import Loading, loading_of
from advisor.assessment.methods.dispatch import STARTED_BY, run_methods
from advisor.engine.region import Region
from advisor.knowledge.codes import codes
from advisor.knowledge.steels import metal_of, steels, weakest_yield
from advisor.knowledge.variables import ABSENT, EDGE_CLASS_STATED, SPECTRUM, given_only, unstated
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.code import category_key
from advisor.model.keys import UNKNOWN, Key
from advisor.model.project import Detail, Value
from advisor.model.source import Source
from advisor.model.units import Units, tidy

if TYPE_CHECKING:
    from advisor.assessment.methods.cracks import CrackProblem, NoLife


class YieldStrength(NamedTuple):
    """The yield strength as far as it is known, and the key that would settle it."""

    strength: Region
    source: Source | None = None
    lacks: str | None = None
    # The tensile strength, where the grade gives it.
    tensile: float | None = None


class DetailFacts(NamedTuple):
    """A detail with all that follows from its keys before any rule has run."""

    detail: Detail
    units: Units
    loading: Loading
    fy: YieldStrength
    facts: Mapping[str, Region]
    metal: str
    method_results: tuple[MethodResult, ...]
    # The checks beyond fatigue on a curve that the keys call for, and those that any of the project's codes has.
    further_checks: tuple[str, ...]
    offered_checks: Collection[str]
    crack: "CrackProblem | NoLife | None"

    @property
    def size_key(self) -> str:
        """Return the key of the size that a thickness factor goes by, which for a bolt is its diameter."""
        return vocabulary().type_of(self.detail.type).size


def facts_of(detail: Detail, units: Units, offered_checks: Collection[str] = ()) -> DetailFacts:
    facts, loading, fy = _facts_of_keys(detail), loading_of(detail), _yield_strength(detail)
    results, crack = run_methods(detail, loading, fy.strength.bounds, _tensile(detail, fy))
    for result in results:
        facts |= {name: Region.at(value) for name, value in result.values.items()}
    facts["fy"] = fy.strength
    if "fu" not in detail.keys:
        facts["fu"] = Region.between(fy.tensile or fy.strength.bounds[0], fy.tensile or math.inf)
    _add_loading(facts, loading, detail)
    further = tuple([check for check, key in STARTED_BY.items() if key in detail.keys])
    metal = metal_of(detail.word("steel"))
    return DetailFacts(detail, units, loading, fy, facts, metal, tuple(results), further, offered_checks, crack)


def _facts_of_keys(detail: Detail) -> dict[str, Region]:
    """Give each key one value if the detail states it, and otherwise every value that it could have."""
    facts = dict(unstated(detail.type))
    for name, value in detail.keys.items():
        if name in facts:
            facts[name] = region_of(value)
    for name, key in _bounded(detail.type).items():
        if name not in detail.keys and (key.spans or key.at_most in detail.keys):
            facts[name] &= Region.between(key.least(detail.keys) or 0.0, detail.number(key.at_most or "") or math.inf)
    for fact, name in given_only(detail.type).items():
        if name in detail.keys:
            facts[fact] = facts[name]
    grade = detail.word("steel")
    if grade and steels()[grade].weathering and "weathering" not in detail.keys:
        facts["weathering"] = Region.of("true")
    if not detail.keys.keys().isdisjoint(_category_keys()) and _states_edge_class(detail):
        facts[EDGE_CLASS_STATED] = Region.of("true")
    return facts


@cache
def _category_keys() -> Mapping[str, str]:
    return {category_key(id, "direct"): id for id in codes()}


def _states_edge_class(detail: Detail) -> bool:
    stated = ((id, detail.keys[key]) for key, id in _category_keys().items() if key in detail.keys)
    return any(codes()[id].curves["direct"][str(category)].edge_class for id, category in stated)


def _add_loading(facts: dict[str, Region], loading: Loading, detail: Detail) -> None:
    direct, shear, highest, lowest = loading.direct, loading.shear, loading.highest, loading.lowest
    facts["stress_range"], facts["shear_range"] = _range(direct), _range(shear)
    facts["stress_max"], facts["stress_min"] = _optional(highest), _optional(lowest)
    facts["cycles"] = _optional(loading.most_cycles)
    if direct and direct.variable_amplitude:
        facts["stress_ratio"] = ABSENT
    elif highest is not None and lowest is not None and "stress_ratio" not in detail.keys:
        facts["stress_ratio"] = _optional(tidy(lowest / highest) if highest > 0 else None)
    if facts["shear_ratio"].spans and shear and direct and direct.largest:
        # The ranges may show more shear than the ratio that was stated, and then they count.
        shown = tidy(shear.largest / direct.largest)
        facts["shear_ratio"] = Region.at(max(shown, detail.number("shear_ratio") or 0.0))


def region_of(value: Value) -> Region:
    return Region.at(value) if isinstance(value, float) else _word(value)


@lru_cache(1024)
def _word(value: Value) -> Region:
    return Region.of(str(value).lower() if isinstance(value, bool) else str(value))


@cache
def _bounded(type: str | None) -> Mapping[str, Key]:
    """Return the keys that other keys set bounds to while they are unknown."""
    keys = vocabulary().keys_of(type)
    return {name: key for name, key in keys.items() if key.absent == UNKNOWN and (key.at_most or key.spans)}


def _optional(value: float | None) -> Region:
    return ABSENT if value is None else Region.at(value)


def _range(load: Load | None) -> Region:
    return ABSENT if load is None else Region.of(SPECTRUM) if load.variable_amplitude else Region.at(load.largest)


def _tensile(detail: Detail, fy: YieldStrength) -> float | None:
    """Return the tensile strength, for the one method that reads it."""
    return (detail.number("fu") or fy.tensile) if "crack_depth" in detail.keys else None


def _yield_strength(detail: Detail) -> YieldStrength:
    if (stated := detail.number("fy")) is not None:
        return YieldStrength(Region.at(stated))
    if (grade := detail.word("steel")) is None:
        return YieldStrength(Region.between(weakest_yield(), math.inf), lacks="steel")
    steel, size = steels()[grade], vocabulary().type_of(detail.type).size
    thickness = detail.number(size)
    if thickness is None and len(steel.bands) == 1:
        # The grade is made in one strength only.
        thickness = 0.0
    if thickness is not None and (band := steel.band(thickness)):
        return YieldStrength(Region.at(band.fy), band.source, tensile=band.fu)
    # Past the end of its table, a grade is at most as strong as its last band.
    bands = steel.bands if thickness is None else steel.bands[-1:]
    lowest = bands[-1].fy if bands[-1].up_to is None else weakest_yield()
    strongest = max(bands, key=lambda band: band.fy)
    return YieldStrength(Region.between(lowest, strongest.fy), strongest.source, size if thickness is None else "fy")
