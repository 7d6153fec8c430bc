"""The experimental variogram of a data set, and a model for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import cycle

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.unused import warn_of_unused
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.samples.samples import Samples
from ...core.space.ellipse import Ellipsoid
from ...core.space.grid import Grid
from ...core.variogram import least_squares
from ...core.variogram.automatic import warn_of_doubtful
from ...core.variogram.drift import Drift
from ...core.variogram.experimental import (
    COMPASS,
    Direction,
    Lagging,
    Lags,
    VariogramMap,
    all_round,
    along_axes,
    down_the_holes,
    experimental_variogram,
    variogram_map,
)
from ...core.variogram.least_squares import Weighting
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model, main_ranges
from ...core.variogram.variable import Transform, Variable
from ...formats.crs import Crs
from ...formats.reports.page import Report
from ...formats.reports.variogram import add_depth, variogram_report
from ..data.at_samples import mean_of_field, samples_with_covariates
from ..data.dataset import Dataset
from ..mapping.raster_stream import RasterStream
from ..methods.levels import cutoffs_or_median
from ..methods.models import ModelLike, announce, as_model, model_of
from .suitability import check_for_variogram


@dataclass(frozen=True)
class VariogramSettings:
    """VariogramSettings says what an experimental variogram measures, and in which directions."""

    transform: Transform = Transform.NONE
    threshold: float | None = None  # the value that an indicator's samples must reach
    drift_degree: int = 1  # the drift of residuals, unless the data have covariates
    measure: Measure = Measure.SEMIVARIOGRAM
    lagging: Lagging = field(default_factory=Lagging)
    azimuths: tuple[float, ...] = ()
    angle_tolerance: float = 22.5
    bandwidth: float | None = None
    second_field: str = ""  # the other field of a cross-variogram
    dips: tuple[float, ...] = ()  # a dip for each azimuth, or one for all

    def __post_init__(self) -> None:
        if self.angle_tolerance <= 0 or (self.bandwidth is not None and self.bandwidth <= 0):
            raise InputError(tr("ANGLE_TOLERANCE and BANDWIDTH must be above 0."))
        if self.dips and not (self.azimuths and len(self.dips) in (1, len(self.azimuths))):
            raise InputError(tr("Give as many DIPS as AZIMUTHS, or one for them all."))

    def warn_of_unused(self, data: Dataset, feedback: Feedback) -> None:
        """Warn of each given setting that this transform or measure has no use for."""
        if self.threshold is not None and self.transform is not Transform.INDICATOR:
            reason = tr("It applies only to the variogram of an indicator.")
            warn_of_unused(["THRESHOLD"], reason, feedback)
        if self.second_field and self.measure is not Measure.CROSS_VARIOGRAM:
            reason = tr("It applies only to a cross-variogram.")
            warn_of_unused(["SECONDARY_FIELD"], reason, feedback)
        degree = ["DRIFT_DEGREE"] * (self.drift_degree != 1)
        rasters = ["DRIFT_RASTERS"] * bool(data.covariates.names)
        if not self.transform.has_drift:
            reason = tr("It applies only to the variogram of residuals.")
            warn_of_unused([*degree, *rasters], reason, feedback)
        elif rasters:
            warn_of_unused(degree, tr("The drift follows DRIFT_RASTERS instead."), feedback)

    def directions(self, samples: Samples, default: tuple[float, ...] = ()) -> list[Direction]:
        """Return a direction for each azimuth that was given, or else for each in `default`."""
        has_depth = samples.space.has_depth
        if self.dips and not has_depth:
            raise InputError(tr("DIPS needs three DIMENSIONS. Change one of the two."))
        return [
            Direction(
                azimuth, self.angle_tolerance, self.bandwidth, dip, has_depth and not self.dips
            )
            for azimuth, dip in zip(self.azimuths or default, cycle(self.dips or [0.0]))
        ]

    def variable(self, data: Dataset, feedback: Feedback) -> Variable:
        """Return the samples' values after the transform, with any drift."""
        samples, drift, threshold = data.samples, Drift(), 0.0
        if self.transform.has_drift and data.covariates.names:
            samples, drift = samples_with_covariates(data, feedback), Drift(covariates=True)
        elif self.transform.has_drift:
            drift = Drift.polynomial(self.drift_degree)
        if self.transform is Transform.INDICATOR:
            (threshold,) = cutoffs_or_median(self.threshold, samples, feedback)
        return Variable.of(samples, self.transform, feedback, drift, threshold)


@dataclass(frozen=True)
class ModelChoice:
    """A ModelChoice says how the model of a variogram is found.

    With a weighting it is fitted by least squares. Without one it is the given model, or else the
    automatic one.
    """

    given: ModelLike = None  # where least squares start
    weighting: Weighting | None = None
    locked: str = ""


class Variography:
    """A Variography holds the experimental variogram of all the samples, and a model for it."""

    def __init__(
        self, data: Dataset, settings: VariogramSettings, choice: ModelChoice, feedback: Feedback
    ) -> None:
        self.data, self.settings, self._feedback = data, settings, feedback
        check_for_variogram(data, feedback)
        settings.warn_of_unused(data, feedback)
        self._variable = settings.variable(data, feedback)
        self._samples = self._variable.residuals
        if settings.measure is Measure.CROSS_VARIOGRAM:
            if not settings.second_field:
                raise InputError(tr("A cross-variogram needs two fields. Set SECONDARY_FIELD."))
            second = mean_of_field(
                data.with_samples(self._samples), settings.second_field, feedback
            )
            self._samples = self._samples.with_covariates(second[None], feedback)
        self._lags = self._asked_for(self._samples, settings.measure)
        require_pairs(*self._lags)
        self.model = self._model(choice)
        self.is_automatic = choice.weighting is None and not as_model(choice.given)

    def columns(self) -> dict[str, Floats]:
        """Return a table with a row for each lag of each direction."""
        parts, names = [], ["azimuth", "distance", "pairs", "value", "model"]
        names += ["dip", "in_hole"] * self._samples.space.has_depth
        for lags in self._lags:
            modelled = lags.pairs * np.nan
            if self.settings.measure.estimates_semivariance:
                modelled = least_squares.model_at(
                    self.model, lags.distances, lags.azimuth, lags.dip
                )
            azimuth = np.nan if lags.azimuth is None else float(lags.azimuth)
            row = azimuth, lags.distances, lags.pairs, lags.values, modelled
            parts.append(np.broadcast_arrays(*row, float(lags.dip), int(lags.in_holes)))
        return dict(zip(names, map(np.concatenate, zip(*parts))))

    def map(self) -> RasterStream:
        """Return a raster of the measure for each separation, around (0, 0)."""
        found, output = self._map, Output.SEPARATION
        side = len(found.values)
        grid = Grid(-found.reach, found.reach, found.cell_size, found.cell_size, side, side)
        tile = Tile(next(grid.windows(side)), {output: found.values[None]})
        bands = {output: [f"{self.data.name}, {self.settings.measure.label}"]}
        return RasterStream(grid, Crs(), 32, [tile], bands, {output: output}, {})

    def report(self, follower: Model | None = None) -> Report:
        """Return a page with the model over the lags, and the variogram map.

        A `follower` keeps closer to the lags than the model, and describes the samples instead.
        """
        settings, samples, feedback = self.settings, self._samples, self._feedback
        overall, *directional = experimental_variogram(
            samples,
            settings.lagging,
            [all_round(samples), *settings.directions(samples, COMPASS)],
            settings.measure,
            feedback,
        )
        name, plots = f"{self.data.name} ({settings.transform.label})", ([overall], directional)
        report = variogram_report(name, settings.measure, self.model, plots, self._map, follower)
        if samples.space.has_depth:
            ranges = main_ranges(self.model.structures) or Ellipsoid(*[samples.diagonal / 4] * 3)
            axes = along_axes(samples, ranges, settings.measure, feedback)
            add_depth(report, settings.measure, self.model, self._lags[-1], axes)
        return report

    @cached_property
    def _map(self) -> VariogramMap:
        return variogram_map(
            self._samples, self.settings.lagging, self.settings.measure, self._feedback
        )

    def _asked_for(self, samples: Samples, measure: Measure) -> list[Lags]:
        """Return the lags of each direction. In three dimensions, the last go down the holes."""
        settings, feedback = self.settings, self._feedback
        directions: Sequence[Direction | None] = settings.directions(samples) or [
            all_round(samples)
        ]
        lags = experimental_variogram(samples, settings.lagging, directions, measure, feedback)
        return (
            [*lags, down_the_holes(samples, measure, feedback)] if samples.space.has_depth else lags
        )

    def _model(self, choice: ModelChoice) -> Model:
        settings, feedback, lags = self.settings, self._feedback, self._lags
        if choice.weighting is None:
            if choice.locked:
                raise InputError(tr("LOCKED needs a least-squares FIT and a starting VARIOGRAM."))
            return model_of(self._variable, choice.given, feedback)
        if not settings.measure.estimates_semivariance:
            lags = self._asked_for(self._variable.residuals, Measure.SEMIVARIOGRAM)
        start = as_model(choice.given)
        locked = least_squares.parse_locks(choice.locked, start)
        if start:
            model = least_squares.fit_least_squares(start, lags, choice.weighting, locked, feedback)
        else:
            model = least_squares.fit_best_family(
                lags, choice.weighting, feedback, self._samples.space.dimensions
            )
        announce(model, feedback)
        warn_of_doubtful(model, self._variable.samples, feedback)
        return model


def require_pairs(*lags: Lags) -> None:
    """Refuse lags of which none has a pair of samples."""
    if not any(len(each.pairs) for each in lags):
        raise InputError(tr("No pair of samples lies within the cutoff. Raise CUTOFF."))
