"""The linear system that all kriging, the multiquadric and each Hermite factor share.

    K λ − Fᵀμ = c,  F λ = f

K holds the covariances among the samples, and c those between them and the target. F and f are the
border: the functions that the weights λ must reproduce, at the samples and at the target. The
estimate is λᵀz. A *stage* is one power of the kernel, with its own matrix; only disjunctive kriging
and its kin have more than one.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce
from typing import Any, Callable, NamedTuple, Protocol

import numpy as np

from ..base.arrays import Floats, Ints, chunks
from ..space.block import Block
from .batched import dot, solve_dropping

# With no eigenvalue below this, single precision leaves a kriged Hermite factor right to 1e-4.
_SAFE_EIGENVALUE = 0.2


class Kernel(Protocol):
    """A Kernel is a covariance, or the negative of a function that grows with distance."""

    @property
    def sill(self) -> float:
        """The value between a place and itself."""

    @property
    def headroom(self) -> float:
        """The multiple of the kernel's whole fall that must be added to it; 0 for a covariance.

        Adding that constant makes its matrices positive definite, so that Cholesky's method
        applies.
        """

    @property
    def is_smooth(self) -> bool:
        """Whether it is so flat at the origin that close samples can unsettle the system."""

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return the kernel between distinct places, so without any nugget.

        Coordinates are on the first axis, and the other axes broadcast.
        """


class Mean(Enum):
    """A Mean says whether the mean of the values is known to be 0, or is unknown."""

    ZERO = auto()  # free weights: simple kriging, and Hardy's multiquadric
    UNKNOWN = auto()  # weights that sum to 1


class Border(NamedTuple):
    """A Border holds the functions that the weights must reproduce, at samples and targets."""

    at_samples: Floats  # (functions, samples, patches)
    at_targets: Floats  # (functions, targets, patches)


class Constraints(Protocol):
    """Constraints give a system its border, as a drift does."""

    def border(self, near: Any) -> Border:
        """Return all the functions, for a batch of `Neighbours`.

        If the kernel has no sill, the first must be the constant.
        """


class Products(NamedTuple):
    """Products hold aᵀK⁻¹b among the target's covariances c, the border F and the values z."""

    c_c: Floats
    with_c: Floats  # ([F | z], ...)
    with_border: Floats  # ([F | z], F, ...)


class Solution(NamedTuple):
    """A Solution holds the results of a system at some targets, which are on the last axes.

    NaN marks a singular system.
    """

    estimates: Floats  # (columns, ...)
    variances: Floats  # (stages, ...); meaningful only if asked for
    lagrange: Floats  # (stages, ...): the share of the variance that the constraints cost, μᵀf
    weights: Floats  # (samples, ...) of the first stage; empty unless asked for


@dataclass(frozen=True, eq=False)
class System:
    """A System is a kriging problem: a kernel, columns of values to estimate, and constraints."""

    kernel: Kernel
    values: Floats  # (columns, samples): each column is estimated
    mean: Mean
    constraints: Constraints | None = None  # only with an unknown mean
    # Rising powers of the kernel, as Hermite factors need. Each gets an equal run of the columns.
    powers: tuple[int, ...] = ()
    ridge: float = 0.0  # added to the diagonal, to regularise a nearly singular matrix
    errors: Floats | None = None  # (samples,) the variance of each one's own error

    def diagonal(self, samples: Ints | slice) -> Floats | float:
        """Return the matrix's diagonal for these samples. An error adds to no other entry."""
        own = 0.0 if self.errors is None else self.errors[samples]
        return self.kernel.sill + self.ridge + own

    @property
    def stage_columns(self) -> list[slice]:
        """The sets of columns that share a matrix."""
        return list(chunks(len(self.values), len(self.values) // (len(self.powers) or 1)))

    def stages(self, covariance: Floats, may_round: bool = False) -> Iterator[Floats]:
        """Yield the matrix of each stage, which may be overwritten until the next is asked for.

        With `may_round`, those that are safely far from singular come in single precision.
        """
        if not self.powers:
            yield covariance
            return
        power, spare = np.ones_like(covariance), np.empty_like(covariance)
        single = np.empty(covariance.shape if may_round else 0, np.float32)
        squares = [covariance]  # to the powers 1, 2, 4 and so on
        for before, exponent in zip((0, *self.powers), self.powers):
            rise = exponent - before
            while len(squares) < rise.bit_length():
                squares.append(_without_subnormals(np.square(squares[-1])))
            for bit, square in enumerate(squares):
                if rise >> bit & 1:
                    power *= square
            if exponent // 8 > before // 8:
                _without_subnormals(power)
            if may_round and self._least_eigenvalue(exponent) >= _SAFE_EIGENVALUE:
                yield np.add(power, 1e-9, out=single)  # the floor keeps subnormals out here too
            else:
                np.copyto(spare, power)
                yield spare

    def _least_eigenvalue(self, power: int) -> float:
        """Return a lower bound on the eigenvalues at this power: the powered kernel's nugget."""
        return 1 - (1 - getattr(self.kernel, "nugget", 0.0)) ** power

    def among(self, places: Floats) -> Callable[[Any, Any], Floats]:
        """Return a function that gives the kernel between `places[a]` and `places[b]`."""
        own = getattr(self.kernel, "among", None)
        return own(places) if own else lambda a, b: self.kernel.covariance(places[a], places[b])

    def to_blocks(self, points: Floats, centres: Floats, block: Block) -> Floats:
        """Return each stage's mean covariance between points and blocks, on a new first axis."""
        at_once = getattr(self.kernel, "mean_covariance", None)
        if at_once and block.is_rigid and not block.inner and self.powers in ((), (1,)):
            return at_once(points - centres, block.offsets)[None]
        shape = np.broadcast_shapes(points.shape[1:], centres.shape[1:])
        total = np.zeros((len(self.stage_columns), *shape))
        for sub_points in block.around(centres):
            for sum_, stage in zip(total, self.stages(self._to_inner(points, sub_points, block))):
                sum_ += stage
        total /= block.count
        return total

    def _to_inner(self, points: Floats, centres: Floats, block: Block) -> Floats:
        """Return the covariance between points and sub-points, or their inner blocks.

        An inner block is averaged before any power is taken, since it is one Gaussian variable.
        """
        if block.inner is None:
            return self.kernel.covariance(points, centres)
        each = (self.kernel.covariance(points, inner) for inner in block.inner.around(centres))
        return reduce(np.add, each) / block.inner.count

    def within(self, block: Block | None, dimensions: int) -> list[Floats]:
        """Return each stage's variance of a point, or of a block, which has no nugget."""
        if block is None:
            return [np.array(self.kernel.sill)] * len(self.stage_columns)
        batches = [
            [
                np.tensordot(shares, stage, 1)
                for stage in self.stages(self.kernel.covariance(lags, np.zeros_like(lags)))
            ]
            for lags, shares in block.lags(dimensions)
        ]
        return [np.asarray(stage) for stage in np.sum(batches, axis=0)]

    def lift(self, lowest: Floats) -> Floats:
        """Return the constant to add to a kernel without a sill, given its lowest entry."""
        fall = self.kernel.sill - lowest
        return self.kernel.headroom * np.maximum(fall, -lowest)

    def combine(
        self, products: Products, at_targets: Floats, within: Floats | float, lift: Floats | float
    ) -> tuple[Solution, Floats]:
        """Apply the constraints to one stage's products, and return its solution and μ.

            μ = (F K⁻¹Fᵀ)⁻¹ (f − F K⁻¹c),  λ = K⁻¹(c + Fᵀμ)
            estimate = zᵀλ,  variance = C₀ − cᵀK⁻¹c + μᵀ(f − F K⁻¹c)

        f is `at_targets` (functions, ...), and C₀ is `within`. For simple kriging, μ is 0.
        """
        functions = len(at_targets)
        gaps = at_targets - products.with_c[:functions]
        if self.mean is Mean.UNKNOWN:
            multipliers = solve_dropping(products.with_border[:functions], gaps)
        elif self.kernel.headroom:
            # Takes the lift out again, by the Sherman–Morrison formula.
            multipliers = gaps / (products.with_border[0, 0] - 1 / lift)
        else:
            multipliers = np.zeros_like(gaps)
        estimates = products.with_c[functions:].copy()
        for function, multiplier in enumerate(multipliers):
            estimates += multiplier * products.with_border[functions:, function]
        variance = within + lift - products.c_c + dot(multipliers, gaps)
        lagrange = dot(multipliers, at_targets)
        no_weights = np.empty((0, *variance.shape))
        return Solution(estimates, variance[None], lagrange[None], no_weights), multipliers


def _without_subnormals(array: Floats) -> Floats:
    """Round tiny entries to 0, in place.

    The powers of far samples' covariances would sink to subnormal numbers, which are very slow.
    """
    array += 1e-9
    array -= 1e-9
    return array
