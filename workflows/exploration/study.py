"""The variograms and checks that the workbench shows of a data set and of a model for it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet
from ...core.driver.driver import Driver
from ...core.estimators.base import Output
from ...core.estimators.kriging import KrigingEstimator
from ...core.samples.anamorphosis import Anamorphosis
from ...core.samples.samples import Samples
from ...core.samples.trials import Trials
from ...core.space.footprint import Footprint
from ...core.space.grid import Grid
from ...core.validation.scores import Errors
from ...core.variogram import experimental
from ...core.variogram.automatic import normal_scores, warn_of_nugget
from ...core.variogram.experimental import COMPASS, Lagging, Lags, VariogramMap, all_round
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model
from ...core.variogram.pairs import Pairs
from ...core.variogram.variable import Transform, Variable
from ..data.dataset import Dataset
from .variography import VariogramSettings, require_pairs

_MOST_LEFT_OUT = 2000
_PREVIEW_CELLS = 70
_MOST_PAIRS = 2_000_000  # more would not move a dot


@dataclass(frozen=True, eq=False)
class Study:
    """A Study holds all that the workbench shows of a data set that doesn't depend on the model."""

    data: Dataset
    variable: Variable
    measure: Measure
    lagging: Lagging
    lags: Lags
    directional: list[Lags]
    map: VariogramMap
    pairs: Pairs
    anamorphosis: Anamorphosis
    normality: Lags
    downwards: list[Lags]  # the lags down the holes, in three dimensions
    # It tests a model in the map that it is for, if that map doesn't use the kriging variance.
    errors_in_map: Callable[[Model, Feedback], Errors] | None = None

    @classmethod
    def of(cls, data: Dataset, settings: VariogramSettings, feedback: Feedback) -> Study:
        """Compute the experimental variograms, the cloud, the map and the check of normality."""
        variable = settings.variable(data, feedback)
        measure = settings.measure
        lagging = replace(settings.lagging, most_pairs=_MOST_PAIRS)
        samples = variable.residuals
        directions = all_round(samples), *settings.directions(samples, COMPASS)
        lags, *directional = experimental.experimental_variogram(
            samples, lagging, directions, measure, feedback
        )
        require_pairs(lags)
        scores = normal_scores(data.samples, feedback)
        return cls(
            data,
            variable,
            measure,
            lagging,
            lags,
            directional,
            experimental.variogram_map(samples, lagging, measure, feedback),
            experimental.cloud(samples, lagging, feedback),
            Anamorphosis.of(data.samples.values, scores.weights),
            experimental.bivariate_normal_check(scores, lagging, feedback),
            _downwards(samples, measure, feedback),
        )

    def semivariogram(self, feedback: Feedback) -> tuple[Lags, list[Lags], list[Lags]]:
        """Return the semivariogram's lags in all directions, in each, and down the holes.

        They are those of the semivariogram whatever measure is shown.
        """
        if self.measure.estimates_semivariance and len(self.directional) > 2:
            return self.lags, self.directional, self.downwards
        samples = self.variable.residuals
        directions = all_round(samples), *VariogramSettings().directions(samples, COMPASS)
        lags, *directional = experimental.experimental_variogram(
            samples, self.lagging, directions, feedback=feedback
        )
        return lags, directional, _downwards(samples, Measure.SEMIVARIOGRAM, feedback)

    def lags_to_fit(self, model: Model) -> list[Lags]:
        """Return the lags that a model is fitted to, which are directional if it has axes."""
        has_axes = any(part.minor or part.dip for part in model.structures)
        return [*(self.directional if has_axes else [self.lags]), *self.downwards]


def _downwards(samples: Samples, measure: Measure, feedback: Feedback) -> list[Lags]:
    has_depth = samples.space.has_depth
    return [experimental.down_the_holes(samples, measure, feedback)] if has_depth else []


def _kriging(variable: Variable, model: Model) -> KrigingEstimator:
    """Return the kriging of the transformed values, as the methods would use this model."""
    is_scores = variable.transform is Transform.NORMAL_SCORES
    return KrigingEstimator(model, 0.0 if is_scores else None, variable.drift)


def left_out_trials(samples: Samples) -> Trials:
    """Return trials that each leave out a sample, or its stretch of hole.

    Only measured samples are tested, since a bound has no value to compare an estimate with.
    """
    most = _MOST_LEFT_OUT if samples.holes is None else _MOST_LEFT_OUT // 2
    measured = np.flatnonzero(samples.is_measured)
    some = measured[:: len(measured) // most + 1]
    # The next composite of a hole gives a value away, and no block has one so near.
    clearance = 0.0 if samples.holes is None else samples.sampling.gap
    return Trials(some, np.full(len(some), clearance))


def left_out_errors(variable: Variable, model: Model, feedback: Feedback) -> Errors:
    """Krige some of the samples without themselves, or their stretch of hole, for the errors."""
    samples, wanted = variable.samples, [Output.ESTIMATE, Output.VARIANCE]
    trials = left_out_trials(samples)
    found = Driver(samples, _kriging(variable, model), feedback=feedback).hold_out(trials, wanted)
    return Errors(samples.values[trials.samples], *(found[output][0] for output in wanted))


class Check(NamedTuple):
    """A Check shows how a model does, on samples left out one at a time and as a small map."""

    errors: Errors
    preview: Floats  # in three dimensions, it is a plan at the samples' median elevation
    is_of_holes: bool
    stated: Errors  # the errors beside the variances and the intervals that the map would state

    @classmethod
    def of(cls, study: Study, model: Model, feedback: Feedback) -> Check:
        """Cross-validate a model, and krige a small map of the samples' hull with it."""
        variable = study.variable
        warn_of_nugget(model, variable.samples, feedback)
        samples, errors = variable.samples, left_out_errors(variable, model, feedback)
        if variable.drift.covariates:  # the rasters aren't at hand, so show the residuals
            driver = Driver(variable.residuals, KrigingEstimator(model), None, Quiet(feedback))
        else:
            driver = Driver(samples, _kriging(variable, model), None, Quiet(feedback))

        hull = samples.space.convex_hull(samples.space.to_points(samples.points))
        hull = hull if hull.area else hull.buffer(hull.length / 10)
        grid = Grid.covering(hull.bounds, cells_across=_PREVIEW_CELLS)
        inside = Footprint(grid, hull).mask(grid.whole)
        points, preview = grid.centres_in(grid.whole, inside), np.full(inside.shape, np.nan)
        if samples.space.has_depth:
            points = np.c_[points, np.full(len(points), np.median(samples.points[:, 2]))]
        preview[inside] = driver.at_points(points, [Output.ESTIMATE])[Output.ESTIMATE][0]
        stated = errors
        if study.errors_in_map and model.has_sill:
            stated = study.errors_in_map(model, feedback)
        return cls(errors, preview, samples.holes is not None, stated)
