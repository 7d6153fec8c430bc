"""Results as QGIS features, before they are written anywhere."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet, tr
from ...formats.crs import Crs
from ...formats.tables.table import Columns
from ...workflows.products.contours import Contours
from ..compat import new_field, plain
from ..inputs.crs import qgis_crs
from ..inputs.vectors import Source

Row = tuple[Any, Sequence[Any]]  # a geometry or None, and attributes


class Features(NamedTuple):
    """Features are the rows of one vector output: geometries, their own fields and new columns."""

    kind: Any
    crs: Any
    own_fields: Any
    rows: Callable[[], Iterable[Row]]  # with the own fields' attributes
    columns: Columns  # more attributes, a value for each row
    kept: Any = None  # whether each row is written

    def fields(self, feedback: Feedback) -> Any:
        """Return the own fields and then the columns, numbering a column whose name is taken."""
        added = QgsFields()
        for name, values in self.columns.items():
            kind = {"f": float, "i": int, "b": int}.get(np.asarray(values).dtype.kind, str)
            added.append(new_field(name, kind))
        combined = QgsProcessingUtils.combineFields(self.own_fields, added)
        for wanted, given in zip(self.columns, combined.names()[len(self.own_fields) :]):
            if wanted != given:
                feedback.warn(
                    tr(
                        'The layer already has a field "{wanted}", so the new one is "{given}".'
                    ).format(wanted=wanted, given=given)
                )
        return combined

    def has_unusable_key(self) -> bool:
        """Return whether a field "fid" can't be a GeoPackage's key, as when its values repeat."""
        index = self.own_fields.lookupField("fid")
        if index < 0:
            return False
        keys = [plain(attributes[index]) for _, attributes in self.rows()]
        return len(set(keys)) < len(keys) or not all(type(key) is int and key >= 0 for key in keys)

    def each(self, fields: Any) -> Iterator[Any]:
        """Yield a QGIS feature with these fields for each row that is kept."""
        for row, ((geometry, own), added) in enumerate(
            zip(self.rows(), zip(*self.columns.values()))
        ):
            if self.kept is None or self.kept[row]:
                feature = QgsFeature(fields)
                feature.setAttributes([*own, *map(storable, added)])
                if geometry is not None:
                    feature.setGeometry(geometry)
                yield feature


def table(columns: Columns) -> Features:
    """Return the columns as features without geometry."""
    return shapes(
        QgsWkbTypes.Type.NoGeometry,
        qgis_crs(""),
        [None] * len(next(iter(columns.values()))),
        columns,
    )


def shapes(kind: Any, crs: Any, geometries: Sequence[Any], columns: Columns) -> Features:
    """Return the geometries as features, with the columns as their attributes."""
    return Features(kind, crs, QgsFields(), lambda: ((each, ()) for each in geometries), columns)


def polygons(areas: Sequence[BaseGeometry], crs: Crs, columns: Columns) -> Features:
    """Return a multipolygon for each of these shapes, with the columns as their attributes."""
    geometries = list(map(_geometry, areas))
    for geometry in geometries:
        geometry.convertToMultiType()
    return shapes(QgsWkbTypes.Type.MultiPolygon, qgis_crs(crs.text), geometries, columns)


def contour_lines(found: Contours, crs: Crs) -> Features:
    """Return each line of some contours as a feature with its level."""
    levels = {"level": np.array([level for level, _ in found.lines], float)}
    geometries = [_geometry(line) for _, line in found.lines]
    return shapes(QgsWkbTypes.Type.LineString, qgis_crs(crs.text), geometries, levels)


def _geometry(shape: BaseGeometry) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(shape.wkb)
    return geometry


def points_in_space(columns: Columns, crs: Crs, axes: Sequence[str] = "xyz") -> Features:
    """Return a point for each row, whose coordinates are the two or three columns in `axes`.

    There may be millions, so each is made only as it is written.
    """

    def rows() -> Iterator[Row]:
        places = zip(*(map(float, columns[axis]) for axis in axes))
        return ((QgsGeometry(QgsPoint(*place)), ()) for place in places)

    kind = QgsWkbTypes.Type.PointZ if len(axes) == 3 else QgsWkbTypes.Type.Point
    return Features(kind, qgis_crs(crs.text), QgsFields(), rows, columns)


def lines_in_space(field: str, lines: Mapping[str, Floats], crs: Crs) -> Features:
    """Return a 3D line for each array of x, y and z, with its name in `field`."""
    geometries = [QgsGeometry(QgsLineString(*each.T.tolist())) for each in lines.values()]
    names = {field: np.array(list(lines), str)}
    return shapes(QgsWkbTypes.Type.LineStringZ, qgis_crs(crs.text), geometries, names)


def extended(source: Source, features: Sequence[Any], columns: Columns) -> Features:
    """Return these features of the source, with more columns."""
    rows = [(feature.geometry(), feature.attributes()) for feature in features]
    return Features(source.kind, source.qgis_crs, source.fields, lambda: rows, columns)


def with_attributes_of(source: Source, features: Sequence[Any], found: Features) -> Features:
    """Return the found features, each after the attributes of one of the source's."""

    def rows() -> Iterator[Row]:
        return ((shape, its.attributes()) for (shape, _), its in zip(found.rows(), features))

    return found._replace(own_fields=source.fields, rows=rows)


def points(source: Source, columns: Columns, feedback: Feedback, kept: Any = None) -> Features:
    """Return the source's points in order, with columns that hold a value for each point."""
    if not source.holds_points:
        return _taken_from_shapes(source, feedback)._replace(columns=columns, kept=kept)

    def rows() -> Iterator[Row]:
        for feature in source.features(feedback):
            geometry = feature.geometry()
            for part in [QgsGeometry(point) for point in geometry.vertices()] or [None]:
                yield part, feature.attributes()

    return Features(
        QgsWkbTypes.singleType(source.kind), source.qgis_crs, source.fields, rows, columns, kept
    )


def _taken_from_shapes(source: Source, feedback: Feedback) -> Features:
    found = source.points([], Quiet(feedback))
    attributes = {each.id(): each.attributes() for each in source.features(feedback)}
    rows = [
        (None if math.isnan(x) else QgsGeometry(QgsPoint(x, y)), attributes[owner])
        for (x, y), owner in zip(found.points, np.asarray(found.feature_ids).tolist())
    ]
    return Features(QgsWkbTypes.Type.Point, source.qgis_crs, source.fields, lambda: rows, {})


def storable(value: Any) -> Any:
    """Return a value as QGIS stores it: a plain Python value, and None for NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and math.isnan(value) else value
