"""Rainflow counting to ASTM E1049, with no binning.

A range that is no larger than either neighbour is a closed cycle, and taking it out leaves the count of the rest
unchanged. numpy takes all of them out at once, pass after pass. Where a pass gains little, as in a beating signal, the
`rainflow` package counts what is left.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from advisor.mechanics.damage import PIECE, Array, Blocks

# One numpy pass costs about this share of what the sequential count costs.
_WORTH_A_PASS = 0.02
# With fewer points than this left, a piece waits to be joined to the others.
_FEW = 4096


class Count(NamedTuple):
    """A rainflow count: the ranges of the closed cycles, and the residue, in which each step is a half cycle."""

    closed: Array
    residue: Array


def reversals(samples: Array) -> Array:
    """Return the peaks and valleys of a history, and both its ends. A run of equal samples counts as one point."""
    if samples.size < 2:
        return samples
    moved = samples[1:] != samples[:-1]
    points = samples if moved.all() else samples.compress(np.concatenate(([True], moved)))
    turns, rising = np.ones(points.size, dtype=bool), points[1:] > points[:-1]
    np.not_equal(rising[1:], rising[:-1], out=turns[1:-1])
    return points.compress(turns)


def count(history: ArrayLike) -> Count:
    """Count the cycles of a history by rainflow.

    A sample that is not finite raises ValueError, since no count of it could be right.
    """
    samples = np.asarray(history, dtype=np.float64)
    closed: list[Array] = [np.empty(0)]
    rests = [np.empty(0)]
    for start in range(0, samples.size, PIECE):
        piece = samples[start : start + PIECE]
        if not np.isfinite(piece).all():
            raise ValueError("a history holds finite numbers only")
        rests.append(_close(reversals(piece), closed, _FEW)[0])
    rest, finished = _close(reversals(np.concatenate(rests)), closed, 0)
    if not finished:
        rest = _sequential(rest, closed)
    return Count(np.concatenate(closed), rest)


def _close(points: Array, closed: list[Array], fewest: int) -> tuple[Array, bool]:
    """Move the ranges of closed cycles to `closed`, and return the points left and whether they hold no more."""
    while points.size > fewest:
        ranges = points[1:] - points[:-1]
        inner = np.abs(ranges, out=ranges)[1:-1]
        closes = (inner <= ranges[:-2]) & (inner <= ranges[2:])
        if (touching := closes[1:] & closes[:-1]).any():
            # Equal neighbours share a point, so only every other one goes in this pass.
            closes[1::2] &= ~touching[::2]
            closes[1:-1:2] &= ~touching[1::2]
        found = inner.compress(closes)
        if not found.size:
            return points, True
        closed.append(found)
        keep = np.ones(points.size, dtype=bool)
        keep[1:-2] = stays = ~closes
        keep[2:-1] &= stays
        points = points.compress(keep)
        if found.size < _WORTH_A_PASS * points.size:
            break
    return points, points.size < 4


def _sequential(points: Array, closed: list[Array]) -> Array:
    import rainflow  # it takes longer to import than most records take to count

    cycles = np.array(list(rainflow.extract_cycles(points.tolist())), dtype=np.float64)
    whole = cycles[:, 2] == 1
    closed.append(cycles[whole, 0])
    return points[np.unique(cycles[~whole, 3:].astype(np.intp))]


def blocks_of(counted: Count, repeats: float = 1.0) -> Blocks:
    """Return the cycles of the record laid end to end `repeats` times.

    At each join the residue closes on itself, as it does when counted from its highest point round to the same.
    One residue is left over, as half cycles.
    """
    residue = counted.residue
    parts = [(np.abs(np.diff(residue)), 0.5)]
    if repeats > 1 and residue.size > 1:
        top = int(residue.argmax())
        joined = count(np.concatenate((residue[top:], residue[: top + 1])))
        parts += [(joined.closed, repeats - 1), (np.abs(np.diff(joined.residue)), (repeats - 1) / 2)]
    parts.append((counted.closed, repeats))
    ranges = np.concatenate([ranges for ranges, _ in parts])
    return Blocks(ranges, np.repeat([weight for _, weight in parts], [ranges.size for ranges, _ in parts]))


def closed_ranges(peaks: Sequence[float]) -> list[float]:
    """Return the ranges of one short passage that recurs, from the largest down. Every cycle of it is closed."""
    top = peaks.index(max(peaks))
    ranges, stack = [], list[float]()
    for peak in (*peaks[top:], *peaks[: top + 1]):
        if len(stack) > 1 and (stack[-1] - stack[-2]) * (peak - stack[-1]) >= 0:
            stack[-1] = peak
        elif not stack or peak != stack[-1]:
            stack.append(peak)
        while len(stack) > 2 and abs(peak - stack[-2]) >= (inner := abs(stack[-2] - stack[-3])):
            ranges.append(inner)
            del stack[-3:-1]
    return sorted(ranges, reverse=True)
