"""Smooth means of the nearest samples, at very many places that lie close together."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints

_SPARE = 1.6  # how many times more samples a box of places looks at than each place needs
_BOXES_IN_A_REACH = 5
_FEWEST_IN_A_BOX = 4  # places, on average, for a shared search to save time


class NearbyWeights:
    """NearbyWeights give the `count` nearest points of a place the weights (1 − d² / D²)².

    D is the distance to the next nearest, so nothing jumps when one point replaces another.
    """

    def __init__(self, points: Floats, count: int) -> None:
        self._tree, self._count = cKDTree(points, leafsize=24), count
        reach = np.median(self.around(points[:: len(points) // 50 + 1], count)[2][:, -1])
        self._side = float(reach) / _BOXES_IN_A_REACH

    def around(self, places: Floats, count: int) -> tuple[Ints, Floats, Floats]:
        """Return the nearest points (places, count + 1), their weights and their distances."""
        distances, nearest = self._tree.query(places, np.arange(min(count + 1, self._tree.n)) + 1)
        return nearest, np.square(1 - np.square(distances / distances[:, -1:])), distances

    def sums(self, places: Floats, values: Floats) -> Floats:
        """Return the weighted sum of the points' values and that of the weights, as (2, places)."""
        sums = self._sums_by_boxes(places, values)
        (missing,) = np.nonzero(np.isnan(sums[0]))
        nearest, weights, _ = self.around(places[missing], self._count)
        sums[:, missing] = np.einsum("pn,pn->p", weights, values[nearest]), weights.sum(axis=1)
        return sums

    def _sums_by_boxes(self, places: Floats, values: Floats) -> Floats:
        """Search once for all the places in each small box. NaN marks those that it can't serve."""
        spare, unknown = round(_SPARE * self._count), np.full((2, len(places)), np.nan)
        if self._tree.n <= spare or not self._side > 0:
            return unknown
        keys = np.floor(places[:, :2] / self._side) @ np.array([1.0, 2.0**24])
        _, box, sizes = np.unique(keys, return_inverse=True, return_counts=True)
        if len(places) < _FEWEST_IN_A_BOX * len(sizes) or not len(places):
            return unknown
        centres = np.column_stack([np.bincount(box, each) / sizes for each in places.T])
        reaches, nearest = self._tree.query(centres, spare)
        squares = np.zeros((len(places), spare))
        for of_points, of_places in zip(self._tree.data.T, places.T):
            steps = of_points[nearest][box]
            steps -= of_places[:, None]
            squares += np.square(steps, out=steps)
        limits = np.partition(squares, self._count, axis=1)[:, self._count]
        weights = np.subtract(limits[:, None], squares, out=squares).clip(0, out=squares)
        np.square(weights, out=weights)
        sums = np.array([np.einsum("pn,pn->p", weights, values[nearest][box]), weights.sum(axis=1)])
        # Any point that the box did not look at must lie beyond the place's own reach.
        is_sure = np.sqrt(limits) + np.linalg.norm(places - centres[box], axis=1) < reaches[box, -1]
        return np.where(is_sure, sums / np.square(limits), np.nan)
