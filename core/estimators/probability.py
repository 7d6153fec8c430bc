"""The probability of reaching cutoffs: disjunctive kriging, and its two alternatives.

Over a block, each gives the expected share of its points that reach the cutoff.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..base.arrays import Bools, Floats
from ..base.messages import Feedback, InputError, tr
from ..samples.anamorphosis import DEFAULT_TERMS, Anamorphosis
from ..samples.declustering import weights_of
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results, interpolation_variance
from .hermite_blend import SolveAtProbes, blend_of

MOST_TERMS = 100
_CLASSES_FOR_MOMENTS = 128
_MOST_BLENDED = 25  # series. Each is a column for every order, so more would save nothing.
# The semivariance between nearest samples, in sills, below which the loss in Brier score shows.
_SMOOTH = 0.07


@dataclass(frozen=True)
class OnScores(Estimator):
    """OnScores is the base of the estimators whose model is that of the normal scores."""

    model: Model
    cutoffs: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        self.model.require_sill(tr("A method on normal scores"))

    @property
    def corrects_order(self) -> bool:
        """Return True, because it reports the targets whose chances it had to put in order."""
        return True

    def _prepare(self, samples: Samples, feedback: Feedback) -> tuple[Anamorphosis, Model]:
        warn_of_cutoffs_outside(self.cutoffs, samples.values, feedback)
        anamorphosis = Anamorphosis.of(samples.values, weights_of(samples, feedback))
        return anamorphosis, with_unit_sill(self.model, feedback)


@dataclass(frozen=True)
class DisjunctiveEstimator(OnScores):
    """A DisjunctiveEstimator kriges each Hermite factor η_k, with mean 0 and covariance ρᵏ."""

    terms: int = DEFAULT_TERMS

    def __post_init__(self) -> None:
        super().__post_init__()
        require_terms(self.terms)

    @property
    def matrices(self) -> int:
        """Return how many matrices it factors for each neighbourhood: one for each term."""
        return self.terms

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Expand the values and each cutoff's indicator as Hermite series."""
        anamorphosis, model = self._prepare(samples, fitting.feedback)
        coefficients = anamorphosis.coefficients(self.terms)
        fitting.feedback.info(
            tr(
                "The declustered mean is {mean:.6g}. {terms} Hermite terms hold {share:.1%} of "
                "the variance."
            ).format(
                mean=anamorphosis.mean, terms=self.terms, share=anamorphosis.share_held(self.terms)
            )
        )
        reached = np.less_equal.outer(self.cutoffs, anamorphosis.values)
        return _DisjunctivePredictor(
            self.cutoffs,
            samples.values,
            factor_system(model, anamorphosis.factors(samples.values, self.terms), fitting),
            coefficients,
            anamorphosis.expand(reached, self.terms),
        )


@dataclass(frozen=True)
class ConditionalEstimator(OnScores):
    """A ConditionalEstimator takes each chance from the simple kriging of the normal scores.

    The error of that kriging is normal if the scores are jointly normal.
    """

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Turn the values and the cutoffs into normal scores."""
        anamorphosis, model = self._prepare(samples, fitting.feedback)
        return _ConditionalPredictor(
            self.cutoffs,
            samples.values,
            fitting.regularise(System(model, anamorphosis.factors(samples.values, 1), Mean.ZERO)),
            anamorphosis.cutoff_scores(self.cutoffs),
            anamorphosis.coarser(_CLASSES_FOR_MOMENTS),
        )


@dataclass(frozen=True)
class IndicatorEstimator(OnScores):
    """An IndicatorEstimator kriges the values and all indicators with the same ordinary weights."""

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Code each sample as 1 or 0 for each cutoff, by whether it reaches it."""
        warn_of_cutoffs_outside(self.cutoffs, samples.values, fitting.feedback)
        reached = np.less_equal.outer(self.cutoffs, samples.values)
        columns = np.vstack([samples.values - samples.values.mean(), reached])
        system = fitting.regularise(System(self.model, columns, Mean.UNKNOWN))
        return _IndicatorPredictor(self.cutoffs, samples.values, system)


def require_terms(terms: int) -> None:
    """Refuse a number of Hermite terms that is out of range."""
    if not 1 <= terms <= MOST_TERMS:
        raise InputError(
            tr("TERMS is {terms}. Use 1 to {most}; 30 is usual.").format(
                terms=terms, most=MOST_TERMS
            )
        )


def factor_system(model: Model, factors: Floats, fitting: Fitting) -> System:
    """Return the system that kriges each Hermite factor with its own power of the model."""
    # The first factor has the smoothest kernel, so the ridge that suits it suits all.
    ridge = fitting.regularise(System(model, factors[:1], Mean.ZERO)).ridge
    return System(model, factors, Mean.ZERO, powers=tuple(range(1, len(factors) + 1)), ridge=ridge)


def with_unit_sill(model: Model, feedback: Feedback) -> Model:
    """Return the model scaled to a sill of 1, with a warning if it had another."""
    if abs(model.sill - 1) > 1e-4:
        feedback.warn(
            tr(
                "Normal scores have a sill of 1, and this model has {sill:.4g}. Its shape is "
                "used, scaled to a sill of 1."
            ).format(sill=model.sill)
        )
    return model.scaled(1 / model.sill)


def warn_of_cutoffs_outside(cutoffs: Sequence[float], values: Floats, feedback: Feedback) -> None:
    """Warn of each cutoff that all the samples reach, or that none does."""
    for cutoff in cutoffs:
        if cutoff <= values.min():
            text = tr(
                "Every sample reaches the cutoff {cutoff:g}, so the chance of reaching it is 1 "
                "everywhere. The samples run from {low:g} to {high:g}."
            )
        elif cutoff > values.max():
            text = tr(
                "No sample reaches the cutoff {cutoff:g}, so the chance of reaching it is 0 "
                "everywhere. The samples run from {low:g} to {high:g}."
            )
        else:
            continue
        feedback.warn(text.format(cutoff=cutoff, low=values.min(), high=values.max()))


def warn_of_blurring(model: Model, samples: Samples, feedback: Feedback) -> None:
    """Warn if the samples are so dense and smooth that the method blurs a cutoff's line.

    This is for methods that add up a function of each sample, and so can't draw a line between two.
    """
    points = samples.points[samples.some(1000)]
    nearest = cKDTree(samples.points, balanced_tree=False).query(points, [2])[1][:, 0]
    between = np.median(model.semivariance((points - samples.points[nearest]).T))
    if between < _SMOOTH * model.sill:
        feedback.warn(
            tr(
                "The samples are so dense and smooth that this method blurs the line where a "
                "cutoff is reached. Conditional expectation, which is another METHOD, or the "
                "automatic map gives sharper and better probabilities here."
            )
        )


def never_rising(chances: Floats) -> Floats:
    """Return the chances of rising cutoffs (cutoffs, ...) within 0 to 1, and in falling order.

    It is the mean of an upward and a downward correction.
    """
    clipped = np.clip(chances, 0, 1)
    upward = np.minimum.accumulate(clipped)
    downward = np.maximum.accumulate(clipped[::-1])[::-1]
    return (upward + downward) / 2


def put_in_order(cutoffs: Sequence[float], chances: Floats) -> tuple[Floats, Bools]:
    """Return the chances of cutoffs in any order made possible, and the targets that changed."""
    rising = np.argsort(cutoffs)
    ordered = np.empty_like(chances)
    ordered[rising] = never_rising(chances[rising])
    return ordered, (np.abs(ordered - chances) > 1e-9).any(axis=0)


@dataclass(frozen=True, eq=False)
class _ProbabilityPredictor(Predictor):
    """A _ProbabilityPredictor honours the samples, and puts a method's chances in order."""

    cutoffs: tuple[float, ...]
    values: Floats
    system: System

    def bands(self, output: Output) -> int:
        """Return the number of bands of an output: the probability has one for each cutoff."""
        return len(self.cutoffs) if output is Output.PROBABILITY else 1

    def _finish(
        self, near: Neighbours, chances: Floats, estimate: Floats, variance: Floats, weights: Floats
    ) -> Results:
        exact = near.on_sample >= 0
        chances[:, exact] = np.less_equal.outer(self.cutoffs, self.values[near.on_sample[exact]])
        chances, corrected = put_in_order(self.cutoffs, chances)
        near.honour_samples(estimate, self.values)
        results = {
            Output.PROBABILITY: chances,
            Output.CORRECTED: corrected.astype(float),
            Output.ESTIMATE: estimate,
            Output.VARIANCE: np.where(exact, 0, variance),
        }
        if len(weights):
            results[Output.INTERPOLATION_VARIANCE] = interpolation_variance(
                near, self.values, weights, estimate
            )
        return results


@dataclass(frozen=True, eq=False)
class _DisjunctivePredictor(_ProbabilityPredictor):
    """A _DisjunctivePredictor sums each Hermite series with the kriged factors."""

    coefficients: Floats  # (terms + 1,) of the anamorphosis
    indicators: Floats  # (cutoffs, terms + 1): the same for each cutoff's indicator

    def approximated(self, tolerance: float, solve: SolveAtProbes) -> Predictor:
        """Return a predictor that kriges only a few orders, if one is within the tolerance."""
        series = np.vstack([self.indicators, self.coefficients])
        if len(series) > _MOST_BLENDED:
            return self
        scaled = np.vstack([self.indicators, self.coefficients / (self.values.std() or 1)])
        blend = blend_of(self.system, solve, np.abs(scaled[:, 1:]).max(axis=0), tolerance)
        if blend is None:
            return self
        columns = np.einsum(
            "ok,fk,ks->ofs", blend.shares, series[:, 1:], self.system.values, optimize=True
        )
        system = replace(self.system, values=np.vstack(list(columns)), powers=blend.orders)
        squares = self.coefficients[1:] ** 2
        return _BlendedDisjunctive(
            self.cutoffs, self.values, system, series[:, 0], squares.sum(), blend.shares @ squares
        )

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the chance of reaching each cutoff, with the estimate and its variance."""
        factors = near.solve(
            self.system,
            variance=Output.VARIANCE in wanted,
            weights=Output.INTERPOLATION_VARIANCE in wanted,
        )
        return self._finish(
            near,
            sum_series(self.indicators, factors.estimates),
            sum_series(self.coefficients[None], factors.estimates)[0],
            np.tensordot(self.coefficients[1:] ** 2, factors.variances, 1),
            factors.weights,
        )


@dataclass(frozen=True, eq=False)
class _BlendedDisjunctive(_ProbabilityPredictor):
    """A _BlendedDisjunctive approximates disjunctive kriging with a few orders.

    Each order kriges its part of every cutoff's series, and then of the value's.
    """

    means: Floats  # (cutoffs + 1,)
    variance: float
    variance_shares: Floats  # (orders,)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the chance of reaching each cutoff, with the estimate and its variance."""
        parts = near.solve(
            self.system,
            variance=Output.VARIANCE in wanted,
            weights=Output.INTERPOLATION_VARIANCE in wanted,
        )
        sums = parts.estimates.reshape(-1, len(self.means), *near.positions.shape).sum(axis=0)
        sums += self.means[:, None, None]
        variance = self.variance - np.tensordot(self.variance_shares, 1 - parts.variances, 1)
        return self._finish(near, sums[:-1], sums[-1], np.maximum(variance, 0), parts.weights)


def sum_series(coefficients: Floats, factors: Floats) -> Floats:
    """Return the sums of series (functions, terms + 1), given the factors η₁, η₂ and so on.

    The factors are (terms, targets, patches).
    """
    return coefficients[:, 0, None, None] + np.tensordot(coefficients[:, 1:], factors, 1)


@dataclass(frozen=True, eq=False)
class _ConditionalPredictor(_ProbabilityPredictor):
    """A _ConditionalPredictor reads the chances off the normal distribution of a kriged score."""

    cutoff_scores: Floats
    anamorphosis: Anamorphosis

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the chance of reaching each cutoff, with the estimate and its variance."""
        count = near.block.count if near.block else 1
        chances = np.zeros((len(self.cutoffs), *near.positions.shape))
        moments = np.zeros((2, *near.positions.shape))
        point_variance = np.zeros(near.positions.shape)
        for point in near.sub_points():
            scores = point.solve(self.system, variance=True)
            mean, deviation = scores.estimates[0], np.maximum(np.sqrt(scores.variances[0]), 1e-12)
            chances += ndtr((mean - self.cutoff_scores[:, None, None]) / deviation) / count
            point_variance += deviation**2 / count
            if set(wanted) - {Output.PROBABILITY, Output.CORRECTED}:
                moments += np.divide(self.anamorphosis.moments(mean, deviation), count)

        weighted = Output.INTERPOLATION_VARIANCE in wanted
        if near.block or weighted:
            scores = near.solve(self.system, variance=True, weights=weighted)
        if near.block:
            # The errors of a block's points partly cancel: as much as their scores' errors do.
            moments[1] *= scores.variances[0] / point_variance
        return self._finish(near, chances, moments[0], moments[1], scores.weights)


class _IndicatorPredictor(_ProbabilityPredictor):
    """An _IndicatorPredictor takes the kriged indicators as the chances."""

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the chance of reaching each cutoff, with the estimate and its variance."""
        # The scores' model has no variance in the values' units, so the neighbours give one.
        weighted = Output.VARIANCE in wanted or Output.INTERPOLATION_VARIANCE in wanted
        solution = near.solve(self.system, weights=weighted)
        estimate = solution.estimates[0] + self.values.mean()
        results = self._finish(near, solution.estimates[1:], estimate, estimate, solution.weights)
        if weighted:
            results[Output.VARIANCE] = results[Output.INTERPOLATION_VARIANCE]
        return results
