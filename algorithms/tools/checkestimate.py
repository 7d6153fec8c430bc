"""The algorithm `jazida:checkestimate`: checking a raster against its samples."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...core.base.messages import tr
from ...workflows.validation import estimate_check
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..parameters.depth import DepthSource, Dimensions
from ..parameters.samples import required, sample_source, weight_field


class CheckEstimateAlgorithm(Algorithm):
    """This algorithm holds any raster against its samples, by their means and in swaths."""

    key = "checkestimate"
    section = ToolboxGroup.VALIDATION

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Check an estimate"),
            tr(
                "Holds any raster against its samples: whether it has their declustered mean, "
                "whether it follows them across the map, and how much smoother it is."
            ),
            tr("swath plot, bias, smoothing, validation of blocks, drift"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return estimate_check.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the samples, raster and swaths, and return the check as a job."""
        samples = sample_source(form)
        raster = form.raster(
            "RASTER",
            tr("Estimated raster"),
            tr("Its first band is checked, or all the benches of a block model."),
            False,
        )
        help_text = tr("The map is cut into this many strips each way.")
        strips = form.advanced.integer("SWATHS", tr("Number of swaths"), help_text, 12)
        weights = weight_field(form.advanced)
        help_text = tr(
            "It has the means of the map and of the samples, for each strip along X and Y."
        )
        output, report = form.sink("OUTPUT", tr("Swaths"), help_text, TABLE).always(), form.report()

        def run(delivery: Delivery) -> Outputs:
            has_benches = "JAZIDA_BENCHES" in required(raster, "RASTER").reader.header.metadata
            depth = DepthSource(Dimensions.THREE if has_benches else Dimensions.TWO)
            data = replace(samples, depth=depth).read(delivery.feedback, weights)
            found = estimate_check.EstimateCheck(
                data, required(raster, "RASTER"), strips, delivery.feedback
            )
            delivery.table(output, found.columns())
            delivery.report(report, found.report)
            return found.numbers

        return run
