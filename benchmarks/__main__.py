"""Print the table of docs/speed.md, or the groups of it that are named. Exits with 1 if a target is missed."""

import compileall
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterable
from functools import cache, partial
from itertools import chain
from pathlib import Path

import numpy as np

import advisor
from benchmarks import released
from benchmarks.cracks import crack_life
from benchmarks.histories import counting, from_csv
from benchmarks.limits import limits
from benchmarks.members import members
from benchmarks.page import page
from benchmarks.reliability import monte_carlo
from benchmarks.reviews import reviews, weibull
from benchmarks.schedules import loaded
from benchmarks.timing import Row


def _groups(folder: Path) -> dict[str, Callable[[], Iterable[Row]]]:
    release = cache(partial(released.checked_out, folder))
    return {
        "reviews": lambda: chain(reviews(), weibull()),
        "long": lambda: released.long_reviews(folder, release(), loaded(100_000)),
        "notes": lambda: released.notes(folder, release(), loaded(1000)),
        "page": lambda: page(release(), loaded(500)),
        "members": partial(members, folder),
        "histories": lambda: chain(counting(), from_csv(folder)),
        "studies": lambda: chain(monte_carlo(), crack_life()),
        "limits": partial(limits, folder),
    }


def main() -> int:
    # Compile our bytecode first, as pip has done on installing the libraries that we are compared with.
    compileall.compile_dir(Path(advisor.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {os.cpu_count()} cores, {platform.system()}\n")
    print("| Work | Ours | Against | Theirs | Ratio | Target |\n|---|--:|---|--:|--:|--:|")
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        groups = _groups(Path(folder))
        for row in (row for name in sys.argv[1:] or groups for row in groups[name]()):
            ratio = row.ours / row.theirs
            missed |= ratio > row.most
            figures = f"{row.ours:.3g} {row.unit} | {row.against} | {row.theirs:.3g} {row.unit} | {ratio:.3g}"
            print(f"| {row.work} | {figures} | {row.most:g}{', missed' * (ratio > row.most)} |", flush=True)
    return int(missed)


sys.exit(main())
