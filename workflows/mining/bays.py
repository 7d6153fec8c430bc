"""Ore in the bays of a drill pattern: inside the holes' convex hull, but not among the holes."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.spatial import Delaunay, cKDTree
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import significant
from ...core.space.clipping import Clip
from ...core.space.shapes import contains
from ..data.dataset import Dataset
from ..products.block_parts import lattice_in
from .inventory import Inventory

_MATERIAL = 0.05  # of the ore
_MOST_PARTS = 3000
_MOUTH = 1.5  # a bay's least width, in diagonals of the drill pattern


def warn_of_bays(found: Inventory, is_ore: Bools, feedback: Feedback) -> None:
    """Warn if much of the ore lies in bays, and name the concave hull that leaves them out.

    `is_ore` marks the inventory's parts that the statement's headline counts.
    """
    region, data, is_ore = found.region, found.data, is_ore & (found.tonnages > 0)
    is_chosen = region.mask is not None or region.concave_edge or region.clip is Clip.NONE
    if is_chosen or data.space.in_degrees or not is_ore.any() or not (edge := _mouth(data)):
        return
    concave = replace(region, clip=Clip.CONCAVE_HULL, concave_edge=edge)
    with suppress(InputError):  # a negative buffer may leave nothing of it
        share = _share_outside(concave.polygon(data, Quiet(feedback)), found, is_ore)
        if share > _MATERIAL:
            feedback.warn(
                tr(
                    "{share:.0%} of the classified ore lies in bays of the outline, where nothing "
                    "was drilled or sampled. To leave them out, set CLIP to the concave hull, with "
                    "a CONCAVE_EDGE of {edge:g}."
                ).format(share=share, edge=edge)
            )


def _share_outside(shape: BaseGeometry, found: Inventory, is_ore: Bools) -> float:
    """Return the share of the ore that lies outside a polygon, from points in some blocks."""
    parts = np.flatnonzero(is_ore)
    if len(parts) > _MOST_PARTS:
        parts = np.random.default_rng(0).choice(parts, _MOST_PARTS, replace=False)
    offsets = (lattice_in(parts)[..., :2] - 0.5) * found.layout.grid.sides[:2]
    points = (found.centres[parts, None, :2] + offsets).reshape(-1, 2)
    counted, kept = (
        contains(each, points).reshape(len(parts), -1) for each in (found.layout.area, shape)
    )
    shares = (counted & ~kept).sum(axis=1) / np.maximum(counted.sum(axis=1), 1)
    return float(np.average(shares, weights=found.tonnages[parts]))


def _mouth(data: Dataset) -> float | None:
    """Return the width from which a gap in the outline is a bay, or None for a line of holes."""
    ends = data.drilling.sampled_ends if data.space.has_depth else None
    plan = np.vstack(ends or [data.points])[:, :2]
    plan = np.unique((plan - plan.mean(axis=0)).round(3), axis=0)
    try:
        corners = plan[Delaunay(plan).simplices]
    except (RuntimeError, ValueError):
        return None
    sides = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2)
    # Where infill holes make most of the triangles, the loneliest holes show the wider pattern.
    lonely = np.quantile(cKDTree(plan).query(plan, 2)[0][:, 1], 0.9)
    return significant(_MOUTH * max(np.quantile(sides, 0.75), math.sqrt(2) * lonely), 2)
