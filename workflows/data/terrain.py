"""Laying routes out around some samples: the space that they make, and the ground that is left."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import LineString, MultiLineString, Polygon
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.space.centreline import Straightened
from ...core.space.detours import with_detours
from ...core.space.hull import convex_hull
from ...core.space.open_ground import OpenGround
from ...core.space.shapes import contains, covered_area, densified, moved, union
from ...core.space.space import Plane, Space
from ...formats.crs import Crs
from .polygons import Polygons
from .routes import Routes, areas_among, barrier_lines, lines_of, one_line, the_short_way
from .spaces import flat_space_for

MOST_VERTICES = 2_000_000
_STEPS_AROUND = 4000  # straight edges bend in another space
_FRINGE_IN_CELLS = 2.0  # beyond the mask, where a target still gets the value at the shore
_FAR_OFF = 10.0  # times the samples' span: barriers that all lie so far away are likely misplaced
_JUMP_IN_STEPS, _MOST_AT_JUMPS = 10.0, 0.01  # of the distance along a centreline; of the samples


class Terrain:
    """A Terrain is a set of routes laid out around some samples.

    Attributes
    ----------
    routes
        The settings.
    space
        Where distances are measured.
    flat
        That space without its detours, in which the ground is drawn.
    ground
        The open ground, or None if there is only a centreline.
    mask
        The polygons that paths stay within, in the samples' CRS, or None.
    parts
        The connected parts of the ground that have samples.
    """

    def __init__(
        self, routes: Routes, points: Floats, plain: Space, crs: Crs, feedback: Feedback
    ) -> None:
        """Lay the routes out around `points`, which are in `crs` and have the space `plain`."""
        self.routes, self.plain, self._crs = routes, plain, crs
        self.flat = flat_space_for(plain, points, crs, routes.keys[0], feedback)
        if routes.centreline is not None:
            self.flat = _straightened(routes, self.flat, points, crs, feedback)
        self.space, self.parts = self.flat, np.empty(0, np.intp)
        self.ground: OpenGround | None = None
        self.mask: BaseGeometry | None = None
        if routes.barriers is not None or routes.within is not None:
            self._lay_out_barriers(points, feedback)

    def parts_at(self, points: Floats) -> Ints:
        """Return the part of the ground that each point is mapped in, or −1 for none.

        There is none within a barrier that is a polygon, nor more than just outside the mask.
        """
        parts = np.where(np.isfinite(points).all(axis=1), 0, -1)
        if self.ground is None:
            return parts
        known, lattice = np.flatnonzero(parts == 0), self.ground.lattice
        places = self.flat.to_places(points[known])
        is_open = ~self._is_on_land(self.ground, places)
        fringe = max(self.routes.buffer, 0) + _FRINGE_IN_CELLS * lattice.step
        parts[known] = -1
        parts[known[is_open]] = self.ground.parts_at(
            places[is_open], math.inf if self.mask is None else fringe
        )
        return parts

    def overlooks_barriers_in(self, mask: BaseGeometry) -> bool:
        """Say whether barriers that it took to be in nobody's way lie in these polygons.

        That happens in Python, where the mask is given after the barriers.
        """
        is_set_aside = self.ground and self.mask is None and self.routes.mapped is None
        return bool(is_set_aside and self.space is self.flat and self._meets(self._drawn(mask)))

    def _is_on_land(self, ground: OpenGround, places: Floats) -> Bools:
        on_land = np.zeros(len(places), bool)
        if not self._land.is_empty:
            # The lattice settles most places, and far more quickly than the polygons would.
            unsure = (ground.lattice.pieces_at(places) < 0) | ground.lattice.near_specks(places)
            on_land[unsure] = unsure.any() and contains(self._land, places[unsure])
        return on_land

    def _lay_out_barriers(self, points: Floats, feedback: Feedback) -> None:
        routes, places, flat_mask = self.routes, self.flat.to_places(points), None
        lines, self._land = self._barriers(points, feedback)
        self._lines = lines
        if routes.within is not None:
            self.mask = self._area(routes.within, feedback)
            if not self.mask.area > 0:
                raise InputError(tr("The mask has no polygons. Check its selection and filter."))
            flat_mask = self._drawn(self.mask)
        # The ground is laid out for the bulk of the samples, and not for one that is misplaced.
        gaps = np.linalg.norm(places - np.median(places, axis=0), axis=1)
        bulk = places[gaps <= 20 * np.sort(gaps)[int(0.9 * (len(gaps) - 1))]]
        _warn_if_far_off(lines, self._land, bulk, feedback)
        self.ground = ground = OpenGround(bulk, lines, self._land, flat_mask)
        feedback.check()
        self.parts = _sampled_parts(ground, places)
        if self.mask is not None or self._is_in_the_way(bulk, feedback):
            self.space = with_detours(self.flat, ground, self.parts, bulk, feedback)
        self._announce(ground, feedback)

    def _barriers(self, points: Floats, feedback: Feedback) -> tuple[list[Floats], BaseGeometry]:
        """Return the barriers as places: the corners of the lines, and the polygons as one."""
        if (given := self.routes.barriers) is None:
            return [], Polygon()
        _require_few_enough_vertices(given)
        given = the_short_way(given, points, self._crs)
        lines = barrier_lines(given, self._crs, not isinstance(self.flat, Plane))
        land = self._drawn(self._area(areas_among(given), feedback))
        return [self.flat.to_places(line) for line in lines], land

    def _area(self, polygons: Polygons, feedback: Feedback) -> BaseGeometry:
        _require_few_enough_vertices(polygons)
        shapes = polygons.in_crs(self._crs, feedback)
        return shapes[0] if len(shapes) == 1 else union(shapes)

    def _drawn(self, area: BaseGeometry) -> BaseGeometry:
        """Return polygons in the samples' CRS as valid ones among the places."""
        if area.is_empty or isinstance(self.flat, Plane):
            return area
        return covered_area(
            moved(densified(area, area.length / _STEPS_AROUND), self.flat.to_places)
        )

    def _is_in_the_way(self, places: Floats, feedback: Feedback) -> bool:
        """Say whether any barrier lies among the samples or in the area that is mapped."""
        if self.routes.mapped is not None:
            mapped = self._drawn(self._area(self.routes.mapped, feedback))
            if mapped.area:
                places = np.vstack([places, np.asarray(mapped.convex_hull.exterior.coords)])
        return self._meets(convex_hull(places))

    def _meets(self, area: BaseGeometry) -> bool:
        """Say whether any barrier reaches the inside of an area among the places."""
        walls = MultiLineString([LineString(line) for line in self._lines])
        return any(area.relate(each)[0] != "F" for each in (walls, self._land) if not each.is_empty)

    def _announce(self, ground: OpenGround, feedback: Feedback) -> None:
        if self.space is self.flat:
            text = tr("{name} puts nothing between the samples, so no distance changes.")
            for key in self.routes.keys:
                if key != "CENTRELINE":
                    feedback.info(text.format(name=key))
            return
        feedback.info(
            tr(
                "Distances go round the barriers. The detours were measured on a lattice of "
                "{step}, and take {count} extra coordinates."
            ).format(step=readable(ground.lattice.step), count=self.space.dimensions - 2)
        )
        if ground.loose_ends:
            feedback.info(
                tr(
                    "Ends of barriers that lie just beyond the samples: {count}. They are taken to "
                    "go on, so no path goes round them."
                ).format(count=len(ground.loose_ends))
            )
        if not ground.is_whole:
            feedback.warn(
                tr(
                    "The mask is much larger than the area of the samples. Paths are followed only "
                    "to one and a half times their span beyond them, and the rest gets no data."
                )
            )


def _warn_if_far_off(
    lines: list[Floats], land: BaseGeometry, places: Floats, feedback: Feedback
) -> None:
    """Warn if there are barriers, and all lie very far from the samples at these places."""
    corners = [*lines, *([] if land.is_empty else [np.reshape(land.bounds, (2, 2))])]
    if not corners:
        return
    every, low, high = np.vstack(corners), places.min(axis=0), places.max(axis=0)
    gaps = np.maximum(np.maximum(every.min(axis=0) - high, low - every.max(axis=0)), 0)
    if (gap := math.hypot(*gaps)) > _FAR_OFF * (high - low).max():
        feedback.warn(
            tr(
                "All of BARRIERS lies at least {gap} from the samples, and so has no effect. Check "
                "that it is the right layer, and its CRS."
            ).format(gap=readable(gap))
        )


def _sampled_parts(ground: OpenGround, places: Floats) -> Ints:
    """List the parts that have samples. One on a wall adds a part only if neither side has any."""
    sides = np.array([ground.parts_at(each) for each in ground.either_side(places)])
    sure = np.unique(sides[0, sides[0] == sides[1]])
    return np.union1d(sure, sides[0, ~np.isin(sides, sure).any(axis=0)])


def _straightened(
    routes: Routes, base: Space, points: Floats, crs: Crs, feedback: Feedback
) -> Straightened:
    _require_few_enough_vertices(routes.centreline)
    lines = lines_of(the_short_way(routes.centreline, points, crs), crs, base.in_degrees)
    corners = one_line([base.to_places(line) for line in lines])
    space = Straightened(base, corners, routes.elongation, base.to_places(points))
    some = points[:: len(points) // 5000 + 1]
    across, along = space.to_places(some).T * [[1], [routes.elongation]]
    width = float(np.quantile(np.abs(across), 0.95))
    if np.abs(across).min() > space.length or not ((along >= 0) & (along <= space.length)).any():
        raise InputError(
            tr("No sample lies beside CENTRELINE. Check that it is the right line, and its CRS.")
        )
    feedback.info(
        tr(
            "Distances are measured along and across the centreline, which is {length} long. "
            "Along it they are divided by {elongation:g}, also for ranges and radii, and the "
            "azimuth 0 points along it."
        ).format(length=readable(space.length), elongation=routes.elongation)
    )
    step = max(width / 10, 1e-6 * space.length)
    at_jumps = some[space.jumps(some, step) > _JUMP_IN_STEPS * step]
    if len(at_jumps) > _MOST_AT_JUMPS * len(some):
        feedback.warn(
            tr(
                "CENTRELINE bends more tightly than the samples are wide, or comes back near "
                "itself, such as at ({x:.10g}, {y:.10g}). The map has a seam there. Draw a "
                "smoother line, or give the outline as MASK with MASK_IS_BARRIER instead."
            ).format(x=at_jumps[0, 0], y=at_jumps[0, 1])
        )
    if math.dist(corners[0], corners[-1]) < step:
        x, y = base.to_points(corners[:1])[0]
        feedback.warn(
            tr(
                "CENTRELINE is a ring, and the map has a seam where it starts, at ({x:.10g}, "
                "{y:.10g}). Start it where that matters least."
            ).format(x=x, y=y)
        )
    return space


def _require_few_enough_vertices(given: Polygons) -> None:
    count = sum(len(shape.wkb) // (24 if shape.has_z else 16) for shape in given.shapes if shape)
    if count > MOST_VERTICES:
        raise InputError(
            tr(
                "{name} has about {count} vertices, and the limit is {most}. Clip it to the area "
                'of the samples, or use "Simplify".'
            ).format(name=given.setting, count=count, most=MOST_VERTICES)
        )
