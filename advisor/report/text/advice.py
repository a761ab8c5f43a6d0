"""Advice in words, for every view."""

import json
from collections.abc import Iterator

from advisor.model.guidance import Recommendation, Scallop, State
from advisor.model.review import DetailResult
from advisor.model.units import Units
from advisor.report.text.life import brief_life
from advisor.report.text.wording import (
    check_title,
    code_name,
    governing,
    label,
    listed,
    number,
    quantity,
    question_text,
    ratio,
    spaced,
    verdict_text,
)

_LONGEST = 1e10
_ADVICE = {"use": "Use a scallop", "avoid": "Avoid a scallop", "either": "A scallop makes no difference"}


def scallop_headline(scallop: Scallop, units: Units) -> str:
    text = _ADVICE[scallop.advice]
    if scallop.radius is None:
        return f"{text}."
    parts = [f"radius {quantity(scallop.radius, 'length', units)}", scallop.shape]
    parts += ["no boxing weld if the weld ends are sound"] if scallop.boxing_weld is False else []
    return f"{text}{':' if scallop.advice == 'use' else '. If one is cut:'} {', '.join(filter(None, parts))}."


def scallop_remarks(scallop: Scallop) -> Iterator[str]:
    if scallop.depends_on:
        lacking = listed(map(label, scallop.depends_on))
        yield f"This is the cautious answer: it depends on the {lacking}, which the input lacks."
    if scallop.conflict:
        yield scallop.conflict
    for caveat in scallop.caveats:
        yield f"{'Extrapolated' if caveat.kind == 'extrapolation' else 'Studies disagree'}: {caveat.text}"


def web_gap_text(detail: DetailResult, units: Units) -> str:
    """Return what the rules ask of the web gap and what the gap is, or '' if no condition concerns it."""
    told = [f"To confirm: {condition.text}" for condition in detail.conditions if condition.topic == "web_gap"]
    return " ".join([*told, web_gap_sizes(detail, units)]).strip()


def web_gap_sizes(detail: DetailResult, units: Units) -> str:
    if not any(condition.topic == "web_gap" for condition in detail.conditions):
        return ""
    least, most, gap = detail.values.get("web_gap_min"), detail.values.get("web_gap_max"), detail.inputs.get("web_gap")
    wanted = " to ".join(quantity(size, "length", units) for size in (least, most))
    given = f"The gap is {quantity(gap, 'length', units)}." if isinstance(gap, float) else "The gap is not given."
    if least and most:
        return f"With this web, the gap should be {wanted}. {given}"
    return given if "web_thickness" in detail.inputs else f"Give the web's thickness to have the gap sized. {given}"


def outcome(fix: Recommendation) -> str:
    asks = f" on {', '.join(map(label, fix.questions))}" if fix.questions else ""
    return f"{verdict_text(fix.verdict, fix.unconfirmed)}{asks}{' with a warning' * bool(fix.warnings)}, {cost(fix)}"


def utilisation(state: State) -> str:
    """Return the utilisation before or after a fix as text, or '-' where it would mislead.

    With no category and nothing overstressed, it is only that of a stress limit, and would read as a fatigue margin.
    """
    return "-" if None in state.categories.values() and (state.utilisation or 0.0) <= 1 else ratio(state.utilisation)


def cost(fix: Recommendation) -> str:
    return spaced(fix.cost) if fix.cost == "last_resort" else f"{fix.cost} cost"


def categories(state: State) -> list[str]:
    return [f"{code_name(code)}: {name or 'none'}" for code, name in state.categories.items()]


def life(state: State, unit: str = " cycles") -> str:
    """Return the life before or after a fix: in years if the loading has a rate, and otherwise in cycles."""
    if state.years and (state.years.status != "unknown" or (state.years.age and state.endless)):
        return brief_life(state.years)
    if state.life is None:
        return "unlimited" if state.endless else "not known"
    if state.life >= _LONGEST:
        return f"over {number(_LONGEST)}{unit}"
    # The life is rounded down, so that one just short of the design life never reads as equal to it.
    step = 10 ** max(len(str(int(state.life))) - 3, 0)
    return f"{number(state.life // step * step)}{unit}"


def effect(fix: Recommendation) -> str:
    """Return one line that gives the category, the utilisation and the life before and after a fix."""
    before, after = fix.before, fix.after
    parts = [
        f"{code_name(code)} {before.categories[code] or 'none'} -> {name or 'none'}"
        for code, name in after.categories.items()
        if name != before.categories[code]
    ] or ["category as before"]
    if after.utilisation is not None:
        parts += [
            f"utilisation {utilisation(before)} -> {utilisation(after)}",
            f"life {life(before)} -> {life(after)}",
        ]
    return "; ".join(parts)


def remedy(detail: DetailResult, units: Units) -> str:
    """Return the one thing to do about a detail that does not pass: its best fix, or its deciding question."""
    if detail.recommendations:
        fix = detail.recommendations[0]
        used = "" if utilisation(fix.after) == "-" else f" at {utilisation(fix.after)}"
        then = {
            "pass": "then passes",
            "fail": "still fails",
            "needs_input": "then needs input",
            "not_covered": "is still not covered",
        }
        return f"{fix.action} It {then[fix.verdict]}{used * (fix.verdict in ('pass', 'fail'))}."
    stopping = [one.message for one in detail.findings if one.severity == "error" or one.holds_back]
    if detail.questions and not (stopping and detail.verdict == "fail"):
        asked = detail.questions[0]
        if not stopping or asked.key not in detail.inputs:
            return f"Give the {label(asked.key)}. {question_text(asked, units)} (key: {asked.key})."
    if stopping:
        return stopping[0]
    check = governing(detail.checks)
    return f"No fix was found for this: {check_title(check).lower()}." if check.utilisation else check.method


def changes(fix: Recommendation) -> str:
    """Return the keys that a fix changes, as they would be written in the project file."""
    written = {
        key: value if isinstance(value, str) else json.dumps(value).replace('"', "").replace(".0]", "]")
        for key, value in (fix.changes | fix.member_changes).items()
    }
    return ", ".join(f"{key}: {value}" for key, value in written.items())
