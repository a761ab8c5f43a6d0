"""A girder of five spans with 200 details on it, against the review of one detail."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from advisor.knowledge.vehicles import traffic
from advisor.mechanics.beam import DIVISIONS, Beam, Crossing
from benchmarks.reviews import ONE_DETAIL
from benchmarks.timing import ADVISOR, Row, best, process, process_apart

_SPANS = [30, 40, 40, 40, 30]
_GIRDER = {"id": "G", "spans": _SPANS, "top_flange": [600, 35], "web": [2000, 16], "bottom_flange": [700, 40]}
_KINDS = (
    {"type": "transverse_attachment", "length": 30, "plate": "bottom_flange"},
    {"type": "stud", "plate": "top_flange"},
    {
        "type": "longitudinal_attachment",
        "length": 200,
        "attachment_thickness": 10,
        "weld": "fillet",
        "plate": "web",
        "level": 400,
    },
    {
        "type": "butt_weld",
        "section": "plate",
        "sides": 2,
        "ndt": True,
        "run_off_tabs": True,
        "ground": True,
        "plate": "bottom_flange",
    },
)
# Each share is such that some of the details fail, and are given fixes.
_TRAFFIC = {
    "FLM4": ({"vehicle": "flm4_long", "lorries_per_year": 5e5, "distribution": 0.8}, 5),
    "a rail mix": ({"vehicle": "rail_standard", "distribution": 0.4}, 10),
}


def members(folder: Path) -> Iterator[Row]:
    details = [_KINDS[at % len(_KINDS)] | {"station": round(0.4 + 0.897 * at, 2)} for at in range(200)]
    for name, (loading, most) in _TRAFFIC.items():
        project = {"codes": ["en1993"], "defaults": {"steel": "S355", "member": "G", "design_life": 100}}
        (path := folder / "girder.json").write_text(
            json.dumps(project | {"members": [_GIRDER | loading], "details": details})
        )
        ours, one = best([partial(process, *ADVISOR, "review", each, status=1) for each in (path, ONE_DETAIL)], 3)
        yield Row(f"Five spans with 200 details under {name}", ours, "the review of one detail", one, most)
    yield Row("Its peak memory", process_apart(*ADVISOR, "review", path, status=1).gigabytes, "the limit", 0.3, 1, "GB")
    yield Row("The most that halving the step changes a range", _step_error(), "the limit", 0.1, 1, "%")


def _step_error() -> float:
    beams, worst = [Beam(_SPANS, [(0, 1), (24, 1.6), (36, 1)], count) for count in (DIVISIONS, 2 * DIVISIONS)], 0.0
    for axles in (*traffic().lorries, *(train.axles for train in traffic().trains.values())):
        pair = [Crossing(beam, axles.loads, axles.behind) for beam in beams]
        for station, shear in ((float(at), kind) for at in np.linspace(0.4, 179, 40) for kind in (False, True)):
            coarse, fine = (float(np.ptp(one.effect(station, shear)[1])) for one in pair)
            worst = max(worst, 100 * abs(coarse / fine - 1))
    return worst
