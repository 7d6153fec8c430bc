"""Reading GeoJSON with no library, so that a mask or a shore can be given without pyogrio."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import numpy as np
from shapely.errors import ShapelyError
from shapely.geometry import shape

from ...core.base.messages import InputError, tr
from ..crs import Crs
from .broken_shapes import unusable_shape
from .table import Columns

SUFFIXES = (".geojson", ".json")
_EPSG = re.compile(r"EPSG:(?:[\d.]*:)?(\d+)$")  # as in "urn:ogc:def:crs:EPSG::32723"


def read_geojson(path: Path) -> tuple[list[Any], Columns, Crs]:
    """Return a file's shapes, its columns and its CRS, which is WGS 84 unless it names another."""
    try:
        content = json.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError, RecursionError) as error:
        text = tr("Can't read {path}: {cause}. Check the path.")
        cause = getattr(error, "strerror", None) or error
        raise InputError(text.format(path=path, cause=cause)) from None
    try:
        features = _features(content)
        geometries = [each.get("geometry") for each in features]
        rows = [dict(each.get("properties") or {}) for each in features]
        system = str(content["crs"]["properties"]["name"]) if content.get("crs") else "CRS84"
    except (AttributeError, KeyError, TypeError, ValueError):
        text = tr("{path} is not GeoJSON. Export the layer again, as GeoJSON.")
        raise InputError(text.format(path=path)) from None
    shapes = [_shape(each, path, number) for number, each in enumerate(geometries, start=1)]
    names = dict.fromkeys(name for row in rows for name in row)
    return shapes, {name: _column([row.get(name) for row in rows]) for name in names}, _crs(system)


def _features(content: Any) -> list[Any]:
    """Return the features of a collection, of one feature, or of a bare geometry."""
    if content["type"] == "FeatureCollection":
        return list(content["features"])
    return [content if content["type"] == "Feature" else {"geometry": content}]


def _shape(geometry: Any, path: Path, number: int) -> Any:
    try:
        return shape(geometry) if geometry else None
    # Shapely 1 asserts, where shapely 2 raises.
    except (AssertionError, AttributeError, LookupError, ShapelyError, TypeError, ValueError):
        raise unusable_shape(str(path), number) from None


def _column(cells: list[Any]) -> np.ndarray:
    """Return numbers as an array of them, and other cells as they are, or as JSON if nested."""
    if all(type(each) in (int, float) for each in cells):
        return np.array(cells)
    return np.array([json.dumps(c) if isinstance(c, (list, dict)) else c for c in cells], object)


def _crs(name: str) -> Crs:
    if name.endswith("CRS84"):
        return Crs.of(4326)
    code = _EPSG.search(name)
    return Crs.of(code[1] if code else name)
