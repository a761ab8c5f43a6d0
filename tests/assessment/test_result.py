import gc

import pytest
from pytest import approx
from support import LOADED, LUG, asked, check, one

import advisor

SPLICE = {"type": "butt_weld", "section": "welded", "sides": 2, "ndt": True, "run_off_tabs": True, "ground": False}


def test_each_crack_site_is_checked():
    """Table 8.3, detail 11: 80 x (25 / 60)^0.2 = 67.15, which is less than the scallop's 71."""
    result = one(SPLICE | LOADED | {"cap_ratio": 0.1, "scallop_radius": 35, "thickness": 60, "stress_range": 69})
    governing = check(result)
    assert (governing.site, governing.verdict, governing.resistance) == ("splice", "fail", approx(67.15, rel=1e-4))
    assert [(other.site, other.verdict, other.resistance) for other in governing.other_sites] == [
        ("scallop", "pass", 71)
    ]


def test_a_category_by_hand_keeps_the_size_factor_and_is_warned_of_when_generous():
    detail = SPLICE | LOADED | {"cap_ratio": 0.1, "thickness": 60, "stress_range": 20}
    result = one(detail | {"category_en1993": 90})
    assert check(result).resistance == approx(90 * (25 / 60) ** 0.2)
    assert "no better than 80" in result.findings[0].message
    assert not one(detail | {"category_en1993": 71}).findings


def test_a_category_by_hand_covers_a_gap_but_permits_nothing_and_widens_no_scope():
    cope = {"type": "cope", "radius": 6, "stress_range": 10, "category_en1993": 71, "category_aisc360": "E", **LOADED}
    assert one(cope, ["en1993", "aisc360"]).verdicts == {"en1993": "pass", "aisc360": "fail"}
    assert one(cope | {"environment": "free_corrosion"}).verdict == "not_covered"


def test_a_category_by_hand_does_not_hide_the_root():
    joint = {"type": "cruciform", "weld": "fillet", "thickness": 20, "weld_leg": 6, "category_en1993": 80}
    result = one(joint | LOADED | {"stress_range": 50})
    assert (check(result).verdict, check(result, "fatigue_root").verdict) == ("pass", "fail")


def test_a_category_under_one_code_says_nothing_under_another():
    result = one({"category_en1993": 71, "stress_range": 10, **LOADED}, ["en1993", "aisc360"])
    assert (result.verdicts, asked(result)) == ({"en1993": "pass", "aisc360": "needs_input"}, ["type"])


def test_each_code_takes_only_its_own_factors():
    detail = {"type": "stud", "stress_range": 50, "cycles": 2e6}
    assert check(one(detail | {"gamma_mf": 2, "gamma_ff": 2}, ["aisc360"])) == check(one(detail, ["aisc360"]))


def test_the_other_unit_column_is_mentioned_only_where_it_differs():
    def notes(length):
        return [f.message for f in one(LUG | {"length": length}, ["aisc360"]).findings if f.topic == "units"]

    assert "gives D; the US column would give C" in notes(50)[0]
    assert notes(51) == []


def test_a_verdict_on_an_unconfirmed_value_says_so_in_every_view(run, write):
    detail = {"id": "A", "type": "stud", "steel": "A514", "thickness": 20, "stress_range": 10, "cycles": 2e6}
    assert not advisor.review({"details": [detail | {"steel": "S355"}]}).unconfirmed
    result = advisor.review({"details": [detail]})
    assert result.unconfirmed and result.details[0].unconfirmed and check(result.details[0], "stress_limit").unconfirmed
    project = write("p.yaml", f"details: [{detail}]")
    done = run("review", project, "-o", project.with_suffix(".md"))
    for text in (done.out, project.with_suffix(".md").read_text()):
        assert "Verdict: pass (unconfirmed)" in text and "ASTM A514" in text


def test_the_trace_holds_each_rule_after_those_that_fed_it():
    result = one({"type": "scallop", "section": "welded", "radius": 35})
    rules = [firing.rule for firing in result.trace]
    assert rules.index("GEO-scallop-radius-a") < rules.index("GEO-scallop-height-a") < rules.index("EN-8.2-9")
    facts = result.trace[rules.index("EN-8.2-9")].facts
    assert (facts["hole_height"].value, facts["section"].value) == (35, "welded")


def test_classify_is_a_review_of_one_detail():
    result = advisor.classify("cope hole", section="welded", radius="1 3/8 in", ground=True)
    assert isinstance(result, advisor.Review)
    assert {code: each.category for code, each in result.details[0].categories.items()} == {
        "en1993": "71",
        "aisc360": "D",
    }


@pytest.mark.parametrize("threshold", [(0, 10, 10), (500, 7, 9), (300_000, 10, 10)])
def test_a_review_leaves_the_callers_collector_as_it_was(threshold):
    before = gc.get_threshold()
    gc.set_threshold(*threshold)
    try:
        one(LUG | LOADED)
        with pytest.raises(advisor.InputError):
            advisor.classify("no such type")
        assert gc.get_threshold() == threshold
    finally:
        gc.set_threshold(*before)
