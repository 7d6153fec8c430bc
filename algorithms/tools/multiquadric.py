"""The algorithm `jazida:multiquadric`: Hardy's multiquadric surface."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.methods.registry import METHODS
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping, methods, region
from ..parameters.samples import sample_source
from ..parameters.variogram import ModelOf, model_text


class MultiquadricAlgorithm(Algorithm):
    """This algorithm maps a field by Hardy's multiquadric surface."""

    key = "multiquadric"
    section = ToolboxGroup.INTERPOLATION
    returns_model = True

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Multiquadric"),
            tr(
                "Passes Hardy's multiquadric surface through the samples. It needs no variogram, "
                "and comes close to kriging when the samples have little noise."
            ),
            tr("interpolate, interpolation, Hardy, radial basis function, RBF, spline"),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples, smoothing and map, and return the mapping as a job."""
        samples, method = (
            sample_source(form),
            methods.with_own_settings(form, METHODS["multiquadric"]),
        )
        model = model_text(form.advanced, ModelOf.VALUES, tr("Only the variance uses it."))
        request = mapping.map_request(form, samples, region.block(form), _rasters)

        def run(delivery: Delivery) -> Outputs:
            data = samples.read(delivery.feedback)
            return mapping.model_output(
                request.deliver(delivery, data, method.with_settings({"VARIOGRAM": model}))
            )

        return run


def _rasters(form: Form) -> mapping.Rasters:
    """Declare its raster outputs, the main one first."""
    help_text = tr("The variance of this method's error, according to the variogram.")
    return (
        mapping.estimate_output(form)
        | mapping.standard_error_output(form)
        | mapping.variance_outputs(form, help_text)
    )
