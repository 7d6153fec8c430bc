"""Cholesky's method on many small matrices at once.

The batch is on the last axes, so every step is one long vector operation. These run without
the GIL and without BLAS, whose own threads would fight the driver's.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats


def eliminate(rows: Floats, count: int) -> None:
    """Eliminate the first `count` unknowns of [K | B], shape (n, n + extra, ...), in place.

    Their rows become [R | R⁻ᵀ(the columns to the right)], where RᵀR is their block of K; the
    other rows become the Schur complement. Only the upper triangle is used. A matrix that
    isn't positive definite gives NaN.
    """
    for step in range(len(rows)):
        row, above = rows[step, step:], rows[: min(step, count)]
        if len(above):
            row -= dot(above[:, step, None], above[:, step:])
        if step < count:
            row *= 1 / np.sqrt(row[0])


def back_substitute(factor: Floats, right: Floats) -> None:
    """Solve in place for the unknowns that `eliminate` removed, given their rows as `factor`.

    `right` (n, ...) holds their right-hand sides, which are replaced, then the other unknowns.
    """
    count = len(right)
    for step in reversed(range(len(factor))):
        right[step] -= dot(factor[step, step + 1 : count], right[step + 1 :])
        right[step] /= factor[step, step]


def dot(a: Floats, b: Floats) -> Floats:
    """Return the sum of products over the first axis. The other axes broadcast.

    einsum is four times slower when both operands need broadcasting: loop over one instead.
    """
    return np.einsum("k...,k...->...", a, b)


def solve_dropping(matrix: Floats, right: Floats) -> Floats:
    """Solve symmetric systems (n, n, ...); an unknown that repeats earlier ones gets 0.

    That is how a drift which is constant in a neighbourhood drops out of it.
    """
    if len(matrix) == 1:
        return right / matrix[0]
    floors = [1e-10 * matrix[step, step] for step in range(len(matrix))]
    matrix, right = matrix.copy(), right.copy()
    for step, floor in enumerate(floors):
        matrix[step, step] = np.where(matrix[step, step] <= floor, np.inf, matrix[step, step])
        ratios = matrix[step + 1 :, step] / matrix[step, step]
        matrix[step + 1 :, step + 1 :] -= ratios[:, None] * matrix[step, step + 1 :]
        right[step + 1 :] -= ratios * right[step]
    back_substitute(matrix, right)
    return right
