"""The arithmetic of a check, written out by the equations that did it, so that a reader can repeat it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from advisor.assessment.checks.design_curve import EQUIVALENCE
from advisor.knowledge.codes import codes
from advisor.knowledge.curves import design_curve
from advisor.knowledge.vocabulary import vocabulary
from advisor.mechanics import equations as eq
from advisor.mechanics.damage import lives
from advisor.model.guidance import Recommendation
from advisor.model.loading import BlockTable
from advisor.model.project import Spectrum
from advisor.model.result import Check, Line, Shape
from advisor.model.review import DetailResult
from advisor.model.units import Units, from_internal
from advisor.report.calc.methods import sum_steps
from advisor.report.calc.sheet import CalculationLine, CalculationSheet
from advisor.report.calc.terms import FIGURES, Term, symbol
from advisor.report.text.wording import by_damage_sum, measure, number, rounded

_ONE = Term.of(None, 1)
_SUM_OF_DAMAGE = Markup("Σ n<sub>i</sub> / N<sub>i</sub>")


@dataclass(frozen=True)
class Working:
    """The written calculation of a check: its first lines, any table of spectrum blocks, and the lines after that."""

    before: Sequence[CalculationLine]
    blocks: Sequence[tuple[str, ...]] = ()
    after: Sequence[CalculationLine] = ()
    # Whether the rows of the table are bands of stress range, each named by its upper bound.
    banded: bool = False


def working(check: Check, detail: DetailResult, units: Units) -> Working:
    sheet = _sheet(check, units)
    if check.line and check.line.curve.size_exponent:
        _thickness_effect(check.line, detail, sheet)
    if check.line and by_damage_sum(check):
        return _spectrum(check, check.line, detail, sheet)
    _without_spectrum(check, sheet)
    return Working(sheet.steps)


def after_fix(fix: Recommendation, detail: DetailResult, units: Units) -> Working:
    """Return the calculation of the check that governs once a fix is made.

    Lowering the stress only scales a spectrum that is already shown, so its table is not repeated.
    """
    if fix.governing is None:
        return Working(())
    brief = fix.cost == "last_resort" or table_of(fix.governing, detail).banded
    if brief and (line := fix.governing.line) and by_damage_sum(fix.governing):
        _damage(fix.governing, sheet := _sheet(fix.governing, units), _branch(line.curve, _ONE, sheet, False)[2])
        return Working(sheet.steps)
    return working(replace(fix.governing, life=None), detail, units)


def _sheet(check: Check, units: Units) -> CalculationSheet:
    return CalculationSheet(check.code, units, shear=check.line is not None and check.line.curve.family == "shear")


def _without_spectrum(check: Check, sheet: CalculationSheet) -> None:
    if check.dimension != "stress":
        _other_kind(check, sheet)
    elif check.shares:
        _combined(check, sheet)
    elif check.line:
        _constant(check, check.line, sheet)
    elif check.stress is not None and check.resistance is not None and check.utilisation is not None:
        used = eq.share(sheet.stress("stress", check.stress), sheet.stress("allowed", check.resistance))
        sheet.write_utilisation(check.site.capitalize(), used, check.utilisation)


def _other_kind(check: Check, sheet: CalculationSheet) -> None:
    sheet.steps += sum_steps(check.sums, sheet.units)
    if check.dimension in ("force", "length") and check.demand and check.resistance and check.utilisation is not None:
        forces = check.dimension == "force"
        names = map(Markup, ("force", "resistance")) if forces else map(sheet.name, ("thickness", "max_thickness"))
        values = (from_internal(value, check.dimension, sheet.units) for value in (check.demand, check.resistance))
        sheet.write_utilisation("Utilisation", eq.share(*map(Term.of, names, values)), check.utilisation)


def _thickness_effect(line: Line, detail: DetailResult, sheet: CalculationSheet) -> None:
    size = vocabulary().type_of(detail.type).size
    thickness, reference = detail.inputs.get(size), codes()[str(sheet.code)].reference_thickness
    if isinstance(thickness, float) and reference:
        base, plate = (
            Term.of(n, from_internal(t, "length", sheet.units))
            for n, t in ((symbol("t_ref"), reference), (Markup(size), thickness))
        )
        effect = eq.size_effect(base, eq.at_least(plate, base), Term.of(symbol("k"), line.curve.size_exponent))
        sheet.write("Thickness effect", sheet.name("thickness_factor"), effect)


def table_of(check: Check, detail: DetailResult) -> BlockTable:
    return detail.loading.shear if check.check == "fatigue_shear" else detail.loading.direct


def blocks_of(check: Check, detail: DetailResult) -> Spectrum:
    """Return the ranges that occur in a check of variable amplitude, each with its cycles."""
    if check.line and check.line.endless:
        return ()
    return tuple(block for block in table_of(check, detail).blocks if block[1])


def _constant(check: Check, line: Line, sheet: CalculationSheet) -> None:
    limit = _limit(line.curve, sheet)
    resistance = stress = None
    if check.resistance is not None and (check.cycles or line.limit):
        label, strength = "Threshold" if line.endless else "Strength, with the cycles unknown", limit
        if check.cycles and not line.endless:
            start, cycles, slope = _branch(line.curve, limit, sheet, past_knee=line.stress != line.curve.stress)
            margin = [sheet.term("life_factor", line.life_factor)] * (line.life_factor != 1)
            strength = eq.on_line(
                start, cycles, eq.factored(sheet.term("cycles", check.cycles), margin), _inverse(slope)
            )
            label, strength = "Strength at the design life", eq.at_least(strength, limit) if line.limit else strength
        if _designed(strength, line, sheet) is not strength:
            label, strength = (
                "Design resistance",
                _designed(sheet.write_stress(label, "strength", strength), line, sheet),
            )
        resistance = sheet.write_stress(label, "resistance", strength, check.resistance)
    if check.nominal_stress is not None and check.stress is not None:
        stress = _applied(check, check.nominal_stress, sheet, "Design stress range", check.stress)
    if stress and resistance and check.utilisation is not None:
        sheet.write_utilisation("Utilisation", eq.share(stress, resistance), check.utilisation)
    if stress and check.life is not None and check.verdict != "pass" and not line.endless:
        equivalent = not EQUIVALENCE.isdisjoint(check.stress_factors)
        if line.ceiling:
            label = "Life at this range, on the lower of the detail's curve and that of unwelded steel"
            sheet.write(label, symbol("N_R"), Term.of(symbol("N_R"), check.life), check.life, "cycles")
            return
        below = (check.stress or 0.0) < design_curve(line).limit and not equivalent
        start, cycles, slope = _branch(line.curve, limit, sheet, past_knee=below)
        life = eq.endurance(stress, _designed(start, line, sheet), cycles, slope)
        notional = ", of which 2 million stand for the design life" * equivalent
        sheet.write(
            f"Cycles at this range{notional}" if notional else "Life at this range",
            symbol("N_R"),
            life,
            check.life,
            "cycles",
        )


def _spectrum(check: Check, line: Line, detail: DetailResult, sheet: CalculationSheet) -> Working:
    blocks, table = blocks_of(check, detail), table_of(check, detail)
    if not blocks or None in (check.damage, check.utilisation, check.resistance, check.stress_factor):
        return Working(())
    shape, design, factor = line.curve, design_curve(line), check.stress_factor or 0.0
    limit = _limit(shape, sheet)
    start, cycles, slope = _branch(shape, limit, sheet, past_knee=False)
    start = _written_design("Design curve", "design_reference", start, line, sheet)
    limit = _written_design("Its knee", "design_limit", limit, line, sheet) if shape.limit else limit
    knee_cycles = sheet.term("knee_cycles", shape.knee_cycles or design.knee_cycles) if shape.tail_slope else _ONE
    tail = Term.of(symbol("m'"), shape.tail_slope or shape.slope)
    if shape.cutoff_cycles and shape.tail_slope:
        cutoff = eq.on_line(limit, knee_cycles, sheet.term("cutoff_cycles", shape.cutoff_cycles), _inverse(tail))
        sheet.write_stress("Its cut-off", "design_cutoff", cutoff)

    blocks = tuple(sorted(blocks, reverse=True))
    ranges = [stress * factor for stress, _ in blocks]
    endured = [float(life) for life in lives(design, ranges)] if check.damage else [math.inf] * len(blocks)
    own = endured
    if line.ceiling:
        endured = _under_ceiling(line.ceiling, ranges, own, sheet)
    largest = _applied(check, blocks[0][0], sheet, "Largest range, factored")
    if design.endurance and not check.damage:
        sheet.write("Largest range over the limit", Markup("ratio"), eq.share(largest, limit))
    lines = {"Life above the knee" if shape.tail_slope else "Life at a range": (start, cycles, slope)}
    lines |= {"Life below the knee": (limit, knee_cycles, tail)} if shape.tail_slope else {}
    for below, (label, on) in enumerate(lines.items()):
        rows = (i for i, stress in enumerate(ranges) if (stress < design.limit and len(lines) > 1) == below)
        if (row := next((row for row in rows if endured[row] == own[row] < math.inf), None)) is not None:
            life = eq.endurance(sheet.stress("applied", ranges[row]), *on)
            sheet.write(
                f"{label}, {'at the top of' if table.banded else 'as in'} row {row + 1}",
                symbol("N_i"),
                life,
                endured[row],
                "cycles",
            )

    if check.damage_by_range:
        bands = [
            (count, damage) for (_, count), damage in zip(table.blocks, check.damage_by_range, strict=True) if count
        ]
        endured = [count / damage if damage else math.inf for count, damage in reversed(bands)]

    before, sheet.steps = sheet.steps, []
    _damage(check, sheet, slope)
    at_reference = eq.on_line(start, cycles, sheet.term("cycles", check.cycles or 1), _inverse(slope))
    label = f"Resistance at {number(check.cycles)} cycles"
    resistance = sheet.write_stress(label, "resistance", at_reference, check.resistance)
    equivalent = eq.factored(Term.of(symbol("η"), check.utilisation or 0.0), [resistance])
    sheet.write_stress("Range of equal effect there", "equivalent", equivalent, check.stress)
    return Working(before, list(_rows(blocks, ranges, endured, sheet.units)), sheet.steps, table.banded)


def _under_ceiling(
    ceiling: Line, ranges: Sequence[float], own: Sequence[float], sheet: CalculationSheet
) -> list[float]:
    """Return the life of each range on the lower of two curves, and write out the first that the ceiling shortens."""
    curve = design_curve(ceiling)
    endured = [min(float(life), other) for life, other in zip(lives(curve, ranges), own, strict=True)]
    if (row := next((row for row, life in enumerate(endured) if life < own[row]), None)) is not None:
        slope = Term.of(symbol("m"), curve.slope)
        on = sheet.stress("design_reference", curve.stress), sheet.term("reference_cycles", curve.cycles), slope
        life = eq.endurance(sheet.stress("applied", ranges[row]), *on)
        sheet.write(
            f"Life on the curve of unwelded steel, as in row {row + 1}", symbol("N_i"), life, endured[row], "cycles"
        )
    return endured


def _rows(
    blocks: Spectrum, ranges: Sequence[float], endured: Sequence[float], units: Units
) -> Iterator[tuple[str, ...]]:
    for (stress, count), applied, life in zip(blocks, ranges, endured, strict=True):
        stresses = (measure(value, "stress", units, FIGURES) for value in (stress, applied))
        lasting = rounded(life, FIGURES) if math.isfinite(life) else "unlimited"
        yield *stresses, number(count, 6), lasting, number(eq.share(count, life), FIGURES)


def _damage(check: Check, sheet: CalculationSheet, slope: Term) -> None:
    damage = Term.of(_SUM_OF_DAMAGE, check.damage or 0.0)
    damage = sheet.write("Damage", symbol("D"), damage)
    used = eq.as_stress_ratio(damage, Term.of(symbol("D_max"), check.allowed_damage or 1.0), _inverse(slope))
    sheet.write_utilisation("Utilisation", used, check.utilisation or 0.0)


def _combined(check: Check, sheet: CalculationSheet) -> None:
    direct, shear = check.shares
    ratios = [Term.of(symbol(f"η_{kind}"), one.utilisation) for kind, one in (("direct", direct), ("shear", shear))]
    powers = [Term.of(None, one.power) for one in (direct, shear)]
    total = eq.interaction(ratios[0], powers[0], ratios[1], powers[1])
    total = sheet.write(f"Sum for the {direct.site} and, in shear, the {shear.site}", symbol("D"), total, check.damage)
    if check.utilisation is not None and check.allowed_damage:
        used = eq.as_stress_ratio(total, Term.of(symbol("D_max"), check.allowed_damage), _inverse(powers[0]))
        sheet.write_utilisation("Utilisation", used, check.utilisation)


def _limit(shape: Shape, sheet: CalculationSheet) -> Term:
    if not shape.knee_cycles:
        return sheet.stress("limit", shape.limit)
    start, cycles, slope = _branch(shape, _ONE, sheet, past_knee=False)
    knee = eq.on_line(start, cycles, sheet.term("knee_cycles", shape.knee_cycles), _inverse(slope))
    return sheet.write_stress(
        "Knee of the curve" if shape.constant_slope else "Fatigue limit", "limit", knee, shape.limit
    )


def _branch(shape: Shape, limit: Term, sheet: CalculationSheet, past_knee: bool) -> tuple[Term, Term, Term]:
    """Return the S-N line above or below the knee, as a stress range on it, the life at that range, and its slope."""
    if past_knee and shape.constant_slope:
        knee = shape.knee_cycles or eq.endurance(shape.limit, shape.stress, shape.cycles, shape.slope)
        return limit, sheet.term("knee_cycles", knee), Term.of(symbol("m'"), shape.constant_slope)
    # A code that prints an exponent, such as 0.333, has no round slope.
    printed = Term.of(symbol("m"), shape.slope) if shape.slope.is_integer() else _ONE / Term.of(None, 1 / shape.slope)
    return sheet.stress("reference", shape.stress), sheet.term("reference_cycles", shape.cycles), printed


def _inverse(slope: Term) -> Term:
    return Term.of(None, 1 / slope.value) if "/" in slope.numbers else _ONE / slope


def _designed(stress: Term, line: Line, sheet: CalculationSheet) -> Term:
    """Return a strength with the code's factors applied, or the very same term if the code puts no factor on it."""
    divided = line.divisor is not None and (line.divisor != 1 or codes()[str(sheet.code)].factored)
    factors = [sheet.term(name, value) for name, value in line.factors.items()]
    return eq.factored(stress, factors, sheet.term("material_factor", line.divisor or 1.0) if divided else None)


def _written_design(label: str, word: str, stress: Term, line: Line, sheet: CalculationSheet) -> Term:
    design = _designed(stress, line, sheet)
    return stress if design is stress else sheet.write_stress(label, word, design)


def _applied(check: Check, nominal: float, sheet: CalculationSheet, label: str, value: float | None = None) -> Term:
    given = Term.of(sheet.name("nominal", shear=check.check == "fatigue_shear"), sheet.shown(nominal))
    factors = [sheet.term(name, factor) for name, factor in check.stress_factors.items()]
    return sheet.write_stress(label, "applied", eq.factored(given, factors), value) if factors else given
