"""The settings that make distances follow routes: round barriers, in a mask, or along a line."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.space.geographic import longitude_span
from ...core.space.projection import LocalProjection
from ...core.space.shapes import densified_line, moved, parts_of
from ...formats.crs import Crs
from ...formats.tables.broken_shapes import require_finite_vertices
from .arguments import normalise
from .polygons import Polygons, unplaceable

USUAL_ELONGATION, MOST_ELONGATION = 10.0, 1000.0
_STEPS_ALONG = 200  # straight lines bend in another CRS
_WIDEST_BREAK = 0.01  # of a centreline's length, between two of its pieces


@dataclass(frozen=True)
class Routes:
    """Routes hold what distances go round, stay within or follow. They are false if nothing is set.

    Each of the shapes is whatever `Polygons.of` takes, and may hold lines.
    """

    barriers: Any = None
    within: Any = None  # the mask, if it is a barrier
    centreline: Any = None
    elongation: float = USUAL_ELONGATION
    mapped: Any = None  # the mask, if it is no barrier; a barrier in it is in somebody's way
    buffer: float = 0.0  # how far beyond `within` the map reaches

    def __post_init__(self) -> None:
        keys = {"barriers": "BARRIERS", "centreline": "CENTRELINE", "mapped": "MASK"}
        # Only Python gives `within` by itself, and that is what it calls this key.
        for name, key in (keys | {"within": "MASK_IS_BARRIER"}).items():
            if (given := getattr(self, name)) is not None:
                normalise(self, **{name: Polygons.of(given, key)})
        if not 1 <= self.elongation <= MOST_ELONGATION:
            raise InputError(
                tr("ELONGATION is {value:g}. Use 1 to {most:g}.").format(
                    value=self.elongation, most=MOST_ELONGATION
                )
            )

    @classmethod
    def with_mask(cls, mask: Any, is_barrier: bool, **others: Any) -> Routes:
        """Return the routes of a front end that has a mask, and a switch to make it a barrier."""
        if is_barrier and mask is None:
            raise InputError(tr("MASK_IS_BARRIER needs the polygons to stay within. Set MASK."))
        mask = None if mask is None else Polygons.of(mask, "MASK")
        return cls(**{"within" if is_barrier else "mapped": mask}, **others)

    def with_more(self, more: Routes, points: Floats, crs: Crs, feedback: Feedback) -> Routes:
        """Return the routes with the barriers and the mask of `more` too, for samples in a CRS."""

        def both(first: Polygons | None, second: Polygons | None) -> Polygons | None:
            if first is None or second is None:
                return first or second
            shapes: list[BaseGeometry] = []
            for each in (first, second):
                # Their faults were told when the first were laid out.
                told = Quiet(feedback) if each is first else feedback
                if each.setting == "BARRIERS":
                    each = the_short_way(each, points, crs)
                    shapes += map(LineString, barrier_lines(each, crs, False))
                    each = areas_among(each)
                shapes += each.in_crs(crs, told)
            return Polygons(shapes, Crs(), second.setting)

        return replace(
            self, barriers=both(self.barriers, more.barriers), within=both(self.within, more.within)
        )

    def __bool__(self) -> bool:
        return bool(self.keys)

    @property
    def keys(self) -> list[str]:
        """The keys of the settings that were given."""
        given = self.barriers, self.within, self.centreline
        keys = "BARRIERS", "MASK_IS_BARRIER", "CENTRELINE"
        return [key for key, each in zip(keys, given) if each is not None]


def areas_among(given: Polygons) -> Polygons:
    """Return only the polygons among some shapes."""
    parts = [part for shape in given.shapes for part in parts_of(shape)]
    return replace(given, shapes=[part for part in parts if part.geom_type == "Polygon"], ids=())


def barrier_lines(barriers: Polygons, crs: Crs, bends: bool) -> list[Floats]:
    """Return the lines among the barriers as `lines_of` does, and refuse an empty layer."""
    lines = lines_of(barriers, crs, bends)
    if not lines and not areas_among(barriers).shapes:
        raise InputError(tr("BARRIERS has no lines or polygons. Check its selection and filter."))
    return lines


def the_short_way(given: Polygons, points: Floats, crs: Crs) -> Polygons:
    """Return the shapes, with those that jump between 180° E and 180° W running on past 180°.

    They would otherwise go round the world. `points` are the samples, in `crs`.
    """
    if not (given.crs or crs).in_degrees:
        return given
    require_finite_vertices(given.shapes)
    longitudes = crs.points_to(given.crs or crs, points[:: len(points) // 100 + 1])[:, 0]
    if not np.isfinite(longitudes).all():
        return given
    beside_samples = LocalProjection(longitude_span(longitudes)[0]).unwrapped

    def shorter(part: BaseGeometry) -> BaseGeometry:
        if not 180 < part.bounds[2] - part.bounds[0] < 360:
            return part
        return min(part, moved(part, beside_samples), key=lambda each: each.length)

    parts = [shorter(part) for shape in given.shapes for part in parts_of(shape)]
    return replace(given, shapes=parts, ids=())


def lines_of(shapes: Polygons, crs: Crs, bends: bool) -> list[Floats]:
    """Return the corners, in a CRS, of each line among some shapes.

    Long edges get more corners if the CRS is another, or if the caller `bends` them further.
    """
    require_finite_vertices(shapes.shapes)
    lines = [
        np.asarray(part.coords)[:, :2]
        for shape in shapes.shapes
        for part in parts_of(shape)
        if part.geom_type.startswith("Line") and part.length > 0
    ]
    if lines and (bends or shapes.crs.differs_from(crs)):
        step = np.ptp(np.vstack(lines), axis=0).max() / _STEPS_ALONG
        lines = [densified_line(line, step) for line in lines]
        moved = shapes.crs.points_to(crs, np.vstack(lines))
        if np.isnan(moved).any():
            raise unplaceable(shapes.setting)
        lines = np.split(moved, np.cumsum([len(line) for line in lines])[:-1])
    return lines


def one_line(lines: list[Floats]) -> Floats:
    """Join the pieces of a centreline end to end, over small breaks. Branches are refused."""
    if not lines:
        raise InputError(
            tr(
                "CENTRELINE has no line. Check its selection and filter. For a shore that is a "
                'polygon, use "Polygons to lines" first.'
            )
        )
    merged = parts_of(linemerge(MultiLineString([line.tolist() for line in lines])))
    line, *rest = (
        np.asarray(each.coords) for each in sorted(merged, key=lambda each: -each.length)
    )
    widest = _WIDEST_BREAK * sum(each.length for each in merged)
    while rest:
        ends = np.vstack([each[[0, -1]] for each in rest])
        gaps, nearest = cKDTree(ends).query(line[[0, -1]])
        if gaps.min() > widest:
            raise InputError(
                tr(
                    "CENTRELINE must be one line, and it has branches or separate pieces: {count} "
                    "more. Select one reach and map it by itself. To map a river with its "
                    "tributaries, give its outline as MASK with MASK_IS_BARRIER."
                ).format(count=len(rest))
            )
        position, is_its_end = divmod(int(nearest[gaps.argmin()]), 2)
        piece = rest.pop(position)[:: -1 if is_its_end else 1]
        line = np.vstack([line, piece] if gaps.argmin() else [piece[::-1], line])
    return line
