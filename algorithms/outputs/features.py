"""Writing layers and tables. A file is written aside, and checked, before it takes its place."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from shapely.geometry.base import BaseGeometry

from ...core.messages import tr
from ...formats.staging import CannotWrite
from ..compat import new_field
from ..inputs.features import features_of
from ..run import Run

Columns = Mapping[str, Any]  # a name, and a value for each row
Row = tuple[Any, Sequence[Any]]  # a geometry or None, and the attributes


def write_rows(run: Run, name: str, fields: Any, kind: Any, crs: Any, rows: Iterable[Row]) -> None:
    if not run.is_set(name):
        return
    path = run.path(name)
    # Rows can repeat a feature, and so its key.
    new_keys = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    parameters = {name: str(run.staging.path_for(path))} if path else run.parameters
    try:
        sink, written = run.algorithm.parameterAsSink(
            parameters, name, run.context, fields, kind, crs, new_keys
        )
    except QgsProcessingException as error:
        raise CannotWrite(path or name, error) from None

    count = 0
    for count, (geometry, attributes) in enumerate(rows, start=1):
        if count % 1000 == 0:
            run.feedback.check()
        feature = QgsFeature(fields)
        feature.setAttributes([storable(value) for value in attributes])
        if geometry is not None:
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise CannotWrite(path or name, sink.lastError())
    del sink  # closes the file
    if path and count and QgsVectorLayer(written, "", "ogr").featureCount() != count:
        raise CannotWrite(path, tr("the file is incomplete"))
    run.written[name] = str(path or written)


def write_table(run: Run, name: str, columns: Columns) -> None:
    rows = ((None, values) for values in zip(*columns.values()))
    fields = extended(QgsFields(), columns, run)
    write_rows(run, name, fields, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem(), rows)


def write_polygons(
    run: Run, name: str, crs: Any, polygons: Sequence[BaseGeometry], columns: Columns
) -> None:
    rows = zip(map(to_geometry, polygons), zip(*columns.values()))
    write_rows(
        run, name, extended(QgsFields(), columns, run), QgsWkbTypes.Type.MultiPolygon, crs, rows
    )


def write_points(run: Run, name: str, source: Any, columns: Columns, kept: Any = None) -> None:
    """The source's points in order, with more columns: a value for each row of its table."""

    def rows() -> Iterator[Row]:
        for row, ((geometry, attributes), added) in enumerate(
            zip(_single_points(source, run), zip(*columns.values()))
        ):
            if kept is None or kept[row]:
                yield geometry, [*attributes, *added]

    fields, kind = extended(source.fields(), columns, run), QgsWkbTypes.singleType(source.wkbType())
    write_rows(run, name, fields, kind, source.sourceCrs(), rows())


def write_zones(run: Run, name: str, features: Sequence[Any], columns: Columns) -> None:
    """The features of ZONES, with more columns."""
    source = run.source("ZONES")
    rows = (
        (feature.geometry(), [*feature.attributes(), *added])
        for feature, added in zip(features, zip(*columns.values()))
    )
    fields = extended(source.fields(), columns, run)
    write_rows(run, name, fields, source.wkbType(), source.sourceCrs(), rows)


def extended(fields: Any, columns: Columns, run: Run) -> Any:
    """The fields, and one for each column. A name that is taken gets a number."""
    added = QgsFields()
    for name, values in columns.items():
        kind = {"f": float, "i": int, "b": int}.get(np.asarray(values).dtype.kind, str)
        added.append(new_field(name, kind))
    combined = QgsProcessingUtils.combineFields(fields, added)
    for wanted, given in zip(columns, combined.names()[len(fields) :]):
        if wanted != given:
            run.feedback.warn(
                tr('The layer already has a field "{wanted}", so the new one is "{given}".').format(
                    wanted=wanted, given=given
                )
            )
    return combined


def to_geometry(polygon: BaseGeometry) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(polygon.wkb)
    geometry.convertToMultiType()
    return geometry


def _single_points(source: Any, run: Run) -> Iterator[Row]:
    for feature in features_of(source, run.feedback):
        geometry = feature.geometry()
        for part in [QgsGeometry(point) for point in geometry.vertices()] or [None]:
            yield part, feature.attributes()


def storable(value: Any) -> Any:
    """As QGIS wants it: a plain Python value, and None for NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and math.isnan(value) else value
