"""Noticing a mask that distances should stay within, or that has a centreline to follow."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...core.base.messages import Feedback, tr
from ...core.space.cut_lattice import CutLattice
from ...core.space.paths import are_linked
from ...core.space.shapes import contains, covered_area, moved, polygons_of
from ...core.space.space import Plane
from ..data.dataset import Dataset

MANY_ACROSS = 0.1  # the share of the samples from which it is worth telling
_TESTED, _NEIGHBOURS, _PIECES = 100, 8, 3000
# A neighbour is across a gap if the way round is this many times the straight one, and some cells.
_DETOUR, _DETOUR_IN_CELLS = 2.0, 2.0
_NARROW = 20.0  # times as long as wide
_MOST_BANK_TO_BANK = 8.0  # a ribbon's outline, in diagonals; a ragged coast has a longer one


def share_across_gaps(data: Dataset, mask: BaseGeometry) -> float:
    """Return the share of the samples that have a neighbour across a gap in the mask.

    That is one of the eight nearest, to which the way within the mask is over twice as long as the
    straight one. The mask is in the data's CRS. It is judged on up to 100 samples. It is 0 where
    it is plainly under a tenth, and for a data set that already has barriers or a centreline, or
    that no flat map holds.
    """
    space, mask = data.space, polygons_of(mask)
    if data.routes or space.has_depth or not space.is_flat or not mask.area > 0:
        return 0.0
    points = data.points
    some = np.arange(0, len(points), len(points) // (20 * _TESTED) + 1)
    some = some[contains(mask, points[some])]
    if not len(some):
        return 0.0
    some = some[:: len(some) // _TESTED + 1]
    places = data.samples.points if len(data) else space.to_places(points)
    tree = data.samples.tree if len(data) else cKDTree(places)
    gaps, near = tree.query(places[some], np.arange(2, min(_NEIGHBOURS + 1, len(points)) + 1))
    own, inside = np.broadcast_to(some[:, None], near.shape), prep(mask)
    ends = points[np.c_[own.ravel(), near.ravel()]]
    counts = contains(mask, ends[:, 1])
    if data.domains:  # which already keep their samples apart
        counts &= data.domains.locate(ends[:, 0]) == data.domains.locate(ends[:, 1])
    counts[counts.copy()] = [not inside.covers(LineString(each)) for each in ends[counts]]
    leaves = counts.reshape(near.shape)
    if leaves.any(axis=1).mean() < MANY_ACROSS:  # then no path need be measured
        return 0.0
    drawn = mask if isinstance(space, Plane) else covered_area(moved(mask, space.to_places))
    lattice = CutLattice(drawn, _PIECES)
    first, second = (lattice.ashore_too(places[each[leaves]])[1] for each in (own, near))
    limits = _DETOUR * gaps[leaves] + _DETOUR_IN_CELLS * lattice.step
    leaves[leaves.copy()] = ~are_linked(lattice, first, second, limits)
    return float(leaves.any(axis=1).mean())


def slenderness(data: Dataset, mask: BaseGeometry) -> float:
    """Return how many times as long as it is wide a mask is, if it is one ribbon, or else 0."""
    mask = polygons_of(mask)
    parts = getattr(mask, "geoms", [mask])
    if len(parts) != 1 or not mask.area > 0 or data.space.has_depth or not data.space.is_flat:
        return 0.0
    drawn = moved(mask, data.space.plain.to_places)
    # The ripples of a bank would pass for length.
    drawn = drawn.simplify(drawn.area / drawn.length / 2, preserve_topology=False)
    diagonal = math.dist(drawn.bounds[:2], drawn.bounds[2:]) if drawn.area else 0.0
    if not 0 < drawn.length <= _MOST_BANK_TO_BANK * diagonal:
        return 0.0
    return drawn.length**2 / (4 * drawn.area) - 2


def advise_on_mask(data: Dataset, mask: BaseGeometry, feedback: Feedback) -> None:
    """Tell the user if distances had better stay within the mask, or follow its middle."""
    if (share := share_across_gaps(data, mask)) >= MANY_ACROSS:
        feedback.warn(
            tr(
                "Many samples ({share:.0%}) have a near neighbour across a gap in the mask, so "
                "values leak from one side to the other. If the gap separates them, as land does "
                "in a lake, set MASK_IS_BARRIER."
            ).format(share=share)
        )
    if data.placement and data.placement.terrain.overlooks_barriers_in(mask):
        feedback.warn(
            tr(
                "BARRIERS lie in the mask but beyond all the samples, so distances ignore them. To "
                "make them count, give the mask as MASK_IS_BARRIER too."
            )
        )
    if data.routes.centreline is None and (ratio := slenderness(data, mask)) >= _NARROW:
        feedback.info(
            tr(
                "The mask is about {ratio:.0f} times as long as it is wide. If it is a channel or "
                "a road, draw a line along its middle and give it as CENTRELINE, so that the map "
                "follows its bends."
            ).format(ratio=ratio)
        )
