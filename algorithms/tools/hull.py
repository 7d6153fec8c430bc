"""The algorithm `jazida:hull`: the polygon that maps are clipped to."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.data.dataset import Dataset
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import region
from ..parameters.samples import NUMBER_RULES, SAMPLE_RULES, sample_source


class HullAlgorithm(Algorithm):
    """This algorithm draws the hull or the mask that a map of the samples is clipped to."""

    key = "hull"
    section = ToolboxGroup.SAMPLES

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Hull of the samples"),
            tr(
                "Draws the polygon that the maps are clipped to. With a field, only the samples "
                "that have a value count, just as in a map."
            ),
            tr("convex, concave, boundary, domain, clip, mask"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return {"AREA": tr("Area")}

    def read(self, form: Form) -> Job:
        """Declare the samples and the clipping, and return the drawing as a job."""
        samples, clipping = sample_source(form, needs_field=False), region.clipping(form)
        output = region.hull_output(form, "OUTPUT", True).always()

        if not (samples.field or samples.use_z):
            reason = tr("It applies only to values, and FIELD is not set.")
            form.set_aside([*SAMPLE_RULES, *NUMBER_RULES], reason)

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            if samples.field or samples.use_z:
                data = samples.read(feedback)
            else:
                data = Dataset.without_values(samples.source.points([], feedback), feedback)
            return {"AREA": region.deliver_hull(delivery, output, data, clipping.read(feedback))}

        return run
