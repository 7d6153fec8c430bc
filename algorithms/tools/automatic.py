"""The algorithm `jazida:automatic`: the automatic map, with its verdict."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.estimators.base import Output
from ...workflows.methods.automatic import Automatic
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.samples import sample_source


class AutomaticAlgorithm(Algorithm):
    """This algorithm chooses a method's settings by itself, maps a field, and judges the map."""

    key = "automatic"
    section = ToolboxGroup.FIRST

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Automatic map"),
            tr(
                "Makes the best map that it can from a layer and a field, and says how far it can "
                "be trusted. It tries transforms, trends and the drift rasters on samples that it "
                "leaves out, and keeps what predicts them best. Its uncertainty is larger where "
                "the samples were harder to predict. The log and the report end with a verdict. "
                "If you are unsure which method to use, use this one."
            ),
            tr(
                "interpolate, interpolation, kriging, geostatistics, uncertainty, probability, "
                "skewed, easy, direction, contours, barriers, faults, breaklines, rivers, lakes, "
                "bathymetry, terrain, rainfall, contamination, IDW, inverse distance weighting"
            ),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the verdict's number."""
        return mapping.verdict_numbers()

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"CHOICE": tr("What was chosen"), "VERDICT": tr("Verdict")}

    def read(self, form: Form) -> Job:
        """Declare the samples, levels and map, and return the mapping as a job."""
        samples = sample_source(form, may_be_uncertain=True)
        help_text = tr(
            "Variables that the value may follow, such as a terrain model for rainfall. Only those "
            "that make the map better are used. Where one of those has no data, so has the result."
        )
        rasters = methods.drift_rasters(form, help_text)
        classes, own = methods.class_rasters(form.advanced), methods.drift_fields(form)
        cutoffs, below = methods.cutoffs(form), methods.below(form.advanced)
        settings = methods.quantiles(form), methods.choice(form), methods.kind(form.advanced)
        method = methods.with_own_settings(form, Automatic(cutoffs, *settings, below=below))
        help_text = tr("It must stay 1. For the means of blocks, use Kriging or Simulation.")
        request = mapping.map_request(form, samples, region.block(form, help_text), _rasters)
        form.hide("OUTPUT_VARIANCE", "OUTPUT_HULL")
        for output in set(method.usual_outputs) & {Output.PROBABILITY, Output.QUANTILE}:
            request.rasters[output].along_with(request.rasters[Output.ESTIMATE])
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            data = samples.of_kind(method.reads).read(delivery.feedback, other_fields=own)
            data = data.with_covariates(rasters, classes, own)
            fitted_map, verdict = request.deliver_judged(delivery, data, method, report)
            return {"CHOICE": fitted_map.choice} | mapping.verdict_output(verdict)

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    return {
        **mapping.estimate_output(form),
        **mapping.standard_error_output(form, by_default=True),
        Output.VARIANCE: form.raster_output(
            "OUTPUT_VARIANCE",
            tr("Variance"),
            tr("The variance of the error. Its square root is the standard error."),
        ),
        Output.QUANTILE: form.raster_output(
            "OUTPUT_QUANTILES",
            tr("Quantiles"),
            tr("The value that the truth stays under with each chance."),
        ),
        Output.PROBABILITY: form.raster_output(
            "OUTPUT_PROBABILITY", tr("Probability"), tr("The probability of reaching each cutoff.")
        ),
    }
