"""Details on a member. Expected values are hand calculations on the girder below, whose I is 3.1818e10 mm4."""

import pytest
import yaml
from support import GIRDER, ROOT, asked, check, faults, girder_project, on_girder

import advisor

SECTION = {name: GIRDER[name] for name in ("id", "spans", "top_flange", "web", "bottom_flange")}
WHEELS = SECTION | {"spans": [6], "top_flange": [300, 20], "web": [560, 12], "bottom_flange": [250, 20]}
WHEELS |= {"axles": [150, 150], "axle_spacings": [4], "distribution": 1, "impact": 1}
WEB_WELD = {
    "type": "longitudinal_weld",
    "weld": "fillet",
    "weld_leg": 7,
    "sides": 2,
    "process": "automatic",
    "length": None,
}
FORCES = [[0, 0, 0, -10, 200], [16, -100, 900, -100, 100], [32, 0, 0, -200, 10]]


def test_load_model_3_on_a_simple_span():
    result = on_girder()
    # Half of 120 (8 + 7.4 + 5 + 4.4) = 2,976 kN m. Lambda is at its limit of 2.
    assert result.values["member_stress_range"] == pytest.approx(29.74, abs=0.01)
    assert check(result).utilisation == pytest.approx(2 * 29.74 / 80, rel=1e-3)
    assert (result.inputs["thickness"], result.position.level, result.unused) == (40, 40, ())


def test_the_fibre_follows_from_the_type_the_face_and_the_level():
    inner = on_girder().values["member_stress_range"]
    centroid = (28_000 * 20 + 22_400 * 840 + 15_000 * 1655) / 65_400
    for keys, height in (
        ({"face": "outer"}, 0),
        ({"plate": "web", "level": 300}, 300),
        ({"plate": "top_flange"}, 1640),
    ):
        expected = inner * abs(centroid - height) / (centroid - 40)
        assert on_girder(keys).values["member_stress_range"] == pytest.approx(expected)


def test_a_web_gives_its_weld_shear_and_any_other_detail_a_principal_stress():
    weld = on_girder(WEB_WELD | {"station": 0})
    # The reaction is 120 (32 + 30.8 + 24.8 + 23.6) / 32, and the flange's first moment 28,000 x 655.85 mm3.
    assert check(weld, "fatigue_shear").site and weld.values["member_shear_range"] == pytest.approx(8.59, rel=0.01)
    assert weld.inputs["shear_span"] == 12.8
    in_web = on_girder({"plate": "web", "level": 300, "station": 8})
    direct, shear = in_web.values["member_stress_range"], in_web.values["member_shear_range"]
    assert check(in_web).nominal_stress == pytest.approx(direct / 2 + (direct**2 / 4 + shear**2) ** 0.5)


def test_holes_are_checked_on_the_net_section_and_their_number_is_asked_for():
    hole = {"type": "hole", "length": None, "hole_making": "drilled", "hole_diameter": 25}
    assert asked(on_girder(hole)) == ["holes_across"]
    result = on_girder(hole | {"holes_across": 4})
    assert check(result).nominal_stress == pytest.approx(result.values["member_stress_range"] * 700 / 600)


def test_wheels_are_counted_and_a_class_allows_for_the_second_cycle():
    counted = on_girder({"station": 3}, WHEELS | {"passages": 1.5e6})
    # One passage gives 60.82 MPa and a third of that, which is under the cut-off.
    assert check(counted).damage == pytest.approx(1.5e6 / (2e6 * (80 / 60.82) ** 3), rel=1e-3)
    classed = on_girder({"station": 3}, WHEELS | {"crane_class": "S4"})
    assert check(classed).utilisation == pytest.approx(0.5 * (1 + 1 / 27) ** (1 / 3) * 60.82 / 80, rel=1e-3)


def test_a_runways_web_takes_its_wheel_from_the_member():
    web = {"type": "runway_web", "length": None, "section": "welded", "weld": "full_penetration", "plate": "web"}
    result = on_girder(web | {"station": 1}, WHEELS | {"passages": 1e5, "rail_inertia": 2e6})
    assert check(result).nominal_stress == pytest.approx(150_000 / 178.85 / 12, rel=1e-4)
    assert check(result).cycles == 2e5 and result.inputs["shear_range"] == result.values["member_shear_range"] > 0


def test_a_slab_is_not_counted_on_over_a_pier_unless_the_user_says_so():
    bridge = GIRDER | {"spans": [30, 30]}
    slab, top = {"slab": [3000, 250], "modular_ratio": 6}, {"plate": "top_flange", "station": 30}
    bare, cracked, whole = (on_girder(top, bridge | keys) for keys in ({}, slab, slab | {"slab_in_tension": True}))
    # The cracked length sheds some of its moment to the spans.
    assert 0.6 < cracked.values["member_stress_range"] / bare.values["member_stress_range"] < 1
    assert whole.values["member_stress_range"] < 0.2 * cracked.values["member_stress_range"]
    heavy = on_girder(top | {"gamma_mf": 1.35}, bridge | slab | {"distribution": 2})
    assert heavy.verdict == "fail" and asked(heavy) == ["slab_in_tension"] and heavy.unconfirmed


def test_permanent_compression_is_asked_for_where_it_would_help():
    truck = SECTION | {"vehicle": "aashto_fatigue", "adtt": 3000, "distribution": 1.2}
    top = {"plate": "top_flange", "gamma_mf": None}
    result = on_girder(top, truck, ["aashto"])
    assert result.verdict == "fail" and asked(result) == ["permanent_stress"]
    assert on_girder(top | {"permanent_stress": -150}, truck, ["aashto"]).verdict == "pass"
    assert not asked(on_girder({"gamma_mf": None}, truck | {"distribution": 2}, ["aashto"]))


@pytest.mark.parametrize(
    ("traffic", "code"),
    [
        ({"vehicle": "flm3", "lorries_per_year": 1e5, "lorry_weight": 300}, "en1993"),
        ({"vehicle": "flm4_local", "lorries_per_year": 1e5, "design_life": 50}, "en1993"),
        ({"vehicle": "lm71", "lambda_factor": 0.6}, "en1993"),
        ({"vehicle": "rail_light", "design_life": 50}, "en1993"),
        ({"vehicle": "aashto_fatigue", "adtt": 100}, "aashto"),
    ],
)
def test_each_code_takes_only_its_own_vehicle(traffic, code):
    result = on_girder({}, SECTION | traffic | {"distribution": 0.15}, ["en1993", "aashto", "iiw"])
    assert {id for id, verdict in result.verdicts.items() if verdict != "not_covered"} == {code}
    assert result.verdicts[code] == "pass"


@pytest.mark.parametrize(
    ("member", "key"),
    [
        (GIRDER | {"distribution": None}, "distribution"),
        (SECTION | {"distribution": 1}, "vehicle"),
        (WHEELS | {"passages": 1e6, "impact": None, "spans": [32]}, "impact"),
        (WHEELS | {"spans": [32]}, "passages"),
        (SECTION | {"vehicle": "lm71", "distribution": 0.5}, "lambda_factor"),
        (SECTION | {"vehicle": "flm4_long", "distribution": 1, "design_life": 100}, "lorries_per_year"),
        (SECTION | {"vehicle": "flm4_long", "distribution": 1, "lorries_per_year": 5e5}, "design_life"),
        (SECTION | {"forces": [[0, 0, 0], [16, 0, 4000], [32, 0, 0]]}, "passages"),
    ],
)
def test_what_the_traffic_lacks_is_asked_for(member, key):
    result = on_girder({}, member)
    assert result.verdict == "needs_input" and asked(result)[0] == key


def test_forces_of_ones_own_from_a_list():
    result = on_girder({"station": 8}, SECTION | {"forces": FORCES, "passages": 2e6})
    assert check(result).nominal_stress == pytest.approx(29.74 * 500 / 1488, rel=1e-3)


def test_a_repeated_entry_is_checked_at_its_worst_station():
    stepped = GIRDER | {"segments": [{"start": 9, "end": 23, "bottom_flange": [700, 70]}]}
    repeated = on_girder({"station": 2, "end_station": 30, "repeat_spacing": 2}, stepped)
    each = [check(on_girder({"station": station}, stepped)).utilisation for station in range(2, 31, 2)]
    assert check(repeated).utilisation == max(each) and repeated.position.station in (8, 24)


def test_a_detail_passes_within_its_stretches_and_not_between_them():
    heavy = GIRDER | {"distribution": 0.8}
    (start, left), (right, end) = on_girder({}, heavy).position.stretches
    assert (start, end) == (0, 32) and left + right == pytest.approx(32, abs=0.02)
    verdicts = [on_girder({"station": station}, heavy).verdict for station in (left, left + 0.15, right - 0.15, right)]
    assert verdicts == ["pass", "fail", "fail", "pass"]


@pytest.mark.parametrize(
    ("detail", "member", "key"),
    [
        ({"station": 40}, {}, "station"),
        ({"station": None}, {}, "station"),
        ({"member": "G2"}, {}, "member"),
        ({"stress_range": 30}, {}, "stress_range"),
        ({"cycles": 1e6}, {}, "cycles"),
        ({"lambda_factor": 0.5}, {}, "lambda_factor"),
        ({"thickness": 25}, {}, "thickness"),
        ({"plate": "web", "level": 1700}, {}, "level"),
        ({"end_station": 10}, {}, "end_station"),
        ({"type": "bolt", "length": None}, {}, "member"),
        ({}, {"segments": [{"start": 0, "end": 12}, {"start": 10, "end": 20}]}, "segments"),
        ({}, {"segments": [{"start": 0, "end": 40}]}, "segments"),
        ({}, {"web": [14, 1600]}, "web"),
        ({}, {"slab": [3000, 250]}, "modular_ratio"),
        ({}, {"crane_class": "S4"}, "crane_class"),
        ({}, {"axles": [100]}, "axles"),
        ({}, {"span": 30}, "span"),
    ],
)
def test_bad_input_is_refused_by_its_key(detail, member, key):
    assert [fault.key for fault in faults(girder_project(detail, GIRDER | member))] == [key]


def test_a_span_in_millimetres_is_warned_of():
    result = on_girder({"station": 16_000}, GIRDER | {"spans": [32_000]})
    assert any("32000 mm meant" in finding.message for finding in result.findings) and result.verdict != "pass"


def test_defaults_of_loading_give_way_and_a_schedules_own_columns_stay_its_own(write):
    project = girder_project() | {"defaults": {"cycles": 1e5, "stress_range": 1, "thickness": 12}}
    assert check(advisor.review(project).details[0]).nominal_stress == pytest.approx(29.74, abs=0.01)
    rows = "id,type,thickness,stress_range,cycles,Member,Station,Plate,Level\nA,stud,20,30,1e6,G1,12.5,PL 20,2\n"
    (old,) = advisor.review(write("old.csv", rows), codes=["en1993"]).details
    assert old.verdict == "pass" and list(old.own_columns) == ["Member", "Station", "Plate", "Level"]


@pytest.mark.parametrize("name", ["girder.yaml", "girder_us.yaml"])
def test_the_starter_asks_only_for_the_distribution(name):
    project = yaml.safe_load((ROOT / "templates/starters" / name).read_text())
    assert {asked(detail)[0] for detail in advisor.review(project).details} == {"distribution"}
    project["members"][0]["distribution"] = 0.3
    assert advisor.review(project).verdict == "pass"


def test_typical_lorries_do_damage_under_the_fatigue_limit():
    lorries = SECTION | {"vehicle": "flm4_long", "lorries_per_year": 2e6, "design_life": 100}
    under, over = (check(on_girder({}, lorries | {"distribution": share})) for share in (0.96, 0.97))
    assert under.verdict == "fail" and 0.8 * over.damage < under.damage < over.damage


def test_a_crack_is_not_grown_on_a_damage_equivalent_range():
    cracked = on_girder({"crack_depth": 2, "crack_length": 20, "final_crack_depth": 20}, GIRDER | {"distribution": 0.4})
    assert check(cracked, "crack_growth").verdict == "not_covered" and cracked.life.status == "unknown"


@pytest.mark.parametrize(("span", "verdict"), [(4, "pass"), (24, "not_covered")])
def test_a_runways_web_does_not_pass_while_the_beams_bending_might_crack_it(span, verdict):
    web = {"type": "runway_web", "length": None, "section": "welded", "weld": "full_penetration", "plate": "web"}
    crane = WHEELS | {"spans": [span], "crane_class": "S3", "rail_inertia": 3e6}
    assert on_girder(web | {"station": span / 2}, crane).verdict == verdict


def test_a_default_cannot_lower_what_the_member_gives():
    truck = SECTION | {"spans": [30, 30], "vehicle": "aashto_fatigue", "adtt": 300, "distribution": 1}
    project = girder_project({"station": 29}, truck) | {"defaults": {"cycles_per_truck": 1}}
    assert advisor.review(project, codes=["aashto"]).details[0].inputs["cycles_per_truck"] == 1.5
    railway = SECTION | {"vehicle": "lm71", "lambda_factor": 0.5, "distribution": 0.5}
    assert faults(girder_project({}, railway) | {"defaults": {"dynamic_factor": 1.5}})[0].key == "dynamic_factor"
    assert faults(girder_project({"station": 3, "lambda_factor": 0.2}, WHEELS | {"crane_class": "S7"}))


def test_an_attachment_between_two_stations_is_as_long_as_they_are_apart():
    lug = {
        "type": "longitudinal_attachment",
        "attachment_thickness": 10,
        "weld": "fillet",
        "station": 10,
        "end_station": 22,
    }
    assert on_girder(lug | {"length": None}).inputs["length"] == 12_000
    assert faults(girder_project(lug))[0].key == "length"


@pytest.mark.parametrize("rows", [[[0, 0, 0], [16, 900, 900], [32, 0, 0]], [[0, 0, 0], [8, 0, 900], [32, 0, 0]]])
def test_forces_with_no_range_or_no_row_at_a_pier_are_refused(rows):
    assert faults(girder_project({}, SECTION | {"spans": [16, 16], "forces": rows, "passages": 1e6}))[0].key == "forces"
