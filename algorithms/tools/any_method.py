"""The algorithm of a method that needs no parameters but those that it declares."""

from __future__ import annotations

from typing import Any, Callable, ClassVar

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.methods.method import Method
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.any_method import MethodRequest
from ..parameters.samples import sample_source, weight_field
from ..parameters.variogram import ModelOf, model_text

_SHARED_SETTINGS: dict[str, Callable[[Form], Any]] = {
    "VARIOGRAM": lambda form: model_text(form, ModelOf.VALUES),
    "CUTOFFS": methods.cutoffs,
    "BELOW": methods.below,
    "QUANTILES": methods.quantiles,
    "TRANSFORM": methods.lognormal,
    "DRIFT_RASTERS": methods.drift_rasters,
}


class MethodAlgorithm(Algorithm):
    """A MethodAlgorithm maps with one method, whose settings and outputs become its parameters."""

    section = ToolboxGroup.INTERPOLATION
    method: ClassVar[Method]
    omits: ClassVar[tuple[str, ...]] = ()  # settings of the method that a flat map has no use for

    @classmethod
    def of(cls, method: Method) -> type[MethodAlgorithm]:
        """Make the algorithm of a method that has none written for it."""
        name = f"{type(method).__name__}Algorithm"
        return type(name, (cls,), {"key": method.algorithm, "method": method})

    def about(self) -> About:
        """Describe it by its method's label."""
        help_text = tr('Makes a map by the method "{method}".').format(method=self.method.label)
        return About(self.method.label, help_text, self.key)

    def read(self, form: Form) -> Job:
        """Declare the samples, the method's settings and the map, and return the mapping."""
        samples, takes = sample_source(form), self.method.takes - set(self.omits)
        settings = methods.own_settings(form, self.method)
        settings |= {key: read(form) for key, read in _SHARED_SETTINGS.items() if key in takes}
        chosen = MethodRequest.of(form, self.method, settings)
        weights = weight_field(form.advanced) if "WEIGHT_FIELD" in takes else ""
        request = mapping.map_request(form, samples, region.block(form), self._rasters)

        def run(delivery: Delivery) -> Outputs:
            method = chosen.method(delivery.feedback)
            data = samples.read(delivery.feedback, weights).with_covariates(chosen.covariates)
            request.deliver(delivery, data, method)
            return {}

        return run

    def _rasters(self, form: Form) -> mapping.Rasters:
        offers, rasters = self.method.offers, mapping.estimate_output(form)
        if Output.STANDARD_ERROR in self.method.outputs:
            rasters |= mapping.standard_error_output(form)
        if Output.INTERPOLATION_VARIANCE in offers:
            stand_in = tr("For this method it is the interpolation variance.")
            help_text = "" if self.method.has_error_variance else stand_in
            rasters |= mapping.variance_outputs(form, help_text)
        if Output.PROBABILITY in offers:
            help_text = tr("The probability of reaching each cutoff.")
            rasters[Output.PROBABILITY] = form.raster_output(
                "OUTPUT_PROBABILITY", tr("Probability"), help_text
            )
        if Output.QUANTILE in offers:
            help_text = tr("The value that the truth stays under with each chance.")
            rasters[Output.QUANTILE] = form.raster_output(
                "OUTPUT_QUANTILES", tr("Quantiles"), help_text
            )
        return rasters
