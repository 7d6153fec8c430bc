"""Getting plain arrays out of QGIS features."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import Floats, Ints
from ...core.messages import Feedback, InputError, tr
from ..compat import KEEP_INVALID_GEOMETRIES, plain

_NOWHERE = (np.nan, np.nan, np.nan)


class PointTable(NamedTuple):
    """A row for each point: several for a multipoint, and one of NaN for an empty geometry."""

    coordinates: Floats  # (rows, 3): X, Y and Z
    feature_ids: Ints
    columns: dict[str, list[Any]]  # None is NULL


def features_of(source: Any, feedback: Feedback, request: Any = None) -> Iterator[Any]:
    """With those whose geometry is invalid, which Processing would stop at or drop."""
    flags = [KEEP_INVALID_GEOMETRIES] if isinstance(source, QgsProcessingFeatureSource) else []
    for count, feature in enumerate(source.getFeatures(request or QgsFeatureRequest(), *flags)):
        if count % 1000 == 0:
            feedback.check()
        yield feature


def field_index(fields: Any, name: str) -> int:
    index = fields.lookupField(name)
    if index < 0:
        raise InputError(
            tr('The layer has no field "{name}". Choose one of: {names}.').format(
                name=name, names=", ".join(fields.names())
            )
        )
    return index


def require_points(source: Any, name: str) -> None:
    if QgsWkbTypes.geometryType(source.wkbType()) != QgsWkbTypes.geometryType(
        QgsWkbTypes.Type.Point
    ):
        raise InputError(
            tr(
                '{name} is not a point layer. For a table, use "Create points layer from table", '
                "or load it with X and Y fields that hold plain numbers; for lines or polygons, "
                'use "Centroids".'
            ).format(name=name)
        )


def warn_of_discarded_rows(source: str, count: int, feedback: Feedback) -> None:
    """QGIS leaves out a text file's rows whose X or Y it can't read, and only its log says so."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    table = re.sub(r"(?<=[?&])(xField|yField|wktField|geomType)=[^&]*", "", source)
    rows = QgsVectorLayer(f"{table}&geomType=none", "", "delimitedtext", options).featureCount()
    if rows > count:
        feedback.warn(
            tr(
                "Rows of the text file that QGIS left out, since it can't read their "
                "coordinates: {count}. If they are samples, correct them and load it again."
            ).format(count=rows - count)
        )


def points_of(feature: Any) -> list[tuple[float, float, float]]:
    geometry = feature.geometry()
    point = geometry.constGet()
    if isinstance(point, QgsPoint):
        return [(point.x(), point.y(), point.z())]
    return [(each.x(), each.y(), each.z()) for each in geometry.vertices()] or [_NOWHERE]


def read_points(source: Any, fields: Any, names: Sequence[str], feedback: Feedback) -> PointTable:
    indexes = [field_index(fields, name) for name in names]
    coordinates: list[float] = []
    ids, cells = [], []
    for feature in features_of(
        source, feedback, QgsFeatureRequest().setSubsetOfAttributes(indexes)
    ):
        for point in points_of(feature):
            coordinates += point
            ids.append(feature.id())
            cells += [feature.attribute(index) for index in indexes]
    columns = {name: list(map(plain, cells[n :: len(names)])) for n, name in enumerate(names)}
    return PointTable(np.reshape(coordinates, (-1, 3)), np.array(ids, int), columns)
