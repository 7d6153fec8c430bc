"""Estimating the parts of the ground that are cut off with too few samples for a method."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.driver.engine import Tile
from ...core.estimators.base import Output, Results
from ...core.samples.kinds import Kind
from ..data.dataset import Dataset
from ..methods.method import Method
from .region import TargetGrid

_FILLED = (Output.ESTIMATE, Output.CLASS)


class PoorParts:
    """PoorParts are ponds and fault blocks with one or two samples, which no path leads out of.

    Each is estimated from its own samples by inverse distance, or by the nearer one where values
    can't be averaged. So few say nothing of the uncertainty, and the other outputs get no data.
    """

    def __init__(self, data: Dataset, method: Method) -> None:
        self._data = data
        self._is_averaged = method.reads is Kind.QUANTITY and method.algorithm != "nearest"
        self._members = {}
        if data.domains and data.domains.too_poor:
            owners = data.domains.owners(data.samples, data.points)
            self._members = {each: np.flatnonzero(owners == each) for each in data.domains.too_poor}

    def fill(self, results: Results, points: Floats) -> None:
        """Put their values, in place, into the results (bands, points) at some points."""
        if self._members and (outputs := [each for each in _FILLED if each in results]):
            empty = np.isnan(results[outputs[0]][0])
            values = self._at(points[empty])
            for output in outputs:
                results[output][:, empty] = values

    def fill_tile(self, tile: Tile, target: TargetGrid) -> None:
        """Put their values, in place, into a tile of a raster."""
        if self._members and (outputs := [each for each in _FILLED if each in tile.results]):
            empty = np.isnan(tile.results[outputs[0]][0])
            if target.footprint:
                empty &= target.footprint.mask(tile.window)
            values = self._at(target.grid.centres_in(tile.window, empty))
            for output in outputs:
                tile.results[output][:, empty] = values

    def _at(self, points: Floats) -> Floats:
        """Return the value at each point, which is NaN outside these parts."""
        data, values = self._data, np.full(len(points), np.nan)
        if not (len(points) and data.placement and data.domains):
            return values
        owners, is_reached = np.full(len(points), -1), data.placement.reaches(points)
        owners[is_reached] = data.domains.locate(points[is_reached])
        for domain in self._members.keys() & set(np.unique(owners).tolist()):
            if len(own := self._members[domain]):
                here, ends = owners == domain, own[[0, -1]]
                steps = data.space.to_places(points[here])[:, None] - data.samples.points[ends]
                first, last = np.square(steps).sum(axis=2).T
                share = first / np.maximum(first + last, 1e-300)  # the weight of the last
                share = share if self._is_averaged else share.round()
                values[here] = np.c_[1 - share, share] @ data.values[ends]
        return values
