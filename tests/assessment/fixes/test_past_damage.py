"""A fix for a structure in service does not give back the damage that it has taken. The figures are worked by hand."""

import math

import pytest
from pytest import approx
from support import GIRDER as MEMBER
from support import on_girder, one, written

import advisor
from advisor.mechanics.truck_growth import TruckGrowth

# Category 71 at 80 MPa lasts 2e6 (71 / 80)^3 = 1,398,090 cycles, which is 38.30 years at 100 a day.
GIRDER = {"steel": "S355", "category_en1993": 71, "thickness": 20, "gamma_mf": 1, "stress_range": 80}
GIRDER |= {"cycles_per_day": 100, "design_life": 50}


def last_resort(code="en1993", **keys):
    return advisor.review({"codes": [code], "details": [keys]}).details[0].recommendations[-1]


def test_a_new_girder_is_given_the_range_that_lasts_its_whole_life():
    # 71 (2e6 / 1,825,000)^(1/3) = 73.2
    fix = last_resort(**GIRDER)
    assert fix.action == "Lower the stress range to 73.2 MPa or less."
    assert not any("years served" in text for text in fix.conditions)


def test_a_lower_stress_leaves_room_for_the_damage_that_is_done():
    # Thirty years leave 1 - 30 / 38.30 = 0.2168 for 730,000 cycles: 71 (0.2168 x 2e6 / 730,000)^(1/3) = 59.68.
    fix = last_resort(**GIRDER, age=30)
    assert (fix.action, fix.verdict) == ("Lower the stress range to 59.6 MPa or less.", "pass")
    assert any("have used 79 % of its life" in text for text in fix.conditions)


def test_no_lower_stress_is_offered_once_the_life_is_used_up():
    fix = last_resort(**GIRDER, age=40)
    assert fix.action.startswith("Show, by measurement or closer analysis, that the stress range has always been 73.2")
    assert any("have used all of its life" in text for text in fix.conditions)


@pytest.mark.parametrize("growth", [TruckGrowth(900), TruckGrowth(900, 0.03), TruckGrowth(900, 0.03, 1500)])
def test_the_trucks_of_the_years_to_come_agree_with_a_count_year_by_year(growth):
    counted = sum(365 * min(900 * (1 + growth.growth) ** year, growth.limit) for year in range(1, 41))
    assert growth.trucks_in(40) == approx(counted, rel=1e-9 if math.isinf(growth.limit) else 1e-3)


def test_the_life_that_a_code_takes_for_its_traffic_counts_as_the_design_life():
    bridge = {"steel": "S355", "category_aashto": "E", "thickness": 20, "stress_range": 45, "adtt": 1000}
    bridge |= {"truck_lanes": 1, "cycles_per_truck": 1}
    # At 0.8 x 45 = 36 MPa, category E lasts 11e8 x 6.895^3 / 36^3 = 7.73e6 cycles: 21.2 years of the 75.
    # After ten, 36 ((1 - 10 / 21.2) / (65 / 21.2))^(1/3) / 0.8 = 25.0.
    assert last_resort("aashto", **bridge, age=10).action == "Lower the stress range to 25 MPa or less."


SPLICE = {"type": "butt_weld", "section": "plate", "sides": 2, "ndt": True, "run_off_tabs": True, "ground": False}
SPLICE |= {"cap_ratio": 0.2, "steel": "S355", "thickness": 20, "gamma_mf": 1.35, "stage": "service"}
SPLICE |= {"stress_range": 80, "cycles_per_day": 55, "design_life": 100}


@pytest.mark.parametrize(("age", "years", "enough"), [(2, 107.6, True), (20, 76.2, False), (70, 70, False)])
def test_the_life_after_a_fix_keeps_the_damage_and_a_fix_that_falls_short_says_so(age, years, enough):
    # At 108 MPa, category 80 lasts 40.49 years and category 112 lasts 111.1: age + (1 - age / 40.49) x 111.1.
    fix = one(SPLICE | {"age": age}, ["en1993"]).recommendations[0]
    assert fix.changes["ground"] and fix.after.years.years == approx(years, rel=1e-3)
    assert ("only if it removes the damage" not in fix.action) == enough


def test_a_damaged_detail_gets_no_unlimited_life_from_a_range_under_the_fatigue_limit():
    # After 38 of its 38.30 years, 23.5 MPa, far under the limit of 52.3, gives 38 + 0.304 (80 / 23.5)^3 = 50.0 years.
    fix = last_resort(**GIRDER, age=38)
    assert fix.after.endless and fix.after.years.years == approx(50, abs=0.2)


def test_a_crack_is_not_ground_peened_or_bolted_over():
    cracked = SPLICE | {"age": 97, "width": 400, "crack_depth": 3, "crack_length": 10, "final_crack_depth": 15}
    assert [fix.cost for fix in one(cracked, ["en1993", "iiw"]).recommendations] == ["last_resort"]


def test_a_girder_with_an_age_has_no_splice_moved_and_no_flange_thickened():
    heavy = MEMBER | {"distribution": 0.8}
    new, old = (on_girder({}, member).recommendations for member in (heavy, heavy | {"age": 60}))
    assert any(fix.member_changes for fix in new) and not any(fix.member_changes for fix in old)


@pytest.mark.parametrize(
    ("keys", "rule"),
    [
        ({}, "INPUT-age-alone"),
        ({"design_life": 100, "crack_depth": 3, "geometry_factor": 1.12, "final_crack_depth": 9}, "INPUT-age-crack"),
    ],
)
def test_an_age_that_may_be_misread_is_warned_of(keys, rule):
    plate = {"steel": "S355", "category_en1993": 71, "thickness": 20, "stress_range": 30, "cycles": 1e6} | keys
    warned = [rule in {finding.rule for finding in one(plate | age, ["en1993"]).findings} for age in ({}, {"age": 60})]
    assert warned == [False, True]


def test_a_life_under_direct_and_shear_stress_is_not_that_of_either_alone():
    weld = {"type": "longitudinal_weld", "weld": "full_penetration", "process": "manual", "steel": "S355"}
    weld |= {"thickness": 20, "stress_range": 53, "shear_range": 33, "cycles_per_day": 3000}
    assert one(weld, ["en1993"]).life.status == "unknown"


def test_the_note_works_each_crack_however_like_another_it_is():
    plate = {"type": "plain", "edge": "rolled", "steel": "S355", "thickness": 20, "width": 300, "stress_range": 60}
    plate |= {"crack_kind": "edge", "final_crack_depth": 30}
    details = [plate | {"crack_depth": 3, "cycles": 3e5}, plate | {"crack_depth": 25, "cycles": 1e4}]
    note = written(advisor.review({"codes": ["en1993"], "details": details}), ".html").decode()
    assert note.count("<h3 id=") == 2
