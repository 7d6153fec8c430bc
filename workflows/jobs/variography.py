"""The experimental variogram of a data set, and a model for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...core.arrays import Floats
from ...core.engine import Tile
from ...core.estimators.base import Output
from ...core.estimators.drift import Drift
from ...core.messages import Feedback, InputError, tr
from ...core.space.grid import Grid
from ...core.variogram import least_squares
from ...core.variogram.automatic import warn_of_doubtful
from ...core.variogram.experimental import (
    COMPASS,
    Direction,
    Lagging,
    Lags,
    VariogramMap,
    experimental_variogram,
    variogram_map,
)
from ...core.variogram.least_squares import Weighting
from ...core.variogram.measures import Measure
from ...core.variogram.model import Model
from ...core.variogram.variable import Transform, Variable
from ...formats.crs import Crs
from ...formats.reports.page import Report
from ...formats.reports.variogram import variogram_report
from ..data.dataset import Dataset
from ..methods.levels import cutoffs_or_median
from ..methods.models import ModelLike, announce, as_model, model_of
from ..rasters import Map


@dataclass(frozen=True)
class VariogramSettings:
    transform: Transform = Transform.NONE
    threshold: float | None = None  # of an indicator
    drift_degree: int = 1  # for residuals, unless the data have covariates
    measure: Measure = Measure.SEMIVARIOGRAM
    lagging: Lagging = field(default_factory=Lagging)
    azimuths: tuple[float, ...] = ()
    angle_tolerance: float = 22.5
    bandwidth: float | None = None
    second_field: str = ""  # for a cross-variogram

    def __post_init__(self) -> None:
        if self.angle_tolerance <= 0 or (self.bandwidth is not None and self.bandwidth <= 0):
            raise InputError(tr("ANGLE_TOLERANCE and BANDWIDTH must be above 0."))

    def directions(self, default: tuple[float, ...] = ()) -> list[Direction]:
        return [
            Direction(each, self.angle_tolerance, self.bandwidth)
            for each in self.azimuths or default
        ]

    def variable(self, data: Dataset, feedback: Feedback) -> Variable:
        samples, drift, threshold = data.samples, Drift(), 0.0
        if self.transform.has_drift and (data.covariate_rasters or data.covariate_fields):
            samples, drift = data.samples_with_covariates(feedback), Drift(covariates=True)
        elif self.transform.has_drift:
            drift = Drift.polynomial(self.drift_degree)
        if self.transform is Transform.INDICATOR:
            (threshold,) = cutoffs_or_median(self.threshold, samples, feedback)
        return Variable.of(samples, self.transform, feedback, drift, threshold)


@dataclass(frozen=True)
class ModelChoice:
    """Without a weighting, the model is the given one, or else the automatic one."""

    given: ModelLike = None  # where least squares start
    weighting: Weighting | None = None
    locked: str = ""


class Variography:
    def __init__(
        self, data: Dataset, settings: VariogramSettings, choice: ModelChoice, feedback: Feedback
    ) -> None:
        self._data, self._settings, self._feedback = data, settings, feedback
        self._variable = settings.variable(data, feedback)
        self._samples = self._variable.residuals
        if settings.measure is Measure.CROSS_VARIOGRAM:
            if not settings.second_field:
                raise InputError(tr("A cross-variogram needs two fields. Set SECONDARY_FIELD."))
            second = data.with_samples(self._samples).mean_of_field(settings.second_field, feedback)
            self._samples = self._samples.with_covariates(second[None], feedback)
        self._lags = self._lags_in(settings.directions() or [None])
        require_pairs(*self._lags)
        self.model = self._model(choice)

    def columns(self) -> dict[str, Floats]:
        """A row for each lag of each direction."""
        parts = []
        for lags in self._lags:
            modelled = lags.pairs * np.nan
            if self._settings.measure.estimates_semivariance:
                modelled = least_squares.model_at(self.model, lags.distances, lags.azimuth)
            azimuths = np.full(len(lags.pairs), np.nan if lags.azimuth is None else lags.azimuth)
            parts.append((azimuths, lags.distances, lags.pairs, lags.values, modelled))
        return dict(
            zip(
                ("azimuth", "distance", "pairs", "value", "model"), map(np.concatenate, zip(*parts))
            )
        )

    def map(self) -> Map:
        """The measure for each separation, around (0, 0)."""
        found, output = self._map, Output.SEPARATION
        side = len(found.values)
        grid = Grid(-found.reach, found.reach, found.cell_size, found.cell_size, side, side)
        tile = Tile(next(grid.windows(side)), {output: found.values[None]})
        bands = {output: [f"{self._data.name}, {self._settings.measure.label}"]}
        return Map(grid, Crs(), 32, [tile], bands, {output: output}, {})

    def report(self) -> Report:
        settings = self._settings
        if settings.azimuths:
            plots = self._lags_in([None]), self._lags
        else:
            plots = self._lags, self._lags_in(settings.directions(COMPASS))
        name = f"{self._data.name} ({settings.transform.label})"
        return variogram_report(name, settings.measure, self.model, plots, self._map)

    @cached_property
    def _map(self) -> VariogramMap:
        return variogram_map(
            self._samples, self._settings.lagging, self._settings.measure, self._feedback
        )

    def _lags_in(self, directions: Sequence[Direction | None]) -> list[Lags]:
        lagging, measure = self._settings.lagging, self._settings.measure
        return experimental_variogram(self._samples, lagging, directions, measure, self._feedback)

    def _model(self, choice: ModelChoice) -> Model:
        settings, feedback, lags = self._settings, self._feedback, self._lags
        if choice.weighting is None:
            if choice.locked:
                raise InputError(tr("LOCKED needs a least-squares FIT and a starting VARIOGRAM."))
            return model_of(self._variable, choice.given, feedback)
        if not settings.measure.estimates_semivariance:
            directions: Sequence[Direction | None] = settings.directions() or [None]
            lags = experimental_variogram(
                self._variable.residuals, settings.lagging, directions, feedback=feedback
            )
        start = as_model(choice.given)
        locked = least_squares.parse_locks(choice.locked, start)
        if start:
            model = least_squares.fit_least_squares(start, lags, choice.weighting, locked, feedback)
        else:
            model = least_squares.fit_best_family(lags, choice.weighting, feedback)
        announce(model, feedback)
        warn_of_doubtful(model, self._variable.samples, feedback)
        return model


def require_pairs(*lags: Lags) -> None:
    if not any(len(each.pairs) for each in lags):
        raise InputError(tr("No pair of samples lies within the cutoff. Raise CUTOFF."))
