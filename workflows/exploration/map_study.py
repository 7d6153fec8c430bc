"""The variogram behind an automatic map, for a user who wants to shape its model by hand."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import cast

from ...core.automatic.box_cox import BoxCoxTransform
from ...core.automatic.choice import Choice
from ...core.automatic.estimator import Forecast, without_nugget
from ...core.base.messages import Feedback, Quiet
from ...core.driver.driver import Driver
from ...core.estimators.base import Output
from ...core.validation.scores import Errors
from ...core.variogram.experimental import Lagging, experimental_variogram
from ...core.variogram.least_squares import model_at
from ...core.variogram.model import Model
from ...core.variogram.variable import Transform, Variable
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from .study import Study, left_out_trials
from .variography import VariogramSettings

_MOST_PAIRS = 200_000  # which is plenty for one ratio


def study_of_map(
    fitted_map: FittedMap, choice: Choice, settings: VariogramSettings, feedback: Feedback
) -> Study:
    """Study an automatic map's own samples, under the transform and the drift of a choice.

    The map uses only the shape of its model, and its transformed values have no unit. So they are
    scaled to the model, whose numbers then stay exactly those of the choice.
    """
    samples = fitted_map.samples
    transformed = BoxCoxTransform.of(samples.values, choice.bend, samples.is_cut_off).applied_to(
        samples
    )
    variable = Variable(transformed, Transform.of(False, choice.drift), choice.drift)
    factor = _factor_to_model(variable, choice, Quiet(feedback))
    scaled = transformed.with_values(factor * transformed.values)
    given = {each.name: getattr(settings, each.name) for each in fields(settings)}
    ready = _WithVariable(**given, ready=Variable(scaled, variable.transform, variable.drift))
    study = Study.of(fitted_map.data, ready, feedback)
    return replace(study, errors_in_map=partial(_errors_in_map, fitted_map, choice))


def _errors_in_map(
    fitted_map: FittedMap, choice: Choice, model: Model, feedback: Feedback
) -> Errors:
    """Leave samples out of the map as it would be with this model, and with its own intervals.

    The map learns their width from its errors, so the kriging variance would misjudge them.
    """
    fitted = fitted_map.largest_fit.driver
    samples, forecast = fitted.samples, cast(Forecast, fitted.estimator)
    model = without_nugget(model, samples) if forecast.honours_samples else model
    forecast = replace(forecast, model=model, bend=choice.bend, drift=choice.drift)
    driver = Driver(samples, forecast, fitted.neighbourhood, Quiet(feedback))
    trials = left_out_trials(samples)
    found = driver.hold_out(trials, [Output.ESTIMATE, Output.VARIANCE, Output.INTERVALS])
    (estimate,), (variance,) = found[Output.ESTIMATE], found[Output.VARIANCE]
    return Errors(samples.values[trials.samples], estimate, variance, found[Output.INTERVALS])


def _factor_to_model(variable: Variable, choice: Choice, feedback: Feedback) -> float:
    """Return what the values must be multiplied by for their lags to lie about the model.

    Short lags count for more, as they do in kriging.
    """
    lagging = Lagging(most_pairs=_MOST_PAIRS)
    (lags,) = experimental_variogram(variable.residuals, lagging, feedback=feedback)
    weights = lags.pairs / lags.distances
    measured, modelled = lags.values, model_at(choice.model, lags.distances, None)
    total = weights @ measured
    return math.sqrt(weights @ modelled / total) if total > 0 else 1.0


@dataclass(frozen=True)
class _WithVariable(VariogramSettings):
    """_WithVariable is variogram settings for samples that are already transformed."""

    ready: Variable | None = None

    def variable(self, data: Dataset, feedback: Feedback) -> Variable:
        """Return the variable that is ready."""
        return self.ready or super().variable(data, feedback)
