"""A surface that is smooth over open ground, and free to jump at every wall.

It is a sum of quadratic B-splines, one centred on each cell of a cut lattice and reaching over the
eight around it. Where walls divide those nine cells, each side has a coefficient of its own. So the
surface has no step and no crease between cells, and nothing passes through a wall.
"""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy.sparse import csr_matrix, diags, identity
from scipy.sparse.linalg import splu

from ..base.arrays import Bools, Floats, Ints
from .cut_lattice import CutLattice, components

_AT_CENTRE = np.outer([1, 6, 1], [1, 6, 1]) / 64
_SLOPE = np.outer([-1.0, 0, 1], [0, 1, 0])
# The weights of the slope and of the given values, beside that of the bending. The slope's makes
# the surface level off, over about 15 cells, where nothing holds it.
_TENSION, _CLOSENESS = 1 / 15**2, 1.0
_SLACK = 0.01


class CutSpline:
    """A CutSpline is a thin plate through values at some pieces of a cut lattice.

    It has a column for each value.
    """

    def __init__(
        self, lattice: CutLattice, pieces: Ints, values: Floats, is_slack: Bools, is_level: Bools
    ) -> None:
        """Fit it to `values` (pieces, columns) at the centres of those pieces' cells.

        In the pieces that are slack it bends so easily that it hardly pulls on the rest. In
        those that `is_level` (2, pieces) marks it has no slope to the east, or to the north, so
        that it can be continued unchanged without a crease.
        """
        self._lattice, self._terms = lattice, _terms(lattice)
        count = int(self._terms.max()) + 1

        def operator(weights: Floats, of: Ints | slice = slice(None)) -> csr_matrix:
            """Return the matrix that sums each piece's nine coefficients with these weights."""
            used = np.flatnonzero(weights)
            columns = self._terms[of].reshape(-1, 9)[:, used]
            starts = np.arange(len(columns) + 1) * len(used)
            entries = np.tile(weights.ravel()[used], len(columns)), columns.ravel(), starts
            return csr_matrix(entries, shape=(len(columns), count))

        given = operator(_AT_CENTRE, pieces)
        matrix = _CLOSENESS * given.T @ given + 1e-13 * identity(count)
        stiffness = diags(np.where(is_slack, _SLACK, 1.0))
        for weights in _roughness():
            change = stiffness @ operator(weights)
            matrix += change.T @ change
        for slope, marked in zip((_SLOPE, _SLOPE.T), is_level):
            change = operator(slope, np.flatnonzero(marked))
            matrix += change.T @ change
        factor = splu(matrix.tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        self._coefficients = np.ascontiguousarray(factor.solve(_CLOSENESS * given.T @ values))

    @property
    def columns(self) -> int:
        """The number of values at each place."""
        return self._coefficients.shape[1]

    def at(self, places: Floats, pieces: Ints) -> Floats:
        """Return the values (places, columns) at places that lie in these pieces."""
        t = (self._lattice.in_cells(places) - self._lattice.cells[pieces]).T
        weights = (1 - t) ** 2 / 2, 0.5 + t * (1 - t), t**2 / 2
        terms, total = self._terms[pieces], np.zeros((len(places), self.columns))
        for column, row in product(range(3), repeat=2):
            share = weights[column][0] * weights[row][1]
            total += self._coefficients.take(terms[:, column, row], axis=0) * share[:, None]
        return total


def _terms(lattice: CutLattice) -> Ints:
    """Number the coefficients (pieces, 3, 3) of the splines that reach each piece.

    Two pieces that meet at a gate share the six splines that reach them both.
    """
    own = np.arange(9 * len(lattice)).reshape(-1, 3, 3)
    (west, east), (south, north) = lattice.links
    first = np.r_[own[west, 1:].ravel(), own[south, :, 1:].ravel()]
    second = np.r_[own[east, :2].ravel(), own[north, :, :2].ravel()]
    return components(own.size, first, second).reshape(own.shape)


def _roughness() -> list[Floats]:
    """Return the differences among a piece's coefficients whose squares are its roughness.

    They stand for fₓₓ² + 2 fₓᵧ² + fᵧᵧ², and a little of fₓ² + fᵧ².
    """
    halves = np.array([[-1.0, 1, 0], [0, -1, 1]])
    bends = [np.outer([1, -2, 1], line) / 3**0.5 for line in np.eye(3)]
    slopes = [np.outer(half, [0, 1, 0]) * (_TENSION / 2) ** 0.5 for half in halves]
    twists = [np.outer(one, other) / 2**0.5 for one, other in product(halves, repeat=2)]
    return [*bends, *slopes, *(each.T for each in (*bends, *slopes)), *twists]
