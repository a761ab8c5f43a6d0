"""The justification note: what its templates are given. Every format of it is set from the HTML that they write."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import takewhile

from markupsafe import Markup

from advisor.knowledge.vocabulary import vocabulary
from advisor.model.keys import DetailType
from advisor.model.result import rests_on_unconfirmed
from advisor.model.review import DetailResult, Review
from advisor.model.source import Source
from advisor.model.units import unit_name
from advisor.report import gathered
from advisor.report.calc import derived
from advisor.report.calc.checks import after_fix, working
from advisor.report.calc.governing import governing_work
from advisor.report.calc.methods import sum_steps
from advisor.report.document import Document, parse
from advisor.report.loading import loading_sections
from advisor.report.options import Options
from advisor.report.paper import COLOURS
from advisor.report.plots.axes import WIDTH
from advisor.report.plots.comparison import comparison_plot
from advisor.report.plots.crack import crack_plot, failure_diagram
from advisor.report.plots.history import damage_plot
from advisor.report.plots.member import elevation, range_plot
from advisor.report.plots.sn_curve import sn_plot
from advisor.report.sketches import sketch
from advisor.report.summary import by_utilisation, governing_row
from advisor.report.templating import embedded, functions_of, render
from advisor.report.text import advice, comparison, inputs, life, reasons, verifications, waivers, wording


def html_note(result: Review, options: Options) -> str:
    return render("page.html.j2", _context(result, options, lambda svg, _: Markup(svg)), options.templates)


def note_document(result: Review, options: Options) -> Document:
    def figure(svg: str, alt: str) -> Markup:
        return embedded(svg.encode(), "svg+xml", alt, WIDTH)

    return parse(render("note.html.j2", _context(result, options, figure), options.templates))


def _context(result: Review, options: Options, figure: Callable[[str, str], Markup]) -> dict[str, object]:
    details = options.shown(result)
    studies = dict.fromkeys(name for detail in details if detail.scallop for name in detail.scallop.studies)
    groups = gathered.like_details(details, result)
    return {
        "result": result,
        "details": details,
        "numbers": {detail.id: number for number, detail in enumerate(result.details, 1)},
        "units": result.units,
        "stress_unit": unit_name("stress", result.units),
        "length_unit": "inches" if result.units == "US" else "mm",
        "full": options.full,
        "rows": [(detail, governing_row(detail, result.units)) for detail in by_utilisation(details)],
        "groups": groups,
        "warnings": gathered.shared_warnings(details, result),
        "conditions": gathered.shared_conditions(details, result),
        "assumptions": gathered.shared_assumptions(details, result),
        "shared": gathered.shared_inputs(details),
        "factors": gathered.holders(details, partial(derived.partial_factors, result=result)),
        "unused": gathered.holders(details, lambda detail: map(wording.label, detail.unused)),
        "named": lambda ids: wording.details_text(ids, len(result.details)),
        "is_foreign": partial(_is_foreign, result=result),
        "any_foreign": any(_is_foreign(firing.rule, one, result) for one in details for firing in one.trace),
        "studies": [result.studies[name] for name in studies if options.full],
        "references": _references(details, result, options.full),
        "governing_work": partial(governing_work, result=result),
        "on_member": lambda member: [one for one in details if one.position and one.position.member == member.id],
        "elevation": partial(elevation, units=result.units),
        "range_plot": partial(range_plot, units=result.units),
        "colours": dict(COLOURS),
        "type_of": _type_of,
        "meaning": lambda detail, key: vocabulary().keys_of(detail.type)[key].meaning,
        "figure": figure,
        "sketch": partial(sketch, units=result.units),
        "sn_plot": partial(sn_plot, units=result.units),
        "comparison_plot": partial(comparison_plot, units=result.units),
        "loading_sections": partial(loading_sections, units=result.units),
        "same_record": partial(_first_with_its_record, groups=groups),
        "damage_plot": partial(damage_plot, units=result.units),
        "crack_plot": partial(crack_plot, units=result.units),
        "failure_diagram": failure_diagram,
        "sum_steps": partial(sum_steps, units=result.units),
        "working": partial(working, units=result.units),
        "after_fix": partial(after_fix, units=result.units),
        "unconfirmed": rests_on_unconfirmed,
        "say": functions_of(wording, reasons, verifications, waivers, advice, life, derived, comparison, inputs),
    }


def _type_of(detail: DetailResult) -> DetailType | None:
    return vocabulary().types[detail.type] if detail.type else None


def _first_with_its_record(detail: DetailResult, groups: Sequence[Sequence[DetailResult]]) -> DetailResult | None:
    """Return the detail under which the note has already shown this one's record, if there is one."""
    earlier = takewhile(lambda other: other is not detail, (group[0] for group in groups))
    return next((other for other in earlier if other.history == detail.history), None) if detail.history else None


def _is_foreign(rule: str | None, detail: DetailResult, result: Review) -> bool:
    """Tell whether a rule is that of a country or a class society which the detail does not adopt."""
    key = result.rules[rule].adopted_by if rule in result.rules else None
    return key is not None and not detail.inputs.get(key)


def _references(details: Sequence[DetailResult], result: Review, full: bool) -> dict[str, dict[str, list[str]]]:
    """Return each publication that the details cite, with the clauses of it that were used, by their evidence."""
    clauses: dict[str, dict[str, list[str]]] = {}
    sources = {source for detail in details for source in _sources(detail, result, full)}
    for source in sorted(sources, key=lambda source: (source.publication, source.evidence, _natural(source.clause))):
        clauses.setdefault(source.publication, {}).setdefault(source.evidence, []).append(source.clause)
    return clauses


def _sources(detail: DetailResult, result: Review, full: bool) -> Iterator[Source]:
    scallop = detail.scallop
    rules = [one.rule for one in detail.conditions] + [one.rule for one in detail.findings]
    rules += [site.rule for category in detail.categories.values() for site in category.sites]
    cited = (id for id in (*rules, scallop.rule if scallop else None) if full or not _is_foreign(id, detail, result))
    yield from (result.rules[id].source for id in cited if id in result.rules)
    yield from (source for check in detail.checks for site in (check, *check.other_sites) for source in site.sources)
    yield from (source for calculation in detail.calculations for source in calculation.sources)
    yield from (result.studies[name].source for name in (scallop.studies if scallop and full else ()))


def _natural(clause: str) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), clause), clause
