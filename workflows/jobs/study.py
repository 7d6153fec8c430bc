"""What the workbench shows of a data set, and of a model for it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.driver import Interpolator
from ...core.estimators.base import Output
from ...core.estimators.kriging import Kriging
from ...core.gaussian.anamorphosis import Anamorphosis
from ...core.messages import Feedback, Quiet
from ...core.space.footprint import Footprint
from ...core.space.grid import Grid
from ...core.validation.scores import Errors
from ...core.variogram import experimental
from ...core.variogram.automatic import normal_scores, warn_of_nugget
from ...core.variogram.experimental import COMPASS, Lagging, Lags, VariogramMap
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model
from ...core.variogram.pairs import Pairs
from ...core.variogram.variable import Variable
from ..data.dataset import Dataset
from .variography import VariogramSettings, require_pairs

_MOST_LEFT_OUT = 2000
_PREVIEW_CELLS = 70
_MOST_PAIRS = 2_000_000  # more would not move a dot


@dataclass(frozen=True, eq=False)
class Study:
    """All that doesn't depend on the model."""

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

    @classmethod
    def of(cls, data: Dataset, settings: VariogramSettings, feedback: Feedback) -> Study:
        variable, measure, lagging = (
            settings.variable(data, feedback),
            settings.measure,
            replace(settings.lagging, most_pairs=_MOST_PAIRS),
        )
        samples, directions = variable.residuals, settings.directions(COMPASS)
        lags, *directional = experimental.experimental_variogram(
            samples, lagging, [None, *directions], measure, feedback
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
        )

    def semivariogram(self, feedback: Feedback) -> list[Lags]:
        """In all directions, and then in each, whatever measure is shown."""
        if self.measure.estimates_semivariance and len(self.directional) > 2:
            return [self.lags, *self.directional]
        directions = [None, *map(experimental.Direction, COMPASS)]
        return experimental.experimental_variogram(
            self.variable.residuals, self.lagging, directions, feedback=feedback
        )

    def lags_to_fit(self, model: Model) -> list[Lags]:
        return self.directional if any(part.minor for part in model.structures) else [self.lags]


def left_out_errors(variable: Variable, model: Model, feedback: Feedback) -> Errors:
    samples, wanted = variable.samples, [Output.ESTIMATE, Output.VARIANCE]
    some = np.arange(0, len(samples), len(samples) // _MOST_LEFT_OUT + 1)
    interpolator = Interpolator(samples, variable.kriging(model), feedback=feedback)
    found = interpolator.leave_one_out(wanted, some)
    return Errors(samples.values[some], *(found[output][0] for output in wanted))


class Check(NamedTuple):
    """How a model does: on samples left out one at a time, and as a small map."""

    errors: Errors
    preview: Floats

    @classmethod
    def of(cls, variable: Variable, model: Model, feedback: Feedback) -> Check:
        warn_of_nugget(model, variable.samples, feedback)
        samples, errors = variable.samples, left_out_errors(variable, model, feedback)
        if variable.drift.covariates:  # the rasters aren't at hand, so show the residuals
            interpolator = Interpolator(variable.residuals, Kriging(model), None, Quiet(feedback))
        else:
            interpolator = Interpolator(samples, variable.kriging(model), None, Quiet(feedback))

        hull = samples.space.convex_hull(samples.space.to_points(samples.points))
        hull = hull if hull.area else hull.buffer(hull.length / 10)
        grid = Grid.covering(hull.bounds, cells_across=_PREVIEW_CELLS)
        preview = np.empty((grid.rows, grid.columns))
        for window, results, _ in interpolator.over_grid(
            grid, [Output.ESTIMATE], Footprint(grid, hull)
        ):
            preview[window.slices] = results[Output.ESTIMATE][0]
        return cls(errors, preview)
