"""What a solver is asked, and the batches of neighbourhoods that it hands to an estimator."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol, TypeVar

import numpy as np
from scipy.sparse import csr_matrix

from ..base.arrays import Bools, Floats, Ints
from ..base.caching import cached
from ..base.messages import Feedback
from ..space.block import Block
from .chebyshev import Frame
from .system import Border, Solution, System

Batch = TypeVar("Batch", bound="Neighbours")


class Targets(NamedTuple):
    """Targets are the places that a solver is asked to estimate, with all that is known of them.

    `codes` has a whole number for each target, by which a solver groups them into patches that
    share neighbours: targets whose codes differ only in their last bits lie close together. See
    `search.patches`. It may be empty until `Engine` has put the targets in order.

    `frame` says which rows and columns of a grid the targets are. With it, a solver may compute
    the smooth pull of distant samples at a few nodes, and interpolate it. Without it, every target
    is solved exactly.
    """

    places: Floats  # (targets, dimensions)
    codes: Ints  # (targets,)
    covariates: Floats  # (covariates, targets)
    block: Block | None = None
    left_out: Ints | None = None  # the sample that each target stands on and may not use
    clearances: Floats | None = None  # nor may it then use the other samples that are this near
    frame: Frame | None = None


class Solver(Protocol):
    """A Solver finds the targets' neighbours, and solves the systems that they make."""

    window_side: int  # the side, in cells, of the windows that it works best on

    def batches(self, targets: Targets, feedback: Feedback) -> Iterator[Neighbours]:
        """Yield the targets in batches with their neighbours, leaving out those with too few."""


def stack_variables(groups: Sequence[Floats]) -> Floats:
    """Join the points of all the variables into one array (dimensions, samples).

    With several variables, a last coordinate tells the kernel which group a sample is in.
    """
    if len(groups) > 1:
        groups = [np.c_[points, np.full(len(points), n)] for n, points in enumerate(groups)]
    return np.ascontiguousarray(np.concatenate(groups).T)


def as_primary(places: Floats, dimensions: int) -> Floats:
    """Return targets in the layout of `stack_variables`, marked as of the first variable."""
    return np.pad(places.T, [(0, dimensions - places.shape[1]), (0, 0)])


@dataclass(eq=False)
class Neighbours(ABC):
    """Neighbours are a batch of targets with their samples, which is all that an estimator sees.

    The targets come in patches, which are on the last axis of every array.
    """

    listed: Targets  # all that the solver was asked for
    positions: Ints  # (targets, patches): where these targets stand in that list
    targets: Floats  # (dimensions, 1, targets, patches), from an origin near the patch
    index: Ints  # (samples, 1, patches): the samples that any of a patch's targets uses
    points: Floats  # (dimensions, samples, 1, patches): where those are, from the same origin
    chosen: Bools  # broadcasts to (samples, targets, patches): which of them each target uses
    on_sample: Ints  # (targets, patches): the sample at the target's place, or −1
    feedback: Feedback

    def __post_init__(self) -> None:
        if self.block:
            self.on_sample = np.full_like(self.on_sample, -1)

    @cached
    def block(self) -> Block | None:
        """The block around each of these targets, or None if they are points."""
        block = self.listed.block
        return block and block.at(self.listed.places.T[:, self.positions[None]])

    @property
    def covariates(self) -> Floats:
        """The covariates at these targets, as (covariates, targets, patches)."""
        return self.listed.covariates[:, self.positions]

    def sub_points(self: Batch) -> Iterator[Batch]:
        """Yield this batch moved to each sub-point of its blocks; for points, just itself."""
        if self.block is None:
            yield self
            return
        for targets in self.block.around(self.targets):
            yield replace(
                self, listed=self.listed._replace(block=self.block.inner), targets=targets
            )

    def constant(self) -> Border:
        """Return the border of the constant function, which makes the weights sum to 1."""
        return Border(np.ones((1, *self.index[:, 0].shape)), np.ones((1, *self.positions.shape)))

    def border(self, system: System) -> Border:
        """Return the border of the system's constraints, or else that of the constant."""
        return system.constraints.border(self) if system.constraints else self.constant()

    def solve(self, system: System, *, variance: bool = False, weights: bool = False) -> Solution:
        """Solve a system at these targets, with the variances and the weights if asked.

        A target on a sample gets that sample's value, all the weight on it, and a variance of 0.
        """
        if (
            system.errors is not None
        ):  # a sample with an error of its own doesn't fix the value there
            self.on_sample = np.where(system.errors[self.on_sample] > 0, -1, self.on_sample)
        solution = self._solve(system, variance, weights)
        np.maximum(solution.variances, 0, out=solution.variances)  # rounding can dip below
        self.honour_samples(solution.estimates, system.values)
        exact = self.on_sample >= 0
        solution.variances[:, exact] = solution.lagrange[:, exact] = 0
        if weights:
            solution.weights[:, exact] = self.own_sample_weights()
        return solution

    def honour_samples(self, results: Floats, at_samples: Floats) -> None:
        """Give targets that lie on a sample that sample's entry of `at_samples`."""
        exact = self.on_sample >= 0
        results[..., exact] = at_samples[..., self.on_sample[exact]]

    def own_sample_weights(self) -> Bools:
        """Return weights (samples, targets on a sample) that are 1 for that sample alone."""
        target, patch = np.nonzero(self.on_sample >= 0)
        return self.index[:, 0, patch] == self.on_sample[target, patch]

    def weight_matrix(self, weights: Floats, count: int) -> csr_matrix:
        """Spread a solution's weights into a sparse matrix (targets, all `count` samples)."""
        rows = np.arange(self.positions.size).reshape(self.positions.shape)
        at = [np.broadcast_to(each, weights.shape).ravel() for each in (rows, self.index)]
        return csr_matrix((weights.ravel(), at), (rows.size, count))

    def weights_of(self, weights: Floats, samples: Ints, count: int) -> Floats:
        """Pick from a solution's weights those of some (targets, k) of all `count` samples."""
        rows = np.arange(len(samples))[:, None]
        return self.weight_matrix(weights, count)[rows, samples].toarray()

    @abstractmethod
    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        """Solve a system as if no target lay on a sample."""
