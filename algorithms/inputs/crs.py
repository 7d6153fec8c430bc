"""Coordinate reference systems: the plane to work in, warnings, and moving between them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsEllipsoidUtils,
    QgsLineString,
)

from ...core.arrays import Floats
from ...core.messages import Feedback, tr
from ...core.space.plane import LocalProjection, Plane

_WEB_MERCATOR = ("EPSG:3857", "EPSG:900913", "ESRI:102100", "EPSG:3785", "EPSG:3395")
_MARGIN = 10  # degrees outside a CRS's area of use that people still work in


def plane_for(points: Floats, crs: Any, transform_context: Any, feedback: Feedback) -> Plane:
    """Where distances between these points are measured, with any warning about their CRS."""
    like_degrees = bool((np.abs(points) <= [360, 90]).all())
    if not crs.isValid():
        feedback.warn(
            tr(
                "The layer has no CRS. Its coordinates are taken as they are, and the results "
                "have none either. If they are degrees, set the CRS first, or distances are wrong."
            )
        )
    elif crs.isGeographic() and like_degrees:
        return _local_projection(points, crs, feedback)
    elif crs.isGeographic() or not _fits(points, crs, transform_context, like_degrees):
        feedback.warn(
            tr(
                "The coordinates, such as ({x:.8g}, {y:.8g}), don't fit the layer's CRS, {crs}. "
                "They are taken as plane coordinates, and the map may be misplaced. Check the "
                "CRS, and that X and Y are not swapped."
            ).format(x=points[0, 0], y=points[0, 1], crs=crs.authid() or crs.description())
        )
    elif crs.authid() in _WEB_MERCATOR:
        feedback.warn(
            tr(
                "The layer is in Web Mercator or the like, whose distortion makes distances here "
                "{factor:.2f} times too long, and areas the square of that. Reproject it to a "
                "local CRS such as UTM."
            ).format(factor=math.cosh(np.abs(points[:, 1]).max() / 6378137))
        )
    return Plane()


def _local_projection(points: Floats, crs: Any, feedback: Feedback) -> Plane:
    ellipsoid = QgsEllipsoidUtils.ellipsoidParameters(crs.ellipsoidAcronym())
    shape: tuple[float, ...] = ()
    if ellipsoid.valid:
        shape = ellipsoid.semiMajor, math.sqrt(1 - (ellipsoid.semiMinor / ellipsoid.semiMajor) ** 2)
    plane = LocalProjection.centred_on(points, *shape)
    feedback.info(
        tr(
            "The layer is in degrees, so distances are measured in metres on a local projection "
            "centred on ({longitude:.4f}, {latitude:.4f}). Ranges, radii and buffers are metres; "
            "the pixel size is in degrees."
        ).format(longitude=plane.longitude, latitude=plane.latitude)
    )
    distortion = plane.distortion(plane.forward(points))
    if distortion > 0.01:
        feedback.warn(
            tr(
                "The samples cover so much of the globe that distances are distorted by up to "
                "{share:.1%}. Work on smaller regions if that matters."
            ).format(share=distortion)
        )
    return plane


def _fits(points: Floats, crs: Any, transform_context: Any, like_degrees: bool) -> bool:
    area = crs.bounds()
    if area.isEmpty():
        return True
    middle = np.median(points, axis=0)[None]
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    ((longitude, latitude),) = Reprojection(crs, degrees, transform_context).points(middle)
    span = (area.xMaximum() - area.xMinimum()) % 360 or 360
    return (
        not (like_degrees and np.ptp(points, axis=0).max() < 20)
        and (longitude - area.xMinimum() + _MARGIN) % 360 <= span + 2 * _MARGIN
        and area.yMinimum() - _MARGIN <= latitude <= area.yMaximum() + _MARGIN
    )


class Reprojection:
    """Does nothing if either CRS is missing, as QGIS itself."""

    def __init__(self, source: Any, target: Any, transform_context: Any) -> None:
        self.is_needed = source.isValid() and target.isValid() and source != target
        self.transform = QgsCoordinateTransform(source, target, transform_context)

    def points(self, points: Floats) -> Floats:
        """(points, 2), with NaN for those that have no place in the target CRS."""
        if not self.is_needed or not len(points):
            return points
        line = QgsLineString(points[:, 0].tolist(), points[:, 1].tolist())
        try:
            line.transform(self.transform)  # all at once, which a loop in Python is not
        except QgsCsException:
            if len(points) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self.points(half) for half in np.array_split(points, 2)])
        moved = np.frombuffer(bytes(line.asWkb()), offset=9).reshape(-1, 2)
        return np.where(np.isfinite(moved), moved, np.nan)


def crs_text(crs: Any) -> str:
    """As a raster file wants it."""
    if crs is None:
        return ""
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""
