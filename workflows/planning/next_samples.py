"""`next_samples`: where the next samples should go, and what they would buy."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from shapely.geometry.base import BaseGeometry

from ...core.base.messages import Feedback, InputError, Quiet, for_caller, tr
from ...core.base.unused import no_samples, warn_of_unused
from ...core.base.workers import Workers
from ...core.samples.kinds import Kind
from ...core.variogram.model import Model
from ...formats.crs import Crs
from ..data.arguments import one_of
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..mapping.mask_advice import advise_on_mask
from ..mapping.region import Region
from ..methods.automatic import Automatic
from ..methods.kriging import Kriging
from ..methods.method import Method
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions
from ..validation.verdict import Verdict
from .first_survey import plan_first_survey
from .infill import plan_infill
from .plan import USUAL_COUNT, PlanSettings
from .proposal import NextSamples
from .sites import candidate_shapes, candidate_sites, ground_of

_MUCH_UNTESTED = 0.15  # of the area


def next_samples(
    data: Dataset | None,
    count: int = USUAL_COUNT,
    method: MethodLike = None,
    *,
    cutoff: float | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
    candidates: Any = None,
    min_spacing: float = 0.0,
    min_value: float | None = None,
    max_value: float | None = None,
    min_raster: RasterLike | None = None,
    max_raster: RasterLike | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
) -> NextSamples:
    """Propose where to take more samples, from the best site, and foretell what they would buy.

    Parameters
    ----------
    data
        The samples so far, with any domains, barriers and covariates. For a first survey of the
        `mask`, it is None, or what `unsampled` returns.
    count
        How many new samples to place, up to 500.
    method
        The map that they are to improve: `Automatic`, which is the default, or `Kriging`. For a
        first survey, a `Kriging` with the model of a similar one lets the error be foretold.
    cutoff
        A limit. With it, the samples go where they best settle which ground reaches it. Without
        it, they go where they lower the map's error most.
    mask, clip, buffer, concave_edge
        The area that is mapped, as for `Fitted.write`. The new samples stay in it.
    candidates
        The only places that can be sampled: points, lines or polygons, as shapely's shapes, a
        frame or a file; or rows of X and Y.
    min_spacing
        The least distance from a new sample to any other, in metres if the CRS is in degrees.
    min_value, max_value, min_raster, max_raster, outliers, workers, feedback
        As for `fit`.

    Examples
    --------
    >>> data = Dataset([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 6])
    >>> plan = next_samples(data, 1, Kriging("spherical(4, 200)"))
    >>> plan.points.round(-1).tolist()
    [[50.0, 50.0]]
    """
    options = RunOptions.of(
        None, workers, feedback, min_value, max_value, outliers, min_raster, max_raster
    )
    shapes = candidate_shapes(candidates, options.feedback)
    settings = PlanSettings(count, cutoff, min_spacing, shapes)
    region = Region(mask=mask, clip=clip, buffer=buffer, concave_edge=concave_edge)
    if data is None:
        data = without_samples(region, Crs(), options.feedback)
    if not isinstance(data, Dataset):
        raise InputError(tr("Give a data set and then a count, as in next_samples(data, 20)."))
    return propose(data, as_method(method, data.reading.kind), region, settings, options)


def unsampled(area: Any, *, crs: Any = None, feedback: Feedback | None = None) -> Dataset:
    """Return a data set without samples, to which a first survey's domains or barriers are added.

    Parameters
    ----------
    area
        The polygons that will be surveyed: shapely's, a GeoPandas frame or a file.
    crs
        The CRS of the plan. By default it is the area's own.
    feedback
        Receives the messages.

    Examples
    --------
    >>> from shapely.geometry import box
    >>> field = box(500_000, 7_400_000, 500_400, 7_400_300)
    >>> len(next_samples(unsampled(field, crs="EPSG:32723"), 30, mask=field))
    30
    """
    return without_samples(Region(mask=area), Crs.of(crs), for_caller(feedback))


def without_samples(region: Region, crs: Crs, feedback: Feedback) -> Dataset:
    """Return the empty data set of a first survey of a region's mask, in `crs` or in its own."""
    _require_mask(region)
    mask = Polygons(
        region.mask.in_crs(crs or region.mask.crs, Quiet(feedback)), crs or region.mask.crs
    )
    return Region(mask=mask).without_samples(feedback)


def _require_mask(region: Region) -> None:
    if region.mask is None:
        raise InputError(
            tr("There is nothing to plan for. Give the samples as INPUT, or an area as MASK.")
        )


def propose(
    data: Dataset, method: Method, region: Region, settings: PlanSettings, options: RunOptions
) -> NextSamples:
    """Plan the next samples of a region, for every front end, and say what they would buy."""
    feedback, fitted_map = options.feedback, None
    _require_plannable(data, method, region)
    if data.breaklines:
        reason = tr("They shape the map, but not its uncertainty.")
        warn_of_unused(["BREAKLINES"], reason, feedback)
    area = region.polygon(data, feedback)
    if region.mask is not None and len(data):
        advise_on_mask(data, area, feedback)
    ground, sites = ground_of(data, area), None
    if settings.candidates is not None:
        sites = candidate_sites(settings.candidates, data, area, region.mask is not None, feedback)
    if len(data):
        method = _with_cutoff(method, settings.cutoff, feedback)
        fitted_map = FittedMap(data, method, method.usual_outputs, options)
        plan = plan_infill(fitted_map, ground, sites, settings, _error_now(fitted_map, area))
    else:
        model = _model_without_samples(method, settings, options)
        plan = plan_first_survey(data, ground, sites, settings, model, options)
    if len(plan.sites) < settings.count:
        text = (
            tr("Only {found} of the {count} new samples fit. For more, lower MIN_SPACING.")
            if settings.min_spacing
            else tr("Only {found} of the {count} new samples found a free site among CANDIDATES.")
        )
        feedback.warn(text.format(found=len(plan.sites), count=settings.count))
    staging = partial(exports.staging_beside, data, region, options.limits, settings.candidates)
    attributes = settings.candidates.columns if settings.candidates else {}
    found = NextSamples(plan, data, area, fitted_map, attributes, staging, feedback)
    for sentence in found.sentences:
        if not (fitted_map and sentence == fitted_map.screening.sentences()):  # it was a warning
            feedback.info(sentence)
    return found


def _error_now(fitted_map: FittedMap, area: BaseGeometry) -> float:
    """Return the verdict's error for the whole area, and warn if much of that is a guess."""
    verdict = Verdict(fitted_map, area)
    if verdict.untested > _MUCH_UNTESTED:
        fitted_map.options.feedback.warn(
            tr(
                "{share:.0%} of the area is unlike any ground that could be tested, so new samples "
                "go there first, and their gain is a rough guess. If that ground is not to be "
                "mapped, leave it out with a MASK."
            ).format(share=verdict.untested)
        )
    return verdict.error_over_all


def _require_plannable(data: Dataset, method: Method, region: Region) -> None:
    if data.space.has_depth:
        raise InputError(
            tr(
                "New samples are planned in two dimensions only. To place drill holes, composite "
                "each hole to one value, such as its thickness, and plan from those."
            )
        )
    if not isinstance(method, (Automatic, Kriging)) or data.reading.kind is Kind.CLASS:
        raise InputError(
            tr(
                "New samples are planned for the automatic map or for kriging, whose errors have a "
                "covariance. Change METHOD. For classes, sample where their uncertainty is highest."
            )
        )
    if not len(data):
        _require_mask(region)


def _with_cutoff(method: Any, cutoff: float | None, feedback: Feedback) -> Method:
    """Return the method with the plan's cutoff, and without the levels that no plan needs."""
    given = {"QUANTILES": method.quantiles, "BELOW": method.below}
    reason = tr("It changes nothing in where to sample.")
    warn_of_unused([key for key, is_given in given.items() if is_given], reason, feedback)
    cutoffs = one_of(method.cutoffs, () if cutoff is None else (cutoff,), "CUTOFF")
    if len(cutoffs) > 1:
        raise InputError(tr("New samples are planned for one limit at a time. Give one CUTOFF."))
    return replace(method, cutoffs=cutoffs, quantiles=(), below=False)


def _model_without_samples(
    method: Any, settings: PlanSettings, options: RunOptions
) -> Model | None:
    """Return the variogram that a first survey was given, and warn of what it has no use for."""
    is_kriging = isinstance(method, Kriging)
    given = {
        "CUTOFF": settings.cutoff is not None or method.cutoffs,
        "CHOICE": not is_kriging and method.choice,
        "OUTLIERS": options.outliers,
        "TRANSFORM": is_kriging and method.lognormal,
    }
    keys = [key for key, is_given in given.items() if is_given] + options.given
    warn_of_unused(dict.fromkeys(keys), no_samples(), options.feedback)
    return method.model if is_kriging else None
