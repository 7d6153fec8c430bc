"""Spots that stand for an area or for candidate sites, and drawing an even few of them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Bools, Floats, Ints
from ..space.footprint import lattice_of_about
from ..space.space import Space

# The fractional part of a·column + b·row is spread evenly over any patch of a lattice, if a and b
# are the inverse of the plastic number and of its square. So are the cells where it is under a
# threshold, at any density (Roberts 2018).
_A, _B = 0.7548776662466927, 0.5698402909980532
_PATTERNS = ((_A, _B, 0.0), (_A, _B, 0.5), (_B, _A, 0.25))


@dataclass(frozen=True, eq=False)
class Spots:
    """Spots are points in the user's CRS, each of which stands for some ground."""

    points: Floats  # (spots, 2)
    areas: Floats  # (spots,) the true area that each stands for, or 1 for a single site
    positions: Ints  # (spots, 2) column and row in a lattice, or a rank by nearness and 0
    rows: Ints  # (spots,) the feature that each was taken from, or −1

    @classmethod
    def over(cls, area: BaseGeometry, space: Space, count: int) -> Spots:
        """Lay a lattice of about `count` spots over polygons."""
        grid, points = lattice_of_about(count, area)
        positions = grid.cells_holding(points)
        areas = space.cell_areas(points, grid.cell_width, grid.cell_height)
        return cls(points, areas, positions, np.full(len(points), -1))

    @classmethod
    def at(cls, points: Floats, rows: Ints) -> Spots:
        """Take scattered points as spots that all count alike."""
        positions = np.zeros((len(points), 2), np.intp)
        if len(points):  # a k-d tree lists near points together
            positions[cKDTree(points, leafsize=2).indices, 0] = np.arange(len(points))
        return cls(points, np.ones(len(points)), positions, rows)

    def __len__(self) -> int:
        return len(self.points)

    def take(self, which: Bools | Ints) -> Spots:
        """Return some of the spots."""
        return Spots(self.points[which], self.areas[which], self.positions[which], self.rows[which])

    def draw(self, count: int, density: Floats | float = 1.0, pattern: int = 0) -> Spots:
        """Return about `count` spots, spread evenly but more densely where `density` is higher.

        Each also stands for the ground of those that are dropped around it, so sums over them are
        unbiased. Patterns 0 and 1 fall between each other, and 2 is unrelated to both.
        """
        if len(self) <= count:
            return self
        chances = self.areas * density
        for _ in range(8):  # what the sure ones can't use goes to the others
            chances = np.minimum(chances * (count / chances.sum()), 1)
        *steps, start = _PATTERNS[pattern]
        is_drawn = (self.positions @ np.array(steps) + start) % 1 < chances
        drawn = self.take(is_drawn)
        return replace(drawn, areas=drawn.areas / chances[is_drawn])


def farthest_first(places: Floats, count: int, first: int = 0) -> Ints:
    """Return the positions of `count` places, each as far as can be from those before it."""
    order, gaps = [first], np.full(len(places), np.inf)
    axes = np.ascontiguousarray((places - places[first]).T)
    while len(order) < min(count, len(places)):
        np.minimum(gaps, np.square(axes - axes[:, order[-1], None]).sum(axis=0), out=gaps)
        gaps[order[-1]] = -1
        order.append(int(gaps.argmax()))
    return np.array(order, np.intp)
