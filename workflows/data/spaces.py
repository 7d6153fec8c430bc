"""From a CRS to the space where distances are measured. Only here do degrees become metres."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.space.geographic import longitude_span
from ...core.space.grid import Bounds
from ...core.space.projection import LocalProjection
from ...core.space.space import Plane, Space, Volume
from ...core.space.sphere import Sphere
from ...formats.crs import Crs

_WEB_MERCATOR = ("EPSG:3857", "EPSG:900913", "ESRI:102100", "EPSG:3785", "EPSG:3395")
_MOST_DISTORTION = 0.01  # of distances, which is reached 1,270 km from the centre
_MOST_DISTORTION_OF_ROUTES = 0.21  # which is reached 5,500 km from the centre
_WIDEST_FOR_A_PROJECTION = 90  # degrees of longitude, which a small area spans only near a pole
_MARGIN = 10  # degrees outside a CRS's area of use that people still work in


def space_for(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    """Return the space in which to measure these points, and warn of a doubtful CRS."""
    if points.shape[1] > 2:
        return _volume(points, crs, feedback)
    on_globe = (np.abs(points) <= [360, 90]).all(axis=1)
    like_degrees = bool(on_globe.all())
    if not crs:
        feedback.warn(
            tr(
                "The layer has no CRS. Its coordinates are taken as they are, and the results "
                "have none either. If they are degrees, set the CRS first, or distances are wrong."
            )
        )
    elif crs.in_degrees and like_degrees:
        return _geographic(points, crs, feedback)
    elif crs.in_degrees and on_globe.mean() > 0.5:
        x, y = points[~on_globe][0]
        feedback.warn(
            tr(
                "Samples with an impossible longitude or latitude: {count}, such as ({x:.8g}, "
                "{y:.8g}). Until they are corrected or filtered out, all the degrees are taken as "
                "plane coordinates, and distances are wrong."
            ).format(count=np.count_nonzero(~on_globe), x=x, y=y)
        )
    elif crs.in_degrees or not _fits(points, crs, like_degrees):
        x, y = points[~on_globe][0] if crs.in_degrees else points[0]
        feedback.warn(
            tr(
                "The coordinates, such as ({x:.8g}, {y:.8g}), don't fit the layer's CRS, {crs}. "
                "They are taken as plane coordinates, and the map may be misplaced. Check the "
                "CRS, and that X and Y are not swapped."
            ).format(x=x, y=y, crs=crs)
        )
    elif _is_web_mercator(crs):
        feedback.warn(
            tr(
                "The layer is in Web Mercator or the like, whose distortion makes distances here "
                "{factor:.2f} times too long, and areas the square of that. Reproject it to a "
                "local CRS such as UTM."
            ).format(factor=math.cosh(np.abs(points[:, 1]).max() / 6378137))
        )
    return Plane()


def spread_over(bounds: Bounds) -> Floats:
    """Return a lattice over a box, since on the globe its corners don't say what lies between."""
    x, y = np.meshgrid(*(np.linspace(bounds[axis], bounds[axis + 2], 65) for axis in (0, 1)))
    return np.c_[x.ravel(), y.ravel()]


def _volume(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    if space_for(points[:, :2], crs, feedback).in_degrees:
        raise InputError(
            tr(
                "The samples are in degrees, and their elevations are not. Reproject them to a "
                "local CRS such as UTM."
            )
        )
    if len(points) > 1 and not np.ptp(points[:, 2]):
        raise InputError(tr("All the samples have the same Z. Make a flat map of them instead."))
    return Volume()


def _geographic(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    flat = LocalProjection.centred_on(points, *crs.ellipsoid)
    is_polar = longitude_span(points[:, 0])[1] > _WIDEST_FOR_A_PROJECTION
    if flat.distortion(flat.to_places(points)) <= _MOST_DISTORTION and not is_polar:
        return projection_for(points, crs, feedback)
    sphere = Sphere.around(points, *crs.ellipsoid)
    feedback.info(
        tr(
            "The layer is in degrees, and no flat map would keep its distances, so they are "
            "measured on the sphere. Ranges, radii and buffers are metres; the pixel size is in "
            "degrees. The azimuth of a model or a search holds only around ({longitude:.0f}, "
            "{latitude:.0f})."
        ).format(longitude=sphere.longitude, latitude=sphere.latitude)
    )
    return sphere


def projection_for(points: Floats, crs: Crs, feedback: Feedback) -> Space:
    """Return a local projection for points in degrees, and warn if it distorts them much."""
    space = LocalProjection.centred_on(points, *crs.ellipsoid)
    feedback.info(
        tr(
            "The layer is in degrees, so distances are measured in metres on a local projection "
            "centred on ({longitude:.4f}, {latitude:.4f}). Ranges, radii and buffers are metres; "
            "the pixel size is in degrees."
        ).format(longitude=space.longitude, latitude=space.latitude)
    )
    distortion = space.distortion(space.to_places(points))
    if distortion > _MOST_DISTORTION:
        feedback.warn(
            tr(
                "The samples cover so much of the globe that distances are distorted by up to "
                "{share:.1%}. Work on smaller regions if that matters."
            ).format(share=distortion)
        )
    return space


def flat_space_for(space: Space, points: Floats, crs: Crs, key: str, feedback: Feedback) -> Space:
    """Return a flat space to draw the shapes of the setting `key` in, or refuse that setting."""
    if space.has_depth:
        raise InputError(
            tr(
                "{name} works in two dimensions only. In three, give each fault block as a domain."
            ).format(name=key)
        )
    if not isinstance(space, Sphere):
        return space
    flat = LocalProjection.centred_on(points, *crs.ellipsoid)
    if flat.distortion(flat.to_places(points)) > _MOST_DISTORTION_OF_ROUTES:
        raise InputError(
            tr(
                "{name} needs a flat map, and the samples reach over 5,500 km from their centre. "
                "Map them region by region, or give each ocean or continent as a domain."
            ).format(name=key)
        )
    return projection_for(points, crs, feedback)


def _is_web_mercator(crs: Crs) -> bool:
    # Comparing takes a tenth of a second, which the words spare nearly every CRS.
    may_be = "Mercator" in crs.wkt and "Transverse" not in crs.wkt
    return may_be and not all(crs.differs_from(Crs(code)) for code in _WEB_MERCATOR)


def _fits(points: Floats, crs: Crs, like_degrees: bool) -> bool:
    if not crs.area_of_use:
        return True
    south, west, north, east = crs.area_of_use
    ((longitude, latitude),) = crs.points_to(Crs("EPSG:4326"), np.median(points, axis=0)[None])
    span = (east - west) % 360 or 360
    if like_degrees and np.ptp(points, axis=0).max() < 20:
        return False
    if np.isnan(longitude):
        # If even the middle of the CRS's own area has no place, it is the transform that fails.
        middle = np.array([[(west + span / 2 + 180) % 360 - 180, (south + north) / 2]])
        return bool(np.isnan(replace(crs, text="EPSG:4326", wkt="").points_to(crs, middle)).any())
    return bool(
        (longitude - west + _MARGIN) % 360 <= span + 2 * _MARGIN
        and south - _MARGIN <= latitude <= north + _MARGIN
    )
