"""Change of support: from the distribution of points to the narrower one of blocks."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.polynomial.polynomial import polyval
from scipy.optimize import brentq
from scipy.special import ndtr

from ..base.arrays import Floats
from ..base.messages import InputError, tr
from ..samples.anamorphosis import Anamorphosis
from ..space.block import Block
from ..variogram.model import Model

_TERMS = 60
_DIVISIONS = 12  # of a block, to average over it
_POINT_CLASSES, _BLOCK_CLASSES = 400, 8000
_SMALLEST_COEFFICIENT = 1e-3  # that of pure nugget, which would be 0


class Correction(IntEnum):
    """A Correction is a way to turn the distribution of points into that of blocks."""

    DISCRETE_GAUSSIAN = 0
    AFFINE = 1
    INDIRECT_LOGNORMAL = 2
    NONE = 3


@dataclass(frozen=True, eq=False)
class ValueCovariance:
    """A ValueCovariance is the values' covariance Σ φ_k² ρᵏ, from the model ρ of their scores."""

    points: Anamorphosis
    model: Model  # with a sill of 1
    headroom: float = 0.0

    @cached_property
    def squares(self) -> Floats:
        """Return φ_k² for each order k, with 0 in place of the mean's."""
        return _squares(self.points)

    @property
    def sill(self) -> float:
        """Return the variance of the points, as far as the series holds it."""
        return float(self.squares.sum())

    @property
    def is_smooth(self) -> bool:
        """Return whether the scores' model is smooth."""
        return self.model.is_smooth

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return the covariance between places whose coordinates are on the first axis."""
        correlation = self.model.covariance(a, b)
        total = np.zeros_like(correlation)
        for square in self.squares[:0:-1]:
            total += square
            total *= correlation
        return total

    def variance_ratio(self, sides: tuple[float, ...]) -> float:
        """Return f, the variance of blocks with these sides over that of points."""
        ((lags, shares),) = Block(sides, _DIVISIONS).lags(len(sides))
        within = float(shares @ self.covariance(lags, np.zeros_like(lags)))
        return within / self.sill if self.sill else 1.0

    def estimated_ratio(self, sides: tuple[float, ...], spacing: float) -> float:
        """Return the variance of the blocks' future estimates over that of points.

        They are kriged from a square grid of samples with this spacing. In a block model, those lie
        at the middle of the bench.
        """
        generator, block, size = np.random.default_rng(0), Block(sides, 6), sides[0]
        side = min(math.ceil(size / spacing) + 5, 20)
        steps = (np.arange(side) - (side - 1) / 2) * max(spacing, size / 15)
        upwards = [(0, len(sides) - 2), (0, 0), (0, 0)]
        grid = np.pad(np.reshape(np.meshgrid(steps, steps), (2, -1, 1)), upwards)
        matrix = self.covariance(grid, grid.swapaxes(1, 2))
        np.fill_diagonal(matrix, self.sill * (1 + 1e-9))
        centres = np.pad(generator.uniform(-0.5, 0.5, (2, 1, 32)) * (steps[1] - steps[0]), upwards)
        to_block = np.mean([self.covariance(grid, each) for each in block.around(centres)], axis=0)
        explained = float((to_block * np.linalg.solve(matrix, to_block)).sum(axis=0).mean())
        return min(explained / self.sill, self.variance_ratio(sides))


def _squares(points: Anamorphosis) -> Floats:
    """Return φ_k² as a polynomial's coefficients, without the mean's."""
    return np.r_[0, points.coefficients(_TERMS)[1:] ** 2]


def support_coefficient(points: Anamorphosis, ratio: float) -> float:
    """Return the r for which Σ φ_k² r²ᵏ is this share of Σ φ_k²."""
    squares = _squares(points)
    if ratio >= 1 or not squares.any():
        return 1.0
    found = brentq(lambda r: polyval(r * r, squares / squares.sum()) - max(ratio, 0), 0, 1 + 1e-9)
    return float(np.clip(found, _SMALLEST_COEFFICIENT, 1))


def smoothed_values(points: Anamorphosis, coefficient: Floats | float, y: Floats) -> Floats:
    """Return Σ φ_k rᵏ η_k(y) untruncated, as the mean of φ(r y + √(1 − r²) U) for a normal U."""
    spread = np.sqrt(1 - np.square(coefficient))
    return points.coarser(_POINT_CLASSES).moments(coefficient * y, spread)[0]


def discrete_gaussian(points: Anamorphosis, coefficient: float) -> Anamorphosis:
    """Return the distribution of blocks whose support coefficient is r."""
    if coefficient == 1:
        return points
    edges = np.linspace(-5.5, 5.5, _BLOCK_CLASSES + 1)
    shares = np.diff(ndtr(edges)) / np.ptp(ndtr(edges))
    values = smoothed_values(points, coefficient, (edges[1:] + edges[:-1]) / 2)
    return Anamorphosis(np.maximum.accumulate(values), shares)


def corrected(points: Anamorphosis, ratio: float, correction: Correction) -> Anamorphosis:
    """Return the distribution of blocks with the points' mean and this share of their variance."""
    if correction is Correction.INDIRECT_LOGNORMAL and points.values[0] < 0:
        raise InputError(
            tr(
                "The indirect lognormal correction can't take negative grades, such as {value:g}. "
                "Use the discrete Gaussian one."
            ).format(value=points.values[0])
        )
    if correction is Correction.NONE or not points.variance:
        return points
    if correction is Correction.DISCRETE_GAUSSIAN:
        return discrete_gaussian(points, support_coefficient(points, ratio))
    if correction is Correction.AFFINE:
        return replace(
            points, values=points.mean + math.sqrt(ratio) * (points.values - points.mean)
        )
    variation = points.variance / points.mean**2
    powers = points.values ** math.sqrt(math.log1p(ratio * variation) / math.log1p(variation))
    return replace(points, values=powers * points.mean / (points.shares @ powers))
