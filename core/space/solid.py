"""Which blocks of a model have their centre in the ground that is to be estimated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..base.arrays import Bools, Floats, chunks
from .footprint import Cover
from .grid import Grid, Window

# The lowest and the highest elevation above each point of a plan (points, 2); NaN for none.
Limits = Callable[[Floats], tuple[Floats, Floats]]
_ENTRIES_AT_ONCE = 2_000_000


class Solid(Cover):
    """A Solid covers the blocks within a plan, between two elevations, and near a sample."""

    def __init__(
        self, grid: Grid, plan: Cover | None, limits: Sequence[Limits], points: Floats, reach: float
    ) -> None:
        self._grid, self._plan, self._limits, self.reach = grid, plan, limits, reach
        self._trees = [cKDTree(each, balanced_tree=False) for each in (points[:, :2], points)]

    def mask(self, window: Window) -> Bools:
        """Return which of a window's blocks are in the solid, as (benches, rows, columns)."""
        grid, (in_plan, in_space) = self._grid, self._trees
        columns = self._plan.mask(window) if self._plan else np.ones(window[2:], bool)
        self._keep_near(columns, window, in_plan)
        mask = np.zeros(grid.shape_of(window), bool)
        if grid.benches and columns.any():
            plan, middles = grid.centres_in(window, columns), grid.benches.middles[:, None]
            low, high = self.between(plan)
            mask[:, columns] = (middles >= low) & (middles <= high)
            self._keep_near(mask, window, in_space)
        return mask

    def between(self, plan: Floats) -> tuple[Floats, Floats]:
        """Return the lowest and the highest elevation that its limits allow at each place."""
        low, high = np.full(len(plan), -np.inf), np.full(len(plan), np.inf)
        for floor, roof in (limits(plan) for limits in self._limits):
            low, high = np.maximum(low, floor), np.minimum(high, roof)
        return low, high

    def _keep_near(self, mask: Bools, window: Window, tree: cKDTree) -> None:
        if self.reach < math.inf and mask.any():
            centres = self._grid.centres_in(window, mask)
            # Most blocks are far within reach, which a rough search shows at a fraction of the
            # cost.
            rough = tree.query(centres, eps=1, distance_upper_bound=2 * self.reach)[0]
            unsure = (rough > self.reach) & (rough < math.inf)
            rough[unsure] = tree.query(centres[unsure], distance_upper_bound=2 * self.reach)[0]
            mask[mask] = rough <= self.reach


def hull_limits(points: Floats, buffer: float) -> Limits:
    """Return the floor and the roof of the samples' convex hull, moved outwards by the buffer."""
    centre = points.mean(axis=0)
    spreads = np.linalg.svd(points - centre, compute_uv=False)
    if len(points) < 4 or spreads[-1] <= 1e-7 * spreads[0]:  # they lie in one plane
        faces = np.array(
            [[0, 0, side, -(side * (points - centre)[:, 2]).max()] for side in (-1, 1)]
        )
    else:
        faces = ConvexHull(points - centre).equations
    faces = faces[np.abs(faces[:, 2]) > 1e-6]  # upright faces are left to the plan's outline
    is_roof, slack = faces[:, 2] > 0, buffer + 1e-9 * spreads[0] / len(points) ** 0.5

    def limits(plan: Floats) -> tuple[Floats, Floats]:
        low, high = np.empty((2, len(plan)))
        for part in chunks(len(plan), _ENTRIES_AT_ONCE // len(faces)):
            heights = (slack - faces[:, 3] - (plan[part] - centre[:2]) @ faces[:, :2].T) / faces[
                :, 2
            ]
            low[part] = heights[:, ~is_roof].max(axis=1)
            high[part] = heights[:, is_roof].min(axis=1)
        return low + centre[2], high + centre[2]

    return limits


def spread_within(points: Floats, reach: float, most: int) -> Floats:
    """Return up to `most` places that fill the points' hull evenly, within reach of a point.

    If the hull is flat, or no such place is found, some of the points themselves are returned.
    """
    centre = points.mean(axis=0)
    _, spreads, axes = np.linalg.svd((points - centre)[:: len(points) // 5000 + 1], False)
    if len(points) > len(centre) and spreads[-1] > 1e-7 * spreads[0]:
        turned = (points - centre) @ axes.T
        shares = np.outer(np.arange(50 * most), np.sqrt([2, 3, 5])[: len(centre)]) % 1
        nodes = turned.min(axis=0) + shares * np.ptp(turned, axis=0)
        for *normal, offset in ConvexHull(turned).equations:
            nodes = nodes[nodes @ normal + offset <= 0]
        nodes = nodes @ axes + centre
        nodes = nodes[cKDTree(points, balanced_tree=False).query(nodes)[0] <= reach]
        if len(nodes):
            return nodes[:most]
    return points[:: len(points) // most + 1]
