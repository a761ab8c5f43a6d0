"""A fix for a structure in service does not give back the damage that it has taken. The figures are worked by hand."""

import math

import pytest
from pytest import approx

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
    assert any("have used 79 % of the life" in text for text in fix.conditions)


def test_no_lower_stress_is_offered_once_the_life_is_used_up():
    fix = last_resort(**GIRDER, age=40)
    assert fix.action.startswith("Show, by measurement or closer analysis, that the stress range has always been 73.2")
    assert any("have used all of the life" in text for text in fix.conditions)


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
