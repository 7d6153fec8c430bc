"""A structure's ranges as free numbers, in which the likelihood has no corners or poles.

The squared length of a step h, in ranges, is hᵀ exp(2 (S − size)) h. S is symmetric with no trace,
and is a sum of the first few of some fixed stretches.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats
from ..space.ellipse import Ellipsoid


def _shear(one: int, other: int, size: int) -> Floats:
    matrix = np.zeros((size, size))
    matrix[one, other] = matrix[other, one] = 1
    return matrix


class Metric(NamedTuple):
    """A Metric writes a structure's ranges as a size and some amounts of fixed stretches."""

    stretches: Floats  # (stretches, axes, axes)
    always: int  # how many of them even the plainest form has
    spread: float  # the standard deviation of the prior on each stretch
    limit: float

    def products(self, steps: Floats) -> Floats:
        """Return the products of coordinates (products, steps) of steps (dimensions, steps).

        Their sum, weighted by `factors`, is a step's squared length in ranges.
        """
        first, second = np.triu_indices(self.stretches.shape[1])
        # The sphere's third coordinate, or those of detours, which all count alike.
        beyond = np.square(steps[self.stretches.shape[1] :])
        beyond = beyond.sum(axis=0, keepdims=True) if len(beyond) else beyond
        return np.vstack([steps[first] * steps[second] * np.c_[2 - (first == second)], beyond])

    def factors(self, numbers: ArrayLike) -> Floats:
        """Return the weights of `products`, given the size and then the stretches.

        The last weight is for a coordinate beyond the metric's own, and is that of the major axis.
        """
        matrix, least = self._matrix(numbers)
        return np.r_[matrix[np.triu_indices(len(matrix))], least]

    def ranges(self, numbers: Floats, length: float) -> Ellipsoid:
        """Return the ellipsoid of ranges for a size and stretches, given the unit `length`."""
        matrix = self._matrix(numbers)[0] / length**2
        if len(numbers) > 1 + self.always:
            return Ellipsoid.of_metric(matrix)
        level, vertical = (np.diag(matrix)[[0, -1]] ** -0.5).tolist()
        return Ellipsoid(level, level, vertical)

    def _matrix(self, numbers: ArrayLike) -> tuple[Floats, float]:
        size, *amounts = np.asarray(numbers)
        logarithms, axes = np.linalg.eigh(np.tensordot(amounts, self.stretches[: len(amounts)], 1))
        values = np.exp(2 * (logarithms - size))
        return axes * values @ axes.T, values[0]


# The ground is layered more often than not, and far more strongly than it is elongated.
_FLATTENED, _ELONGATED = np.diag([-1, -1, 2]) / 3**0.5, np.diag([1.0, -1, 0])
_SHEARS = [_shear(*axes, 3) for axes in ((0, 1), (0, 2), (1, 2))]
PLANE = Metric(np.array([_ELONGATED[:2, :2], _shear(0, 1, 2)]), 0, 0.22, 1.2)
LAYERED = Metric(np.array([_FLATTENED]), 1, 0.7, 3.0)
FREE = Metric(np.array([_FLATTENED, _ELONGATED, *_SHEARS]), 1, 0.7, 3.0)
