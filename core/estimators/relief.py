"""The relief that breaklines add to a smooth map: a triangulation of what it misses them by.

No one variogram describes both a plain and the ditch in it. So the map is fitted to the samples
alone, and then bent to the lines. The bend is linear between neighbouring lines, and ends at the
nearest samples.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import Delaunay

from ..base.arrays import Floats, Ints
from ..base.messages import Feedback
from ..space.hull import convex_hull
from ..space.shapes import densified_line, distances_along

MOST_MARKS = 200_000
_MARKS_IN_A_SPACING, _MOST_HALVINGS, _RIM_CORNERS = 4, 8, 64


class Triangulation:
    """Triangles between samples and marks on breaklines, with none across a line.

    Attributes
    ----------
    marks
        The place and the height of each mark, as (marks, 3).
    """

    def __init__(self, samples: Floats, lines: Sequence[Floats], feedback: Feedback) -> None:
        """Triangulate the samples' places and the lines, whose corners are a place and a height."""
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
        return LinearNDInterpolator(self._mesh, values, 0.0)(places - self._origin)

    def _crossed(self, starts: Ints) -> Ints:
        """Return those marks whose stretch of line to the next is not the edge of a triangle."""
        count, triangles = len(self._mesh.points), self._mesh.simplices.astype(np.int64)
        used = np.arange(count, dtype=np.int64)
        used[self._mesh.coplanar[:, 0]] = self._mesh.coplanar[:, 2]
        first, second = used[starts], used[starts + 1]
        edges = triangles * count + np.roll(triangles, 1, axis=1)
        is_edge = np.isin(first * count + second, edges) | np.isin(second * count + first, edges)
        return starts[~is_edge & (first != second)]
