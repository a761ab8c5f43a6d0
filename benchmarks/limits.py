"""The time and the memory that reading takes, for files that are just within a limit or far past one."""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from advisor import InputError
from advisor.job import prepare
from benchmarks.schedules import loaded, write_schedule
from benchmarks.timing import Row, process_apart

_DETAILS = 100_000


def limits(folder: Path) -> Iterator[Row]:
    runs = [process_apart(sys.executable, "-m", __name__, path) for path in _files(folder)]
    yield Row(
        f"Reading or refusing the slowest of {len(runs)} large files", max(r.seconds for r in runs), "the limit", 20, 1
    )
    yield Row("The peak memory of any of them", max(run.gigabytes for run in runs), "the limit", 1, 1, "GB")


def _files(folder: Path) -> Iterator[Path]:
    details = loaded(_DETAILS)
    write_schedule(folder / "long.csv", details)
    yield folder / "long.csv"
    with (folder / "samples.csv").open("w") as record:
        record.writelines("12.345\n-67.89\n" * 1_000_000 for _ in range(20))
    texts = {
        "long.json": json.dumps({"details": details}),
        "long.yaml": "details:\n" + "".join(f"- {json.dumps(detail)}\n" for detail in details),
        "empty.json": json.dumps({"details": [{}] * 7_500_000}),
        "list.yaml": f"details: [{'1,' * 10_000_000}]",
        "misspelt.yaml": "details:\n- type: stud\n" + "".join(f"  thicknes{n}: 1\n" for n in range(20_000)),
        "wide.csv": "id,type" + ",x" * 300_000,
        "full.csv": "id,type" + ",#" * 57 + "".join(f"\n{n},stud" + f",x{n}" * 57 for n in range(_DETAILS)),
        "samples.yaml": "details: [{type: stud, history: samples.csv}]",
    }
    for name, text in texts.items():
        (folder / name).write_text(text)
        yield folder / name


if __name__ == "__main__":
    with suppress(InputError):
        prepare(sys.argv[1], None, None, None)
