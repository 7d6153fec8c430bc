"""The patches that contours cut a raster into, from which both its lines and its bands are made.

Since both come from the same borders, a line is always exactly the edge of a band.
"""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from shapely import ops
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats, Ints
from ...core.space.shapes import edges, union
from .contour_surface import outline_of


class Patches:
    """Patches are the polygons between the contours, within the cells that have data.

    Attributes
    ----------
    shapes
        The polygons, in coordinates that count cells.
    bands
        The number of levels that each lies above.
    """

    def __init__(self, rings: Sequence[Sequence[Floats]], known: Bools) -> None:
        lines = [ring for own in rings for ring in own if len(ring) > 3]
        network = ops.unary_union(MultiLineString([*lines, *outline_of(known)]))
        self._arcs = [np.asarray(each.coords) for each in parts_of(network)]
        faces = list(ops.polygonize(network))
        inner = np.array([face.representative_point().coords[0] for face in faces])
        columns, rows = np.clip(np.floor(inner) + 1, 0, np.add(known.shape[::-1], 1)).T
        has_data = np.pad(known, 1)[rows.astype(np.intp), columns.astype(np.intp)]
        self.shapes = [face for face, is_kept in zip(faces, has_data) if is_kept]
        self.bands: Ints = np.zeros(len(self.shapes), np.intp)
        for own in filter(len, rings):
            self.bands += _are_enclosed(inner[has_data], own)
        self._sides = self._patches_beside_arcs()

    def merge_smaller_than(self, least: float, areas: Floats) -> int:
        """Give each small zone to the neighbour with which it shares most border, smallest first.

        A zone is a connected part of one band. Return how many stay too small, as islands do.
        """
        borders: dict[int, Counter[int]] = defaultdict(Counter)
        for arc, (one, other) in zip(self._arcs, self._sides.tolist()):
            if one >= 0:
                length = np.linalg.norm(np.diff(arc, axis=0), axis=1).sum()
                borders[one][other] += length
                borders[other][one] += length
        members, sizes = {zone: [zone] for zone in range(len(areas))}, areas.tolist()

        def join(zone: int, taker: int) -> None:
            self.bands[members[zone]] = self.bands[taker]
            members[taker] += members.pop(zone)
            sizes[taker] += sizes[zone]
            for neighbour, length in borders.pop(zone).items():
                del borders[neighbour][zone]
                if neighbour != taker:
                    borders[taker][neighbour] += length
                    borders[neighbour][taker] += length

        queue = sorted(zip(sizes, members))
        while queue and queue[0][0] < least:
            size, zone = heapq.heappop(queue)
            if zone in members and size == sizes[zone] and borders[zone]:
                taker = borders[zone].most_common(1)[0][0]
                # Zones of the taker's band that it kept apart now become one.
                alike = [each for each in borders[zone] if self.bands[each] == self.bands[taker]]
                for each in [zone, *(each for each in alike if each != taker)]:
                    join(each, taker)
                heapq.heappush(queue, (sizes[taker], taker))
        return sum(sizes[zone] < least for zone in members)

    def band(self, number: int) -> BaseGeometry:
        """Return all the ground that lies above exactly this many levels."""
        return union([self.shapes[each] for each in np.flatnonzero(self.bands == number)])

    def lines(self, position: int) -> list[LineString]:
        """Return the lines of the level at this position, each as long as it can be."""
        is_above = self.bands[self._sides] > position
        parts = np.flatnonzero((self._sides[:, 0] >= 0) & (is_above[:, 0] != is_above[:, 1]))
        arcs = [self._arcs[each] for each in parts]
        return parts_of(ops.linemerge(MultiLineString(arcs))) if arcs else []

    def _patches_beside_arcs(self) -> Ints:
        """Return the two patches that each arc divides, or −1 twice if it doesn't divide two."""

        def keys(segments: Floats) -> np.ndarray:  # the same in either direction
            return segments[:, 0] + segments[:, 2] + 1j * (segments[:, 1] + segments[:, 3])

        segments = [edges(shape) for shape in self.shapes]
        owners = np.repeat(np.arange(len(segments)), list(map(len, segments)))
        every = keys(np.vstack(segments))
        order = np.argsort(every)
        wanted = keys(np.array([arc[:2].ravel() for arc in self._arcs]))
        first, end = (np.searchsorted(every[order], wanted, side) for side in ("left", "right"))
        sides, divides = np.full((len(wanted), 2), -1, np.intp), end - first == 2
        sides[divides] = owners[order][first[divides, None] + [0, 1]]
        return sides


def parts_of(shape: BaseGeometry) -> list[BaseGeometry]:
    """Return the parts of a shape, or the shape itself if it has only one."""
    return list(getattr(shape, "geoms", [shape]))


def extremes_within(shape: BaseGeometry, cells: Floats) -> tuple[float, float]:
    """Return the lowest and the highest of the cells whose centres lie in a shape, or NaN twice."""
    x0, y0, x1, y1 = edges(shape).T
    first, end = np.ceil(np.sort([y0, y1], axis=0) - 0.5).astype(np.intp)
    own = np.repeat(np.arange(len(first)), end - first)  # a segment for each row that it crosses
    rows = first[own] + np.arange(len(own)) - np.searchsorted(own, own)
    x = x0[own] + (rows + 0.5 - y0[own]) / (y1 - y0)[own] * (x1 - x0)[own]
    # Along the rows, the crossings enter the shape and leave it in turn.
    runs = np.sort(rows * cells.shape[1] + np.ceil(x - 0.5).astype(np.intp)).reshape(-1, 2)
    flat = cells.reshape(-1)
    values = np.concatenate([[np.nan], *(flat[start:stop] for start, stop in runs.tolist())])
    return float(np.fmin.reduce(values)), float(np.fmax.reduce(values))


def _are_enclosed(points: Floats, rings: Sequence[Floats]) -> Bools:
    """Return which points lie within an odd number of the rings, and so above their level."""
    x0, y0, x1, y1 = np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings]).T
    # Each segment is paired only with the points whose ray to the east it could cross.
    order = np.argsort(points[:, 1])
    first, end = (np.searchsorted(points[order, 1], each) for each in np.sort([y0, y1], axis=0))
    crossings = np.zeros(len(points), np.intp)
    for offset in range(int((end - first).max())):
        own = np.flatnonzero(first + offset < end)
        x0, y0, x1, y1, first, end = (each[own] for each in (x0, y0, x1, y1, first, end))
        x, y = points[order[first + offset]].T
        is_crossed = x < x0 + (y - y0) / (y1 - y0) * (x1 - x0)
        crossings += np.bincount(order[first + offset][is_crossed], minlength=len(points))
    return crossings % 2 == 1
