"""jazida:idw"""

from __future__ import annotations

from ...core.base.messages import tr
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..form import Form
from ..outputs.delivery import Delivery
from ..parameters import mapping, methods, region
from ..parameters.samples import sample_source


class InverseDistanceAlgorithm(Algorithm):
    key = "idw"
    section = ToolboxGroup.INTERPOLATION

    def about(self) -> About:
        return About(
            tr("Inverse distance"),
            tr(
                "Averages the samples, with more weight on the nearer ones. It is quick and never "
                "leaves the range of the data, but draws rings around the samples."
            ),
            tr("interpolate, IDW, weighted, Shepard, Yamamoto"),
        )

    def read(self, form: Form) -> Job:
        samples, method = sample_source(form), methods.inverse_distance(form)
        request = mapping.map_request(form, region.block(form), _rasters)

        def run(delivery: Delivery) -> Outputs:
            request.deliver(delivery, samples.read(delivery.feedback), method)
            return {}

        return run


def _rasters(form: Form) -> mapping.Rasters:
    help_text = tr("For this method it is the interpolation variance.")
    return mapping.estimate_output(form) | mapping.variance_outputs(form, help_text)
