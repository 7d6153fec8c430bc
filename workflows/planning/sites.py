"""The ground that a plan is for, and the sites on it where a new sample may be taken."""

from __future__ import annotations

import math
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ...core.planning.spots import Spots
from ...core.space.shapes import contains, covered_area, distances_along, parts_of
from ...core.space.space import Plane
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.broken_shapes import require_finite_vertices
from ...formats.tables.sources import plain_table
from ...formats.tables.table import PointTable
from ...formats.tables.vectors import has_geometry
from ..data.arguments import as_array
from ..data.dataset import Dataset
from ..data.polygons import Polygons, unplaceable

MOST_CANDIDATES = 100_000  # features
_SPOTS = 40_000  # that stand for the whole area
_SITES = 20_000  # along all the candidate lines, and within all the candidate polygons
_FEWEST_IN_A_LATTICE = 4  # a polygon with room for fewer sites has just one
_AT_A_SAMPLE = 1e-5  # of the samples' diagonal: 1 cm in 1 km


def candidate_shapes(given: Any, feedback: Feedback) -> Polygons | None:
    """Read candidate sites from shapely's shapes, a frame, a file, or rows of X and Y."""
    if given is None or isinstance(given, (Polygons, BaseGeometry)) or has_geometry(given):
        return None if given is None else Polygons.of(given, "CANDIDATES")
    file = Location(Path(given), Path(given).stem) if isinstance(given, (str, PathLike)) else None
    if file or hasattr(given, "keys"):
        columns, shapes, crs = plain_table(given, feedback)
        if shapes is not None:
            return Polygons(shapes, crs, "CANDIDATES", location=file)
        points = PointTable.from_columns(columns, None, None, crs, NumberReader(), feedback).points
    elif all(each is None or isinstance(each, BaseGeometry) for each in given):
        return Polygons(list(given), Crs(), "CANDIDATES")
    elif (points := as_array(given, "CANDIDATES")).shape[1:] != (2,):
        raise InputError(tr("Give CANDIDATES as shapes, a frame, a file, or rows of X and Y."))
    placed = [Point(*each) if np.isfinite(each).all() else None for each in points]
    return Polygons(placed, Crs(), "CANDIDATES", location=file)


def ground_of(data: Dataset, area: BaseGeometry) -> Spots:
    """Return a fine lattice over an area, without what is in a barrier or outside all domains."""
    area = data.placement.open_part(area) if data.placement else area
    lattice = Spots.over(area, data.space, _SPOTS)
    ground = lattice.take(is_open(data, lattice.points))
    if not len(ground):
        raise InputError(
            tr("None of the area can be sampled. Check that MASK, DOMAINS and BARRIERS agree.")
        )
    return ground


def is_open(data: Dataset, points: Floats) -> Bools:
    """Say which points lie on open ground, and in a domain if there are any."""
    found = np.ones(len(points), bool)
    if data.placement:
        found = data.placement.terrain.parts_at(points) >= 0
    if data.domains and found.any():
        found[found] = data.domains.locate(points[found]) >= 0
    return found


def candidate_sites(
    shapes: Polygons, data: Dataset, mask: BaseGeometry | None, feedback: Feedback
) -> Spots:
    """Return the sites at the candidate points, along the lines and within the polygons.

    Those outside the `mask`, within a barrier or outside all the domains are left out.
    """
    if len(shapes.shapes) > MOST_CANDIDATES:
        raise InputError(
            tr("CANDIDATES has {count} features, and the limit is {most}. Select fewer.").format(
                count=len(shapes.shapes), most=MOST_CANDIDATES
            )
        )
    require_finite_vertices(shapes.shapes)
    empty = sum(each is None or each.is_empty for each in shapes.shapes)
    if empty == len(shapes.shapes):
        raise InputError(tr("CANDIDATES has no sites. Check its selection and filter."))
    if empty:
        text = tr("Features of CANDIDATES that were skipped, since they have no place: {count}.")
        feedback.warn(text.format(count=empty))
    points, rows = _points_in(shapes, feedback)
    points = shapes.crs.points_to(data.crs, points)
    if np.isnan(points).any():
        raise unplaceable("CANDIDATES")
    points = data.space.unwrapped(points)
    sites = Spots.at(points, rows)
    is_kept = is_open(data, points)
    if mask is not None:  # a hair wider, so that a site on the outline is in it
        is_kept &= contains(mask.buffer(1e-9 * mask.length, 1), points)
    if not is_kept.any():
        raise InputError(
            tr(
                "No site of CANDIDATES lies on ground that is mapped. Check its CRS, and MASK, "
                "DOMAINS and BARRIERS."
            )
        )
    if lost := len(np.setdiff1d(rows, rows[is_kept])):
        feedback.warn(
            tr(
                "Features of CANDIDATES that were skipped, since they lie outside the mask or the "
                "domains, or within a barrier: {count}."
            ).format(count=lost)
        )
    return sites.take(is_kept)


def gaps_to_samples(data: Dataset, points: Floats) -> Floats:
    """Return the straight distance from each point to the nearest sample that was really taken.

    It is 0 at a sample's own place. A shoreline's value of 0 is no such sample.
    """
    plain, on_boundary = data.space.plain, data.samples.on_boundary
    taken = data.points if on_boundary is None or on_boundary.all() else data.points[~on_boundary]
    places = plain.to_places(taken)
    gaps = cKDTree(places, balanced_tree=False).query(plain.to_places(points))[0]
    return np.where(gaps > _AT_A_SAMPLE * np.linalg.norm(np.ptp(places, axis=0)), gaps, 0)


def _points_in(shapes: Polygons, feedback: Feedback) -> tuple[Floats, Ints]:
    """Return points that stand for the shapes, in their own CRS, and the row of each."""
    parts = [(row, part) for row, shape in enumerate(shapes.shapes) for part in parts_of(shape)]
    step = sum(part.length for _, part in parts if part.geom_type != "Polygon") / _SITES
    area = sum(covered_area(part).area for _, part in parts if part.geom_type == "Polygon") / _SITES
    found = []
    for _, part in parts:
        feedback.check()
        if part.geom_type != "Polygon":
            corners = np.asarray(part.coords)[:, :2]
            along = distances_along(corners)
            marks = np.linspace(0, along[-1], math.ceil(along[-1] / (step or 1)) + 1)
            found.append(np.column_stack([np.interp(marks, along, axis) for axis in corners.T]))
        elif (inside := covered_area(part)).area > _FEWEST_IN_A_LATTICE * area:
            found.append(Spots.over(inside, Plane(), round(inside.area / area)).points)
        else:
            found.append(np.array((inside or part.exterior).representative_point().coords)[:, :2])
    return np.vstack(found), np.repeat([row for row, _ in parts], list(map(len, found)))
