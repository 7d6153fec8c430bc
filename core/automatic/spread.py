"""How large the errors are around a place, beyond what the kriging variance says."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints

_NEAREST = 32
_PRIOR_WEIGHT = 1.0  # the weight of the mean of all errors; the nearest sample's is nearly 1


class LeftOut(NamedTuple):
    """The errors of samples that were each kriged from all the others."""

    samples: Ints
    errors: Floats  # each divided by its deviation
    deviations: Floats  # the roots of the kriging variances


class LocalSpread:
    """A smooth local mean of the absolute left-out errors.

        spread = (Σ kᵢ |eᵢ| + mean |e|) / (Σ kᵢ + 1),  where kᵢ = (1 − dᵢ² / D²)²

    The sums run over the 32 nearest samples, and D is the distance to the next one.
    """

    def __init__(self, points: Floats, known: LeftOut) -> None:
        self._tree = cKDTree(points[known.samples], balanced_tree=False)
        self._points, self._known, self._sizes = points, known, np.abs(known.errors)

    def at(self, places: Floats) -> Floats:
        """Return the spread at places (places, dimensions)."""
        nearest, weights = self._around(places, _NEAREST)
        return self._mean(self._sizes[nearest], weights)

    def without(self, own: LeftOut, kriging_weights: Any = None) -> Floats:
        """Return the spread at samples, each computed without that sample's own error.

        That error is also part of its neighbours' errors. Given the sparse matrix (these samples,
        all samples) of the weights that each was kriged with, it is taken out of those too.
        """
        nearest, weights = self._around(self._points[own.samples], _NEAREST + 1)
        others, errors, deviations = (each[nearest] for each in self._known)
        weights[others == own.samples[:, None]] = 0
        if kriging_weights is not None:
            shared = kriging_weights[np.arange(len(others))[:, None], others].toarray()
            correlations = np.clip(-shared * deviations / own.deviations[:, None], -0.999, 0.999)
            errors = (errors - correlations * own.errors[:, None]) / np.sqrt(1 - correlations**2)
        return self._mean(np.abs(errors), weights)

    def _around(self, places: Floats, count: int) -> tuple[Ints, Floats]:
        distances, nearest = self._tree.query(places, np.arange(min(count + 1, self._tree.n)) + 1)
        # The kernel reaches 0 at the farthest, so nothing jumps when that one changes.
        return nearest, np.square(1 - np.square(distances / distances[:, -1:]))

    def _mean(self, sizes: Floats, weights: Floats) -> Floats:
        total = np.einsum("pn,pn->p", weights, sizes) + _PRIOR_WEIGHT * self._sizes.mean()
        return total / (weights.sum(axis=1) + _PRIOR_WEIGHT)
