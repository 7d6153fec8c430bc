"""The whole inverse of a small kriging matrix, for models that learn from all samples at once."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..base.arrays import Floats
from ..base.blas import product
from .cholesky import Singular
from .system import Kernel

_JITTER = 1e-8  # of the sill, which keeps a smooth model's matrix positive definite


def covariance_matrix(kernel: Kernel, points: Floats) -> Floats:
    """Return the covariances among points (points, dimensions), with the nugget on the diagonal."""
    places = (points - points.min(axis=0)).T
    matrix = kernel.covariance(places[:, :, None], places[:, None, :])
    np.fill_diagonal(matrix, kernel.sill * (1 + _JITTER))
    return matrix


def inverse_of(matrix: Floats) -> tuple[Floats, float]:
    """Return the inverse of a positive definite matrix, and the logarithm of its determinant."""
    factor, failed = lapack.dpotrf(matrix, lower=True)
    if failed:
        raise Singular
    log_determinant = 2 * float(np.log(factor.diagonal()).sum())
    lower = lapack.dpotri(factor, lower=True, overwrite_c=True)[0]
    inverse = lower + lower.T
    np.fill_diagonal(inverse, lower.diagonal())
    return inverse, log_determinant


def precision_of(matrix: Floats, design: Floats) -> tuple[Floats, float]:
    """Return the precision P of samples whose mean is an unknown mix of the `design`'s columns.

        P = K⁻¹ − K⁻¹X (XᵀK⁻¹X)⁻¹ XᵀK⁻¹

    The left-out error of sample s is (Pz)ₛ / Pₛₛ, with the variance 1 / Pₛₛ. The second result is
    ln det K + ln det XᵀK⁻¹X, which with zᵀPz makes the restricted deviance.
    """
    inverse, log_determinant = inverse_of(matrix)
    solved = product(inverse, design)
    sizes, axes = np.linalg.eigh(design.T @ solved)
    kept = sizes > 1e-10 * sizes[-1]  # a drift may repeat itself, as along a straight line
    half = solved @ axes[:, kept] / np.sqrt(sizes[kept])
    inverse -= product(half, half.T)
    return inverse, log_determinant + float(np.log(sizes[kept]).sum())
