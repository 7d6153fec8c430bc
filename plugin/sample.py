"""Layers to try things on: a made-up smelter site, a real coal deposit and made-up drill holes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMarkerSymbol, QgsProject, QgsVectorLayer

from ..core.base.messages import tr

_FILE = Path(__file__).with_name("data") / "cerquilho.csv"


def smelter_layer() -> Any:
    """Return the soil samples that scripts/smelter.py made up, as a point layer."""
    source = f"{_FILE.with_name('smelter.csv').as_uri()}?xField=x&yField=y&crs=EPSG:32723"
    layer = QgsVectorLayer(source, tr("Smelter site"), "delimitedtext")
    for name in ("lead", "cadmium", "mercury"):  # the wizard reads a unit from the alias
        layer.setFieldAlias(layer.fields().lookupField(name), f"{name} (mg/kg)")
    look = {"color": "#222222", "outline_color": "white", "outline_width": "0.15", "size": "1.3"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(look))
    metadata = layer.metadata()
    metadata.setAbstract(
        tr("Metals in the topsoil around a smelter, in mg/kg. The site and its values are made up.")
    )
    layer.setMetadata(metadata)
    return layer


def add_smelter_layer() -> None:
    """Add the smelter site to the project."""
    QgsProject.instance().addMapLayer(smelter_layer())


def sample_layer() -> Any:
    """Return the Cerquilho coal thicknesses as a point layer."""
    source = f"{_FILE.as_uri()}?xField=x&yField=y&crs=EPSG:32723"
    layer = QgsVectorLayer(source, "Cerquilho", "delimitedtext")
    metadata = layer.metadata()
    metadata.setAbstract(
        tr(
            "Thicknesses in metres of a coal deposit in São Paulo state, from Job Jesus Batista "
            "(UNICAMP), printed in Lana (1989). The datum is not stated there; WGS 84 is assumed."
        )
    )
    layer.setMetadata(metadata)
    return layer


def add_sample_layer() -> None:
    """Add the Cerquilho sample to the project."""
    QgsProject.instance().addMapLayer(sample_layer())


def drill_hole_layers() -> dict[str, Any]:
    """Return the collars, surveys and assays of the deposit that scripts/deposit.py made up."""
    options = {"collars": "xField=x&yField=y&crs=EPSG:32723"}
    return {
        name: QgsVectorLayer(
            f"{_FILE.with_name(f'{name}.csv').as_uri()}?{options.get(name, 'geomType=none')}",
            name,
            "delimitedtext",
        )
        for name in ("collars", "surveys", "assays")
    }


def add_drill_holes() -> None:
    """Add the three tables of the drill-hole sample to the project."""
    QgsProject.instance().addMapLayers(list(drill_hole_layers().values()))
