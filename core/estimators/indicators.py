"""Indicators that don't share one variogram: kriged apart, or cokriged."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh
from scipy.spatial import cKDTree

from ..base.arrays import Floats
from ..samples.declustering import weights_of
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..space.ellipse import Ellipsoid
from ..variogram.model import Model, main_proportions
from .base import Estimator, Fitting, Output, Predictor, Results
from .probability import put_in_order, warn_of_cutoffs_outside

_PAIRED, _NEAREST = 5000, 8
_LEAST_NUGGET = 1e-3


@dataclass(frozen=True, eq=False)
class IndicatorFactors(Estimator):
    """IndicatorFactors is the estimator that kriges combinations of indicators.

    It uses ordinary kriging, and each combination has its own model.
    """

    cutoffs: tuple[float, ...]
    levels: tuple[float, ...]  # the rising cutoffs of the indicators that are kriged
    models: tuple[Model, ...]
    mixing: Floats  # (factors, levels)

    @property
    def matrices(self) -> int:
        """The number of matrices to factor: one for each model."""
        return len(self.models)

    @property
    def corrects_order(self) -> bool:
        """Whether it offers `Output.CORRECTED`, which it does."""
        return True

    @property
    def anisotropy(self) -> Ellipsoid:
        """The proportions of the middle model's main structure."""
        return main_proportions(self.models[len(self.models) // 2].structures)

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Build a system for each factor, and the moments of the values between the levels."""
        values, weights = samples.values, weights_of(samples, fitting.feedback)
        warn_of_cutoffs_outside(self.cutoffs, values, fitting.feedback)
        factors = self.mixing @ np.less_equal.outer(self.levels, values)
        systems = [
            fitting.regularise(System(model, factor[None], Mean.UNKNOWN))
            for model, factor in zip(self.models, factors)
        ]
        classes, count = np.searchsorted(self.levels, values, "right"), len(self.levels) + 1
        shares, *sums = (np.bincount(classes, weights * values**power, count) for power in range(3))
        moments = np.divide(sums, np.maximum(shares, 1e-300))
        return _IndicatorFactorPredictor(self, systems, np.linalg.inv(self.mixing), moments, values)


@dataclass(frozen=True, eq=False)
class _IndicatorFactorPredictor(Predictor):
    """An _IndicatorFactorPredictor solves a kriging system for each combination of indicators.

    Its estimate and variance are those of the kriged distribution, in which the values between two
    levels are distributed as the samples there are.
    """

    settings: IndicatorFactors
    systems: list[System]
    unmixing: Floats
    moments: Floats  # (2, classes): the mean of the values and of their squares
    values: Floats

    def bands(self, output: Output) -> int:
        """Return the number of cutoffs for the probabilities, and 1 for other outputs."""
        return len(self.settings.cutoffs) if output is Output.PROBABILITY else 1

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Krige the factors, unmix them into ordered probabilities, and take the moments."""
        cutoffs, levels = self.settings.cutoffs, self.settings.levels
        factors = [near.solve(system).estimates[0] for system in self.systems]
        chances, corrected = put_in_order(levels, np.tensordot(self.unmixing, factors, 1))
        ends = np.ones((1, *corrected.shape))
        reached = np.concatenate([ends, chances, 0 * ends])
        mean, square = np.tensordot(self.moments, -np.diff(reached, axis=0), 1)
        near.honour_samples(mean, self.values)
        variance = np.where(near.on_sample >= 0, 0, np.maximum(square - mean**2, 0))
        rows = np.searchsorted(levels, cutoffs, "right")
        rows = np.where(np.less_equal(cutoffs, self.values.min()), 0, rows)
        rows = np.where(np.greater(cutoffs, self.values.max()), len(levels) + 1, rows)
        return {
            Output.PROBABILITY: reached[rows],
            Output.CORRECTED: corrected.astype(float),
            Output.ESTIMATE: mean,
            Output.VARIANCE: variance,
        }


def distinct_levels(cutoffs: Sequence[float], values: Floats) -> tuple[float, ...]:
    """Return the cutoffs that split the samples, keeping the lowest of any that split alike."""
    inside = np.unique([each for each in cutoffs if values.min() < each <= values.max()])
    return tuple(inside[np.unique(np.searchsorted(np.sort(values), inside), True)[1]].tolist())


def cokriging_factors(
    samples: Samples, levels: Sequence[float], shape: Model
) -> tuple[tuple[Model, ...], Floats]:
    """Return the models and the mixing matrix that make `IndicatorFactors` ordinary cokriging.

    The indicators get a matrix of nuggets, and a matrix of sills for the structures of `shape`. Two
    matrices can be made diagonal at once, and the factors that do so are uncorrelated at every
    distance. So kriging each alone is cokriging them all.
    """
    indicators = np.less_equal.outer(levels, samples.values).astype(float)
    if not shape.structures:
        return (shape,) * len(levels), np.eye(len(levels))
    some, rising = samples.some(_PAIRED), Model(0, shape.structures)
    far = np.random.default_rng(0).permutation(some)
    rising = rising.scaled(
        1 / rising.semivariance((samples.points[some] - samples.points[far]).T).mean()
    )
    near = cKDTree(samples.points).query(samples.points[some], min(_NEAREST + 1, len(samples)))[1]
    first, second = np.repeat(some, near.shape[1] - 1), near[:, 1:].ravel()
    risen = rising.semivariance((samples.points[first] - samples.points[second]).T)
    total = np.atleast_2d(np.cov(indicators, bias=True))
    steps = indicators[:, first] - indicators[:, second]
    # Least squares of each pair's half product on nuggets × (1 − risen) + total × risen.
    left = 1 - risen
    nuggets = ((steps * left) @ steps.T / 2 - total * (left @ risen)) / (left @ left)
    shares, vectors = eigh(nuggets, total)
    models = [
        Model(share, rising.scaled(1 - share).structures)
        for share in shares.clip(_LEAST_NUGGET, 1 - _LEAST_NUGGET).tolist()
    ]
    return tuple(models), vectors.T
