"""The errors of a fitted map at any points: how large they are, and how they go together."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.automatic.choice import parse_choice
from ...core.base.arrays import Floats, Ints
from ...core.base.messages import InputError, tr
from ...core.estimators.base import Output
from ...core.estimators.columns import KrigedColumns
from ...core.planning.kriging_errors import KrigingErrors, MapErrors
from ...core.planning.spots import Spots, farthest_first
from ...core.solvers.system import Mean
from ...core.variogram.model import Model
from ..mapping.fitted_map import FittedMap
from ..methods.domain_fit import DomainFit
from ..validation.matched import estimate_cells

MOST_SAMPLES = 2500  # in a domain, whose errors' covariances are exact
_SPREAD_SAMPLES, _TO_SPREAD_FROM = 1200, 15_000  # that stand for more than that


class Cells(NamedTuple):
    """Cells are spots that the map has a value for, with what it says of each."""

    spots: Spots
    variances: Floats  # of the error, in the field's own unit, squared
    chances: Floats | None  # of reaching the cutoff

    @classmethod
    def of(cls, fitted_map: FittedMap, spots: Spots) -> Cells:
        """Estimate at the spots, and drop those without a value, as where a raster has none."""
        cutoffs, limits = fitted_map.cutoffs, fitted_map.options.limits
        outputs = [Output.VARIANCE, *[Output.PROBABILITY] * bool(cutoffs)]
        found = estimate_cells(fitted_map, outputs, spots.points)
        limits.apply(found, cutoffs, limits.at(spots.points, fitted_map.data.crs))
        known = np.isfinite(found[Output.VARIANCE][0])
        if not known.any():
            raise nothing_is_mapped()
        chances = np.clip(found[Output.PROBABILITY][0, known], 0, 1) if cutoffs else None
        return cls(spots.take(known), found[Output.VARIANCE][0, known], chances)


def nothing_is_mapped() -> InputError:
    """Return the error for an area in which the map has no value."""
    return InputError(
        tr("The map has no value in this area. Check MASK, and the rasters that it follows.")
    )


class ErrorModel:
    """An ErrorModel gives the covariances of a fitted map's errors, in all its domains.

    They are those of ordinary kriging with each domain's model. What a transform, a trend or
    covariates add is in the map's own variance, by which the planner weighs each cell.

    Attributes
    ----------
    is_exact
        Whether it holds all the samples. If not, it holds an even pick of them.
    """

    def __init__(self, fitted_map: FittedMap, near: Floats | None = None) -> None:
        """Factor the samples. A pick of them also has those closest to the points `near`."""
        self._map, self._fits = fitted_map, list(fitted_map.fits.values())
        self.is_exact = all(len(fit.samples) <= MOST_SAMPLES for fit in self._fits)
        options, self._domains, new_errors = fitted_map.options, [], []
        for fit in self._fits:
            samples, system = fit.samples, fit.driver.predictor.kriging_system()
            errors = system.ridge + (0 * samples.values if system.errors is None else system.errors)
            some = _pick(fit, near)
            given = _model_of(fit), samples.points[some], errors[some]
            self._domains.append(KrigingErrors(*given, options.workers, options.feedback))
            new_errors.append(np.median(errors[samples.is_measured]))
        self._new_errors = np.array(new_errors)

    def at(self, points: Floats) -> MapErrors:
        """Return the errors at points that some domain's fit estimates."""
        owners, places = self._map.locate(points), self._map.data.space.to_places(points)
        errors = [
            domain.at(places[owners == n], _kriging_variances(fit, points[owners == n]))
            for n, (domain, fit) in enumerate(zip(self._domains, self._fits))
        ]
        return MapErrors(self._domains, owners, errors)

    def own_errors(self, points: Floats) -> Floats:
        """Return the error variance of a new sample at each point: the median of its domain's."""
        return self._new_errors[self._map.locate(points)]


def _model_of(fit: DomainFit) -> Model:
    """Return the fit's variogram in its system's units, with any nugget that the map hides."""
    if isinstance(fit.model, Model):
        return fit.model
    model = parse_choice(fit.choice).model
    return model.scaled(1 / model.sill)


def _pick(fit: DomainFit, near: Floats | None) -> Ints:
    """Return the positions of all of a fit's samples, or of as many as can be factored quickly."""
    samples = fit.samples
    if len(samples) <= MOST_SAMPLES:
        return np.arange(len(samples))
    some = samples.some(_TO_SPREAD_FROM)
    spread = some[farthest_first(samples.points[some], _SPREAD_SAMPLES)]
    if near is None:
        return spread
    each = (MOST_SAMPLES - _SPREAD_SAMPLES) // len(near)
    return np.union1d(spread, samples.tree.query(samples.space.to_places(near), each)[1])


def _kriging_variances(fit: DomainFit, points: Floats) -> Floats | None:
    """Return the ordinary kriging variances from all the samples, if `_pick` has left some out."""
    if len(fit.samples) <= MOST_SAMPLES or not len(points):
        return None
    system = fit.driver.predictor.kriging_system()
    plain = replace(
        system, kernel=_model_of(fit), values=system.values[:1], mean=Mean.UNKNOWN, constraints=None
    )
    driver = fit.driver.with_predictor(KrigedColumns(plain))
    return driver.at_points(points, [Output.VARIANCE])[Output.VARIANCE][0]
