"""The outlines that the bundled models end in: their area, and their place over the map."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDistanceArea,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTimer

from ..algorithms.outputs import styles
from ..core.base.messages import tr
from ..core.base.numbers import readable
from ..ui import layer_tree
from ..ui.context import project_context

_PAUSE, _MOST_PAUSES = 50, 40  # in ms; Processing handles events between one layer and the next


def hectares_of(polygons: Any, context: Any) -> float:
    """Return the ground area of a layer, or of its source. Without a CRS, lengths are metres."""
    is_layer = isinstance(polygons, QgsVectorLayer)
    layer = polygons if is_layer else QgsVectorLayer(polygons, "", "ogr", _quietly())
    ruler = QgsDistanceArea()
    if layer.crs().isValid():
        ruler.setSourceCrs(layer.crs(), context.transformContext())
        ruler.setEllipsoid(layer.crs().ellipsoidAcronym())
    return sum(ruler.measureArea(each.geometry()) for each in layer.getFeatures()) / 10_000


def finish(sources: Sequence[str], title: str, samples_id: str, layer: Any) -> None:
    """Draw polygons as an outline that is named for its area, and group a model's results."""
    if "Polygon" in QgsWkbTypes.displayString(layer.wkbType()):
        styles.outline(layer)
        area = readable(hectares_of(layer, QgsProject.instance()))
        layer.setName(tr("Area at risk: {area} ha").format(area=area))
    QTimer.singleShot(_PAUSE, partial(_group, sources, title, samples_id, _MOST_PAUSES))


def _group(sources: Sequence[str], title: str, samples_id: str, pauses: int) -> None:
    """Put the results beneath the samples, with the lines over the rasters, once all are loaded."""
    context = project_context()
    found = [QgsProcessingUtils.mapLayerFromString(each, context, False) for each in sources]
    layers = [each for each in found if each is not None]
    if len(layers) < len(sources) and pauses:
        QTimer.singleShot(_PAUSE, partial(_group, sources, title, samples_id, pauses - 1))
    elif layers:
        for raster in (each for each in layers if isinstance(each, QgsRasterLayer)):
            _name_for_its_band(raster)
        layers.sort(key=lambda each: not isinstance(each, QgsVectorLayer))
        layer_tree.gather(layers, title, layer_tree.entry_of(samples_id))


def _name_for_its_band(raster: Any) -> None:
    """Have the name state the field and the cutoff, which a model's name for its output can't."""
    if opened := gdal.Open(raster.source()):
        raster.setName(opened.GetRasterBand(1).GetDescription() or raster.name())


def _quietly() -> Any:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return options
