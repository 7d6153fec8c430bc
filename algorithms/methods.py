"""From a method's parameters to its estimator.

The algorithms that map and those that validate all build their estimators here.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum
from typing import Callable

from ..core.arrays import Floats
from ..core.coregionalisation.model import Coregionalisation
from ..core.decluster import declustered_mean, weights_of
from ..core.estimators.base import Estimator, Output
from ..core.estimators.drift import Drift
from ..core.estimators.idw import InverseDistance
from ..core.estimators.kriging import Kriging, logarithms
from ..core.estimators.multiquadric import Multiquadric
from ..core.estimators.probability import (
    ConditionalExpectation,
    DisjunctiveKriging,
    IndicatorKriging,
)
from ..core.messages import InputError, tr
from ..core.numbers import parse_list, significant
from ..core.samples import Samples
from ..core.statistics import quantiles
from ..core.variogram.automatic import fit_automatically, fit_scores_automatically
from ..core.variogram.model import Model
from .inputs.model import read_model
from .inputs.rasters import RasterValues
from .inputs.samples import SampleLayer
from .run import Run


class Method(IntEnum):
    """In the order of the METHOD of cross-validation, whose first five are kriging's."""

    ORDINARY = 0
    SIMPLE = 1
    UNIVERSAL = 2
    EXTERNAL_DRIFT = 3
    LOCAL_MEANS = 4
    MULTIQUADRIC = 5
    INVERSE_DISTANCE = 6
    DISJUNCTIVE = 7
    CONDITIONAL_EXPECTATION = 8
    INDICATOR = 9
    COKRIGING = 10

    @property
    def label(self) -> str:
        return (
            tr("Ordinary kriging"),
            tr("Simple kriging"),
            tr("Universal kriging"),
            tr("Kriging with external drift"),
            tr("Simple kriging with local means"),
            tr("Multiquadric"),
            tr("Inverse distance"),
            tr("Disjunctive kriging"),
            tr("Conditional expectation"),
            tr("Indicator kriging"),
            tr("Cokriging"),
        )[self]


KRIGINGS = list(Method)[:5]
PROBABILITY_METHODS = [Method.DISJUNCTIVE, Method.CONDITIONAL_EXPECTATION, Method.INDICATOR]


@dataclass(frozen=True, eq=False)
class Recipe:
    """An estimator with all that it needs."""

    method: str  # for the raster's metadata, so not translated
    samples: Samples
    estimator: Estimator
    model: Model | Coregionalisation | None = None
    covariates: Callable[[Floats], Floats] | None = None
    # The cutoffs, levels or numbers that the bands of an output stand for.
    levels: dict[Output, tuple[float, ...]] = field(default_factory=dict)


def read_polynomial(run: Run) -> Drift:
    degree = run.integer("DRIFT_DEGREE")
    if degree == 0:
        raise InputError(tr("DRIFT_DEGREE is {degree}. Use 1 or 2.").format(degree=degree))
    return Drift(degree)


def read_quantiles(run: Run) -> tuple[float, ...]:
    return parse_list("QUANTILES", run.text("QUANTILES")) or (0.05, 0.5, 0.95)


def read_cutoffs(
    run: Run, samples: Samples, levels: tuple[float, ...] = (0.5,)
) -> tuple[float, ...]:
    """Those given, or else these quantiles of the samples."""
    cutoffs = parse_list("CUTOFFS", run.text("CUTOFFS"))
    if cutoffs:
        return cutoffs
    found = quantiles(samples.values, weights_of(samples, run.feedback), levels)
    # All samples reach the lowest value, which says nothing when most are zeros.
    above = samples.values[samples.values > samples.values.min()]
    lowest = above.min() if len(above) else found[0]
    cutoffs = tuple(sorted({significant(max(each, lowest), 4) for each in found}))
    run.feedback.info(
        tr(
            "No cutoffs were given, so they are taken from the declustered samples: {cutoffs}."
        ).format(cutoffs="; ".join(f"{each:g}" for each in cutoffs))
    )
    return cutoffs


def with_drift_rasters(
    run: Run, layer: SampleLayer, name: str = "DRIFT_RASTERS"
) -> tuple[Samples, RasterValues]:
    if not run.is_set(name):
        raise InputError(
            tr(
                "This method needs a raster to follow. Set {name}, or choose another method."
            ).format(name=name)
        )
    covariates = RasterValues(run.rasters(name), layer.crs, layer.plane, layer.transform_context)
    return layer.samples.with_covariates(
        covariates.at_points(layer.points), run.feedback
    ), covariates


def kriging(run: Run, layer: SampleLayer, method: Method, wanted: set[Output]) -> Recipe:
    samples, covariates, drift = layer.samples, None, Drift()
    if method is Method.UNIVERSAL:
        drift = read_polynomial(run)
    elif method in (Method.EXTERNAL_DRIFT, Method.LOCAL_MEANS):
        (samples, covariates), drift = with_drift_rasters(run, layer), Drift(covariates=True)
    for name, used in (("MEAN", method is Method.SIMPLE), ("DRIFT_RASTERS", covariates)):
        if run.is_set(name) and not used:
            run.feedback.warn(
                tr(
                    "{name} is not used by this method ({method}). To use it, change METHOD."
                ).format(name=name, method=method.label)
            )

    lognormal = run.choice("TRANSFORM") == 1
    kriged = samples.with_values(logarithms(samples.values)) if lognormal else samples
    model = read_model(run, lambda: fit_automatically(kriged, drift, run.feedback))
    cutoffs = read_cutoffs(run, samples) if Output.PROBABILITY in wanted else ()
    levels = read_quantiles(run) if Output.QUANTILE in wanted else ()
    estimator = Kriging(
        model,
        _mean(run, kriged) if method is Method.SIMPLE else None,
        Drift() if method is Method.LOCAL_MEANS else drift,
        method is Method.LOCAL_MEANS,
        lognormal,
        cutoffs,
        levels,
    )
    bands = {Output.PROBABILITY: cutoffs, Output.QUANTILE: levels}
    return Recipe(f"{method.name.lower()} kriging", samples, estimator, model, covariates, bands)


def _mean(run: Run, samples: Samples) -> float:
    if run.is_set("MEAN"):
        return run.number("MEAN")
    mean = declustered_mean(samples, run.feedback)
    run.feedback.info(
        tr("MEAN is unset, so the declustered mean is used: {mean:.6g}.").format(mean=mean)
    )
    return mean


def multiquadric(run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
    model = None
    if Output.VARIANCE in wanted:
        model = read_model(run, lambda: fit_automatically(layer.samples, feedback=run.feedback))
    estimator = Multiquadric(run.number("SMOOTHING"), run.flag("CONSTANT"), model)
    return Recipe("multiquadric", layer.samples, estimator, model)


def inverse_distance(run: Run, layer: SampleLayer) -> Recipe:
    return Recipe("inverse distance", layer.samples, InverseDistance(run.number("POWER")))


def declustered(run: Run, samples: Samples) -> Samples:
    """With their weights settled once, for all that follows."""
    return samples.with_weights(weights_of(samples, run.feedback))


def scores_model(run: Run, samples: Samples) -> Model:
    return read_model(run, lambda: fit_scores_automatically(samples, run.feedback))


def probability(run: Run, layer: SampleLayer, method: Method, wanted: set[Output]) -> Recipe:
    samples = declustered(run, layer.samples)
    cutoffs = read_cutoffs(run, samples) if Output.PROBABILITY in wanted else ()
    model = scores_model(run, samples)
    estimator: Estimator
    if method is Method.DISJUNCTIVE:
        estimator = DisjunctiveKriging(model, cutoffs, run.integer("TERMS"))
    elif method is Method.CONDITIONAL_EXPECTATION:
        estimator = ConditionalExpectation(model, cutoffs)
    else:
        estimator = IndicatorKriging(model, cutoffs)
    name = {Method.DISJUNCTIVE: "disjunctive kriging", Method.INDICATOR: "indicator kriging"}
    levels = {Output.PROBABILITY: cutoffs}
    return Recipe(
        name.get(method, "conditional expectation"), samples, estimator, model, None, levels
    )


def recipe(run: Run, layer: SampleLayer, method: Method, wanted: set[Output]) -> Recipe:
    """For any method of one variable."""
    if method is Method.MULTIQUADRIC:
        return multiquadric(run, layer, wanted)
    if method is Method.INVERSE_DISTANCE:
        return inverse_distance(run, layer)
    return (kriging if method in KRIGINGS else probability)(run, layer, method, wanted)
