"""All the samples at the cost of a few, for a window of cells. It is the one inexact solver.

Over a window, the covariance with a far sample is smooth, and a short series stands for it. A
cell's covariances c are then B u, where u has those of the near samples and the series' terms, and
B is the same for the whole window. So cᵀK⁻¹c is a small quadratic form in u.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..blas import product
from ..messages import Feedback
from .chebyshev import LAST_TERMS, TO_COEFFICIENTS, Frame
from .dense import AllSamples, DenseSolver, Factor
from .neighbours import Neighbours, Targets
from .system import Products, Solution, System

_ENTRIES_AT_ONCE = 2_000_000
# Of the tolerance, for the typical error. The largest is some times that, and a transform back to
# skewed values multiplies it again.
_SHARE_OF_TOLERANCE = 0.03
_ALWAYS_NEAR = 1.1  # radii of the window. A short range could hide between its nodes.


@dataclass(eq=False)
class TiledSolver:
    exact: DenseSolver
    tolerance: float  # in standard deviations of the values
    window_side: int

    def batches(self, targets: Targets, feedback: Feedback) -> Iterator[Neighbours]:
        if targets.frame is None:
            yield from self.exact.batches(targets, feedback)
            return
        at_nodes = targets._replace(places=targets.frame.nodes)
        (nodes,) = self.exact.batches(at_nodes, feedback)
        window = _Window(targets.frame, nodes, self.tolerance)
        for near in self.exact.batches(targets, feedback, _ENTRIES_AT_ONCE):
            yield _InWindow(
                **{each.name: getattr(near, each.name) for each in fields(near)}, window=window
            )


@dataclass(eq=False)
class _Window:
    frame: Frame
    nodes: AllSamples
    tolerance: float
    _reduced: dict[System, list[_Reduced]] = field(default_factory=dict)

    @cached_property
    def sub_points(self) -> list[_Window]:
        return [_Window(self.frame, each, self.tolerance) for each in self.nodes.sub_points()]

    def reduced(self, system: System, factors: list[Factor]) -> list[_Reduced]:
        """One for each stage, all with the same near samples."""
        if system not in self._reduced:
            series = [
                product(covariances + factor.lift, TO_COEFFICIENTS)
                for factor, covariances in zip(factors, self.nodes.sides(system))
            ]
            near = self._near(factors, series)
            for coefficients in series:
                coefficients[near] = 0
            self._reduced[system] = [
                _Reduced(*each, near, self.nodes.feedback) for each in zip(factors, series)
            ]
        return self._reduced[system]

    def _near(self, factors: list[Factor], series: list[Floats]) -> Ints:
        """Those in the window, and those whose series would do the most harm."""
        harm = sum(
            np.square(coefficients[:, LAST_TERMS]).sum(axis=1) * factor.leverage**2
            for factor, coefficients in zip(factors, series)
        )
        dimensions = self.frame.nodes.shape[1]
        nodes = self.nodes.targets[:dimensions, 0, :, 0]
        middle = nodes.mean(axis=1, keepdims=True)
        distances = np.linalg.norm(self.nodes.points[:dimensions, :, 0, 0] - middle, axis=0)
        radius = np.linalg.norm(nodes - middle, axis=0).max()
        harm = np.where(distances < _ALWAYS_NEAR * radius, np.inf, harm)
        order = np.argsort(harm)
        is_near = np.cumsum(harm[order]) > (_SHARE_OF_TOLERANCE * self.tolerance) ** 2
        is_near[-1] = True
        return np.sort(order[is_near])


@dataclass(eq=False)
class _Reduced:
    """One stage's products with B."""

    factor: Factor
    series: Floats  # (samples, terms): B's columns for the terms
    near: Ints
    feedback: Feedback

    def solve(
        self, u: Floats, f: Floats, within: Floats, variance: bool, weights: bool
    ) -> Solution:
        factor, c_c = self.factor, np.zeros(u.shape[1])
        if variance:
            c_c = np.einsum("st,st->t", u, product(self._quadratic_form, u))
        products = Products(c_c, product(self._dual, u), factor.with_border)
        solution, multipliers = factor.system.combine(products, f, within, factor.lift)
        if not weights:
            return solution
        return solution._replace(weights=product(self._solved, u) + factor.constrained(multipliers))

    @cached_property
    def _dual(self) -> Floats:
        dual = self.factor.dual
        return np.hstack([dual[:, self.near], product(dual, self.series)])

    @cached_property
    def _whitened(self) -> Floats:
        """L⁻¹B. Going through K⁻¹ instead would lose the small variances of a smooth model."""
        cholesky = self.factor.cholesky
        far = cholesky.forward(self.series.copy(), self.feedback)
        return np.hstack([cholesky.inverse_columns(self.near, self.feedback), far])

    @cached_property
    def _quadratic_form(self) -> Floats:
        return product(self._whitened.T, self._whitened)

    @cached_property
    def _solved(self) -> Floats:
        return self.factor.cholesky.backward(self._whitened.copy(), self.feedback)


@dataclass(eq=False)
class _InWindow(AllSamples):
    window: _Window

    def sub_points(self) -> Iterator[_InWindow]:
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
        terms = self.window.frame.terms(self.positions[:, 0])
        near = replace(self, points=self.points[:, reduced[0].near])
        within = system.within(self.block, len(self.points))
        stages = [
            each.solve(
                np.vstack([c + each.factor.lift, terms]),
                at_targets,
                c_0.ravel(),
                variance,
                weights and not n,
            )
            for n, (each, c, c_0) in enumerate(zip(reduced, near.sides(system), within))
        ]
        return Solution(*(np.concatenate(parts)[..., None] for parts in zip(*stages)))
