"""Against EN 1993-1-9, Figure 7.1, worked by hand, and against a plain loop."""

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from advisor.mechanics.damage import Blocks
from advisor.mechanics.sn import Curve, life, strength

KNEE = 100 * (2 / 5) ** (1 / 3)
CUTOFF = KNEE * (5 / 100) ** (1 / 5)
CURVE = Curve(100, 2e6, 3, KNEE, 5, CUTOFF)


def miner_sum(curve, ranges, counts):
    return Blocks(ranges, counts).damage(curve)


def test_a_constant_range_is_allowed_the_line_or_the_limit():
    assert [strength(CURVE, n) for n in (2.5e5, 2e6, 5e6, 1e9)] == approx([200, 100, 73.68, 73.68], rel=1e-4)


def test_a_block_with_no_cycles_does_not_wake_the_smaller_ones():
    assert miner_sum(CURVE, [200, 60], [0, 1e9]) == 0


@given(st.lists(st.tuples(st.floats(1, 300), st.floats(1, 1e7)), min_size=1, max_size=8))
def test_the_sum_is_that_of_a_plain_loop(blocks):
    expected = 0
    for stress, count in blocks:
        if stress >= KNEE:
            expected += count / (2e6 * (100 / stress) ** 3)
        elif stress >= CUTOFF:
            expected += count / (5e6 * (KNEE / stress) ** 5)
    assert miner_sum(CURVE, *zip(*blocks, strict=True)) == approx(expected if max(blocks)[0] > KNEE else 0)


def test_each_band_holds_the_damage_of_its_own_ranges():
    """Doubled, the ranges are 20 (under the cut-off), 48, 60, 80 and 200. The knee parts the second of four bands."""
    blocks = Blocks([100, 10, 30, 24, 40], [1e3, 1e9, 1e6, 1e7, 1e5])
    expected = [1e7 / 5e6 * (48 / KNEE) ** 5, 1e6 / 5e6 * (60 / KNEE) ** 5 + 1e5 / 2e6 * 0.8**3, 0, 1e3 / 2e6 * 2**3]
    assert blocks.damage_by_band(4, CURVE, 2) == approx(expected)


def test_a_curve_with_no_limit_falls_on_past_its_knee():
    """FAT 80 by the IIW recommendations: 46.78 MPa at 1e7 cycles, and 46.78 x 0.1^(1/22) = 42.13 at 1e8."""
    curve = Curve(80, 2e6, 3, 80 * 0.2 ** (1 / 3), 5, constant_slope=22)
    assert [strength(curve, n) for n in (2e6, 1e7, 1e8)] == approx([80, 46.78, 42.13], rel=1e-3)
    assert [life(curve, strength(curve, n)) for n in (1e5, 1e9)] == approx([1e5, 1e9])
    assert miner_sum(curve, [curve.limit / 2], [3.2e8]) == approx(1)
