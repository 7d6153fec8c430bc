"""The algorithm `jazida:nearest`: the map of the nearest sample."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.methods.deterministic import Nearest
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import Form
from ..parameters import mapping
from ..parameters.samples import sample_source

_COUNTS = "MAX_POINTS MIN_POINTS SECTORS MAX_PER_SECTOR MIN_PER_SECTOR MIN_SECTORS TOLERANCE"


class NearestAlgorithm(Algorithm):
    """This algorithm gives each cell the value of its nearest sample."""

    key = "nearest"
    section = ToolboxGroup.INTERPOLATION

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Nearest sample"),
            tr(
                "Gives each cell the value of its nearest sample. The map is rough, but its mean "
                "is not biased by clusters, which makes it the usual check on other estimates."
            ),
            tr("nearest neighbour, polygons of influence, Voronoi, Thiessen"),
        )

    def read(self, form: Form) -> Job:
        """Declare the samples and the map, and return the mapping as a job."""
        samples = sample_source(form)
        request = mapping.map_request(form, samples, 1, mapping.estimate_output)
        form.hide(*_COUNTS.split())
        by_field = form.given_among(["SAMPLE_DOMAIN_FIELD", "DOMAIN_FIELD"])

        def run(delivery: Delivery) -> Outputs:
            if request.domains.sample_field:
                delivery.feedback.warn(
                    tr(
                        "{name} hardly changes this map, since a cell's domain is that of its "
                        "nearest sample too. For other boundaries, give polygons in DOMAINS."
                    ).format(name=by_field[0])
                )
            request.deliver(delivery, samples.read(delivery.feedback), Nearest())
            return {}

        return run
