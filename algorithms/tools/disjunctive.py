"""The algorithm `jazida:disjunctivekriging`: maps of probability."""

from __future__ import annotations

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.methods.registry import METHODS, method_names
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.any_method import MethodRequest, method_choice
from ..parameters.samples import sample_source, weight_field
from ..parameters.variogram import ModelOf, model_text

METHOD_NAMES = method_names(lambda method: method.algorithm == "disjunctivekriging")


class DisjunctiveKrigingAlgorithm(Algorithm):
    """This algorithm maps the probability of reaching each cutoff."""

    key = "disjunctivekriging"
    section = ToolboxGroup.INTERPOLATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Disjunctive kriging (probability)"),
            tr(
                "Maps the probability that the value reaches each cutoff, such as a legal limit or "
                "an economic grade. It suits skewed data, clustered samples and many zeros. The "
                "result has a band for each cutoff."
            ),
            tr(
                "probability, risk, threshold, exceedance, indicator kriging, Hermite, anamorphosis"
            ),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, cutoffs, method and map, and return the mapping as a job."""
        samples = sample_source(form)
        levels = {"CUTOFFS": methods.cutoffs(form), "BELOW": methods.below(form)}
        model = model_text(form, ModelOf.SCORES)
        usual = method_choice(
            form.advanced,
            METHOD_NAMES,
            tr(
                "Conditional expectation is quicker and assumes more: jointly normal scores. "
                "Indicator kriging assumes least, and uses the one model for every cutoff. For a "
                "model for each, leave the variogram empty or put | between them. Indicator "
                "cokriging also uses the other cutoffs' indicators."
            ),
        )
        own = methods.own_settings(form, *(METHODS[name] for name in METHOD_NAMES))
        chosen = MethodRequest.of(form, usual, {"VARIOGRAM": model, **levels, **own})
        weights = weight_field(form.advanced)
        help_text = tr(
            "Above 1, the result is the expected share of each cell that reaches the cutoff, from "
            "n × n sub-points. That is not the probability that the cell's mean reaches it: means "
            "vary less than points. For that, use Recoverable reserves with blocks as large as the "
            "panels."
        )
        request = mapping.map_request(form, samples, region.block(form, help_text), _rasters)

        def run(delivery: Delivery) -> Outputs:
            method = chosen.method(delivery.feedback)
            data = samples.read(delivery.feedback, weights)
            return mapping.model_output(request.deliver(delivery, data, method))

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    chance = tr("It runs from 0 to 1, and has a band for each cutoff, in the order given.")
    variance = tr(
        "The variance of the estimate's error. Indicator kriging has none, and gives the "
        "interpolation variance instead."
    )
    return {
        Output.PROBABILITY: form.raster_output("OUTPUT", tr("Probability"), chance, True),
        **mapping.estimate_output(form, "OUTPUT_ESTIMATE"),
        **mapping.standard_error_output(form),
        **mapping.variance_outputs(form, variance),
    }
