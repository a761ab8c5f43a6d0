"""Expected values are closed forms worked by hand, or a plain integration written here."""

import math

import numpy as np
import pytest
from pytest import approx

from advisor.mechanics.crack_growth import Crack, critical_size, grow
from advisor.mechanics.crack_shapes import newman_raju
from advisor.mechanics.growth_rates import Law
from advisor.mechanics.weld_toe import mk_2d, mk_3d_deepest, mk_3d_surface, within_3d

LAW = Law(3e-13, 3)
PLAIN = Crack("surface", 0.25, 20, None, geometry_factor=1.12)
TOE = Crack("surface", 0.25, 20, 400, half_length=1, toe_length=30)


def by_hand(stress, start=0.25, end=10.0):
    return 2 * (start**-0.5 - end**-0.5) / (3e-13 * (1.12 * stress * math.sqrt(math.pi)) ** 3)


def life(law=LAW, ranges=(100,), counts=(1,), crack=PLAIN):
    return grow(crack, law, ranges, counts, final_depth=10).cycles


def in_small_steps(crack, law, stress, end):
    a, c, cycles, share = crack.depth, crack.half_length, 0.0, crack.bending_share
    while a < end:
        x, r, length = a / crack.thickness, a / c, (crack.toe_length or 0) / crack.thickness
        mks = [(1, 1), (1, 1)]
        if within_3d(x, r, length):
            mks = mk_3d_deepest(x, r, length), mk_3d_surface(x, r, length)
        elif length:
            near = np.clip((x, r, length), (0.005, 0.1, 0.5), (0.8999, 1, 99)).tolist()
            flat = mk_2d(x, length), mk_2d(min(a, 0.15) / crack.thickness, length)
            mks = np.maximum(flat, (mk_3d_deepest(*near), mk_3d_surface(*near))).tolist()
        rates = []
        for angle, mk in zip((math.pi / 2, 0.0), mks, strict=True):
            y = newman_raju(x, r, c / crack.width, angle)
            k = ((1 - share) * mk[0] * y[0] + share * mk[1] * y[1]) * stress * math.sqrt(math.pi * a)
            rates.append(law.c * k**law.m * (k >= law.threshold))
        block = 0.001 / max(rates[0] / a, rates[1] / c)
        a, c, cycles = a + block * rates[0], c + block * rates[1], cycles + block
    return cycles, c


def test_a_constant_factor():
    growth = grow(PLAIN, LAW, [100], [5], final_depth=10)
    assert growth.cycles == approx(1.4349e6, rel=1e-4)
    assert growth[1:4] == ("final_depth", 10, None)
    assert (growth.initial_factor, growth.initial_range) == approx((1.12, 99.257), rel=1e-4)
    assert 20 <= len(growth.path) <= 60
    assert (growth.path[0], growth.path[-1]) == ((0, 0.25, 0), (growth.cycles, 10, 0))
    assert all(abs(n - by_hand(100, end=a)) < 0.005 * growth.cycles for n, a, _ in growth.path)


@pytest.mark.parametrize(
    ("crack", "threshold"),
    [
        (TOE, 0),
        (TOE._replace(depth=0.05, half_length=1.5, bending_share=0.4), 0),
        (TOE._replace(toe_length=None, half_length=0.15, bending_share=1), 0),
        (TOE._replace(toe_length=None), 80),
    ],
)
def test_two_directions_against_small_steps(crack, threshold):
    law = LAW._replace(threshold=threshold)
    growth = grow(crack, law, [100], [1], final_depth=10)
    assert (growth.cycles, growth.half_length) == approx(in_small_steps(crack, law, 100, 10), rel=0.005)


@pytest.mark.parametrize(("kind", "factor"), [("edge", 1.122), ("through", 1)])
def test_wide_plates(kind, factor):
    assert life(crack=Crack(kind, 0.25, 20, None)) == approx(by_hand(100 * factor / 1.12), rel=1e-4)


def test_each_range_has_its_own_threshold():
    # The range of 40 joins in at a = (63 / (1.12 x 40))^2 / pi.
    joins = (63 / 44.8) ** 2 / math.pi
    expected = 100 * by_hand(100, end=joins) + by_hand((0.01 * 100**3 + 0.99 * 40**3) ** (1 / 3), start=joins)
    assert life(LAW._replace(threshold=63), [100, 40, 900], [1, 99, 0]) == approx(expected, rel=1e-3)


@pytest.mark.parametrize(("ranges", "counts"), [([60], [1]), ([0], [1]), ([], []), ([100], [0])])
def test_a_crack_that_never_grows(ranges, counts):
    assert grow(PLAIN, LAW._replace(threshold=63), ranges, counts)[:3] == (math.inf, "arrest", 0.25)


@pytest.mark.parametrize(("depth", "half_length"), [(0.099, 0.099), (0.1, 0.099)])
def test_leaving_the_range_of_the_3d_mk_arrests_no_crack(depth, half_length):
    law, inside = LAW._replace(threshold=63), Crack("surface", 0.1, 20, None, 0.1, 25)
    outside = inside._replace(depth=depth, half_length=half_length)
    assert life(law, [45], crack=outside) < 1.02 * life(law, [45], crack=inside) < math.inf


def test_a_crack_may_arrest_on_the_way():
    # Only the ends are above the threshold, and their K falls as the crack lengthens.
    growth = grow(Crack("surface", 8, 20, None, 8, bending_share=1), LAW._replace(threshold=63), [19.6], [1])
    assert (growth.cycles, growth.ended_by, growth.depth) == (math.inf, "arrest", 8)
    assert growth.half_length > 8


@pytest.mark.parametrize(("mean", "effective"), [(350, 200), (50, 100), (0, 50)])
def test_walker_above_and_below_a_ratio_of_zero(mean, effective):
    assert life(LAW._replace(walker=0.5, mean_stress=mean)) == approx(by_hand(effective), rel=1e-4)


def test_a_closed_crack_and_a_mean_without_walker():
    assert life(LAW._replace(walker=0.5, mean_stress=-60)) == math.inf
    assert life(LAW._replace(mean_stress=-60)) == approx(by_hand(100), rel=1e-4)


def test_a_short_crack():
    assert life(LAW._replace(short_crack=0.2)) == approx(by_hand(100, 0.45, 10.2), rel=1e-4)


def test_the_ends():
    broken = grow(PLAIN, LAW, [100], [1], final_depth=10, peak_stress=300, toughness=1000)
    assert (broken.ended_by, broken.depth) == ("fracture", approx(2.8195, rel=1e-4))
    assert grow(PLAIN, LAW, [100], [1], final_depth=50)[1:3] == ("wall", 20)
    assert grow(Crack("through", 5, 20, 100), LAW, [100], [1])[1:3] == ("validity", approx(40, rel=1e-5))
    assert grow(Crack("edge", 5, 20, 100), LAW, [100], [1])[1:3] == ("validity", approx(80, rel=1e-5))
    narrow = grow(TOE._replace(width=40), LAW, [100], [1])
    assert (narrow.ended_by, narrow.half_length) == ("validity", approx(10, rel=1e-5))


def test_past_an_end_there_is_no_life_even_below_the_threshold():
    law = LAW._replace(threshold=1e4)
    assert grow(PLAIN, law, [100], [1], final_depth=0.2)[:3] == (0, "final_depth", 0.25)
    assert grow(PLAIN._replace(depth=25), law, [100], [1])[:3] == (0, "wall", 25)
    assert grow(PLAIN, law, [100], [1], peak_stress=300, toughness=200)[:2] == (0, "fracture")


def test_fracture_may_start_at_the_surface():
    # Y is 0.4879 at the deepest point and 0.6767 at the surface: K is 173 and 240.
    crack = Crack("surface", 4, 20, None, 4, bending_share=1)
    growth = grow(crack, LAW, [100], [1], peak_stress=100, toughness=230)
    assert growth[:2] == (0, "fracture")
    assert (growth.initial_factor, growth.initial_range) == approx((0.4879, 239.9), rel=1e-3)


def test_critical_size():
    assert critical_size(PLAIN, 300, 1000) == approx(2.8195, rel=1e-4)
    assert critical_size(PLAIN, 30, 1000) is None
    assert critical_size(PLAIN, -30, 1000) is None
    # Y is 1.4237 at a/c = 0.2 and half the thickness; the secant is sqrt(2) at half the width.
    long = Crack("surface", 1, 20, None, 5)
    assert critical_size(long, 200, 1.4237 * 200 * math.sqrt(10 * math.pi)) == approx(10, rel=1e-4)
    assert critical_size(long, 20, 3000) is None
    assert critical_size(Crack("through", 40, 20, 100), 200, 2**0.25 * 200 * math.sqrt(25 * math.pi)) == approx(25)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"crack": TOE._replace(half_length=0.1)}, "twice the half length"),
        ({"crack": TOE._replace(half_length=None)}, "needs a half length"),
        ({"crack": TOE._replace(depth=math.nan)}, "above zero"),
        ({"crack": TOE._replace(kind="edge")}, "surface crack only"),
        ({"crack": Crack("edge", 1, 20, None)}, "needs a final depth"),
        ({"ranges": [math.nan]}, "finite"),
        ({"counts": [-1]}, "negative"),
        ({"law": Law(0, 3)}, "growth law"),
        ({"toughness": 2000}, "peak stress"),
    ],
)
def test_what_cannot_be_worked_out_is_refused(change, cause):
    with pytest.raises(ValueError, match=cause):
        grow(**{"crack": TOE, "law": LAW, "ranges": [100], "counts": [1]} | change)


@pytest.mark.parametrize("seed", range(20))
def test_more_stress_a_larger_crack_or_a_loaded_weld_never_lengthens_life(seed):
    pick = np.random.default_rng(seed).uniform
    depth, stress, law = pick(0.05, 3), pick(30, 150), LAW._replace(threshold=63 * (seed % 2))
    crack = Crack("surface", depth, pick(12, 40), 600, depth * pick(0.6, 15), pick(8, 100), bending_share=pick(0, 1))
    larger = crack._replace(depth=1.2 * depth, half_length=1.2 * crack.half_length)
    base = life(law, [stress], crack=crack)
    assert life(law, [1.1 * stress], crack=crack) <= base
    assert life(law, [stress], crack=larger) <= base
    assert life(law, [stress], crack=crack._replace(load_carrying=True)) <= base
