"""Chebyshev series, which give a smooth function over a window from its values at a few nodes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import chebyshev

from ..base.arrays import Floats, Ints
from ..base.caching import cached
from ..space.grid import Grid
from ..space.space import Space

_ORDER = 8  # nodes each way
_NODES = np.cos(np.pi * (np.arange(_ORDER) + 0.5) / _ORDER)
_ALONG_AN_AXIS = np.linalg.inv(chebyshev.chebvander(_NODES, _ORDER - 1))

TERMS = _ORDER**2
TO_COEFFICIENTS = np.kron(_ALONG_AN_AXIS, _ALONG_AN_AXIS).T  # (nodes, terms)
# The terms of the highest order, whose size is about that of the series' error.
LAST_TERMS = np.flatnonzero(np.indices((_ORDER, _ORDER)).max(axis=0) == _ORDER - 1)


@dataclass(frozen=True, eq=False)
class Frame:
    """A Frame is the bounding box of some cells of a grid, with 8 × 8 Chebyshev nodes in it."""

    grid: Grid
    space: Space
    cells: Ints  # (2, targets): their rows and columns

    def part(self, targets: Ints) -> Frame:
        """Return the frame of some of its targets."""
        return replace(self, cells=self.cells[:, targets])

    def parts(self, side: int) -> list[Ints]:
        """Split its targets into squares `side` cells wide, and return each one's positions."""
        rows, columns = self.cells // side
        squares = rows * (columns.max() + 1) + columns
        return [np.flatnonzero(squares == each) for each in np.unique(squares)]

    @cached
    def node_cells(self) -> Floats:
        """The fractional rows and columns of the nodes, as (2, nodes)."""
        middle, half = self._box
        return np.reshape(np.meshgrid(*(middle + half * _NODES), indexing="ij"), (2, -1))

    @cached
    def nodes(self) -> Floats:
        """The places of the nodes, as (nodes, dimensions)."""
        return self.space.to_places(self.grid.centres(*self.node_cells))

    def terms(self, cells: Floats) -> Floats:
        """Evaluate the series' terms at rows and columns (2, cells), as (terms, cells)."""
        middle, half = self._box
        down, across = (
            chebyshev.chebvander(each, _ORDER - 1).T for each in (cells - middle) / half
        )
        return (down[:, None] * across).reshape(TERMS, -1)

    @cached
    def _box(self) -> tuple[Floats, Floats]:
        low, high = self.cells.min(axis=1, keepdims=True), self.cells.max(axis=1, keepdims=True)
        return (low + high) / 2, (high - low + 1) / 2
