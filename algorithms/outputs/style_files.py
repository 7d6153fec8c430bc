"""Storing a result's style with it, so that it opens elsewhere as it looked."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import Qgis, QgsMapLayer, QgsReadWriteContext, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from ...core.base.messages import Feedback, tr
from ...formats.storage.change import CannotWrite
from ...formats.storage.databases import STYLES_TABLE, layers_in
from ...formats.storage.files import has_foreign_style, style_mark
from ...formats.storage.location import Location
from ...formats.storage.staging import Staging
from .features import Features
from .styles import Style

# The columns of QGIS's table of styles, apart from `useAsDefault` and `update_time`.
_TEXT_COLUMNS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "description", "owner", "ui"),
)
_OWNER = "Jazida"


def of_renderer(renderer: Any) -> str:
    """Return the QML of a raster that is drawn by this renderer."""
    document = QDomDocument()
    root = document.appendChild(document.createElement("qgis")).toElement()
    root.setAttribute("version", Qgis.version())
    root.setAttribute("styleCategories", "Symbology")
    renderer.writeXml(document, root.appendChild(document.createElement("pipe")).toElement())
    return document.toString()


def of_features(features: Features, fields: Any, style: Style) -> str:
    """Return the QML of a layer of these features in this style."""
    # Not by createMemoryLayer: PyQt hears late that such a layer died on a worker thread, and then
    # marks whichever layer has its address by then as deleted.
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    shape = QgsWkbTypes.displayString(features.kind).replace("NoGeometry", "None")
    layer = QgsVectorLayer(shape, "", "memory", options)
    layer.dataProvider().addAttributes(fields.toList())
    layer.updateFields()
    style(layer)
    document, parts = QDomDocument(), QgsMapLayer.StyleCategory
    stored = parts.Symbology | parts.Labeling
    if layer.temporalProperties().isActive():
        stored |= parts.Temporal
    layer.exportNamedStyle(document, QgsReadWriteContext(), stored)
    return document.toString()


def store(qml: str, location: Location, staging: Staging, feedback: Feedback) -> None:
    """Stage a result's style: within its GeoPackage, or else as a .qml file beside it.

    It replaces only a style that Jazida stored for the same result. An empty `qml` removes that.
    """
    path = location.path
    if location.is_virtual:
        return
    if path.suffix.lower() == ".gpkg":
        staging.edit_database(location, partial(_store_in_geopackage, qml, location, feedback))
    elif qml and not location.layer:
        beside = path.resolve().with_suffix(".qml")
        if has_foreign_style(path.resolve()) or not staging.reserve_beside(path, beside.name):
            _warn_of_other_style(beside, feedback)
            return
        try:
            staged = staging.path_for(path).with_name(beside.name)
            staged.write_text(f"{qml}{style_mark(path.resolve())}\n", encoding="utf-8")
        except OSError as error:
            raise CannotWrite(beside, error) from None


def _store_in_geopackage(qml: str, location: Location, feedback: Feedback, copy: Path) -> None:
    """Replace Jazida's row for a layer in the table from which QGIS takes default styles."""
    name, has_table = str(location.layer), STYLES_TABLE in layers_in(copy)
    if not (qml or has_table):
        return
    database = gdal.OpenEx(str(copy), gdal.OF_VECTOR | gdal.OF_UPDATE)
    table = database and (database.GetLayer(STYLES_TABLE) if has_table else _new_table(database))
    if table is None:
        raise CannotWrite(location, gdal.GetLastErrorMsg())
    rows = [row for row in table if str(row["f_table_name"]).lower() == name.lower()]
    theirs = [row for row in rows if row["owner"] != _OWNER or row["styleName"] != _OWNER]
    for fid in {row.GetFID() for row in rows} - {row.GetFID() for row in theirs}:
        table.DeleteFeature(fid)
    if not qml:
        return
    has_default = any(row["useAsDefault"] for row in theirs)
    if has_default:
        _warn_of_other_style(location, feedback)
    layer = None if layers_in(copy).get(name.lower()) else database.GetLayer(name)
    row = ogr.Feature(table.GetLayerDefn())
    cells = dict.fromkeys(_TEXT_COLUMNS, "") | {
        "f_table_name": name,
        "f_geometry_column": "" if layer is None else layer.GetGeometryColumn(),
        "styleName": _OWNER,
        "owner": _OWNER,
        "styleQML": qml,
        "useAsDefault": int(not has_default),
    }
    for column, cell in cells.items():
        row.SetField(column, cell)
    if table.CreateFeature(row):
        raise CannotWrite(location, gdal.GetLastErrorMsg())


def _new_table(database: Any) -> Any:
    table = database.CreateLayer(STYLES_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    if table is not None:
        for column in _TEXT_COLUMNS:
            table.CreateField(ogr.FieldDefn(column, ogr.OFTString))
        flag = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
        flag.SetSubType(ogr.OFSTBoolean)
        table.CreateField(flag)
        table.CreateField(ogr.FieldDefn("update_time", ogr.OFTDateTime))
    return table


def _warn_of_other_style(place: object, feedback: Feedback) -> None:
    feedback.warn(
        tr(
            "{path} has a style that was not made for this result. It was kept, so QGIS will open "
            "the result in that one. Remove it, or give the result another name."
        ).format(path=place)
    )
