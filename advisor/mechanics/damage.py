"""Miner's sum over any number of ranges, none of them binned."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from advisor.mechanics.equations import endurance
from advisor.mechanics.sn import Curve

Array = NDArray[np.float64]
# Numbers to a piece, so that each piece is worked on within the processor's cache.
PIECE = 1 << 17


def lives(curve: Curve, ranges: ArrayLike) -> Array:
    """N for each range of a spectrum that does damage."""
    values = np.asarray(ranges, dtype=np.float64)
    with np.errstate(over="ignore", divide="ignore"):
        cycles = endurance(values, curve.stress, curve.cycles, curve.slope)
        if curve.tail_slope is not None:
            tail = endurance(values, curve.limit, curve.knee_cycles, curve.tail_slope)
            cycles = np.where(values < curve.limit, tail, cycles)
    return np.where(values < curve.cutoff, np.inf, cycles)


class _Line(NamedTuple):
    """A straight part of a curve: it holds from the range `low` to below `high`, and goes through a stress and life."""

    low: float
    high: float
    stress: float
    cycles: float
    slope: float

    def damage(self, moment: float, factor: float) -> float:
        """A life is that at a range of 1, over the range to the power of the slope. `moment` sums those powers."""
        try:
            return moment and moment / endurance(factor, self.stress, self.cycles, self.slope)
        except OverflowError:
            return 0.0
        except ZeroDivisionError:
            return np.inf


def _lines(curve: Curve) -> Iterator[_Line]:
    knee = curve.cutoff if curve.tail_slope is None else curve.limit
    yield _Line(knee, np.inf, curve.stress, curve.cycles, curve.slope)
    if curve.tail_slope is not None:
        yield _Line(curve.cutoff, knee, curve.limit, curve.knee_cycles, curve.tail_slope)


class Blocks:
    """Ranges with their counts, in any order."""

    def __init__(self, ranges: ArrayLike, counts: ArrayLike) -> None:
        values, weights = np.asarray(ranges, dtype=np.float64), np.asarray(counts, dtype=np.float64)
        occurs = weights > 0
        self.ranges, self.counts = (values, weights) if occurs.all() else (values[occurs], weights[occurs])
        self.largest = float(self.ranges.max(initial=0.0))
        self.cycles = float(self.counts.sum())
        # A search for fixes reads the same few curves again and again.
        self._moment = lru_cache(64)(self._summed)

    def damage(self, curve: Curve, factor: float = 1.0) -> float:
        """The sum of n/N, each range times `factor`. It is zero when every range can be endured for ever."""
        if self.largest * factor <= curve.endurance:
            return 0.0
        return sum(
            line.damage(self._moment(line.low / factor, line.high / factor, line.slope), factor)
            for line in _lines(curve)
        )

    def cycles_by_band(self, bands: int) -> list[float]:
        """In equal bands of range, from zero to the largest."""
        return [float(total) for total in np.bincount(self._band(self.ranges, bands), self.counts, bands)]

    def damage_by_band(self, bands: int, curve: Curve, factor: float) -> list[float]:
        damages = np.zeros(bands)
        for line in _lines(curve):
            moments = np.zeros(bands)
            for ranges, terms in self._terms(line.low / factor, line.high / factor, line.slope):
                moments += np.bincount(self._band(ranges, bands), terms, bands)
            damages += [line.damage(float(moment), factor) for moment in moments]
        return [float(damage) for damage in damages]

    def _band(self, ranges: Array, bands: int) -> NDArray[np.intp]:
        return np.minimum((ranges / self.largest * bands).astype(np.intp), bands - 1)

    def _summed(self, low: float, high: float, slope: float) -> float:
        return sum(float(terms.sum()) for _, terms in self._terms(low, high, slope))

    def _terms(self, low: float, high: float, slope: float) -> Iterator[tuple[Array, Array]]:
        """Piece by piece, the ranges, and each one's count times its power. That is zero outside the limits."""
        for start in range(0, self.ranges.size, PIECE):
            ranges = self.ranges[start : start + PIECE]
            terms = _power(ranges, slope)
            terms *= self.counts[start : start + PIECE]
            if low > 0 or high < np.inf:
                terms *= (ranges >= low) & (ranges < high)
            yield ranges, terms


def _power(values: Array, exponent: float) -> Array:
    """Multiplying is several times faster than numpy's power, and slopes are mostly small whole numbers."""
    if exponent != int(exponent) or not 2 <= exponent <= 9:
        return values**exponent
    result = values * values
    for _ in range(int(exponent) - 2):
        result *= values
    return result
