"""What the driver expects of an estimator, and the interpolation variance they all offer."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from enum import Enum
from typing import Callable, NamedTuple, Protocol

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback, tr
from ..samples.samples import Samples
from ..samples.trials import Trials
from ..solvers.batched import dot
from ..solvers.neighbours import Neighbours
from ..solvers.system import System
from ..space.block import Block
from ..space.ellipse import Ellipsoid
from ..variogram.model import main_proportions
from .hermite_blend import SolveAtProbes

INTERVAL = 0.9
# The central intervals that are scored. The last is so wide that a sample outside it is suspect.
INTERVALS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, INTERVAL, 0.95, 0.9998)
INTERVAL_ENDS = tuple((1 + side * level) / 2 for level in INTERVALS for side in (-1, 1))


class Output(Enum):
    """A quantity that can be computed at each target, or held in a raster."""

    ESTIMATE = "estimate"
    VARIANCE = "variance"
    STANDARD_ERROR = "standard_error"  # the root of the variance, which no estimator need give
    INTERPOLATION_VARIANCE = "interpolation_variance"
    PROBABILITY = "probability"  # the chance of reaching each cutoff, a band each
    CORRECTED = "corrected"  # 1 where the probabilities had to be put in order, else 0
    QUANTILE = "quantile"  # a band for each level
    INTERVALS = "intervals"  # the quantiles at `INTERVAL_ENDS`
    LAGRANGE = "lagrange"  # the part of the variance that the constraints cost
    NEIGHBOURS = "neighbours"  # how many were used
    NEGATIVE_WEIGHTS = "negative_weights"  # the sum of the weights below 0
    SLOPE = "slope"  # the slope of the regression of the truth on the estimate
    REALISATION = "realisation"  # a band for each simulated map
    SHARE = "share"  # the share of the tonnage that reaches each cutoff, a band each
    TONNAGE = "tonnage"  # the same in tonnes
    METAL = "metal"  # the metal above each cutoff in a unit of tonnage, a band each
    GRADE = "grade"  # the mean above each cutoff, a band each
    CLASS = "class"  # the code of the likeliest class
    RESOURCE_CLASS = "resource_class"  # 1 measured, 2 indicated, 3 inferred, 4 unclassified
    COPRODUCT = "coproduct"  # as METAL, of a second grade
    DOMAIN = "domain"  # the number, from 1, of the domain that the target was estimated in
    UNCERTAINTY = "uncertainty"  # the chance that the class is not the likeliest one
    # These three only say what a raster holds.
    DIRECTION = "direction"
    CLASS_PROBABILITY = "class_probability"
    SEPARATION = "variogram_map"


Results = dict[Output, Floats]


class Predictor(Protocol):
    """An estimator fitted to samples. Many threads call it at once."""

    def bands(self, output: Output) -> int:
        """Return the number of bands that an output has."""
        return 1

    def values_per_target(self, outputs: Collection[Output]) -> int:
        """Return how many numbers it holds in memory for each target while it works."""
        return sum(map(self.bands, outputs))

    def kriging_system(self) -> System:
        """Return the one system that its uncertainty comes from. Only kriging has such a system."""
        raise TypeError(f"{type(self).__name__} has no single kriging system.")

    def approximated(self, tolerance: float, solve: SolveAtProbes) -> Predictor:
        """Return a quicker predictor whose error is within the tolerance, or else this one.

        `tolerance` is a share of the values' standard deviation. `solve` lets it measure the error
        of a shortcut at a few places.
        """
        return self

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Compute at least the wanted outputs for a batch of targets.

        Each is (targets, patches), or (bands, targets, patches). The targets are points, unless
        its method has set `estimates_blocks`.
        """


class Fitting(NamedTuple):
    """The services that the driver lends an estimator while it is fitted."""

    feedback: Feedback
    regularise: Callable[[System], System]  # adds a ridge, if the neighbourhoods need one
    # It gives a predictor's estimates and variances in some trials.
    hold_out: Callable[[Predictor, Trials], Results]
    # A predictor's estimate (bands, places) at some places, or of blocks around them.
    try_out: Callable[[Predictor, Floats, Block | None], Floats]
    release: Callable[[], None]  # frees the matrices of the systems that were only tried


class Estimator(Protocol):
    """The immutable settings of a method."""

    @property
    def secondaries(self) -> Sequence[Samples]:
        """The other variables, whose samples are searched too and numbered after the primary's."""
        return ()

    @property
    def matrices(self) -> int:
        """The number of matrices that it factors for each neighbourhood."""
        return 1

    @property
    def corrects_order(self) -> bool:
        """Whether it offers `Output.CORRECTED`."""
        return False

    @property
    def anisotropy(self) -> Ellipsoid:
        """The shape that a search in three dimensions takes, unless the user gives one."""
        structures = getattr(getattr(self, "model", None), "structures", ())
        return getattr(self, "shape", None) or main_proportions(structures)

    @property
    def remedy_if_too_smooth(self) -> str:
        """What the user can do in place of having the equations regularised, if anything."""
        return tr("To choose for yourself, give a model with a nugget.")

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Fit the method to the samples, and return the predictor that estimates from them."""


def interpolation_variance(
    near: Neighbours, values: Floats, weights: Floats, estimate: Floats
) -> Floats:
    """Return Yamamoto's S² = Σ wᵢ (zᵢ − z*)², which tells how much the neighbours disagree.

    The weights (samples, targets, patches) are first raised until none is negative, and scaled to
    sum to 1. The result is (targets, patches).
    """
    raised = (weights - np.minimum(weights.min(axis=0), 0)) * near.chosen
    # Beyond the range simple kriging gives no weight at all: then all count alike.
    raised += near.chosen & (raised.sum(axis=0) == 0)
    return dot(raised, (values[near.index] - estimate) ** 2) / raised.sum(axis=0)
