"""The one inexact solver, which uses all the samples at the cost of a few, window by window.

Over a window, the covariance with a far sample is smooth, and a short series stands for it. A
cell's covariances c are then B u, where u has those of the near samples and the series' terms, and
B is the same for the whole window. So cᵀK⁻¹c is a small quadratic form in u. The same is done once
more for each part of the window, among the samples that were near.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from itertools import repeat

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.blas import product
from ..base.caching import cached
from ..base.messages import Feedback
from .chebyshev import LAST_TERMS, TO_COEFFICIENTS, Frame
from .dense import AllSamples, DenseSolver, Factor
from .neighbours import Neighbours, Targets
from .system import Products, Solution, System

_ENTRIES_AT_ONCE = 2_100_000
_FEW_SAMPLES, _SMALLEST_PART = 600, 32  # with fewer samples or cells, parts would not pay
# The share of the tolerance that the typical error must meet. The largest error is several times
# that, and a transform back to skewed values multiplies it again.
_SHARE_OF_TOLERANCE = 0.02
# Samples within this many of the window's radii stay exact, since a short range could hide between
# its nodes.
_ALWAYS_NEAR = 1.1


@dataclass(eq=False)
class TiledSolver:
    """A TiledSolver speeds up a `DenseSolver` on a grid.

    Over each window, it replaces the covariances of far samples by short series.
    """

    exact: DenseSolver
    tolerance: float  # in standard deviations of the values
    window_side: int

    def batches(self, targets: Targets, feedback: Feedback) -> Iterator[Neighbours]:
        """Yield batches for each part of a window, or exact ones for scattered targets."""
        if targets.frame is None:
            yield from self.exact.batches(targets, feedback)
            return
        whole = self._window(targets, targets.frame, None, feedback)
        side = max(self.window_side // 2, _SMALLEST_PART)
        for part in targets.frame.parts(
            side if self.exact.count > _FEW_SAMPLES else self.window_side
        ):
            window = whole
            if len(part) < len(targets.places):
                window = self._window(targets, targets.frame.part(part), whole, feedback)
            own = targets._replace(places=targets.places[part])
            for near in self.exact.batches(own, feedback, _ENTRIES_AT_ONCE):
                given = {each.name: getattr(near, each.name) for each in fields(near)}
                given |= {"listed": targets, "positions": part[near.positions]}
                yield _InWindow(
                    **given, window=window, cells=window.frame.cells[:, near.positions[:, 0]]
                )

    def _window(
        self, targets: Targets, frame: Frame, parent: _Window | None, feedback: Feedback
    ) -> _Window:
        (nodes,) = self.exact.batches(targets._replace(places=frame.nodes), feedback)
        return _Window(frame, nodes, self.tolerance, parent)


@dataclass(eq=False)
class _Window:
    """A _Window holds a window of cells, or a part of one, and the systems reduced for it."""

    frame: Frame
    nodes: AllSamples
    tolerance: float
    parent: _Window | None  # the window that it is a part of
    _reduced: dict[System, list[_Reduced]] = field(default_factory=dict)

    @cached
    def sub_points(self) -> list[_Window]:
        """The same window, moved to each sub-point of the blocks."""
        parents = self.parent.sub_points if self.parent else repeat(None)
        return [
            _Window(self.frame, nodes, self.tolerance, parent)
            for nodes, parent in zip(self.nodes.sub_points(), parents)
        ]

    def reduced(self, system: System, factors: list[Factor]) -> list[_Reduced]:
        """Return the system's reduction for each stage, all with the same near samples."""
        if system not in self._reduced:
            self._reduced[system] = self._reduce(system, factors)
        return self._reduced[system]

    def _reduce(self, system: System, factors: list[Factor]) -> list[_Reduced]:
        coarser = self.parent.reduced(system, factors) if self.parent else []
        samples = coarser[0].near if coarser else self.nodes.index.ravel()
        nodes = replace(self.nodes, points=self.nodes.points[:, samples])
        series = [
            product(covariances + factor.lift, TO_COEFFICIENTS)
            for factor, covariances in zip(factors, nodes.sides(system))
        ]
        harm = sum(
            np.square(coefficients[:, LAST_TERMS]).sum(axis=1) * factor.leverage[samples] ** 2
            for factor, coefficients in zip(factors, series)
        )
        near = self._near(nodes, np.asarray(harm))
        for coefficients in series:
            coefficients[near] = 0
        if self.parent is None:
            return [_Reduced(*each, near, nodes.feedback) for each in zip(factors, series)]
        # The whole window's terms are polynomials, so a part's own give them exactly.
        of_terms = product(self.parent.frame.terms(self.frame.node_cells), TO_COEFFICIENTS)
        return [
            _Nested(
                whole.factor, np.vstack([own, of_terms]), samples[near], nodes.feedback, whole, near
            )
            for whole, own in zip(coarser, series)
        ]

    def _near(self, nodes: AllSamples, harm: Floats) -> Ints:
        """Return the samples to keep exact: those in the window, and those with poor series."""
        dimensions = self.frame.nodes.shape[1]
        places = nodes.targets[:dimensions, 0, :, 0]
        middle = places.mean(axis=1, keepdims=True)
        distances = np.linalg.norm(nodes.points[:dimensions, :, 0, 0] - middle, axis=0)
        radius = np.linalg.norm(places - middle, axis=0).max()
        harm = np.where(distances < _ALWAYS_NEAR * radius, np.inf, harm)
        order = np.argsort(harm)
        is_near = np.cumsum(harm[order]) > (_SHARE_OF_TOLERANCE * self.tolerance) ** 2
        is_near[-1] = True
        return np.sort(order[is_near])


@dataclass(eq=False)
class _Reduced:
    """A _Reduced is one stage's system in terms of a window's short vectors u, where c = B u."""

    factor: Factor
    series: Floats  # B's columns for the terms
    near: Ints
    feedback: Feedback

    def solve(
        self, u: Floats, f: Floats, within: Floats, variance: bool, weights: bool
    ) -> Solution:
        """Solve for cells, given their u (near samples and terms, cells) and border f."""
        factor, c_c = self.factor, np.zeros(u.shape[1])
        if variance:
            c_c = np.einsum("st,st->t", u, product(self.quadratic_form, u))
        products = Products(c_c, product(self.dual, u), factor.with_border)
        solution, multipliers = factor.system.combine(products, f, within, factor.lift)
        if not weights:
            return solution
        return solution._replace(weights=product(self.solved, u) + factor.constrained(multipliers))

    @cached
    def dual(self) -> Floats:
        """The dual weights times B, which turn u into [F | z]ᵀK⁻¹c."""
        return _times_b(self.factor.dual, self.near, self.series)

    @cached
    def quadratic_form(self) -> Floats:
        """The matrix BᵀK⁻¹B, which turns u into cᵀK⁻¹c."""
        return product(self._whitened.T, self._whitened)

    @cached
    def solved(self) -> Floats:
        """The matrix K⁻¹B, which turns u into the weights before any constraint."""
        return self.factor.cholesky.backward(self._whitened.copy(), self.feedback)

    @cached
    def _whitened(self) -> Floats:
        """The matrix L⁻¹B. Going through K⁻¹ would lose a smooth model's small variances."""
        cholesky = self.factor.cholesky
        far = cholesky.forward(self.series.copy(), self.feedback)
        return np.hstack([cholesky.inverse_columns(self.near, self.feedback), far])


@dataclass(eq=False)
class _Nested(_Reduced):
    """A _Nested is the reduction for a part of a window, whose B gives the whole window's u."""

    whole: _Reduced
    kept: Ints  # the positions of its near samples among the whole window's

    @cached
    def dual(self) -> Floats:
        """The whole window's dual weights, times this part's B."""
        return _times_b(self.whole.dual, self.kept, self.series)

    @cached
    def quadratic_form(self) -> Floats:
        """The whole window's quadratic form, with this part's B on both sides."""
        half = _times_b(self.whole.quadratic_form, self.kept, self.series)
        return _times_b(half.T, self.kept, self.series)

    @cached
    def solved(self) -> Floats:
        """The whole window's K⁻¹B, times this part's B."""
        return _times_b(self.whole.solved, self.kept, self.series)


def _times_b(matrix: Floats, near: Ints, series: Floats) -> Floats:
    return np.hstack([matrix[:, near], product(matrix, series)])


@dataclass(eq=False)
class _InWindow(AllSamples):
    """An _InWindow is a batch of a window's cells, solved through that window's reductions."""

    window: _Window
    cells: Ints  # (2, targets)

    def sub_points(self) -> Iterator[_InWindow]:
        """Yield the batch for each sub-point of the blocks, with the window moved likewise."""
        if self.block is None:
            yield self
            return
        for point, window in zip(super().sub_points(), self.window.sub_points):
            yield replace(point, window=window)

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        at_samples, at_targets = (functions[..., 0] for functions in self.border(system))
        reduced = self.window.reduced(
            system, self.solver.factors(system, at_samples, self.feedback)
        )
        terms = self.window.frame.terms(self.cells)
        near = replace(self, points=self.points[:, reduced[0].near])
        within = system.within(self.block, len(self.points))
        stages = [
            each.solve(
                np.vstack([np.add(c, each.factor.lift, out=c), terms]),
                at_targets,
                c_0.ravel(),
                variance,
                weights and not n,
            )
            for n, (each, c, c_0) in enumerate(zip(reduced, near.sides(system), within))
        ]
        return Solution(*(np.concatenate(parts)[..., None] for parts in zip(*stages)))
