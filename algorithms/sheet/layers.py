"""The layers that a sheet shows. Those of the user are never changed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayerStyle,
    QgsMarkerSymbol,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayerSimpleLabeling,
)

from ...core.base.messages import Feedback, InputError, tr
from ...workflows.products.contours import Contours, ContourSettings
from ...workflows.products.stored_map import StoredMap
from ..compat import SMOOTH_RESAMPLING
from ..outputs import features, styles
from ..parameters.stored_map import shown_band

# QGIS gives these renderers to a raster that nobody has styled.
_UNSTYLED = ("singlebandgray", "multibandcolor")
_OF_BANDS = ("low", "high", "hectares", "merged")  # the fields that their legend needs
_FINE = 250  # with this many cells across, one is under a millimetre on the paper


def in_colours(layer: Any, source: StoredMap, project: Any) -> Any:
    """Return a raster layer that shows this band in colours: the project's own, or a copy."""
    is_styled = layer.renderer().type() not in _UNSTYLED and shown_band(layer) == source.band
    if is_styled:
        return own_or_copy(layer, project)
    copy = layer.clone()
    copy.setName(source.name)
    copy.setRenderer(renderer_for(source))
    return copy


def renderer_for(source: StoredMap) -> Any:
    """Return the renderer that a band would have got, had it just been made."""
    if source.classes:
        return styles.paletted(source.content, source.classes, source.band)
    return styles.shaded(source.scale(source.cells()), source.band, source.unit)


def own_or_copy(layer: Any, project: Any) -> Any:
    """Return the layer if the project has it. Otherwise copy it, since Processing will drop it."""
    return layer if project.mapLayer(layer.id()) else layer.clone()


def as_contours(layer: Any, project: Any) -> Any:
    """Return the user's lines for a sheet. Those of a file without a style are labelled here."""
    found = own_or_copy(layer, project)
    if found is not layer and not found.labelsEnabled() and "level" in found.fields().names():
        styles.contours(found)
    return found


def as_zones(layer: Any, source: StoredMap, project: Any) -> Any:
    """Return polygons that are coloured by class. Filled bands without colours get them here."""
    found = own_or_copy(layer, project)
    if found is not layer and _is_plain(found):
        found.loadDefaultStyle()  # Processing opens a file without its style
    if not _is_plain(found) and found.featureCount():
        return found
    columns = _columns_of_bands(found)
    if columns is None:
        raise InputError(
            tr(
                "ZONES has no zones that a legend could tell apart. Give the filled bands from "
                '"Contours and zones", or polygons that are coloured by class.'
            )
        )
    found, levels = found.clone(), sorted(set(columns["low"].tolist()))[1:]
    styles.bands(source.content, columns, levels, source.unit)(found)
    return found


def _columns_of_bands(layer: Any) -> dict[str, Any] | None:
    """Return the numbers of a layer of filled bands, or None if it is no such layer."""
    try:
        rows = sorted([float(each[name]) for name in _OF_BANDS] for each in layer.getFeatures())
    except (KeyError, TypeError, ValueError):  # a field is missing, or holds no number
        return None
    return dict(zip(_OF_BANDS, np.transpose(rows))) if rows else None


def as_sites(layer: Any, project: Any) -> Any:
    """Return the sites of new samples for a sheet. Those without a style get theirs here."""
    found = own_or_copy(layer, project)
    if found is not layer and _is_plain(found) and not found.labelsEnabled():
        styles.ranked_sites(found)
    return found


def _is_plain(layer: Any) -> bool:
    return bool(layer.renderer().type() == "singleSymbol")


def warn_of_those_elsewhere(given: Mapping[str, Any], project: Any, feedback: Feedback) -> None:
    """Warn of each layer, by its parameter's name, that lies wholly outside the raster INPUT."""
    main = given["INPUT"]
    for name, layer in given.items():
        try:
            move = QgsCoordinateTransform(layer.crs(), main.crs(), project)
            is_there = move.transformBoundingBox(layer.extent()).intersects(main.extent())
        except QgsCsException:
            is_there = False
        if not is_there:
            text = tr("Nothing of {name} lies on the map. Check that layer, and its CRS.")
            feedback.warn(text.format(name=name))


def traced(source: StoredMap, feedback: Feedback) -> Any:
    """Return a temporary layer of the contours where a map's colours change, or None if none."""
    found = Contours(source, ContourSettings(), feedback)
    if not found.lines:
        return None
    lines = features.contour_lines(found, source.crs)
    fields, name = lines.fields(feedback), tr("{name}, contours").format(name=source.name)
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, lines.kind, lines.crs)
    layer.setCrs(lines.crs)  # QGIS 3.22 would take a missing one for longitudes and latitudes
    layer.dataProvider().addFeatures(list(lines.each(fields)))
    styles.contours(layer)
    return layer


def as_dots(samples: Any) -> Any:
    """Return a copy of a layer of plain points that draws them as small dots.

    It is None for samples that the user has styled by their values, or that are not points.
    """
    renderer = samples.renderer()
    if not (renderer.type() == "singleSymbol" and isinstance(renderer.symbol(), QgsMarkerSymbol)):
        return None
    size = min(max(20 / max(samples.featureCount(), 1) ** 0.5, 0.4), 1.4)
    look = {"color": "black", "outline_color": "white", "outline_width": str(size / 7)}
    copy, dot = samples.clone(), QgsMarkerSymbol.createSimple({**look, "size": str(size)})
    copy.setRenderer(QgsSingleSymbolRenderer(dot))
    if not copy.labelsEnabled():  # then the labels of the contours keep off the dots
        obstacles = QgsPalLayerSettings()
        obstacles.drawLabels = False
        copy.setLabeling(QgsVectorLayerSimpleLabeling(obstacles))
        copy.setLabelsEnabled(True)
    return copy


def smoothed(raster: Any) -> Any:
    """Return a copy of a coarse raster whose colours change between cells, as its contours do.

    A fine raster is returned as it is.
    """
    if max(raster.width(), raster.height()) >= _FINE:
        return raster
    copy = raster.clone()
    provider = copy.dataProvider()
    provider.setZoomedInResamplingMethod(SMOOTH_RESAMPLING)
    provider.enableProviderResampling(True)
    copy.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    return copy


def style_of(layer: Any) -> str:
    """Return a layer's style as the text by which a layout's map keeps it."""
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return style.xmlData()
