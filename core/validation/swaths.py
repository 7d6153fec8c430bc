"""A map against its samples: overall, and strip by strip."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, ratio
from ..reserves.dispersion import Dispersion
from ..samples import Samples
from ..space.grid import Grid


class Swaths(NamedTuple):
    """Means in strips across one axis."""

    middles: Floats
    estimate: Floats
    declustered: Floats  # of the sample nearest to each cell
    sampled: Floats  # the plain mean of the samples in the strip
    counts: Floats  # of those


class MapCheck:
    """Fed the map's cells a window at a time. Each stands for its nearest sample, which
    declusters the samples over exactly the area that the map covers."""

    def __init__(self, samples: Samples, grid: Grid, strips: int) -> None:
        self._samples, self._space, self._tree = samples, samples.space, cKDTree(samples.points)
        self._cell, bounds = (grid.cell_width, grid.cell_height), grid.bounds
        self._edges = np.linspace(bounds[:2], bounds[2:], strips + 1).T
        self._sums = np.zeros((2, 3, strips))  # for each axis: area, estimates, nearest samples
        self.cells = Dispersion()
        self.weights = np.zeros(len(samples))

    def add(self, centres: Floats, values: Floats) -> None:
        nearest = self._tree.query(self._space.to_places(centres))[1]
        areas = self._space.cell_areas(centres, *self._cell)
        self.weights += np.bincount(nearest, areas, len(self.weights))
        self.cells += Dispersion.of(values, 0 * areas, areas)
        for sums, edges, along in zip(self._sums, self._edges, centres.T):
            for row, each in zip(sums, (1, values, self._samples.values[nearest])):
                row += np.histogram(along, edges, weights=each * areas)[0]

    def swaths(self, axis: int) -> Swaths:
        edges, (cells, estimates, nearest) = self._edges[axis], self._sums[axis]
        along = self._space.to_points(self._samples.points)[:, axis]
        counts, sums = (
            np.histogram(along, edges, weights=w)[0] for w in (None, self._samples.values)
        )
        middles = (edges[1:] + edges[:-1]) / 2
        return Swaths(
            middles, ratio(estimates, cells), ratio(nearest, cells), ratio(sums, counts), counts
        )
