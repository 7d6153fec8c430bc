"""Polygons around the samples, to keep the map from reaching where nothing is known."""

from __future__ import annotations

import heapq

import numpy as np
from scipy.spatial import ConvexHull, Delaunay
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats, Ints


def convex_hull(points: Floats) -> BaseGeometry:
    """Return the convex hull of points (count, 2): a polygon, or a line if they lie on one."""
    centred = points - points.mean(axis=0)
    spreads, axes = np.linalg.svd(centred, full_matrices=False)[1:]
    if spreads[-1] <= 1e-7 * spreads[0]:
        along = centred @ axes[0]
        return LineString(points[[along.argmin(), along.argmax()]])
    return Polygon(points[ConvexHull(centred).vertices])


def concave_hull(points: Floats, longest_edge: float | None = None) -> BaseGeometry:
    """Return one polygon without holes that holds every point and follows their outline.

    Delaunay triangles are peeled from the outside, longest edge first, while that edge is
    longer than `longest_edge`: by default twice the length that 3 edges in 4 stay under.
    """
    convex = convex_hull(points)
    if convex.area == 0:
        return convex
    mesh = Delaunay(points - points.mean(axis=0))
    corners = mesh.simplices
    # Side i faces corner i and runs anticlockwise, so the outline can be walked in order.
    starts, ends = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
    lengths = np.linalg.norm(points[starts] - points[ends], axis=-1)
    if longest_edge is None:
        longest_edge = 2 * float(np.quantile(lengths, 0.75))

    outside = [tuple(side) for side in np.argwhere(mesh.neighbors < 0)]
    following = {starts[side]: ends[side] for side in outside}
    queue = [(-lengths[side], side) for side in outside]
    heapq.heapify(queue)
    while queue and -queue[0][0] > longest_edge:
        side = heapq.heappop(queue)[1]
        apex = corners[side]
        if apex in following:
            continue  # peeling would pinch the polygon or leave a point out
        following[starts[side]], following[apex] = apex, ends[side]
        for exposed in _inner_sides(mesh.neighbors, *side):
            heapq.heappush(queue, (-lengths[exposed], exposed))

    ring = [min(following)]
    while following[ring[-1]] != ring[0]:
        ring.append(following[ring[-1]])
    return Polygon(points[ring])


def _inner_sides(neighbours: Ints, triangle: int, outer: int) -> list[tuple[int, int]]:
    """Return the sides of the two triangles that join the outline when this one is removed."""
    behind = np.delete(neighbours[triangle], outer)
    return [(other, list(neighbours[other]).index(triangle)) for other in behind]
