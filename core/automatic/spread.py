"""How large the errors are at a place, as learnt from held-out samples.

    spread = scale × kriging deviation × local size ^ power

The scale and the power are learnt twice: on samples that are left out one at a time, which tell of
places close to a sample, and on trials that are matched to the gaps. Each place takes a scale and a
power between the two, by whether its kriging deviation is more like the first's or the second's.
"""

from __future__ import annotations

from collections.abc import Collection
from copy import copy
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, NamedTuple, Protocol

import numpy as np
from scipy.special import softmax

from ..base.arrays import Bools, Floats, Ints
from ..estimators.base import Fitting, Output, Predictor, Results
from ..estimators.columns import KrigedColumns
from ..samples.samples import Samples
from ..samples.trials import Trials, are_repeats, like_the_gaps, one_at_a_time
from ..search.nearby_means import NearbyWeights
from ..solvers.neighbours import Neighbours
from ..solvers.system import Solution
from ..validation.scores import require_estimates

_MOST_LEFT_OUT, _MOST_FOR_THE_SCALE = 50_000, 1500
_NEAREST = 32
_PRIOR_WEIGHT = 1.0  # the weight of the mean of all errors; the nearest sample's is nearly 1
_LEAST_VARIANCE, _LEAST_ERROR = 1e-14, 1e-12  # in sills, and in the transformed range
_MOST_CORRELATION = 0.25  # with a held-out sample's error, for another to count in its local size
_POWERS = np.linspace(0, 1.1, 12)
_LEANING = 2.0  # the prior of a power is in proportion to exp(this × power)
_FEW_ERRORS = 60  # too few to show that the noise is even
# The power is raised by this factor. At a trial, the local size must do without the errors of the
# nearest samples, so it foretells less than it does at a cell.
_WITH_THE_NEAREST = 1.2
_FEWEST_IN_GAPS = 5  # samples, to learn a scale of their own from
# A trial for the gaps goes if its kriging variance is below this share of their upper quartile.
_EASIEST = 0.15
# The passage from one scale to the other, in logarithms of the deviation, lies between these.
_NARROWEST, _WIDEST = 0.15, 1.0


class Misses(Protocol):
    """Misses turn what was kriged at held-out samples into their errors.

    Quantities and directions each do that in their own way.
    """

    def of(self, samples: Ints, estimates: Floats) -> Floats:
        """Return the errors of these samples, from their estimates (columns, samples)."""

    def are_telling(self, samples: Ints) -> Bools:
        """Say which of these samples tell of the errors' size."""


class HeldOutEstimates(NamedTuple):
    """The trials that got an estimate, with those estimates."""

    trials: Trials
    estimates: Floats  # (columns, trials)
    variances: Floats

    @classmethod
    def of(cls, predictor: Predictor, trials: Trials, fitting: Fitting) -> HeldOutEstimates:
        """Run the trials."""
        found = fitting.hold_out(predictor, trials)
        known = np.isfinite(found[Output.ESTIMATE][0])
        return cls(
            trials.take(known), found[Output.ESTIMATE][:, known], found[Output.VARIANCE][0, known]
        )

    @classmethod
    def of_each(cls, kriged: KrigedColumns, samples: Samples, fitting: Fitting) -> HeldOutEstimates:
        """Krige up to 50,000 samples, each without itself."""
        found = cls.of(kriged, one_at_a_time(samples, _MOST_LEFT_OUT), fitting)
        require_estimates(found.variances)
        return found

    def take(self, which: Bools) -> HeldOutEstimates:
        """Return those of some of the trials."""
        return HeldOutEstimates(
            self.trials.take(which), self.estimates[:, which], self.variances[which]
        )


class _Errors(NamedTuple):
    """The errors of held-out samples, in units of what the kriging system expects of each."""

    samples: Ints
    errors: Floats  # each divided by its deviation
    deviations: Floats  # the roots of the kriging variances, with the samples' own errors

    @classmethod
    def of(
        cls,
        kriged: KrigedColumns,
        misses: Misses,
        samples: Ints,
        estimates: Floats,
        variances: Floats,
    ) -> _Errors:
        """Divide the errors of these estimates by their deviations."""
        own = 0.0 if kriged.system.errors is None else kriged.system.errors[samples]
        deviations = deviations_of(variances + own)
        return cls(samples, misses.of(samples, estimates) / deviations, deviations)


class _LocalSize:
    """A smooth local mean of the absolute left-out errors, as a multiple of the mean of them all.

        size = (Σ kᵢ |eᵢ| / mean |e| + 1) / (Σ kᵢ + 1),  where kᵢ = (1 − dᵢ² / D²)²

    The sums run over the 32 nearest samples, and D is the distance to the next one.
    """

    def __init__(self, points: Floats, known: _Errors) -> None:
        self._nearby = NearbyWeights(points[known.samples], _NEAREST)
        self._points, self._known, self._sizes = points, known, np.abs(known.errors)
        self._usual = max(float(self._sizes.mean()), _LEAST_ERROR)

    def at(self, places: Floats) -> Floats:
        """Return the size at places (places, dimensions)."""
        return self._mean(*self._nearby.sums(places, self._sizes))

    def without(self, own: _Errors, weights_of: Callable[[Ints], Floats]) -> Floats:
        """Return the size at held-out samples, each computed without that sample's own error.

        That error is also part of its neighbours' errors. `weights_of` gives the weights that some
        others (these samples, k) had in kriging each. They show which, and those are left out too,
        as are its repeats.
        """
        nearest, weights, distances = self._nearby.around(self._points[own.samples], _NEAREST + 1)
        others, errors, deviations = (each[nearest] for each in self._known)
        correlations = -weights_of(others) * deviations / own.deviations[:, None]
        is_own = are_repeats(distances) | (others == own.samples[:, None])
        weights[is_own | (np.abs(correlations) > _MOST_CORRELATION)] = 0
        return self._mean(np.einsum("pn,pn->p", weights, np.abs(errors)), weights.sum(axis=1))

    def _mean(self, weighted_sizes: Floats, weights: Floats) -> Floats:
        return (weighted_sizes / self._usual + _PRIOR_WEIGHT) / (weights + _PRIOR_WEIGHT)


@dataclass(frozen=True, eq=False)
class _WithLocalSize(Predictor):
    """Kriged columns, whose estimate has the local size of the errors as one more band."""

    kriged: KrigedColumns
    misses: Misses
    local: _LocalSize

    def bands(self, output: Output) -> int:
        """Count the columns and the local size for the estimate, and 1 for the variance."""
        return self.kriged.bands(output) + (output is Output.ESTIMATE)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the kriged columns, the local size and the kriging variance."""
        found, sizes = self.solve(near)
        estimates = np.concatenate([found.estimates, sizes.reshape(1, *near.positions.shape)])
        return {Output.ESTIMATE: estimates, Output.VARIANCE: found.variances[0]}

    def solve(self, near: Neighbours) -> tuple[Solution, Floats]:
        """Krige the columns, and return them with the local size at each target, flattened."""
        left_out, positions = near.listed.left_out, near.positions.ravel()
        found = self.kriged.solve(near, variance=True, weights=left_out is not None)
        if left_out is None:
            return found, self.local.at(near.listed.places[positions])
        estimates = found.estimates.reshape(-1, len(positions))
        own = _Errors.of(
            self.kriged, self.misses, left_out[positions], estimates, found.variances.ravel()
        )
        count = self.kriged.system.values.shape[1]
        return found, self.local.without(own, partial(near.weights_of, found.weights, count=count))


class _Lesson(NamedTuple):
    """What one set of trials teaches of the errors."""

    deviation: float  # the logarithm of their usual kriging deviation
    scale: float  # also a logarithm
    power: float
    distinct: int  # samples

    @classmethod
    def of(cls, found: _Errors, deviations: Floats, sizes: Floats) -> _Lesson:
        """Fit the scale and the power, as if the errors had Laplace's distribution."""
        count, errors = (
            len(np.unique(found.samples)),
            np.maximum(np.abs(found.errors), _LEAST_ERROR),
        )
        scales = np.log(np.mean(errors / sizes ** _POWERS[:, None], axis=1))
        # The mean of the likely powers, and not the likeliest, since few errors say little. Most
        # real surveys are rougher in some parts than in others, so the prior leans to high ones.
        prior = _LEANING * _POWERS
        # But dense samples often have only their instrument's noise, which is the same everywhere.
        prior[0] = np.log(max(count / _FEW_ERRORS, 1))
        likely = softmax(prior - count * (scales + _POWERS * np.log(sizes).mean()))
        power = min(_WITH_THE_NEAREST * float(likely @ _POWERS), _POWERS[-1])
        scale = np.log(np.mean(errors / sizes**power))
        return cls(float(np.median(np.log(deviations))), float(scale), power, count)

    def beside(self, other: _Lesson) -> _Lesson:
        """Return it with only as much of its difference from another as chance doesn't explain."""
        gap = self.scale - other.scale
        scale = other.scale + gap**3 / (gap**2 + 0.6 / self.distinct)
        return self._replace(
            deviation=other.deviation
            + min(max(self.deviation - other.deviation, _NARROWEST), _WIDEST),
            scale=scale,
        )


class Spread:
    """Kriged columns, with the size of their error at any place.

    Attributes
    ----------
    tested
        The trials that it learnt from. The last band of their estimates is the local size.
    spreads, errors
        What it says at each of those, and the error there in units of that.
    """

    def __init__(
        self,
        kriged: KrigedColumns,
        misses: Misses,
        samples: Samples,
        each: HeldOutEstimates,
        fitting: Fitting,
    ) -> None:
        telling = misses.are_telling(each.trials.samples)
        singly = each.trials.take(telling)
        known = _Errors.of(
            kriged, misses, singly.samples, each.estimates[:, telling], each.variances[telling]
        )
        self._kriged = _WithLocalSize(kriged, misses, _LocalSize(samples.points, known))
        gaps, step = like_the_gaps(samples), -(-len(singly.samples) // _MOST_FOR_THE_SCALE)
        close = HeldOutEstimates.of(self._kriged, singly.take(slice(None, None, step)), fitting)
        wide = HeldOutEstimates.of(
            self._kriged, gaps.take(misses.are_telling(gaps.samples)), fitting
        )
        if len(np.unique(wide.trials.samples)) < _FEWEST_IN_GAPS:
            wide = close
        else:
            # Along a line of samples a short gap is far easier than any place beside the line.
            wide = wide.take(wide.variances >= _EASIEST * np.quantile(wide.variances, 0.75))
            if samples.from_lines and samples.on_boundary is None:
                close = wide  # the next point along a contour gives the value away
        self._near = self._lesson(close)
        self._far = self._lesson(wide).beside(self._near)
        # Where the two differ widely, nearly all of a map is like the gaps. Otherwise the shape of
        # the errors is better learnt from every sample once than from those beside gaps often.
        is_apart = self._far.deviation - self._near.deviation >= _WIDEST - 1e-9
        self.tested = wide if is_apart else close
        self.spreads = self._of(self.tested.variances, self.tested.estimates[-1])
        scaled = self._errors(self.tested).errors * deviations_of(self.tested.variances)
        self.errors = scaled / self.spreads

    @property
    def kriged(self) -> KrigedColumns:
        """The columns that it gives the errors of."""
        return self._kriged.kriged

    def with_kriged(self, kriged: KrigedColumns) -> Spread:
        """Return what it has learnt, for the same columns kriged from more samples."""
        other = copy(self)
        other._kriged = replace(self._kriged, kriged=kriged)
        return other

    def solve(self, near: Neighbours) -> tuple[Floats, Floats, Floats]:
        """Return the kriged columns (columns, targets), their kriging variance and their spread."""
        found, sizes = self._kriged.solve(near)
        variances = found.variances.ravel()
        return found.estimates.reshape(-1, len(sizes)), variances, self._of(variances, sizes)

    def _errors(self, found: HeldOutEstimates) -> _Errors:
        columns, kriged = found.estimates[:-1], self._kriged
        return _Errors.of(
            kriged.kriged, kriged.misses, found.trials.samples, columns, found.variances
        )

    def _lesson(self, found: HeldOutEstimates) -> _Lesson:
        return _Lesson.of(self._errors(found), deviations_of(found.variances), found.estimates[-1])

    def _of(self, variances: Floats, sizes: Floats) -> Floats:
        deviations, (near, far) = deviations_of(variances), (self._near, self._far)
        share = np.clip(
            (np.log(deviations) - near.deviation) / (far.deviation - near.deviation), 0, 1
        )
        share *= share * (3 - 2 * share)  # which leaves no crease at either end
        scale, power = (
            a + share * (b - a) for a, b in ((near.scale, far.scale), (near.power, far.power))
        )
        return np.maximum(np.exp(scale) * deviations * sizes**power, _LEAST_ERROR)


def deviations_of(variances: Floats) -> Floats:
    """Return the square roots of kriging variances, kept above 0 so that they can divide."""
    return np.sqrt(np.maximum(variances, _LEAST_VARIANCE))
