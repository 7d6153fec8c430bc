"""Weights that undo clustered sampling. They sum to 1."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import Voronoi, cKDTree
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry

from .arrays import Floats
from .messages import Feedback, InputError, tr
from .samples import Samples
from .space.hull import convex_hull
from .space.shapes import contains, edges

# Voronoi cells can't be cancelled while they are built, which takes a second at this size.
_MOST_FOR_POLYGONS = 50_000
_ORIGINS = 8


def weights_of(samples: Samples, feedback: Feedback) -> Floats:
    """The samples' own weights, or else the default: polygons within the convex hull."""
    if samples.weights is not None:
        return samples.weights / samples.weights.sum()
    hull = convex_hull(samples.points)
    if hull.area > 0 and len(samples) <= _MOST_FOR_POLYGONS:
        return polygon_weights(samples.points, hull, feedback)
    spacing = max(np.sqrt(hull.area / len(samples)), samples.diagonal / len(samples))
    return cell_weights(samples.points, 3 * spacing, feedback)


def declustered_mean(samples: Samples, feedback: Feedback) -> float:
    return float(weights_of(samples, feedback) @ samples.values)


def polygon_weights(points: Floats, domain: BaseGeometry, feedback: Feedback) -> Floats:
    """In proportion to the part of the domain that is nearest to each point."""
    corners = np.reshape(domain.bounds, (2, 2))
    centre, reach = points.mean(axis=0), np.ptp(np.vstack([points, corners]), axis=0).max()
    # Four far points close every cell without touching the domain.
    far = 4 * reach * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    diagram = Voronoi(np.vstack([points - centre, far]))
    feedback.check()

    areas, radii = np.zeros((2, len(points)))
    ridges = np.array(diagram.ridge_vertices)
    for owners in diagram.ridge_points.T:
        real = owners < len(points)
        a, b = (diagram.vertices[ends] - diagram.points[owners[real]] for ends in ridges[real].T)
        np.add.at(areas, owners[real], np.abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2)
        np.maximum.at(radii, owners[real], np.maximum(np.hypot(*a.T), np.hypot(*b.T)))

    areas *= contains(domain, points)
    for point in np.flatnonzero(radii >= _clearance(domain, points)):
        feedback.check()
        vertices = diagram.vertices[diagram.regions[diagram.point_region[point]]] + centre
        areas[point] = MultiPoint(vertices.tolist()).convex_hull.intersection(domain).area
    if not areas.sum() > 0:
        raise InputError(tr("The domain has no area. Give a MASK or a BUFFER, or use cells."))
    return areas / areas.sum()


def _clearance(domain: BaseGeometry, points: Floats) -> Floats:
    """A distance from each point within which the domain's outline surely doesn't pass."""
    step = domain.length / 20_000
    marks = [
        np.linspace(edge[:2], edge[2:], int(np.hypot(*(edge[2:] - edge[:2])) / step) + 2)
        for edge in edges(domain)
    ]
    return cKDTree(np.concatenate(marks)).query(points)[0] - step


def cell_weights(points: Floats, size: float, feedback: Feedback) -> Floats:
    """1 / (points in the cell × occupied cells), averaged over several origins."""
    weights = np.zeros(len(points))
    for origin in range(_ORIGINS):
        feedback.check()
        shift = (np.array([origin, 3 * origin % _ORIGINS]) + 0.5) / _ORIGINS
        column, row = np.floor((points - points.min(axis=0)) / size + shift).T
        _, cell, counts = np.unique(column + row * (column.max() + 1), False, True, True)
        weights += 1 / (counts[cell] * len(counts))
    return weights / _ORIGINS


class CellScan(NamedTuple):
    sizes: Floats
    means: Floats  # the declustered mean with each size
    best: float


def scan_cell_sizes(samples: Samples, feedback: Feedback) -> CellScan:
    """The best size gives the lowest mean if samples cluster on high values, else the highest."""
    spacings = cKDTree(samples.points).query(samples.points, [2])[0]
    smallest = min(float(np.median(spacings)) / 2, samples.diagonal / 20)
    sizes = np.geomspace(smallest, samples.diagonal / 4, 30)
    means = np.array([cell_weights(samples.points, s, feedback) @ samples.values for s in sizes])
    on_highs = means.mean() < samples.values.mean()
    return CellScan(sizes, means, float(sizes[means.argmin() if on_highs else means.argmax()]))
