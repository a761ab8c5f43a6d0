"""What the command prints depends on no cache, on no order of the details, and on no number of processes."""

import json
import os
import random
import sys

import pytest
from support import GIRDER, STIFFENER, random_details, written

import advisor
from advisor.fileio.prepared import prepared
from advisor.knowledge import rulebase
from advisor.processes import shared_out

DETAILS = [detail | {"id": f"D{at}"} for at, detail in enumerate(random_details(18, 24, 0.9))]
DETAILS += [STIFFENER | {"id": f"S{station}", "station": station} for station in (10, 10.04)]
PROJECT = {
    "members": [GIRDER],
    "details": DETAILS,
    "waivers": [{"rule": "EN-scope", "reason": "So.", "accepted_by": "Us"}],
}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="work is shared among processes only on Linux")


@pytest.mark.slow
@pytest.mark.xdist_group("every code")
@pytest.mark.parametrize("waivers", [PROJECT["waivers"], None])
def test_one_process_or_three_print_what_the_whole_review_holds(run, write, monkeypatch, tmp_path, waivers):
    path = write("p.json", json.dumps(PROJECT | {"waivers": waivers}))
    result, note = advisor.review(path), tmp_path / "note.html"
    expected = written(result, ".json").decode(), run("review", path, "-o", note).out
    monkeypatch.setattr("advisor.cli.streamed.FEWEST_SHARED", 2)
    for processes in ("1", "3"):
        monkeypatch.setenv("ADVISOR_PROCESSES", processes)
        assert (run("review", path, "--format", "json").out, run("review", path).out) == expected
        run("review", path, "-o", note)
        assert note.read_bytes() == written(result, ".html")


@pytest.mark.slow
@pytest.mark.xdist_group("every code")
def test_the_order_of_the_details_changes_none_of_their_results():
    shuffled = PROJECT | {"details": random.Random(1).sample(DETAILS, len(DETAILS))}
    first, second = ({detail.id: detail for detail in advisor.review(each).details} for each in (PROJECT, shuffled))
    assert first == second


@on_linux
def test_work_that_another_process_drops_is_done_again_and_its_error_is_raised():
    parent, batches = os.getpid(), [[number] for number in range(40)]
    assert shared_out(lambda n: n * n if os.getpid() == parent else os._exit(1), batches, 3, lambda done: None) == [
        n * n for n in range(40)
    ]
    with pytest.raises(ZeroDivisionError):
        shared_out(lambda number: 1 / (number - 30), batches, 3, lambda done: None)


def test_a_cache_that_is_stale_damaged_or_not_ours_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("ADVISOR_CACHE", str(tmp_path))
    assert [prepared("x", lambda value=value: value) for value in (1, 2)] == [1, 1]
    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes().replace(b"K\x01", b"K\x07"))
    assert prepared("x", lambda: 3) == 3
    monkeypatch.setattr("advisor.fileio.prepared._stamps", lambda: [("a rule file", 1, 1)])
    assert [prepared("x", lambda value=value: value) for value in (4, 5)] == [4, 4]
    file.chmod(0o666)
    assert prepared("x", lambda: 6) == 6 or sys.platform == "win32"
    monkeypatch.setenv("ADVISOR_CACHE", str(file / "no folder"))
    assert prepared("x", lambda: 7) == 7


@pytest.mark.slow
def test_a_rule_base_from_the_cache_gives_the_same_result(tmp_path, monkeypatch):
    project = {"codes": ["en1993"], "members": [GIRDER], "details": [*DETAILS[:8], *DETAILS[-2:]]}
    expected = written(advisor.review(project), ".json")
    monkeypatch.setenv("ADVISOR_CACHE", str(tmp_path))
    monkeypatch.setattr(rulebase, "_base", rulebase._base.__wrapped__)
    rulebase.load_rulebase(["en1993"])
    monkeypatch.setattr(rulebase, "_built", None)
    assert written(advisor.review(project), ".json") == expected
