"""One textbook solve for each target: the reference for the fast paths, and their last resort."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from .neighbours import Neighbours
from .system import Border, Mean, Solution, System


def solve_one(
    system: System,
    near: Neighbours,
    border: Border,
    target: int,
    patch: int,
    noise: Floats | None = None,
) -> Solution:
    """Solve the kriging equations for one target of a batch.

        K λ − Fᵀμ = c,  F λ = f
        estimate = λᵀz,  variance = C₀ − λᵀc + μᵀf

    The weights that it returns, and `noise`, cover all the samples of the target's patch.
    """
    used = np.broadcast_to(near.chosen, (len(near.index), *near.positions.shape))[:, target, patch]
    points, place = near.points[:, used, 0, patch], near.targets[:, :, target, patch]
    values = system.values[:, near.index[used, 0, patch]]
    at_samples, at_target = border.at_samples[:, used, patch], border.at_targets[:, target, patch]
    kept = _independent(at_samples) if system.mean is Mean.UNKNOWN else []

    matrices = system.stages(system.kernel.covariance(points[:, :, None], points[:, None, :]))
    block, position = near.listed.block, near.positions[target, patch]
    if block := block and block.at(near.listed.places[position][:, None]):
        right_sides = iter(system.to_blocks(points, place, block))
    else:
        right_sides = system.stages(system.kernel.covariance(points, place))
    within = system.within(block, len(points))

    stages = []
    for columns, matrix, c, c_0 in zip(system.stage_columns, matrices, right_sides, within):
        np.fill_diagonal(matrix, system.diagonal(near.index[used, 0, patch]))
        # The constraints take the covariances' size, so that pivoting ignores the units.
        scales = (np.abs(matrix).max() or 1.0) / np.abs(at_samples[kept]).max(axis=1)
        functions, f = at_samples[kept] * scales[:, None], at_target[kept] * scales
        if noise is not None:
            matrix += np.diag(noise[used] * (system.kernel.sill - c))
        augmented = np.block([[matrix, functions.T], [functions, np.zeros((len(f), len(f)))]])
        try:
            unknowns = np.linalg.solve(augmented, np.r_[c, f])
        except np.linalg.LinAlgError:
            unknowns = np.full(len(augmented), np.nan)
        weights, lagrange = unknowns[: len(c)], -unknowns[len(c) :] @ f
        stages.append((values[columns] @ weights, c_0 - weights @ c + lagrange, lagrange, weights))

    estimates, variances, lagranges, weights_by_stage = zip(*stages)
    all_weights = np.zeros(len(used))
    all_weights[used] = weights_by_stage[0]
    return Solution(
        np.concatenate(estimates), np.array(variances), np.array(lagranges), all_weights
    )


def _independent(functions: Floats) -> list[int]:
    """List the functions (functions, samples) that aren't a combination of earlier ones."""
    sizes = np.abs(functions).max(axis=1, keepdims=True)
    scaled = functions / np.where(sizes > 0, sizes, 1)
    kept = [0]
    for candidate in range(1, len(functions)):
        if np.linalg.matrix_rank(scaled[[*kept, candidate]], tol=1e-6) > len(kept):
            kept.append(candidate)
    return kept
