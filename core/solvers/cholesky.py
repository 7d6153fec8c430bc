"""K = LLᵀ in blocks of rows: half the memory of K, and cancellable while it is made."""

from __future__ import annotations

from itertools import dropwhile

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ..arrays import Floats
from ..blas import product
from ..messages import Feedback, InputError, tr


class Singular(InputError):
    def __init__(self, *_: object) -> None:
        super().__init__(
            tr(
                "The equations are singular: the model is too smooth to tell close samples "
                "apart. Add a small nugget to it, or lower SMOOTHING."
            )
        )


class Cholesky:
    def __init__(self) -> None:
        self._blocks: list[tuple[slice, Floats, Floats]] = []  # rows, L left of them, corner⁻¹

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
        """L⁻¹ right, in place."""
        # Beyond a model's range covariances are 0, and leading zeros stay zeros.
        blocks = list(dropwhile(lambda block: not right[block[0]].any(), self._blocks))
        for rows, left, inverse in blocks:
            feedback.check()
            done = slice(blocks[0][0].start, rows.start)
            remainder = product(left[:, done], right[done])
            np.subtract(right[rows], remainder, out=remainder)
            right[rows] = product(inverse, remainder)
        return right

    def backward(self, right: Floats, feedback: Feedback) -> Floats:
        """L⁻ᵀ right, in place."""
        for rows, left, inverse in reversed(self._blocks):
            feedback.check()
            right[rows] = product(inverse.T, right[rows])
            right[: rows.start] -= product(left.T, right[rows])
        return right
