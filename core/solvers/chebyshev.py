"""A smooth function over a window of cells, from its values at a few nodes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Floats, Ints
from ..space.grid import Grid, Window
from ..space.space import Space

_ORDER = 8  # nodes each way
_NODES = np.cos(np.pi * (np.arange(_ORDER) + 0.5) / _ORDER)
_ALONG_AN_AXIS = np.linalg.inv(chebyshev.chebvander(_NODES, _ORDER - 1))

TERMS = _ORDER**2
TO_COEFFICIENTS = np.kron(_ALONG_AN_AXIS, _ALONG_AN_AXIS).T  # (nodes, terms)
# The terms of the highest order, whose size is about that of the series' error.
LAST_TERMS = np.flatnonzero(np.indices((_ORDER, _ORDER)).max(axis=0) == _ORDER - 1)


class Frame(NamedTuple):
    """The nodes of a window, and where its targets lie between them."""

    nodes: Floats  # (nodes, dimensions), as places
    down: Floats  # (order, targets): each polynomial at each target
    across: Floats

    @classmethod
    def of(cls, grid: Grid, window: Window, space: Space, rows: Ints, columns: Ints) -> Frame:
        """For the cells at these rows and columns of the window."""
        spots, values = [], []
        for cells, first in ((rows, window.row), (columns, window.column)):
            middle, half = (cells.max() + cells.min()) / 2, np.ptp(cells) / 2 + 0.5
            spots.append(first + middle + half * _NODES)
            table = chebyshev.chebvander((np.arange(cells.max() + 1) - middle) / half, _ORDER - 1)
            values.append(table.T[:, cells])
        centres = grid.centres(*np.reshape(np.meshgrid(*spots, indexing="ij"), (2, -1)))
        return cls(space.to_places(centres), *values)

    def terms(self, targets: Ints) -> Floats:
        """(terms, targets)."""
        return (self.down[:, None, targets] * self.across[:, targets]).reshape(TERMS, -1)
