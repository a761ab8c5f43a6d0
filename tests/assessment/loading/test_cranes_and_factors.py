"""Cranes, factors stated by hand, and moments. Expected values are hand calculations, unless a table is named."""

import pytest
from support import asked, check, faults, one

PLATE = {"steel": "S355", "category_en1993": 71, "thickness": 20, "gamma_mf": 1}
WEB = {"type": "runway_web", "section": "welded", "weld": "full_penetration", "thickness": 12, "steel": "S355"}
WEB |= {"gamma_mf": 1, "wheel_load": 100, "rail_inertia": 2e6, "crane_class": "S4"}
# EN 1991-3, Table 2.12.
DIRECT = (0.198, 0.250, 0.315, 0.397, 0.500, 0.630, 0.794, 1.000, 1.260, 1.587)
SHEAR = (0.379, 0.436, 0.500, 0.575, 0.660, 0.758, 0.871, 1.000, 1.149, 1.320)


@pytest.mark.parametrize("number", range(10))
def test_the_lambda_of_each_class(number):
    keys = {"stress_range": 30, "shear_range": 10, "category_en1993_shear": 80, "crane_class": f"S{number}"}
    result = one(PLATE | keys)
    assert check(result).stress == pytest.approx(30 * DIRECT[number], rel=3e-3)
    assert check(result, "fatigue_shear").stress == pytest.approx(10 * SHEAR[number], rel=3e-3)


def test_the_stress_under_two_wheels():
    result = one(WEB | {"impact_factor": 1.1, "shear_range": 15})
    # The loaded length is 3.25 (2e6 / 12)^(1/3) = 178.85 mm, and two wheels put the web in class S5.
    assert check(result).nominal_stress == pytest.approx(51.25, abs=0.01)
    assert check(result).utilisation == pytest.approx(51.25 * 0.630 / 71, rel=1e-3)
    assert check(result, "fatigue_shear").nominal_stress == pytest.approx(15 + 0.4 * 51.25, abs=0.01)
    assert result.verdict == "pass"


def test_the_impact_of_a_hoist_and_the_stiffness_of_the_flange():
    rail = {"rail_width": 125, "rail_height": 55, "flange_thickness": 20, "flange_width": 300}
    result = one(WEB | rail | {"hoisting_class": "HC2", "hoisting_speed": "0.5 m/s"})
    # The impact is (1 + 1.27) / 2, and 200 mm of flange add 133,333 mm4, for a length of 182.74 mm.
    assert check(result).nominal_stress == pytest.approx(113_500 / 182.74 / 12, rel=1e-4)


def test_no_impact_is_guessed():
    result = one(WEB)
    assert result.verdict == "needs_input" and asked(result)[0] == "impact_factor"


def test_the_fix_of_last_resort_lowers_the_wheel():
    fix = one(WEB | {"impact_factor": 1.1, "wheel_load": 300}).recommendations[-1]
    assert "wheel_load" in fix.changes and fix.verdict == "pass"


def test_a_lambda_by_hand_with_its_dynamic_factor():
    result = one(PLATE | {"stress_range": 70, "lambda_factor": 0.8, "dynamic_factor": 1.2})
    assert check(result).utilisation == pytest.approx(70 * 0.96 / 71)


@pytest.mark.parametrize("factor", [{"crane_class": "S2"}, {"lambda_factor": 0.3}])
def test_another_code_cannot_use_the_factors_of_en(factor):
    keys = {"steel": "S355", "thickness": 20, "category_aisc360": "C", "stress_range": 10}
    assert one(keys | factor, ["aisc360"]).verdict == "not_covered"


def test_a_moment_over_a_modulus():
    result = one(PLATE | {"moment_range": "300 kNm", "section_modulus": "5000 cm3", "cycles": 2e6})
    assert check(result).nominal_stress == pytest.approx(60)
    assert asked(one(PLATE | {"moment_range": 300, "cycles": 2e6}))[0] == "section_modulus"


@pytest.mark.parametrize(
    "loading", [{"spectrum": [[50, 2e6]]}, {"moment_range": 250, "section_modulus": 5e6, "cycles": 2e6}]
)
def test_a_hot_spot_factor_on_any_source(loading):
    toe = {"type": "transverse_attachment", "length": 30, "fy": 355, "dff": 1, "thickness": 20, "environment": "air"}
    result = one(toe | loading | {"hot_spot_factor": 2}, ["dnv"])
    assert check(result).damage == pytest.approx(2e6 * 100**3 / 10**12.164, rel=1e-3)


@pytest.mark.parametrize(
    "keys",
    [
        {"lambda_factor": 0.8, "spectrum": [[50, 1e6]]},
        {"lambda_factor": 0.8, "crane_class": "S4", "stress_range": 50},
        {"crane_class": "S4", "stress_range": 50, "cycles": 1e6},
        {"moment_range": 100, "stress_range": 50},
        {"hot_spot_factor": 2, "hot_spot_stresses": [100, 90], "hot_spot_scheme": "a_fine", "cycles": 1e6},
    ],
)
def test_a_second_source_or_a_factor_applied_twice_is_refused(keys):
    assert any("contradicts" in fault.message for fault in faults({"details": [PLATE | keys]}))


def test_the_life_under_a_class_goes_with_the_cube_of_the_utilisation():
    result = one(PLATE | {"stress_range": 160, "crane_class": "S4", "design_life": 25})
    assert result.life.years == pytest.approx(25 * (71 / 80) ** 3)
