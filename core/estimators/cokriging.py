"""Cokriging: the primary variable from its own samples and from those of related ones."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.messages import InputError, tr
from ..samples.declustering import declustered_mean, weights_of
from ..samples.samples import FEWEST_SAMPLES, Samples
from ..search.neighbourhood import ALL_SAMPLES_UP_TO
from ..solvers.neighbours import Neighbours
from ..solvers.system import Border, Mean, System
from ..variogram.coregionalisation.model import Coregionalisation
from ..variogram.drift import Regression
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results, interpolation_variance


class Variant(IntEnum):
    """A Variant is a kind of cokriging, which decides the constraints on the weights."""

    ORDINARY = 0  # the primary's weights sum to 1, and each secondary's to 0
    SIMPLE = 1
    STANDARDISED = 2  # all weights sum to 1, with the secondaries shifted to the primary's mean
    COLLOCATED = 3


@dataclass(frozen=True, eq=False)
class CokrigingEstimator(Estimator):
    """A CokrigingEstimator holds the settings and the secondary samples of a cokriging.

    That may be ordinary, simple or standardised.
    """

    model: Coregionalisation
    others: tuple[Samples, ...]
    variant: Variant = Variant.ORDINARY
    means: tuple[float, ...] = ()  # the primary's first; the declustered ones by default
    # The primary's places. A dense secondary's nearest samples all crowd around the target, and
    # say nothing of it at the primary's samples; so those nearest to these are searched apart.
    anchors: Floats | None = None

    def __post_init__(self) -> None:
        count = 1 + len(self.others)
        if len(self.model) != count or len(self.means) not in (0, count):
            raise InputError(
                tr(
                    "There are {count} variables, with the primary. The model's matrices need "
                    "that many rows, and MEANS, if set, that many numbers."
                ).format(count=count)
            )

    @property
    def secondaries(self) -> Sequence[Samples]:
        """The groups of secondary samples that are searched. A dense variable may have two."""
        return [samples for _, samples in self._searched]

    @cached_property
    def _searched(self) -> list[tuple[int, Samples]]:
        """The groups that are searched, each with the number of its variable."""
        groups = []
        for variable, samples in enumerate(self.others, start=1):
            parts: list[Ints] = [np.arange(len(samples))]
            if self.anchors is not None and len(samples) > ALL_SAMPLES_UP_TO:
                anchored = np.unique(cKDTree(samples.points).query(self.anchors)[1])
                if FEWEST_SAMPLES <= len(anchored) <= len(samples) / 2:
                    parts = [anchored, np.setdiff1d(parts[0], anchored)]
            groups += [(variable, samples.subset(part)) for part in parts]
        return groups

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Standardise the variables, and join them in one system with its constraints."""
        variables = samples, *self.others
        means = self.means or [
            each.values.mean()  # in ordinary cokriging any mean cancels
            if self.variant is Variant.ORDINARY
            else declustered_mean(each, fitting.feedback)
            for each in variables
        ]
        # In units of their deviations all variables have one sill, as the solvers expect.
        spreads = np.sqrt(np.diag(self.model.total))
        groups = [(0, samples), *self._searched]
        values = [(each.values - means[n]) / spreads[n] for n, each in groups]
        of_groups = np.array([n for n, _ in groups])
        labels = np.repeat(of_groups, [len(each) for _, each in groups])
        sums = (
            (spreads[0] / spreads)[None]
            if self.variant is Variant.STANDARDISED
            else np.eye(len(spreads))
        )
        kernel = _JointKernel(self.model.scaled(1 / spreads), of_groups)
        columns = np.concatenate(values)[None]
        system = System(kernel, columns, Mean.UNKNOWN, _WeightSums(sums, labels))
        if self.variant is Variant.SIMPLE:
            system = System(kernel, columns, Mean.ZERO)
        return _CokrigingPredictor(fitting.regularise(system), samples.values, means[0], spreads[0])


@dataclass(frozen=True, eq=False)
class _JointKernel:
    """A _JointKernel is a coregionalisation's covariance between samples of any two variables.

    The last coordinate of a point says which group of samples it is in.
    """

    model: Coregionalisation
    variables: Ints  # the number of each group's variable
    sill: float = 1.0
    headroom: float = 0.0

    @property
    def is_smooth(self) -> bool:
        """Whether some combination of the variables has almost no nugget.

        Near-copies of a variable unsettle the system just as a smooth kernel does.
        """
        return bool(np.linalg.eigvalsh(self.model.nugget).min() <= 0.01)

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return Σₛ Bₛ[i, j] ρₛ(a − b) for variables i and j, summed over the structures.

        Two different variables at one place also get their cross nugget.
        """
        first, second = (self.variables.take(points[-1].astype(np.intp)) for points in (a, b))
        pair = first * len(self.model) + second
        cross_nugget = self.model.nugget * (1 - np.eye(len(self.model)))
        total = cross_nugget.take(pair)
        for one, other in zip(a[:-1], b[:-1]):
            total *= one == other
        for part, sills in zip(self.model.structures, self.model.sills):
            total += sills.take(pair) * part.covariance(a[:-1], b[:-1])
        return total


@dataclass(frozen=True, eq=False)
class _WeightSums:
    """_WeightSums are the constraints on the sums of each variable's weights."""

    sums: Floats  # (constraints, variables): what a weight of each variable adds to each
    labels: Ints  # (samples,)

    def border(self, near: Neighbours) -> Border:
        """Return the constraints at a batch's samples, and at its targets as the primary."""
        at_targets = np.multiply.outer(self.sums[:, 0], np.ones(near.positions.shape))
        return Border(self.sums[:, self.labels[near.index[:, 0]]], at_targets)


@dataclass(frozen=True, eq=False)
class _CokrigingPredictor(Predictor):
    """A _CokrigingPredictor cokriges in standard units, and returns to those of the primary."""

    system: System
    values: Floats  # the primary variable's, at its samples
    mean: float
    spread: float

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Solve the system, and return the results in the primary variable's units."""
        weighted = Output.INTERPOLATION_VARIANCE in wanted
        solution = near.solve(self.system, variance=Output.VARIANCE in wanted, weights=weighted)
        results = self._results(
            near, solution.estimates[0], solution.variances[0], solution.weights
        )
        return results | {Output.LAGRANGE: self.spread**2 * solution.lagrange[0]}

    def _results(
        self, near: Neighbours, estimate: Floats, variance: Floats, weights: Floats
    ) -> Results:
        estimate = self.mean + self.spread * estimate
        near.honour_samples(estimate, self.values)
        results = {Output.ESTIMATE: estimate, Output.VARIANCE: self.spread**2 * variance}
        if len(weights):
            primary = near.index < len(self.values)
            own = replace(near, index=near.index * primary, chosen=near.chosen & primary)
            results[Output.INTERPOLATION_VARIANCE] = interpolation_variance(
                own, self.values, weights * primary, estimate
            )
        return results


@dataclass(frozen=True)
class CollocatedEstimator(Estimator):
    """A CollocatedEstimator cokriges with the covariates at the target alone.

    It assumes a Markov model, so it needs only the primary variable's variogram.

    Several covariates act as one: the regression of the primary on them.
    """

    model: Model
    mean: float | None = None

    def __post_init__(self) -> None:
        self.model.require_sill(tr("Cokriging"))

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Regress the values on the covariates, and set up simple kriging of the values."""
        regression, weights = Regression.of(samples), weights_of(samples, fitting.feedback)
        secondary = regression.at(samples.covariates)
        if not np.ptp(secondary) > 1e-12 * np.abs(samples.values).max():
            raise InputError(tr("A variable is constant, so it can't help. Leave it out."))
        correlation = min(float(secondary.std() / samples.values.std()), 0.9999)
        fitting.feedback.info(
            tr("The correlation with the secondary variable is {value:.3f}.").format(
                value=correlation
            )
        )
        mean = float(weights @ samples.values) if self.mean is None else self.mean
        spread, scale = self.model.sill**0.5, float(secondary.std())
        level = (regression.intercept - weights @ secondary) / scale
        system = System(
            self.model.scaled(spread**-2), (samples.values[None] - mean) / spread, Mean.ZERO
        )
        standard = Regression(float(level), regression.slopes / scale)
        return _CollocatedPredictor(
            fitting.regularise(system), samples.values, mean, spread, standard, correlation
        )


@dataclass(frozen=True, eq=False)
class _CollocatedPredictor(_CokrigingPredictor):
    """A _CollocatedPredictor updates a simple kriging by the secondary at each target."""

    secondary: Regression  # gives the secondary variable, with a mean of 0 and a variance of 1
    correlation: float

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Krige the primary, and then update the estimate with the secondary's value s.

        Under the Markov model the system splits so. In standard units, with the correlation ρ,
        simple kriging's z* and σ², and the target's own variance C₀:

            gain = ρσ² / (ρ²σ² + (1 − ρ²) C₀)
            estimate = z* + gain (s − ρz*),  variance = σ² (1 − ρ gain)
        """
        kriged = near.solve(
            self.system, variance=True, weights=Output.INTERPOLATION_VARIANCE in wanted
        )
        (estimate,), (variance,), rho = kriged.estimates, kriged.variances, self.correlation
        (within,) = self.system.within(near.block, len(near.points))
        gain = rho * variance / (rho**2 * variance + (1 - rho**2) * within + 1e-300)
        estimate = estimate + gain * (self.secondary.at(near.covariates) - rho * estimate)
        return self._results(near, estimate, variance * (1 - gain * rho), kriged.weights)
