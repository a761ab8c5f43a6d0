"""Why a crack site has its category, and what keeps it from the next better one, in words."""

import re
from collections.abc import Iterator

from advisor.knowledge.codes import codes
from advisor.model.result import Band, Check, Condition, Need, Site
from advisor.model.review import DetailResult, Review
from advisor.model.units import Dimension, Units
from advisor.report.text import wording
from advisor.report.text.wording import fact_text, input_text, label, listed, quantity


def input_name(name: str, detail: DetailResult) -> str:
    """Return the key that the user wrote for a value which a rule only copied under another name."""
    copied = next((firing.formula for firing in detail.trace if name in firing.gives), None)
    return input_name(copied, detail) if copied and copied.isidentifier() and copied != "pi" else name


def chosen_by(site: Site, detail: DetailResult, units: Units) -> str:
    """Return in words the facts that made the crack site's rule apply."""
    facts = next((firing.facts for firing in detail.trace if firing.rule == site.rule), {})
    named = {label(input_name(name, detail)): fact for name, fact in facts.items() if name != "type"}
    told = [
        f"{name} absent"
        if fact.value == "none"
        else f"{name}{' =' * (fact.value is not None)} {fact_text(fact, units)}"
        for name, fact in named.items()
    ]
    return listed(told) or "the type of detail alone"


def needs_text(site: Site, detail: DetailResult, units: Units) -> str:
    needs = site.next_better.needs if site.next_better else ()
    return listed(_need(label(input_name(need.key, detail)), need, units) for need in needs)


def _need(name: str, need: Need, units: Units) -> str:
    now = "not given" if need.now is None or need.now.value == "none" else f"now {fact_text(need.now, units)}"
    if need.options == ("none",) and not need.bands:
        return f"{name} absent ({now})"
    words = ["absent" if word == "none" else word for word in need.options]
    wanted = " or ".join([*words, *(_band(band, need.dimension, units) for band in need.bands)])
    return f"{name} {'= ' * (not need.bands)}{wanted} ({now})"


def _band(band: Band, dimension: Dimension | None, units: Units) -> str:
    ends = ((band.low, "at least" if band.with_low else "over"), (band.high, "up to" if band.with_high else "under"))
    told = [f"{word} {quantity(end, dimension, units, 4)}" for end, word in ends if end is not None]
    return " and ".join(told) or "given"


def shown_by(condition: Condition, detail: DetailResult, units: Units) -> str:
    """Return the keys and values of the input that bear on a condition."""
    given = [key for key in condition.keys if key in detail.inputs]
    return "; ".join(f"{key} = {input_text(key, detail.inputs[key], units)}" for key in given)


def check_notes(detail: DetailResult, code: str, units: Units) -> Iterator[str]:
    reasons = {site.reason for site in detail.categories[code].sites}
    for check in wording.checks_under(detail, code):
        if note := _check_note(check, units, reasons):
            yield f"{wording.check_name(check.check)}: {note}"


def _check_note(check: Check, units: Units, told: set[str]) -> str | None:
    """Return what a check's row in the summary cannot show, or None if there is nothing to add.

    That may be the method for a spectrum, an exemption or an exceeded limit.
    """
    if check.check == "stress_limit":
        stress, limit = (wording.quantity(value, "stress", units) for value in (check.stress, check.resistance))
        return None if check.verdict == "pass" else f"{check.site} {stress} against {limit}. {check.method}"
    if check.dimension != "stress":
        demand, limit = (wording.amount(value, check, units) for value in (check.demand, check.resistance))
        return f"{demand} against {limit}. {check.method}" if check.resistance is not None else check.method
    if check.damage is not None and check.nominal_stress is None:
        return f"damage {wording.ratio(check.damage)} of {wording.number(check.allowed_damage)}. {check.method}"
    states = check.line and codes()[check.code].limit_states and check.utilisation is not None
    return check.method if states or not (check.line or check.method in told) else None


def clause_of(check: Check, result: Review) -> str:
    """Return the clause that gives a check its category or its limit, with its publication if that is not the code."""
    rule = result.rules.get(check.rule or "")
    source = rule.source if rule else next(iter(check.sources), None)
    if not source or (check.category and not rule):
        return "stated by hand" if check.category else ""
    publication = re.split(r"[:,(]", source.publication)[0].strip()
    return source.clause if publication in result.codes[check.code] else f"{publication}, {source.clause}"


def rows_of_checks(detail: DetailResult) -> list[Check]:
    """Return every crack site of every check. Of the limits on stress that are met, only the nearest is kept."""
    return [
        site
        for check in detail.checks
        for site in (check, *check.other_sites)
        if site is check or site.check != "stress_limit" or site.verdict != "pass"
    ]
