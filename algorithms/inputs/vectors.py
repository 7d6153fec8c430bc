"""Vector layers as tables and polygons."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPoint, QgsVectorLayer, QgsWkbTypes
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...formats.tables.broken_shapes import require_finite_vertices, shape_of_wkb
from ...formats.tables.coordinates import listed_rows
from ...formats.tables.shapes import locate
from ...formats.tables.table import Columns, PointTable, no_such_field
from ...workflows.data.polygons import Polygons
from ..compat import KEEP_INVALID_GEOMETRIES, plain
from .crs import crs_of
from .sheets import Sheet

_NOWHERE = (np.nan, np.nan, np.nan)


class Source:
    """A Source reads a vector parameter. It is made on the main thread, and read on any."""

    def __init__(self, name: str, features: Any, layer: Any, transform_context: Any) -> None:
        self.name, self._features = name, features
        self.layer = layer  # only for the main thread
        self._sheet, self._own_fields = Sheet.of(layer), features.fields()
        self.fields = self._sheet.renamed(self._own_fields)
        self._repaired: set[int] = set()  # the ids of the features whose geometry was broken
        self.kind = features.wkbType()
        self.qgis_crs = features.sourceCrs()
        self.crs = crs_of(self.qgis_crs, transform_context)
        self._text_file: tuple[str, int] | None = None  # its source, and the rows that QGIS read
        if layer is not None and layer.providerType() == "delimitedtext":
            self._text_file = layer.source(), layer.dataProvider().featureCount()

    @property
    def holds_points(self) -> bool:
        """Whether its geometries are points or multipoints."""
        point = QgsWkbTypes.geometryType(QgsWkbTypes.Type.Point)
        return QgsWkbTypes.geometryType(self.kind) == point

    @property
    def names_in_header(self) -> dict[str, str]:
        """The name in a sheet's header for each that QGIS made up, such as Field1."""
        true_names = self.fields.names()
        return {
            own: name
            for own, name in zip(self._own_fields.names(), true_names)
            if own not in true_names and name and true_names.count(name) == 1
        }

    def features(self, feedback: Feedback, request: Any = None) -> Iterator[Any]:
        """Yield its features, even those whose geometry is invalid, but not a sheet's titles."""
        found = self._features.getFeatures(request or QgsFeatureRequest(), KEEP_INVALID_GEOMETRIES)
        self._sheet.report(self.name, feedback)
        for count, feature in enumerate(found):
            if count % 1000 == 0:
                feedback.check()
            if feature.id() not in self._sheet.skipped:
                yield feature

    def columns(self, features: Sequence[Any], names: Sequence[str]) -> Columns:
        """Return the cells of these fields in these features, by the fields' names."""
        indexes = {name: self._index(name) for name in names}
        return {
            name: [self._sheet.cell(each.attribute(n)) for each in features]
            for name, n in indexes.items()
        }

    def points(
        self,
        names: Sequence[str | None],
        feedback: Feedback,
        as_boundary: bool = False,
        most: int = -1,
    ) -> PointTable:
        """Read the first `most` features, or all, as a table of points with these fields.

        Lines and polygons become points as `locate` describes.
        """
        self.require_geometry()
        self._warn_of_discarded_rows(feedback)
        indexes = {name: self._index(name) for name in names if name}
        wanted = list(indexes.values())
        holds_points, shapes = self.holds_points, []
        cells: list[Any] = []
        vertices, ids = array("d"), array("q")  # a million take a quarter of what lists would
        request = QgsFeatureRequest().setSubsetOfAttributes(wanted).setLimit(most)
        for feature in self.features(feedback, request):
            if not holds_points:
                shapes.append(self._shape_of(feature, keeps_z=True))
            for point in _points_of(feature) if holds_points else [()]:
                vertices.extend(point)
                ids.append(feature.id())
                cells += map(feature.attribute, wanted)
        columns = {
            name: list(map(plain, cells[n :: len(wanted)])) for n, name in enumerate(indexes)
        }
        coordinates, feature_ids, from_lines = np.reshape(vertices, (-1, 3)), np.array(ids), False
        if not holds_points:
            self._warn_of_repairs(feedback)
            coordinates, rows, from_lines = locate(shapes, feedback, as_boundary)
            feature_ids = feature_ids[rows]
            columns = {name: [its[row] for row in rows] for name, its in columns.items()}

        def look_up(rows: Ints) -> Columns:
            chosen = feature_ids[rows].tolist()
            found = {
                f.id(): f
                for f in self.features(feedback, QgsFeatureRequest().setFilterFids(chosen))
            }
            complete = set(chosen) <= set(found)
            return (
                self.columns([found[each] for each in chosen], self.fields.names())
                if complete
                else {}
            )

        return PointTable(coordinates, columns, self.crs, feature_ids, look_up, from_lines)

    def with_field(self, table: PointTable, name: str, feedback: Feedback) -> PointTable:
        """Return a table that `points` has read, with one more of the layer's fields."""
        if name in table.columns or table.feature_ids is None:
            return table
        index = self._index(name)
        features = self.features(feedback, QgsFeatureRequest().setSubsetOfAttributes([index]))
        by_id = {each.id(): plain(each.attribute(index)) for each in features}
        cells = [by_id.get(each) for each in table.feature_ids.tolist()]
        return replace(table, columns={**table.columns, name: cells})

    def first_points(self, features: Sequence[Any]) -> Floats:
        """Return the x, y and z of the first point of each of these features of a point layer."""
        return np.reshape([_points_of(each)[0] for each in features], (-1, 3))

    def shapes_with_z(self, features: Sequence[Any]) -> list[BaseGeometry | None]:
        """Return each feature's geometry as a shapely shape with its Z, or None if it is empty."""
        shapes = [self._shape_of(each, keeps_z=True) for each in features]
        require_finite_vertices(shapes)
        return shapes

    def polygons(self, features: Sequence[Any]) -> Polygons:
        """Return the flat geometries of these features, with the layer's CRS."""
        shapes, ids = [self._shape_of(each) for each in features], [each.id() for each in features]
        return Polygons(shapes, self.crs, self.name, ids=ids, were_repaired=bool(self._repaired))

    def _index(self, name: str) -> int:
        index = self.fields.lookupField(name)
        if index < 0:  # a dialog offers the names that QGIS gave to a sheet's columns
            index = self._own_fields.lookupField(name)
        if index < 0:
            raise no_such_field(name, self.fields.names())
        return index

    def _shape_of(self, feature: Any, keeps_z: bool = False) -> BaseGeometry | None:
        geometry = feature.geometry()
        if geometry.isEmpty():
            return None
        flat = QgsGeometry(geometry.constGet().segmentize())  # which also closes open rings
        if not keeps_z:
            flat.get().dropZValue()
        flat.get().dropMValue()
        with suppress(InputError):
            return shape_of_wkb(bytes(flat.asWkb()), self.name, feature.id())
        # GEOS can't even hold a part with one vertex.
        self._repaired.add(feature.id())
        return shape_of_wkb(bytes(flat.makeValid().asWkb()), self.name, feature.id())

    def _warn_of_repairs(self, feedback: Feedback) -> None:
        if self._repaired:
            feedback.warn(
                tr(
                    "Features of {name} with a broken geometry, such as a part with one vertex: "
                    '{count}. They were read as "Fix geometries" repairs them. Their ids are: '
                    "{ids}."
                ).format(
                    name=self.name,
                    count=len(self._repaired),
                    ids=listed_rows(sorted(self._repaired)),
                )
            )

    def require_geometry(self) -> None:
        """Refuse a plain table, and say how to give its rows a place."""
        if self.kind == QgsWkbTypes.Type.NoGeometry:
            raise InputError(
                tr(
                    '{name} is not a point layer. Use "Create points layer from table", or load it '
                    "with X and Y fields that hold plain numbers. For degrees with minutes and "
                    'seconds, add it as delimited text with "DMS coordinates" ticked.'
                ).format(name=self.name)
            )

    def _warn_of_discarded_rows(self, feedback: Feedback) -> None:
        """Warn of a text file's rows that QGIS has dropped, since it can't read their X or Y."""
        if not self._text_file:
            return
        (source, count), options = self._text_file, QgsVectorLayer.LayerOptions(False)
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


def _points_of(feature: Any) -> list[tuple[float, ...]]:
    geometry = feature.geometry()
    point = geometry.constGet()
    if isinstance(point, QgsPoint):
        return [(point.x(), point.y(), point.z())]
    return [(each.x(), each.y(), each.z()) for each in geometry.vertices()] or [_NOWHERE]
