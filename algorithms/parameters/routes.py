"""The barriers that distances go round, and the centreline that they follow."""

from __future__ import annotations

from typing import NamedTuple

from ...core.base.messages import Feedback, tr
from ...workflows.data.polygons import Polygons
from ...workflows.data.routes import USUAL_ELONGATION, Routes
from ...workflows.mapping.region import Region
from ..form import LINES, POLYGONS, Form
from ..inputs.vectors import Source


class RouteSource(NamedTuple):
    """A RouteSource holds the parameters of barriers and centrelines, yet to be read."""

    barriers: Source | None = None
    mask_is_barrier: bool = False
    centreline: Source | None = None
    elongation: float = USUAL_ELONGATION
    mask: Source | None = None  # of an algorithm that makes no map, and so has no region

    def read(self, feedback: Feedback, region: Region | None = None) -> Routes:
        """Read the layers, and return the routes with the mask of the region that is mapped."""
        return Routes.with_mask(
            region.mask if region else _shapes(self.mask, feedback),
            self.mask_is_barrier,
            barriers=_shapes(self.barriers, feedback),
            centreline=_shapes(self.centreline, feedback),
            elongation=self.elongation,
            buffer=region.buffer if region else 0.0,
        )


def route_source(form: Form) -> RouteSource:
    """Declare the barriers and the centreline of an algorithm that has a MASK."""
    form = form.advanced
    help_text = tr(
        "Faults, walls or land that values must not cross. Distances go round these lines and "
        "polygons, and there is no data within the polygons."
    )
    barriers = form.source("BARRIERS", tr("Barriers"), help_text, [LINES, POLYGONS])
    help_text = tr(
        "Distances stay within the mask, as they do by water in a lake with spits and islands."
    )
    is_barrier = form.flag("MASK_IS_BARRIER", tr("The mask is a barrier"), help_text)
    help_text = tr(
        "One line along a river, a road or a shore. Distances are measured along it and across "
        "it, so the map follows its bends."
    )
    centreline = form.source("CENTRELINE", tr("Centreline"), help_text, LINES)
    help_text = tr(
        "Distances along the centreline are divided by this, since values change more slowly "
        "along a channel than across it."
    )
    elongation = form.number("ELONGATION", tr("Elongation"), help_text, USUAL_ELONGATION)
    if not centreline:
        form.set_aside(["ELONGATION"], tr("CENTRELINE is not set."))
    return RouteSource(barriers, is_barrier, centreline, elongation)


def routes_with_own_mask(form: Form) -> RouteSource:
    """Declare the barriers and the centreline of an algorithm that makes no map, and a mask."""
    help_text = tr("The polygons that distances stay within, if the mask is a barrier.")
    mask = form.advanced.source("MASK", tr("Mask"), help_text, POLYGONS)
    routes = route_source(form)
    if not routes.mask_is_barrier:
        form.set_aside(["MASK"], tr("It counts only with MASK_IS_BARRIER."))
    return routes._replace(mask=mask if routes.mask_is_barrier else None)


def _shapes(layer: Source | None, feedback: Feedback) -> Polygons | None:
    return layer.polygons(list(layer.features(feedback))) if layer else None
