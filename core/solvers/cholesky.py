"""The factor K = LLᵀ in blocks of rows, which halves the memory and can be cancelled."""

from __future__ import annotations

import threading
from itertools import dropwhile

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ..base.arrays import Floats, Ints
from ..base.blas import product
from ..base.messages import Feedback, InputError, tr

_LARGEST_INVERSE = 3000


class Singular(InputError):
    """Singular is raised when a covariance matrix is not positive definite."""

    def __init__(self, *_: object) -> None:
        super().__init__(
            tr(
                "The equations are singular: the model is too smooth to tell close samples "
                "apart. Add a small nugget to it or, for the multiquadric, lower SMOOTHING."
            )
        )


class Cholesky:
    """A Cholesky is the lower-triangular factor L of K = LLᵀ, built a block of rows at a time."""

    def __init__(self) -> None:
        self._blocks: list[tuple[slice, Floats, Floats]] = []  # rows, L left of them, corner⁻¹
        self._inverse: Floats | None = None  # transposed
        self._lock = threading.Lock()

    def extend(self, columns: Floats, feedback: Feedback) -> None:
        """Take in more samples, given their columns of K down to the diagonal."""
        rows = slice(len(columns) - columns.shape[1], len(columns))
        left = self.forward(columns[: rows.start], feedback).T
        try:
            corner = cholesky(columns[rows] - product(left, left.T), lower=True, check_finite=False)
        except np.linalg.LinAlgError:
            raise Singular from None
        inverse = solve_triangular(corner, np.eye(len(corner)), lower=True)
        self._blocks.append((rows, np.ascontiguousarray(left), inverse))

    def forward(self, right: Floats, feedback: Feedback) -> Floats:
        """Overwrite `right` (samples, columns) with L⁻¹ right, and return it."""
        # Beyond a model's range covariances are 0, and leading zeros stay zeros.
        blocks = list(dropwhile(lambda block: not right[block[0]].any(), self._blocks))
        for rows, left, inverse in blocks:
            feedback.check()
            done = slice(blocks[0][0].start, rows.start)
            remainder = product(left[:, done], right[done])
            np.subtract(right[rows], remainder, out=remainder)
            right[rows] = product(inverse, remainder)
        return right

    def inverse_columns(self, columns: Ints, feedback: Feedback) -> Floats:
        """Return some columns of L⁻¹. Up to 3,000 samples, the whole inverse is kept."""
        size = self._blocks[-1][0].stop

        def solved(some: Ints) -> Floats:
            return self.forward(np.equal.outer(np.arange(size), some) * 1.0, feedback)

        if size > _LARGEST_INVERSE:
            return solved(columns)
        with self._lock:
            if self._inverse is None:
                self._inverse = np.vstack([solved(np.r_[rows]).T for rows, *_ in self._blocks])
        return self._inverse[columns].T

    def backward(self, right: Floats, feedback: Feedback) -> Floats:
        """Overwrite `right` (samples, columns) with L⁻ᵀ right, and return it."""
        for rows, left, inverse in reversed(self._blocks):
            feedback.check()
            right[rows] = product(inverse.T, right[rows])
            right[: rows.start] -= product(left.T, right[rows])
        return right
