"""The algorithm `jazida:cokriging`: kriging with secondary variables."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.methods.cokriging import Cokriging
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region, secondaries
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text


class CokrigingAlgorithm(Algorithm):
    """This algorithm maps a field with the help of related variables."""

    key = "cokriging"
    section = ToolboxGroup.INTERPOLATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Cokriging"),
            tr(
                "Maps a sparsely sampled variable with the help of related ones that are sampled "
                "more densely. They can be other fields, another point layer, or rasters. The "
                "joint model is fitted for you, and the report shows it."
            ),
            tr(
                "interpolate, interpolation, co-kriging, multivariate, covariate, secondary, "
                "collocated, coregionalisation"
            ),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, secondaries, model and map, and return the mapping as a job."""
        samples, others = sample_source(form), secondaries.secondary_source(form)
        kind = secondaries.variant(form, "METHOD")
        note = tr("The rows are the primary, the fields, the secondary layer, and the rasters.")
        model, means = model_text(form, ModelOf.SEVERAL, note), secondaries.means(form)
        lognormal = methods.lognormal(form)
        request, report = (
            mapping.map_request(form, samples, region.block(form), _rasters),
            form.report(),
        )

        def run(delivery: Delivery) -> Outputs:
            data = samples.read(delivery.feedback, "", others.fields).with_covariates(
                others.rasters
            )
            method = Cokriging(others.read(data, delivery.feedback), model, kind, means, lognormal)
            fitted_map = request.deliver(delivery, data, method)
            if len(fitted_map.fits) == 1 and (make_report := fitted_map.largest_fit.report):
                delivery.report(report, make_report)
            return mapping.model_output(fitted_map)

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    return (
        mapping.estimate_output(form)
        | mapping.standard_error_output(form)
        | mapping.variance_outputs(form)
    )
