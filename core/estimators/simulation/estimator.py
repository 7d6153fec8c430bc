"""Simulation as an estimator: realisations at each target, and summaries over them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri

from ...base.arrays import Floats, chunks
from ...base.messages import InputError, tr
from ...samples.anamorphosis import Anamorphosis, density
from ...samples.declustering import weights_of
from ...samples.samples import Samples
from ...solvers.neighbours import Neighbours
from ...solvers.system import Mean, System
from ...variogram.model import Model
from ..base import Estimator, Fitting, Output, Predictor, Results
from ..kriging import require_levels
from ..probability import with_unit_sill
from .bands import DEFAULT_LINES, TurningBands

MOST_REALISATIONS, MOST_LINES = 2000, 20_000
_SCORES = np.linspace(-8, 8, 1601)


@dataclass(frozen=True, eq=False)
class SimulationEstimator(Estimator):
    """A SimulationEstimator draws realisations that honour the samples and their histogram.

    Fitted to `Samples.none()`, it is unconditional: with `histogram`, or else Gaussian with
    `mean` and the model's sill. Wherever there is a histogram, the model is that of the scores.
    """

    model: Model
    realisations: int = 10
    seed: int = 0
    lines: int = DEFAULT_LINES
    cutoffs: tuple[float, ...] = ()
    quantiles: tuple[float, ...] = ()
    histogram: Anamorphosis | None = None
    mean: float = 0.0

    def __post_init__(self) -> None:
        self.model.require_sill(tr("Simulation"))
        require_levels(self.quantiles)
        if not (1 <= self.realisations <= MOST_REALISATIONS and 1 <= self.lines <= MOST_LINES):
            raise InputError(
                tr(
                    "Use 1 to {realisations} REALISATIONS, and 1 to {lines} LINES. For more "
                    "realisations, run again with another SEED."
                ).format(realisations=MOST_REALISATIONS, lines=MOST_LINES)
            )

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Draw the fields and, given samples, build the system that conditions them.

        A conditioned field is the drawn field plus the simple kriging of what it misses the
        samples' normal scores by.
        """
        histogram, system = self.histogram, None
        if len(samples):
            samples = samples.with_weights(weights_of(samples, fitting.feedback))
            histogram = Anamorphosis.of(samples.values, samples.weights)
        model = with_unit_sill(self.model, fitting.feedback) if histogram else self.model
        bands = TurningBands.of(
            model, self.realisations, self.seed, self.lines, samples.points.shape[1]
        )
        if len(samples) and histogram:
            scores = _untied_scores(samples, histogram)
            ridge = fitting.regularise(System(model, scores[None], Mean.ZERO)).ridge
            misses = scores - bands.at(samples.points, fitting.feedback)
            system = System(model, np.ascontiguousarray(misses), Mean.ZERO, ridge=ridge)
        return _SimulationPredictor(self, bands, histogram, system, samples.values)


def _untied_scores(samples: Samples, histogram: Anamorphosis) -> Floats:
    """Return normal scores in which equal values, such as zeros, are ranked by their neighbours.

    With one score for all of them, the realisations would vary too little there.
    """
    scores, classes = histogram.scores(samples.values), histogram.classes(samples.values)
    tied = np.flatnonzero(np.bincount(classes)[classes] > 1)
    tree, around = cKDTree(samples.points), np.zeros(len(samples))
    for part in chunks(len(tied), 10_000):
        gaps, others = tree.query(samples.points[tied[part]], range(2, min(len(samples), 48) + 1))
        around[tied[part]] = np.average(scores[others], axis=1, weights=1 / gaps)
    order = np.lexsort((around, classes))
    weights = np.maximum(np.asarray(samples.weights), 1e-9 / len(samples))[order]
    levels = np.empty(len(samples))
    levels[order] = (np.cumsum(weights) - weights / 2) / weights.sum()
    return ndtri(levels)


@dataclass(frozen=True, eq=False)
class _SimulationPredictor(Predictor):
    """A _SimulationPredictor conditions simulated fields, and gives them their histogram."""

    settings: SimulationEstimator
    field: TurningBands
    histogram: Anamorphosis | None
    system: System | None  # kriges what the field misses the samples by
    values: Floats

    def bands(self, output: Output) -> int:
        """Return the number of realisations, cutoffs or quantiles that an output has, or 1."""
        return {
            Output.REALISATION: self.settings.realisations,
            Output.PROBABILITY: len(self.settings.cutoffs),
            Output.QUANTILE: len(self.settings.quantiles),
        }.get(output, 1)

    def values_per_target(self, outputs: Collection[Output]) -> int:
        """Count two working values for each realisation, and the outputs' bands."""
        return 2 * self.settings.realisations + sum(map(self.bands, outputs))

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the realisations, or their mean, variance, quantiles or probabilities."""
        values = sum(self._realisations(near, point) for point in near.sub_points())
        values = np.divide(values, near.block.count if near.block else 1)
        near.honour_samples(values, self.values)
        summaries = {
            Output.REALISATION: lambda: values,
            Output.ESTIMATE: lambda: values.mean(axis=0),
            Output.VARIANCE: lambda: values.var(axis=0, ddof=len(values) > 1),
            Output.QUANTILE: lambda: np.quantile(values, self.settings.quantiles, axis=0),
            Output.PROBABILITY: lambda: np.array(
                [(values >= c).mean(axis=0) for c in self.settings.cutoffs]
            ),
        }
        return {output: summaries[output]() for output in wanted}

    def _realisations(self, near: Neighbours, point: Neighbours) -> Floats:
        places = near.listed.places[near.positions] + np.moveaxis(
            (point.targets - near.targets)[:, 0], 0, -1
        )
        scores = self.field.at(
            places.reshape(near.positions.size, -1), near.feedback, with_nugget=not near.block
        )
        scores = scores.reshape(-1, *near.positions.shape)
        if self.system:
            scores += point.solve(self.system).estimates
        if not self.histogram:
            return scores + self.settings.mean
        if near.block and self.field.nugget:
            return np.interp(scores, _SCORES, self._mean_over_nugget)
        return self.histogram.from_scores(scores)

    @cached_property
    def _mean_over_nugget(self) -> Floats:
        """The value at each of `_SCORES`, averaged over the nugget's noise.

        A block holds endless points, so their noise averages out. But it does so among the values,
        and simply leaving it out of the scores would lose metal.
        """
        noise = np.linspace(-5, 5, 401)
        scores = _SCORES[:, None] + self.field.nugget**0.5 * noise
        values = self.histogram.from_scores(scores) if self.histogram else scores
        return np.average(values, axis=1, weights=density(noise))
