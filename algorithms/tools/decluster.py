"""The algorithm `jazida:decluster`: weighing clustered samples."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.exploration import declustering
from ...workflows.exploration.declustering import Declustering, Weighing
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import POINTS, Form
from ..outputs import features
from ..parameters import region
from ..parameters.methods import kind
from ..parameters.samples import sample_source


class DeclusterAlgorithm(Algorithm):
    """This algorithm gives each sample a declustering weight."""

    key = "decluster"
    section = ToolboxGroup.SAMPLES

    def about(self) -> About:
        """Return its name, its help and its search tags."""
        return About(
            tr("Decluster"),
            tr(
                "Gives less weight to samples that lie in clusters, so that statistics reflect "
                "the area and not the sampling. Pass the weight field to the other algorithms."
            ),
            tr("weights, polygons of influence, Voronoi, Thiessen, cells, preferential sampling"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each number that it outputs."""
        return declustering.number_labels()

    def read(self, form: Form) -> Job:
        """Declare or read the parameters, and return the job that they describe."""
        samples = sample_source(form).in_any_dimensions(form)
        weighing = form.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Polygons weigh a sample by the part of the hull or mask that is nearest to it. "
                "Cells need no boundary, and share each cell's weight among its samples."
            ),
            {Weighing.POLYGONS: tr("Polygons of influence"), Weighing.CELLS: tr("Cells")},
        )
        help_text = tr("If left empty, the size that corrects the mean most is found by a scan.")
        size = form.advanced.optional_number("CELL_SIZE", tr("Cell size"), help_text)
        clipping = region.clipping(form.advanced)
        samples = samples.of_kind(kind(form.advanced))
        help_text = tr("The samples with a weight field, which sums to 1. Skipped ones get NULL.")
        output = form.sink("OUTPUT", tr("Weighted samples"), help_text, POINTS).always()
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            feedback = delivery.feedback
            found = Declustering(
                samples.read(feedback), weighing, size, clipping.read(feedback), feedback
            )
            delivery.features(
                output, features.points(samples.source, {"weight": found.weights}, feedback)
            )
            delivery.report(report, found.report)
            return found.numbers()

        return run
