"""The rules between the details of a member, the fixes that change it, and engines of the user's own."""

import runpy

import pytest
from support import GIRDER, ROOT, STIFFENER, girder_project, markdown_note, on_girder

import advisor
from advisor.engines import MATCH, Category, Detail, Finding, KnowledgeEngine, Rule

SPLICE = {"type": "butt_weld", "length": None, "section": "plate", "sides": 2, "ndt": True, "run_off_tabs": True}
SPLICE |= {"ground": False, "cap_ratio": 0.1}
GUSSET = {
    "type": "longitudinal_attachment",
    "length": 200,
    "attachment_thickness": 10,
    "weld": "fillet",
    "plate": "web",
    "level": 300,
}
STEPPED = GIRDER | {"bottom_flange": [700, 25], "segments": [{"start": 12, "end": 32, "bottom_flange": [700, 50]}]}


def together(*details, member=GIRDER, codes=("en1993",), **options):
    listed = [STIFFENER | {"id": f"D{at}"} | detail for at, detail in enumerate(details)]
    return advisor.review({"members": [member], "details": listed}, codes=codes, **options).details


def near(detail):
    return [finding.rule for finding in detail.findings if finding.topic == "proximity"]


@pytest.mark.parametrize(
    ("other", "rules"),
    [
        (SPLICE | {"station": 10.01}, ["NEAR-overlap"]),
        (SPLICE | {"station": 10.064}, ["NEAR-crowded"]),
        (SPLICE | {"station": 10.065}, []),
        (SPLICE | {"station": 10.01, "plate": "top_flange"}, []),
        (SPLICE | {"station": 10.01, "plate": "web"}, ["NEAR-overlap"]),
        ({"station": 1, "end_station": 31, "repeat_spacing": 3}, ["NEAR-overlap"]),
        ({"station": 10, "plate": "top_flange"}, []),
        (GUSSET | {"station": 10}, ["NEAR-intersection"]),
        (GUSSET | {"station": 10, "web_side": "far"}, []),
        (GUSSET | {"station": 10.12}, ["NEAR-web-gap", "GAP-closed", "GAP-score-high"]),
    ],
)
def test_a_finding_between_two_details_stands_on_both(other, rules):
    assert [near(detail) for detail in together({"station": 10, "web_side": "near"}, other)] == [rules, rules]


def test_a_gap_found_from_positions_meets_each_codes_limit():
    truck = {name: GIRDER[name] for name in list(GIRDER)[:5]} | {
        "vehicle": "aashto_fatigue",
        "adtt": 10,
        "distribution": 0.3,
    }
    for station, verdict in ((10.1, "not_covered"), (10.125, "fail"), (10.14, "pass")):
        pair = together({"station": 10}, GUSSET | {"station": station}, member=truck, codes=["aashto"])
        assert [detail.verdict for detail in pair] == [verdict, verdict]


def test_a_change_of_plate_needs_its_splice_and_a_change_of_width_its_taper():
    assert [near(one) for one in together({"station": 2}, {"station": 11}, member=STEPPED)] == [[], ["NEAR-no-splice"]]
    (splice,) = together(SPLICE | {"station": 12, "taper": "1:4"}, member=STEPPED)
    assert not near(splice) and (splice.inputs["thickness"], splice.inputs["other_thickness"]) == (25, 50)
    wider = GIRDER | {"segments": [{"start": 12, "end": 32, "bottom_flange": [800, 40]}]}
    (square,) = together(SPLICE | {"station": 12}, member=wider)
    assert near(square) == ["NEAR-width-step"] and square.verdict != "pass"


def applied(fix, detail, member):
    return on_girder(detail | fix.changes, member | fix.member_changes)


def test_a_flange_is_thickened_by_the_least_shop_size_and_its_steel_is_weighed():
    heavy = GIRDER | {"distribution": 0.8}
    (fix,) = [fix for fix in on_girder({}, heavy).recommendations if fix.member_changes]
    assert fix.member_changes == {"bottom_flange": ["700 mm", "50 mm"]} and applied(fix, {}, heavy).verdict == "pass"
    assert on_girder({}, heavy | {"bottom_flange": [700, 45]}).verdict == "fail"
    assert fix.added_steel == round(0.7 * 0.01 * 32 * 7850)


@pytest.mark.parametrize(("member", "keys"), [(GIRDER, {"station": 15}), (STEPPED, {"station": 12, "taper": "1:4"})])
def test_a_splice_is_moved_to_the_nearest_station_that_passes(member, keys):
    heavy, splice = member | {"distribution": 0.8}, SPLICE | keys
    (fix,) = [fix for fix in on_girder(splice, heavy).recommendations if "station" in fix.changes]
    moved = applied(fix, splice, heavy)
    assert moved.verdict == "pass" and not near(moved) and bool(fix.member_changes) == (member is STEPPED)
    nearer = moved.position.station + 0.1
    segments = {"segments": [STEPPED["segments"][0] | {"start": nearer}]} if member is STEPPED else {}
    assert on_girder(splice | {"station": nearer}, heavy | segments).verdict == "fail"


def test_no_plate_is_thickened_if_another_detail_would_suffer():
    heavy = GIRDER | {"distribution": 0.8}
    # At -30 degC a plate of S355J2 may be 40 mm thick, and not 50.
    cold = {"station": 2, "steel": "S355J2", "reference_temperature": -30}
    failing, other = together({}, cold, member=heavy)
    assert other.verdict == "pass" and not any(fix.member_changes for fix in failing.recommendations)


class Strict(KnowledgeEngine):
    @Rule(Detail(id=MATCH.id, plate="bottom_flange"), Category(detail=MATCH.id, category="80"))
    def too_low(self, id):
        self.declare(Finding(detail=id, rule="low", severity="error", message="Nothing under <90> here."))


def test_an_engines_finding_reaches_the_verdict_and_the_note():
    result = advisor.review(girder_project(), engines=[Strict])
    assert on_girder().verdict == "pass" and result.verdict == result.details[0].verdicts["en1993"] == "fail"
    assert result.details[0].findings[-1].rule == "Strict.low" and "Nothing under" in markdown_note(result)


def test_an_engine_can_clear_nothing():
    class Lenient(KnowledgeEngine):
        @Rule("fact" << Detail(verdict="fail"))
        def clear(self, fact):
            self.modify(fact, verdict="pass")

    assert advisor.review(girder_project({}, GIRDER | {"distribution": 1}), engines=[Lenient]).verdict == "fail"


@pytest.mark.parametrize("fields", [{"detail": "X"}, {"severity": "fatal"}, {"verdict": "pass"}, {"message": ""}])
def test_a_finding_that_cannot_be_placed_is_refused(fields):
    class Careless(KnowledgeEngine):
        @Rule(Detail(id=MATCH.id))
        def tell(self, id):
            self.declare(Finding(**{"detail": id, "message": "Look."} | fields))

    with pytest.raises(advisor.InputError, match="engine Careless"):
        advisor.review(girder_project(), engines=[Careless])


def test_the_example_of_own_rules_runs(capsys):
    runpy.run_path(str(ROOT / "examples/own_rules.py"), run_name="__main__")
    assert "plan of inspection" in capsys.readouterr().out


def test_a_cover_plate_takes_its_section_along_and_a_permanent_tension_stays():
    plated = GIRDER | {"bottom_flange": [700, 30], "segments": [{"start": 8, "end": 24, "bottom_flange": [700, 50]}]}
    end = {
        "type": "cover_plate",
        "length": 16_000,
        "attachment_thickness": 20,
        "wider_than_flange": False,
        "station": 8,
    }
    (fix,) = [fix for fix in on_girder(end, plated).recommendations if "station" in fix.changes]
    assert (
        fix.member_changes["segments"][0]["start"] == fix.changes["station"] and float(fix.changes["station"][:-2]) < 8
    )
    # The other end stays at 24 m.
    assert float(fix.changes["station"][:-2]) + float(fix.changes["length"][:-3]) / 1000 == pytest.approx(24)
    loaded = on_girder({"permanent_stress": 100, "thickness": 40}, GIRDER | {"distribution": 0.8})
    assert [fix.changes for fix in loaded.recommendations if fix.member_changes] == [{"thickness": None}]
