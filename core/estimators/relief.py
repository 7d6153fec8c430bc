"""The relief that breaklines add to a smooth map: a triangulation of what it misses them by.

No one variogram describes both a plain and the ditch in it. So the map is fitted to the samples
alone, and then bent to the lines. The bend is linear between neighbouring lines, and ends at the
nearest samples, or at a barrier.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import Delaunay

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Feedback
from ..space.hull import convex_hull
from ..space.shapes import densified_line, distances_along

MOST_MARKS = 200_000
_MARKS_IN_A_SPACING, _MOST_HALVINGS, _RIM_CORNERS = 4, 8, 64
_HALVINGS_TO_A_BARRIER = 10
_SHORT_OF_THE_END = 0.01  # of the step between marks

# Given eyes, the position of each target's eye, and the targets: which have no barrier between.
IsClear = Callable[[Floats, Ints, Floats], Bools]


class Triangulation:
    """A Triangulation joins samples and marks on breaklines in triangles that cross no line.

    Attributes
    ----------
    marks
        The place and the height of each mark, as (marks, 3).
    """

    def __init__(
        self, samples: Floats, lines: Sequence[Floats], is_clear: IsClear | None, feedback: Feedback
    ) -> None:
        """Triangulate the samples' places and the lines, whose corners are a place and a height.

        `is_clear` tells of the barriers, if there are any.
        """
        self._is_clear = is_clear
        corners = np.vstack([samples, *(line[:, :2] for line in lines)])
        hull, self._origin = convex_hull(corners), corners.min(axis=0)
        spacing = max(np.sqrt(hull.area / len(samples)), hull.length / 2 / len(samples))
        length = sum(distances_along(line[:, :2])[-1] for line in lines)
        step = max(spacing / _MARKS_IN_A_SPACING, 4 * length / MOST_MARKS)
        # Where a line is at the edge of the data, its bend ends on a rim around all of it.
        rim = hull.buffer(spacing, 4).exterior
        rim = densified_line(np.asarray(rim.coords), rim.length / _RIM_CORNERS)[:-1]
        lines = [densified_line(line, step) for line in lines]
        self.marks = np.vstack(lines)
        is_joined = np.concatenate([np.arange(len(line))[::-1] > 0 for line in lines])
        if is_clear:
            is_joined = self._mark_barriers(is_joined, is_clear, _SHORT_OF_THE_END * step)
        for halvings_left in range(_MOST_HALVINGS, -1, -1):
            feedback.check()
            self._mesh = Delaunay(np.vstack([self.marks[:, :2], samples, rim]) - self._origin)
            crossed = self._crossed(np.flatnonzero(is_joined))
            if not (len(crossed) and halvings_left) or len(self.marks) > MOST_MARKS:
                break
            middles = (self.marks[crossed] + self.marks[crossed + 1]) / 2
            self.marks = np.insert(self.marks, crossed + 1, middles, axis=0)
            is_joined = np.insert(is_joined, crossed + 1, True)

    def between(self, at_marks: Floats, places: Floats) -> Floats:
        """Interpolate values at the marks, and 0 at the samples and beyond them, to some places."""
        values = np.zeros(len(self._mesh.points))
        values[: len(at_marks)] = at_marks
        # Of two corners at one place only one is used, and a line's outranks a sample's.
        dropped, _, kept = self._mesh.coplanar[self._mesh.coplanar[:, 0] < len(at_marks)].T
        values[kept] = values[dropped]
        found, triangles = np.zeros(len(places)), self._mesh.find_simplex(places - self._origin)
        is_bent = (triangles >= 0) & values[self._mesh.simplices[triangles]].any(axis=1)
        places, triangles = places[is_bent], triangles[is_bent]
        corners, affine = self._mesh.simplices[triangles], self._mesh.transform[triangles]
        weights = np.einsum("pij,pj->pi", affine[:, :2], places - self._origin - affine[:, 2])
        weights = np.maximum(np.c_[weights, 1 - weights.sum(axis=1)], 0)
        if self._is_clear and len(places):  # a mark behind a barrier has no say
            is_mark = np.isin(corners, kept) | (corners < len(at_marks))
            eyes, targets = self._mesh.points + self._origin, places[np.nonzero(is_mark)[0]]
            weights[is_mark] *= self._is_clear(eyes, corners[is_mark], targets)
        totals = np.maximum(weights.sum(axis=1), 1e-300)
        found[is_bent] = (weights * values[corners]).sum(axis=1) / totals
        return found

    def _mark_barriers(self, is_joined: Bools, is_clear: IsClear, short: float) -> Bools:
        """Put a mark on each side of a barrier that a line crosses, and return the new `is_joined`.

        A line that ends on a barrier, or within `short` behind it, is made to stop before it.
        """
        marks, starts = self.marks, np.flatnonzero(is_joined)

        def sees(eyes: Floats, targets: Floats) -> Bools:
            return is_clear(eyes[:, :2], np.arange(len(eyes)), targets[:, :2])

        def last_seen(eyes: Floats, hidden: Floats) -> Floats:
            seen = eyes
            for _ in range(_HALVINGS_TO_A_BARRIER):
                middles = (seen + hidden) / 2
                is_seen = sees(eyes, middles)[:, None]
                seen, hidden = np.where(is_seen, middles, seen), np.where(is_seen, hidden, middles)
            return seen

        firsts, lasts = np.flatnonzero(np.r_[True, ~is_joined[:-1]]), np.flatnonzero(~is_joined)
        for ends, inner in ((firsts, firsts + 1), (lasts, lasts - 1)):
            ways = marks[inner] - marks[ends]
            shares = short / np.maximum(np.hypot(*ways.T[:2]), 2 * short)
            before = marks[ends] + shares[:, None] * ways
            is_behind = ~sees(before, marks[ends])
            marks[ends[is_behind]] = before[is_behind]
        cut = starts[~sees(marks[starts], marks[starts + 1])]
        if not len(cut):
            return is_joined
        sides = last_seen(marks[cut], marks[cut + 1]), last_seen(marks[cut + 1], marks[cut])
        self.marks = np.insert(marks, np.tile(cut + 1, 2), np.vstack(sides), axis=0)
        return np.insert(is_joined, np.tile(cut + 1, 2), np.repeat([False, True], len(cut)))

    def _crossed(self, starts: Ints) -> Ints:
        """Return those marks whose stretch of line to the next is not the edge of a triangle."""
        count, triangles = len(self._mesh.points), self._mesh.simplices.astype(np.int64)
        used = np.arange(count, dtype=np.int64)
        used[self._mesh.coplanar[:, 0]] = self._mesh.coplanar[:, 2]
        first, second = used[starts], used[starts + 1]
        edges = triangles * count + np.roll(triangles, 1, axis=1)
        is_edge = np.isin(first * count + second, edges) | np.isin(second * count + first, edges)
        return starts[~is_edge & (first != second)]
