"""Extra coordinates for landmarks, with which straight distances come close to their paths.

With the straight distance e, the path g and the extra coordinates f, it minimises the stress

    Σ (√(e² + |fᵢ − fⱼ|²) − g)² / max(e, g / 4)²

Pairs that lie close together count most, since values would leak between them. And so barriers that
are far apart can share a coordinate.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ..base.arrays import Floats
from ..base.blas import product
from ..base.messages import Feedback

MOST_EXTRA = 8  # each adds to the time of every distance
_ROUNDS = 60
# Coordinates are added until this share of what the most could mend is mended.
_ENOUGH = 0.95
_SHORTEST = 3.0  # cells. Shorter paths are too roughly known to count for more than these.
_MOST_EMPHASIS = 4.0


def extra_coordinates(straight: Floats, paths: Floats, feedback: Feedback) -> Floats:
    """Return the fewest extra coordinates (landmarks, 0 to 8) that do nearly as well as 8 would.

    Landmarks without a path between them are put as far apart as the ground is wide.
    """
    paths = np.where(np.isfinite(paths), paths, np.hypot(straight, straight.max()))
    if not (paths > straight).any():
        return np.empty((len(paths), 0))
    start, stress = _classical(paths**2 - straight**2), _Stress(straight, paths)
    best = stress.lowered(start)
    enough = _ENOUGH * stress.of(best) + (1 - _ENOUGH) * stress.of(0 * start)
    best -= best.mean(axis=0)
    best = best @ linalg.svd(best, full_matrices=False)[2].T  # the widest axis first
    for count in range(1, best.shape[1]):
        feedback.check()
        if stress.of(fewer := stress.lowered(best[:, :count])) <= enough:
            return fewer
    return best


def _classical(squares: Floats) -> Floats:
    """Return the coordinates that classical scaling gives for squared distances."""
    centred = squares - squares.mean(axis=0)
    sizes, axes = linalg.eigh((centred.mean(axis=1, keepdims=True) - centred) / 2)
    kept = np.flatnonzero(sizes > 1e-9 * sizes[-1])[::-1][:MOST_EXTRA]
    return axes[:, kept] * np.sqrt(sizes[kept])


class _Stress:
    """A _Stress measures the misfit of extra coordinates, and lowers it by majorisation.

    That is the SMACOF algorithm.
    """

    def __init__(self, straight: Floats, paths: Floats) -> None:
        self._squares, self._paths = straight**2, paths
        self._weights = np.maximum(paths, _SHORTEST) ** -2.0 * (1 - np.eye(len(paths)))
        self._weights *= np.clip(paths / np.maximum(straight, 1), 1, _MOST_EMPHASIS) ** 2
        laplacian = np.diag(self._weights.sum(axis=1)) - self._weights
        self._inverse = linalg.inv(laplacian + self._weights.mean())

    def of(self, extra: Floats) -> float:
        """Return the stress."""
        return float((self._weights * (self._distances(extra) - self._paths) ** 2).sum())

    def lowered(self, extra: Floats) -> Floats:
        """Return coordinates with less stress, by repeating Guttman's transform."""
        wanted = self._weights * self._paths
        for _ in range(_ROUNDS):
            pulls = wanted / np.maximum(self._distances(extra), 1e-9)
            pulled = pulls.sum(axis=1, keepdims=True) * extra - product(pulls, extra)
            extra = product(self._inverse, pulled)
        return extra

    def _distances(self, extra: Floats) -> Floats:
        return np.sqrt(self._squares + cdist(extra, extra, "sqeuclidean"))
