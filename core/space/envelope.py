"""Surfaces through the ends of drill holes, which bound the rock that was drilled."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import ConvexHull, cKDTree

from ..base.arrays import Floats, Ints, chunks

_STEEPEST = 2.0  # as a slope: an end that has drilling more steeply above it is underground
_SAME_PLACE = 1e-3
_NEIGHBOURS, _MOST_PASSES = 24, 3
_ENTRIES_AT_ONCE = 1_000_000


class Outline:
    """An Outline is the convex hull of some places on the map, which may be a line or a point."""

    def __init__(self, plan: Floats) -> None:
        self._centre = plan.mean(axis=0)
        plan = plan - self._centre
        along = plan @ np.linalg.eigh(plan.T @ plan)[1][:, -1]
        self.corners: Ints = np.array([along.argmin(), along.argmax()])  # anticlockwise
        with suppress(RuntimeError):  # which Qhull raises if they lie on a line
            self.corners = ConvexHull(plan).vertices
        self._starts = plan[self.corners]
        self._sides = np.roll(self._starts, -1, axis=0) - self._starts

    def nearest(self, plan: Floats) -> tuple[Floats, Ints, Floats]:
        """Return the nearest place within it, the nearest side, and the share along that side."""
        moved, sides, shares = plan.copy(), np.empty(len(plan), np.intp), np.empty(len(plan))
        squares = np.maximum(np.square(self._sides).sum(axis=1), 1e-300)
        for part in chunks(len(plan), _ENTRIES_AT_ONCE // len(squares) + 1):
            steps = plan[part, None] - self._centre - self._starts
            along = ((steps * self._sides).sum(axis=2) / squares).clip(0, 1)
            misses = steps - along[..., None] * self._sides
            sides[part] = np.square(misses).sum(axis=2).argmin(axis=1)
            own = np.arange(len(along)), sides[part]
            shares[part] = along[own]
            turns = self._sides[:, 0] * steps[..., 1] - self._sides[:, 1] * steps[..., 0]
            moved[part] -= misses[own] * (turns <= 0).any(axis=1, keepdims=True)
        return moved, sides, shares


class Surface:
    """A Surface is made of flat triangles between points, and runs level from its edge outwards."""

    def __init__(self, points: Floats) -> None:
        points = points[_highest_in_cells(points, _SAME_PLACE)]
        self._centre, self._outline = points[:, :2].mean(axis=0), Outline(points[:, :2])
        self._edge, self._triangles = points[self._outline.corners, 2], None
        plan = points[:, :2] - self._centre
        if len(self._edge) > 2:
            with suppress(RuntimeError):
                self._triangles = LinearNDInterpolator(plan, points[:, 2])
        # Without triangles, the points lie along one line, as the collars of a fence of holes do.
        self._way = np.linalg.eigh(plan.T @ plan)[1][:, -1]
        order = np.argsort(plan @ self._way)
        self._profile = (plan @ self._way)[order], points[order, 2]

    def at(self, plan: Floats) -> Floats:
        """Return its elevation at each place."""
        if self._triangles is None:
            return np.interp((plan - self._centre) @ self._way, *self._profile)
        heights = self._triangles(plan - self._centre)
        if (is_outside := np.isnan(heights)).any():
            moved, sides, shares = self._outline.nearest(plan[is_outside])
            inwards = self._triangles((moved - self._centre) * (1 - 1e-9))
            of_edge = (1 - shares) * self._edge[sides] + shares * np.roll(self._edge, -1)[sides]
            heights[is_outside] = np.where(np.isnan(inwards), of_edge, inwards)
        return heights


def roof_over(ends: Floats, samples: Floats, gap: float, reach: float) -> Surface:
    """Return a surface through the holes' upper ends, which has all the samples beneath it.

    An end is left out if there is drilling steeply above it, within `reach` on the map. `gap` is
    the usual distance from a place between the holes to the nearest.
    """
    every = np.vstack([ends, samples])
    tops = every[_highest_in_cells(every, gap / 2)]
    count = min(_NEIGHBOURS, len(tops))
    distances, nearest = cKDTree(tops[:, :2]).query(ends[:, :2], list(range(1, count + 1)))
    rises = tops[nearest, 2] - ends[:, 2:]
    is_buried = ((rises > _STEEPEST * distances + gap / 10) & (distances <= reach)).any(axis=1)
    corners = ends if is_buried.all() else ends[~is_buried]
    for _ in range(_MOST_PASSES):
        surface = Surface(corners)
        above = tops[tops[:, 2] > surface.at(tops[:, :2]) + gap / 100]
        if not len(above):
            return surface
        corners = np.vstack([corners, above])
    return Surface(corners)


def _highest_in_cells(points: Floats, side: float) -> Ints:
    """Return the position of the highest point in each square of the map that has any."""
    cells = np.floor((points[:, :2] - points[:, :2].min(axis=0)) / side)
    order = np.lexsort((-points[:, 2], *cells.T))
    return order[np.r_[True, np.diff(cells[order], axis=0).any(axis=1)]]
