"""The fracture toughness that a detail's input gives, in N/mm^1.5."""

from advisor.assessment.calculation_log import CalculationLog, constant, length
from advisor.knowledge.materials import strain_modulus
from advisor.knowledge.methods import methods, toughness_rows
from advisor.knowledge.steels import metal_of
from advisor.mechanics import fracture
from advisor.mechanics.equations import factored
from advisor.model.calculation import NOT_USED, Operand
from advisor.model.project import Detail
from advisor.model.source import Source

# In J: all that a sub-grade promises at its test temperature.
_SPECIFIED = 27.0


def toughness_of(detail: Detail, fy: float | None, log: CalculationLog) -> tuple[Operand, list[Source]] | None:
    """Return the toughness as stated, or a lower bound from a Charpy energy or from the sub-grade and temperature."""
    thickness, sources = length(detail, "thickness"), methods().sources
    if (stated := detail.number("fracture_toughness")) is not None:
        return Operand(name="fracture_toughness", value=stated, dimension="intensity"), []
    if thickness is None or fy is None or metal_of(detail.word("steel")) != "steel":
        return None
    if (joules := detail.number("charpy_energy")) is not None:
        energy = Operand(name="charpy_energy", value=joules, dimension="energy")
        for other in (one for one in fracture.CHARPY if one is not fracture.LOWER_BOUND and one.covers(joules, fy)):
            estimate = float(other.toughness(joules, thickness.value, fy, strain_modulus())) * fracture.ROOT_METRE
            log.state(f"{NOT_USED}: {other.name}", "K", "intensity", estimate)
        bound = log.work(
            "Lower bound, in MPa m^0.5", "K_bound", "ratio", fracture.charpy_lower_bound, energy, thickness
        )
        return _capped(bound, energy, log), [sources["charpy"]]
    rows, degrees = toughness_rows(detail.word("steel") or ""), detail.number("reference_temperature")
    if not rows or degrees is None:
        return None
    temperature = Operand(name="reference_temperature", value=degrees, dimension="temperature")
    t27 = log.state("Temperature of 27 J, from the sub-grade", "T27", "temperature", max(row.charpy_at for row in rows))
    log.work(f"{NOT_USED}: the temperature curve", "K", "intensity", fracture.temperature_curve, temperature, t27)
    bound = log.work(
        "Master Curve at 5 %, in MPa m^0.5", "K_bound", "ratio", fracture.master_curve, temperature, t27, thickness
    )
    used = [sources[name] for name in ("transition", "master_curve", "sub_grades", "charpy")]
    return _capped(bound, constant(_SPECIFIED), log), used


def _capped(bound: Operand, energy: Operand, log: CalculationLog) -> Operand:
    cap = log.work("Its cap, in MPa m^0.5", "K_cap", "ratio", fracture.charpy_cap, energy)
    lower = min(bound, cap, key=lambda one: one.value)
    return log.work(
        "Toughness, from the lower", "K_mat", "intensity", factored, lower, (constant(fracture.ROOT_METRE),)
    )
