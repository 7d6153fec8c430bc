"""The functions that fit and estimate in one call. They take bare `Samples` as well."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from os import PathLike
from typing import Any

from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.workers import Workers
from ...core.estimators.base import Estimator, Output
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import Neighbourhood
from ...core.variogram.automatic import fit_scores_automatically
from ...core.variogram.drift import Drift
from ...core.variogram.model import Model
from ...core.variogram.variable import Transform, Variable
from ...formats.crs import Crs
from ..data.arguments import as_points
from ..data.at_samples import samples_with_covariates
from ..data.dataset import Dataset
from ..data.spaces import space_for
from ..exploration.suitability import check_for_variogram
from ..mapping import exports
from ..mapping.fit_checks import no_such_output, warn_of_unused_levels
from ..mapping.fitted_map import FittedMap
from ..mapping.make_map import make_map
from ..mapping.region import Region
from ..methods.domain_fit import DomainFit
from ..methods.method import Levels, Method
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions

# In diagonals of the samples, when those are in degrees. No length in metres is as short.
_LONGEST_IN_DEGREES = 30


def fit_variogram(
    samples: Dataset | Samples,
    *,
    drift: Drift | None = None,
    lognormal: bool = False,
    feedback: Feedback | None = None,
) -> Model:
    """Fit the automatic model that `Kriging` would.

    Parameters
    ----------
    samples
        The samples.
    drift
        If given, the model is that of the residuals.
    lognormal
        Whether it is the model of the natural logarithms.
    feedback
        Receives the messages.
    """
    data, drift, feedback = _as_dataset(samples), drift or Drift(), for_caller(feedback)
    check_for_variogram(data, feedback)
    known = samples_with_covariates(data, feedback) if drift.covariates else data.samples
    return Variable.of(known, Transform.of(lognormal, drift), feedback, drift).automatic_model(
        feedback
    )


def fit_scores_variogram(samples: Dataset | Samples, *, feedback: Feedback | None = None) -> Model:
    """Fit the automatic model of the declustered normal scores, for the probability methods.

    Parameters
    ----------
    samples
        The samples.
    feedback
        Receives the messages.
    """
    data, feedback = _as_dataset(samples), for_caller(feedback)
    check_for_variogram(data, feedback)
    return fit_scores_automatically(data.samples, feedback)


def estimate(
    points: Any,
    samples: Dataset | Samples,
    estimator: MethodLike | Estimator = None,
    *,
    method: MethodLike = None,
    output: str = "estimate",
    neighbourhood: Neighbourhood | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> Floats:
    """Fit a method, and compute one output at points.

    Parameters
    ----------
    points
        Rows of X and Y.
    samples
        The samples.
    estimator, method
        Two names for the method, which is given as for `fit`.
    output
        As in `Fitted`. One with several bands comes as (bands, points).
    neighbourhood, outliers, workers, feedback
        As for `fit`.
    """
    data = _as_dataset(samples)
    method = _as_method(method, estimator, data)
    points = as_points(points, data.points.shape[1:])
    wanted, options = (
        _output(output, method),
        RunOptions.of(neighbourhood, workers, feedback, outliers=outliers),
    )
    warn_of_unused_levels(method, [wanted], options.feedback)
    fitted_map = FittedMap(data, method, [wanted], options)
    bands = fitted_map.at_points(points, [wanted])[wanted]
    return bands if wanted in fitted_map.levels else bands[0]


def write_map(
    path: str | PathLike[str],
    samples: Dataset | Samples,
    estimator: MethodLike | Estimator = None,
    *,
    method: MethodLike = None,
    crs: str = "",
    output: str = "estimate",
    pixel_size: float | None = None,
    mask: BaseGeometry | None = None,
    buffer: float = 0.0,
    neighbourhood: Neighbourhood | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> None:
    """Fit a method, and write one output as a raster.

    Parameters
    ----------
    path, output, pixel_size, mask, buffer
        As for `Fitted.write`.
    samples
        The samples.
    estimator, method
        Two names for the method, which is given as for `fit`.
    crs
        The CRS of bare `Samples`. If it is in degrees, lengths are in metres; but lengths that can
        only be degrees, as those of a model fitted to such samples, are taken so, with a warning.
    neighbourhood, outliers, workers, feedback
        As for `fit`.
    """
    data, options = (
        _as_dataset(samples, Crs.of(crs)),
        RunOptions.of(neighbourhood, workers, feedback, outliers=outliers),
    )
    method = _as_method(method, estimator, data)
    wanted, region = _output(output, method), Region(pixel_size, mask=mask, buffer=buffer)
    if isinstance(samples, Samples) and data.crs.in_degrees:
        lengths = [*_ranges(method, samples), options.neighbourhood.radius or 0, abs(buffer)]
        data = _in_its_space(data, max(lengths), options.feedback)
    with exports.staging_beside(data) as staging:
        targets = exports.raster_targets({wanted: path}, staging)
        if found := make_map(data, method, options, region, [wanted], files={wanted: path}).map:
            found.write(targets, options.feedback)


@dataclass(frozen=True)
class _BareEstimator(Method):
    """A _BareEstimator is a method that runs an estimator as it is, with no variogram to fit."""

    algorithm = "python"
    shared_settings = ("WEIGHT_FIELD", "DRIFT_RASTERS")  # an unknown estimator may use either
    offers = tuple(Output)
    estimates_blocks = True

    estimator: Estimator

    @property
    def label(self) -> str:
        """The method's name in the user's language."""
        return type(self.estimator).__name__

    @property
    def recorded_name(self) -> str:
        """The method's name in a raster's metadata, which is never translated."""
        return self.label

    def levels(self, data: Dataset, wanted: Collection[Output]) -> Levels:
        """Return the estimator's own cutoffs, which the bands of the probability stand for."""
        return {Output.PROBABILITY: getattr(self.estimator, "cutoffs", None) or ()}

    def fit(self, data: Dataset, wanted: Collection[Output], options: RunOptions) -> DomainFit:
        """Fit the estimator to the samples, with the usual search."""
        driver = self.driver_for(self.estimator, data.samples, options)
        return DomainFit(driver, getattr(self.estimator, "model", None))


def _as_method(method: Any, estimator: Any, data: Dataset) -> Method:
    """Return the method that was given under either name, or the one that suits the data."""
    if method is not None and estimator is not None:
        raise InputError(tr("Give the method once, as METHOD."))
    given = estimator if method is None else method
    if Estimator in type(given).__mro__:
        return _BareEstimator(given)
    return as_method(given, data.reading.kind)


def _as_dataset(samples: Dataset | Samples, crs: Crs | None = None) -> Dataset:
    if isinstance(samples, Dataset):
        return samples
    return Dataset.of_samples(samples, crs or Crs(), samples.space.to_points(samples.points))


def _output(name: str, method: Method) -> Output:
    has_cutoffs = Output.PROBABILITY in method.usual_outputs or isinstance(method, _BareEstimator)
    offered = [each for each in method.offers if has_cutoffs or each is not Output.PROBABILITY]
    if name not in [each.value for each in offered]:
        raise no_such_output(name, offered)
    return Output(name)


def _ranges(method: Method, samples: Samples) -> list[float]:
    """List the shortest horizontal range of each structure of a method's model.

    For a structure without a range, it is the distance at which it reaches the samples' variance.
    """
    model = getattr(method, "model", None)
    return [
        part.minor or part.range
        if part.family.has_range
        else (samples.values.var() / part.sill) ** (1 / (part.shape or 1))
        for part in getattr(model, "structures", ())
        if part.sill
    ]


def _in_its_space(data: Dataset, longest: float, feedback: Feedback) -> Dataset:
    """Return samples in degrees placed on the globe, unless the lengths seem to be degrees too."""
    if 0 < longest < _LONGEST_IN_DEGREES * data.samples.diagonal:
        feedback.warn(
            tr(
                "The samples are in degrees, and so, it seems, are the ranges and other lengths. "
                "They are taken so, which distorts distances away from the equator. To measure in "
                "metres, fit a Dataset that has the CRS."
            )
        )
        return data
    return data.in_space(space_for(data.points, data.crs, feedback))
