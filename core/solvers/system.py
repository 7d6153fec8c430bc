"""The system that kriging, the multiquadric and each Hermite factor have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints


class Kernel(Protocol):
    """A covariance, or the negative of a function that grows with distance."""

    @property
    def sill(self) -> float:
        """The value between a place and itself."""

    @property
    def headroom(self) -> float:
        """0 for a covariance. Otherwise, adding this multiple of the kernel's whole fall to
        it makes its matrices positive definite, so that Cholesky's method applies."""

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Between distinct places. Coordinates are on the first axis; the others broadcast."""


class Mean(Enum):
    ZERO = auto()  # free weights: simple kriging, and Hardy's multiquadric
    UNKNOWN = auto()  # weights that sum to 1


@dataclass(frozen=True, eq=False)
class System:
    kernel: Kernel
    values: Floats  # (columns, samples): each column is estimated
    mean: Mean
    # Whether column k takes the kernel to the power k + 1, as Hermite factors do.
    rising_powers: bool = False
    ridge: float = 0.0  # added to the diagonal, to steady a nearly singular matrix

    def stages(self, covariance: Floats) -> Iterator[tuple[slice, Floats]]:
        """Each set of columns that share a matrix, with that matrix, free to overwrite."""
        if not self.rising_powers:
            yield slice(None), covariance
            return
        power = np.ones_like(covariance)
        for column in range(len(self.values)):
            power *= covariance
            # Far samples' powers would sink to subnormal numbers, which are very slow.
            if column % 4 == 3:
                power += 1e-20
                power -= 1e-20
            yield slice(column, column + 1), power.copy()

    def lift(self, lowest: Floats) -> Floats:
        """The constant to add to a kernel without a sill, given its lowest entry."""
        fall = self.kernel.sill - lowest
        return self.kernel.headroom * np.maximum(fall, -lowest)

    def combine(self, products: Products, lift: Floats | float) -> tuple[Floats, Floats, Floats]:
        """Estimates, variance, and the multiplier μ such that the weights are K⁻¹(c + μ1)."""
        gap = 1 - products.one_c
        if self.mean is Mean.UNKNOWN:
            multiplier = gap / products.one_one
        elif self.kernel.headroom:
            # Takes the lift out again, by the Sherman–Morrison formula.
            multiplier = gap / (products.one_one - 1 / lift)
        else:
            multiplier = np.zeros_like(gap)
        variance = self.kernel.sill + lift - products.c_c + multiplier * gap
        return products.z_c + multiplier * products.z_one, variance, multiplier


class Products(NamedTuple):
    """aᵀK⁻¹b for the target's covariances c, a vector of ones, and each column of values z."""

    c_c: Floats
    one_c: Floats
    one_one: Floats
    z_c: Floats
    z_one: Floats


class Solution(NamedTuple):
    """The last two axes are those of `Neighbours.on_sample`. NaN marks a singular system."""

    estimates: Floats  # (columns, ...)
    variances: Floats  # (stages, ...); meaningful only if asked for
    weights: Floats  # (samples, ...) of the first stage; empty unless asked for


@dataclass(eq=False)
class Neighbours(ABC):
    """A batch of patches: all that an estimator sees. Patches are on the last axis."""

    positions: Ints  # (targets, patches): where each target stands in the driver's list
    targets: Floats  # (dimensions, 1, targets, patches)
    index: Ints  # (samples, 1, patches): the samples that any of a patch's targets uses
    points: Floats  # (dimensions, samples, 1, patches): where those are
    chosen: Bools  # broadcasts to (samples, targets, patches): which of them each target uses
    on_sample: Ints  # (targets, patches): the sample at the target's place, or −1

    def solve(self, system: System, *, variance: bool = False, weights: bool = False) -> Solution:
        solution = self._solve(system, variance, weights)
        np.maximum(solution.variances, 0, out=solution.variances)  # rounding can dip below
        self.honour_samples(solution.estimates, system.values)
        exact = self.on_sample >= 0
        solution.variances[:, exact] = 0
        if weights:
            solution.weights[:, exact] = self.own_sample_weights()
        return solution

    def honour_samples(self, results: Floats, at_samples: Floats) -> None:
        """Give targets that lie on a sample that sample's entry of `at_samples`."""
        exact = self.on_sample >= 0
        results[..., exact] = at_samples[..., self.on_sample[exact]]

    def own_sample_weights(self) -> Bools:
        """(samples, targets on a sample): all the weight on that one sample."""
        target, patch = np.nonzero(self.on_sample >= 0)
        return self.index[:, 0, patch] == self.on_sample[target, patch]

    @abstractmethod
    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        """As if no target lay on a sample."""
