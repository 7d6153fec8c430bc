"""Finding the layer of polygons that belongs with some samples."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)

from ...core.base.arrays import Floats

# These two keep the search short, since it runs on the main thread.
_MOST_POINTS, _MOST_POLYGONS = 100, 1000
_NEARLY_AS_MANY = 0.8  # of the samples that the best layer covers


class _Cover(NamedTuple):
    """A _Cover says how many of the points a layer covers, and with how much ground."""

    points: int
    size: float  # the area of the polygons that hold any, over that of the points' box


def layer_over(points: Floats, crs: Any, layers: Sequence[Any]) -> Any:
    """Return the layer of polygons that covers the most points, or None if none covers any.

    Of those that cover nearly as many, it is the tightest: a field, rather than its county.
    """
    some = points[:: len(points) // _MOST_POINTS + 1, :2].tolist()
    places = QgsGeometry.fromMultiPointXY([QgsPointXY(x, y) for x, y in some])
    covers = [(_cover(places, crs, layer), layer) for layer in layers]
    enough = max(_NEARLY_AS_MANY * max((cover.points for cover, _ in covers), default=0), 1)
    good = [(cover.size, layer) for cover, layer in covers if cover.points >= enough]
    return min(good, key=lambda each: each[0])[1] if good else None


def _cover(places: Any, crs: Any, layer: Any) -> _Cover:
    places = QgsGeometry(places)
    try:
        places.transform(QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()))
    except QgsCsException:  # the layer's CRS is for another part of the world
        return _Cover(0, 0.0)
    box, outside, area = places.boundingBox(), places.asGeometryCollection(), 0.0
    count = len(outside)
    request = QgsFeatureRequest(box).setNoAttributes().setLimit(_MOST_POLYGONS)
    for feature in layer.getFeatures(request):
        polygon = feature.geometry()
        if polygon.isEmpty():
            continue
        engine = QgsGeometry.createGeometryEngine(polygon.constGet())
        engine.prepareGeometry()
        left = [each for each in outside if not engine.intersects(each.constGet())]
        area += polygon.area() * (len(left) < len(outside))
        outside = left
    return _Cover(count - len(outside), area / (box.area() or 1.0))
