"""The check of a crack's remaining life against the cycles that are still to come."""

import math
from collections.abc import Sequence
from dataclasses import replace

from advisor.assessment.methods.cracks import Setup, Stopped, grown
from advisor.assessment.methods.work import Pad, constant
from advisor.assessment.places import Place
from advisor.assessment.scenario import FOREIGN_TRAFFIC, Scenario, Trial, within
from advisor.library.methods import methods
from advisor.mechanics.equations import as_stress_ratio, factored
from advisor.model.calculation import Operand
from advisor.model.growth import own_laws

_METHOD = "The crack is grown again under the factored ranges, and must last the cycles that are still to come."


def try_crack(setup: Setup | Stopped, places: Sequence[Place], scenario: Scenario) -> Trial:
    if isinstance(setup, Stopped):
        return _stopped(setup)
    if scenario.foreign_traffic:
        return _stopped(Stopped(FOREIGN_TRAFFIC))
    setup, names, pad = _in_environment(setup, scenario), _factors(places, scenario), Pad()
    factors = [Operand(name=name, value=scenario.value(name, harmful=True) or 1.0) for name in names]
    factor = (
        pad.work("Factor on the ranges", "factor", "ratio", factored, factors[0], tuple(factors[1:])).value
        if factors
        else 1.0
    )
    open_keys = scenario.unknowns(*names, "nominal_cycles")
    if not math.isfinite(factor):
        return _stopped(Stopped("A factor on the ranges is not known.", tuple(open_keys)))
    if isinstance(growth := grown(setup, factor), Stopped):
        return _stopped(growth)
    cycles = setup.load.cycles or scenario.value("nominal_cycles", harmful=True)
    if cycles and (margin := scenario.value("life_factor", harmful=True)):
        parts = Operand(name="cycles", value=cycles, dimension="count"), (Operand(name="life_factor", value=margin),)
        cycles = pad.work("Cycles that it must last", "cycles", "count", factored, *parts).value
    trial = Trial("crack_growth", "crack", "needs_input", _METHOD, (*setup.sources, *scenario.sources(*names)))
    trial.dimension, trial.demand, trial.resistance, trial.life = "count", cycles, growth.cycles, growth.cycles
    if growth.cycles == 0:
        trial.utilisation, trial.method = (
            math.inf,
            "The crack is already at its end: it could run, or the section yield.",
        )
    elif math.isinf(growth.cycles):
        trial.utilisation, trial.method = 0.0, "Even under the factored ranges, the crack stops at the threshold."
    elif cycles:
        life = pad.state("Life under the factored ranges", "life", "count", growth.cycles)
        needed, exponent = Operand(name="cycles", value=cycles, dimension="count"), constant(1 / setup.law.m)
        trial.utilisation = pad.work("Utilisation", "\u03b7", "ratio", as_stress_ratio, needed, life, exponent).value
    if trial.utilisation is not None and (not setup.end.lacks or trial.utilisation > 1):
        trial.verdict = within(trial.utilisation)
    lacks = ["cycles"] * (trial.utilisation is None)
    trial.sums, trial.unknowns = tuple(pad.sums), open_keys.union(lacks, setup.end.lacks)
    return trial


def _stopped(why: Stopped) -> Trial:
    return Trial(
        "crack_growth",
        "crack",
        "needs_input" if why.lacks else "not_covered",
        why.reason,
        unknowns=frozenset(why.lacks),
    )


def _factors(places: Sequence[Place], scenario: Scenario) -> list[str]:
    """Those of the S-N check. Of a code's limit states, the one with the higher load is taken."""

    def value(name: str) -> float:
        return scenario.value(name, harmful=True) or 1.0

    states = scenario.given(*(state.load_factor for state in scenario.code.limit_states))
    raising = scenario.given(*(place.stress_factor for place in places if place.check == "fatigue"))
    largest = [max(names, key=value) for names in (raising, states) if names]
    return [*largest, *scenario.given("equivalence_factor", "load_factor", "material_factor")]


def _in_environment(setup: Setup, scenario: Scenario) -> Setup:
    """A code whose rules try each environment in turn has the crack grown in each."""
    possible, keys = scenario.case.facts["environment"].words, scenario.subject.detail.keys
    if "air" in possible or "environment" in keys or own_laws(keys):
        return setup
    worst = min((methods().paris[word] for word in possible), key=lambda law: (-law.c, law.threshold))
    threshold = setup.law.threshold if "crack_threshold" in keys else worst.threshold
    return replace(setup, law=setup.law._replace(c=worst.c, m=worst.m, threshold=threshold))
