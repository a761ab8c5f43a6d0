"""A line beam on pinned supports, and the moment and shear that a row of axles causes as it crosses.

Lengths are in m and forces in kN. A sagging moment is positive, and the shear is the slope of the moment.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from advisor.mechanics.damage import Array

# Each span is cut into this many steps. The influence lines are exact at their ends.
DIVISIONS = 100
# The shear jumps as an axle passes, so it is read this far before and after.
_BESIDE = 1e-9
_MOST_STEPS = 20_000


class Beam:
    """The influence lines of the moments over the supports, found by the flexibility method.

    `stiffness` holds the start of each length of one section, and its second moment of area.
    """

    def __init__(
        self, spans: Sequence[float], stiffness: Sequence[tuple[float, float]], divisions: int = DIVISIONS
    ) -> None:
        self.supports = [0.0, *accumulate(spans)]
        self.step = min(spans) / divisions
        starts, inertias = np.array(stiffness).T
        cuts = [np.linspace(left, right, divisions + 1) for left, right in pairwise(self.supports)]
        self.points = np.unique(np.concatenate([*cuts, starts]))
        middles = (self.points[1:] + self.points[:-1]) / 2
        flexibility = inertias.max() / inertias[np.searchsorted(starts, middles) - 1]
        self.over_supports = np.zeros((len(self.supports), self.points.size))
        if len(spans) > 1:
            self.over_supports[1:-1] = self._redundant_moments(flexibility)

    def span_at(self, station: float) -> int:
        return min(max(bisect_right(self.supports, station) - 1, 0), len(self.supports) - 2)

    def _redundant_moments(self, flexibility: Array) -> Array:
        """Release the beam over its supports, and solve for the moments that close the kinks there.

        By reciprocity, the kink that a unit load causes is the deflection at that load under a unit pair of moments.
        """
        steps, units = np.diff(self.points), np.eye(len(self.supports))[1:-1]
        moments = np.array([np.interp(self.points, self.supports, unit) for unit in units])
        left, right, weight = moments[:, :-1], moments[:, 1:], flexibility * steps
        kinks = ((2 * left + right) * weight) @ left.T / 6 + ((left + 2 * right) * weight) @ right.T / 6
        turns = (left + right) / 2 * weight
        rises = (np.cumsum(turns, axis=1) - turns) * steps + (2 * left + right) / 6 * weight * steps
        curves = np.pad(np.cumsum(rises, axis=1), ((0, 0), (1, 0)))
        chords = [np.interp(self.points, self.supports, np.interp(self.supports, self.points, one)) for one in curves]
        solved: Array = np.linalg.solve(kinks, curves - np.array(chords))
        return solved


class Crossing:
    """A row of axles that crosses a beam from left to right. `behind` gives each one's distance from the first."""

    def __init__(self, beam: Beam, loads: Sequence[float], behind: Sequence[float]) -> None:
        self._beam, self._behind = beam, np.array(behind, dtype=np.float64)
        self._loads = np.concatenate(([0.0], np.cumsum(loads)))
        self._moments = np.concatenate(([0.0], np.cumsum(np.multiply(loads, behind))))
        length = beam.supports[-1] + behind[-1]
        # On one span every effect is straight between the places where an axle meets a support or the station.
        steps = min(int(length / beam.step) + 2, _MOST_STEPS) if len(beam.supports) > 2 else 2
        meetings = np.add.outer(beam.supports, self._behind).ravel()
        self._positions = np.unique(np.concatenate((np.linspace(-_BESIDE, length + _BESIDE, steps), meetings)))
        self._over_supports = np.zeros((len(beam.supports), self._positions.size))
        on_beam = np.searchsorted(self._positions, np.add.outer(self._behind, (0.0, beam.supports[-1]))).tolist()
        for load, distance, (start, end) in zip(loads, behind, on_beam, strict=True):
            places = self._positions[start:end] - distance
            for history, line in zip(self._over_supports[1:-1], beam.over_supports[1:-1], strict=True):
                history[start:end] += load * np.interp(places, beam.points, line, 0.0, 0.0)

    def effect(self, station: float, shear: bool = False) -> tuple[Array, Array]:
        """Return the positions of the first axle, and at each the moment or the shear at a station."""
        span = self._beam.span_at(station)
        left, right = self._beam.supports[span : span + 2]
        length, at_station = right - left, station + self._behind
        meetings = (at_station - _BESIDE, at_station + _BESIDE) if shear else (at_station,)
        positions = np.sort(np.concatenate((self._positions, *meetings)), kind="stable")
        loads, moments = zip(*[self._passed(positions, place) for place in (left, station, right)], strict=True)
        before = (moments[0] - moments[1] - left * (loads[0] - loads[1])) / length
        after = (right * (loads[1] - loads[2]) - moments[1] + moments[2]) / length
        ends = self._over_supports[span : span + 2]
        if shear:
            simple, continuity = after - before, (ends[1] - ends[0]) / length
        else:
            simple = before * (right - station) + after * (station - left)
            continuity = (ends[0] * (right - station) + ends[1] * (station - left)) / length
        return positions, simple + np.interp(positions, self._positions, continuity)

    def _passed(self, positions: Array, place: float) -> tuple[Array, Array]:
        """Return at each position the load of the axles past a place, and its moment about the left end."""
        starts = np.searchsorted(positions, place + self._behind, side="right")
        lasting = np.concatenate((starts, [positions.size])) - np.concatenate(([0], starts))
        load = self._loads.repeat(lasting)
        return load, load * positions - self._moments.repeat(lasting)


def influence_line(beam: Beam) -> Crossing:
    return Crossing(beam, (1.0,), (0.0,))
