"""Comparing a map with its samples, overall and strip by strip."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, ratio
from ..samples.dispersion import Dispersion
from ..samples.samples import Samples
from ..space.ellipse import Ellipsoid, in_units_of
from ..space.grid import Grid


class Swaths(NamedTuple):
    """Swaths hold the means of the map and of the samples, in strips across one axis."""

    middles: Floats
    estimate: Floats
    declustered: Floats  # the mean, over the cells, of each one's nearest sample
    sampled: Floats  # the plain mean of the samples in the strip
    counts: Floats  # the number of samples in the strip


class MapCheck:
    """A MapCheck compares a map with its samples, in sums that take a window of cells at a time.

    Each cell lends its area to its nearest sample, which declusters the samples over exactly the
    area that the map covers.
    """

    def __init__(
        self, samples: Samples, grid: Grid, strips: int, shape: Ellipsoid | None = None
    ) -> None:
        """Set up the strips along each axis. "Nearest" is measured in units of the `shape`."""
        self._samples, self._space, self._shape = samples, samples.space, shape
        self._tree = cKDTree(in_units_of(shape, samples.points.T)[0].T)
        self._cell, bounds = (grid.cell_width, grid.cell_height), grid.bounds
        self._edges = list(np.linspace(bounds[:2], bounds[2:], strips + 1).T)
        if benches := grid.benches:  # whole benches, or some strips would have none
            steps = np.arange(0, benches.count_, -(-benches.count_ // strips))
            self._edges.append(benches.bottom + benches.height * np.r_[steps, benches.count_])
        # For each axis: the area, the estimates and the nearest samples.
        self._sums = [np.zeros((3, len(edges) - 1)) for edges in self._edges]
        self.cells = Dispersion()
        self.weights = np.zeros(len(samples))

    def add(self, centres: Floats, values: Floats) -> None:
        """Add cells to the sums, given their centres (cells, coordinates) and their values."""
        (places,) = in_units_of(self._shape, self._space.to_places(centres).T)
        nearest = self._tree.query(places.T)[1]
        areas = self._space.cell_areas(centres, *self._cell)
        self.weights += np.bincount(nearest, areas, len(self.weights))
        self.cells += Dispersion.of(values, 0 * areas, areas)
        for sums, edges, along in zip(self._sums, self._edges, centres.T):
            for row, each in zip(sums, (1, values, self._samples.values[nearest])):
                row += np.histogram(along, edges, weights=each * areas)[0]

    @property
    def nearest_mean(self) -> float:
        """The mean of the map that gives each cell its nearest sample's value."""
        return float(np.average(self._samples.values, weights=self.weights))

    def swaths(self) -> list[Swaths]:
        """Return the strips' means along X, along Y, and for a block model along Z."""
        return [self._along(axis) for axis in range(len(self._edges))]

    def _along(self, axis: int) -> Swaths:
        edges, (cells, estimates, nearest) = self._edges[axis], self._sums[axis]
        along = self._space.to_points(self._samples.points)[:, axis]
        counts, sums = (
            np.histogram(along, edges, weights=w)[0] for w in (None, self._samples.values)
        )
        middles = (edges[1:] + edges[:-1]) / 2
        return Swaths(
            middles, ratio(estimates, cells), ratio(nearest, cells), ratio(sums, counts), counts
        )
