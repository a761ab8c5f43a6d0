"""Miner's sum over any number of ranges, none of them binned."""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike, NDArray

from advisor.mechanics.equations import endurance
from advisor.mechanics.sn import Curve
from advisor.mechanics.sn_parts import straight_parts

Array = NDArray[np.float64]
# Long arrays are handled in pieces of this many numbers, so that each piece fits in the processor's cache.
PIECE = 1 << 17
_MOST_MOMENTS = 256


def lives(curve: Curve, ranges: ArrayLike) -> Array:
    """Return the life N at each stress range of a spectrum that does damage."""
    values = np.asarray(ranges, dtype=np.float64)
    with np.errstate(over="ignore", divide="ignore"):
        cycles = endurance(values, curve.stress, curve.cycles, curve.slope)
        if curve.tail_slope is not None:
            tail = endurance(values, curve.limit, curve.knee_cycles, curve.tail_slope)
            cycles = np.where(values < curve.limit, tail, cycles)
    return np.where(values < curve.cutoff, np.inf, cycles)


class Blocks:
    """Stress ranges with their counts of cycles, in any order."""

    def __init__(self, ranges: ArrayLike, counts: ArrayLike) -> None:
        values, weights = np.asarray(ranges, dtype=np.float64), np.asarray(counts, dtype=np.float64)
        occurs = weights > 0
        self.ranges, self.counts = (values, weights) if occurs.all() else (values[occurs], weights[occurs])
        self.largest = float(self.ranges.max(initial=0.0))
        self.cycles = float(self.counts.sum())
        # A search for fixes reads the same few curves again and again.
        self._moments: dict[tuple[float, ...], float] = {}

    def damage(self, curve: Curve, factor: float = 1.0, ceiling: Curve | None = None) -> float:
        """Return Miner's sum of n/N, with each range times `factor`. It is zero if every range has infinite life."""
        if self.largest * factor <= curve.endurance:
            return 0.0
        return sum(
            line.damage(self._moment(line.low / factor, line.high / factor, line.slope), factor)
            for line in straight_parts(curve, ceiling)
        )

    def cycles_by_band(self, bands: int) -> list[float]:
        """Return the cycles in each of a number of equal bands of stress range, from zero to the largest range."""
        return [float(total) for total in np.bincount(self._band(self.ranges, bands), self.counts, bands)]

    def damage_by_band(self, bands: int, curve: Curve, factor: float, ceiling: Curve | None = None) -> list[float]:
        damages = np.zeros(bands)
        for line in straight_parts(curve, ceiling):
            moments = np.zeros(bands)
            for ranges, terms in self._terms(line.low / factor, line.high / factor, line.slope):
                moments += np.bincount(self._band(ranges, bands), terms, bands)
            damages += [line.damage(float(moment), factor) for moment in moments]
        return [float(damage) for damage in damages]

    def _band(self, ranges: Array, bands: int) -> NDArray[np.intp]:
        return np.minimum((ranges / self.largest * bands).astype(np.intp), bands - 1)

    def _moment(self, *line: float) -> float:
        """Return the sum of the terms for a lowest range, a highest range and a slope."""
        if line not in self._moments:
            self._moments = self._moments if len(self._moments) < _MOST_MOMENTS else {}
            self._moments[line] = sum(float(terms.sum()) for _, terms in self._terms(*line))
        return self._moments[line]

    def _terms(self, low: float, high: float, slope: float) -> Iterator[tuple[Array, Array]]:
        """Yield, piece by piece, the ranges and each one's count times the range to the power of `slope`.

        The term is zero for a range that is below `low` or not below `high`.
        """
        for start in range(0, self.ranges.size, PIECE):
            ranges = self.ranges[start : start + PIECE]
            terms = _power(ranges, slope)
            terms *= self.counts[start : start + PIECE]
            if low > 0 or high < np.inf:
                terms *= (ranges >= low) & (ranges < high)
            yield ranges, terms


def gathered_blocks(groups: Sequence[Sequence[float]], weights: Sequence[float], least: float) -> Blocks:
    """Join groups of ranges, each of which occurs as often as its weight, into blocks from the largest range down."""
    ranges = np.fromiter(chain.from_iterable(groups), np.float64)
    counts = np.repeat(weights, [len(group) for group in groups])[ranges > least]
    distinct, places = np.unique(ranges[ranges > least].round(6), return_inverse=True)
    return Blocks(distinct[::-1], np.bincount(places, counts)[::-1]) if distinct.size else Blocks([0.0], [sum(weights)])


def _power(values: Array, exponent: float) -> Array:
    """Raise the values to a power, by multiplying if it is a small whole number, as most S-N slopes are.

    Multiplying is several times faster than numpy's power.
    """
    if exponent != int(exponent) or not 2 <= exponent <= 9:
        return values**exponent
    result = values * values
    for _ in range(int(exponent) - 2):
        result *= values
    return result
