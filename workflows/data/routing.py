"""Moving a data set into the space of its barriers or its centreline, and back out of it."""

from __future__ import annotations

from copy import copy

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback
from ...core.samples.samples import Samples
from ...core.space.space import Space
from .dataset_base import Data
from .repeats import Repeats
from .routes import Routes
from .sides import Placement, SeparateParts, without_end_caps
from .terrain import Terrain


def with_routes(data: Data, routes: Routes, feedback: Feedback) -> Data:
    """Return the same samples with these routes in place of any that they had."""
    data = without_routes(data)
    if not routes:
        return data
    return on_terrain(data, Terrain(routes, data.points, data.space, data.crs, feedback), feedback)


def on_terrain(data: Data, terrain: Terrain, feedback: Feedback) -> Data:
    """Return the same samples, which have no routes yet, on a terrain that was laid out."""
    kept = without_end_caps(terrain, data.samples, data.points, feedback)
    data = data if len(kept) == len(data) else data.subset(kept)
    repeats = Repeats(data.row_values, data.row_facts, data.reading)
    placement = Placement(terrain, data.samples, data.points, repeats, feedback)
    data = _moved(data.with_samples(placement.samples), terrain.space, placement.points)
    data.placement, data.domains = placement, placement.divided(data.domains, data.samples)
    return data


def without_routes(data: Data) -> Data:
    """Return the same samples with their distances measured in straight lines."""
    if not data.placement:
        return data
    plain = _moved(data, data.placement.terrain.plain, data.points)
    plain.placement = None
    return plain


def _moved(data: Data, space: Space, points: Floats) -> Data:
    """Return the samples at these points of a space, with only the user's own domains."""
    moved = copy(data)
    moved.points = points
    moved.samples = data.samples.moved_to(space, points) if len(data) else Samples.none(space)
    given = data.domains.given if isinstance(data.domains, SeparateParts) else data.domains
    moved.domains = given and given.among(moved.samples)
    return moved
