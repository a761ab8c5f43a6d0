"""Timing a function or a whole process."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

ADVISOR = (sys.executable, "-m", "advisor")


class Row(NamedTuple):
    work: str
    ours: float
    against: str
    theirs: float
    most: float
    unit: str = "s"


class Finished(NamedTuple):
    seconds: float
    gigabytes: float


def best(works: Sequence[Callable[[], object]], times: int) -> list[float]:
    """Return each function's shortest time in seconds. They take turns, so that a busy machine slows them alike."""
    taken: list[list[float]] = [[] for _ in works]
    for _ in range(times):
        for work, seconds in zip(works, taken, strict=True):
            start = time.perf_counter()
            work()
            seconds.append(time.perf_counter() - start)
    return [min(seconds) for seconds in taken]


def process(*command: str | Path, status: int = 0, folder: Path | None = None) -> Finished:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=folder) as child:
        _, ended, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(ended)
    if child.returncode != status:
        raise RuntimeError(f"{command} ended with status {child.returncode}, not {status}")
    return Finished(time.perf_counter() - start, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024))


def process_apart(*command: str | Path, status: int = 0, folder: Path | None = None) -> Finished:
    """Start a process from a small one, since its peak memory counts that of the process which started it."""
    starter = (sys.executable, __file__, str(status), *command)
    return Finished(*map(float, subprocess.run(starter, stdout=subprocess.PIPE, cwd=folder, check=True).stdout.split()))


if __name__ == "__main__":
    print(*process(*sys.argv[2:], status=int(sys.argv[1])))
