"""One textbook solve a target: the reference for the fast paths, and their last resort."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .system import Mean, Solution, System


def solve_one(system: System, index: Ints, points: Floats, target: Floats) -> Solution:
    """From the samples `index`, at `points` (dimensions, samples), to `target` (dimensions,)."""
    count = len(index)
    size = count + (system.mean is Mean.UNKNOWN)
    places = np.column_stack([points, target])
    covariances = system.kernel.covariance(points[:, :, None], places[:, None, :])

    estimates, variances, weights = [], [], []
    for columns, covariance in system.stages(covariances):
        np.fill_diagonal(covariance, system.kernel.sill + system.ridge)
        # The constraint takes the covariances' size, so that pivoting ignores the units.
        augmented = np.full((size, size + 1), np.abs(covariance).max() or 1.0)
        augmented[:count, :count] = covariance[:, :-1]
        augmented[:count, -1] = covariance[:, -1]
        augmented[count:, count:size] = 0
        try:
            unknowns = np.linalg.solve(augmented[:, :-1], augmented[:, -1])
        except np.linalg.LinAlgError:
            unknowns = np.full(size, np.nan)
        weights.append(unknowns[:count])
        estimates.append(system.values[columns, index] @ weights[-1])
        variances.append(system.kernel.sill - unknowns @ augmented[:, -1])
    return Solution(np.concatenate(estimates), np.array(variances), weights[0])
