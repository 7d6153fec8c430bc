"""From a CRS to the space where distances are measured. Only here do degrees become metres."""

from __future__ import annotations

import math

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Feedback, tr
from ...core.space.projection import LocalProjection
from ...core.space.space import Plane, Space
from ...formats.crs import Crs

_WEB_MERCATOR = ("EPSG:3857", "EPSG:900913", "ESRI:102100", "EPSG:3785", "EPSG:3395")
_MARGIN = 10  # degrees outside a CRS's area of use that people still work in


def space_for(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    """It also warns of whatever is doubtful about the CRS."""
    like_degrees = bool((np.abs(points) <= [360, 90]).all())
    if not crs:
        feedback.warn(
            tr(
                "The layer has no CRS. Its coordinates are taken as they are, and the results "
                "have none either. If they are degrees, set the CRS first, or distances are wrong."
            )
        )
    elif crs.in_degrees and like_degrees:
        return _local_projection(points, crs, feedback)
    elif crs.in_degrees or not _fits(points, crs, like_degrees):
        feedback.warn(
            tr(
                "The coordinates, such as ({x:.8g}, {y:.8g}), don't fit the layer's CRS, {crs}. "
                "They are taken as plane coordinates, and the map may be misplaced. Check the "
                "CRS, and that X and Y are not swapped."
            ).format(x=points[0, 0], y=points[0, 1], crs=crs)
        )
    elif crs.text.upper() in _WEB_MERCATOR:
        feedback.warn(
            tr(
                "The layer is in Web Mercator or the like, whose distortion makes distances here "
                "{factor:.2f} times too long, and areas the square of that. Reproject it to a "
                "local CRS such as UTM."
            ).format(factor=math.cosh(np.abs(points[:, 1]).max() / 6378137))
        )
    return Plane()


def _local_projection(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    space = LocalProjection.centred_on(points, *crs.ellipsoid)
    feedback.info(
        tr(
            "The layer is in degrees, so distances are measured in metres on a local projection "
            "centred on ({longitude:.4f}, {latitude:.4f}). Ranges, radii and buffers are metres; "
            "the pixel size is in degrees."
        ).format(longitude=space.longitude, latitude=space.latitude)
    )
    distortion = space.distortion(space.to_places(points))
    if distortion > 0.01:
        feedback.warn(
            tr(
                "The samples cover so much of the globe that distances are distorted by up to "
                "{share:.1%}. Work on smaller regions if that matters."
            ).format(share=distortion)
        )
    return space


def _fits(points: Floats, crs: Crs, like_degrees: bool) -> bool:
    if not crs.area_of_use:
        return True
    south, west, north, east = crs.area_of_use
    ((longitude, latitude),) = crs.points_to(Crs("EPSG:4326"), np.median(points, axis=0)[None])
    span = (east - west) % 360 or 360
    return bool(
        not (like_degrees and np.ptp(points, axis=0).max() < 20)
        and (longitude - west + _MARGIN) % 360 <= span + 2 * _MARGIN
        and south - _MARGIN <= latitude <= north + _MARGIN
    )
