"""The command's reviews, which keep of each detail only what is shown and share a long project among processes."""

import sys
from collections.abc import Callable, Iterator
from typing import TypeVar

from advisor.assessment.project import Contribution, ProjectReviewer
from advisor.job import Job
from advisor.model.project import Detail, Project
from advisor.model.review import DetailResult, Review
from advisor.report.overview import Overview, overview_row, to_advise
from advisor.report.text.advice import remedy
from advisor.report.writers.formats import detail_json, json_around

T = TypeVar("T")
Progress = Callable[[int, int], None]
# Under this many details, starting more processes gains nothing.
FEWEST_SHARED = 200
_BATCHES = 24


def whole_review(job: Job, progress: Progress) -> Review:
    reviewer = job.reviewer()
    return reviewer.assembled(*_each(reviewer, reviewer.in_full, lambda detail: detail, progress), None)


def overview_of(job: Job, progress: Progress) -> Overview:
    """Review every detail in outline, and search for the fixes of only those that there is room to advise on."""
    reviewer, details, units = job.reviewer(), job.project.details, job.project.units
    parts, rows = _each(reviewer, reviewer.in_outline, lambda detail: overview_row(detail, units), progress)
    advice = ((details[at].id, remedy(reviewer.with_best_fix(details[at]), units)) for at in to_advise(rows))
    return Overview(reviewer.assembled(parts, (), ()), rows, advice)


def json_of(job: Job, progress: Progress) -> tuple[Review, Iterator[bytes]]:
    """Return a review with no details in it, and the JSON of the whole."""
    reviewer = job.reviewer()
    parts, texts = _each(reviewer, reviewer.in_full, detail_json, progress)
    head = reviewer.assembled(parts, (), None)
    return head, json_around(head, texts)


def _each(
    reviewer: ProjectReviewer,
    review: Callable[[Detail], DetailResult],
    view: Callable[[DetailResult], T],
    progress: Progress,
) -> tuple[list[Contribution], list[T]]:
    details = reviewer.project.details

    def work(at: int) -> tuple[Contribution, T]:
        return reviewer.contribution(result := review(details[at])), view(result)

    if len(details) < FEWEST_SHARED or sys.platform != "linux":
        done = []
        for at in range(len(details)):
            progress(at, len(details))
            done.append(work(at))
    else:
        from advisor import processes  # a short review starts sooner without it

        batches = _batches(reviewer.project)
        done = processes.shared_out(work, batches, processes.available(), lambda count: progress(count, len(details)))
    return [part for part, _ in done], [shown for _, shown in done]


def _batches(project: Project) -> list[list[int]]:
    """Return the places of the details by type, so that each process builds the rule networks of only some types."""
    by_type: dict[tuple[str | None, str | None], list[int]] = {}
    for at, detail in enumerate(project.details):
        by_type.setdefault((detail.word("member"), detail.type), []).append(at)
    size = len(project.details) // _BATCHES + 1
    return [places[start : start + size] for places in by_type.values() for start in range(0, len(places), size)]
