"""Where a drill hole goes, by minimum curvature: an arc between each two survey stations."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats

_STRAIGHT = 1e-6  # the sine of a turn below which the arc's formula would be only rounding


class Trace:
    """A Trace is the path of a drill hole, as circular arcs between its survey stations.

    Above its first station and below its last, the hole is straight.
    """

    def __init__(self, collar: Floats, depths: Floats, azimuths: Floats, dips: Floats) -> None:
        """Build the path from the collar's coordinates and the survey.

        The depths rise strictly, from 0 or more. Angles are degrees, and dips are positive down.
        """
        azimuths, dips = np.radians(azimuths), np.radians(dips)
        flat = np.cos(dips)
        tangents = np.c_[np.sin(azimuths) * flat, np.cos(azimuths) * flat, -np.sin(dips)]
        if depths[0] > 0:
            depths, tangents = np.r_[0, depths], np.vstack([tangents[0], tangents])
        self.stations, self._starts = depths, tangents
        self._ends = np.vstack([tangents[1:], tangents[-1]])
        self._lengths = np.r_[np.diff(depths), 1.0]
        apart, along = (np.linalg.norm(self._ends + side * tangents, axis=1) for side in (-1, 1))
        self.turns = 2 * np.arctan2(apart, along)  # in radians, from each station to the next
        steps = self._along(np.arange(len(depths)), self._lengths)
        self._places = collar + np.cumsum(steps, axis=0) - steps

    def at(self, depths: Floats) -> Floats:
        """Return the east, north and up of depths along the hole, as (depths, 3)."""
        leg = np.maximum(np.searchsorted(self.stations, depths, side="right") - 1, 0)
        return self._places[leg] + self._along(leg, depths - self.stations[leg])

    def marks(self, end: float) -> Floats:
        """Return depths from the collar to `end`, between which it turns by a degree at most."""
        counts = np.ceil(np.degrees(self.turns[:-1])) + 1
        knots = np.r_[0, np.cumsum(counts)]
        depths = np.interp(np.arange(knots[-1] + 1), knots, self.stations)
        return np.r_[depths[depths < end], end]

    def crossings(self, end: float, height: float) -> Floats:
        """Return the depths, up to `end`, where the elevation passes a multiple of `height`."""
        marks = self.marks(end)
        benches = np.floor(self.at(marks)[:, 2] / height)
        counts = np.abs(np.diff(benches)).astype(np.intp)
        leg = np.repeat(np.arange(len(counts)), counts)
        passed = np.arange(len(leg)) - (np.cumsum(counts) - counts)[leg]
        levels = height * (np.minimum(benches[leg], benches[leg + 1]) + 1 + passed)
        low, high, rises = marks[leg], marks[leg + 1], benches[leg + 1] > benches[leg]
        for _ in range(45):  # bisection
            middle = (low + high) / 2
            is_past = (self.at(middle)[:, 2] >= levels) == rises
            low, high = np.where(is_past, low, middle), np.where(is_past, middle, high)
        return np.sort(high)

    def _along(self, leg: Floats, distances: Floats) -> Floats:
        """Return the steps (depths, 3) from the start of each leg to a distance along it."""
        turn, length = self.turns[leg], self._lengths[leg]
        is_arc = np.sin(turn) > _STRAIGHT
        part, radius = turn * distances / length, length / np.where(is_arc, turn * np.sin(turn), 1)
        # Products of sines, since differences of cosines would lose the digits of a slight turn.
        of_end = np.where(is_arc, 2 * radius * np.sin(part / 2) ** 2, distances**2 / (2 * length))
        of_start = np.where(
            is_arc, 2 * radius * np.sin(turn - part / 2) * np.sin(part / 2), distances - of_end
        )
        return of_start[:, None] * self._starts[leg] + of_end[:, None] * self._ends[leg]
