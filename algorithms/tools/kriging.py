"""The algorithm `jazida:kriging`: textbook kriging."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.methods.registry import method_names
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.any_method import MethodRequest, method_choice
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text

METHOD_NAMES = method_names(lambda method: method.algorithm == "kriging")


class KrigingAlgorithm(Algorithm):
    """This algorithm maps a field by ordinary, simple or universal kriging, or with a drift."""

    key = "kriging"
    section = ToolboxGroup.INTERPOLATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Kriging"),
            tr(
                "Makes a map by textbook kriging, and says how uncertain it is. A layer and a "
                "field are enough: the variogram is fitted for you, and the map is clipped to the "
                "samples' convex hull. If the variogram has a nugget, the map smooths out the "
                "noise, so a cell can differ from a sample that lies in it."
            ),
            tr(
                "interpolate, interpolation, geostatistics, ordinary kriging, simple kriging, "
                "universal kriging, external drift, regression kriging, block kriging, barriers, "
                "faults"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the verdict's number."""
        return mapping.verdict_numbers()

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {**super().texts(), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, kind of kriging and map, and return the mapping as a job."""
        samples = sample_source(form, may_be_uncertain=True)
        usual = method_choice(
            form,
            METHOD_NAMES,
            tr(
                "Ordinary suits most data. Simple needs a known mean, universal follows a trend, "
                "and the last two follow the drift rasters."
            ),
        )
        model = model_text(
            form, ModelOf.METHOD, tr("With a drift it is the model of the residuals.")
        )
        settings, block = methods.kriging_settings(form), region.block(form)
        settings |= {
            "CUTOFFS": methods.cutoffs(form.advanced),
            "BELOW": methods.below(form.advanced),
            "QUANTILES": methods.quantiles(form),
        }
        chosen = MethodRequest.of(form, usual, settings | {"VARIOGRAM": model})
        request = mapping.map_request(form, samples, block, _rasters)
        report = form.report(by_default=False)

        def run(delivery: Delivery) -> Outputs:
            kriging = chosen.method(delivery.feedback)
            data = samples.read(delivery.feedback).with_covariates(chosen.covariates)
            fitted_map, verdict = request.deliver_judged(delivery, data, kriging, report)
            return mapping.model_output(fitted_map) | mapping.verdict_output(verdict)

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    return {
        **mapping.estimate_output(form),
        **mapping.standard_error_output(form),
        **mapping.variance_outputs(form),
        Output.PROBABILITY: form.raster_output(
            "OUTPUT_PROBABILITY",
            tr("Probability"),
            tr(
                "The probability of reaching each cutoff, if the error is Gaussian. For skewed "
                "data, prefer the automatic map."
            ),
        ),
        Output.QUANTILE: form.raster_output(
            "OUTPUT_QUANTILES",
            tr("Quantiles"),
            tr("The value that the truth stays under with each chance, if the error is Gaussian."),
        ),
        Output.NEIGHBOURS: form.raster_output(
            "OUTPUT_NEIGHBOURS",
            tr("Neighbours used"),
            tr("The number of samples that each cell was estimated from."),
        ),
        Output.NEGATIVE_WEIGHTS: form.raster_output(
            "OUTPUT_NEGATIVE_WEIGHTS",
            tr("Sum of negative weights"),
            tr("Where it is far below 0, the estimate can leave the range of the data."),
        ),
        Output.SLOPE: form.raster_output(
            "OUTPUT_SLOPE",
            tr("Slope of regression"),
            tr(
                "The slope of the regression of true values on their estimates. Where it is well "
                "below 1, highs and lows are overstated."
            ),
        ),
    }
