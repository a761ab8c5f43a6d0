"""What the page shows of a project: the gallery, one detail, or the list of them all."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Literal

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from pydantic import Field

from advisor import api
from advisor.fileio.resources import data_folder
from advisor.intake.mapping import BARE_CATEGORIES
from advisor.job import Job
from advisor.knowledge.codes import codes
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.errors import Fault, InputError
from advisor.model.keys import NAMING
from advisor.model.project import CONTROL_KEYS
from advisor.model.result import WORST_FIRST
from advisor.model.review import DetailResult, Review
from advisor.model.units import SYSTEMS, unit_name
from advisor.report.loading import loading_sections
from advisor.report.plots.comparison import comparison_plot
from advisor.report.plots.crack import crack_plot, failure_diagram
from advisor.report.plots.member import elevation, range_plot
from advisor.report.plots.sn_curve import sn_plot
from advisor.report.sketches import sketch
from advisor.report.summary import governing_row, summary_rows
from advisor.report.templating import functions_of
from advisor.report.text import advice, comparison, inputs, life, reasons, verifications, waivers, wording
from advisor.report.writers.formats import FORMATS
from advisor.web.draft import Draft, Keys, as_typed, type_of
from advisor.web.form import defaults_form, detail_form, member_form
from advisor.web.posted import Posted, Reviewer

# The label of each download, by file name. Markdown is left to the command line, since its figures are separate files.
DOWNLOADS = {
    "note.pdf": "Note, PDF",
    "note.docx": "Note, Word",
    "note.html": "Note, HTML",
    "checklist.xlsx": "Checklist, Excel",
    "checklist.csv": "Checklist, CSV",
    "result.json": "Result, JSON",
}


class Page(Posted):
    """All that the page holds. The server keeps nothing between two requests."""

    project: Draft
    view: Literal["gallery", "detail", "member", "project"] = "project"
    at: int = 0
    # The detail as it was before a fix was applied.
    before: Keys | None = None
    # The fields that the user has opened, and the files that the browser holds.
    opened: tuple[str, ...] = ()
    held: tuple[str, ...] = ()
    # Whether a note is to have its appendix.
    full: bool = False
    # The headings of the schedule that was opened last, each with the key that it was read as.
    headings: dict[str, str] = Field(default_factory=dict)


def rendered(name: str, **context: object) -> str:
    return _environment().get_template(name).render(context)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(data_folder("templates") / "web"),
        undefined=StrictUndefined,
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["by_damage_sum"] = wording.by_damage_sum
    say = functions_of(wording, reasons, verifications, waivers, advice, comparison, life, inputs)
    environment.globals.update(say=say, codes=codes(), systems=SYSTEMS, types=vocabulary().types, as_typed=as_typed)
    environment.globals.update(unit_name=unit_name, loading_sections=loading_sections)
    return environment


@cache
def starter_sketch(type: str) -> str:
    result = api.review({"details": [{"type": type, **vocabulary().types[type].starter}]})
    return sketch(result.details[0], "SI") or ""


def view(page: Page, reviewer: Reviewer) -> str:
    draft = page.project
    installed = {name: label for name, label in DOWNLOADS.items() if FORMATS[name[name.index(".") :]].installed}
    shared = partial(rendered, page=page, draft=draft, units=draft.units, downloads=installed)
    if page.view == "gallery":
        return shared("gallery.html.j2")
    if page.view == "detail" and 0 <= page.at < len(draft.details):
        return shared("detail.html.j2", **_detail(page, reviewer))
    if page.view == "member" and 0 <= page.at < len(draft.members):
        return shared("member.html.j2", **_member(page, reviewer))
    return shared("project.html.j2", **_project(page, reviewer))


def _tried(
    document: Keys, page: Page, reviewer: Reviewer, work: Callable[[Job], Review]
) -> tuple[Review | None, tuple[Fault, ...]]:
    try:
        return reviewer.review(document, page, work), ()
    except InputError as error:
        return None, error.faults


def _first_in_full(job: Job) -> Review:
    return (reviewer := job.reviewer()).of_some([reviewer.in_full(job.project.details[0])])


def _in_outline(job: Job) -> Review:
    return (reviewer := job.reviewer()).of_some(list(map(reviewer.in_outline, job.project.details)))


def _along_its_member(job: Job) -> Review:
    """Review a member's details in outline. The first is reviewed whole if it needs input, for its questions."""
    reviewer, details = job.reviewer(), job.project.details
    outlines = list(map(reviewer.in_outline, details))
    first = reviewer.with_best_fix(details[0]) if outlines[0].verdict == "needs_input" else outlines[0]
    return reviewer.of_some([first, *outlines[1:]], [member.id for member in job.project.members])


def _alone(written: Keys, page: Page, reviewer: Reviewer) -> tuple[Review | None, tuple[Fault, ...]]:
    """Review one detail in the place of the one that is shown, among any others of its member."""
    draft = page.project
    document = draft.document({"id": f"#{page.at + 1}"} | written, *draft.beside(written, page.at))
    result, faults = _tried(document, page, reviewer, _first_in_full)
    own = (None, "defaults", f"detail {as_typed(document['details'][0]['id']).strip()}")
    # The fault of a member or a neighbour has no field here.
    return result, tuple(
        one if one.place in own or one.file else replace(one, key=None, message=f"{one.key}: {one.message}")
        for one in faults
    )


def _detail(page: Page, reviewer: Reviewer) -> Mapping[str, object]:
    draft = page.project
    written = draft.details[page.at]
    result, faults = _alone(written, page, reviewer)
    if "id" in written and [other.get("id") for other in draft.details].count(written["id"]) > 1:
        result, faults = None, (*faults, Fault("another detail has this id", key="id"))
    drawn = result or _without_faults(written, faults, page, reviewer)
    asked = [question.key for question in drawn.details[0].questions] if drawn else []
    form = detail_form(draft, written, asked, faults, (*page.opened, *_unsettled(written, drawn, page, reviewer)))
    placed = {*NAMING, "drawing", *(field.name for fields in form.values() for field in fields)}
    before = _alone(page.before, page, reviewer)[0] if page.before and result else None

    def figure(svg: str | None) -> Markup:
        return Markup(svg or "")

    return {
        "written": written,
        "type": vocabulary().types.get(type_of(written) or ""),
        "form": form,
        "fields": placed,
        "faults": faults,
        "unplaced": [fault for fault in faults if fault.key not in placed],
        "result": result,
        "drawn": drawn and drawn.details[0],
        "before": before and before.details[0],
        "rows": lambda detail: summary_rows([detail], draft.units),
        "sketch": lambda detail: figure(sketch(detail, draft.units)),
        "sn_plot": lambda detail, code: figure(sn_plot(detail, code, draft.units)),
        "crack_plot": lambda detail: figure(crack_plot(detail, draft.units)),
        "failure_diagram": lambda detail: figure(failure_diagram(detail)),
        "comparison_plot": lambda detail: figure(comparison_plot(detail.comparison, draft.units)),
    }


def _unsettled(written: Keys, result: Review | None, page: Page, reviewer: Reviewer) -> list[str]:
    """Return the missing keys on which the category of a failing detail depends.

    A detail that fails even at its best is asked nothing, but its category and fixes still depend on these keys.
    """
    if not result or result.verdict != "fail" or all(one.settled for one in result.details[0].categories.values()):
        return []
    unloaded = written | dict.fromkeys(vocabulary().sections["loading"])
    classified = _alone(unloaded, page, reviewer)[0]
    return (
        [question.key for question in classified.details[0].questions if not question.key.startswith("stress_")]
        if classified
        else []
    )


def _without_faults(written: Keys, faults: tuple[Fault, ...], page: Page, reviewer: Reviewer) -> Review | None:
    """Return a review of the detail without its faulty keys, or None if that is refused too.

    It keeps the sketch and the questions in view while a value is half typed. Its verdict is not shown.
    """
    faulty = {fault.key for fault in faults} - set(NAMING)
    sound = {name: value for name, value in written.items() if name not in faulty}
    return _alone(sound, page, reviewer)[0]


def _member(page: Page, reviewer: Reviewer) -> Mapping[str, object]:
    draft = page.project
    written = draft.members[page.at]
    id = as_typed(written.get("id")).strip()
    places = [at for at, detail in enumerate(draft.details) if draft.member_of(detail) == id]
    # A project needs a detail, so a member that has none yet is drawn with one that is not shown.
    details = [{"id": f"#{at + 1}"} | draft.details[at] for at in places] or [{"type": "plain", "member": None}]
    document = draft.document(*details) | {"members": draft.document()["members"][page.at : page.at + 1]}
    result, faults = _tried(document, page, reviewer, _along_its_member)
    own = [fault for fault in faults if str(fault.place).startswith("member")]
    asked = [question.key for question in result.details[0].questions] if result and places else []
    return {
        "written": written,
        "form": member_form(draft, written, asked, own, page.opened),
        "faults": faults,
        "result": result,
        "listed": list(zip(places, result.details, strict=False)) if result else [],
        "row": partial(governing_row, units=draft.units),
        "elevation": lambda member, details, numbers: Markup(elevation(member, details, numbers, draft.units)),
        "range_plot": lambda member, flange: Markup(range_plot(member, flange, draft.units) or ""),
    }


def _open_rules(detail: DetailResult) -> list[str]:
    checks = [check.rule for check in detail.checks if check.verdict != "pass"]
    return list(filter(None, (*checks, *(finding.rule for finding in detail.findings if finding.severity != "note"))))


def _project(page: Page, reviewer: Reviewer) -> Mapping[str, object]:
    draft = page.project
    result, faults = _tried(draft.document(), page, reviewer, _in_outline) if draft.details else (None, ())
    by_place: dict[str | None, list[Fault]] = {}
    for fault in faults:
        by_place.setdefault(fault.place, []).append(fault)
    return {
        "result": result,
        "faults": faults,
        "form": defaults_form(draft, [fault for fault in faults if fault.place == "defaults"], page.opened),
        "rows": lambda detail: list(summary_rows([detail], draft.units)),
        "faults_of": by_place,
        "control_keys": CONTROL_KEYS,
        "mappable": (*NAMING, *BARE_CATEGORIES, *sorted(vocabulary().keys)),
        "order": WORST_FIRST,
        "waivable": sorted({rule for detail in (result.details if result else ()) for rule in _open_rules(detail)}),
    }
