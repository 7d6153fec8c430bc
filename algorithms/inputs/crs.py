"""QGIS's coordinate reference systems, which transform as the project has chosen."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
)

from ...core.base.arrays import Floats
from ...formats.crs import Crs


def crs_of(crs: Any, transform_context: Any) -> Crs:
    """Return a QGIS CRS as ours, which reprojects with the project's chosen transformations."""
    if not crs.isValid():
        return Crs()
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    text = crs.authid() if crs.authid().startswith(("EPSG:", "ESRI:")) else wkt
    return Crs(text, wkt, partial(_reproject, transform_context)).unless_undefined()


def qgis_crs(text: str) -> Any:
    """Return the QGIS CRS for a code or WKT, or an invalid one for an empty text."""
    return QgsCoordinateReferenceSystem(text) if text else QgsCoordinateReferenceSystem()


def _reproject(transform_context: Any, points: Floats, source: str, target: str) -> Floats:
    line = QgsLineString(points[:, 0].tolist(), points[:, 1].tolist())
    try:  # all at once, which a loop in Python is not
        line.transform(
            QgsCoordinateTransform(qgis_crs(source), qgis_crs(target), transform_context)
        )
    except QgsCsException as error:
        raise OSError(str(error)) from None
    return np.frombuffer(bytes(line.asWkb()), offset=9).reshape(-1, 2)
