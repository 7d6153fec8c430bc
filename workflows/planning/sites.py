"""The ground that a plan is for, and the sites on it where a new sample may be taken."""

from __future__ import annotations

import math
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.affinity import translate
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import NumberReader
from ...core.planning.spots import Spots
from ...core.space.shapes import contains, covered_area, distances_along, parts_of, union
from ...core.space.space import Plane
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.broken_shapes import require_finite_vertices
from ...formats.tables.sources import plain_table
from ...formats.tables.table import Columns, PointTable
from ...formats.tables.vectors import has_geometry
from ..data.arguments import as_array
from ..data.dataset import Dataset
from ..data.polygons import Polygons, unplaceable

MOST_CANDIDATES = 100_000  # features
_SPOTS = 40_000  # that stand for the whole area
_SITES = 20_000  # along all the candidate lines, and within all the candidate polygons
_FEWEST_IN_A_LATTICE = 4  # a polygon with room for fewer sites has just one
_BEYOND_THE_HULL = 0.1  # of the root of its area: how far outside it a candidate may lie
_AT_A_SAMPLE = 1e-5  # of the samples' diagonal: 1 cm in 1 km


def candidate_shapes(given: Any, feedback: Feedback) -> Polygons | None:
    """Read candidate sites from shapely's shapes, a frame, a file, or rows of X and Y."""
    if given is None or isinstance(given, (Polygons, BaseGeometry)) or has_geometry(given):
        return None if given is None else Polygons.of(given, "CANDIDATES")
    columns: Columns = {}
    file = Location(Path(given), Path(given).stem) if isinstance(given, (str, PathLike)) else None
    if file or hasattr(given, "keys"):
        columns, shapes, crs = plain_table(given, feedback)
        if shapes is not None:
            return Polygons(shapes, crs, "CANDIDATES", columns, location=file)
        points = PointTable.from_columns(columns, None, None, crs, NumberReader(), feedback).points
    elif all(each is None or isinstance(each, BaseGeometry) for each in given):
        return Polygons(list(given), Crs(), "CANDIDATES")
    elif (points := as_array(given, "CANDIDATES")).shape[1:] != (2,):
        raise InputError(tr("Give CANDIDATES as shapes, a frame, a file, or rows of X and Y."))
    placed = [Point(*each) if np.isfinite(each).all() else None for each in points]
    return Polygons(placed, Crs(), "CANDIDATES", columns, location=file)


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
    shapes: Polygons, data: Dataset, area: BaseGeometry, is_mask: bool, feedback: Feedback
) -> Spots:
    """Return the sites at the candidate points, along the lines and within the polygons.

    They keep to the `area` if that is a mask, and otherwise to its surroundings too. None lies
    within a barrier, or outside all the domains.
    """
    _require_candidates(shapes, feedback)
    # A site on a mask's outline is in it.
    margin = 1e-9 * area.length if is_mask else _BEYOND_THE_HULL * math.sqrt(area.area)
    allowed = area.buffer(margin, 4)
    points, rows = _points_in(_parts_within(shapes, allowed, data.crs, feedback), feedback)
    points = shapes.crs.points_to(data.crs, points)
    if np.isnan(points).any():
        raise unplaceable("CANDIDATES")
    if data.crs.in_degrees:  # the area's longitudes may run on past 180°
        points[:, 0] += 360 * np.round((allowed.centroid.x - points[:, 0]) / 360)
    is_kept = contains(allowed, points)
    is_kept[is_kept] = is_kept.any() and is_open(data, points[is_kept])
    if not is_kept.any():
        raise InputError(
            tr(
                "No site of CANDIDATES lies on or beside the ground that is mapped. Check its CRS, "
                "and that its X and Y are not swapped."
            )
        )
    placed = sum(not (each is None or each.is_empty) for each in shapes.shapes)
    if lost := placed - len(np.unique(rows[is_kept])):
        feedback.warn(
            tr(
                "Features of CANDIDATES that were skipped, since they lie away from the ground "
                "that is mapped: {count}."
            ).format(count=lost)
        )
    return Spots.at(points[is_kept], rows[is_kept])


def gaps_to_samples(data: Dataset, points: Floats) -> Floats:
    """Return the straight distance from each point to the nearest sample that was really taken.

    It is 0 at a sample's own place. A shoreline's value of 0 is no such sample.
    """
    plain, on_boundary = data.space.plain, data.samples.on_boundary
    taken = data.points if on_boundary is None or on_boundary.all() else data.points[~on_boundary]
    places = plain.to_places(taken)
    gaps = cKDTree(places, balanced_tree=False).query(plain.to_places(points))[0]
    return np.where(gaps > _AT_A_SAMPLE * np.linalg.norm(np.ptp(places, axis=0)), gaps, 0)


def _require_candidates(shapes: Polygons, feedback: Feedback) -> None:
    """Refuse too many candidates or none, and warn of those without a place."""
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


def _parts_within(
    shapes: Polygons, area: BaseGeometry, crs: Crs, feedback: Feedback
) -> list[tuple[int, BaseGeometry]]:
    """Cut the shapes to an area in `crs`, so that a county's roads are tried only where they help.

    Each single point, line or polygon comes with its feature's row, and stays in its own CRS.
    """
    (area,) = Polygons([area], crs, "CANDIDATES").in_crs(shapes.crs, Quiet(feedback))
    if (shapes.crs or crs).in_degrees:
        area = union([translate(area, turn) for turn in (-360, 0, 360)])
    prepared, found = prep(area), []
    for row, shape in enumerate(shapes.shapes):
        feedback.check()
        for part in parts_of(shape):
            whole = covered_area(part) if part.geom_type == "Polygon" else part
            if prepared.intersects(whole):
                inside = whole if prepared.contains(whole) else whole.intersection(area)
                found += [(row, each) for each in parts_of(inside)]
    return found


def _points_in(parts: list[tuple[int, BaseGeometry]], feedback: Feedback) -> tuple[Floats, Ints]:
    """Return points that stand for single points, lines and polygons, and the row of each."""
    step = sum(part.length for _, part in parts if not part.area) / _SITES
    cell, found = sum(part.area for _, part in parts) / _SITES, [np.empty((0, 2))]
    for _, part in parts:
        feedback.check()
        if part.area > _FEWEST_IN_A_LATTICE * cell:
            found.append(Spots.over(part, Plane(), round(part.area / cell)).points)
        elif part.geom_type == "Polygon":
            found.append(np.array(part.representative_point().coords)[:, :2])
        else:
            corners = np.asarray(part.coords)[:, :2]
            along = distances_along(corners)
            count = max(math.ceil(along[-1] / (step or 1)), 1)
            marks = (np.arange(count) + 0.5) / count * along[-1]
            found.append(np.column_stack([np.interp(marks, along, axis) for axis in corners.T]))
    rows = np.array([row for row, _ in parts], np.intp)
    return np.vstack(found), np.repeat(rows, np.array([len(each) for each in found[1:]], np.intp))
