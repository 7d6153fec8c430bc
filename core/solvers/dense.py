"""The fast path when every target uses every sample: factor the matrix once."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, chunks
from ..messages import Feedback, InputError, tr
from ..search.finder import rounding_slack
from .system import Neighbours, Products, Solution, System

_BLOCK = 192
_ENTRIES_AT_ONCE = 1_000_000
_KERNEL_ENTRIES_AT_ONCE = 65_000


class DenseSolver:
    """Cuts targets into batches, each a single patch that holds all the samples."""

    window_side = 64

    def __init__(self, points: Floats) -> None:
        self._origin = points.min(axis=0)
        self._points = np.ascontiguousarray((points - self._origin).T)
        self._tree = cKDTree(points)
        self._slack = rounding_slack(points)
        self._factors: dict[System, list[Factor]] = {}
        self._lock = threading.Lock()

    def batches(self, targets: Floats, codes: Ints, feedback: Feedback) -> Iterator[Neighbours]:
        count = self._tree.n
        nearest = self._tree.query(targets, distance_upper_bound=self._slack)[1]
        for part in chunks(len(targets), max(_ENTRIES_AT_ONCE // count, 64)):
            feedback.check()
            yield AllSamples(
                positions=np.arange(part.start, part.stop)[:, None],
                targets=np.ascontiguousarray((targets[part] - self._origin).T)[:, None, :, None],
                index=np.arange(count)[:, None, None],
                points=self._points[:, :, None, None],
                chosen=np.ones((count, 1, 1), bool),
                on_sample=np.where(nearest[part] < count, nearest[part], -1)[:, None],
                solver=self,
                feedback=feedback,
            )

    def factors(self, system: System, feedback: Feedback) -> list[Factor]:
        """One for each stage, made by whichever thread asks first."""
        with self._lock:
            if system not in self._factors:
                self._factors[system] = _factorise(system, self._points, feedback)
            return self._factors[system]


@dataclass(eq=False)
class AllSamples(Neighbours):
    solver: DenseSolver
    feedback: Feedback

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        factors = self.solver.factors(system, self.feedback)
        covariances = _covariances(system, self.points[..., 0, 0], self.targets[:, 0, :, 0])
        stages = []
        for factor, (_, c) in zip(factors, system.stages(covariances)):
            stages.append(factor.solve(system, c, variance, weights, self.feedback))
            weights = False
        return Solution(*(np.concatenate(parts)[..., None] for parts in zip(*stages)))


class Factor:
    """K = LLᵀ, in blocks of rows: half the memory of K, and cancellable while it is made."""

    def __init__(self, lift: float) -> None:
        self._lift = lift
        self._blocks: list[tuple[slice, Floats, Floats]] = []  # rows, L left of them, corner⁻¹

    def extend(self, rows: slice, columns: Floats, feedback: Feedback) -> None:
        """Take in more samples, given their columns of K down to the diagonal."""
        columns += self._lift
        left = self._forward(columns[: rows.start], feedback).T
        corner = np.linalg.cholesky(columns[rows] - left @ left.T)
        inverse = solve_triangular(corner, np.eye(len(corner)), lower=True)
        self._blocks.append((rows, np.ascontiguousarray(left), inverse))

    def finish(self, values: Floats, feedback: Feedback) -> None:
        """Work out the dual weights K⁻¹[1 | z], which make an estimate a single dot product."""
        border = self._forward(np.column_stack([np.ones(values.shape[1]), values.T]), feedback)
        self._with_one = border.T @ border[:, :1]
        self._dual = np.ascontiguousarray(self._backward(border, feedback).T)

    def solve(
        self, system: System, c: Floats, variance: bool, weights: bool, feedback: Feedback
    ) -> Solution:
        feedback.check()
        if self._lift:
            c += self._lift
        with_c = np.einsum("xs,st->xt", self._dual, c)
        c_c = np.zeros(c.shape[1])
        if variance or weights:
            self._forward(c, feedback)
            c_c = np.einsum("st,st->t", c, c)
        products = Products(c_c, with_c[0], self._with_one[0], with_c[1:], self._with_one[1:])
        estimates, variances, multiplier = system.combine(products, self._lift)
        if not weights:
            return Solution(estimates, variances[None], np.empty((0, c.shape[1])))
        all_weights = self._backward(c, feedback) + np.outer(self._dual[0], multiplier)
        return Solution(estimates, variances[None], all_weights)

    def _forward(self, right: Floats, feedback: Feedback) -> Floats:
        """L⁻¹ right, in place."""
        for rows, left, inverse in self._blocks:
            feedback.check()
            right[rows] = inverse @ (right[rows] - left @ right[: rows.start])
        return right

    def _backward(self, right: Floats, feedback: Feedback) -> Floats:
        """L⁻ᵀ right, in place."""
        for rows, left, inverse in reversed(self._blocks):
            feedback.check()
            right[rows] = inverse.T @ right[rows]
            right[: rows.start] -= left.T @ right[rows]
        return right


def _covariances(system: System, a: Floats, b: Floats) -> Floats:
    """Between points (dimensions, points), a band at a time to stay in the CPU's cache."""
    matrix = np.empty((a.shape[1], b.shape[1]))
    for band in chunks(len(matrix), _KERNEL_ENTRIES_AT_ONCE // b.shape[1]):
        matrix[band] = system.kernel.covariance(a[:, band, None], b[:, None, :])
    return matrix


def _factorise(system: System, points: Floats, feedback: Feedback) -> list[Factor]:
    lift = 0.0
    if system.kernel.headroom:
        outermost = points[:, np.r_[points.argmin(axis=1), points.argmax(axis=1)]]
        lift = 2 * float(system.lift(_covariances(system, points, outermost).min()))

    stages = [columns for columns, _ in system.stages(np.empty(0))]
    factors = [Factor(lift) for _ in stages]
    for rows in chunks(points.shape[1], _BLOCK):
        covariances = _covariances(system, points[:, : rows.stop], points[:, rows])
        for factor, (_, columns) in zip(factors, system.stages(covariances)):
            np.fill_diagonal(columns[rows], system.kernel.sill + system.ridge)
            try:
                factor.extend(rows, columns, feedback)
            except np.linalg.LinAlgError:
                raise InputError(
                    tr(
                        "The equations are singular: the model is too smooth to tell close "
                        "samples apart. Add a small nugget to it, or lower SMOOTHING."
                    )
                ) from None
    for factor, stage in zip(factors, stages):
        factor.finish(system.values[stage], feedback)
    return factors
