"""The algorithm `jazida:globalestimate`: summing a raster of blocks."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.mining import global_estimate
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..outputs import features
from ..parameters import resources
from ..parameters.samples import required


class GlobalEstimateAlgorithm(Algorithm):
    """This algorithm sums a raster of block estimates, for the whole area or by zone."""

    key = "globalestimate"
    section = ToolboxGroup.RESERVES

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Global estimate"),
            tr(
                "Sums a raster of block estimates to a mean and a quantity, for the whole area or "
                "for each zone. For a map of depths or thicknesses, the quantity is the volume. "
                "With their interpolation variance it also gives the variance of the deposit, "
                "which says how much the values vary, not how sure the mean is."
            ),
            tr("resource, total, volume, mean grade, dispersion, zonal statistics, Yamamoto"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return global_estimate.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the rasters, zones and rock, and return the summing as a job."""
        help_text = tr("An estimate, which is best made with BLOCK above 1.")
        estimates = form.raster("INPUT", tr("Block estimates"), help_text, optional=False)
        help_text = tr(
            "It must be from the same run. A kriging variance can't be summed, and is refused."
        )
        variances = form.raster("INTERPOLATION_VARIANCE", tr("Interpolation variance"), help_text)
        zones = resources.zone_source(
            form, tr("A block counts in a zone if its centre lies in it.")
        )
        rock, groups = resources.rock(form), resources.group_source(form)
        help_text = tr("The zones with their figures, or one row for the whole area.")
        output = form.sink("OUTPUT", tr("Global estimate"), help_text, TABLE).always()
        by_group, report = groups.output(form), form.report(alone_shows=["ZONE_FIELD"])

        def run(delivery: Delivery) -> Outputs:
            rows, names = zones.read(delivery.feedback) if zones else ([], [])
            named = (names, zones.source.polygons(rows)) if zones else None
            found = global_estimate.GlobalEstimate(
                required(estimates, "INPUT"),
                variances,
                rock,
                named,
                groups.read(delivery.feedback),
                delivery.feedback,
            )
            if found.groups:
                delivery.table(by_group, found.groups)
            if zones:
                delivery.features(output, features.extended(zones.source, rows, found.columns()))
            else:
                delivery.table(output, found.columns())
            delivery.report(report, found.report)
            return found.numbers

        return run
