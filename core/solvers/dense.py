"""The fast path when every target uses every sample: factor the matrix once."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from dataclasses import InitVar, dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, chunks
from ..base.blas import product
from ..base.caching import cached
from ..base.messages import Feedback
from ..search.finder import rounding_slack
from .batched import dot
from .cholesky import Cholesky
from .neighbours import Neighbours, Targets, as_primary, stack_variables
from .system import Kernel, Mean, Products, Solution, System

_BLOCK, _MOST_TARGETS = 192, 4096
_ENTRIES_AT_ONCE = 500_000
_KERNEL_ENTRIES_AT_ONCE = 60_000


class DenseSolver:
    """A DenseSolver uses all the samples at every target, and so factors each matrix once."""

    window_side = 64

    def __init__(self, groups: Sequence[Floats]) -> None:
        self._groups, self.count = groups, sum(map(len, groups))
        points = stack_variables(groups)
        self._origin = points.min(axis=1, keepdims=True)
        self._points = points - self._origin
        self._tree = cKDTree(groups[0])
        self._slack = rounding_slack(groups[0])
        self._factors: dict[System, list[Factor]] = {}
        self._matrices: dict[tuple[Kernel, float, bytes, int], tuple[Cholesky, float]] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[Any, ...]:
        # Another machine gets the points alone, and factors for itself.
        return DenseSolver, (self._groups,)

    def batches(
        self, targets: Targets, feedback: Feedback, entries: int = _ENTRIES_AT_ONCE
    ) -> Iterator[AllSamples]:
        """Yield the targets in batches, each a single patch that holds all the samples.

        A batch has about `entries` covariances, but room for 128 to 4,096 targets.
        """
        dimensions, count = self._points.shape
        places = as_primary(targets.places, dimensions) - self._origin
        nearest = self._tree.query(targets.places, distance_upper_bound=self._slack)[1]
        on_sample = np.where((nearest < self._tree.n) & (targets.left_out is None), nearest, -1)
        index = np.arange(count)[:, None, None]
        for part in chunks(len(nearest), np.clip(entries // count, 128, _MOST_TARGETS)):
            feedback.check()
            yield AllSamples(
                listed=targets,
                positions=np.arange(part.start, part.stop)[:, None],
                targets=np.ascontiguousarray(places[:, None, part, None]),
                index=index,
                points=self._points[:, :, None, None],
                chosen=index >= 0 if targets.left_out is None else self._shown(targets, part),
                on_sample=on_sample[part, None],
                feedback=feedback,
                solver=self,
            )

    def _shown(self, targets: Targets, part: slice) -> Bools:
        """Return which samples (samples, targets, 1) are not hidden from left-out targets."""
        own = np.asarray(targets.left_out)[part]
        shown = np.arange(self.count)[:, None] != own
        if targets.clearances is not None:
            near = self._tree.query_ball_point(targets.places[part], targets.clearances[part])
            shown[
                np.concatenate(near).astype(np.intp),
                np.repeat(range(len(own)), list(map(len, near))),
            ] = False
        return shown[..., None]

    def factors(self, system: System, functions: Floats, feedback: Feedback) -> list[Factor]:
        """Return the system's `Factor` for each stage, made by whichever thread asks first."""
        with self._lock:
            if system not in self._factors:
                # Systems that differ only in their values or constraints share their matrices.
                errors = b"" if system.errors is None else system.errors.tobytes()
                keys = [
                    (system.kernel, system.ridge, errors, each) for each in system.powers or [1]
                ]
                if not all(key in self._matrices for key in keys):
                    self._matrices |= zip(keys, _factorised(system, self._points, feedback))
                self._factors[system] = [
                    Factor(
                        system, *self._matrices[key], functions, system.values[columns], feedback
                    )
                    for key, columns in zip(keys, system.stage_columns)
                ]
            return self._factors[system]

    def forget(self) -> None:
        """Drop the factored matrices, to free their memory."""
        self._factors.clear()
        self._matrices.clear()


@dataclass(eq=False)
class AllSamples(Neighbours):
    """AllSamples is a batch of targets that all have every sample as a neighbour."""

    solver: DenseSolver

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        at_samples, at_targets = (functions[..., 0] for functions in self.border(system))
        factors = self.solver.factors(system, at_samples, self.feedback)
        if self.listed.left_out is not None:
            stages = [self._left_out(factor, weights and not n) for n, factor in enumerate(factors)]
        else:
            within = system.within(self.block, len(self.points))
            stages = [
                factor.solve(c, at_targets, c_0.ravel(), variance, weights and not n, self.feedback)
                for n, (factor, c, c_0) in enumerate(zip(factors, self.sides(system), within))
            ]
        return Solution(*(np.concatenate(parts)[..., None] for parts in zip(*stages)))

    def weights_of(self, weights: Floats, samples: Ints, count: int) -> Floats:
        """Pick some samples' weights, which are here in the samples' own order."""
        return np.take_along_axis(weights.reshape(len(weights), -1).T, samples, axis=1)

    def sides(self, system: System) -> Iterator[Floats]:
        """Return each stage's covariances c between samples and targets, as (samples, targets)."""
        if self.block:
            return iter(system.to_blocks(self.points, self.targets, self.block)[..., 0])
        return system.stages(_covariances(system, self.points[..., 0, 0], self.targets[:, 0, :, 0]))

    def _left_out(self, factor: Factor, weights: bool) -> Solution:
        """Estimate each target's own sample without the hidden ones, in closed form.

        Let P be the inverse of the bordered matrix. Without a sample s alone, its error is
        (Pz)ₛ / Pₛₛ, with the variance 1 / Pₛₛ (Dubrule 1983). With more hidden, the same holds for
        the combination b of their unit vectors that `_combinations` gives: bᵀPz / bᵀPb.
        """
        system, samples = factor.system, np.asarray(self.listed.left_out)[self.positions[:, 0]]
        hidden = np.flatnonzero(~self.chosen[..., 0].all(axis=1))
        columns = factor.cholesky.inverse_columns(hidden, self.feedback).T
        combinations = _combinations(factor, hidden, columns, ~self.chosen[hidden, :, 0].T, samples)
        whitened, dual = ((combinations @ each).T for each in (columns, factor.dual[:, hidden].T))
        column, multipliers = factor.without_border(np.einsum("st,st->t", whitened, whitened), dual)
        # It is 0 if the samples that are left are too few for the drift, and give no estimate.
        pivot = np.where(column.variances == 0, np.nan, -column.variances)
        lagrange = -dot(multipliers, factor.functions[:, samples]) / pivot
        all_weights = column.weights
        if weights:
            free = factor.cholesky.backward(np.ascontiguousarray(whitened), self.feedback)
            all_weights = -(free + factor.constrained(multipliers)) / pivot * self.chosen[..., 0]
        return Solution(
            factor.values[:, samples] - column.estimates / pivot,
            1 / pivot + system.kernel.sill - system.diagonal(samples),
            lagrange * (system.mean is Mean.UNKNOWN),
            all_weights,
        )


@dataclass(eq=False)
class Factor:
    """A Factor holds one stage's factored matrix, and the dual weights K⁻¹[F | z]."""

    system: System
    cholesky: Cholesky
    lift: float
    functions: Floats  # (functions, samples)
    values: Floats  # (columns, samples)
    feedback: InitVar[Feedback]

    def __post_init__(self, feedback: Feedback) -> None:
        border = self.cholesky.forward(np.vstack([self.functions, self.values]).T.copy(), feedback)
        self.with_border = (border.T @ border[:, : len(self.functions)])[..., None]
        self.dual = np.ascontiguousarray(self.cholesky.backward(border, feedback).T)

    def solve(
        self,
        c: Floats,
        f: Floats,
        within: Floats | float,
        variance: bool,
        weights: bool,
        feedback: Feedback,
    ) -> Solution:
        """Solve for targets, given their covariances c (samples, targets), which it overwrites.

        `f` (functions, targets) is the border at the targets, and `within` their own variance.
        """
        feedback.check()
        if self.lift:
            c += self.lift
        with_c, c_c = product(self.dual, c), np.zeros(c.shape[1])
        if variance or weights:
            self.cholesky.forward(c, feedback)
            c_c = np.einsum("st,st->t", c, c)
        products = Products(c_c, with_c, self.with_border)
        solution, multipliers = self.system.combine(products, f, within, self.lift)
        if not weights:
            return solution
        free = self.cholesky.backward(c, feedback)
        return solution._replace(weights=free + self.constrained(multipliers))

    def without_border(self, squares: Floats, dual: Floats) -> tuple[Solution, Floats]:
        """Take the border's part out of products with K⁻¹, which makes them products with P.

        For some vectors b, `squares` is bᵀK⁻¹b and `dual` is [F | z]ᵀK⁻¹b. The solution then has
        bᵀPz as its estimates and −bᵀPb as its variance. The multipliers come with it.
        """
        no_border = np.zeros((len(self.functions), len(squares)))
        products = Products(squares, dual, self.with_border)
        return self.system.combine(products, no_border, -self.lift, self.lift)

    def constrained(self, multipliers: Floats) -> Floats:
        """Return K⁻¹Fᵀμ: the part of the weights (samples, targets) that the constraints add."""
        return product(self.dual[: len(multipliers)].T, multipliers)

    @cached
    def leverage(self) -> Floats:
        """How far an error in each sample's covariance moves an estimate, in deviations."""
        spread = self.system.values.std(axis=1).max() or 1.0
        sizes = np.abs(self.dual[len(self.functions) :]).max(axis=0) / spread
        # A dual weight that is small by chance still moves the variance.
        return np.maximum(sizes, np.median(sizes))


def _combinations(
    factor: Factor, hidden: Ints, columns: Floats, is_hidden: Bools, samples: Ints
) -> csr_matrix:
    """Return, for each target, the b over its hidden samples that makes Pb zero at all but its own.

    It is 1 at the target's own sample. `columns` (hidden, samples) are those of L⁻¹, `is_hidden` is
    (targets, hidden), and so is the result.
    """
    found, own = is_hidden * 1.0, np.searchsorted(hidden, samples)
    counts, dual = is_hidden.sum(axis=1), factor.dual[:, hidden]
    multipliers = factor.without_border(np.zeros(len(hidden)), dual)[1]
    # Large sets overlap, and are then quicker to pick out of one product.
    is_whole = np.square(counts * 1.0).sum() > len(hidden) ** 2
    whole = product(columns, columns.T) if is_whole else None
    for target in np.flatnonzero(counts > 1):
        members = np.flatnonzero(is_hidden[target])
        block = (
            columns[members] @ columns[members].T
            if whole is None
            else whole[np.ix_(members, members)]
        )
        block += dual[: len(multipliers), members].T @ multipliers[:, members]
        try:
            solved = np.linalg.solve(block, members == own[target])
        except np.linalg.LinAlgError:  # too few samples are left for the drift
            solved = np.full(len(members), np.nan)
        found[target, members] = solved / solved[members == own[target]]
    return csr_matrix(found)


def _covariances(system: System, a: Floats, b: Floats) -> Floats:
    """Return the kernel between two sets of points (dimensions, points), as a matrix.

    It is filled a band at a time, to stay in the CPU's cache.
    """
    matrix = np.empty((a.shape[1], b.shape[1]))
    for band in chunks(len(matrix), _KERNEL_ENTRIES_AT_ONCE // b.shape[1]):
        matrix[band] = system.kernel.covariance(a[:, band, None], b[:, None, :])
    return matrix


def _factorised(system: System, points: Floats, feedback: Feedback) -> list[tuple[Cholesky, float]]:
    """Return each stage's Cholesky factor, with the constant that its kernel was lifted by."""
    lift = 0.0
    if system.kernel.headroom:
        outermost = points[:, np.r_[points.argmin(axis=1), points.argmax(axis=1)]]
        lift = 2 * float(system.lift(_covariances(system, points, outermost).min()))
    matrices = [Cholesky() for _ in system.stage_columns]
    for rows in chunks(points.shape[1], _BLOCK):
        covariances = _covariances(system, points[:, : rows.stop], points[:, rows])
        for matrix, columns in zip(matrices, system.stages(covariances)):
            np.fill_diagonal(columns[rows], system.diagonal(rows))
            matrix.extend(columns + lift, feedback)
    return [(matrix, lift) for matrix in matrices]
