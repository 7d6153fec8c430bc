"""jazida:hull"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ...core.messages import tr
from ...core.samples import Samples
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.crs import plane_for
from ..inputs.domain import Area, clip_parameters
from ..inputs.features import read_points, require_points
from ..inputs.samples import read_samples, sample_parameters
from ..mapping import write_hull
from ..parameters import Parameter
from ..run import Run


class HullAlgorithm(Algorithm):
    key = "hull"
    section = Group.SAMPLES

    def about(self) -> About:
        return About(
            tr("Hull of the samples"),
            tr(
                "Draws the polygon that the maps are clipped to. With a field, only the samples "
                "that have a value count, just as in a map."
            ),
            tr("convex, concave, boundary, domain, clip, mask"),
        )

    def parameters(self) -> Iterable[Parameter]:
        clip, buffer, *others = clip_parameters()
        help_text = tr("The hull or mask, with its buffer.")
        output = define.sink("OUTPUT", tr("Clipping polygon"), help_text, define.POLYGONS)
        return [*sample_parameters(), clip, buffer, *define.advanced(*others), output]

    def numbers(self) -> Mapping[str, str]:
        return {"AREA": tr("Area")}

    def compute(self, run: Run) -> Outputs:
        run.ensure("OUTPUT")
        return {"AREA": write_hull(run, "OUTPUT", _area(run))}


def _area(run: Run) -> Area:
    if run.is_set("FIELD") or run.flag("USE_Z"):
        layer = read_samples(run)
        return Area(layer.points, layer.crs, layer.plane)
    source = run.source("INPUT")
    require_points(source, "INPUT")
    points = read_points(source, source.fields(), [], run.feedback).coordinates[:, :2]
    points = Samples.clean(points, np.zeros(len(points)), feedback=run.feedback).points
    crs = source.sourceCrs()
    return Area(points, crs, plane_for(points, crs, run.context.transformContext(), run.feedback))
