"""What several details share, gathered so that a view says it once."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from advisor.knowledge.vocabulary import vocabulary
from advisor.model.project import Value
from advisor.model.result import Finding
from advisor.model.review import DetailResult, Review
from advisor.report.summary import by_utilisation, governing_row
from advisor.report.text.waivers import is_waived
from advisor.report.text.wording import breach

T = TypeVar("T", bound=Hashable)
_OF_THE_BASIS = ("steel", "fy", "fu", "environment", "stage", "cycles", "cycles_per_day", "design_life", "age")
_WHERE = {"drawing": "on the drawing", "shop": "in the shop", "site": "on site"}


def holders(details: Iterable[DetailResult], of: Callable[[DetailResult], Iterable[T]]) -> dict[T, list[str]]:
    """Return each thing that any detail has, with the ids of those that have it."""
    found: dict[T, list[str]] = {}
    for detail in details:
        for thing in dict.fromkeys(of(detail)):
            found.setdefault(thing, []).append(detail.id)
    return found


class SharedCondition(NamedTuple):
    text: str
    # It is "Not met", "May not be met", or empty.
    breach: str
    waived: bool
    rules: tuple[str, ...]
    details: tuple[str, ...]
    # Each is drawing, shop or site.
    places: tuple[str, ...]

    @property
    def where(self) -> str:
        return " and ".join(_WHERE[place] for place in self.places)


def shared_conditions(details: Sequence[DetailResult], result: Review) -> list[SharedCondition]:
    """Return each condition once, the broken ones first and then by where they are checked."""
    found: dict[tuple[str, str, bool], tuple[dict[str, None], dict[str, None], set[str]]] = {}
    for detail, one in ((each, one) for each in details for one in each.conditions):
        told = one.text, breach(one) if one.broken else "", is_waived(one, detail, result)
        rules, ids, places = found.setdefault(told, ({}, {}, set()))
        rules[one.id] = ids[detail.id] = None
        out_of_the_shop = detail.inputs.get("site_weld") or detail.inputs.get("stage") == "service"
        places.add("site" if one.checked == "shop" and out_of_the_shop else one.checked)
    listed = [
        SharedCondition(*told, tuple(rules), tuple(ids), tuple(sorted(places)))
        for told, (rules, ids, places) in found.items()
    ]
    return sorted(listed, key=lambda one: (not one.breach, one.places))


def shared_assumptions(details: Sequence[DetailResult], result: Review) -> dict[tuple[str, ...], list[str]]:
    """Return the assumptions by the details that they hold for, those of the most details first."""

    def texts(detail: DetailResult) -> Iterable[str]:
        return (one.text + " (waived)" * is_waived(one, detail, result) for one in detail.assumptions)

    by_details: dict[tuple[str, ...], list[str]] = {}
    for text, ids in holders(details, texts).items():
        by_details.setdefault(tuple(ids), []).append(text)
    return dict(sorted(by_details.items(), key=lambda pair: -len(pair[0])))


def shared_warnings(details: Sequence[DetailResult], result: Review) -> dict[tuple[Finding, bool], list[str]]:
    """Return each warning, and whether it is waived, with its details. Those that hold a pass back come first."""

    def warnings(detail: DetailResult) -> Iterable[tuple[Finding, bool]]:
        return ((one, is_waived(one, detail, result)) for one in detail.findings if one.severity == "warning")

    return dict(sorted(holders(details, warnings).items(), key=lambda pair: not pair[0][0].holds_back))


def shared_inputs(details: Sequence[DetailResult]) -> dict[str, Value]:
    """Return the steel, the life and the factors, as far as every detail has the same."""
    sections = vocabulary().sections
    names = (*_OF_THE_BASIS, *sections["factors"], *sections["regional"], "lorries_per_year", "lorry_weight", "adtt")
    first = details[0].inputs if details else {}
    return {
        name: first[name] for name in names if name in first and all(d.inputs.get(name) == first[name] for d in details)
    }


def like_details(details: Sequence[DetailResult], result: Review) -> list[list[DetailResult]]:
    """Return the groups of details that share a type, their rows of each code's table, and the check that governs.

    The worst of each group comes first in it.
    """
    groups: dict[Hashable, list[DetailResult]] = {}
    for detail in details:
        check = governing_row(detail, result.units).governing
        rows = tuple([(site.rule, site.category) for one in detail.categories.values() for site in one.sites])
        errors = tuple([one.message for one in detail.findings if one.severity == "error"])
        # Each crack has its own life and its own interval of inspection.
        methods = detail.id if "crack_depth" in detail.inputs else tuple([one.title for one in detail.calculations])
        groups.setdefault((detail.type, rows, check and (check.code, check.check), errors, methods), []).append(detail)
    return [by_utilisation(group) for group in groups.values()]
