"""Weights that undo clustered sampling. They sum to 1."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import Voronoi, cKDTree
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from ..base.messages import Feedback, InputError, tr
from ..space.footprint import lattice_in
from ..space.shapes import contains, edges
from ..space.solid import hull_limits
from ..space.space import Plane
from .samples import Samples

# Voronoi cells can't be cancelled while they are built, which takes a second at this size.
_MOST_FOR_POLYGONS = 50_000
_ORIGINS = 8
_LATTICE_ACROSS = 700
# The side of a cell in three dimensions, which is a little more than the spacing of holes on a
# grid.
_CELL_IN_GAPS = 3.0
_NODES_IN_SPACE = 1_000_000


def weights_of(samples: Samples, feedback: Feedback) -> Floats:
    """Return the samples' own weights scaled to sum to 1, or else the default declustering.

    The default is polygons of influence within the convex hull. Cells are used instead in three
    dimensions, for samples on a line, and for over 50,000 samples.
    """
    if samples.weights is not None:
        return samples.weights / samples.weights.sum()
    space = samples.space
    if space.has_depth:  # polygons would give the ends of the holes all the rock beyond them
        return cell_weights(samples.points, _CELL_IN_GAPS * samples.sampling.gap, feedback)
    # Take the hull of the places, which a layer in degrees shares with one in metres.
    if space.is_flat:
        samples, space = replace(samples, space=Plane()), Plane()
    hull = space.convex_hull(space.to_points(samples.points))
    if hull.area > 0 and len(samples) <= _MOST_FOR_POLYGONS:
        return polygon_weights(samples, hull, feedback)
    spacing = max(np.sqrt(space.area(hull) / len(samples)), samples.diagonal / len(samples))
    return cell_weights(samples.points, 3 * spacing, feedback)


def declustered_mean(samples: Samples, feedback: Feedback) -> float:
    """Return the mean of the values under `weights_of`."""
    return float(weights_of(samples, feedback) @ samples.values)


def polygon_weights(samples: Samples, domain: BaseGeometry, feedback: Feedback) -> Floats:
    """Weigh each sample by the part of the domain that is nearest to it.

    The domain is a polygon in the layer's CRS.
    """
    if samples.space.has_depth:
        areas = _volumes(samples, domain, feedback)
    elif samples.space.is_flat:
        areas = _voronoi_areas(samples.points, samples.space.shape_to_places(domain), feedback)
    else:
        areas = _lattice_areas(samples, domain)
    if not areas.sum() > 0:
        raise InputError(tr("The domain has no area. Give a MASK or a BUFFER, or use cells."))
    return areas / areas.sum()


def _lattice_areas(samples: Samples, domain: BaseGeometry) -> Floats:
    """Return each sample's area, giving each cell of a fine lattice to its nearest sample."""
    space, (grid, centres) = samples.space, lattice_in(domain, _LATTICE_ACROSS)
    cells = space.cell_areas(centres, grid.cell_width, grid.cell_height)
    return _shared_out(samples, domain, space.to_places(centres), cells)


def _volumes(samples: Samples, domain: BaseGeometry, feedback: Feedback) -> Floats:
    """Return each sample's relative volume under the domain and within the samples' hull.

    It is counted on quasi-random nodes, which lie in no rows.
    """
    if not domain.area:
        return np.zeros(len(samples))
    shares = np.outer(np.arange(_NODES_IN_SPACE), np.sqrt([2, 3, 5])) % 1
    low = np.r_[domain.bounds[:2], samples.points[:, 2].min()]
    nodes = low + shares * (np.r_[domain.bounds[2:], samples.points[:, 2].max()] - low)
    nodes = nodes[contains(domain, nodes)]
    feedback.check()
    floor, roof = hull_limits(samples.points, 0)(nodes[:, :2])
    nodes = nodes[(floor <= nodes[:, 2]) & (nodes[:, 2] <= roof)]
    return _shared_out(samples, domain, nodes, np.ones(len(nodes)))


def _shared_out(samples: Samples, domain: BaseGeometry, nodes: Floats, sizes: Floats) -> Floats:
    if not len(nodes):
        return np.zeros(len(samples))
    owners = cKDTree(samples.points).query(nodes)[1]
    areas = np.bincount(owners, sizes, len(samples))
    # Samples that are closer together than the nodes share what one of them got.
    crowded = (areas == 0) & contains(domain, samples.space.to_points(samples.points))
    hosts = np.arange(len(samples))
    hosts[crowded] = owners[cKDTree(nodes).query(samples.points[crowded])[1]]
    return areas[hosts] / np.bincount(hosts)[hosts]


def _voronoi_areas(points: Floats, domain: BaseGeometry, feedback: Feedback) -> Floats:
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
    return areas


def _clearance(domain: BaseGeometry, points: Floats) -> Floats:
    """Return a distance from each point within which the domain's outline surely doesn't pass."""
    step = domain.length / 20_000
    marks = [
        np.linspace(edge[:2], edge[2:], int(np.hypot(*(edge[2:] - edge[:2])) / step) + 2)
        for edge in edges(domain)
    ]
    return cKDTree(np.concatenate(marks)).query(points)[0] - step


def cell_weights(points: Floats, size: float, feedback: Feedback) -> Floats:
    """Weigh each point by 1 / (points in its cell × occupied cells), averaged over 8 origins."""
    weights = np.zeros(len(points))
    for origin in range(_ORIGINS):
        feedback.check()
        shift = (origin * np.array([1, 3, 5])[: points.shape[1]] % _ORIGINS + 0.5) / _ORIGINS
        corners = np.floor((points - points.min(axis=0)) / size + shift)
        strides = np.cumprod(np.r_[1, corners.max(axis=0)[:-1] + 1])
        _, cell, counts = np.unique(corners @ strides, False, True, True)
        weights += 1 / (counts[cell] * len(counts))
    return weights / _ORIGINS


class CellScan(NamedTuple):
    """A CellScan holds the declustered mean for each of some cell sizes, and the best size."""

    sizes: Floats
    means: Floats  # the declustered mean with each size
    best: float


def scan_cell_sizes(samples: Samples, feedback: Feedback) -> CellScan:
    """Try 30 cell sizes for declustering, and pick the best.

    The best gives the lowest mean if the samples cluster on high values, and otherwise the highest.
    """
    spacings = cKDTree(samples.points).query(samples.points, [2])[0]
    smallest = min(float(np.median(spacings)) / 2, samples.diagonal / 20)
    sizes = np.geomspace(smallest, samples.diagonal / 4, 30)
    means = np.array([cell_weights(samples.points, s, feedback) @ samples.values for s in sizes])
    on_highs = means.mean() < samples.values.mean()
    return CellScan(sizes, means, float(sizes[means.argmin() if on_highs else means.argmax()]))
