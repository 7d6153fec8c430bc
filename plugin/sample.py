"""The samples that ship with the plugin, as styled layers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..workflows.data.sample_data import CRS, Role, SampleFile, sample_data

_INK = "#222222"


def sample_layers(name: str) -> dict[str, Any]:
    """Return the layers of the sample with this name, by their keys, from the top down."""
    sample = sample_data()[name]
    layers = {key: _styled_layer(file) for key, file in sample.files.items()}
    for layer in layers.values():
        metadata = layer.metadata()
        metadata.setAbstract(sample.about)
        layer.setMetadata(metadata)
    return layers


def load_sample(name: str, iface: Any) -> None:
    """Add a sample's layers at the top of the project, make the first active, and zoom to it."""
    project, layers = QgsProject.instance(), list(sample_layers(name).values())
    project.addMapLayers(layers, False)
    for layer in reversed(layers):
        project.layerTreeRoot().insertLayer(0, layer)
    iface.setActiveLayer(layers[0])
    iface.zoomToActiveLayer()


def _styled_layer(file: SampleFile) -> Any:
    layer = _opened(file)
    for field, unit in file.units:  # the wizard reads a unit from the alias
        layer.setFieldAlias(layer.fields().lookupField(field), f"{field} ({unit})")
    if file.role is Role.TERRAIN:
        layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    elif file.role is not Role.TABLE:
        layer.renderer().setSymbol(_symbol(file.role))
    return layer


def _opened(file: SampleFile) -> Any:
    if file.role is Role.TERRAIN:
        return QgsRasterLayer(str(file.path), file.title, "gdal")
    if file.role in (Role.AREA, Role.LINE):
        return QgsVectorLayer(str(file.path), file.title, "ogr")
    options = "geomType=none" if file.role is Role.TABLE else f"xField=x&yField=y&crs={CRS}"
    return QgsVectorLayer(f"{file.path.as_uri()}?{options}", file.title, "delimitedtext")


def _symbol(role: Role) -> Any:
    """Return a symbol that hides little of the map that will be made."""
    if role is Role.AREA:
        return QgsFillSymbol.createSimple({"style": "no", "outline_color": _INK})
    if role is Role.LINE:
        return QgsLineSymbol.createSimple({"color": _INK, "line_style": "dash"})
    look = {"color": _INK, "outline_color": "white", "outline_width": "0.15", "size": "1.3"}
    if role is Role.TRACKS:
        look |= {"outline_style": "no", "size": "0.6"}
    return QgsMarkerSymbol.createSimple(look)
