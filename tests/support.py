"""Short ways to review one detail, and details drawn at random."""

import base64
import random
from pathlib import Path

import advisor
from advisor.assessment.project import ProjectReviewer
from advisor.intake.detail import DetailReader
from advisor.intake.files import Files
from advisor.intake.project import read_project
from advisor.job import seldom_collected
from advisor.knowledge.rulebase import load_rulebase
from advisor.knowledge.vocabulary import vocabulary
from advisor.report.options import Options
from advisor.report.writers.formats import FORMATS

ROOT = Path(__file__).parent.parent
LUG = {"type": "longitudinal_attachment", "thickness": 20, "attachment_thickness": 10, "weld": "fillet"}
LOADED = {"steel": "S355", "gamma_mf": 1.0, "cycles": 2e6}

GIRDER = {"id": "G", "spans": [32], "top_flange": [500, 30], "web": [1600, 14], "bottom_flange": [700, 40]}
GIRDER |= {"vehicle": "flm3", "lorries_per_year": 5e5, "lorry_weight": 445, "distribution": 0.5}
STIFFENER = {"type": "transverse_attachment", "length": 30, "steel": "S355", "gamma_mf": 1}
STIFFENER |= {"member": "G", "plate": "bottom_flange", "station": 16}

# Lengths on and beside the limits that the tables print.
LENGTHS = (6, 9.525, 10, 12, 13, 20, 20.32, 25, 25.4, 30, 40, 50, 50.8, 60, 80, 100, 101.6, 120, 150, 200, 300, 600)
NUMBERS = {
    "length": LENGTHS,
    "ratio": (0.05, 0.1, 0.2, 0.3, 0.6),
    "slope": (0.2, 0.25, 0.4, 0.5),
    "force": (50, 400, 3000),
    "angle": (15, 30, 60),
}


def one(detail, codes=("en1993",), units="SI", rules=None):
    return advisor.review({"units": units, "details": [detail]}, codes=codes, rules=rules).details[0]


def girder_project(detail=None, member=GIRDER):
    return {"codes": ["en1993"], "members": [member], "details": [STIFFENER | (detail or {})]}


def on_girder(detail=None, member=GIRDER, codes=None):
    return advisor.review(girder_project(detail, member), codes=codes).details[0]


def without_fixes(document, codes=None, rulebase=None):
    """Review a project but try no fix, which is most of the work of a review, for a test that reads none."""
    project = read_project(document, Files(), chosen=codes)
    rulebase = rulebase or load_rulebase(project.codes)
    with seldom_collected():
        return ProjectReviewer(project, rulebase, revise=lambda *changed: None).whole()


def check(result, name="fatigue", code=None):
    return next(check for check in result.checks if check.check == name and code in (None, check.code))


def written(result, suffix, **options):
    content = FORMATS[suffix].write(result, Options(**options))[0]
    return content if isinstance(content, bytes) else b"".join(content)


def markdown_note(result):
    return written(result, ".md").decode()


def asked(result):
    return [question.key for question in result.questions]


def faults(document, **options):
    try:
        advisor.review(document, **options)
    except advisor.InputError as error:
        return error.faults
    raise AssertionError("the input was accepted")


def is_sound(detail, units="SI"):
    (reader := DetailReader(units)).read(detail, "D")
    return not reader.faults


def random_details(seed, count, given=0.85):
    """Sound details of every type in turn. Each dimension is `given` with that chance."""
    chance, types, details = random.Random(seed), list(vocabulary().types), []
    while len(details) < count:
        detail = _drawn(chance, types[len(details) % len(types)], given)
        if is_sound(detail):
            details.append(detail)
    return details


def _drawn(chance, name, given):
    type = vocabulary().types[name]
    detail = {"type": name, "steel": chance.choice(("S235", "S355", "A709-50W", "S690Q"))}
    # A wheel is a loading, and would contradict the one that is drawn.
    for own, key in ((own, type.keys[own]) for own in ("thickness", *type.own)):
        if "wheel_load" in (own, key.describes) or key.describes == "hoisting_class":
            continue
        options = key.words or NUMBERS.get(key.dimension)
        if options and chance.random() < (given if key.absent == "unknown" else 0.25):
            detail[own] = chance.choice(options)
    if chance.random() < 0.2:
        detail["treatment"] = chance.choice(("burr_grinding", "tig_dressing", "hammer_peening", "hfmi"))
    stress = chance.choice((15, 30, 45, 60, 80, 120, 200))
    cycles = chance.choice((1.5e4, 1e5, 2e6, 2e7))
    if chance.random() < 0.25:
        return detail | {"spectrum": [[stress, cycles / 10], [stress / 2, cycles]]}
    shear = {"shear_range": stress / 3} if chance.random() < 0.15 else {}
    ratio = {"stress_ratio": chance.choice((-1, 0.1, 0.35, 0.6))} if chance.random() < 0.3 else {}
    return detail | {"stress_range": stress, "cycles": cycles, **shear, **ratio}


def encoded(*paths, **texts):
    """Files as a request holds them. In a keyword, the last underscore stands for the dot."""
    files = {path.name: path.read_bytes() for path in paths}
    files |= {".".join(name.rsplit("_", 1)): text.encode() for name, text in texts.items()}
    return {name: base64.b64encode(content).decode() for name, content in files.items()}
