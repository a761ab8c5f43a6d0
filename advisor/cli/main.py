"""The entry point, and the exit statuses that are not verdicts."""

import atexit
import gc
import io
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from advisor.model.errors import InputError

BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
BROKEN_PIPE = 141


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Imports and reports, like reviews, make many small objects and next to no cycles of them.
    gc.set_threshold(200_000, 50, 1000)
    # Nor are they worth collecting one by one when the process ends.
    atexit.register(gc.freeze)
    # pydantic would search every installed package for plugins, and this program uses none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Starting numpy's threads for linear algebra takes longer than any that this program does.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with guarded():
        from advisor.cli.commands import app

        app(prog_name="advisor")


@contextmanager
def guarded() -> Iterator[None]:
    """Python and typer both end an accident with status 1, which here would read as 'the detail fails'."""
    try:
        yield
    except InputError as error:
        count = len(error.faults)
        print(error, f"{count} fault{'s' * (count > 1)} in the input.", sep="\n", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(BROKEN_PIPE)
    except Exception:
        traceback.print_exc()
        print("Internal error: this is a fault of the program, and no verdict on your input.", file=sys.stderr)
        sys.exit(INTERNAL_ERROR)
