"""Today's product beside the release, on the same input in the same run."""

import io
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.schedules import Keys, write_schedule
from benchmarks.timing import ADVISOR, Row, process_apart

ROOT = Path(__file__).parent.parent
RELEASE = "b4df300"
_AGAINST = "the release"


def checked_out(folder: Path) -> Path:
    """Return a folder that holds the release. Run from there, `python -m advisor` is that release."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "release", filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", "advisor"], cwd=folder / "release", check=True)
    return folder / "release"


def long_reviews(folder: Path, release: Path, details: list[Keys]) -> Iterator[Row]:
    few, many = folder / "few.csv", folder / "many.csv"
    write_schedule(few, details[: len(details) // 10])
    write_schedule(many, details)
    tenth, times = f"{len(details) // 10:,}", []
    for work, options, factor in (("on the terminal", (), 8), ("as JSON, with every fix", ("--format", "json"), 2.5)):
        ours, theirs = (process_apart(*ADVISOR, "review", few, *options, status=1, folder=at) for at in (ROOT, release))
        times.append(ours.seconds)
        yield Row(f"{tenth} details {work}", ours.seconds, _AGAINST, theirs.seconds, 1 / factor)
    whole = process_apart(*ADVISOR, "review", many, status=1)
    yield Row(f"{len(details):,} details on the terminal", whole.seconds, f"the {tenth}", times[0], 12)
    yield Row("Its peak memory, in any one process", whole.gigabytes, "the limit", 0.6, 1, "GB")


def notes(folder: Path, release: Path, details: list[Keys]) -> Iterator[Row]:
    write_schedule(schedule := folder / "noted.csv", details)
    most = 0.0
    for name, suffix in (("PDF", "pdf"), ("HTML", "html"), ("Word", "docx")):
        command = (*ADVISOR, "review", schedule, "-o", folder / f"note.{suffix}")
        ours, theirs = (process_apart(*command, status=1, folder=at) for at in (ROOT, release))
        most = max(most, ours.gigabytes)
        yield Row(f"Review and note of {len(details):,} details, {name}", ours.seconds, _AGAINST, theirs.seconds, 0.2)
    yield Row("Their peak memory", most, "the limit", 1, 1, "GB")
