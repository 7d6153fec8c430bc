"""The algorithm `jazida:idw`: inverse distance weighting."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.methods.registry import METHODS
from ..base import About
from .any_method import MethodAlgorithm


class InverseDistanceAlgorithm(MethodAlgorithm):
    """This algorithm maps a field by inverse distance weighting."""

    key, method = "idw", METHODS["idw"]
    omits = ("VARIOGRAM",)  # it needs a variogram only in three dimensions

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Inverse distance (IDW)"),
            tr(
                "Averages the samples, with more weight on the nearer ones. It is quick and never "
                "leaves the range of the data, but draws rings around the samples."
            ),
            tr(
                "interpolate, interpolation, inverse distance weighting, inverse distance "
                "weighted, Shepard, Yamamoto, barriers, faults"
            ),
        )
