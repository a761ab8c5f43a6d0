"""The routes. Only /api/review and /openapi.json are for other programs; the rest serve the page, and may change."""

import json
import threading
import time
from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Request
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse, Response

from advisor.fileio.resources import data_folder
from advisor.intake.schema import project_schema
from advisor.knowledge.vocabulary import vocabulary
from advisor.model.base import Frozen
from advisor.model.errors import Fault, InputError, missing_extra
from advisor.model.review import Review
from advisor.model.units import Units
from advisor.model.version import VERSION
from advisor.report.options import Options
from advisor.report.writers.formats import FORMATS, as_json
from advisor.web import rule_pages
from advisor.web.draft import Draft
from advisor.web.exports import EXPORTS
from advisor.web.guard import MOST_BYTES, Guard
from advisor.web.opening import open_files
from advisor.web.posted import Posted, Reviewer, read_request
from advisor.web.views import DOWNLOADS, Page, rendered, starter_sketch, view

_STATIC = {"app.js": "text/javascript", "store.js": "text/javascript", "morph.js": "text/javascript"}
_STATIC |= {"lists.js": "text/javascript"}
_STATIC |= {"app.css": "text/css", "icon.svg": "image/svg+xml"}
# An engine holds state, and Python would run only one review at a time in any case.
_AT_WORK = threading.Lock()


class Refusal(Frozen):
    faults: tuple[Fault, ...]


class _Choice(Posted):
    project: Draft
    chosen: tuple[str, ...] = ()
    units: Units = "SI"
    # Whether the last schedule is read again, with the columns as the user has now mapped them.
    again: bool = False
    full: bool = False

    def into(self) -> Draft:
        """Return the project that a schedule is read into: a new one, or this one without its details."""
        return self.project.model_copy(update={"details": ()}) if self.again else Draft(units=self.project.units)


async def _body(request: Request) -> bytes:
    return await request.body()


Body = Annotated[bytes, Depends(_body)]


def create_app(house: Sequence[Path] = (), templates: Path | None = None, most_bytes: int = MOST_BYTES) -> FastAPI:
    """Return the web application, or raise InputError for a fault in the house rules."""
    reviewer = Reviewer(tuple(house))
    ruleset = reviewer.rulebase().ruleset
    # The interactive pages for OpenAPI would load their scripts from other sites.
    app = FastAPI(title="steel-detail-advisor", version=VERSION, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, most_bytes=most_bytes)

    @app.exception_handler(InputError)
    def refuse(_: Request, error: InputError) -> Response:
        return Response(json.dumps({"faults": list(map(asdict, error.faults))}), 422, media_type="application/json")

    @app.post(
        "/api/review", response_model=Review, responses=_REFUSALS, openapi_extra=_request(), operation_id="review"
    )
    def review(body: Body) -> Response:
        """The result of `advisor review --format json`. The status is 200 whatever the verdict."""
        posted = read_request(body, Posted)
        with _AT_WORK:
            return Response(b"".join(as_json(reviewer.review(posted.project, posted))), media_type="application/json")

    pages = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)

    @pages.get("/")
    def home() -> str:
        # Base64 adds a third to a file's size, so the largest upload is smaller than the largest request.
        return rendered("home.html.j2", largest=most_bytes * 7 // 10, start=Draft().model_dump(mode="json"))

    @pages.get("/static/{name}")
    def static(name: str) -> Response:
        return FileResponse(data_folder("templates") / "web" / _known(name, _STATIC), media_type=_STATIC[name])

    @pages.get("/sketches/{type}.svg")
    def picture(type: str) -> Response:
        with _AT_WORK:
            return Response(starter_sketch(_known(type, vocabulary().types)), media_type="image/svg+xml")

    @pages.get("/rules")
    def rules(words: str = "", code: str = "", evidence: str = "") -> str:
        return rule_pages.listing(ruleset, words, code, evidence)

    @pages.get("/rules/{id:path}")
    def rule(id: str) -> str:
        return rule_pages.one(ruleset.listed[_known(id, ruleset.listed)])

    @pages.post("/page/view")
    def show(body: Body) -> str:
        with _AT_WORK:
            return view(read_request(body, Page), reviewer)

    @pages.post("/page/open")
    def open_chosen(body: Body) -> Response:
        choice = read_request(body, _Choice)
        with _AT_WORK:
            opened = open_files(choice.files, choice.chosen, choice.into())
            reviewer.rulebase(choice.files, (*choice.rules, *opened.rules))
        return JSONResponse(opened.model_dump(mode="json"))

    @pages.post("/page/units")
    def change_units(body: Body) -> Response:
        choice = read_request(body, _Choice)
        return JSONResponse(choice.project.in_units(choice.units).model_dump(mode="json"))

    @pages.post("/page/download/{name}")
    def download(name: str, body: Body) -> Response:
        page = read_request(body, Page)
        if name in EXPORTS:
            with _AT_WORK:
                return Response(EXPORTS[name](page), media_type="application/octet-stream")
        format = FORMATS[Path(_known(name, DOWNLOADS)).suffix]
        if not format.installed:
            raise InputError([Fault(missing_extra(str(format.extra)), name)])
        with _AT_WORK:
            content = format.write(
                reviewer.review(page.project.document(), page), Options(templates=templates, full=page.full)
            )[0]
        whole = content if isinstance(content, bytes) else b"".join(content)
        return Response(whole, media_type="application/octet-stream")

    app.include_router(pages)
    return app


def warm_up(house: Sequence[Path] = ()) -> None:
    """Build the rule networks of every type of detail, which the first large project would otherwise wait for."""
    for name, type in vocabulary().types.items():
        detail = {"type": name, "steel": "S355", **type.starter, "stress_range": "20", "cycles": "2e6"}
        with _AT_WORK, suppress(InputError):
            view(Page(project=Draft(details=(detail,))), Reviewer(tuple(house)))
        # A request that is waiting gets its turn.
        time.sleep(0.002)


def _known(name: str, names: Container[str]) -> str:
    if name not in names:
        raise HTTPException(404, "There is no such page.")
    return name


_REFUSALS: dict[int | str, dict[str, Any]] = {
    403: {"model": Refusal, "description": "The Host or the Origin is foreign"},
    413: {"model": Refusal, "description": "The request is too long"},
    422: {"model": Refusal, "description": "Bad input, with all its faults"},
}


def _request() -> dict[str, Any]:
    schema = Posted.model_json_schema()
    schema["properties"]["project"] |= {name: part for name, part in project_schema().items() if name != "$schema"}
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": schema}}}}
