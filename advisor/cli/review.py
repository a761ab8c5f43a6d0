"""The command that reviews projects and schedules."""

import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from advisor.cli.exit_status import VERDICT_STATUS, guarded
from advisor.cli.options import Codes, House, OutputFormat, Shown, Templates
from advisor.cli.output import output_faults, overwrite_faults, screen, show, write_all
from advisor.cli.progress import Progress
from advisor.cli.streamed import json_of, overview_of, whole_review
from advisor.intake.arguments import columns_from_words
from advisor.job import Job, prepare
from advisor.model.errors import Fault, InputError, printable, quoted, suggestion
from advisor.model.result import worst_verdict
from advisor.model.review import Review
from advisor.report.options import Options
from advisor.report.overview import overview_in, overview_text
from advisor.report.terminal import review_text
from advisor.report.writers.formats import as_json

_NAME = "{name}"
_OUTPUT = (
    "Also write a note (.html, .pdf, .docx, .md), a checklist (.xlsx, .csv) or the result (.json); repeat it for more. "
    f"With several files, {_NAME} in it stands for the name of each."
)


@guarded()
def review(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Projects (.yaml, .json) or schedules (.xlsx, .csv).")
    ],
    code: Codes = None,
    rules: House = None,
    format: Shown = OutputFormat.text,
    output: Annotated[list[Path] | None, typer.Option("-o", "--output", help=_OUTPUT)] = None,
    units: Annotated[str | None, typer.Option(metavar="SI|US", help="The units of a schedule's bare numbers.")] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING=KEY", help="The key that a column holds, or own; repeat it for more."),
    ] = None,
    detail: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Show all about this detail; repeat it for more.")
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Show all about every detail, and give the note every check's working.")
    ] = False,
    failures_only: Annotated[
        bool, typer.Option("--failures-only", help="Leave what passes out of every view but JSON.")
    ] = False,
    templates: Templates = None,
) -> None:
    """Classify and check every detail of one or more projects."""
    options, jobs = Options(failures_only, templates, full, tuple(detail or ())), list[Job]()
    paths = [[_named(path, file) if len(files) > 1 else path for path in output or ()] for file in files]
    written = [path for own in paths for path in own]
    faults = [*output_faults(output or (), options), *_shared_outputs(paths)]
    with Progress() as progress:
        for file in files:
            try:
                jobs.append(prepare(file, code or None, rules, units, columns_from_words(column or [])))
            except InputError as error:
                faults[:0] = [fault for fault in error.faults if fault not in faults]
        read = [*(path for job in jobs for path in job.files.paths), *(templates.rglob("*") if templates else ())]
        if faults := faults or [*overwrite_faults(written, read), *_unknown_details(options.only, jobs)]:
            raise InputError(faults)
        results, shown = zip(*(_reviewed(job, format, options, bool(output), progress) for job in jobs), strict=True)
        progress("Writing")
        warnings = write_all(zip(results, paths, strict=True), options)
    for part in _together(files, results, shown, format):
        show(part)
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    sys.exit(VERDICT_STATUS[worst_verdict(result.verdict for result in results)])


def _named(path: Path, file: Path) -> Path:
    return Path(str(path).replace(_NAME, file.stem))


def _shared_outputs(paths: Sequence[Sequence[Path]]) -> Iterator[Fault]:
    every = [path for own in paths for path in dict.fromkeys(own)]
    for path in dict.fromkeys(path for path in every if every.count(path) > 1):
        yield Fault(
            f"would be written for several files; put {_NAME} in it, and give the files unlike names", str(path)
        )


def _unknown_details(asked: Sequence[str], jobs: Sequence[Job]) -> Iterator[Fault]:
    ids = [detail.id for job in jobs for detail in job.project.details] if asked else []
    yield from (
        Fault(f"{quoted(id)} is no detail's id{suggestion(id, ids)}", key="detail") for id in asked if id not in ids
    )


def _reviewed(
    job: Job, format: OutputFormat, options: Options, writes_files: bool, progress: Progress
) -> tuple[Review, str | Iterator[bytes]]:
    """Return a job's review, which holds its details only if they are needed, and what standard output shows."""
    counting, in_full = partial(progress, "Reviewing"), options.full or options.only
    if format is OutputFormat.json:
        return ((result := whole_review(job, counting)), as_json(result)) if writes_files else json_of(job, counting)
    if in_full:
        return (result := whole_review(job, counting)), review_text(result, screen(), options)
    overview = overview_in(whole_review(job, counting)) if writes_files else overview_of(job, counting)
    return overview.result, overview_text(overview, screen(), options)


def _together(
    files: Sequence[Path], results: Sequence[Review], shown: Sequence[str | Iterator[bytes]], format: OutputFormat
) -> Iterator[str | Iterator[bytes]]:
    """Yield what is shown of one file as it is. That of several is a list in JSON, and under their names in text."""
    if len(files) == 1:
        yield shown[0]
        return
    verdict, as_text = worst_verdict(result.verdict for result in results), format is OutputFormat.text
    yield f"Verdict on all {len(files)} files: {verdict.replace('_', ' ')}.\n" if as_text else "[\n"
    for at, (file, part) in enumerate(zip(files, shown, strict=True)):
        yield f"\n== {printable(str(file))}\n" if as_text else ",\n" * bool(at)
        yield part
    yield "" if as_text else "]\n"
